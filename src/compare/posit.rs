//! Posits (equation 3).

use std::fmt;

use num_rational::BigRational;

use super::decoded::{Decoded, dyadic, low_bits, split_sign};
use crate::error::within;
use crate::{Result, limits};

/// A posit: a sign bit, a regime, up to es exponent bits, and a fraction in what is left.
///
/// The 2022 standard fixes es = 2. Earlier drafts had es = 0 at 8 bits, and es = 1 at 16.
///
/// ```
/// let posit = wint::compare::PositFormat::new(16, 1)?;
/// assert_eq!((posit.to_string(), posit.bits()), ("posit16 es=1".into(), 16));
/// assert_eq!(posit.decode(0x7fff)?.finite(), Some(wint::parse_number("2^28")?));
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PositFormat {
    bits: u32,
    es: u32,
}

/// The run of equal bits that follows the sign.
struct Regime {
    of_ones: bool,
    length: i64,
}

impl PositFormat {
    /// The posit of `bits` bits with useed = 2^(2^`es`).
    ///
    /// # Errors
    /// Unless 2 ≤ bits ≤ 32 and es ≤ 14.
    pub fn new(bits: u32, es: u32) -> Result<Self> {
        Ok(Self {
            bits: within("a posit's width", bits, limits::POSIT_BITS)?,
            es: within("es", es, limits::POSIT_EXPONENT_BITS)?,
        })
    }

    /// The width.
    pub fn bits(self) -> u32 {
        self.bits
    }

    /// The meaning of a code: (−1)^S·useed^k·2^E·(1 + F), which is equation 3.
    ///
    /// A run of r ones gives k = r − 1, and a run of r zeros k = −r. A negative code is negated in
    /// two's complement before its fields are read, and exponent bits that do not fit are zeros.
    /// The code with no bit set is 0, and the one with only the sign set is NaR.
    ///
    /// # Errors
    /// If `code` is wider than the format.
    ///
    /// ```
    /// use wint::{compare::PositFormat, parse_number as n};
    ///
    /// // k = 1, E = 3 and F = 1/4.
    /// assert_eq!(PositFormat::new(8, 2)?.decode(0b0_110_11_01)?.finite(), Some(n("160")?));
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn decode(self, code: u32) -> Result<Decoded> {
        Ok(match split_sign(code.into(), self.bits)? {
            (1, 0) => Decoded::Finite(BigRational::default()),
            (_, 0) => Decoded::NotANumber,
            _ => Decoded::Finite(self.evaluate(code, |regime| {
                if regime.of_ones {
                    regime.length - 1
                } else {
                    -regime.length
                }
            })?),
        })
    }

    /// Equation 3 as the paper words it: k is the length of the run, and no code is reserved.
    /// The fields are found as in [`decode`](Self::decode), two's complement included.
    pub(crate) fn decode_as_printed(self, code: u32) -> Result<BigRational> {
        self.evaluate(code, |regime| regime.length)
    }

    /// The code of the largest value.
    pub(crate) fn largest_code(self) -> u32 {
        (1 << (self.bits - 1)) - 1
    }

    /// Equation 3, with `k` to say what a regime stands for.
    fn evaluate(self, code: u32, k: impl Fn(Regime) -> i64) -> Result<BigRational> {
        let (sign, fields) = split_sign(code.into(), self.bits)?;
        let width = self.bits - 1;
        let fields = low_bits(sign * fields, width);
        let is_set = |place: u32| fields >> place & 1 == 1;
        let of_ones = is_set(width - 1);
        let run = (0..width)
            .rev()
            .take_while(|&place| is_set(place) == of_ones);
        let length = run.count() as u32;

        // One opposite bit ends the run, unless the word ends first.
        let left = width.saturating_sub(length + 1);
        let padded = low_bits(fields, left) << self.es.saturating_sub(left);
        let fraction_bits = left.saturating_sub(self.es);
        let (exponent, fraction) = (padded >> fraction_bits, low_bits(padded, fraction_bits));

        let length = length.into();
        let scale = (k(Regime { of_ones, length }) << self.es) + exponent;
        Ok(dyadic(
            sign * ((1 << fraction_bits) + fraction),
            scale - i64::from(fraction_bits),
        ))
    }
}

impl fmt::Display for PositFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("posit{} es={}", self.bits, self.es))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_plain_run_length_gets_no_code_right() {
        let posit = PositFormat::new(8, 2).unwrap();
        for code in 0..256 {
            let printed = posit.decode_as_printed(code).unwrap();
            assert_ne!(posit.decode(code).unwrap().finite(), Some(printed));
        }
        // The code of 1 has a run of one bit, and so comes out as useed.
        assert_eq!(posit.decode_as_printed(0x40), crate::parse_number("16"));
    }
}
