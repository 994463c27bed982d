//! Explains a step that the kernel refused. Nothing here can make it proved.

use super::budget::Allowance;
use super::kernel::{Statement, Theorem};
use super::print::written;
use super::refusal::{Condition, Refusal};
use super::refute;
use super::report::{Counterexample, assignments};
use super::syntax::{Expression, Function, Link, Node, Operator, Position, Relation, Rule};

const WORK_TO_TRY_INDUCTION: u64 = 100_000;
const WORK_TO_WRITE_A_LEFT_OVER: u64 = 200_000;
const LONGEST_QUOTATION: usize = 100;
const LONGEST_LEFT_OVER: usize = 2000;

#[derive(Default)]
pub(super) struct Diagnosis {
    pub reason: Option<String>,
    pub left_over: Option<String>,
    pub counterexample: Option<Counterexample>,
    pub help: Option<String>,
    /// The position and size of the part whose side condition was not shown.
    pub culprit: Option<(Position, usize)>,
}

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

/// For a step that may be true, and that `algebra` did not prove.
fn better_rule(claim: &Statement, left_over: &Expression, work: &mut Allowance) -> Option<String> {
    let integers = claim
        .declarations
        .iter()
        .filter(|declared| declared.integer);
    for declared in integers {
        let rule = Rule::Induction(declared.name.clone());
        if work.run(WORK_TO_TRY_INDUCTION, || {
            Theorem::prove(claim, &rule, &[]).is_ok()
        }) {
            return Some(format!("`by {rule}` proves this step"));
        }
    }
    let has = |operator| {
        left_over.has(&|node| matches!(node, Node::Range(range) if range.operator == operator))
    };
    let advice = if has(Operator::Integral) {
        "`algebra` does not integrate; write `by antiderivative F`, with F in the integral's variable"
    } else if has(Operator::Sum) {
        "`algebra` knows no closed form of a sum; that needs `by induction`, `by reindex` or `by lemma`"
    } else {
        return None;
    };
    Some(advice.to_owned())
}

/// For a step that is false.
fn likely_slip(claim: &Statement, relation: Relation, found: &Counterexample) -> Option<String> {
    let is_e = |part: &Expression| matches!(part.node(), Node::Variable(name) if name.text == "e");
    let as_constant = |node: &Node| matches!(node, Node::Call(Function::Logarithm, x) if is_e(x));
    if claim.sides.iter().any(|side| side.has(&as_constant)) {
        Some("`e` is a variable here, and not Euler's number".to_owned())
    } else {
        let weak = format!("the sides can be equal, so try `{}=`", relation.symbol());
        (found.difference() == "0").then_some(weak)
    }
}

pub(super) fn diagnose(
    refusal: &Refusal,
    claim: &Statement,
    link: &Link,
    work: &mut Allowance,
) -> Diagnosis {
    let (declarations, sides) = (&claim.declarations, claim.sides.each_ref());
    let (mut reason, left_over) = match refusal {
        Refusal::Limit(limit) => (limit.to_string(), None),
        Refusal::Condition(condition, culprit) => (unmet(*condition, culprit.as_ref()), None),
        Refusal::Difference(left_over) => {
            let reason = match link.relation {
                Relation::Equal => "the two sides do not reduce to the same form".to_owned(),
                other => format!("cannot show that left minus right is {} 0", other.symbol()),
            };
            (reason, Some(left_over))
        }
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
        work.0 / 5 * 4
    };
    let counterexample = work.share(effort, |work| {
        refute::counterexample(declarations, sides, link.relation, difference, work)
    });
    match undefined.as_deref() {
        Some([]) => reason += "; the step is undefined",
        Some(point) => reason += &format!("; the step is undefined at {}", assignments(point)),
        None => {}
    }
    let help = match (&counterexample, &link.rule, difference) {
        (Some(found), ..) => likely_slip(claim, link.relation, found),
        (None, Rule::Algebra, Some(left_over)) => better_rule(claim, left_over, work),
        _ => None,
    };
    Diagnosis {
        reason: Some(reason),
        left_over: left_over.map(|left_over| shortened(&left_over, LONGEST_LEFT_OVER)),
        counterexample,
        help,
        culprit: match refusal {
            Refusal::Condition(_, Some(part)) => Some((part.position, part.size())),
            _ => None,
        },
    }
}
