//! The words and figures of a sentence, without their looks.

use std::ops::Range;

use crate::number::leading;
use crate::paper::Value;
use crate::tex::{canonical, terms};
use crate::text::{between, is_among};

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

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::read) enum Piece {
    Word(String),
    Figure(Value),
    /// A number in words, and its digits.
    Spelled(String, Value),
    /// The label of another part.
    Reference(String),
    Citation(String),
    /// What the author typed.
    Unknown(String),
}

/// The pieces of a sentence, each with its bytes in the text.
pub(in crate::read) type Pieces = Vec<(Piece, Range<usize>)>;

impl Piece {
    /// A run of letters. The case of a single letter counts, since it may be a symbol.
    pub fn word(letters: &str) -> Self {
        if letters.len() == 1 && letters != "A" && letters != "O" {
            return Self::Word(letters.into());
        }
        let word = letters.to_lowercase();
        let counted = NUMBER_WORDS.split(' ').zip(0..);
        match counted.chain(FACTORS).find(|(name, _)| *name == word) {
            Some((_, number)) => Self::Spelled(word, Value::Number(number.to_string())),
            None if word == "percent" => Self::Word("%".into()),
            None => Self::Word(word),
        }
    }

    pub fn number(digits: impl Into<String>) -> Self {
        Self::Figure(Value::Number(digits.into()))
    }

    /// What stands in O(…).
    pub fn order(tex: &str) -> Self {
        match leading_number(&canonical(tex)) {
            Some((digits, "")) => Self::number(digits),
            _ => Self::Figure(Value::Formula(tex.trim().into())),
        }
    }

    pub fn figure(&self) -> Option<&Value> {
        match self {
            Self::Figure(value) | Self::Spelled(_, value) => Some(value),
            _ => None,
        }
    }

    /// Those of a number that is not in words.
    pub fn digits(&self) -> Option<&str> {
        match self {
            Self::Figure(Value::Number(digits)) => Some(digits),
            _ => None,
        }
    }

    /// Whether it is one of these words.
    pub fn is(&self, words: &str) -> bool {
        matches!(self, Self::Word(word) if is_among(words, word.trim_end()))
    }

    /// One spelling for all ways of writing it.
    pub fn spelling(&self) -> String {
        match self.figure() {
            Some(Value::Number(number)) => number.clone(),
            Some(Value::Formula(tex)) => canonical(tex),
            None => match self {
                Self::Word(text) | Self::Unknown(text) => text.clone(),
                _ => String::new(),
            },
        }
    }
}

/// What in a sentence holds a number, as it would be quoted.
pub(in crate::read) fn numbers(pieces: &Pieces) -> impl Iterator<Item = (&str, &Range<usize>)> {
    let is_unit = |at: usize| pieces.get(at).is_some_and(|(piece, _)| piece.is(UNITS));
    (0..).zip(pieces).filter_map(move |(at, (piece, bytes))| {
        let text = match piece {
            Piece::Spelled(word, _) => return is_unit(at + 1).then_some((word.as_str(), bytes)),
            Piece::Word(text) => text,
            Piece::Figure(value) => value.tex(),
            _ => return None,
        };
        text.contains(char::is_numeric).then_some((text, bytes))
    })
}

/// The symbols, numbers and formulas of some mathematics, each with its bytes in it.
pub(super) fn of_mathematics(tex: &str) -> Pieces {
    let mut pieces = Vec::new();
    for term in terms(tex) {
        let text = canonical(&term.tex);
        let own = if term.is_sign {
            vec![Piece::Word(text)]
        } else if let Some(order) = between(&text, "O(", ")") {
            vec![Piece::word("O"), Piece::order(order)]
        } else if let Some(measure) = measure(&text) {
            measure
        } else if has_operator(&text) {
            vec![Piece::Figure(Value::Formula(term.tex))]
        } else if text.len() > 1 && text.chars().all(char::is_alphabetic) {
            vec![Piece::word(&text)]
        } else {
            vec![Piece::Word(text)]
        };
        pieces.extend(own.into_iter().map(|piece| (piece, term.bytes.clone())));
    }
    pieces
}

/// The pieces of a number, perhaps with a `×` before it, and with a `%` or a `×` after it. Any of
/// them may be missing.
fn measure(text: &str) -> Option<Vec<Piece>> {
    let times = || Piece::Word("×".into());
    let (mut pieces, mut rest) = (Vec::new(), text);
    if let Some((digits, after)) = leading_number(text.strip_prefix('*').unwrap_or(text)) {
        pieces.extend(text.starts_with('*').then(times));
        pieces.push(Piece::number(digits));
        rest = after;
    }
    match rest.trim_end() {
        "" => {}
        "*" => pieces.push(times()),
        "\\%" => pieces.push(Piece::Word("%".into())),
        _ => return None,
    }
    Some(pieces)
}

/// The number with which a canonical text starts, perhaps with a power of ten, and what follows it.
fn leading_number(text: &str) -> Option<(String, &str)> {
    let (sign, text) = text.split_at(usize::from(text.starts_with('-')));
    let (digits, rest) = match text.starts_with("10^") {
        true => ("1".into(), text),
        false => leading(text).map(|(digits, length)| (digits, &text[length..]))?,
    };
    let Some(power) = rest.strip_prefix("*10^{").or(text.strip_prefix("10^{")) else {
        return Some(([sign, &digits].concat(), rest));
    };
    let (power, rest) = power.split_once('}')?;
    Some((
        format!("{sign}{digits}e{}", power.parse::<i32>().ok()?),
        rest,
    ))
}

/// Whether a canonical text is more than one symbol. What stands in a subscript is part of the name.
fn has_operator(text: &str) -> bool {
    let (mut depth, mut outside) = (0, String::new());
    for character in text.chars() {
        match character {
            '{' if depth > 0 || outside.ends_with('_') => depth += 1,
            '}' if depth > 0 => depth -= 1,
            _ => outside.extend((depth == 0).then_some(character)),
        }
    }
    outside.contains(['^', '+', '-', '*', '/'])
        || outside.contains("\\frac")
        || outside.contains("\\int")
}
