//! The audit as a referee's report, which can go to the authors as it is.

use std::io::Write;

use wint::audit::{Claim, Finding, Kind, Report, Revision, Severity, State, Verdict};

use super::{revision, words};
use crate::output::{Output, markdown};
use crate::{Result, table};

const PAPER: &str = "\
# Report on \"WINT: A Novel Weighted Integer Representation with Improved Error Characteristics\"

The paper is by Cheng-Yen Lee, Zach Assad, Gautham Nemani and Sunil P. Khatri.";

const FILE: &str = "# Report on a file about WINT\n";

const NOTATION: &str = "\
This report was computed by the program wint, whose commands are given where they show a figure. {m,e} is the
format with m mantissa bits and e exponent bits.";

const METHOD: &str = "\
Values were recomputed in interval arithmetic, and every digit given here is correctly rounded. The MRE
is taken as the tables compute it: the integral of the relative error from 0 to the largest value,
divided by that value. The approximations count ln 2 for the interval [0, 1], and use ten terms.

A claim is *confirmed* if it is true, which for a number means right to its last printed digit. It is
*conditional* if it is true only under a condition that its sentence omits, and *refuted* if it is false.
A time on the authors' machine is *not-checkable*, but what the text says of times was compared with the tables.";

/// With `all`, a ledger of every claim follows.
pub fn report(report: &Report, all: bool, out: &mut Output) -> Result<()> {
    match &report.revision {
        Some(revision) => second_round(report, revision, out)?,
        None => first_round(report, out)?,
    }
    bullets(&heading("Questions", report.questions.clone(), out)?, out)?;
    for gain in heading("What the paper could gain", report.gains.clone(), out)? {
        writeln!(
            out,
            "**{}.** {}\n",
            markdown(&gain.title),
            markdown(&gain.text)
        )?;
        formulas(&gain.formulas, out)?;
    }
    bullets(&heading("Not checked", report.skipped.clone(), out)?, out)?;

    writeln!(out, "## Method and coverage\n\n{METHOD}\n")?;
    let (header, rows) = words::coverage(report);
    table::pipes(
        out,
        &Vec::from_iter(header.iter().map(String::as_str)),
        rows,
    )?;
    let version = env!("CARGO_PKG_VERSION");
    writeln!(out, "\nWritten by wint {version}.")?;
    if all { ledger(report, out) } else { Ok(()) }
}

fn first_round(report: &Report, out: &mut Output) -> Result<()> {
    let is_file = report.claims.iter().any(|claim| claim.file.is_some());
    writeln!(out, "{}\n{NOTATION}\n", if is_file { FILE } else { PAPER })?;
    summary(report, out)?;

    for (number, finding) in heading(
        "Major points",
        words::numbered(report, Severity::Major),
        out,
    )? {
        major(number, finding, out)?;
        quotations(report, report.claims_of(finding), "", out)?;
    }
    let minor = heading(
        "Minor points",
        words::numbered(report, Severity::Minor),
        out,
    )?;
    for (number, finding) in &minor {
        // A title names its own equation, and need not be about the first of many cells.
        let place = report
            .claims_of(finding)
            .next()
            .and_then(|first| match first.kind {
                Kind::Statement => Some(first.location.as_str()),
                _ => first.subject.table(),
            });
        let place = place.map(|place| format!("*{}.* ", markdown(place)));
        let parts = [
            &format!("{}.", finding.title),
            &finding.evidence,
            &finding.correction,
        ];
        let text = Vec::from_iter(
            parts
                .into_iter()
                .filter(|part| !part.is_empty())
                .map(|part| markdown(part)),
        );
        writeln!(
            out,
            "{number}. {}{}{}",
            place.unwrap_or_default(),
            text.join(" "),
            command(finding)
        )?;
        if is_file {
            writeln!(out)?;
            quotations(report, report.claims_of(finding), "    ", out)?;
        }
    }
    if !minor.is_empty() && !is_file {
        writeln!(out)?;
    }
    let undecided = report
        .claims
        .iter()
        .filter(|claim| claim.verdict == Verdict::Undecided);
    let undecided = heading("For a person to read", undecided.collect(), out)?;
    quotations(report, undecided.into_iter(), "", out)
}

/// Starts a section if it has anything in it.
fn heading<T>(title: &str, items: Vec<T>, out: &mut Output) -> Result<Vec<T>> {
    if !items.is_empty() {
        writeln!(out, "## {title}\n")?;
    }
    Ok(items)
}

fn summary(report: &Report, out: &mut Output) -> Result<()> {
    writeln!(out, "## Summary\n")?;
    let holds = words::highlights(report);
    if !holds.is_empty() {
        writeln!(out, "What holds:\n")?;
        bullets(&holds, out)?;
    }
    let major = words::numbered(report, Severity::Major);
    if !major.is_empty() {
        writeln!(out, "The main faults:\n")?;
        for (number, finding) in &major {
            writeln!(
                out,
                "{number}. {}.",
                markdown(&words::capitalised(finding.gist))
            )?;
        }
        writeln!(out)?;
    } else if report.findings.is_empty() {
        writeln!(out, "There are no findings.\n")?;
    } else {
        writeln!(out, "There are only minor points.\n")?;
    }
    Ok(())
}

