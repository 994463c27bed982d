//! Instances of proved derivations, used as equations.

use super::{Record, Sides, about, conclude};
use crate::symbolic::kernel::compare::eliminate;
use crate::symbolic::kernel::{Atom, Checked, Fraction, Scope};
use crate::symbolic::search::instances;
use crate::symbolic::syntax::{Chain, Citation, Expression};

/// A citation, and the derivation that it names, which has been proved.
pub(crate) struct Lemma<'a> {
    pub citation: &'a Citation,
    pub chain: &'a Chain,
}

pub(super) fn prove(scope: &Scope, [left, right]: Sides, lemmas: &[Lemma]) -> Checked<()> {
    let rule = Lemmas {
        lemmas,
        record: Record::default(),
    };
    let difference = rule
        .evaluate(scope, left)?
        .minus(&rule.evaluate(scope, right)?)?;
    let mut zeros = Vec::new();
    for lemma in lemmas.iter().filter(|_| !difference.is_zero()) {
        for values in instances(scope, lemma, &[left, right])? {
            if let Some([left, right]) = rule.instance(scope, lemma, &values)? {
                zeros.push(left.minus(&right)?);
            }
        }
    }
    conclude(scope, &difference, &zeros).map_err(|refusal| match rule.record.failure.take() {
        Some(failure) if !rule.record.used.get() => failure,
        _ => refusal,
    })
}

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
        let open = |value: &Fraction| value.atoms().iter().any(Atom::is_range);
        for lemma in self.lemmas {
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
            let instance = Scope::instantiate(&scope.context, &lemma.chain.declarations, &values)?;
            Ok([
                instance.evaluate(&lemma.chain.start)?,
                instance.evaluate(lemma.chain.end())?,
            ])
        };
        self.record
            .attempt(sides().map_err(about(&format!("lemma `{}`", lemma.citation.name))))
    }
}
