//! Equation 11: the triangle in terms of a mantissa and an exponent.

use proptest::prelude::*;
use wint::{BigInt, Method, exact, formula};

use crate::common::*;

fn assert_routes_agree(mantissa: u64, exponent: u32) {
    let end = |step: u32| whole((BigInt::from(mantissa) + step) << exponent);
    assert_eq!(
        exact::triangle(&end(0), &end(1)).unwrap(),
        formula::triangle(mantissa, exponent).unwrap()
    );
}

#[test]
fn it_is_half_the_base_times_the_height() {
    for mantissa in 0..1024 {
        (0..16).for_each(|exponent| assert_routes_agree(mantissa, exponent));
    }
    assert!(formula::triangle(1, u32::MAX).is_err());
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
