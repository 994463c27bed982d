//! Equation 4: a word's value M·2^E, and the count of distinct values, 2^(m−1)·(2^e + 1).

use approx::assert_abs_diff_eq;
use proptest::prelude::*;
use wint::{BigInt, BigUint, Decimal, Error, Format, exact, formula};

use crate::binary64::{nearest, power_of_two};
use crate::common::*;

fn assert_routes_agree(format: Format) {
    assert_eq!(
        exact::distinct_values(format).unwrap(),
        formula::distinct_values(format),
        "{format}"
    );
    let in_order: Vec<BigInt> = format.words().map(|word| word.value().unwrap()).collect();
    assert_eq!(in_order, exact::values(format).unwrap(), "{format}");
}

#[test]
fn the_formula_counts_the_enumerated_values() {
    formats(10, 4).for_each(assert_routes_agree);
}

/// Both factors and their product are whole numbers below 2^53, so nothing is rounded.
#[test]
fn in_f64_the_count_is_exact() {
    for format in formats(10, 4) {
        let count = power_of_two(format.m() - 1) * (power_of_two(format.e()) + 1.0);
        let enumerated = nearest(whole(exact::distinct_values(format).unwrap()));
        assert_abs_diff_eq!(count, enumerated, epsilon = 0.0);
    }
}

#[test]
fn the_widest_format_is_counted_but_not_enumerated() {
    let count = (BigInt::from(1) << 1055) + (BigInt::from(1) << 1023);
    assert_eq!(formula::distinct_values(format(1024, 32)), count);
    assert_eq!(
        format(1024, 32).words().nth(5).unwrap().to_string(),
        "5*2^0"
    );
    for too_large in [format(1024, 32), format(17, 0), format(1, 9)] {
        assert!(
            matches!(exact::values(too_large), Err(Error::TooLarge(_))),
            "{too_large}"
        );
    }
}

/// Past the exponent at which values are built, the digits come from a logarithm.
#[test]
fn a_value_too_long_to_build_has_the_right_digits() {
    let word = format(8, 20).decode((1u32 << 19 << 8) + 201).unwrap();
    assert!(word.value().is_err());
    assert_eq!(
        formula::value(&word, 60),
        Decimal::from_ratio(&whole(BigInt::from(201) << (1 << 19)), 60)
    );
    assert_eq!(
        formula::value(&format(8, 20).decode(1u32 << 27).unwrap(), 5)
            .unwrap()
            .to_string(),
        "0"
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_word_is_its_mantissa_doubled(mantissa: u64, exponent in 0u32..512) {
        let word = format(64, 9).decode((BigUint::from(exponent) << 64u32) + mantissa).unwrap();
        let value = exact::value(mantissa, exponent).unwrap();
        prop_assert_eq!(word.value().unwrap(), value.clone());
        prop_assert_eq!(number(&formula::value(&word, 200).unwrap().to_string()), whole(value));
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn the_count_holds_up_to_the_limit_of_enumeration(bits in 15u32..=16, e in 0u32..=8) {
        assert_routes_agree(format(bits - e, e));
    }
}
