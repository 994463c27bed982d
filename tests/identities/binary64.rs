//! What the tests in plain `f64` share. Their tolerances are first-order bounds on the rounding.

use num_traits::ToPrimitive;
use wint::exact::Real;

/// The most that one rounding changes a number, relative to its size: 2^−53.
pub const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// An exact value, rounded once. The bracket is far narrower than an ulp of any value here.
pub fn nearest(exact: impl Into<Real>) -> f64 {
    exact.into().bracket(128).unwrap().lower().to_f64().unwrap()
}

/// Exactly 2^`exponent`, which `powi` does not promise.
pub fn power_of_two(exponent: u32) -> f64 {
    (1u64 << exponent) as f64
}
