//! Finds which lines a table takes. Distances are in ems.

use std::ops::Range;

use super::glyph::{Glyph, LEVEL};
use super::lines::Line;

/// The most distance between two rows, with a rule between them.
const ROW_GAP: f32 = 3.2;

/// The most lines of a header, and the most lines without numbers between two rows.
const MOST_OTHER_LINES: usize = 8;

/// A cell that covers several rows has fewer glyphs than this, and hangs less far below the first.
const LONGEST_LABEL: usize = 40;
const TALLEST_CELL: f32 = 30.0;

/// Whether it has two numbers that stand apart, and at least as many numbers as other things.
pub(super) fn is_row(line: &Line) -> bool {
    const LONGEST_UNIT: usize = 3;
    let is_number = |chunk: &&[Glyph]| {
        let mut rest = chunk
            .iter()
            .skip_while(|own| "({−-+.≈".contains(&*own.text));
        rest.next().is_some_and(Glyph::is_digit)
            && rest.filter(|own| own.is_letter()).count() <= LONGEST_UNIT
    };
    let numbers = line.chunks().filter(is_number).count();
    numbers >= 2 && 2 * numbers >= line.chunks().count()
}

/// Whether a line lies below the one that is drawn after it, as a cell of several rows does.
pub(super) fn is_hanging(lines: &[Line], at: usize) -> bool {
    let [own, next, ..] = &lines[at..] else {
        return false;
    };
    next.page == own.page
        && (2.0 * LEVEL..TALLEST_CELL).contains(&((next.y - own.y) / own.size))
        && !is_row(own)
        && own.glyphs.len() < LONGEST_LABEL
}

/// The lines of the table that has its first row of numbers at `first`. It has none before `floor`,
/// and none that is taken.
pub(super) fn extent(
    lines: &[Line],
    first: usize,
    floor: usize,
    is_taken: &[bool],
) -> Range<usize> {
    let row = &lines[first];
    let is_free = |&at: &usize| !is_taken[at] && lines[at].page == row.page;
    let (mut left, mut right, size) = (row.left(), row.right(), row.size);

    // Downwards, as long as another row follows.
    let (mut last, mut bottom) = (first, row.y);
    for at in (first + 1..lines.len()).take_while(is_free) {
        let line = &lines[at];
        let is_beside = line.right() < left || line.left() > right;
        let is_next = (-LEVEL..ROW_GAP).contains(&((bottom - line.y) / size))
            && !(is_beside && line.y < bottom - size);
        if at > last + MOST_OTHER_LINES {
            break;
        } else if is_hanging(lines, at) {
            continue;
        } else if !is_next {
            break;
        } else if is_row(line) {
            (last, left, right) = (at, left.min(line.left()), right.max(line.right()));
        }
        bottom = line.y;
    }

    // Upwards, through its header.
    let second_column = row.chunks().nth(1).map_or(right, |chunk| chunk[0].x);
    let (mut start, mut top) = (first, row.y);
    let above = (floor..first).rev().take(MOST_OTHER_LINES);
    for line in above.take_while(is_free).map(|at| &lines[at]) {
        // A heading on its own stands over the columns of numbers, and prose starts further left.
        let is_over_numbers = line.left() > (left + second_column) / 2.0;
        let is_title = line.left() > left - size && may_be_title(line, size);
        let is_heading =
            has_cells(line) || line.right() < right + size && (is_over_numbers || is_title);
        let is_label = line.y < top + LEVEL * size
            && line.y > lines[last].y - size
            && line.chunks().all(|chunk| chunk.len() < LONGEST_LABEL);
        if !(is_label || is_heading && (0.0..ROW_GAP).contains(&((line.y - top) / size))) {
            break;
        }
        (start, top) = (start - 1, top.max(line.y));
    }
    start..last + 1
}

/// Whether it may be a row of one cell, and not the last line of a paragraph or a heading.
fn may_be_title(line: &Line, size: f32) -> bool {
    line.words() <= 3 && !line.ends_sentence() && line.has_size(size)
}

/// In a loose line of prose, the gaps after its full stops may be as wide as those between cells.
fn has_cells(line: &Line) -> bool {
    const MOST_WORDS_OF_A_CELL: usize = 5;
    let chunks = line.chunks().count();
    chunks > 1 && line.words() <= MOST_WORDS_OF_A_CELL * chunks
}
