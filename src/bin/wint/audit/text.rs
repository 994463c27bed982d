//! The audit for a terminal.

use std::io::Write;

use wint::audit::{Claim, Finding, Report};

use crate::output::Output;
use crate::{Result, table};

/// The summary, and with `all` every claim before it.
pub fn report(report: &Report, all: bool, out: &mut Output) -> Result<()> {
    if all {
        for each in &report.claims {
            claim(each, out)?;
        }
        writeln!(out)?;
    }
    let (header, rows) = super::coverage(report);
    table::text(
        out,
        &header.iter().map(String::as_str).collect::<Vec<_>>(),
        rows,
    )?;
    for (index, finding) in report.findings.iter().enumerate() {
        out.paragraph(&format!("{:3}. ", index + 1), &finding.title)?;
    }
    Ok(())
}

/// One finding with its claims, or one claim.
pub fn one(report: &Report, id: &str, out: &mut Output) -> Result<()> {
    if let Some(found) = report.findings.iter().find(|finding| finding.id == id) {
        return finding(report, found, out);
    }
    claim(
        report
            .claim(id)
            .ok_or_else(|| format!("no finding or claim has the id '{id}'"))?,
        out,
    )
}

fn finding(report: &Report, finding: &Finding, out: &mut Output) -> Result<()> {
    out.paragraph("", &finding.title)?;
    report
        .claims_of(finding)
        .try_for_each(|each| claim(each, out))
}

fn claim(claim: &Claim, out: &mut Output) -> Result<()> {
    let Claim {
        verdict,
        location,
        printed,
        computed,
        note,
        ..
    } = claim;
    Ok(out.paragraph(
        &format!("{verdict:14}"),
        &format!("{location}: {printed}; {computed}. {note}"),
    )?)
}
