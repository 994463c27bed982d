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

mod causes;
mod cells;
mod direct;
mod enclosures;
mod equations;
mod excerpt;
mod file;
mod judge;
mod outcome;
mod quantities;
mod report;
mod statements;
mod witness;

use crate::symbolic;
pub use causes::absent_finding;
pub use direct::{DirectCheck, confirm_directly};
pub use excerpt::Excerpt;
pub use file::{FileAudit, file};
pub use report::{Claim, Finding, Kind, Report, Severity, Verdict};

/// Audits the paper as transcribed into this library.
pub fn paper() -> Report {
    let mut report = Report::default();
    cells::check(&mut report, crate::paper::cells().iter().cloned());
    equations::check(&mut report, &symbolic::check_built_ins());
    statements::check(&mut report);
    report.findings.sort_by_key(|finding| finding.cause);
    report.highlights = highlights(&report);
    report
}

fn highlights(report: &Report) -> Vec<String> {
    const HEADLINES: [&str; 3] = [
        "two-bits-saving",
        "three-bits-range",
        "harmonic-constant-time",
    ];
    let results = || {
        let cells = report
            .claims
            .iter()
            .filter(|claim| claim.kind == Kind::Cell);
        cells.filter(|claim| {
            claim.verdict != Verdict::NotCheckable && !claim.id.starts_with("terms.")
        })
    };
    let is_confirmed = |claim: &&Claim| claim.verdict == Verdict::Confirmed;
    let tables = format!(
        "{} of the {} values, ranges, MREs and Err% cells in tables I and III to VII are right",
        results().filter(is_confirmed).count(),
        results().count()
    );
    let headlines = HEADLINES
        .iter()
        .filter_map(|id| report.claim(id))
        .filter(is_confirmed);
    [tables]
        .into_iter()
        .chain(headlines.map(|claim| claim.printed.clone()))
        .collect()
}
