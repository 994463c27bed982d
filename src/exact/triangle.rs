//! The triangle under one interval's error curve (equation 10).

use num_rational::BigRational;

use super::{difference, midpoint, product, quotient, whole};
use crate::Result;

/// Half the base \[a, b\] times the relative error at the midpoint.
///
/// # Errors
/// Unless 0 ≤ a < b.
///
/// ```
/// use wint::{exact, parse_number as n};
///
/// assert_eq!(exact::triangle(&n("16")?, &n("18")?)?, n("1/17")?);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn triangle(a: &BigRational, b: &BigRational) -> Result<BigRational> {
    let half = midpoint(a, b)?;
    let base = difference(b, a);
    let height = quotient(&difference(&half, a), &half);
    Ok(quotient(&product(&base, &height), &whole(2)))
}
