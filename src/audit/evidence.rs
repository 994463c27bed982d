//! What a check leaves behind for a reader who doubts it.

use serde::Serialize;

use super::judge::shown_digits;
use super::{Claim, enclosures};
use crate::paper::{Printed, Quantity};
use crate::{BigInt, Format, Method, Recipe, formula, limits};

/// What one claim rests on, beyond what follows from its subject.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Evidence {
    /// Those that the tables print become the cells that it rests on.
    pub quantities: Vec<Quantity>,
    pub equations: &'static [u32],
    pub derivations: &'static [&'static str],
    pub commands: Vec<Command>,
    /// The file with the check of a sentence.
    pub checked_in: &'static str,
    /// A count of terms that gives the digits of a wrong cell of table II.
    pub matching_terms: Option<u32>,
}

/// A command that recomputes something.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Command {
    /// What to type. It needs no quotes.
    pub line: String,
    /// What to look for in its output.
    pub figure: String,
}

impl Command {
    /// It gives the digits that the report shows. None if the claim is no cell.
    pub(super) fn of_cell(claim: &Claim) -> Option<Self> {
        let quantity = claim.subject.quantity()?;
        Self::of(quantity, shown_digits(&Printed::new(&claim.printed).ok()?))
    }

    /// None for a time, and for what is past the limits of the command.
    pub(super) fn of(quantity: Quantity, digits: u32) -> Option<Self> {
        let value = || enclosures::rounded(quantity, digits);
        let sweep = |format: Format, style| {
            let bits = Some(format.bits()).filter(|bits| limits::MANTISSA_BITS.contains(bits))?;
            Some(format!("wint sweep --bits {bits} --digits {digits}{style}"))
        };
        let (line, figure) = match quantity {
            Quantity::Mre(format, method) => return Self::mre(format, method.into(), digits),
            Quantity::Value { mantissa, exponent } => {
                // The paper's {4,2}, or a wider format if the word needs one.
                let bits = |field: u64| u64::BITS - field.leading_zeros();
                let (m, e) = (bits(mantissa).max(4), bits(exponent.into()).max(2));
                let word = (BigInt::from(exponent) << m) + mantissa;
                let line = format!("wint decode -m {m} -e {e} {word}");
                (line, enclosures::short_integer(quantity)?)
            }
            Quantity::TermError { m, terms } => {
                let line = format!("wint series -m {m} --terms {terms} --digits {digits}");
                (line, value()?.to_plain() + "%")
            }
            Quantity::Range(format) => (sweep(format, "")?, value()?.to_string()),
            Quantity::Change(format) => (sweep(format, "")?, value()?.to_plain() + "%"),
            Quantity::Error(format, _) => (sweep(format, " --format csv")?, value()?.to_string()),
            Quantity::DistinctValues(format) => {
                let count = formula::distinct_values(format);
                (sweep(format, " --format csv")?, count.to_string())
            }
            Quantity::Time(..) => return None,
        };
        Some(Self { line, figure })
    }

    pub(super) fn mre(format: Format, recipe: Recipe, digits: u32) -> Option<Self> {
        let mut line = format!("wint mre -m {} -e {}", format.m(), format.e());
        if recipe.method() != Method::Integration {
            line += &format!(" --method {}", recipe.method().key());
        }
        if recipe.is_as_printed() {
            line += " --as-printed";
        }
        Some(Self {
            line: format!("{line} --digits {digits}"),
            figure: formula::mre(format, recipe, digits).ok()?.to_string(),
        })
    }
}
