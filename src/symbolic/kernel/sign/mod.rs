//! Which signs a fraction can take. Every inequality and side condition is a question of this kind.
//!
//! An answer may hold signs that never occur, but lacks none that does.

mod constant;
mod parts;
mod quick;
mod sturm;
mod thorough;
mod totals;

use std::collections::BTreeSet;

use num_bigint::Sign;

use super::{Checked, Context, Fraction, Polynomial, optional};
use crate::symbolic::syntax::Relation;

/// The most that the thorough methods may spend on one question.
const THOROUGH_WORK: u64 = 600_000;

/// A value, and the signs that it is known or claimed to have.
pub(crate) type Signed = (Fraction, Signs);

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
            Relation::Equal => Self::ZERO,
            Relation::Above => Self::POSITIVE,
            Relation::AtLeast => Self::NONNEGATIVE,
            Relation::Below => Self::NEGATIVE,
            Relation::AtMost => Self::NONPOSITIVE,
            Relation::Unequal => Self::NONZERO,
        }
    }

    /// The sign of the rational number in `value`.
    fn of_coefficient(value: &Fraction) -> Self {
        match value.coefficient().numer().sign() {
            Sign::Minus => Self::NEGATIVE,
            Sign::NoSign => Self::ZERO,
            Sign::Plus => Self::POSITIVE,
        }
    }

    fn is_settled(self) -> bool {
        self.0.is_power_of_two()
    }

    pub fn negated(self) -> Self {
        self.times(Self::NEGATIVE)
    }

    pub fn within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Two answers can exclude each other only where no point meets the facts; then either will do.
    pub fn and(self, other: Self) -> Self {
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

    pub fn plus(self, other: Self) -> Self {
        self.combine(other, |a, b| match (a, b) {
            (Self::ZERO, sign) | (sign, Self::ZERO) => sign,
            _ if a == b => a,
            _ => Self::ANY,
        })
    }

    pub fn times(self, other: Self) -> Self {
        self.combine(other, |a, b| match (a, b) {
            (Self::ZERO, _) | (_, Self::ZERO) => Self::ZERO,
            _ if a == b => Self::POSITIVE,
            _ => Self::NEGATIVE,
        })
    }

    pub fn power(self, exponent: i64) -> Self {
        match exponent {
            0 => Self::POSITIVE,
            _ if exponent % 2 == 0 => self.times(self).and(Self::NONNEGATIVE),
            _ => self,
        }
    }
}

impl Context {
    pub fn signs(&self, value: &Fraction) -> Checked<Signs> {
        let (mut signs, mut undecided) = (Signs::of_coefficient(value), Vec::new());
        for (factor, exponent) in value.factors() {
            // The fraction is defined, so its denominator is not zero.
            let defined = if exponent < 0 {
                Signs::NONZERO
            } else {
                Signs::ANY
            };
            let own = self.factor_signs(factor)?.and(defined).power(exponent);
            if self.thorough && !own.is_settled() {
                undecided.push(((factor.clone(), 2 - exponent.rem_euclid(2)), own));
            } else {
                signs = signs.times(own);
            }
        }
        // Factors may change their signs together, as n and n - 1 do, or one where another is zero.
        let changing = undecided
            .iter()
            .filter(|(_, own)| Signs::NONZERO.within(*own));
        let atoms = BTreeSet::from_iter(changing.flat_map(|((factor, _), _)| factor.atoms()));
        let (mut factors, mut rest) = (Vec::new(), Signs::POSITIVE);
        for (power, own) in undecided {
            if power.0.atoms().is_subset(&atoms) {
                factors.push(power);
                rest = rest.times(own);
            } else {
                signs = signs.times(own);
            }
        }
        if factors.len() > 1 {
            let product = Polynomial::new(Polynomial::expand(1.into(), &factors)?);
            rest = rest.and(self.factor_signs(&product)?);
        }
        Ok(signs.times(rest))
    }

    fn factor_signs(&self, factor: &Polynomial) -> Checked<Signs> {
        let known = &self.known(factor.variables()).signs[usize::from(self.thorough)];
        known.recall(factor.clone(), |factor| match self.thorough {
            false => self.quick_signs(factor),
            true => self.thorough_signs(factor),
        })
    }

    pub(super) fn with_effort(&self, thorough: bool) -> Context {
        let mut context = self.clone();
        context.thorough = thorough;
        context
    }

    /// By all methods, as far as the work allows.
    pub(super) fn best_signs(&self, value: &Fraction) -> Checked<Signs> {
        let thorough = optional(THOROUGH_WORK, || self.with_effort(true).signs(value));
        thorough.map_or_else(|| self.signs(value), Ok)
    }

    /// Whether `value` is shown to have one of these signs everywhere. This is for mere choices.
    pub fn shows(&self, value: &Fraction, signs: Signs) -> Checked<bool> {
        Ok(self.signs(value)?.within(signs))
    }

    /// The same by all methods, for what a proof needs.
    pub(super) fn proves(&self, value: &Fraction, signs: Signs) -> Checked<bool> {
        Ok(self.shows(value, signs)? || self.best_signs(value)?.within(signs))
    }
}
