//! What the files hold, and the record of all that was passed over.

use std::ops::Range;
use std::sync::Arc;

use super::Document;
use super::table::{Field, Table};
use crate::paper::{Cell, Origin, Printed, Quantity};
use crate::text::printable;
use crate::{Error, Result};

#[derive(Default)]
pub(crate) struct Reading {
    pub cells: Vec<Cell>,
    /// The LaTeX that was read.
    pub documents: Vec<Document>,
    /// What is wrong with a text that shows no sign of its kind, should it hold no claim.
    pub unrecognised: Option<Error>,
    /// Whether there is more than one file, so that a place must name its own.
    pub(super) names_files: bool,
    /// Whether several were given, so that one that is unusable does not stop the rest.
    pub(super) has_others: bool,
    skipped: Vec<Skipped>,
    /// The table and the line of the last cell, whose place the next one may share.
    last_place: (Option<Arc<str>>, u32),
}

/// How much it matters that something was passed over.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gap {
    /// Such as a title.
    Text,
    /// A number was left unjudged, as in a table of another kind.
    Numbers,
    /// It should have been checked.
    Unreadable,
}

impl Gap {
    pub(super) fn of(holds_number: bool) -> Self {
        if holds_number {
            Self::Numbers
        } else {
            Self::Text
        }
    }
}

struct Skipped {
    table: Option<Arc<str>>,
    file: Arc<str>,
    /// None for a whole file.
    line: Option<u32>,
    what: Box<str>,
    gap: Gap,
}

impl Reading {
    /// Such as `Table I, line 7`, with the name of the file if that is in doubt.
    fn place_in(&self, table: Option<&str>, file: &str, line: Option<u32>) -> String {
        let file = (self.names_files || line.is_none()).then_some(file);
        let line = line.map(|line| format!("line {line}"));
        Vec::from_iter([table, file, line.as_deref()].into_iter().flatten()).join(", ")
    }

    /// Records something that was not checked. One that holds a number makes the audit incomplete.
    pub fn not_checked(&mut self, origin: &Origin, what: &str, holds_number: bool) {
        self.record(None, origin, what, Gap::of(holds_number));
    }

    /// Takes all that was passed over, each with its place, in the order of the files and lines.
    pub fn take_skipped(&mut self) -> Vec<(String, Gap)> {
        let mut all = std::mem::take(&mut self.skipped);
        all.sort_by(|one, other| (&one.file, one.line).cmp(&(&other.file, other.line)));
        let with_place = |each: Skipped| {
            let place = self.place_in(each.table.as_deref(), &each.file, each.line);
            ([&place, ": ", &each.what].concat(), each.gap)
        };
        all.into_iter().map(with_place).collect()
    }

    pub(super) fn unreadable(&mut self, origin: &Origin, why: &str) {
        self.record(None, origin, why, Gap::Unreadable);
    }

    /// Records a part of a table.
    pub(super) fn skip(&mut self, table: &Table, bytes: &Range<u32>, what: &str, gap: Gap) {
        self.record(table.name.clone(), &table.origin(bytes), what, gap);
    }

    pub(super) fn record(
        &mut self,
        table: Option<Arc<str>>,
        origin: &Origin,
        what: &str,
        gap: Gap,
    ) {
        self.skipped.push(Skipped {
            table,
            file: Arc::clone(&origin.file.name),
            line: Some(origin.line()),
            what: printable(what).into(),
            gap,
        });
    }

    pub(super) fn skip_file(&mut self, name: &str, what: &str, gap: Gap) {
        self.skipped.push(Skipped {
            table: None,
            file: printable(name).into(),
            line: None,
            what: what.into(),
            gap,
        });
    }

    /// Records a file that is unusable, or passes the error on if there is no other.
    pub(super) fn refuse(&mut self, name: &str, error: Error, is_found: bool) -> Result<()> {
        let gap = match error {
            Error::Unreadable(_) if is_found => Gap::Numbers,
            Error::Unreadable(_) if self.has_others => Gap::Unreadable,
            _ => return Err(error),
        };
        self.skip_file(name, &error.to_string(), gap);
        Ok(())
    }

    pub(super) fn cell(
        &mut self,
        table: &Table,
        field: &Field,
        quantity: Quantity,
        printed: Printed,
    ) {
        let origin = table.origin(&field.bytes);
        let (name, line) = (&table.name, origin.line());
        let is_same = |last: &&Cell| {
            let file = last.origin.as_ref().map(|origin| &origin.file);
            file.is_some_and(|file| Arc::ptr_eq(file, &origin.file))
                && (&self.last_place.0, self.last_place.1) == (name, line)
        };
        let place = match self.cells.last().filter(is_same) {
            Some(last) => Arc::clone(&last.place),
            None => {
                self.last_place = (name.clone(), line);
                self.place_in(name.as_deref(), &origin.file.name, Some(line))
                    .into()
            }
        };
        self.cells.push(Cell {
            place,
            table: name.clone(),
            origin: Some(origin),
            quantity,
            printed,
        });
    }
}
