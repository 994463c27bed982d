//! Equation 8: the integral of the relative error over one interval.

use approx::{assert_abs_diff_eq, assert_relative_eq};
use proptest::prelude::*;
use wint::exact::Real;
use wint::{BigRational, exact, formula};

use crate::binary64::{ROUNDOFF, nearest};
use crate::common::*;

/// Equation 8 cancels twice the bits of a mantissa, and a few more go to rounding.
fn kept_bits(mantissa_bits: u32) -> u32 {
    BITS - 2 * mantissa_bits - 8
}

fn assert_routes_agree(a: &BigRational, b: &BigRational, mantissa_bits: u32) {
    let closed = formula::cumulative_relative_error(a, b, precision()).unwrap();
    let integral = exact::cumulative_relative_error(a, b).unwrap();
    assert_encloses(&closed, &integral, kept_bits(mantissa_bits), (a, b));
}

#[test]
fn the_formula_encloses_the_integral() {
    for ends in exact::values(format(6, 2)).unwrap().windows(2) {
        let (a, b) = (whole(ends[0].clone()), whole(ends[1].clone()));
        let integral = exact::cumulative_relative_error(&a, &b).unwrap();
        let closed = formula::cumulative_relative_error(&a, &b, precision()).unwrap();
        assert_encloses(&closed, &integral, kept_bits(6), (a, b));
    }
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
fn it_equals_the_integral_as_a_sum_of_logarithms() {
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

/// The equation on \[n, n + 1\] as a reader would type it, and the exact route's value.
fn in_f64_and_exactly(n: u64) -> (f64, f64) {
    let (a, b) = (n as f64, (n + 1) as f64);
    let half = (a + b) / 2.0;
    let integral = exact::cumulative_relative_error(&whole(n), &whole(n + 1)).unwrap();
    (b * (b / half).ln() - a * (half / a).ln(), nearest(integral))
}

/// Mantissas spread over all those of exactly `bits` bits.
fn mantissas(bits: u32) -> impl Iterator<Item = u64> {
    let first = 1u64 << (bits - 1);
    (first..2 * first).step_by((first as usize / 13) | 1)
}

/// Rounding a quotient moves its logarithm by up to one roundoff, which the factors n + 1 and n
/// magnify. The two terms add up to less than 1.1, and each errs by three more roundoffs of itself:
/// two for a logarithm within an ulp, and one for the product. With the rounding of the two
/// results, which are below 0.2, that adds less than 4.
#[test]
fn in_f64_it_errs_by_at_most_2n_plus_5_roundoffs() {
    for n in (1..=32).flat_map(mantissas) {
        let (plain, exact) = in_f64_and_exactly(n);
        assert_abs_diff_eq!(plain, exact, epsilon = (2 * n + 5) as f64 * ROUNDOFF);
    }
}

/// The CRE is about 1/(4n), so the bound above is about 8n² roundoffs of it: 1/16 at n = 2^23.
#[test]
fn in_f64_it_keeps_a_digit_up_to_23_bit_mantissas() {
    for (plain, exact) in (1..=23).flat_map(mantissas).map(in_f64_and_exactly) {
        assert_relative_eq!(plain, exact, epsilon = 0.0, max_relative = 0.1);
    }
}

/// The two quotients differ by about 1/(4n²), which from n = 2^26 on is under a quarter of an ulp.
/// If they round to one number the result is twice the CRE, and if they do not it is negative.
#[test]
fn in_f64_it_has_no_right_digit_from_mantissa_2_to_the_26_on() {
    for n in (27..=32).flat_map(mantissas) {
        let (plain, exact) = in_f64_and_exactly(n);
        assert!(
            plain > 1.99 * exact || plain < 0.0,
            "n = {n}: {plain} for {exact}"
        );
    }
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
