//! The words and figures of a sentence, without their looks.

use std::ops::Range;

use crate::paper::Value;
use crate::text::is_among;

/// Verbs that state a factor.
const FACTORS: [(&str, u32); 4] = [
    ("doubles", 2),
    ("triples", 3),
    ("quadruples", 4),
    ("twice", 2),
];

const NUMBER_WORDS: &str = "zero one two three four five six seven eight nine ten eleven twelve \
    thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty";

/// After a number in words, these make it a measurement.
const UNITS: &str = "% bit bits terms times fold hours seconds exponent mantissa";

#[derive(Clone, Debug)]
pub(super) enum Piece {
    Word(String),
    Figure(Value),
    /// A number in words, and its digits.
    Spelled(String, Value),
}

impl Piece {
    /// A run of letters. The case of a single letter counts, since it may be a symbol.
    pub fn word(letters: &str) -> Self {
        if letters.len() == 1 && letters != "A" && letters != "O" {
            return Self::Word(letters.into());
        }
        let word = letters.to_lowercase();
        let counted = (0..)
            .zip(NUMBER_WORDS.split(' '))
            .map(|(n, name)| (name, n));
        match counted.chain(FACTORS).find(|(name, _)| *name == word) {
            Some((_, number)) => Self::Spelled(word, Value::Number(number.to_string())),
            None if word == "percent" => Self::Word("%".into()),
            None => Self::Word(word),
        }
    }

    pub fn figure(&self) -> Option<&Value> {
        match self {
            Self::Word(_) => None,
            Self::Figure(value) | Self::Spelled(_, value) => Some(value),
        }
    }
}

/// A sentence, with the range of the document's text from which each piece comes.
pub(super) type Pieces = [(Piece, Range<usize>)];

/// What in a sentence holds a number, as it would be quoted.
pub(super) fn numbers(pieces: &Pieces) -> impl Iterator<Item = (&str, &Range<usize>)> {
    let is_unit = |at: usize| match pieces.get(at) {
        Some((Piece::Word(word), _)) => is_among(UNITS, word),
        _ => false,
    };
    pieces
        .iter()
        .enumerate()
        .filter_map(move |(at, (piece, range))| {
            let text = match piece {
                Piece::Spelled(word, _) => {
                    return is_unit(at + 1).then_some((word.as_str(), range));
                }
                Piece::Word(text) | Piece::Figure(Value::Number(text) | Value::Formula(text)) => {
                    text
                }
            };
            text.contains(char::is_numeric)
                .then_some((text.as_str(), range))
        })
}

/// The number with which a text starts, as a plain decimal, and the bytes that it takes.
pub(super) fn numeral(text: &str) -> Option<(String, usize)> {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let mut end = digits(text);
    let mut number = text[..end].to_owned();
    let can_be_grouped = (1..=3).contains(&end) && !text.starts_with('0');
    while let Some(rest) = [",", "{,}", "\\,"]
        .iter()
        .find_map(|mark| text[end..].strip_prefix(mark))
        .filter(|rest| can_be_grouped && digits(rest) == 3)
    {
        number += &rest[..3];
        end = text.len() - rest.len() + 3;
    }
    let grouped = end;
    let mut take = |marks: &[&str]| {
        let rest = marks.iter().find_map(|mark| text[end..].strip_prefix(mark));
        if let Some(rest) = rest.filter(|rest| digits(rest) > 0) {
            end = text.len() - rest.len() + digits(rest);
        }
    };
    take(&["."]);
    take(&["e-", "e+", "e"]);
    number += &text[grouped..end];
    text.starts_with(|first: char| first.is_ascii_digit() || first == '.' && end > 0)
        .then_some((number, end))
}

#[cfg(test)]
mod tests {
    use super::numeral;

    #[test]
    fn a_numeral_loses_its_grouping_and_keeps_its_digits() {
        for (text, number, rest) in [
            ("134{,}184{,}960, or", "134184960", ", or"),
            ("143,848 seconds", "143848", " seconds"),
            ("0,200", "0", ",200"),
            ("12,16", "12", ",16"),
            ("0.200.", "0.200", "."),
            (".2", ".2", ""),
            ("2.4e8", "2.4e8", ""),
            ("1.0em", "1.0", "em"),
        ] {
            assert_eq!(
                numeral(text),
                Some((number.into(), text.len() - rest.len()))
            );
        }
        assert_eq!((numeral("e8"), numeral(". 2")), (None, None));
    }
}
