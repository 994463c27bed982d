//! Polynomials in atoms, with integer coefficients.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Checked;
use super::atom::{Atom, Levels};
use crate::symbolic::budget::{Limit, Size, charge, charge_gcd, charge_product};

const MAX_DEGREE: u64 = 10_000;

/// Atoms with positive exponents, greatest atom first, so that the derived order is lexicographic.
pub(crate) type Monomial = Vec<(Atom, i64)>;
pub(crate) type Term = (Monomial, BigInt);

/// Terms in increasing order, none of them zero. Their size and variables are kept beside them.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Polynomial(Rc<(Vec<Term>, usize, Levels)>);

impl Size for Polynomial {
    fn size(&self) -> usize {
        self.0.1
    }
}

pub(super) fn limit_degree(exponent: i64) -> Checked<i64> {
    let within = exponent.unsigned_abs() <= MAX_DEGREE;
    within.then_some(exponent).ok_or(Limit::Degree.into())
}

pub(super) fn product(a: &BigInt, b: &BigInt) -> Checked<BigInt> {
    charge_product(a, b)?;
    Ok(a * b)
}

/// For a `divisor` that leaves no remainder, and is often 1.
pub(super) fn quotient(dividend: &BigInt, divisor: &BigInt) -> BigInt {
    if divisor.is_one() {
        dividend.clone()
    } else {
        dividend / divisor
    }
}

/// The greatest common divisor. The first division spares the binary method its worst case.
pub(super) fn gcd(a: &BigInt, b: &BigInt) -> Checked<BigInt> {
    if let (Some(a), Some(b)) = (a.magnitude().to_u64(), b.magnitude().to_u64()) {
        return Ok(a.gcd(&b).into());
    }
    let (small, large) = if a.bits() < b.bits() { (a, b) } else { (b, a) };
    if small.is_zero() {
        return Ok(large.abs());
    }
    charge_gcd(small, large)?;
    Ok(small.gcd(&(large % small)))
}

/// The union of two sorted lists. `join` gets a key's value in each, and may drop the key.
pub(super) fn merge<K: Ord, V, W>(
    a: impl IntoIterator<Item = (K, V)>,
    b: impl IntoIterator<Item = (K, V)>,
    order: Ordering,
    mut join: impl FnMut(Option<V>, Option<V>) -> Option<W>,
) -> Vec<(K, W)> {
    let (mut a, mut b) = (a.into_iter().peekable(), b.into_iter().peekable());
    let mut union = Vec::with_capacity(a.size_hint().0 + b.size_hint().0);
    loop {
        let (first, second) = match a.peek().zip(b.peek()).map(|(x, y)| x.0.cmp(&y.0)) {
            None | Some(Ordering::Equal) => (a.next(), b.next()),
            Some(found) if found == order => (a.next(), None),
            Some(_) => (None, b.next()),
        };
        let ((key, x), (other, y)) = (first.unzip(), second.unzip());
        let Some(key) = key.or(other) else {
            return union;
        };
        union.extend(join(x, y).map(|value| (key, value)));
    }
}

/// `a` times `b` to the power `direction`, which is 1 or -1, if that is a monomial.
fn combine(a: &Monomial, b: &Monomial, direction: i64) -> Checked<Option<Monomial>> {
    if b.is_empty() {
        charge(&a[..])?;
        return Ok(Some(a.clone()));
    }
    let (a, b) = (a.iter().cloned(), b.iter().cloned());
    let result = merge(a, b, Ordering::Greater, |x, y| {
        Some(x.unwrap_or(0) + direction * y.unwrap_or(0)).filter(|exponent| *exponent != 0)
    });
    charge(&result[..])?;
    for (_, exponent) in &result {
        if limit_degree(*exponent)? < 0 {
            return Ok(None);
        }
    }
    Ok(Some(result))
}

fn add(a: Vec<Term>, b: Vec<Term>) -> Vec<Term> {
    merge(a, b, Ordering::Less, |x, y| match (x, y) {
        (Some(x), Some(y)) => Some(x + y).filter(|total| !total.is_zero()),
        (x, y) => x.or(y),
    })
}

/// Multiplying by one term keeps the order of the others.
fn multiply(a: &[Term], b: &[Term]) -> Checked<Vec<Term>> {
    match b {
        [] => Ok(Vec::new()),
        [(monomial, factor)] => {
            let times = |(other, coefficient): &Term| {
                let monomial = combine(other, monomial, 1)?.expect("the exponents are positive");
                Ok((monomial, product(coefficient, factor)?))
            };
            a.iter().map(times).collect()
        }
        _ => {
            let (first, second) = b.split_at(b.len() / 2);
            Ok(add(multiply(a, first)?, multiply(a, second)?))
        }
    }
}

impl Polynomial {
    /// From terms that are in increasing order, and not zero.
    pub(super) fn new(terms: Vec<Term>) -> Self {
        debug_assert!(terms.is_sorted_by(|a, b| a.0 < b.0) && !terms.iter().any(|t| t.1.is_zero()));
        let size = |(monomial, n): &Term| monomial.len() / 4 + n.size();
        let size = terms.iter().map(size).sum::<usize>().max(1);
        let atoms = terms.iter().flat_map(|(monomial, _)| monomial);
        let variables = atoms.fold(0, |levels, (atom, _)| levels | atom.variables());
        Self(Rc::new((terms, size, variables)))
    }

