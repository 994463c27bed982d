//! Reads the cells out of a reviewer's file.
//!
//! [`latex`] and [`delimited`] turn text into [`table`]s of plain fields. [`results`] and [`grid`]
//! recognise a table by its header and make cells of it. Whatever they pass over is recorded.

mod columns;
mod delimited;
pub(crate) mod equations;
mod grid;
mod latex;
mod numeral;
pub(crate) mod prose;
mod results;
mod table;

use std::sync::Arc;

use crate::error::quoted;
use crate::paper::{Cell, Origin, Printed, Quantity, SourceFile};
use crate::{Error, Result, text};
#[allow(unused_imports)]
pub(crate) use latex::{Cursor, Document, Macros, Token, is_tabular};
use table::{Row, Table};

/// What a file holds.
#[derive(Default)]
pub(crate) struct Reading {
    pub cells: Vec<Cell>,
    /// The LaTeX that was read.
    pub documents: Vec<Document>,
    pub skipped: Vec<Skipped>,
}

/// Something that did not become a cell.
pub(crate) struct Skipped {
    pub line: u32,
    /// The place and the reason.
    pub message: String,
    /// Whether it should have been checked, unlike a title or another table.
    pub unreadable: bool,
    /// Whether a number was left unjudged.
    pub holds_number: bool,
}

/// Reads LaTeX, CSV or TSV, whichever the content is.
pub(crate) fn read(bytes: &[u8]) -> Result<Reading> {
    refuse_other_kinds(bytes)?;
    let text = text::decode(bytes)?;
    if text.trim().is_empty() {
        return Err(Error::Unreadable("the file is empty".into()));
    }
    let mut reading = Reading::default();
    let markup = latex::first_markup(&text);
    if let Some(delimiter) = delimited::delimiter(&text[..markup.unwrap_or(text.len())]) {
        let table = delimited::table(&text, delimiter, &mut reading)?;
        if !results::read(&table, &mut reading) {
            return Err(delimited::no_header(&text));
        }
    } else if markup.is_some() {
        let document = latex::live(&SourceFile::new("FILE", text), &mut reading)?;
        for table in latex::tables(&document, &mut reading)? {
            if !results::read(&table, &mut reading) && !grid::read(&table, &mut reading) {
                reading.foreign(&table);
            }
        }
        reading.documents.push(document);
    } else {
        return Err(delimited::no_header(&text));
    }
    Ok(reading)
}

fn refuse_other_kinds(bytes: &[u8]) -> Result<()> {
    let advice = match bytes {
        [b'%', b'P', b'D', b'F', b'-', ..] => "a PDF; give the paper's LaTeX source instead",
        [b'P', b'K', 3, 4, ..] => {
            "an .xlsx or .ods workbook, or a zip archive; save the sheet as CSV, or unpack it"
        }
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "an .xls workbook or the like; save the sheet as CSV",
        [0x1F, 0x8B, ..] => "compressed with gzip; unpack it first",
        _ => return Ok(()),
    };
    Err(Error::Unreadable(format!("the file is {advice}")))
}

impl Reading {
    /// Such as `line 7`, with the name of the file if that is in doubt.
    pub fn place(&self, origin: &Origin) -> String {
        place(None, origin.line())
    }

    /// Records something that was not checked. One that holds a number makes the audit incomplete.
    pub fn not_checked(&mut self, origin: &Origin, what: &str, holds_number: bool) {
        self.skipped.push(Skipped {
            line: origin.line(),
            message: [&self.place(origin), ": ", what].concat(),
            unreadable: false,
            holds_number,
        });
    }

    fn cell(&mut self, table: &Table, line: u32, quantity: Quantity, printed: Printed) {
        let place = place(table.name.as_deref(), line);
        let place = match self.cells.last() {
            Some(last) if *last.place == place => Arc::clone(&last.place),
            _ => place.into(),
        };
        self.cells.push(Cell {
            place,
            quantity,
            printed,
        });
    }

    /// Records something that there is no need to check.
    fn notice(&mut self, table: Option<&str>, line: u32, what: &str) {
        self.skip(table, line, what, false);
    }

    /// Records something that should have been checked.
    fn unreadable(&mut self, table: Option<&str>, line: u32, why: &str) {
        self.skip(table, line, why, true);
    }

    fn skip(&mut self, table: Option<&str>, line: u32, reason: &str, unreadable: bool) {
        self.skipped.push(Skipped {
            line,
            message: [&place(table, line), ": ", reason].concat(),
            unreadable,
            holds_number: unreadable,
        });
    }

    /// Records a row that stands before any header.
    fn above_header(&mut self, table: &Table, row: &Row) {
        let (name, text) = (table.name.as_deref(), quoted(&row.text()));
        if row.numbers() >= 3 {
            let why = format!("the row {text} has numbers but no header above it");
            self.unreadable(name, row.line(), &why);
        } else {
            self.notice(name, row.line(), &format!("{text} is above the header"));
        }
    }

    /// Records a line of prose among the rows.
    fn remark(&mut self, table: &Table, row: &Row) {
        let what = format!("{} is text, not a row", quoted(&row.text()));
        self.notice(table.name.as_deref(), row.line(), &what);
    }

    /// Records a table whose header is not one of ours, or is one of ours without its m or e.
    fn foreign(&mut self, table: &Table) {
        let name = table.name.as_deref();
        if let Some((line, why)) = columns::incomplete_header(&table.rows) {
            return self.unreadable(name, line, &why);
        }
        let first = table.rows.first().map(Row::text).unwrap_or_default();
        let what = format!(
            "the table that starts {} is not one of values, term counts or results",
            quoted(&first)
        );
        self.notice(name, table.line, &what);
    }
}

fn place(table: Option<&str>, line: u32) -> String {
    match table {
        Some(name) => format!("{name}, line {line}"),
        None => format!("line {line}"),
    }
}
