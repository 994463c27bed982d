//! Equation 14: the Taylor series of 1/x.

use num_traits::Signed;
use proptest::prelude::*;
use wint::{Method, Precision, Recipe, exact, formula};

use crate::common::*;

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_series_has_an_exact_remainder(x in 1u32..500, a in 1u32..500, bottom in 1u32..9, terms in 0u32..30) {
        let (x, a) = (ratio(x, bottom), whole(a));
        prop_assert_eq!(exact::taylor_polynomial(&x, &a, terms).unwrap(), formula::taylor_polynomial(&x, &a, terms).unwrap());
    }

    /// On every segment |x − a|/a < 1/3, so each triangle is off by less than 3^−terms of itself.
    #[test]
    fn tsa_is_within_its_bound_of_the_triangles(m in prop_oneof![1u32..=12, 1u32..=1024], e in 0u32..=32, terms in prop_oneof![1u32..=20, 1u32..=500]) {
        let precision = Precision::from_bits(2 * terms + 64).unwrap();
        let bounds = |recipe: Recipe| formula::enclose_mre(format(m, e), recipe, precision).bounds().unwrap();
        let (series, triangles) = (bounds(Recipe::from(Method::Taylor).with_terms(terms).unwrap()), bounds(Method::Triangle.into()));
        let distance = (&series.0 - &triangles.1).abs().max((&series.1 - &triangles.0).abs());
        prop_assert!(distance * whole(3).pow(terms as i32) < triangles.0);
    }
}
