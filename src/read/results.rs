//! Tables with a row for each format, like the paper's III to VII and every CSV.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ops::RangeInclusive;

use super::Reading;
use super::columns::{Column, Header, Heading};
use super::numeral::{self, Notation};
use super::table::{Field, Row, Source, Table};
use crate::error::quoted;
use crate::paper::Quantity;
use crate::{Error, Format, Result, limits};

/// Reads the table, and says whether it is of this kind. If not, nothing is recorded.
pub(super) fn read(table: &Table, reading: &mut Reading) -> bool {
    let header_at = |index: usize| Header::starting(&table.rows[index..], table.source);
    // In LaTeX, m and e alone head some other table.
    let is_ours = |header: &Header| {
        table.source != Source::Latex
            || header
                .headings
                .values()
                .any(|heading| heading.column.has_cells())
    };
    let mut start = 0;
    let header = loop {
        match header_at(start) {
            Some(header) if is_ours(&header) => break header,
            // Its lower rows must not pass for a header of their own.
            Some(header) => start += header.height,
            None if start < table.rows.len() => start += 1,
            None => return false,
        }
    };
    for row in &table.rows[..start] {
        reading.above_header(table, row);
    }
    let notation = Notation::of(table);
    let mut index = start + header.height;
    let mut body = Body::new(table, &notation, header, reading);
    while let Some(row) = table.rows.get(index) {
        let Some(header) = header_at(index) else {
            body.row(row, reading);
            index += 1;
            continue;
        };
        index += header.height;
        if !body.has(&header) {
            body.finish(reading);
            body = Body::new(table, &notation, header, reading);
        }
    }
    body.finish(reading);
    true
}

/// The rows under one header.
struct Body<'a> {
    table: &'a Table,
    notation: &'a Notation,
    header: Header,
    /// The line of each row that has been read.
    lines: Vec<u32>,
    filled: BTreeMap<u32, Filled>,
    /// The columns without a name that have been reported.
    nameless: BTreeSet<u32>,
}

/// How many rows have a value in a column.
#[derive(Clone, Copy, Default)]
struct Filled {
    in_all: usize,
    before_a_gap: usize,
}

impl<'a> Body<'a> {
    fn new(
        table: &'a Table,
        notation: &'a Notation,
        header: Header,
        reading: &mut Reading,
    ) -> Self {
        let mut seen = HashSet::new();
        for Heading { name, column } in header.headings.values() {
            let what = match column {
                Column::Unknown => "is unknown, and is not checked",
                Column::Remark => "has no numbers to check",
                _ if !seen.insert(column) => "repeats an earlier one; both are read",
                _ => continue,
            };
            let what = format!("the column {name} {what}");
            reading.notice(table.name.as_deref(), header.line, &what);
        }
        Self {
            table,
            notation,
            header,
            lines: Vec::new(),
            filled: BTreeMap::new(),
            nameless: BTreeSet::new(),
        }
    }

    /// Whether a header only repeats this one.
    fn has(&self, other: &Header) -> bool {
        fn names(header: &Header) -> impl Iterator<Item = (&u32, &str, Column)> {
            let headings = header.headings.iter();
            headings.map(|(position, heading)| (position, heading.name.as_str(), heading.column))
        }
        self.header.width == other.width && names(&self.header).eq(names(other))
    }

    fn column(&self, field: &Field) -> Option<Column> {
        Some(self.header.headings.get(&field.column)?.column)
    }

    fn row(&mut self, row: &Row, reading: &mut Reading) {
        if row.is_remark() {
            return reading.remark(self.table, row);
        }
        match self.format(row) {
            Ok(format) => {
                for field in &row.fields {
                    self.field(field, format, reading);
                }
                self.lines.push(row.line());
            }
            Err(why) => {
                let why = format!("{why}, so the row is not checked");
                reading.unreadable(self.table.name.as_deref(), row.line(), &why);
            }
        }
    }

