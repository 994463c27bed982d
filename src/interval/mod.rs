//! Outward-rounded intervals on MPFR, and decimal printing that certifies each digit.
//!
//! Every operation rounds its lower end down and its upper end up, so the true result never
//! leaves the interval. A question that an interval is too wide to answer is asked again at twice
//! the precision.

mod arithmetic;
pub(crate) mod convert;
mod decimal;
mod fixed;
pub(crate) mod mpfr_caches;
mod precision;
#[cfg(test)]
mod tests;

use std::cmp::Ordering;

use num_rational::BigRational;
use rug::Float;
use rug::float::{Round, Special};
use rug::ops::AssignRound;

pub use decimal::Decimal;
pub(crate) use fixed::{Columns, Fixed, Fraction};
pub use precision::Precision;
pub(crate) use precision::{certify, refine};

/// A closed interval that contains a real number.
///
/// ```
/// use wint::interval::{Interval, Precision};
/// use wint::parse_number;
///
/// let third = Interval::from_ratio(&parse_number("1/3")?, Precision::from_bits(64)?);
/// assert!(third.contains(&parse_number("1/3")?));
/// assert_eq!(third.to_decimal(5).unwrap().to_string(), "3.3333e-1");
/// assert_eq!(third.to_decimal(30), None); // 64 bits cannot certify 30 digits
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Interval {
    lower: Float,
    upper: Float,
}

impl Interval {
    /// The tightest interval of this precision around a rational.
    pub fn from_ratio(value: &BigRational, precision: Precision) -> Self {
        let (top, bottom) = (
            convert::to_integer(value.numer()),
            convert::to_integer(value.denom()),
        );
        Self::quotient(&top, &bottom, precision)
    }

    /// The two ends, exactly, unless one is infinite.
    pub fn bounds(&self) -> Option<(BigRational, BigRational)> {
        let exactly = |end: &Float| end.to_rational().map(|end| convert::from_rational(&end));
        exactly(&self.lower).zip(exactly(&self.upper))
    }

    /// Whether `value` lies in the interval.
    pub fn contains(&self, value: &BigRational) -> bool {
        let value = convert::to_rational(value);
        self.lower <= value && self.upper >= value
    }

    /// Whether the width is at most 2^−`bits` of the size of either end.
    pub fn is_accurate_to(&self, bits: u32) -> bool {
        let (width, _) =
            Float::with_val_round(self.lower.prec(), &self.upper - &self.lower, Round::Up);
        let width = width << bits;
        width.is_finite() && width <= *self.lower.as_abs() && width <= *self.upper.as_abs()
    }

    /// The rounding to `digits` significant digits, if every number in the interval has the same.
    pub fn to_decimal(&self, digits: u32) -> Option<Decimal> {
        Decimal::by_scaling(&self.lower, &self.upper, digits).or_else(|| {
            let lower = Decimal::from_float(&self.lower, digits, Round::Nearest)?;
            (Decimal::from_float(&self.upper, digits, Round::Nearest)? == lower).then_some(lower)
        })
    }

    /// The ends rounded outward to `digits` significant digits, unless one is infinite.
    pub fn to_decimal_bounds(&self, digits: u32) -> Option<(Decimal, Decimal)> {
        Decimal::from_float(&self.lower, digits, Round::Down).zip(Decimal::from_float(
            &self.upper,
            digits,
            Round::Up,
        ))
    }

    /// An approximation: the midpoint as an `f64`.
    pub fn to_f64(&self) -> f64 {
        (Float::with_val(self.lower.prec(), &self.lower + &self.upper) >> 1u32).to_f64()
    }

    /// Encloses anything that MPFR rounds correctly: a number, a constant or one operation.
    pub(crate) fn new<T>(value: T, precision: Precision) -> Self
    where
        Float: AssignRound<T, Round = Round, Ordering = Ordering>,
    {
        mpfr_caches::free_when_the_thread_ends();
        let (lower, rounded) = Float::with_val_round(precision.bits(), value, Round::Down);
        let mut upper = lower.clone();
        if rounded != Ordering::Equal {
            upper.next_up();
        }
        Self { lower, upper }
    }

    /// Encloses `top / bottom`, without reducing the fraction first.
    pub(crate) fn quotient(
        top: &rug::Integer,
        bottom: &rug::Integer,
        precision: Precision,
    ) -> Self {
        if bottom.is_zero() {
            return Self::everything(precision);
        }
        if *bottom == 1 {
            return Self::new(top, precision);
        }
        let exactly = |n: &rug::Integer| Float::with_val(n.significant_bits().max(1), n);
        Self::new(&exactly(top) / &exactly(bottom), precision)
    }

    /// The whole line: the result of an operation that may be undefined.
    pub(crate) fn everything(precision: Precision) -> Self {
        Self {
            lower: Float::with_val(precision.bits(), Special::NegInfinity),
            upper: Float::with_val(precision.bits(), Special::Infinity),
        }
    }

    pub(crate) fn precision(&self) -> Precision {
        Precision::at_least(self.lower.prec())
    }

    /// The smallest interval that contains both.
    pub(crate) fn hull(self, other: &Self) -> Self {
        let widened = |end: Float, other: &Float, side, round| match other.partial_cmp(&end) {
            Some(order) if order == side => Float::with_val_round(end.prec(), other, round).0,
            _ => end,
        };
        Self {
            lower: widened(self.lower, &other.lower, Ordering::Less, Round::Down),
            upper: widened(self.upper, &other.upper, Ordering::Greater, Round::Up),
        }
    }

    /// How every number in `self` compares with every number in `other`, if they all agree.
    pub(crate) fn compare(&self, other: &Self) -> Option<Ordering> {
        if self.upper < other.lower {
            Some(Ordering::Less)
        } else if self.lower > other.upper {
            Some(Ordering::Greater)
        } else {
            (self.is_at_most(other) && other.is_at_most(self)).then_some(Ordering::Equal)
        }
    }

    /// Whether no number in `self` exceeds any number in `other`.
    pub(crate) fn is_at_most(&self, other: &Self) -> bool {
        self.upper <= other.lower
    }

    /// A power of two that exceeds the size of every number in the interval.
    pub(crate) fn size_exponent(&self) -> i64 {
        let exponent = |end: &Float| match end.get_exp() {
            Some(exponent) => exponent,
            None if end.is_zero() => i32::MIN,
            None => i32::MAX,
        };
        exponent(&self.lower).max(exponent(&self.upper)).into()
    }
}
