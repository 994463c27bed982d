//! Which signs a fraction can take. Every side condition is a question of this kind.
//!
//! An answer may hold signs that never occur, but lacks none that does.

use num_bigint::{BigInt, Sign};
use num_traits::{One, ToPrimitive, Zero};

use super::polynomial::gcd;
use super::{Atom, Checked, Context, Fraction, Kind, Polynomial, attempt};
use crate::symbolic::budget::spend;
use crate::symbolic::syntax::{Operator, Relation};

/// A set of signs, never empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Signs(u8);

impl Signs {
    pub const NEGATIVE: Self = Self(0b100);
    pub const ZERO: Self = Self(0b010);
    pub const POSITIVE: Self = Self(0b001);
    pub const NONNEGATIVE: Self = Self(0b011);
    pub const NONPOSITIVE: Self = Self(0b110);
    pub const NONZERO: Self = Self(0b101);
    pub const ANY: Self = Self(0b111);

    /// The signs of x - y when x stands in this relation to y.
    pub fn of(relation: Relation) -> Self {
        match relation {
            Relation::Above => Self::POSITIVE,
            Relation::AtLeast => Self::NONNEGATIVE,
            Relation::Below => Self::NEGATIVE,
            Relation::AtMost => Self::NONPOSITIVE,
            Relation::Unequal => Self::NONZERO,
        }
    }

    pub fn within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Two answers can exclude each other only where no point meets the facts; then either will do.
    fn and(self, other: Self) -> Self {
        if self.0 & other.0 == 0 {
            self
        } else {
            Self(self.0 & other.0)
        }
    }

    /// The union of `operation` over all pairs of single signs.
    fn combine(self, other: Self, operation: fn(Self, Self) -> Self) -> Self {
        let each = |set: Self| {
            [0b100, 0b010, 0b001]
                .map(Self)
                .into_iter()
                .filter(move |s| s.within(set))
        };
        let results = each(self).flat_map(|a| each(other).map(move |b| operation(a, b)));
        results.fold(Self(0), Self::or)
    }

    fn plus(self, other: Self) -> Self {
        self.combine(other, |a, b| match (a, b) {
            (Self::ZERO, sign) | (sign, Self::ZERO) => sign,
            _ if a == b => a,
            _ => Self::ANY,
        })
    }

    fn times(self, other: Self) -> Self {
        self.combine(other, |a, b| match (a, b) {
            (Self::ZERO, _) | (_, Self::ZERO) => Self::ZERO,
            _ if a == b => Self::POSITIVE,
            _ => Self::NEGATIVE,
        })
    }

    fn power(self, exponent: i64) -> Self {
        match exponent {
            0 => Self::POSITIVE,
            _ if exponent % 2 == 0 => self.times(self).and(Self::NONNEGATIVE),
            _ => self,
        }
    }
}

/// The coefficients of p(origin + t), from those of p(x), by Horner's scheme.
fn shifted(coefficients: &[Fraction], origin: &Fraction) -> Checked<Vec<Fraction>> {
    let mut result = coefficients.to_vec();
    for done in (0..result.len()).filter(|_| !origin.is_zero()) {
        for k in (done..result.len() - 1).rev() {
            result[k] = result[k].plus(&result[k + 1].times(origin)?)?;
        }
    }
    Ok(result)
}

/// c₀ + c₁t + c₂t² + …
fn polynomial_in(t: &Fraction, coefficients: &[Fraction]) -> Checked<Fraction> {
    coefficients
        .iter()
        .try_rfold(Fraction::from(0), |total, c| total.times(t)?.plus(c))
}

/// The x for which `factor` is ln |x|, if it is a small integer combination of logarithms.
fn exponential(factor: &Polynomial) -> Checked<Option<Fraction>> {
    let mut product = Fraction::from(1);
    for (monomial, coefficient) in factor.terms() {
        let ([(atom, 1)], Some(count @ -16..=16)) = (monomial.as_slice(), coefficient.to_i64())
        else {
            return Ok(None);
        };
        let Kind::Logarithm(argument) = atom.kind() else {
            return Ok(None);
        };
        product = product.times(&argument.power(count)?)?;
    }
    Ok(Some(product))
}

impl Context {
    pub fn signs(&self, value: &Fraction) -> Checked<Signs> {
        spend(1)?;
        let mut signs = match value.coefficient().numer().sign() {
            Sign::Minus => Signs::NEGATIVE,
            Sign::NoSign => Signs::ZERO,
            Sign::Plus => Signs::POSITIVE,
        };
        for (factor, exponent) in value.factors() {
            // The fraction is defined, so its denominator is not zero.
            let defined = if exponent < 0 {
                Signs::NONZERO
            } else {
                Signs::ANY
            };
            signs = signs.times(self.remembered_signs(factor)?.and(defined).power(exponent));
        }
        Ok(signs)
    }

    fn remembered_signs(&self, factor: &Polynomial) -> Checked<Signs> {
        spend(factor.size())?;
        let Some(level) = factor.variables().checked_ilog2() else {
            return self.factor_signs(factor);
        };
        let known = &self.facts[level as usize].known_signs;
        if let Some(signs) = known.borrow().get(factor) {
            return Ok(*signs);
        }
        let signs = self.factor_signs(factor)?;
        known.borrow_mut().insert(factor.clone(), signs);
        Ok(signs)
    }

