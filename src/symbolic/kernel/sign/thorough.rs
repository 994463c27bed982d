//! The costly methods. Each reduces the signs of a polynomial to those of simpler things.

use super::Signs;
use crate::symbolic::kernel::compare::eliminate;
use crate::symbolic::kernel::{Atom, Checked, Context, Fraction, Kind, Polynomial, optional};
use crate::symbolic::search::{divisors, is_root, one_logarithm};

type Method = fn(&Context, &Polynomial) -> Checked<Signs>;

const METHODS: [Method; 10] = [
    Context::by_parts,
    Context::by_digits,
    Context::by_roots,
    Context::by_terms,
    Context::by_squares,
    Context::by_tails,
    Context::by_exponents,
    Context::by_series,
    Context::by_factors,
    // Its questions about the coefficients now get thorough answers.
    Context::quick_signs,
];

/// The signs of u + v, given theirs and those of u² - v².
fn signs_of_sum(u: Signs, v: Signs, excess: Signs) -> Signs {
    let cases = [
        (Signs::POSITIVE, u.and(Signs::NONZERO)),
        (Signs::NEGATIVE, v.and(Signs::NONZERO)),
        // Either u = -v, or u = v, which then has a sign of both.
        (Signs::ZERO, Signs(u.0 & v.0).or(Signs::ZERO)),
    ];
    let possible = cases.into_iter().filter(|(case, _)| case.within(excess));
    u.plus(v)
        .and(possible.fold(Signs(0), |all, (_, signs)| all.or(signs)))
}

/// With z = (x - 1)/(x + 1), ln x = 2z + 2z³/3 + 2z⁵/5 + … for x > 0. These are its first `terms`,
/// and the same with a geometric series that outweighs the rest. Unless x is 1 and all three are
/// zero, ln x lies strictly between them.
fn around_logarithm(x: &Fraction, terms: i64) -> Checked<[Fraction; 2]> {
    let one = Fraction::from(1);
    let z = x.minus(&one)?.over(&x.plus(&one)?)?;
    let term = |k: i64| {
        z.power(2 * k + 1)?
            .times(&2.into())?
            .over(&(2 * k + 1).into())
    };
    let first = Fraction::sum(&(0..terms).map(term).collect::<Checked<Vec<_>>>()?)?;
    let rest = term(terms)?.over(&one.minus(&z.power(2)?)?)?;
    Ok([first.plus(&rest)?, first])
}

impl Context {
    pub(super) fn thorough_signs(&self, factor: &Polynomial) -> Checked<Signs> {
        let mut signs = self.with_effort(false).factor_signs(factor)?;
        for method in METHODS {
            if !signs.is_settled() {
                let found = optional(u64::MAX, || method(self, factor));
                signs = signs.and(found.unwrap_or(Signs::ANY));
            }
        }
        Ok(signs)
    }

    /// With r a root, the polynomial is a + b·r, whose parts are compared by their squares.
    fn by_squares(&self, factor: &Polynomial) -> Checked<Signs> {
        let Some(root) = factor.atoms().into_iter().rfind(is_root) else {
            return Ok(Signs::ANY);
        };
        let coefficients = Fraction::coefficients(factor, &root)?;
        let (square, cases) = match root.kind() {
            Kind::Magnitude(x) => {
                let at = |x: &Fraction| self.signs(&x.put_into(&coefficients)?);
                (x.power(2)?, at(x)?.or(at(&x.negated())?))
            }
            Kind::Power(base, exponent) => {
                (self.power(base, &exponent.times(&2.into())?)?, Signs::ANY)
            }
            _ => return Ok(Signs::ANY),
        };
        let alternate = |first| Vec::from_iter(coefficients.iter().skip(first).step_by(2).cloned());
        let a = square.put_into(&alternate(0))?;
        let b = square.put_into(&alternate(1))?;
        let (u, v) = (self.signs(&a)?, self.signs(&b.times(&(&root).into())?)?);
        let mut signs = cases.and(u.plus(v));
        if !signs.is_settled() && !b.is_zero() {
            let excess = a.power(2)?.minus(&b.power(2)?.times(&square)?)?;
            signs = signs.and(signs_of_sum(u, v, self.signs(&excess)?));
        }
        // Or the square gives the one other atom in terms of the root.
        if let [other] = &Vec::from_iter(square.atoms())[..]
            && !signs.is_settled()
        {
            let zero = square.minus(&Fraction::from(&root).power(2)?)?;
            let value = eliminate(self, &Fraction::from_polynomial(factor)?, &zero, other)?;
            if value.scale().as_number().is_some() {
                let found = self.by_roots(&value.numerator()?)?;
                signs = signs.and(found.times(Signs::of_coefficient(&value)));
            }
        }
        Ok(signs)
    }

    /// A square that divides the polynomial is set apart.
    fn by_factors(&self, factor: &Polynomial) -> Checked<Signs> {
        for divisor in divisors(factor)? {
            let square = Polynomial::new(Polynomial::expand(1.into(), &[(divisor, 2)])?);
            if let Some(rest) = factor
                .divided_by(&square)?
                .filter(|_| square.atoms().is_subset(&factor.atoms()))
            {
                return Ok(self
                    .signs(&Fraction::from_polynomial(&rest)?)?
                    .times(Signs::NONNEGATIVE));
            }
        }
        Ok(Signs::ANY)
    }

    /// Two positive products of powers compare as their logarithms do.
    fn by_exponents(&self, factor: &Polynomial) -> Checked<Signs> {
        let is_power = |atom: &Atom| matches!(atom.kind(), Kind::Power(..));
        if factor.terms().len() != 2 || !factor.atoms().iter().any(is_power) {
            return Ok(Signs::ANY);
        }
        let terms = Fraction::from_polynomial(factor)?.terms()?;
        let added = self.logarithm(&terms[1])?;
        let taken = self.logarithm(&terms[0].negated())?;
        self.signs(&added.minus(&taken)?)
    }

    /// A polynomial that is linear in ln x is a weighted mean of its values at two bounds on ln x.
    fn by_series(&self, factor: &Polynomial) -> Checked<Signs> {
        let Some((multiple, x)) = one_logarithm(self, factor)? else {
            return Ok(Signs::ANY);
        };
        let (multiple, x) = (self.substitute(&multiple, &[])?, self.substitute(&x, &[])?);
        let logarithm = self.logarithm(&x)?;
        let rest = Fraction::from_polynomial(factor)?.minus(&multiple.times(&logarithm)?)?;
        let at = |bound: &Fraction| self.signs(&rest.plus(&multiple.times(bound)?)?);
        let mut signs = Signs::ANY;
        for terms in [1, 2, 4] {
            if !signs.is_settled() {
                let [far, near] = around_logarithm(&x, terms)?;
                signs = signs.and(at(&far)?.plus(at(&near)?));
            }
        }
        Ok(signs)
    }
}
