//! Sentences about the error curve and its integral.

use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::{Outcome, Statement};
use crate::audit::quantities::*;
use crate::audit::{Verdict, causes::Cause};
use crate::{Error, Format, Interval, Method, Precision, Result, exact, formula};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "mre-is-average-cre",
        location: "Sections III-C and IV-A",
        says: "The MRE is the average of the CRE over the intervals",
        check: average,
    },
    Statement {
        id: "peak-at-midpoint",
        location: "Figure 1; Sections IV-A and IV-B",
        says: "In each interval the error rises from zero to a peak at the midpoint, and falls back to zero",
        check: peak,
    },
    Statement {
        id: "concave-then-convex",
        location: "Figure 2; Section IV-A",
        says: "In each interval the error curves down on the left half, and up on the right",
        check: curvature,
    },
    Statement {
        id: "interval-count",
        location: "Section IV-A",
        says: "N distinct values make N − 1 intervals",
        check: || {
            let (values, intervals) = (
                formula::distinct_values(example()?),
                intervals(example()?)?.len(),
            );
            Ok(Outcome::of(
                values == (intervals + 1).into(),
                format!("{values} values and {intervals} intervals in {{4,2}}"),
            ))
        },
    },
    Statement {
        id: "logarithms-need-precision",
        location: "Section IV-A",
        says: "Equation 8 needs high precision to stay accurate",
        check: cancellation,
    },
    Statement {
        id: "nearly-triangular",
        location: "Section IV-B",
        says: "The error curve of an interval is close to a triangle",
        check: triangular,
    },
    Statement {
        id: "peak-ignores-exponent",
        location: "Section IV-B",
        says: "The interval from M·2^E is 2^E wide, and its peak is 0.5/(M + 0.5) at any exponent",
        check: peak_height,
    },
    Statement {
        id: "no-closed-form",
        location: "Section IV-B",
        says: "The mantissa sum has no closed form",
        check: || {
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

/// Whether a shape is found on all intervals of the example, and on all but the first.
fn everywhere(shape: impl Fn(&[BigRational]) -> bool) -> Result<(bool, bool)> {
    let intervals = intervals(example()?)?;
    let found = |interval| Ok(shape(&profile(interval)?));
    let later = all(&intervals[1..], found)?;
    Ok((later && found(&intervals[0])?, later))
}

fn peak() -> Result<Outcome> {
    let (on_all, later) = everywhere(|errors| {
        let rises = errors[..=4].windows(2).all(|pair| pair[0] < pair[1]);
        let falls = errors[4..].windows(2).all(|pair| pair[0] > pair[1]);
        errors[0].is_zero() && rises && falls && errors[8].is_zero()
    })?;
    let integer = Format::new(8, 0)?;
    let share = show(
        &(whole(2).ln() / &range(integer)? / &exact_mre(integer) * 100),
        2,
    )?;
    let plateau = exact::relative_error(example()?, &ratio(1, 4))?;
    Ok(Outcome::or_conditional(
        on_all,
        later,
        format!("on [0, 1] the error is {plateau} all the way up to ½"),
    )
    .note(SAMPLED)
    .note("For all formats, see the Coq theorems relative_error_peak and first_interval_peak.")
    .otherwise(
        Cause::FirstInterval,
        format!(
            "The shape described does not fit [0, 1], which is {share}% of the 8-bit integer's MRE"
        ),
    ))
}

fn curvature() -> Result<Outcome> {
    let bend = |errors: &[BigRational]| &errors[0] + &errors[2] - &errors[1] * ratio(2, 1);
    let (on_all, later) = everywhere(|errors| {
        errors[..=4]
            .windows(3)
            .all(|three| bend(three).is_negative())
            && errors[4..]
                .windows(3)
                .all(|three| bend(three).is_positive())
    })?;
    Ok(
        Outcome::or_conditional(on_all, later, "the left half of [0, 1] is flat")
            .note(SAMPLED)
            .also(Cause::FirstInterval),
    )
}

fn triangular() -> Result<Outcome> {
    let shortfall = |n: u32| {
        let (a, b) = (ratio(n, 1), ratio(n + 1, 1));
        let cre = formula::cumulative_relative_error(&a, &b, PRECISION)?;
        Ok(-(rational(&exact::triangle(&a, &b)?) / &cre - 1) * 100)
    };
    let from = |first| all(first..256, |n| between("0", &shortfall(n)?, "2"));
    let computed = format!(
        "the triangle is {}% short on [0, 1], and {}% on [1, 2]",
        show(&shortfall(0)?, 3)?,
        show(&shortfall(1)?, 5)?
    );
    Ok(Outcome::or_conditional(from(0)?, from(1)?, computed)
        .note("Holds on every interval but [0, 1], taking \"close\" as within 2%. Checked for mantissas below 256.")
        .note("For all formats, see the Coq theorem triangle_within_two_percent.")
        .also(Cause::FirstInterval))
}

fn peak_height() -> Result<Outcome> {
    let holds =
        all(
            example()?.words().zip(intervals(example()?)?),
            |(word, (a, b))| {
                let peak = exact::relative_error(example()?, &((&a + &b) * ratio(1, 2)))?;
                Ok(b - a == ratio(1 << word.exponent(), 1)
                    && peak == ratio(1, word.mantissa() * 2 + 1))
            },
        )?;
    Ok(Outcome::of(holds, "equal on every interval of {4,2}")
        .note("For all formats, see the Coq theorem relative_error_peak."))
}

fn average() -> Result<Outcome> {
    let literal = |format: Format| -> Result<Interval> {
        Ok(exact_mre(format) * &range(format)? / &whole(formula::distinct_values(format) - 1))
    };
    let small = example()?;
    let total = exact::mre(small, Method::Integration)? * &exact::maximum(small)?.into();
    if !agree(
        &literal(small)?,
        &(real(&total)? / &whole(intervals(small)?.len())),
    ) {
        return Err(Error::Undecided);
    }
    let (wint, integer) = (split(12, 2)?, split(12, 0)?);
    let factor = show(&(literal(wint)? / &literal(integer)?), 2)?;
    let computed = format!(
        "for {wint} the average CRE is {}, and the MRE {}",
        show(&literal(wint)?, 3)?,
        show(&exact_mre(wint), 3)?
    );
    Ok(Outcome::of(agree(&literal(wint)?, &exact_mre(wint)), computed)
        .note("Equation 9 and the tables divide by the range, not by the number of intervals. Both routes agree on {4,2}.")
        .note(format!("The literal average would give {wint} {factor} times the error of the integer."))
        .otherwise(Cause::MreDefinition, "The MRE is not the \"average CRE\": taken literally, that would reverse the result"))
}

fn cancellation() -> Result<Outcome> {
    let (a, b) = (ratio(u32::MAX - 1, 1), ratio(u32::MAX, 1));
    let digits = |bits| -> Result<usize> {
        let cre = formula::cumulative_relative_error(&a, &b, Precision::from_bits(bits)?)?;
        Ok((1..=100)
            .filter(|&digits| cre.to_decimal(digits).is_some())
            .max()
            .unwrap_or(0) as usize)
    };
    let computed = format!(
        "on the last interval of {{32,0}}, 64 bits certify {} digits and 128 bits {}",
        digits(64)?,
        digits(128)?
    );
    Ok(Outcome::of(digits(64)? < 3, computed).note("Fewer than the tables' three. The CRE's series in 1/(2n + 1) does not cancel, and `wint mre --direct` uses it."))
}
