//! Equation 22: the sum of odd reciprocals through harmonic numbers.

use approx::assert_abs_diff_eq;
use wint::{exact, formula};

use crate::binary64::{ROUNDOFF, nearest};
use crate::common::*;
use crate::sums::{assert_routes_agree, for_each_length};

#[test]
fn it_holds_exactly() {
    for_each_length(|n| {
        let [longer, shorter] = [2 * n + 1, n].map(|n| exact::harmonic(n).unwrap());
        let odd = exact::odd_reciprocals(n).unwrap();
        assert_eq!(odd, longer - shorter / whole(2) - whole(1), "N = {n}");
    });
}

#[test]
fn the_closed_form_encloses_the_sum() {
    assert_routes_agree(formula::odd_reciprocals, exact::odd_reciprocals);
}

/// A sum of k reciprocals errs by at most k roundoffs of itself, so the two here by 2N + 1 and N/2
/// roundoffs of H(2N + 1). The two subtractions and the rounding of the exact value add one each.
#[test]
fn in_f64_it_errs_by_a_roundoff_for_each_term() {
    let harmonic = |n: u32| (1..=n).map(|i| 1.0 / f64::from(i)).sum::<f64>();
    for n in (1..=128).chain([1023]) {
        assert_abs_diff_eq!(
            harmonic(2 * n + 1) - harmonic(n) / 2.0 - 1.0,
            nearest(exact::odd_reciprocals(n).unwrap()),
            epsilon = (2.5 * f64::from(n) + 4.0) * ROUNDOFF * harmonic(2 * n + 1)
        );
    }
}
