//! Equation 5: the largest value.

use wint::{exact, formula};

use crate::common::*;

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

#[test]
fn the_widest_range_is_printed_without_being_built() {
    // From mpmath: (2**1024 - 1) * mpf(2)**(2**32 - 1).
    assert_eq!(
        formula::maximum(format(1024, 32), 20).unwrap().to_string(),
        "2.7893730646274117541e1292914294"
    );
}
