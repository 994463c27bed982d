//! Explains a step that the kernel refused.

use super::budget::Allowance;
use super::kernel::{Condition, Refusal};
use super::print::written;
use super::refute;
use super::report::{Step, Verdict, assignments};
use super::syntax::{Declaration, Expression, Node};

const WORK_TO_WRITE_A_LEFT_OVER: u64 = 200_000;
const LONGEST_QUOTATION: usize = 100;
const LONGEST_LEFT_OVER: usize = 2000;

fn shortened(expression: &Expression, length: usize) -> String {
    let text = expression.to_string();
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text,
    }
}

fn unmet(condition: Condition, culprit: Option<&Expression>) -> String {
    let Some(culprit) = culprit else {
        return "cannot show that the step is defined throughout".to_owned();
    };
    let (line, column) = (culprit.position.line, culprit.position.column);
    let it = format!(
        "`{}` (line {line}, column {column})",
        shortened(culprit, LONGEST_QUOTATION)
    );
    match (condition, culprit.node()) {
        (Condition::IntegerLimits | Condition::OrderedLimits, Node::Harmonic(_)) => {
            format!("cannot show that the argument of {it} is an integer of at least 0")
        }
        (Condition::IntegerLimits, _) => {
            format!("cannot show that the limits of {it} are integers")
        }
        (Condition::OrderedLimits, _) => {
            format!("cannot show that {it} ends at most one below its start")
        }
        (Condition::NonzeroDivisor, _) => {
            format!("cannot show that the divisor {it} is never zero")
        }
        (Condition::PositiveArgument, _) => {
            format!("cannot show that the argument of {it} is positive")
        }
        (Condition::DefinedPower, _) => {
            format!(
                "cannot show that {it} avoids roots of negative numbers and negative powers of zero"
            )
        }
    }
}

/// Fills in the verdict, the reason, the left-over and the counterexample of `step`.
pub(super) fn diagnose(
    step: &mut Step,
    refusal: &Refusal,
    declarations: &[Declaration],
    sides: [&Expression; 2],
    work: &mut Allowance,
) {
    let (mut reason, left_over) = match refusal {
        Refusal::Limit(limit) => (limit.to_string(), None),
        Refusal::Condition(condition, culprit) => (unmet(*condition, culprit.as_ref()), None),
        Refusal::Difference(left_over) => (
            "the two sides do not reduce to the same form".to_owned(),
            Some(left_over),
        ),
        Refusal::Rule(reason, left_over) => (reason.clone(), left_over.as_ref()),
    };
    let left_over = left_over.and_then(|left_over| {
        work.run(WORK_TO_WRITE_A_LEFT_OVER, || {
            written(&left_over.scope, &left_over.value).ok()
        })
    });
    let difference = left_over
        .as_ref()
        .filter(|_| matches!(refusal, Refusal::Difference(_)));
    let undefined = match refusal {
        Refusal::Condition(..) => work.share(work.0 / 4, |work| {
            refute::undefined_at(declarations, sides, work)
        }),
        _ => None,
    };
    // A step that is undefined is known to be at fault, so a short search will do.
    let effort = if undefined.is_some() {
        work.0 / 20
    } else {
        work.0
    };
    step.counterexample = work.share(effort, |work| {
        refute::counterexample(declarations, sides, difference, work)
    });
    match undefined.as_deref() {
        Some([]) => reason += "; the step is undefined",
        Some(point) => reason += &format!("; the step is undefined at {}", assignments(point)),
        None => {}
    }
    step.verdict = if step.counterexample.is_some() {
        Verdict::Refuted
    } else {
        Verdict::NotProved
    };
    step.reason = Some(reason);
    step.left_over = left_over.map(|left_over| shortened(&left_over, LONGEST_LEFT_OVER));
}
