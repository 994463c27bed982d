//! Gives each numbered equation a verdict.
//!
//! Each check holds the two implementations against each other on a few cases. What makes an
//! equation true for all cases is its derivation, which is checked in the same run.

#[allow(dead_code)]
mod equality;
mod error;
#[allow(dead_code)]
mod glossary;
#[allow(dead_code)]
mod inline;
mod series;
mod translate;
mod values;

#[allow(unused_imports)]
pub(super) use inline::{evaluate_formula, judge_formula};

use super::outcome::{self, Outcome};
use super::{Kind, Report, Verdict};
use crate::registry::{EQUATIONS, Equation};
use crate::{Error, Result, symbolic};

/// `derivations` are the checker's reports. An equation that cites one which is not among them, or
/// not proved, is undecided.
pub(super) fn check(report: &mut Report, derivations: &[symbolic::Report]) {
    let is_proved = |name: &str| {
        derivations
            .iter()
            .any(|each| each.name() == name && each.verdict() == symbolic::Verdict::Proved)
    };
    for equation in EQUATIONS {
        let Equation {
            number,
            section,
            statement,
            ..
        } = equation;
        let outcome =
            compare_routes(*number).map(|outcome| with_proofs(outcome, equation, is_proved));
        let (id, location) = (
            format!("equation-{number}"),
            format!("Equation {number}, section {section}"),
        );
        outcome::record(report, Kind::Equation, [&id, &location, statement], outcome);
    }
}

fn compare_routes(number: u32) -> Result<Outcome> {
    match number {
        1 => values::block(),
        2 => values::float(),
        3 => values::posit(),
        4 => values::word(),
        5 => values::maximum(),
        6 | 7 => error::relative(number),
        8 => error::cumulative(),
        9 => error::mean(),
        10 | 11 => error::triangle(number),
        12 | 13 => error::triangle_sum(number),
        14 => series::taylor(),
        15 => series::six_terms(),
        16 => series::power_sums(),
        17 | 18 => series::harmonic(number),
        19 => series::euler_maclaurin(),
        20..=23 => series::odd_harmonic(number),
        _ => Err(Error::Invalid(format!("equation {number} has no check"))),
    }
}

fn with_proofs(
    mut outcome: Outcome,
    equation: &Equation,
    is_proved: impl Fn(&str) -> bool,
) -> Outcome {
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
    outcome.see(equation.theorems)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_derivation_that_fails_withholds_the_verdict() {
        let mut derivations = symbolic::check_built_ins();
        derivations.retain(|each| each.name() != "falling_half");
        let false_one = symbolic::Derivation::parse("falling_half", "1 = 2 by algebra").unwrap();
        derivations.push(false_one.check());

        let mut report = Report::default();
        check(&mut report, &derivations);
        let undecided = report
            .claims
            .iter()
            .filter(|claim| claim.verdict == Verdict::Undecided);
        assert_eq!(
            undecided.map(|claim| claim.id.as_str()).collect::<Vec<_>>(),
            ["equation-8"]
        );
    }
}
