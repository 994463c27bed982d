//! Finds the paper's equations among the displayed formulas of a user's file.
//!
//! An equation is known by its label, or else by its left side. All other displays are listed.

use std::collections::HashSet;

use super::{Reading, subject};
use crate::document::{Display as Statement, Document, Gap, Part, Span};
use crate::error::quoted;
use crate::paper::{Display, EQUATIONS};
use crate::tex::{self, LONGEST, canonical, left_side};

/// The bytes of displayed formulas that are read, in all documents together.
const ROOM: usize = 200_000;

/// What a display counts for beyond its length, so that a flood of short ones has an end too.
const BYTES_OF_A_DISPLAY: usize = 50;

/// The most equations that are judged: enough for four versions of the paper.
const MOST: usize = 4 * EQUATIONS.len();

/// The least [`likeness`] of a formula to an equation, and that of a second copy.
const ALIKE: f64 = 0.5;
const MUCH_ALIKE: f64 = 0.75;

/// Gives the number in the paper of each display in turn, if it has one.
///
/// Only from a whole paper can an equation be missing.
pub(super) fn read(document: &Document, is_whole: bool, reading: &mut Reading) -> Vec<Option<u32>> {
    let (mut statements, mut are_special) = (Vec::new(), Vec::new());
    for (at, part) in document.parts.iter().enumerate() {
        let Part::Display(statement) = part else {
            continue;
        };
        reading.bytes_of_displays += BYTES_OF_A_DISPLAY + statement.tex.len().min(LONGEST);
        if reading.bytes_of_displays > ROOM {
            let what = "from here on, the displayed formulas are too many to check";
            reading.note(&document.origin(statement.span), what, Gap::Numbers);
            break;
        }
        statements.push(statement);
        are_special.push(
            document.parts[..at]
                .last()
                .is_some_and(leads_to_special_case),
        );
    }
    let numbers = identify(&statements, &are_special);
    for (at, (statement, &number)) in statements.iter().zip(&numbers).enumerate() {
        let origin = document.origin(statement.span);
        let why = match number {
            Some(number) if reading.displays.len() < MOST => {
                let display = Display::new(number, cut_short(&statement.tex), Some(origin));
                reading.displays.push(display);
                continue;
            }
            Some(_) => format!("is past the limit of {MOST} equations"),
            None if statement.tex.len() > LONGEST => {
                format!("is longer than the limit of {LONGEST} bytes")
            }
            None if are_special[at] => {
                "is taken for an example or a variant, by the words before it".into()
            }
            None => "is none of the paper's equations".into(),
        };
        let what = format!("the display {} {why}", quoted(&statement.tex));
        reading.note(&origin, &what, Gap::Numbers);
    }
    let missing = (1..=EQUATIONS.len() as u32).filter(|&number| !numbers.contains(&Some(number)));
    for number in missing.filter(|_| is_whole && !document.is_pdf) {
        let what = format!("the paper's equation {number} is not found");
        reading.note(&document.origin(Span::default()), &what, Gap::Text);
    }
    numbers
}

/// One that is too long to be read stays so.
fn cut_short(tex: &str) -> &str {
    let end = (LONGEST + 1..tex.len()).find(|&end| tex.is_char_boundary(end));
    &tex[..end.unwrap_or(tex.len())]
}

/// Whether it is a paragraph whose last sentence says so.
fn leads_to_special_case(part: &Part) -> bool {
    let Part::Block(block) = part else {
        return false;
    };
    let sentence = block.text.as_str().rsplit(". ").next();
    subject::is_special_case(&sentence.unwrap_or_default().to_lowercase())
}

/// The number of each statement that is one of the paper's equations.
fn identify(statements: &[&Statement], are_special: &[bool]) -> Vec<Option<u32>> {
    let by_label = |statement: &&Statement| {
        let has = |label| statement.labels.iter().any(|own| own == label);
        Some(EQUATIONS.iter().find(|known| has(known.label))?.number)
    };
    let mut numbers = Vec::from_iter(statements.iter().map(by_label));
    if numbers.iter().all(Option::is_some) {
        return numbers;
    }
    let known = EQUATIONS.map(|known| (known.number, left_side(known.tex), canonical(known.tex)));
    let mut pairs = Vec::new();
    for at in (0..statements.len()).filter(|&at| numbers[at].is_none()) {
        let tex = cut_short(&statements[at].tex);
        let (left, whole) = (left_side(tex), canonical(tex));
        let bare = tex::statement(tex).unwrap_or_default();
        // Several equations have the left side V or MRE, and any other formula may have it too.
        let namesakes = Vec::from_iter(known.iter().filter(|(_, own, _)| *own == left));
        let is_only = namesakes.len() == 1;
        for (number, _, other) in namesakes {
            let likeness = likeness(&whole, other).max(likeness(&bare, other));
            // The first three equations are themselves about other formats.
            if are_special[at] && *number > 3 && likeness.is_finite() {
                continue;
            }
            let may_be_copy = likeness >= if is_only { ALIKE } else { MUCH_ALIKE };
            if is_only || likeness >= ALIKE {
                pairs.push((likeness, at, *number, may_be_copy));
            }
        }
    }
    pairs.sort_by(|one, other| other.0.total_cmp(&one.0));
    // Each equation goes to its best match before any gets a second copy.
    for takes_copies in [false, true] {
        for &(_, at, number, may_be_copy) in &pairs {
            let is_free = !numbers.contains(&Some(number));
            if numbers[at].is_none() && (is_free || takes_copies && may_be_copy) {
                numbers[at] = Some(number);
            }
        }
    }
    numbers
}

/// The share of their runs of three bytes that two texts have in common. Equal ones rank above all.
fn likeness(one: &str, other: &str) -> f64 {
    if one == other {
        return f64::INFINITY;
    }
    let [one, other] =
        [one, other].map(|text| HashSet::<&[u8]>::from_iter(text.as_bytes().windows(3)));
    2.0 * one.intersection(&other).count() as f64 / (one.len() + other.len()) as f64
}
