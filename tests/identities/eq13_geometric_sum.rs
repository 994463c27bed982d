//! Equation 13: the sum over the exponents is geometric.
//!
//! As printed it equals equation 12, and so differs from the tables as that does.

use approx::assert_relative_eq;
use proptest::prelude::*;
use std::ops::Range;
use wint::{Format, Method, Recipe, exact, formula};

use crate::binary64::{ROUNDOFF, nearest, power_of_two};
use crate::common::*;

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
fn it_equals_equation_12() {
    formats(10, 4).for_each(assert_12_equals_13);
}

/// Nothing cancels. A term passes through its own division, fewer than 2^(m−1) additions, a product
/// and the last division, and the exact value is rounded once: 2^(m−1) + 4 roundoffs at most. The
/// powers of two and V_max are exact at these widths.
#[test]
fn in_f64_it_errs_by_a_roundoff_for_each_term() {
    for format in formats(8, 4) {
        let (half, exponents) = (1u32 << (format.m() - 1), 1 << format.e());
        let sum =
            |mantissas: Range<u32>| mantissas.map(|i| 1.0 / (f64::from(i) + 0.5)).sum::<f64>();
        let weight = power_of_two(exponents) / 4.0 - 0.25;
        let range = f64::from(2 * half - 1) * power_of_two(exponents - 1);
        assert_relative_eq!(
            (0.25 * sum(1..half) + weight * sum(half..2 * half)) / range,
            nearest(exact::double_sum(format).unwrap()),
            epsilon = 0.0,
            max_relative = f64::from(half + 4) * ROUNDOFF
        );
    }
}

proptest! {
    #![proptest_config(seeded(10))]

    #[test]
    fn it_equals_equation_12_for_more_exponents(m in 1u32..=7, e in 5u32..=8) {
        assert_12_equals_13(format(m, e));
    }
}
