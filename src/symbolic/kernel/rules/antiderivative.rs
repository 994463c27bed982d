//! The fundamental theorem of calculus, for each integral that a given function fits.

use super::{Record, Sides, conclude, in_part};
use crate::symbolic::kernel::{Checked, Fraction, Refusal, Scope};
use crate::symbolic::syntax::{Expression, Operator, Range};

pub(super) fn prove(scope: &Scope, [left, right]: Sides, function: &Expression) -> Checked<()> {
    let rule = Antiderivative {
        function,
        record: Record::default(),
    };
    let (left, right) = (rule.evaluate(scope, left)?, rule.evaluate(scope, right)?);
    if !rule.record.used.get() {
        let failure = rule.record.failure.take();
        return Err(failure.unwrap_or(Refusal::rule("neither side has an integral")));
    }
    conclude(scope, &left.minus(&right)?, &[])
}

struct Antiderivative<'a> {
    function: &'a Expression,
    record: Record,
}

impl Antiderivative<'_> {
    fn evaluate(&self, scope: &Scope, expression: &Expression) -> Checked<Fraction> {
        scope.evaluate_with(expression, &|scope, _, range| {
            let plain = scope.range_with(range, &|inner| self.evaluate(inner, &range.body))?;
            if range.operator == Operator::Sum {
                return Ok(plain);
            }
            Ok(self
                .record
                .attempt(self.integrate(scope, range))?
                .unwrap_or(plain))
        })
    }

    fn integrate(&self, scope: &Scope, range: &Range) -> Checked<Fraction> {
        let (from, to) = (scope.evaluate(&range.from)?, scope.evaluate(&range.to)?);
        let (context, variable) = scope.context.inside(Operator::Integral, &from, &to)?;
        let inner = scope.bind(&context, &range.variable, variable);
        // The function must be defined over the whole range, not just at its ends.
        inner.evaluate(self.function)?;
        let slope = inner.derivative(self.function, &range.variable)?;
        conclude(&inner, &slope.minus(&inner.evaluate(&range.body)?)?, &[]).map_err(in_part(
            "the derivative of the antiderivative is not shown to equal the integrand",
        ))?;
        let at = |limit| {
            scope
                .bind(&scope.context, &range.variable, limit)
                .evaluate(self.function)
        };
        at(to)?.minus(&at(from)?)
    }
}
