//! Equation 23: the mantissa sum in harmonic numbers, which is the method HA.

use wint::{Method, exact, formula};

use crate::common::*;
use crate::methods::assert_on_small_formats;
use crate::sums::{KEPT_BITS, assert_routes_agree, for_each_length};

#[test]
fn it_holds_exactly() {
    for_each_length(|n| {
        let [longer, shorter] = [2 * n + 1, n].map(|n| exact::harmonic(n).unwrap());
        let halves = exact::half_integer_sum(n).unwrap();
        assert_eq!(halves, whole(2) * longer - shorter - whole(2), "N = {n}");
    });
}

#[test]
fn the_closed_form_encloses_the_sum() {
    assert_routes_agree(formula::half_integer_sum, exact::half_integer_sum);
    assert!(formula::half_integer_sum(0, precision()).contains(&whole(0)));
}

#[test]
fn the_closed_form_stays_accurate_at_the_largest_n() {
    assert!(formula::half_integer_sum(u64::MAX, precision()).is_accurate_to(KEPT_BITS));
}

#[test]
fn the_harmonic_method_agrees_with_the_definition() {
    assert_on_small_formats(Method::Harmonic);
}
