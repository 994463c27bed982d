//! TSA: equation 16 on each segment \[L, 2L) of mantissas, L = 2^k, about a = 1.5·L.
//!
//! The points x = n + ½ of a segment lie symmetrically about a, so odd powers of x − a cancel and
//! each even one has a closed power sum. Collected by powers of L, the segment's sum of 1/x is
//!
//! ```text
//! Σ w(i) / L^i over even i,   w(i) = 2^(i+1)·Bᵢ(½)·Σ C(j+1, i) / ((j+1)·3^(j+1)) over even j in [i, terms).
//! ```

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use rug::{Complete, Integer, Rational};

use super::constants::{Key, with_list};
use super::series::horner;
use super::taylor::bernoulli_at_half;
use super::{Sums, triangle};
use crate::Recipe;
use crate::interval::{Interval, Precision};

pub(super) fn sums(m: u32, recipe: Recipe, precision: Precision) -> Sums {
    let terms = recipe.terms;
    let weights = Weights::of(terms);
    let (lower, mut upper) = with_list(Key::TaylorSegment { terms }, precision, |enclosed| {
        if enclosed.is_empty() {
            enclosed.extend(
                weights
                    .tops
                    .iter()
                    .map(|top| Interval::quotient(top, &weights.bottom, precision)),
            );
        }
        let segment = |k: u32| {
            // In a segment shorter than the series the terms are huge and cancel, so add them exactly.
            if k <= terms.ilog2() {
                let (top, bottom) = weights.at(k);
                Interval::quotient(&top, &bottom, precision)
            } else {
                horner(enclosed, 2 * k, precision)
            }
        };
        let lower = (0..m - 1).fold(Interval::new(0, precision), |sum, k| sum + &segment(k));
        (lower.shifted(-2), segment(m - 1).shifted(-2))
    });
    let last = triangle::last(m, precision);
    if !recipe.printed {
        // The tables take the last mantissa as a plain triangle: give back what its series lacks.
        upper += &(last_shortfall(m, terms, precision) * &last);
    }
    Sums { lower, upper, last }
}

/// The sum of 1/x over segment k, exactly.
pub(super) fn exactly(k: u32, terms: u32) -> Rational {
    Weights::of(terms).at(k).into()
}

/// The fraction (1 − x/a)^terms of 1/x that the series misses at x = 2^m − ½.
fn last_shortfall(m: u32, terms: u32, precision: Precision) -> Interval {
    let ratio =
        (Interval::new(2, precision).shifted(-i64::from(m)) - 1) / &Interval::new(3, precision);
    let size = ratio.abs_pow(terms);
    if terms.is_multiple_of(2) { size } else { -size }
}

/// w(0), w(2), w(4), … over a common denominator.
struct Weights {
    tops: Vec<Integer>,
    bottom: Integer,
}

impl Weights {
    fn of(terms: u32) -> Rc<Self> {
        thread_local! {
            static KNOWN: RefCell<BTreeMap<u32, Rc<Weights>>> = RefCell::default();
        }
        KNOWN.with_borrow_mut(|known| {
            known
                .entry(terms)
                .or_insert_with(|| Rc::new(Self::new(terms)))
                .clone()
        })
    }

    fn new(terms: u32) -> Self {
        let weights: Vec<Rational> = (0..terms).step_by(2).map(|i| weight(i, terms)).collect();
        let bottom = weights.iter().fold(Integer::from(1), |bottom, weight| {
            bottom.lcm(weight.denom())
        });
        let tops = weights
            .iter()
            .map(|weight| bottom.div_exact_ref(weight.denom()).complete() * weight.numer());
        Self {
            tops: tops.collect(),
            bottom,
        }
    }

    /// The sum over segment k, as a fraction that is not in lowest terms.
    fn at(&self, k: u32) -> (Integer, Integer) {
        let top = self
            .tops
            .iter()
            .fold(Integer::new(), |sum, top| (sum << (2 * k)) + top);
        (
            top,
            self.bottom.clone() << (2 * k * (self.tops.len() as u32 - 1)),
        )
    }
}

fn weight(i: u32, terms: u32) -> Rational {
    let power_of_three = |power: u32| Integer::u_pow_u(3, power).complete();
    let powers = (i..terms).step_by(2);
    if i == 0 {
        return powers
            .map(|j| Rational::from((2, power_of_three(j + 1) * (j + 1))))
            .sum();
    }
    // C(j+1, i)/(j+1) = C(j, i−1)/i keeps the inner sum in integers.
    let (mut sum, mut binomial, mut last) = (Integer::new(), Integer::from(i), i);
    for j in powers {
        sum = sum * 9u32 + &binomial;
        binomial = (binomial * ((j + 1) * (j + 2))).div_exact_u((j + 2 - i) * (j + 3 - i));
        last = j;
    }
    Rational::from((sum << (i + 1), power_of_three(last + 1) * i)) * bernoulli_at_half(i / 2)
}
