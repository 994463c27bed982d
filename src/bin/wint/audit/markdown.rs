//! The audit as a referee's report, which can go to the authors as it is.

use std::io::Write;

use wint::audit::{Claim, Finding, Kind, Report, Revision, Severity, State, Verdict};

use super::{revision, words};
use crate::arguments::TableStyle::Markdown;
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
    heading("Questions", &report.questions, out)?;
    bullets(&report.questions, out)?;
    heading("What the paper could gain", &report.gains, out)?;
    for gain in &report.gains {
        let (title, text) = (markdown(&gain.title), markdown(&gain.text));
        writeln!(out, "**{title}.** {text}\n")?;
        formulas(&gain.formulas, out)?;
    }
    heading("Not checked", &report.skipped, out)?;
    bullets(&report.skipped, out)?;

    writeln!(out, "## Method and coverage\n\n{METHOD}\n")?;
    words::coverage(report, Markdown, out)?;
    writeln!(out, "\nWritten by wint {}.", env!("CARGO_PKG_VERSION"))?;
    if all { ledger(report, out) } else { Ok(()) }
}

/// Starts a section if it has anything in it.
fn heading<T>(title: &str, items: &[T], out: &mut Output) -> Result<()> {
    if !items.is_empty() {
        writeln!(out, "## {title}\n")?;
    }
    Ok(())
}

fn first_round(report: &Report, out: &mut Output) -> Result<()> {
    let is_file = report.claims.iter().any(|claim| claim.file.is_some());
    writeln!(out, "{}\n{NOTATION}\n", if is_file { FILE } else { PAPER })?;
    summary(report, out)?;

    let findings = words::numbered(report, Severity::Major);
    heading("Major points", &findings, out)?;
    for (number, finding) in findings {
        major(number, finding, out)?;
        quotations(report.claims_of(finding), "", out)?;
    }
    let findings = words::numbered(report, Severity::Minor);
    heading("Minor points", &findings, out)?;
    for &(number, finding) in &findings {
        minor(report, number, finding, out)?;
        if is_file {
            writeln!(out)?;
            quotations(report.claims_of(finding), "    ", out)?;
        }
    }
    if !findings.is_empty() && !is_file {
        writeln!(out)?;
    }
    let is_undecided = |claim: &&Claim| claim.verdict == Verdict::Undecided;
    let undecided = Vec::from_iter(report.claims.iter().filter(is_undecided));
    heading("For a person to read", &undecided, out)?;
    quotations(undecided, "", out)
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
            let gist = markdown(&words::capitalised(finding.gist));
            writeln!(out, "{number}. {gist}.")?;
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
    writeln!(out, "# Second-round report on a paper about WINT\n")?;
    writeln!(out, "{NOTATION}\n\n## Summary\n")?;
    let summary = [revision::summary(revision), words::highlights(report)];
    bullets(&summary.concat(), out)?;
    writeln!(out, "## The points of the first report\n")?;
    for point in &revision.points {
        let state = words::capitalised(&point.state.to_string());
        let text = markdown(&revision::point(report, point));
        writeln!(out, "### {}. {state}: {text}\n", point.number)?;
        let finding = report.findings.iter().find(|each| each.id == point.id);
        if let (State::Open, Some(finding)) = (point.state, finding) {
            writeln!(out, "{}\n", in_one_paragraph(finding))?;
            formulas(&finding.formulas, out)?;
            quotations(revision::claims_of(report, point), "", out)?;
        }
    }
    for (title, claims) in [
        ("Newly broken", revision::broken(report, revision)),
        ("Undecided", revision::undecided(report, revision)),
    ] {
        heading(title, &claims, out)?;
        quotations(claims, "", out)?;
    }
    heading("Changes for a person to read", &revision.changes, out)?;
    for (place, change) in revision::changes(revision) {
        writeln!(out, "{}\n", markdown(&place))?;
        if !change.text.is_empty() {
            writeln!(out, "> {}\n", markdown(&change.text))?;
        }
        let line = |computed| format!("As published: {computed}");
        bullets(&Vec::from_iter(change.computed.iter().map(line)), out)?;
    }
    Ok(())
}

