//! The fundamental theorem of calculus, for each integral that a given function fits.

use super::{Record, conclude, in_part};
use crate::symbolic::kernel::{Checked, Fraction, Refusal, Scope, Signs, Statement};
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
        return Err(failure.unwrap_or(Refusal::rule("neither side has an integral")));
    }
    conclude(scope, (left.minus(&right)?, claim.signs), &[])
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
        conclude(&inner, (gap, Signs::ZERO), &[]).map_err(in_part(
            "the derivative of the antiderivative is not shown to equal the integrand",
        ))?;
        let at = |limit| {
            hinted
                .bind(&scope.context, &name, limit)
                .evaluate(self.function)
        };
        at(to)?.minus(&at(from)?)
    }
}
