//! A number as it was printed, which stands for everything that rounds to it.

use std::fmt;

use smol_str::SmolStr;

use crate::error::quoted;
use crate::interval::{Interval, Precision};
use crate::number::{decimal_parts, split_sign};
use crate::{Error, Result, limits};

/// The largest value of any format is near 10^1292914294.
const LARGEST_EXPONENT: u64 = 2_000_000_000;

/// A decimal that keeps its printed digits, such as `8.12e-3` or `0.200`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Printed(SmolStr);

impl Printed {
    /// Reads a plain decimal with an optional sign and exponent.
    pub fn new(text: &str) -> Result<Self> {
        let (digits, exponent) = decimal_parts(split_sign(text).1)
            .ok_or_else(|| Error::Unreadable(format!("{} is not a number", quoted(text))))?;
        if digits.trim_start_matches('0').len() > *limits::DIGITS.end() as usize {
            return Err(Error::TooLarge(format!(
                "a number may have at most {} digits",
                limits::DIGITS.end()
            )));
        }
        if exponent.unsigned_abs() > LARGEST_EXPONENT {
            return Err(Error::TooLarge(format!(
                "the exponent of {} is past ±{LARGEST_EXPONENT}",
                quoted(text)
            )));
        }
        Ok(Self(text.into()))
    }

    /// The count of significant digits, which is one for a zero.
    pub fn digits(&self) -> u32 {
        self.written().0.trim_start_matches('0').len().max(1) as u32
    }

    /// Whether both stand for the same interval, as `0.036` and `3.6e-2` do, and `0.0360` does not.
    pub fn has_the_digits_of(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }

    /// The number itself.
    pub fn enclose(&self, precision: Precision) -> Interval {
        let (units, exponent) = self.parts();
        Interval::new(&units, precision) * &Interval::power_of_ten(exponent, precision)
    }

    /// The two numbers half a unit of the last digit away, divided by 10^`scale`.
    pub fn window(&self, scale: i64, precision: Precision) -> [Interval; 2] {
        let (units, exponent) = self.parts();
        let half_unit = Interval::power_of_ten(exponent - scale, precision).shifted(-1);
        [-1, 1].map(|side| (Interval::new(&units, precision).shifted(1) + side) * &half_unit)
    }

    /// Whether `value` times 10^`scale` surely gives this number when its later digits are cut off.
    pub fn is_cut_from(&self, scale: i64, value: &Interval) -> bool {
        let ((units, exponent), precision) = (self.parts(), value.precision());
        let value = if self.0.starts_with('-') {
            -value.clone()
        } else {
            value.clone()
        };
        let unit = Interval::power_of_ten(exponent - scale, precision);
        let units = Interval::new(&units.abs(), precision);
        let [least, next] = [0, 1].map(|step| (units.clone() + step) * &unit);
        least.is_at_most(&value) && value.compare(&next).is_some_and(|order| order.is_lt())
    }

    /// A quick test of the same on a longer decimal: it starts with these digits, or was rounded up.
    pub fn may_be_cut_from(&self, longer: &str) -> bool {
        let (own, longer) = (
            self.written().0,
            decimal_parts(split_sign(longer).1).unwrap_or_default().0,
        );
        !self.is_zero()
            && (longer.starts_with(own.trim_start_matches('0')) || longer.ends_with("000"))
    }

    pub fn is_zero(&self) -> bool {
        self.written().0.bytes().all(|digit| digit == b'0')
    }

    /// The power of ten of the last digit.
    pub fn last_place(&self) -> i64 {
        self.written().1
    }

    fn written(&self) -> (String, i64) {
        decimal_parts(split_sign(&self.0).1).expect("`new` has read it")
    }

    /// The number as a count of units of its last digit, and that digit's power of ten.
    fn parts(&self) -> (rug::Integer, i64) {
        let (negative, (digits, exponent)) = (self.0.starts_with('-'), self.written());
        let units: rug::Integer = digits.parse().expect("these are digits");
        (if negative { -units } else { units }, exponent)
    }
}

impl fmt::Display for Printed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
