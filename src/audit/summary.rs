//! Puts a report in its order, and sums up what holds, once every claim has its verdict.

use super::causes::Cause;
use super::{Claim, Command, Finding, Kind, Report, Verdict};
use crate::Recipe;
use crate::paper::Quantity;

/// The cells that a finding's evidence names one by one.
const NAMED_CELLS: usize = 3;

pub(super) fn finish(report: &mut Report, is_whole_paper: bool) {
    let mut findings = std::mem::take(&mut report.findings);
    findings.sort_by_key(|finding| finding.rank);
    for finding in &mut findings {
        let claims = report
            .claims
            .iter()
            .filter(|claim| claim.finding == Some(finding.id));
        complete(finding, &Vec::from_iter(claims));
    }
    report.findings = findings;
    if is_whole_paper {
        report.highlights = highlights(report);
    }
}

/// Adds what only all the claims of a finding can tell.
fn complete(finding: &mut Finding, claims: &[&Claim]) {
    let Some(first) = claims.first() else { return };
    if finding.title.is_empty() {
        finding.title = format!("{}: {}", first.location, first.computed);
    }
    let count = claims.len();
    if Cause::Binary64Gamma.is_of(finding) {
        // The terms that the tables of results use, at the least m for which they are advised.
        let example = claims.iter().find(|claim| {
            matches!(
                claim.subject.quantity(),
                Some(Quantity::TermError {
                    m: 5,
                    terms: Recipe::PAPER_TERMS
                })
            )
        });
        finding.evidence = format!(
            "{count} cells are reproduced only with γ so rounded, though section V-A gives a far \
             higher precision. {}",
            in_percent(example.unwrap_or(first))
        );
    } else if Cause::WrongTermCells.is_of(finding) {
        let named = claims.iter().take(NAMED_CELLS);
        let mut sentences = Vec::from_iter(named.clone().map(|claim| in_percent(claim)));
        sentences.extend(named.filter_map(|claim| {
            let (printed, terms) = (&claim.printed, claim.evidence.as_ref()?.matching_terms?);
            Some(format!(
                "The printed {printed}% is the value for {terms} terms."
            ))
        }));
        sentences.dedup();
        finding.evidence = sentences.join(" ");
    }
    if finding.verdict == Verdict::Refuted
        && let Some(command) = Command::of_cell(first)
    {
        finding.command = command.line;
    }
    if first.kind == Kind::Cell && finding.verdict == Verdict::Refuted && count > 1 {
        finding.title += &format!(" ({count} cells are wrong)");
    }
}

fn in_percent(claim: &Claim) -> String {
    let cell = claim
        .subject
        .quantity()
        .map(Quantity::describe)
        .unwrap_or_default();
    let computed = super::quantities::plainly(&claim.computed);
    format!(
        "For {cell}, the table has {}% and the true error is {computed}%.",
        claim.printed
    )
}

fn highlights(report: &Report) -> Vec<String> {
    let share = |is_counted: fn(&Claim) -> bool| {
        let claims = report.claims.iter().filter(|claim| is_counted(claim));
        let confirmed = claims
            .clone()
            .filter(|claim| claim.verdict == Verdict::Confirmed);
        format!("{} of the {}", confirmed.count(), claims.count())
    };
    let cells = share(|claim| {
        claim.kind == Kind::Cell
            && claim.verdict != Verdict::NotCheckable
            && !matches!(claim.subject.quantity(), Some(Quantity::TermError { .. }))
    });
    let tables = match report.claims.iter().any(|claim| claim.file.is_some()) {
        true => "the tables",
        false => "tables I and III to VII",
    };
    let confirmed = |id| {
        let claim = report
            .claim(id)
            .filter(|claim| claim.verdict == Verdict::Confirmed);
        claim.map(|claim| claim.printed.clone())
    };
    let on_own_ranges = |id| Some(confirmed(id)? + ", each format over its own range");
    [
        Some(format!(
            "{cells} values, ranges, MREs and Err% cells in {tables} are right"
        )),
        on_own_ranges("two-bits-saving"),
        on_own_ranges("three-bits-saving-above"),
        Some(format!(
            "{} equations are right as printed",
            share(|claim| claim.kind == Kind::Equation)
        )),
        confirmed("harmonic-constant-time"),
    ]
    .into_iter()
    .flatten()
    .collect()
}
