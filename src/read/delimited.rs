//! Splits CSV and TSV into fields.
//!
//! The `csv` crate reads on past an unclosed quote, and so would swallow rows without a word.

use super::Reading;
use super::columns::{self, Column};
use super::table::{Field, FieldCount, Row, Source, Table};
use crate::{Error, Result};

const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];

/// The delimiter that a `sep=` line declares, or else the one between `m` and `e` in the header.
pub(super) fn delimiter(text: &str) -> Option<char> {
    declared(text).or_else(|| {
        // A LaTeX comment is no header.
        let mut lines = text
            .lines()
            .filter(|line| !line.trim_start().starts_with('%'));
        lines.find_map(|line| {
            DELIMITERS.into_iter().find(|&delimiter| {
                let has = |column| {
                    line.split(delimiter)
                        .any(|name| Column::named(name) == column)
                };
                line.contains(delimiter) && has(Column::M) && has(Column::E)
            })
        })
    })
}

fn declared(text: &str) -> Option<char> {
    let line = text.lines().next()?.trim_matches([' ', '"']);
    let (key, rest) = line.split_at_checked(4)?;
    let delimiter = rest
        .chars()
        .next()
        .filter(|_| key.eq_ignore_ascii_case("sep="))?;
    (!delimiter.is_alphanumeric()).then_some(delimiter)
}

/// The error for a file in which no header was found.
pub(super) fn no_header(text: &str) -> Error {
    const SEARCHED_BYTES: usize = 1 << 16;
    let end = (0..=SEARCHED_BYTES).rfind(|&end| text.is_char_boundary(end));
    let start = &text[..end.unwrap_or(0)];
    let incomplete = DELIMITERS.into_iter().find_map(|delimiter| {
        let table = table(start, delimiter, &mut Reading::default()).ok()?;
        columns::incomplete_header(&table.rows)
    });
    Error::Unreadable(match incomplete {
        Some((line, why)) => format!("line {line}: {why}"),
        None => "the file has neither a LaTeX table nor a header with the columns m and e, \
                 separated by commas, semicolons or tabs"
            .into(),
    })
}

pub(super) fn table(text: &str, delimiter: char, reading: &mut Reading) -> Result<Table> {
    let (mut rest, mut line) = match declared(text) {
        Some(_) => (text.split_once('\n').map_or("", |(_, rest)| rest), 2),
        None => (text, 1),
    };
    let (mut rows, mut row, mut count) = (Vec::new(), Row::default(), FieldCount::default());
    loop {
        let (content, after) = quoted_field(rest, delimiter)
            .unwrap_or_else(|| rest.split_at(rest.find([delimiter, '\n']).unwrap_or(rest.len())));
        if !trimmed(content).is_empty() {
            count.add(content)?;
            row.fields.push(Field {
                text: trimmed(content).replace("\"\"", "\"").into(),
                line,
                column: row.width,
                span: 1,
            });
        }
        row.width += 1;
        if content
            .lines()
            .skip(1)
            .any(|inner| looks_like_row(inner, delimiter))
        {
            reading.unreadable(
                None,
                line,
                "a quote that opens here takes in the rows below it",
            );
        }
        line += content.matches('\n').count() as u32;

        let mut after = after.chars();
        let ending = after.next();
        rest = after.as_str();
        if ending != Some(delimiter) {
            row.fields.shrink_to_fit();
            rows.extend(Some(std::mem::take(&mut row)).filter(|row| !row.fields.is_empty()));
            line += 1;
        }
        if ending.is_none() {
            return Ok(Table {
                name: None,
                line: 1,
                source: Source::Delimited(delimiter),
                rows,
            });
        }
    }
}

/// The inside of a well-formed quoted field, and the text from its delimiter on.
fn quoted_field(text: &str, delimiter: char) -> Option<(&str, &str)> {
    let is_padding = |each: char| each.is_whitespace() && each != delimiter && each != '\n';
    let text = text.trim_start_matches(is_padding);
    // ="8" is how some programs keep a spreadsheet from reformatting a cell.
    let inside = text.strip_prefix('=').unwrap_or(text).strip_prefix('"')?;
    let mut end = inside.find('"')?;
    while inside[end + 1..].starts_with('"') {
        end += 2 + inside[end + 2..].find('"')?;
    }
    let after = inside[end + 1..].trim_start_matches(is_padding);
    (after.is_empty() || after.starts_with([delimiter, '\n'])).then_some((&inside[..end], after))
}

/// Without spaces, invisible marks, or the apostrophe that makes a spreadsheet's cell text.
fn trimmed(text: &str) -> &str {
    let is_blank =
        |each: char| each.is_whitespace() || "\u{feff}\u{200b}\u{200e}\u{200f}".contains(each);
    text.trim_matches(is_blank).trim_start_matches('\'')
}

fn looks_like_row(line: &str, delimiter: char) -> bool {
    let numbers = line
        .split(delimiter)
        .filter(|text| super::numeral::is_number(text));
    numbers.count() >= 2
}
