//! Sentences about how close the three approximations come to the exact MRE.

use super::{Outcome, Said, Statement, refuse};
use crate::Method::{Harmonic, Taylor, Triangle};
use crate::audit::Command;
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::paper::Quantity;
use crate::{Format, Interval, Method, Recipe, Result};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "accuracy-presented",
        location: "Abstract; Section VI",
        says: "TSA and HA are within <bound>% of the exact MRE for the configurations presented",
        made_in: "abstract-accuracy conclusion-accuracy",
        check: |said| {
            Ok(within_bound(said)?.note("The conclusion says it of HA alone, and is judged so."))
        },
    },
    Statement {
        id: "accuracy-general",
        location: "Section I",
        says: "TSA and HA are within <bound>% of the exact MRE",
        made_in: "contribution-methods",
        check: general,
    },
    Statement {
        id: "accuracy-small-loss",
        location: "Sections I, IV and V-C",
        says: "The approximations lose little accuracy",
        made_in: "overview intro-approximations all-accurate",
        check: small_loss,
    },
    Statement {
        id: "triangle-equals-harmonic",
        location: "Section V-C",
        says: "TA and HA have the same error percentages",
        made_in: "alike",
        check: triangle_like_harmonic,
    },
    Statement {
        id: "taylor-behind-harmonic",
        location: "Section IV-C",
        says: "TSA errs slightly more than HA",
        made_in: "taylor-summary",
        check: taylor_behind_harmonic,
    },
    Statement {
        id: "taylor-less-accurate",
        location: "Section V-C",
        says: "TSA errs slightly more for mantissas of middling width, and matches the others where m is nearly the whole width",
        made_in: "taylor-rows",
        check: taylor_rows,
    },
    Statement {
        id: "accuracy-wide",
        location: "Section V-C",
        says: "The pattern of accuracy carries over to <up_to> bits",
        made_in: "wide-accuracy",
        check: wide,
    },
    Statement {
        id: "taylor-terms-used",
        location: "Section IV-C",
        says: "The tables' TSA has <used> terms",
        made_in: "taylor-terms",
        check: |said| terms_used(said, "used", Taylor),
    },
    Statement {
        id: "harmonic-terms-used",
        location: "Section V-B",
        says: "The tables' HA has <terms> Bernoulli terms",
        made_in: "ten-terms",
        check: |said| terms_used(said, "terms", Harmonic),
    },
];

/// In points of Err%: a unit of the third decimal, the last that the tables print.
const SLIGHTLY: &str = "0.001";

/// The format and the method with the largest Err%, and that figure.
fn worst(formats: &[Format], methods: &[Method]) -> Result<((Format, Method), Interval)> {
    let in_row = |&format| methods.iter().map(move |&method| (format, method));
    let cells = formats.iter().flat_map(in_row);
    largest(cells, |(format, method)| Ok(error(format, method)))
}

fn within_bound(said: &Said) -> Result<Outcome> {
    let (methods, bound) = (super::cost::fast_methods(said), said.printed("bound")?);
    let ((format, method), error) = worst(&said.text.rows()?, methods)?;
    let (most, rounds_to_it) = (show(&error, 3)?, rounds_to(&error, bound)?);
    let is_rough = said.figures("bound")?[0].is_rough;
    let is_within = below(&error, bound)? || is_rough && rounds_to_it;
    if is_rough && !is_within && below(&(error / &number(bound)?), ABOUT)? {
        return refuse(format!("{most}% may or may not count as about {bound}%"));
    }
    let elsewhere = show(&worst(&said.text.wint_rows()?, methods)?.1, 4)?;
    let fits = is_within || rounds_to_it;
    said.require("bound", fits, format!("more than {most}"))?;
    let computed = format!("{most}% at {format}; the worst row with e ≥ 1 has {elsewhere}%");
    let outcome = Outcome::or_conditional(is_within, rounds_to_it, computed)
        .rests_on(said.text.column(Quantity::Error, methods)?)
        .run(Command::of(Quantity::Error(format, method), 3));
    if is_within {
        return Ok(outcome);
    }
    let title = format!(
        "\"Within {bound}%\" holds only after rounding, since in the row {format} the error is {most}%"
    );
    Ok(outcome
        .condition("Holds if the error is rounded to the digits of the bound.")
        .see(&["erratum_accuracy"])
        .otherwise(Cause::AccuracyBound, title))
}

fn general(said: &Said) -> Result<Outcome> {
    let short = Vec::from_iter(formats_up_to(3, 8));
    let ((for_taylor, _), taylor) = worst(&short, &[Taylor])?;
    let ((for_harmonic, _), harmonic) = worst(&short, &[Harmonic])?;
    Ok(within_bound(said)?
        .note(format!(
            "Read as of the configurations presented, like the abstract. Shorter mantissas do \
             worse: for m ≤ 3 and e ≤ 8, TSA's worst is {}%, at {for_taylor}, and HA's {}%, at \
             {for_harmonic}.",
            show(&taylor, 5)?,
            show(&harmonic, 4)?
        ))
        .argues(format!(
            "Section I gives the bound no scope, and at {for_taylor} TSA errs by {}%.",
            show(&taylor, 2)?
        )))
}

fn small_loss(said: &Said) -> Result<Outcome> {
    let methods = [Triangle, Taylor, Harmonic];
    let ((format, _), worst) = worst(&said.text.rows()?, &methods)?;
    let computed = format!("the worst is {}%, at {format}", show(&worst, 3)?);
    let note = format!("In the tables' rows, taking \"little\" as under {LITTLE}%.");
    Ok(Outcome::of(below(&worst, LITTLE)?, computed)
        .rests_on(said.text.column(Quantity::Error, &methods)?)
        .see(&["tsa_close_to_ta", "ha_within_two_percent"])
        .note(note))
}

