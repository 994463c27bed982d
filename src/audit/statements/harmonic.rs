//! Sentences about the Euler–Maclaurin series.

use num_traits::Signed;
use rug::float::Constant;

use super::{Outcome, Statement};
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::formula::{self, Gamma};
use crate::{BigInt, Interval, Precision, Result};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "euler-constant",
        location: "Section IV-D",
        says: "γ is about 0.5772156649",
        check: || {
            let gamma = Interval::new(Constant::Euler, PRECISION);
            Ok(Outcome::of(
                rounds_to(&gamma, "0.5772156649")?,
                show(&gamma, 13)?,
            ))
        },
    },
    Statement {
        id: "asymptotic-series",
        location: "Section IV-D",
        says: "The series improves up to a best number of terms, which is larger for larger n, and then diverges",
        check: asymptotic,
    },
    Statement {
        id: "bernoulli-growth",
        location: "Section IV-D",
        says: "The Bernoulli numbers grow factorially",
        check: bernoulli_growth,
    },
    Statement {
        id: "stable-above-seven-terms",
        location: "Section V-B",
        says: "For m ≥ 5 the error stays tiny with more than 7 terms",
        check: stable,
    },
    Statement {
        id: "ten-terms-suffice",
        location: "Section V-B",
        says: "Ten terms are enough for every m ≥ 5",
        check: || {
            let holds = all(5..=128, |m| below(&sum_error(m, 10, Gamma::True)?, TINY))?;
            Ok(Outcome::of(
                holds,
                format!("{}% for m = 5", show(&sum_error(5, 10, Gamma::True)?, 2)?),
            )
            .note("Checked up to m = 128. The proven remainder falls as m grows."))
        },
    },
    Statement {
        id: "best-terms-for-m4",
        location: "Section V-B",
        says: "For m = 4 the best accuracy lies at 10 to 20 terms, and it worsens from 20 on",
        check: best_for_four,
    },
];

/// In percent: just above the floor of table II.
const TINY: &str = "1e-15";

fn sum_error(m: u32, terms: u32, gamma: Gamma) -> Result<Interval> {
    formula::harmonic_sum_error(m, terms, gamma, Precision::at_least(256))
}

fn asymptotic() -> Result<Outcome> {
    // The count of terms with the least remainder, if the remainder falls before it and grows after.
    let turning_point = |n: u64| -> Result<Option<usize>> {
        let sizes = (0..=60).map(|terms| {
            Ok(rational(
                &formula::euler_maclaurin_remainder(n, terms)?.abs(),
            ))
        });
        let sizes = sizes.collect::<Result<Vec<_>>>()?;
        let grows = sizes
            .windows(2)
            .map(|pair| less(&pair[0], &pair[1]))
            .collect::<Result<Vec<_>>>()?;
        Ok(grows
            .iter()
            .position(|&grows| grows)
            .filter(|_| grows.is_sorted()))
    };
    let (seven, fifteen) = (turning_point(7)?, turning_point(15)?);
    let computed = format!(
        "the remainder is least after {} terms for n = 7, and {} for n = 15",
        seven.unwrap_or(0),
        fifteen.unwrap_or(0)
    );
    Ok(Outcome::of(seven.is_some() && seven < fifteen, computed).note("Checked up to 60 terms."))
}

fn bernoulli_growth() -> Result<Outcome> {
    let circle = Interval::new(Constant::Pi, PRECISION).shifted(1);
    let holds = all(1..=40u32, |k| {
        let factorial: BigInt = (1..=2 * k).map(BigInt::from).product();
        let size = rational(&formula::bernoulli(2 * k)?.abs());
        between(
            "2",
            &(size * &circle.clone().abs_pow(2 * k) / &whole(factorial)),
            "4",
        )
    })?;
    Ok(Outcome::of(holds, "|B(2k)| is 2 to 4 times (2k)!/(2π)^2k").note("Checked for k ≤ 40."))
}

fn stable() -> Result<Outcome> {
    let up_to = |most| {
        all(5..=8, |m| {
            all(8..=most, |terms| {
                below(&sum_error(m, terms, Gamma::True)?, TINY)
            })
        })
    };
    let computed = format!(
        "for m = 5, 150 terms give {}%",
        show(&sum_error(5, 150, Gamma::True)?, 2)?
    );
    Ok(Outcome::or_conditional(up_to(150)?, up_to(80)?, computed)
        .note("Holds up to the 80 terms of table II, checked for m from 5 to 8. The series diverges later.")
        .also(Cause::HarmonicDivergence))
}

fn best_for_four() -> Result<Outcome> {
    let best = |gamma| smallest(1..=80, |terms| sum_error(4, terms, gamma)).map(|(terms, _)| terms);
    let (exact, rounded) = (best(Gamma::True)?, best(Gamma::Binary64)?);
    let as_stated = |terms| (10..=20).contains(&terms);
    Ok(Outcome::or_conditional(
        as_stated(exact),
        as_stated(rounded),
        format!("the best is {exact} terms"),
    )
    .note(format!(
        "Holds with γ rounded to binary64, where the best is {rounded}. Checked up to 80 terms."
    ))
    .also(Cause::Binary64Gamma))
}
