//! The audit for a terminal.

use std::io::Write;

use wint::audit::{Claim, Finding, Kind, Report, Verdict};

use crate::output::Output;
use crate::{Result, table};

/// Lines of a list that the summary shows before it points to `--all`.
const LISTED: usize = 20;

/// The summary, and with `all` every claim before it.
pub fn report(report: &Report, all: bool, out: &mut Output) -> Result<()> {
    if all {
        report
            .claims
            .iter()
            .try_for_each(|claim| in_brief(claim, out))?;
        writeln!(out)?;
    }
    let limit = if all { usize::MAX } else { LISTED };
    list("What holds", super::highlights(report), limit, out)?;
    let (header, rows) = super::coverage(report);
    table::text(
        out,
        &header.iter().map(String::as_str).collect::<Vec<_>>(),
        rows,
    )?;
    writeln!(out)?;

    // A file has cells only, and its reviewer wants to see each one that fails.
    let is_file = report.claims.iter().all(|claim| claim.kind == Kind::Cell);
    if is_file && !all {
        let failed = report
            .claims
            .iter()
            .filter(|claim| matches!(claim.verdict, Verdict::Refuted | Verdict::Undecided));
        let line = |claim: &Claim| {
            format!(
                "{} is {}: it prints {}. {}",
                claim.location, claim.verdict, claim.printed, claim.note
            )
        };
        list("Cells that do not hold", failed.map(line), limit, out)?;
    }
    list(
        "Not checked",
        report.skipped.iter().cloned(),
        usize::MAX,
        out,
    )?;
    findings(report, out)
}

fn list(
    title: &str,
    lines: impl IntoIterator<Item = String>,
    limit: usize,
    out: &mut Output,
) -> Result<()> {
    let mut lines = lines.into_iter().peekable();
    if lines.peek().is_none() {
        return Ok(());
    }
    writeln!(out, "{title}")?;
    for line in lines.by_ref().take(limit) {
        out.paragraph("  - ", &line)?;
    }
    match lines.count() {
        0 => Ok(writeln!(out)?),
        more => Ok(writeln!(out, "  and {more} more, which --all lists\n")?),
    }
}

fn findings(report: &Report, out: &mut Output) -> Result<()> {
    if report.findings.is_empty() {
        return Ok(writeln!(out, "No findings.")?);
    }
    let changes = |finding: &Finding| finding.changes_conclusion == Some(true);
    let legend = if report.findings.iter().any(changes) {
        " (* changes a conclusion)"
    } else {
        ""
    };
    writeln!(out, "Findings, most important first{legend}")?;
    for (index, finding) in report.findings.iter().enumerate() {
        let mark = if changes(finding) { '*' } else { ' ' };
        out.paragraph(
            &format!("{:2}{mark} {:12}", index + 1, finding.verdict),
            &finding.title,
        )?;
    }
    Ok(writeln!(
        out,
        "\nAdd --show N for a finding's evidence and correction, or --all for every claim."
    )?)
}

/// One finding with its claims, or one claim.
pub fn one(report: &Report, id: &str, out: &mut Output) -> Result<()> {
    let numbered = (1..)
        .zip(&report.findings)
        .find(|(number, finding)| finding.id == id || id.parse() == Ok(*number));
    if let Some((_, finding)) = numbered {
        out.paragraph("", &format!("{}.", finding.title))?;
        writeln!(out)?;
        advice(finding, out)?;
        writeln!(out)?;
        return report
            .claims_of(finding)
            .try_for_each(|claim| in_brief(claim, out));
    }
    let claim = report.claim(id).ok_or_else(|| {
        format!(
            "'{id}' is neither a finding's number, from 1 to {}, nor an id that --all lists",
            report.findings.len()
        )
    })?;
    let verdict = claim.verdict.to_string();
    let fields = [
        ("Where", &claim.location),
        ("Printed", &claim.printed),
        ("Computed", &claim.computed),
        ("Verdict", &verdict),
        ("Note", &claim.note),
    ];
    for (label, text) in fields.into_iter().filter(|(_, text)| !text.is_empty()) {
        out.paragraph(&format!("{label:LABEL$}"), text)?;
    }
    let finding = report
        .findings
        .iter()
        .find(|finding| claim.finding == Some(finding.id));
    finding.map_or(Ok(()), |finding| advice(finding, out))
}

/// The width of the labels beside a field.
const LABEL: usize = 23;

fn advice(finding: &Finding, out: &mut Output) -> Result<()> {
    out.paragraph(
        &format!("{:LABEL$}", "Changes a conclusion?"),
        &super::impact(finding),
    )?;
    out.paragraph(&format!("{:LABEL$}", "Correction"), &finding.correction)?;
    Ok(out.paragraph(&format!("{:LABEL$}", "To see it"), &finding.command)?)
}

fn in_brief(claim: &Claim, out: &mut Output) -> Result<()> {
    let Claim {
        id,
        verdict,
        location,
        printed,
        computed,
        note,
        ..
    } = claim;
    let text = match (claim.kind, computed.as_str()) {
        (_, "") => format!("{location} [{id}]: {printed}. {note}"),
        (Kind::Cell, _) => format!("{location} [{id}]: {printed}, computed {computed}. {note}"),
        _ => format!("{location} [{id}]: {printed}. Computed: {computed}. {note}"),
    };
    Ok(out.paragraph(&format!("{verdict:14}"), text.trim_end())?)
}
