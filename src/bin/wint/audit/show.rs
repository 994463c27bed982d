//! `wint audit --show`: one finding, or the claims that match with their chains of evidence.

use std::io::Write;

use serde::Serialize;
use wint::audit::{self, Chain, Claim, Finding, Kind, Report};
use wint::printable;

use super::text::{in_brief, source_line};
use super::words;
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
    let point = points.find(|point| typed.parse() == Ok(point.number) || point.id == typed);
    let typed = point.map_or(typed, |point| point.id);
    let mut numbered = (1..).zip(&report.findings);
    let found =
        numbered.find(|(number, finding)| finding.id == typed || typed.parse() == Ok(*number));
    let finding = found.map(|(_, finding)| finding);
    let claims = finding.map_or_else(
        || match point {
            Some(point) => point
                .claims
                .iter()
                .filter_map(|id| report.claim(id))
                .collect(),
            None => report.search(typed),
        },
        |each| report.claims_of(each).collect(),
    );
    let state =
        point.map(|point| format!("Point {} is {}: {}.", point.number, point.state, point.gist));
    let absent = state
        .as_deref()
        .or(audit::absent_finding(typed))
        .filter(|_| claims.is_empty());
    if claims.is_empty() && absent.is_none() {
        let nearest = Vec::from_iter(report.nearest(typed).iter().map(|each| format!("'{each}'")));
        let advice = match nearest.is_empty() {
            true => "--all lists every claim".into(),
            false => format!("the nearest: {}", nearest.join(", ")),
        };
        return Err(format!("no finding or claim matches '{typed}'; {advice}").into());
    }
    match style {
        TableStyle::Text => {}
        TableStyle::Json => {
            let with_chain = |claim| WithChain {
                claim,
                chain: report.chain(claim),
            };
            let claims = Vec::from_iter(claims.into_iter().map(with_chain));
            return Ok(out.json(
                &serde_json::json!({"finding": finding, "absent": absent, "claims": claims}),
            )?);
        }
        _ => return Err("--show writes text or json".into()),
    }
    if let Some(why) = absent {
        return Ok(out.paragraph("", why)?);
    }
    if let Some(finding) = finding {
        out.paragraph("", &format!("{}.", finding.title))?;
        writeln!(out)?;
        field("Evidence", &finding.evidence, out)?;
        advice(finding, out)?;
        writeln!(out)?;
    } else if claims.len() <= MOST_IN_FULL {
        for (place, claim) in claims.iter().enumerate() {
            write!(out, "{}", if place > 0 { "\n" } else { "" })?;
            in_full(report, claim, out)?;
        }
        return Ok(());
    }
    claims.iter().try_for_each(|claim| in_brief(claim, out))?;
    Ok(writeln!(
        out,
        "\n--show with an id in brackets gives all that stands behind that claim."
    )?)
}

fn in_full(report: &Report, claim: &Claim, out: &mut Output) -> Result<()> {
    source_line(report, claim, out)?;
    let chain = report.chain(claim);
    let label = if claim.kind == Kind::Statement {
        "Paraphrase"
    } else {
        "Printed"
    };
    let tex = claim.tex.as_deref().filter(|tex| *tex != claim.printed);
    field("Where", &format!("{} [{}]", claim.location, claim.id), out)?;
    field(label, &claim.printed, out)?;
    field("In TeX", tex.unwrap_or_default(), out)?;
    field("Computed", &claim.computed, out)?;
    field("Verdict", &claim.verdict.to_string(), out)?;
    field("Note", &claim.note, out)?;

    if chain.cells.len() > MOST_CELLS {
        field("Rests on", &chain.cells.join(", "), out)?;
    } else {
        let cells = chain.cells.iter().filter_map(|id| report.claim(id));
        let cell = |cell: &Claim| {
            format!(
                "{} [{}]: {}, {}",
                cell.location, cell.id, cell.printed, cell.verdict
            )
        };
        lines("Rests on", cells.map(cell), out)?;
    }
    for formula in chain
        .formulas
        .iter()
        .filter(|each| Some(each.tex) != claim.tex.as_deref())
    {
        let label = match (formula.equation, formula.is_corrected) {
            (Some(number), true) => format!("Equation {number}, corrected"),
            (Some(number), false) => format!("Equation {number}"),
            (None, _) => "Formula".into(),
        };
        field(&label, formula.tex, out)?;
    }
    for (label, sources) in [
        ("Derivations", &chain.derivations),
        ("In Coq, not run here", &chain.theorems),
        ("Tested by", &chain.tests),
    ] {
        lines(
            label,
            sources
                .iter()
                .map(|each| format!("{} in {}", each.name, each.file)),
            out,
        )?;
    }
    field("Judged in", chain.checked_in, out)?;
    let commands = chain.commands.iter();
    lines(
        "To recompute",
        commands.map(|each| format!("{}  # {}", each.line, each.figure)),
        out,
    )?;
    if let Some(finding) = report.finding_of(claim) {
        field(
            "Finding",
            &format!("{} [{}]", finding.title, finding.id),
            out,
        )?;
        field("Correction", &finding.correction, out)?;
    }
    Ok(())
}

fn advice(finding: &Finding, out: &mut Output) -> Result<()> {
    field("Changes a conclusion?", &words::impact(finding), out)?;
    field("Correction", &finding.correction, out)?;
    (finding.formulas.iter()).try_for_each(|tex| field("In TeX", tex, out))?;
    field("To see it", &finding.command, out)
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
        writeln!(
            out,
            "{:LABEL_WIDTH$}{}",
            std::mem::take(&mut label),
            printable(&item)
        )?;
    }
    Ok(())
}
