//! What the claim of an equation says around its verdict.

use super::{Outcome, WORK, judge, sums};
use crate::Result;
use crate::audit::causes::Cause;
use crate::audit::{Report, Verdict};
use crate::paper::Display;
use crate::registry::Equation;
use crate::tex::canonical;

pub(super) fn right_form(equation: &Equation) -> &'static str {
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
pub(super) fn as_printed(
    equation: &Equation,
    standing: &[u32],
    report: &Report,
) -> Result<Outcome> {
    let number = equation.number;
    let outcome = judged(number, equation.tex(), WORK)?;
    let outcome = match number {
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
    };
    Ok(with_reading(outcome, equation.tex()))
}

pub(super) fn as_changed(display: &Display, work: u64) -> Outcome {
    let outcome = match judged(display.number, &display.tex, work) {
        Ok(outcome) if outcome.verdict == Verdict::Confirmed => {
            outcome.note("It differs from the paper's, and the checker proves it.")
        }
        Ok(outcome) => outcome.note("It differs from the paper's."),
        Err(why) => Outcome::new(Verdict::Undecided, "").note(format!(
            "It differs from the paper's, and a person must read it: {why}."
        )),
    };
    with_reading(outcome, &display.tex)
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

pub(super) fn with_proofs(mut outcome: Outcome, equation: &Equation, proved: &[String]) -> Outcome {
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

pub(super) fn advice(equation: &Equation, verdict: Verdict) -> String {
    match (equation.number, verdict) {
        (_, Verdict::Undecided) => String::new(),
        (2, _) => "say that this is the value of a normal number".into(),
        (3, _) => "say that k is r − 1 for a run of r ones, and −r for a run of r zeros".into(),
        _ => format!("write {}", right_form(equation)),
    }
}
