//! Finds the tables among the lines, and says which column each run of glyphs stands in.
//!
//! All distances are in ems.

use std::ops::Range;

use super::UNKNOWN;
use super::formulas::plain;
use super::glyphs::Glyph;
use super::lines::{LEVEL, Line, span_of};
use crate::Result;
use crate::document::{Budget, Field, MOST_COLUMNS, Row, Table};

/// The most distance between two rows, with a rule between them.
const ROW_GAP: f32 = 3.2;

/// The most lines of a header, and the most lines without numbers between two rows.
const MOST_OTHER_LINES: usize = 8;

/// How far a heading may be off the middle or the edge of its columns. A rule moves it by 0.03.
const ALIGNED: f32 = 0.08;

/// Whether it has two numbers that stand apart, and at least as many numbers as other things.
pub(super) fn is_row(line: &Line) -> bool {
    let is_number = |chunk: &&[Glyph]| {
        let mut digits = chunk
            .iter()
            .skip_while(|glyph| "({−-+.≈".contains(&*glyph.text));
        digits
            .next()
            .is_some_and(|glyph| glyph.text.starts_with(char::is_numeric))
            && digits
                .filter(|glyph| glyph.text.starts_with(char::is_alphabetic))
                .count()
                < 4
    };
    let numbers = line.chunks().filter(is_number).count();
    numbers >= 2 && 2 * numbers >= line.chunks().count()
}

/// The lines of the table that has its first row at `first`. None before `floor` is taken, and none
/// that is `is_taken`.
pub(super) fn extent(
    lines: &[Line],
    first: usize,
    floor: usize,
    is_taken: impl Fn(usize) -> bool,
) -> Range<usize> {
    let (size, page) = (lines[first].size, lines[first].page);
    let is_free = |&at: &usize| !is_taken(at) && lines[at].page == page;
    let (mut last, mut left, mut right) = (first, lines[first].left(), lines[first].right());
    loop {
        let (mut bottom, mut next) = (lines[last].y, None);
        for at in (last + 1..lines.len())
            .take(MOST_OTHER_LINES)
            .take_while(is_free)
        {
            let line = &lines[at];
            let is_beside = line.right() < left || line.left() > right;
            if is_hanging(lines, at) {
                continue;
            } else if !(-LEVEL..ROW_GAP).contains(&((bottom - line.y) / size))
                || is_beside && line.y < bottom - size
            {
                break;
            } else if is_row(line) {
                next = Some(at);
                break;
            }
            bottom = line.y;
        }
        let Some(next) = next else { break };
        (last, left, right) = (
            next,
            left.min(lines[next].left()),
            right.max(lines[next].right()),
        );
    }
    let second = lines[first]
        .chunks()
        .nth(1)
        .map_or(right, |chunk| chunk[0].x);
    let (mut start, mut top) = (first, lines[first].y);
    for at in (floor..first)
        .rev()
        .take(MOST_OTHER_LINES)
        .take_while(is_free)
    {
        let line = &lines[at];
        // A heading on its own stands over the columns of numbers, and prose starts further left.
        let is_heading = line.chunks().count() > 1 && !is_prose(line)
            || line.right() < right + size
                && (line.left() > (left + second) / 2.0
                    || line.left() > left - size && is_title(line, size));
        let is_label = line.y < top + LEVEL * size
            && line.y > lines[last].y - size
            && line.chunks().all(|chunk| chunk.len() < 40);
        if !(is_label || is_heading && (0.0..ROW_GAP).contains(&((line.y - top) / size))) {
            break;
        }
        (start, top) = (at, top.max(line.y));
    }
    start..last + 1
}

/// Whether it may be a row of one cell, and not the last line of a paragraph or a heading.
fn is_title(line: &Line, size: f32) -> bool {
    line.text.split(' ').count() <= 3
        && !line.text.ends_with(['.', ':'])
        && (line.size / size - 1.0).abs() < 0.05
}

