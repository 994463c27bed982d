//! The closed forms behind the cells, each computed once however often it is printed.

use std::cell::RefCell;
use std::collections::HashMap;

use crate::formula::{self, Gamma};
use crate::interval::{Decimal, Interval, Precision, certify};
use crate::paper::Quantity;
use crate::{BigInt, Format, Method, Recipe};

/// Which reading of the paper to follow.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Variant {
    /// The one that a cell is judged by.
    Tables,
    /// The one that may explain a mismatch: an MRE by the equations as printed, or a term count
    /// with γ rounded to binary64.
    Alternative,
}

/// The tightest enclosure so far of each quantity.
#[derive(Default)]
pub(super) struct Enclosures(RefCell<HashMap<(Quantity, Variant), Interval>>);

impl Enclosures {
    /// Encloses the quantity, divided by ten to the power of its [`scale`].
    pub fn of(&self, quantity: Quantity, variant: Variant) -> impl Fn(Precision) -> Interval {
        move |precision| {
            // Each precision has its own constants to compute, so only a few are used.
            let fresh = || {
                let bits = precision.bits().next_power_of_two();
                enclose(quantity, variant, Precision::at_least(bits))
            };
            let mut known = self.0.borrow_mut();
            let value = known.entry((quantity, variant)).or_insert_with(fresh);
            if value.precision() < precision {
                *value = fresh();
            }
            Interval::new(0, precision) + &*value
        }
    }
}

/// The power of ten that is taken out of a quantity to keep it within MPFR's range.
pub(super) fn scale(quantity: Quantity) -> i64 {
    match quantity {
        Quantity::Range(format) => {
            formula::enclose_value(&format.largest(), Precision::at_least(1)).1
        }
        _ => 0,
    }
}

/// The quantity, correctly rounded.
pub(super) fn rounded(quantity: Quantity, digits: u32) -> Option<Decimal> {
    let enclose = |precision| enclose(quantity, Variant::Tables, precision);
    Some(certify(digits, enclose).ok()?.shifted(scale(quantity)))
}

/// The range, if it is short enough to show in full.
pub(super) fn short_range(format: Format) -> Option<String> {
    let is_short = format.e() <= 5 && format.m() <= 64;
    let range = is_short.then(|| format.largest().value())?;
    Some(range.ok()?.to_string())
}

/// A value or a count that is short enough to show in full.
pub(super) fn short_integer(quantity: Quantity) -> Option<String> {
    let value = match quantity {
        Quantity::Value { mantissa, exponent } => BigInt::from(mantissa) << exponent,
        Quantity::DistinctValues(format) => formula::distinct_values(format),
        _ => return None,
    };
    (value.bits() <= 64).then(|| value.to_string())
}

fn enclose(quantity: Quantity, variant: Variant, precision: Precision) -> Interval {
    let unknown = |_| Interval::everything(precision);
    match quantity {
        Quantity::Value { mantissa, exponent } => {
            Interval::new(mantissa, precision).shifted(exponent.into())
        }
        Quantity::TermError { m, terms } => {
            let gamma = match variant {
                Variant::Tables => Gamma::True,
                Variant::Alternative => Gamma::Binary64,
            };
            formula::harmonic_sum_error(m, terms, gamma, precision).unwrap_or_else(unknown)
        }
        Quantity::Range(format) => formula::enclose_value(&format.largest(), precision).0,
        Quantity::DistinctValues(format) => {
            Interval::from_ratio(&formula::distinct_values(format).into(), precision)
        }
        Quantity::Mre(format, method) => {
            let recipe = match variant {
                Variant::Tables => Recipe::from(method),
                Variant::Alternative => Recipe::from(method).as_printed(),
            };
            formula::enclose_mre(format, recipe, precision)
        }
        Quantity::Error(format, method) => formula::enclose_error(format, method, precision),
        Quantity::Change(format) => {
            let exact = Method::Integration.into();
            let against =
                |integer| formula::enclose_change((format, exact), (integer, exact), precision);
            Format::new(format.bits(), 0).map_or_else(unknown, against)
        }
        Quantity::Time(..) => Interval::everything(precision),
    }
}
