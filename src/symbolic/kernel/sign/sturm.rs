//! The signs of a polynomial in one atom with rational coefficients, by Sturm's theorem.

use num_rational::BigRational;
use num_traits::Signed;

use super::Signs;
use crate::symbolic::kernel::{Checked, Context, Fraction, Polynomial};

/// Rational coefficients, from the constant one up. The last is not zero.
type Coefficients = Vec<Fraction>;

fn divide(dividend: &[Fraction], divisor: &[Fraction]) -> Checked<[Coefficients; 2]> {
    let (lead, lower) = divisor.split_last().expect("the divisor is not zero");
    let (mut quotient, mut remainder) = (Vec::new(), dividend.to_vec());
    while remainder.len() > lower.len() {
        let ratio = remainder.pop().expect("it is not empty").over(lead)?;
        for (own, other) in remainder.iter_mut().rev().zip(lower.iter().rev()) {
            *own = own.minus(&ratio.times(other)?)?;
        }
        quotient.push(ratio);
    }
    while remainder.pop_if(|last| last.is_zero()).is_some() {}
    quotient.reverse();
    Ok([quotient, remainder])
}

/// p, p′ and the negated remainders of Euclid's algorithm, each divided by the last.
fn sturm_chain(p: &[Fraction]) -> Checked<Vec<Coefficients>> {
    let slope = (0..).zip(p).skip(1).map(|(k, c)| c.times(&k.into()));
    let (mut chain, mut next) = (vec![p.to_vec()], slope.collect::<Checked<Vec<_>>>()?);
    while let Some(lead) = next.last() {
        // A positive multiple serves as well, and keeps the numbers short.
        let scale = Fraction::from(lead.coefficient().abs());
        let scaled: Vec<_> = next
            .iter()
            .map(|c| c.over(&scale))
            .collect::<Checked<_>>()?;
        let [_, remainder] = divide(&chain[chain.len() - 1], &scaled)?;
        chain.push(scaled);
        next = remainder.iter().map(Fraction::negated).collect();
    }
    let reduced = |each: &Coefficients| Ok(divide(each, &chain[chain.len() - 1])?[0].clone());
    chain.iter().map(reduced).collect()
}

fn sign_at(x: &BigRational, p: &[Fraction]) -> Checked<Signs> {
    Ok(Signs::of_coefficient(
        &Fraction::from(x.clone()).put_into(p)?,
    ))
}

/// Between a and b this falls by the number of distinct roots above a and not above b.
fn changes_of_sign(x: &BigRational, chain: &[Coefficients]) -> Checked<usize> {
    let mut signs: Vec<_> = chain
        .iter()
        .map(|p| sign_at(x, p))
        .collect::<Checked<_>>()?;
    signs.retain(|sign| *sign != Signs::ZERO);
    Ok(signs.windows(2).filter(|pair| pair[0] != pair[1]).count())
}

/// The signs of `p` strictly between two numbers, or at the integers between two integers.
fn signs_inside(p: &[Fraction], ends: [BigRational; 2], integer: bool) -> Checked<Signs> {
    let chain = sturm_chain(p)?;
    let (mut signs, mut waiting) = (Signs(0), vec![ends]);
    while let Some([a, b]) = waiting.pop() {
        let middle = Fraction::from(a.clone())
            .plus(&b.clone().into())?
            .over(&2.into())?
            .coefficient();
        let middle = if integer { middle.floor() } else { middle };
        if middle <= a || signs == Signs::ANY {
            continue;
        }
        let (at_a, at_b) = (sign_at(&a, p)?, sign_at(&b, p)?);
        let roots = changes_of_sign(&a, &chain)? - changes_of_sign(&b, &chain)?;
        let roots = roots - usize::from(at_b == Signs::ZERO);
        signs = signs.or(sign_at(&middle, p)?);
        if roots == 1 && !integer && at_a.or(at_b).within(Signs::NONZERO) {
            signs = signs.or(at_a).or(Signs::ZERO).or(at_b);
        } else if roots > 0 {
            waiting.extend([[a, middle.clone()], [middle, b]]);
        }
    }
    Ok(signs)
}

impl Context {
    pub(super) fn by_roots(&self, factor: &Polynomial) -> Checked<Signs> {
        let [atom] = &Vec::from_iter(factor.atoms())[..] else {
            return Ok(Signs::ANY);
        };
        let (x, p) = (Fraction::from(atom), Fraction::coefficients(factor, atom)?);
        let mut bounds = self.bounds(atom)?;
        if bounds.iter().any(|(bound, _)| bound.as_number().is_none()) {
            bounds.push((0.into(), self.with_effort(false).signs(&x)?));
            bounds.extend(self.least(&x)?.map(|n| (n.into(), Signs::NONNEGATIVE)));
            bounds.extend(
                self.least(&x.negated())?
                    .map(|n| ((-n).into(), Signs::NONPOSITIVE)),
            );
        }
        bounds.retain(|(bound, _)| bound.as_number().is_some());

        // The coefficients are integers, so no root is as far out as this, and no bound is.
        let mut far = Fraction::from(1);
        for number in p.iter().chain(bounds.iter().map(|(bound, _)| bound)) {
            far = far.plus(&number.coefficient().abs().ceil().into())?;
        }
        let (mut low, mut high) = (-far.coefficient(), far.coefficient());
        for (bound, signs) in &bounds {
            if signs.within(Signs::NONNEGATIVE) {
                low = low.max(bound.coefficient());
            }
            if signs.within(Signs::NONPOSITIVE) {
                high = high.min(bound.coefficient());
            }
        }
        let integer = self.is_integer(&x)?;
        let ends = if integer {
            [low.floor(), high.ceil()]
        } else {
            [low, high]
        };

        let mut signs = signs_inside(&p, ends.clone(), integer)?;
        for end in ends {
            let mut allowed = true;
            for (bound, side) in &bounds {
                allowed &=
                    Signs::of_coefficient(&Fraction::from(end.clone()).minus(bound)?).within(*side);
            }
            if allowed {
                signs = signs.or(sign_at(&end, &p)?);
            }
        }
        // There is no sign at all if the bounds contradict each other.
        Ok(Signs::ANY.and(signs))
    }
}
