//! Every split of one width, side by side.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::{
    Caution, caution, distinct_values, enclose_change, enclose_error, enclose_mre, maximum, mre,
};
use crate::interval::{Decimal, Precision, certify, refine};
use crate::{Error, Format, Method, Result};

/// The result of [`sweep`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Sweep {
    /// One row for each split, from the plain integer on.
    pub rows: Vec<Split>,
    /// The split with the lowest exact MRE among those that reach the range asked for.
    pub best: Format,
}

/// One row of a [`Sweep`]. Every decimal is correctly rounded.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Split {
    /// The split.
    pub format: Format,
    /// The largest value.
    pub range: Decimal,
    /// Whether the largest value reaches the range asked for.
    pub reaches: bool,
    /// The number of distinct values.
    pub distinct_values: BigInt,
    /// The MRE by each method.
    pub mre: Vec<(Method, Decimal)>,
    /// The distance of each approximate method from IM, in percent.
    pub error_percent: Vec<(Method, Decimal)>,
    /// The change in the exact MRE against the integer of this width, in percent.
    pub change_percent: Decimal,
    /// A warning for each method that is outside its useful range.
    pub cautions: Vec<(Method, Caution)>,
}

/// Tabulates every split of `bits` bits, to `digits` significant digits.
///
/// # Errors
/// Unless 1 ≤ bits ≤ 1024 and 1 ≤ digits ≤ 1000, or if no split reaches `min_range`.
///
/// ```
/// use wint::{Format, formula, parse_number};
///
/// assert_eq!(formula::sweep(12, None, 3)?.best, Format::new(10, 2)?);
/// assert_eq!(formula::sweep(12, Some(&parse_number("1e6")?), 3)?.best, Format::new(8, 4)?);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn sweep(bits: u32, min_range: Option<&BigRational>, digits: u32) -> Result<Sweep> {
    let rows: Vec<Split> = Format::splits(bits)?
        .map(|format| split(format, min_range, digits))
        .collect::<Result<_>>()?;
    let mut candidates = rows.iter().filter(|row| row.reaches).map(|row| row.format);
    let first = candidates.next().ok_or_else(|| {
        let widest = &rows[rows.len() - 1];
        Error::Invalid(format!(
            "no split of {bits} bits reaches that range: the widest, {}, ends at {}",
            widest.format, widest.range
        ))
    })?;
    let best = candidates.try_fold(first, |best, other| {
        let exact = |format, precision| enclose_mre(format, Method::Integration, precision);
        let order = refine(Precision::for_digits(3), |precision| {
            exact(other, precision).compare(&exact(best, precision))
        })?;
        Ok(if order.is_lt() { other } else { best })
    })?;
    Ok(Sweep { rows, best })
}

fn split(format: Format, min_range: Option<&BigRational>, digits: u32) -> Result<Split> {
    let exact = Method::Integration.into();
    let integer = Format::new(format.bits(), 0)?;
    let mut row = Split {
        format,
        range: maximum(format, digits)?,
        reaches: min_range.is_none_or(|range| format.reaches(range)),
        distinct_values: distinct_values(format),
        mre: Vec::new(),
        error_percent: Vec::new(),
        change_percent: certify(digits, |precision| {
            enclose_change((format, exact), (integer, exact), precision)
        })?,
        cautions: Vec::new(),
    };
    for &method in Method::ALL {
        row.mre.push((method, mre(format, method, digits)?));
        if method != Method::Integration {
            row.error_percent.push((
                method,
                certify(digits, |precision| enclose_error(format, method, precision))?,
            ));
        }
        row.cautions
            .extend(caution(format, method)?.map(|caution| (method, caution)));
    }
    Ok(row)
}
