//! Equation 9 and the four methods: the closed forms against the definition, and against Arb.

use crate::common::*;
use proptest::prelude::*;
use wint::exact::{self, Real};
use wint::{Decimal, Format, Method, Precision, Recipe, formula};

fn readings(method: Method) -> [Recipe; 2] {
    [method.into(), Recipe::from(method).as_printed()]
}

/// The precision decides from which m the asymptotic series take over: 4 at 64 bits, 5 at 192 and
/// 7 at 512.
fn assert_routes_agree(format: Format, recipe: Recipe) {
    let bracket = exact::mre(format, recipe).unwrap().bracket(768).unwrap();
    for bits in [64, 192, 512] {
        let closed = formula::enclose_mre(format, recipe, Precision::from_bits(bits).unwrap());
        let case = format!("{format}, {recipe:?}, {bits} bits: {closed:?}");
        assert!(
            closed.contains(bracket.lower()) && closed.contains(bracket.upper()),
            "{case} misses {bracket:?}"
        );
        assert!(
            closed.is_accurate_to(bits - LOST_BITS),
            "{case} is too wide"
        );
    }
}

fn assert_on_small_formats(method: Method) {
    for format in formats(10, 4) {
        readings(method)
            .into_iter()
            .for_each(|recipe| assert_routes_agree(format, recipe));
    }
}

#[test]
fn integration_agrees_with_the_definition() {
    assert_on_small_formats(Method::Integration);
}

#[test]
fn triangles_agree_with_the_definition() {
    assert_on_small_formats(Method::Triangle);
}

#[test]
fn the_taylor_method_agrees_with_the_definition() {
    assert_on_small_formats(Method::Taylor);
}

#[test]
fn the_harmonic_method_agrees_with_the_definition() {
    assert_on_small_formats(Method::Harmonic);
}

/// `data/arb.csv` was computed with Arb, through the Barnes G and digamma functions.
#[test]
fn all_40_digits_agree_with_arb() {
    let [triangles, printed] = readings(Method::Triangle);
    let rows: Vec<Vec<&str>> = include_str!("../data/arb.csv")
        .lines()
        .skip(1)
        .map(|line| line.split(',').collect())
        .collect();
    assert_eq!(rows.len(), 9);
    for row in rows {
        let format = format(row[0].parse().unwrap(), row[1].parse().unwrap());
        for (recipe, expected) in [Method::Integration.into(), triangles, printed]
            .into_iter()
            .zip(&row[2..])
        {
            assert_eq!(
                formula::mre(format, recipe, 40).unwrap().to_string(),
                *expected,
                "{format}, {recipe:?}"
            );
        }
    }
}

/// The sum of N unit CREs is ¼·ln N + 3·ln A − (ln 2)/12 + O(1/N²), for Glaisher's constant A.
#[test]
fn the_constant_of_the_closed_form_is_glaishers() {
    const M: u32 = 200;
    let (sum, _) =
        formula::enclose_mre(format(M, 0), readings(Method::Integration)[1], precision())
            .bounds()
            .unwrap();
    let sum = Real::from(sum * whole((wint::BigInt::from(1) << M) - 1));
    let ln_a = (sum - Real::ln(&whole(2)).unwrap() * &(ratio(M, 4) - ratio(1, 12))) * &ratio(1, 3);
    // From mpmath: log(glaisher).
    let digits = Decimal::from_ratio(ln_a.bracket(BITS).unwrap().lower(), 40).unwrap();
    assert_eq!(
        digits.to_string(),
        "2.487544770337842625472529935761139760974e-1"
    );
}

#[test]
fn a_thousand_digits_agree_with_the_definition() {
    for (format, method) in [
        (format(5, 2), Method::Integration),
        (format(11, 0), Method::Integration),
        (format(11, 1), Method::Triangle),
    ] {
        let bracket = exact::mre(format, method).unwrap().bracket(3400).unwrap();
        assert_eq!(
            formula::mre(format, method, 1000),
            Decimal::from_ratio(bracket.lower(), 1000),
            "{format}"
        );
    }
}

#[test]
fn exact_ties_end_on_the_even_digit() {
    let triangles = readings(Method::Triangle)[1];
    let one_term = readings(Method::Taylor)[1].with_terms(1).unwrap();
    let rounded = |m, e, recipe, digits| {
        formula::mre(format(m, e), recipe, digits)
            .unwrap()
            .to_string()
    };
    assert_eq!(rounded(1, 1, triangles, 1), "2e-1"); // 0.25
    assert_eq!(rounded(1, 2, triangles, 3), "3.12e-1"); // 0.3125
    assert_eq!(rounded(1, 3, triangles, 7), "3.320312e-1"); // 0.33203125
    assert_eq!(rounded(4, 2, one_term, 1), "2e-2"); // 0.025, which no binary fraction equals
    assert!(rounded(1, 9, triangles, 511).ends_with("2e-1"));
}

#[test]
fn only_equation_13_as_printed_is_rational() {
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

#[test]
fn a_series_outside_its_useful_range_gets_a_caution() {
    let caution = |m, e, method, terms| {
        let recipe = Recipe::from(method).with_terms(terms).unwrap();
        formula::caution(format(m, e), recipe)
            .unwrap()
            .map(|caution| caution.to_string())
    };
    assert!(
        caution(2, 2, Method::Harmonic, 10)
            .unwrap()
            .contains("2.91e3% off")
    );
    assert!(caution(4, 2, Method::Harmonic, 60).is_some());
    assert!(
        caution(27, 5, Method::Taylor, 5)
            .unwrap()
            .contains("0.0206% off")
    );
    assert_eq!(caution(27, 5, Method::Taylor, 7), None);
    assert_eq!(caution(3, 2, Method::Harmonic, 10), None);
    assert_eq!(formula::caution(format(1, 32), Method::Triangle), Ok(None));
}

#[test]
fn bad_options_are_refused() {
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

fn recipes(most_terms: u32) -> impl Strategy<Value = Recipe> {
    (prop::sample::select(Method::ALL), 0..2usize, 1..=most_terms).prop_map(
        |(method, reading, terms)| {
            let recipe = readings(method)[reading];
            recipe.with_terms(terms).unwrap_or(recipe)
        },
    )
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_routes_agree_beyond(bits in 9u32..=12, e in 0u32..=8, recipe in recipes(40)) {
        assert_routes_agree(format(bits - e, e), recipe);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_format_is_enclosed_tightly_and_consistently(m in prop_oneof![1u32..=12, 1u32..=1024], e in 0u32..=32, recipe in recipes(80)) {
        let [coarse, fine] = [128, 448].map(|bits| formula::enclose_mre(format(m, e), recipe, Precision::from_bits(bits).unwrap()));
        prop_assert!(coarse.is_accurate_to(128 - LOST_BITS) && fine.is_accurate_to(448 - LOST_BITS));
        assert_overlap(&coarse, &fine, (m, e, recipe));
    }
}
