//! From expressions to fractions, and from assumptions to facts.

use std::rc::Rc;

use num_rational::BigRational;

use super::context::Facts;
use super::{Checked, Context, Fraction, Obstacle, Signed, Signs};
use crate::symbolic::budget::{charge, charge_pairs};
use crate::symbolic::refusal::blame;
use crate::symbolic::syntax::{
    Declaration, Expression, Function, Name, Node, Operator, Range, Relation,
};

/// A context, and the value that each name has in it.
#[derive(Clone)]
pub(crate) struct Scope {
    pub context: Context,
    pub values: Vec<Rc<(Name, Fraction)>>,
}

/// How a rule evaluates a sum or an integral, given whole and in parts. The result must be its value.
pub(super) type RangeRule<'a> = &'a dyn Fn(&Scope, &Expression, &Range) -> Checked<Fraction>;

impl Scope {
    /// With no names.
    pub fn new(context: &Context) -> Scope {
        Scope {
            context: context.clone(),
            values: Vec::new(),
        }
    }

    pub fn bind(&self, context: &Context, name: &Name, value: Fraction) -> Scope {
        let mut values = self.values.clone();
        values.push(Rc::new((name.clone(), value)));
        Scope {
            context: context.clone(),
            values,
        }
    }

    /// This scope, for reading a hint about `place`. Of two variables that are spelt alike, the hint
    /// means the one that `place` depends on, or else the inner one.
    pub fn for_hint(&self, place: &Expression) -> Checked<Scope> {
        charge_pairs(&self.values[..], &self.values[..])?;
        let mut meant = Vec::new();
        for (name, value) in self.values.iter().map(Rc::as_ref) {
            let rival = |other: &Rc<(Name, _)>| other.0.text == name.text && other.0 != *name;
            let contested = self.values.iter().any(rival);
            if contested {
                charge(place)?;
            }
            let alias = Rc::new((name.in_hint(), value.clone()));
            meant.push((contested && place.mentions(name), alias));
        }
        meant.sort_by_key(|(mentioned, _)| *mentioned);
        let mut scope = self.clone();
        scope
            .values
            .extend(meant.into_iter().map(|(_, alias)| alias));
        Ok(scope)
    }

    /// The value of `expression`, which is thereby shown to be defined.
    pub fn evaluate(&self, expression: &Expression) -> Checked<Fraction> {
        self.evaluate_with(expression, &Scope::plain_range)
    }

    fn plain_range(&self, _: &Expression, range: &Range) -> Checked<Fraction> {
        self.range_with(range, &|inner| inner.evaluate(&range.body))
    }

    /// The sum or integral of `body` over the limits of `range`.
    pub(super) fn range_with(
        &self,
        range: &Range,
        body: &dyn Fn(&Scope) -> Checked<Fraction>,
    ) -> Checked<Fraction> {
        let (from, to) = (self.evaluate(&range.from)?, self.evaluate(&range.to)?);
        self.context
            .range(range.operator, &from, &to, &|inner, variable| {
                charge(&self.values[..])?;
                body(&self.bind(inner, &range.variable, variable))
            })
    }

    pub(super) fn evaluate_with(
        &self,
        expression: &Expression,
        rule: RangeRule,
    ) -> Checked<Fraction> {
        let value = self
            .evaluate_node(expression, rule)
            .map_err(blame(expression))?;
        charge(&value)?;
        Ok(value)
    }

