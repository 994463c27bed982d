//! Every format of one width on the same inputs, side by side.

use num_bigint::BigInt;
use num_rational::BigRational;
use rug::Rational;

use super::Inputs;
use super::candidate::Candidate;
use super::scale::Placement;
use crate::error::within;
use crate::interval::{Decimal, convert};
use crate::{Result, formula, limits};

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
    /// In [`compare_scaled`], the factor on each of the format's values.
    pub scale: Option<Decimal>,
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
/// - the [standard floats](super::FloatFormat::STANDARD) and posits of that width.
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
    rows(bits, inputs, digits, false)
}

/// [`compare`], with each format at its best scale, and with `float {m,e}` for every e ≥ 2.
///
/// The scales that compete put the format's largest value at the largest input times 2^k, for any
/// whole k, negative or not. Of those whose means agree to 30 digits, the smallest is taken.
///
/// # Errors
/// As for [`compare`].
///
/// ```
/// use wint::compare::{Distribution, Inputs, compare_scaled};
/// use wint::parse_number as n;
///
/// // FP4 ends at 6, so inputs up to 120 take the scale 20.
/// let rows = compare_scaled(4, &Inputs::new(Distribution::Uniform, &n("0")?, &n("120")?)?, 2)?;
/// let row = rows.iter().find(|row| row.name == "FP4 E2M1").unwrap();
/// assert_eq!(row.scale.as_ref().unwrap().to_plain(), "20");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn compare_scaled(bits: u32, inputs: &Inputs, digits: u32) -> Result<Vec<Row>> {
    rows(bits, inputs, digits, true)
}

fn rows(bits: u32, inputs: &Inputs, digits: u32, scaled: bool) -> Result<Vec<Row>> {
    within("bits", bits, limits::COMPARED_BITS)?;
    within("digits", digits, limits::COMPARED_DIGITS)?;
    let candidates = Candidate::all(bits, &inputs.to, scaled)?;
    let measure = |&candidate| measure(candidate, inputs, digits, scaled);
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
fn measure(
    candidate: Candidate,
    inputs: &Inputs,
    digits: u32,
    scaled: bool,
) -> Result<(Row, BigRational)> {
    let decimal = |value: &Rational| Decimal::from_ratio(&convert::from_rational(value), digits);
    let placed = if scaled {
        Placement::best(candidate, inputs)?
    } else {
        Placement::unscaled(candidate, inputs)
    };
    let (grid, rounding) = (&placed.grid, placed.rounding());
    let largest = match candidate {
        Candidate::Wint(format) if !scaled => formula::maximum(format, digits)?,
        _ => decimal(&(grid.largest() * &placed.unit))?,
    };
    let (m, e) = candidate.fields().unzip();
    let row = Row {
        name: candidate.name(),
        m,
        e,
        scale: (scaled.then(|| placed.scaled(&1.into(), digits))).transpose()?,
        mean_error: rounding.mean_error(digits)?,
        worst_error: decimal(&rounding.worst_error())?,
        smallest: placed.scaled(grid.smallest_positive(), digits)?,
        largest,
        distinct_values: candidate.distinct_values(),
        signed: candidate.is_signed(),
        saturates: grid.largest() < placed.inputs.to,
        best: false,
        best_wint: false,
    };
    Ok((row, rounding.rank()?))
}
