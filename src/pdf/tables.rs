//! Says which column each run of glyphs of a table stands in.
//!
//! All distances are in ems.

use std::ops::Range;

use super::UNKNOWN;
use super::extent::{is_hanging, is_row};
use super::formulas::plain;
use super::glyph::LEVEL;
use super::lines::{Line, span_of};
use crate::Result;
use crate::document::{Budget, Field, MOST_COLUMNS, Row, Span, Table};

/// How far a heading may be off the middle or the edge of its columns. A rule moves it by 0.03.
const ALIGNED: f32 = 0.08;

/// How far a cell of several rows may be off their middle.
const SLACK: f32 = 0.4;

#[derive(Clone)]
struct Chunk {
    text: String,
    place: Span,
    left: f32,
    right: f32,
}

/// The chunks on one baseline.
struct Level {
    y: f32,
    chunks: Vec<Chunk>,
    has_numbers: bool,
}

/// The stretch of the page's width that a column covers.
struct Column {
    left: f32,
    right: f32,
}

pub(super) fn table(lines: &[Line], budget: &mut Budget) -> Result<Table> {
    let size = lines[lines.len() - 1].size;
    let levels = levels(lines, size, budget)?;
    let first = levels.iter().position(|own| own.has_numbers).unwrap_or(0);
    let rows_of_numbers = || levels.iter().filter(|level| level.has_numbers);
    let mut columns = columns_of(rows_of_numbers());
    // The last row of the header may be wider than the numbers, unless it joins columns.
    if let Some(names) = levels[..first].last() {
        let wider = columns_of(rows_of_numbers().chain([names]));
        let places = columns.iter().map(|own| column_at(&wider, own.left));
        if places.is_sorted_by(|one, next| one < next) {
            columns = wider;
        }
    }
    let rows = levels.into_iter().enumerate().map(|(at, level)| {
        let may_span = at + 1 < first || at < first && 2 * level.chunks.len() <= columns.len();
        row(level, &columns, may_span, size)
    });
    let rows = rows.filter(|row| !row.fields.is_empty());
    Ok(Table::of(lines[0].span(), rows.collect()))
}

/// From the top down. A cell of several rows stands in each of them.
fn levels(lines: &[Line], size: f32, budget: &mut Budget) -> Result<Vec<Level>> {
    let (mut levels, mut hanging) = (Vec::<Level>::new(), Vec::new());
    for (at, line) in lines.iter().enumerate() {
        let (y, has_numbers) = (line.y, is_row(line));
        let chunks = chunks(line, budget)?;
        if is_hanging(lines, at) {
            // It reaches as far down from its middle as up to its first row.
            hanging.push((y, lines[at + 1].y - y + SLACK * size, chunks));
        } else if let Some(level) = levels.last_mut()
            && (level.y - y).abs() < LEVEL * size
        {
            level.chunks.extend(chunks);
            level.has_numbers |= has_numbers;
        } else {
            levels.push(Level {
                y,
                chunks,
                has_numbers,
            });
        }
    }
    for (y, reach, chunks) in hanging {
        let first = levels.partition_point(|level| level.y > y + reach);
        let below = levels[first..].iter_mut();
        for level in below.take_while(|level| level.y > y - reach) {
            level.chunks.extend_from_slice(&chunks);
        }
    }
    for Level { chunks, .. } in &mut levels {
        chunks.sort_by(|one, other| one.left.total_cmp(&other.left));
    }
    Ok(levels)
}

fn chunks(line: &Line, budget: &mut Budget) -> Result<Vec<Chunk>> {
    let mut chunks = Vec::new();
    for glyphs in line.chunks().take(MOST_COLUMNS as usize) {
        let text = plain(glyphs, line.y, line.size);
        if !text.is_empty() {
            budget.add_field(&text)?;
            chunks.push(Chunk {
                text,
                place: span_of(glyphs),
                left: glyphs[0].x,
                right: glyphs[glyphs.len() - 1].right(),
            });
        }
    }
    Ok(chunks)
}