    fn evaluate_node(&self, expression: &Expression, rule: RangeRule) -> Checked<Fraction> {
        let context = &self.context;
        let value = |expression| self.evaluate_with(expression, rule);
        match expression.node() {
            Node::Number(number, _) => Ok(number.clone().into()),
            Node::Variable(name) => match self.values.iter().rfind(|bound| bound.0 == *name) {
                Some(bound) => Ok(bound.1.clone()),
                None => Err(Obstacle::Name(name.text.clone()).into()),
            },
            Node::Terms(terms) => {
                let mut values = Vec::new();
                for term in terms {
                    let value = value(&term.value)?;
                    values.push(if term.inverse { value.negated() } else { value });
                }
                context.add(&values)
            }
            Node::Factors(factors) => factors.iter().try_fold(1.into(), |product, factor| {
                if factor.inverse {
                    context
                        .divide(&product, &value(&factor.value)?)
                        .map_err(blame(&factor.value))
                } else {
                    product.times(&value(&factor.value)?)
                }
            }),
            Node::Power(base, exponent) => context.power(&value(base)?, &value(exponent)?),
            Node::Call(Function::Logarithm, argument) => context.logarithm(&value(argument)?),
            Node::Call(Function::Magnitude, argument) => context.magnitude(&value(argument)?),
            Node::Call(Function::Root, argument) => {
                context.power(&value(argument)?, &Fraction::from(2).power(-1)?)
            }
            Node::Call(Function::Harmonic, count) => {
                context.range(Operator::Sum, &1.into(), &value(count)?, &|inner, i| {
                    inner.divide(&1.into(), &i)
                })
            }
            Node::Range(range) => rule(self, expression, range),
            Node::Defined { meaning, .. } => value(meaning),
        }
    }

    /// The bounds of a declaration. For an integer, n > 1/2 and n > 0 both become n ≥ 1.
    pub(super) fn bounds(&self, declaration: &Declaration) -> Checked<Vec<Signed>> {
        let mut bounds = Vec::new();
        for (relation, bound) in &declaration.bounds {
            let (bound, signs) = (self.evaluate(bound)?, Signs::of(*relation));
            let rounded = |round: fn(&BigRational) -> BigRational| {
                bound
                    .as_number()
                    .map_or(bound.clone(), |number| round(&number).into())
            };
            let (floor, ceiling) = (rounded(BigRational::floor), rounded(BigRational::ceil));
            let whole = declaration.integer && self.context.is_integer(&floor)?;
            bounds.push(match relation {
                Relation::Above if whole => (floor.plus(&1.into())?, Signs::NONNEGATIVE),
                Relation::AtLeast if whole => (ceiling, signs),
                Relation::Below if whole => (ceiling.minus(&1.into())?, Signs::NONPOSITIVE),
                Relation::AtMost if whole => (floor, signs),
                _ => (bound, signs),
            });
        }
        Ok(bounds)
    }

    /// This scope with a new variable that meets `bounds`.
    pub(super) fn declare(&self, declaration: &Declaration, bounds: Vec<Signed>) -> Checked<Scope> {
        let end = |side| {
            bounds
                .iter()
                .find(|(_, signs)| signs.within(side))
                .map(|(end, _)| end.clone())
        };
        let between = end(Signs::NONNEGATIVE).zip(end(Signs::NONPOSITIVE));
        let facts = Facts {
            integer: declaration.integer,
            bounds,
            between,
            ..Facts::default()
        };
        let (context, variable) = self.context.with(Rc::new(facts))?;
        Ok(self.bind(&context, &declaration.name, variable))
    }

    /// This scope with new variables, of which `declarations` are assumed.
    pub(super) fn assume(&self, declarations: &[Declaration]) -> Checked<Scope> {
        declarations.iter().try_fold(self.clone(), |scope, next| {
            scope.declare(next, scope.bounds(next)?)
        })
    }

    /// The scope in which the variables of `declarations` have `values`, if those are shown to meet them.
    pub(super) fn instantiate(
        context: &Context,
        declarations: &[Declaration],
        values: &[Fraction],
    ) -> Checked<Scope> {
        let mut scope = Scope::new(context);
        assert_eq!(declarations.len(), values.len(), "one value for each");
        for (declaration, value) in declarations.iter().zip(values) {
            let mut met = !declaration.integer || context.is_integer(value)?;
            for (bound, signs) in scope.bounds(declaration)? {
                met = met && context.proves(&value.minus(&bound)?, signs)?;
            }
            if !met {
                return Err(Obstacle::Assumption(declaration.clone()).into());
            }
            scope = scope.bind(context, &declaration.name, value.clone());
        }
        Ok(scope)
    }
}
