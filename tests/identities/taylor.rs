//! Equations 14 to 16: the Taylor series of 1/x, its coefficients and its power sums.

use crate::common::*;
use num_traits::Signed;
use proptest::prelude::*;
use wint::{BigRational, Method, Precision, Recipe, exact, formula};

#[test]
fn the_coefficients_are_binomials() {
    for terms in (0..=40).chain([500]) {
        assert_eq!(
            exact::taylor_coefficients(terms).unwrap(),
            formula::taylor_coefficients(terms).unwrap()
        );
    }
}

#[test]
fn the_power_sums_have_their_closed_forms() {
    for p in 0..=12 {
        for n in (0..=20).chain([511, 1023]) {
            assert_eq!(
                exact::power_sum(n, p).unwrap(),
                formula::power_sum(n.into(), p).unwrap(),
                "n = {n}, p = {p}"
            );
        }
    }
}

#[test]
fn equation_16_sums_equation_15() {
    let a = ratio(13, 2);
    for terms in 1..=10 {
        let by_points: BigRational = (1..=11)
            .map(|i| exact::taylor_polynomial(&ratio(2 * i + 1, 2), &a, terms).unwrap())
            .sum();
        let coefficients = formula::taylor_coefficients(terms).unwrap();
        let by_powers: BigRational = (0..)
            .zip(coefficients)
            .map(|(j, c)| formula::power_sum(11, j).unwrap() * c / a.pow(j as i32 + 1))
            .sum();
        assert_eq!(by_points, by_powers, "{terms} terms");
    }
}

#[test]
fn the_segments_sum_to_the_same_fraction_by_both_routes() {
    for terms in [1, 2, 3, 6, 10, 33] {
        let recipe = Recipe::from(Method::Taylor)
            .with_terms(terms)
            .unwrap()
            .as_printed();
        for format in formats(6, 2) {
            let by_points = exact::mre(format, recipe).unwrap().to_ratio();
            assert!(by_points.is_some());
            assert_eq!(
                by_points,
                formula::rational_mre(format, recipe),
                "{format}, {terms} terms"
            );
        }
    }
}

#[test]
fn bad_arguments_are_refused() {
    for (x, a, terms) in [(0, 1, 1), (1, 0, 1), (-1, 1, 1), (1, 1, 501)] {
        assert!(exact::taylor_polynomial(&whole(x), &whole(a), terms).is_err());
        assert!(formula::taylor_polynomial(&whole(x), &whole(a), terms).is_err());
    }
    assert!(exact::power_sum(1, 501).is_err() && formula::power_sum(1, 501).is_err());
    assert!(exact::taylor_coefficients(501).is_err() && formula::taylor_coefficients(501).is_err());
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_series_has_an_exact_remainder(x in 1u32..500, a in 1u32..500, bottom in 1u32..9, terms in 0u32..30) {
        let (x, a) = (ratio(x, bottom), whole(a));
        prop_assert_eq!(exact::taylor_polynomial(&x, &a, terms).unwrap(), formula::taylor_polynomial(&x, &a, terms).unwrap());
    }

    /// On every segment |x − a|/a < 1/3, so each triangle is off by less than 3^−terms of itself.
    #[test]
    fn the_method_is_within_its_bound_of_the_triangles(m in prop_oneof![1u32..=12, 1u32..=1024], e in 0u32..=32, terms in prop_oneof![1u32..=20, 1u32..=500]) {
        let precision = Precision::from_bits(2 * terms + 64).unwrap();
        let bounds = |recipe: Recipe| formula::enclose_mre(format(m, e), recipe, precision).bounds().unwrap();
        let (series, triangles) = (bounds(Recipe::from(Method::Taylor).with_terms(terms).unwrap()), bounds(Method::Triangle.into()));
        let distance = (&series.0 - &triangles.1).abs().max((&series.1 - &triangles.0).abs());
        prop_assert!(distance * whole(3).pow(terms as i32) < triangles.0);
    }
}
