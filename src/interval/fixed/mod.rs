//! Enclosures in fixed point: one integer, and a count of how far off it may be.
//!
//! The closed forms add many numbers of about one size. On those an operation here is one call to
//! GMP, where an [`Interval`] needs two slower calls to MPFR. Adding is exact, so large terms may
//! cancel at no loss.

mod columns;
#[cfg(test)]
mod tests;

use std::ops::{Add, AddAssign, Div, Mul, Sub};

use rug::float::Round::{Down, Up};
use rug::{Assign, Float, Integer};

use super::{Interval, Precision};
pub(crate) use columns::Columns;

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
        let mut units = Self::room(precision);
        units.assign(value);
        units <<= precision.bits();
        Self {
            units,
            error: 0,
            precision,
        }
    }

    /// Zero, with spare words, so that a sum can grow in place.
    fn room(precision: Precision) -> Integer {
        Integer::with_capacity(precision.bits() as usize + 192)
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

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + self.units.capacity() / 8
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

    /// Divides by 2^`shift`.
    pub fn halved(mut self, shift: u32) -> Self {
        self.units >>= shift;
        self.error = halved_error(self.error, shift);
        self
    }

    /// Divides by a whole number other than zero. The remainder that is dropped adds one unit.
    pub fn divide(&mut self, divisor: &Integer) {
        match divisor.to_u64() {
            // GMP divides by one word in place, and by an `Integer` through a copy.
            Some(short) => self.units /= short,
            None => self.units /= divisor,
        }
        self.error += 1;
    }

    /// Divides by 2^`power` − 1, for a power of at least 1, and loses no significant bits by it.
    pub fn over_all_ones(mut self, power: u32) -> Interval {
        self.units <<= power;
        self.divide(&(Integer::from(Integer::ONE << power) - 1));
        // The number grew by the factor 2^power/(2^power − 1) ≤ 1 + 2^(1−power), as did its error.
        self.error += halved_error(self.error, power - 1);
        self.into_interval(power)
    }

    /// The number divided by 2^`shift`.
    fn into_interval(self, shift: u32) -> Interval {
        let bits = self.precision.bits();
        let end =
            |units: &Integer, round| Float::with_val_round(bits, units, round).0 >> (bits + shift);
        let least = self.units - self.error;
        Interval {
            lower: end(&least, Down),
            upper: end(&(least + 2 * self.error), Up),
        }
    }
}

/// The error rounds up, and the bits that are cut off add one to it.
fn halved_error(error: u64, shift: u32) -> u64 {
    error.checked_shr(shift).unwrap_or(0) + 2
}

impl From<Fixed> for Interval {
    fn from(fixed: Fixed) -> Self {
        fixed.into_interval(0)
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
        self.error += other.error;
        self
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
