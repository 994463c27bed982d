//! The number format V = M·2^E: its words, and rounding to them. Plain integers, no analysis.
//!
//! The paper fixes no bit layout. Ours has the exponent in the high bits and the mantissa in the
//! low bits, with a sign bit, if any, above both. Of the words with one value, the canonical one
//! has the smallest exponent, so unsigned canonical words sort as their values do.

mod layout;
mod word;

use std::fmt;

use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::Signed;

pub use layout::{Layout, Overflow, Signing};
pub use word::Word;

use crate::error::within;
use crate::{Result, limits};

/// An unsigned format {m,e}: an m-bit mantissa and an e-bit exponent.
///
/// ```
/// use wint::{Format, Overflow, parse_number};
///
/// let format = Format::new(4, 2)?;
/// let word = format.encode(&parse_number("28.9")?, Overflow::Error)?;
/// assert_eq!(word.to_string(), "14*2^1");
/// assert_eq!(word.to_bits(), 0b01_1110u8.into());
/// assert_eq!(format.decode(0b10_0111u8)?.value()?, 28.into());
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Format {
    m: u32,
    e: u32,
}

impl Format {
    /// The format with `m` mantissa bits and `e` exponent bits.
    ///
    /// # Errors
    /// Unless 1 ≤ m ≤ 1024 and e ≤ 32.
    pub fn new(m: u32, e: u32) -> Result<Self> {
        Ok(Self {
            m: within("m", m, limits::MANTISSA_BITS)?,
            e: within("e", e, limits::EXPONENT_BITS)?,
        })
    }

    /// Every format of a total width, from the plain integer to the most exponent bits.
    ///
    /// # Errors
    /// Unless 1 ≤ bits ≤ 1024.
    ///
    /// ```
    /// let splits: Vec<_> = wint::Format::splits(3)?.map(|format| format.to_string()).collect();
    /// assert_eq!(splits, ["{3,0}", "{2,1}", "{1,2}"]);
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn splits(bits: u32) -> Result<impl Iterator<Item = Self>> {
        within("bits", bits, limits::MANTISSA_BITS)?;
        Ok(limits::EXPONENT_BITS
            .take_while(move |&e| e < bits)
            .map(move |e| Self { m: bits - e, e }))
    }

    /// The mantissa bits.
    pub fn m(self) -> u32 {
        self.m
    }

    /// The exponent bits.
    pub fn e(self) -> u32 {
        self.e
    }

    /// The width, m + e.
    pub fn bits(self) -> u32 {
        self.m + self.e
    }

    /// The largest exponent, 2^e − 1.
    pub fn largest_exponent(self) -> u32 {
        ((1u64 << self.e) - 1) as u32
    }

    /// The word of the largest value, (2^m − 1)·2^(2^e − 1) (equation 5).
    ///
    /// ```
    /// assert_eq!(wint::Format::new(4, 2)?.largest().value()?, 120.into());
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn largest(self) -> Word {
        self.signed(Signing::Unsigned).largest()
    }

    /// One canonical word for each distinct value, in increasing order, made on demand.
    ///
    /// ```
    /// let words: Vec<_> = wint::Format::new(2, 1)?.words().map(|word| word.to_string()).collect();
    /// assert_eq!(words, ["0*2^0", "1*2^0", "2*2^0", "3*2^0", "2*2^1", "3*2^1"]);
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn words(self) -> impl Iterator<Item = Word> {
        let layout = self.signed(Signing::Unsigned);
        let zero = Word::new(layout, false, BigUint::ZERO, 0);
        std::iter::successors(Some(zero), move |word| {
            let next = word.magnitude() + 1u8;
            if next.bits() <= u64::from(self.m) {
                Some(Word::new(layout, false, next, word.exponent()))
            } else {
                (word.exponent() < self.largest_exponent())
                    .then(|| Word::new(layout, false, next >> 1, word.exponent() + 1))
            }
        })
    }

    /// Whether the largest value is at least `value`.
    pub(crate) fn reaches(self, value: &BigRational) -> bool {
        value.is_negative() || self.encode(value, Overflow::Error).is_ok()
    }

    /// The same fields with a sign.
    pub fn signed(self, signing: Signing) -> Layout {
        let format = self;
        Layout { format, signing }
    }

    /// The canonical word nearest to `value`. See [`Layout::encode`].
    pub fn encode(self, value: &BigRational, overflow: Overflow) -> Result<Word> {
        self.signed(Signing::Unsigned).encode(value, overflow)
    }

    /// The canonical word nearest to an `f64`. See [`Layout::encode_f64`].
    pub fn encode_f64(self, value: f64, overflow: Overflow) -> Result<Word> {
        self.signed(Signing::Unsigned).encode_f64(value, overflow)
    }

    /// The word with these bits. See [`Layout::decode`].
    pub fn decode(self, bits: impl Into<BigUint>) -> Result<Word> {
        self.signed(Signing::Unsigned).decode(bits)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{{{},{}}}", self.m, self.e))
    }
}
