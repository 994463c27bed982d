//! Gives each numbered equation a verdict, from its TeX.
//!
//! The paper's equations and a file's go the same way. [`translate`] writes the TeX in the derivation
//! language, with the meanings of a [`glossary`], and the checker holds it against the form that
//! its record gives. Only a proof confirms, and only a point refutes.

mod equality;
mod formats;
mod glossary;
mod halves;
mod inline;
mod judge;
mod reversal;
mod series;
mod sums;
#[cfg(test)]
mod tests;
mod translate;
mod words;

use std::sync::OnceLock;

use super::outcome::{Outcome, refuse};
use super::{Claim, Report, Subject, Verdict};
use crate::paper::{Display, EQUATIONS, Prose};
use crate::symbolic;
pub(super) use inline::{evaluate_formula, formula_differs};

/// The checker's work for one equation, and for all the changed ones together.
const WORK: u64 = 1_000_000;
const WORK_FOR_ALL: u64 = 4_000_000;

/// The outcome of each display, before its derivations are heard. The claims of the tables must be
/// in the report already.
pub(super) fn judge(report: &Report, displays: &[Display], prose: &Prose) -> Vec<Outcome> {
    let redefinition = |display: &Display| words::redefinition(display.equation(), prose);
    let (mut standing, changed): (Vec<_>, Vec<_>) =
        displays.iter().partition(|display| display.is_as_printed);
    standing.retain(|display| redefinition(display).is_none());
    let sums = sums::Sums::new(&standing, report, prose);
    let work = WORK.min(WORK_FOR_ALL / changed.len().max(1) as u64);
    let judge = |display: &Display| match redefinition(display) {
        Some(why) => Outcome::undecided(why),
        None if display.is_as_printed => {
            Outcome::unless_stopped(words::as_printed(display.equation(), &sums))
        }
        None => words::as_changed(display, work),
    };
    displays.iter().map(judge).collect()
}

/// Adds a claim for each display, given the names of the derivations that are proved.
/// Gives each display with its verdict.
pub(super) fn add_claims<'a>(
    report: &mut Report,
    displays: &'a [Display],
    outcomes: Vec<Outcome>,
    proved: &[String],
) -> Vec<(&'a Display, Verdict)> {
    let (mut copies, mut verdicts) = ([0; EQUATIONS.len() + 1], Vec::new());
    for (display, mut outcome) in displays.iter().zip(outcomes) {
        if display.is_as_printed {
            outcome = words::with_proofs(outcome, display.equation(), proved);
        }
        verdicts.push((display, outcome.verdict));
        let number = display.number as usize;
        copies[number] += 1;
        let id = match copies[number] {
            1 => format!("equation-{number}"),
            copy => format!("equation-{number}#{copy}"),
        };
        record(report, display, id, outcome);
    }
    verdicts
}

/// Adds the claim with its place, and gives its finding the right form.
fn record(report: &mut Report, display: &Display, id: String, outcome: Outcome) {
    let (equation, number) = (display.equation(), display.number);
    let location = format!("Equation {number}, section {}", equation.section);
    let printed = match display.is_as_printed {
        true => equation.statement,
        false => &display.tex,
    };
    let claim = Claim::new(Subject::Equation(number), id, location, printed.into());
    let (mut claim, mut finding) = outcome.see(equation.theorems).settle(claim);
    claim.tex = Some(display.tex.as_str().into());
    if let Some(origin) = &display.origin {
        let advice = words::advice(equation, claim.verdict);
        claim.place(origin, || advice);
        claim.quote(origin);
    }
    if equation.advice.is_empty() {
        finding.formulas.push(equation.right_form().into());
    }
    report.record(claim, |_| finding);
}

/// Only an equation as printed needs them. They are the same for every file, so a process checks
/// them once.
pub(super) fn proved_derivations(displays: &[Display]) -> &'static [String] {
    static PROVED: OnceLock<Vec<String>> = OnceLock::new();
    if !displays.iter().any(|display| display.is_as_printed) {
        return &[];
    }
    PROVED.get().unwrap_or_else(|| {
        let reports = symbolic::check_built_ins();
        let proved = reports
            .iter()
            .filter(|report| report.verdict() == symbolic::Verdict::Proved);
        PROVED.get_or_init(|| proved.map(|report| report.name().into()).collect())
    })
}
