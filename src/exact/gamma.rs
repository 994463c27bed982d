//! Integer bounds on the Euler–Mascheroni constant, which owe nothing to equation 19.
//!
//! The series of the exponential integral E₁ gives, for any n ≥ 1,
//!
//! ```text
//! γ = Σ (−1)^(k−1)·n^k / (k·k!) − ln n − E₁(n),   over k ≥ 1,   with 0 < E₁(n) < e^−n.
//! ```

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::logarithm::Logarithms;

/// Lower and upper bounds on γ, in the units of `logarithms`.
pub(super) fn bounds(logarithms: &mut Logarithms) -> (BigInt, BigInt) {
    let places = logarithms.places();
    // As 0.7 > ln 2, this takes E₁(n) below one unit.
    let n = places * 7 / 10 + 1;
    let (series_lower, series_upper) = series(n, places);
    let (ln_lower, ln_upper) = logarithms.of_whole(n);
    (series_lower - ln_upper - 1, series_upper - ln_lower)
}

/// Bounds on the sum, in whole units of 2^−`places`.
///
/// It works with `guard` more places. Each n^k/k! is rounded down, and a rounding that was made i
/// steps before has grown by at most n^i/i!. So each is off by less than e^n of the finer units,
/// and each term by less than 2^guard, which is one of the coarser. Once n^k/k! rounds to zero the
/// terms alternate and shrink, so the rest is below one unit too.
fn series(n: u64, places: u64) -> (BigInt, BigInt) {
    let guard = n * 3 / 2 + 2;
    let mut power = BigInt::one() << (places + guard);
    let (mut sum, mut terms) = (BigInt::ZERO, 0u64);
    while !power.is_zero() {
        terms += 1;
        power = power * n / terms;
        if terms % 2 == 1 {
            sum += &power / terms;
        } else {
            sum -= &power / terms;
        }
    }
    // One unit for each term, one for the rest, and one for this shift.
    let (sum, slack) = (sum >> guard, terms + 2);
    (&sum - slack, sum + slack)
}

#[cfg(test)]
mod tests {
    use rug::float::Constant;

    use super::*;
    use crate::interval::{Interval, Precision};

    #[test]
    fn the_bounds_are_close_around_mpfrs_value() {
        let (least, most) = Interval::new(Constant::Euler, Precision::at_least(2048))
            .bounds()
            .unwrap();
        for places in (0..100).chain([1000]) {
            let (lower, upper) = bounds(&mut Logarithms::new(places));
            assert!(
                &lower * least.denom() <= least.numer() << places,
                "{places}"
            );
            assert!(&upper * most.denom() >= most.numer() << places, "{places}");
            // About three terms for each place count on each side, and ln n has a few more.
            assert!(upper - lower < (16 * (places + 2)).into(), "{places}");
        }
    }
}
