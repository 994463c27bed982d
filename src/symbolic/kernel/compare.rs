//! Reduces a difference by subtracting multiples of quantities that are known to be zero.

use std::collections::{BTreeMap, BTreeSet};

use super::{Atom, Checked, Context, Fraction, Kind, Signs, attempt};
use crate::symbolic::budget::spend;
use crate::symbolic::syntax::Operator;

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
    let (equation, slope) = (
        Fraction::from_polynomial(&equation)?,
        Fraction::from_polynomial(slope)?,
    );
    while let [_, between @ .., lead] = &value.numerator()?.coefficients(atom)?[..] {
        let ratio = Fraction::from_polynomial(lead)?.over(&slope)?;
        if !context.shows(
            &ratio.part(|_, exponent| exponent < 0).power(-1)?,
            Signs::NONZERO,
        )? {
            break;
        }
        let multiple = ratio.times(&Fraction::from(atom).power(between.len() as i64)?)?;
        value = value.minus(&multiple.times(&value.scale())?.times(&equation)?)?;
    }
    Ok(value)
}

impl Context {
    /// A fraction that equals `difference`, given that all of `zeros` are zero, and is as near to
    /// the zero fraction as the kernel can bring it.
    pub(super) fn reduce(&self, difference: &Fraction, zeros: &[Fraction]) -> Checked<Fraction> {
        if difference.is_zero() {
            return Ok(0.into());
        }
        let mut difference = self.tidy(difference)?;
        let mut zeros: Vec<_> = zeros
            .iter()
            .map(|zero| self.tidy(zero))
            .collect::<Checked<_>>()?;
        let atoms = zeros
            .iter()
            .chain([&difference])
            .flat_map(Fraction::atoms)
            .collect();
        zeros.extend(self.logarithm_relations(&atoms)?);
        zeros.extend(splitting_relations(&atoms)?);
        while let Some(zero) = zeros.pop() {
            if let Some(atom) = self.pivot(&zero)? {
                for value in zeros.iter_mut().chain([&mut difference]) {
                    *value = eliminate(self, value, &zero, &atom)?;
                }
            }
        }
        self.tidy(&difference)
    }

    /// Multiplies out the numerator and builds it anew, which joins powers and moves limits.
    fn tidy(&self, value: &Fraction) -> Checked<Fraction> {
        match attempt(self.substitute_in_polynomial(&value.numerator()?, &[]))? {
            Some(numerator) => numerator.times(&value.scale()),
            None => Ok(value.clone()),
        }
    }

    /// The atom that `zero` is best solved for. Any choice is sound.
    fn pivot(&self, zero: &Fraction) -> Checked<Option<Atom>> {
        let equation = zero.numerator()?;
        let mut choices = Vec::new();
        for atom in equation.atoms() {
            if let [_, slope] = &equation.coefficients(&atom)?[..] {
                let solvable = self.shows(&Fraction::from_polynomial(slope)?, Signs::NONZERO)?;
                choices.push((nesting(&atom), solvable, atom));
            }
        }
        Ok(choices.into_iter().max().map(|(.., atom)| atom))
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
}

/// Each sum or integral of one body is F(end) - F(start), for one function F. So where ranges join
/// up into a loop, as a to b, b to c and a to c do, their signed total is zero.
fn splitting_relations(atoms: &BTreeSet<Atom>) -> Checked<Vec<Fraction>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for atom in atoms {
        if let Kind::Range {
            operator,
            level,
            from,
            to,
            body,
        } = atom.kind()
        {
            let start = from
                .minus(&i64::from(*operator == Operator::Sum).into())?
                .expanded()?;
            groups.entry((operator, level, body)).or_default().push((
                start,
                to.clone(),
                Fraction::from(atom),
            ));
        }
    }
    let mut zeros = Vec::new();
    for mut ranges in groups.into_values() {
        let mut values = BTreeMap::<Fraction, Fraction>::new();
        while !ranges.is_empty() {
            spend(ranges.len())?;
            // F is fixed at a new point only when no range touches the points that have a value.
            let touching = ranges
                .iter()
                .position(|(a, b, _)| values.contains_key(a) || values.contains_key(b));
            let (start, end, total) = ranges.swap_remove(touching.unwrap_or(0));
            let at_start = match (values.get(&start), values.get(&end)) {
                (Some(at_start), _) => at_start.clone(),
                (None, Some(at_end)) => at_end.minus(&total)?,
                (None, None) => 0.into(),
            };
            let at_end = at_start.plus(&total)?;
            values.insert(start, at_start);
            zeros.push(values.entry(end).or_insert(at_end.clone()).minus(&at_end)?);
        }
    }
    zeros.retain(|zero| !zero.is_zero());
    Ok(zeros)
}

/// How deeply sums and integrals nest in `atom`.
fn nesting(atom: &Atom) -> usize {
    match atom.kind() {
        Kind::Range { body, .. } => 1 + body.atoms().iter().map(nesting).max().unwrap_or(0),
        _ => 0,
    }
}
