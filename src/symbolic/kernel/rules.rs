//! The five rules.

use std::cell::{Cell, RefCell};

use super::compare::eliminate;
use super::context::Facts;
use super::{Atom, Checked, Fraction, LeftOver, Refusal, Scope, Signs, attempt};
use crate::symbolic::search::instances;
use crate::symbolic::syntax::{
    Chain, Citation, Declaration, Expression, Name, Operator, Range, Rule,
};

/// A citation, and the derivation that it names, which has been proved.
pub(crate) struct Lemma<'a> {
    pub citation: &'a Citation,
    pub chain: &'a Chain,
}

/// Shows that `left` and `right` are defined and equal wherever `declarations` hold.
pub(crate) fn prove(
    declarations: &[Declaration],
    [left, right]: [&Expression; 2],
    rule: &Rule,
    lemmas: &[Lemma],
) -> Checked<()> {
    let scope = Scope::default().assume(declarations)?;
    match rule {
        Rule::Algebra => conclude(&scope, &difference(&scope, [left, right])?, &[]),
        Rule::Induction(variable) => {
            difference(&scope, [left, right])?;
            induction(declarations, [left, right], variable)
        }
        Rule::Antiderivative(function) => {
            let rule = Antiderivative {
                function,
                record: Record::default(),
            };
            let result = conclude(
                &scope,
                &rule
                    .evaluate(&scope, left)?
                    .minus(&rule.evaluate(&scope, right)?)?,
                &[],
            );
            if rule.record.used.get() {
                return result;
            }
            Err(rule
                .record
                .failure
                .take()
                .unwrap_or(Refusal::rule("neither side has an integral")))
        }
        Rule::Reindex(index, image) => {
            let left = reindexed(&scope, left, index, image)?;
            conclude(&scope, &left.minus(&scope.evaluate(right)?)?, &[])
        }
        Rule::Lemmas(_) => {
            let rule = Lemmas {
                lemmas,
                record: Record::default(),
            };
            let difference = rule
                .evaluate(&scope, left)?
                .minus(&rule.evaluate(&scope, right)?)?;
            if difference.is_zero() {
                return Ok(());
            }
            let zeros = rule.equations(&scope, &[left, right])?;
            let zeros: Vec<_> = zeros
                .iter()
                .map(|[a, b]| a.minus(b))
                .collect::<Checked<_>>()?;
            conclude(&scope, &difference, &zeros).map_err(|refusal| {
                rule.record
                    .failure
                    .take()
                    .filter(|_| !rule.record.used.get())
                    .unwrap_or(refusal)
            })
        }
    }
}

fn difference(scope: &Scope, [left, right]: [&Expression; 2]) -> Checked<Fraction> {
    scope.evaluate(left)?.minus(&scope.evaluate(right)?)
}

/// Accepts if `difference` reduces to zero, given that all of `zeros` are zero.
fn conclude(scope: &Scope, difference: &Fraction, zeros: &[Fraction]) -> Checked<()> {
    let value = scope.context.reduce(difference, zeros)?;
    if value.is_zero() {
        return Ok(());
    }
    Err(Refusal::Difference(Box::new(LeftOver {
        value,
        scope: scope.clone(),
    })))
}

/// Marks a left-over as that of one part of a proof, and not the difference of the two sides.
fn in_part(reason: &str) -> impl Fn(Refusal) -> Refusal {
    move |refusal| match refusal {
        Refusal::Difference(left_over) => Refusal::Rule(reason.to_owned(), Some(left_over)),
        other => other,
    }
}

/// Proves the step at the least value of n. Then proves it at each greater value from the step at
/// n - 1, where all the assumptions must be shown to hold again.
fn induction(
    declarations: &[Declaration],
    sides: [&Expression; 2],
    variable: &Name,
) -> Checked<()> {
    let n = &variable.text;
    let unfit = || {
        Refusal::rule(format!(
            "induction needs `{n}` to be an integer with an integer lower bound"
        ))
    };
    let index = declarations
        .iter()
        .position(|d| d.name == *variable && d.integer)
        .ok_or_else(unfit)?;
    let (declaration, later) = (&declarations[index], &declarations[index + 1..]);
    let earlier = Scope::default().assume(&declarations[..index])?;
    let mut bounds = earlier.bounds(declaration)?;
    let least = bounds
        .iter()
        .find(|(_, signs)| *signs == Signs::NONNEGATIVE)
        .ok_or_else(unfit)?
        .0
        .clone();
    if !earlier.context.is_integer(&least)? {
        return Err(unfit());
    }

    let base = earlier
        .bind(&earlier.context, variable, least.clone())
        .assume(later)?;
    conclude(&base, &difference(&base, sides)?, &[]).map_err(in_part(&format!(
        "the base case, at the least {n}, is not shown"
    )))?;

    bounds.insert(0, (least.plus(&1.into())?, Signs::NONNEGATIVE));
    let step = earlier.declare(declaration, bounds)?.assume(later)?;
    let mut values: Vec<_> = step.values.iter().map(|(_, value)| value.clone()).collect();
    values[index] = values[index].minus(&1.into())?;
    let before = Scope::instantiate(&step.context, declarations, &values)
        .map_err(about(&format!("the induction hypothesis at {n} - 1")))?;
    conclude(
        &step,
        &difference(&step, sides)?,
        &[difference(&before, sides)?],
    )
    .map_err(in_part(&format!(
        "the induction step, from {n} - 1 to {n}, is not shown"
    )))
}

