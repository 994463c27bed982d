//! Equations 4 and 5: a word's value, and the largest value.

use crate::common::*;
use proptest::prelude::*;
use wint::{BigInt, BigUint, Decimal, exact, formula};

#[test]
fn the_formula_gives_the_largest_enumerated_value() {
    for format in formats(10, 4).chain(formats(4, 8)) {
        let largest = exact::maximum(format).unwrap();
        assert_eq!(format.largest().value().as_ref(), Ok(&largest), "{format}");
        // 100 digits hold each of these values whole.
        assert_eq!(
            number(&formula::maximum(format, 100).unwrap().to_string()),
            whole(largest),
            "{format}"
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

#[test]
fn the_widest_range_is_printed_without_being_built() {
    // From mpmath: (2**1024 - 1) * mpf(2)**(2**32 - 1).
    assert_eq!(
        formula::maximum(format(1024, 32), 20).unwrap().to_string(),
        "2.7893730646274117541e1292914294"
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
