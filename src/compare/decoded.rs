//! What a code stands for.

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::{Error, Result};

/// The meaning of one code of a float or a posit.
///
/// ```
/// use wint::compare::{Decoded, FloatFormat};
///
/// assert_eq!(FloatFormat::E5M2.decode(0xfc)?, Decoded::Infinity { negative: true });
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decoded {
    /// A real number. Both zeros of a float are 0.
    Finite(BigRational),
    /// An infinity.
    Infinity {
        /// Whether the sign bit is set.
        negative: bool,
    },
    /// A float's NaN, or a posit's NaR.
    NotANumber,
}

impl Decoded {
    /// The real number, if the code has one.
    ///
    /// ```
    /// use wint::compare::FloatFormat;
    ///
    /// assert_eq!(FloatFormat::E4M3.decode(0x7e)?.finite(), Some(wint::parse_number("448")?));
    /// assert_eq!(FloatFormat::E4M3.decode(0x7f)?.finite(), None);
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn finite(self) -> Option<BigRational> {
        match self {
            Self::Finite(value) => Some(value),
            _ => None,
        }
    }
}

/// `mantissa`·2^`exponent`, in lowest terms.
pub(super) fn dyadic(mantissa: i64, exponent: i64) -> BigRational {
    if mantissa == 0 {
        return BigRational::default();
    }
    let twos = mantissa.trailing_zeros();
    let (odd, exponent) = (BigInt::from(mantissa >> twos), exponent + i64::from(twos));
    BigRational::new_raw(
        odd << exponent.max(0),
        BigInt::from(1) << (-exponent).max(0),
    )
}

/// The lowest `bits` bits of `word`.
pub(super) fn low_bits(word: i64, bits: u32) -> i64 {
    word & !(-1 << bits)
}

/// Splits a code of `bits` bits into (−1)^S and the bits below the sign.
pub(super) fn split_sign(code: u64, bits: u32) -> Result<(i64, i64)> {
    let fields = low_bits(code.cast_signed(), bits - 1);
    match code >> (bits - 1) {
        0 => Ok((1, fields)),
        1 => Ok((-1, fields)),
        _ => Err(Error::Invalid(format!(
            "the code {code:#x} does not fit in {bits} bits"
        ))),
    }
}
