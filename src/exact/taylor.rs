//! The Taylor series of 1/x and its power sums, term by term (equations 14 to 16).

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, Zero};

use super::{difference, few_enough, quotient, ratio, sum};
use crate::error::within;
use crate::{Error, Result, limits};

/// Σ (−1)ⁿ·(x − a)ⁿ / aⁿ⁺¹ over n < `terms` (equation 14).
///
/// The result has `terms` times the digits of x/a, and the time grows with the square of that: with
/// 500 terms, 1000 digits take a second or two, and 10,000 digits minutes.
///
/// # Errors
/// Unless x and a are positive, or with more than 500 terms.
///
/// ```
/// use wint::{exact, parse_number as n};
///
/// assert_eq!(exact::taylor_polynomial(&n("8.5")?, &n("12")?, 2)?, n("31/288")?);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn taylor_polynomial(x: &BigRational, a: &BigRational, terms: u32) -> Result<BigRational> {
    within("terms", terms, limits::TERMS)?;
    if !x.is_positive() || !a.is_positive() {
        return Err(Error::Invalid("x and a must be positive".into()));
    }
    let (p, q) = quotient(&difference(a, x), a).into_raw();
    // The sum of (p/q)ⁿ so far, over the denominator of its last term. Every term of the top but
    // the last has the factor q, so the fraction is in lowest terms as p/q is.
    let (mut top, mut power) = (BigInt::zero(), BigInt::one());
    for _ in 0..terms {
        top *= &q;
        top += &power;
        power *= &p;
    }
    let bottom = Pow::pow(q, terms.saturating_sub(1));
    Ok(quotient(&BigRational::new_raw(top, bottom), a))
}

/// The coefficients of x^j / a^(j+1) in that polynomial (equation 15), by multiplying out each
/// (1 − x/a)ⁿ and adding.
///
/// # Errors
/// With more than 500 terms.
///
/// ```
/// assert_eq!(wint::exact::taylor_coefficients(6)?, [6, -15, 20, -15, 6, -1].map(Into::into));
/// # Ok::<(), wint::Error>(())
/// ```
pub fn taylor_coefficients(terms: u32) -> Result<Vec<BigInt>> {
    let mut total = vec![BigInt::ZERO; within("terms", terms, limits::TERMS)? as usize];
    let mut power = vec![BigInt::from(1)];
    for _ in 0..terms {
        total
            .iter_mut()
            .zip(&power)
            .for_each(|(sum, term)| *sum += term);
        power.push(BigInt::ZERO);
        for j in (1..power.len()).rev() {
            power[j] = &power[j] - &power[j - 1];
        }
    }
    Ok(total)
}

/// Σ (i + ½)^p over 1 ≤ i ≤ n (equation 16).
///
/// # Errors
/// If n > 65,536 or p > 500.
///
/// ```
/// assert_eq!(wint::exact::power_sum(2, 2)?.to_string(), "17/2");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn power_sum(n: u32, p: u32) -> Result<BigRational> {
    few_enough(n)?;
    within("the power", p, limits::TERMS)?;
    Ok(sum((1..=n).map(|i| Pow::pow(ratio(2 * i + 1, 2), p))))
}
