//! Enclosures in fixed point: one integer, and a count of how far off it may be.
//!
//! The closed forms add many numbers of about one size. On those an operation here is one call to
//! GMP, where an [`Interval`] needs two slower calls to MPFR. Adding is exact, so large terms may
//! cancel at no loss.

use std::ops::{Add, AddAssign, Div, Mul, Sub};

use rug::float::Round::{Down, Up};
use rug::{Assign, Float, Integer};

use super::{Interval, Precision};

/// A numerator and a denominator other than zero, in any terms.
pub(crate) type Fraction = (Integer, Integer);

/// A real number within `error` of `units`, both counted in units of 2^−precision.
///
/// The operands of one operation must have one precision. No formula takes `error` past 2^40.
#[derive(Clone, Debug)]
pub(crate) struct Fixed {
    units: Integer,
    error: u64,
    precision: Precision,
}

impl Fixed {
    pub fn whole(value: i64, precision: Precision) -> Self {
        // With a spare word, so that a sum can grow in place.
        let mut units = Integer::with_capacity(precision.bits() as usize + 128);
        units.assign(value);
        units <<= precision.bits();
        Self {
            units,
            error: 0,
            precision,
        }
    }

    pub fn quotient((top, bottom): Fraction, precision: Precision) -> Self {
        let whole = Self {
            units: top << precision.bits(),
            error: 0,
            precision,
        };
        whole / &bottom
    }

    /// Encloses a constant below 2^32, which `enclose` gives to within 2^32 of its last bit.
    pub fn constant(precision: Precision, enclose: impl FnOnce(Precision) -> Interval) -> Self {
        let Interval { lower, upper } = enclose(Precision::at_least(precision.bits() + 64));
        let units = |end: Float, round| {
            let rounded = (end << precision.bits()).to_integer_round(round);
            rounded.expect("a constant is finite").0
        };
        let (least, most) = (units(lower, Down), units(upper, Up));
        Self {
            error: (most - &least).to_u64().expect("a constant is tight"),
            units: least,
            precision,
        }
    }

    pub fn precision(&self) -> Precision {
        self.precision
    }

    /// Whether the number is below one unit in size, once divided by 2^`shift`.
    pub fn vanishes_after(&self, shift: u32) -> bool {
        // As `significant_bits`, without a call into GMP for each term of a series.
        let limbs = self.units.as_limbs();
        let unit_bits =
            8 * size_of_val(limbs) as u32 - limbs.last().map_or(0, |top| top.leading_zeros());
        unit_bits.max(u64::BITS - self.error.leading_zeros()) < shift
    }

    /// Takes in a remainder of at most this many units.
    pub fn widened(mut self, units: u64) -> Self {
        self.error += units;
        self
    }

    /// Divides by 2^`shift`. The error rounds up, and the bits that are cut off add one to it.
    pub fn halve(&mut self, shift: u32) {
        self.units >>= shift;
        self.error = self.error.checked_shr(shift).unwrap_or(0) + 2;
    }

    /// [`halve`](Self::halve), by value.
    pub fn halved(mut self, shift: u32) -> Self {
        self.halve(shift);
        self
    }

    /// Divides by a whole number other than zero. The remainder that is dropped adds one unit.
    pub fn divide(&mut self, divisor: &Integer) {
        self.units /= divisor;
        self.error += 1;
    }

    /// Adds `factor` times `other`.
    pub fn add_multiple(&mut self, factor: i64, other: &Self) {
        debug_assert_eq!(self.precision, other.precision);
        self.units += &other.units * factor;
        self.error += other.error * factor.unsigned_abs();
    }
}

impl From<Fixed> for Interval {
    fn from(fixed: Fixed) -> Self {
        let bits = fixed.precision.bits();
        let end = |units: &Integer, round| Float::with_val_round(bits, units, round).0 >> bits;
        let least = fixed.units - fixed.error;
        Self {
            lower: end(&least, Down),
            upper: end(&(least + 2 * fixed.error), Up),
        }
    }
}

impl AddAssign<&Self> for Fixed {
    fn add_assign(&mut self, other: &Self) {
        debug_assert_eq!(self.precision, other.precision);
        self.units += &other.units;
        self.error += other.error;
    }
}

