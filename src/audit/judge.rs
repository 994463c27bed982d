//! Holds a printed number against an enclosure of the true one.

use super::Verdict;
use crate::Result;
use crate::interval::{Decimal, Interval, Precision, certify, refine};
use crate::limits;
use crate::paper::Printed;

/// Digits shown beyond those printed, so that a reader sees which way the rounding went.
const EXTRA_DIGITS: u32 = 3;

/// Whether the enclosed number, times 10^`scale`, rounds to `printed`.
pub(super) fn judge(
    printed: &Printed,
    scale: i64,
    enclose: impl Fn(Precision) -> Interval,
) -> Verdict {
    let scale = reachable(printed, scale);
    refine(Precision::for_digits(printed.digits()), |precision| {
        compare(printed, scale, &enclose(precision))
    })
    .unwrap_or(Verdict::Undecided)
}

/// The scale at which to judge a number whose exponent may be past MPFR's range.
///
/// No scaled value reaches 10^`BUILT_EXPONENT`, so every larger exponent has the same verdict.
pub(super) fn reachable(printed: &Printed, scale: i64) -> i64 {
    scale.max(printed.last_place() - i64::from(limits::BUILT_EXPONENT))
}

/// The verdict, if this one enclosure is tight enough to give it.
pub(super) fn compare(printed: &Printed, scale: i64, value: &Interval) -> Option<Verdict> {
    let [least, most] = printed.window(scale, value.precision());
    if least.is_at_most(value) && value.is_at_most(&most) {
        return Some(Verdict::Confirmed);
    }
    let is_below = |low: &Interval, high| low.compare(high).is_some_and(|order| order.is_lt());
    (is_below(value, &least) || is_below(&most, value)).then_some(Verdict::Refuted)
}

/// The digits to show beside `printed`.
pub(super) fn shown_digits(printed: &Printed) -> u32 {
    (printed.digits() + EXTRA_DIGITS).min(*limits::DIGITS.end())
}

/// The enclosed number, to be shown beside `printed`.
pub(super) fn shown(
    printed: &Printed,
    enclose: impl FnMut(Precision) -> Interval,
) -> Result<Decimal> {
    certify(shown_digits(printed), enclose)
}
