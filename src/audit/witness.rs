//! A second route to a cell's value, which a refutation is held against. It uses no closed form
//! from [`formula`](crate::formula).

use std::collections::HashMap;
use std::sync::LazyLock;

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::exact::{self, Real};
use crate::interval::{Interval, Precision};
use crate::paper::Quantity;
use crate::{Format, Method};

const PRECISION: Precision = Precision::at_least(256);

/// Formats up to this width are enumerated, which takes milliseconds each.
const ENUMERATED_BITS: u32 = 8;

/// Wider ones have this many intervals added up, and the rest bounded by an integral.
const ADDED: u32 = 256;

/// Remembers its values, so that a file full of wrong cells stays quick.
#[derive(Default)]
pub(super) struct Witness {
    known: HashMap<Quantity, Option<Interval>>,
}

impl Witness {
    /// Encloses the quantity, if a second route reaches it. The enclosure may be coarse.
    pub fn enclose(&mut self, quantity: Quantity) -> Option<Interval> {
        if let Some(known) = self.known.get(&quantity) {
            return known.clone();
        }
        let value = self.compute(quantity);
        self.known.insert(quantity, value.clone());
        value
    }

    fn compute(&mut self, quantity: Quantity) -> Option<Interval> {
        match quantity {
            Quantity::Value { mantissa, exponent } if exponent < 1024 => {
                Some(whole(exact::value(mantissa, exponent.into()).ok()?))
            }
            Quantity::Range(format) if format.e() <= 10 => {
                Some(whole(format.largest().value().ok()?))
            }
            Quantity::DistinctValues(format) => {
                // Every mantissa at the exponent 0, and the upper half of them at each other one.
                let mantissas = BigInt::from(1) << format.m();
                let upper = &mantissas / 2 * format.largest_exponent();
                Some(whole(mantissas + upper))
            }
            Quantity::TermError { m, terms } if m <= 8 && terms <= 80 => term_error(m, terms),
            Quantity::Mre(format, method) if format.bits() <= ENUMERATED_BITS => {
                enclose(&exact::mre(format, method).ok()?)
            }
            Quantity::Mre(format, method) => bounded_mre(format, method),
            Quantity::Error(format, method) => {
                let exact = self.enclose(Quantity::Mre(format, Method::Integration))?;
                Some((self.enclose(Quantity::Mre(format, method))? / &exact - 1).abs() * 100)
            }
            Quantity::Change(format) => {
                let integer = Format::new(format.bits(), 0).ok()?;
                let [of, against] = [format, integer]
                    .map(|format| self.enclose(Quantity::Mre(format, Method::Integration)));
                Some((of? / &against? - 1) * 100)
            }
            _ => None,
        }
    }
}

fn bounded_mre(format: Format, method: Method) -> Option<Interval> {
    let end = BigInt::from(1) << format.m();
    let triangles = method != Method::Integration;
    let below = |count: BigInt| partial_sum(count, triangles);
    let (half, all, all_but_last) = (below(&end / 2)?, below(end.clone())?, below(&end - 1)?);
    // The top exponent, all the others, and the mantissas that only the exponent 0 has.
    let small = -i64::from(format.largest_exponent());
    let others = (all - &half) * &(-whole(1).shifted(small) + 1);
    let mre = (all_but_last - &half + &others + &half.shifted(small)) / &whole(end - 1);
    match method {
        Method::Integration | Method::Triangle => Some(mre),
        Method::Harmonic if format.m() < 4 => None,
        // Ten terms miss at most 3^−10 of TA by TSA, and far less by HA from m = 4 on.
        _ => Some(mre * &whole(1).widened(-15)),
    }
}

/// The errors of the first `count` unit intervals.
///
/// From n = A on, the triangle and the CRE both fall short of ¼·ln(1 + 1/n), by less than
/// 1/(48·A²) in all: see the series in the book's chapter on the triangle.
fn partial_sum(count: BigInt, triangles: bool) -> Option<Interval> {
    static EXACT: LazyLock<Vec<Interval>> = LazyLock::new(|| partial_sums(false));
    static TRIANGLES: LazyLock<Vec<Interval>> = LazyLock::new(|| partial_sums(true));
    let sums = if triangles { &TRIANGLES } else { &EXACT };
    if count <= ADDED.into() {
        return sums.get(usize::try_from(count).ok()?).cloned();
    }
    let integral = (whole(count) / &whole(ADDED)).ln().shifted(-2);
    let shortfall = whole(1) / &whole(48 * ADDED * ADDED);
    Some(integral + sums.get(ADDED as usize)? - &shortfall.hull(&whole(0)))
}

