//! Bernoulli numbers from their recurrence, and equation 19 with exact logarithms.

use std::cell::RefCell;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, Zero};

use super::{Real, ratio, sum, whole};
use crate::error::within;
use crate::{Result, limits};

/// The Bernoulli number Bₙ, from B₀ = 1 and Σ C(n + 1, k)·Bₖ = 0 over k ≤ n.
///
/// # Errors
/// If n > 1002.
///
/// ```
/// assert_eq!(wint::exact::bernoulli(12)?.to_string(), "-691/2730");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn bernoulli(n: u32) -> Result<BigRational> {
    within("n", n, 0..=2 * limits::TERMS.end() + 2).map(by_recurrence)
}

/// Equation 19 cut to `terms` Bernoulli terms: ln n + γ + 1/(2n) − Σ B₂ₖ/(2k·n^2k).
///
/// # Errors
/// If n = 0, or with more than 500 terms.
///
/// ```
/// assert_eq!(wint::exact::euler_maclaurin(4, 1)?.to_string(), "23/192 + (2)·ln 2 + (1)·γ");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn euler_maclaurin(n: u32, terms: u32) -> Result<Real> {
    within("n", n, 1..=u32::MAX)?;
    within("terms", terms, limits::TERMS)?;
    let rest = Real::from(corrections(n, terms));
    Ok(Real::ln(&whole(n))? + Real::gamma() + rest)
}

/// 1/(2n) − Σ B₂ₖ/(2k·n^2k).
fn corrections(n: u32, terms: u32) -> BigRational {
    // The longest denominator comes first, so that the others have little to add to it.
    let bernoulli_terms = (1..=terms).rev().map(|k| term(n, k));
    sum(bernoulli_terms.chain([ratio(1, 2 * u64::from(n))]))
}

/// −B₂ₖ/(2k·n^2k), not in lowest terms.
fn term(n: u32, k: u32) -> BigRational {
    let (top, bottom) = by_recurrence(2 * k).into();
    BigRational::new_raw(-top, bottom * (2 * k) * Pow::pow(BigInt::from(n), 2 * k))
}

fn by_recurrence(n: u32) -> BigRational {
    thread_local! {
        static KNOWN: RefCell<Vec<BigRational>> = RefCell::new(vec![BigRational::one()]);
    }
    KNOWN.with_borrow_mut(|known| {
        for next in known.len()..=n as usize {
            let mut binomial = BigInt::one();
            let mut terms = Vec::new();
            for (k, number) in known.iter().enumerate() {
                if !number.is_zero() {
                    terms.push(BigRational::new_raw(
                        &binomial * number.numer(),
                        number.denom().clone(),
                    ));
                }
                binomial = binomial * (next + 1 - k) / (k + 1);
            }
            let (top, bottom) = sum(terms).into();
            known.push(ratio(-top, bottom * (next + 1)));
        }
        known[n as usize].clone()
    })
}
