//! Remembers the terms from which each polynomial was added up, and suggests parts from them.

use std::cell::RefCell;
use std::collections::BTreeMap;

use num_traits::Signed;

use crate::symbolic::budget::Size;
use crate::symbolic::kernel::{Atom, Context, Fraction, Kind, Polynomial, Signs};
use crate::symbolic::refusal::Checked;

/// How many levels of parentheses are opened, so that like terms can meet.
const LEVELS_OPENED: u32 = 4;
/// How many other absolute values are tried, with each sign, as the parts of one.
const MAGNITUDES_TRIED: usize = 5;

#[derive(Default)]
pub(crate) struct Written(RefCell<BTreeMap<Polynomial, Vec<Fraction>>>);

impl Written {
    /// Adding `terms` took out what they have in common, and made at most one new factor of `total`.
    pub fn note(&self, total: &Fraction, terms: &[Fraction]) -> Checked<()> {
        let old: BTreeMap<_, _> = terms.iter().flat_map(Fraction::factors).collect();
        let mut sums = total
            .factors()
            .filter(|(factor, count)| *count == 1 && factor.as_atom().is_none());
        if let Some((factor, _)) = sums.find(|(factor, _)| !old.contains_key(factor)) {
            let common = total.over(&Fraction::from_polynomial(factor)?)?;
            let terms = terms.iter().map(|term| term.over(&common));
            let terms = terms.collect::<Checked<_>>()?;
            self.0.borrow_mut().entry(factor.clone()).or_insert(terms);
        }
        Ok(())
    }

    /// The terms that were written, if `value` is a number times a polynomial that has any.
    fn terms(&self, value: &Fraction) -> Checked<Option<Vec<Fraction>>> {
        let [(factor, 1)] = Vec::from_iter(value.factors())[..] else {
            return Ok(None);
        };
        let scaled = |terms: &Vec<Fraction>| {
            terms
                .iter()
                .map(|term| term.times(&value.scale()))
                .collect()
        };
        self.0.borrow().get(factor).map(scaled).transpose()
    }

    /// Or those of a polynomial that differs from `value` by a number, or is a multiple of it.
    fn terms_of_kin(&self, value: &Fraction) -> Checked<Vec<Fraction>> {
        if let Some(terms) = self.terms(value)? {
            return Ok(terms);
        }
        for (other, terms) in self.0.borrow().iter() {
            let other = Fraction::from_polynomial(other)?;
            let ratio = value.over(&other)?;
            if other.minus(value)?.as_number().is_some() {
                return Ok(terms.clone());
            } else if ratio.factors().all(|(_, count)| count < 0) {
                return terms.iter().map(|term| term.times(&ratio)).collect();
            }
        }
        Ok(Vec::new())
    }

    /// Ways to take `x` apart, where `atom` is |x|: into the other absolute values of `factor`, as it
    /// was written, and multiplied out.
    pub fn groupings(
        &self,
        x: &Fraction,
        atom: &Atom,
        factor: &Polynomial,
    ) -> Checked<Vec<Vec<Fraction>>> {
        let mut all = vec![opposed_parts(x, atom, factor)?];
        all.extend(self.terms(x)?.into_iter().chain([x.terms()?]));
        all.retain(|terms| terms.len() > 1);
        Ok(all)
    }

    /// The products among the written terms that are never negative, and those that are never positive.
    pub fn summands(&self, context: &Context, factor: &Polynomial) -> Checked<Vec<Vec<Fraction>>> {
        let mut like = BTreeMap::<Fraction, Fraction>::new();
        let written = self.terms_of_kin(&Fraction::from_polynomial(factor)?)?;
        let mut waiting = Vec::from_iter(written.into_iter().map(|term| (term, 0)));
        while let Some((term, level)) = waiting.pop() {
            if let Some(inner) = self.terms(&term)?.filter(|_| level < LEVELS_OPENED) {
                waiting.extend(inner.into_iter().map(|term| (term, level + 1)));
            } else if term.factors().any(|(factor, _)| factor.as_atom().is_none()) {
                let total = like.entry(term.part(|_, _| true)).or_insert(0.into());
                *total = total.plus(&term)?;
            }
        }
        let (mut above, mut below) = (Vec::new(), Vec::new());
        for term in like.into_values().filter(|term| !term.is_zero()) {
            match context.signs(&term)? {
                signs if signs.within(Signs::NONNEGATIVE) => above.push(term),
                signs if signs.within(Signs::NONPOSITIVE) => below.push(term),
                _ => {}
            }
        }
        Ok([above, below]
            .into_iter()
            .filter(|terms| !terms.is_empty())
            .collect())
    }
}

/// In |a - c| - |a - b| - |b - c|, these are a - b and b - c, with the signs that leave least of `x`.
fn opposed_parts(x: &Fraction, atom: &Atom, factor: &Polynomial) -> Checked<Vec<Fraction>> {
    let [rest, multiple] = &Fraction::coefficients(factor, atom)?[..] else {
        return Ok(Vec::new());
    };
    let mut opposed = Vec::new();
    for term in rest.over(multiple)?.negated().terms()? {
        let mut bare = term.clone();
        for other in term.atoms() {
            if let Kind::Magnitude(argument) = other.kind() {
                bare = bare.times(argument)?.over(&(&other).into())?;
            }
        }
        opposed.extend((bare != term && term.coefficient().is_positive()).then_some(bare));
    }
    let mut choices = vec![(x.clone(), Vec::new())];
    for part in opposed.iter().take(MAGNITUDES_TRIED) {
        for (left, parts) in choices.clone() {
            for part in [part.clone(), part.negated()] {
                choices.push((left.minus(&part)?, [&parts[..], &[part]].concat()));
            }
        }
    }
    let size = |(left, _): &(Fraction, _)| (!left.is_zero(), left.size());
    Ok(choices
        .into_iter()
        .min_by_key(size)
        .map_or(Vec::new(), |(_, parts)| parts))
}