    /// Takes `factor` as a polynomial in its greatest atom, and asks for the signs of coefficients.
    fn factor_signs(&self, factor: &Polynomial) -> Checked<Signs> {
        if let Some(x) = exponential(factor)? {
            return self.signs(&x.minus(&1.into())?.times(&x.plus(&1.into())?)?);
        }
        let atom = factor.atoms().pop_last().expect("a factor is not constant");
        let coefficients = factor.coefficients(&atom)?;
        let coefficients: Vec<_> = coefficients
            .iter()
            .map(Fraction::from_polynomial)
            .collect::<Checked<_>>()?;
        let settled = |signs: Signs| signs.0.is_power_of_two();
        let mut signs = Signs::ANY;
        for (origin, offset) in self.bounds(&atom)? {
            let series = shifted(&coefficients, &origin)?;
            signs = signs.and(self.series_signs(&series, offset)?);
            if series[0].is_zero() && series.len() > 2 && !settled(signs) {
                // The bound is a root, so the quotient is a polynomial in the atom.
                let quotient = polynomial_in(&Fraction::from(&atom).minus(&origin)?, &series[1..])?;
                signs = signs.and(self.signs(&quotient)?.times(offset));
            }
            if settled(signs) {
                return Ok(signs);
            }
        }
        if let Kind::Variable(level) = atom.kind()
            && let Some((from, to)) = &self.facts[*level].between
        {
            signs = signs.and(self.signs_between(&coefficients, from, to)?);
        }
        if let [c, b, a] = coefficients.as_slice()
            && !settled(signs)
            && self.shows(a, Signs::NONZERO)?
        {
            // 4a·(ax² + bx + c) = (2ax + b)² + 4ac - b²
            let rest = self.signs(&a.times(c)?.times(&4.into())?.minus(&b.power(2)?)?)?;
            signs = signs.and(self.signs(a)?.times(Signs::NONNEGATIVE.plus(rest)));
        }
        if !signs.within(Signs::NONZERO) && self.misses_zero_by_divisibility(factor)? {
            signs = signs.and(Signs::NONZERO);
        }
        Ok(signs)
    }

    /// The signs of c₀ + c₁t + c₂t² + …, given those of t.
    fn series_signs(&self, coefficients: &[Fraction], t: Signs) -> Checked<Signs> {
        let mut total = Signs::ZERO;
        for (k, coefficient) in (0..).zip(coefficients) {
            if total != Signs::ANY {
                total = total.plus(self.signs(coefficient)?.times(t.power(k)));
            }
        }
        Ok(total)
    }

    /// With x = from + (to - from)/(1 + t), the range is t ≥ 0 together with x = from.
    fn signs_between(
        &self,
        coefficients: &[Fraction],
        from: &Fraction,
        to: &Fraction,
    ) -> Checked<Signs> {
        let width = to.minus(from)?;
        let mut scaled = shifted(coefficients, from)?;
        for (k, coefficient) in (0..).zip(&mut scaled) {
            *coefficient = coefficient.times(&width.power(k)?)?;
        }
        let at_from = self.signs(&scaled[0])?;
        scaled.reverse();
        Ok(at_from.or(self.series_signs(&shifted(&scaled, &1.into())?, Signs::NONNEGATIVE)?))
    }

    /// As 2n - 1 does: the other terms are multiples of a number that the constant is not.
    fn misses_zero_by_divisibility(&self, factor: &Polynomial) -> Checked<bool> {
        let (mut divisor, mut integers) = (BigInt::zero(), true);
        for (monomial, coefficient) in factor.terms().filter(|(monomial, _)| !monomial.is_empty()) {
            divisor = gcd(&divisor, coefficient)?;
            integers = integers
                && !divisor.is_one()
                && self.is_integer(&Fraction::from_monomial(monomial))?;
        }
        // The terms of a factor have no common divisor, so this one does not divide the constant.
        Ok(integers)
    }

    /// Values, each with the signs that `atom` minus that value can have.
    fn bounds(&self, atom: &Atom) -> Checked<Vec<(Fraction, Signs)>> {
        let (zero, one) = (Fraction::from(0), Fraction::from(1));
        Ok(match atom.kind() {
            Kind::Variable(level) => {
                [self.facts[*level].bounds.clone(), vec![(zero, Signs::ANY)]].concat()
            }
            Kind::Logarithm(_) => vec![(zero, self.signs(&atom.into())?)],
            Kind::Power(base, exponent) => match self.signs(base)? {
                Signs::POSITIVE => {
                    let least = self.least(exponent)?.unwrap_or(0);
                    let excess = self.signs(&exponent.minus(&least.into())?)?;
                    let growth = self.signs(&base.minus(&one)?)?;
                    vec![
                        (zero, Signs::POSITIVE),
                        (base.power(least)?, growth.times(excess)),
                    ]
                }
                // The exponent is an integer, or the base is not negative.
                signs => vec![(zero, signs.or(Signs::POSITIVE))],
            },
            Kind::Range {
                operator,
                level,
                from,
                to,
                body,
            } => {
                let extra = i64::from(*operator == Operator::Sum);
                let length = self.signs(&to.minus(from)?.plus(&extra.into())?)?;
                let (inner, variable) = self.inside(*operator, from, to)?;
                let terms = match attempt(inner.substitute(body, &[(*level, variable)]))? {
                    Some(body) => inner.signs(&body)?,
                    None => Signs::ANY,
                };
                vec![(zero, terms.plus(terms).times(length))]
            }
        })
    }
}
