//! The sum over the exponents, which takes equation 12 to equation 13.

use num_rational::BigRational;
use rug::{Integer, Rational};

use super::Sums;
use crate::error::within;
use crate::interval::{Interval, convert};
use crate::{Format, Result, limits};

/// Σ 2^(j−2) over the exponents j < 2^e, as 2^(2^e − 2) − ¼.
///
/// # Errors
/// If e > 19, where the sum has too many bits to build. The MRE never needs it built.
///
/// ```
/// assert_eq!(wint::formula::geometric_sum(2)?.to_string(), "15/4");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn geometric_sum(e: u32) -> Result<BigRational> {
    within("e", e, 0..=(limits::BUILT_EXPONENT + 1).ilog2())?;
    Ok(convert::from_rational(&weight(e)))
}

/// 2^(2^e − 2) − ¼.
fn weight(e: u32) -> Rational {
    let power = Integer::from(1) << (1u32 << e);
    Rational::from((power - 1, 4))
}

/// Equation 13, given the sums of 1/(n + ½) over the lower and the upper mantissas.
pub(super) fn factored(format: Format, lower: Rational, upper: Rational) -> Rational {
    let mantissa = (Integer::from(1) << format.m()) - 1;
    let range = mantissa << format.largest_exponent();
    (lower / 4 + weight(format.e()) * upper) / range
}

/// (lower + (2^(2^e) − 1)·upper − 2^E·last) / V_max, where E is the largest exponent.
///
/// Top and bottom are divided by 2^E first, so that V_max is never built.
pub(super) fn mean(format: Format, sums: Sums) -> Interval {
    let Sums { lower, upper, last } = sums;
    let vanishing = (lower - &upper).halved(format.largest_exponent());
    (vanishing + &(upper * 2) - &last).over_all_ones(format.m())
}
