//! Reduces a difference by subtracting multiples of quantities that are known to be zero.

use std::collections::{BTreeMap, BTreeSet};

use num_traits::ToPrimitive;

use super::{Atom, Checked, Context, Fraction, Kind, Signs, attempt};
use crate::symbolic::budget::charge;
use crate::symbolic::search::pivot;
use crate::symbolic::syntax::Operator;

/// Two limits that are this close are linked by the terms between them.
const LONGEST_LINK: i64 = 20;

/// Where a range starts, where it ends, and its total. A sum starts just before its first term.
type Span = (Fraction, Fraction, Fraction);

/// What is left of `value` once `zero` has been used to remove `atom` from it, as far as possible.
pub(super) fn eliminate(
    context: &Context,
    value: &Fraction,
    zero: &Fraction,
    atom: &Atom,
) -> Checked<Fraction> {
    let mut value = value.clone();
    let equation = zero.numerator()?;
    let [_, slope] = &equation.coefficients(atom)?[..] else {
        return Ok(value);
    };
    let slope = Fraction::from_polynomial(slope)?;
    let equation = Fraction::from_polynomial(&equation)?;
    while let [_, between @ .., lead] = &value.numerator()?.coefficients(atom)?[..] {
        let ratio = Fraction::from_polynomial(lead)?.over(&slope)?;
        let denominator = ratio.part(|_, exponent| exponent < 0).power(-1)?;
        if !context.shows(&denominator, Signs::NONZERO)? {
            break;
        }
        let multiple = ratio.times(&Fraction::from(atom).power(between.len() as i64)?)?;
        value = value.minus(&multiple.times(&value.scale())?.times(&equation)?)?;
    }
    Ok(value)
}

impl Context {
    /// Fractions that equal `values`, given that all of `zeros` are zero, and are as near to the
    /// zero fraction as the kernel can bring them. With `links`, sums also trade their end terms.
    pub(super) fn reduce(
        &self,
        values: &[Fraction],
        zeros: &[Fraction],
        links: bool,
    ) -> Checked<Vec<Fraction>> {
        if values.iter().all(Fraction::is_zero) {
            return Ok(values.to_vec());
        }
        let tidy = |all: &[Fraction]| -> Checked<Vec<_>> {
            all.iter().map(|value| self.tidy(value)).collect()
        };
        let (mut values, mut zeros) = (tidy(values)?, tidy(zeros)?);
        let atoms = zeros
            .iter()
            .chain(&values)
            .flat_map(Fraction::atoms)
            .collect();
        zeros.extend(self.logarithm_relations(&atoms)?);
        zeros.extend(self.splitting_relations(&atoms, links)?);
        if zeros.is_empty() {
            return Ok(values);
        }
        while let Some(zero) = zeros.pop() {
            if let Some(atom) = pivot(self, &zero)? {
                for value in zeros.iter_mut().chain(&mut values) {
                    *value = eliminate(self, value, &zero, &atom)?;
                }
            }
        }
        tidy(&values)
    }

    /// Multiplies out the numerator and builds it anew, which joins powers and moves limits.
    fn tidy(&self, value: &Fraction) -> Checked<Fraction> {
        match attempt(self.substitute_in_polynomial(&value.numerator()?, &[]))? {
            Some(numerator) => numerator.times(&value.scale()),
            None => Ok(value.clone()),
        }
    }

    /// ln |pq| - ln |p| - ln |q|, wherever one argument divides another.
    fn logarithm_relations(&self, atoms: &BTreeSet<Atom>) -> Checked<Vec<Fraction>> {
        let mut zeros = Vec::new();
        let (mut seen, mut waiting) = (Vec::<(Atom, Fraction)>::new(), atoms.clone());
        while let Some(atom) = waiting.pop_first() {
            let Kind::Logarithm(argument) = atom.kind() else {
                continue;
            };
            if seen.iter().any(|(other, _)| *other == atom) {
                continue;
            }
            let this = (atom.clone(), argument.clone());
            for (large, small) in seen
                .iter()
                .flat_map(|other| [(&this, other), (other, &this)])
            {
                let quotient = large.1.over(&small.1)?;
                if quotient.scale().as_integer().is_some()
                    && let Some(rest) = attempt(self.logarithm_of_magnitude(&quotient))?
                {
                    waiting.extend(rest.atoms());
                    zeros.push(
                        Fraction::from(&large.0)
                            .minus(&(&small.0).into())?
                            .minus(&rest)?,
                    );
                }
            }
            seen.push(this);
        }
        Ok(zeros)
    }

    /// Each sum or integral of one body is F(end) - F(start), for one function F. So where ranges
    /// join up into a loop, as a to b, b to c and a to c do, their signed total is zero.
    fn splitting_relations(&self, atoms: &BTreeSet<Atom>, links: bool) -> Checked<Vec<Fraction>> {
        let mut groups = BTreeMap::<_, Vec<Span>>::new();
        for atom in atoms {
            if let Some(total) = atom.as_range() {
                let gap = i64::from(total.operator == Operator::Sum);
                let start = total.from.minus(&gap.into())?.expanded()?;
                let group = groups.entry((total.operator, total.level, &total.body));
                group
                    .or_default()
                    .push((start, total.to.clone(), atom.into()));
            }
        }
        let mut zeros = Vec::new();
        for ((operator, level, body), mut spans) in groups {
            if links && operator == Operator::Sum && spans.len() > 1 {
                let term = |index| self.substitute(body, &[(level, index)]);
                spans.extend(short_sums(&spans, &term)?);
            }
            zeros.extend(loops(spans)?);
        }
        Ok(zeros)
    }
}

/// The sums, written out, that lead from one limit of `spans` to another close by.
fn short_sums(spans: &[Span], term: &dyn Fn(Fraction) -> Checked<Fraction>) -> Checked<Vec<Span>> {
    let limits = BTreeSet::from_iter(spans.iter().flat_map(|(start, end, _)| [start, end]));
    let mut sums = Vec::new();
    for (&start, &end) in limits
        .iter()
        .flat_map(|a| limits.iter().map(move |b| (a, b)))
    {
        let distance = end.minus(start)?.as_integer().and_then(|n| n.to_i64());
        if let Some(count @ 1..=LONGEST_LINK) = distance {
            let terms = (1..=count).map(|k| term(start.plus(&k.into())?));
            if let Some(terms) = attempt(terms.collect::<Checked<Vec<_>>>())? {
                sums.push((start.clone(), end.clone(), Fraction::sum(&terms)?));
            }
        }
    }
    Ok(sums)
}

/// The signed totals around the loops that `spans` form.
fn loops(mut spans: Vec<Span>) -> Checked<Vec<Fraction>> {
    let (mut zeros, mut values) = (Vec::new(), BTreeMap::<Fraction, Fraction>::new());
    while !spans.is_empty() {
        charge(&spans[..])?;
        // F is fixed at a new point only when no range touches the points that have a value.
        let touching = spans
            .iter()
            .position(|(a, b, _)| values.contains_key(a) || values.contains_key(b));
        let (start, end, total) = spans.swap_remove(touching.unwrap_or(0));
        let at_start = match (values.get(&start), values.get(&end)) {
            (Some(at_start), _) => at_start.clone(),
            (None, Some(at_end)) => at_end.minus(&total)?,
            (None, None) => 0.into(),
        };
        let at_end = at_start.plus(&total)?;
        values.insert(start, at_start);
        zeros.push(values.entry(end).or_insert(at_end.clone()).minus(&at_end)?);
    }
    zeros.retain(|zero| !zero.is_zero());
    Ok(zeros)
}
