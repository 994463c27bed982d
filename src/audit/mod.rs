//! The audit: each number, equation and checkable sentence of the paper, with a computed verdict.
//!
//! No verdict is stored. Each call recomputes them all.
//!
//! ```
//! use wint::audit::{self, Verdict};
//!
//! let report = audit::paper();
//! let cell = report.claim("m8-e0.im").unwrap();
//! assert_eq!((cell.printed.as_str(), cell.computed.as_str()), ("8.13e-3", "8.13262e-3"));
//! assert_eq!(cell.verdict, Verdict::Confirmed);
//! ```

mod advice;
mod annotate;
mod causes;
mod cells;
mod chain;
mod claim;
mod direct;
mod enclosures;
mod equations;
mod evidence;
mod excerpt;
mod file;
mod finding;
mod gains;
mod judge;
mod outcome;
mod proved_cells;
mod quantities;
mod report;
mod revision;
mod search;
mod statements;
mod summary;
mod witness;

use crate::paper::{self, Cell, Display, Prose};
pub use crate::paper::{Quantity, Status};
use crate::threads;
pub use annotate::annotate;
pub use causes::absent_finding;
pub use chain::{Chain, Formula, Source};
pub use claim::{Claim, Kind, Subject, Verdict};
pub use direct::confirm_directly;
pub use evidence::Command;
pub use excerpt::Excerpt;
pub use file::{FileAudit, file, files};
pub use finding::{Finding, Severity};
pub use gains::Gain;
pub use report::{DirectCheck, Report};
pub use revision::{Change, Point, Revision, State};
use statements::Tables;

/// Audits the paper as transcribed into this library.
pub fn paper() -> Report {
    Report {
        gains: gains::all(),
        ..judge_the_paper()
    }
}

/// The published paper's claims, and its findings in their order of rank.
fn judge_the_paper() -> Report {
    judge_text(paper::cells().to_vec(), &paper::displays(), paper::prose())
}

/// The one path from what a text prints to its verdicts, for the paper and for a file alike.
fn judge_text(cells: Vec<Cell>, displays: &[Display], prose: &Prose) -> Report {
    let tables = Tables::of(&cells, prose);
    let mut report = Report::default();
    // The derivations take longest, so they are checked beside all that does not need them.
    let (proved, outcomes) = threads::join(
        || equations::proved_derivations(displays),
        || {
            cells::check(&mut report, cells);
            equations::judge(&report, displays, prose)
        },
    );
    let equations = equations::add_claims(&mut report, displays, outcomes, proved);
    statements::check(&mut report, prose, &tables, &equations);
    summary::finish(&mut report, prose.is_whole_paper);
    report
}
