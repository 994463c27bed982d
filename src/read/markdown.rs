//! Finds the tables of a Markdown file: those whose cells are parted by `|`.

use std::ops::Range;

use super::hints::Hints;
use super::table::{Field, Row, Source, Table};
use super::{Reading, numeral};
use crate::document::{Budget, Sources, Span};
use crate::{Result, tex};

/// Whether the text has a row with a rule such as `|---|--:|` below it.
pub(super) fn has_table(text: &str) -> bool {
    let mut pairs = text.lines().zip(text.lines().skip(1));
    pairs.any(|(row, next)| is_rule(next) && row.contains('|'))
}

fn is_rule(line: &str) -> bool {
    line.chars().all(|sign| "|+-=: \t".contains(sign))
        && line.contains(['|', '+'])
        && line.contains(['-', '='])
}

/// The tables. Every other line that looks like a row is named.
pub(super) fn tables<'a>(sources: &'a Sources, reading: &mut Reading) -> Result<Vec<Table<'a>>> {
    let file = sources.origin(Span::default()).file;
    let lines = lines(&file.text);
    let in_table = |line: &Line| line.text.contains('|') || is_rule(line.text);
    let blocks = Vec::from_iter(lines.chunk_by(|one, next| in_table(one) == in_table(next)));
    let mut tables = Vec::new();
    for (index, block) in blocks.iter().enumerate() {
        if !block.iter().any(|line| is_rule(line.text)) {
            let runs = block.chunk_by(|one, next| looks_like_row(one) && looks_like_row(next));
            for first in runs.map(|run| &run[0]).filter(|line| looks_like_row(line)) {
                let what = "the rows that start here are in no table that can be read";
                reading.not_checked(&file.origin(first.start..first.start), what, true);
            }
            continue;
        }
        // A caption is the paragraph just above a table, or just below it.
        let before = index.checked_sub(1).map_or(&[][..], |index| blocks[index]);
        let after = blocks.get(index + 1).copied().unwrap_or_default();
        let after = after.iter().take_while(|line| !line.text.starts_with('#'));
        let rows = block.iter().filter(|line| !is_rule(line.text));
        let mut rows: Vec<Row> = rows
            .map(|line| row(line, &mut reading.budget))
            .collect::<Result<_>>()?;
        rows.retain(|row| !row.fields.is_empty());
        tables.push(Table {
            name: None,
            start: Span::of(block[0].start..block[0].start),
            source: Source::Markdown,
            sources,
            hints: paragraph(before.iter().rev()).and(paragraph(after)),
            altered: Default::default(),
            rows,
        });
    }
    Ok(tables)
}

struct Line<'a> {
    start: usize,
    text: &'a str,
}

/// The lines, without those of a comment that has them to itself.
fn lines(text: &str) -> Vec<Line<'_>> {
    let (mut lines, mut start) = (Vec::new(), 0);
    let last_closing = text.rfind("-->").unwrap_or(0);
    while start < text.len() {
        let rest = &text[start..];
        if rest.trim_start_matches(' ').starts_with("<!--") && start < last_closing {
            start += rest.find("-->").unwrap_or(0) + "-->".len();
        } else {
            let line = rest.split('\n').next().unwrap_or(rest);
            lines.push(Line { start, text: line });
            start += line.len() + 1;
        }
    }
    lines
}

fn paragraph<'a>(lines: impl Iterator<Item = &'a Line<'a>>) -> Hints {
    let is_blank = |line: &&Line| line.text.trim().is_empty() || line.text.starts_with("```");
    let lines = lines
        .skip_while(is_blank)
        .take_while(|line| !is_blank(line));
    lines
        .map(|line| Hints::of(&plain(line.text)))
        .fold(Hints::default(), Hints::and)
}

fn looks_like_row(line: &Line) -> bool {
    let parts = || {
        line.text
            .split([' ', '\t', ',', ';'])
            .filter(|part| !part.is_empty())
    };
    let numbers = parts().filter(|part| numeral::is_number(part)).count();
    let has_cells = ["|", " & ", "<td"]
        .iter()
        .any(|mark| line.text.contains(mark));
    numbers >= 3 && 2 * numbers > parts().count()
        || has_cells && line.text.contains(|each: char| each.is_ascii_digit())
}

fn row(line: &Line, budget: &mut Budget) -> Result<Row> {
    let text = line.text.trim_end();
    let inner = text.trim_start_matches([' ', '\t', '>']);
    let mut start = text.len() - inner.strip_prefix('|').unwrap_or(inner).len();
    let bars = text.match_indices('|').map(|(at, _)| at);
    let ends = bars
        .filter(|&at| !text[..at].ends_with('\\'))
        .chain([text.len()]);
    let mut row = Row::default();
    for end in ends {
        if end < start || start == text.len() {
            continue;
        }
        let cell = plain(&text[start..end]);
        if !cell.is_empty() {
            budget.add_field(&cell)?;
            let Range { start, end } = trimmed(text, start..end);
            row.fields.push(Field {
                text: cell.into(),
                place: Span::of(line.start + start..line.start + end),
                column: row.width,
                span: 1,
            });
        }
        row.width += 1;
        start = end + 1;
    }
    Ok(row)
}

fn trimmed(text: &str, range: Range<usize>) -> Range<usize> {
    let part = &text[range.clone()];
    let start = range.end - part.trim_start().len();
    start..start + part.trim().len()
}

/// What a cell prints. Markup that is not known stays, so that the cell is never misread.
fn plain(cell: &str) -> String {
    let mut text = cell.trim().to_owned();
    if !text.contains(['~', '$', '<', '*', '_', '`', '\\', '&']) {
        return text;
    }
    // A struck number is the old one.
    if let Some((front, rest)) = text.split_once("~~")
        && let Some((_, back)) = rest.split_once("~~")
    {
        text = [front, back].concat();
    }
    if text.matches('$').count().is_multiple_of(2) {
        let parts = text.split('$').enumerate();
        let printed = |(index, part): (usize, &str)| match index % 2 {
            0 => part.to_owned(),
            _ => tex::printed(part),
        };
        text = parts.map(printed).collect();
    }
    const MARKUP: [(&str, &str); 12] = [
        ("**", ""),
        ("`", ""),
        ("<b>", ""),
        ("</b>", ""),
        ("<br>", ", "),
        ("<sup>", "^{"),
        ("</sup>", "}"),
        ("&times;", "×"),
        ("&nbsp;", " "),
        ("\\_", "_"),
        ("\\#", "#"),
        ("\\%", "%"),
    ];
    for (markup, printed) in MARKUP {
        text = text.replace(markup, printed);
    }
    text.trim().trim_matches(['*', '_']).into()
}
