//! Finds the running text among the lines, and its paragraphs.
//!
//! A paragraph goes on past a float, a footnote and the end of a column. Distances are in ems.

use std::mem::{replace, take};

use super::lines::{LEADING, Line, around};
use super::text::{block, is_numeral};
use crate::document::{Document, Gap, Role};
use crate::text::is_among;

/// The lines on each side of one that are searched for others of its column.
const NEAR: usize = 30;

/// The most distance from a line to the next of its column, to what follows a display, and between
/// the lines at the foot of a column.
const NEXT_LINE: f32 = 2.5;
const PAST_A_DISPLAY: f32 = 12.0;
const NEXT_FOOTNOTE: f32 = 3.0;

/// The least indent of a paragraph.
const INDENT: f32 = 0.5;

/// The size of a footnote is below this share of the text's, and that of a heading above this.
const FOOTNOTE_SIZE: f32 = 0.92;
const HEADING_SIZE: f32 = 1.15;

const REFERENCES: &str = "references bibliography";

pub(super) fn set(lines: &[Line], is_taken: &[bool], document: &mut Document) {
    let mut paragraph = Vec::<&Line>::new();
    let (mut has_abstract, mut has_named_equations) = (false, false);
    // Whether something other than a float has stood under the paragraph's last line.
    let mut is_interrupted = false;
    for (at, line) in lines.iter().enumerate().filter(|(at, _)| !is_taken[*at]) {
        let is_in_its_column =
            |own: &&Line| is_wordy(own) && own.has_size(line.size) && own.is_aligned_with(line);
        let in_its_column = around(lines, at..at, NEAR)
            .iter()
            .filter(is_in_its_column)
            .count();
        let last = paragraph.last().copied();
        let follows = |most| last.is_some_and(|last| line.is_below(last, most));
        let is_next = follows(NEXT_LINE);
        let follows_sentence = last.is_some_and(Line::ends_sentence);
        let words = line.text.to_lowercase();
        has_abstract |= words.starts_with("abstract");

        if is_heading(line) && (follows_sentence || !follows(LEADING)) {
            document
                .parts
                .push(block(Role::Paragraph, take(&mut paragraph)));
            document.is_paper |= has_abstract;
            if is_among(REFERENCES, &words) {
                paragraph = appendix(&lines[at + 1..], &is_taken[at + 1..]);
                break;
            }
        } else if !is_wordy(line) && in_its_column == 0 {
            is_interrupted |= is_next;
            if line.text.contains(['=', '≈']) && !replace(&mut has_named_equations, true) {
                let what = "displayed equations are not read from a PDF; give the LaTeX source to have them checked";
                document.notice(line.span(), what, Gap::Numbers);
            }
        } else if last.is_some_and(|last| line.size < FOOTNOTE_SIZE * last.size)
            && !follows(LEADING)
            && is_at_foot(&lines[at..])
        {
            document.parts.push(block(Role::Footnote, [line]));
        } else {
            let is_item = in_its_column < 3 || line.text.starts_with('•');
            let ends_here = |last: &Line| {
                let is_indented = line.left() > last.left() + INDENT * line.size;
                !last.has_size(line.size)
                    || is_next && is_indented && follows_sentence
                    || is_interrupted && follows(PAST_A_DISPLAY)
                    || last.text.ends_with(':') && (is_item || !is_next)
            };
            if last.is_some_and(ends_here) {
                document
                    .parts
                    .push(block(Role::Paragraph, take(&mut paragraph)));
            }
            paragraph.push(line);
            is_interrupted = false;
        }
    }
    document.parts.push(block(Role::Paragraph, paragraph));
}

/// Whether it has four words of three small letters each.
fn is_wordy(line: &Line) -> bool {
    let is_word = |word: &&str| word.matches(char::is_lowercase).count() >= 3;
    line.text.split(' ').filter(is_word).count() >= 4
}

/// Such as "IV. Results", "B. Method" or "References".
fn is_heading(line: &Line) -> bool {
    const MOST_WORDS: usize = 8;
    let (number, title) = line.text.split_once(' ').unwrap_or(("", &line.text));
    let is_letter = matches!(number.as_bytes(), [b'A'..=b'Z', b'.']);
    let is_title = title.starts_with(char::is_uppercase)
        && !title.ends_with(['.', ',', '-'])
        && title.split(' ').count() <= MOST_WORDS;
    let words = line.text.to_lowercase();
    is_title && (is_letter || is_numeral(number.trim_end_matches('.')))
        || words == "abstract"
        || is_among(REFERENCES, &words)
}

/// Whether no larger text stands below the first of these lines in its column.
fn is_at_foot(lines: &[Line]) -> bool {
    let is_larger = |own: &Line| own.size > lines[0].size && !own.has_size(lines[0].size);
    let pairs = lines.windows(2).take(NEAR);
    let mut below = pairs.take_while(|pair| pair[1].is_below(&pair[0], NEXT_FOOTNOTE));
    !below.any(|pair| is_larger(&pair[1]) && is_wordy(&pair[1]))
}

/// What follows the entries of the references, with which these lines start.
fn appendix<'a>(lines: &'a [Line], is_taken: &[bool]) -> Vec<&'a Line> {
    let starts = |line: &Line| {
        line.text.to_lowercase().starts_with("appendi")
            || line.size > HEADING_SIZE * lines[0].size && is_wordy(line)
    };
    let start = lines.iter().position(starts).unwrap_or(lines.len());
    let rest = (start..lines.len()).filter(|&at| !is_taken[at]);
    rest.map(|at| &lines[at]).collect()
}
