//! Tells what is raised or lowered in a run of glyphs, and which of them are mathematics.

use super::UNKNOWN;
use super::glyphs::Glyph;
use super::lines::{LEVEL, has_gap, span_of};
use crate::document::{Kind, Span, is_exponent};

const OPERATORS: &str = "=+−×·<>≤≥≈∈";

/// A glyph on the baseline, or all of a script.
pub(super) struct Atom {
    /// A script is in TeX, such as `^{−3}`.
    pub text: String,
    pub kind: Kind,
    pub span: Span,
    pub follows_gap: bool,
    /// Whether that gap is no wider than the one which sets off thousands.
    pub is_gap_thin: bool,
    /// Whether it belongs to the same formula as the atom before it.
    pub is_joined: bool,
}

impl Atom {
    pub fn is(&self, characters: &str) -> bool {
        self.text.chars().count() == 1 && characters.contains(&self.text)
    }

    pub fn is_digit(&self) -> bool {
        self.is("0123456789")
    }

    fn is_script(&self) -> bool {
        self.text.starts_with(['^', '_']) && self.text.len() > 1
    }
}

/// `y` and `size` are those of the line.
pub(super) fn atoms(glyphs: &[Glyph], y: f32, size: f32) -> Vec<Atom> {
    let is_level = |glyph: &Glyph| (glyph.y - y).abs() < LEVEL * size;
    let (mut atoms, mut last) = (Vec::new(), None::<&Glyph>);
    for run in glyphs.chunk_by(|one, next| !is_level(one) && !is_level(next)) {
        let gap = last.map_or(0.0, |last| (run[0].x - last.right()) / size);
        let text = match run {
            // Two glyphs in one place are an accent, or a sign of their own.
            _ if gap < -0.25 => None,
            [only] if is_level(only) => Some(only.text.to_string()),
            // In a gap before a script, a sign may have been drawn that is no glyph.
            _ if gap > 0.25 => None,
            _ => script(run, y, size),
        };
        let text = text.filter(|text| !text.contains(UNKNOWN));
        let is_mathematics = run[0].is_mathematical && run[0].text != "•"
            || !is_level(&run[0])
            || OPERATORS.contains(&*run[0].text);
        atoms.push(Atom {
            kind: match text {
                None => Kind::Unknown,
                Some(_) if is_mathematics => Kind::Mathematics,
                Some(_) => Kind::Words,
            },
            text: text.unwrap_or(UNKNOWN.into()),
            span: span_of(run),
            follows_gap: is_level(&run[0]) && last.is_some_and(|last| has_gap(last, &run[0])),
            is_gap_thin: gap < 0.19,
            is_joined: false,
        });
        last = run.last();
    }
    atoms
}

/// None unless the glyphs are smaller, stand to one side of the baseline, and follow each other.
fn script(glyphs: &[Glyph], y: f32, size: f32) -> Option<String> {
    let (own, is_raised) = (&glyphs[0], glyphs[0].y > y);
    let is_plain = |glyph: &Glyph| glyph.size < 0.9 * size && (glyph.y > y) == is_raised;
    let follows =
        |pair: &[Glyph]| (-0.25..0.6).contains(&((pair[1].x - pair[0].right()) / own.size));
    (glyphs.iter().all(is_plain) && glyphs.windows(2).all(follows)).then_some(())?;
    let inside = String::from_iter(
        atoms(glyphs, own.y, own.size)
            .into_iter()
            .map(|atom| atom.text),
    );
    Some(format!("{}{{{inside}}}", if is_raised { '^' } else { '_' }))
}

/// The text of a cell.
pub(super) fn plain(glyphs: &[Glyph], y: f32, size: f32) -> String {
    let mut text = String::new();
    for atom in atoms(glyphs, y, size) {
        let raised = atom
            .text
            .strip_prefix("^{")
            .and_then(|rest| rest.strip_suffix('}'));
        if raised.is_some_and(|raised| !is_exponent(&text, raised)) {
            continue;
        } else if atom.follows_gap {
            let are_two_numbers =
                !atom.is_gap_thin && atom.is_digit() && text.ends_with(char::is_numeric);
            text += if are_two_numbers { " | " } else { " " };
        }
        match atom.text.strip_prefix("_{") {
            Some(lowered) => text.extend(["_", lowered.trim_end_matches('}')]),
            None => text += &atom.text,
        }
    }
    text
}

/// Widens each stretch of mathematics over the digits and brackets that belong to it, which are
/// often in the font of the text.
pub(super) fn widen_mathematics(atoms: &mut [Atom]) {
    for at in 1..atoms.len() {
        // The name before a subscript, as in CRE_k.
        if atoms[at].is_script() && atoms[at].text.starts_with('_') {
            for before in (0..at).rev().take(8) {
                if atoms[before].kind != Kind::Words
                    || !atoms[before].text.starts_with(char::is_alphabetic)
                {
                    break;
                }
                atoms[before].kind = Kind::Mathematics;
                if atoms[before].follows_gap {
                    break;
                }
            }
        }
    }
    let fits = |atoms: &[Atom], at: usize| {
        let is_digit = |at: usize| atoms.get(at).is_some_and(Atom::is_digit);
        let is_in_number = atoms[at].is(".,")
            && at > 0
            && is_digit(at - 1)
            && is_digit(at + 1)
            && !atoms[at + 1].follows_gap;
        atoms[at].kind == Kind::Mathematics
            || atoms[at].kind == Kind::Words && (atoms[at].is("0123456789()[]{}") || is_in_number)
    };
    let mut start = 0;
    while start < atoms.len() {
        let is_joined = |&at: &usize| {
            let is_operator =
                |atom: &Atom| atom.is(OPERATORS) || atom.is(",.") && atom.kind == Kind::Mathematics;
            // A factor such as 16× may be followed by a bracket of the text.
            let is_factor = atoms[at - 1].is("×") && !atoms[at - 1].follows_gap;
            fits(atoms, at)
                && (!atoms[at].follows_gap
                    || !is_factor && (is_operator(&atoms[at - 1]) || is_operator(&atoms[at])))
        };
        let more = if fits(atoms, start) {
            (start + 1..atoms.len()).take_while(is_joined).count()
        } else {
            0
        };
        let run = &mut atoms[start..=start + more];
        if run.iter().any(|atom| atom.kind == Kind::Mathematics) {
            for (at, atom) in without_outer_brackets(run).iter_mut().enumerate() {
                (atom.kind, atom.is_joined) = (Kind::Mathematics, at > 0);
            }
        }
        start += more + 1;
    }
}

/// Round brackets that have no partner in it, or hold all of it, are those of the sentence.
fn without_outer_brackets(run: &mut [Atom]) -> &mut [Atom] {
    let (mut open, mut end) = (Vec::new(), run.len());
    for (at, atom) in run.iter().enumerate() {
        if atom.is("([") {
            open.push(at);
        } else if atom.is(")]") {
            match open.pop() {
                None => end = end.min(at),
                Some(0)
                    if at + 1 == run.len()
                        && run[0].is("(")
                        && !run.iter().any(|atom| atom.is(",")) =>
                {
                    return &mut run[1..at];
                }
                Some(_) => {}
            }
        }
    }
    let start = usize::from(open.first() == Some(&0)).min(end);
    &mut run[start..end]
}