    /// The terms, least first.
    pub fn terms(&self) -> &[Term] {
        &self.0.0
    }

    pub fn atoms(&self) -> BTreeSet<Atom> {
        let mut atoms = BTreeSet::new();
        for (monomial, _) in self.terms() {
            atoms.extend(monomial.iter().map(|(atom, _)| atom.clone()));
        }
        atoms
    }

    pub fn variables(&self) -> Levels {
        self.0.2
    }

    /// The atom that this polynomial is, if it is one.
    pub fn as_atom(&self) -> Option<&Atom> {
        let [(monomial, coefficient)] = self.terms() else {
            return None;
        };
        match &monomial[..] {
            [(atom, 1)] if coefficient.is_one() => Some(atom),
            _ => None,
        }
    }

    /// `multiple`, which is not zero, times those of `factors` whose exponents are positive.
    pub(super) fn expand(multiple: BigInt, factors: &[(Self, i64)]) -> Checked<Vec<Term>> {
        let factors = factors.iter().filter(|(_, exponent)| *exponent > 0);
        let power = |(factor, exponent): &(Self, i64)| Some((factor.as_atom()?.clone(), *exponent));
        let mut terms = vec![(factors.clone().rev().filter_map(power).collect(), multiple)];
        for (factor, exponent) in factors.filter(|(factor, _)| factor.as_atom().is_none()) {
            for _ in 0..*exponent {
                terms = match factor.terms() {
                    other if other.len() > terms.len() => multiply(other, &terms)?,
                    other => multiply(&terms, other)?,
                };
            }
        }
        Ok(terms)
    }

    pub(super) fn sum(a: Vec<Term>, b: Vec<Term>) -> Self {
        Self::new(add(a, b))
    }

    /// The quotient, if `divisor` leaves no remainder.
    pub fn divided_by(&self, divisor: &Self) -> Checked<Option<Self>> {
        let Some(((lead, lead_coefficient), lower)) = divisor.terms().split_last() else {
            return Ok(None);
        };
        // The least terms must divide too, which is soon seen.
        if let Some((least, other)) = self.terms().first().zip(lower.first())
            && combine(&least.0, &other.0, -1)?.is_none()
        {
            return Ok(None);
        }
        charge(self)?;
        let mut quotient = Vec::new();
        let mut remainder = BTreeMap::from_iter(self.terms().iter().cloned());
        while let Some((monomial, coefficient)) = remainder.pop_last() {
            if coefficient.is_zero() {
                continue;
            }
            charge_product(&coefficient, lead_coefficient)?;
            let (factor, rest) = coefficient.div_rem(lead_coefficient);
            let Some(monomial) = combine(&monomial, lead, -1)?.filter(|_| rest.is_zero()) else {
                return Ok(None);
            };
            let term = [(monomial, factor)];
            for (monomial, coefficient) in multiply(lower, &term)? {
                *remainder.entry(monomial).or_default() -= coefficient;
            }
            quotient.extend(term);
        }
        quotient.reverse();
        Ok(Some(Self::new(quotient)))
    }

    /// The greatest term that divides every term, with the sign of the leading one, and the quotient.
    pub fn without_content(&self) -> Checked<(Monomial, BigInt, Self)> {
        charge(self)?;
        let Some((lead, lead_coefficient)) = self.terms().last() else {
            return Ok((Monomial::new(), BigInt::zero(), self.clone()));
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
        if lead_coefficient.is_negative() {
            content = -content;
        }
        if common.is_empty() && content.is_one() {
            return Ok((common, content, self.clone()));
        }
        let divide = |(monomial, coefficient): &Term| {
            charge_product(coefficient, &content)?;
            let monomial = combine(monomial, &common, -1)?.expect("the content divides each term");
            Ok((monomial, coefficient / &content))
        };
        let rest = self.terms().iter().map(divide).collect::<Checked<_>>()?;
        Ok((common, content, Self::new(rest)))
    }

    /// The coefficients of `atom` to the powers 0, 1, 2 and so on. The last is not zero, unless all are.
    pub fn coefficients(&self, atom: &Atom) -> Checked<Vec<Self>> {
        charge(self)?;
        let mut result = vec![Vec::new()];
        for (monomial, coefficient) in self.terms() {
            let degree = exponent_of(atom, monomial) as usize;
            result.resize(result.len().max(degree + 1), Vec::new());
            let rest = monomial.iter().filter(|(other, _)| other != atom);
            result[degree].push((rest.cloned().collect(), coefficient.clone()));
        }
        charge(&result[..])?;
        Ok(result.into_iter().map(Self::new).collect())
    }
}

fn exponent_of(atom: &Atom, monomial: &Monomial) -> i64 {
    let found = monomial.binary_search_by(|(other, _)| atom.cmp(other));
    found.map_or(0, |index| monomial[index].1)
}
