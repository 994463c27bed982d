//! What to write in place of a wrong cell.

use super::enclosures::{self, Enclosures, Variant};
use crate::interval::certify;
use crate::paper::{Cell, Quantity};

/// The right value to as many digits as the cell has, in the notation of its `source`.
pub(super) fn for_cell(cell: &Cell, source: &str) -> String {
    let printed = cell.printed.to_string();
    let has_exponent = printed.contains('e');
    let enclosures = Enclosures::default();
    let value = enclosures.of(cell.quantity, Variant::Tables);
    let value = match (
        in_full(cell.quantity),
        certify(cell.printed.digits(), value),
    ) {
        (Some(whole), _) if !has_exponent => whole,
        (_, Ok(value)) => match value.shifted(enclosures::scale(cell.quantity)) {
            value if has_exponent => value.to_string(),
            value => value.to_plain(),
        },
        (_, Err(_)) => return String::new(),
    };
    let has_comma = printed.contains('.') && source.contains(',') && !source.contains('.');
    let mut value = if has_comma {
        value.replace('.', ",")
    } else {
        value
    };
    let product = ["\\times", "\\cdot"]
        .into_iter()
        .find(|sign| source.contains(sign));
    if let (Some(sign), Some((factor, power))) = (product, value.split_once('e')) {
        value = format!("{factor} {sign} 10^{{{power}}}");
    }
    format!("write {value}")
}

fn in_full(quantity: Quantity) -> Option<String> {
    match quantity {
        Quantity::Range(format) if format.e() <= 5 && format.m() <= 64 => {
            Some(format.largest().value().ok()?.to_string())
        }
        _ => enclosures::short_integer(quantity),
    }
}
