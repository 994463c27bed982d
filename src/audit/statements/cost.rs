//! Sentences about time. A time cannot be recomputed, so these are held against counts of
//! operations and against the paper's own printed times.

use std::collections::BTreeSet;

use super::{Outcome, Statement};
use crate::Method::{Harmonic, Integration, Taylor, Triangle};
use crate::audit::quantities::*;
use crate::audit::{Verdict, causes::Cause};
use crate::{BigInt, Format, Interval, Method, Result, paper};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "exact-cost",
        location: "Abstract; Sections IV-A and V-C",
        says: "The time of IM and TA grows exponentially with m",
        check: exponential,
    },
    Statement {
        id: "harmonic-constant-time",
        location: "Abstract; Sections IV-D and V-C",
        says: "HA takes O(1) time, which the tables put at about 0.0005 s",
        check: harmonic_constant,
    },
    Statement {
        id: "taylor-constant-time",
        location: "Abstract; Sections I, IV-C and V-C",
        says: "TSA takes O(1) time",
        check: taylor_constant,
    },
    Statement {
        id: "speed-up",
        location: "Abstract",
        says: "TSA and HA are faster than the exact method",
        check: speed_up,
    },
    Statement {
        id: "forty-hours",
        location: "Section V-C",
        says: "On {31,1}, IM took about 40 hours and HA was about 2.4e8 times faster",
        check: || {
            let format = Format::new(31, 1)?;
            let (hours, factor) = (
                time(format, Integration)? / &whole(3600),
                slower(format, Integration, Harmonic)?,
            );
            let computed = format!("{} hours, {} times", show(&hours, 4)?, show(&factor, 4)?);
            Ok(Outcome::of(
                rounds_to(&hours, "40")? && rounds_to(&factor, "2.4e8")?,
                computed,
            )
            .note(
                "From the printed times. HA's has one digit, so the factor is good to about 10%.",
            ))
        },
    },
    Statement {
        id: "taylor-hundred-times",
        location: "Section V-C",
        says: "TSA is about 100 times slower than HA",
        check: hundred_times,
    },
    Statement {
        id: "wide-baseline-infeasible",
        location: "Section V-C",
        says: "From 48 bits on, IM on the integer would take weeks or longer",
        check: || {
            let years = years_of_integration(48)?;
            Ok(Outcome::of(
                above(&(years.clone() * 52), "2")?,
                format!("{} years at 48 bits", show(&years, 3)?),
            )
            .note(EXTRAPOLATED))
        },
    },
    Statement {
        id: "wide-all-four-methods",
        location: "Section V-C",
        says: "Configurations of 48, 64 and 128 bits were computed by all four methods",
        check: wide_runs,
    },
    Statement {
        id: "set-up",
        location: "Section V-A",
        says: "The experiments ran on the machine described, in mpmath at 100 digits",
        check: || {
            Ok(Outcome::new(Verdict::NotCheckable, "")
                .note("Only the authors can know. Table II suggests that γ had 16 digits."))
        },
    },
];

const EXTRAPOLATED: &str = "The printed time of {31,1}, doubled for each further mantissa bit.";

/// The rows of one batch job. The paper warns that the times of {32,0} are not comparable.
fn batch() -> impl Iterator<Item = Format> {
    paper::formats().filter(|format| format.m() <= 31)
}

fn slower(format: Format, method: Method, than: Method) -> Result<Interval> {
    Ok(time(format, method)? / &time(format, than)?)
}

/// The least and the greatest of a figure over the batch.
fn spread(figure: impl Fn(Format) -> Result<Interval>) -> Result<[Interval; 2]> {
    Ok([smallest(batch(), &figure)?.1, largest(batch(), &figure)?.1])
}

/// Whether a figure stays within a factor of two, while m goes from 4 to 31.
fn is_flat([least, most]: &[Interval; 2]) -> Result<bool> {
    below(&(most.clone() / least), "2")
}

fn exponential() -> Result<Outcome> {
    let per_mantissa =
        |method| spread(|format| Ok(time(format, method)?.shifted(-i64::from(format.m()))));
    let (integration, triangle) = (per_mantissa(Integration)?, per_mantissa(Triangle)?);
    let computed = format!(
        "IM took {} to {} s for each of the 2^m mantissas",
        show(&integration[0], 2)?,
        show(&integration[1], 2)?
    );
    Ok(Outcome::of(is_flat(&integration)? && is_flat(&triangle)?, computed)
        .note("From the printed times. That is the cost of the method, not of the problem: `wint mre` has the same sum in closed form."))
}

