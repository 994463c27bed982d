//! Choices that the kernel has to make, where any answer is sound.

use num_integer::Integer;
use num_traits::ToPrimitive;

use crate::symbolic::kernel::{Atom, Context, Fraction, Kind, Signs, Total};
use crate::symbolic::refusal::Checked;

/// How far a limit is moved to reach its standard place.
const LONGEST_MOVE: i64 = 100;

/// How many steps up take `limit` to a value whose constant term is `target`, or 0 if that is far.
pub(crate) fn steps_to(limit: &Fraction, target: i64) -> Checked<i64> {
    let constant = limit
        .terms()?
        .iter()
        .find_map(Fraction::as_number)
        .unwrap_or_default();
    let steps = (-constant.to_integer() + target).to_i64();
    Ok(steps
        .filter(|steps| (-LONGEST_MOVE..=LONGEST_MOVE).contains(steps))
        .unwrap_or(0))
}

/// The atom that `zero` is best solved for.
pub(crate) fn pivot(context: &Context, zero: &Fraction) -> Checked<Option<Atom>> {
    let equation = zero.numerator()?;
    let mut choices = Vec::new();
    for atom in equation.atoms() {
        if let [_, slope] = &equation.coefficients(&atom)?[..] {
            let solvable = context.shows(&Fraction::from_polynomial(slope)?, Signs::NONZERO)?;
            choices.push((nesting(&atom), solvable, atom));
        }
    }
    Ok(choices.into_iter().max().map(|(.., atom)| atom))
}

/// How deeply sums and integrals nest in `atom`.
fn nesting(atom: &Atom) -> usize {
    let inner = |total: &Total| total.body.atoms().iter().map(nesting).max().unwrap_or(0);
    atom.as_range().map_or(0, |total| 1 + inner(total))
}

/// Whether the square of `atom` is simpler: it is an absolute value, a square root or a power of -1.
pub(crate) fn is_root(atom: &Atom) -> bool {
    match atom.kind() {
        Kind::Magnitude(_) => true,
        Kind::Power(base, exponent) => {
            exponent.coefficient().denom().is_even() || *base == (-1).into()
        }
        _ => false,
    }
}

pub(crate) fn has_root(value: &Fraction) -> bool {
    let inside = |atom: &Atom| atom.as_range().is_some_and(|total| has_root(&total.body));
    value
        .atoms()
        .iter()
        .any(|atom| is_root(atom) || inside(atom))
}
