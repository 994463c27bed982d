//! Gives each numbered equation a verdict, from its TeX.
//!
//! The paper's equations and a file's go the same way. [`translate`] writes the TeX in the derivation
//! language, with the meanings of a [`glossary`], and the checker holds it against its true form in
//! [`forms`]. Only a proof confirms, and only a point refutes.

mod equality;
mod formats;
mod forms;
mod glossary;
mod halves;
mod inline;
mod judge;
mod series;
mod sums;
#[cfg(test)]
mod tests;
mod translate;

use std::sync::OnceLock;

use super::causes::Cause;
use super::outcome::{self, Outcome};
use super::{Kind, Report, Verdict};
use crate::paper::Display;
use crate::registry::{EQUATIONS, Equation};
use crate::tex::canonical;
use crate::{Result, symbolic};
pub(super) use inline::{evaluate_formula, judge_formula};

/// The checker's work for one equation, and for all the changed ones together.
const WORK: u64 = 1_000_000;
const WORK_FOR_ALL: u64 = 4_000_000;

/// Adds a claim for each display. The claims of the tables must be in the report already.
pub(super) fn check(report: &mut Report, displays: &[Display]) {
    let proved = if displays.iter().any(is_as_printed) {
        proved_derivations()
    } else {
        &[]
    };
    check_with(report, displays, proved);
}

/// They are the same for every file, so a process checks them once.
fn proved_derivations() -> &'static [String] {
    static PROVED: OnceLock<Vec<String>> = OnceLock::new();
    PROVED.get().unwrap_or_else(|| {
        let reports = symbolic::check_built_ins();
        let proved = reports
            .iter()
            .filter(|report| report.verdict() == symbolic::Verdict::Proved);
        PROVED.get_or_init(|| proved.map(|report| report.name().into()).collect())
    })
}

fn equation(display: &Display) -> &'static Equation {
    &EQUATIONS[display.number as usize - 1]
}

fn is_as_printed(display: &Display) -> bool {
    let printed = equation(display).tex();
    display.tex == printed || canonical(&display.tex) == canonical(printed)
}

/// An equation that cites a derivation which is not among the `proved` is undecided.
fn check_with(report: &mut Report, displays: &[Display], proved: &[String]) {
    let displays = Vec::from_iter(
        displays
            .iter()
            .map(|display| (display, is_as_printed(display))),
    );
    let changed = displays
        .iter()
        .filter(|(_, is_as_printed)| !is_as_printed)
        .count();
    let work = WORK.min(WORK_FOR_ALL / changed.max(1) as u64);
    let standing = displays.iter().filter(|(_, is_as_printed)| *is_as_printed);
    let standing = Vec::from_iter(standing.map(|(display, _)| display.number));

    for (place, &(display, is_as_printed)) in displays.iter().enumerate() {
        let equation @ &Equation {
            number, section, ..
        } = equation(display);
        let (outcome, printed) = if is_as_printed {
            let outcome = as_printed(equation, &standing, report);
            let outcome = outcome.map(|outcome| with_reading(outcome, equation.tex()));
            (
                outcome.map(|outcome| with_proofs(outcome, equation, proved)),
                equation.statement,
            )
        } else {
            (
                Ok(with_reading(as_changed(display, work), &display.tex)),
                display.tex.as_str(),
            )
        };
        let outcome = outcome.map(|outcome| outcome.see(equation.theorems));
        let id = match displays[..place]
            .iter()
            .filter(|(other, _)| other.number == number)
            .count()
        {
            0 => format!("equation-{number}"),
            copies => format!("equation-{number}#{}", copies + 1),
        };
        let location = format!("Equation {number}, section {section}");
        outcome::record(report, Kind::Equation, [&id, &location, printed], outcome);
        if let Some(claim) = report.claims.last_mut() {
            claim.tex = Some(display.tex.as_str().into());
            if let Some(origin) = &display.origin {
                let verdict = claim.verdict;
                claim.place(origin, || advice(equation, verdict));
                claim.quote(origin);
            }
        }
        let finding = report.claims.last().and_then(|claim| claim.finding);
        if let Some(finding) = report
            .findings
            .iter_mut()
            .find(|each| Some(each.id) == finding)
            && finding.cause != Cause::OtherFormats
            && !finding
                .formulas
                .iter()
                .any(|tex| tex == right_form(equation))
        {
            finding.formulas.push(right_form(equation).into());
        }
    }
}

