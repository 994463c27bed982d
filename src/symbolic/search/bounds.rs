//! Suggestions for inequalities.

use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::symbolic::kernel::{Atom, Context, Fraction, Kind, Polynomial, Signs};
use crate::symbolic::refusal::Checked;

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
        found.extend(leading_ratio([value, bound], [&own, &other], atom)?);
    }
    let mut distinct = Vec::new();
    for multiple in found.into_iter().chain([1.into(), (-1).into()]) {
        if !distinct.contains(&multiple) {
            distinct.push(multiple);
        }
    }
    Ok(distinct)
}

/// The multiple of `bound` that has the same leading term in `atom` as `value`, given their numerators.
fn leading_ratio(
    [value, bound]: [&Fraction; 2],
    [own, other]: [&Polynomial; 2],
    atom: &Atom,
) -> Checked<Option<Fraction>> {
    let a = Fraction::coefficients(own, atom)?;
    let b = Fraction::coefficients(other, atom)?;
    let Some(extra) = a.len().checked_sub(b.len()) else {
        return Ok(None);
    };
    let ratio = a[a.len() - 1].over(&b[b.len() - 1])?;
    let ratio = ratio.times(&Fraction::from(atom).power(extra as i64)?)?;
    ratio.times(&value.scale())?.over(&bound.scale()).map(Some)
}

/// A multiple of `fact` that lowers the degree of `value` in `atom`. A fact is used on its greatest
/// atom or an absolute value only, so that one use does not undo another.
pub(crate) fn cancelling(
    value: &Fraction,
    fact: &Fraction,
    atom: &Atom,
) -> Checked<Option<Fraction>> {
    let other = fact.numerator()?;
    let atoms = other.atoms();
    match atom.kind() {
        Kind::Magnitude(_) if atoms.contains(atom) => {}
        _ if atoms.last() == Some(atom) => {}
        _ => return Ok(None),
    }
    leading_ratio([value, fact], [&value.numerator()?, &other], atom)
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
