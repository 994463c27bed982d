//! An edge of a table of values or of term counts, and the words that name it.

use super::columns::{LONGEST_NAME, has_only_punctuation};
use super::hints::has_any;
use super::numeral::{self, Notation};
use crate::text::words;
use crate::{Result, limits};

/// The words that the header of each kind of table may have.
const VALUE_WORDS: &str = "mantissa exponent m e i j v value values wint represented representable";
const TERM_WORDS: &str = "mantissa m bit bits width term terms number no of count error err \
    percent in approximation relative ha harmonic";

/// What the numbers along one edge count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Axis {
    Mantissa,
    Exponent,
    MantissaBits,
    Terms,
}

impl Axis {
    /// As in the paper, M and m_i are a mantissa, and m is its width.
    pub fn named(name: &str) -> Option<Self> {
        if name.len() > LONGEST_NAME {
            return None;
        }
        let words: Vec<&str> = name.split(is_separator).collect();
        let has = |word: &str| words.iter().any(|each| each.eq_ignore_ascii_case(word));
        let has_symbol = |symbols: [&str; 2]| words.iter().any(|each| symbols.contains(each));
        if has("terms") || has("term") {
            Some(Self::Terms)
        } else if has("bits") || has("width") {
            (has("mantissa") || has("m")).then_some(Self::MantissaBits)
        } else if has("mantissa") || has_symbol(["M", "m_i"]) {
            Some(Self::Mantissa)
        } else if has("exponent") || has_symbol(["E", "e_j"]) {
            Some(Self::Exponent)
        } else {
            has("m").then_some(Self::MantissaBits)
        }
    }

    /// The axis as it must be meant beside `other`, if the two make one of our tables.
    pub fn beside(self, other: Self) -> Option<Self> {
        match (self, other) {
            (Self::Mantissa | Self::MantissaBits, Self::Terms) => Some(Self::MantissaBits),
            (Self::Terms, Self::Mantissa | Self::MantissaBits)
            | (Self::Mantissa, Self::Exponent)
            | (Self::Exponent, Self::Mantissa) => Some(self),
            _ => None,
        }
    }

    pub fn is_of_values(self) -> bool {
        matches!(self, Self::Mantissa | Self::Exponent)
    }

    /// Whether all of a text belongs in the header of a table with this axis.
    pub fn understands(self, text: &str) -> bool {
        let (list, signs) = match self.is_of_values() {
            true => (VALUE_WORDS, "∖\\"),
            false => (TERM_WORDS, "∖\\%"),
        };
        // A range such as (0–15) only says which labels there are.
        let is_range = |part: &&str| {
            let is_whole = |end: &str| end.trim().parse::<u64>().is_ok();
            let ends = part.split_once(['–', '-']);
            ends.is_some_and(|(low, high)| is_whole(low) && is_whole(high))
        };
        let mut parts = text.split(['(', ')']).filter(|part| !is_range(part));
        text.len() <= LONGEST_NAME
            && has_only_punctuation(text, signs)
            && parts.all(|part| words(part).all(|word| has_any(word, list)))
    }

    /// Reads `4`, `m = 4` or `4 terms`.
    pub fn read(self, label: &str, notation: &Notation) -> Result<u64> {
        let (name, range) = match self {
            Self::Mantissa => ("the mantissa", 0..=u64::MAX),
            Self::Exponent => ("the exponent", 0..=u16::MAX.into()),
            Self::MantissaBits => ("m", 2..=(*limits::MANTISSA_BITS.end()).into()),
            Self::Terms => ("the term count", 0..=(*limits::TERMS.end()).into()),
        };
        let number = labelled(label).map_or(label, |(_, number)| number);
        notation.whole(name, number, range)
    }
}

/// Splits `m = 4` or `4 terms` into its axis and its number.
pub(super) fn labelled(label: &str) -> Option<(Axis, &str)> {
    let (name, number) = label.split_once('=').or_else(|| {
        let (number, name) = label.split_once(' ')?;
        (numeral::is_number(number) && name.starts_with("term")).then_some((name, number))
    })?;
    let is_symbol = !name.trim().contains(is_separator);
    Some((Axis::named(name).filter(|_| is_symbol)?, number.trim()))
}

fn is_separator(character: char) -> bool {
    !character.is_alphabetic() && character != '_'
}
