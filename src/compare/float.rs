//! IEEE-style floats (equation 2).

use std::fmt;

use num_rational::BigRational;

use super::decoded::{Decoded, dyadic, low_bits, split_sign};
use crate::Result;

/// A float with a sign bit, then e exponent bits with the bias 2^(e−1) − 1, then m mantissa bits.
///
/// ```
/// use wint::compare::FloatFormat;
///
/// let half = FloatFormat::BINARY16;
/// assert_eq!((half.to_string(), half.bits()), ("binary16".into(), 16));
/// assert_eq!(half.decode(0x7bff)?.finite(), Some(wint::parse_number("65504")?));
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FloatFormat {
    name: &'static str,
    pub(super) m: u32,
    pub(super) e: u32,
    reserved: Reserved,
}

/// The codes of each sign that are not numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Reserved {
    Nothing,
    /// One NaN.
    LastCode,
    /// An infinity and then NaNs, as in IEEE 754.
    TopExponent,
}

impl FloatFormat {
    pub(super) const fn new(name: &'static str, m: u32, e: u32, reserved: Reserved) -> Self {
        Self {
            name,
            m,
            e,
            reserved,
        }
    }

    /// The width, 1 + e + m.
    pub fn bits(self) -> u32 {
        1 + self.e + self.m
    }

    /// The meaning of a code: (−1)^S·(1.M)·2^(E − bias), which is equation 2, with two exceptions.
    /// At E = 0 the value is the subnormal (−1)^S·(0.M)·2^(1 − bias), and any codes above the
    /// largest value are infinities and NaN.
    ///
    /// # Errors
    /// If `code` is wider than the format.
    ///
    /// ```
    /// use wint::{compare::FloatFormat, parse_number as n};
    ///
    /// assert_eq!(FloatFormat::E4M3.decode(0b1_0111_100)?.finite(), Some(n("-1.5")?));
    /// assert_eq!(FloatFormat::E4M3.decode(0b0_0000_001)?.finite(), Some(n("2^-9")?));
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn decode(self, code: u32) -> Result<Decoded> {
        self.decode_u64(code.into())
    }

    /// [`decode`](Self::decode), for codes of up to 64 bits.
    ///
    /// # Errors
    /// If `code` is wider than the format.
    ///
    /// ```
    /// use wint::{compare::FloatFormat, parse_number as n};
    ///
    /// let code = (-0.75f64).to_bits();
    /// assert_eq!(FloatFormat::BINARY64.decode_u64(code)?.finite(), Some(n("-3/4")?));
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn decode_u64(self, code: u64) -> Result<Decoded> {
        let (sign, fields) = split_sign(code, self.bits())?;
        Ok(match fields - self.largest_code() {
            1 if self.reserved == Reserved::TopExponent => Decoded::Infinity { negative: sign < 0 },
            1.. => Decoded::NotANumber,
            _ if fields >> self.m == 0 => Decoded::Finite(self.scaled(sign * fields, 1)),
            _ => Decoded::Finite(self.normal(sign, fields)),
        })
    }

    /// Equation 2 to the letter: every code has the hidden 1, and none is reserved.
    pub(crate) fn decode_as_printed(self, code: u32) -> Result<BigRational> {
        let (sign, fields) = split_sign(code.into(), self.bits())?;
        Ok(self.normal(sign, fields))
    }

    /// The code of the largest finite value.
    pub(super) fn largest_code(self) -> i64 {
        let reserved = match self.reserved {
            Reserved::Nothing => 0,
            Reserved::LastCode => 1,
            Reserved::TopExponent => 1 << self.m,
        };
        low_bits(-1, self.bits() - 1) - reserved
    }

    /// The least positive value, which is the spacing of the subnormals.
    pub(super) fn smallest(self) -> BigRational {
        self.scaled(1, 1)
    }

    fn normal(self, sign: i64, fields: i64) -> BigRational {
        let significand = (1 << self.m) + low_bits(fields, self.m);
        self.scaled(sign * significand, fields >> self.m)
    }

    /// A significand with m fraction bits, times 2^(`exponent` − bias).
    fn scaled(self, significand: i64, exponent: i64) -> BigRational {
        let bias = (1 << (self.e - 1)) - 1;
        dyadic(significand, exponent - bias - i64::from(self.m))
    }
}

impl fmt::Display for FloatFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equation_2_as_printed_misses_only_subnormals_zeros_and_reserved_codes() {
        for (format, reserved) in [(FloatFormat::E4M3, 2), (FloatFormat::E5M2, 8)] {
            let differs = |&code: &u32| {
                format.decode(code).unwrap().finite() != format.decode_as_printed(code).ok()
            };
            assert_eq!((0..256).filter(differs).count(), (2 << format.m) + reserved);
        }
        let zero = FloatFormat::BINARY16.decode_as_printed(0);
        assert_eq!(zero, crate::parse_number("2^-15"));
    }
}
