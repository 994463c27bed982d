//! What an author or a reviewer is told of a whole paper, in the terminal and in Markdown alike.

use wint::audit::{Change, Claim, Kind, Point, Report, Revision, State, Status, Verdict};

use super::words;

/// The most places that are given for one point.
const MOST_PLACES: usize = 3;

/// A point, with the places that keep it open or are to be read.
pub fn point(report: &Report, point: &Point) -> String {
    let claims = point.claims.iter().filter_map(|id| report.claim(id));
    let mut places = Vec::from_iter(claims.filter_map(words::line));
    places.dedup();
    if places.len() > MOST_PLACES {
        places.truncate(MOST_PLACES);
        places.push("…".into());
    }
    let places = match (places.is_empty(), point.state) {
        (true, State::Fixed) => String::new(),
        (true, _) => " (not found)".into(),
        _ => format!(" ({})", places.join(", ")),
    };
    words::capitalised(point.gist) + &places
}

/// The claims that fail, and did not in the published paper.
pub fn broken<'a>(report: &'a Report, revision: &Revision) -> Vec<&'a Claim> {
    let ids = std::collections::HashSet::<_>::from_iter(&revision.broken);
    let is_broken = |claim: &&Claim| ids.contains(&claim.id) && claim.finding.is_some();
    report.claims.iter().filter(is_broken).collect()
}

/// The claims that are undecided for a reason which no change shows.
pub fn undecided<'a>(report: &'a Report, revision: &Revision) -> Vec<&'a Claim> {
    let is_shown = |claim: &Claim| {
        revision
            .changes
            .iter()
            .any(|change| change.claims.contains(&claim.id))
    };
    let claims = report
        .claims
        .iter()
        .filter(|claim| claim.verdict == Verdict::Undecided);
    claims
        .filter(|claim| claim.kind == Kind::Cell || !is_shown(claim))
        .collect()
}

/// A line that says what a change is and where, and the change itself. Parts that are gone from one
/// place, and bear on no claim, are counted together.
pub fn changes(revision: &Revision) -> impl Iterator<Item = (String, &Change)> {
    let is_one = |one: &Change, next: &Change| {
        let key = |each: &Change| (each.status, each.part, each.line, each.claims.is_empty());
        one.status == Status::Gone && one.claims.is_empty() && key(one) == key(next)
    };
    revision.changes.chunk_by(is_one).map(|changes| {
        let Change {
            status,
            part,
            file,
            line,
            page,
            ..
        } = &changes[0];
        let place = match (line, page) {
            (Some(line), _) => format!("{file}:{line}"),
            (_, page) => format!("{file}, page {}", page.unwrap_or_default()),
        };
        let heading = match (status, changes.len()) {
            _ if changes[0].is_moved => format!("{place}: the text from this {part} on has moved"),
            (Status::Gone, 1) => format!("{place}: the next {part} is gone"),
            (Status::Gone, count) => format!("{place}: the next {count} {part}s are gone"),
            _ => format!("{place}: {status} {part}"),
        };
        (heading, &changes[0])
    })
}

/// How the paper stands, a sentence each.
pub fn summary(report: &Report, revision: &Revision) -> Vec<String> {
    let count = |state| {
        revision
            .points
            .iter()
            .filter(|point| point.state == state)
            .count()
    };
    let mut lines = vec![format!(
        "Points: {} fixed, {} open, {} to read. Newly broken claims: {}. Changes to read: {}.",
        count(State::Fixed),
        count(State::Open),
        count(State::ToRead),
        broken(report, revision).len(),
        revision.changes.len(),
    )];
    if revision.changes.iter().any(|change| change.is_definition) {
        lines.push(
            "A definition has changed, and every verdict here still assumes the published one."
                .into(),
        );
    }
    lines
}
