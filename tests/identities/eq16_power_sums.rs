//! Equation 16: the mantissa sum through power sums, which is the method TSA.

use wint::{BigRational, Method, Recipe, exact, formula};

use crate::common::*;
use crate::methods::assert_on_small_formats;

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
fn it_sums_equation_15() {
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
fn the_taylor_method_agrees_with_the_definition() {
    assert_on_small_formats(Method::Taylor);
}
