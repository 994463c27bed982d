//! TSA: equation 16 on each segment \[L, 2L) of mantissas, L = 2^k, about a = 1.5·L.
//!
//! The points x = n + ½ of a segment lie symmetrically about a, so odd powers of x − a cancel and
//! each even one has a closed power sum. Collected by powers of L, the segment's sum of 1/x is
//!
//! ```text
//! Σ w(i) / L^i over even i,   w(i) = 2^(i+1)·Bᵢ(½)·Σ C(j+1, i) / ((j+1)·3^(j+1)) over even j in [i, terms).
//! ```

use std::ops::Range;

use rug::ops::Pow;
use rug::{Complete, Integer, Rational};

use super::constants::{Key, with_list};
use super::taylor::bernoulli_at_half;
use super::{Sums, triangle};
use crate::Recipe;
use crate::interval::{Columns, Fixed, Fraction, Precision};

pub(super) fn sums(m: u32, recipe: Recipe, precision: Precision) -> Sums {
    let terms = recipe.terms;
    let (lower, mut upper) = with_list(Key::TaylorSegment { terms }, precision, |enclosed| {
        if enclosed.is_empty() {
            enclosed.extend(weights(terms).map(|weight| Fixed::quotient(weight, precision)));
        }
        let triangles = |segments: Range<u32>| {
            let mut sum = Columns::new(precision);
            for k in segments {
                for (i, weight) in (0..).step_by(2).zip(enclosed.iter()) {
                    sum.add_halved(weight, i * k);
                }
            }
            sum.total().halved(2)
        };
        (triangles(0..m - 1), triangles(m - 1..m))
    });
    if !recipe.printed {
        // The tables take the last mantissa as a plain triangle: give back what its series lacks.
        upper += &Fixed::quotient(last_shortfall(m, terms), precision);
    }
    Sums {
        lower,
        upper,
        last: triangle::last(m, precision),
    }
}

/// The sum of 1/x over the first `segments` segments, exactly.
pub(super) fn exactly(segments: u32, terms: u32) -> Rational {
    let term = |(i, weight): (u32, Fraction)| {
        let powers: Rational = (0..segments).map(|k| Rational::from(1) >> (i * k)).sum();
        powers * Rational::from(weight)
    };
    (0..).step_by(2).zip(weights(terms)).map(term).sum()
}

/// What the series misses of the triangle at x = 2^m − ½: the share (1 − x/a)^terms of 1/(4x).
fn last_shortfall(m: u32, terms: u32) -> Fraction {
    // 1 − x/a = (1 − L)/(3L), for L = 2^(m−1).
    let top = (1u32 - (Integer::from(1) << (m - 1))).pow(terms);
    let bottom = Integer::from(3).pow(terms) * ((Integer::from(4) << m) - 2u32);
    (top, bottom << ((m - 1) * terms))
}

/// w(0), w(2), w(4), …
fn weights(terms: u32) -> impl Iterator<Item = Fraction> {
    (0..terms).step_by(2).map(move |i| weight(i, terms))
}

fn weight(i: u32, terms: u32) -> Fraction {
    let power_of_three = |power: u32| Integer::u_pow_u(3, power).complete();
    let powers = (i..terms).step_by(2);
    if i == 0 {
        let term = |j: u32| Rational::from((2, power_of_three(j + 1) * (j + 1)));
        return powers.map(term).sum::<Rational>().into_numer_denom();
    }
    // C(j+1, i)/(j+1) = C(j, i−1)/i keeps the inner sum in integers.
    let (mut sum, mut binomial, mut last) = (Integer::new(), Integer::from(i), i);
    for j in powers {
        sum = sum * 9u32 + &binomial;
        binomial = (binomial * ((j + 1) * (j + 2))).div_exact_u((j + 2 - i) * (j + 3 - i));
        last = j;
    }
    let (top, bottom) = bernoulli_at_half(i / 2).into_numer_denom();
    (
        (sum << (i + 1)) * top,
        power_of_three(last + 1) * i * bottom,
    )
}
