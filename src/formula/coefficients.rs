//! Shows the coefficients of the private series to the test that hands them to Coq.

use num_rational::BigRational;

use super::{cre_sum, euler_maclaurin, triangle};
use crate::interval::convert;

/// The first coefficients of each series, under their name in `Statements.v`. Not a stable API.
pub fn series_coefficients() -> [(&'static str, Vec<BigRational>); 4] {
    [
        ("cre_sum_coefficient", cre_sum::CORRECTION),
        ("last_interval_coefficient", cre_sum::LAST_CRE),
        ("triangle_sum_coefficient", triangle::CORRECTION),
        ("logarithm_coefficient", euler_maclaurin::LOGARITHM),
    ]
    .map(|(name, series)| {
        let coefficient = |k| convert::from_rational(&(series.coefficient)(k).into());
        (name, (1..=20).map(coefficient).collect())
    })
}
