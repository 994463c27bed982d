//! Sentences about the error curve and its integral.

use std::sync::LazyLock;

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::{Outcome, Said, Statement};
use crate::audit::quantities::*;
use crate::audit::{Command, Verdict, causes::Cause};
use crate::{Format, Method, Overflow, Precision, Result, exact, formula};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "mre-is-average-cre",
        location: "Sections III-C and IV-A",
        says: "The MRE is the average of the CRE over the intervals",
        made_in: "mean mean-again",
        check: average,
    },
    Statement {
        id: "peak-at-midpoint",
        location: "Figure 1; Sections IV-A and IV-B",
        says: "In each interval the error rises from zero to a peak at the midpoint, and falls back to zero",
        made_in: "shape-peak figure-1 triangle-shape",
        check: peak,
    },
    Statement {
        id: "midpoint",
        location: "Figure 1; Section IV-A",
        says: "Rounding turns from one end of an interval to the other at <midpoint>",
        made_in: "boundary figure-1",
        check: midpoint,
    },
    Statement {
        id: "concave-then-convex",
        location: "Figure 2; Section IV-A",
        says: "In each interval the error curves down on the left half, and up on the right",
        made_in: "shape",
        check: curvature,
    },
    Statement {
        id: "cre-integral",
        location: "Section IV-A",
        says: "The CRE of an interval is the integral of equation 7 over its two halves",
        made_in: "integral",
        check: |said| {
            said.is("integral", "CRE_k")?;
            Ok(said
                .outcome("the two integrals add up to the CRE")
                .by(&[7, 8], &["rising_half", "falling_half", "cre_closed_form"])
                .see(&["cre_closed_form"]))
        },
    },
    Statement {
        id: "interval-count",
        location: "Section IV-A",
        says: "N distinct values make <count> intervals",
        made_in: "intervals",
        check: |said| {
            said.is("count", "N - 1")?;
            let values = formula::distinct_values(example()?);
            let intervals = intervals(example()?)?.len();
            let computed = format!("{values} values and {intervals} intervals in {{4,2}}");
            let holds = values == (intervals + 1).into();
            Ok(Outcome::of(holds, computed).by(&[9], &["equation_9_difference"]))
        },
    },
    Statement {
        id: "logarithms-need-precision",
        location: "Section IV-A",
        says: "Equation 8 needs high precision to stay accurate",
        made_in: "integration-precision",
        check: cancellation,
    },
    Statement {
        id: "nearly-triangular",
        location: "Section IV-B",
        says: "The error curve of an interval is close to a triangle",
        made_in: "triangle-close triangle-shape",
        check: triangular,
    },
    Statement {
        id: "peak-ignores-exponent",
        location: "Section IV-B",
        says: "An interval is <width> wide, and its peak is <peak> at any exponent",
        made_in: "peak-height interval-width",
        check: peak_height,
    },
    Statement {
        id: "no-closed-form",
        location: "Section IV-B",
        says: "The mantissa sum has no closed form",
        made_in: "mantissa-sum",
        check: |_| {
            Ok(Outcome::new(Verdict::NotCheckable, "").note(
                "That depends on the functions allowed. It is a difference of two digammas, as equation 23 implies.",
            ))
        },
    },
];

const SAMPLED: &str =
    "Holds on every interval but [0, 1]. Checked exactly at nine points of each interval of {4,2}.";

/// The relative error at nine evenly spaced points of an interval. At v = 0, where it is undefined,
/// a point just beside stands in.
fn profile((a, b): &(BigRational, BigRational)) -> Result<Vec<BigRational>> {
    let point = |step: u32| (a + (b - a) * ratio(step, 8)).max(ratio(1, 1024));
    (0..=8)
        .map(|step| exact::relative_error(example()?, &point(step)))
        .collect()
}

/// Those of the example's intervals. Three checks share them.
fn profiles() -> Result<&'static [Vec<BigRational>]> {
    static PROFILES: LazyLock<Result<Vec<Vec<BigRational>>>> =
        LazyLock::new(|| intervals(example()?)?.iter().map(profile).collect());
    PROFILES.as_deref().map_err(Clone::clone)
}

/// Whether a shape is found on all intervals of the example, and on all but the first.
fn everywhere(shape: impl Fn(&[BigRational]) -> bool) -> Result<(bool, bool)> {
    let profiles = profiles()?;
    let later = profiles[1..].iter().all(|errors| shape(errors));
    Ok((later && shape(&profiles[0]), later))
}

fn peak(_: &Said) -> Result<Outcome> {
    let (on_all, later) = everywhere(|errors| {
        let rises = errors[..=4].is_sorted_by(|one, next| one < next);
        let falls = errors[4..].is_sorted_by(|one, next| one > next);
        errors[0].is_zero() && rises && falls && errors[8].is_zero()
    })?;
    let integer = Format::new(8, 0)?;
    let share = whole(2).ln() / &range(integer) / &exact_mre(integer) * 100;
    let title = format!(
        "The peaked shape does not fit [0, 1], where the error is 100% up to ½. That interval is \
         {}% of the 8-bit integer's MRE",
        show(&share, 2)?
    );
    let plateau = exact::relative_error(example()?, &ratio(1, 4))?;
    let computed = format!("on [0, 1] the error is {plateau} all the way up to ½");
    Ok(Outcome::or_conditional(on_all, later, computed)
        .note(SAMPLED)
        .by(&[7], &["relative_error_peak", "relative_error_bound"])
        .see(&["relative_error_peak", "first_interval_peak"])
        .otherwise(Cause::FirstInterval, title))
}

