//! The laws of powers, logarithms and absolute values.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Atom, Checked, Condition, Context, Fraction, Kind, Signs, require};
use crate::symbolic::budget::{Limit, charge_product};

/// Trial division stops here. A larger cofactor is kept whole, which loses proofs but not soundness.
const LARGEST_TRIAL_DIVISOR: u32 = 2000;

/// Integers above 1 with exponents, whose product is the magnitude of the coefficient of `value`.
fn numeric_factors(value: &Fraction) -> Checked<Vec<(Fraction, i64)>> {
    let (above, below) = value.coefficient().into_raw();
    let mut factors = Vec::new();
    for (mut rest, direction) in [(above.abs(), 1), (below, -1)] {
        let mut divisor = 2;
        while divisor <= LARGEST_TRIAL_DIVISOR && BigInt::from(divisor * divisor) <= rest {
            let mut count = 0;
            while (&rest % divisor).is_zero() {
                charge_product(&rest, &divisor.into())?;
                rest /= divisor;
                count += direction;
            }
            charge_product(&rest, &divisor.into())?;
            factors.extend((count != 0).then(|| (i64::from(divisor).into(), count)));
            divisor += 1;
        }
        factors.extend((!rest.is_one()).then(|| (rest.into(), direction)));
    }
    Ok(factors)
}

/// The formal power, for an exponent of any size.
fn repeated(base: &Fraction, count: &BigInt) -> Checked<Fraction> {
    if base
        .as_integer()
        .is_some_and(|base| base.magnitude().is_one())
    {
        return base.power(count.is_odd().into());
    }
    base.power(count.to_i64().ok_or(Limit::Number)?)
}

impl Context {
    pub(super) fn logarithm(&self, argument: &Fraction) -> Checked<Fraction> {
        self.require(argument, Signs::POSITIVE, Condition::PositiveArgument)?;
        self.logarithm_of_magnitude(argument)
    }

    /// ln |argument|, as the sum over its factors.
    pub(super) fn logarithm_of_magnitude(&self, argument: &Fraction) -> Checked<Fraction> {
        self.require(argument, Signs::NONZERO, Condition::PositiveArgument)?;
        let mut factors = numeric_factors(argument)?;
        for (factor, count) in argument.factors() {
            factors.push((Fraction::from_polynomial(factor)?, count));
        }
        let mut terms = Vec::new();
        for (factor, count) in factors {
            let logarithm = match factor.as_atom().map(Atom::kind) {
                Some(Kind::Power(base, exponent)) => {
                    exponent.times(&self.logarithm_of_magnitude(base)?)?
                }
                Some(Kind::Magnitude(argument)) => self.logarithm_of_magnitude(argument)?,
                _ => self.atom(Kind::Logarithm(factor))?,
            };
            terms.push(logarithm.times(&count.into())?);
        }
        Fraction::sum(&terms)
    }

    /// |value|, as the product over its factors.
    pub(super) fn magnitude(&self, value: &Fraction) -> Checked<Fraction> {
        let mut product = Fraction::from(value.coefficient().abs());
        for (factor, count) in value.factors() {
            let factor = Fraction::from_polynomial(factor)?;
            let size = match factor.as_atom().map(Atom::kind) {
                _ if count % 2 == 0 || self.proves(&factor, Signs::NONNEGATIVE)? => factor,
                _ if self.proves(&factor, Signs::NONPOSITIVE)? => factor.negated(),
                Some(Kind::Power(base, exponent)) => {
                    self.power(&self.magnitude(base)?, exponent)?
                }
                _ => self.atom(Kind::Magnitude(factor))?,
            };
            product = product.times(&size.power(count)?)?;
        }
        Ok(product)
    }

    /// A positive base takes any exponent, a negative base an integer, and zero any that is not
    /// negative. 0^0 is 1.
    pub(super) fn power(&self, base: &Fraction, exponent: &Fraction) -> Checked<Fraction> {
        if let Some(count) = exponent.as_integer() {
            if count.is_negative() {
                self.require(base, Signs::NONZERO, Condition::DefinedPower)?;
            }
            return repeated(base, count);
        }
        let known = &self.known(base.variables() | exponent.variables()).powers;
        known.recall((base.clone(), exponent.clone()), |_| {
            self.with_effort(false).symbolic_power(base, exponent)
        })
    }

