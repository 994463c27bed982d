//! Series in a negative power of two, where every power is a shift.

use super::constants::{Key, with_list};
use crate::interval::{Fixed, Fraction, Precision};

/// A series Σ c(k)·u^k over k ≥ 1, whose remainder is at most four times its first omitted term.
pub(super) struct Series {
    pub key: Key,
    pub coefficient: fn(u32) -> Fraction,
}

impl Series {
    /// The sum at u = 2^−`shift`, with its remainder. An asymptotic series needs a u for which
    /// its terms fall below 2^−precision: see [`first_asymptotic_power`].
    ///
    /// [`first_asymptotic_power`]: super::constants::first_asymptotic_power
    pub fn at(&self, shift: u32, precision: Precision) -> Fixed {
        with_list(self.key, precision, |coefficients| {
            let first_omitted = (1..=precision.bits() + 2).find(|&k| {
                if coefficients.len() < k as usize {
                    coefficients.push(Fixed::quotient((self.coefficient)(k), precision));
                }
                coefficients[k as usize - 1].vanishes_after(k * shift)
            });
            let kept = first_omitted.expect("each series gains a bit a term") as usize - 1;
            horner(&coefficients[..kept], shift, precision)
                .halved(shift)
                .widened(4)
        })
    }
}

/// The polynomial c₀ + c₁u + c₂u² + … at u = 2^−`shift`. The terms at its end that are below one
/// unit each are bounded, not evaluated.
pub(super) fn polynomial(coefficients: &[Fixed], shift: u32, precision: Precision) -> Fixed {
    let terms = coefficients.iter().enumerate().rev();
    let negligible = terms
        .take_while(|(k, coefficient)| coefficient.vanishes_after(*k as u32 * shift))
        .count();
    horner(
        &coefficients[..coefficients.len() - negligible],
        shift,
        precision,
    )
    .widened(negligible as u64)
}

fn horner(coefficients: &[Fixed], shift: u32, precision: Precision) -> Fixed {
    let mut sum = Fixed::whole(0, precision);
    for coefficient in coefficients.iter().rev() {
        sum.halve(shift);
        sum += coefficient;
    }
    sum
}
