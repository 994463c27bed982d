//! One bit pattern of a format, with its fields and its value.

use std::fmt;

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, Zero};

use super::{Layout, Signing};
use crate::{Error, Result, limits};

/// A word. Two words are equal when their bits are; compare [canonical](Self::canonical) words
/// to compare values.
///
/// ```
/// let format = wint::Format::new(4, 2)?;
/// let word = format.decode(0b10_0111u8)?;
/// assert_eq!((word.mantissa(), word.exponent()), (7.into(), 2));
/// assert_eq!(word.canonical(), format.decode(0b01_1110u8)?);
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Word {
    layout: Layout,
    negative: bool,
    magnitude: BigUint,
    exponent: u32,
}

impl Word {
    pub(super) fn new(layout: Layout, negative: bool, magnitude: BigUint, exponent: u32) -> Self {
        Self {
            layout,
            negative,
            magnitude,
            exponent,
        }
    }

    /// The mantissa M, with its sign.
    pub fn mantissa(&self) -> BigInt {
        let sign = if self.negative {
            Sign::Minus
        } else {
            Sign::Plus
        };
        BigInt::from_biguint(sign, self.magnitude.clone())
    }

    /// The exponent E.
    pub fn exponent(&self) -> u32 {
        self.exponent
    }

    /// The value M·2^E (equation 4).
    ///
    /// # Errors
    /// If it has too many bits to build: see [`limits::BUILT_EXPONENT`].
    /// [`formula::value`](crate::formula::value) gives the leading digits of any value.
    pub fn value(&self) -> Result<BigInt> {
        if self.magnitude.is_zero() {
            return Ok(BigInt::ZERO);
        }
        if self.exponent > limits::BUILT_EXPONENT {
            return Err(Error::TooLarge(format!(
                "a value is built only up to the exponent {}, not {}",
                limits::BUILT_EXPONENT,
                self.exponent
            )));
        }
        Ok(self.mantissa() << self.exponent)
    }

    /// The bits: sign, exponent and mantissa, from high to low.
    pub fn to_bits(&self) -> BigUint {
        let format = self.layout.format;
        let exponent = BigUint::from(self.exponent) << format.m();
        match (self.layout.signing, self.negative) {
            (Signing::TwosComplement, true) => {
                exponent + (BigUint::one() << format.m()) - &self.magnitude
            }
            (_, negative) => {
                (BigUint::from(negative) << format.bits()) + exponent + &self.magnitude
            }
        }
    }

    /// The word of the same value with the smallest exponent. Zero has no sign.
    #[must_use]
    pub fn canonical(&self) -> Self {
        if self.magnitude.is_zero() {
            return Self::new(self.layout, false, BigUint::ZERO, 0);
        }
        let room = self.layout.largest_magnitude(self.negative) / &self.magnitude;
        let shift = self.exponent.min(room.bits() as u32 - 1);
        Self::new(
            self.layout,
            self.negative,
            &self.magnitude << shift,
            self.exponent - shift,
        )
    }

    pub(super) fn magnitude(&self) -> &BigUint {
        &self.magnitude
    }

    /// The value, short enough for a one-line message.
    pub(super) fn briefly(&self) -> String {
        let (bits, sign) = (self.magnitude.bits(), if self.negative { "-" } else { "" });
        if bits + u64::from(self.exponent) <= 128 {
            (self.mantissa() << self.exponent).to_string()
        } else if self.magnitude.count_ones() == bits {
            format!("{sign}(2^{bits} - 1)*2^{}", self.exponent)
        } else {
            format!("{sign}2^{}", bits - 1 + u64::from(self.exponent))
        }
    }
}

/// Writes `M*2^E`.
impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{}*2^{}", self.mantissa(), self.exponent))
    }
}
