//! The fundamental theorem of calculus, for each integral that a given function fits.

use super::{Obstacle, Part, Record, conclude};
use crate::symbolic::kernel::{Checked, Fraction, Scope, Signs, Statement};
use crate::symbolic::syntax::{Expression, Operator, Range};

pub(super) fn prove(scope: &Scope, claim: &Statement, function: &Expression) -> Checked<()> {
    let [left, right] = &claim.sides;
    let rule = Antiderivative {
        function,
        record: Record::default(),
    };
    let (left, right) = (rule.evaluate(scope, left)?, rule.evaluate(scope, right)?);
    if !rule.record.used.get() {
        let failure = rule.record.failure.take();
        return Err(failure.unwrap_or(Obstacle::NoIntegral.into()));
    }
    let difference = scope.context.add(&[left, right.negated()])?;
    conclude(scope, (difference, claim.signs), &[])
}

struct Antiderivative<'a> {
    function: &'a Expression,
    record: Record,
}

impl Antiderivative<'_> {
    fn evaluate(&self, scope: &Scope, expression: &Expression) -> Checked<Fraction> {
        scope.evaluate_with(expression, &|scope, whole, range| {
            let plain = scope.range_with(range, &|inner| self.evaluate(inner, &range.body))?;
            if range.operator == Operator::Sum {
                return Ok(plain);
            }
            Ok(self
                .record
                .attempt(self.integrate(scope, whole, range))?
                .unwrap_or(plain))
        })
    }

    fn integrate(&self, scope: &Scope, whole: &Expression, range: &Range) -> Checked<Fraction> {
        let (from, to) = (scope.evaluate(&range.from)?, scope.evaluate(&range.to)?);
        let (context, variable) = scope.context.inside(Operator::Integral, &from, &to)?;
        let (hinted, name) = (scope.for_hint(whole)?, range.variable.in_hint());
        let throughout = hinted.bind(&context, &name, variable.clone());
        // The function must be defined over the whole range, not just at its ends.
        throughout.evaluate(self.function)?;
        let slope = throughout.derivative(self.function, &name)?;
        let inner = scope.bind(&context, &range.variable, variable);
        let gap = slope.minus(&inner.evaluate(&range.body)?)?;
        conclude(&inner, (gap, Signs::ZERO), &[]).map_err(Part::Derivative.of(&name.text))?;
        let at = |limit| {
            hinted
                .bind(&scope.context, &name, limit)
                .evaluate(self.function)
        };
        at(to)?.minus(&at(from)?)
    }
}
