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
    /// Without infinities, the top exponent holds numbers too, and one NaN of each sign.
    has_infinities: bool,
}

impl FloatFormat {
    /// FP8 E4M3 of the Open Compute Project. It has no infinities, and so reaches 448.
    pub const E4M3: Self = Self {
        has_infinities: false,
        ..Self::ieee("FP8 E4M3", 3, 4)
    };
    /// FP8 E5M2 of the Open Compute Project.
    pub const E5M2: Self = Self::ieee("FP8 E5M2", 2, 5);
    /// IEEE 754 half precision.
    pub const BINARY16: Self = Self::ieee("binary16", 10, 5);
    /// The upper half of a binary32.
    pub const BFLOAT16: Self = Self::ieee("bfloat16", 7, 8);
    /// IEEE 754 single precision.
    pub const BINARY32: Self = Self::ieee("binary32", 23, 8);

    const fn ieee(name: &'static str, m: u32, e: u32) -> Self {
        Self {
            name,
            m,
            e,
            has_infinities: true,
        }
    }

    /// The width, 1 + e + m.
    pub fn bits(self) -> u32 {
        1 + self.e + self.m
    }

    /// The meaning of a code: (−1)^S·(1.M)·2^(E − bias), which is equation 2, with two exceptions.
    /// At E = 0 the value is the subnormal (−1)^S·(0.M)·2^(1 − bias), and the codes above the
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
        let (sign, fields) = split_sign(code, self.bits())?;
        let past_largest = fields - i64::from(self.largest_code());
        Ok(match past_largest {
            1 if self.has_infinities => Decoded::Infinity { negative: sign < 0 },
            1.. => Decoded::NotANumber,
            _ if fields >> self.m == 0 => Decoded::Finite(self.scaled(sign * fields, 1)),
            _ => Decoded::Finite(self.decode_as_printed(code)?),
        })
    }

    /// Equation 2 to the letter: every code has the hidden 1, and none is reserved.
    pub(crate) fn decode_as_printed(self, code: u32) -> Result<BigRational> {
        let (sign, fields) = split_sign(code, self.bits())?;
        let significand = (1 << self.m) + low_bits(fields, self.m);
        Ok(self.scaled(sign * significand, fields >> self.m))
    }

    /// The code of the largest finite value.
    pub(crate) fn largest_code(self) -> u32 {
        let reserved = if self.has_infinities { 1 << self.m } else { 1 };
        (1 << (self.bits() - 1)) - 1 - reserved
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
