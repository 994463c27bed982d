//! What a revision of the paper changed, and where each point of our report then stands.

use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use super::excerpt::first_words;
use super::{Claim, Finding, Kind, Report, Subject, Verdict, statements};
use crate::paper::{self, DEFINITIONS, Genre, Prose, Status};

/// How a whole paper differs from the published one.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Revision {
    /// The ids of the claims that failed, and are now confirmed.
    pub fixed: Vec<String>,
    /// They fail, and did not, or not as badly.
    pub broken: Vec<String>,
    /// They failed, and still do.
    pub standing: Vec<String>,
    /// They are undecided, so a person must read them.
    pub to_read: Vec<String>,
    /// Each finding on the published paper, in the order of that report.
    pub points: Vec<Point>,
    /// Every difference that no check can judge, in the order of the file.
    pub changes: Vec<Change>,
}

/// A finding on the published paper.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Point {
    /// The id of the finding.
    pub id: &'static str,
    /// Its number in the report on the published paper.
    pub number: usize,
    /// What it was, in a clause.
    pub gist: &'static str,
    /// Where it stands now.
    pub state: State,
    /// The ids of the claims that keep it open, or else of those that are to be read.
    pub claims: Vec<String>,
}

/// Where a [`Point`] stands in a revision.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum State {
    /// All of its claims are confirmed.
    Fixed,
    /// One of them still fails.
    Open,
    /// None fails, but one is reworded, gone or not shown.
    ToRead,
}

/// A part that is not as the published paper prints it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// What became of it.
    pub status: Status,
    /// `sentence`, `heading`, `caption`, `equation`, `row` or `drawing`.
    pub part: &'static str,
    /// The file in which it stands.
    pub file: Arc<str>,
    /// Its line. For a part that is gone, that of the part before it. None in a PDF.
    pub line: Option<u32>,
    /// Its page, in a PDF.
    pub page: Option<u32>,
    /// Its text in this file, on one line. Empty if it is gone.
    pub text: String,
    /// Whether it is only the start of a stretch that has moved, with the same words.
    pub is_moved: bool,
    /// Whether it defined the format or its error, which all verdicts still take as published.
    pub is_definition: bool,
    /// The ids of the claims that it bears on.
    pub claims: Vec<String>,
    /// What was computed for each of those in the published paper, a sentence each.
    pub computed: Vec<String>,
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Fixed => "fixed",
            Self::Open => "open",
            Self::ToRead => "to read",
        })
    }
}

impl Revision {
    pub(super) fn between(paper: &Report, revised: &Report, prose: &Prose) -> Self {
        let failed = Vec::from_iter(paper.claims.iter().filter(|claim| claim.fails()));
        let mut revision = Self::default();
        for claim in &revised.claims {
            let before = failed.iter().find(|before| before.id == claim.id);
            let list = match (before.map(|before| before.verdict), claim.verdict) {
                (_, Verdict::Undecided) => &mut revision.to_read,
                (Some(_), Verdict::Confirmed) => &mut revision.fixed,
                _ if !claim.fails() => continue,
                (Some(before), now) if now <= before => &mut revision.standing,
                _ => &mut revision.broken,
            };
            list.push(claim.id.clone());
        }
        for (number, finding) in (1..).zip(&paper.findings) {
            let (state, claims) = state_of(finding, paper, revised, prose);
            revision.points.push(Point {
                id: finding.id,
                number,
                gist: finding.gist,
                state,
                claims,
            });
        }
        // The rows of a new table are one change.
        let is_one = |one: &paper::Change, next: &paper::Change| {
            let key = |each: &paper::Change| (each.genre, each.status, each.paragraph);
            one.genre == Genre::Row && one.status == Status::New && key(one) == key(next)
        };
        let changes = prose.changes.chunk_by(is_one);
        revision.changes = Vec::from_iter(changes.map(|parts| Change::of(parts, paper, prose)));
        revision
    }
}

