//! The audit as a report that can go to the authors as it is.

use std::io::Write;

use wint::audit::{Claim, Finding, Kind, Report, Verdict};

use crate::output::{Output, markdown};
use crate::{Result, table};

const PAPER: &str = "\
# Audit of \"WINT: A Novel Weighted Integer Representation with Improved Error Characteristics\"

This report recomputes the tables, equations and checkable statements of the paper by Cheng-Yen Lee,
Zach Assad, Gautham Nemani and Sunil P. Khatri. Statements are paraphrased. {m,e} is the format with m
mantissa bits and e exponent bits.";

const FILE: &str = "\
# Audit of a file of WINT tables

This report recomputes each number in the file's tables. {m,e} is the format with m mantissa bits and
e exponent bits.";

const METHOD: &str = "\
## Method

Every value is enclosed in interval arithmetic, and every digit shown is correctly rounded.

- **confirmed**: true. A number is within half a unit of its last printed digit.
- **conditional**: true under a condition that the paper does not state. The condition was checked too.
- **refuted**: false. The right value or a counterexample is given.
- **not-checkable**: it cannot be recomputed, such as a time on the authors' machine.

The MRE is read as the paper's tables compute it: the integral of the relative error from 0 to the largest
value, divided by that value. The approximations count ln 2 for the interval from 0 to 1, and use ten terms.";

/// With `all`, the appendix has the cells that hold as well.
pub fn report(report: &Report, all: bool, out: &mut Output) -> Result<()> {
    let is_paper = report.claims.iter().any(|claim| claim.kind != Kind::Cell);
    writeln!(
        out,
        "{}\n\n## Summary\n",
        if is_paper { PAPER } else { FILE }
    )?;
    bullets(super::highlights(report), out)?;
    let (header, rows) = super::coverage(report);
    table::pipes(
        out,
        &header.iter().map(String::as_str).collect::<Vec<_>>(),
        rows,
    )?;
    writeln!(out, "\n{}\n", overview(report))?;
    if !report.skipped.is_empty() {
        writeln!(out, "## Not checked\n")?;
        bullets(report.skipped.iter().cloned(), out)?;
    }

    if !report.findings.is_empty() {
        writeln!(out, "## Findings\n")?;
    }
    for (number, each) in (1..).zip(&report.findings) {
        finding(report, number, each, out)?;
    }

    let is_listed = |claim: &&Claim| {
        claim.finding.is_none()
            && (all || claim.kind != Kind::Cell || claim.verdict == Verdict::Undecided)
    };
    if report.claims.iter().any(|claim| is_listed(&claim)) {
        writeln!(out, "## The other claims\n")?;
        claims(report.claims.iter().filter(is_listed), out)?;
    }
    Ok(writeln!(
        out,
        "{METHOD}\n\nWritten by wint {}.",
        env!("CARGO_PKG_VERSION")
    )?)
}

fn overview(report: &Report) -> String {
    let changing = (1..)
        .zip(&report.findings)
        .filter(|(_, finding)| finding.changes_conclusion == Some(true));
    let changing: Vec<String> = changing
        .map(|(number, _): (u32, _)| number.to_string())
        .collect();
    let count = match report.findings.len() {
        0 => "There are no findings.".into(),
        1 => "There is one finding.".into(),
        count => format!("There are {count} findings, listed with the most important first."),
    };
    if changing.is_empty() {
        return count;
    }
    format!(
        "{count} Those that change a stated conclusion: {}.",
        changing.join(", ")
    )
}

fn finding(report: &Report, number: u32, finding: &Finding, out: &mut Output) -> Result<()> {
    writeln!(out, "### {number}. {}\n", markdown(&finding.title))?;
    writeln!(
        out,
        "- **Does it change a conclusion?** {}",
        markdown(&super::impact(finding))
    )?;
    writeln!(
        out,
        "- **Suggested correction.** {}",
        markdown(&finding.correction)
    )?;
    writeln!(out, "- **To see it:** `{}`\n", finding.command)?;
    claims(report.claims_of(finding), out)
}

fn claims<'a>(claims: impl Iterator<Item = &'a Claim>, out: &mut Output) -> Result<()> {
    let row = |claim: &Claim| {
        let Claim {
            location,
            printed,
            computed,
            verdict,
            note,
            ..
        } = claim.clone();
        vec![location, printed, computed, verdict.to_string(), note]
    };
    table::pipes(
        out,
        &["Where", "Printed", "Computed", "Verdict", "Note"],
        claims.map(row),
    )?;
    Ok(writeln!(out)?)
}

fn bullets(lines: impl IntoIterator<Item = String>, out: &mut Output) -> Result<()> {
    let mut lines = lines.into_iter().peekable();
    while let Some(line) = lines.next() {
        writeln!(
            out,
            "- {}{}",
            markdown(&line),
            if lines.peek().is_none() { "\n" } else { "" }
        )?;
    }
    Ok(())
}
