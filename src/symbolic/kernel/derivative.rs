//! Differentiation, by the rules of the calculus, on the expression as it was written.

use super::{Checked, Fraction, Refusal, Scope};
use crate::symbolic::budget::spend;
use crate::symbolic::syntax::{Expression, Name, Node, Operator};

impl Scope {
    /// The derivative by a real variable, of an expression that has been shown to be defined.
    pub(super) fn derivative(&self, expression: &Expression, variable: &Name) -> Checked<Fraction> {
        spend(2)?;
        let context = &self.context;
        let slope = |part| self.derivative(part, variable);
        match expression.node() {
            // The argument of H is shown to be an integer, so it does not move with a real variable.
            Node::Number(..) | Node::Harmonic(_) => Ok(0.into()),
            Node::Variable(name) => {
                let meant = self.values.iter().rfind(|(other, _)| name.refers_to(other));
                Ok(i64::from(meant.is_some_and(|(other, _)| other == variable)).into())
            }
            Node::Terms(terms) => terms.iter().try_fold(Fraction::from(0), |total, term| {
                if term.inverse {
                    total.minus(&slope(&term.value)?)
                } else {
                    total.plus(&slope(&term.value)?)
                }
            }),
            Node::Factors(factors) => {
                let (mut u, mut du) = (Fraction::from(1), Fraction::from(0));
                for factor in factors {
                    let (mut v, mut dv) = (self.evaluate(&factor.value)?, slope(&factor.value)?);
                    if factor.inverse {
                        v = context.divide(&1.into(), &v)?;
                        dv = dv.times(&v.power(2)?)?.negated();
                    }
                    (u, du) = (u.times(&v)?, du.times(&v)?.plus(&u.times(&dv)?)?);
                }
                Ok(du)
            }
            Node::Power(base, exponent) => {
                let (u, du) = (self.evaluate(base)?, slope(base)?);
                let (v, dv) = (self.evaluate(exponent)?, slope(exponent)?);
                let mut total = Fraction::from(0);
                if !du.is_zero() && !v.is_zero() {
                    total = v
                        .times(&context.power(&u, &v.minus(&1.into())?)?)?
                        .times(&du)?;
                }
                if !dv.is_zero() {
                    total = total.plus(
                        &context
                            .power(&u, &v)?
                            .times(&context.logarithm(&u)?)?
                            .times(&dv)?,
                    )?;
                }
                Ok(total)
            }
            Node::Logarithm(argument) => {
                context.divide(&slope(argument)?, &self.evaluate(argument)?)
            }
            Node::Range(range) if range.operator == Operator::Sum => {
                self.range_with(range, &|inner| inner.derivative(&range.body, variable))
            }
            Node::Range(_) => Err(Refusal::rule("an antiderivative may not hold an integral")),
            Node::Defined { meaning, .. } => slope(meaning),
        }
    }
}
