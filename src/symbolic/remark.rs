//! A message about a place in the text of a derivation.

use std::ops::Range;

use super::Step;
use super::syntax::{LINE_ENDS, Position, SyntaxError};

/// How many characters of a line are kept on each side of where the mark begins.
const CONTEXT: usize = 200;

/// What is wrong at one place in a derivation, with the line to show it on.
///
/// ```
/// let remark = wint::symbolic::Derivation::mistake(b"let n: integer\nH_n = 1 by algebra").unwrap();
/// assert_eq!((remark.line, &remark.source[remark.marked.clone()]), (2, "H_n"));
/// assert_eq!(remark.help.as_deref(), Some("write `H(n)`"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    /// What is wrong.
    pub message: String,
    /// What to write instead, if that is known.
    pub help: Option<String>,
    /// The line, counted from 1.
    pub line: usize,
    /// The column, in characters, counted from 1.
    pub column: usize,
    /// The text of the line, or of a long line the part near the column.
    pub source: String,
    /// The bytes of `source` that are meant.
    pub marked: Range<usize>,
}

impl Remark {
    /// `length` gives the bytes to mark, from the text that begins at `start`.
    fn new(text: &str, start: Position, length: impl Fn(&str) -> usize) -> Self {
        let (before, after) = text.split_at_checked(start.offset).unwrap_or_default();
        let kept = before
            .char_indices()
            .rev()
            .take(CONTEXT.min(start.column - 1));
        let before = before[kept.last().map_or(before.len(), |(at, _)| at)..].to_owned();
        let after = after.chars().take_while(|c| !LINE_ENDS.contains(c));
        let after = String::from_iter(after.take(CONTEXT));
        Self {
            message: String::new(),
            help: None,
            line: start.line,
            column: start.column,
            marked: before.len()..before.len() + length(&after),
            source: before + &after,
        }
    }

    pub(super) fn on_error(text: &str, error: SyntaxError) -> Self {
        let token = |rest: &str| {
            let in_word = |c: char| c.is_alphanumeric() || c == '_';
            let is_word = rest.starts_with(|c| in_word(c) || c == '\\');
            let mut later = rest.char_indices().skip(1);
            let end = later.find(|(_, c)| !(is_word && in_word(*c)));
            end.map_or(rest.len(), |(end, _)| end)
        };
        Self {
            message: error.message,
            help: error.help,
            ..Self::new(text, error.position, token)
        }
    }

    /// Marks the part whose side condition was not shown, or else the step.
    pub(super) fn on_step(text: &str, step: &Step) -> Option<Self> {
        let (start, end) = step.place;
        let length = |rest: &str| {
            let code = rest.split('#').next().unwrap_or(rest).trim_end();
            let part = end.and_then(|end| code.get(..end.offset.checked_sub(start.offset)?));
            part.unwrap_or(code).len()
        };
        Some(Self {
            message: step.reason()?.to_owned(),
            help: step.help().map(str::to_owned),
            ..Self::new(text, start, length)
        })
    }
}
