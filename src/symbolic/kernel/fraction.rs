//! Rational functions of atoms, kept as products for as long as possible.
//!
//! The arithmetic here is formal. [`super::Context::divide`] is what shows that a divisor is not zero.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::atom::{Atom, Levels};
use super::polynomial::{Monomial, Polynomial, Term, gcd, limit_degree, merge, product, quotient};
use super::{Checked, Condition, require};
use crate::symbolic::budget::{Limit, MAX_BITS, Size, charge, charge_pairs};

/// A rational number times powers of polynomials. Zero has no factors.
///
/// A factor is an atom, or has several terms with no common divisor and a positive leading one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fraction {
    /// The numerator and the positive denominator of the rational number, in lowest terms.
    coefficient: (BigInt, BigInt),
    /// In increasing order, with exponents that are not zero.
    factors: Vec<(Polynomial, i64)>,
}

/// Factors are shared and only compared, which is quicker than arithmetic on them.
impl Size for Fraction {
    fn size(&self) -> usize {
        let factors: usize = self.factors().map(|(factor, _)| factor.size()).sum();
        self.coefficient.size() - 1 + factors / 2
    }
}

impl From<BigRational> for Fraction {
    fn from(number: BigRational) -> Self {
        Self {
            coefficient: number.into_raw(),
            factors: Vec::new(),
        }
    }
}

impl From<BigInt> for Fraction {
    fn from(number: BigInt) -> Self {
        BigRational::from_integer(number).into()
    }
}

impl From<i64> for Fraction {
    fn from(number: i64) -> Self {
        BigInt::from(number).into()
    }
}

impl From<&Atom> for Fraction {
    fn from(atom: &Atom) -> Self {
        Self::from_monomial(&vec![(atom.clone(), 1)])
    }
}

impl Fraction {
    pub fn from_monomial(monomial: &Monomial) -> Self {
        let factor = |(atom, exponent): &(Atom, i64)| {
            let term = (vec![(atom.clone(), 1)], BigInt::one());
            (Polynomial::new(vec![term]), *exponent)
        };
        Self::product_of(monomial.iter().rev().map(factor).collect())
    }

    fn product_of(factors: Vec<(Polynomial, i64)>) -> Self {
        let coefficient = (BigInt::one(), BigInt::one());
        Self {
            coefficient,
            factors,
        }
    }

    pub fn from_polynomial(polynomial: &Polynomial) -> Checked<Self> {
        let (monomial, content, rest) = polynomial.without_content()?;
        let mut result = Self::from_monomial(&monomial);
        result.coefficient.0 = content;
        if rest.terms().len() > 1 {
            let place = result.factors.partition_point(|(atom, _)| *atom < rest);
            result.factors.insert(place, (rest, 1));
        }
        Ok(result)
    }

    /// The coefficients of `atom` in `polynomial`, from the constant one up.
    pub fn coefficients(polynomial: &Polynomial, atom: &Atom) -> Checked<Vec<Self>> {
        let coefficients = polynomial.coefficients(atom)?;
        coefficients.iter().map(Self::from_polynomial).collect()
    }

    /// c₀ + c₁t + c₂t² + …, where t is this fraction.
    pub fn put_into(&self, coefficients: &[Self]) -> Checked<Self> {
        let horner = |total: Self, c| total.times(self)?.plus(c);
        coefficients.iter().try_rfold(0.into(), horner)
    }

    pub fn coefficient(&self) -> BigRational {
        BigRational::new_raw(self.coefficient.0.clone(), self.coefficient.1.clone())
    }

    pub fn factors(&self) -> impl DoubleEndedIterator<Item = (&Polynomial, i64)> {
        self.factors
            .iter()
            .map(|(factor, exponent)| (factor, *exponent))
    }

    /// The product of the chosen factors, without the coefficient.
    pub fn part(&self, choose: impl Fn(&Polynomial, i64) -> bool) -> Self {
        let chosen = self.factors.iter().filter(|(p, count)| choose(p, *count));
        Self::product_of(chosen.cloned().collect())
    }

