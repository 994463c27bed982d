//! Shifts or reverses the sums on the left side.

use std::rc::Rc;

use super::{Obstacle, conclude};
use crate::symbolic::kernel::context::Facts;
use crate::symbolic::kernel::{Checked, Fraction, Scope, Statement};
use crate::symbolic::syntax::{Expression, Name, Operator};

pub(super) fn prove(
    scope: &Scope,
    claim: &Statement,
    index: &Name,
    image: &Expression,
) -> Checked<()> {
    let [left, right] = &claim.sides;
    let left = reindexed(scope, left, index, image)?;
    let sides = [left, scope.evaluate(right)?.negated()];
    conclude(scope, (scope.context.add(&sides)?, claim.signs), &[])
}

/// Evaluates `expression` with `image`, which is c + i or c - i, put for the index i of its sums.
fn reindexed(
    scope: &Scope,
    expression: &Expression,
    index: &Name,
    image: &Expression,
) -> Checked<Fraction> {
    scope.evaluate_with(expression, &|scope, whole, range| {
        let body = |inner: &Scope| reindexed(inner, &range.body, index, image);
        if range.operator != Operator::Sum || index.text != range.variable.text {
            return scope.range_with(range, &body);
        }
        let context = &scope.context;
        let (free, i) = context.with(Rc::new(Facts {
            integer: true,
            ..Facts::default()
        }))?;
        let hinted = scope.for_hint(whole)?;
        let shift = hinted.bind(context, index, 0.into()).evaluate(image)?;
        let direction = hinted
            .bind(&free, index, i.clone())
            .evaluate(image)?
            .minus(&shift)?
            .over(&i)?;
        let (from, to) = (scope.evaluate(&range.from)?, scope.evaluate(&range.to)?);
        if direction.power(2)? != 1.into() || !context.is_integer(&shift)? {
            return Err(Obstacle::Index(index.text.clone()).into());
        }
        let (from, to) = if direction == 1.into() {
            (from.minus(&shift)?, to.minus(&shift)?)
        } else {
            (shift.minus(&to)?, shift.minus(&from)?)
        };
        context.range(Operator::Sum, &from, &to, &|inner, i| {
            body(&scope.bind(inner, &range.variable, shift.plus(&direction.times(&i)?)?))
        })
    })
}
