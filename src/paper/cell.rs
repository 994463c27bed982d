//! One printed number of a table, and the quantity that it claims to be.

use std::sync::Arc;

use super::{Origin, Printed};
use crate::{Format, Method};

/// What a cell is a value of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Quantity {
    /// M·2^E, as in table I.
    Value {
        /// M.
        mantissa: u64,
        /// E.
        exponent: u16,
    },
    /// The error of HA on one mantissa sum, in percent, as in table II. Needs m ≥ 2.
    TermError {
        /// The mantissa bits.
        m: u32,
        /// The Bernoulli terms.
        terms: u32,
    },
    /// The largest value.
    Range(Format),
    /// The count of distinct values.
    DistinctValues(Format),
    /// The MRE by a method.
    Mre(Format, Method),
    /// A method's distance from IM, in percent.
    Error(Format, Method),
    /// The change in IM against the integer of the same width, in percent. Needs m + e ≤ 1024.
    Change(Format),
    /// The seconds that a method took.
    Time(Format, Method),
}

impl Quantity {
    /// The format of its row, in a table of results.
    pub fn format(self) -> Option<Format> {
        match self {
            Self::Value { .. } | Self::TermError { .. } => None,
            Self::Range(format)
            | Self::DistinctValues(format)
            | Self::Mre(format, _)
            | Self::Error(format, _)
            | Self::Change(format)
            | Self::Time(format, _) => Some(format),
        }
    }

    /// The quantity, and the MREs of which it is a ratio.
    pub(crate) fn with_its_terms(self) -> Vec<Self> {
        let exact = |format| Self::Mre(format, Method::Integration);
        let mut all = vec![self];
        match self {
            Self::Error(format, method) => all.extend([Self::Mre(format, method), exact(format)]),
            Self::Change(format) => {
                all.push(exact(format));
                all.extend(Format::new(format.bits(), 0).map(exact));
            }
            _ => {}
        }
        all
    }

    /// Whether its value is always a whole number.
    pub(crate) fn is_whole(self) -> bool {
        matches!(
            self,
            Self::Value { .. } | Self::Range(_) | Self::DistinctValues(_)
        )
    }

    /// Whether it is counted in percent.
    pub(crate) fn is_percentage(self) -> bool {
        matches!(
            self,
            Self::TermError { .. } | Self::Error(..) | Self::Change(_)
        )
    }

    /// A stable name that does not depend on where the cell stands.
    pub(crate) fn id(self) -> String {
        let row = |format: Format| format!("m{}-e{}", format.m(), format.e());
        match self {
            Self::Value { mantissa, exponent } => format!("value.M{mantissa}-E{exponent}"),
            Self::TermError { m, terms } => format!("terms.m{m}-t{terms}"),
            Self::Range(format) => format!("{}.range", row(format)),
            Self::DistinctValues(format) => format!("{}.distinct_values", row(format)),
            Self::Change(format) => format!("{}.change", row(format)),
            Self::Mre(format, method) => format!("{}.{}", row(format), method.key()),
            Self::Error(format, method) => format!("{}.{}_err", row(format), method.key()),
            Self::Time(format, method) => format!("{}.{}_time", row(format), method.key()),
        }
    }

    /// The row and the column, in words.
    pub(crate) fn describe(self) -> String {
        match self {
            Self::Value { mantissa, exponent } => format!("M = {mantissa}, E = {exponent}"),
            Self::TermError { m, terms: 1 } => format!("m = {m}, 1 term"),
            Self::TermError { m, terms } => format!("m = {m}, {terms} terms"),
            Self::Range(format) => format!("{format}, range"),
            Self::DistinctValues(format) => format!("{format}, distinct values"),
            Self::Change(format) => format!("{format}, change against the integer"),
            Self::Mre(format, method) => format!("{format}, {method} MRE"),
            Self::Error(format, method) => format!("{format}, {method} Err%"),
            Self::Time(format, method) => format!("{format}, {method} time"),
        }
    }
}

/// A printed number.
#[derive(Clone, Debug)]
pub(crate) struct Cell {
    /// Where it stands, such as `Table III`, `line 7` or `Table III, line 635`.
    pub place: Arc<str>,
    /// The name of its table, such as `Table III`, if that has one.
    pub table: Option<Arc<str>>,
    /// None in the built-in paper.
    pub origin: Option<Origin>,
    pub quantity: Quantity,
    pub printed: Printed,
}
