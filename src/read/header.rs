//! The rows of a header, and all that they say above each column.
//!
//! A header is known by one row, its key. It takes in every row around that one which is neither
//! data nor a title, so that no unit or scale is lost.

use std::collections::BTreeSet;
use std::ops::Range;

use super::columns::{LONGEST_NAME, Name, Order};
use super::hints::has_any;
use super::numeral;
use super::table::{Field, Row, Table};
use crate::error::quoted;
use crate::text::{has_digit, words};

/// The most rows that a header has above its key, and below it. More make every column unknown.
const EXTRA_ROWS: usize = 6;

/// A title across the whole table that has other words than these is part of the header.
const TITLE_WORDS: &str = "a and at bit bits comparison concluded configuration configurations \
    cont continued for format formats from int integer k last method methods mre of on page \
    panel part previous results table the to total width widths wint with b c d \
    baseline integers next ours proposed unsigned";

pub(super) struct Header<'a> {
    is_of_sheet: bool,
    /// The rows of the table that it takes, titles included.
    pub extent: Range<usize>,
    pub key: &'a Row,
    /// Those that name the columns, from the top down.
    rows: Vec<&'a Row>,
    pub titles: Vec<&'a Row>,
    /// The columns that say what each row is about.
    labels: Vec<u32>,
    is_too_tall: bool,
}

/// A text above a column.
pub(super) struct Above<'a> {
    pub field: &'a Field,
    /// Whether it stands further left in a sheet, and may be a merged cell.
    pub is_guess: bool,
}

impl<'a> Header<'a> {
    /// The header around the row at `key`. It takes no row before `floor`.
    pub fn around(table: &'a Table, key: usize, floor: usize, labels: Vec<u32>) -> Self {
        let all = &table.rows;
        let mut header = Self {
            is_of_sheet: table.is_sheet(),
            extent: key..key + 1,
            key: &all[key],
            rows: Vec::new(),
            titles: Vec::new(),
            labels,
            is_too_tall: false,
        };
        let upwards = all[floor..key].iter().rev().take(4 * EXTRA_ROWS);
        header.extent.start -= upwards.take_while(|row| !header.is_data(row)).count();
        let downwards = all[key + 1..].iter().take(EXTRA_ROWS + 1);
        let continues = |row: &&Row| {
            !row.is_remark_from(header.first_label())
                && !header.is_data(row)
                && row.fields.iter().all(|field| is_heading(&field.text))
                && header.has_no_other_label(row)
        };
        header.extent.end += downwards.take_while(continues).count();
        for index in header.extent.clone() {
            let (row, next) = (&all[index], all.get(index + 1));
            if index < key && header.is_title(row, next, table) {
                header.titles.push(row);
            } else {
                header.rows.push(row);
            }
        }
        header.is_too_tall = header.extent.end > key + 1 + EXTRA_ROWS
            || header.rows.len() > header.extent.end - key + EXTRA_ROWS;
        header
    }

    fn first_label(&self) -> u32 {
        self.labels.iter().copied().min().unwrap_or(0)
    }

    pub fn is_label(&self, column: u32) -> bool {
        self.labels.contains(&column)
    }

    fn is_data(&self, row: &Row) -> bool {
        let mut labels = self.labels.iter().filter_map(|&column| row.at(column));
        labels.any(|field| {
            numeral::is_number(&field.text) || Order::MantissaFirst.split(&field.text).is_some()
        })
    }

    /// Whether a row has under the labels' names only those names again, or a unit.
    fn has_no_other_label(&self, row: &Row) -> bool {
        self.labels.iter().all(|&column| {
            let text = |row: &'_ Row| row.at(column).map(|field| field.text.clone());
            text(row).is_none_or(|own| Some(&own) == text(self.key).as_ref() || !has_digit(&own))
        })
    }

    /// The columns to which a row among the data gives a new name, unit or scale.
    pub fn renamed_by(&self, row: &'a Row) -> impl Iterator<Item = u32> {
        let is_header = !self.is_data(row) && !row.is_remark_from(self.first_label());
        let fields = row.fields.iter().filter(move |_| is_header);
        let names =
            fields.filter(|field| is_heading(&field.text) && !numeral::is_dash(&field.text));
        names.flat_map(Field::columns)
    }

    fn is_title(&self, row: &Row, next: Option<&Row>, table: &Table) -> bool {
        let groups =
            |field: &Field| Name::parse(&field.text).is_some_and(|name| name.only_groups());
        let last = &row.fields[row.fields.len() - 1];
        if row.fields[0].column > 0 {
            return false;
        }
        if self.is_of_sheet && row.fields.len() > 1 {
            // A title with commas in it.
            let line = |row: &Row| table.origin(row.fields[0].place).line();
            let has_gap = next.is_some_and(|next| line(next) > table.origin(last.place).line() + 1);
            let is_solid = last.column as usize + 1 == row.fields.len();
            let over_labels = row.fields.iter().all(|field| self.is_label(field.column));
            let is_prose = has_gap || is_solid && row.width != self.key.width || over_labels;
            return is_prose && !row.fields.iter().all(groups);
        }
        let is_wide = last.span >= self.key.width;
        row.fields.len() == 1 && (last.span == 1 || is_wide && is_plain_title(&last.text))
    }

    pub fn width(&self) -> u32 {
        self.rows.iter().map(|row| row.width).max().unwrap_or(0)
    }

    /// The columns that have anything above them.
    pub fn positions(&self) -> BTreeSet<u32> {
        let fields = self.rows.iter().flat_map(|row| &row.fields);
        fields.flat_map(Field::columns).collect()
    }

    /// The texts above a column, from the top down. Nothing, if the header cannot be understood.
    pub fn above(&self, position: u32) -> Vec<Above<'a>> {
        let mut texts: Vec<Above> = Vec::new();
        for (index, row) in self.rows.iter().enumerate().filter(|_| !self.is_too_tall) {
            let is_named_below = |column| {
                let mut lower = self.rows[index + 1..].iter();
                lower.any(|row| row.at(column).is_some())
            };
            // A spreadsheet saves a merged cell in its first column only.
            let merged = || {
                row.up_to(position).filter(|field| {
                    self.is_of_sheet
                        && !self.is_label(field.column)
                        && is_named_below(field.column)
                        && is_named_below(position)
                })
            };
            if let Some(field) = row.at(position).or_else(merged)
                && texts.iter().all(|other| other.field.text != field.text)
            {
                let is_guess = row.at(position).is_none();
                texts.push(Above { field, is_guess });
            }
        }
        texts
    }
}

/// Whether a line across a table only tells which formats follow, or that the table goes on.
pub(super) fn is_plain_title(text: &str) -> bool {
    words(text).all(|word| has_any(word, TITLE_WORDS) || word.parse::<u16>().is_ok())
}

/// The texts above a column as one name. It is cut short once it is too long to be understood.
pub(super) fn joined<'a>(texts: impl IntoIterator<Item = &'a Above<'a>>) -> String {
    let texts = texts.into_iter().map(|above| &above.field.text);
    let characters = texts.flat_map(|text| text.chars().chain([' ']));
    let name: String = characters.take(2 * LONGEST_NAME).collect();
    name.trim_end().into()
}

pub(super) fn shown(texts: &[Above]) -> String {
    quoted(&joined(texts))
}

/// Whether a text could be in a header: it is no number, or it is a power of ten.
fn is_heading(text: &str) -> bool {
    !numeral::is_number(text) || numeral::is_power_of_ten(text)
}
