//! Substitution, which builds a fraction anew and so shows all its side conditions again.
//!
//! With nothing to replace, it confirms that a fraction is defined in this context.

use std::collections::BTreeMap;

use super::atom::Level;
use super::polynomial::Monomial;
use super::{Atom, Checked, Context, Fraction, Kind, Obstacle, Polynomial};
use crate::symbolic::budget::charge;

/// Values for variables, put in all at once. A later entry hides an earlier one.
type Replacements = [(Level, Fraction)];

/// What an atom becomes, and for a power its new base and exponent.
type Image = (Fraction, Option<(Fraction, Fraction)>);

impl Context {
    pub fn substitute(&self, value: &Fraction, replacements: &Replacements) -> Checked<Fraction> {
        // Left in place, such a variable would be captured by the next sum that takes its level.
        let kept = replacements
            .iter()
            .fold(value.variables(), |kept, (level, _)| kept & !(1 << level));
        if kept.checked_ilog2() >= Some(self.next_level() as u32) {
            return Err(Obstacle::Escape.into());
        }
        charge(value)?;
        let mut product = Fraction::from(value.coefficient());
        for (factor, exponent) in value.factors() {
            let power = match factor.as_atom() {
                Some(atom) => {
                    let image = self.image(atom, replacements)?;
                    self.product(&vec![(atom.clone(), exponent.abs())], &|_| &image)?
                }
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
        charge(polynomial)?;
        let mut images = BTreeMap::new();
        for atom in polynomial.atoms() {
            images.insert(atom.clone(), self.image(&atom, replacements)?);
        }
        let stays = |(atom, _): &(Atom, i64)| images[atom].0.as_atom() == Some(atom);
        let (mut kept, mut terms) = (Vec::new(), Vec::new());
        for (monomial, coefficient) in polynomial.terms() {
            let powers = monomial.iter().filter(|(atom, _)| images[atom].1.is_some());
            if monomial.iter().all(stays) && powers.map(|(_, count)| count).sum::<i64>() < 2 {
                kept.push((monomial.clone(), coefficient.clone()));
            } else {
                let product = self.product(monomial, &|atom| &images[atom])?;
                terms.push(product.times(&coefficient.clone().into())?);
            }
        }
        Fraction::sum(&terms)?.plus(&Fraction::from_polynomial(&Polynomial::new(kept))?)
    }

    fn image(&self, atom: &Atom, replacements: &Replacements) -> Checked<Image> {
        charge(replacements)?;
        let inside = |part| self.substitute(part, replacements);
        let value = match atom.kind() {
            Kind::Variable(level) => {
                let found = replacements.iter().rfind(|(other, _)| other == level);
                found.map_or_else(|| atom.into(), |(_, value)| value.clone())
            }
            Kind::Logarithm(argument) => self.logarithm_of_magnitude(&inside(argument)?)?,
            Kind::Magnitude(argument) => self.magnitude(&inside(argument)?)?,
            Kind::Power(base, exponent) => {
                let (base, exponent) = (inside(base)?, inside(exponent)?);
                return Ok((self.power(&base, &exponent)?, Some((base, exponent))));
            }
            Kind::Range(total) => {
                let (from, to) = (inside(&total.from)?, inside(&total.to)?);
                self.range(total.operator, &from, &to, &|inner, index| {
                    let replacements = [replacements, &[(total.level, index)]].concat();
                    inner.substitute(&total.body, &replacements)
                })?
            }
        };
        Ok((value, None))
    }

    /// Also joins powers of one base, so that (-1)^n·(-1)^n is 1 and 2^(1/2)·2^(1/2) is 2.
    fn product<'a>(
        &self,
        monomial: &Monomial,
        image: &dyn Fn(&Atom) -> &'a Image,
    ) -> Checked<Fraction> {
        let mut product = Fraction::from(1);
        let mut exponents = BTreeMap::new();
        for (atom, count) in monomial {
            match image(atom) {
                (_, Some((base, exponent))) if *count > 1 || monomial.len() > 1 => {
                    let total = exponents.entry(base).or_insert(Fraction::from(0));
                    *total = total.plus(&exponent.times(&(*count).into())?)?;
                }
                (value, _) => product = product.times(&value.power(*count)?)?,
            }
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
    use crate::symbolic::budget::at_most;
    use crate::symbolic::syntax::Operator::Integral;

    /// No text leads here, but a faulty suggestion from `search` could.
    #[test]
    fn a_variable_cannot_leave_its_range_inside_another_range() {
        let outcome = at_most(10_000, || {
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
