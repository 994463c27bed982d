//! A table as rows of plain text, whatever kind of file it came from.

use super::numeral;
use crate::{Error, Result};

/// The most fields in a file. Each may become a claim of some 400 bytes.
const MOST_FIELDS: usize = 2_500_000;

/// A field counts once more for each this many bytes, since LaTeX can repeat a long one cheaply.
const BYTES_IN_A_FIELD: usize = 64;

/// The kind of file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Latex,
    /// CSV or TSV, with its delimiter.
    Delimited(char),
}

pub(super) struct Table {
    /// Such as `Table III`, if it has a caption.
    pub name: Option<String>,
    /// The line on which it starts.
    pub line: u32,
    pub source: Source,
    /// The rows that have a field.
    pub rows: Vec<Row>,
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
    pub text: Box<str>,
    pub line: u32,
    /// Its first column, counted from zero.
    pub column: u32,
    /// The number of columns that it covers.
    pub span: u32,
}

impl Field {
    pub fn columns(&self) -> std::ops::Range<u32> {
        self.column..self.column + self.span
    }
}

impl Row {
    pub fn line(&self) -> u32 {
        self.fields.last().map_or(0, |field| field.line)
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
        let is_prose = |field: &Field| {
            !field.text.starts_with(|first: char| first.is_ascii_digit()) || field.span > 1
        };
        match &self.fields[..] {
            [only] => is_prose(only) && !numeral::is_number(&only.text),
            [first, ..] => first.column == 0 && first.text.starts_with("# ") && self.numbers() < 2,
            [] => false,
        }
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
