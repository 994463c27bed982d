//! The audit as a report to the authors.

use wint::audit::Report;

use crate::output::Output;
use crate::{Result, table};

pub fn report(report: &Report, all: bool, out: &mut Output) -> Result<()> {
    let header = [
        "Id", "Kind", "Location", "Printed", "Computed", "Verdict", "Note",
    ];
    let listed = report
        .claims
        .iter()
        .filter(|claim| all || claim.finding.is_some());
    table::pipes(out, &header, listed.map(super::csv_row))
}
