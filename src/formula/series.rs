//! Series in a negative power of two, where every power is a shift.

use super::constants::{Key, with_list};
use crate::interval::{Interval, Precision};

/// A series Σ c(k)·u^k over k ≥ 1, whose remainder is at most four times its first omitted term.
pub(super) struct Series {
    pub key: Key,
    pub coefficient: fn(u32, Precision) -> Interval,
}

impl Series {
    /// The sum at u = 2^−`shift`, with its remainder, to an absolute error near 2^−precision.
    pub fn at(&self, shift: u32, precision: Precision) -> Interval {
        with_list(self.key, precision, |coefficients| {
            let mut kept = 0;
            let first_omitted = loop {
                let k = kept as u32 + 1;
                if coefficients.len() == kept {
                    coefficients.push((self.coefficient)(k, precision));
                }
                let size = coefficients[kept].size_exponent() - i64::from(k * shift);
                // A convergent series gains a bit a term at least; this ends a divergent one too.
                if size < -i64::from(precision.bits()) || k > precision.bits() {
                    break size;
                }
                kept += 1;
            };
            horner(&coefficients[..kept], shift, precision)
                .shifted(-i64::from(shift))
                .widened(first_omitted + 2)
        })
    }
}

/// The polynomial c₀ + c₁u + c₂u² + … at u = 2^−`shift`.
pub(super) fn horner(coefficients: &[Interval], shift: u32, precision: Precision) -> Interval {
    let mut sum = Interval::new(0, precision);
    for coefficient in coefficients.iter().rev() {
        sum.shift(-i64::from(shift));
        sum += coefficient;
    }
    sum
}

/// The least j at which an Euler–Maclaurin series in 1/N, N = 2^j, reaches this precision.
///
/// Its smallest term is near e^(−2πN), which is 9N bits. Asking for 6N leaves a margin.
pub(super) fn first_asymptotic_power(precision: Precision) -> u32 {
    precision.bits().div_ceil(6).next_power_of_two().ilog2()
}
