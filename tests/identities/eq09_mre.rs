//! Equation 9: the MRE, by the closed forms against the definition and against Arb.
//!
//! As printed, the sum has one interval more than the tables have. Both readings are tested.

use proptest::prelude::*;
use wint::exact::Real;
use wint::{Decimal, Method, Precision, Recipe, exact, formula};

use crate::common::*;
use crate::methods::{
    assert_on_small_formats, assert_routes_agree, interval_beyond_the_range, readings,
};

#[test]
fn integration_agrees_with_the_definition() {
    assert_on_small_formats(Method::Integration);
}

#[test]
fn as_printed_it_counts_an_interval_beyond_the_range() {
    for format in formats(5, 3) {
        let [tables, printed] =
            readings(Method::Integration).map(|recipe| exact::mre(format, recipe).unwrap());
        let (range, beyond) = interval_beyond_the_range(format);
        let excess = exact::cumulative_relative_error(&range, &beyond).unwrap();
        assert_eq!((printed - tables) * &range, excess, "{format}");
    }
}

/// `tests/data/arb.csv` was computed with Arb, through the Barnes G and digamma functions.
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
    fn every_method_agrees_with_the_definition_on_wider_formats(bits in 9u32..=12, e in 0u32..=8, recipe in recipes(40)) {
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
