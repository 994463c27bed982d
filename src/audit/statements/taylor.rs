//! Sentences about the Taylor series method.

use num_rational::Ratio;

use super::{Outcome, Said, Statement, refuse};
use crate::audit::causes::Cause;
use crate::audit::equations::formula_differs;
use crate::audit::quantities::*;
use crate::error::within;
use crate::tex::canonical;
use crate::{Error, Method, Recipe, Result, exact, formula, paper};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "six-terms",
        location: "Section IV-C",
        says: "Equation 15 is the first <terms> terms of the series",
        made_in: "six-terms",
        check: six_terms,
    },
    Statement {
        id: "power-sums",
        location: "Section IV-C",
        says: "The power sums have closed forms up to the power <highest>",
        made_in: "power-sums",
        check: power_sums,
    },
    Statement {
        id: "single-point-inaccurate",
        location: "Section IV-C",
        says: "No single expansion point is accurate over the mantissas from <first> to <end>",
        made_in: "single-point",
        check: single_point_inaccurate,
    },
    Statement {
        id: "single-point-diverges",
        location: "Section IV-C",
        says: "That is because mantissas far from the point a are not within a of it",
        made_in: "single-point",
        check: single_point_diverges,
    },
    Statement {
        id: "segments",
        location: "Section IV-C",
        says: "Segments that double cover the mantissas from <first> to <end>",
        made_in: "segments",
        check: |said| {
            for (name, start) in [("first", 1), ("second", 2), ("third", 4), ("fourth", 8)] {
                said.equals(name, start)?;
            }
            said.is("last", "2^(m - 1)")?;
            said.is("end", "2^m")?;
            Ok(said.outcome("each starts where the last one ends, and is twice as long"))
        },
    },
    Statement {
        id: "segment-centre",
        location: "Section IV-C",
        says: "About a = <centre> the series converges on the whole segment, and no other point does better",
        made_in: "centre-converges centre",
        check: segment_centre,
    },
    Statement {
        id: "five-terms",
        location: "Section IV-C",
        says: "From <fewest> terms on, the accuracy is much the same as with <used>",
        made_in: "taylor-terms",
        check: five_terms,
    },
];

/// More terms than a sentence would write out.
const MOST_TERMS: u32 = 20;

fn six_terms(said: &Said) -> Result<Outcome> {
    let terms = within("the count of terms", said.whole("terms")?, 1..=MOST_TERMS)?;
    let coefficients = (0..).zip(formula::taylor_coefficients(terms)?);
    let each =
        coefficients.map(|(j, coefficient)| format!("({coefficient}) * x^{j} / a^{}", j + 1));
    let polynomial = Vec::from_iter(each).join(" + ");
    // A fault of the equation is a claim of its own, so then the paper's stands in.
    let tex = canonical(match said.text.equation(15) {
        Some((own, true)) => &own.tex,
        _ => paper::equation(15).tex,
    });
    let Some((_, right_side)) = tex.split_once("\\approx") else {
        return refuse("equation 15 is no longer an approximation");
    };
    let outcome = match formula_differs(right_side, &polynomial) {
        Ok(None) => Outcome::of(true, "the checker proves it"),
        Ok(Some(point)) => Outcome::of(false, point),
        Err(why) => Outcome::undecided(format!("The formula is not judged: {why}.")),
    };
    Ok(outcome.by(&[15], &["taylor_six_terms"]))
}

fn power_sums(said: &Said) -> Result<Outcome> {
    let highest = within("the highest power", said.whole("highest")?, 0..=MOST_TERMS)?;
    let needed = said.whole("terms")?.saturating_sub(1);
    said.require("highest", highest >= needed, needed)?;
    let holds = all(0..=highest, |p| {
        all(0..=p + 1, |n| {
            Ok(exact::power_sum(n, p)? == formula::power_sum(n.into(), p)?)
        })
    })?;
    let computed = format!("they have, and equation 16 needs them up to {needed}");
    Ok(Outcome::of(holds, computed)
        .note(
            "Each was checked at enough values of N to fix a polynomial of its degree. More terms \
         need higher powers, which have closed forms too.",
        )
        .by(&[16], &["taylor_power_sums"]))
}

type Small = Ratio<i128>;

/// The largest |x − a|/a over x = n + ½, for `first` ≤ n < `end`. With T terms, the relative error
/// of the series is this to the power T. The point a is given in 1024ths.
fn worst_ratio(first: i128, end: i128, a: i128) -> Small {
    let distance = |n: i128| (1024 * n + 512 - a).abs();
    Small::new_raw(distance(first).max(distance(end - 1)), a)
}

