//! The count of distinct values.

use num_bigint::BigInt;
use rug::Integer;

use crate::Format;
use crate::interval::convert;

/// The number of distinct values, 2^(m−1)·(2^e + 1).
///
/// ```
/// assert_eq!(wint::formula::distinct_values(wint::Format::new(4, 2)?), 40.into());
/// # Ok::<(), wint::Error>(())
/// ```
pub fn distinct_values(format: Format) -> BigInt {
    let exponents = Integer::from(1) << format.e();
    let half = Integer::from(1) << (format.m() - 1);
    convert::from_integer(&(half * (exponents + 1)))
}
