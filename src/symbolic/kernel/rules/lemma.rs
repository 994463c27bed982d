//! Instances of theorems, used as equations and as bounds.

use super::{Obstacle, Part, Record, Signed, conclude};
use crate::symbolic::kernel::compare::eliminate;
use crate::symbolic::kernel::range::length;
use crate::symbolic::kernel::{Atom, Checked, Fraction, Scope, Signs, Statement, Theorem, attempt};
use crate::symbolic::search::{instances, landmarks};
use crate::symbolic::syntax::{Citation, Expression, Node};

/// A citation, and what it names.
pub(crate) struct Lemma<'a> {
    pub citation: &'a Citation,
    pub theorem: &'a Theorem,
}

impl Lemma<'_> {
    fn is_equation(&self) -> bool {
        self.theorem.statement().signs == Signs::ZERO
    }
}

pub(super) fn prove(scope: &Scope, claim: &Statement, lemmas: &[Lemma]) -> Checked<()> {
    let rule = Lemmas {
        lemmas,
        record: Record::default(),
    };
    let [left, right] = &claim.sides;
    let sides = [
        rule.evaluate(scope, left)?,
        rule.evaluate(scope, right)?.negated(),
    ];
    let difference = scope.context.add(&sides)?;
    let mut known = Vec::new();
    for lemma in lemmas.iter().filter(|_| !difference.is_zero()) {
        if lemma.is_equation() || claim.signs != Signs::ZERO {
            known.extend(rule.known(scope, lemma, &[left, right])?);
        } else {
            let unfit = Obstacle::Inequality(lemma.citation.name.clone());
            rule.record.attempt::<()>(Err(unfit.into()))?;
        }
    }
    let outcome = conclude(scope, (difference, claim.signs), &known);
    outcome.map_err(|refusal| match rule.record.failure.take() {
        Some(failure) if !rule.record.used.get() => failure,
        _ => refusal,
    })
}

struct Lemmas<'a> {
    lemmas: &'a [Lemma<'a>],
    record: Record,
}

impl Lemmas<'_> {
    /// What `lemma` says about `targets`. A bound also holds for the total of a range, if it holds
    /// for each of its terms.
    fn known(&self, scope: &Scope, lemma: &Lemma, targets: &[&Expression]) -> Checked<Vec<Signed>> {
        let (context, mut known) = (&scope.context, Vec::new());
        for values in instances(scope, lemma, targets)? {
            if let Some([left, right]) = self.instance(scope, lemma, &values)? {
                known.push((left.minus(&right)?, lemma.theorem.statement().signs));
            }
        }
        if lemma.is_equation() {
            return Ok(known);
        }
        for place in landmarks(targets, false)? {
            let Node::Range(range) = place.node() else {
                continue;
            };
            let (from, to) = (scope.evaluate(&range.from)?, scope.evaluate(&range.to)?);
            let (inner, variable) = context.inside(range.operator, &from, &to)?;
            let inner = scope.bind(&inner, &range.variable, variable);
            let length = context.best_signs(&length(range.operator, &from, &to)?)?;
            for (term, signs) in self.known(&inner, lemma, &[&range.body, &range.body])? {
                let total = context.range(range.operator, &from, &to, &|inner, index| {
                    inner.substitute(&term, &[(context.next_level(), index)])
                });
                known.extend(attempt(total)?.map(|total| (total, signs.plus(signs).times(length))));
            }
        }
        known.sort_by(|a, b| a.0.cmp(&b.0));
        known.dedup();
        Ok(known)
    }

    /// Applies the equations to each sum and integral and to its body, wherever it stands.
    fn evaluate(&self, scope: &Scope, expression: &Expression) -> Checked<Fraction> {
        scope.evaluate_with(expression, &|scope, whole, range| {
            let body = |inner: &Scope| {
                self.rewrite(inner, &range.body, self.evaluate(inner, &range.body)?)
            };
            self.rewrite(scope, whole, scope.range_with(range, &body)?)
        })
    }

    /// Rewrites the left sides of equations to their right sides in `value`, which is that of `target`.
    fn rewrite(
        &self,
        scope: &Scope,
        target: &Expression,
        mut value: Fraction,
    ) -> Checked<Fraction> {
        let open = |value: &Fraction| value.atoms().iter().any(Atom::is_range);
        for lemma in self.lemmas.iter().filter(|lemma| lemma.is_equation()) {
            if !open(&value) {
                break;
            }
            for values in instances(scope, lemma, &[target])? {
                if open(&value)
                    && let Some([left, right]) = self.instance(scope, lemma, &values)?
                {
                    let only_left = &left.atoms() - &right.atoms();
                    let atom = only_left.iter().rfind(|atom| atom.is_range());
                    if let Some(atom) = atom.filter(|_| only_left.is_subset(&value.atoms())) {
                        value = eliminate(&scope.context, &value, &left.minus(&right)?, atom)?;
                    }
                }
            }
        }
        Ok(value)
    }

    /// The two sides of `lemma` at `values`, if those are defined and meet its assumptions.
    fn instance(
        &self,
        scope: &Scope,
        lemma: &Lemma,
        values: &[Fraction],
    ) -> Checked<Option<[Fraction; 2]>> {
        let sides = || {
            let defined = values
                .iter()
                .map(|value| scope.context.substitute(value, &[]));
            let values: Vec<_> = defined.collect::<Checked<_>>()?;
            let statement = lemma.theorem.statement();
            let instance = Scope::instantiate(&scope.context, &statement.declarations, &values)?;
            let [left, right] = &statement.sides;
            Ok([instance.evaluate(left)?, instance.evaluate(right)?])
        };
        let sides = sides().map_err(Part::Lemma.of(&lemma.citation.name));
        self.record.attempt(sides)
    }
}
