//! What the tests of the four methods share: the MRE in closed form against its definition.

use wint::{BigInt, BigRational, Format, Method, Precision, Recipe, exact, formula};

use crate::common::*;

pub fn readings(method: Method) -> [Recipe; 2] {
    [method.into(), Recipe::from(method).as_printed()]
}

/// The precision decides from which m the asymptotic series take over: 4 at 64 bits, 5 at 192 and
/// 7 at 512.
pub fn assert_routes_agree(format: Format, recipe: Recipe) {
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

pub fn assert_on_small_formats(method: Method) {
    for format in formats(10, 4) {
        readings(method)
            .into_iter()
            .for_each(|recipe| assert_routes_agree(format, recipe));
    }
}

/// The interval that the largest value would start, if there were a next one.
pub fn interval_beyond_the_range(format: Format) -> (BigRational, BigRational) {
    let range = whole(exact::maximum(format).unwrap());
    let step = whole(BigInt::from(1) << format.largest_exponent());
    (range.clone(), range + step)
}
