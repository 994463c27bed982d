//! What the claim of an equation says around its verdict.

use std::sync::OnceLock;

use super::sums::Sums;
use super::{Outcome, WORK, judge};
use crate::Result;
use crate::audit::Verdict;
use crate::audit::causes::Cause;
use crate::audit::excerpt::name_of;
use crate::paper::{Display, EQUATIONS, Equation, Prose, Sentence};
use crate::tex::canonical;

fn judged(equation: &Equation, tex: &str, work: u64) -> Result<Outcome> {
    let mut outcome = judge::judge(equation, tex, work)?;
    if outcome.computed.is_empty() {
        outcome.computed = equation.meaning.into();
    }
    if outcome.cause.is_none() {
        let (number, found) = (equation.number, &outcome.computed);
        let title = format!("Equation {number} does not hold: {found}");
        outcome = outcome.otherwise(Cause::WrongEquations, title);
    }
    Ok(outcome)
}

pub(super) fn as_printed(equation: &Equation, sums: &Sums) -> Result<Outcome> {
    // A whole paper is judged beside the published one, and mostly prints the same.
    static JUDGED: [OnceLock<Result<Outcome>>; EQUATIONS.len()] =
        [const { OnceLock::new() }; EQUATIONS.len()];
    let known =
        JUDGED[equation.number as usize - 1].get_or_init(|| judged(equation, equation.tex, WORK));
    let mut outcome = known.clone()?.note(equation.remark);
    if let (Some(fault), Verdict::Refuted) = (equation.fault, outcome.verdict) {
        outcome = sums.explain(&outcome, equation.number, fault)?;
    }
    Ok(with_reading(outcome, equation.tex))
}

pub(super) fn as_changed(display: &Display, work: u64) -> Outcome {
    let outcome = match judged(display.equation(), &display.tex, work) {
        Ok(outcome) if outcome.verdict == Verdict::Confirmed => {
            outcome.note("It differs from the paper's, and the checker proves it.")
        }
        Ok(outcome) => outcome.note("It differs from the paper's."),
        Err(why) => Outcome::undecided(format!(
            "It differs from the paper's, and a person must read it: {why}."
        )),
    };
    with_reading(outcome, &display.tex)
}

/// An equation is judged with its symbols as the paper defines them. This says so if a file does not.
pub(super) fn redefinition(equation: &Equation, prose: &Prose) -> Option<String> {
    let is_changed =
        |each: &&Sentence| each.figures.is_none() || each.changed_figures().next().is_some();
    let what_became_of = |id: &&str| match prose.places(id).find(is_changed) {
        Some(changed) => Some(format!("changed, at {}", name_of(changed.origin.as_ref()?))),
        None => (prose.is_whole_paper && !prose.has(id)).then(|| "is gone".into()),
    };
    let what = equation.defined_in.iter().rev().find_map(what_became_of)?;
    Some(format!(
        "The sentence that defines its symbols {what}. A person must read both."
    ))
}

/// Says where the glossary has mended the notation.
fn with_reading(outcome: Outcome, tex: &str) -> Outcome {
    let spelt = canonical(tex);
    if !spelt.contains(r"\sum _{i=") || !spelt.contains("m_{i}") {
        return outcome;
    }
    outcome.note("It prints m_i under a sum over i. That is read here as m_i = i, which the paper leaves unsaid.")
}

/// Withholds the verdict unless each derivation of the equation has been proved in this run.
pub(super) fn with_proofs(mut outcome: Outcome, equation: &Equation, proved: &[String]) -> Outcome {
    let is_proved = |name: &str| proved.iter().any(|each| each == name);
    if let Some(name) = equation.derivations.iter().find(|name| !is_proved(name)) {
        outcome.verdict = Verdict::Undecided;
        return outcome.note(format!(
            "The derivation {name} did not check, which is a fault in wint."
        ));
    }
    // The list of claims has no chains, so this is where its readers find the proofs.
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
    match (verdict, equation.advice) {
        (Verdict::Undecided, _) => String::new(),
        (_, "") => format!("write {}", equation.right_form()),
        (_, advice) => advice.into(),
    }
}
