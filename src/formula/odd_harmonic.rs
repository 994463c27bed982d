//! Sums of odd reciprocals through harmonic numbers (equations 17, 18 and 20 to 23).

use std::ops::{Mul, Sub};

use rug::float::Constant;
use rug::{Integer, Rational};

use crate::interval::{Fraction, Interval, Precision};

/// The harmonic number Hₙ (equation 18), as ψ(n + 1) + γ.
///
/// ```
/// use wint::{Precision, formula, parse_number};
///
/// assert!(formula::harmonic(4, Precision::from_bits(64)?).contains(&parse_number("25/12")?));
/// # Ok::<(), wint::Error>(())
/// ```
pub fn harmonic(n: u64, precision: Precision) -> Interval {
    by_digamma(n.into(), precision)
}

/// Σ 1/(2i + 1) over 1 ≤ i ≤ n, as H₂ₙ₊₁ − Hₙ/2 − 1 (equations 21 and 22).
///
/// ```
/// use wint::{Precision, formula, parse_number};
///
/// assert!(formula::odd_reciprocals(2, Precision::from_bits(64)?).contains(&parse_number("8/15")?));
/// # Ok::<(), wint::Error>(())
/// ```
pub fn odd_reciprocals(n: u64, precision: Precision) -> Interval {
    let longer = by_digamma(2 * u128::from(n) + 1, precision);
    let half_of_shorter = harmonic(n, precision).shifted(-1);
    longer - &half_of_shorter - 1
}

/// Σ 1/(i + ½) over 1 ≤ i ≤ n, as 2·H₂ₙ₊₁ − Hₙ − 2 (equations 20 and 23).
///
/// ```
/// use wint::{Precision, formula, parse_number};
///
/// assert!(formula::half_integer_sum(2, Precision::from_bits(64)?).contains(&parse_number("16/15")?));
/// # Ok::<(), wint::Error>(())
/// ```
pub fn half_integer_sum(n: u64, precision: Precision) -> Interval {
    let longer = by_digamma(2 * u128::from(n) + 1, precision);
    let shorter = harmonic(n, precision);
    from_harmonic(longer, &shorter)
}

/// Equation 23, given H₂ₙ₊₁ and Hₙ or approximations of them.
pub(super) fn from_harmonic<T>(longer: T, shorter: &T) -> T
where
    T: Mul<i64, Output = T> + Sub<i64, Output = T> + for<'a> Sub<&'a T, Output = T>,
{
    longer * 2 - shorter - 2
}

/// Equation 23 in rationals.
pub(super) fn exactly(n: u32) -> Rational {
    let harmonic = |n: u32| Rational::from(reciprocal_sum(1..=n));
    harmonic(2 * n + 1) * 2 - harmonic(n) - 2
}

/// The sum of the reciprocals, as a fraction that is not in lowest terms.
pub(super) fn reciprocal_sum(numbers: impl Iterator<Item = u32>) -> Fraction {
    numbers.fold((Integer::new(), Integer::from(1)), |(top, bottom), n| {
        (top * n + &bottom, bottom * n)
    })
}

/// Hₙ = ψ(n + 1) + γ.
fn by_digamma(n: u128, precision: Precision) -> Interval {
    let gamma = Interval::new(Constant::Euler, precision);
    Interval::new(n + 1, precision).digamma() + &gamma
}