    fn symbolic_power(&self, base: &Fraction, exponent: &Fraction) -> Checked<Fraction> {
        if base.is_zero() && self.proves(exponent, Signs::POSITIVE)? {
            return Ok(0.into());
        }
        let (mut signs, whole) = (self.signs(base)?, self.is_integer(exponent)?);
        if !whole && signs != Signs::POSITIVE {
            signs = self.best_signs(base)?;
            let may_vanish = signs != Signs::POSITIVE && signs.within(Signs::NONNEGATIVE);
            if may_vanish && self.proves(exponent, Signs::POSITIVE)? {
                return self.opaque_power(&base.expanded()?, exponent);
            }
        }
        let no_pole = signs.within(Signs::NONZERO)
            || self.proves(exponent, Signs::NONNEGATIVE)?
            || self.proves(base, Signs::NONZERO)?;
        let defined = signs == Signs::POSITIVE || (whole && no_pole);
        require(defined, Condition::DefinedPower)?;
        if base.is_zero() {
            return self.opaque_power(base, exponent);
        }
        // (ab)^x = a^x·b^x, if a and b are positive or x is an integer.
        let mut factors = numeric_factors(base)?;
        let mut negative = base.coefficient().is_negative();
        for (factor, count) in base.factors() {
            let factor = Fraction::from_polynomial(factor)?;
            match self.signs(&factor)? {
                Signs::NEGATIVE => {
                    negative ^= count % 2 != 0;
                    factors.push((factor.negated(), count));
                }
                own if whole || own == Signs::POSITIVE => factors.push((factor, count)),
                _ => return self.power_by_terms(base, signs, exponent),
            }
        }
        factors.extend(negative.then(|| ((-1).into(), 1)));
        let mut product = Fraction::from(1);
        for (factor, count) in factors {
            let exponent = exponent.times(&count.into())?;
            product = product.times(&match factor.as_atom().map(Atom::kind) {
                // (b^x)^y = b^(xy), if b is positive or y is an integer.
                Some(Kind::Power(base, inner)) if whole || self.shows(base, Signs::POSITIVE)? => {
                    self.power(base, &inner.times(&exponent)?)?
                }
                _ => self.power_by_terms(&factor, self.signs(&factor)?, &exponent)?,
            })?;
        }
        Ok(product)
    }

    fn opaque_power(&self, base: &Fraction, exponent: &Fraction) -> Checked<Fraction> {
        self.atom(Kind::Power(base.clone(), exponent.expanded()?))
    }

    /// b^(2x + y + 3) = (b^x)²·b^y·b³, for a power that is known to be defined, where b has `signs`.
    fn power_by_terms(
        &self,
        base: &Fraction,
        signs: Signs,
        exponent: &Fraction,
    ) -> Checked<Fraction> {
        let may_vanish = !signs.within(Signs::NONZERO);
        let (mut product, mut constant) = (Fraction::from(1), BigInt::zero());
        for term in exponent.terms()? {
            let (mut unit, multiple) = (term.part(|_, _| true), term.coefficient());
            if signs != Signs::POSITIVE && !(multiple.is_integer() && self.is_integer(&unit)?) {
                return self.opaque_power(base, exponent);
            }
            let mut count = multiple.floor().to_integer();
            if !multiple.is_integer() {
                let rest = term.minus(&unit.times(&count.clone().into())?)?;
                product = product.times(&self.opaque_power(base, &rest)?)?;
            }
            if unit.as_number().is_some() {
                constant += count;
                continue;
            }
            if *base == (-1).into() {
                count = count.mod_floor(&2.into());
            }
            if may_vanish {
                // No part of the exponent may be negative, so count each from its least value.
                let Some(least) = self.least(&unit)?.filter(|_| count.is_positive()) else {
                    return self.opaque_power(base, exponent);
                };
                unit = unit.minus(&least.into())?;
                constant += &count * least;
            }
            product = product.times(&repeated(&self.opaque_power(base, &unit)?, &count)?)?;
        }
        if may_vanish && constant.is_negative() {
            return self.opaque_power(base, exponent);
        }
        product.times(&repeated(base, &constant)?)
    }
}
