//! Joins lines into running text, with its mathematics and its references marked.

use super::formulas::{Atom, atoms, mark, spell, widen_mathematics};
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

pub(super) fn block<'a>(role: Role, lines: impl IntoIterator<Item = &'a Line>) -> Part {
    Part::Block(Block::new(role, text(&mut joined(lines))))
}

/// The atoms of some lines as if they were one, without the headings that run into them.
pub(super) fn joined<'a>(lines: impl IntoIterator<Item = &'a Line>) -> Vec<Atom> {
    let mut all = Vec::<Atom>::new();
    for line in lines {
        let mut own = atoms(&line.glyphs, line.y, line.size);
        // Such as "2) Results: The".
        if all.last().is_none_or(|last| last.is("."))
            && let [number, bracket, .., _] = &own[..]
            && number.is_digit()
            && bracket.is(")")
            && let Some(end) = own[..own.len() - 1].iter().position(|atom| atom.is(":"))
        {
            own.drain(..=end);
        }
        own[0].follows_gap = !all.last().is_some_and(|last| last.is("-–—"));
        own[0].is_gap_thin = false;
        all.append(&mut own);
    }
    if let Some(dash) = all.iter().position(|atom| atom.is("—"))
        && is_among("Abstract IndexTerms", &spell(&all[..dash]))
    {
        all.drain(..=dash);
    }
    all
}

pub(super) fn text(atoms: &mut [Atom]) -> Text {
    mark_citations(atoms);
    let mut keys = mark_references(atoms).into_iter();
    widen_mathematics(atoms);
    let mut text = Text::default();
    for (at, atom) in atoms.iter().enumerate() {
        let (kind, span, before) = (atom.kind, atom.span, atoms[..at].last());
        let goes_on = before.is_some_and(|before| before.kind == kind);
        if atom.follows_gap {
            let is_thousands =
                atom.is_gap_thin && atom.is_digit() && before.is_some_and(Atom::is_digit);
            let space = if is_thousands { "\u{2009}" } else { " " };
            let place = Span::of(span.start.saturating_sub(1) as usize..span.start as usize);
            text.push(
                if atom.is_joined { kind } else { Kind::Words },
                space,
                place,
            );
        }
        match kind {
            Kind::Reference if goes_on && !atom.follows_gap => {}
            Kind::Reference => text.push(kind, &keys.next().unwrap_or_default(), span),
            Kind::Mathematics if atom.is("{}%") => {
                text.push(kind, &["\\", &atom.text].concat(), span)
            }
            _ => text.push(kind, &atom.text, span),
        }
    }
    text
}

/// Marks such as `[3]` and `[5, 7]`. In an interval the comma is mathematics.
fn mark_citations(atoms: &mut [Atom]) {
    const LONGEST: usize = 30;
    let is_part = |atom: &&Atom| atom.kind == Kind::Words && atom.is("0123456789,–?");
    for start in 0..atoms.len() {
        let inside = atoms[start + 1..].iter().take(LONGEST);
        let end = start + 1 + inside.take_while(is_part).count();
        let opens = atoms[start].is("[") && atoms[start].follows_gap;
        if opens && atoms.get(end).is_some_and(|atom| atom.is("]")) {
            mark(&mut atoms[start..=end], Kind::Citation);
        }
    }
}

/// Marks the IV of "Table IV" and the like, and gives the key of each in turn.
fn mark_references(atoms: &mut [Atom]) -> Vec<String> {
    let (mut keys, mut kind) = (Vec::new(), None);
    let is_one_word = |one: &Atom, next: &Atom| !next.follows_gap && !one.is("–(") && !next.is("–");
    for word in atoms.chunk_by_mut(is_one_word) {
        let last = word.iter().rposition(|atom| !atom.is(".,:;)-"));
        let (core, marks) = word.split_at_mut(last.map_or(0, |last| last + 1));
        let (number, marks) = (spell(core), spell(marks));
        let whole = [number.as_str(), &marks].concat();
        // A range goes on after its dash.
        let mut goes_on = is_among("– (", &whole);
        if let Some(kind) = kind.filter(|_| is_numeral(&number)) {
            keys.push(format!("{kind} {number}"));
            mark(core, Kind::Reference);
            goes_on = marks.is_empty() || marks.ends_with('-');
        }
        kind = kind_named(&whole.replace('-', "")).or(kind.filter(|_| goes_on));
    }
    keys
}

pub(super) fn kind_named(word: &str) -> Option<&'static str> {
    let (kind, _) = REFERENCES.iter().find(|(_, words)| is_among(words, word))?;
    Some(kind)
}

/// Such as 12, IV, 3.2 or IV-B, or the ?? of a reference that LaTeX has not resolved.
pub(super) fn is_numeral(text: &str) -> bool {
    let first = text.split(['.', '-']).next().unwrap_or(text);
    let is_all = |signs: &str| first.chars().all(|each| signs.contains(each));
    text == "??" || !first.is_empty() && (is_all("0123456789") || is_all("IVX"))
}
