//! Sentences about time. A time cannot be recomputed, so these are held against the steps of each
//! method and against the paper's own printed times.

use super::{Outcome, Said, Statement, refuse};
use crate::Method::{Harmonic, Integration, Taylor, Triangle};
use crate::audit::quantities::*;
use crate::audit::{Verdict, causes::Cause};
use crate::error::quoted;
use crate::paper::Quantity;
use crate::tex::canonical;
use crate::{Format, Interval, Method, Recipe, Result, formula};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "exact-cost",
        location: "Abstract; Sections IV-A and V-C",
        says: "The time of IM and TA grows exponentially with m",
        made_in: "abstract-cost intro-cost integration-cost harmonic-time",
        check: exponential,
    },
    Statement {
        id: "harmonic-constant-time",
        location: "Abstract; Sections IV-D and V-C",
        says: "HA takes O(<order>) time",
        made_in: "abstract-cost intro-approximations contribution-methods overview harmonic-cost \
                  harmonic-time conclusion-accuracy",
        check: harmonic_constant,
    },
    Statement {
        id: "harmonic-seconds",
        location: "Section V-C",
        says: "HA takes about <seconds> s",
        made_in: "harmonic-time",
        check: |said| {
            let [least, most] = spread(said, |format| said.text.time(format, Harmonic))?;
            let times = format!("{} to {}", show(&least, 1)?, show(&most, 1)?);
            said.require("seconds", lies_in(said, "seconds", &[least, most])?, &times)?;
            Ok(said
                .outcome(format!("the printed times are {times} s"))
                .rests_on(said.text.column(Quantity::Time, &[Harmonic])?))
        },
    },
    Statement {
        id: "taylor-constant-time",
        location: "Abstract; Sections I, IV-C and V-C",
        says: "TSA takes O(<order>) time",
        made_in: "abstract-cost contribution-methods overview taylor-summary taylor-time wide-accuracy",
        check: taylor_constant,
    },
    Statement {
        id: "speed-up",
        location: "Abstract",
        says: "TSA and HA are faster than the exact method",
        made_in: "abstract-accuracy conclusion-accuracy",
        check: speed_up,
    },
    Statement {
        id: "forty-hours",
        location: "Section V-C",
        says: "On {<m>,<e>}, IM took about <hours> hours and HA was about <factor> times faster",
        made_in: "forty-hours",
        check: forty_hours,
    },
    Statement {
        id: "taylor-hundred-times",
        location: "Section V-C",
        says: "TSA is about <factor> times slower than HA",
        made_in: "taylor-time",
        check: hundred_times,
    },
    Statement {
        id: "wide-baseline-infeasible",
        location: "Section V-C",
        says: "At those greater widths, IM on the integer would take weeks or longer",
        made_in: "wide-baseline",
        check: wide_baseline,
    },
    Statement {
        id: "wide-all-four-methods",
        location: "Section V-C",
        says: "Configurations of up to <width> bits were computed by all four methods",
        made_in: "wide-runs",
        check: wide_runs,
    },
    Statement {
        id: "set-up",
        location: "Section V-A",
        says: "The experiments ran on the machine and the software described",
        made_in: "machine software",
        check: |_| Ok(Outcome::new(Verdict::NotCheckable, "").note("Only the authors can know.")),
    },
];

/// The methods that a sentence calls fast and accurate. The conclusion speaks of HA alone.
pub(super) fn fast_methods(said: &Said) -> &'static [Method] {
    match said.id() {
        "conclusion-accuracy" => &[Harmonic],
        _ => &[Taylor, Harmonic],
    }
}

fn slower(said: &Said, format: Format, method: Method, than: Method) -> Result<Interval> {
    Ok(said.text.time(format, method)? / &said.text.time(format, than)?)
}

/// The least and the greatest of a figure over the rows whose times can be compared.
fn spread(said: &Said, figure: impl Fn(Format) -> Result<Interval>) -> Result<[Interval; 2]> {
    Ok(extremes(said.text.timed_rows()?, figure)?.map(|(_, value)| value))
}

fn is_flat([least, most]: &[Interval; 2]) -> Result<bool> {
    below(&(most.clone() / least), ABOUT)
}

/// Whether a figure lies between two numbers, or is what one of them rounds to.
fn lies_in(said: &Said, name: &str, [least, most]: &[Interval; 2]) -> Result<bool> {
    let printed = said.printed(name)?;
    Ok(rounds_to(least, printed)?
        || rounds_to(most, printed)?
        || below(least, printed)? && above(most, printed)?)
}

