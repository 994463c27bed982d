//! The error within one interval (equations 6 to 8).

use num_rational::BigRational;
use rug::Rational;

use crate::interval::{Interval, Precision, convert};
use crate::{Error, Result};

/// RE(v) between the neighbouring values `lower` and `upper` (equation 7): (v − lower)/v below
/// their midpoint, and (upper − v)/v from it on.
///
/// # Errors
/// Unless 0 ≤ lower < upper, lower ≤ v ≤ upper and v > 0.
///
/// ```
/// use wint::{formula, parse_number as n};
///
/// assert_eq!(formula::relative_error(&n("16")?, &n("18")?, &n("17")?)?, n("1/17")?);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn relative_error(
    lower: &BigRational,
    upper: &BigRational,
    v: &BigRational,
) -> Result<BigRational> {
    let (lower, half, upper) = points(lower, upper)?;
    let v = convert::to_rational(v);
    if v < lower || v > upper || v.is_zero() {
        return Err(Error::Invalid(
            "v must be positive, and lie in the interval".into(),
        ));
    }
    let distance = if v < half { &v - lower } else { upper - &v };
    Ok(convert::from_rational(&(distance / v)))
}

/// The CRE of \[a, b\] (equation 8): b·ln(b/h) − a·ln(h/a), where h is the midpoint.
///
/// At a = 0 the second term is taken at its limit, 0. The difference cancels about
/// 2·log2(a/(b − a)) bits, which shows in the width of the result.
///
/// # Errors
/// Unless 0 ≤ a < b.
///
/// ```
/// use wint::{Precision, formula, parse_number as n};
///
/// let cre = formula::cumulative_relative_error(&n("16")?, &n("18")?, Precision::from_bits(64)?)?;
/// assert_eq!(cre.to_decimal(4).unwrap().to_plain(), "0.05886");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn cumulative_relative_error(
    a: &BigRational,
    b: &BigRational,
    precision: Precision,
) -> Result<Interval> {
    let (a, h, b) = points(a, b)?;
    let enclose = |x: &Rational| Interval::new(x, precision);
    let ln = |x: Rational| enclose(&x).ln();

    let first = enclose(&b) * &ln(b / &h);
    if a.is_zero() {
        return Ok(first);
    }
    let second = enclose(&a) * &ln(h / &a);
    Ok(first - &second)
}

fn points(lower: &BigRational, upper: &BigRational) -> Result<(Rational, Rational, Rational)> {
    let (lower, upper) = (convert::to_rational(lower), convert::to_rational(upper));
    if lower.is_negative() || lower >= upper {
        return Err(Error::Invalid("an interval needs 0 ≤ lower < upper".into()));
    }
    let half = (lower.clone() + &upper) / 2;
    Ok((lower, half, upper))
}
