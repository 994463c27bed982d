//! Working precision, and the loop that raises it until a question is settled.

use super::{Decimal, Interval};
use crate::error::within;
use crate::{Error, Result, limits};

/// A working precision, in whole 64-bit words.
///
/// ```
/// use wint::interval::Precision;
///
/// assert_eq!(Precision::from_bits(100)?.bits(), 128);
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Precision(u32);

impl Precision {
    /// At least `bits` bits.
    ///
    /// # Errors
    /// Unless 1 ≤ bits ≤ 8192.
    pub fn from_bits(bits: u32) -> Result<Self> {
        within("the precision in bits", bits, limits::PRECISION_BITS).map(Self::at_least)
    }

    /// The number of bits.
    pub fn bits(self) -> u32 {
        self.0
    }

    pub(crate) const fn at_least(bits: u32) -> Self {
        Self(bits.next_multiple_of(64))
    }

    /// A first try for `digits` digits. The closed forms lose up to 30 bits, and ten more make a
    /// second try rare; 10/3 bits a digit is just above log2(10).
    pub(crate) fn for_digits(digits: u32) -> Self {
        Self::at_least(digits * 10 / 3 + 40)
    }
}

/// Asks at `first`, then at twice the precision each time, until there is an answer.
pub(crate) fn refine<T>(
    first: Precision,
    mut ask: impl FnMut(Precision) -> Option<T>,
) -> Result<T> {
    let limit = *limits::PRECISION_BITS.end();
    std::iter::successors(Some(first), |&Precision(bits)| {
        (bits < limit).then(|| Precision(limit.min(2 * bits)))
    })
    .find_map(&mut ask)
    .ok_or(Error::Undecided)
}

/// The number that `enclose` encloses, correctly rounded to `digits` significant digits.
pub(crate) fn certify(
    digits: u32,
    mut enclose: impl FnMut(Precision) -> Interval,
) -> Result<Decimal> {
    within("digits", digits, limits::DIGITS)?;
    refine(Precision::for_digits(digits), |precision| {
        enclose(precision).to_decimal(digits)
    })
}