/// In a loose line of prose, the gaps after its full stops may be as wide as those between cells.
fn is_prose(line: &Line) -> bool {
    line.text.split(' ').count() > 5 * line.chunks().count()
}

/// Whether a line lies below the one that is drawn after it, as a cell of several rows does.
fn is_hanging(lines: &[Line], at: usize) -> bool {
    let (own, next) = (&lines[at], lines.get(at + 1));
    next.is_some_and(|next| {
        next.page == own.page
            && (2.0 * LEVEL..30.0).contains(&((next.y - own.y) / own.size))
            && !is_row(own)
            && own.glyphs.len() < 40
    })
}

struct Chunk {
    field: Field,
    left: f32,
    right: f32,
}

/// The chunks on one baseline.
struct Level {
    y: f32,
    chunks: Vec<Chunk>,
    has_numbers: bool,
}

pub(super) fn table(lines: &[Line], budget: &mut Budget) -> Result<Table> {
    let (mut levels, mut hanging) = (Vec::<Level>::new(), Vec::new());
    let size = lines[lines.len() - 1].size;
    for (at, line) in lines.iter().enumerate() {
        let chunks = line
            .chunks()
            .take(MOST_COLUMNS as usize)
            .map(|glyphs| Chunk {
                field: Field {
                    text: plain(glyphs, line.y, line.size).into(),
                    place: span_of(glyphs),
                    column: 0,
                    span: 1,
                },
                left: glyphs[0].x,
                right: glyphs[glyphs.len() - 1].right(),
            });
        let chunks = Vec::from_iter(chunks.filter(|chunk| !chunk.field.text.is_empty()));
        chunks
            .iter()
            .try_for_each(|chunk| budget.add_field(&chunk.field.text))?;
        match levels.last_mut() {
            // It reaches as far down from its middle as up to its first row.
            _ if is_hanging(lines, at) => {
                hanging.push((line.y, lines[at + 1].y - line.y + 0.4 * size, chunks))
            }
            Some(level) if (level.y - line.y).abs() < LEVEL * size => {
                level.chunks.extend(chunks);
                level.has_numbers |= is_row(line);
            }
            _ => levels.push(Level {
                y: line.y,
                chunks,
                has_numbers: is_row(line),
            }),
        }
    }
    for (y, reach, chunks) in hanging {
        let first = levels.partition_point(|level| level.y > y + reach);
        for level in levels[first..]
            .iter_mut()
            .take_while(|level| level.y > y - reach)
        {
            level.chunks.extend(chunks.iter().map(|chunk| Chunk {
                field: chunk.field.clone(),
                ..*chunk
            }));
        }
    }
    levels.iter_mut().for_each(|level| {
        level
            .chunks
            .sort_by(|one, other| one.left.total_cmp(&other.left))
    });

    let first = levels
        .iter()
        .position(|level| level.has_numbers)
        .unwrap_or(0);
    let rows_of_numbers = || levels.iter().filter(|level| level.has_numbers);
    let mut columns = extents(rows_of_numbers());
    // The last row of the header may be wider than the numbers, unless it joins columns.
    if let Some(names) = levels[..first].last() {
        let wider = extents(rows_of_numbers().chain([names]));
        if columns
            .windows(2)
            .all(|pair| column_at(&wider, pair[0].0) < column_at(&wider, pair[1].0))
        {
            columns = wider;
        }
    }
    let rows = levels.into_iter().enumerate().map(|(at, level)| {
        let may_span = at + 1 < first || at < first && 2 * level.chunks.len() <= columns.len();
        row(level, &columns, may_span, size)
    });
    Ok(Table {
        start: lines[0].span(),
        rows: rows.filter(|row| !row.fields.is_empty()).collect(),
        ..Table::default()
    })
}

