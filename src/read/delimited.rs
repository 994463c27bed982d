//! Splits CSV and TSV into fields.
//!
//! The `csv` crate reads on past an unclosed quote, and so would swallow rows without a word.

use smol_str::StrExt;

use super::columns::Column;
use super::table::{Field, Row, Source, Table};
use super::{Reading, headings, sections};
use crate::document::{SourceFile, Sources, Span};
use crate::{Error, Result};

const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

/// The delimiter that a `sep=` line declares, or else the one that makes a header of some line.
pub(super) fn delimiter(text: &str) -> Option<char> {
    let in_the_start = || {
        // A LaTeX comment is no header.
        let start = start(text, |line| !line.trim_start().starts_with('%'));
        DELIMITERS.into_iter().find(|&delimiter| {
            let table = table(&start, delimiter, &mut Reading::default());
            table.is_ok_and(|table| sections::has_header(&table))
        })
    };
    let between_m_and_e = |line: &str| {
        DELIMITERS.into_iter().find(|&delimiter| {
            let has = |column| {
                line.split(delimiter)
                    .any(|name| Column::named(name) == column)
            };
            line.contains(delimiter) && has(Column::M) && has(Column::E)
        })
    };
    let mut lines = text
        .lines()
        .filter(|line| !line.contains('\\') && !line.trim_start().starts_with('%'));
    (declared(text).or_else(in_the_start)).or_else(|| lines.find_map(between_m_and_e))
}

/// The first 64 KiB of a text, with the lines that are not kept left empty.
fn start(text: &str, keep: impl Fn(&str) -> bool) -> Sources {
    let end = (0..=1 << 16).rfind(|&end| text.is_char_boundary(end));
    let lines = text[..end.unwrap_or(0)].lines();
    let lines = lines.map(|line| if keep(line) { line } else { "" });
    Sources::of(&SourceFile::new("", Vec::from_iter(lines).join("\n")))
}

/// Whether the text starts as a sheet of numbers does.
pub(super) fn has_rows(text: &str) -> bool {
    let is_row = |line| DELIMITERS.iter().any(|&mark| looks_like_row(line, mark));
    text.lines().take(100).any(is_row)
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
    let start = start(text, |_| true);
    let incomplete = DELIMITERS.into_iter().find_map(|delimiter| {
        let table = table(&start, delimiter, &mut Reading::default()).ok()?;
        headings::incomplete(&table.rows).map(|(place, why)| (table.origin(place).line(), why))
    });
    Error::Unreadable(match incomplete {
        Some((line, why)) => format!("line {line}: {why}"),
        None => "the file has neither a LaTeX table nor a header with the columns m and e, \
                 separated by commas, semicolons or tabs"
            .into(),
    })
}

pub(super) fn table<'a>(
    sources: &'a Sources,
    delimiter: char,
    reading: &mut Reading,
) -> Result<Table<'a>> {
    let file = sources.origin(Span::default()).file;
    let text = file.text.as_str();
    let offset = |part: &str| part.as_ptr().addr() - text.as_ptr().addr();
    let mut rest = match declared(text) {
        Some(_) => &text[text.find('\n').unwrap_or(text.len())..],
        None => text,
    };
    let (mut rows, mut row) = (Vec::new(), Row::default());
    loop {
        let (content, after) = quoted_field(rest, delimiter)
            .unwrap_or_else(|| rest.split_at(rest.find([delimiter, '\n']).unwrap_or(rest.len())));
        let (inside, start) = (trimmed(content), offset(trimmed(content)));
        if !inside.is_empty() {
            reading.budget.add_field(content)?;
            row.fields.push(Field {
                text: inside.replace_smolstr("\"\"", "\""),
                place: Span::of(start..start + inside.len()),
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
            let why = "a quote that opens here takes in the rows below it";
            reading.unreadable(&file.origin(offset(content)..offset(content)), why);
        }

        let mut after = after.chars();
        let ending = after.next();
        rest = after.as_str();
        if ending != Some(delimiter) {
            row.fields.shrink_to_fit();
            rows.extend(Some(std::mem::take(&mut row)).filter(|row| !row.fields.is_empty()));
        }
        if ending.is_none() {
            return Ok(Table {
                name: None,
                sources,
                start: Span::default(),
                hints: Default::default(),
                altered: Default::default(),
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
