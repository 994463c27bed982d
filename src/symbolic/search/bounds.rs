//! Suggestions for inequalities.

use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::symbolic::kernel::{Context, Fraction, Kind, Polynomial, Signs, Statement};
use crate::symbolic::refusal::Checked;
use crate::symbolic::syntax::{Function, Node, Rule};

/// How many atoms of a polynomial give rise to suggestions.
const ATOMS_TRIED: usize = 3;
const LARGEST_EXPONENT: u64 = 16;

/// Multiples of `bound` that may leave something simple when they are taken from `value`.
pub(crate) fn multiples(value: &Fraction, bound: &Fraction) -> Checked<Vec<Fraction>> {
    if bound.is_zero() {
        return Ok(Vec::new());
    }
    let (own, other) = (value.numerator()?, bound.numerator()?);
    let mut atoms = Vec::from_iter(&own.atoms() & &other.atoms());
    atoms.sort_by_key(|atom| !matches!(atom.kind(), Kind::Variable(_)));
    let mut found = Vec::new();
    for atom in atoms.iter().rev().take(ATOMS_TRIED) {
        let (a, b) = (
            Fraction::coefficients(&own, atom)?,
            Fraction::coefficients(&other, atom)?,
        );
        if let Some(extra) = a.len().checked_sub(b.len()) {
            let ratio = a[a.len() - 1].over(&b[b.len() - 1])?;
            let ratio = ratio.times(&Fraction::from(atom).power(extra as i64)?)?;
            found.push(ratio.times(&value.scale())?.over(&bound.scale())?);
        }
    }
    let mut distinct = Vec::new();
    for multiple in found.into_iter().chain([1.into(), (-1).into()]) {
        if !distinct.contains(&multiple) {
            distinct.push(multiple);
        }
    }
    Ok(distinct)
}

/// Differences and sums of two atoms. A symmetric inequality is often an equality where one is zero.
pub(crate) fn divisors(polynomial: &Polynomial) -> Checked<Vec<Polynomial>> {
    let atoms = Vec::from_iter(
        polynomial
            .atoms()
            .iter()
            .take(ATOMS_TRIED)
            .map(Fraction::from),
    );
    let mut found = Vec::new();
    for (index, a) in atoms.iter().enumerate() {
        for b in &atoms[..index] {
            found.extend([a.minus(b)?.numerator()?, a.plus(b)?.numerator()?]);
        }
    }
    Ok(found)
}

/// c and x, such that c·ln x holds the greatest logarithm of `polynomial` and those that go with it.
pub(crate) fn one_logarithm(
    context: &Context,
    polynomial: &Polynomial,
) -> Checked<Option<(Fraction, Fraction)>> {
    let mut logarithms = Vec::new();
    for atom in polynomial.atoms().iter().rev() {
        if let Kind::Logarithm(argument) = atom.kind()
            && let [_, multiple] = &Fraction::coefficients(polynomial, atom)?[..]
        {
            logarithms.push((argument.clone(), multiple.clone()));
        }
    }
    let Some((_, first)) = logarithms.first().filter(|(x, _)| x.variables() != 0) else {
        return Ok(None);
    };
    let (mut shares, mut unit) = (Vec::new(), num_bigint::BigInt::from(1));
    for (argument, multiple) in &logarithms {
        if let Some(share) = multiple.over(first)?.as_number()
            && share.numer().bits().max(share.denom().bits()) < 8
        {
            unit = unit.lcm(share.denom());
            shares.push((argument, share));
        }
    }
    let mut x = Fraction::from(1);
    for (argument, share) in shares {
        match (share * &unit).to_i64() {
            Some(count) if count.unsigned_abs() <= LARGEST_EXPONENT => {
                x = x.times(&argument.power(count)?)?;
            }
            _ => return Ok(None),
        }
    }
    if context.shows(&x, Signs::NEGATIVE)? {
        x = x.negated();
    }
    let multiple = first.over(&unit.into())?;
    // Beside a root of x, the logarithm of that root is the better match.
    for atom in polynomial.atoms() {
        if let Kind::Power(base, exponent) = atom.kind()
            && *base == x
            && exponent.as_number().is_some()
        {
            return Ok(Some((multiple.over(exponent)?, (&atom).into())));
        }
    }
    Ok(Some((multiple, x)))
}

/// Whether to keep sums and integrals whole at the first try. `None` if there are none.
pub(crate) fn whole_first(claim: &Statement, rule: &Rule) -> Option<bool> {
    let is_range = |node: &Node| matches!(node, Node::Range(_) | Node::Call(Function::Harmonic, _));
    let suits = claim.signs != Signs::ZERO || !matches!(rule, Rule::Algebra);
    claim
        .sides
        .iter()
        .any(|side| side.has(&is_range))
        .then_some(suits)
}
