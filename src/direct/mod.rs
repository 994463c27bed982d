//! The paper's own experiment: visit the interval of every mantissa, and add up the errors.
//!
//! This route uses no closed form for a sum, so it is a witness for [`formula`](crate::formula) at
//! widths that [`exact`](crate::exact) cannot reach. It works in binary64 on every core, and
//! returns an enclosure from a bound on its rounding errors. The enclosure is the same, bit for
//! bit, with any number of threads and with or without vector instructions.
//!
//! ```
//! use wint::{Format, Method, direct};
//!
//! let mre = direct::enclose_mre(Format::new(21, 3)?, Method::Integration)?;
//! assert_eq!(mre.to_decimal(3).unwrap().to_string(), "1.80e-7"); // 143 seconds in table VI
//! # Ok::<(), wint::Error>(())
//! ```

mod kernel;
mod segment;

use std::sync::atomic::{AtomicU64, Ordering};

use rug::float::Constant;

use crate::interval::{Interval, Precision};
use crate::{Error, Format, Method, Recipe, Result, limits};
use segment::Errors;

/// For the few steps after the sum, which then add next to nothing to its error.
const PRECISION: Precision = Precision::at_least(128);

/// Encloses the MRE by IM or TA, to a relative width below 2^−44, or 6e-14.
///
/// The time doubles with each mantissa bit, and does not depend on e.
///
/// # Errors
/// For TSA and HA, which visit no intervals, and past [`limits::DIRECT_MANTISSA_BITS`].
///
/// ```
/// use wint::{Format, Method, direct};
///
/// let mre = direct::enclose_mre(Format::new(4, 2)?, Method::Integration)?;
/// assert_eq!(mre.to_decimal(10).unwrap().to_string(), "3.064814297e-2");
/// assert!(direct::enclose_mre(Format::new(4, 2)?, Method::Harmonic).is_err());
/// # Ok::<(), wint::Error>(())
/// ```
pub fn enclose_mre(format: Format, recipe: impl Into<Recipe>) -> Result<Interval> {
    enclose_mre_with_progress(format, recipe, |_, _| {})
}

/// [`enclose_mre`], which tells `progress` how many intervals it has visited, and of how many.
///
/// The calls come from several threads, so they may arrive slightly out of order.
///
/// # Errors
/// As [`enclose_mre`], before any work.
///
/// ```
/// use wint::{Format, Method, direct};
///
/// let progress = |visited, total| assert!(visited <= total && total == 16);
/// direct::enclose_mre_with_progress(Format::new(4, 2)?, Method::Triangle, progress)?;
/// # Ok::<(), wint::Error>(())
/// ```
pub fn enclose_mre_with_progress(
    format: Format,
    recipe: impl Into<Recipe>,
    progress: impl Fn(u64, u64) + Sync,
) -> Result<Interval> {
    let (recipe, m): (Recipe, u32) = (recipe.into(), format.m());
    if !matches!(recipe.method, Method::Integration | Method::Triangle) {
        return Err(Error::Invalid(format!(
            "the direct sum applies to im and ta only, not to {}, which visits no intervals",
            recipe.method.key()
        )));
    }
    if m > limits::DIRECT_MANTISSA_BITS {
        return Err(Error::TooLarge(format!(
            "the direct sum visits 2^m intervals, so m must be from 1 to {}, not {m}; \
             the closed form takes any m",
            limits::DIRECT_MANTISSA_BITS
        )));
    }
    Ok(Survey::up_to(m, progress).mre(format, recipe))
}

/// The errors of all the mantissas below a power of two, segment by segment. One survey serves
/// both methods, every e and every smaller m.
pub(crate) struct Survey {
    segments: Vec<Errors>,
}

impl Survey {
    /// Visits the mantissas below 2^`m`, for an m within the limit.
    pub fn up_to(m: u32, progress: impl Fn(u64, u64) + Sync) -> Self {
        // [0, 1] counts as visited: its CRE is ln 2.
        let count = AtomicU64::new(1);
        let visited = |batch| progress(count.fetch_add(batch, Ordering::Relaxed) + batch, 1 << m);
        Self {
            segments: (0..m).map(|k| Errors::of_segment(k, &visited)).collect(),
        }
    }

    /// Equation 9 or 12 for a format no wider than the survey, with top and bottom divided by 2^E
    /// for the largest exponent E.
    pub fn mre(&self, format: Format, recipe: Recipe) -> Interval {
        let enclose = |errors: Errors| errors.enclose(recipe.method, PRECISION);
        let (top, largest_mantissa) = (format.m() as usize - 1, (1u64 << format.m()) - 1);
        let scale = -i64::from(format.largest_exponent());

        // The lower half of the mantissas counts at the exponent 0 only.
        let mut lower = enclose(self.segments[..top].iter().copied().sum());
        if !recipe.printed || recipe.method == Method::Integration {
            lower += &Interval::new(Constant::Log2, PRECISION);
        }
        // The upper half counts at each exponent j, with the weight 2^j.
        let weights = -Interval::new(1, PRECISION).shifted(scale) + 2;
        let mut total = lower.shifted(scale) + &(enclose(self.segments[top]) * &weights);
        if !recipe.printed {
            // The last interval of the top exponent lies beyond V_max.
            total -= &enclose(Errors::of_interval(largest_mantissa));
        }
        total / &Interval::new(largest_mantissa, PRECISION)
    }
}