fn exponential(said: &Said) -> Result<Outcome> {
    let time = |format, method| said.text.time(format, method);
    let [(short, _), (long, _)] = extremes(said.text.timed_rows()?, |row| Ok(whole(row.m())))?;
    // Times are noisy, so half the doublings that the count of terms predicts are enough.
    let growth = whole(1).shifted(i64::from(long.m() - short.m()) / 2);
    if long.m() - short.m() < 8 {
        return refuse("the rows' mantissas differ too little to show it");
    }
    let holds = all([Integration, Triangle], |method| {
        less(&growth, &(time(long, method)? / &time(short, method)?))
    })?;
    let [least, most] = spread(said, |row| {
        Ok(time(row, Integration)?.shifted(-i64::from(row.m())))
    })?;
    let (least, most) = (show(&least, 2)?, show(&most, 2)?);
    let computed = format!("IM took {least} to {most} s for each of the 2^m mantissas");
    Ok(Outcome::of(holds, computed)
        .note(
            "From the printed times of the WINT rows. That is the cost of the method, not of the \
             problem: the same sum has a closed form.",
        )
        .rests_on(said.text.column(Quantity::Time, &[Integration, Triangle])?))
}

/// HA from three uses of equation 19, by equations 23 and 13 as the tables have them.
fn from_three_harmonic_numbers(format: Format) -> Result<Interval> {
    let (m, terms) = (format.m(), Recipe::from(Harmonic).terms().unwrap_or(0));
    let harmonic = |power: u32| formula::euler_maclaurin((1 << power) - 1, terms, PRECISION);
    let [low, middle, high] = [harmonic(m - 1)?, harmonic(m)?, harmonic(m + 1)?];
    let lower = middle.clone() * 2 - &low - 2;
    let upper = high * 2 - &middle - 2 - &lower;
    let top = whole(1).shifted(format.largest_exponent().into());
    let beyond = top.clone() / &whole((4u64 << m) - 2);
    let sum = (lower + &(upper * &(top * 2 - 1))).shifted(-2) - &beyond;
    Ok((sum + &whole(2).ln()) / &range(format))
}

/// Whether the sentence says O(m). Otherwise it says O(1).
fn is_linear(said: &Said) -> Result<bool> {
    match canonical(said.figures("order")?[0].value.tex()).as_str() {
        "1" => Ok(false),
        "m" => Ok(true),
        other => refuse(format!(
            "the printed times cannot show O of {}",
            quoted(other)
        )),
    }
}

/// What takes constant time takes O(m) too.
fn harmonic_constant(said: &Said) -> Result<Outcome> {
    is_linear(said)?;
    let is_rebuilt = all([4, 16, 60], |m| {
        let format = Format::new(m, 2)?;
        let rebuilt = from_three_harmonic_numbers(format)?;
        Ok(agree(&rebuilt, &mre(format, Harmonic)))
    })?;
    let times = spread(said, |format| said.text.time(format, Harmonic))?;
    let (least, most) = (show(&times[0], 1)?, show(&times[1], 1)?);
    let computed = format!("3 harmonic numbers give HA; printed times from {least} to {most} s");
    if !is_flat(&times)? {
        return refuse(format!(
            "its times, {least} to {most} s, are too uneven to show it"
        ));
    }
    Ok(Outcome::of(is_rebuilt, computed)
        .note("HA was rebuilt from three uses of equation 19 for m = 4, 16 and 60.")
        .by(&[23, 19], &["half_integer_harmonic"])
        .rests_on(said.text.column(Quantity::Time, &[Harmonic])?))
}

fn taylor_constant(said: &Said) -> Result<Outcome> {
    let time = |format| said.text.time(format, Taylor);
    let [(quick, least), (slow, most)] = extremes(said.text.timed_rows()?, time)?;
    let per_segment = spread(said, |format| Ok(time(format)? / &whole(format.m())))?;
    let growth = show(&(most.clone() / &least), 2)?;
    let (from, to) = (show(&per_segment[0], 2)?, show(&per_segment[1], 2)?);
    let times = said.text.column(Quantity::Time, &[Taylor])?;
    if is_linear(said)? {
        let computed = format!("each of its m segments took {from} to {to} s");
        if !is_flat(&per_segment)? {
            return refuse(format!("{computed}, which is too uneven to show it"));
        }
        return Ok(Outcome::of(true, computed).rests_on(times));
    }
    let (shortest, longest) = (show(&least, 3)?, show(&most, 3)?);
    let computed = format!("it took {shortest} s on {quick}, and {longest} s on {slow}");
    let title = format!(
        "TSA is O(m), not O(1): it has m segments, and its printed time grows {growth} times"
    );
    let evidence = format!(
        "Section IV-C evaluates one series for each doubling of the mantissa, so there are m of \
         them. The printed times agree: {computed}. In every WINT row that is {from} to {to} s a segment."
    );
    Ok(Outcome::of(is_flat(&[least, most])?, computed)
        .note(format!(
            "It has m segments, and by the printed times each took {from} to {to} s."
        ))
        .rests_on(times)
        .otherwise(Cause::TaylorCost, title)
        .argues(evidence))
}

