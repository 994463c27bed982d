//! The mean relative error by each of the four methods (equations 9, 12 and 13).

use std::fmt;

use num_rational::BigRational;
use rug::Rational;

use super::constants::ln_2;
use super::{cre_sum, euler_maclaurin, geometric_sum, odd_harmonic, taylor_segments, triangle};
use crate::interval::{Decimal, Fixed, Interval, Precision, certify, convert, refine};
use crate::{Error, Format, Method, Recipe, Result};

/// The MRE, correctly rounded to `digits` significant digits, with ties to even.
///
/// For an approximate method this is that method's value; see [`caution`].
///
/// # Errors
/// Unless 1 ≤ digits ≤ 1000.
///
/// ```
/// use wint::{Format, Method, formula};
///
/// assert_eq!(formula::mre(Format::new(4, 2)?, Method::Integration, 6)?.to_string(), "3.06481e-2");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn mre(format: Format, recipe: impl Into<Recipe>, digits: u32) -> Result<Decimal> {
    let recipe = recipe.into();
    match certify(digits, |precision| enclose_mre(format, recipe, precision)) {
        // No interval can settle an exact tie, but a tie is rational.
        Err(Error::Undecided) => Decimal::from_ratio(
            &rational_mre(format, recipe).ok_or(Error::Undecided)?,
            digits,
        ),
        decided => decided,
    }
}

/// Encloses the MRE. The enclosure loses at most 40 bits of `precision`.
///
/// ```
/// use wint::{Format, Method, Precision, formula};
///
/// let mre = formula::enclose_mre(Format::new(4, 2)?, Method::Triangle, Precision::from_bits(128)?);
/// assert!(mre.is_accurate_to(88));
/// # Ok::<(), wint::Error>(())
/// ```
pub fn enclose_mre(format: Format, recipe: impl Into<Recipe>, precision: Precision) -> Interval {
    let (recipe, m): (Recipe, u32) = (recipe.into(), format.m());
    let mut sums = match recipe.method {
        Method::Integration => cre_sum::sums(m, precision),
        Method::Triangle => triangle::sums(m, precision),
        Method::Taylor => taylor_segments::sums(m, recipe, precision),
        Method::Harmonic => euler_maclaurin::sums(m, recipe.terms, precision),
    };
    // Equation 9 has the first interval, [0, 1]. Equations 12 and 13 have it in the tables only.
    if !recipe.printed || recipe.method == Method::Integration {
        sums.lower += &ln_2(precision);
    }
    if recipe.printed {
        sums.last = Fixed::whole(0, precision);
    }
    geometric_sum::mean(format, sums)
}

/// Equation 13 in rationals: the MRE by TA or TSA as printed, which alone have no logarithm.
///
/// It is `None` for other recipes, and where the fraction is too long: for e > 16, and for m > 14
/// by TA or m > 64 by TSA.
///
/// ```
/// use wint::{Format, Method, Recipe, formula};
///
/// let printed = Recipe::from(Method::Triangle).as_printed();
/// assert_eq!(formula::rational_mre(Format::new(1, 3)?, printed).unwrap().to_string(), "85/256");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn rational_mre(format: Format, recipe: Recipe) -> Option<BigRational> {
    let m = format.m();
    if !recipe.printed || format.e() > 16 {
        return None;
    }
    // The sum of 1/(n + ½) over 1 ≤ n < 2^power.
    let below = |power: u32| match recipe.method {
        Method::Triangle if m <= 14 => Some(odd_harmonic::exactly((1 << power) - 1)),
        Method::Taylor if m <= 64 => Some(taylor_segments::exactly(power, recipe.terms)),
        _ => None,
    };
    let lower: Rational = below(m - 1)?;
    let upper = below(m)? - &lower;
    let mre = geometric_sum::factored(format, lower, upper);
    Some(convert::from_rational(&mre))
}

/// A warning that TSA or HA is far from the triangle sum that it approximates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Caution {
    method: Method,
    percent: Decimal,
}

impl fmt::Display for Caution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (method, percent) = (self.method, self.percent.to_plain());
        write!(
            f,
            "{method} is outside its useful range here: it is {percent}% off the triangle sum that it approximates"
        )
    }
}

/// Whether TSA or HA is more than 0.01% from TA, which is enough to change a fourth digit.
///
/// # Errors
/// [`Error::Undecided`], should the distance be too close to that threshold to tell.
///
/// ```
/// use wint::{Format, Method, formula};
///
/// assert!(formula::caution(Format::new(4, 2)?, Method::Harmonic)?.is_none());
/// assert!(formula::caution(Format::new(2, 2)?, Method::Harmonic)?.is_some());
/// # Ok::<(), wint::Error>(())
/// ```
pub fn caution(format: Format, recipe: impl Into<Recipe>) -> Result<Option<Caution>> {
    let recipe: Recipe = recipe.into();
    if recipe.terms().is_none() {
        return Ok(None);
    }
    let triangles = Recipe {
        method: Method::Triangle,
        ..recipe
    };
    refine(Precision::for_digits(3), |precision| {
        let percent = enclose_change((format, recipe), (format, triangles), precision).abs();
        if (percent.clone() * 100)
            .compare(&Interval::new(1, precision))?
            .is_le()
        {
            return Some(None);
        }
        // A distance that is a tie has two correct roundings: take the upper.
        let tie = || {
            percent
                .to_decimal_bounds(3)
                .filter(|_| percent.is_accurate_to(1000))
                .map(|ends| ends.1)
        };
        let percent = percent.to_decimal(3).or_else(tie)?;
        Some(Some(Caution {
            method: recipe.method,
            percent,
        }))
    })
}

/// By how many percent one MRE exceeds another.
pub(crate) fn enclose_change(
    of: (Format, Recipe),
    against: (Format, Recipe),
    precision: Precision,
) -> Interval {
    if of == against {
        return Interval::new(0, precision);
    }
    (enclose_mre(of.0, of.1, precision) / &enclose_mre(against.0, against.1, precision) - 1) * 100
}

/// The tables' Err%: a method's distance from IM, in percent of IM.
pub(crate) fn enclose_error(
    format: Format,
    recipe: impl Into<Recipe>,
    precision: Precision,
) -> Interval {
    let recipe: Recipe = recipe.into();
    // {1,0} has only [0, 1], which the tables count exactly; HA alone still evaluates a series.
    if format.bits() == 1 && !recipe.printed && recipe.method != Method::Harmonic {
        return Interval::new(0, precision);
    }
    enclose_change(
        (format, recipe),
        (format, Method::Integration.into()),
        precision,
    )
    .abs()
}
