//! The audit of a reviewer's own files.

use std::path::Path;

use super::statements::sentences_of;
use super::{Claim, Kind, Report, Revision, Verdict, judge_text, judge_the_paper};
use crate::document::Gap;
use crate::paper::{self, Cell, Quantity};
use crate::read::{self, Reading};
use crate::{Error, Result};

/// The most cells of term counts in a file. Each may need a series of its own at 8192 bits.
const MOST_TERM_CELLS: usize = 1000;

/// The result of [`file()`] or [`files()`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileAudit {
    /// The claims that could be read. Its `skipped` names everything else.
    pub report: Report,
    /// Set if a cell or a row could not be read, and then the file has not passed, whatever the
    /// verdicts. It names the first and counts them all.
    pub unreadable: Option<Error>,
    /// Set if anything that holds a number was not judged: it is in `skipped`, or it is undecided.
    /// It is also set if a whole paper has a change that a person must read.
    pub incomplete: Option<Error>,
    /// Set if no claim is confirmed, conditional or refuted. Then the file has not passed either.
    pub undecided: Option<Error>,
    /// What the user should be told apart from the report, such as that a second paper was not read.
    pub warnings: Vec<String>,
}

/// Audits LaTeX, a PDF, Markdown, CSV or TSV, or a `.tar.gz` or `.zip` of those.
/// The content decides which it is.
///
/// It reads nothing from disk, so an `\input` is followed only within an archive.
///
/// # Errors
/// If the file is of another kind, is past a limit, or has nothing that can be checked.
///
/// ```
/// use wint::audit::{self, Verdict};
///
/// let audit = audit::file(b"m;e;IM;TA;HA\n8;0;8,13E-03;8,13E-03;oops\n")?;
/// assert_eq!(audit.report.claim("m8-e0.im").unwrap().verdict, Verdict::Confirmed);
/// assert_eq!(audit.report.claim("m8-e0.ta").unwrap().verdict, Verdict::Refuted);
/// assert_eq!(audit.report.skipped, ["line 2: in the column 'HA', 'oops' is not a number"]);
/// assert!(audit.unreadable.is_some());
/// # Ok::<(), wint::Error>(())
/// ```
pub fn file(bytes: &[u8]) -> Result<FileAudit> {
    audit(read::bytes(bytes)?)
}

/// Audits files, folders and archives as one, with the files that they include.
///
/// It reads nothing outside a folder that is given, or outside the folder of a file that is given.
///
/// # Errors
/// If a path cannot be opened, a limit is passed, or there is nothing that can be checked.
///
/// ```
/// let audit = wint::audit::files(&["tests/audit/fixtures/results.csv"])?;
/// assert_eq!(audit.report.claim("m8-e2.im").unwrap().line, Some(3));
/// assert_eq!(audit.incomplete, None);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn files(paths: &[impl AsRef<Path>]) -> Result<FileAudit> {
    let paths = Vec::from_iter(paths.iter().map(AsRef::as_ref));
    audit(read::paths(&paths)?)
}

pub(super) fn audit(mut reading: Reading) -> Result<FileAudit> {
    let mut report = judge(&mut reading)?;
    let skipped = reading.take_skipped();
    let with = |least: Gap| {
        let found = skipped.iter().filter(move |(_, gap)| *gap >= least);
        found.map(|(message, _)| message.clone())
    };
    let unreadable = first_of(with(Gap::Unreadable), "of the file cannot be read");
    let is_time = |claim: &Claim| matches!(claim.subject.quantity(), Some(Quantity::Time(..)));
    if report.claims.iter().all(is_time) && !reading.has_unknowns {
        let cause = unreadable.unwrap_or_else(|| nothing_to_check(&report, with(Gap::Text)));
        let error = Error::Unreadable(format!("nothing to check: {cause}"));
        return Err(reading.unrecognised.unwrap_or(error));
    }
    let incomplete = what_is_left(&report, with(Gap::Numbers));
    let is_decided = |claim: &Claim| claim.verdict == Verdict::Confirmed || claim.fails();
    let undecided = (!report.claims.iter().any(is_decided))
        .then(|| "nothing was decided: no claim is confirmed, conditional or refuted".into());
    report.skipped.splice(..0, with(Gap::Text));
    Ok(FileAudit {
        report,
        unreadable: unreadable.map(Error::Unreadable),
        incomplete: incomplete.map(Error::Unreadable),
        undecided: undecided.map(Error::Unreadable),
        warnings: reading.warnings,
    })
}

/// Takes the cells out of the reading. A whole paper is also held against the published one.
fn judge(reading: &mut Reading) -> Result<Report> {
    let (cells, prose) = (std::mem::take(&mut reading.cells), &reading.prose);
    let is_of_terms = |cell: &&Cell| matches!(cell.quantity, Quantity::TermError { .. });
    if cells.iter().filter(is_of_terms).count() > MOST_TERM_CELLS {
        return Err(Error::TooLarge(format!(
            "the tables of term counts may have at most {MOST_TERM_CELLS} cells"
        )));
    }
    let lacks_cells = cells.len() < paper::cells().len();
    let mut report = judge_text(cells, &reading.displays, prose);
    if !prose.is_whole_paper {
        return Ok(report);
    }
    let published = judge_the_paper();
    if prose.is_pdf {
        // A sentence that failed must not pass only because a PDF hides one of its places, or a table.
        let is_unearned = |claim: &mut Claim| {
            (claim.kind, claim.verdict) == (Kind::Statement, Verdict::Confirmed)
                && (lacks_cells || !sentences_of(&claim.id).all(|id| prose.has(id)))
                && published.claim(&claim.id).is_some_and(Claim::fails)
        };
        for Claim { id, .. } in report.claims.extract_if(.., is_unearned) {
            let why = format!("the claim {id} rests on what was not read");
            report.skipped.push(why);
        }
    }
    report.revision = Some(Revision::between(&published, &report, prose));
    Ok(report)
}

/// What is left for a person, given the parts with numbers that were passed over.
fn what_is_left(report: &Report, skipped: impl Iterator<Item = String>) -> Option<String> {
    let is_undecided = |claim: &&Claim| claim.verdict == Verdict::Undecided;
    let undecided = report.claims.iter().filter(is_undecided);
    let undecided = undecided.map(|claim| format!("{} is undecided", claim.location));
    first_of(skipped.chain(undecided), "with numbers went unjudged").or_else(|| {
        let count = report.revision.as_ref()?.changes.len();
        (count > 0).then(|| format!("a person must read the changes to the paper, {count} in all"))
    })
}

/// Names the first of some parts, and counts them all.
fn first_of(mut parts: impl Iterator<Item = String>, what: &str) -> Option<String> {
    let first = parts.next()?;
    Some(match 1 + parts.count() {
        1 => format!("1 part {what}: {first}"),
        count => format!("{count} parts {what}; the first: {first}"),
    })
}

fn nothing_to_check(report: &Report, mut skipped: impl Iterator<Item = String>) -> String {
    const NAMED: usize = 3;
    let mut named = Vec::new();
    if !report.claims.is_empty() {
        named.push("the file has only times, which cannot be recomputed".into());
    }
    named.extend(skipped.by_ref().take(NAMED));
    named.extend(skipped.next().map(|_| "…".into()));
    if named.is_empty() {
        return "the file has no table with a range, an MRE or an error in it".into();
    }
    named.join("; ")
}
