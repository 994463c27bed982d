//! `wint audit --show`: one finding, or the claims that match with their chains of evidence.

use std::io::Write;

use serde::Serialize;
use serde_json::json;
use wint::audit::{self, Chain, Claim, Command, Finding, Kind, Point, Report, Source};
use wint::printable;

use super::revision;
use super::text::{as_printed, in_brief, source_line};
use crate::Result;
use crate::arguments::TableStyle;
use crate::output::Output;

/// More claims than this are listed in brief.
const MOST_IN_FULL: usize = 4;

/// More cells than this are named without their values.
const MOST_CELLS: usize = 12;

const LABEL_WIDTH: usize = 23;

#[derive(Serialize)]
struct WithChain<'a> {
    #[serde(flatten)]
    claim: &'a Claim,
    chain: Chain,
}

pub fn show(report: &Report, typed: &str, style: TableStyle, out: &mut Output) -> Result<()> {
    // A revision's points keep their published numbers.
    let mut points = report.revision.iter().flat_map(|revision| &revision.points);
    let point = points.find(|point| point.id == typed || typed.parse() == Ok(point.number));
    let typed = point.map_or(typed, |point| point.id);
    let mut numbered = (1..).zip(&report.findings);
    let found = numbered.find(|(number, each)| each.id == typed || typed.parse() == Ok(*number));
    let finding = found.map(|(_, finding)| finding);
    let claims = match (finding, point) {
        (Some(finding), _) => report.claims_of(finding).collect(),
        (None, Some(point)) => revision::claims_of(report, point),
        (None, None) => report.search(typed),
    };
    let absent = match claims.is_empty() {
        true => Some(why_absent(report, typed, point)?),
        false => None,
    };
    match (style, absent) {
        (TableStyle::Text, Some(why)) => Ok(out.paragraph("", &why)?),
        (TableStyle::Text, None) => as_text(report, finding, &claims, out),
        (TableStyle::Json, absent) => {
            let with_chain = |claim| WithChain {
                claim,
                chain: report.chain(claim),
            };
            let claims = Vec::from_iter(claims.into_iter().map(with_chain));
            Ok(out.json(&json!({"finding": finding, "absent": absent, "claims": claims}))?)
        }
        _ => Err("--show writes text or json".into()),
    }
}

/// Why a point or a finding has no claim. It is an error if what was typed names neither.
fn why_absent(report: &Report, typed: &str, point: Option<&Point>) -> Result<String> {
    if let Some(point) = point {
        let (number, state) = (point.number, point.state);
        return Ok(format!("Point {number} is {state}: {}.", point.gist));
    }
    if let Some(why) = audit::absent_finding(typed) {
        return Ok(why.into());
    }
    let advice = match &report.nearest(typed)[..] {
        [] => "--all lists every claim".into(),
        nearest => format!("the nearest: '{}'", nearest.join("', '")),
    };
    Err(format!("no finding or claim matches '{typed}'; {advice}").into())
}

fn as_text(
    report: &Report,
    finding: Option<&Finding>,
    claims: &[&Claim],
    out: &mut Output,
) -> Result<()> {
    if let Some(finding) = finding {
        explain(finding, out)?;
    } else if claims.len() <= MOST_IN_FULL {
        for (place, claim) in claims.iter().enumerate() {
            write!(out, "{}", if place > 0 { "\n" } else { "" })?;
            in_full(report, claim, out)?;
        }
        return Ok(());
    }
    claims.iter().try_for_each(|claim| in_brief(claim, out))?;
    let last = "--show with an id in brackets gives all that stands behind that claim.";
    Ok(writeln!(out, "\n{last}")?)
}

fn explain(finding: &Finding, out: &mut Output) -> Result<()> {
    out.paragraph("", &format!("{}.", finding.title))?;
    writeln!(out)?;
    field("Evidence", &finding.evidence, out)?;
    let impact = match finding.changes_conclusion {
        Some(true) => format!("Yes. {}", finding.impact),
        Some(false) => format!("No. {}", finding.impact),
        None => finding.impact.clone(),
    };
    field("Changes a conclusion?", &impact, out)?;
    field("Correction", &finding.correction, out)?;
    for tex in &finding.formulas {
        field("In TeX", tex, out)?;
    }
    field("To see it", &finding.command, out)?;
    Ok(writeln!(out)?)
}

fn in_full(report: &Report, claim: &Claim, out: &mut Output) -> Result<()> {
    source_line(report, claim, out)?;
    let label = match claim.kind {
        Kind::Statement => "Paraphrase",
        _ => "Printed",
    };
    let tex = claim.tex.as_deref().filter(|tex| *tex != claim.printed);
    field("Where", &format!("{} [{}]", claim.location, claim.id), out)?;
    field(label, &claim.printed, out)?;
    field("In TeX", tex.unwrap_or_default(), out)?;
    field("Computed", &claim.computed, out)?;
    field("Verdict", &claim.verdict.to_string(), out)?;
    field("Note", &claim.note, out)?;
    chain(report, claim, out)?;
    if let Some(finding) = report.finding_of(claim) {
        let title = format!("{} [{}]", finding.title, finding.id);
        field("Finding", &title, out)?;
        field("Correction", &finding.correction, out)?;
    }
    Ok(())
}

fn chain(report: &Report, claim: &Claim, out: &mut Output) -> Result<()> {
    let chain = report.chain(claim);
    if chain.cells.len() > MOST_CELLS {
        field("Rests on", &chain.cells.join(", "), out)?;
    } else {
        let cells = chain.cells.iter().filter_map(|id| report.claim(id));
        let line = |cell: &Claim| format!("{}, {}", as_printed(cell), cell.verdict);
        lines("Rests on", cells.map(line), out)?;
    }
    for formula in &chain.formulas {
        let label = match (formula.equation, formula.is_corrected) {
            _ if claim.tex.as_deref() == Some(formula.tex) => continue,
            (Some(number), true) => format!("Equation {number}, corrected"),
            (Some(number), false) => format!("Equation {number}"),
            (None, _) => "Formula".into(),
        };
        field(&label, formula.tex, out)?;
    }
    let source = |each: &Source| format!("{} in {}", each.name, each.file);
    for (label, sources) in [
        ("Derivations", &chain.derivations),
        ("In Coq, not run here", &chain.theorems),
        ("Tested by", &chain.tests),
    ] {
        lines(label, sources.iter().map(source), out)?;
    }
    field("Judged in", chain.checked_in, out)?;
    let command = |each: &Command| format!("{}  # {}", each.line, each.figure);
    lines("To recompute", chain.commands.iter().map(command), out)
}

/// A wrapped paragraph, unless it is empty.
fn field(label: &str, text: &str, out: &mut Output) -> Result<()> {
    if !text.is_empty() {
        out.paragraph(&format!("{label:LABEL_WIDTH$}"), text)?;
    }
    Ok(())
}

/// A line for each item. None is wrapped, so that a command or a path can be copied.
fn lines(mut label: &str, items: impl Iterator<Item = String>, out: &mut Output) -> Result<()> {
    for item in items {
        writeln!(out, "{label:LABEL_WIDTH$}{}", printable(&item))?;
        label = "";
    }
    Ok(())
}
