//! The figures that the checks of equations and sentences are written in.
//!
//! Each is an enclosure, and each comparison is certain or fails as [`Error::Undecided`].

use std::ops::RangeInclusive;

use num_rational::BigRational;

use super::{Command, Verdict, enclosures, judge};
use crate::compare::{self, Distribution, Inputs};
use crate::exact::Real;
use crate::interval::{Interval, Precision};
use crate::paper::{Printed, Quantity};
use crate::{BigInt, Error, Format, Method, Recipe, Result, formula};

pub(super) const PRECISION: Precision = Precision::at_least(128);

/// What the paper's loose words are taken to mean throughout: "about" is within this factor,
pub(super) const ABOUT: &str = "2";
/// and a "little" loss of accuracy is under this many percent.
pub(super) const LITTLE: &str = "1";

/// The exponent widths among which the best is sought. At e = 5 the saving is already below that of
/// e = 4 at every width of the library.
pub(super) const EXPONENTS: usize = 6;

pub(super) fn ratio(top: impl Into<BigInt>, bottom: impl Into<BigInt>) -> BigRational {
    BigRational::new(top.into(), bottom.into())
}

pub(super) fn rational(value: &BigRational) -> Interval {
    Interval::from_ratio(value, PRECISION)
}

pub(super) fn whole(value: impl Into<BigInt>) -> Interval {
    rational(&BigRational::from_integer(value.into()))
}

pub(super) fn number(text: &str) -> Result<Interval> {
    Ok(Printed::new(text)?.enclose(PRECISION))
}

/// A number of the exact route, enclosed more tightly than anything that it is compared with.
pub(super) fn real(value: &Real) -> Result<Interval> {
    super::witness::enclose(value).ok_or(Error::Undecided)
}

/// The split of `bits` bits with `e` for the exponent.
pub(super) fn split(bits: u32, e: u32) -> Result<Format> {
    Format::new(bits.saturating_sub(e), e)
}

pub(super) fn mre(format: Format, recipe: impl Into<Recipe>) -> Interval {
    formula::enclose_mre(format, recipe, PRECISION)
}

pub(super) fn exact_mre(format: Format) -> Interval {
    mre(format, Method::Integration)
}

/// The mean relative error of a format on inputs that are uniform over the range of another.
pub(super) fn mre_over_range_of(format: Format, other: Format) -> Result<Interval> {
    let top = other.largest().value()?.into();
    let inputs = Inputs::new(Distribution::Uniform, &ratio(0, 1), &top)?;
    Ok(compare::enclose_mean_error(format, &inputs, PRECISION))
}

/// The tables' Err%.
pub(super) fn error(format: Format, recipe: impl Into<Recipe>) -> Interval {
    formula::enclose_error(format, recipe, PRECISION)
}

/// By how many percent the MRE is below that of the integer of the same width.
pub(super) fn saving(bits: u32, e: u32) -> Result<Interval> {
    let exact = |e| Ok((split(bits, e)?, Method::Integration.into()));
    Ok(-formula::enclose_change(exact(e)?, exact(0)?, PRECISION))
}

/// The narrowest of these widths from which on `e` exponent bits always lower the MRE. It is one
/// past the widest if they do not lower it there.
pub(super) fn saves_from(widths: RangeInclusive<u32>, e: u32) -> Result<u32> {
    let mut from = widths.end() + 1;
    while from > *widths.start() && above(&saving(from - 1, e)?, "0")? {
        from -= 1;
    }
    Ok(from)
}

/// The savings at these widths with each of these exponent widths, as what a claim rests on.
pub(super) fn savings(
    widths: RangeInclusive<u32>,
    exponents: impl IntoIterator<Item = u32>,
) -> Vec<Quantity> {
    let splits = |e| widths.clone().filter_map(move |bits| split(bits, e).ok());
    Vec::from_iter(exponents.into_iter().flat_map(splits).map(Quantity::Change))
}

/// The ranges of the splits with `e` exponent bits and of their integers, likewise.
pub(super) fn ranges(widths: impl IntoIterator<Item = u32>, e: u32) -> Vec<Quantity> {
    let splits = widths
        .into_iter()
        .flat_map(|bits| [split(bits, e), split(bits, 0)]);
    splits.flatten().map(Quantity::Range).collect()
}

/// The command that gives a [`saving`].
pub(super) fn for_saving(bits: u32, e: u32, digits: u32) -> Option<Command> {
    Command::of(Quantity::Change(split(bits, e).ok()?), digits)
}

pub(super) fn range(format: Format) -> Interval {
    let largest = format.largest();
    whole(largest.mantissa()).shifted(largest.exponent().into())
}

/// In full if it is short, and otherwise to six digits.
pub(super) fn show_range(format: Format) -> Result<String> {
    match enclosures::short_range(format) {
        Some(in_full) => Ok(in_full),
        None => Ok(formula::maximum(format, 6)?.to_string()),
    }
}

