//! Equation 15: the first terms of the series, as a polynomial in x.

use wint::{BigInt, exact, formula};

#[test]
fn the_coefficients_are_binomials() {
    for terms in (0..=40).chain([500]) {
        assert_eq!(
            exact::taylor_coefficients(terms).unwrap(),
            formula::taylor_coefficients(terms).unwrap()
        );
    }
}

#[test]
fn six_terms_have_the_printed_coefficients() {
    let printed = [6, -15, 20, -15, 6, -1].map(BigInt::from);
    assert_eq!(exact::taylor_coefficients(6).unwrap(), printed);
}
