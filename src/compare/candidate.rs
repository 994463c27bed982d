//! The formats that take part in a comparison.

use rug::Rational;

use super::grid::Grid;
use super::{FloatFormat, PositFormat};
use crate::{Format, Result};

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
    pub fn all(bits: u32, to: &Rational) -> Result<Vec<Self>> {
        let mut all: Vec<Self> = Format::splits(bits)?.map(Self::Wint).collect();
        all.insert(1, Self::StretchedInteger { bits });

        // With e < 2 a hidden bit gives the plain integer. Once a split reaches `to`, those after
        // it only lose values in the range.
        for float in Format::splits(bits)?.skip(2).map(Self::HiddenBit) {
            all.push(float);
            if float.grid(to).largest() >= *to {
                break;
            }
        }

        let (floats, posit_exponent_bits): (&[FloatFormat], &[u32]) = match bits {
            8 => (&[FloatFormat::E4M3, FloatFormat::E5M2], &[0, 2]),
            16 => (&[FloatFormat::BINARY16, FloatFormat::BFLOAT16], &[1, 2]),
            32 => (&[FloatFormat::BINARY32], &[2]),
            _ => (&[], &[]),
        };
        all.extend(floats.iter().copied().map(Self::Float));
        for &es in posit_exponent_bits {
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

    /// Its values from 0 up. Those of a WINT format may stop anywhere past `to`.
    pub fn grid(self, to: &Rational) -> Grid {
        match self {
            Self::Wint(format) => Grid::wint(format, to),
            Self::StretchedInteger { bits } => Grid::stretched(bits, to),
            Self::HiddenBit(format) => {
                Grid::weighted(format.m() + 1, format.largest_exponent() - 1)
            }
            Self::Float(float) => Grid::decoded(float.largest_code(), |code| float.decode(code)),
            Self::Posit(posit) => Grid::decoded(posit.largest_code(), |code| posit.decode(code)),
        }
    }
}
