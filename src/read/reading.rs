//! What the files hold, and the record of all that was passed over.

use std::collections::HashSet;
use std::sync::Arc;

use super::prose::Room;
use super::table::{Field, Row, Table};
use crate::document::{Budget, Gap, MOST_NOTICES, Origin, Span};
use crate::error::quoted;
use crate::paper::{Cell, Display, Printed, Prose, Quantity};
use crate::text::printable;
use crate::{Error, Result};

#[derive(Default)]
pub(crate) struct Reading {
    pub cells: Vec<Cell>,
    pub displays: Vec<Display>,
    pub prose: Prose,
    /// What the user should hear of at once.
    pub warnings: Vec<String>,
    /// What is wrong with a text that shows no sign of its kind, should it hold no claim.
    pub unrecognised: Option<Error>,
    /// Whether something that was not followed may hide a number.
    pub has_unknowns: bool,
    pub(super) budget: Budget,
    pub(super) room: Room,
    pub(super) bytes_of_displays: usize,
    /// If it is kept: where each cell that can be judged starts, and its column.
    pub(super) judged: Option<HashSet<(u32, u32)>>,
    /// Whether there is more than one file, so that a place must name its own.
    pub(super) names_files: bool,
    /// Whether several were given, so that one that is unusable does not stop the rest.
    pub(super) has_others: bool,
    skipped: Vec<Skipped>,
    /// How much the worst of those matters that were too many to list.
    unlisted: Option<Gap>,
    /// The table and the line of the last cell, whose place the next one may share.
    last_place: (Option<Arc<str>>, u32),
}

/// A line of a PDF is known to its reader only by its page.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Line {
    number: u32,
    page: Option<u32>,
}

impl Line {
    fn of(origin: &Origin) -> Self {
        Self {
            number: origin.line(),
            page: origin.page(),
        }
    }
}

struct Skipped {
    table: Option<Arc<str>>,
    file: Arc<str>,
    /// None for a whole file.
    line: Option<Line>,
    what: Box<str>,
    /// Whether it is a line of prose in a table.
    is_remark: bool,
    gap: Gap,
}

impl Reading {
    /// Such as `Table I, line 7`, with the name of the file if that is in doubt.
    fn place_in(&self, table: Option<&str>, file: &str, line: Option<Line>) -> String {
        let file = (self.names_files || line.is_none()).then_some(file);
        let line = line.map(|line| match line.page {
            Some(page) => format!("page {page}"),
            None => format!("line {}", line.number),
        });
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
        let rest = self.unlisted.map(|gap| {
            (
                format!("after these {MOST_NOTICES} lines, the rest are too many to list"),
                gap,
            )
        });
        all.into_iter().map(with_place).chain(rest).collect()
    }

    pub(super) fn unreadable(&mut self, origin: &Origin, why: &str) {
        self.record(None, origin, why, Gap::Unreadable);
    }

    /// Records a part of a table.
    pub(super) fn skip(&mut self, table: &Table, place: Span, what: &str, gap: Gap) {
        self.record(table.name.clone(), &table.origin(place), what, gap);
    }

    /// Records a line of prose among the rows.
    pub(super) fn remark(&mut self, table: &Table, row: &Row) {
        let what = format!("{} is text, not a row", quoted(&row.text()));
        self.skip(table, row.place(), &what, row.gap());
        if let Some(last) = self.skipped.last_mut().filter(|_| self.unlisted.is_none()) {
            last.is_remark = true;
        }
    }

    /// Takes back the naming of those of these rows that are prose, since they are as the published paper has them.
    pub(super) fn forget_what_the_paper_has(&mut self, rows: &[Origin]) {
        let lines =
            HashSet::<_>::from_iter(rows.iter().map(|row| (&row.file.name, Some(Line::of(row)))));
        self.skipped
            .retain(|each| !(each.is_remark && lines.contains(&(&each.file, each.line))));
    }

    fn list(&mut self, skipped: Skipped) {
        if self.skipped.len() < MOST_NOTICES {
            return self.skipped.push(skipped);
        }
        self.unlisted = self.unlisted.max(Some(skipped.gap));
    }

    pub(super) fn record(
        &mut self,
        table: Option<Arc<str>>,
        origin: &Origin,
        what: &str,
        gap: Gap,
    ) {
        self.list(Skipped {
            table,
            file: Arc::clone(&origin.file.name),
            line: Some(Line::of(origin)),
            what: printable(what).into(),
            is_remark: false,
            gap,
        });
    }

    pub(super) fn skip_file(&mut self, name: &str, what: &str, gap: Gap) {
        self.list(Skipped {
            table: None,
            file: printable(name).into(),
            line: None,
            what: what.into(),
            is_remark: false,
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
        let origin = table.origin(field.place);
        if let Some(judged) = self
            .judged
            .as_mut()
            .filter(|_| !matches!(quantity, Quantity::Time(..)))
        {
            judged.insert((field.place.start, field.column));
        }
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
                self.place_in(name.as_deref(), &origin.file.name, Some(Line::of(&origin)))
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
