//! The rows of a table that has one for each format, like the paper's III to VII.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ops::RangeInclusive;

use super::columns::Column;
use super::headings::{Heading, Headings};
use super::hints::{Hints, changes_a_row};
use super::numeral::{self, Notation};
use super::table::{Field, Row, Table};
use super::{Gap, Reading};
use crate::document::Span;
use crate::error::quoted;
use crate::paper::Quantity;
use crate::{Error, Format, Result, limits};

/// The rows under one header, and under its repeats.
pub(super) struct Body<'a> {
    table: &'a Table<'a>,
    notation: &'a Notation,
    headings: Headings<'a>,
    width: u32,
    /// The columns that are known and yet are not judged, each with the reason.
    doubts: BTreeMap<u32, &'static str>,
    /// Where each row that has been read stands.
    places: Vec<Span>,
    filled: BTreeMap<u32, Filled>,
    /// The columns that are not judged, and have a number.
    unjudged: BTreeSet<u32>,
    /// The columns without a name that have been reported, and how gravely.
    nameless: BTreeMap<u32, Gap>,
    /// The last label that was harmless. Labels repeat.
    label: &'a str,
    /// The column of a label that was not. It also stands for the empty cells below it.
    other_label: Option<u32>,
}

/// How many rows have a value in a column.
#[derive(Clone, Copy, Default)]
struct Filled {
    in_all: usize,
    before_a_gap: usize,
}

impl<'a> Body<'a> {
    pub fn new(
        table: &'a Table,
        notation: &'a Notation,
        headings: Headings<'a>,
        hints: Hints,
    ) -> Self {
        Self {
            table,
            notation,
            width: headings.header.width(),
            doubts: headings.doubts(table, hints),
            headings,
            places: Vec::new(),
            filled: BTreeMap::new(),
            unjudged: BTreeSet::new(),
            nameless: BTreeMap::new(),
            label: "",
            other_label: None,
        }
    }

    /// Whether a header only repeats this one.
    pub fn has(&self, other: &Headings) -> bool {
        self.width == other.header.width() && self.headings.columns == other.columns
    }

