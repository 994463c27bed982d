//! The values of a format, by enumeration (equation 4).

use num_bigint::BigInt;

use crate::{Error, Format, Result, limits};

/// M·2^E (equation 4), by doubling M E times.
///
/// # Errors
/// If E > 65,536.
///
/// ```
/// assert_eq!(wint::exact::value(7, 2)?, 28.into());
/// # Ok::<(), wint::Error>(())
/// ```
pub fn value(mantissa: u64, exponent: u32) -> Result<BigInt> {
    super::few_enough(exponent)?;
    let mut value = BigInt::from(mantissa);
    for _ in 0..exponent {
        value *= 2;
    }
    Ok(value)
}

/// The values of all 2^(m+e) words, without duplicates, in increasing order.
///
/// # Errors
/// If the format is too large to enumerate.
///
/// ```
/// assert_eq!(wint::exact::values(wint::Format::new(2, 1)?)?, [0, 1, 2, 3, 4, 6].map(Into::into));
/// # Ok::<(), wint::Error>(())
/// ```
pub fn values(format: Format) -> Result<Vec<BigInt>> {
    let mut all = Vec::from_iter(every_word(format)?);
    all.sort();
    all.dedup();
    Ok(all)
}

/// How many [`values`] there are.
///
/// # Errors
/// If the format is too large to enumerate.
///
/// ```
/// assert_eq!(wint::exact::distinct_values(wint::Format::new(4, 2)?)?, 40.into());
/// # Ok::<(), wint::Error>(())
/// ```
pub fn distinct_values(format: Format) -> Result<BigInt> {
    Ok(values(format)?.len().into())
}

/// The value of each word, duplicates included.
pub(super) fn every_word(format: Format) -> Result<impl Iterator<Item = BigInt>> {
    enumerable(format)?;
    let mantissas = 0..1u32 << format.m();
    let exponents = 0..=format.largest_exponent();
    Ok(exponents.flat_map(move |j| {
        let value = move |n| BigInt::from(n) << j;
        mantissas.clone().map(value)
    }))
}

fn enumerable(format: Format) -> Result<()> {
    if format.bits() > limits::ENUMERATED_BITS || format.e() > limits::ENUMERATED_EXPONENT_BITS {
        return Err(Error::TooLarge(format!(
            "the exact route enumerates formats up to m + e = {} and e = {}, not {format}",
            limits::ENUMERATED_BITS,
            limits::ENUMERATED_EXPONENT_BITS
        )));
    }
    Ok(())
}
