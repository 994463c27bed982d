//! Sums of reciprocals, term by term (equations 17, 18 and 20 to 23).

use num_rational::BigRational;

use super::{few_enough, ratio, sum};
use crate::Result;

/// The harmonic number Hₙ = Σ 1/i over 1 ≤ i ≤ n (equation 18).
///
/// # Errors
/// If n > 65,536.
///
/// ```
/// assert_eq!(wint::exact::harmonic(4)?.to_string(), "25/12");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn harmonic(n: u32) -> Result<BigRational> {
    few_enough(n)?;
    Ok(sum((1..=n).map(|i| ratio(1, i))))
}

/// Σ 1/(2i + 1) over 1 ≤ i ≤ n: the left side of equation 22.
///
/// # Errors
/// If n > 65,536.
///
/// ```
/// assert_eq!(wint::exact::odd_reciprocals(2)?.to_string(), "8/15");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn odd_reciprocals(n: u32) -> Result<BigRational> {
    few_enough(n)?;
    Ok(sum((1..=n).map(|i| ratio(1, 2 * i + 1))))
}

/// Σ 1/(i + ½) over 1 ≤ i ≤ n: the left side of equations 20 and 23.
///
/// # Errors
/// If n > 65,536.
///
/// ```
/// assert_eq!(wint::exact::half_integer_sum(2)?.to_string(), "16/15");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn half_integer_sum(n: u32) -> Result<BigRational> {
    few_enough(n)?;
    let half_integers = (1..=n).map(|i| ratio(2 * i + 1, 2));
    Ok(sum(half_integers.map(|x| x.recip())))
}
