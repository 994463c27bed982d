//! Makes a document of CSV or TSV.
//!
//! The `csv` crate reads on past an unclosed quote, and so would swallow rows without a word.

use std::sync::Arc;

use smol_str::StrExt;

use super::columns::Column;
use super::numeral::is_number;
use super::table::{Row, Table};
use super::{Reading, captions, headings, sections};
use crate::document::{self, Budget, Document, Gap, Part, SourceFile, Span};
use crate::text::boundary;
use crate::{Error, Result};

const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];

/// The delimiter that a `sep=` line declares, or else the one that makes a header of some line.
pub(super) fn delimiter(text: &str) -> Option<char> {
    let is_comment = |line: &str| line.trim_start().starts_with('%');
    let in_the_start = || {
        let has_header = |table: &Table| {
            table
                .document
                .delimiter
                .filter(|_| sections::has_header(table))
        };
        try_the_start(text, is_comment, has_header)
    };
    let between_m_and_e = |line: &str| {
        DELIMITERS.into_iter().find(|&delimiter| {
            let columns = || line.split(delimiter).map(Column::named);
            let has = |column| columns().any(|own| own == column);
            line.contains(delimiter) && has(Column::M) && has(Column::E)
        })
    };
    let is_plain = |line: &&str| !line.contains('\\') && !is_comment(line);
    let further_down = || text.lines().filter(is_plain).find_map(between_m_and_e);
    declared(text).or_else(in_the_start).or_else(further_down)
}

/// Reads the first 64 KiB of a text by each delimiter in turn, until `find` finds something.
fn try_the_start<T>(
    text: &str,
    is_left_out: impl Fn(&str) -> bool,
    find: impl Fn(&Table) -> Option<T>,
) -> Option<T> {
    let end = boundary(text, 1 << 16);
    let kept = |line| if is_left_out(line) { "" } else { line };
    let start = SourceFile::new("", Vec::from_iter(text[..end].lines().map(kept)).join("\n"));
    DELIMITERS.into_iter().find_map(|delimiter| {
        let document = read(&start, delimiter, &mut Budget::default()).ok()?;
        find(&captions::tables(&document, &mut Reading::default())[0])
    })
}

/// Whether the text starts as a sheet of numbers does.
pub(super) fn has_rows(text: &str) -> bool {
    let is_row = |line| DELIMITERS.iter().any(|&mark| looks_like_row(line, mark));
    text.lines().take(100).any(is_row)
}

fn declared(text: &str) -> Option<char> {
    let line = text.lines().next()?.trim_matches([' ', '"']);
    let (key, rest) = line.split_at_checked(4)?;
    let delimiter = rest.chars().next()?;
    (key.eq_ignore_ascii_case("sep=") && !delimiter.is_alphanumeric()).then_some(delimiter)
}

/// The error for a file in which no header was found.
pub(super) fn no_header(text: &str) -> Error {
    const NONE: &str = "the file has neither a LaTeX table nor a header with the columns m and e, \
        separated by commas, semicolons or tabs";
    let incomplete = |table: &Table| {
        let (place, why) = headings::incomplete(&table.rows)?;
        Some(format!("line {}: {why}", table.origin(place).line()))
    };
    Error::Unreadable(try_the_start(text, |_| false, incomplete).unwrap_or(NONE.into()))
}

/// A document whose only part is the table.
pub(super) fn read(
    file: &Arc<SourceFile>,
    delimiter: char,
    budget: &mut Budget,
) -> Result<Document> {
    let (text, mut document) = (file.text.as_str(), Document::of(file));
    let bytes_of = |part: &str| {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        start..start + part.len()
    };
    let mut rest = match declared(text) {
        Some(_) => &text[text.find('\n').unwrap_or(text.len())..],
        None => text,
    };
    let (mut rows, mut row) = (Vec::new(), Row::default());
    loop {
        let (content, after) = quoted_field(rest, delimiter)
            .unwrap_or_else(|| rest.split_at(rest.find([delimiter, '\n']).unwrap_or(rest.len())));
        let inside = trimmed(content);
        if !inside.is_empty() {
            budget.add_field(content)?;
        }
        row.push(inside.replace_smolstr("\"\"", "\""), bytes_of(inside));
        let mut later_lines = content.lines().skip(1);
        if later_lines.any(|line| looks_like_row(line, delimiter)) {
            let why = "a quote that opens here takes in the rows below it";
            document.notice(Span::of(bytes_of(content)), why, Gap::Unreadable);
        }

        let mut after = after.chars();
        let ending = after.next();
        rest = after.as_str();
        if ending != Some(delimiter) {
            row.fields.shrink_to_fit();
            rows.extend(Some(std::mem::take(&mut row)).filter(|row| !row.fields.is_empty()));
        }
        if ending.is_none() {
            document
                .parts
                .push(Part::Table(document::Table::of(Span::default(), rows)));
            document.delimiter = Some(delimiter);
            return Ok(document);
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
    line.split(delimiter).filter(|text| is_number(text)).count() >= 2
}
