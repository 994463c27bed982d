//! A table of any kind of file, with what is said about it, and what its rows look like.

use std::ops::Deref;
use std::sync::Arc;

use super::hints::Hints;
use super::numeral;
use crate::document::{self, Document, Gap, Origin, Span};
pub(super) use crate::document::{Field, Row};
use crate::error::quoted;
use crate::text::{has_digit, is_digit};
use crate::{Error, Result};

pub(super) struct Table<'a> {
    /// Such as `Table III`, if it has a caption.
    pub name: Option<Arc<str>>,
    /// What its caption and its notes say.
    pub hints: Hints,
    pub document: &'a Document,
    own: &'a document::Table,
}

impl<'a> Table<'a> {
    pub fn new(document: &'a Document, own: &'a document::Table, hints: Hints) -> Self {
        let name = None;
        Self {
            name,
            hints,
            document,
            own,
        }
    }

    pub fn origin(&self, span: Span) -> Origin {
        self.document.origin(span)
    }

    pub fn is_sheet(&self) -> bool {
        self.document.delimiter.is_some()
    }
}

impl Deref for Table<'_> {
    type Target = document::Table;

    fn deref(&self) -> &Self::Target {
        self.own
    }
}

impl Field {
    pub(super) fn starts_with_digit(&self) -> bool {
        self.text.starts_with(is_digit)
    }

    /// Whether it has a digit, or is a command that may print one.
    pub(super) fn may_hold_number(&self) -> bool {
        self.text.starts_with('\\') || has_digit(&self.text)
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
        let mut texts = self.fields.iter().map(|field| &field.text);
        if self.width < width
            && let Some(text) = texts.find(|text| text.contains('\\'))
        {
            let why = format!("{} may stand for several cells", quoted(text));
            return Err(Error::Unreadable(why));
        }
        Ok(())
    }

    /// How many fields are numbers.
    pub(super) fn numbers(&self) -> usize {
        let texts = self.fields.iter().map(|field| &field.text);
        texts.filter(|text| numeral::is_number(text)).count()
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
