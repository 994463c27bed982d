//! Numbers rounded to significant decimal digits.

use std::f64::consts::LOG10_2;
use std::fmt;

use num_rational::BigRational;
use rug::float::Round;
use rug::{Complete, Float, Integer};

use super::{convert, mpfr_caches};
use crate::error::within;
use crate::{Result, limits};

/// A number rounded to a count of significant digits. It prints as `1.4917e-9`, and zero as `0`.
///
/// ```
/// use wint::{Decimal, parse_number};
///
/// let eighth = Decimal::from_ratio(&parse_number("1/8")?, 2)?;
/// assert_eq!(eighth.to_string(), "1.2e-1"); // a tie goes to the even digit
/// assert_eq!(eighth.to_plain(), "0.12");
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Decimal {
    negative: bool,
    digits: String,
    /// The power of ten of the first digit.
    exponent: i64,
}

impl Decimal {
    /// Rounds a rational to nearest, with ties to even.
    ///
    /// # Errors
    /// Unless 1 ≤ digits ≤ 1000.
    pub fn from_ratio(value: &BigRational, digits: u32) -> Result<Self> {
        within("digits", digits, limits::DIGITS)?;
        let value = convert::to_rational(value);
        if value.is_zero() {
            return Ok(Self::zero());
        }
        mpfr_caches::free_when_the_thread_ends();
        // Rounding towards zero keeps the power of ten of the first digit.
        let (_, _, exponent) = Float::with_val_round(64, &value, Round::Zero)
            .0
            .to_sign_string_exp_round(10, Some(1), Round::Zero);
        let estimate = i64::from(exponent.unwrap_or(0)) - 1;
        // The binary rounding can fall just below a power of ten, hence the second candidate.
        let exponent = estimate + i64::from(*value.as_abs() >= power_of_ten(estimate + 1));

        let negative = value.is_negative();
        let scaled = value.abs() * power_of_ten(i64::from(digits) - 1 - exponent);
        let (excess, mut nearest) = scaled.fract_round(Integer::new());
        if *excess.denom() == 2 && nearest.is_odd() {
            nearest -= 1;
        }
        let mut text = nearest.to_string();
        let carried = text.len() > digits as usize;
        text.truncate(digits as usize);
        Ok(Self {
            negative,
            digits: text,
            exponent: exponent + i64::from(carried),
        })
    }

    /// The same digits without an exponent, such as `0.216` or `1927.5`, where that needs no more
    /// than two zeros after the point and none before it. Otherwise as it prints.
    pub fn to_plain(&self) -> String {
        let sign = if self.negative { "-" } else { "" };
        match usize::try_from(self.exponent + 1) {
            Ok(whole) if whole == self.digits.len() => format!("{sign}{}", self.digits),
            Ok(whole) if (1..self.digits.len()).contains(&whole) => {
                format!("{sign}{}.{}", &self.digits[..whole], &self.digits[whole..])
            }
            _ if (-3..0).contains(&self.exponent) => {
                format!(
                    "{sign}0.{}{}",
                    "0".repeat((-1 - self.exponent) as usize),
                    self.digits
                )
            }
            _ => self.to_string(),
        }
    }

    pub(crate) fn zero() -> Self {
        Self {
            negative: false,
            digits: "0".into(),
            exponent: 0,
        }
    }

    /// Multiplies by 10^`power`.
    pub(crate) fn shifted(self, power: i64) -> Self {
        Self {
            exponent: self.exponent + power,
            ..self
        }
    }

    /// The rounding that two numbers share, in the common case: one exact product takes each to
    /// within half of the same whole number of `digits` digits. This is quicker than two calls of
    /// [`from_float`](Self::from_float), to which it leaves ties and powers of ten.
    pub(super) fn by_scaling(one: &Float, other: &Float, digits: u32) -> Option<Self> {
        if !one.is_normal() || !limits::DIGITS.contains(&digits) {
            return None;
        }
        // A wrong guess shows below, in the count of the digits.
        let (fraction, twos) = one.to_f64_exp();
        let exponent = (fraction.abs().log10() + f64::from(twos) * LOG10_2).floor() as i64;
        let tens = u16::try_from(i64::from(digits) - 1 - exponent).ok()?;
        let fives = Integer::u_pow_u(5, tens.into()).complete();
        let nearest = |end: &Float| {
            let (significand, twos) = end.to_integer_exp()?;
            let half_place = u32::try_from(-1 - i64::from(twos) - i64::from(tens)).ok()?;
            let scaled = significand * &fives;
            let may_be_a_tie = scaled.is_divisible_2pow(half_place);
            (!may_be_a_tie).then(|| ((scaled >> half_place) + 1u32) >> 1u32)
        };
        let whole = nearest(one)?;
        if whole != nearest(other)? {
            return None;
        }
        let (negative, text) = (whole.is_negative(), whole.abs().to_string_radix(10));
        let is_in_range =
            text.len() == digits as usize && !["", "1"].contains(&text.trim_end_matches('0'));
        is_in_range.then_some(Self {
            negative,
            digits: text,
            exponent,
        })
    }

    pub(super) fn from_float(value: &Float, digits: u32, round: Round) -> Option<Self> {
        if !limits::DIGITS.contains(&digits) {
            return None;
        }
        if value.is_zero() {
            return Some(Self::zero());
        }
        mpfr_caches::free_when_the_thread_ends();
        let (negative, digits, exponent) =
            value.to_sign_string_exp_round(10, Some(digits as usize), round);
        Some(Self {
            negative,
            digits,
            exponent: i64::from(exponent?) - 1,
        })
    }
}

fn power_of_ten(power: i64) -> rug::Rational {
    let size = rug::Rational::from(Integer::u_pow_u(10, power.unsigned_abs() as u32).complete());
    if power < 0 { size.recip() } else { size }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = match self.digits.split_at(1) {
            ("0", _) => "0".into(),
            (first, "") => format!("{first}e{}", self.exponent),
            (first, rest) => format!("{first}.{rest}e{}", self.exponent),
        };
        // Unlike `pad`, this never cuts digits off to fit a precision.
        f.pad_integral(!self.negative, "", &text)
    }
}
