//! The sum over the exponents, term by term (equation 12).

use num_bigint::BigInt;
use num_rational::BigRational;

use super::{maximum, quotient, ratio, sum, whole};
use crate::error::within;
use crate::{Format, Result, limits};

/// Σ 2^(j−2) over the exponents j < 2^e.
///
/// # Errors
/// If e > 16.
///
/// ```
/// assert_eq!(wint::exact::geometric_sum(2)?.to_string(), "15/4");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn geometric_sum(e: u32) -> Result<BigRational> {
    within("e", e, 0..=limits::ENUMERATED_TERMS.ilog2())?;
    let powers = (0..1u32 << e).map(|j| BigInt::from(1) << j);
    Ok(ratio(powers.sum::<BigInt>(), 4))
}

/// Equation 12 as printed: 2^(j−2)/(i + ½) summed over the exponents j and their mantissas i,
/// which start at 1 for j = 0 and at 2^(m−1) otherwise, and divided by V_max.
///
/// # Errors
/// If the format is too large to enumerate.
///
/// ```
/// assert_eq!(wint::exact::double_sum(wint::Format::new(1, 3)?)?.to_string(), "85/256");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn double_sum(format: Format) -> Result<BigRational> {
    let range = whole(maximum(format)?);
    let end = 1u32 << format.m();
    let mut triangles = Vec::new();
    for j in 0..=format.largest_exponent() {
        let factor = ratio(BigInt::from(1) << j, 4);
        let first = if j == 0 { 1 } else { end / 2 };
        for i in first..end {
            let middle = ratio(2 * i + 1, 2);
            triangles.push(quotient(&factor, &middle));
        }
    }
    Ok(quotient(&sum(triangles), &range))
}