impl Add<&Self> for Fixed {
    type Output = Self;

    fn add(mut self, other: &Self) -> Self {
        self += other;
        self
    }
}

impl Sub<&Self> for Fixed {
    type Output = Self;

    fn sub(mut self, other: &Self) -> Self {
        debug_assert_eq!(self.precision, other.precision);
        self.units -= &other.units;
        self.widened(other.error)
    }
}

impl Sub<i64> for Fixed {
    type Output = Self;

    fn sub(self, other: i64) -> Self {
        let other = Self::whole(other, self.precision);
        self - &other
    }
}

impl Mul<i64> for Fixed {
    type Output = Self;

    fn mul(mut self, factor: i64) -> Self {
        self.units *= factor;
        self.error *= factor.unsigned_abs();
        self
    }
}

impl Div<&Integer> for Fixed {
    type Output = Self;

    fn div(mut self, divisor: &Integer) -> Self {
        self.divide(divisor);
        self
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use rug::Rational;

    use super::*;

    const PRECISION: Precision = Precision::at_least(64);

    fn fixed(units: i64, error: u64) -> Fixed {
        Fixed {
            units: units.into(),
            error,
            precision: PRECISION,
        }
    }

    /// The two ends, in units.
    fn ends(x: &Fixed) -> [Rational; 2] {
        [x.units.clone() - x.error, x.units.clone() + x.error].map(Rational::from)
    }

    /// Each operation is linear, so it is enough that its result holds the images of the ends.
    fn assert_holds(result: &Fixed, images: impl IntoIterator<Item = Rational>) {
        let [least, most] = ends(result);
        for image in images {
            assert!(
                least <= image && image <= most,
                "{image} is outside {result:?}"
            );
        }
    }

    #[test]
    fn a_term_vanishes_only_once_it_is_below_a_unit() {
        for (units, error) in [(0, 0), (1, 0), (-5, 3), (7, 7), (2, 900), (i64::MAX, 1)] {
            let (x, size) = (fixed(units, error), units.unsigned_abs() + error);
            let first = (0..70).find(|&shift| x.vanishes_after(shift)).unwrap();
            // Below one unit, and not more than two shifts later than it had to be.
            assert_eq!(u128::from(size) >> first, 0, "{x:?}");
            assert!(first <= size.max(1).ilog2() + 3, "{x:?}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn every_operation_keeps_the_truth_inside(
            (a, a_error, b, b_error) in (-999..999i64, 0..9u64, -999..999i64, 0..9u64),
            n in prop_oneof![-9..0i64, 1..9i64],
            shift in prop_oneof![0..12u32, 60..70u32],
        ) {
            let (x, y) = (fixed(a, a_error), fixed(b, b_error));
            for q in ends(&y) {
                assert_holds(&(x.clone() + &y), ends(&x).map(|p| p + &q));
                assert_holds(&(x.clone() - &y), ends(&x).map(|p| p - &q));
                let mut sum = x.clone();
                sum.add_multiple(n, &y);
                assert_holds(&sum, ends(&x).map(|p| p + q.clone() * n));
            }
            assert_holds(&(x.clone() * n), ends(&x).map(|p| p * n));
            assert_holds(&(x.clone() / &n.into()), ends(&x).map(|p| p / n));
            assert_holds(&x.clone().halved(shift), ends(&x).map(|p| p >> shift));
            assert_holds(&Fixed::quotient((a.into(), n.into()), PRECISION), [Rational::from((a, n)) << 64]);
            if x.vanishes_after(shift) {
                assert_holds(&fixed(0, 1), ends(&x).map(|p| p >> shift));
            }
        }

        #[test]
        fn conversions_round_outward(top in -999..999i64, bottom in 1..99i64, error in 0..9u64) {
            let value = Rational::from((top, bottom));
            let x = Fixed::constant(PRECISION, |finer| Interval::new(&value, finer));
            assert_holds(&x, [value << 64]);
            assert!(x.error <= 1);

            let x = x.widened(error);
            let [least, most] = ends(&x).map(|end| end >> 64u32);
            let Interval { lower, upper } = x.into();
            assert!(lower <= least && upper >= most);
        }
    }
}
