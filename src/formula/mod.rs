//! Route two: the closed forms and the paper's O(1) methods, on outward-rounded [intervals].
//!
//! Nothing here visits the values of a format, and nothing here calls [`exact`](crate::exact).
//! A function that takes a `Precision` returns an enclosure; one that takes `digits` returns the
//! correctly rounded decimal; one whose result is rational returns it exactly.
//!
//! ```
//! use wint::{Format, Method, formula};
//!
//! // The paper's 40-hour row.
//! let mre = formula::mre(Format::new(31, 1)?, Method::Integration, 5)?;
//! assert_eq!(mre.to_string(), "1.4917e-9");
//! # Ok::<(), wint::Error>(())
//! ```
//!
//! [intervals]: crate::interval

mod bernoulli;
mod coefficients;
mod constants;
mod cre_closed_form;
mod cre_sum;
mod distinct_values;
mod euler_maclaurin;
mod geometric_sum;
mod logarithms;
mod maximum;
mod mre;
mod odd_harmonic;
mod series;
mod sweep;
mod taylor;
mod taylor_segments;
mod triangle;

pub use bernoulli::bernoulli;
#[doc(hidden)]
pub use coefficients::series_coefficients;
pub use cre_closed_form::{cumulative_relative_error, relative_error};
pub use distinct_values::distinct_values;
pub use euler_maclaurin::{Gamma, euler_maclaurin, euler_maclaurin_remainder, harmonic_sum_error};
pub use geometric_sum::geometric_sum;
pub(crate) use maximum::enclose_value;
pub use maximum::{maximum, value};
pub use mre::{Caution, caution, enclose_mre, mre, rational_mre};
pub(crate) use mre::{enclose_change, enclose_error};
pub use odd_harmonic::{half_integer_sum, harmonic, odd_reciprocals};
pub use sweep::{Split, Sweep, sweep};
pub use taylor::{power_sum, taylor_coefficients, taylor_polynomial};
pub use triangle::triangle;

use crate::interval::Fixed;

/// One method's sums of c(n), its value for the CRE of \[n, n + 1\]. Write h for 2^(m−1).
struct Sums {
    /// Over 1 ≤ n < h: the mantissas that count at the exponent 0 only.
    lower: Fixed,
    /// Over h ≤ n < 2h: the mantissas that count at every exponent.
    upper: Fixed,
    /// c(2h − 1), whose interval at the top exponent lies beyond V_max.
    last: Fixed,
}