    pub fn is_zero(&self) -> bool {
        self.coefficient.0.is_zero()
    }

    pub fn as_number(&self) -> Option<BigRational> {
        self.factors.is_empty().then(|| self.coefficient())
    }

    pub fn as_integer(&self) -> Option<&BigInt> {
        (self.factors.is_empty() && self.coefficient.1.is_one()).then_some(&self.coefficient.0)
    }

    pub fn as_atom(&self) -> Option<&Atom> {
        let (factor, exponent) = self.factors().next()?;
        let alone = self.factors.len() == 1 && exponent == 1 && self.coefficient().is_one();
        factor.as_atom().filter(|_| alone)
    }

    pub fn atoms(&self) -> BTreeSet<Atom> {
        self.factors()
            .flat_map(|(factor, _)| factor.atoms())
            .collect()
    }

    pub fn variables(&self) -> Levels {
        self.factors()
            .fold(0, |levels, (factor, _)| levels | factor.variables())
    }

    /// The factors with positive exponents, multiplied out.
    pub fn numerator(&self) -> Checked<Polynomial> {
        charge(self)?;
        Polynomial::expand(BigInt::one(), &self.factors).map(Polynomial::new)
    }

    /// What [`Self::numerator`] is multiplied by: the coefficient over the denominator.
    pub fn scale(&self) -> Self {
        Self {
            coefficient: self.coefficient.clone(),
            ..self.part(|_, exponent| exponent < 0)
        }
    }

    /// Fractions with one term in the numerator, which add up to this one.
    pub fn terms(&self) -> Checked<Vec<Self>> {
        let scale = self.scale();
        let term = |(monomial, coefficient): &Term| {
            let mut term = Self::from_monomial(monomial);
            term.coefficient.0 = coefficient.clone();
            term.times(&scale)
        };
        let numerator = self.numerator()?;
        let terms = numerator.terms().iter().filter(|_| !self.is_zero());
        terms.map(term).collect()
    }

    /// With numerator and denominator multiplied out, so that equal values tend to look alike.
    pub fn expanded(&self) -> Checked<Self> {
        if matches!(self.factors[..], [] | [(_, 1)]) {
            return Ok(self.clone());
        }
        let above = Self::from_polynomial(&self.numerator()?)?;
        let below = Self::from_polynomial(&self.part(|_, _| true).power(-1)?.numerator()?)?;
        above.over(&below)?.times(&self.coefficient().into())
    }

    pub fn negated(&self) -> Self {
        let mut result = self.clone();
        result.coefficient.0 = -result.coefficient.0;
        result
    }

    pub fn plus(&self, other: &Self) -> Checked<Self> {
        charge(self)?;
        charge(other)?;
        if self.is_zero() || other.is_zero() {
            return Ok(if self.is_zero() { other } else { self }.clone());
        }
        // Take out the least power of each factor, and multiply out what remains.
        let mut common = Self::product_of(self.join(other, i64::min));
        let (b, d) = (&self.coefficient.1, &other.coefficient.1);
        common.coefficient.1 = product(&quotient(b, &gcd(b, d)?), d)?;
        let multiple = |side: &Self| {
            let (above, below) = &side.coefficient;
            product(&quotient(&common.coefficient.1, below), above)
        };
        if self.factors == other.factors {
            return common.beside(&(multiple(self)? + multiple(other)?).into());
        }
        let rest = |side: &Self| {
            Polynomial::expand(
                multiple(side)?,
                &side.join(&common, |own, least| own - least),
            )
        };
        Self::from_polynomial(&Polynomial::sum(rest(self)?, rest(other)?))?.times(&common)
    }

    /// The factors of both, each with the exponent that `exponent` makes of its two.
    fn join(&self, other: &Self, exponent: fn(i64, i64) -> i64) -> Vec<(Polynomial, i64)> {
        if self.factors.is_empty() && other.factors.is_empty() {
            return Vec::new();
        }
        let (own, others) = (self.factors.iter().cloned(), other.factors.iter().cloned());
        merge(own, others, Ordering::Less, |a, b| {
            Some(exponent(a.unwrap_or(0), b.unwrap_or(0))).filter(|count| *count != 0)
        })
    }

