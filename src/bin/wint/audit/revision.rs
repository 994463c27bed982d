//! What an author or a reviewer is told of a whole paper, in the terminal and in Markdown alike.

use std::collections::HashSet;

use wint::audit::{Change, Claim, Point, Report, Revision, State, Status, Verdict};

use super::words;

/// The most places that are given for one point.
const MOST_PLACES: usize = 3;

/// Those claims of a point that the revision still makes.
pub fn claims_of<'a>(report: &'a Report, point: &Point) -> Vec<&'a Claim> {
    Vec::from_iter(point.claims.iter().filter_map(|id| report.claim(id)))
}

/// A point, with the places that keep it open or are to be read.
pub fn point(report: &Report, point: &Point) -> String {
    let place = |claim: &Claim| match claim.line {
        Some(line) => Some(format!("line {line}")),
        None => Some(format!("page {}", claim.page?)),
    };
    let mut places = Vec::from_iter(claims_of(report, point).into_iter().filter_map(place));
    places.dedup();
    let gist = words::capitalised(point.gist);
    match point.state {
        State::Fixed => gist,
        _ if places.is_empty() => format!("{gist} (not found in what was read)"),
        _ => format!("{gist} ({})", words::first_few(MOST_PLACES, places)),
    }
}

/// The claims that fail, and did not in the published paper.
pub fn broken<'a>(report: &'a Report, revision: &Revision) -> Vec<&'a Claim> {
    let ids: HashSet<_> = revision.broken.iter().collect();
    Vec::from_iter(report.claims.iter().filter(|claim| ids.contains(&claim.id)))
}

/// The claims that are undecided for a reason which no change shows.
pub fn undecided<'a>(report: &'a Report, revision: &Revision) -> Vec<&'a Claim> {
    let shown: HashSet<_> = revision
        .changes
        .iter()
        .flat_map(|change| &change.claims)
        .collect();
    let is_left =
        |claim: &&Claim| claim.verdict == Verdict::Undecided && !shown.contains(&claim.id);
    report.claims.iter().filter(is_left).collect()
}

/// A line that says what a change is and where, and the change itself. Parts that are gone from one
/// place, and bear on no claim, are counted together.
pub fn changes(revision: &Revision) -> impl Iterator<Item = (String, &Change)> {
    let is_one = |one: &Change, next: &Change| {
        let key = |each: &Change| (each.status, each.part, each.line, each.claims.is_empty());
        one.status == Status::Gone && one.claims.is_empty() && key(one) == key(next)
    };
    revision.changes.chunk_by(is_one).map(|changes| {
        let (change, part) = (&changes[0], changes[0].part);
        let place = words::place_in(&change.file, change.line, change.page);
        let heading = match (change.status, changes.len()) {
            _ if change.is_moved => format!("{place}: the text from this {part} on has moved"),
            (Status::Gone, 1) => format!("{place}: the next {part} is gone"),
            (Status::Gone, count) => format!("{place}: the next {count} {part}s are gone"),
            (status, _) => format!("{place}: {status} {part}"),
        };
        (heading, change)
    })
}

/// How the paper stands, a sentence each.
pub fn summary(revision: &Revision) -> Vec<String> {
    let states = || revision.points.iter().map(|point| point.state);
    let count = |state| states().filter(|&each| each == state).count();
    let mut lines = vec![format!(
        "Points: {} fixed, {} open, {} to read. Newly broken claims: {}. Changes to read: {}.",
        count(State::Fixed),
        count(State::Open),
        count(State::ToRead),
        revision.broken.len(),
        revision.changes.len(),
    )];
    if revision.changes.iter().any(|change| change.is_definition) {
        let caveat =
            "A definition has changed, and every verdict here still assumes the published one.";
        lines.push(caveat.into());
    }
    lines
}