fn curvature(_: &Said) -> Result<Outcome> {
    let bend = |three: &[BigRational]| &three[0] + &three[2] - &three[1] * ratio(2, 1);
    let (on_all, later) = everywhere(|errors| {
        let mut left = errors[..=4].windows(3).map(bend);
        let mut right = errors[4..].windows(3).map(bend);
        left.all(|bend| bend.is_negative()) && right.all(|bend| bend.is_positive())
    })?;
    let computed = "the left half of [0, 1] is flat";
    Ok(Outcome::or_conditional(on_all, later, computed)
        .note(SAMPLED)
        .by(&[7], &[])
        .also(Cause::FirstInterval))
}

fn triangular(_: &Said) -> Result<Outcome> {
    let shortfall = |n: u32| {
        let (a, b) = (ratio(n, 1), ratio(n + 1, 1));
        let cre = formula::cumulative_relative_error(&a, &b, PRECISION)?;
        Ok(-(rational(&exact::triangle(&a, &b)?) / &cre - 1) * 100)
    };
    let from = |first| all(first..32, |n| between("0", &shortfall(n)?, "2"));
    let computed = format!(
        "the triangle is {}% short on [0, 1], and {}% on [1, 2]",
        show(&shortfall(0)?, 3)?,
        show(&shortfall(1)?, 5)?
    );
    Ok(Outcome::or_conditional(from(0)?, from(1)?, computed)
        .condition(
            "Holds on every interval but [0, 1], taking \"close\" as within 2%. Checked for \
             mantissas below 32.",
        )
        .by(&[8, 10], &["triangle_within_two_percent", "first_interval"])
        .see(&["triangle_within_two_percent"])
        .also(Cause::FirstInterval))
}

fn midpoint(said: &Said) -> Result<Outcome> {
    said.is("midpoint", "(V_k + V_next)/2")?;
    let holds = all(intervals(example()?)?, |(a, b)| {
        let rounded = |share| {
            let v = &a + (&b - &a) * ratio(share, 1024);
            example()?
                .encode(&v, Overflow::Error)?
                .value()
                .map(BigRational::from)
        };
        Ok(rounded(511)? == a && rounded(513)? == b)
    })?;
    Ok(Outcome::of(holds, "so it does in each interval of {4,2}")
        .by(&[7], &["nearer_end_below", "nearer_end_above"])
        .see(&["midpoint_rule_is_nearest"]))
}

fn peak_height(said: &Said) -> Result<Outcome> {
    said.is("width", "2^e_j")?;
    if said.has("peak") {
        said.is("midpoint", "(m_i + 1/2) * 2^e_j")?;
        said.is("peak", "1/(2*m_i + 1)")?;
    }
    let words = example()?.words().zip(intervals(example()?)?);
    let holds = words.zip(profiles()?).all(|((word, (a, b)), errors)| {
        let peak = &errors[4];
        b - a == ratio(1 << word.exponent(), 1) && *peak == ratio(1, word.mantissa() * 2 + 1)
    });
    Ok(Outcome::of(holds, "equal on every interval of {4,2}")
        .by(&[7], &["relative_error_peak"])
        .see(&["relative_error_peak"]))
}

fn average(_: &Said) -> Result<Outcome> {
    let format = example()?;
    let intervals = intervals(format)?;
    let errors = intervals
        .iter()
        .map(|(a, b)| exact::cumulative_relative_error(a, b));
    let total = real(&errors.sum::<Result<exact::Real>>()?)?;
    let by_count = total.clone() / &whole(intervals.len());
    let by_range = total / &range(format);
    let mre = mre(format, Method::Integration);
    let (literal, tabled) = (show(&by_count, 3)?, show(&mre, 3)?);
    let computed = format!("for {format} the average CRE is {literal}, and the MRE {tabled}");
    let title = format!(
        "\"Average CRE\" is loose wording: for {format} that average is {literal}, and the MRE is {tabled}"
    );
    Ok(
        Outcome::or_conditional(agree(&by_count, &mre), agree(&by_range, &mre), computed)
            .condition(
                "Holds if the total is divided by the range, as in equation 9 and the tables, and \
                 not by the number of intervals.",
            )
            .by(&[9], &[])
            .run(Command::mre(format, Method::Integration.into(), 3))
            .otherwise(Cause::MreDefinition, title),
    )
}

fn cancellation(_: &Said) -> Result<Outcome> {
    let (a, b) = (ratio(u32::MAX - 1, 1), ratio(u32::MAX, 1));
    let digits = |bits| -> Result<u32> {
        let cre = formula::cumulative_relative_error(&a, &b, Precision::from_bits(bits)?)?;
        let is_certain = |&digits: &u32| cre.to_decimal(digits).is_some();
        Ok((1..=40).rfind(is_certain).unwrap_or(0))
    };
    let (few, more) = (digits(64)?, digits(128)?);
    let computed = format!(
        "on the last interval of {{32,0}}, 64 bits certify {few} digits and 128 bits {more}"
    );
    Ok(Outcome::of(few < 3, computed)
        .note(
            "Fewer than the tables' three. The CRE's series in 1/(2n + 1) does not cancel, and \
             the direct sum uses it.",
        )
        .by(&[8], &[]))
}
