//! Rational functions of atoms, kept as products for as long as possible.
//!
//! The arithmetic here is formal. [`super::Context::divide`] is what shows that a divisor is not zero.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::atom::{Atom, Levels};
use super::polynomial::{Monomial, Polynomial, gcd, limit_degree, words};
use super::{Checked, Condition, require};
use crate::symbolic::budget::{Limit, MAX_BITS, spend};

/// A rational number times powers of polynomials. Zero has no factors.
///
/// A factor is an atom, or has several terms with no common divisor and a positive leading one.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fraction {
    /// The numerator and the positive denominator of the rational number, in lowest terms.
    coefficient: (BigInt, BigInt),
    factors: BTreeMap<Rc<Polynomial>, i64>,
}

impl From<BigRational> for Fraction {
    fn from(number: BigRational) -> Self {
        Self {
            coefficient: number.into_raw(),
            factors: BTreeMap::new(),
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
            (
                Rc::new(Polynomial::term(vec![(atom.clone(), 1)], BigInt::one())),
                *exponent,
            )
        };
        Self {
            factors: monomial.iter().map(factor).collect(),
            ..1.into()
        }
    }

    pub fn from_polynomial(polynomial: &Polynomial) -> Checked<Self> {
        let (monomial, content, rest) = polynomial.without_content()?;
        let mut result = Self::from_monomial(&monomial);
        result.coefficient.0 = content;
        if rest.terms().nth(1).is_some() {
            result.factors.insert(Rc::new(rest), 1);
        }
        Ok(result)
    }

    pub fn coefficient(&self) -> BigRational {
        BigRational::new_raw(self.coefficient.0.clone(), self.coefficient.1.clone())
    }

    pub fn factors(&self) -> impl DoubleEndedIterator<Item = (&Polynomial, i64)> {
        self.factors
            .iter()
            .map(|(factor, exponent)| (&**factor, *exponent))
    }

    /// The product of the chosen factors, without the coefficient.
    pub fn part(&self, choose: impl Fn(&Polynomial, i64) -> bool) -> Self {
        let mut factors = self.factors.clone();
        factors.retain(|factor, exponent| choose(factor, *exponent));
        Self {
            factors,
            ..1.into()
        }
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
        let mut product = Polynomial::term(Monomial::new(), BigInt::one());
        for (factor, exponent) in self.factors().filter(|(_, exponent)| *exponent > 0) {
            if let Some(atom) = factor.as_atom() {
                product = product.times(&Polynomial::term(
                    vec![(atom.clone(), exponent)],
                    BigInt::one(),
                ))?;
            } else {
                product = (0..exponent).try_fold(product, |product, _| product.times(factor))?;
            }
        }
        Ok(product)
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
        let term = |(monomial, coefficient): (&Monomial, &BigInt)| {
            Self::from_monomial(monomial)
                .times(&coefficient.clone().into())?
                .times(&scale)
        };
        self.numerator()?
            .terms()
            .filter(|_| !self.is_zero())
            .map(term)
            .collect()
    }

    /// With numerator and denominator multiplied out, so that equal values tend to look alike.
    pub fn expanded(&self) -> Checked<Self> {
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
        if self.is_zero() || other.is_zero() {
            return Ok(if self.is_zero() { other } else { self }.clone());
        }
        // Take out the least power of each factor, and multiply out what remains.
        let exponent = |of: &Self, factor| of.factors.get(factor).copied().unwrap_or(0);
        let mut common = Self::from(1);
        for factor in self.factors.keys().chain(other.factors.keys()) {
            spend(factor.size())?;
            common.factors.insert(
                factor.clone(),
                exponent(self, factor).min(exponent(other, factor)),
            );
        }
        let shared = gcd(&self.coefficient.1, &other.coefficient.1)?;
        common.coefficient.1 = &self.coefficient.1 / shared * &other.coefficient.1;
        let mut total = Polynomial::default();
        for side in [self, other] {
            let mut rest = common.clone();
            for (factor, least) in &mut rest.factors {
                *least = side.factors.get(factor).copied().unwrap_or(0) - *least;
            }
            let multiple = &common.coefficient.1 / &side.coefficient.1 * &side.coefficient.0;
            total.add_multiple(&rest.numerator()?, &Monomial::new(), &multiple)?;
        }
        common.factors.retain(|_, exponent| *exponent != 0);
        Self::from_polynomial(&total)?.times(&common)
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
        let mut product = self.clone();
        product.absorb(other)?;
        while let Some(unit) = product.common_divisor()? {
            product.absorb(&unit)?;
        }
        Ok(product)
    }

    fn absorb(&mut self, other: &Self) -> Checked<()> {
        spend(2 + self.factors.len() / 4)?;
        let ((a, b), (c, d)) = (&self.coefficient, &other.coefficient);
        spend((words(a)? + words(b)?) * (words(c)? + words(d)?) / 32)?;
        if b.is_one() && d.is_one() {
            self.coefficient.0 *= c;
        } else {
            let (first, second) = (gcd(a, d)?, gcd(c, b)?);
            self.coefficient = (a / &first * (c / &second), b / &second * (d / &first));
        }
        for (factor, exponent) in &other.factors {
            spend(factor.size())?;
            let total = self.factors.entry(factor.clone()).or_insert(0);
            *total = limit_degree(*total + exponent)?;
        }
        let zero = self.is_zero();
        self.factors.retain(|_, exponent| *exponent != 0 && !zero);
        Ok(())
    }

    /// If a factor p on one side of the bar is q·r, with q on the other side: q·r/p, which is 1.
    fn common_divisor(&self) -> Checked<Option<Self>> {
        let sums: Vec<_> = self
            .factors()
            .filter(|(factor, _)| factor.as_atom().is_none())
            .collect();
        spend(sums.len() * sums.len() / 16)?;
        for &(p, exponent) in &sums {
            for &(q, _) in sums.iter().filter(|(_, other)| exponent * other < 0) {
                if let Some(r) = p.divided_by(q)? {
                    let mut unit = Self::from_polynomial(&r)?;
                    unit.absorb(&Self::from_polynomial(q)?)?;
                    unit.absorb(&Self::from_polynomial(p)?.power(-1)?)?;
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
        spend(1 + self.factors.len() + (bits as usize / 64).pow(2) / 32)?;
        let mut factors = self.factors.clone();
        for power in factors.values_mut() {
            *power = limit_degree(*power * exponent)?;
        }
        factors.retain(|_, power| *power != 0);
        Ok(Self {
            coefficient: (above.pow(count), below.pow(count)),
            factors,
        })
    }
}
