//! The errors of the mantissas 2^k ≤ n < 2^(k+1), added up with a bound on the rounding.
//!
//! With x = 1/(2n + 1), equation 8 becomes a series of positive terms, which cancels nothing:
//!
//! ```text
//! CRE(n) = x/2 + x³/12 + x⁵/30 + … = Σ x^(2k−1) / (2k·(2k−1)).
//! ```
//!
//! Its first term is the triangle, and the rest is the excess. The book's chapter on the direct
//! route derives the bound.

use std::iter::Sum;

use super::kernel::{BLOCK, ROUNDINGS, reciprocals};
use crate::interval::{Interval, Precision};
use crate::{Method, threads};

/// From here on the excess is below 2^−52 of the triangle, and is left to the bound.
pub(super) const EXCESS_END: u64 = 1 << 24;

/// Terms of the series for a single interval. At n = 1 the rest is below 2^−62 of the first.
const TERMS: u32 = 17;

/// The intervals that a thread takes at a time.
const TASK: u64 = 1 << 22;

/// Sums are kept in whole units of 2^−120.
const UNIT_EXPONENT: u32 = 120;

/// A sum is within 2^−47 of the truth, in relative terms: 64 roundings of 2^−53 each.
const ERROR_EXPONENT: u32 = 47;

// The kernel's roundings, and three for all else.
const _: () = assert!(ROUNDINGS + 3 < 1 << (f64::MANTISSA_DIGITS - ERROR_EXPONENT));

/// Errors added in fixed point. Integers add exactly, so the order of the threads cannot matter.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Errors {
    triangles: u128,
    excess: u128,
}

impl Errors {
    /// Of segment `k`. `visited` hears of each batch of intervals, from any thread.
    pub fn of_segment(k: u32, visited: &(impl Fn(u64) + Sync)) -> Self {
        let length = 1u64 << k;
        let batch = length.min(TASK);
        let task = |index: u64| {
            let first = length + index * batch;
            let mantissas = first..first + batch;
            let sum: Self = if batch < BLOCK {
                mantissas.map(Self::of_interval).sum()
            } else {
                mantissas.step_by(BLOCK as usize).map(Self::of_block).sum()
            };
            visited(batch);
            sum
        };
        threads::map(0..length / batch, task).into_iter().sum()
    }

    /// Of \[n, n + 1\], for n ≥ 1.
    pub fn of_interval(n: u64) -> Self {
        let x = 1.0 / (2 * n + 1) as f64;
        let excess = (2..=TERMS).rev().fold(0.0, |sum, k| {
            (sum + 1.0 / f64::from(2 * k * (2 * k - 1))) * (x * x)
        });
        Self::new(x / 2.0, excess * x)
    }

    /// Of a block past the first, where x⁵/30 is below 2^−55 of the triangle.
    fn of_block(first: u64) -> Self {
        let excess = match first {
            ..EXCESS_END => reciprocals::<3>(first) / 12.0,
            _ => 0.0,
        };
        Self::new(reciprocals::<1>(first) / 2.0, excess)
    }

    fn new(triangles: f64, excess: f64) -> Self {
        let units = |sum: f64| (sum * (1u128 << UNIT_EXPONENT) as f64) as u128;
        Self {
            triangles: units(triangles),
            excess: units(excess),
        }
    }

    /// Encloses the true sum: of the CREs for IM, and otherwise of the triangles.
    pub fn enclose(self, method: Method, precision: Precision) -> Interval {
        let units = match method {
            Method::Integration => self.triangles + self.excess,
            _ => self.triangles,
        };
        let slack = Interval::new(1, precision).widened(-i64::from(ERROR_EXPONENT));
        Interval::new(units, precision).shifted(-i64::from(UNIT_EXPONENT)) * &slack
    }
}

impl Sum for Errors {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), |sum, part| Self {
            triangles: sum.triangles + part.triangles,
            excess: sum.excess + part.excess,
        })
    }
}