fn major(number: usize, finding: &Finding, out: &mut Output) -> Result<()> {
    writeln!(out, "### {number}. {}\n", markdown(&finding.title))?;
    for (label, text) in [
        ("Evidence", markdown(&finding.evidence) + &command(finding)),
        ("Consequence", markdown(&finding.impact)),
        ("Suggested correction", markdown(&finding.correction)),
    ] {
        if !text.is_empty() {
            writeln!(out, "**{label}.** {}\n", text.trim_start())?;
        }
    }
    formulas(&finding.formulas, out)
}

fn minor(report: &Report, number: usize, finding: &Finding, out: &mut Output) -> Result<()> {
    write!(out, "{number}. ")?;
    // A title names its own equation, and need not be about the first of many cells.
    let place = match report.claims_of(finding).next() {
        Some(first) if first.kind == Kind::Statement => Some(first.location.as_str()),
        first => first.and_then(|first| first.subject.table()),
    };
    if let Some(place) = place {
        write!(out, "*{}.* ", markdown(place))?;
    }
    let text = in_one_paragraph(finding) + &command(finding);
    Ok(writeln!(out, "{text}")?)
}

fn in_one_paragraph(finding: &Finding) -> String {
    let title = format!("{}.", finding.title);
    let parts = [&*title, &finding.evidence, &finding.correction];
    markdown(&words::sentences(&parts))
}

fn command(finding: &Finding) -> String {
    match finding.command.as_str() {
        "" => String::new(),
        command => format!(" To see it: `{command}`"),
    }
}

/// These are the library's own, never a user's.
fn formulas(formulas: &[String], out: &mut Output) -> Result<()> {
    for tex in formulas {
        writeln!(out, "$$\n{tex}\n$$\n")?;
    }
    Ok(())
}

/// The file's own words for each claim, and a table of its cells. Nothing for the built-in paper.
fn quotations<'a>(
    claims: impl IntoIterator<Item = &'a Claim>,
    indent: &str,
    out: &mut Output,
) -> Result<()> {
    let claims = claims.into_iter().filter(|claim| claim.file.is_some());
    let (cells, others): (Vec<_>, Vec<_>) = claims.partition(|claim| claim.kind == Kind::Cell);
    for claim in others {
        let (Some(place), Some(excerpt)) = (words::place(claim), &claim.excerpt) else {
            continue;
        };
        let (place, quotation) = (markdown(&place), markdown(&excerpt.quotation));
        writeln!(out, "{indent}> {place}: {quotation}\n")?;
        let verdict = words::capitalised(&claim.verdict.to_string());
        let mut text = format!("{verdict}. {}", words::found(claim));
        if !excerpt.advice.is_empty() {
            let advice = words::capitalised(excerpt.advice.trim_end_matches('.'));
            text += &format!(" {advice}.");
        }
        writeln!(out, "{indent}{}\n", markdown(&text))?;
    }
    claims_table("Printed", cells, out)
}

fn ledger(report: &Report, out: &mut Output) -> Result<()> {
    writeln!(out, "\n## Ledger\n")?;
    for (kind, title, column) in [
        (Kind::Equation, "Equations", "In short"),
        (Kind::Statement, "Sentences", "Paraphrase"),
        (Kind::Cell, "Cells", "Printed"),
    ] {
        let claims = Vec::from_iter(report.claims.iter().filter(|claim| claim.kind == kind));
        if !claims.is_empty() {
            writeln!(out, "### {title}\n")?;
        }
        claims_table(column, claims, out)?;
    }
    Ok(())
}

fn claims_table(column: &str, claims: Vec<&Claim>, out: &mut Output) -> Result<()> {
    if !claims.is_empty() {
        let header = ["Where", column, "Computed", "Verdict", "Note"];
        table::for_a_reader(out, Markdown, &header, claims.into_iter().map(words::row))?;
        writeln!(out)?;
    }
    Ok(())
}

fn bullets(lines: &[String], out: &mut Output) -> Result<()> {
    for line in lines {
        writeln!(out, "- {}", markdown(line))?;
    }
    if !lines.is_empty() {
        writeln!(out)?;
    }
    Ok(())
}
