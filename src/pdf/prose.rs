//! Finds the running text among the lines, and its paragraphs.
//!
//! A paragraph goes on past a float, a footnote and the end of a column. Distances are in ems.

use super::lines::{LEADING, Line, is_below};
use super::text::{block, is_numeral};
use crate::document::{Document, Gap, Role};
use crate::text::is_among;

fn is_wordy(line: &Line) -> bool {
    let is_word = |word: &&str| word.chars().filter(|each| each.is_lowercase()).count() >= 3;
    line.text.split(' ').filter(is_word).count() >= 4
}

fn is_heading(line: &Line) -> bool {
    let (number, title) = line.text.split_once(' ').unwrap_or(("", &line.text));
    let is_letter =
        number.len() == 2 && number.starts_with(char::is_uppercase) && number.ends_with('.');
    let is_numbered = (is_letter || is_numeral(number.trim_end_matches('.')))
        && title.starts_with(char::is_uppercase);
    is_numbered && !title.ends_with(['.', ',', '-']) && title.split(' ').count() <= 8
        || is_among(
            "abstract references bibliography",
            &line.text.to_lowercase(),
        )
}

pub(super) fn set(lines: &[Line], is_taken: &[bool], document: &mut Document) {
    let (mut paragraph, mut has_abstract, mut has_named_equations) =
        (Vec::<&Line>::new(), false, false);
    // Whether something other than a float has stood under the paragraph's last line.
    let mut is_interrupted = false;
    for (at, line) in lines.iter().enumerate().filter(|(at, _)| !is_taken[*at]) {
        let near = lines[at.saturating_sub(30)..lines.len().min(at + 30)].iter();
        let column = near.filter(|other| {
            other.page == line.page
                && is_wordy(other)
                && (other.size / line.size - 1.0).abs() < 0.05
        });
        let column = Vec::from_iter(
            column.filter(|other| (other.left() - line.left()).abs() < 0.2 * line.size),
        );
        let last = paragraph.last().copied();
        let is_next = last.is_some_and(|last| is_below(last, line, 2.5));
        let follows_sentence = !is_next || last.is_some_and(|last| last.text.ends_with(['.', ':']));
        has_abstract |= line.text.to_lowercase().starts_with("abstract");
        if is_heading(line)
            && (follows_sentence || last.is_some_and(|last| !is_below(last, line, LEADING)))
        {
            document
                .parts
                .extend([block(Role::Paragraph, &std::mem::take(&mut paragraph))]);
            document.is_paper |= has_abstract;
            if is_among("references bibliography", &line.text.to_lowercase()) {
                // An appendix may follow, so only lines like those of its entries are passed over.
                return set_appendix(&lines[at + 1..], &is_taken[at + 1..], document);
            }
        } else if !is_wordy(line) && column.is_empty() {
            is_interrupted |= is_next;
            if line.text.contains(['=', '≈']) && !std::mem::replace(&mut has_named_equations, true)
            {
                let what = "displayed equations are not read from a PDF; give the LaTeX source to have them checked";
                document.notice(line.span(), what, Gap::Numbers);
            }
        } else if last
            .is_some_and(|last| line.size < 0.92 * last.size && !is_below(last, line, LEADING))
            && is_at_foot(lines, at)
        {
            document.parts.push(block(Role::Footnote, &[line]));
        } else {
            let is_broken = |last: &Line| {
                let is_indented = column.len() < 3 || line.text.starts_with('•');
                let is_other_font = (last.size / line.size - 1.0).abs() > 0.05;
                let starts_paragraph = is_next
                    && line.left() > last.left() + 0.5 * line.size
                    && last.text.ends_with(['.', ':']);
                is_other_font
                    || starts_paragraph
                    || is_interrupted && is_below(last, line, 12.0)
                    || last.text.ends_with(':') && (is_indented || !is_next)
            };
            if last.is_some_and(is_broken) {
                document
                    .parts
                    .push(block(Role::Paragraph, &std::mem::take(&mut paragraph)));
            }
            paragraph.push(line);
            is_interrupted = false;
        }
    }
    document.parts.push(block(Role::Paragraph, &paragraph));
}

/// Whether nothing larger stands below this line in its column.
fn is_at_foot(lines: &[Line], at: usize) -> bool {
    let below = (at + 1..lines.len())
        .take(30)
        .take_while(|&next| is_below(&lines[next - 1], &lines[next], 3.0));
    below
        .into_iter()
        .all(|next| lines[next].size < 1.05 * lines[at].size || !is_wordy(&lines[next]))
}

fn set_appendix(lines: &[Line], is_taken: &[bool], document: &mut Document) {
    let starts = |line: &Line| {
        line.text.to_lowercase().starts_with("appendi")
            || line.size > 1.15 * lines[0].size && is_wordy(line)
    };
    let Some(start) = lines.iter().position(starts) else {
        return;
    };
    let rest = lines[start..]
        .iter()
        .zip(&is_taken[start..])
        .filter(|(_, is_taken)| !**is_taken);
    document.parts.push(block(
        Role::Paragraph,
        &Vec::from_iter(rest.map(|(line, _)| line)),
    ));
}
