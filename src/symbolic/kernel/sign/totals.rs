//! The signs of sums and integrals, from those of their terms.

use super::Signs;
use crate::symbolic::kernel::{Atom, Checked, Context, Fraction, Polynomial, Total, attempt};
use crate::symbolic::syntax::Operator;

/// Sums, or integrals, over one range, each with its multiple. There is at least one.
type Parts = Vec<(Total, Fraction)>;

/// `polynomial` as such parts and a rest, if it has any.
fn over_one_range(polynomial: &Polynomial) -> Checked<Option<(Parts, Fraction)>> {
    let (mut parts, mut rest) = (Parts::new(), Fraction::from_polynomial(polynomial)?);
    for (atom, total) in ranges(polynomial.atoms().iter().rev()) {
        let first = parts.first().map_or(total, |(first, _)| first);
        if (total.operator, &total.from, &total.to) == (first.operator, &first.from, &first.to)
            && let [_, multiple] = &Fraction::coefficients(polynomial, atom)?[..]
        {
            rest = rest.minus(&multiple.times(&atom.into())?)?;
            parts.push((total.clone(), multiple.clone()));
        }
    }
    Ok((!parts.is_empty()).then_some((parts, rest)))
}

impl Context {
    /// The context within `parts`, and what they add up to there.
    fn term(&self, parts: &Parts) -> Checked<Option<(Context, Fraction)>> {
        let first = &parts[0].0;
        // Its ends add nothing to an integral.
        let (inner, variable) =
            self.between(first.operator, [&first.from, &first.to], !self.thorough)?;
        let add = |term: Fraction, (total, multiple): &(Total, Fraction)| {
            let body = inner.substitute(&total.body, &[(total.level, variable.clone())])?;
            inner.add(&[term, body.times(multiple)?])
        };
        let term = attempt(parts.iter().try_fold(0.into(), add))?;
        Ok(term.map(|term| (inner, term)))
    }

    /// The signs of the total of `parts`, with `constant` added to each term.
    pub(super) fn total_signs(&self, parts: &Parts, constant: &Fraction) -> Checked<Signs> {
        let Some((inner, term)) = self.term(parts)? else {
            return Ok(Signs::ANY);
        };
        let terms = inner.signs(&inner.add(&[term, constant.clone()])?)?;
        let length = self.signs(&parts[0].0.length()?)?;
        Ok(terms.plus(terms).times(length))
    }

    /// Whether `value` is the zero fraction, but for ranges that cancel term by term.
    pub(in crate::symbolic::kernel) fn cancels(&self, value: &Fraction) -> Checked<bool> {
        if let Some((parts, rest)) = over_one_range(&value.numerator()?)?
            && let Some((inner, term)) = self.term(&parts)?
        {
            return Ok(inner.cancels(&term)? && self.cancels(&rest)?);
        }
        Ok(value.is_zero())
    }

    /// Sums, or integrals, over one range are joined and judged term by term.
    pub(super) fn by_terms(&self, factor: &Polynomial) -> Checked<Signs> {
        let Some((parts, rest)) = over_one_range(factor)? else {
            return Ok(Signs::ANY);
        };
        let mut signs = self.total_signs(&parts, &0.into())?;
        if signs != Signs::ANY {
            signs = signs.plus(self.signs(&rest)?);
        }
        if !signs.is_settled() && !rest.is_zero() {
            // The rest is shared out among the terms, if the share is defined.
            let share = rest.over(&parts[0].0.length()?);
            if let Some(share) = attempt(share.and_then(|share| self.substitute(&share, &[])))? {
                signs = signs.and(self.total_signs(&parts, &share)?);
            }
        }
        Ok(signs)
    }

    /// Of two ranges with one body and one start, the longer is the shorter and a tail.
    pub(super) fn by_tails(&self, factor: &Polynomial) -> Checked<Signs> {
        let atoms = factor.atoms();
        for (atom, long) in ranges(&atoms).filter(|(_, total)| total.level == self.next_level()) {
            let coefficients = Fraction::coefficients(factor, atom)?;
            for (other, short) in ranges(&atoms).filter(|(other, _)| *other != atom) {
                let (operator, to, body) = (short.operator, &short.to, &short.body);
                if (operator, short.level, &short.from, body)
                    == (long.operator, long.level, &long.from, &long.body)
                    && self.shows(&short.length()?, Signs::NONNEGATIVE)?
                    && self.shows(&long.to.minus(to)?, Signs::NONNEGATIVE)?
                {
                    let next = to.plus(&i64::from(operator == Operator::Sum).into())?;
                    let tail = self.range_atom(operator, &next, &long.to, body.clone())?;
                    return self.signs(&tail.plus(&other.into())?.put_into(&coefficients)?);
                }
            }
        }
        Ok(Signs::ANY)
    }
}

fn ranges<'a>(
    atoms: impl IntoIterator<Item = &'a Atom>,
) -> impl Iterator<Item = (&'a Atom, &'a Total)> {
    atoms
        .into_iter()
        .filter_map(|atom| Some((atom, atom.as_range()?)))
}
