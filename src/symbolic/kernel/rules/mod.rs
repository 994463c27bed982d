//! The five rules. Each ends in [`conclude`], the one place where a claim is accepted.

mod antiderivative;
mod induction;
mod lemma;
mod reindex;

use super::{
    Atom, Checked, Context, Fraction, LeftOver, Refusal, Scope, Signs, Statement, attempt, optional,
};
use crate::symbolic::refusal::{Record, about, in_part};
use crate::symbolic::search::{has_root, multiples, whole_first};
use crate::symbolic::syntax::Rule;

pub(crate) use lemma::Lemma;

/// The most that is spent on a step with its sums and integrals kept whole.
const WORK_ON_WHOLE_RANGES: u64 = 1_000_000;

/// A value, and the signs that it is known or claimed to have.
type Signed = (Fraction, Signs);

/// Sums and integrals that are taken apart cancel best, and whole ones compare best. Both are tried.
pub(super) fn prove(claim: &Statement, rule: &Rule, lemmas: &[Lemma]) -> Checked<()> {
    let with_ranges = |whole| {
        let empty = Scope::new(&Context::new(whole));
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
    };
    let whole = || optional(WORK_ON_WHOLE_RANGES, || with_ranges(true));
    match whole_first(claim, rule) {
        None => with_ranges(false),
        Some(true) => whole().map_or_else(|| with_ranges(false), Ok),
        Some(false) => with_ranges(false).or_else(|refusal| whole().ok_or(refusal)),
    }
}

fn difference(scope: &Scope, claim: &Statement) -> Checked<Fraction> {
    let [left, right] = &claim.sides;
    scope.evaluate(left)?.minus(&scope.evaluate(right)?)
}

/// Accepts if `difference` is shown to have the `wanted` signs, given what is `known`.
fn conclude(scope: &Scope, (difference, wanted): Signed, known: &[Signed]) -> Checked<()> {
    let context = &scope.context;
    let (mut values, mut signs, mut zeros) = (vec![difference], Vec::new(), Vec::new());
    for (value, known) in known.iter().cloned() {
        if known == Signs::ZERO {
            zeros.push(value);
        } else if wanted != Signs::ZERO {
            values.push(value);
            signs.push(known);
        }
    }
    let mut reduced = context.reduce(&values, &zeros, context.whole)?;
    let ranges = |values: &[Fraction]| values[0].atoms().into_iter().filter(Atom::is_range).count();
    if !context.whole && ranges(&reduced) > 0 {
        let linked = context.reduce(&values, &zeros, true)?;
        reduced = std::cmp::min_by_key(reduced, linked, |values| ranges(values));
    }
    let mut value = reduced.remove(0);
    if context.whole && wanted == Signs::ZERO && context.cancels(&value)? {
        value = 0.into();
    }
    // Without a root, the signs show no zero that the normal form has missed.
    let open = wanted != Signs::ZERO || value.is_zero() || has_root(&value);
    let bounds = Vec::from_iter(reduced.into_iter().zip(signs));
    if open && follows(context, &value, Signs::ZERO, wanted, &bounds)? {
        return Ok(());
    }
    let scope = scope.clone();
    Err(Refusal::Difference(Box::new(LeftOver { value, scope })))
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
                if follows(context, &rest, extra, wanted, &bounds[index + 1..])? {
                    return Ok(true);
                }
            }
        }
    }
    Ok(context.best_signs(value)?.plus(extra).within(wanted))
}