fn right_form(equation: &Equation) -> &'static str {
    equation.correction().unwrap_or(equation.tex())
}

/// What a confirmed equation is, where its check does not say.
fn meaning(number: u32) -> &'static str {
    match number {
        4 => "it is the value of every word",
        5 => "it is the largest value of every format",
        6 | 7 => "it is the error of rounding to the nearer end, in every interval after the first",
        8 => "it is the integral of the error over every interval after the first",
        9 => "it is the tables' MRE by IM, for every format",
        10 | 11 => "it is half the base times the peak, for every interval after the first",
        12 | 13 => "it is the tables' MRE by TA, for every format",
        15 => "it is the sum of the first six terms of the series",
        18 => "both sides are equal for every n ≥ 1",
        _ => "both sides are equal for every N ≥ 1",
    }
}

fn judged(number: u32, tex: &str, work: u64) -> Result<Outcome> {
    let mut outcome = judge::judge(number, tex, work)?;
    if outcome.computed.is_empty() {
        outcome.computed = meaning(number).into();
    }
    if outcome.cause.is_none() {
        let title = format!("Equation {number} does not hold: {}", outcome.computed);
        outcome = outcome.otherwise(Cause::WrongEquations, title);
    }
    Ok(outcome)
}

/// `standing` are the equations that are still as the paper prints them.
fn as_printed(equation: &Equation, standing: &[u32], report: &Report) -> Result<Outcome> {
    let number = equation.number;
    let outcome = judged(number, equation.tex(), WORK)?;
    Ok(match number {
        2 | 3 if standing.contains(&2) && standing.contains(&3) => outcome.otherwise(
            Cause::OtherFormats,
            "Equation 3's k is not the run length, and equation 2 omits zero and subnormals",
        ),
        4 | 18 => outcome.note("A definition."),
        6 => outcome
            .note("A definition. It has no value at V = 0, a single point that no integral sees."),
        8 => outcome.note("On [0, 1] its second term is taken at its limit, which leaves ln 2."),
        10 => outcome.note("It defines the approximation."),
        _ if sums::NUMBERS.contains(&number) && outcome.verdict == Verdict::Refuted => {
            sums::explain(outcome, number, standing, report)?
        }
        _ => outcome,
    })
}

fn as_changed(display: &Display, work: u64) -> Outcome {
    match judged(display.number, &display.tex, work) {
        Ok(outcome) if outcome.verdict == Verdict::Confirmed => {
            outcome.note("It differs from the paper's, and the checker proves it.")
        }
        Ok(outcome) => outcome.note("It differs from the paper's."),
        Err(why) => Outcome::new(Verdict::Undecided, "").note(format!(
            "It differs from the paper's, and a person must read it: {why}."
        )),
    }
}

/// Says where the glossary has mended the notation.
fn with_reading(outcome: Outcome, tex: &str) -> Outcome {
    let spelt = if tex.contains(r"\sum") {
        canonical(tex)
    } else {
        String::new()
    };
    if !spelt.contains(r"\sum _{i=") || !spelt.contains("m_{i}") {
        return outcome;
    }
    outcome.note("It prints m_i under a sum over i. That is read here as m_i = i, which the paper leaves unsaid.")
}

fn with_proofs(mut outcome: Outcome, equation: &Equation, proved: &[String]) -> Outcome {
    let is_proved = |name: &str| proved.iter().any(|each| each == name);
    if let Some(name) = equation.derivations.iter().find(|name| !is_proved(name)) {
        outcome.verdict = Verdict::Undecided;
        return outcome.note(format!(
            "The derivation {name} did not check, which is a fault in wint."
        ));
    }
    for (label, names) in [
        ("Derivations checked in this run", equation.derivations),
        ("Coq theorems, not run here", equation.theorems),
    ] {
        if !names.is_empty() {
            outcome = outcome.note(format!("{label}: {}.", names.join(", ")));
        }
    }
    outcome
}

fn advice(equation: &Equation, verdict: Verdict) -> String {
    match (equation.number, verdict) {
        (_, Verdict::Undecided) => String::new(),
        (2, _) => "say that this is the value of a normal number".into(),
        (3, _) => "say that k is r − 1 for a run of r ones, and −r for a run of r zeros".into(),
        _ => format!("write {}", right_form(equation)),
    }
}