fn triangle_like_harmonic(said: &Said) -> Result<Outcome> {
    let gap = |format| Ok((error(format, Harmonic) - &error(format, Triangle)).abs());
    let (format, gap) = largest(said.text.rows()?, gap)?;
    let gap = show(&gap, 2)?;
    let computed = format!("the largest difference is {gap} points, at {format}");
    let holds = all(said.text.rows()?, |format| prints_alike(format, Triangle))?;
    Ok(Outcome::of(holds, computed)
        .note("Equal to three digits in every row.")
        .rests_on(said.text.column(Quantity::Error, &[Triangle, Harmonic])?))
}

fn taylor_behind_harmonic(said: &Said) -> Result<Outcome> {
    let [(_, least), (_, most)] = extremes(said.text.rows()?, excess)?;
    let computed = format!("by {} to {} points", show(&least, 2)?, show(&most, 2)?);
    let holds = above(&least, "0")? && below(&most, SLIGHTLY)?;
    let cells = said.text.column(Quantity::Error, &[Taylor, Harmonic])?;
    Ok(Outcome::of(holds, computed).rests_on(cells))
}

/// Whether a method's Err% is HA's to three digits, which is the most that the tables print.
fn prints_alike(format: Format, method: Method) -> Result<bool> {
    Ok(show(&error(format, method), 3)? == show(&error(format, Harmonic), 3)?)
}

fn excess(format: Format) -> Result<Interval> {
    Ok(error(format, Taylor) - &error(format, Harmonic))
}

/// The rows that print a method's Err%, each with those digits.
fn printed_errors(said: &Said, method: Method) -> Result<Vec<(Format, String)>> {
    let printed = |format| said.text.printed(Quantity::Error(format, method));
    let cell = |format| Some((format, printed(format)?.to_string()));
    Ok(said.text.rows()?.into_iter().filter_map(cell).collect())
}

/// The sentence describes the tables, so an excess counts where it reaches their digits.
fn taylor_rows(said: &Said) -> Result<Outcome> {
    let (mut rows, mut shown) = (Vec::new(), Vec::new());
    for (format, printed) in printed_errors(said, Harmonic)? {
        rows.push(format);
        let rounds = |method| rounds_to(&error(format, method), &printed);
        if rounds(Harmonic)? && !rounds(Taylor)? {
            shown.push(format);
        }
    }
    let mantissas = |rows: &[Format]| {
        let each = || rows.iter().map(|format| format.m());
        each().min().zip(each().max())
    };
    let Some(((from, to), (shortest, longest))) = mantissas(&shown).zip(mantissas(&rows)) else {
        return lacking(Taylor);
    };
    let e = shown.iter().map(|format| format.e()).min().unwrap_or(0);
    let is_slight = all(shown.iter(), |&format| {
        between("0", &excess(format)?, SLIGHTLY)
    })?;
    let computed = format!(
        "it shows in {} rows, with m from {from} to {to} and e ≥ {e}, of those from m = {shortest} to {longest}",
        shown.len()
    );
    let holds = is_slight && shortest < from && to < longest && e > 1;
    Ok(Outcome::of(holds, computed)
    .note(
        "Read as of the printed digits. Beyond them TSA errs more in every row, which shows where \
         TA's own error is small.",
    )
    .rests_on(said.text.column(Quantity::Error, &[Taylor, Harmonic])?))
}

fn lacking(method: Method) -> Result<Outcome> {
    refuse(format!(
        "the Err% cells of {method} that it needs were not read"
    ))
}

fn wide(said: &Said) -> Result<Outcome> {
    let (widths, rows) = (said.wholes("width")?, said.text.rows()?);
    said.equals("up_to", widths.iter().copied().max().unwrap_or(0))?;
    let most = said.text.widest_exponent()?;
    let mut formats = Vec::new();
    for bits in widths {
        formats.extend(Format::splits(bits)?.take_while(|format| format.e() <= most));
    }
    let ((format, method), found) = worst(&formats, &[Taylor, Harmonic])?;
    let holds = less(&found, &worst(&rows, &[Taylor, Harmonic])?.1)?
        && all(formats, |format| {
            Ok(prints_alike(format, Triangle)? && between("0", &excess(format)?, SLIGHTLY)?)
        })?;
    let computed = format!("the worst is {}%, at {format}", show(&found, 2)?);
    Ok(Outcome::of(holds, computed)
    .note(format!(
        "For e ≤ {most}: HA equals TA, TSA errs slightly more, and neither errs more than in the \
         tables."
    ))
    .rests_on([Taylor, Harmonic].map(|method| Quantity::Error(format, method)))
    .run(Command::of(Quantity::Error(format, method), 2)))
}

/// A wrong cell is a claim of its own, so the count fails only if the library's fits more cells.
fn terms_used(said: &Said, name: &str, method: Method) -> Result<Outcome> {
    let cells = printed_errors(said, method)?;
    if cells.is_empty() {
        return lacking(method);
    }
    let fitting = |recipe: Recipe| {
        cells.iter().try_fold(0, |count, (format, printed)| {
            rounds_to(&error(*format, recipe), printed).map(|fits| count + usize::from(fits))
        })
    };
    let usual = Recipe::from(method);
    let found = fitting(usual.with_terms(said.whole(name)?)?)?;
    let is_best = found == cells.len() || found >= fitting(usual)?;
    said.require(name, is_best, usual.terms().unwrap_or(0))?;
    let count = cells.len();
    Ok(said
        .outcome(format!("that reproduces {found} of its {count} Err% cells"))
        .note("Other counts may do so too.")
        .rests_on(said.text.column(Quantity::Error, &[method])?))
}
