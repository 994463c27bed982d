//! What in LaTeX prints no words, and how a number or a sentence is known to start and end.

use super::piece::numeral;
use crate::read::Cursor;

pub(super) const UNPRINTED_ENVIRONMENTS: &str =
    "tikzpicture picture pspicture axis thebibliography";
pub(super) const HEADINGS: &str =
    "section subsection subsubsection paragraph chapter caption captionof title";
const ABBREVIATIONS: [&str; 9] = [
    "e.g", "i.e", " vs", " al", " cf", "Fig", "Eq", "Sec", "approx",
];
const LENGTHS: &str = "pt em ex mm cm in bp sp \\textwidth \\columnwidth \\linewidth \\hsize \
    \\baselineskip \\textheight";

/// Commands that print nothing of their own, by how many of their arguments print nothing either.
pub(super) const SILENT: [&str; 6] = [
    "emph textbf textit textsl textsc texttt textrm textsf textup textnormal text mbox underline \
     uline hl bf it em rm sc bfseries itshape small footnotesize normalsize centering noindent xspace \
     protect relax newline linebreak allowbreak nobreak quad num SI qty added footnote",
    "label ref eqref autoref cref Cref pageref cite citep citet citealp nocite index vspace hspace \
     color textcolor colorbox scalebox rotatebox includegraphics input include bibliography \
     bibliographystyle addbibresource pagestyle thispagestyle linespread setstretch tikzset \
     pgfplotsset sisetup captionsetup documentclass usepackage author date",
    "setlength addtolength setcounter addtocounter resizebox fontsize rule",
    "definecolor",
    "",
    "patchcmd",
];

/// The number that starts here. A hyphen is its sign only if nothing is joined to it from the left.
pub(super) fn number(before: &str, text: &str) -> Option<(String, usize)> {
    let is_joined = !before.is_empty() && !before.ends_with([' ', '\n', '\t', '~', '(', '{']);
    match text.strip_prefix(['-', '−']) {
        Some(rest) if !is_joined => numeral(rest)
            .map(|(number, length)| (format!("-{number}"), length + text.len() - rest.len())),
        _ if is_joined && text.starts_with('.') => None,
        _ => numeral(text),
    }
}

pub(super) fn take_length_unit(cursor: &mut Cursor) -> bool {
    let is_next = |unit: &&str| {
        let after = cursor.rest.strip_prefix(*unit);
        after.is_some_and(|after| !after.starts_with(char::is_alphabetic))
    };
    let unit = LENGTHS.split_whitespace().find(is_next);
    unit.map(|unit| cursor.advance(unit.len())).is_some()
}

pub(super) fn ends_sentence(before: &str, after: &str) -> bool {
    !after.starts_with(|next: char| next.is_alphanumeric() || next == ',')
        && !ABBREVIATIONS.iter().any(|short| before.ends_with(short))
}

pub(super) fn starts_with_blank_line(text: &str) -> bool {
    text.trim_start_matches([' ', '\t']).starts_with('\n')
}

/// Takes the rest of a BibTeX entry, such as `@article{…}`, if one starts here.
pub(super) fn skip_bibliography_entry(cursor: &mut Cursor) {
    let kind = cursor
        .rest
        .bytes()
        .take_while(u8::is_ascii_alphabetic)
        .count();
    if kind > 0 && cursor.rest[kind..].starts_with('{') {
        cursor.advance(kind);
        cursor.argument();
    }
}
