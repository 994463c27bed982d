//! Equation 12: the MRE as a sum of triangles over the exponents and the mantissas.
//!
//! As printed, it is not the MRE of the tables. Both readings are tested.

use wint::exact::Real;
use wint::{Method, exact, formula};

use crate::common::*;
use crate::methods::{assert_on_small_formats, interval_beyond_the_range, readings};

#[test]
fn triangles_agree_with_the_definition() {
    assert_on_small_formats(Method::Triangle);
}

#[test]
fn as_printed_it_lacks_the_first_interval_and_counts_one_beyond_the_range() {
    let first = exact::cumulative_relative_error(&whole(0), &whole(1)).unwrap();
    for format in formats(5, 3) {
        let printed = Real::from(exact::double_sum(format).unwrap());
        let tables = exact::mre(format, Method::Triangle).unwrap();
        let (range, beyond) = interval_beyond_the_range(format);
        let excess = Real::from(exact::triangle(&range, &beyond).unwrap());
        assert_eq!(
            (printed - tables) * &range,
            excess - first.clone(),
            "{format}"
        );
    }
}

#[test]
fn only_as_printed_is_it_rational() {
    let [tables, printed] = readings(Method::Triangle);
    assert!(formula::rational_mre(format(14, 0), printed).is_some());
    assert!(formula::rational_mre(format(2, 16), printed).is_some());
    assert!(formula::rational_mre(format(64, 0), readings(Method::Taylor)[1]).is_some());
    for (m, e, recipe) in [
        (4, 2, tables),
        (15, 0, printed),
        (2, 17, printed),
        (65, 0, readings(Method::Taylor)[1]),
        (4, 2, readings(Method::Harmonic)[1]),
    ] {
        assert_eq!(
            formula::rational_mre(format(m, e), recipe),
            None,
            "{m}, {e}, {recipe:?}"
        );
    }
}