    pub fn minus(&self, other: &Self) -> Checked<Self> {
        self.plus(&other.negated())
    }

    pub fn sum(values: &[Self]) -> Checked<Self> {
        match values {
            [] => Ok(0.into()),
            [only] => Ok(only.clone()),
            _ => {
                let (first, second) = values.split_at(values.len() / 2);
                Self::sum(first)?.plus(&Self::sum(second)?)
            }
        }
    }

    pub fn times(&self, other: &Self) -> Checked<Self> {
        let mut product = self.beside(other)?;
        while let Some(unit) = product.common_divisor()? {
            product = product.beside(&unit)?;
        }
        Ok(product)
    }

    /// The product, in which only equal factors have cancelled.
    fn beside(&self, other: &Self) -> Checked<Self> {
        charge(self)?;
        charge(other)?;
        if self.is_zero() || other.is_zero() {
            return Ok(0.into());
        }
        let ((a, b), (c, d)) = (&self.coefficient, &other.coefficient);
        let coefficient = if b.is_one() && d.is_one() {
            (product(a, c)?, BigInt::one())
        } else {
            let (first, second) = (gcd(a, d)?, gcd(c, b)?);
            let above = product(&quotient(a, &first), &quotient(c, &second))?;
            (above, product(&quotient(b, &second), &quotient(d, &first))?)
        };
        let factors = self.join(other, |a, b| a + b);
        for (_, exponent) in &factors {
            limit_degree(*exponent)?;
        }
        Ok(Self {
            coefficient,
            factors,
        })
    }

    /// If a factor p on one side of the bar is q·r, with q on the other side: q·r/p, which is 1.
    fn common_divisor(&self) -> Checked<Option<Self>> {
        let sums = || self.factors().filter(|(p, _)| p.terms().len() > 1);
        if sums().all(|(_, exponent)| exponent > 0) || sums().all(|(_, exponent)| exponent < 0) {
            return Ok(None);
        }
        for (p, exponent) in sums() {
            charge(self)?;
            for (q, _) in sums().filter(|(_, other)| exponent * other < 0) {
                if let Some(r) = p.divided_by(q)? {
                    let above = Self::from_polynomial(&r)?.beside(&Self::from_polynomial(q)?)?;
                    let unit = above.beside(&Self::from_polynomial(p)?.power(-1)?)?;
                    return unit.power(exponent).map(Some);
                }
            }
        }
        Ok(None)
    }

    /// The formal quotient. The caller answers for `divisor` not being zero.
    pub fn over(&self, divisor: &Self) -> Checked<Self> {
        self.times(&divisor.power(-1)?)
    }

    /// The formal power. Anything to the power 0 is 1.
    pub fn power(&self, exponent: i64) -> Checked<Self> {
        if exponent == 1 {
            return Ok(self.clone());
        }
        require(exponent >= 0 || !self.is_zero(), Condition::NonzeroDivisor)?;
        let (mut above, mut below) = self.coefficient.clone();
        if exponent < 0 {
            (above, below) = (below * above.signum(), above.abs());
        }
        let bits = (above.bits().max(below.bits()) - 1).saturating_mul(exponent.unsigned_abs());
        let count = u32::try_from(exponent.unsigned_abs())
            .ok()
            .filter(|_| bits <= MAX_BITS);
        let count = count.ok_or(Limit::Number)?;
        charge(self)?;
        let coefficient = (above.pow(count), below.pow(count));
        charge_pairs(&coefficient.0, &coefficient.0)?;
        charge_pairs(&coefficient.1, &coefficient.1)?;
        let raise =
            |(factor, own): &(Polynomial, i64)| Ok((factor.clone(), limit_degree(own * exponent)?));
        let factors = self.factors.iter().filter(|_| exponent != 0).map(raise);
        Ok(Self {
            coefficient,
            factors: factors.collect::<Checked<_>>()?,
        })
    }
}
