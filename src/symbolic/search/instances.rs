//! Guesses the values of a lemma's variables, by laying its statement over the step that cites it.

use std::collections::BTreeSet;
use std::rc::Rc;

use crate::symbolic::budget::{Turn, charge, charge_pairs};
use crate::symbolic::kernel::{Fraction, Lemma, Scope, Signs};
use crate::symbolic::refusal::{Checked, Obstacle, attempt};
use crate::symbolic::syntax::{Declaration, Expression, Function, Node, Operator};

/// Lists of values, one value for each variable of the lemma.
pub(crate) fn instances(
    scope: &Scope,
    lemma: &Lemma,
    targets: &[&Expression],
) -> Checked<Vec<Vec<Fraction>>> {
    let statement = lemma.theorem.statement();
    let declarations = &statement.declarations;
    let mut given = Guess {
        scope,
        declarations,
        values: vec![None; declarations.len()],
    };
    for (name, expression) in &lemma.citation.values {
        let Some(index) = declarations.iter().position(|d| d.name.text == *name) else {
            return Err(Obstacle::Variable(lemma.citation.name.clone(), name.clone()).into());
        };
        // A value that names the index of a sum has a meaning only inside that sum.
        let Some(value) = attempt(scope.for_hint(targets[0])?.evaluate(expression))? else {
            return Ok(Vec::new());
        };
        given.values[index] = Some(Rc::new(value));
    }

    let mut guesses = Vec::new();
    let sides = statement.sides.each_ref();
    // An equation is laid over the step by its left side's ranges, and a bound by all that it has.
    let is_bound = statement.signs != Signs::ZERO;
    let places = landmarks(targets, is_bound)?;
    for pattern in landmarks(&sides[..1 + usize::from(is_bound)], is_bound)? {
        for place in &places {
            charge(&given.values[..])?;
            let mut guess = given.clone();
            match (pattern.node(), place.node()) {
                (Node::Range(pattern), Node::Range(place))
                    if pattern.operator == place.operator =>
                {
                    let fixed_start = guess.unknowns(&pattern.from)?.is_empty();
                    guess.fit(&pattern.from, &place.from)?;
                    // A sum from a to b is also the sum up to b less the sum up to a - 1.
                    let mut lower = guess.clone();
                    guess.fit(&pattern.to, &place.to)?;
                    guess.fit(&pattern.body, &place.body)?;
                    guesses.push(guess);
                    if fixed_start && let Some(from) = attempt(scope.evaluate(&place.from))? {
                        let gap = i64::from(place.operator == Operator::Sum);
                        lower.solve(&pattern.to, &from.minus(&gap.into())?)?;
                        lower.fit(&pattern.body, &place.body)?;
                        guesses.push(lower);
                    }
                }
                (Node::Call(one, _), Node::Call(other, _)) if one == other => {
                    guess.fit(pattern, place)?;
                    guesses.push(guess);
                }
                _ => {}
            }
        }
    }
    // The two sides of a step also suggest the lemma's own sides, and its variables' namesakes.
    let whole_step = targets.len() > 1;
    let crossed = sides.iter().rev().zip(targets).filter(|_| is_bound);
    for (side, target) in sides
        .iter()
        .zip(targets)
        .chain(crossed)
        .filter(|_| whole_step)
    {
        let mut guess = given.clone();
        guess.fit(side, target)?;
        guesses.push(guess);
    }
    if whole_step || !lemma.citation.values.is_empty() {
        guesses.push(given);
    }

    let (mut complete, mut seen) = (Vec::new(), BTreeSet::new());
    for guess in &guesses {
        charge_pairs(&guess.values[..], &scope.values[..])?;
        let Some(values) = guess.completed() else {
            continue;
        };
        values.iter().try_for_each(charge)?;
        complete.extend(seen.insert(values.clone()).then_some(values));
    }
    Ok(complete)
}

