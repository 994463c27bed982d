//! Equation 6: the relative error of rounding to the nearest value.

use num_traits::Signed;
use wint::Overflow;
use wint::{exact, formula};

use crate::common::*;

#[test]
fn both_routes_give_the_error_of_the_word_that_is_stored() {
    for format in formats(4, 2) {
        for ends in exact::values(format).unwrap().windows(2) {
            let (a, b) = (whole(ends[0].clone()), whole(ends[1].clone()));
            for v in (1..=4).map(|step| &a + (&b - &a) * ratio(step, 4)) {
                let word = format.encode(&v, Overflow::Error).unwrap();
                let error = Ok(Signed::abs(&(whole(word.value().unwrap()) - &v)) / &v);
                assert_eq!(exact::relative_error(format, &v), error, "{format} at {v}");
                assert_eq!(
                    formula::relative_error(&a, &b, &v),
                    error,
                    "{format} at {v}"
                );
            }
        }
    }
}
