//! Sentences about the Euler–Maclaurin series.

use std::sync::LazyLock;

use num_traits::Signed;
use rug::float::Constant;

use super::{Outcome, Said, Statement, refuse};
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::formula::{self, Gamma};
use crate::paper::Quantity;
use crate::{BigInt, Interval, Precision, Result, exact};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "euler-constant",
        location: "Section IV-D",
        says: "γ is about <gamma>",
        made_in: "gamma",
        check: |said| {
            let gamma = Interval::new(Constant::Euler, FINE);
            said.rounds("gamma", &gamma)?;
            Ok(said.outcome(show(&gamma, 13)?))
        },
    },
    Statement {
        id: "asymptotic-series",
        location: "Section IV-D",
        says: "The series improves up to a best number of terms, and then diverges",
        made_in: "asymptotic",
        check: |_| {
            let (seven, fifteen) = (TURN_FOR_SEVEN.clone()?, turning_point(15)?);
            let holds = seven.is_some() && fifteen.is_some();
            let [seven, fifteen] = [seven, fifteen].map(|terms| terms.unwrap_or(0));
            let computed = format!(
                "the error is least with {seven} terms for n = 7, and {fifteen} for n = 15"
            );
            Ok(Outcome::of(holds, computed)
                .note(format!("Checked up to {SCANNED} terms."))
                .by(&[19], &[])
                .see(&["harmonic_series"]))
        },
    },
    Statement {
        id: "bernoulli-growth",
        location: "Section IV-D",
        says: "The Bernoulli numbers grow factorially",
        made_in: "bernoulli",
        check: bernoulli_growth,
    },
    Statement {
        id: "series-argument",
        location: "Section IV-D",
        says: "Whether more terms help depends on the size of n = <n>",
        made_in: "argument",
        check: series_argument,
    },
    Statement {
        id: "stable-above-seven-terms",
        location: "Section V-B",
        says: "In table II, for m ≥ <m> the error stays tiny with more than <terms> terms",
        made_in: "stable",
        check: |said| {
            let (least, terms) = (said.whole("m")?, said.whole("terms")?);
            let is_meant = |m, count| m >= least && count > terms;
            let outcome = stays_tiny(said.text.term_cells(is_meant)?)?;
            Ok(outcome.note("Checked for each such cell of the table."))
        },
    },
    Statement {
        id: "ten-terms-suffice",
        location: "Section V-B",
        says: "<terms> terms are enough for every m ≥ <m>",
        made_in: "ten-terms-stable",
        check: |said| {
            let (least, terms) = (said.whole("m")?, said.whole("terms")?);
            let most = least.saturating_add(31);
            let outcome = stays_tiny((least..=most).map(|m| (m, terms)).collect())?;
            let note = format!("Checked up to m = {most}. The proven remainder falls as m grows.");
            Ok(outcome.note(note))
        },
    },
    Statement {
        id: "best-terms-for-m4",
        location: "Section V-B",
        says: "For m = <m> the best accuracy lies around <least> to <most> terms, and it worsens from <worse> on",
        made_in: "degrades best-terms",
        check: best_terms,
    },
];

/// The least error of the series for n = 15 is near 2^−139.
const FINE: Precision = Precision::at_least(256);

/// The counts of terms among which the best is sought.
const SCANNED: u32 = 60;

fn sum_error(m: u32, terms: u32) -> Result<Interval> {
    formula::harmonic_sum_error(m, terms, Gamma::True, PRECISION)
}

/// Whether the error is below what table II's floor lets it show, for each m and count of terms.
fn stays_tiny(cases: Vec<(u32, u32)>) -> Result<Outcome> {
    const TINY: &str = "1e-15";
    let holds = all(cases.iter(), |&(m, terms)| {
        below(&sum_error(m, terms)?, TINY)
    })?;
    let ((m, terms), worst) = largest(cases.clone(), |(m, terms)| sum_error(m, terms))?;
    let computed = match show(&worst, 2) {
        Ok(worst) => format!("the worst is {worst}%, for m = {m} with {terms} terms"),
        Err(_) if holds => format!("below {TINY}%"),
        Err(error) => return Err(error),
    };
    Ok(Outcome::of(holds, computed)
        .note(format!("Taking \"tiny\" as under {TINY}%."))
        .rests_on(cases.into_iter().map(cell)))
}

