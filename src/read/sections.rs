//! Cuts a table at its headers, and has the rows under each one read.

use super::header::{Header, is_plain_title};
use super::headings::{self, Headings};
use super::hints::Hints;
use super::numeral::Notation;
use super::results::Body;
use super::subject::names_another_format;
use super::table::{Row, Table};
use super::{Gap, Reading, grid};
use crate::error::quoted;

enum Section<'a> {
    Results(Headings<'a>),
    Grid(grid::Axes<'a>),
}

impl<'a> Section<'a> {
    /// The section whose header is known by the row at `index`, and starts no sooner than `floor`.
    fn at(table: &'a Table, index: usize, floor: usize) -> Option<Self> {
        let fields = &table.rows[index].fields;
        if fields.iter().all(|field| field.starts_with_digit()) {
            return None;
        }
        match Headings::at(table, index, floor) {
            Some(headings) if headings.has_cells() => Some(Self::Results(headings)),
            other => {
                (grid::Axes::at(table, index, floor).map(Self::Grid)).or(other.map(Self::Results))
            }
        }
    }

    fn header(&self) -> &Header<'a> {
        match self {
            Self::Results(headings) => &headings.header,
            Self::Grid(axes) => &axes.header,
        }
    }

    /// Outside a sheet, m and e alone head some other table.
    fn is_ours(&self, table: &Table) -> bool {
        table.is_sheet() || !matches!(self, Self::Results(own) if !own.has_cells())
    }
}

fn sections<'a>(table: &'a Table) -> impl Iterator<Item = Section<'a>> {
    let mut floor = 0;
    std::iter::from_fn(move || {
        let mut indices = floor..table.rows.len();
        let section = indices.find_map(|index| Section::at(table, index, floor))?;
        floor = section.header().extent.end;
        Some(section)
    })
}

/// Whether the table has a header of values, term counts or results.
pub(super) fn has_header(table: &Table) -> bool {
    sections(table).any(|section| section.is_ours(table))
}

/// Makes cells of a table, and names all of it that does not become one.
pub(super) fn read(table: &Table, reading: &mut Reading) {
    if !has_header(table) {
        return foreign(table, reading);
    }
    let notation = notation(table);
    let mut sections = sections(table).peekable();
    let start = |next: Option<&Section>| next.map_or(table.rows.len(), |s| s.header().extent.start);
    let first = &table.rows[..start(sections.peek())];
    // A note at the foot bears on the rows above it, so all of them are searched beforehand.
    let mut hints = with_hints_of(table.hints, table.rows.iter().filter(|row| row.is_remark()));
    // A variant that is named among the rows is only that of those below it.
    let foot = table.rows.iter().rev().take_while(|row| row.is_remark());
    hints.variant = with_hints_of(table.hints, foot).variant;
    for row in first {
        above_header(table, row, reading);
    }
    let mut body: Option<Body> = None;
    while let Some(section) = sections.next() {
        let header = section.header();
        let rows = &table.rows[header.extent.end..start(sections.peek())];
        let rows = understood(table, rows, reading);
        let hints = with_hints_of(hints, header.titles.iter().copied());
        for row in &header.titles {
            above_header(table, row, reading);
        }
        let repeats = |body: &Body| matches!(&section, Section::Results(own) if body.has(own));
        if let Some(earlier) = body.take_if(|body| !repeats(body)) {
            earlier.finish(reading);
        }
        match section {
            Section::Grid(axes) => axes.read(table, &notation, hints, &rows, reading),
            Section::Results(headings) => {
                let new = || Body::new(table, &notation, headings, hints);
                body.get_or_insert_with(new).read(&rows, reading);
            }
        }
    }
    if let Some(body) = body {
        body.finish(reading);
    }
}

fn with_hints_of<'a>(mut hints: Hints, rows: impl Iterator<Item = &'a Row>) -> Hints {
    rows.for_each(|row| hints |= Hints::of(&row.text()));
    hints
}

/// The rows, but for those under a line of prose that may change their meaning.
fn understood<'a>(table: &Table, rows: &'a [Row], reading: &mut Reading) -> Vec<&'a Row> {
    let mut kept = Vec::new();
    for run in rows.chunk_by(|_, next| !next.is_remark()) {
        let first = &run[0].fields[0];
        let is_across = first.span > 1 && first.column == 0 && !is_plain_title(&first.text);
        let is_variant = || first.column == 0 && Hints::of(&first.text).variant;
        let may_change_them = || is_across || is_variant() || names_another_format(&first.text);
        if run.len() > 1 && run[0].is_remark() && may_change_them() {
            let text = quoted(&first.text);
            let what = format!("{text} may change the rows below it, so they are not checked");
            reading.skip(table, first.place, &what, Gap::Numbers);
        } else {
            kept.extend(run);
        }
    }
    kept
}

fn notation(table: &Table) -> Notation {
    // A lone number is in a title or a note.
    let rows = table.rows.iter().filter(|row| row.fields.len() > 1);
    let texts = rows.flat_map(|row| &row.fields).map(|field| &*field.text);
    let has_semicolons = table.document.delimiter == Some(';');
    Notation::new(if has_semicolons { ',' } else { '.' }, texts)
}

fn above_header(table: &Table, row: &Row, reading: &mut Reading) {
    let text = quoted(&row.text());
    if row.numbers() >= 3 {
        let why = format!("the row {text} has numbers but no header above it");
        reading.skip(table, row.place(), &why, Gap::Unreadable);
    } else {
        let what = format!("{text} is above the header");
        reading.skip(table, row.place(), &what, row.gap());
    }
}

/// Records a table whose header is not one of ours, or is one of ours without its m or e.
fn foreign(table: &Table, reading: &mut Reading) {
    if let Some((place, why)) = headings::incomplete(&table.rows) {
        return reading.skip(table, place, &why, Gap::Unreadable);
    }
    let first = quoted(&table.rows.first().map(Row::text).unwrap_or_default());
    let what =
        format!("the table that starts {first} is not one of values, term counts or results");
    let mut fields = table.rows.iter().flat_map(|row| &row.fields);
    let gap = Gap::of(fields.any(|field| field.may_hold_number()));
    reading.skip(table, table.start, &what, gap);
}
