//! Real numbers held exactly, as rational combinations of 1, γ and the logarithms of primes.

use std::collections::BTreeMap;
use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::constants::Constants;
use super::logarithm::factors;
use super::{Bracket, product, ratio, sum, whole};
use crate::error::within;
use crate::{Error, Result, limits};

/// A number r + Σ cₚ·ln p + g·γ with rational r, cₚ and g.
///
/// The logarithms of primes and 1 are linearly independent over the rationals, so `==` decides
/// equality wherever the two sides have the same multiple of γ.
///
/// ```
/// use wint::{exact::Real, parse_number as n};
///
/// assert_eq!(Real::ln(&n("6")?)?, Real::ln(&n("8")?)? + Real::ln(&n("3/4")?)?);
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Real {
    /// Each is in lowest terms, and none is zero.
    coefficients: BTreeMap<Basis, BigRational>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Basis {
    One,
    Ln(u64),
    Gamma,
}

impl Real {
    /// The natural logarithm of a rational.
    ///
    /// # Errors
    /// Unless it is positive, with a numerator and a denominator whose odd parts are below 2^40.
    pub fn ln(value: &BigRational) -> Result<Self> {
        if !value.is_positive() {
            return Err(Error::Invalid("a logarithm needs a positive number".into()));
        }
        let top = factors(value.numer())?
            .into_iter()
            .map(|(p, power)| (Basis::Ln(p), whole(power)));
        let bottom = factors(value.denom())?
            .into_iter()
            .map(|(p, power)| (Basis::Ln(p), -whole(power)));
        Ok(top.chain(bottom).fold(Self::default(), Self::plus))
    }

    /// The number itself, if it has no logarithm and no γ.
    pub fn to_ratio(&self) -> Option<BigRational> {
        let is_rational = self.coefficients.keys().all(|basis| *basis == Basis::One);
        is_rational.then(|| {
            self.coefficients
                .get(&Basis::One)
                .cloned()
                .unwrap_or_default()
        })
    }

    /// Rational bounds at most 2^−`bits` apart, from series with bounded remainders.
    ///
    /// The time grows with the square of `bits` plus the bits of the largest coefficient, for each
    /// prime and for γ. A coefficient of 10^10000 takes seconds, and one of 10^100000 minutes.
    ///
    /// # Errors
    /// Unless 1 ≤ bits ≤ 8192.
    ///
    /// ```
    /// use wint::{exact::Real, parse_number as n};
    ///
    /// let ln_2 = Real::ln(&n("2")?)?.bracket(20)?;
    /// assert!(ln_2.lower() > &n("0.69314")? && ln_2.upper() < &n("0.69315")?);
    /// # Ok::<(), wint::Error>(())
    /// ```
    pub fn bracket(&self, bits: u32) -> Result<Bracket> {
        within("the precision in bits", bits, limits::PRECISION_BITS)?;
        let size = self
            .coefficients
            .iter()
            .filter(|(basis, _)| **basis != Basis::One)
            .map(|(_, c)| c.numer().bits().saturating_sub(c.denom().bits()))
            .max();
        // The guard covers the count of terms, here and in each series.
        let places = u64::from(bits) + size.unwrap_or(0) + 48;
        Ok(Constants::with(places, |constants| self.between(constants)))
    }

    fn between(&self, constants: &mut Constants) -> Bracket {
        let unit = BigInt::one() << constants.logarithms.places();
        let (mut lower, mut upper) = (BigInt::ZERO, BigInt::ZERO);
        for (basis, coefficient) in &self.coefficients {
            let (small, large) = match basis {
                Basis::One => (unit.clone(), unit.clone()),
                Basis::Ln(p) => constants.logarithms.of_prime(*p),
                Basis::Gamma => constants.gamma(),
            };
            let (least, most) = if coefficient.is_negative() {
                (large, small)
            } else {
                (small, large)
            };
            lower += (least * coefficient.numer()).div_floor(coefficient.denom());
            upper += (most * coefficient.numer()).div_ceil(coefficient.denom());
        }
        Bracket::spanning(ratio(lower, unit.clone()), ratio(upper, unit))
    }

    /// The Euler–Mascheroni constant.
    pub(super) fn gamma() -> Self {
        Self::default().plus((Basis::Gamma, BigRational::one()))
    }

    /// Adds a term whose coefficient is in lowest terms.
    fn plus(mut self, (basis, coefficient): (Basis, BigRational)) -> Self {
        let total = match self.coefficients.remove(&basis) {
            Some(so_far) => sum([so_far, coefficient]),
            None => coefficient,
        };
        if !total.is_zero() {
            self.coefficients.insert(basis, total);
        }
        self
    }
}

impl From<BigRational> for Real {
    fn from(value: BigRational) -> Self {
        let (top, bottom) = value.into_raw();
        Self::default().plus((Basis::One, ratio(top, bottom)))
    }
}

impl Sum for Real {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        // Each coefficient is reduced once, and not after every term.
        let mut groups: BTreeMap<Basis, Vec<BigRational>> = BTreeMap::new();
        for (basis, coefficient) in terms.flat_map(|term| term.coefficients) {
            groups.entry(basis).or_default().push(coefficient);
        }
        let totals = groups.into_iter().map(|(basis, group)| (basis, sum(group)));
        totals.fold(Self::default(), Self::plus)
    }
}

impl Add for Real {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        other.coefficients.into_iter().fold(self, Self::plus)
    }
}

impl Sub for Real {
    type Output = Self;

    fn sub(self, mut other: Self) -> Self {
        other
            .coefficients
            .values_mut()
            .for_each(|coefficient| *coefficient = -&*coefficient);
        Add::add(self, other)
    }
}

impl Mul<&BigRational> for Real {
    type Output = Self;

    fn mul(mut self, factor: &BigRational) -> Self {
        let factor = ratio(factor.numer().clone(), factor.denom().clone());
        self.coefficients.retain(|_, c| {
            *c = product(c, &factor);
            !c.is_zero()
        });
        self
    }
}

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = self
            .coefficients
            .iter()
            .map(|(basis, coefficient)| match basis {
                Basis::One => coefficient.to_string(),
                Basis::Ln(p) => format!("({coefficient})·ln {p}"),
                Basis::Gamma => format!("({coefficient})·γ"),
            });
        f.pad(
            &terms
                .reduce(|left, right| format!("{left} + {right}"))
                .unwrap_or("0".into()),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::whole;

    #[test]
    fn a_large_coefficient_does_not_widen_the_bracket() {
        let real = Real::ln(&whole(3)).unwrap() * &whole(1u128 << 120);
        let bracket = real.bracket(20).unwrap();
        assert!(bracket.upper() - bracket.lower() <= ratio(1, 1 << 20));
    }
}
