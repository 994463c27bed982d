//! The triangle (equation 11), and the sum of triangles in closed form, which makes TA O(1).
//!
//! The sum T(N) of 1/(4n + 2) over 0 ≤ n < N is ¼·(2·H(2N) − H(N)). Equation 19 on both gives
//!
//! ```text
//! 4·T(N) = ln N + γ + 2·ln 2 + Σ (1 − 2^(1−2k))·B(2k) / (2k·N^2k).
//! ```
//!
//! The two remainders have one sign and are subtracted, so the error is below the larger: at most
//! 1/(1 − 2^(1−2k)) ≤ 2 times the first omitted term.

use num_rational::BigRational;
use rug::{Integer, Rational};

use super::constants::{Key, first_asymptotic_power, gamma, ln_2};
use super::series::Series;
use super::{Sums, bernoulli};
use crate::error::within;
use crate::interval::{Fixed, Precision, convert};
use crate::{Result, limits};

pub(super) const CORRECTION: Series = Series {
    key: Key::TriangleSumSeries,
    coefficient: |k| {
        let (top, bottom) = bernoulli::over_index(k);
        let weight = (Integer::from(1) << (2 * k)) - 2;
        (top * weight, bottom << (2 * k))
    },
};

/// The triangle over the interval that starts at M·2^E (equation 11): 2^(E−2) / (M + ½).
///
/// # Errors
/// If E is past [`limits::BUILT_EXPONENT`].
///
/// ```
/// assert_eq!(wint::formula::triangle(8, 1)?.to_string(), "1/17");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn triangle(mantissa: u64, exponent: u32) -> Result<BigRational> {
    within("the exponent", exponent, 0..=limits::BUILT_EXPONENT)?;
    let factor = Rational::from((Integer::from(1) << exponent, 4));
    let middle = Rational::from((1, 2)) + mantissa;
    Ok(convert::from_rational(&(factor / middle)))
}

pub(super) fn sums(m: u32, precision: Precision) -> Sums {
    let below_half = sum(m - 1, precision);
    Sums {
        upper: sum(m, precision) - &below_half,
        lower: below_half - &Fixed::whole(1, precision).halved(1),
        last: last(m, precision),
    }
}

/// The triangle of the last mantissa, 1/(4·2^m − 2).
pub(super) fn last(m: u32, precision: Precision) -> Fixed {
    Fixed::whole(1, precision) / &((Integer::from(4) << m) - 2)
}

/// T(2^`power`).
fn sum(power: u32, precision: Precision) -> Fixed {
    if power < first_asymptotic_power(precision) {
        let sum = super::odd_harmonic::reciprocal_sum((0..1 << power).map(|n| 4 * n + 2));
        return Fixed::quotient(sum, precision);
    }
    let logarithms = ln_2(precision) * i64::from(power + 2);
    (CORRECTION.at(2 * power, precision) + &logarithms + &gamma(precision)).halved(2)
}
