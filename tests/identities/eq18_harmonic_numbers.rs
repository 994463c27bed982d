//! Equation 18: the harmonic numbers.

use wint::{exact, formula};

use crate::sums::assert_routes_agree;

#[test]
fn the_closed_form_encloses_the_sum() {
    assert_routes_agree(formula::harmonic, exact::harmonic);
}
