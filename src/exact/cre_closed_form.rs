//! The relative error and its integral over one interval (equations 6 to 8).

use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::distinct_values::every_word;
use super::{Bracket, Real, difference, midpoint, product, quotient, ratio, sum, whole};
use crate::error::within;
use crate::{Error, Format, Result};

/// |nearest value − v| / v (equation 6), by trying every value of the format.
///
/// # Errors
/// Unless v is positive, or if the format is too large to enumerate.
///
/// ```
/// use wint::{Format, exact, parse_number as n};
///
/// assert_eq!(exact::relative_error(Format::new(4, 2)?, &n("17")?)?, n("1/17")?);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn relative_error(format: Format, v: &BigRational) -> Result<BigRational> {
    if !v.is_positive() {
        return Err(Error::Invalid(
            "a relative error needs a positive value".into(),
        ));
    }
    // Count in units of 1/bottom, so that all is whole.
    let (top, bottom) = (v.numer(), v.denom());
    let least = every_word(format)?
        .map(|value| (value * bottom - top).abs())
        .min();
    Ok(ratio(least.unwrap_or_default(), top.abs()))
}

/// The integral of the relative error over \[a, b\], as its two halves: ∫(v − a)/v up to the
/// midpoint, and ∫(b − v)/v from it on.
///
/// # Errors
/// Unless 0 ≤ a < b, and as [`Real::ln`].
///
/// ```
/// use wint::{exact, parse_number as n};
///
/// assert_eq!(exact::cumulative_relative_error(&n("0")?, &n("1")?)?, exact::Real::ln(&n("2")?)?);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn cumulative_relative_error(a: &BigRational, b: &BigRational) -> Result<Real> {
    let h = midpoint(a, b)?;
    let rising = primitive(a, &h)? - primitive(a, a)?;
    let falling = primitive(b, &h)? - primitive(b, b)?;
    Ok(rising + falling)
}

/// v − c·ln v, whose slope in v is (v − c)/v.
fn primitive(c: &BigRational, v: &BigRational) -> Result<Real> {
    if c.is_zero() {
        return Ok(Real::from(v.clone()));
    }
    Ok(Real::from(v.clone()) - Real::ln(v)? * c)
}

/// Bounds on the same integral that use no logarithm, from `pieces` strips on each half.
///
/// The rising half is concave, so chords fall short of it and midpoint rectangles exceed it. The
/// falling half is convex, and the other way round. The width shrinks as 1/pieces².
///
/// The time grows with the square of `pieces` times the digits of the ends: with all 4096 pieces,
/// ends of 30 digits take seconds, and ends of 300 digits minutes.
///
/// # Errors
/// Unless 0 ≤ a < b and 1 ≤ pieces ≤ 4096.
///
/// ```
/// use wint::{exact, parse_number as n};
///
/// let cre = exact::bracket_cre(&n("16")?, &n("18")?, 64)?;
/// assert!(cre.lower() > &n("0.05885")? && cre.upper() < &n("0.05886")?);
/// # Ok::<(), wint::Error>(())
/// ```
pub fn bracket_cre(a: &BigRational, b: &BigRational, pieces: u32) -> Result<Bracket> {
    within("pieces", pieces, 1..=4096)?;
    let half = midpoint(a, b)?;
    let width = quotient(&difference(&half, a), &whole(pieces));
    let error = |nearest: &BigRational, start: &BigRational, strips: BigRational| {
        let v = sum([start.clone(), product(&width, &strips)]);
        // Only [0, b] reaches v = 0, and its error is 1 all the way up to the midpoint.
        if v.is_zero() {
            BigRational::one()
        } else {
            quotient(&difference(nearest, &v).abs(), &v)
        }
    };
    let chords = |nearest, start| {
        // An inner point ends two chords, and each chord takes half of each end.
        let weight = |i| ratio(if i == 0 || i == pieces { 1 } else { 2 }, 2);
        sum((0..=pieces).map(|i| product(&weight(i), &error(nearest, start, whole(i)))))
    };
    let rectangles =
        |nearest, start| sum((0..pieces).map(|i| error(nearest, start, ratio(2 * i + 1, 2))));
    Ok(Bracket::spanning(
        product(&sum([chords(a, a), rectangles(b, &half)]), &width),
        product(&sum([rectangles(a, a), chords(b, &half)]), &width),
    ))
}