fn single_point_inaccurate(said: &Said) -> Result<Outcome> {
    said.equals("first", 1)?;
    said.is("end", "2^m")?;
    let best = (1..=1024).min_by_key(|halves| worst_ratio(1, 256, 512 * halves));
    let halves = best.ok_or(Error::Undecided)?;
    let worst = worst_ratio(1, 256, 512 * halves);
    let least = rational(&ratio(*worst.numer(), *worst.denom())).abs_pow(10) * 100;
    let (point, shown) = (halves as f64 / 2.0, show(&least, 2)?);
    let computed = format!("for m = 8 the best point, {point}, is still {shown}% off at the ends");
    Ok(Outcome::of(above(&least, LITTLE)?, computed)
        .note("With ten terms, over every half-integer point up to 512.")
        .by(&[14], &["taylor_remainder"]))
}

fn single_point_diverges(_: &Said) -> Result<Outcome> {
    let diverges = |m: u32, a: i128| worst_ratio(1, 1 << m, 1024 * a) >= Small::from(1);
    let up_to = |top: fn(u32) -> i128| (2..=8).all(|m| (1..top(m)).all(|a| diverges(m, a)));
    let (everywhere, below_the_middle) = (up_to(|m| 1 << m), up_to(|m| 1 << (m - 1)));
    let computed = "a = 2^(m−1) meets the criterion for every mantissa";
    let condition =
        "Holds for a point in the lower half of the range. Checked for m ≤ 8 and each whole a.";
    let title = "One Taylor point, a = 2ᵐ⁻¹, does meet the criterion for every mantissa, though it \
                 converges too slowly";
    let outcome = Outcome::or_conditional(everywhere, below_the_middle, computed);
    Ok(outcome
        .condition(condition)
        .by(&[14], &["taylor_remainder"])
        .otherwise(Cause::TaylorCentre, title))
}

fn segment_centre(said: &Said) -> Result<Outcome> {
    said.is("start", "2^k")?;
    said.is("end", "2^(k + 1)")?;
    said.is("centre", "3/2 * 2^k")?;
    let holds = (0..62).all(|k| {
        let (worst, centre) = (|a| worst_ratio(1 << k, 2 << k, a), 1536i128 << k);
        // The worst ratio falls and then rises with a, so its neighbours decide.
        worst(centre) < Small::new(1, 3) && worst(centre) < worst(centre - 1).min(worst(centre + 1))
    });
    Ok(Outcome::of(holds, "|x − a|/a stays below 1/3")
        .note("Checked for the first 62 segments. The centre minimises the worst relative error.")
        .by(&[14], &["taylor_segment_bound"]))
}

/// In percent: half a unit of the third digit of an MRE, which is the last that the tables print.
const UNSEEN: &str = "0.05";

fn five_terms(said: &Said) -> Result<Outcome> {
    let with = |terms| Recipe::from(Method::Taylor).with_terms(terms);
    let used = within("the count of terms", said.whole("used")?, 1..=MOST_TERMS)?;
    let fewest = within("the fewest terms", said.whole("fewest")?, 0..=MOST_TERMS)?;
    let counts = Vec::from_iter((fewest..used).chain([2 * MOST_TERMS]));
    let (format, moved) = largest(said.text.rows()?, |format| {
        let usual = mre(format, with(used)?);
        let moved = |terms| Ok(((mre(format, with(terms)?) / &usual - 1) * 100).abs());
        Ok(largest(counts.iter().copied(), moved)?.1)
    })?;
    let growth = |format| Ok(error(format, with(fewest)?) / &error(format, with(used)?));
    let (row, _) = largest(said.text.rows()?, growth)?;
    let percent = |terms| show(&error(row, with(terms)?), 2);
    let computed = format!("the MRE moves most at {format}, by {}%", show(&moved, 2)?);
    Ok(Outcome::of(below(&moved, UNSEEN)?, computed)
        .note(format!(
            "Checked in every row, taking \"much the same\" as under {UNSEEN}%, which is half a \
             unit of a third digit or less. A tiny Err% does change: that of {row} goes from {} \
             to {}.",
            percent(used)?,
            percent(fewest)?
        ))
        .rests_on([paper::Quantity::Mre(format, Method::Taylor)]))
}
