//! Equation 10: the triangle that stands in for the CRE, and how far it falls short.

use wint::{exact, formula};

use crate::common::*;

#[test]
fn it_is_half_the_base_times_the_error_at_the_midpoint() {
    for (a, b) in [(1, 2), (2, 3), (16, 18), (112, 120), (1022, 1023), (3, 7)] {
        let (a, b) = (whole(a), whole(b));
        let peak = formula::relative_error(&a, &b, &((&a + &b) / whole(2))).unwrap();
        let area = (&b - &a) * peak / whole(2);
        assert_eq!(exact::triangle(&a, &b).unwrap(), area, "[{a}, {b}]");
    }
}

/// With x = 1/(2n + 1) the CRE is x/2 + x³/12 + x⁵/30 + …, and the triangle is its first term.
#[test]
fn the_triangle_falls_short_by_the_rest_of_the_series() {
    for n in 1..1024u32 {
        let x = ratio(1, 2 * n + 1);
        let cre =
            formula::cumulative_relative_error(&whole(n), &whole(n + 1), precision()).unwrap();
        let (lower, upper) = cre.bounds().unwrap();
        let (triangle, second) = (
            formula::triangle(n.into(), 0).unwrap(),
            x.pow(3) / whole(12),
        );
        assert!(lower > &triangle + &second, "n = {n}");
        assert!(upper < triangle + second / (whole(1) - x.pow(2)), "n = {n}");
    }
}
