//! Equation 20: a sum over half-integers is twice one over odd numbers.

use wint::{exact, formula};

use crate::common::*;
use crate::sums::for_each_length;

#[test]
fn it_holds_exactly() {
    for_each_length(|n| {
        let halves = exact::half_integer_sum(n).unwrap();
        let odd = exact::odd_reciprocals(n).unwrap();
        assert_eq!(halves, whole(2) * odd, "N = {n}");
    });
}

#[test]
fn the_closed_form_of_the_odd_sum_encloses_half_of_it() {
    for n in 1..=128 {
        let odd = formula::odd_reciprocals(n.into(), precision());
        assert!(
            odd.contains(&(exact::half_integer_sum(n).unwrap() / whole(2))),
            "N = {n}"
        );
    }
}
