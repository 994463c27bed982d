//! Equation 17: the harmonic series.

use wint::{exact, formula};

use crate::common::*;

#[test]
fn it_diverges() {
    for k in 0..64 {
        let (_, upper) = formula::harmonic(1 << k, precision()).bounds().unwrap();
        assert!(upper >= ratio(2 + k, 2), "H(2^{k})");
    }
}

#[test]
fn its_terms_are_the_reciprocals() {
    for n in 1..=128 {
        let term = exact::harmonic(n).unwrap() - exact::harmonic(n - 1).unwrap();
        assert_eq!(term, ratio(1, n));
    }
}
