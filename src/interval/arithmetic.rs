//! Operations on intervals. Each result has the precision of its left operand.

use std::cmp::Ordering;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub, SubAssign};

use rug::Float;
use rug::float::Round::{self, Down, Up};
use rug::ops::{
    AddAssignRound, DivAssignRound, MulAssignRound, NegAssign, Pow, PowAssignRound, SubAssignRound,
};

use super::{Interval, Precision, mpfr_caches};

impl Interval {
    /// Multiplies by 2^`power`. Past MPFR's exponent range the result widens and stays true.
    pub(crate) fn shifted(mut self, power: i64) -> Self {
        // Exponents stay far inside MPFR's ±2^30, where a shift is exact.
        const REACH: i64 = 1 << 24;
        let fits = |end: &Float| {
            end.get_exp()
                .is_none_or(|exponent| (i64::from(exponent) + power).abs() < REACH)
        };
        if fits(&self.lower) && fits(&self.upper) {
            let power = power.clamp(i32::MIN.into(), i32::MAX.into()) as i32;
            self.lower <<= power;
            self.upper <<= power;
            self
        } else {
            Self::power(2, power, self.precision()) * &self
        }
    }

    pub(crate) fn power_of_ten(power: i64, precision: Precision) -> Self {
        Self::power(10, power, precision)
    }

    fn power(base: u32, power: i64, precision: Precision) -> Self {
        Self::new((&Float::with_val(u32::BITS, base)).pow(power), precision)
    }

    /// Widens by 2^`exponent` on each side, to take in a bounded remainder.
    pub(crate) fn widened(self, exponent: i64) -> Self {
        let radius = Self::new(1, self.precision()).shifted(exponent).upper;
        self + &Self {
            lower: -radius.clone(),
            upper: radius,
        }
    }

    pub(crate) fn abs(self) -> Self {
        if self.lower >= 0 {
            self
        } else if self.upper <= 0 {
            -self
        } else {
            let upper = (-self.lower).max(&self.upper);
            Self {
                lower: Float::new(upper.prec()),
                upper,
            }
        }
    }

    pub(crate) fn ln(self) -> Self {
        if self.lower <= 0 {
            return Self::everything(self.precision());
        }
        if self.lower == self.upper {
            return Self::new(self.lower.ln_ref(), self.precision());
        }
        self.increasing(Float::ln_round)
    }

    pub(crate) fn exp(self) -> Self {
        self.increasing(Float::exp_round)
    }

    /// The digamma function ψ, which increases on the positive numbers.
    pub(crate) fn digamma(self) -> Self {
        if self.lower <= 0 {
            return Self::everything(self.precision());
        }
        if self.lower == self.upper {
            return Self::new(self.lower.digamma_ref(), self.precision());
        }
        self.increasing(Float::digamma_round)
    }

    /// The logarithm of the gamma function, which increases from 2 on.
    pub(crate) fn ln_gamma(self) -> Self {
        if self.lower < 2 {
            return Self::everything(self.precision());
        }
        self.increasing(Float::ln_gamma_round)
    }

    /// A power of the absolute value.
    pub(crate) fn abs_pow(self, power: u32) -> Self {
        self.abs()
            .increasing(|end, round| end.pow_assign_round(power, round))
    }

    fn increasing(mut self, function: impl Fn(&mut Float, Round) -> Ordering) -> Self {
        mpfr_caches::free_when_the_thread_ends();
        function(&mut self.lower, Down);
        function(&mut self.upper, Up);
        self
    }

    fn is_finite(&self) -> bool {
        self.lower.is_finite() && self.upper.is_finite()
    }

    /// The range of a product or a quotient, which takes its extremes at the corners.
    fn corners(
        self,
        other: &Self,
        operation: impl Fn(&mut Float, &Float, Round) -> Ordering,
    ) -> Self {
        if !self.is_finite() || !other.is_finite() {
            return Self::everything(self.precision());
        }
        let corner = |left: &Float, right: &Float| {
            let point = Self {
                lower: left.clone(),
                upper: left.clone(),
            };
            point.increasing(|end, round| operation(end, right, round))
        };
        corner(&self.lower, &other.lower)
            .hull(&corner(&self.lower, &other.upper))
            .hull(&corner(&self.upper, &other.lower))
            .hull(&corner(&self.upper, &other.upper))
    }
}

impl Neg for Interval {
    type Output = Self;

    fn neg(mut self) -> Self {
        std::mem::swap(&mut self.lower, &mut self.upper);
        self.lower.neg_assign();
        self.upper.neg_assign();
        self
    }
}

impl AddAssign<&Self> for Interval {
    fn add_assign(&mut self, other: &Self) {
        self.lower.add_assign_round(&other.lower, Down);
        self.upper.add_assign_round(&other.upper, Up);
    }
}

impl SubAssign<&Self> for Interval {
    fn sub_assign(&mut self, other: &Self) {
        self.lower.sub_assign_round(&other.upper, Down);
        self.upper.sub_assign_round(&other.lower, Up);
    }
}

impl Add<&Self> for Interval {
    type Output = Self;

    fn add(mut self, other: &Self) -> Self {
        self += other;
        self
    }
}

impl Sub<&Self> for Interval {
    type Output = Self;

    fn sub(mut self, other: &Self) -> Self {
        self -= other;
        self
    }
}

impl Mul<&Self> for Interval {
    type Output = Self;

    fn mul(mut self, other: &Self) -> Self {
        if !(other.lower > 0 && other.is_finite()) {
            return self.corners(other, |left, right, round| {
                left.mul_assign_round(right, round)
            });
        }
        let (small, large) = (&other.lower, &other.upper);
        self.lower
            .mul_assign_round(if self.lower >= 0 { small } else { large }, Down);
        self.upper
            .mul_assign_round(if self.upper >= 0 { large } else { small }, Up);
        self
    }
}

/// A divisor that may be zero gives the whole line.
impl Div<&Self> for Interval {
    type Output = Self;

    fn div(mut self, other: &Self) -> Self {
        if other.upper < 0 {
            return -self / &-other.clone();
        }
        if !(other.lower > 0 && other.is_finite()) {
            return Self::everything(self.precision());
        }
        let (small, large) = (&other.lower, &other.upper);
        self.lower
            .div_assign_round(if self.lower >= 0 { large } else { small }, Down);
        self.upper
            .div_assign_round(if self.upper >= 0 { small } else { large }, Up);
        self
    }
}

impl Add<i64> for Interval {
    type Output = Self;

    fn add(self, other: i64) -> Self {
        self.increasing(|end, round| end.add_assign_round(other, round))
    }
}

impl Sub<i64> for Interval {
    type Output = Self;

    fn sub(self, other: i64) -> Self {
        self.increasing(|end, round| end.sub_assign_round(other, round))
    }
}

impl Mul<i64> for Interval {
    type Output = Self;

    fn mul(self, other: i64) -> Self {
        let size = other.unsigned_abs();
        match other.signum() {
            0 => Self::new(0, self.precision()),
            1 => self.increasing(|end, round| end.mul_assign_round(size, round)),
            _ => -self.increasing(|end, round| end.mul_assign_round(size, round)),
        }
    }
}
