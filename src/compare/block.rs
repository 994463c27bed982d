//! Block floating point (equation 1).

use num_rational::BigRational;

use super::decoded::dyadic;

/// The values Vᵢ = Mᵢ·2^E of a block whose mantissas share one exponent (equation 1).
///
/// The mantissas are integers. For fixed-point mantissas with f fraction bits, lower E by f.
///
/// ```
/// use wint::{compare::block_values, parse_number as n};
///
/// assert_eq!(block_values(&[3, -8, 0], -2), [n("0.75")?, n("-2")?, n("0")?]);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn block_values(mantissas: &[i64], shared_exponent: i16) -> Vec<BigRational> {
    mantissas
        .iter()
        .map(|&mantissa| dyadic(mantissa, shared_exponent.into()))
        .collect()
}
