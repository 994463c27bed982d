//! The Taylor series of 1/x and its power sums (equations 14 to 16).

use num_bigint::BigInt;
use num_rational::BigRational;
use rug::ops::Pow;
use rug::{Complete, Integer, Rational};

use super::bernoulli;
use crate::error::within;
use crate::interval::convert;
use crate::{Error, Result, limits};

/// The first `terms` terms of equation 14 about `a`, as (1 − (1 − x/a)^terms) / x.
///
/// The result has `terms` times the digits of x/a, and the time is about in proportion. For x/a =
/// 10^−200000 and 500 terms that is 100 million digits above and below the line, which take tens
/// of seconds and some hundreds of MB.
///
/// # Errors
/// Unless x and a are positive, or with more than 500 terms.
///
/// ```
/// use wint::{formula, parse_number as n};
///
/// assert_eq!(formula::taylor_polynomial(&n("8.5")?, &n("12")?, 2)?, n("31/288")?);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn taylor_polynomial(x: &BigRational, a: &BigRational, terms: u32) -> Result<BigRational> {
    within("terms", terms, limits::TERMS)?;
    let (x, a) = (convert::to_rational(x), convert::to_rational(a));
    if !x.is_positive() || !a.is_positive() {
        return Err(Error::Invalid("x and a must be positive".into()));
    }
    let ratio: Rational = 1 - x.clone() / a;
    let sum = (1 - ratio.pow(terms)) / x;
    Ok(convert::from_rational(&sum))
}

/// The coefficients of x^j / a^(j+1) in that polynomial (equation 15): (−1)^j·C(terms, j + 1).
///
/// # Errors
/// With more than 500 terms.
///
/// ```
/// assert_eq!(wint::formula::taylor_coefficients(6)?, [6, -15, 20, -15, 6, -1].map(Into::into));
/// # Ok::<(), wint::Error>(())
/// ```
pub fn taylor_coefficients(terms: u32) -> Result<Vec<BigInt>> {
    within("terms", terms, limits::TERMS)?;
    let coefficient = |j: u32| {
        let size = Integer::binomial_u(terms, j + 1).complete();
        convert::from_integer(&if j.is_multiple_of(2) { size } else { -size })
    };
    Ok((0..terms).map(coefficient).collect())
}

/// The power sum Σ (i + ½)^p over 1 ≤ i ≤ n (equation 16), by the Bernoulli polynomial:
/// (Bₚ₊₁(n + 3/2) − Bₚ₊₁(3/2)) / (p + 1).
///
/// # Errors
/// If p > 500.
///
/// ```
/// assert_eq!(wint::formula::power_sum(2, 2)?.to_string(), "17/2"); // 1.5² + 2.5²
/// # Ok::<(), wint::Error>(())
/// ```
pub fn power_sum(n: u64, p: u32) -> Result<BigRational> {
    within("the power", p, limits::TERMS)?;
    // B(y + ½) has the coefficients C(p + 1, i)·Bᵢ(½), which vanish at odd i.
    let term = |k: u32| {
        let difference = (Integer::from(n) + 1u32).pow(p + 1 - 2 * k) - 1u32;
        bernoulli_at_half(k) * Integer::binomial_u(p + 1, 2 * k).complete() * difference
    };
    let sum: Rational = (0..=p / 2).map(term).sum();
    Ok(convert::from_rational(&(sum / (p + 1))))
}

/// B₂ₖ(½) = (2^(1−2k) − 1)·B₂ₖ.
pub(super) fn bernoulli_at_half(k: u32) -> Rational {
    ((Rational::from(2) >> (2 * k)) - 1) * bernoulli::even(k)
}
