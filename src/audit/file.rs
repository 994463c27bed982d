//! The audit of a reviewer's own file.

use super::{Report, Revision, Tables, cells, equations, statements, summary};
use crate::paper::{Cell, Quantity};
use crate::read::{self, Reading};
use crate::{Error, Result};

/// The most cells of term counts in a file. Each may need a series of its own at 8192 bits.
const MOST_TERM_CELLS: usize = 1000;

/// The result of [`file()`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileAudit {
    /// A claim for each cell that could be read. Its `skipped` names everything else.
    pub report: Report,
    /// Set if a cell or a row could not be read, and then the file has not passed, whatever the
    /// verdicts. It names the first and counts them all.
    pub unreadable: Option<Error>,
}

/// Audits the tables in a LaTeX, CSV or TSV file. The content decides which of these it is.
///
/// # Errors
/// If the file is of another kind, is past a limit, or has no cell that can be checked.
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
    let mut reading = read::read(bytes)?;
    let prose = read::prose::read(&mut reading);
    let displays = read::equations::read(&mut reading, prose.is_whole_paper);
    reading.skipped.sort_by_key(|skipped| skipped.line);
    let unreadable = unreadable(&reading);
    let count = |is_counted: fn(Quantity) -> bool| {
        let is_counted = |cell: &&Cell| is_counted(cell.quantity);
        reading.cells.iter().filter(is_counted).count()
    };
    if count(|quantity| !matches!(quantity, Quantity::Time(..))) == 0
        && prose.sentences.is_empty()
        && displays.is_empty()
    {
        return Err(nothing_to_check(&reading, unreadable));
    }
    if count(|quantity| matches!(quantity, Quantity::TermError { .. })) > MOST_TERM_CELLS {
        return Err(Error::TooLarge(format!(
            "the tables of term counts may have at most {MOST_TERM_CELLS} cells"
        )));
    }

    let mut report = Report {
        skipped: reading
            .skipped
            .into_iter()
            .map(|skipped| skipped.message)
            .collect(),
        ..Report::default()
    };
    let tables = Tables::of(&reading.cells, &prose);
    cells::check(&mut report, reading.cells);
    equations::check(&mut report, &displays);
    statements::check(&mut report, &prose, &tables);
    summary::finish(&mut report, prose.is_whole_paper);
    if prose.is_whole_paper {
        report.revision = Some(Revision::between(&super::paper(), &report));
    }
    Ok(FileAudit {
        report,
        unreadable: unreadable.map(Error::Unreadable),
    })
}

fn unreadable(reading: &Reading) -> Option<String> {
    let mut unreadable = reading.skipped.iter().filter(|skipped| skipped.unreadable);
    let first = &unreadable.next()?.message;
    Some(match 1 + unreadable.count() {
        1 => format!("1 part of the file cannot be read: {first}"),
        count => format!("{count} parts of the file cannot be read; the first: {first}"),
    })
}

fn nothing_to_check(reading: &Reading, unreadable: Option<String>) -> Error {
    const NAMED: usize = 3;
    let cause = unreadable.unwrap_or_else(|| match &reading.skipped[..] {
        _ if !reading.cells.is_empty() => {
            "the file has only times, which cannot be recomputed".into()
        }
        [] => "the file has no table with a range, an MRE or an error in it".into(),
        skipped => {
            let mut named: Vec<&str> = skipped
                .iter()
                .take(NAMED)
                .map(|each| each.message.as_str())
                .collect();
            named.extend((skipped.len() > NAMED).then_some("…"));
            named.join("; ")
        }
    });
    Error::Unreadable(format!("nothing to check: {cause}"))
}