fn speed_up(said: &Said) -> Result<Outcome> {
    let (mut rows, methods) = (said.text.rows()?, fast_methods(said));
    rows.retain(|&format| said.text.time(format, Integration).is_ok());
    let cases = rows
        .iter()
        .flat_map(|&format| methods.iter().map(move |&method| (format, method)));
    let share = |(format, method)| slower(said, format, method, Integration);
    let mut from = 0;
    for case in cases.clone() {
        if !below(&share(case)?, "1")? {
            from = from.max(case.0.m() + 1);
        }
    }
    let ((format, method), factor) = largest(cases, share)?;
    let factor = show(&factor, 2)?;
    let computed = format!("on {format}, {method} took {factor} times as long as IM");
    if from == 0 {
        return Ok(Outcome::of(true, computed));
    }
    let holds_later = rows.iter().any(|format| format.m() >= from);
    let methods = [Integration, Taylor, Harmonic];
    Ok(Outcome::or_conditional(false, holds_later, computed)
        .condition(format!(
            "Holds for m ≥ {from}, by the printed times. The smaller cases take little time by any \
             method."
        ))
        .rests_on(said.text.column(Quantity::Time, &methods)?)
        .also(Cause::TaylorCost))
}

fn forty_hours(said: &Said) -> Result<Outcome> {
    let format = said.format()?;
    let seconds = said.text.time(format, Integration)?;
    let hours = seconds.clone() / &whole(3600);
    let factor = slower(said, format, Integration, Harmonic)?;
    said.rounds("seconds", &seconds)?;
    said.rounds("hours", &hours)?;
    said.rounds("harmonic", &said.text.time(format, Harmonic)?)?;
    said.rounds("factor", &factor)?;
    let (hours, factor) = (show(&hours, 4)?, show(&factor, 4)?);
    Ok(said
        .outcome(format!("{hours} hours, {factor} times"))
        .note("From the printed times. The factor has no more digits than HA's time has.")
        .rests_on([Integration, Harmonic].map(|method| Quantity::Time(format, method))))
}

fn hundred_times(said: &Said) -> Result<Outcome> {
    let factor = |format| slower(said, format, Taylor, Harmonic);
    let (factors, stated) = (spread(said, factor)?, said.number("factor")?);
    let span = format!("{} to {}", show(&factors[0], 2)?, show(&factors[1], 3)?);
    let (rows, mut far) = (said.text.timed_rows()?, Vec::new());
    for &format in &rows {
        if !between("0.5", &(factor(format)? / &stated), ABOUT)? {
            far.push(format.to_string());
        }
    }
    let in_most_rows = 2 * far.len() < rows.len();
    said.require("factor", in_most_rows, &span)?;
    let outcome = Outcome::or_conditional(far.is_empty(), in_most_rows, format!("{span} times"))
        .rests_on(said.text.column(Quantity::Time, &[Taylor, Harmonic])?);
    if far.is_empty() {
        return Ok(outcome);
    }
    Ok(outcome
        .condition(format!(
            "Holds to within a factor of two in every WINT row but {}.",
            far.join(", ")
        ))
        .also(Cause::TaylorCost)
        .argues(format!(
            "So it is {span} times slower than HA, where section V-C says \"approximately {}\".",
            said.printed("factor")?
        )))
}

/// The time of the row with the longest mantissa, doubled for each further bit, and that row.
fn years_of_integration(said: &Said, format: Format) -> Result<(Interval, Format)> {
    const SECONDS_A_YEAR: u32 = 31_557_600;
    let (from, _) = largest(said.text.timed_rows()?, |row| Ok(whole(row.m())))?;
    let further = i64::from(format.m()) - i64::from(from.m());
    let seconds = said.text.time(from, Integration)?.shifted(further);
    Ok((seconds / &whole(SECONDS_A_YEAR), from))
}

fn wide_baseline(said: &Said) -> Result<Outcome> {
    said.equals("baseline", 0)?;
    let bits = said.wholes("width")?.into_iter().min().unwrap_or(0);
    let (years, from) = years_of_integration(said, split(bits, 0)?)?;
    let computed = format!("{} years at {bits} bits", show(&years, 3)?);
    let note = format!("The printed time of {from}, doubled for each further mantissa bit.");
    Ok(Outcome::of(above(&(years * 52), "2")?, computed)
        .note(note)
        .rests_on([Quantity::Time(from, Integration)]))
}

fn wide_runs(said: &Said) -> Result<Outcome> {
    let bits = said.wholes("width")?.into_iter().min().unwrap_or(0);
    let format = split(bits, said.text.widest_exponent()?)?;
    let (years, _) = years_of_integration(said, format)?;
    let computed = format!("IM on {format} would take {} years", show(&years, 2)?);
    let mut outcome = Outcome::new(Verdict::NotCheckable, computed.clone()).note(
        "The paper does not say which splits were run, and one with a wide exponent is quick.",
    );
    if !below(&years, "1")? {
        outcome.question = Some(format!(
            "Which configurations of {bits} bits and more were run by all four methods (section V-C)? At the \
             rate of the printed times, {computed}."
        ));
    }
    Ok(outcome)
}
