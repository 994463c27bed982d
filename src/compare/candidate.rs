//! The formats that take part in a comparison.

use num_bigint::BigInt;
use rug::Rational;

use super::grid::Grid;
use super::standard::POSITS;
use super::{FloatFormat, PositFormat};
use crate::{Format, Result, formula};

/// One format in a comparison.
#[derive(Clone, Copy)]
pub(super) enum Candidate {
    /// The plain integer too, at e = 0.
    Wint(Format),
    StretchedInteger {
        bits: u32,
    },
    /// WINT's fields, read as M if E = 0 and as (2^m + M)·2^(E − 1) otherwise.
    HiddenBit(Format),
    Float(FloatFormat),
    Posit(PositFormat),
}

impl Candidate {
    /// Every format of a width that is worth comparing on inputs up to `to`.
    pub fn all(bits: u32, to: &Rational, scaled: bool) -> Result<Vec<Self>> {
        let mut all: Vec<Self> = Format::splits(bits)?.map(Self::Wint).collect();
        all.insert(1, Self::StretchedInteger { bits });

        // With e < 2 a hidden bit gives the plain integer. Once a split reaches `to`, those after
        // it only lose values in the range, unless a scale moves them.
        for float in Format::splits(bits)?.skip(2).map(Self::HiddenBit) {
            all.push(float);
            if !scaled && float.grid(to).largest() >= *to {
                break;
            }
        }

        let floats = FloatFormat::STANDARD.iter().copied();
        all.extend(floats.filter(|float| float.bits() == bits).map(Self::Float));
        for &(_, es) in POSITS.iter().filter(|&&(width, _)| width == bits) {
            all.push(Self::Posit(PositFormat::new(bits, es)?));
        }
        Ok(all)
    }

    pub fn name(self) -> String {
        match self {
            Self::Wint(format) if format.e() == 0 => "integer".into(),
            Self::Wint(format) => format!("WINT {format}"),
            Self::StretchedInteger { .. } => "stretched integer".into(),
            Self::HiddenBit(format) => format!("float {format}"),
            Self::Float(float) => float.to_string(),
            Self::Posit(posit) => posit.to_string(),
        }
    }

    /// The widths m and e of its mantissa and exponent fields, if it is read as such.
    pub fn fields(self) -> Option<(u32, u32)> {
        match self {
            Self::Wint(format) | Self::HiddenBit(format) => Some((format.m(), format.e())),
            Self::Float(float) => Some((float.m, float.e)),
            Self::StretchedInteger { .. } | Self::Posit(_) => None,
        }
    }

    pub fn is_signed(self) -> bool {
        matches!(self, Self::Float(_) | Self::Posit(_))
    }

    /// How many finite values it has, negative ones included.
    pub fn distinct_values(self) -> BigInt {
        match self {
            Self::Wint(format) => formula::distinct_values(format),
            Self::StretchedInteger { bits } => BigInt::from(1) << bits,
            Self::HiddenBit(format) => BigInt::from(1) << (format.m() + format.e()),
            Self::Float(float) => BigInt::from(float.largest_code()) * 2 + 1,
            Self::Posit(posit) => BigInt::from(posit.largest_code()) * 2 + 1,
        }
    }

    /// Its values from 0 up. Those of a WINT format may stop anywhere past `to`.
    pub fn grid(self, to: &Rational) -> Grid {
        match self {
            Self::Wint(format) => Grid::wint(format, to),
            _ => self.top_of_grid(to, u32::MAX).0,
        }
    }

    /// Its values, and how many of their octaves are omitted. A format with an exponent field of
    /// the user's choosing may be too long to build, and keeps only the top `octaves` full ones.
    pub fn top_of_grid(self, to: &Rational, octaves: u32) -> (Grid, u32) {
        let weighted = |m, largest_exponent: u32| {
            let kept = largest_exponent.min(octaves);
            (Grid::weighted(m, kept), largest_exponent - kept)
        };
        match self {
            Self::Wint(format) => weighted(format.m(), format.largest_exponent()),
            Self::HiddenBit(format) => weighted(format.m() + 1, format.largest_exponent() - 1),
            Self::StretchedInteger { bits } => (Grid::stretched(bits, to), 0),
            Self::Float(float) => (Grid::float(float), 0),
            Self::Posit(posit) => (Grid::posit(posit), 0),
        }
    }
}
