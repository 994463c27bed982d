//! Joins lines into running text, with its mathematics and its references marked.

use super::formulas::{Atom, atoms, widen_mathematics};
use super::lines::Line;
use crate::document::{Block, Kind, Part, Role, Span, Text};
use crate::text::is_among;

/// The words before a reference, each with the kind of part that it names.
const REFERENCES: [(&str, &str); 4] = [
    ("table", "Table Tables TABLE"),
    ("figure", "Figure Figures Fig. Figs."),
    ("section", "Section Sections Sec."),
    ("equation", "Equation Equations Eq. Eqs."),
];

pub(super) fn block(role: Role, lines: &[&Line]) -> Part {
    Part::Block(Block {
        role,
        text: text(&mut joined(lines)),
        labels: Vec::new(),
    })
}

/// The atoms of some lines, as if they were one.
pub(super) fn joined(lines: &[&Line]) -> Vec<Atom> {
    let mut all = Vec::<Atom>::new();
    for line in lines {
        let mut own = atoms(&line.glyphs, line.y, line.size);
        // A heading that runs into its paragraph, such as "2) Results: The".
        let is_run_in = own.len() > 2
            && own[0].is_digit()
            && own[1].is(")")
            && all.last().is_none_or(|last| last.is("."));
        if let Some(end) = own
            .iter()
            .position(|atom| atom.is(":"))
            .filter(|&end| is_run_in && end + 1 < own.len())
        {
            own.drain(..=end);
        }
        own[0].follows_gap = !all.last().is_some_and(|last| last.is("-–—"));
        own[0].is_gap_thin = false;
        all.append(&mut own);
    }
    // The name of a part that runs into its text.
    let opening = String::from_iter(all.iter().take(12).map(|atom| atom.text.as_str()));
    if opening.starts_with("Abstract—") || opening.starts_with("IndexTerms—") {
        all.drain(..=all.iter().position(|atom| atom.is("—")).unwrap_or(0));
    }
    all
}

pub(super) fn text(atoms: &mut [Atom]) -> Text {
    mark_citations(atoms);
    let keys = mark_references(atoms);
    widen_mathematics(atoms);
    let (mut text, mut keys) = (Text::default(), keys.into_iter());
    for (at, atom) in atoms.iter().enumerate() {
        let before = at.checked_sub(1).map(|at| &atoms[at]);
        let goes_on = before.is_some_and(|before| before.kind == atom.kind);
        if atom.follows_gap {
            let is_within = goes_on && atom.kind == Kind::Mathematics && atom.is_joined;
            let is_thousands =
                atom.is_gap_thin && atom.is_digit() && before.is_some_and(Atom::is_digit);
            let gap =
                Span::of(atom.span.start.saturating_sub(1) as usize..atom.span.start as usize);
            text.push(
                if is_within {
                    Kind::Mathematics
                } else {
                    Kind::Words
                },
                if is_thousands { "\u{2009}" } else { " " },
                gap,
            );
        }
        match atom.kind {
            Kind::Reference if goes_on && !atom.follows_gap => {}
            Kind::Reference => text.push(atom.kind, &keys.next().unwrap_or_default(), atom.span),
            Kind::Mathematics if atom.is("{}%") => {
                text.push(atom.kind, &["\\", &atom.text].concat(), atom.span)
            }
            _ => text.push(atom.kind, &atom.text, atom.span),
        }
    }
    text
}

/// Marks such as `[3]` and `[5, 7]`. In an interval the comma is mathematics.
fn mark_citations(atoms: &mut [Atom]) {
    for start in (0..atoms.len()).rev() {
        let is_part = |atom: &&Atom| atom.kind == Kind::Words && atom.is("0123456789,–?");
        let end = start
            + 1
            + atoms[start + 1..]
                .iter()
                .take(30)
                .take_while(is_part)
                .count();
        if atoms[start].is("[")
            && atoms[start].follows_gap
            && atoms.get(end).is_some_and(|atom| atom.is("]"))
        {
            atoms[start..=end]
                .iter_mut()
                .for_each(|atom| atom.kind = Kind::Citation);
        }
    }
}

/// Marks the IV of "Table IV" and the like, and gives the key of each in turn.
fn mark_references(atoms: &mut [Atom]) -> Vec<String> {
    let (mut keys, mut kind) = (Vec::new(), None);
    for word in atoms.chunk_by_mut(|one, next| !next.follows_gap && !one.is("–(") && !next.is("–"))
    {
        let spell = |word: &[Atom]| String::from_iter(word.iter().map(|atom| atom.text.as_str()));
        let length = word.len()
            - word
                .iter()
                .rev()
                .take_while(|atom| atom.is(".,:;)-"))
                .count();
        let (whole, core) = (spell(word), spell(&word[..length]));
        if let Some(kind) = kind.filter(|_| is_numeral(&core)) {
            keys.push(format!("{kind} {core}"));
            word[..length]
                .iter_mut()
                .for_each(|atom| atom.kind = Kind::Reference);
        }
        // A range goes on after its dash.
        let goes_on = is_among("– (", &whole)
            || word[0].kind == Kind::Reference && (whole.ends_with('-') || length == word.len());
        let is_open = !(word[0].kind == Kind::Reference && whole.ends_with(['.', ',']));
        kind = kind_named(&whole.replace('-', "")).or(kind.filter(|_| goes_on && is_open));
    }
    keys
}

pub(super) fn kind_named(word: &str) -> Option<&'static str> {
    REFERENCES
        .iter()
        .find(|(_, words)| is_among(words, word))
        .map(|(kind, _)| *kind)
}

/// Such as 12, IV, 3.2 or IV-B.
pub(super) fn is_numeral(text: &str) -> bool {
    if text == "??" {
        // LaTeX prints this for a reference that it has not resolved.
        return true;
    }
    let first = text.split(['.', '-']).next().unwrap_or(text);
    !first.is_empty()
        && (first.chars().all(|each| each.is_ascii_digit())
            || first.chars().all(|each| "IVX".contains(each)))
}
