//! Evaluates an expression at a point, from the definitions. It shares no arithmetic with the kernel.

use rug::{Integer, Rational};

use super::enclosure::{Enclosure, Gap};
use crate::interval::convert::to_rational;
use crate::symbolic::budget::charge;
use crate::symbolic::syntax::{Expression, Function, Name, Node, Operator, Range};

/// An integral is enclosed by upper and lower sums over this many strips.
const STRIPS: u32 = 128;

/// A value for each variable.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Point(pub Vec<(Name, Enclosure)>);

fn sum(
    from: &Enclosure,
    to: &Enclosure,
    mut term: impl FnMut(Enclosure) -> Result<Enclosure, Gap>,
) -> Result<Enclosure, Gap> {
    let from = from.integer()?;
    let count: Integer = to.integer()? + 1 - &from;
    if count < 0 {
        return Err(Gap::Undefined);
    }
    let count = count.to_u32().ok_or(Gap::Unknown)?;
    (0..count).try_fold(Enclosure::from(0), |total, k| {
        total.plus(&term((from.clone() + k).into())?)
    })
}

impl Point {
    pub fn evaluate(&mut self, expression: &Expression) -> Result<Enclosure, Gap> {
        let value = self.evaluate_node(expression)?;
        charge(&value)?;
        Ok(value)
    }

    fn evaluate_node(&mut self, expression: &Expression) -> Result<Enclosure, Gap> {
        match expression.node() {
            Node::Number(value, _) => Ok(to_rational(value).into()),
            Node::Variable(name) => {
                let found = self.0.iter().rfind(|(other, _)| name == other);
                found.map(|(_, value)| value.clone()).ok_or(Gap::Unknown)
            }
            Node::Terms(terms) => terms.iter().try_fold(Enclosure::from(0), |total, term| {
                let value = self.evaluate(&term.value)?;
                if term.inverse {
                    total.minus(&value)
                } else {
                    total.plus(&value)
                }
            }),
            Node::Factors(factors) => {
                factors
                    .iter()
                    .try_fold(Enclosure::from(1), |total, factor| {
                        let value = self.evaluate(&factor.value)?;
                        total.times(&if factor.inverse {
                            value.reciprocal()?
                        } else {
                            value
                        })
                    })
            }
            Node::Power(base, exponent) => self.evaluate(base)?.power(&self.evaluate(exponent)?),
            Node::Call(function, argument) => {
                let argument = self.evaluate(argument)?;
                match function {
                    Function::Logarithm => argument.logarithm(),
                    Function::Harmonic => sum(&1.into(), &argument, |i| i.reciprocal()),
                    Function::Magnitude => argument.magnitude(),
                    Function::Root => argument.root(),
                }
            }
            Node::Range(range) => {
                let (from, to) = (self.evaluate(&range.from)?, self.evaluate(&range.to)?);
                match range.operator {
                    Operator::Sum => sum(&from, &to, |i| self.body(range, i)),
                    Operator::Integral => self.integral(range, &from, &to),
                }
            }
            Node::Defined { meaning, .. } => self.evaluate(meaning),
        }
    }

    fn body(&mut self, range: &Range, value: Enclosure) -> Result<Enclosure, Gap> {
        self.0.push((range.variable.clone(), value));
        let result = self.evaluate(&range.body);
        self.0.pop();
        result
    }

    fn integral(
        &mut self,
        range: &Range,
        from: &Enclosure,
        to: &Enclosure,
    ) -> Result<Enclosure, Gap> {
        let width = to.minus(from)?.times(&Rational::from((1, STRIPS)).into())?;
        let place = |low: u32, high: u32| {
            from.plus(&width.times(&Enclosure::new(low.into(), high.into())?)?)
        };
        let mut total = Enclosure::from(0);
        for k in 0..STRIPS {
            match self.body(range, place(k, k + 1)?) {
                Ok(height) => total = total.plus(&height)?,
                Err(gap) => {
                    // A pole at either edge of the strip settles the matter.
                    self.body(range, place(k, k)?)?;
                    self.body(range, place(k + 1, k + 1)?)?;
                    return Err(gap);
                }
            }
        }
        total.times(&width)
    }
}
