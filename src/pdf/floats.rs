//! Takes the captions and the tables out of the lines, and groups them into floats.

use std::ops::Range;

use super::glyphs::Glyph;
use super::lines::{LEADING, Line, is_below};
use super::load::spend;
use super::tables;
use super::text::{block, is_numeral, joined, kind_named, text};
use crate::Result;
use crate::document::{Block, Budget, Document, Gap, Part, Role};
use crate::text::is_among;

/// Says for each line whether it was taken.
pub(super) fn set(
    lines: &[Line],
    turned: &[Glyph],
    document: &mut Document,
    budget: &mut Budget,
) -> Result<Vec<bool>> {
    let mut is_taken = vec![false; lines.len()];
    let mut floats = Vec::new();
    for at in 0..lines.len() {
        if let Some((caption, end)) = caption(lines, at).filter(|_| !is_taken[at]) {
            is_taken[at..end].fill(true);
            floats.push((at..end, Part::Block(caption)));
        }
    }
    let mut floor = 0;
    while let Some(first) =
        (floor..lines.len()).find(|&at| !is_taken[at] && tables::is_row(&lines[at]))
    {
        let own = tables::extent(lines, first, floor, |at| is_taken[at]);
        if own.len() == 1 {
            // Such as a running head.
            floor = own.end;
            continue;
        }
        let mut table = tables::table(&lines[own.clone()], budget)?;
        let is_captioned =
            is_taken[own.start.saturating_sub(3)..lines.len().min(own.end + 3)].contains(&true);
        table.may_be_mathematics = !is_captioned
            && lines[own.start.saturating_sub(1)..lines.len().min(own.end + 1)]
                .iter()
                .any(is_mathematics);
        spend(budget, turned.len())?;
        if has_turned_text(&lines[own.clone()], turned) {
            let what = "the table has turned text, which may change its meaning, so it is not read";
            document.notice(table.start, what, Gap::Numbers);
            (table.rows, table.may_be_mathematics) = (Vec::new(), true);
        }
        is_taken[own.clone()].fill(true);
        floor = own.end;
        // Text is set further off a float than this, so what is nearer is a note.
        let is_near = |&at: &usize| {
            let is_named_so = at == own.end
                && lines[at].text.starts_with("Note")
                && is_below(&lines[at - 1], &lines[at], 8.0);
            !is_taken[at]
                && (is_named_so || is_captioned && is_below(&lines[at - 1], &lines[at], 1.9))
        };
        let end = own.end + (own.end..lines.len()).take_while(is_near).count();
        is_taken[own.end..end].fill(true);
        floats.extend((end > own.end).then(|| {
            (
                own.end..end,
                block(Role::Note, &Vec::from_iter(&lines[own.end..end])),
            )
        }));
        floats.push((own, Part::Table(table)));
    }
    set_floats(lines, floats, document);
    document.parts.push(Part::Edge);
    Ok(is_taken)
}

/// Captions and tables that follow each other closely are one float.
fn set_floats(lines: &[Line], mut floats: Vec<(Range<usize>, Part)>, document: &mut Document) {
    floats.sort_by_key(|(own, _)| own.start);
    let mut last = None::<usize>;
    for (own, part) in floats {
        if !last
            .is_some_and(|last| own.start - last <= 3 && lines[last].page == lines[own.start].page)
        {
            document.parts.push(Part::Edge);
            last = None;
        }
        // What leads up to a table, or stands between it and its caption, may give its scale.
        let lead = last.map_or(own.start.saturating_sub(2), |last| last + 1)..own.start;
        if matches!(part, Part::Table(_)) && !lead.is_empty() {
            let role = if last.is_some() {
                Role::Note
            } else {
                Role::Lead
            };
            document
                .parts
                .push(block(role, &Vec::from_iter(&lines[lead])));
        }
        document.parts.push(part);
        last = Some(own.end - 1);
    }
}

fn has_turned_text(table: &[Line], turned: &[Glyph]) -> bool {
    let (first, last) = (&table[0], &table[table.len() - 1]);
    let (left, right) = table
        .iter()
        .fold((f32::MAX, f32::MIN), |(left, right), line| {
            (left.min(line.left()), right.max(line.right()))
        });
    let margin = 4.0 * last.size;
    turned.iter().any(|glyph| {
        glyph.page == first.page
            && (left - margin..right + margin).contains(&glyph.x)
            && (last.y - last.size..first.y + margin).contains(&glyph.y)
    })
}

fn is_mathematics(line: &Line) -> bool {
    line.text.contains(['=', '≈', '+', '\\'])
}

/// The caption that starts at this line, and the line after it.
fn caption(lines: &[Line], at: usize) -> Option<(Block, usize)> {
    let mut words = lines[at].text.split(' ');
    let (kind, number) = (kind_named(words.next()?)?, words.next()?);
    let is_marked = number.ends_with([':', '.'])
        || words.next().is_none()
        || lines[at].text.starts_with("TABLE");
    let number = number.trim_end_matches([':', '.']);
    // A sentence may end with "Table 2." at the start of a line.
    let goes_on = at > 0
        && is_below(&lines[at - 1], &lines[at], LEADING)
        && lines[at - 1].text.ends_with(char::is_lowercase);
    (is_among("table figure", kind) && is_marked && is_numeral(number) && !goes_on).then_some(())?;
    let continues = |&next: &usize| {
        let (upper, lower) = (&lines[next - 1], &lines[next]);
        let is_aligned = (upper.left() - lower.left()).abs() < 0.2 * upper.size;
        is_below(upper, lower, LEADING)
            && !tables::is_row(lower)
            && (is_aligned || !upper.text.ends_with('.') && lower.chunks().count() == 1)
    };
    let end = at + 1 + (at + 1..lines.len()).take_while(continues).count();
    let mut all = joined(&Vec::from_iter(&lines[at..end]));
    let words = all.iter().enumerate().filter(|(_, atom)| atom.follows_gap);
    let start = words.map(|(at, _)| at).nth(2).unwrap_or(0);
    let caption = Block {
        role: Role::Caption((kind == "table").then(|| format!("Table {number}").into())),
        text: text(&mut all[start..]),
        labels: vec![format!("{kind} {number}")],
    };
    Some((caption, end))
}
