//! The audit for a terminal.

use std::collections::HashMap;
use std::io::Write;

use wint::audit::{Claim, Finding, Kind, Report, Revision, Severity, Verdict};

use super::{revision, words};
use crate::Result;
use crate::arguments::TableStyle;
use crate::output::Output;
use crate::snippet::Marked;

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
    words::coverage(report, TableStyle::Text, out)?;
    writeln!(out)?;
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
        let label = format!("{:2}  {:9}", point.number, point.state);
        out.paragraph(&label, &revision::point(report, point))?;
    }
    writeln!(out)?;
    if !revision.broken.is_empty() {
        let ids = words::first_few(MOST_CELLS, revision.broken.clone());
        out.paragraph("Broken: ", &format!("{ids}."))?;
        writeln!(out)?;
    }
    if all {
        source_lines(report, &report.claims, all, out)?;
    } else {
        let mut claims = revision::broken(report, revision);
        claims.extend(revision::undecided(report, revision));
        source_lines(report, claims, all, out)?;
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
    words::coverage(report, TableStyle::Text, out)?;
    writeln!(out)?;
    for line in revision::summary(revision) {
        out.paragraph("", &line)?;
    }
    let last = "--show takes a point's number, and --all marks every claim that does not hold.";
    Ok(writeln!(out, "{last}")?)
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
        let most = match claim.verdict {
            Verdict::Conditional => 2,
            _ => MOST_CELLS,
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
        match is_marked {
            true => writeln!(out, "{heading} (* changes a conclusion)")?,
            false => writeln!(out, "{heading}")?,
        }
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

/// Where it stands, its id, and what it prints.
pub fn as_printed(claim: &Claim) -> String {
    format!("{} [{}]: {}", claim.location, claim.id, claim.printed)
}

pub fn in_brief(claim: &Claim, out: &mut Output) -> Result<()> {
    let (said, note) = (as_printed(claim), &claim.note);
    let text = match (claim.kind, claim.computed.as_str()) {
        (_, "") => format!("{said}. {note}"),
        (Kind::Cell, computed) => format!("{said}, computed {computed}. {note}"),
        (_, computed) => format!("{said}. Computed: {computed}. {note}"),
    };
    Ok(out.paragraph(&format!("{:14}", claim.verdict), text.trim_end())?)
}
