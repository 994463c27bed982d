//! A table of any kind of file, with what is said about it, and what its rows look like.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::hints::Hints;
use super::numeral;
pub(super) use crate::document::{Field, Row};
use crate::document::{Gap, Origin, Sources, Span};
use crate::error::quoted;
use crate::{Error, Result};

/// The kind of file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Document,
    Markdown,
    /// CSV or TSV, with its delimiter.
    Delimited(char),
}

impl Source {
    pub fn is_sheet(self) -> bool {
        matches!(self, Self::Delimited(_))
    }
}

pub(super) struct Table<'a> {
    /// Such as `Table III`, if it has a caption.
    pub name: Option<Arc<str>>,
    pub source: Source,
    pub sources: &'a Sources,
    pub start: Span,
    /// What its caption and its notes say.
    pub hints: Hints,
    /// The columns that may print something other than their fields.
    pub altered: BTreeSet<u32>,
    /// The rows that have a field.
    pub rows: Vec<Row>,
}

impl Table<'_> {
    pub fn origin(&self, span: Span) -> Origin {
        self.sources.origin(span)
    }
}

impl Field {
    pub(super) fn starts_with_digit(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_digit())
    }

    /// Whether it has a digit, or is a command that may print one.
    pub(super) fn may_hold_number(&self) -> bool {
        self.text.starts_with('\\') || self.text.contains(|each: char| each.is_ascii_digit())
    }
}

impl Row {
    /// Where its last field stands. Those of `\multirow` are from earlier lines.
    pub(super) fn place(&self) -> Span {
        let all = self.fields.iter().map(|field| field.place);
        all.max_by_key(|place| place.start).unwrap_or_default()
    }

    /// What is lost if it is passed over as text.
    pub(super) fn gap(&self) -> Gap {
        let has_number =
            |field: &Field| field.text.contains('\\') || numeral::has_number(&field.text);
        Gap::of(self.fields.iter().any(has_number))
    }

    /// Refuses a row that lacks cells and has an unknown command, which may stand for a `&`.
    pub(super) fn is_aligned(&self, width: u32) -> Result<()> {
        let mut fields = self.fields.iter().filter(|_| self.width < width);
        fields
            .find(|field| field.text.contains('\\'))
            .map_or(Ok(()), |field| {
                let text = quoted(&field.text);
                Err(Error::Unreadable(format!(
                    "{text} may stand for several cells"
                )))
            })
    }

    /// How many fields are numbers.
    pub(super) fn numbers(&self) -> usize {
        let fields = self.fields.iter();
        fields
            .filter(|field| numeral::is_number(&field.text))
            .count()
    }

    /// Whether this is a heading, a footnote or a comment.
    pub(super) fn is_remark(&self) -> bool {
        let is_prose = |field: &Field| !field.starts_with_digit() || field.span > 1;
        match &self.fields[..] {
            [only] => is_prose(only) && !numeral::is_number(&only.text),
            [first, ..] => first.column == 0 && first.text.starts_with("# ") && self.numbers() < 2,
            [] => false,
        }
    }

    /// Whether it is such a remark, and starts no further right than this column.
    pub(super) fn is_remark_from(&self, column: u32) -> bool {
        self.is_remark() && self.fields[0].column <= column
    }

    /// The first few fields, for a message.
    pub(super) fn text(&self) -> String {
        let texts: Vec<&str> = self.fields.iter().take(20).map(|f| &*f.text).collect();
        texts.join(" | ")
    }
}
