//! Prime factors, and integer bounds on the logarithms of primes.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use crate::{Error, Result};

/// Trial division up to the square root of this takes a few milliseconds.
const FACTORED_BITS: u32 = 40;

/// The primes of a positive integer, with their powers.
pub(super) fn factors(n: &BigInt) -> Result<Vec<(u64, u64)>> {
    let twos = n.trailing_zeros().unwrap_or(0);
    let odd = (n >> twos)
        .to_u64()
        .filter(|odd| odd >> FACTORED_BITS == 0)
        .ok_or_else(|| {
            Error::TooLarge(format!(
                "an exact logarithm needs numbers whose odd part is below 2^{FACTORED_BITS}"
            ))
        })?;
    let mut found = small_factors(odd);
    found.extend((twos > 0).then_some((2, twos)));
    Ok(found)
}

fn small_factors(mut n: u64) -> Vec<(u64, u64)> {
    let mut found = Vec::new();
    let mut divisor = 2;
    while divisor * divisor <= n {
        let mut power = 0;
        while n.is_multiple_of(divisor) {
            n /= divisor;
            power += 1;
        }
        found.extend((power > 0).then_some((divisor, power)));
        divisor += 1;
    }
    found.extend((n > 1).then_some((n, 1)));
    found
}

/// Lower and upper bounds on ln p, in whole units of 2^−places.
pub(super) struct Logarithms {
    places: u64,
    known: BTreeMap<u64, (BigInt, BigInt)>,
}

impl Logarithms {
    pub fn new(places: u64) -> Self {
        Self {
            places,
            known: BTreeMap::new(),
        }
    }

    pub fn places(&self) -> u64 {
        self.places
    }

    /// How many primes are known.
    pub fn primes(&self) -> usize {
        self.known.len()
    }

    /// The sum over the prime factors of n ≥ 1.
    pub fn of_whole(&mut self, n: u64) -> (BigInt, BigInt) {
        let (mut lower, mut upper) = (BigInt::ZERO, BigInt::ZERO);
        for (factor, power) in small_factors(n) {
            let (least, most) = self.of_prime(factor);
            lower += least * power;
            upper += most * power;
        }
        (lower, upper)
    }

    /// By ln p = ln(p − 1) + 2·artanh(1/(2p − 1)), where p − 1 has only smaller primes.
    pub fn of_prime(&mut self, p: u64) -> (BigInt, BigInt) {
        if let Some(bounds) = self.known.get(&p) {
            return bounds.clone();
        }
        let ((least, most), step) = (self.of_whole(p - 1), self.twice_artanh(2 * p - 1));
        let (lower, upper) = (least + step.0, most + step.1);
        self.known.insert(p, (lower.clone(), upper.clone()));
        (lower, upper)
    }

    /// Σ 2/(k·q^k) over odd k, for q ≥ 3. Each term is rounded down by less than a unit, and the
    /// terms left when one is below a unit add up to less than two.
    fn twice_artanh(&self, q: u64) -> (BigInt, BigInt) {
        let mut power = (BigInt::from(2) << self.places) / q;
        let (mut sum, mut terms) = (BigInt::ZERO, 0u64);
        while !power.is_zero() {
            sum += &power / (2 * terms + 1);
            power = power / q / q;
            terms += 1;
        }
        (sum.clone(), sum + terms + 2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With few places the roundings are a large part of the sum, so a lost one shows.
    #[test]
    fn coarse_bounds_on_the_series_contain_fine_ones() {
        for q in [3, 5, 9, 101] {
            let (least, most) = Logarithms::new(200).twice_artanh(q);
            for places in 0..100 {
                let (lower, upper) = Logarithms::new(places).twice_artanh(q);
                assert!(lower << (200 - places) <= least, "q = {q}, {places} places");
                assert!(most <= upper << (200 - places), "q = {q}, {places} places");
            }
        }
    }
}
