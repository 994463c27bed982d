//! The count of distinct values, 2^(m−1)·(2^e + 1).

use crate::common::*;
use proptest::prelude::*;
use wint::{BigInt, Error, Format, exact, formula};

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

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn the_routes_agree_up_to_the_limit_of_enumeration(bits in 15u32..=16, e in 0u32..=8) {
        assert_routes_agree(format(bits - e, e));
    }
}
