//! Tells what is raised or lowered in a run of glyphs, and which of them are mathematics.

use super::UNKNOWN;
use super::glyph::Glyph;
use super::lines::{SCRIPT_SIZE, has_gap, span_of};
use crate::document::{Kind, Span, is_exponent};
use crate::text::between;

const OPERATORS: &str = "=+−×·<>≤≥≈∈";

/// In ems. A gap below this sets off thousands.
const THIN: f32 = 0.19;

/// No kerning is as wide as this, and no gap within a script as wide as this.
const KERNING: f32 = 0.25;
const SCRIPT_GAP: f32 = 0.6;

/// The digits of an exponent touch. TeX leaves 0.07 before the mark of a footnote that follows one.
const DIGIT_GAP: f32 = 0.04;

/// The most letters of a name before a subscript.
const LONGEST_NAME: usize = 8;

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

    fn is_subscript(&self) -> bool {
        self.text.starts_with("_{")
    }

    fn is_operator(&self) -> bool {
        self.is(OPERATORS) || self.is(",.") && self.kind == Kind::Mathematics
    }

    pub fn is_digit(&self) -> bool {
        self.is("0123456789")
    }
}

/// `y` and `size` are those of the line.
pub(super) fn atoms(glyphs: &[Glyph], y: f32, size: f32) -> Vec<Atom> {
    let is_level = |glyph: &Glyph| glyph.is_level(y, size);
    let (mut atoms, mut last) = (Vec::new(), None::<&Glyph>);
    for run in glyphs.chunk_by(|one, next| !is_level(one) && !is_level(next)) {
        let gap = last.map_or(0.0, |last| (run[0].x - last.right()) / size);
        let text = match run {
            // Two glyphs in one place are an accent, or a sign of their own.
            _ if gap < -KERNING => None,
            [only] if is_level(only) => Some(only.text.to_string()),
            // In a gap before a script, a sign may have been drawn that is no glyph.
            _ if gap > KERNING => None,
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
            is_gap_thin: gap < THIN,
            is_joined: false,
        });
        last = run.last();
    }
    atoms
}

/// None unless the glyphs are smaller, stand to one side of the baseline, and follow each other.
fn script(glyphs: &[Glyph], y: f32, size: f32) -> Option<String> {
    let (first, is_raised) = (&glyphs[0], glyphs[0].y > y);
    let is_plain = |glyph: &Glyph| glyph.size < SCRIPT_SIZE * size && (glyph.y > y) == is_raised;
    let follows = |pair: &[Glyph]| {
        let most = match pair.iter().all(Glyph::is_digit) {
            true => DIGIT_GAP,
            false => SCRIPT_GAP,
        };
        (-KERNING..most).contains(&((pair[1].x - pair[0].right()) / first.size))
    };
    if !glyphs.iter().all(is_plain) || !glyphs.windows(2).all(follows) {
        return None;
    }
    let inside = spell(&atoms(glyphs, first.y, first.size));
    Some(format!("{}{{{inside}}}", if is_raised { '^' } else { '_' }))
}

pub(super) fn spell(atoms: &[Atom]) -> String {
    atoms.iter().map(|atom| atom.text.as_str()).collect()
}

pub(super) fn mark(atoms: &mut [Atom], kind: Kind) {
    atoms.iter_mut().for_each(|atom| atom.kind = kind);
}

/// The text of a cell.
pub(super) fn plain(glyphs: &[Glyph], y: f32, size: f32) -> String {
    let mut text = String::new();
    for atom in atoms(glyphs, y, size) {
        if between(&atom.text, "^{", "}").is_some_and(|raised| !is_exponent(&text, raised)) {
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
    for at in 0..atoms.len() {
        if atoms[at].is_subscript() {
            mark_name(&mut atoms[..at]);
        }
    }
    let mut start = 0;
    while start < atoms.len() {
        let is_joined = |&at: &usize| {
            let (before, own) = (&atoms[at - 1], &atoms[at]);
            // A factor such as 16× may be followed by a bracket of the text.
            let is_factor = before.is("×") && !before.follows_gap;
            let is_operation = !is_factor && (before.is_operator() || own.is_operator());
            may_be_mathematics(atoms, at - 1)
                && may_be_mathematics(atoms, at)
                && (!own.follows_gap || is_operation)
        };
        let end = start + 1 + (start + 1..atoms.len()).take_while(is_joined).count();
        let run = &mut atoms[start..end];
        if run.iter().any(|atom| atom.kind == Kind::Mathematics) {
            for (at, atom) in without_outer_brackets(run).iter_mut().enumerate() {
                (atom.kind, atom.is_joined) = (Kind::Mathematics, at > 0);
            }
        }
        start = end;
    }
}

/// Marks the letters with which these end, as those before the subscript of CRE_k.
fn mark_name(atoms: &mut [Atom]) {
    let is_letter =
        |own: &&mut Atom| own.kind == Kind::Words && own.text.starts_with(char::is_alphabetic);
    let last_first = atoms.iter_mut().rev().take(LONGEST_NAME);
    for letter in last_first.take_while(is_letter) {
        letter.kind = Kind::Mathematics;
        if letter.follows_gap {
            break;
        }
    }
}

fn may_be_mathematics(atoms: &[Atom], at: usize) -> bool {
    let is_in_number = match &atoms[at.saturating_sub(1)..] {
        [before, mark, after, ..] if at > 0 => {
            before.is_digit() && mark.is(".,") && after.is_digit() && !after.follows_gap
        }
        _ => false,
    };
    match atoms[at].kind {
        Kind::Words => atoms[at].is("0123456789()[]{}") || is_in_number,
        kind => kind == Kind::Mathematics,
    }
}

/// Round brackets that have no partner in it, or hold all of it, are those of the sentence.
fn without_outer_brackets(run: &mut [Atom]) -> &mut [Atom] {
    // With a comma, they are those of an interval.
    let may_be_aside = run[0].is("(") && !run.iter().any(|atom| atom.is(","));
    let (mut open, mut end) = (Vec::new(), run.len());
    for (at, atom) in run.iter().enumerate() {
        if atom.is("([") {
            open.push(at);
        } else if atom.is(")]") {
            match open.pop() {
                None => end = end.min(at),
                Some(0) if may_be_aside && at + 1 == run.len() => return &mut run[1..at],
                Some(_) => {}
            }
        }
    }
    let start = usize::from(open.first() == Some(&0)).min(end);
    &mut run[start..end]
}
