//! Equations 6 to 8: the relative error, and its integral over one interval.

use crate::common::*;
use proptest::prelude::*;
use wint::exact::{self, Real};
use wint::{BigRational, formula};

/// Equation 8 cancels twice the bits of a mantissa, and a few more go to rounding.
fn kept_bits(mantissa_bits: u32) -> u32 {
    BITS - 2 * mantissa_bits - 8
}

fn assert_routes_agree(a: &BigRational, b: &BigRational, mantissa_bits: u32) {
    let closed = formula::cumulative_relative_error(a, b, precision()).unwrap();
    let integral = exact::cumulative_relative_error(a, b).unwrap();
    assert_encloses(&closed, &integral, kept_bits(mantissa_bits), (a, b));
}

/// The intervals of {10,4} include those of every format with m ≤ 10 and e ≤ 4, up to scale.
#[test]
fn the_closed_form_is_the_integral_on_every_interval() {
    for n in 0..1024 {
        let unit = exact::cumulative_relative_error(&whole(n), &whole(n + 1)).unwrap();
        let bracket = unit.bracket(2 * BITS).unwrap();
        for exponent in 0..16 {
            let scale = whole(1 << exponent);
            let (a, b) = (whole(n << exponent), whole((n + 1) << exponent));
            assert_eq!(
                exact::cumulative_relative_error(&a, &b).unwrap(),
                unit.clone() * &scale,
                "[{a}, {b}]"
            );
            let closed = formula::cumulative_relative_error(&a, &b, precision()).unwrap();
            let scaled = |end: &BigRational| {
                BigRational::new_raw(end.numer() << exponent, end.denom().clone())
            };
            assert!(
                closed.contains(&scaled(bracket.lower()))
                    && closed.contains(&scaled(bracket.upper())),
                "[{a}, {b}]: {closed:?}"
            );
            assert!(
                closed.is_accurate_to(kept_bits(10)),
                "[{a}, {b}]: {closed:?}"
            );
        }
    }
}

#[test]
fn equation_8_equals_the_integral_as_a_sum_of_logarithms() {
    for n in 1..200 {
        let (a, half, b) = (whole(n), ratio(2 * n + 1, 2), whole(n + 1));
        let equation_8 =
            Real::ln(&(&b / &half)).unwrap() * &b - Real::ln(&(&half / &a)).unwrap() * &a;
        assert_eq!(
            exact::cumulative_relative_error(&a, &b).unwrap(),
            equation_8,
            "n = {n}"
        );
    }
}

#[test]
fn the_closed_form_lies_in_a_bracket_that_uses_no_logarithm() {
    const PIECES: u32 = 32;
    for (a, b) in [
        (0, 1),
        (0, 8),
        (1, 2),
        (2, 3),
        (15, 16),
        (16, 18),
        (112, 120),
        (1022, 1023),
        (3, 7),
    ] {
        let (a, b) = (whole(a), whole(b));
        let bracket = exact::bracket_cre(&a, &b, PIECES).unwrap();
        let (lower, upper) = formula::cumulative_relative_error(&a, &b, precision())
            .unwrap()
            .bounds()
            .unwrap();
        assert!(
            bracket.lower() < &lower && &upper < bracket.upper(),
            "[{a}, {b}]: {bracket:?}"
        );
        // Both rules err by a multiple of the squared strip width, which is largest on [0, 1].
        assert!(
            (bracket.upper() - bracket.lower()) * whole(PIECES * PIECES) < lower,
            "[{a}, {b}]: {bracket:?}"
        );
    }
}

#[test]
fn the_first_interval_has_ln_2() {
    assert_eq!(
        exact::cumulative_relative_error(&whole(0), &whole(1)),
        Real::ln(&whole(2))
    );
    assert_routes_agree(&whole(0), &whole(1), 0);
}

#[test]
fn the_midpoint_rule_finds_the_nearest_value() {
    for format in formats(4, 2) {
        for ends in exact::values(format).unwrap().windows(2) {
            let (a, b) = (whole(ends[0].clone()), whole(ends[1].clone()));
            for v in (0..=6)
                .map(|step| &a + (&b - &a) * ratio(step, 6))
                .filter(|v| *v > whole(0))
            {
                assert_eq!(
                    formula::relative_error(&a, &b, &v),
                    exact::relative_error(format, &v),
                    "{format} at {v}"
                );
            }
        }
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

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_routes_agree_on_wide_mantissas(n in 1u64..1 << 32, exponent in 0u32..200) {
        let end = |n: u64| whole(wint::BigInt::from(n) << exponent);
        assert_routes_agree(&end(n), &end(n + 1), 32);
    }

    #[test]
    fn the_routes_agree_between_fractions(top in 0u32..1000, width in 1u32..1000, bottom in 1u32..1000) {
        assert_routes_agree(&ratio(top, bottom), &ratio(top + width, bottom), 10);
    }
}
