//! The five rules. Each ends in [`conclude`], the one place where a claim is accepted.

mod antiderivative;
mod induction;
mod lemma;
mod reindex;

use super::{Atom, Checked, Context, Fraction, LeftOver, Scope, Signed, Signs, Statement, attempt};
use crate::symbolic::refusal::{Obstacle, Part, Record};
use crate::symbolic::search::{Approach, has_root, multiples};
use crate::symbolic::syntax::Rule;

pub(crate) use lemma::Lemma;

pub(super) fn prove(
    claim: &Statement,
    rule: &Rule,
    lemmas: &[Lemma],
    how: Approach,
) -> Checked<()> {
    let mut empty = Scope::new(&Context::default());
    empty.context.approach = how;
    let scope = || empty.assume(&claim.declarations);
    match rule {
        Rule::Algebra => {
            let scope = scope()?;
            conclude(&scope, (difference(&scope, claim)?, claim.signs), &[])
        }
        Rule::Induction(variable) => induction::prove(&empty, claim, variable),
        Rule::Antiderivative(function) => antiderivative::prove(&scope()?, claim, function),
        Rule::Reindex(index, image) => reindex::prove(&scope()?, claim, index, image),
        Rule::Lemmas(_) => lemma::prove(&scope()?, claim, lemmas),
    }
}

fn difference(scope: &Scope, claim: &Statement) -> Checked<Fraction> {
    let [left, right] = &claim.sides;
    let (left, right) = (scope.evaluate(left)?, scope.evaluate(right)?);
    scope.context.add(&[left, right.negated()])
}

/// Accepts if `difference` is shown to have the `wanted` signs, given what is `known`.
fn conclude(scope: &Scope, (difference, wanted): Signed, known: &[Signed]) -> Checked<()> {
    let (context, whole) = (&scope.context, scope.context.approach.whole);
    if context.approach.written.is_some() && context.proves(&difference, wanted)? {
        return Ok(());
    }
    let (mut values, mut signs, mut zeros) = (vec![difference], Vec::new(), Vec::new());
    for (value, known) in known.iter().cloned() {
        if known == Signs::ZERO {
            zeros.push(value);
        } else if wanted != Signs::ZERO {
            values.push(value);
            signs.push(known);
        }
    }
    let mut reduced = context.reduce(&values, &zeros, whole)?;
    let ranges = |values: &[Fraction]| values[0].atoms().into_iter().filter(Atom::is_range).count();
    if !whole && ranges(&reduced) > 0 {
        let linked = context.reduce(&values, &zeros, true)?;
        reduced = std::cmp::min_by_key(reduced, linked, |values| ranges(values));
    }
    let mut value = reduced.remove(0);
    if whole && wanted == Signs::ZERO && context.cancels(&value)? {
        value = 0.into();
    }
    // Without a root, the signs show no zero that the normal form has missed.
    let open = wanted != Signs::ZERO || value.is_zero() || has_root(&value);
    let bounds = Vec::from_iter(reduced.into_iter().zip(signs));
    if open && follows(context, &value, Signs::ZERO, wanted, &bounds)? {
        return Ok(());
    }
    Err(LeftOver::of(value, bounds, scope))
}

/// Whether `value`, plus something of the signs `extra`, has the `wanted` signs. Multiples of
/// `bounds` are moved from the one to the other.
fn follows(
    context: &Context,
    value: &Fraction,
    extra: Signs,
    wanted: Signs,
    bounds: &[Signed],
) -> Checked<bool> {
    if context.signs(value)?.plus(extra).within(wanted) {
        return Ok(true);
    }
    for (index, (bound, signs)) in bounds.iter().enumerate() {
        for multiple in multiples(value, bound)? {
            let Some(multiple) = attempt(context.substitute(&multiple, &[]))? else {
                continue;
            };
            let extra = extra.plus(context.best_signs(&multiple)?.times(*signs));
            if extra.within(wanted.or(Signs::ZERO)) {
                let rest = value.minus(&multiple.times(bound)?)?;
                let shown = match context.approach.brief {
                    true => context.signs(&rest)?.plus(extra).within(wanted),
                    false => follows(context, &rest, extra, wanted, &bounds[index + 1..])?,
                };
                if shown {
                    return Ok(true);
                }
            }
        }
    }
    Ok(context.best_signs(value)?.plus(extra).within(wanted))
}
