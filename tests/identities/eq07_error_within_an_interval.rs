//! Equation 7: the error on each side of an interval's midpoint.

use wint::{exact, formula};

use crate::common::*;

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
