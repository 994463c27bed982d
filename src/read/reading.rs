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
}

struct Skipped {
    table: Option<Arc<str>>,
    file: Arc<str>,
    /// None for a whole file.
    origin: Option<Origin>,
    what: Box<str>,
    /// Whether it is a line of prose in a table.
    is_remark: bool,
    gap: Gap,
}

impl Skipped {
    fn line(&self) -> Option<u32> {
        self.origin.as_ref().map(Origin::line)
    }
}

impl Reading {
    /// Such as `Table I, line 7`, with the name of the file if that is in doubt.
    fn place_in(&self, table: Option<&str>, file: &str, origin: Option<&Origin>) -> String {
        let file = (self.names_files || origin.is_none()).then_some(file);
        // A line of a PDF is known to its reader only by its page.
        let line = origin.map(|origin| match origin.page() {
            Some(page) => format!("page {page}"),
            None => format!("line {}", origin.line()),
        });
        Vec::from_iter([table, file, line.as_deref()].into_iter().flatten()).join(", ")
    }

    /// Records something outside the tables.
    pub(super) fn note(&mut self, origin: &Origin, what: &str, gap: Gap) {
        self.record(None, origin, what, gap);
    }

    /// Takes all that was passed over, each with its place, in the order of the files and lines.
    pub fn take_skipped(&mut self) -> Vec<(String, Gap)> {
        let mut all = std::mem::take(&mut self.skipped);
        all.sort_by_cached_key(|each| (Arc::clone(&each.file), each.line()));
        let with_place = |each: Skipped| {
            let place = self.place_in(each.table.as_deref(), &each.file, each.origin.as_ref());
            (format!("{place}: {}", each.what), each.gap)
        };
        let rest = format!("after these {MOST_NOTICES} lines, the rest are too many to list");
        let rest = self.unlisted.map(|gap| (rest, gap));
        all.into_iter().map(with_place).chain(rest).collect()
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

    /// Takes back the naming of the prose among these rows, which are as the published paper has them.
    pub(super) fn forget_what_the_paper_has(&mut self, rows: impl Iterator<Item = Origin>) {
        let lines =
            HashSet::<_>::from_iter(rows.map(|row| (row.file.name.clone(), Some(row.line()))));
        let is_among_them = |each: &Skipped| lines.contains(&(each.file.clone(), each.line()));
        self.skipped
            .retain(|each| !(each.is_remark && is_among_them(each)));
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
            origin: Some(origin.clone()),
            what: printable(what).into(),
            is_remark: false,
            gap,
        });
    }

    pub(super) fn skip_file(&mut self, name: &str, what: &str, gap: Gap) {
        self.list(Skipped {
            table: None,
            file: printable(name).into(),
            origin: None,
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
        let (name, origin) = (&table.name, table.origin(field.place));
        if let Some(judged) = &mut self.judged
            && !matches!(quantity, Quantity::Time(..))
        {
            judged.insert((field.place.start, field.column));
        }
        // The cells of a line share their place.
        let is_beside = |last: &&Cell| {
            last.table == *name
                && last
                    .origin
                    .as_ref()
                    .is_some_and(|own| own.is_in_line_with(&origin))
        };
        let place = match self.cells.last().filter(is_beside) {
            Some(last) => Arc::clone(&last.place),
            None => Arc::from(self.place_in(name.as_deref(), &origin.file.name, Some(&origin))),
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
