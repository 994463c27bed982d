//! What the library refuses to compute, which the commands pass on as errors.

use wint::compare::{FloatFormat, PositFormat};
use wint::exact::Real;
use wint::formula::Gamma;
use wint::{Method, Recipe, exact, formula};

use crate::common::*;

#[test]
fn wide_codes_and_impossible_posits_are_refused() {
    let message = "the code 0x100 does not fit in 8 bits";
    let posit = PositFormat::new(8, 2).unwrap();
    assert_eq!(posit.decode(256).unwrap_err().to_string(), message);
    let error = FloatFormat::E4M3.decode(256).unwrap_err();
    assert_eq!(error.to_string(), message);
    for (bits, es) in [(0, 0), (1, 0), (33, 2), (16, 15)] {
        assert!(PositFormat::new(bits, es).is_err());
    }
}

#[test]
fn what_is_no_interval_is_refused() {
    for (a, b) in [(1, 1), (2, 1), (-1, 1)].map(|(a, b)| (whole(a), whole(b))) {
        assert!(exact::cumulative_relative_error(&a, &b).is_err());
        assert!(exact::bracket_cre(&a, &b, 4).is_err());
        assert!(formula::cumulative_relative_error(&a, &b, precision()).is_err());
    }
    for (a, b, v) in [(0, 1, 0), (2, 3, 1), (2, 3, 4)] {
        assert!(formula::relative_error(&whole(a), &whole(b), &whole(v)).is_err());
    }
    assert!(exact::relative_error(format(4, 2), &whole(0)).is_err());
    assert!(exact::bracket_cre(&whole(1), &whole(2), 0).is_err());
    assert!(Real::ln(&whole(0)).is_err());
    assert!(Real::ln(&whole((1u64 << 40) + 1)).is_err());
}

#[test]
fn bad_options_of_a_method_are_refused() {
    for digits in [0, 1001, u32::MAX] {
        assert!(formula::mre(format(4, 2), Method::Integration, digits).is_err());
    }
    for (method, terms) in [
        (Method::Integration, 10),
        (Method::Triangle, 10),
        (Method::Taylor, 0),
        (Method::Taylor, 501),
        (Method::Harmonic, 501),
    ] {
        assert!(
            Recipe::from(method).with_terms(terms).is_err(),
            "{method}, {terms}"
        );
    }
}

#[test]
fn a_geometric_sum_too_long_to_build_is_refused() {
    assert!(formula::geometric_sum(19).is_ok());
    assert!(formula::geometric_sum(20).is_err());
    assert!(exact::geometric_sum(17).is_err());
}

#[test]
fn bad_arguments_of_the_taylor_series_are_refused() {
    for (x, a, terms) in [(0, 1, 1), (1, 0, 1), (-1, 1, 1), (1, 1, 501)] {
        assert!(exact::taylor_polynomial(&whole(x), &whole(a), terms).is_err());
        assert!(formula::taylor_polynomial(&whole(x), &whole(a), terms).is_err());
    }
    assert!(exact::power_sum(1, 501).is_err() && formula::power_sum(1, 501).is_err());
    assert!(exact::taylor_coefficients(501).is_err() && formula::taylor_coefficients(501).is_err());
}

#[test]
fn a_harmonic_sum_too_long_to_build_is_refused() {
    assert!(exact::harmonic(65_537).is_err());
    assert!(exact::odd_reciprocals(u32::MAX).is_err());
    assert!(exact::half_integer_sum(u32::MAX).is_err());
}

#[test]
fn bad_arguments_of_euler_maclaurin_are_refused() {
    for (n, terms) in [(0, 1), (1, 501)] {
        assert!(exact::euler_maclaurin(n, terms).is_err());
        assert!(formula::euler_maclaurin(n.into(), terms, precision()).is_err());
        assert!(formula::euler_maclaurin_remainder(n.into(), terms).is_err());
    }
    for (m, terms) in [(1, 1), (1025, 1), (4, 501)] {
        assert!(formula::harmonic_sum_error(m, terms, Gamma::True, precision()).is_err());
    }
}
