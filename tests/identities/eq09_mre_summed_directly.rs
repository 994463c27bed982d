//! Equation 9 as the paper's experiment takes it: a sum over every interval, against both routes.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use wint::{Format, Method, Precision, Recipe, direct, exact, formula};

/// The documented relative width, 2^−44.
const ACCURATE_BITS: u32 = 44;

fn recipes() -> impl Iterator<Item = Recipe> {
    [Method::Integration, Method::Triangle]
        .into_iter()
        .map(Recipe::from)
        .flat_map(|recipe| [recipe, recipe.as_printed()])
}

fn assert_encloses(format: Format, recipe: Recipe, truth: [&wint::BigRational; 2]) {
    let sum = direct::enclose_mre(format, recipe).unwrap();
    assert!(
        truth.iter().all(|end| sum.contains(end)) && sum.is_accurate_to(ACCURATE_BITS),
        "{format} {recipe:?}: {sum:?}"
    );
}

fn assert_encloses_the_closed_form(m: u32, e: u32, recipe: Recipe) {
    let format = Format::new(m, e).unwrap();
    let closed_form = formula::enclose_mre(format, recipe, Precision::from_bits(192).unwrap());
    let (lower, upper) = closed_form.bounds().unwrap();
    assert_encloses(format, recipe, [&lower, &upper]);
}

fn assert_encloses_the_exact_route(m: u32, e: u32, recipe: Recipe) {
    let format = Format::new(m, e).unwrap();
    let exact = exact::mre(format, recipe).unwrap().bracket(80).unwrap();
    assert_encloses(format, recipe, [exact.lower(), exact.upper()]);
}

#[test]
fn small_formats_enclose_the_exact_route() {
    for m in 1..=6 {
        for e in 0..=3 {
            recipes().for_each(|recipe| assert_encloses_the_exact_route(m, e, recipe));
        }
    }
}

#[test]
fn the_first_vector_block_encloses_the_exact_route() {
    assert_encloses_the_exact_route(13, 0, Method::Integration.into());
    assert_encloses_the_exact_route(13, 0, Method::Triangle.into());
}

/// The method changes at m = 13 (blocks), 24 (several tasks) and 25 (no excess).
#[test]
fn every_width_through_each_change_of_method_encloses_the_closed_form() {
    for m in 1..=26 {
        recipes().for_each(|recipe| assert_encloses_the_closed_form(m, m % 4, recipe));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_exponent_width_encloses_the_closed_form(m in 1..=16u32, e in 0..=32u32) {
        recipes().for_each(|recipe| assert_encloses_the_closed_form(m, e, recipe));
    }
}
