//! Substitution, which builds a fraction anew and so shows all its side conditions again.
//!
//! With nothing to replace, it confirms that a fraction is defined in this context.

use std::collections::BTreeMap;

use super::atom::Level;
use super::polynomial::Monomial;
use super::{Atom, Checked, Context, Fraction, Kind, Polynomial, Refusal};
use crate::symbolic::budget::spend;

/// Values for variables, put in all at once. A later entry hides an earlier one.
type Replacements = [(Level, Fraction)];

impl Context {
    pub fn substitute(&self, value: &Fraction, replacements: &Replacements) -> Checked<Fraction> {
        // Left in place, such a variable would be captured by the next sum that takes its level.
        let kept = replacements
            .iter()
            .fold(value.variables(), |kept, (level, _)| kept & !(1 << level));
        if kept.checked_ilog2() >= Some(self.next_level() as u32) {
            return Err(Refusal::rule(
                "a variable is used outside its sum or integral",
            ));
        }
        let mut product = Fraction::from(value.coefficient());
        for (factor, exponent) in value.factors() {
            let power = match factor.as_atom() {
                Some(atom) => self
                    .substitute_in_monomial(&vec![(atom.clone(), exponent.abs())], replacements)?,
                None => self
                    .substitute_in_polynomial(factor, replacements)?
                    .power(exponent.abs())?,
            };
            product = if exponent < 0 {
                self.divide(&product, &power)?
            } else {
                product.times(&power)?
            };
        }
        Ok(product)
    }

    pub(super) fn substitute_in_polynomial(
        &self,
        polynomial: &Polynomial,
        replacements: &Replacements,
    ) -> Checked<Fraction> {
        let stays = |atom: &Atom| match atom.kind() {
            Kind::Variable(level) => replacements.iter().all(|(other, _)| other != level),
            _ => false,
        };
        if polynomial.atoms().iter().all(stays) {
            return Fraction::from_polynomial(polynomial);
        }
        let mut terms = Vec::new();
        for (monomial, coefficient) in polynomial.terms() {
            terms.push(
                self.substitute_in_monomial(monomial, replacements)?
                    .times(&coefficient.clone().into())?,
            );
        }
        Fraction::sum(&terms)
    }

    /// Also joins powers of one base, so that (-1)^n·(-1)^n is 1 and 2^(1/2)·2^(1/2) is 2.
    fn substitute_in_monomial(
        &self,
        monomial: &Monomial,
        replacements: &Replacements,
    ) -> Checked<Fraction> {
        let inside = |part| self.substitute(part, replacements);
        let mut product = Fraction::from(1);
        let mut exponents = BTreeMap::new();
        for (atom, count) in monomial {
            spend(2 + replacements.len())?;
            let value = match atom.kind() {
                Kind::Variable(level) => {
                    let found = replacements.iter().rfind(|(other, _)| other == level);
                    found.map_or(atom.into(), |(_, value)| value.clone())
                }
                Kind::Logarithm(argument) => self.logarithm_of_magnitude(&inside(argument)?)?,
                Kind::Power(base, exponent) => {
                    let (base, exponent) = (inside(base)?, inside(exponent)?);
                    let alone = self.power(&base, &exponent)?;
                    if *count > 1 || monomial.len() > 1 {
                        let total = exponents.entry(base).or_insert(Fraction::from(0));
                        *total = total.plus(&exponent.times(&(*count).into())?)?;
                        continue;
                    }
                    alone
                }
                Kind::Range {
                    operator,
                    level,
                    from,
                    to,
                    body,
                } => self.range(*operator, &inside(from)?, &inside(to)?, &|inner, index| {
                    inner.substitute(body, &[replacements, &[(*level, index)]].concat())
                })?,
            };
            product = product.times(&value.power(*count)?)?;
        }
        for (base, exponent) in &exponents {
            product = product.times(&self.power(base, exponent)?)?;
        }
        Ok(product)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::symbolic::budget::Allowance;
    use crate::symbolic::syntax::Operator::Integral;

    /// No text leads here, but a faulty suggestion from `search` could.
    #[test]
    fn a_variable_cannot_leave_its_range_inside_another_range() {
        let outcome = Allowance(10_000).run(10_000, || {
            let (outer, zero, one) = (Context::default(), 0.into(), 1.into());
            let (inner, x) = outer.inside(Integral, &zero, &one)?;
            let value = inner.range(Integral, &zero, &one, &|context, y| {
                context.power(&2.into(), &x.times(&y)?)
            })?;
            let allowed = |context: &Context| context.substitute(&value, &[]).is_ok();
            Checked::Ok((allowed(&inner), allowed(&outer)))
        });
        assert_eq!(outcome.ok(), Some((true, false)));
    }
}