fn partial_sums(triangles: bool) -> Vec<Interval> {
    let error = |n: u32| {
        let [a, b] = [n, n + 1].map(|end| BigRational::from_integer(end.into()));
        let error = if triangles && n > 0 {
            exact::triangle(&a, &b).map(Real::from)
        } else {
            exact::cumulative_relative_error(&a, &b)
        };
        enclose(&error.ok()?)
    };
    let mut sums = vec![whole(0)];
    for error in (0..ADDED).map_while(error) {
        sums.push(error + &sums[sums.len() - 1]);
    }
    sums
}

/// A cell of table II by the exact route.
fn term_error(m: u32, terms: u32) -> Option<Interval> {
    let (n, two) = ((1 << (m - 1)) - 1, BigRational::from_integer(2.into()));
    let sum = exact::half_integer_sum(n).ok()?;
    let harmonic = |n| exact::euler_maclaurin(n, terms).ok();
    let error = harmonic(2 * n + 1)? * &two - harmonic(n)? - Real::from(two + &sum);
    Some(enclose(&error)?.abs() / &Interval::from_ratio(&sum, PRECISION) * 100)
}

/// An exact number as an interval.
pub(super) fn enclose(real: &Real) -> Option<Interval> {
    let bracket = real.bracket(PRECISION.bits()).ok()?;
    let end = |end| Interval::from_ratio(end, PRECISION);
    Some(end(bracket.lower()).hull(&end(bracket.upper())))
}

fn whole(value: impl Into<BigInt>) -> Interval {
    Interval::from_ratio(&BigRational::from_integer(value.into()), PRECISION)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::audit::enclosures::{Enclosures, Variant};

    /// A witness that missed the true value would withhold verdicts, and a loose one would add nothing.
    #[test]
    fn every_witness_is_near_the_closed_form_and_overlaps_it() {
        let (enclosures, mut witness) = (Enclosures::default(), Witness::default());
        let mut check = |quantity: Quantity, bits: u32| {
            let second = witness.enclose(quantity).unwrap();
            let first = enclosures.of(quantity, Variant::Tables)(PRECISION);
            assert!(second.is_accurate_to(bits), "{quantity:?}");
            assert!(
                first.compare(&second).is_none_or(|order| order.is_eq()),
                "{quantity:?}"
            );
        };
        // An enumerated format loses a few of its 256 bits. A wider one has four tail bounds of
        // 2^−21 in a sum of at least ½·ln 2, TSA and HA add ±2^−15, and a change cancels a few bits.
        for (m, e) in [(4, 2), (7, 1), (4, 5), (8, 2), (9, 0), (12, 4), (200, 3)] {
            let format = Format::new(m, e).unwrap();
            let [exact, series] = if m + e <= 8 { [200; 2] } else { [17, 13] };
            check(Quantity::DistinctValues(format), 200);
            check(Quantity::Mre(format, Method::Integration), exact);
            check(Quantity::Mre(format, Method::Triangle), exact);
            check(Quantity::Mre(format, Method::Taylor), series);
            check(Quantity::Mre(format, Method::Harmonic), series);
            if e > 0 {
                check(Quantity::Change(format), 10);
            }
        }
        check(Quantity::Range(Format::new(8, 2).unwrap()), 200);
        check(
            Quantity::Error(Format::new(6, 2).unwrap(), Method::Triangle),
            200,
        );
        check(Quantity::TermError { m: 4, terms: 3 }, 200);
    }

    #[test]
    fn the_diverging_series_has_no_witness_past_the_enumerated_formats() {
        let quantity = Quantity::Mre(Format::new(3, 8).unwrap(), Method::Harmonic);
        assert!(Witness::default().enclose(quantity).is_none());
    }
}
