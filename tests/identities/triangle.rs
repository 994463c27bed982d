//! Equations 10 and 11: the triangle, and how far it falls short of the true error.

use crate::common::*;
use proptest::prelude::*;
use wint::{BigInt, Method, exact, formula};

fn assert_routes_agree(mantissa: u64, exponent: u32) {
    let end = |step: u32| whole((BigInt::from(mantissa) + step) << exponent);
    assert_eq!(
        exact::triangle(&end(0), &end(1)).unwrap(),
        formula::triangle(mantissa, exponent).unwrap()
    );
}

#[test]
fn half_base_times_height_is_equation_11() {
    for mantissa in 0..1024 {
        (0..16).for_each(|exponent| assert_routes_agree(mantissa, exponent));
    }
    assert!(formula::triangle(1, u32::MAX).is_err());
}

/// With x = 1/(2n + 1) the CRE is x/2 + x³/12 + x⁵/30 + …, and the triangle is its first term.
#[test]
fn the_triangle_falls_short_by_the_rest_of_the_series() {
    for n in 1..1024u32 {
        let x = ratio(1, 2 * n + 1);
        let cre =
            formula::cumulative_relative_error(&whole(n), &whole(n + 1), precision()).unwrap();
        let (lower, upper) = cre.bounds().unwrap();
        let (triangle, second) = (
            formula::triangle(n.into(), 0).unwrap(),
            x.pow(3) / whole(12),
        );
        assert!(lower > &triangle + &second, "n = {n}");
        assert!(upper < triangle + second / (whole(1) - x.pow(2)), "n = {n}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_routes_agree_on_wide_words(mantissa: u64, exponent in 0u32..300) {
        assert_routes_agree(mantissa, exponent);
    }

    /// The bound is the shortfall on [1, 2], 1.9025%, rounded up.
    #[test]
    fn triangles_are_within_two_percent(m in prop_oneof![1u32..=6, 1u32..=1024], e in 0u32..=32) {
        let bounds = |method| formula::enclose_mre(format(m, e), method, precision()).bounds().unwrap();
        let (triangles, exact) = (bounds(Method::Triangle), bounds(Method::Integration));
        prop_assert!(triangles.0 <= exact.1);
        prop_assert!(triangles.0 > exact.1 * number("0.98097"));
    }
}
