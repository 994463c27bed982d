//! The quick methods: a polynomial is expanded about the bounds of its greatest atom.

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use super::Signs;
use crate::symbolic::kernel::polynomial::gcd;
use crate::symbolic::kernel::{Atom, Checked, Context, Fraction, Kind, Polynomial};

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
    /// Takes `factor` as a polynomial in its greatest atom, and asks for the signs of coefficients.
    pub(super) fn quick_signs(&self, factor: &Polynomial) -> Checked<Signs> {
        if let Some(x) = exponential(factor)? {
            return self.signs(&x.minus(&1.into())?.times(&x.plus(&1.into())?)?);
        }
        let atom = factor.atoms().pop_last().expect("a factor is not constant");
        let coefficients = Fraction::coefficients(factor, &atom)?;
        let mut signs = Signs::ANY;
        for (origin, offset) in self.bounds(&atom)? {
            let series = shifted(&coefficients, &origin)?;
            signs = signs.and(self.series_signs(&series, offset)?);
            if series[0].is_zero() && series.len() > 2 && !signs.is_settled() {
                // The bound is a root, so the quotient is a polynomial in the atom.
                let quotient = Fraction::from(&atom)
                    .minus(&origin)?
                    .put_into(&series[1..])?;
                signs = signs.and(self.signs(&quotient)?.times(offset));
            }
            if signs.is_settled() {
                return Ok(signs);
            }
        }
        if let Kind::Variable(level) = atom.kind()
            && let Some((from, to)) = &self.facts[*level].between
        {
            signs = signs.and(self.signs_between(&coefficients, from, to)?);
        }
        if let [c, b, a] = coefficients.as_slice()
            && !signs.is_settled()
        {
            signs = signs.and(self.quadratic_signs(a, b, c)?);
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

    /// The signs of ax² + bx + c, for any x.
    fn quadratic_signs(&self, a: &Fraction, b: &Fraction, c: &Fraction) -> Checked<Signs> {
        let lead = self.signs(a)?;
        if lead == Signs::ANY {
            return Ok(lead);
        }
        // 4a·(ax² + bx + c) = (2ax + b)² + 4ac - b²
        let rest = self.signs(&a.times(c)?.times(&4.into())?.minus(&b.power(2)?)?)?;
        let signs = lead.times(Signs::NONNEGATIVE.plus(rest));
        Ok(if lead.within(Signs::NONZERO) {
            signs
        } else if rest.within(Signs::NONNEGATIVE) {
            // Where a is zero, so is b.
            signs.or(self.signs(c)?)
        } else {
            Signs::ANY
        })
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
        for (monomial, coefficient) in factor
            .terms()
            .iter()
            .filter(|(monomial, _)| !monomial.is_empty())
        {
            divisor = gcd(&divisor, coefficient)?;
            integers = integers
                && !divisor.is_one()
                && self.is_integer(&Fraction::from_monomial(monomial))?;
        }
        // The terms of a factor have no common divisor, so this one does not divide the constant.
        Ok(integers)
    }

    /// Values, each with the signs that `atom` minus that value can have.
    pub(super) fn bounds(&self, atom: &Atom) -> Checked<Vec<(Fraction, Signs)>> {
        let (zero, one) = (Fraction::from(0), Fraction::from(1));
        Ok(match atom.kind() {
            Kind::Variable(level) => {
                [self.facts[*level].bounds.clone(), vec![(zero, Signs::ANY)]].concat()
            }
            Kind::Logarithm(_) => vec![(zero, self.signs(&atom.into())?)],
            Kind::Magnitude(argument) => vec![
                (zero, self.signs(argument)?.power(2)),
                (argument.clone(), Signs::NONNEGATIVE),
                (argument.negated(), Signs::NONNEGATIVE),
            ],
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
                Signs::NONNEGATIVE if self.thorough => {
                    let growth = self.signs(&base.minus(&one)?)?;
                    vec![
                        (zero, Signs::NONNEGATIVE),
                        (one, growth.times(self.signs(exponent)?)),
                    ]
                }
                // The exponent is an integer, or the base is not negative.
                signs => vec![(zero, signs.or(Signs::POSITIVE))],
            },
            Kind::Range(total) => vec![(
                zero,
                self.total_signs(&vec![(total.clone(), one)], &0.into())?,
            )],
        })
    }
}
