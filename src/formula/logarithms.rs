//! Logarithms of small whole numbers, as multiples of the logarithms of primes, which are kept.

use std::sync::LazyLock;

use super::constants::{Key, add_constant, first_asymptotic_power, with_list};
use crate::interval::{Columns, Fixed, Interval, Precision};
use crate::limits;

/// The primes up to 2N, for the largest N that is too small for an asymptotic series at some
/// precision.
static PRIMES: LazyLock<Vec<u32>> = LazyLock::new(|| {
    let finest = Precision::at_least(*limits::PRECISION_BITS.end());
    (2..=2u32 << first_asymptotic_power(finest))
        .filter(|&p| (2..=p.isqrt()).all(|divisor| p % divisor != 0))
        .collect()
});

/// Σ multiple(p)·ln p over the primes p ≤ `end`, for an end within [`PRIMES`].
pub(super) fn of_primes(end: u32, multiple: impl Fn(u32) -> i32, precision: Precision) -> Fixed {
    with_list(Key::Logarithms, precision, |logarithms| {
        let mut sum = Columns::new(precision);
        for (index, &p) in PRIMES.iter().take_while(|&&p| p <= end).enumerate() {
            if logarithms.len() == index {
                logarithms.push(of_prime(p, precision));
            }
            sum.add_multiple(multiple(p), &logarithms[index]);
        }
        sum.total()
    })
}

/// Σ multiple·ln n over pairs of a multiple and a small n ≥ 1. It needs only their own primes.
pub(super) fn of_numbers(terms: &[(i32, u32)], precision: Precision) -> Fixed {
    let mut sum = Columns::new(precision);
    for &(multiple, mut n) in terms {
        while n > 1 {
            let mut divisors = (2..).take_while(|divisor| divisor * divisor <= n);
            let p = divisors.find(|divisor| n % divisor == 0).unwrap_or(n);
            add_constant(&mut sum, multiple, Key::Logarithm { prime: p }, || {
                of_prime(p, precision)
            });
            n /= p;
        }
    }
    sum.total()
}

fn of_prime(prime: u32, precision: Precision) -> Fixed {
    Fixed::constant(precision, |finer| Interval::new(prime, finer).ln())
}