/// Chunks that overlap are of one column.
fn columns_of<'a>(levels: impl Iterator<Item = &'a Level>) -> Vec<Column> {
    let mut chunks = Vec::from_iter(levels.flat_map(|level| &level.chunks));
    chunks.sort_by(|one, other| one.left.total_cmp(&other.left));
    let mut columns = Vec::<Column>::new();
    for &Chunk { left, right, .. } in chunks {
        match columns.last_mut() {
            Some(last) if left <= last.right => last.right = last.right.max(right),
            _ => columns.push(Column { left, right }),
        }
    }
    columns
}

/// The first column that does not end before x.
fn column_at(columns: &[Column], x: f32) -> usize {
    columns.partition_point(|column| column.right < x)
}

/// If it is not sure which columns a chunk stands in, all of the row is unknown.
fn row(level: Level, columns: &[Column], may_span: bool, size: f32) -> Row {
    let touched = |chunk: &Chunk| {
        column_at(columns, chunk.left)..columns.partition_point(|own| own.left <= chunk.right)
    };
    let mut spans = Vec::from_iter(level.chunks.iter().map(touched));
    let is_sure = (!may_span || widen(&level.chunks, &mut spans, columns, size).is_some())
        && spans.iter().all(|own| !own.is_empty())
        && spans.is_sorted_by(|one, next| one.end <= next.start);
    let mark = if is_sure { "" } else { UNKNOWN };
    let (mut fields, mut free) = (Vec::new(), 0);
    for (chunk, own) in level.chunks.into_iter().zip(spans) {
        let column = own.start.max(free);
        free = own.end.max(column + 1);
        fields.push(Field {
            text: [mark, &chunk.text].concat().into(),
            place: chunk.place,
            column: column as u32,
            span: (free - column) as u32,
        });
    }
    let width = columns.len().max(free) as u32;
    Row { fields, width }
}

/// Widens the span of each heading to the columns in whose middle it stands. Where several ranges
/// have the same middle, all headings grow together until they meet. One that stands at an edge
/// reaches from there to the next heading.
///
/// None if a heading stands neither in the middle of any columns nor at their edge.
fn widen(
    headings: &[Chunk],
    spans: &mut [Range<usize>],
    columns: &[Column],
    size: f32,
) -> Option<()> {
    let is_near = |one: f32, other: f32| (one - other).abs() < ALIGNED * size;
    // The columns between its neighbours.
    let room = |spans: &[Range<usize>], at: usize| {
        let start = spans[..at].last().map_or(0, |before| before.end);
        start..spans.get(at + 1).map_or(columns.len(), |next| next.start)
    };
    let mut ranges = Vec::new();
    for (at, (heading, own)) in headings.iter().zip(&*spans).enumerate() {
        for first in room(spans, at).start..=own.start.min(columns.len().checked_sub(1)?) {
            // A range that starts with this column, and has the heading in its middle, ends here.
            let right = heading.left + heading.right - columns[first].left;
            let last = column_at(columns, right - 2.0 * ALIGNED * size);
            let ends_here = |last: &Column| is_near(last.right / 2.0, right / 2.0);
            if columns.get(last).is_some_and(ends_here) && last >= first && last + 1 >= own.end {
                ranges.push((at, first..last + 1));
            }
        }
    }
    ranges.sort_by_key(|(_, range)| range.len());
    let mut is_centred = vec![false; headings.len()];
    for (at, range) in ranges {
        let room = room(spans, at);
        if room.start <= range.start && range.end <= room.end {
            (spans[at], is_centred[at]) = (range, true);
        }
    }
    for at in (0..headings.len()).filter(|&at| !is_centred[at]) {
        let (heading, room, own) = (&headings[at], room(spans, at), spans[at].clone());
        let under = columns.get(own.clone()).unwrap_or_default();
        spans[at] = if under
            .first()
            .is_some_and(|own| is_near(own.left, heading.left))
        {
            own.start..room.end
        } else if under
            .last()
            .is_some_and(|own| is_near(own.right, heading.right))
        {
            // The columns before the first method are those of the labels.
            let is_first_method = at == 0 && heading.text.len() <= "TSA".len();
            if is_first_method {
                own
            } else {
                room.start..own.end
            }
        } else if at > 0 && at + 1 == headings.len() && room.len() == spans[at - 1].len() {
            // TeX widens the last column if a note below the table is longer than its rows.
            room
        } else {
            return None;
        };
    }
    Some(())
}