/// For a whole paper: our points, what is newly broken, and what has changed.
fn second_round(report: &Report, revision: &Revision, out: &mut Output) -> Result<()> {
    writeln!(
        out,
        "# Second-round report on a paper about WINT\n\n{NOTATION}\n\n## Summary\n"
    )?;
    bullets(
        &[
            revision::summary(report, revision),
            words::highlights(report),
        ]
        .concat(),
        out,
    )?;
    writeln!(out, "## The points of the first report\n")?;
    for point in &revision.points {
        let (state, text) = (
            words::capitalised(&point.state.to_string()),
            revision::point(report, point),
        );
        writeln!(out, "### {}. {state}: {}\n", point.number, markdown(&text))?;
        let finding = report
            .findings
            .iter()
            .find(|finding| finding.id == point.id);
        if let Some(finding) = finding.filter(|_| point.state == State::Open) {
            let parts = [
                &format!("{}.", finding.title),
                &finding.evidence,
                &finding.correction,
            ];
            writeln!(
                out,
                "{}\n",
                markdown(parts.map(String::as_str).join(" ").trim_end())
            )?;
            formulas(&finding.formulas, out)?;
            quotations(
                report,
                point.claims.iter().filter_map(|id| report.claim(id)),
                "",
                out,
            )?;
        }
    }
    let broken = heading("Newly broken", revision::broken(report, revision), out)?;
    quotations(report, broken.into_iter(), "", out)?;
    let undecided = heading("Undecided", revision::undecided(report, revision), out)?;
    quotations(report, undecided.into_iter(), "", out)?;
    for (place, change) in heading(
        "Changes for a person to read",
        revision::changes(revision).collect(),
        out,
    )? {
        writeln!(out, "{}\n", markdown(&place))?;
        if !change.text.is_empty() {
            writeln!(out, "> {}\n", markdown(&change.text))?;
        }
        bullets(
            &Vec::from_iter(
                change
                    .computed
                    .iter()
                    .map(|each| format!("As published: {each}")),
            ),
            out,
        )?;
    }
    Ok(())
}

fn major(number: usize, finding: &Finding, out: &mut Output) -> Result<()> {
    writeln!(out, "### {number}. {}\n", markdown(&finding.title))?;
    let parts = [
        ("Evidence", &finding.evidence, command(finding)),
        ("Consequence", &finding.impact, String::new()),
        ("Suggested correction", &finding.correction, String::new()),
    ];
    for (label, text, after) in parts {
        let text = markdown(text) + &after;
        if !text.is_empty() {
            writeln!(out, "**{label}.** {}\n", text.trim_start())?;
        }
    }
    formulas(&finding.formulas, out)
}

fn command(finding: &Finding) -> String {
    match finding.command.as_str() {
        "" => String::new(),
        command => format!(" To see it: `{command}`"),
    }
}

/// These are the library's own, never a user's.
fn formulas(formulas: &[String], out: &mut Output) -> Result<()> {
    Ok(formulas
        .iter()
        .try_for_each(|tex| writeln!(out, "$$\n{tex}\n$$\n"))?)
}

/// The file's own words for each claim, and a table of its cells. Nothing for the built-in paper.
fn quotations<'a>(
    report: &Report,
    claims: impl Iterator<Item = &'a Claim>,
    indent: &str,
    out: &mut Output,
) -> Result<()> {
    let claims = claims.filter(|claim| claim.file.is_some());
    let (cells, others): (Vec<_>, Vec<_>) = claims.partition(|claim| claim.kind == Kind::Cell);
    for claim in others {
        let place = markdown(&words::place(claim).unwrap_or_default());
        let quotation = claim
            .excerpt
            .as_ref()
            .map_or(&claim.printed, |each| &each.quotation);
        writeln!(out, "{indent}> {place}: {}\n", markdown(quotation))?;
        let mut text = format!(
            "{}. {}",
            words::capitalised(&claim.verdict.to_string()),
            words::found(claim)
        );
        if claim
            .excerpt
            .as_ref()
            .is_some_and(|each| !each.advice.is_empty())
        {
            text += &format!(
                " {}.",
                words::capitalised(report.advice(claim).trim_end_matches('.'))
            );
        }
        writeln!(out, "{indent}{}\n", markdown(&text))?;
    }
    claims_table("Printed", &cells, out)
}

fn ledger(report: &Report, out: &mut Output) -> Result<()> {
    writeln!(out, "\n## Ledger\n")?;
    let parts = [
        (Kind::Equation, "Equations", "In short"),
        (Kind::Statement, "Sentences", "Paraphrase"),
        (Kind::Cell, "Cells", "Printed"),
    ];
    for (kind, title, column) in parts {
        let claims = Vec::from_iter(report.claims.iter().filter(|claim| claim.kind == kind));
        if !claims.is_empty() {
            writeln!(out, "### {title}\n")?;
        }
        claims_table(column, &claims, out)?;
    }
    Ok(())
}

fn claims_table(column: &str, claims: &[&Claim], out: &mut Output) -> Result<()> {
    if claims.is_empty() {
        return Ok(());
    }
    let row = |&claim: &&Claim| {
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
        &["Where", column, "Computed", "Verdict", "Note"],
        claims.iter().map(row),
    )?;
    Ok(writeln!(out)?)
}

fn bullets(lines: &[String], out: &mut Output) -> Result<()> {
    for line in lines {
        writeln!(out, "- {}", markdown(line))?;
    }
    Ok(if lines.is_empty() {
        Ok(())
    } else {
        writeln!(out)
    }?)
}
