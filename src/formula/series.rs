//! Series in a negative power of two, where every power is a shift.

use super::constants::{Key, with_list};
use crate::interval::{Columns, Fixed, Fraction, Precision};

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
        self.columns_at(shift, precision).total()
    }

    /// As [`at`](Self::at), left open for more terms.
    pub fn columns_at(&self, shift: u32, precision: Precision) -> Columns {
        with_list(self.key, precision, |coefficients| {
            let mut sum = Columns::new(precision);
            for k in 1..=precision.bits() + 2 {
                if coefficients.len() < k as usize {
                    coefficients.push(Fixed::quotient((self.coefficient)(k), precision));
                }
                let coefficient = &coefficients[k as usize - 1];
                if coefficient.vanishes_after(k * shift) {
                    return sum.widened(4);
                }
                sum.add_halved(coefficient, k * shift);
            }
            unreachable!("each series gains a bit a term")
        })
    }
}
