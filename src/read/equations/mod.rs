//! Finds the paper's equations among the displayed formulas of a user's file.
//!
//! An equation is known by its label, or else by its left side. All other displays are listed.

mod displays;

use std::collections::HashSet;

use super::Reading;
use crate::error::quoted;
use crate::paper::{Display, EQUATIONS};
use crate::tex::{canonical, left_side};
pub(crate) use displays::is_displayed;
use displays::{Statement, displays};

/// The bytes of displayed formulas that are read, in all documents together.
const ROOM: usize = 200_000;

/// The most equations that are judged: enough for four versions of the paper.
const MOST: usize = 4 * EQUATIONS.len();

/// Only from a whole paper can an equation be missing.
pub(crate) fn read(reading: &mut Reading, is_whole_paper: bool) -> Vec<Display> {
    let (mut found, mut listed, mut room) = (Vec::new(), Vec::new(), ROOM);
    for document in &reading.documents {
        let displays = displays(document, &mut room);
        let faults = displays.faults.into_iter();
        listed.extend(faults.map(|(at, why)| (document.origin(at..at), why.into(), true)));
        let numbers = identify(&displays.statements);
        for (Statement { tex, range, .. }, index) in displays.statements.into_iter().zip(numbers) {
            let origin = document.origin(range);
            let why = match index {
                Some(index) if found.len() < MOST => {
                    found.push(Display {
                        number: index as u32 + 1,
                        tex,
                        origin: Some(origin),
                    });
                    continue;
                }
                Some(_) => format!("is past the limit of {MOST} equations"),
                None => "is none of the paper's equations".into(),
            };
            listed.push((origin, format!("the display {} {why}", quoted(&tex)), true));
        }
    }
    if let Some(paper) = reading.documents.first().filter(|_| is_whole_paper) {
        let numbers = 1..=EQUATIONS.len() as u32;
        for number in numbers.filter(|&number| found.iter().all(|each| each.number != number)) {
            let what = format!("the paper's equation {number} is not found");
            listed.push((paper.origin(0..0), what, false));
        }
    }
    for (origin, what, holds_number) in listed {
        reading.not_checked(&origin, &what, holds_number);
    }
    found
}

/// The index among the paper's equations of each statement that is one of them.
fn identify(statements: &[Statement]) -> Vec<Option<usize>> {
    let by_label = |statement: &Statement| {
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
        let (left, whole) = shape(&statement.tex);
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
                pairs.push((likeness, at, index));
            }
        }
    }
    pairs.sort_by(|one, other| other.0.total_cmp(&one.0));
    for (_, at, index) in pairs {
        if indices[at].is_none() && !indices.contains(&Some(index)) {
            indices[at] = Some(index);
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
