//! Equations 17, 18 and 20 to 23: sums of odd reciprocals through harmonic numbers.

use crate::common::*;
use proptest::prelude::*;
use wint::{exact, formula};

/// The differences of logarithms lose a few bits, most at n = 1.
const KEPT_BITS: u32 = BITS - 8;

fn assert_identities(n: u32) {
    let (longer, shorter) = (
        exact::harmonic(2 * n + 1).unwrap(),
        exact::harmonic(n).unwrap(),
    );
    let (odd, halves) = (
        exact::odd_reciprocals(n).unwrap(),
        exact::half_integer_sum(n).unwrap(),
    );
    let (one, two) = (whole(1), whole(2));
    assert_eq!(halves, &two * &odd, "equation 20 at n = {n}");
    assert_eq!(
        longer,
        &one + &odd + &shorter / &two,
        "equation 21 at n = {n}"
    );
    assert_eq!(
        odd,
        &longer - &shorter / &two - one,
        "equation 22 at n = {n}"
    );
    assert_eq!(
        halves,
        &two * longer - shorter - two,
        "equation 23 at n = {n}"
    );
}

fn assert_routes_agree(n: u32) {
    let pairs = [
        (formula::harmonic(n.into(), precision()), exact::harmonic(n)),
        (
            formula::odd_reciprocals(n.into(), precision()),
            exact::odd_reciprocals(n),
        ),
        (
            formula::half_integer_sum(n.into(), precision()),
            exact::half_integer_sum(n),
        ),
    ];
    for (closed, sum) in pairs {
        assert_encloses(&closed, &sum.unwrap().into(), KEPT_BITS, n);
    }
}

/// Every N up to 128, and every N that a format with m ≤ 10 needs.
fn small() -> impl Iterator<Item = u32> {
    (0..=128).chain((8..=10).flat_map(|m| [(1 << m) - 2, (1 << m) - 1]))
}

#[test]
fn the_identities_hold_exactly() {
    small().for_each(assert_identities);
}

#[test]
fn the_closed_forms_enclose_the_sums() {
    small().skip(1).for_each(assert_routes_agree);
    assert!(formula::half_integer_sum(0, precision()).contains(&whole(0)));
}

#[test]
fn the_harmonic_series_diverges() {
    for k in 0..64 {
        let (_, upper) = formula::harmonic(1 << k, precision()).bounds().unwrap();
        assert!(upper >= ratio(2 + k, 2), "H(2^{k})");
    }
}

#[test]
fn the_largest_arguments_neither_overflow_nor_hang() {
    assert!(formula::half_integer_sum(u64::MAX, precision()).is_accurate_to(KEPT_BITS));
    assert!(exact::harmonic(65_537).is_err());
    assert!(exact::odd_reciprocals(u32::MAX).is_err());
    assert!(exact::half_integer_sum(u32::MAX).is_err());
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn they_hold_for_longer_sums(n in 129u32..4000) {
        assert_identities(n);
        assert_routes_agree(n);
    }
}
