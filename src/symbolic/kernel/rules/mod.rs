//! The five rules. Each ends in [`conclude`], the one place where a claim is accepted.

mod antiderivative;
mod induction;
mod lemma;
mod reindex;

use std::cell::{Cell, RefCell};

use super::{Checked, Fraction, LeftOver, Refusal, Scope, attempt};
use crate::symbolic::syntax::{Declaration, Expression, Rule};

pub(crate) use lemma::Lemma;

/// The expression before a step, and the step's own.
type Sides<'a> = [&'a Expression; 2];

/// Shows that both sides are defined and equal wherever `declarations` hold.
pub(crate) fn prove(
    declarations: &[Declaration],
    sides: Sides,
    rule: &Rule,
    lemmas: &[Lemma],
) -> Checked<()> {
    let scope = Scope::default().assume(declarations)?;
    match rule {
        Rule::Algebra => conclude(&scope, &difference(&scope, sides)?, &[]),
        Rule::Induction(variable) => induction::prove(declarations, sides, variable),
        Rule::Antiderivative(function) => antiderivative::prove(&scope, sides, function),
        Rule::Reindex(index, image) => reindex::prove(&scope, sides, index, image),
        Rule::Lemmas(_) => lemma::prove(&scope, sides, lemmas),
    }
}

fn difference(scope: &Scope, [left, right]: Sides) -> Checked<Fraction> {
    scope.evaluate(left)?.minus(&scope.evaluate(right)?)
}

/// Accepts if `difference` reduces to zero, given that all of `zeros` are zero.
fn conclude(scope: &Scope, difference: &Fraction, zeros: &[Fraction]) -> Checked<()> {
    let value = scope.context.reduce(difference, zeros)?;
    if value.is_zero() {
        return Ok(());
    }
    Err(Refusal::Difference(Box::new(LeftOver {
        value,
        scope: scope.clone(),
    })))
}

/// Marks a left-over as that of one part of a proof, and not the difference of the two sides.
fn in_part(reason: &str) -> impl Fn(Refusal) -> Refusal {
    move |refusal| match refusal {
        Refusal::Difference(left_over) => Refusal::Rule(reason.to_owned(), Some(left_over)),
        other => other,
    }
}

/// Says which statement could not be used.
fn about(statement: &str) -> impl Fn(Refusal) -> Refusal {
    move |refusal| match refusal {
        Refusal::Rule(reason, _) => Refusal::rule(format!("{statement} does not apply: {reason}")),
        Refusal::Condition(..) => Refusal::rule(format!(
            "{statement} does not apply: cannot show that it is defined here"
        )),
        other => other,
    }
}

/// Whether a rule has applied anywhere, and why it first failed to.
#[derive(Default)]
struct Record {
    used: Cell<bool>,
    failure: RefCell<Option<Refusal>>,
}

impl Record {
    fn attempt<T>(&self, result: Checked<T>) -> Checked<Option<T>> {
        match &result {
            Ok(_) => self.used.set(true),
            Err(failure) => {
                self.failure.borrow_mut().get_or_insert(failure.clone());
            }
        }
        attempt(result)
    }
}