    pub fn read(&mut self, rows: &[&'a Row], reading: &mut Reading) {
        for &row in rows {
            let format = self.format(row);
            if format.is_err() {
                for position in self.headings.header.renamed_by(row) {
                    let why = "gets another name among its rows";
                    self.doubts.entry(position).or_insert(why);
                }
            }
            if row.is_remark() {
                reading.remark(self.table, row);
                continue;
            }
            match format {
                Ok(_) if self.has_other_label(row) => {
                    let what = "the row's label may change its meaning, so it is not checked";
                    reading.skip(self.table, row.place(), what, Gap::Numbers);
                }
                Ok(format) => {
                    for field in &row.fields {
                        self.field(field, format, reading);
                    }
                    self.places.push(row.place());
                }
                Err(why) => {
                    let why = format!("{why}, so the row is not checked");
                    reading.skip(self.table, row.place(), &why, Gap::Unreadable);
                }
            }
        }
    }

    fn column(&self, field: &Field) -> Option<Column> {
        Some(self.headings.columns.get(&field.column)?.column)
    }

    /// Whether a word or two beside a row's numbers say that they are not what the header says.
    fn has_other_label(&mut self, row: &'a Row) -> bool {
        const LONGEST_LABEL: usize = 20;
        self.other_label.take_if(|column| row.at(*column).is_some());
        for field in row.fields.iter().filter(|field| !field.starts_with_digit()) {
            let is_label = matches!(self.column(field), None | Some(Column::Unknown));
            if is_label && field.text.len() <= LONGEST_LABEL && *field.text != *self.label {
                match changes_a_row(&field.text) {
                    true => self.other_label = Some(field.column),
                    false => self.label = &field.text,
                }
            }
        }
        self.other_label.is_some()
    }

    fn format(&self, row: &Row) -> Result<Format> {
        // An unquoted comma within a number moves every later cell, so none can be trusted.
        if let Some(last) = row.fields.last().filter(|last| last.column >= self.width) {
            let (count, width) = (last.column + 1, self.width);
            let mut why = format!("there are {count} cells under a header of {width}");
            if self.table.document.delimiter == Some(',') {
                why += " (a number with a comma needs quotes)";
            }
            return Err(Error::Unreadable(why));
        }
        row.is_aligned(self.width)?;
        Format::new(
            self.bits(row, Column::M, "m", limits::MANTISSA_BITS)?,
            self.bits(row, Column::E, "e", limits::EXPONENT_BITS)?,
        )
    }

    fn bits(
        &self,
        row: &Row,
        column: Column,
        name: &str,
        range: RangeInclusive<u32>,
    ) -> Result<u32> {
        let range = u64::from(*range.start())..=u64::from(*range.end());
        let mut found = None;
        for field in &row.fields {
            let text = match self.column(field) {
                Some(Column::Pair(order)) => order.split(&field.text).ok_or_else(|| {
                    let text = quoted(&field.text);
                    Error::Unreadable(format!("{text} is not a format such as {{6,2}}"))
                })?[usize::from(column == Column::E)],
                Some(own) if own == column => &field.text,
                _ => continue,
            };
            let bits = self.notation.whole(name, text, range.clone())? as u32;
            if found.replace(bits).is_some_and(|earlier| earlier != bits) {
                return Err(Error::Unreadable(format!(
                    "the columns named {name} disagree"
                )));
            }
        }
        found.ok_or_else(|| Error::Unreadable(format!("{name} is missing")))
    }

    fn field(&mut self, field: &Field, format: Format, reading: &mut Reading) {
        let Some(heading) = self.headings.columns.get(&field.column) else {
            // Outside a sheet, such a column labels the rows.
            let gap = Gap::of(numeral::has_number(&field.text));
            let matters = gap > Gap::Text || self.table.is_sheet();
            if matters && self.nameless.get(&field.column) < Some(&gap) {
                self.nameless.insert(field.column, gap);
                let number = field.column + 1;
                let what = format!("column {number} has no name, and is not checked");
                reading.skip(self.table, field.place, &what, gap);
            }
            return;
        };
        let quantity = heading.column.quantity(format);
        let Some(quantity) = quantity.filter(|_| !self.doubts.contains_key(&field.column)) else {
            let has_number = match heading.column {
                Column::Remark => numeral::is_number(&field.text),
                column => !column.labels_rows() && field.may_hold_number(),
            };
            self.unjudged.extend(has_number.then_some(field.column));
            return;
        };
        if numeral::is_dash(&field.text) {
            return;
        }
        let filled = self.filled.entry(field.column).or_default();
        filled.in_all += 1;
        filled.before_a_gap += usize::from(filled.before_a_gap == self.places.len());

        let (text, span) = (&field.text, field.span);
        let is_time = matches!(quantity, Quantity::Time(..));
        let widest = *limits::MANTISSA_BITS.end();
        let printed = match quantity {
            _ if span > 1 => Err(Error::Unreadable(format!(
                "{} spans {span} columns",
                quoted(text)
            ))),
            Quantity::Change(_) if format.bits() > widest => Err(Error::TooLarge(format!(
                "the integer to compare with may have at most {widest} bits"
            ))),
            _ if is_time => self.notation.printed(text.trim_end_matches('s'), quantity),
            _ => self.notation.printed(text, quantity),
        };
        match printed {
            Ok(printed) => reading.cell(self.table, field, quantity, printed),
            Err(why) => {
                let why = format!("in the column {}, {why}", heading.name);
                // No time is checked, so none is lost.
                let is_lost = !is_time || span > 1;
                let gap = if is_lost { Gap::Unreadable } else { Gap::Text };
                reading.skip(self.table, field.place, &why, gap);
            }
        }
    }

    /// Names each column that was not judged, or has empty cells.
    pub fn finish(self, reading: &mut Reading) {
        let gap = |position| Gap::of(self.unjudged.contains(position));
        let (key, mut seen) = (self.headings.header.key.place(), HashSet::new());
        for (position, Heading { name, column, .. }) in &self.headings.columns {
            let doubt = self.doubts.get(position).filter(|_| column.has_cells());
            let what = match (column, doubt) {
                (_, Some(why)) => format!("{why}, and is not checked"),
                (Column::Unknown, _) => "is unknown, and is not checked".into(),
                (Column::Remark, _) => "has no numbers to check".into(),
                _ if !seen.insert(column) => "repeats an earlier one; both are read".into(),
                _ => continue,
            };
            let what = format!("the column {name} {what}");
            reading.skip(self.table, key, &what, gap(position));
        }
        for (position, heading) in &self.headings.columns {
            let filled = self.filled.get(position).copied().unwrap_or_default();
            if let Some(&place) = self.places.get(filled.before_a_gap)
                && heading.column.has_cells()
                && !self.doubts.contains_key(position)
            {
                let more = match self.places.len() - filled.in_all - 1 {
                    0 => String::new(),
                    1 => " here and in 1 later row".into(),
                    count => format!(" here and in {count} later rows"),
                };
                let what = format!("the column {} has no value{more}", heading.name);
                reading.skip(self.table, place, &what, Gap::Text);
            }
        }
    }
}
