//! A table as rows of plain text.

use std::collections::BTreeSet;
use std::ops::Range;

use smol_str::SmolStr;

use super::Span;
use crate::text::has_digit;

pub(crate) const MOST_COLUMNS: u32 = 1000;

#[derive(Default)]
pub(crate) struct Table {
    pub start: Span,
    /// The rows that have a field.
    pub rows: Vec<Row>,
    /// The columns that may print something other than their fields.
    pub altered: BTreeSet<u32>,
    /// Whether it may be only a part of a formula, as an `array` outside a float may.
    pub may_be_mathematics: bool,
}

#[derive(Default)]
pub(crate) struct Row {
    /// The fields that are not empty, from left to right.
    pub fields: Vec<Field>,
    /// The number of columns, empty ones included.
    pub width: u32,
}

#[derive(Clone)]
pub(crate) struct Field {
    /// An exponent is written `^{…}`, and an unknown starts with a backslash.
    pub text: SmolStr,
    pub place: Span,
    /// Its first column, counted from zero.
    pub column: u32,
    /// The number of columns that it covers.
    pub span: u32,
}

impl Table {
    pub fn of(start: Span, rows: Vec<Row>) -> Self {
        Self {
            start,
            rows,
            ..Self::default()
        }
    }
}

impl Field {
    pub fn columns(&self) -> Range<u32> {
        self.column..self.column + self.span
    }
}

impl Row {
    /// Adds a column, and a field if it has any text.
    pub fn push(&mut self, text: SmolStr, place: Range<usize>) {
        if !text.is_empty() {
            let (place, column, span) = (Span::of(place), self.width, 1);
            self.fields.push(Field {
                text,
                place,
                column,
                span,
            });
        }
        self.width += 1;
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
}

/// Whether raised text in a cell is an exponent, and not the mark of a footnote. In doubt it is.
pub(crate) fn is_exponent(before: &str, raised: &str) -> bool {
    const LONGEST_BASE: usize = 40;
    let is_part = |part: &char| part.is_ascii_alphanumeric() || *part == '.';
    let before = before.trim_end();
    let base = before.chars().rev().take(LONGEST_BASE).take_while(is_part);
    let base = &before[before.len() - base.count()..];
    let could_be_base =
        base.len() == 1 || base.ends_with("10") && !base.contains('.') || base.ends_with("x10");
    let is_whole = !base.is_empty() && base.bytes().all(|byte| byte.is_ascii_digit());
    if raised.contains(['-', '−', '^', '\\']) {
        true
    } else if has_digit(raised) {
        could_be_base || is_whole
    } else {
        matches!(base, "2" | "10") && raised.contains(char::is_alphabetic)
    }
}

/// What the paper's class calls the table of this number, such as `Table XL`.
pub(crate) fn table_name(number: usize) -> String {
    const UNITS: [&str; 10] = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];
    const TENS: [&str; 10] = ["", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"];
    const HUNDREDS: [&str; 10] = ["", "C", "CC", "CCC", "CD", "D", "DC", "DCC", "DCCC", "CM"];
    const THOUSANDS: [&str; 4] = ["", "M", "MM", "MMM"];
    let Some(thousands) = THOUSANDS.get(number / 1000) else {
        return format!("Table {number}");
    };
    let (hundreds, tens) = (HUNDREDS[number / 100 % 10], TENS[number / 10 % 10]);
    format!("Table {thousands}{hundreds}{tens}{}", UNITS[number % 10])
}