/// The outermost sums, integrals and harmonic numbers, and with `calls` the other functions too.
pub(crate) fn landmarks<'a>(
    expressions: &[&'a Expression],
    calls: bool,
) -> Checked<Vec<&'a Expression>> {
    let mut found = Vec::new();
    for expression in expressions {
        charge(&Turn)?;
        match expression.node() {
            Node::Range(_) | Node::Call(Function::Harmonic, _) => found.push(*expression),
            node => {
                found.extend((calls && matches!(node, Node::Call(..))).then_some(*expression));
                found.extend(landmarks(&expression.children(), calls)?);
            }
        }
    }
    Ok(found)
}

#[derive(Clone)]
struct Guess<'a> {
    scope: &'a Scope,
    declarations: &'a [Declaration],
    values: Vec<Option<Rc<Fraction>>>,
}

impl Guess<'_> {
    /// A variable that nothing has fixed takes the value of its namesake.
    fn completed(&self) -> Option<Vec<Fraction>> {
        let complete = |(declaration, value): (&Declaration, &Option<Rc<Fraction>>)| {
            let namesake = self
                .scope
                .values
                .iter()
                .rfind(|bound| bound.0.text == declaration.name.text);
            value.as_deref().or(namesake.map(|bound| &bound.1)).cloned()
        };
        self.declarations
            .iter()
            .zip(&self.values)
            .map(complete)
            .collect()
    }

    fn unknowns(&self, pattern: &Expression) -> Checked<Vec<usize>> {
        charge_pairs(pattern, &self.values[..])?;
        let unknown =
            |&k: &usize| self.values[k].is_none() && pattern.mentions(&self.declarations[k].name);
        Ok((0..self.values.len()).filter(unknown).collect())
    }

    /// Gives values to the unknowns of `pattern`, so that it may come to equal `target`.
    fn fit(&mut self, pattern: &Expression, target: &Expression) -> Checked<()> {
        let (pattern, target) = (pattern.meaning(), target.meaning());
        let unknowns = self.unknowns(pattern)?;
        if unknowns.len() == 1
            && landmarks(&[pattern], false)?.is_empty()
            && let Some(value) = attempt(self.scope.evaluate(target))?
        {
            self.solve(pattern, &value)?;
        }
        let (parts, others) = (pattern.children(), target.children());
        let alike = match (pattern.node(), target.node()) {
            (Node::Call(one, _), Node::Call(other, _)) => one == other,
            (one, other) => std::mem::discriminant(one) == std::mem::discriminant(other),
        };
        if !unknowns.is_empty() && alike && parts.len() == others.len() {
            for (part, other) in parts.iter().zip(others) {
                self.fit(part, other)?;
            }
        }
        Ok(())
    }

    /// Solves `pattern` = `value`, if the pattern has one unknown and seems linear in it.
    fn solve(&mut self, pattern: &Expression, value: &Fraction) -> Checked<()> {
        let [unknown] = self.unknowns(pattern)?[..] else {
            return Ok(());
        };
        let at = |trial: i64| {
            let mut values = self.values.clone();
            values[unknown] = Some(Rc::new(trial.into()));
            let known = self.declarations.iter().zip(values);
            let values = known
                .filter_map(|(d, value)| Some(Rc::new((d.name.clone(), (*value?).clone()))))
                .collect();
            Scope {
                context: self.scope.context.clone(),
                values,
            }
            .evaluate(pattern)
        };
        let solution = || {
            let (at_zero, at_one) = (at(0)?, at(1)?);
            let slope = at_one.minus(&at_zero)?;
            let linear = at(2)?.minus(&at_one)?.minus(&slope)?.is_zero();
            let solution = self.scope.context.divide(&value.minus(&at_zero)?, &slope)?;
            Ok(linear.then_some(solution))
        };
        self.values[unknown] = attempt(solution())?.flatten().map(Rc::new);
        Ok(())
    }
}