fn cell((m, terms): (u32, u32)) -> Quantity {
    Quantity::TermError { m, terms }
}

/// The count of terms with the least error, if the error falls before it and grows after.
fn turning_point(n: u32) -> Result<Option<usize>> {
    let harmonic = Interval::from_ratio(&exact::harmonic(n)?, FINE);
    let error = |terms| Ok((formula::euler_maclaurin(n.into(), terms, FINE)? - &harmonic).abs());
    let errors = (0..=SCANNED).map(error).collect::<Result<Vec<_>>>()?;
    let grows = errors.windows(2).map(|pair| less(&pair[0], &pair[1]));
    let grows = grows.collect::<Result<Vec<_>>>()?;
    Ok(grows
        .iter()
        .position(|&grows| grows)
        .filter(|_| grows.is_sorted()))
}

/// Two checks share it.
static TURN_FOR_SEVEN: LazyLock<Result<Option<usize>>> = LazyLock::new(|| turning_point(7));

fn bernoulli_growth(_: &Said) -> Result<Outcome> {
    let circle = Interval::new(Constant::Pi, PRECISION).shifted(1);
    let holds = all(1..=40u32, |k| {
        let factorial: BigInt = (1..=2 * k).map(BigInt::from).product();
        let size = rational(&formula::bernoulli(2 * k)?.abs());
        let share = size * &circle.clone().abs_pow(2 * k) / &whole(factorial);
        between("2", &share, "4")
    })?;
    Ok(Outcome::of(holds, "|B(2k)| is 2 to 4 times (2k)!/(2π)^2k").note("Checked for k ≤ 40."))
}

/// Of these counts of terms, the one with the least error.
fn best_count(m: u32, counts: impl IntoIterator<Item = u32>) -> Result<u32> {
    let error = |terms| formula::harmonic_sum_error(m, terms, Gamma::True, FINE);
    let (terms, least) = smallest(counts, error)?;
    // Errors below the precision cannot be told apart.
    if !least.is_accurate_to(8) {
        return refuse(format!("for m = {m} the errors are too small to rank"));
    }
    Ok(terms)
}

fn series_argument(said: &Said) -> Result<Outcome> {
    const LEAST: &str = "2^(m - 1) - 1";
    let is_the_least = said.reads("n", LEAST)?;
    if !is_the_least && !said.reads("n", "2^m")? {
        said.is("n", LEAST)?;
    }
    let best = best_count(4, 1..=SCANNED)?;
    let least_governs = TURN_FOR_SEVEN.clone()? == Some(best as usize);
    let computed =
        format!("for m = 4 the sum is best with {best} terms, as the series is at n = 7");
    let title = "The series is evaluated down to n = 2ᵐ⁻¹ − 1, not at n = 2ᵐ, and that smaller n \
                 decides when it diverges";
    Ok(
        Outcome::or_conditional(least_governs && is_the_least, least_governs, computed)
            .condition(
                "Holds of the order of magnitude. Equation 23 needs the series down to n = \
                 2^(m−1) − 1, and that n governs.",
            )
            .by(&[23, 19], &["half_integer_harmonic"])
            .otherwise(Cause::HarmonicDivergence, title),
    )
}

/// Both sentences describe table II, so they are held against its counts of terms.
fn best_terms(said: &Said) -> Result<Outcome> {
    let m = said.whole("m")?;
    let cells = said.text.term_cells(|each, _| each == m)?;
    let counts = || cells.iter().map(|&(_, terms)| terms);
    let (row, best) = (best_count(m, counts())?, best_count(m, 1..=SCANNED)?);
    if counts().max() == Some(row) {
        return Ok(Outcome::of(false, "no row of table II shows it diverge"));
    }
    let column = cells.into_iter().map(cell);
    let computed = format!("the best is {best} terms, and the best row of table II is {row}");
    if said.has("least") {
        said.at_most("least", row)?;
        said.at_least("most", row)?;
        return Ok(said.outcome(computed).rests_on(column));
    }
    let worse = said.whole("worse")?;
    let title = format!(
        "For m = {m}, accuracy is said to degrade from {worse} terms on, but {row} is table II's best row"
    );
    said.require("worse", row <= worse, format!("more than {row}"))?;
    Ok(Outcome::or_conditional(row < worse, row == worse, computed)
        .condition(format!("Holds of the rows beyond {row} terms."))
        .rests_on(column)
        .otherwise(Cause::TurningPoint, title))
}
