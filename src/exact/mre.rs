//! The mean relative error, interval by interval (equations 9 and 12).

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::{
    Real, cumulative_relative_error, difference, euler_maclaurin, product, quotient, ratio, sum,
    taylor_polynomial, triangle, values, whole,
};
use crate::{Format, Method, Recipe, Result};

/// The MRE: the errors of the intervals between neighbouring [`values`], added up and divided by
/// the largest value.
///
/// The slowest case, TSA with 500 terms at m = 16, takes seconds.
///
/// # Errors
/// If the format is too large to enumerate.
///
/// ```
/// use wint::{Format, Method, exact, parse_number as n};
///
/// let mre = exact::mre(Format::new(4, 2)?, Method::Integration)?.bracket(30)?;
/// assert!(mre.lower() > &n("0.030648")? && mre.upper() < &n("0.030649")?);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn mre(format: Format, recipe: impl Into<Recipe>) -> Result<Real> {
    let recipe: Recipe = recipe.into();
    let mut points: Vec<BigRational> = values(format)?.into_iter().map(whole).collect();
    let range = points[points.len() - 1].clone();
    let beyond = &range + whole(BigInt::one() << format.largest_exponent());
    if recipe.printed {
        points.push(beyond.clone());
    }
    let (first, intervals) = (&points[..2], points[1..].windows(2));

    let mut total = match recipe.method {
        Method::Integration => intervals
            .map(|ends| cumulative_relative_error(&ends[0], &ends[1]))
            .sum::<Result<Real>>()?,
        Method::Triangle => intervals
            .map(|ends| triangle(&ends[0], &ends[1]).map(Real::from))
            .sum::<Result<Real>>()?,
        Method::Taylor => by_taylor(format, recipe, intervals)?,
        Method::Harmonic if recipe.printed => by_harmonic(format, recipe.terms)?,
        Method::Harmonic => by_harmonic(format, recipe.terms)? - triangle(&range, &beyond)?.into(),
    };
    if !recipe.printed || recipe.method == Method::Integration {
        total = total + cumulative_relative_error(&first[0], &first[1])?;
    }
    Ok(total * &range.recip())
}

/// Equation 11 on each interval, with equation 14 about its segment's centre in the place of 1/x.
fn by_taylor<'a>(
    format: Format,
    recipe: Recipe,
    intervals: impl Iterator<Item = &'a [BigRational]>,
) -> Result<Real> {
    // The widths of the intervals that start at each mantissa.
    let mut widths: BTreeMap<BigInt, Vec<BigRational>> = BTreeMap::new();
    for ends in intervals {
        let width = difference(&ends[1], &ends[0]);
        let mantissa = quotient(&ends[0], &width).to_integer();
        widths.entry(mantissa).or_default().push(width);
    }
    let last = (BigInt::one() << format.m()) - 1;
    let term = |(mantissa, widths): (BigInt, Vec<BigRational>)| {
        let x = ratio(&mantissa * 2 + 1, 2);
        let reciprocal = if mantissa == last && !recipe.printed {
            x.recip()
        } else {
            let centre = ratio(BigInt::from(3) << (mantissa.bits() - 1), 2);
            taylor_polynomial(&x, &centre, recipe.terms)?
        };
        Ok(product(&quotient(&sum(widths), &whole(4)), &reciprocal))
    };
    let terms: Result<Vec<BigRational>> = widths.into_iter().map(term).collect();
    Ok(sum(terms?).into())
}

/// Equation 12, with equations 23 and 19 for each exponent's sum over its mantissas.
fn by_harmonic(format: Format, terms: u32) -> Result<Real> {
    let up_to = |n: u32| -> Result<Real> {
        if n == 0 {
            return Ok(Real::default());
        }
        Ok(euler_maclaurin(2 * n + 1, terms)? * &whole(2)
            - euler_maclaurin(n, terms)?
            - whole(2).into())
    };
    let all = up_to((1 << format.m()) - 1)?;
    let upper = all.clone() - up_to((1 << (format.m() - 1)) - 1)?;
    let row = |j: u32| if j == 0 { &all } else { &upper }.clone() * &ratio(BigInt::one() << j, 4);
    Ok((0..=format.largest_exponent()).map(row).sum())
}
