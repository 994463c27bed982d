//! The exact sum S(N) = CRE(0) + … + CRE(N − 1) in closed form, which makes IM O(1).
//!
//! With K(n) = Σ k·ln k over k ≤ n, the terms of equation 8 collect into
//!
//! ```text
//! S(N) = 4·K(N) − K(2N) − N·ln N + N·(2N + 1)·ln 2.
//! ```
//!
//! Euler–Maclaurin on both K, whose constant is ln A for Glaisher's A, leaves
//!
//! ```text
//! S(N) = ¼·ln N + C − Σ (4 − 4^−k)·B(2k+2) / (2k·(2k+1)·(2k+2)·N^2k),   C = 3·ln A − (ln 2)/12.
//! ```
//!
//! The even derivatives of x·ln x keep one sign, so each K errs by less than its first omitted
//! term, and S by less than (4 + 4^−k)/(4 − 4^−k) < 2 times its own.

use rug::Integer;

use super::constants::{Key, add_constant, first_asymptotic_power, ln_2};
use super::series::Series;
use super::{Sums, bernoulli, logarithms};
use crate::interval::{Columns, Fixed, Precision};

pub(super) const CORRECTION: Series = Series {
    key: Key::CreSumSeries,
    coefficient: |k| {
        let (top, bottom) = bernoulli::over_index(k + 1);
        let weight = 1 - (Integer::from(4) << (2 * k));
        (top * weight, (bottom * (2 * k * (2 * k + 1))) << (2 * k))
    },
};

/// CRE(N − 1) = Σ (1 − 2^−k) / (k·(k + 1)·N^k), from the series of both logarithms in equation 8.
/// For N ≥ 2 the remainder is below 2/(1 − 2^−k) ≤ 4 times its first term.
pub(super) const LAST_CRE: Series = Series {
    key: Key::LastCreSeries,
    coefficient: |k| ((Integer::from(1) << k) - 1, Integer::from(k * (k + 1)) << k),
};

/// Up to this power that series is slow, and the logarithms are split into primes instead.
const LAST_FACTORED_POWER: u32 = 8;

pub(super) fn sums(m: u32, precision: Precision) -> Sums {
    let below_half = sum(m - 1, precision);
    Sums {
        upper: sum(m, precision) - &below_half,
        lower: below_half - &ln_2(precision),
        last: last(m, precision),
    }
}

/// CRE(N − 1) for N = 2^`power`.
fn last(power: u32, precision: Precision) -> Fixed {
    if power > LAST_FACTORED_POWER {
        return LAST_CRE.at(power, precision);
    }
    // Equation 8 is N·ln 2N + (N − 1)·ln(2N − 2) − (2N − 1)·ln(2N − 1).
    let n = 1 << power;
    let terms = [
        (n * (power as i32 + 2) - 1, 2),
        (n - 1, n as u32 - 1),
        (1 - 2 * n, 2 * n as u32 - 1),
    ];
    logarithms::of_numbers(&terms, precision)
}

/// S(2^`power`).
fn sum(power: u32, precision: Precision) -> Fixed {
    let anchor = first_asymptotic_power(precision);
    if power < anchor {
        return by_logarithms(power, precision);
    }
    // C is whatever makes the two forms agree where both are accurate.
    let c = || by_logarithms(anchor, precision) - &without_constant(anchor, precision).total();
    let mut sum = without_constant(power, precision);
    add_constant(&mut sum, 1, Key::CreSumConstant, c);
    sum.total()
}

fn without_constant(power: u32, precision: Precision) -> Columns {
    let mut sum = CORRECTION.columns_at(2 * power, precision);
    let quarter_ln_2 = || ln_2(precision).halved(2);
    add_constant(&mut sum, power as i32, Key::QuarterLn2, quarter_ln_2);
    sum
}

/// S(N) from K(N) and K(2N), for an N = 2^`power` too small for the asymptotic series.
fn by_logarithms(power: u32, precision: Precision) -> Fixed {
    let n = 1 << power;
    let multiple = |p| {
        let twos = if p == 2 { n * (2 * n + 1 - power) } else { 0 };
        4 * hyperfactorial_exponent(n, p) - hyperfactorial_exponent(2 * n, p) + twos as i32
    };
    logarithms::of_primes(2 * n, multiple, precision)
}

/// The multiple of ln p in K(n): each power q of p contributes q + 2q + 3q + … up to n.
fn hyperfactorial_exponent(n: u32, p: u32) -> i32 {
    std::iter::successors(Some(p), |q| q.checked_mul(p))
        .take_while(|&q| q <= n)
        .map(|q| (q * (n / q) * (n / q + 1) / 2) as i32)
        .sum()
}
