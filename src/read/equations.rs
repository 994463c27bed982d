//! Finds the paper's equations among the displayed formulas of a user's file.
//!
//! An equation is known by its label, or else by its left side. All other displays are listed.

use std::collections::HashSet;

use super::Reading;
use crate::document::{Display as Statement, Document, Part};
use crate::error::quoted;
use crate::paper::{Display, EQUATIONS};
use crate::tex::{LONGEST, canonical, left_side};

/// The bytes of displayed formulas that are read, in all documents together.
const ROOM: usize = 200_000;

/// What a display counts for beyond its length, so that a flood of short ones has an end too.
const BYTES_OF_A_DISPLAY: usize = 50;

/// The most equations that are judged: enough for four versions of the paper.
const MOST: usize = 4 * EQUATIONS.len();

/// Gives the number in the paper of each display in turn, if it has one.
///
/// Only from a whole paper can an equation be missing.
pub(super) fn read(
    document: &Document,
    is_whole_paper: bool,
    reading: &mut Reading,
) -> Vec<Option<u32>> {
    let mut statements = Vec::new();
    for part in &document.parts {
        let Part::Display(statement) = part else {
            continue;
        };
        reading.bytes_of_displays += BYTES_OF_A_DISPLAY + statement.tex.len().min(LONGEST);
        if reading.bytes_of_displays > ROOM {
            let what = "from here on, the displayed formulas are too many to check";
            reading.not_checked(&document.sources.origin(statement.span), what, true);
            break;
        }
        statements.push(statement);
    }
    let numbers = identify(&statements)
        .into_iter()
        .map(|index| Some(index? as u32 + 1));
    let numbers = Vec::from_iter(numbers);
    for (statement, &number) in statements.iter().zip(&numbers) {
        let origin = document.sources.origin(statement.span);
        let why = match number {
            Some(number) if reading.displays.len() < MOST => {
                let display = Display::new(number, cut_short(&statement.tex), Some(origin));
                reading.displays.push(display);
                continue;
            }
            Some(_) => format!("is past the limit of {MOST} equations"),
            None => "is none of the paper's equations".into(),
        };
        reading.not_checked(
            &origin,
            &format!("the display {} {why}", quoted(&statement.tex)),
            true,
        );
    }
    let missing = (1..=EQUATIONS.len() as u32).filter(|&number| !numbers.contains(&Some(number)));
    for number in missing.filter(|_| is_whole_paper && !document.is_pdf) {
        let what = format!("the paper's equation {number} is not found");
        reading.not_checked(&document.sources.origin(Default::default()), &what, false);
    }
    numbers
}

/// One that is too long to be read stays so.
fn cut_short(tex: &str) -> &str {
    let end = (LONGEST + 1..tex.len()).find(|&end| tex.is_char_boundary(end));
    &tex[..end.unwrap_or(tex.len())]
}

/// The index among the paper's equations of each statement that is one of them.
fn identify(statements: &[&Statement]) -> Vec<Option<usize>> {
    let by_label = |statement: &&Statement| {
        EQUATIONS
            .iter()
            .position(|known| statement.labels.iter().any(|label| label == known.label))
    };
    let mut indices = Vec::from_iter(statements.iter().map(by_label));
    if indices.iter().all(Option::is_some) {
        return indices;
    }
    let shape = |tex: &str| (left_side(tex), canonical(tex));
    let known = EQUATIONS.map(|known| shape(known.tex));
    let mut pairs = Vec::new();
    for (at, statement) in statements
        .iter()
        .enumerate()
        .filter(|(at, _)| indices[*at].is_none())
    {
        let (left, whole) = shape(cut_short(&statement.tex));
        let namesakes = || {
            known
                .iter()
                .enumerate()
                .filter(|(_, known)| known.0 == left)
        };
        for (index, (_, other)) in namesakes() {
            // Several equations have the left side V or MRE, and any other formula may have it too.
            let likeness = if whole == *other {
                2.0
            } else {
                likeness(&whole, other)
            };
            if likeness >= 0.5 || namesakes().count() == 1 {
                pairs.push((
                    likeness,
                    at,
                    index,
                    namesakes().count() == 1 && likeness >= 0.5,
                ));
            }
        }
    }
    pairs.sort_by(|one, other| other.0.total_cmp(&one.0));
    // A further copy of an equation is one that has a left side of its own, or is much like it.
    for is_copy in [false, true] {
        for &(likeness, at, index, is_only) in &pairs {
            let is_free = !indices.contains(&Some(index));
            if indices[at].is_none() && (is_free || is_copy && (is_only || likeness >= 0.75)) {
                indices[at] = Some(index);
            }
        }
    }
    indices
}

/// The share of their runs of three bytes that two texts have in common, from 0 to 1.
fn likeness(one: &str, other: &str) -> f64 {
    let [one, other] =
        [one, other].map(|text| HashSet::<&[u8]>::from_iter(text.as_bytes().windows(3)));
    2.0 * one.intersection(&other).count() as f64 / (one.len() + other.len()) as f64
}
