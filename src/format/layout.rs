//! A format with its choice of sign, and the conversions between numbers, words and bits.

use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Format, Word};
use crate::{Error, Result};

/// How a word holds a sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Signing {
    /// No sign: the format that the paper analyses.
    Unsigned,
    /// One more bit, above the exponent: V = (−1)^S·M·2^E.
    SignBit,
    /// The m-bit mantissa runs from −2^(m−1) to 2^(m−1) − 1.
    TwosComplement,
}

/// What becomes of a value outside the format's range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Overflow {
    /// It is refused with [`Error::Overflow`].
    Error,
    /// It becomes the nearer end of the range.
    Saturate,
}

/// A [`Format`] with a [`Signing`], from [`Format::signed`].
///
/// ```
/// use wint::{Format, Overflow, Signing};
///
/// let layout = Format::new(4, 2)?.signed(Signing::TwosComplement);
/// assert_eq!(layout.smallest().value()?, (-64).into());
/// assert_eq!(layout.largest().value()?, 56.into());
/// assert_eq!(layout.encode_f64(-12.4, Overflow::Error)?.to_bits(), 0b01_1010u8.into());
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Layout {
    pub(super) format: Format,
    pub(super) signing: Signing,
}

impl Layout {
    /// The width of a word, the sign bit included.
    pub fn bits(self) -> u32 {
        self.format.bits() + u32::from(self.signing == Signing::SignBit)
    }

    /// The canonical word of the largest value.
    pub fn largest(self) -> Word {
        self.end(false)
    }

    /// The canonical word of the smallest value: zero, or the most negative.
    pub fn smallest(self) -> Word {
        self.end(true)
    }

    /// The word with these bits, canonical or not.
    ///
    /// # Errors
    /// If `bits` is wider than a word.
    pub fn decode(self, bits: impl Into<BigUint>) -> Result<Word> {
        let (bits, m): (BigUint, u32) = (bits.into(), self.format.m());
        if bits.bits() > u64::from(self.bits()) {
            return Err(Error::Invalid(format!(
                "a word of {} has {} bits, but this one needs {}",
                self.format,
                self.bits(),
                bits.bits()
            )));
        }
        let modulus = BigUint::one() << m;
        let (above, field) = bits.div_rem(&modulus);
        let above = above
            .to_u64()
            .expect("an exponent and a sign have at most 33 bits");
        let exponent = above as u32 & self.format.largest_exponent();
        Ok(
            if self.signing == Signing::TwosComplement && field.bit((m - 1).into()) {
                Word::new(self, true, modulus - field, exponent)
            } else {
                Word::new(self, above >> self.format.e() == 1, field, exponent)
            },
        )
    }

    /// The canonical word nearest to `value`. A midpoint rounds up in magnitude, as in equation 7.
    ///
    /// # Errors
    /// Under [`Overflow::Error`], if `value` lies outside the range by any amount.
    pub fn encode(self, value: &BigRational, overflow: Overflow) -> Result<Word> {
        let negative = value.is_negative();
        let (top, bottom) = (value.numer().magnitude(), value.denom().magnitude());
        match nearest(top, bottom, &self.largest_magnitude(negative), self.format) {
            Some((magnitude, exponent)) => {
                Ok(Word::new(self, negative, magnitude, exponent).canonical())
            }
            None => self.outside(negative, overflow),
        }
    }

    /// The canonical word nearest to the exact value of an `f64`. An infinity is out of range.
    ///
    /// # Errors
    /// For NaN, and as [`encode`](Self::encode).
    pub fn encode_f64(self, value: f64, overflow: Overflow) -> Result<Word> {
        match BigRational::from_float(value) {
            Some(value) => self.encode(&value, overflow),
            None if value.is_nan() => Err(Error::Invalid("NaN has no nearest value".into())),
            None => self.outside(value.is_sign_negative(), overflow),
        }
    }

    /// The largest size of a mantissa of the given sign.
    pub(super) fn largest_magnitude(self, negative: bool) -> BigUint {
        let half = BigUint::one() << (self.format.m() - 1);
        match (self.signing, negative) {
            (Signing::Unsigned, true) => BigUint::ZERO,
            (Signing::TwosComplement, true) => half,
            (Signing::TwosComplement, false) => half - 1u8,
            (Signing::Unsigned | Signing::SignBit, _) => (half << 1) - 1u8,
        }
    }

    fn end(self, negative: bool) -> Word {
        let exponent = self.format.largest_exponent();
        Word::new(self, negative, self.largest_magnitude(negative), exponent).canonical()
    }

    fn outside(self, negative: bool, overflow: Overflow) -> Result<Word> {
        match overflow {
            Overflow::Saturate => Ok(self.end(negative)),
            Overflow::Error => Err(Error::Overflow(format!(
                "the value is outside the range of {}, which is {} to {}",
                self.format,
                self.smallest().briefly(),
                self.largest().briefly()
            ))),
        }
    }
}

/// The M ≤ `largest` and E whose M·2^E is nearest to top/bottom, unless that is out of range.
fn nearest(
    top: &BigUint,
    bottom: &BigUint,
    largest: &BigUint,
    format: Format,
) -> Option<(BigUint, u32)> {
    if largest.is_zero() {
        return top.is_zero().then_some((BigUint::ZERO, 0));
    }
    // The first exponent whose largest value reaches the input.
    let reach = largest * bottom;
    let mut exponent = top.bits().saturating_sub(reach.bits());
    exponent += u64::from(*top > &reach << exponent);
    let exponent = u32::try_from(exponent)
        .ok()
        .filter(|&e| e <= format.largest_exponent())?;

    // The neighbours, in half steps: the one below may be the last value of the exponent before.
    let step = bottom << exponent;
    let above = top.div_ceil(&step) << 1;
    let mut below = (top / &step) << 1;
    if exponent > 0 && below < *largest {
        below = largest.clone();
    }
    Some(if top << 2 >= (&below + &above) * &step {
        (above >> 1, exponent)
    } else if below.is_odd() {
        (below, exponent - 1)
    } else {
        (below >> 1, exponent)
    })
}