/// The stretches of the page's width that these rows cover, from the left.
fn extents<'a>(levels: impl Iterator<Item = &'a Level>) -> Vec<(f32, f32)> {
    let mut all = Vec::from_iter(
        levels
            .flat_map(|level| &level.chunks)
            .map(|chunk| (chunk.left, chunk.right)),
    );
    all.sort_by(|one, other| one.0.total_cmp(&other.0));
    all.dedup_by(|next, kept| {
        let overlaps = next.0 <= kept.1;
        kept.1 = if overlaps { kept.1.max(next.1) } else { kept.1 };
        overlaps
    });
    all
}

/// The first column that does not end before x.
fn column_at(columns: &[(f32, f32)], x: f32) -> usize {
    columns.partition_point(|column| column.1 < x)
}

/// If it is not sure which columns a chunk stands in, all of the row is unknown.
fn row(level: Level, columns: &[(f32, f32)], may_span: bool, size: f32) -> Row {
    let touched = |chunk: &Chunk| {
        column_at(columns, chunk.left)..columns.partition_point(|column| column.0 <= chunk.right)
    };
    let mut spans = Vec::from_iter(level.chunks.iter().map(touched));
    let (mut fields, mut free) = (Vec::new(), 0);
    let mut is_sure = !may_span || widen(&level.chunks, &mut spans, columns, size).is_some();
    for (chunk, own) in level.chunks.into_iter().zip(spans) {
        is_sure &= own.start >= free && !own.is_empty();
        let column = own.start.max(free);
        free = own.end.max(column + 1);
        fields.push(Field {
            column: column as u32,
            span: (free - column) as u32,
            ..chunk.field
        });
    }
    if !is_sure {
        fields
            .iter_mut()
            .for_each(|field| field.text = [UNKNOWN, &field.text].concat().into());
    }
    Row {
        fields,
        width: columns.len().max(free) as u32,
    }
}

/// Widens the span of each heading to the columns in whose middle it stands. Where several ranges
/// have the same middle, all headings grow together until they meet. One that stands at an edge
/// reaches from there to the next heading.
///
/// None if a heading stands neither in the middle of any columns nor at their edge.
fn widen(
    headings: &[Chunk],
    spans: &mut [Range<usize>],
    columns: &[(f32, f32)],
    size: f32,
) -> Option<()> {
    let is_near = |one: f32, other: f32| (one - other).abs() < ALIGNED * size;
    let room = |spans: &[Range<usize>], at: usize| {
        at.checked_sub(1).map_or(0, |before| spans[before].end)
            ..spans.get(at + 1).map_or(columns.len(), |next| next.start)
    };
    let mut ranges = Vec::new();
    for (at, (heading, own)) in headings.iter().zip(&*spans).enumerate() {
        for first in room(spans, at).start..=own.start.min(columns.len().checked_sub(1)?) {
            let right = heading.left + heading.right - columns[first].0;
            let last = column_at(columns, right - 2.0 * ALIGNED * size);
            let is_centred = columns
                .get(last)
                .is_some_and(|last| is_near(last.1 / 2.0, right / 2.0));
            ranges.extend(
                (is_centred && last >= first && last + 1 >= own.end)
                    .then_some((at, first..last + 1)),
            );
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
    for (at, heading) in headings
        .iter()
        .enumerate()
        .filter(|(at, _)| !is_centred[*at])
    {
        let (room, own) = (room(spans, at), spans[at].clone());
        let edges = columns
            .get(own.clone())
            .and_then(|own| Some((own.first()?.0, own.last()?.1)));
        spans[at] = match edges {
            Some((left, _)) if is_near(left, heading.left) => own.start..room.end,
            // The columns before the first method are those of the labels.
            Some((_, right))
                if is_near(right, heading.right) && at == 0 && heading.field.text.len() <= 3 =>
            {
                own
            }
            Some((_, right)) if is_near(right, heading.right) => room.start..own.end,
            // TeX widens the last column if a note below the table is longer than its rows.
            _ if at > 0 && at + 1 == headings.len() && room.len() == spans[at - 1].len() => room,
            _ => return None,
        };
    }
    Some(())
}
