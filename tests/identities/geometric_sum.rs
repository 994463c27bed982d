//! Equations 12 and 13: the sum over the exponents is geometric.

use crate::common::*;
use proptest::prelude::*;
use wint::{Format, Method, Recipe, exact, formula};

fn assert_12_equals_13(format: Format) {
    let printed = Recipe::from(Method::Triangle).as_printed();
    let double_sum = exact::double_sum(format).unwrap();
    assert_eq!(
        formula::rational_mre(format, printed).as_ref(),
        Some(&double_sum),
        "{format}"
    );
    assert_encloses(
        &formula::enclose_mre(format, printed, precision()),
        &double_sum.into(),
        BITS - LOST_BITS,
        format,
    );
}

#[test]
fn the_exponents_sum_to_the_closed_form() {
    for e in 0..=12 {
        assert_eq!(
            exact::geometric_sum(e).unwrap(),
            formula::geometric_sum(e).unwrap(),
            "e = {e}"
        );
    }
}

#[test]
fn equation_12_equals_equation_13() {
    formats(10, 4).for_each(assert_12_equals_13);
}

#[test]
fn a_sum_too_long_to_build_is_refused() {
    assert!(formula::geometric_sum(19).is_ok());
    assert!(formula::geometric_sum(20).is_err());
    assert!(exact::geometric_sum(17).is_err());
}

proptest! {
    #![proptest_config(seeded(10))]

    #[test]
    fn they_are_equal_for_more_exponents(m in 1u32..=7, e in 5u32..=8) {
        assert_12_equals_13(format(m, e));
    }
}
