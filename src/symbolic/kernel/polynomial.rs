//! Polynomials in atoms, with integer coefficients.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::Checked;
use super::atom::{Atom, Levels};
use crate::symbolic::budget::{Limit, MAX_BITS, spend};

const MAX_DEGREE: i64 = 10_000;

/// Atoms with positive exponents, greatest atom first, so that the derived order is lexicographic.
pub(crate) type Monomial = Vec<(Atom, i64)>;

/// No coefficient is zero.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Polynomial(BTreeMap<Monomial, BigInt>);

pub(super) fn limit_degree(exponent: i64) -> Checked<i64> {
    if exponent.unsigned_abs() > MAX_DEGREE.unsigned_abs() {
        return Err(Limit::Degree.into());
    }
    Ok(exponent)
}

/// The size of `number` in machine words, if it is within the limit.
pub(super) fn words(number: &BigInt) -> Checked<usize> {
    if number.bits() > MAX_BITS {
        return Err(Limit::Number.into());
    }
    Ok(1 + number.bits() as usize / 64)
}

/// The greatest common divisor. The first division spares the binary method its worst case.
pub(super) fn gcd(a: &BigInt, b: &BigInt) -> Checked<BigInt> {
    let (small, large) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    if small.is_one() {
        return Ok(BigInt::one());
    }
    if small.is_zero() {
        return Ok(large.abs());
    }
    let size = words(small)?;
    spend(1 + (size - 1) * (8 + size / 2) + size * words(large)? / 32)?;
    Ok(small.gcd(&(large % small)))
}

/// `a` times `b` to the power `direction`, which is 1 or -1, if that is a monomial.
fn combine(a: &Monomial, b: &Monomial, direction: i64) -> Option<Monomial> {
    let mut result = a.clone();
    for (atom, exponent) in b {
        match result.binary_search_by(|(other, _)| atom.cmp(other)) {
            Ok(index) => result[index].1 += direction * exponent,
            Err(index) => result.insert(index, (atom.clone(), direction * exponent)),
        }
    }
    result.retain(|(_, exponent)| *exponent != 0);
    result
        .iter()
        .all(|(_, exponent)| *exponent > 0)
        .then_some(result)
}

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: BigInt) -> Self {
        let mut result = Self::default();
        result.add_term(monomial, coefficient);
        result
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: BigInt) {
        let total = self.0.remove(&monomial).unwrap_or_default() + coefficient;
        if !total.is_zero() {
            self.0.insert(monomial, total);
        }
    }

    /// The terms, least first.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, &BigInt)> {
        self.0.iter()
    }

    /// A measure of the work that it takes to read the polynomial.
    pub fn size(&self) -> usize {
        let size =
            |(monomial, n): (&Monomial, &BigInt)| 1 + monomial.len() / 4 + n.bits() as usize / 1024;
        self.terms().map(size).sum()
    }

    pub fn atoms(&self) -> BTreeSet<Atom> {
        self.0
            .keys()
            .flatten()
            .map(|(atom, _)| atom.clone())
            .collect()
    }

    pub fn variables(&self) -> Levels {
        self.0
            .keys()
            .flatten()
            .fold(0, |levels, (atom, _)| levels | atom.variables())
    }

    /// The atom that this polynomial is, if it is one.
    pub fn as_atom(&self) -> Option<&Atom> {
        let (monomial, coefficient) = self.0.first_key_value()?;
        match monomial.as_slice() {
            [(atom, 1)] if self.0.len() == 1 && coefficient.is_one() => Some(atom),
            _ => None,
        }
    }

    /// Adds `other` times `factor` times `monomial`.
    pub fn add_multiple(
        &mut self,
        other: &Self,
        monomial: &Monomial,
        factor: &BigInt,
    ) -> Checked<()> {
        for (term, coefficient) in other.terms() {
            spend(
                2 + (term.len() + monomial.len()) / 2 + words(factor)? * words(coefficient)? / 8,
            )?;
            let product =
                combine(term, monomial, 1).expect("positive exponents have a positive sum");
            for (_, exponent) in &product {
                limit_degree(*exponent)?;
            }
            self.add_term(product, coefficient * factor);
        }
        Ok(())
    }

    pub fn times(&self, other: &Self) -> Checked<Self> {
        let mut product = Self::default();
        for (monomial, coefficient) in other.terms() {
            product.add_multiple(self, monomial, coefficient)?;
        }
        Ok(product)
    }

    /// The quotient, if `divisor` leaves no remainder.
    pub fn divided_by(&self, divisor: &Self) -> Checked<Option<Self>> {
        spend(self.size())?;
        let Some((lead, lead_coefficient)) = divisor.0.last_key_value() else {
            return Ok(None);
        };
        let (mut quotient, mut remainder) = (Self::default(), self.clone());
        while let Some((monomial, coefficient)) = remainder.0.last_key_value() {
            let (factor, rest) = coefficient.div_rem(lead_coefficient);
            let Some(monomial) = combine(monomial, lead, -1).filter(|_| rest.is_zero()) else {
                return Ok(None);
            };
            remainder.add_multiple(divisor, &monomial, &-&factor)?;
            quotient.add_term(monomial, factor);
        }
        Ok(Some(quotient))
    }

    /// The greatest term that divides every term, with the sign of the leading one, and the quotient.
    pub fn without_content(&self) -> Checked<(Monomial, BigInt, Self)> {
        spend(self.size())?;
        let Some((lead, lead_coefficient)) = self.0.last_key_value() else {
            return Ok((Monomial::new(), BigInt::zero(), Self::default()));
        };
        let (mut common, mut content) = (lead.clone(), BigInt::zero());
        for (monomial, coefficient) in self.terms() {
            if !content.is_one() {
                content = gcd(&content, coefficient)?;
            }
            common.retain_mut(|(atom, least)| {
                *least = exponent_of(atom, monomial).min(*least);
                *least > 0
            });
        }
        content *= lead_coefficient.signum();
        let divide = |(monomial, coefficient)| {
            let monomial = combine(monomial, &common, -1).expect("the content divides each term");
            (monomial, coefficient / &content)
        };
        let rest = Self(self.terms().map(divide).collect());
        Ok((common, content, rest))
    }

    /// The coefficients of `atom` to the powers 0, 1, 2 and so on. The last is not zero, unless all are.
    pub fn coefficients(&self, atom: &Atom) -> Checked<Vec<Self>> {
        let mut result = vec![Self::default()];
        for (monomial, coefficient) in self.terms() {
            let degree = exponent_of(atom, monomial) as usize;
            result.resize(result.len().max(degree + 1), Self::default());
            let rest = monomial.iter().filter(|(other, _)| other != atom);
            result[degree].add_term(rest.cloned().collect(), coefficient.clone());
        }
        spend(self.size() + result.len())?;
        Ok(result)
    }
}

fn exponent_of(atom: &Atom, monomial: &Monomial) -> i64 {
    let found = monomial.binary_search_by(|(other, _)| atom.cmp(other));
    found.map_or(0, |index| monomial[index].1)
}
