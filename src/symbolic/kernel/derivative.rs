//! Differentiation, by the rules of the calculus, on the expression as it was written.

use super::{Checked, Fraction, Obstacle, Scope, Signs};
use crate::symbolic::budget::{Turn, charge};
use crate::symbolic::syntax::{Expression, Function, Name, Node, Operator};

impl Scope {
    /// The derivative by a real variable, of an expression that has been shown to be defined.
    pub(super) fn derivative(&self, expression: &Expression, variable: &Name) -> Checked<Fraction> {
        charge(&Turn)?;
        let context = &self.context;
        let slope = |part| self.derivative(part, variable);
        match expression.node() {
            // The argument of H is shown to be an integer, so it does not move with a real variable.
            Node::Number(..) | Node::Call(Function::Harmonic, _) => Ok(0.into()),
            Node::Variable(name) => Ok(i64::from(name == variable).into()),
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
                    let growth = context.power(&u, &v)?.times(&context.logarithm(&u)?)?;
                    total = total.plus(&growth.times(&dv)?)?;
                }
                Ok(total)
            }
            Node::Call(Function::Logarithm, argument) => {
                context.divide(&slope(argument)?, &self.evaluate(argument)?)
            }
            Node::Call(Function::Root, argument) => match slope(argument)? {
                constant if constant.is_zero() => Ok(constant),
                du => context.divide(&du, &self.evaluate(expression)?.times(&2.into())?),
            },
            Node::Call(Function::Magnitude, argument) => {
                let (u, du) = (self.evaluate(argument)?, slope(argument)?);
                if du.is_zero() || context.proves(&u, Signs::NONNEGATIVE)? {
                    Ok(du)
                } else if context.proves(&u, Signs::NONPOSITIVE)? {
                    Ok(du.negated())
                } else {
                    context.divide(&du.times(&self.evaluate(expression)?)?, &u)
                }
            }
            Node::Range(range) if range.operator == Operator::Sum => {
                self.range_with(range, &|inner| inner.derivative(&range.body, variable))
            }
            Node::Range(_) => Err(Obstacle::InnerIntegral.into()),
            Node::Defined { meaning, .. } => slope(meaning),
        }
    }
}
