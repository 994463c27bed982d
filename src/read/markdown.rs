//! Makes a document of the tables of a Markdown file: those whose cells are parted by `|`.

use std::sync::Arc;

use super::hints::has_any;
use super::numeral::{is_measurement, is_number};
use crate::document::{
    Block, Budget, Document, Gap, Kind, Part, Role, Row, SourceFile, Span, Table, Text,
};
use crate::text::has_digit;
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

/// Every other line that looks like a row is named.
pub(super) fn read(file: &Arc<SourceFile>, budget: &mut Budget) -> Result<Document> {
    let (lines, mut document) = (lines(&file.text), Document::of(file));
    let in_table = |line: &Line| line.text.contains('|') || is_rule(line.text);
    let blocks = Vec::from_iter(lines.chunk_by(|one, next| in_table(one) == in_table(next)));
    for (index, block) in blocks.iter().enumerate() {
        if !block.iter().any(|line| is_rule(line.text)) {
            let runs = block.chunk_by(|one, next| looks_like_row(one) && looks_like_row(next));
            for first in runs.map(|run| &run[0]).filter(|line| looks_like_row(line)) {
                let what = "the rows that start here are in no table that can be read";
                document.notice(first.span(), what, Gap::Numbers);
            }
            for line in block
                .iter()
                .filter(|line| states_an_error(line) && !looks_like_row(line))
            {
                let what = "the sentences of Markdown are not read, and this one has a figure";
                document.notice(line.span(), what, Gap::Numbers);
            }
            continue;
        }
        let mut rows = Vec::new();
        for line in block.iter().filter(|line| !is_rule(line.text)) {
            rows.extend(Some(row(line, budget)?).filter(|row| !row.fields.is_empty()));
        }
        // A caption is the paragraph just above a table, or just below it.
        let before = index.checked_sub(1).map_or(&[][..], |index| blocks[index]);
        let after = blocks.get(index + 1).copied().unwrap_or_default();
        let after = after.iter().take_while(|line| !line.text.starts_with('#'));
        document
            .parts
            .push(Part::Table(Table::of(block[0].span(), rows)));
        document.parts.extend(paragraph(before.iter().rev()));
        document.parts.extend(paragraph(after));
        let heading = before.iter().rfind(|line| line.text.starts_with('#'));
        document.parts.extend(paragraph(heading.into_iter()));
        document.parts.push(Part::Edge);
    }
    Ok(document)
}

struct Line<'a> {
    start: usize,
    text: &'a str,
}

impl Line<'_> {
    fn span(&self) -> Span {
        Span::of(self.start..self.start + self.text.len())
    }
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

/// The first paragraph of these lines, if they have one.
fn paragraph<'a>(lines: impl Iterator<Item = &'a Line<'a>>) -> Option<Part> {
    let is_blank = |line: &&Line| line.text.trim().is_empty() || line.text.starts_with("```");
    let (lines, mut text) = (lines.skip_while(is_blank), Text::default());
    for line in lines.take_while(|line| !is_blank(line)) {
        // The mark keeps the end of one line from bearing on the start of the next.
        text.push(Kind::Words, &(plain(line.text) + ";"), Span::default());
    }
    (!text.is_empty()).then(|| Part::Block(Block::new(Role::Beside, text)))
}

fn looks_like_row(line: &Line) -> bool {
    let parts = line.text.split([' ', '\t', ',', ';']);
    let parts = parts.filter(|part| !part.is_empty());
    let numbers = parts.clone().filter(|part| is_number(part)).count();
    let has_cells = ["|", " & ", "<td"].map(|mark| line.text.contains(mark));
    numbers >= 3 && 2 * numbers > parts.count() || has_cells.contains(&true) && has_digit(line.text)
}

fn states_an_error(line: &Line) -> bool {
    let words = line.text.split([' ', '(', ')', '=', '$', '*']);
    let mut words = words.map(|word| word.trim_end_matches(['.', ',', ';']));
    has_any(line.text, "mre mres error errors") && words.any(is_measurement)
}

fn row(line: &Line, budget: &mut Budget) -> Result<Row> {
    let text = line.text.trim_end();
    let inner = text.trim_start_matches([' ', '\t', '>']);
    let mut start = text.len() - inner.strip_prefix('|').unwrap_or(inner).len();
    let bars = text.match_indices('|').map(|(at, _)| at);
    let bars = bars.filter(|&at| !text[..at].ends_with('\\'));
    let mut row = Row::default();
    for end in bars.chain([text.len()]) {
        if end < start || start == text.len() {
            continue;
        }
        let (typed, cell) = (&text[start..end], plain(&text[start..end]));
        if !cell.is_empty() {
            budget.add_field(&cell)?;
        }
        let first = line.start + end - typed.trim_start().len();
        row.push(cell.into(), first..first + typed.trim().len());
        start = end + 1;
    }
    Ok(row)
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
