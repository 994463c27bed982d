//! The largest value of a format, by enumeration (equation 5).

use num_bigint::BigInt;

use super::values;
use crate::{Format, Result};

/// The largest of the [`values`] (equation 5).
///
/// # Errors
/// If the format is too large to enumerate.
///
/// ```
/// assert_eq!(wint::exact::maximum(wint::Format::new(4, 2)?)?, 120.into());
/// # Ok::<(), wint::Error>(())
/// ```
pub fn maximum(format: Format) -> Result<BigInt> {
    let largest = values(format)?.into_iter().max();
    Ok(largest.unwrap_or_default())
}