fn harmonic_constant() -> Result<Outcome> {
    // Equation 23 needs H(2N + 1) and H(N) for each of the two sums of equation 13.
    let harmonic_numbers = |m: u32| {
        let ends = [m - 1, m].map(|power| (BigInt::from(1) << power) - 1);
        ends.into_iter()
            .flat_map(|n: BigInt| [&n * 2 + 1, n])
            .collect::<BTreeSet<_>>()
            .len()
    };
    let times = spread(|format| time(format, Harmonic))?;
    let holds = (4..=1024).all(|m| harmonic_numbers(m) == harmonic_numbers(4))
        && is_flat(&times)?
        && rounds_to(&times[0], "0.0005")?;
    let computed = format!(
        "{} harmonic numbers for every m; printed times from {} to {} s",
        harmonic_numbers(4),
        show(&times[0], 1)?,
        show(&times[1], 1)?
    );
    Ok(Outcome::of(holds, computed).note("Counted for m from 4 to 1024."))
}

fn taylor_constant() -> Result<Outcome> {
    let segments = |m: u32| {
        std::iter::successors(Some(1u64), |start| Some(2 * start))
            .take_while(|&start| start < 1 << m)
            .count()
    };
    let times = spread(|format| time(format, Taylor))?;
    let per_bit = spread(|format| Ok(time(format, Taylor)? / &whole(format.m())))?;
    let computed = format!(
        "{} segments for m = 4, and {} for m = 31",
        segments(4),
        segments(31)
    );
    let title = format!(
        "TSA is O(m), not O(1): it has m segments, and its printed time grows {} times",
        show(&(times[1].clone() / &times[0]), 2)?
    );
    Ok(
        Outcome::of(segments(4) == segments(31) || is_flat(&times)?, computed)
            .note(format!(
                "The printed times agree: every row of the batch took {} to {} s a segment.",
                show(&per_bit[0], 2)?,
                show(&per_bit[1], 2)?
            ))
            .otherwise(Cause::TaylorCost, title),
    )
}

fn speed_up() -> Result<Outcome> {
    let faster = |format| {
        all([Taylor, Harmonic], |method| {
            above(&slower(format, Integration, method)?, "1")
        })
    };
    let from = |m| all(paper::formats().filter(|format| format.m() >= m), faster);
    let (format, factor) = largest(paper::formats(), |format| {
        slower(format, Taylor, Integration)
    })?;
    Ok(Outcome::or_conditional(
        from(1)?,
        from(9)?,
        format!(
            "on {format}, TSA took {} times as long as IM",
            show(&factor, 2)?
        ),
    )
    .note(
        "Holds for m ≥ 9, by the printed times. The smaller cases take milliseconds by any method.",
    )
    .also(Cause::TaylorCost))
}

fn hundred_times() -> Result<Outcome> {
    let factor = |format| slower(format, Taylor, Harmonic);
    let from = |m| {
        all(batch().filter(|format| format.m() >= m), |format| {
            between("50", &factor(format)?, "200")
        })
    };
    let [least, most] = spread(factor)?;
    Ok(Outcome::or_conditional(from(1)?, from(8)?, format!("{} to {} times", show(&least, 2)?, show(&most, 3)?))
        .note("Holds for m from 8 to 31, taking \"about\" as within a factor of two. The ratio grows with m.")
        .also(Cause::TaylorCost))
}

fn years_of_integration(m: u32) -> Result<Interval> {
    const SECONDS_A_YEAR: u32 = 31_557_600;
    Ok(time(Format::new(31, 1)?, Integration)?.shifted(i64::from(m) - 31) / &whole(SECONDS_A_YEAR))
}

fn wide_runs() -> Result<Outcome> {
    let feasible = |m| below(&years_of_integration(m)?, "1");
    let years = show(&years_of_integration(43)?, 2)?;
    Ok(Outcome::or_conditional(
        feasible(43)?,
        feasible(38)?,
        format!("IM on {{43,5}}, the quickest such split with e ≤ 5, would take {years} years"),
    )
    .note("Possible within a year only for m ≤ 38, which means e ≥ 10 at 48 bits.")
    .note(EXTRAPOLATED)
    .otherwise(
        Cause::WrongFigures,
        format!(
            "By the printed times, IM at 48 bits and e ≤ 5 would have taken {years} years or more"
        ),
    ))
}
