//! A message about a place in the text of a derivation.

use std::ops::Range;

use super::syntax::{Expression, Position, SyntaxError, line_of};
use super::{Derivation, Step};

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
        let skipped = (start.column - 1).saturating_sub(CONTEXT);
        let mut characters = line_of(text, start.line).chars().skip(skipped);
        let before = String::from_iter(characters.by_ref().take(start.column - 1 - skipped));
        let after = String::from_iter(characters.take(CONTEXT));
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
    pub(super) fn on_step(derivation: &Derivation, step: &Step) -> Option<Self> {
        let (chain, text) = (&derivation.chain, &derivation.source);
        let links = chain.links.iter().map(|link| &link.expression);
        let mut expressions = [&chain.start].into_iter().chain(links);
        let culprit = step
            .culprit()
            .and_then(|key| expressions.find_map(|each| find(each, key)));
        let code = |rest: &str| rest.split('#').next().unwrap_or(rest).trim_end().len();
        let place = match culprit {
            Some(part) => Self::new(text, part.position, |rest| {
                let width = part.end.column.saturating_sub(part.position.column);
                let end = rest
                    .char_indices()
                    .nth(width)
                    .filter(|_| part.end.line == part.position.line);
                end.map_or(code(rest), |(end, _)| end)
            }),
            None => {
                let (line, column) = (step.line(), step.column());
                Self::new(text, Position { line, column }, code)
            }
        };
        Some(Self {
            message: step.reason()?.to_owned(),
            help: step.help().map(str::to_owned),
            ..place
        })
    }
}

/// The part of `expression` that has this position and size.
fn find(expression: &Expression, key: (Position, usize)) -> Option<&Expression> {
    if (expression.position, expression.size()) == key {
        return Some(expression);
    }
    expression
        .children()
        .into_iter()
        .find_map(|part| find(part, key))
}