/// Says which statement could not be used.
fn about(statement: &str) -> impl Fn(Refusal) -> Refusal {
    move |refusal| match refusal {
        Refusal::Rule(reason, _) => Refusal::rule(format!("{statement} does not apply: {reason}")),
        Refusal::Condition(..) => Refusal::rule(format!(
            "{statement} does not apply: cannot show that it is defined here"
        )),
        other => other,
    }
}

/// Whether a rule has applied anywhere, and why it first failed to.
#[derive(Default)]
struct Record {
    used: Cell<bool>,
    failure: RefCell<Option<Refusal>>,
}

impl Record {
    fn attempt<T>(&self, result: Checked<T>) -> Checked<Option<T>> {
        match &result {
            Ok(_) => self.used.set(true),
            Err(failure) => {
                self.failure.borrow_mut().get_or_insert(failure.clone());
            }
        }
        attempt(result)
    }
}

/// The fundamental theorem of calculus, for each integral that `function` fits.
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

/// Evaluates `expression` with `image`, which is c + i or c - i, put for the index i of its sums.
fn reindexed(
    scope: &Scope,
    expression: &Expression,
    index: &Name,
    image: &Expression,
) -> Checked<Fraction> {
    scope.evaluate_with(expression, &|scope, _, range| {
        let body = |inner: &Scope| reindexed(inner, &range.body, index, image);
        if range.operator != Operator::Sum || !index.refers_to(&range.variable) {
            return scope.range_with(range, &body);
        }
        let context = &scope.context;
        let (free, i) = context.with(Facts {
            integer: true,
            ..Facts::default()
        })?;
        let shift = scope
            .bind(context, &range.variable, 0.into())
            .evaluate(image)?;
        let direction = scope
            .bind(&free, &range.variable, i.clone())
            .evaluate(image)?
            .minus(&shift)?
            .over(&i)?;
        let (from, to) = (scope.evaluate(&range.from)?, scope.evaluate(&range.to)?);
        if direction.power(2)? != 1.into() || !context.is_integer(&shift)? {
            let i = &index.text;
            return Err(Refusal::rule(format!(
                "the new index must be c + {i} or c - {i}, for an integer c"
            )));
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

/// Instances of proved derivations, used as equations.
struct Lemmas<'a> {
    lemmas: &'a [Lemma<'a>],
    record: Record,
}

impl Lemmas<'_> {
    /// Applies the lemmas to each sum and integral and to its body, wherever it stands.
    fn evaluate(&self, scope: &Scope, expression: &Expression) -> Checked<Fraction> {
        scope.evaluate_with(expression, &|scope, whole, range| {
            let body = |inner: &Scope| {
                self.rewrite(inner, &range.body, self.evaluate(inner, &range.body)?)
            };
            self.rewrite(scope, whole, scope.range_with(range, &body)?)
        })
    }

    /// Rewrites the left sides of lemmas to their right sides in `value`, which is that of `target`.
    fn rewrite(
        &self,
        scope: &Scope,
        target: &Expression,
        mut value: Fraction,
    ) -> Checked<Fraction> {
        if !value.atoms().iter().any(Atom::is_range) {
            return Ok(value);
        }
        for [left, right] in self.equations(scope, &[target])? {
            let only_left = &left.atoms() - &right.atoms();
            if only_left.is_subset(&value.atoms())
                && let Some(atom) = only_left.iter().rfind(|atom| atom.is_range())
            {
                value = eliminate(&scope.context, &value, &left.minus(&right)?, atom)?;
            }
        }
        Ok(value)
    }

    /// Both sides of each instance that `targets` suggest and whose assumptions are shown.
    fn equations(&self, scope: &Scope, targets: &[&Expression]) -> Checked<Vec<[Fraction; 2]>> {
        let mut equations = Vec::new();
        for lemma in self.lemmas {
            for values in instances(scope, lemma, targets)? {
                let instance = || {
                    let values: Vec<_> = values
                        .iter()
                        .map(|value| scope.context.substitute(value, &[]))
                        .collect::<Checked<_>>()?;
                    let instance =
                        Scope::instantiate(&scope.context, &lemma.chain.declarations, &values)?;
                    Ok([
                        instance.evaluate(&lemma.chain.start)?,
                        instance.evaluate(lemma.chain.end())?,
                    ])
                };
                let result = instance().map_err(about(&format!("lemma `{}`", lemma.citation.name)));
                equations.extend(self.record.attempt(result)?);
            }
        }
        Ok(equations)
    }
}
