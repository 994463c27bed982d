//! Bernoulli numbers, through the tangent numbers, which are integers.

use std::cell::RefCell;

use num_rational::BigRational;
use rug::{Integer, Rational};

use crate::error::within;
use crate::interval::{Fraction, convert};
use crate::{Result, limits};

/// The Bernoulli number Bₙ of equation 19, with B₁ = −½.
///
/// # Errors
/// If n > 1002, the index of the first term that 500 terms omit.
///
/// ```
/// assert_eq!(wint::formula::bernoulli(12)?.to_string(), "-691/2730");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn bernoulli(n: u32) -> Result<BigRational> {
    within("n", n, 0..=2 * limits::TERMS.end() + 2)?;
    Ok(convert::from_rational(&match n {
        1 => Rational::from((-1, 2)),
        _ if n % 2 == 1 => Rational::new(),
        _ => even(n / 2),
    }))
}

/// B₂ₖ.
pub(super) fn even(k: u32) -> Rational {
    if k == 0 {
        Rational::from(1)
    } else {
        Rational::from(over_index(k)) * (2 * k)
    }
}

/// B₂ₖ/(2k) = (−1)^(k−1)·Tₖ / (4^k·(4^k − 1)) for k ≥ 1, not in lowest terms.
pub(super) fn over_index(k: u32) -> Fraction {
    thread_local! {
        static TANGENTS: RefCell<Tangents> = RefCell::default();
    }
    let tangent = TANGENTS.with_borrow_mut(|tangents| tangents.get(k));
    let power = Integer::from(1) << (2 * k);
    (
        if k % 2 == 1 { tangent } else { -tangent },
        (power - 1u32) << (2 * k),
    )
}

/// The tangent numbers 1, 2, 16, 272, … by the recurrence of Knuth and Buckholtz, in the in-place
/// form of Brent and Harvey, one column at a time. An entry at the distance d from the diagonal is
/// kept divided by d!, which leaves one multiplication a step.
#[derive(Default)]
struct Tangents {
    numbers: Vec<Integer>,
    column: Vec<Integer>,
}

impl Tangents {
    fn get(&mut self, k: u32) -> Integer {
        while self.numbers.len() < k as usize {
            let last = self.column.len();
            self.column.push(Integer::from(u32::from(last == 0)));
            for row in 1..=last {
                let (done, rest) = self.column.split_at_mut(row);
                let distance = (last - row) as u32;
                rest[0] += &done[row - 1] * ((distance + 1) * (distance + 2));
            }
            self.numbers.push(self.column[last].clone());
        }
        self.numbers[k as usize - 1].clone()
    }
}
