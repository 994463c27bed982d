//! Equation 21: a harmonic number splits into its odd and its even terms.

use wint::{exact, formula};

use crate::common::*;
use crate::sums::{KEPT_BITS, for_each_length};

#[test]
fn it_holds_exactly() {
    for_each_length(|n| {
        let [longer, shorter] = [2 * n + 1, n].map(|n| exact::harmonic(n).unwrap());
        let odd = exact::odd_reciprocals(n).unwrap();
        assert_eq!(longer, whole(1) + odd + shorter / whole(2), "N = {n}");
    });
}

#[test]
fn the_closed_form_of_the_left_side_encloses_the_right() {
    for n in 1..=128u32 {
        let left = formula::harmonic((2 * n + 1).into(), precision());
        let (odd, even) = (
            exact::odd_reciprocals(n).unwrap(),
            exact::harmonic(n).unwrap() / whole(2),
        );
        assert_encloses(&left, &(whole(1) + odd + even).into(), KEPT_BITS, n);
    }
}
