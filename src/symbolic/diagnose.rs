//! Explains a step that the kernel refused. Nothing here can make it proved.

use super::budget::{at_most, remaining};
use super::explain::explain;
use super::kernel::{Signs, Statement};
use super::print::written;
use super::refusal::{Checked, LeftOver, Part, Refusal};
use super::refute::{self, Counterexample, assignments};
use super::search;
use super::syntax::{Expression, Function, Link, Node, Operator, Relation, Rule};
use crate::text::shortened;

const WORK_TO_TRY_INDUCTION: u64 = 100_000;
const WORK_TO_WRITE_A_LEFT_OVER: u64 = 200_000;
const LONGEST_LEFT_OVER: usize = 2000;

#[derive(Default)]
pub(super) struct Diagnosis {
    pub reason: Option<String>,
    pub left_over: Option<String>,
    pub counterexample: Option<Counterexample>,
    pub help: Option<String>,
    /// The part whose side condition was not shown.
    pub culprit: Option<Expression>,
}

/// For a step that may be true, and that `algebra` did not prove.
fn better_rule(claim: &Statement, left_over: &Expression) -> Option<String> {
    let integers = claim
        .declarations
        .iter()
        .filter(|declared| declared.integer);
    for declared in integers {
        let rule = Rule::Induction(declared.name.clone());
        if at_most(WORK_TO_TRY_INDUCTION, || search::prove(claim, &rule, &[])).is_ok() {
            return Some(format!("`by {rule}` proves this step"));
        }
    }
    let advice = if left_over.has_range(Operator::Integral) {
        "`algebra` does not integrate; write `by antiderivative F`, with F in the integral's variable"
    } else if left_over.has_range(Operator::Sum) {
        "`algebra` knows no closed form of a sum; that needs `by induction`, `by reindex` or `by lemma`"
    } else {
        return None;
    };
    Some(advice.to_owned())
}

/// For the induction step of an inequality: what the hypothesis would leave to be shown.
fn after_hypothesis(goal: &LeftOver, relation: Relation) -> Checked<Option<String>> {
    let show = |value| Checked::Ok(shortened(&written(&goal.scope, value)?, LONGEST_LEFT_OVER));
    let Some((hypothesis, _)) = goal.bounds.first() else {
        return Ok(None);
    };
    let mut multiples = search::multiples(&goal.value, hypothesis)?.into_iter();
    let is_negative = |multiple: &_| goal.scope.context.shows(multiple, Signs::NONPOSITIVE);
    let Some(multiple) = multiples.find(|multiple| matches!(is_negative(multiple), Ok(false)))
    else {
        return Ok(None);
    };
    let rest = goal.value.minus(&multiple.times(hypothesis)?)?.expanded()?;
    let (hypothesis, multiple, rest) = (show(hypothesis)?, show(&multiple)?, show(&rest)?);
    let sign = relation.symbol();
    Ok(Some(format!(
        "the hypothesis is `{hypothesis} {sign} 0`; \
         the left-over, less `{multiple}` times that, is `{rest}`; \
         add any bound that the signs of those two need, or claim more, so that the hypothesis gives more"
    )))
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

pub(super) fn diagnose(refusal: &Refusal, claim: &Statement, link: &Link) -> Diagnosis {
    let (declarations, sides) = (&claim.declarations, claim.sides.each_ref());
    let (mut reason, usual_help) = explain(refusal, link);
    let (left_over, culprit) = match refusal.cause() {
        Refusal::Difference(left_over) => (Some(left_over), None),
        Refusal::Condition(_, culprit) => (None, culprit.clone()),
        _ => (None, None),
    };
    let written = left_over.and_then(|left_over| {
        at_most(WORK_TO_WRITE_A_LEFT_OVER, || {
            written(&left_over.scope, &left_over.value).ok()
        })
    });
    let goal = left_over.filter(|_| matches!(refusal, Refusal::Within(Part::Step, ..)));
    let difference = written
        .as_ref()
        .filter(|_| matches!(refusal, Refusal::Difference(_)));
    let undefined = match refusal.cause() {
        Refusal::Condition(..) => at_most(remaining() / 4, || {
            refute::undefined_at(declarations, sides)
        }),
        _ => None,
    };
    // A step that is undefined is known to be at fault, so a short search will do.
    let effort = if undefined.is_some() {
        remaining() / 20
    } else {
        remaining() / 5 * 4
    };
    let counterexample = at_most(effort, || {
        refute::counterexample(declarations, sides, link.relation, difference)
    });
    match undefined.as_deref() {
        Some([]) => reason += "; the step is undefined",
        Some(point) => reason += &format!("; the step is undefined at {}", assignments(point)),
        None => {}
    }
    let help = match &counterexample {
        Some(found) => likely_slip(claim, link.relation, found),
        None => match (&link.rule, difference, goal) {
            (Rule::Algebra, Some(left_over), _) => better_rule(claim, left_over),
            (_, _, Some(goal)) => at_most(WORK_TO_WRITE_A_LEFT_OVER, || {
                after_hypothesis(goal, link.relation).ok()?
            }),
            _ => None,
        }
        .or_else(|| Some(usual_help.to_owned())),
    };
    Diagnosis {
        reason: Some(reason),
        left_over: written.map(|left_over| shortened(&left_over, LONGEST_LEFT_OVER)),
        counterexample,
        help,
        culprit,
    }
}
