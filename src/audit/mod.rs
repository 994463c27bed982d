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

mod cells;
mod direct;
mod judge;
mod report;
mod witness;

pub use direct::{DirectCheck, confirm_directly};
pub use report::{Claim, Finding, Kind, Report, Verdict};

/// Audits the paper as transcribed into this library.
pub fn paper() -> Report {
    let mut report = Report::default();
    cells::check(&mut report, crate::paper::cells().iter().cloned());
    report
}
