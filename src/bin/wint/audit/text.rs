//! The audit for a terminal.

use std::collections::HashMap;
use std::io::Write;

use wint::audit::{Claim, Finding, Kind, Report, Revision, Severity, Verdict};

use super::{revision, words};
use crate::output::Output;
use crate::snippet::Marked;
use crate::{Result, table};

/// The most cells that are marked in their lines without `--all`.
const MOST_CELLS: usize = 20;

/// The summary. Before it come the failing lines of a file, and with `all` every claim.
pub fn report(report: &Report, all: bool, out: &mut Output) -> Result<()> {
    if all {
        for claim in &report.claims {
            in_brief(claim, out)?;
        }
        writeln!(out)?;
    }
    if let Some(revision) = &report.revision {
        return second_round(report, revision, all, out);
    }
    source_lines(report, &report.claims, all, out)?;
    list("Not checked", &report.skipped, out)?;
    list("What holds", &words::highlights(report), out)?;
    findings(report, out)?;
    coverage(report, out)?;
    let last = match report.findings[..] {
        [] => "No findings.",
        _ => {
            "--show takes a point's number, or any number, format, table or equation. --all lists every claim,\nand --format markdown writes the report."
        }
    };
    Ok(writeln!(out, "{last}")?)
}

/// For a whole paper: our points, what is newly broken, and what has changed.
fn second_round(report: &Report, revision: &Revision, all: bool, out: &mut Output) -> Result<()> {
    writeln!(out, "The points of the report on the published paper")?;
    for point in &revision.points {
        out.paragraph(
            &format!("{:2}  {:9}", point.number, point.state),
            &revision::point(report, point),
        )?;
    }
    writeln!(out)?;
    let broken = revision::broken(report, revision);
    if !broken.is_empty() {
        let mut ids = Vec::from_iter(
            broken
                .iter()
                .take(MOST_CELLS + 1)
                .map(|claim| claim.id.as_str()),
        );
        ids.iter_mut().skip(MOST_CELLS).for_each(|id| *id = "…");
        out.paragraph("Broken: ", &format!("{}.", ids.join(", ")))?;
        writeln!(out)?;
    }
    match all {
        true => source_lines(report, &report.claims, all, out)?,
        false => source_lines(
            report,
            broken
                .into_iter()
                .chain(revision::undecided(report, revision)),
            all,
            out,
        )?,
    }
    if !revision.changes.is_empty() {
        writeln!(out, "Changes for a person to read")?;
        for (heading, change) in revision::changes(revision) {
            out.paragraph("  - ", &heading)?;
            if !change.text.is_empty() {
                out.paragraph("    > ", &change.text)?;
            }
            for computed in &change.computed {
                out.paragraph("    = published: ", computed)?;
            }
        }
        writeln!(out)?;
    }
    list("Not checked", &report.skipped, out)?;
    coverage(report, out)?;
    for line in revision::summary(report, revision) {
        out.paragraph("", &line)?;
    }
    Ok(writeln!(
        out,
        "--show takes a point's number, and --all marks every claim that does not hold."
    )?)
}

fn coverage(report: &Report, out: &mut Output) -> Result<()> {
    let (header, rows) = words::coverage(report);
    table::text(
        out,
        &Vec::from_iter(header.iter().map(String::as_str)),
        rows,
    )?;
    Ok(writeln!(out)?)
}

fn list(title: &str, lines: &[String], out: &mut Output) -> Result<()> {
    if lines.is_empty() {
        return Ok(());
    }
    writeln!(out, "{title}")?;
    for line in lines {
        out.paragraph("  - ", line)?;
    }
    Ok(writeln!(out)?)
}

/// Marks each claim of a file that does not hold. Of many cells, only the first are shown.
fn source_lines<'a>(
    report: &Report,
    claims: impl IntoIterator<Item = &'a Claim>,
    all: bool,
    out: &mut Output,
) -> Result<()> {
    let (mut cells, mut left_out) = (HashMap::new(), 0);
    for claim in claims.into_iter().filter(|claim| claim.excerpt.is_some()) {
        let shown: &mut usize = cells.entry(claim.verdict).or_default();
        *shown += usize::from(claim.kind == Kind::Cell);
        let most = if claim.verdict == Verdict::Conditional {
            2
        } else {
            MOST_CELLS
        };
        if all || claim.kind != Kind::Cell || *shown <= most {
            source_line(report, claim, out)?;
        } else {
            left_out += 1;
        }
    }
    if left_out > 0 {
        writeln!(out, "and {left_out} more cells, which --all shows\n")?;
    }
    Ok(())
}

pub fn source_line(report: &Report, claim: &Claim, out: &mut Output) -> Result<()> {
    let (Some(excerpt), Some(place)) = (&claim.excerpt, words::place(claim)) else {
        return Ok(());
    };
    let title = match claim.kind {
        Kind::Statement => &claim.printed,
        _ => &claim.location,
    };
    let marked = Marked {
        level: &format!("{}[{}]", claim.verdict, claim.id),
        title,
        place: &place,
        source: &excerpt.source,
        line: claim.line.map(|line| line as usize),
        marked: excerpt.marked.clone(),
        help: "",
    };
    writeln!(out, "{}", marked.render())?;
    let margin = " ".repeat(claim.line.map_or(1, |line| line.to_string().len()));
    for (label, text) in [
        ("note", &*words::found(claim)),
        ("help", report.advice(claim)),
    ] {
        if !text.is_empty() {
            out.paragraph(&format!("{margin} = {label}: "), text)?;
        }
    }
    Ok(writeln!(out)?)
}

fn findings(report: &Report, out: &mut Output) -> Result<()> {
    let changes = |finding: &Finding| finding.changes_conclusion == Some(true);
    for (severity, heading) in [
        (Severity::Major, "Major points"),
        (Severity::Minor, "Minor points"),
    ] {
        let findings = words::numbered(report, severity);
        if findings.is_empty() {
            continue;
        }
        let is_marked = findings.iter().any(|(_, finding)| changes(finding));
        writeln!(
            out,
            "{heading}{}",
            if is_marked {
                " (* changes a conclusion)"
            } else {
                ""
            }
        )?;
        for (number, finding) in findings {
            let text = match severity {
                Severity::Major => finding.title.clone(),
                _ => words::capitalised(finding.gist),
            };
            let mark = if changes(finding) { '*' } else { ' ' };
            out.paragraph(&format!("{number:2}{mark} "), &text)?;
        }
        writeln!(out)?;
    }
    Ok(())
}

pub fn in_brief(claim: &Claim, out: &mut Output) -> Result<()> {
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