/// The range, as a multiple of that of the integer of the same width.
pub(super) fn range_factor(bits: u32, e: u32) -> Result<Interval> {
    Ok(range(split(bits, e)?) / &range(split(bits, 0)?))
}

pub(super) fn less(left: &Interval, right: &Interval) -> Result<bool> {
    left.compare(right)
        .map(|order| order.is_lt())
        .ok_or(Error::Undecided)
}

pub(super) fn below(value: &Interval, limit: &str) -> Result<bool> {
    less(value, &number(limit)?)
}

pub(super) fn above(value: &Interval, limit: &str) -> Result<bool> {
    less(&number(limit)?, value)
}

pub(super) fn between(least: &str, value: &Interval, most: &str) -> Result<bool> {
    Ok(above(value, least)? && below(value, most)?)
}

/// Whether two enclosures of one number overlap, and both are tight enough for that to mean something.
pub(super) fn agree(left: &Interval, right: &Interval) -> bool {
    let tight = |side: &Interval| side.is_accurate_to(PRECISION.bits() / 2);
    tight(left) && tight(right) && left.compare(right).is_none_or(|order| order.is_eq())
}

pub(super) fn rounds_to(value: &Interval, printed: &str) -> Result<bool> {
    let verdict = judge::compare(&Printed::new(printed)?, 0, value).ok_or(Error::Undecided)?;
    Ok(verdict == Verdict::Confirmed)
}

/// Correctly rounded, in the notation that suits its size.
pub(super) fn show(value: &Interval, digits: u32) -> Result<String> {
    let decimal = value.to_decimal(digits).ok_or(Error::Undecided)?;
    let plain = decimal.to_plain();
    Ok(if plain.trim_start_matches('-').starts_with("0.00") {
        decimal.to_string()
    } else {
        plain
    })
}

/// The same digits, without an exponent where that reads better.
pub(super) fn plainly(decimal: &str) -> String {
    let shown = || show(&number(decimal)?, Printed::new(decimal)?.digits());
    shown().unwrap_or_else(|_| decimal.into())
}

/// Whether `test` holds for every item.
pub(super) fn all<T>(
    items: impl IntoIterator<Item = T>,
    mut test: impl FnMut(T) -> Result<bool>,
) -> Result<bool> {
    items
        .into_iter()
        .try_fold(true, |so_far, item| Ok(so_far && test(item)?))
}

/// The item with the largest figure, and that figure. Of two that cannot be told apart, the first.
pub(super) fn largest<T: Copy>(
    items: impl IntoIterator<Item = T>,
    figure: impl Fn(T) -> Result<Interval>,
) -> Result<(T, Interval)> {
    let mut best: Option<(T, Interval)> = None;
    for item in items {
        let value = figure(item)?;
        match &best {
            Some((_, most)) if less(most, &value) != Ok(true) => {}
            _ => best = Some((item, value)),
        }
    }
    best.ok_or(Error::Undecided)
}

/// As [`largest`].
pub(super) fn smallest<T: Copy>(
    items: impl IntoIterator<Item = T>,
    figure: impl Fn(T) -> Result<Interval>,
) -> Result<(T, Interval)> {
    largest(items, |item| figure(item).map(|value| -value)).map(|(item, value)| (item, -value))
}

/// The [`smallest`] and the [`largest`].
pub(super) fn extremes<T: Copy>(
    items: impl IntoIterator<Item = T>,
    figure: impl Fn(T) -> Result<Interval>,
) -> Result<[(T, Interval); 2]> {
    let figures = items.into_iter().map(|item| Ok((item, figure(item)?)));
    let figures = figures.collect::<Result<Vec<_>>>()?;
    let (least, _) = smallest(&figures, |(_, value)| Ok(value.clone()))?;
    let (most, _) = largest(&figures, |(_, value)| Ok(value.clone()))?;
    Ok([least.clone(), most.clone()])
}

/// Every format with m ≤ `m` and e ≤ `e`.
pub(super) fn formats_up_to(m: u32, e: u32) -> impl Iterator<Item = Format> {
    (1..=m).flat_map(move |m| (0..=e).filter_map(move |e| Format::new(m, e).ok()))
}

/// The paper's running example, {4,2}.
pub(super) fn example() -> Result<Format> {
    Format::new(4, 2)
}

/// The intervals between neighbouring values, by enumeration.
pub(super) fn intervals(format: Format) -> Result<Vec<(BigRational, BigRational)>> {
    let values = crate::exact::values(format)?;
    Ok(values
        .windows(2)
        .map(|ends| (ends[0].clone().into(), ends[1].clone().into()))
        .collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_tight_enclosures_that_overlap_agree() {
        let (tight, loose) = (whole(1).widened(-100), whole(1).widened(-40));
        assert!(agree(&tight, &whole(1)));
        assert!(!agree(&tight, &whole(2)));
        assert!(!agree(&tight, &loose) && !agree(&loose, &tight));
    }
}
