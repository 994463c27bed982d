//! Puts a report in its order, and sums up what holds, once every claim has its verdict.

use super::causes::Cause;
use super::quantities::plainly;
use super::{Claim, Command, Finding, Kind, Report, Verdict};
use crate::Recipe;
use crate::paper::Quantity;

/// The cells that a finding's evidence names one by one.
const NAMED_CELLS: usize = 3;

pub(super) fn finish(report: &mut Report, is_whole_paper: bool) {
    report.findings.sort_by_key(|finding| finding.rank);
    for finding in &mut report.findings {
        let is_its_own = |claim: &&Claim| claim.finding == Some(finding.id);
        let claims = Vec::from_iter(report.claims.iter().filter(is_its_own));
        complete(finding, &claims);
    }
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
        let (m, terms) = (5, Recipe::PAPER_TERMS);
        let usual = Some(Quantity::TermError { m, terms });
        let example = claims
            .iter()
            .find(|claim| claim.subject.quantity() == usual);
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
    let cell = String::from_iter(claim.subject.quantity().map(Quantity::describe));
    let (printed, computed) = (&claim.printed, plainly(&claim.computed));
    format!("For {cell}, the table has {printed}% and the true error is {computed}%.")
}

fn highlights(report: &Report) -> Vec<String> {
    let is_confirmed = |claim: &&Claim| claim.verdict == Verdict::Confirmed;
    let share = |is_counted: fn(&&Claim) -> bool| {
        let claims = || report.claims.iter().filter(is_counted);
        let confirmed = claims().filter(is_confirmed).count();
        format!("{confirmed} of the {}", claims().count())
    };
    let equations = share(|claim| claim.kind == Kind::Equation);
    let cells = share(|claim| match claim.subject.quantity() {
        None | Some(Quantity::Time(..) | Quantity::TermError { .. }) => false,
        Some(_) => true,
    });
    let tables = match report.claims.iter().any(|claim| claim.file.is_some()) {
        true => "the tables",
        false => "tables I and III to VII",
    };
    let if_confirmed = |id| Some(report.claim(id).filter(is_confirmed)?.printed.clone());
    let on_own_ranges = |id| Some(if_confirmed(id)? + ", each format over its own range");

    let cells = format!("{cells} values, ranges, MREs and Err% cells in {tables} are right");
    let mut sentences = vec![cells];
    sentences.extend(on_own_ranges("two-bits-saving"));
    sentences.extend(on_own_ranges("three-bits-saving-above"));
    sentences.push(format!("{equations} equations are right as printed"));
    sentences.extend(if_confirmed("harmonic-constant-time"));
    sentences
}
