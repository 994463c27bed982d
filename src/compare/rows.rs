//! Every format of one width on the same inputs, side by side.

use num_bigint::BigInt;
use num_rational::BigRational;
use rug::Rational;

use super::Inputs;
use super::candidate::Candidate;
use super::rounding::Rounding;
use crate::error::within;
use crate::interval::{Decimal, convert};
use crate::{Result, formula, limits, parse_number};

/// One format's results in [`compare`]. Every decimal is correctly rounded, with ties to even.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row {
    /// A stable name, such as `integer`, `WINT {14,2}`, `float {14,2}` or `posit16 es=2`.
    pub name: String,
    /// The bits in the mantissa field. Posits and the stretched integer have none.
    pub m: Option<u32>,
    /// The bits in the exponent field, where there is an `m`.
    pub e: Option<u32>,
    /// The mean relative error on the inputs.
    pub mean_error: Decimal,
    /// The largest relative error on the inputs. It is 1 if any of them rounds to 0.
    pub worst_error: Decimal,
    /// The smallest positive value.
    pub smallest: Decimal,
    /// The largest finite value.
    pub largest: Decimal,
    /// The number of distinct finite values, negative ones included.
    pub distinct_values: BigInt,
    /// Whether it spends a bit on the sign, which these inputs do not use.
    pub signed: bool,
    /// Whether some inputs exceed the largest value.
    pub saturates: bool,
    /// Whether no row has a lower mean error, to 30 digits.
    pub best: bool,
    /// Whether this is a WINT split with e ≥ 1, and no other has a lower mean error, to 30 digits.
    pub best_wint: bool,
}

/// Compares the formats of `bits` bits on the same inputs, to `digits` significant digits.
///
/// The rows are, in order:
///
/// - `integer`, and `stretched integer`, which is scaled to end where the inputs do;
/// - `WINT {m,e}` for every split with e ≥ 1;
/// - `float {m,e}`, an unsigned float with a hidden bit, whose subnormals are spaced by 1 and whose
///   codes are all numbers, from e = 2 to the first split that reaches all inputs;
/// - at 8, 16 and 32 bits, the standard floats and posits.
///
/// # Errors
/// Unless 2 ≤ bits ≤ 128 and 1 ≤ digits ≤ 30. [`Undecided`](crate::Error::Undecided) if a mean is
/// within thousands of bits of a rounding tie, and cannot be shown to be one.
///
/// ```
/// use wint::compare::{Distribution, Inputs, compare};
/// use wint::parse_number as n;
///
/// // On its own range, a format has the paper's MRE.
/// let rows = compare(6, &Inputs::new(Distribution::Uniform, &n("0")?, &n("120")?)?, 6)?;
/// let row = rows.iter().find(|row| row.name == "WINT {4,2}").unwrap();
/// assert_eq!(row.mean_error.to_string(), "3.06481e-2");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn compare(bits: u32, inputs: &Inputs, digits: u32) -> Result<Vec<Row>> {
    within("bits", bits, limits::COMPARED_BITS)?;
    within("digits", digits, limits::COMPARED_DIGITS)?;
    let candidates = Candidate::all(bits, &inputs.to)?;
    let measure = |&candidate| measure(candidate, inputs, digits);
    let (mut rows, means): (Vec<Row>, Vec<BigRational>) =
        candidates.iter().map(measure).collect::<Result<_>>()?;

    let is_wint =
        |&index: &usize| matches!(candidates[index], Candidate::Wint(format) if format.e() > 0);
    let least = means.iter().min();
    let least_wint = (0..rows.len()).filter(is_wint).map(|i| &means[i]).min();
    for (index, row) in rows.iter_mut().enumerate() {
        row.best = Some(&means[index]) == least;
        row.best_wint = is_wint(&index) && Some(&means[index]) == least_wint;
    }
    Ok(rows)
}

/// A row that is not yet ranked, and the mean error to rank it by.
fn measure(candidate: Candidate, inputs: &Inputs, digits: u32) -> Result<(Row, BigRational)> {
    let decimal = |value: &Rational| Decimal::from_ratio(&convert::from_rational(value), digits);
    let grid = candidate.grid(&inputs.to);
    let (largest, distinct_values) = match candidate {
        Candidate::Wint(format) => (
            formula::maximum(format, digits)?,
            formula::distinct_values(format),
        ),
        _ => {
            let nonzero = grid.positive_values() << u32::from(candidate.is_signed());
            let count = convert::from_integer(&(nonzero + 1u8));
            (decimal(&grid.largest())?, count)
        }
    };
    let rounding = Rounding::new(&grid, inputs);
    let [mean_error, ranked] = rounding.mean_error([digits, *limits::COMPARED_DIGITS.end()])?;
    let (m, e) = candidate.fields().unzip();
    let row = Row {
        name: candidate.name(),
        m,
        e,
        mean_error,
        worst_error: decimal(&rounding.worst_error())?,
        smallest: decimal(grid.smallest_positive())?,
        largest,
        distinct_values,
        signed: candidate.is_signed(),
        saturates: grid.largest() < inputs.to,
        best: false,
        best_wint: false,
    };
    Ok((row, parse_number(&ranked.to_string())?))
}