/// Where a finding on the paper stands, and the ids of the claims that put it there.
fn state_of(
    finding: &Finding,
    paper: &Report,
    revised: &Report,
    prose: &Prose,
) -> (State, Vec<String>) {
    // Our advice is for the claims that are refuted. The others only follow from those.
    let fails_no_more = |claim: &Claim| revised.claim(&claim.id).is_some_and(|now| !now.fails());
    let is_refuted = |claim: &&Claim| claim.verdict == Verdict::Refuted;
    let is_answered = finding.verdict == Verdict::Refuted
        && paper
            .claims_of(finding)
            .filter(is_refuted)
            .all(fails_no_more);
    let is_open = |now: &Claim| match now.verdict {
        Verdict::Conditional => !is_answered && !may_have_its_condition(now, prose),
        verdict => verdict == Verdict::Refuted,
    };
    let (mut open, mut to_read) = (Vec::new(), Vec::new());
    for claim in paper.claims_of(finding) {
        match revised.claim(&claim.id) {
            Some(now) if now.verdict == Verdict::Confirmed => {}
            Some(now) if is_open(now) => open.push(claim.id.clone()),
            _ => to_read.push(claim.id.clone()),
        }
    }
    match (open.is_empty(), to_read.is_empty()) {
        (false, _) => (State::Open, open),
        (_, false) => (State::ToRead, to_read),
        _ => (State::Fixed, Vec::new()),
    }
}

/// Whether a change may say how a cell was computed: one in its caption, or beside the sentences
/// that give the precision.
fn may_have_its_condition(cell: &Claim, prose: &Prose) -> bool {
    const ON_PRECISION: [&str; 3] = ["software", "gamma", "stable"];
    let is_unsettled = |id: &&str| prose.places(id).any(|each| each.is_unsettled);
    let is_its_caption = |change: &paper::Change| {
        change.table.is_some() && change.table.as_deref() == cell.subject.table()
    };
    cell.kind == Kind::Cell
        && (prose.changes.iter().any(is_its_caption) || ON_PRECISION.iter().any(is_unsettled))
}

/// Whether a change bears on a claim of the published paper.
fn bears_on(change: &paper::Change, claim: &Claim, prose: &Prose) -> bool {
    let is_changed = |id: &&str| change.sentence == Some(id);
    let is_beside = |id| {
        prose
            .places(id)
            .any(|each| change.unsettles.contains(&each.paragraph))
    };
    match claim.subject {
        _ if change.says_the_same => false,
        Subject::Cell { .. } => false,
        Subject::Equation(number) => {
            let definitions = paper::equation(number).defined_in;
            change.equation == Some(number) || definitions.iter().any(is_changed)
        }
        Subject::Statement { .. } => statements::sentences_of(&claim.id)
            .any(|id| is_changed(&id) || claim.verdict == Verdict::Conditional && is_beside(id)),
    }
}

impl Change {
    /// `parts` has more than one only for the rows of a new table.
    fn of(parts: &[paper::Change], paper: &Report, prose: &Prose) -> Self {
        /// The most words of its text that are kept.
        const LONGEST: usize = 150;
        let own = &parts[0];
        let end_of_row = (parts.len() > 1).then_some(r"\\");
        let shown = parts.iter().filter(|each| each.status != Status::Gone);
        let words = shown.flat_map(|each| each.origin.text().split_whitespace().chain(end_of_row));
        let mut claims = Vec::from_iter(&paper.claims);
        claims.retain(|claim| bears_on(own, claim, prose));
        let computed = claims.iter().filter(|claim| !claim.computed.is_empty());
        let is_definition = own.sentence.is_some_and(|id| DEFINITIONS.contains(&id));
        Self {
            status: own.status,
            part: own.genre.name(),
            file: Arc::clone(&own.origin.file.name),
            line: own.origin.page().is_none().then(|| own.origin.line()),
            page: own.origin.page(),
            text: crate::printable(&first_words(words, LONGEST)),
            is_moved: own.is_moved,
            is_definition: is_definition && !own.says_the_same,
            claims: claims.iter().map(|claim| claim.id.clone()).collect(),
            computed: computed
                .map(|claim| format!("{} ({}): {}", claim.printed, claim.verdict, claim.computed))
                .collect(),
        }
    }
}
