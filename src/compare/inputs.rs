//! The inputs that all formats in a comparison share.

use num_rational::BigRational;
use rug::{Complete, Integer, Rational};

use crate::interval::convert;
use crate::{Error, Result, limits};

/// How the inputs spread over their range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Distribution {
    /// Stretches of equal length are equally likely, as in the paper.
    Uniform,
    /// All octaves are equally likely: the density is proportional to 1/v.
    LogUniform,
}

/// A distribution of real inputs over a range.
///
/// ```
/// use wint::compare::{Distribution, Inputs};
/// use wint::parse_number as n;
///
/// assert!(Inputs::new(Distribution::Uniform, &n("0")?, &n("120")?).is_ok());
/// assert!(Inputs::new(Distribution::LogUniform, &n("0")?, &n("120")?).is_err());
/// # Ok::<(), wint::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Inputs {
    pub(super) distribution: Distribution,
    pub(super) from: Rational,
    pub(super) to: Rational,
}

impl Inputs {
    /// The inputs between `from` and `to`.
    ///
    /// # Errors
    /// Unless 0 ≤ from < to; if log-uniform inputs start at 0; if the ends differ by less than one
    /// part in 10^30, or one has over 2^19 bits in its numerator or denominator.
    pub fn new(distribution: Distribution, from: &BigRational, to: &BigRational) -> Result<Self> {
        let length = |end: &BigRational| end.numer().bits().max(end.denom().bits());
        if length(from).max(length(to)) > limits::COMPARED_END_BITS {
            return Err(Error::TooLarge(format!(
                "an end of the range may have at most {} bits",
                limits::COMPARED_END_BITS
            )));
        }
        let (from, to) = (convert::to_rational(from), convert::to_rational(to));
        let invalid = |message: &str| Err(Error::Invalid(message.into()));
        if distribution == Distribution::LogUniform && !from.is_positive() {
            return invalid("a log-uniform range must start above 0");
        }
        if from.is_negative() {
            return invalid("the range must start at 0 or above, because WINT is unsigned");
        }
        if from >= to {
            return invalid("the range must end above its start");
        }
        let narrowness = limits::COMPARED_NARROWNESS;
        if (&to - &from).complete() * Integer::u_pow_u(10, narrowness).complete() < to {
            return Err(Error::TooLarge(format!(
                "the ends of the range must differ by at least one part in 1e{narrowness}"
            )));
        }
        Ok(Self {
            distribution,
            from,
            to,
        })
    }

    /// The same inputs, counted in a positive `unit`.
    pub(super) fn divided_by(&self, unit: &Rational) -> Self {
        Self {
            distribution: self.distribution,
            from: (&self.from / unit).complete(),
            to: (&self.to / unit).complete(),
        }
    }
}
