//! The sign of a constant made of logarithms and powers, from integer bounds on its digits.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

use super::Signs;
use crate::symbolic::kernel::polynomial::product;
use crate::symbolic::kernel::{
    Atom, Checked, Context, Fraction, Kind, Obstacle, Polynomial, attempt,
};

/// The binary places that are tried in turn.
const PLACES: [u64; 3] = [64, 256, 1024];

/// A number from `low` to `high`, in units of 2^-places. Every operation rounds outwards.
#[derive(Clone)]
struct Bracket {
    low: BigInt,
    high: BigInt,
    places: u64,
}

fn require(narrow: bool) -> Checked<()> {
    narrow.then_some(()).ok_or(Obstacle::Digits.into())
}

impl Bracket {
    fn integer(value: impl Into<BigInt>, places: u64) -> Self {
        let low = value.into() << places;
        let high = low.clone();
        Self { low, high, places }
    }

    fn with(&self, low: BigInt, high: BigInt) -> Self {
        let places = self.places;
        Self { low, high, places }
    }

    fn reach(&self) -> BigInt {
        self.low.abs().max(self.high.abs())
    }

    fn is_within_a_half(&self) -> bool {
        self.reach().bits() < self.places
    }

    fn plus(&self, other: &Self) -> Self {
        self.with(&self.low + &other.low, &self.high + &other.high)
    }

    fn times(&self, other: &Self) -> Checked<Self> {
        let mut corners = [
            product(&self.low, &other.low)?,
            product(&self.low, &other.high)?,
            product(&self.high, &other.low)?,
            product(&self.high, &other.high)?,
        ];
        corners.sort();
        let [low, _, _, high] = corners;
        Ok(self.with(low, high).over(&(BigInt::one() << self.places)))
    }

    /// Divided by a positive integer.
    fn over(&self, divisor: &BigInt) -> Self {
        self.with(self.low.div_floor(divisor), self.high.div_ceil(divisor))
    }

    fn power(&self, exponent: i64) -> Checked<Self> {
        let mut base = self.clone();
        if exponent < 0 {
            require(self.low.is_positive() || self.high.is_negative())?;
            let one = BigInt::one() << (2 * self.places);
            base = self.with(one.div_floor(&self.high), one.div_ceil(&self.low));
        }
        (0..exponent.abs()).try_fold(Self::integer(1, self.places), |power, _| power.times(&base))
    }

    fn magnitude(&self) -> Self {
        let least = self.low.clone().max(-&self.high).max(0.into());
        self.with(least, self.reach())
    }

    /// The sum over k of t(k)/divisor(k), where t(0) is this number and t(k) is `next(t(k - 1), k)`.
    /// Each t is at most half the one before, so a tail is at most twice its first t.
    fn series(
        &self,
        next: impl Fn(&Self, u64) -> Checked<Self>,
        divisor: impl Fn(u64) -> u64,
    ) -> Checked<Self> {
        let (mut total, mut term, mut k) = (Self::integer(0, self.places), self.clone(), 0);
        while term.reach() > 4.into() {
            total = total.plus(&term.over(&divisor(k).into()));
            k += 1;
            term = next(&term, k)?;
        }
        Ok(total.plus(&self.with((-8).into(), 8.into())))
    }

    /// ln x = 2z + 2z³/3 + 2z⁵/5 + …, with z = (x - 1)/(x + 1), for x near 1.
    fn logarithm_near_one(&self) -> Checked<Self> {
        let shifted = |by: i64| self.plus(&Self::integer(by, self.places));
        let z = shifted(-1).times(&shifted(1).power(-1)?)?;
        require(z.is_within_a_half())?;
        let square = z.times(&z)?;
        z.plus(&z)
            .series(|term, _| term.times(&square), |k| 2 * k + 1)
    }

    fn logarithm(&self) -> Checked<Self> {
        require(self.low.is_positive())?;
        let integer = |value: i64| Self::integer(value, self.places);
        // Divided by 2^octaves, the number is from 1/2 to 1.
        let octaves = self.low.bits() as i64 - self.places as i64;
        let scaled = self.with(&self.low << self.places, &self.high << self.places);
        let near_one = scaled.over(&(BigInt::one() << self.low.bits()));
        let whole = integer(2).logarithm_near_one()?.times(&integer(octaves))?;
        Ok(whole.plus(&near_one.logarithm_near_one()?))
    }

    fn exponential(&self) -> Checked<Self> {
        if !self.is_within_a_half() {
            require(self.reach().bits() < self.places + 16)?;
            return self.over(&2.into()).exponential()?.power(2);
        }
        let next = |term: &Self, k: u64| Ok(term.times(self)?.over(&k.into()));
        Self::integer(1, self.places).series(next, |_| 1)
    }

    fn of_atom(atom: &Atom, places: u64) -> Checked<Self> {
        let of = |value| Self::of(value, places);
        match atom.kind() {
            Kind::Logarithm(argument) => of(argument)?.magnitude().logarithm(),
            Kind::Magnitude(argument) => Ok(of(argument)?.magnitude()),
            Kind::Power(base, exponent) => {
                of(base)?.logarithm()?.times(&of(exponent)?)?.exponential()
            }
            Kind::Variable(_) | Kind::Range(_) => Err(Obstacle::Digits.into()),
        }
    }

    fn of_polynomial(polynomial: &Polynomial, places: u64) -> Checked<Self> {
        let mut total = Self::integer(0, places);
        for (monomial, coefficient) in polynomial.terms() {
            let mut term = Self::integer(coefficient.clone(), places);
            for (atom, exponent) in monomial {
                term = term.times(&Self::of_atom(atom, places)?.power(*exponent)?)?;
            }
            total = total.plus(&term);
        }
        Ok(total)
    }

    fn of(value: &Fraction, places: u64) -> Checked<Self> {
        let (above, below) = value.coefficient().into_raw();
        let mut result = Self::integer(above, places);
        for (factor, exponent) in value.factors() {
            result = result.times(&Self::of_polynomial(factor, places)?.power(exponent)?)?;
        }
        Ok(result.over(&below))
    }
}

impl Context {
    pub(super) fn by_digits(&self, factor: &Polynomial) -> Checked<Signs> {
        for places in PLACES.into_iter().filter(|_| factor.variables() == 0) {
            match attempt(Bracket::of_polynomial(factor, places))? {
                Some(value) if value.low.is_positive() => return Ok(Signs::POSITIVE),
                Some(value) if value.high.is_negative() => return Ok(Signs::NEGATIVE),
                _ => {}
            }
        }
        Ok(Signs::ANY)
    }
}
