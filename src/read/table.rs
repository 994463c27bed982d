//! A table as rows of plain text, whatever kind of file it came from.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use smol_str::SmolStr;

use super::hints::Hints;
use super::{Gap, numeral};
use crate::error::quoted;
use crate::paper::{Origin, SourceFile};
use crate::{Error, Result};

/// The most fields in a file. Each may become a claim of some 400 bytes.
const MOST_FIELDS: usize = 2_500_000;

/// A field counts once more for each this many bytes, since LaTeX can repeat a long one cheaply.
const BYTES_IN_A_FIELD: usize = 64;

/// The kind of file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Latex,
    Markdown,
    /// CSV or TSV, with its delimiter.
    Delimited(char),
}

impl Source {
    pub fn is_sheet(self) -> bool {
        matches!(self, Self::Delimited(_))
    }
}

/// The text in which a table stands.
pub(super) trait Text {
    fn origin(&self, range: Range<usize>) -> Origin;
}

impl Text for Arc<SourceFile> {
    fn origin(&self, range: Range<usize>) -> Origin {
        SourceFile::origin(self, range)
    }
}

pub(super) struct Table<'a> {
    /// Such as `Table III`, if it has a caption.
    pub name: Option<Arc<str>>,
    pub source: Source,
    pub text: &'a dyn Text,
    /// Its offset in that text.
    pub start: u32,
    /// What its caption and its notes say.
    pub hints: Hints,
    /// The columns that may print something other than their fields.
    pub altered: BTreeSet<u32>,
    /// The rows that have a field.
    pub rows: Vec<Row>,
}

impl Table<'_> {
    pub fn origin(&self, bytes: &Range<u32>) -> Origin {
        self.text.origin(bytes.start as usize..bytes.end as usize)
    }
}

#[derive(Default)]
pub(super) struct Row {
    /// The fields that are not empty, from left to right.
    pub fields: Vec<Field>,
    /// The number of columns, empty ones included.
    pub width: u32,
}

#[derive(Clone)]
pub(super) struct Field {
    pub text: SmolStr,
    /// Where it stands in the table's text.
    pub bytes: Range<u32>,
    /// Its first column, counted from zero.
    pub column: u32,
    /// The number of columns that it covers.
    pub span: u32,
}

impl Field {
    pub fn columns(&self) -> Range<u32> {
        self.column..self.column + self.span
    }

    pub fn starts_with_digit(&self) -> bool {
        self.text.starts_with(|first: char| first.is_ascii_digit())
    }

    /// Whether it has a digit, or is a command that may print one.
    pub fn may_hold_number(&self) -> bool {
        self.text.starts_with('\\') || self.text.contains(|each: char| each.is_ascii_digit())
    }
}

impl Row {
    /// Where its last field stands. Those of `\multirow` are from earlier lines.
    pub fn bytes(&self) -> Range<u32> {
        let all = self.fields.iter().map(|field| field.bytes.clone());
        all.max_by_key(|bytes| bytes.start).unwrap_or_default()
    }

    /// What is lost if it is passed over as text.
    pub fn gap(&self) -> Gap {
        let has_number =
            |field: &Field| field.text.contains('\\') || numeral::has_number(&field.text);
        Gap::of(self.fields.iter().any(has_number))
    }

    /// Refuses a row that lacks cells and has an unknown command, which may stand for a `&`.
    pub fn is_aligned(&self, width: u32) -> Result<()> {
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

    /// The last field that starts in this column or before it.
    pub fn up_to(&self, column: u32) -> Option<&Field> {
        let count = self.fields.partition_point(|field| field.column <= column);
        self.fields[..count].last()
    }

    /// The field that covers this column.
    pub fn at(&self, column: u32) -> Option<&Field> {
        self.up_to(column)
            .filter(|field| field.columns().contains(&column))
    }

    /// How many fields are numbers.
    pub fn numbers(&self) -> usize {
        let fields = self.fields.iter();
        fields
            .filter(|field| numeral::is_number(&field.text))
            .count()
    }

    /// Whether this is a heading, a footnote or a comment.
    pub fn is_remark(&self) -> bool {
        let is_prose = |field: &Field| !field.starts_with_digit() || field.span > 1;
        match &self.fields[..] {
            [only] => is_prose(only) && !numeral::is_number(&only.text),
            [first, ..] => first.column == 0 && first.text.starts_with("# ") && self.numbers() < 2,
            [] => false,
        }
    }

    /// Whether it is such a remark, and starts no further right than this column.
    pub fn is_remark_from(&self, column: u32) -> bool {
        self.is_remark() && self.fields[0].column <= column
    }

    /// The first few fields, for a message.
    pub fn text(&self) -> String {
        let texts: Vec<&str> = self.fields.iter().take(20).map(|f| &*f.text).collect();
        texts.join(" | ")
    }
}

/// Counts the fields of a file, and refuses too many.
#[derive(Default)]
pub(super) struct FieldCount(usize);

impl FieldCount {
    pub fn add(&mut self, text: &str) -> Result<()> {
        self.0 += 1 + text.len() / BYTES_IN_A_FIELD;
        if self.0 > MOST_FIELDS {
            return Err(Error::TooLarge(format!(
                "the file has more than the limit of {MOST_FIELDS} fields; split it"
            )));
        }
        Ok(())
    }
}
