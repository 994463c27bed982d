//! What `wint mre` adds to the equations: the rounding of ties, and cautions.

use wint::{Method, Recipe, formula};

use crate::common::*;

#[test]
fn exact_ties_end_on_the_even_digit() {
    let triangles = Recipe::from(Method::Triangle).as_printed();
    let one_term = Recipe::from(Method::Taylor)
        .as_printed()
        .with_terms(1)
        .unwrap();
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
