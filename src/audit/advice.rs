//! What to write in place of a wrong cell.

use super::enclosures::{rounded, short_integer, short_range};
use crate::paper::{Cell, Quantity};

/// The right value to as many digits as the cell has, in the notation of its `source`.
pub(super) fn for_cell(cell: &Cell, source: &str) -> String {
    let printed = cell.printed.to_string();
    let in_full = match cell.quantity {
        Quantity::Range(format) => short_range(format),
        quantity => short_integer(quantity),
    };
    let mut value = match (in_full, rounded(cell.quantity, cell.printed.digits())) {
        (_, Some(value)) if printed.contains('e') => value.to_string(),
        (Some(whole), _) => whole,
        (_, Some(value)) => value.to_plain(),
        (None, None) => return String::new(),
    };
    if printed.contains('.') && source.contains(',') && !source.contains('.') {
        value = value.replace('.', ",");
    }
    let mut signs = ["\\times", "\\cdot"].into_iter();
    match (
        signs.find(|sign| source.contains(sign)),
        value.split_once('e'),
    ) {
        (Some(sign), Some((factor, power))) => format!("write {factor} {sign} 10^{{{power}}}"),
        _ => format!("write {value}"),
    }
}
