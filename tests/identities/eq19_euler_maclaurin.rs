//! Equation 19: Bernoulli numbers, and the Euler–Maclaurin approximation with its remainder.

use num_traits::Signed;
use proptest::prelude::*;
use wint::exact::Real;
use wint::formula::Gamma;
use wint::{Method, Precision, Recipe, exact, formula};

use crate::common::*;

#[test]
fn the_recurrence_and_the_tangent_numbers_give_the_same_bernoulli_numbers() {
    for n in 0..=300 {
        assert_eq!(
            exact::bernoulli(n).unwrap(),
            formula::bernoulli(n).unwrap(),
            "B({n})"
        );
    }
    assert_eq!(formula::bernoulli(1).unwrap(), ratio(-1, 2));
}

/// Von Staudt and Clausen: the denominator is the product of the primes p with p − 1 dividing n.
#[test]
fn the_last_bernoulli_number_has_the_right_denominator() {
    assert_eq!(
        *formula::bernoulli(1002).unwrap().denom(),
        (2 * 3 * 7).into()
    );
    let refusal = formula::bernoulli(1003).unwrap_err();
    assert_eq!(exact::bernoulli(1003), Err(refusal));
}

#[test]
fn the_routes_agree_on_the_truncated_series() {
    for n in [1, 2, 3, 7, 15, 100, 1023] {
        for terms in [0, 1, 2, 10, 40] {
            let closed = formula::euler_maclaurin(n.into(), terms, precision()).unwrap();
            // Each term costs a rounding, and the terms alternate.
            assert_encloses(
                &closed,
                &exact::euler_maclaurin(n, terms).unwrap(),
                BITS - 12,
                (n, terms),
            );
        }
    }
}

fn assert_remainder_bound(n: u32, terms: u32) {
    let bound = formula::euler_maclaurin_remainder(n.into(), terms).unwrap();
    let series = |terms| exact::euler_maclaurin(n, terms).unwrap();
    assert_eq!(series(terms + 1) - series(terms), bound.clone().into());
    let remainder = Real::from(exact::harmonic(n).unwrap()) - series(terms);
    let fraction = (remainder * &bound.recip()).bracket(64).unwrap();
    assert!(
        *fraction.lower() > whole(0) && *fraction.upper() < whole(1),
        "n = {n}, {terms} terms: {fraction:?}"
    );
}

#[test]
fn the_error_lies_between_zero_and_the_first_omitted_term() {
    for n in [1, 2, 3, 7, 15] {
        [0, 1, 2, 3, 10, 21, 22, 23, 60]
            .into_iter()
            .for_each(|terms| assert_remainder_bound(n, terms));
    }
}

#[test]
fn the_binary64_gamma_sets_a_floor() {
    let error = |terms, gamma| {
        formula::harmonic_sum_error(8, terms, gamma, precision())
            .unwrap()
            .to_decimal(2)
            .unwrap()
            .to_string()
    };
    assert_eq!(
        [error(5, Gamma::Binary64), error(10, Gamma::Binary64)],
        ["1.0e-16", "1.0e-16"]
    );
    assert_eq!(error(2, Gamma::True), "1.9e-14");
    assert_ne!(error(5, Gamma::True), error(10, Gamma::True));
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_remainder_bound_holds_for_larger_n(n in 1u32..2000, terms in 0u32..12) {
        assert_remainder_bound(n, terms);
    }

    /// The three harmonic numbers enter V_max·MRE with weights that add up to less than 2^(2^e + 1),
    /// and the smallest n has the largest remainder. So HA is within 4·remainder/(2^m − 1) of TA.
    #[test]
    fn ha_is_within_its_bound_of_the_triangles(m in 2u32..=32, e in 0u32..=32, terms in 0u32..=20) {
        let precision = Precision::from_bits(2 * m * (terms + 1) + 128).unwrap();
        let bounds = |recipe: Recipe| formula::enclose_mre(format(m, e), recipe, precision).bounds().unwrap();
        let (series, triangles) = (bounds(Recipe::from(Method::Harmonic).with_terms(terms).unwrap()), bounds(Method::Triangle.into()));
        let distance = (&series.0 - &triangles.1).abs().max((&series.1 - &triangles.0).abs());
        let remainder = formula::euler_maclaurin_remainder((1 << (m - 1)) - 1, terms).unwrap().abs();
        prop_assert!(distance < remainder * ratio(4, (1u64 << m) - 1));
    }
}
