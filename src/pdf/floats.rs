//! Takes the captions and the tables out of the lines, and groups them into floats.
//!
//! Distances are in ems.

use std::ops::Range;

use super::extent::{extent, is_row};
use super::glyph::Glyph;
use super::lines::{LEADING, Line, around};
use super::load::spend;
use super::tables::table;
use super::text::{block, is_numeral, joined, kind_named, text};
use crate::Result;
use crate::document::{Block, Budget, Document, Gap, Part, Role};

/// The most lines from one part of a float to the next, and those before a table that may lead to it.
const REACH: usize = 3;
const LEAD: usize = 2;

/// The most distance from a table to a note under it, since text is set further off a float. One
/// that is called a note may be further off.
const TO_A_NOTE: f32 = 1.9;
const TO_A_NAMED_NOTE: f32 = 8.0;

/// Turned text this near to a table may belong to it.
const MARGIN: f32 = 4.0;

/// Says for each line whether it was taken.
pub(super) fn set(
    lines: &[Line],
    turned: &[Glyph],
    document: &mut Document,
    budget: &mut Budget,
) -> Result<Vec<bool>> {
    let (mut is_taken, mut parts) = (vec![false; lines.len()], Vec::new());
    for at in 0..lines.len() {
        if !is_taken[at]
            && let Some((caption, end)) = caption(lines, at)
        {
            is_taken[at..end].fill(true);
            parts.push((at..end, Part::Block(caption)));
        }
    }
    let mut floor = 0;
    while let Some(first) = (floor..lines.len()).find(|&at| !is_taken[at] && is_row(&lines[at])) {
        let own = extent(lines, first, floor, &is_taken);
        floor = own.end;
        if own.len() == 1 {
            // Such as a running head.
            continue;
        }
        let mut table = table(&lines[own.clone()], budget)?;
        let is_captioned = around(&is_taken, own.clone(), REACH).contains(&true);
        let is_mathematics = |line: &Line| line.text.contains(['=', '≈', '+', '\\']);
        table.may_be_mathematics =
            !is_captioned && around(lines, own.clone(), 1).iter().any(is_mathematics);
        spend(budget, turned.len())?;
        if has_turned_text(&lines[own.clone()], turned) {
            let what = "the table has turned text, which may change its meaning, so it is not read";
            document.notice(table.start, what, Gap::Numbers);
            (table.rows, table.may_be_mathematics) = (Vec::new(), true);
        }
        let is_note = |&at: &usize| {
            let is_within = |most| lines[at].is_below(&lines[at - 1], most);
            let is_named = at == floor && lines[at].text.starts_with("Note");
            !is_taken[at]
                && (is_named && is_within(TO_A_NAMED_NOTE) || is_captioned && is_within(TO_A_NOTE))
        };
        let notes = floor..floor + (floor..lines.len()).take_while(is_note).count();
        is_taken[own.start..notes.end].fill(true);
        parts.push((own, Part::Table(table)));
        if !notes.is_empty() {
            parts.push((notes.clone(), block(Role::Note, &lines[notes])));
        }
    }
    set_floats(lines, parts, document);
    Ok(is_taken)
}

/// Captions and tables that follow each other closely are one float. Each comes with its lines.
fn set_floats(lines: &[Line], mut parts: Vec<(Range<usize>, Part)>, document: &mut Document) {
    parts.sort_by_key(|(own, _)| own.start);
    let mut last = None;
    for (Range { start, end }, part) in parts {
        let is_near =
            |&last: &usize| start - last <= REACH && lines[last].page == lines[start].page;
        // What leads up to a table, or stands between it and its caption, may give its scale.
        let (role, before) = match last.filter(is_near) {
            Some(last) => (Role::Note, &lines[last + 1..start]),
            None => {
                document.parts.push(Part::Edge);
                (Role::Lead, &lines[start.saturating_sub(LEAD)..start])
            }
        };
        if matches!(part, Part::Table(_)) && !before.is_empty() {
            document.parts.push(block(role, before));
        }
        document.parts.push(part);
        last = Some(end - 1);
    }
    document.parts.push(Part::Edge);
}

fn has_turned_text(table: &[Line], turned: &[Glyph]) -> bool {
    let (first, last) = (&table[0], &table[table.len() - 1]);
    let left = table.iter().map(Line::left).fold(f32::MAX, f32::min);
    let right = table.iter().map(Line::right).fold(f32::MIN, f32::max);
    let margin = MARGIN * last.size;
    turned.iter().any(|glyph| {
        glyph.page == first.page
            && (left - margin..right + margin).contains(&glyph.x)
            && (last.y - last.size..first.y + margin).contains(&glyph.y)
    })
}

/// The caption that starts at this line, and the line after it.
fn caption(lines: &[Line], at: usize) -> Option<(Block, usize)> {
    let (line, mut words) = (&lines[at], lines[at].text.split(' '));
    let (kind, number) = (kind_named(words.next()?)?, words.next()?);
    let is_marked =
        number.ends_with([':', '.']) || words.next().is_none() || line.text.starts_with("TABLE");
    let number = number.trim_end_matches([':', '.']);
    // A sentence may end with "Table 2." at the start of a line.
    let leads_here =
        |above: &Line| line.is_below(above, LEADING) && above.text.ends_with(char::is_lowercase);
    let is_in_sentence = lines[..at].last().is_some_and(leads_here);
    if !matches!(kind, "table" | "figure") || !is_marked || !is_numeral(number) || is_in_sentence {
        return None;
    }
    let continues = |pair: &&[Line]| {
        let (upper, lower) = (&pair[0], &pair[1]);
        let is_centred_rest = !upper.text.ends_with('.') && lower.chunks().count() == 1;
        lower.is_below(upper, LEADING)
            && !is_row(lower)
            && (lower.is_aligned_with(upper) || is_centred_rest)
    };
    let end = at + 1 + lines[at..].windows(2).take_while(continues).count();
    let mut atoms = joined(&lines[at..end]);
    // Its name and its number are the first two words.
    let third_word = (0..atoms.len()).filter(|&at| atoms[at].follows_gap).nth(2);
    let caption = Block {
        role: Role::Caption((kind == "table").then(|| format!("Table {number}").into())),
        text: text(&mut atoms[third_word.unwrap_or(0)..]),
        labels: vec![format!("{kind} {number}")],
    };
    Some((caption, end))
}
