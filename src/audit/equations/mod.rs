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

use super::outcome::{self, Outcome};
use super::{Report, Subject, Verdict};
use crate::paper::{Display, EQUATIONS, Prose};
use crate::{Result, symbolic};
pub(super) use inline::{evaluate_formula, judge_formula};

/// The checker's work for one equation, and for all the changed ones together.
const WORK: u64 = 1_000_000;
const WORK_FOR_ALL: u64 = 4_000_000;

/// What has been found of a display, before its derivations are heard.
pub(super) struct Judged<'a> {
    display: &'a Display,
    is_as_printed: bool,
    outcome: Result<Outcome>,
}

/// The claims of the tables must be in the report already.
pub(super) fn judge<'a>(
    report: &Report,
    displays: &'a [Display],
    prose: &Prose,
) -> Vec<Judged<'a>> {
    if displays.is_empty() {
        return Vec::new();
    }
    let standing = displays.iter().filter(|display| display.is_as_printed);
    let standing = Vec::from_iter(standing.map(Display::equation));
    let sums = sums::Sums::new(&standing, report, prose);
    let changed = displays.len() - standing.len();
    let work = WORK.min(WORK_FOR_ALL / changed.max(1) as u64);
    let judge = |display: &'a Display| {
        let is_as_printed = display.is_as_printed;
        let outcome = match is_as_printed {
            true => words::as_printed(display.equation(), &sums),
            false => Ok(words::as_changed(display, work)),
        };
        Judged {
            display,
            is_as_printed,
            outcome,
        }
    };
    displays.iter().map(judge).collect()
}

/// Adds a claim for each display, given the names of the derivations that are proved.
pub(super) fn add_claims(report: &mut Report, judged: Vec<Judged>, proved: &[String]) {
    let mut copies = [0; EQUATIONS.len() + 1];
    for each in judged {
        let (display, mut outcome) = (each.display, each.outcome);
        let (number, mut printed) = (display.number, display.tex.as_str());
        if each.is_as_printed {
            outcome = outcome.map(|outcome| words::if_proved(outcome, display.equation(), proved));
            printed = display.equation().statement;
        }
        copies[number as usize] += 1;
        let id = match copies[number as usize] {
            1 => format!("equation-{number}"),
            copy => format!("equation-{number}#{copy}"),
        };
        record(report, display, [&id, printed], outcome);
    }
}

/// Adds the claim with its place, and gives its finding the right form.
fn record(
    report: &mut Report,
    display: &Display,
    [id, printed]: [&str; 2],
    outcome: Result<Outcome>,
) {
    let equation = display.equation();
    let location = format!("Equation {}, section {}", equation.number, equation.section);
    let outcome = outcome.map(|outcome| outcome.see(equation.theorems));
    let subject = Subject::Equation(equation.number);
    outcome::record(report, subject, [id, &location, printed], outcome);
    let claim = report.claims.last_mut().expect("one has just been added");
    claim.tex = Some(display.tex.as_str().into());
    if let Some(origin) = &display.origin {
        let advice = words::advice(equation, claim.verdict);
        claim.place(origin, || advice);
        claim.quote(origin);
    }
    let right = words::right_form(equation).to_owned();
    if let Some(finding) = report
        .findings
        .iter_mut()
        .find(|each| Some(each.id) == claim.finding)
        && equation.advice.is_empty()
        && !finding.formulas.contains(&right)
    {
        finding.formulas.push(right);
    }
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
