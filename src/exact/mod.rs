//! Route one: the definitions, taken literally, on big rationals with no rounding anywhere.
//!
//! It enumerates every word, removes the duplicates and adds up the intervals one by one.
//! Logarithms stay exact as rational multiples of ln p, in a [`Real`]. Nothing here calls
//! [`formula`](crate::formula), GMP or MPFR, so the agreement of the two routes is evidence.
//!
//! A format is enumerated up to m + e = 16 and e = 8, and a sum up to 65,536 terms. Past those
//! [limits] a function returns [`Error::TooLarge`]. Within them it never gives up, and
//! its time grows with the square of the length of its fractions. The functions that long operands
//! can keep busy for minutes state their cost.
//!
//! ```
//! use wint::{Format, Method, exact};
//!
//! let mre = exact::mre(Format::new(2, 0)?, Method::Integration)?;
//! assert_eq!(mre.to_string(), "(13/3)·ln 2 + (-5/3)·ln 5");
//! # Ok::<(), wint::Error>(())
//! ```

mod bracket;
mod constants;
mod cre_closed_form;
mod distinct_values;
mod euler_maclaurin;
mod fraction;
mod gamma;
mod geometric_sum;
mod logarithm;
mod maximum;
mod mre;
mod odd_harmonic;
mod real;
mod taylor;
mod triangle;

use num_rational::BigRational;
use num_traits::Signed;

pub use bracket::Bracket;
pub use cre_closed_form::{bracket_cre, cumulative_relative_error, relative_error};
pub use distinct_values::{distinct_values, value, values};
pub use euler_maclaurin::{bernoulli, euler_maclaurin};
pub use geometric_sum::{double_sum, geometric_sum};
pub use maximum::maximum;
pub use mre::mre;
pub use odd_harmonic::{half_integer_sum, harmonic, odd_reciprocals};
pub use real::Real;
pub use taylor::{power_sum, taylor_coefficients, taylor_polynomial};
pub use triangle::triangle;

use crate::{Error, Result, limits};
use fraction::{difference, product, quotient, ratio, sum, whole};

fn few_enough(terms: u32) -> Result<()> {
    if terms > limits::ENUMERATED_TERMS {
        return Err(Error::TooLarge(format!(
            "the exact route adds at most {} terms, not {terms}",
            limits::ENUMERATED_TERMS
        )));
    }
    Ok(())
}

fn midpoint(lower: &BigRational, upper: &BigRational) -> Result<BigRational> {
    if lower.is_negative() || !difference(upper, lower).is_positive() {
        return Err(Error::Invalid("an interval needs 0 ≤ lower < upper".into()));
    }
    Ok(quotient(&sum([lower.clone(), upper.clone()]), &whole(2)))
}
