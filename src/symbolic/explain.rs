//! The words for each refusal: why the step was not accepted, and what to try.

use std::fmt::Display;

use super::budget::Limit;
use super::refusal::{Condition, Obstacle, Part, Refusal};
use super::syntax::{Expression, Function, Link, Node, Relation, Rule};
use crate::text::shortened;

const LONGEST_QUOTATION: usize = 100;

const SMALLER_STEPS: &str = "take smaller steps, with one change in each";
const GIVE_VALUES: &str =
    "give the lemma's values, as in `by lemma NAME(a = …, b = …)`, and use it once in each step";

pub(super) fn explain(refusal: &Refusal, link: &Link) -> (String, &'static str) {
    let is_lemma = matches!(link.rule, Rule::Lemmas(_));
    match refusal {
        Refusal::Limit(limit) => {
            let help = match limit {
                Limit::Work if is_lemma => GIVE_VALUES,
                Limit::Number | Limit::Degree => "put a variable for the large exponent or number",
                _ => "prove a part in a file of its own, and cite it with `by lemma`",
            };
            (limit.to_string(), help)
        }
        Refusal::Condition(condition, culprit) => {
            let help = match condition {
                Condition::IntegerLimits => {
                    "declare the variables as integers, and write an even one as `2*k`"
                }
                _ => {
                    "add a bound that ensures it to a `let`, or write that part so that its sign is plain"
                }
            };
            (unmet(*condition, culprit.as_ref()), help)
        }
        Refusal::Difference(_) => {
            let help = match link.relation {
                _ if is_lemma => GIVE_VALUES,
                Relation::Equal => {
                    "take smaller steps, and bound the variables so that each base and argument has a known sign"
                }
                _ => {
                    "bound one part in each step, or first take an `=` step to squares and factors of known sign"
                }
            };
            let reason = match link.relation {
                Relation::Equal => "the two sides do not reduce to the same form".to_owned(),
                other => format!("cannot show that left minus right is {} 0", other.symbol()),
            };
            (reason, help)
        }
        Refusal::Rule(obstacle) => hindered(obstacle),
        Refusal::Within(part, name, cause) => within(*part, name, cause, link),
    }
}

fn within(part: Part, name: &str, cause: &Refusal, link: &Link) -> (String, &'static str) {
    let (what, help) = match part {
        Part::Base => (
            format!("the base case, at the least {name}, is not shown"),
            "try that case as a derivation of its own; it may need a bound, or a later start",
        ),
        Part::Step => (
            format!("the induction step, from {name} - 1 to {name}, is not shown"),
            "bring the terms into their simplest form in an earlier step, or try another rule",
        ),
        Part::Hypothesis => (
            format!("the induction hypothesis at {name} - 1 does not apply"),
            "turn that bound round: declare the other variable first, and bound the induction's by it",
        ),
        Part::Lemma => (
            format!("lemma `{name}` does not apply"),
            "give its values, as in `by lemma NAME(a = …)`, and add the bounds that it needs to a `let`",
        ),
        Part::Derivative => (
            "the derivative of the antiderivative is not shown to equal the integrand".to_owned(),
            "correct the antiderivative: the left-over is its derivative minus the integrand",
        ),
    };
    match (part, cause) {
        (_, Refusal::Difference(_)) => (what, help),
        (Part::Hypothesis | Part::Lemma, Refusal::Condition(..)) => {
            (format!("{what}: cannot show that it is defined here"), help)
        }
        (Part::Hypothesis | Part::Lemma, _) => {
            (format!("{what}: {}", explain(cause, link).0), help)
        }
        _ => {
            let (reason, help) = explain(cause, link);
            (format!("{what}: {reason}"), help)
        }
    }
}

fn hindered(obstacle: &Obstacle) -> (String, &'static str) {
    match obstacle {
        Obstacle::Assumption(declared) => (
            format!("cannot show its assumption `{}`", quoted(declared)),
            "add it to a `let`",
        ),
        Obstacle::Digits => ("the digits do not settle it".into(), SMALLER_STEPS),
        Obstacle::Escape => (
            "a variable is used outside its sum or integral".into(),
            SMALLER_STEPS,
        ),
        Obstacle::Index(i) => (
            format!("the new index must be c + {i} or c - {i}, for an integer c"),
            "for any other change of index, try `by induction`",
        ),
        Obstacle::Induction(n) => (
            format!("induction needs `{n}` to be an integer with an integer lower bound"),
            "declare it so, as in `let n: integer >= 0`",
        ),
        Obstacle::Inequality(name) => (
            format!("lemma `{name}` is an inequality, so it proves no equation"),
            "write `<=` or `>=`, or cite an equation",
        ),
        Obstacle::InnerIntegral => (
            "an antiderivative may not hold an integral".into(),
            "work out the inner integral in an earlier step",
        ),
        Obstacle::Name(name) => (
            format!("`{name}` has no meaning here"),
            "take each sum or integral in a step of its own",
        ),
        Obstacle::NoIntegral => ("neither side has an integral".into(), "try `by algebra`"),
        Obstacle::Pieces => (
            "cannot take a sum or an integral apart".into(),
            SMALLER_STEPS,
        ),
        Obstacle::Variable(lemma, name) => (
            format!("lemma `{lemma}` has no variable `{name}`"),
            "use the names in its `let` lines; `wint prove --source NAME` prints a built-in one",
        ),
        Obstacle::Other(reason, help) => (reason.clone(), help),
    }
}

fn quoted(text: &impl Display) -> String {
    shortened(text, LONGEST_QUOTATION)
}

fn unmet(condition: Condition, culprit: Option<&Expression>) -> String {
    let Some(culprit) = culprit else {
        return "cannot show that the step is defined throughout".to_owned();
    };
    let (line, column) = (culprit.position.line, culprit.position.column);
    let it = format!("`{}` (line {line}, column {column})", quoted(culprit));
    match (condition, culprit.node()) {
        (
            Condition::IntegerLimits | Condition::OrderedLimits,
            Node::Call(Function::Harmonic, _),
        ) => {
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
        (Condition::DefinedPower, Node::Call(Function::Root, _)) => {
            format!("cannot show that the argument of {it} is at least 0")
        }
        (Condition::DefinedPower, _) => {
            format!(
                "cannot show that {it} avoids roots of negative numbers and negative powers of zero"
            )
        }
    }
}
