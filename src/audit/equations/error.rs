//! Equations 6 to 13: from the error at one point to its mean.

use super::Outcome;
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::{Error, Format, Interval, Method, Recipe, Result, exact, formula};

pub(super) fn relative(number: u32) -> Result<Outcome> {
    let holds = all(intervals(example()?)?, |(a, b)| {
        all(1..=4, |quarters| {
            let v = &a + (&b - &a) * ratio(quarters, 4);
            Ok(formula::relative_error(&a, &b, &v)? == exact::relative_error(example()?, &v)?)
        })
    })?;
    Ok(match number {
        6 => Outcome::of(
            holds,
            "both routes agree at four points of each interval of {4,2}",
        )
        .note("A definition. It has no value at V = 0, a single point that no integral sees."),
        _ => Outcome::of(
            holds,
            "the midpoint rule finds the nearest value at four points of each interval of {4,2}",
        ),
    })
}

pub(super) fn cumulative() -> Result<Outcome> {
    let holds = all(intervals(example()?)?, |(a, b)| {
        let (closed, bracket) = (
            formula::cumulative_relative_error(&a, &b, PRECISION)?,
            exact::bracket_cre(&a, &b, 8)?,
        );
        let bracketed = less(&rational(bracket.lower()), &closed)?
            && less(&closed, &rational(bracket.upper()))?;
        Ok(bracketed && agree(&closed, &real(&exact::cumulative_relative_error(&a, &b)?)?))
    })?;
    Ok(
        Outcome::of(holds, "it is the integral on each interval of {4,2}")
            .note("On [0, 1] its second term is taken at its limit, which leaves ln 2."),
    )
}

pub(super) fn triangle(number: u32) -> Result<Outcome> {
    let holds = all(0..16u64, |mantissa| {
        all(0..4, |exponent| {
            let end = |step: u64| ratio((mantissa + step) << exponent, 1);
            Ok(exact::triangle(&end(0), &end(1))? == formula::triangle(mantissa, exponent)?)
        })
    })?;
    Ok(match number {
        10 => Outcome::of(
            holds,
            "both routes give the same area for every word of {4,2}",
        )
        .note("It defines the approximation."),
        _ => Outcome::of(
            holds,
            "it is half the base times the peak for every word of {4,2}",
        ),
    })
}

/// The MRE of {8,0} as the equations print it and as the tables have it, each by both routes.
fn printed_and_tabled(method: Method) -> Result<(Format, [Interval; 2])> {
    let format = Format::new(8, 0)?;
    let by_both = |recipe: Recipe| {
        let closed = mre(format, recipe);
        if agree(&closed, &real(&exact::mre(format, recipe)?)?) {
            Ok(closed)
        } else {
            Err(Error::Undecided)
        }
    };
    Ok((
        format,
        [
            by_both(Recipe::from(method).as_printed())?,
            by_both(method.into())?,
        ],
    ))
}

pub(super) fn mean() -> Result<Outcome> {
    let (format, [printed, tabled]) = printed_and_tabled(Method::Integration)?;
    let narrow = split(8, 4)?;
    let overshoot = show(
        &mre(narrow, Recipe::from(Method::Integration).as_printed()),
        3,
    )?;
    let computed = format!(
        "for {narrow} it gives {overshoot}, where table III has {}",
        show(&exact_mre(narrow), 3)?
    );
    Ok(Outcome::of(agree(&printed, &tabled), computed)
        .note("N values bound N − 1 intervals, as the text says, but the sum has N terms: the last lies beyond V_max.")
        .note(format!("For {format} both routes give {} against {}.", show(&printed, 5)?, show(&tabled, 5)?))
        .also(Cause::PrintedSums))
}

pub(super) fn triangle_sum(number: u32) -> Result<Outcome> {
    let as_printed = Recipe::from(Method::Triangle).as_printed();
    if !all(formats_up_to(5, 3), |format| {
        Ok(Some(exact::double_sum(format)?) == formula::rational_mre(format, as_printed))
    })? {
        return Err(Error::Undecided);
    }
    let (format, [printed, tabled]) = printed_and_tabled(Method::Triangle)?;
    let (gives, table) = (show(&printed, 3)?, show(&tabled, 3)?);
    let why = match number {
        12 => "It leaves out [0, 1], and adds an interval beyond V_max.",
        _ => "It follows correctly from equation 12, and so has the same two faults.",
    };
    Ok(Outcome::of(
        agree(&printed, &tabled),
        format!("for {format} it gives {gives}, where table III has {table}"),
    )
    .note(why)
    .note("Both routes agree.")
    .otherwise(
        Cause::PrintedSums,
        format!(
            "Equations 9, 12 and 13 disagree with the tables: {gives} against {table} for {format}"
        ),
    ))
}