    fn format(&self, row: &Row) -> Result<Format> {
        // An unquoted comma within a number moves every later cell, so none can be trusted.
        if let Some(last) = row
            .fields
            .last()
            .filter(|last| last.column >= self.header.width)
        {
            let hint = match self.table.source {
                Source::Delimited(',') => " (a number with a comma needs quotes)",
                _ => "",
            };
            return Err(Error::Unreadable(format!(
                "there are {} cells under a header of {}{hint}",
                last.column + 1,
                self.header.width
            )));
        }
        Format::new(
            self.width(row, Column::M, "m", limits::MANTISSA_BITS)?,
            self.width(row, Column::E, "e", limits::EXPONENT_BITS)?,
        )
    }

    fn width(
        &self,
        row: &Row,
        column: Column,
        name: &str,
        range: RangeInclusive<u32>,
    ) -> Result<u32> {
        let range = u64::from(*range.start())..=u64::from(*range.end());
        let mut found = None;
        for field in row
            .fields
            .iter()
            .filter(|field| self.column(field) == Some(column))
        {
            let width = self.notation.whole(name, &field.text, range.clone())? as u32;
            if found.replace(width).is_some_and(|earlier| earlier != width) {
                return Err(Error::Unreadable(format!(
                    "the columns named {name} disagree"
                )));
            }
        }
        found.ok_or_else(|| Error::Unreadable(format!("{name} is missing")))
    }

    fn field(&mut self, field: &Field, format: Format, reading: &mut Reading) {
        let name = self.table.name.as_deref();
        let Some(heading) = self.header.headings.get(&field.column) else {
            // In LaTeX such a column labels the rows.
            let matters = self.table.source != Source::Latex || numeral::is_number(&field.text);
            if matters && self.nameless.insert(field.column) {
                let what = format!(
                    "column {} has no name, and is not checked",
                    field.column + 1
                );
                reading.notice(name, field.line, &what);
            }
            return;
        };
        let Some(quantity) = heading.column.quantity(format) else {
            return;
        };
        if numeral::is_dash(&field.text) {
            return;
        }
        let filled = self.filled.entry(field.column).or_default();
        filled.in_all += 1;
        filled.before_a_gap += usize::from(filled.before_a_gap == self.lines.len());

        let is_time = matches!(quantity, Quantity::Time(..));
        let widest = *limits::MANTISSA_BITS.end();
        let printed = match quantity {
            _ if field.span > 1 => Err(Error::Unreadable(format!(
                "{} spans {} columns",
                quoted(&field.text),
                field.span
            ))),
            Quantity::Change(_) if format.bits() > widest => Err(Error::TooLarge(format!(
                "the integer to compare with may have at most {widest} bits"
            ))),
            Quantity::Time(..) => self
                .notation
                .printed(field.text.trim_end_matches('s'), quantity),
            _ => self.notation.printed(&field.text, quantity),
        };
        match printed {
            Ok(printed) => reading.cell(self.table, field.line, quantity, printed),
            Err(why) => {
                let why = format!("in the column {}, {why}", heading.name);
                // No time is checked, so none is lost.
                reading.skip(name, field.line, &why, !is_time || field.span > 1);
            }
        }
    }

    /// Names the empty cells, once for each column.
    fn finish(self, reading: &mut Reading) {
        for (position, heading) in &self.header.headings {
            let filled = self.filled.get(position).copied().unwrap_or_default();
            if let Some(&line) = self.lines.get(filled.before_a_gap)
                && heading.column.has_cells()
            {
                let more = match self.lines.len() - filled.in_all - 1 {
                    0 => String::new(),
                    1 => " here and in 1 later row".into(),
                    count => format!(" here and in {count} later rows"),
                };
                let what = format!("the column {} has no value{more}", heading.name);
                reading.notice(self.table.name.as_deref(), line, &what);
            }
        }
    }
}
