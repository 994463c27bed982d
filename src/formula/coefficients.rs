//! Shows the coefficients of the private series to the test that hands them to Coq.

use num_rational::BigRational;

use super::series::Series;
use super::{cre_sum, euler_maclaurin, triangle};
use crate::interval::convert;

/// Each series, under the name of its coefficients in `Statements.v`.
const SERIES: [(&str, Series); 4] = [
    ("cre_sum_coefficient", cre_sum::CORRECTION),
    ("last_interval_coefficient", cre_sum::LAST_CRE),
    ("triangle_sum_coefficient", triangle::CORRECTION),
    ("logarithm_coefficient", euler_maclaurin::LOGARITHM),
];

/// The first coefficients of each series, under their name in `Statements.v`. Not a stable API.
pub fn series_coefficients() -> [(&'static str, Vec<BigRational>); 4] {
    SERIES.map(|(name, series)| {
        let coefficient = |k| convert::from_rational(&(series.coefficient)(k).into());
        (name, (1..=20).map(coefficient).collect())
    })
}

#[cfg(test)]
mod tests {
    use num_traits::Signed;

    use super::*;
    use crate::{Interval, Precision};

    /// Where a series is cut before its first term, its enclosure is the allowance alone.
    #[test]
    fn each_series_allows_for_the_remainder_that_coq_proves() {
        let statements = include_str!("../../proofs/coq/Statements.v");
        let half = BigRational::new(1.into(), 2.into());
        let (precision, unit) = (Precision::at_least(128), half.pow(128));
        for ((name, series), (_, coefficients)) in SERIES.iter().zip(series_coefficients()) {
            let mut claims = statements
                .lines()
                .map(str::trim)
                .filter(|line| line.starts_with("expands "));
            let claim = claims.find(|claim| claim.contains(name)).unwrap();
            let factor = claim.trim_end_matches('.').rsplit(' ').next().unwrap();
            let factor: BigRational = factor.parse().unwrap();

            let ends = |shift| Interval::from(series.at(shift, precision)).bounds();
            let allowance = ends(1000).unwrap();
            let is_cut = |&shift: &u32| ends(shift).as_ref() == Some(&allowance);
            let shift = (100..).find(is_cut).unwrap();
            let omitted = coefficients[0].abs() * half.pow(shift as i32);
            assert!(omitted <= unit, "{name} is cut too early");
            assert!(allowance.1.min(-allowance.0) >= factor * &unit, "{name}");
        }
    }
}
