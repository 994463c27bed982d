//! Sentences about the Taylor series method.

use num_rational::BigRational;
use num_traits::{One, Signed};

use super::{Outcome, Statement};
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::{Format, Interval, Method, Recipe, Result, exact, formula, paper};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "power-sums",
        location: "Section IV-C",
        says: "The power sums have closed forms up to the fifth power",
        check: || {
            let holds = all(0..=9, |p| {
                all(0..=16, |n| {
                    Ok(exact::power_sum(n, p)? == formula::power_sum(n.into(), p)?)
                })
            })?;
            Ok(Outcome::of(
                holds,
                "closed forms hold up to the ninth power, which ten terms need",
            )
            .note(
                "Checked for N ≤ 16. Polynomials of this degree that agree there agree for all N.",
            ))
        },
    },
    Statement {
        id: "single-point-inaccurate",
        location: "Section IV-C",
        says: "No single expansion point is accurate over all the mantissas",
        check: single_point_inaccurate,
    },
    Statement {
        id: "single-point-diverges",
        location: "Section IV-C",
        says: "That is because any single point leaves some mantissa outside |x − a| < a",
        check: single_point_diverges,
    },
    Statement {
        id: "segment-centre",
        location: "Section IV-C",
        says: "About a = 1.5·2^k the series converges on the whole segment, and no other point does better",
        check: segment_centre,
    },
    Statement {
        id: "five-terms",
        location: "Section IV-C",
        says: "Five or more terms give much the same accuracy as ten",
        check: five_terms,
    },
];

/// The largest |x − a|/a over x = n + ½, for `first` ≤ n < `end`. With T terms, the relative error
/// of the series is this to the power T.
fn worst_ratio(first: u64, end: u64, a: &BigRational) -> BigRational {
    let distance = |n: u64| (ratio(2 * u128::from(n) + 1, 2) - a).abs();
    distance(first).max(distance(end - 1)) / a
}

fn single_point_inaccurate() -> Result<Outcome> {
    let (twice_a, least) = smallest(1..=1024u32, |twice_a| {
        Ok(rational(&worst_ratio(1, 256, &ratio(twice_a, 2))).abs_pow(10) * 100)
    })?;
    let computed = format!(
        "for m = 8 the best point, {}, is still {}% off at the ends",
        f64::from(twice_a) / 2.0,
        show(&least, 2)?
    );
    Ok(Outcome::of(above(&least, "0.2")?, computed)
        .note("With ten terms, over every half-integer point up to 512."))
}

fn single_point_diverges() -> Result<Outcome> {
    let converges =
        (1..=63).all(|m| worst_ratio(1, 1 << m, &ratio(1u64 << (m - 1), 1)) < BigRational::one());
    // The second route: the series itself, term by term, at the farthest point for m = 4.
    let (x, a) = (ratio(31, 2), ratio(8, 1));
    let miss = rational(&(exact::taylor_polynomial(&x, &a, 200)? * &x - BigRational::one())).abs();
    Ok(Outcome::of(
        !(converges && below(&miss, "1e-5")?),
        "a = 2^(m−1) meets the criterion for every mantissa",
    )
    .note(format!(
        "Checked for m ≤ 63. For m = 4, 200 terms bring the relative error at x = 15.5 down to {}.",
        show(&miss, 2)?
    ))
    .otherwise(
        Cause::TaylorCentre,
        "One Taylor point, a = 2^(m−1), does converge for every mantissa, though too slowly",
    ))
}

fn segment_centre() -> Result<Outcome> {
    let holds = (0..62).all(|k| {
        let worst = |a: &BigRational| worst_ratio(1 << k, 2 << k, a);
        // The worst ratio falls and then rises with a, so its neighbours decide.
        let centre = ratio(3u64 << k, 2);
        worst(&centre) < ratio(1, 3)
            && [-1, 1]
                .iter()
                .all(|&side| worst(&centre) < worst(&(&centre + ratio(side, 1024))))
    });
    Ok(Outcome::of(holds, "|x − a|/a stays below 1/3")
        .note("Checked for the first 62 segments. The centre minimises the worst relative error."))
}

fn five_terms() -> Result<Outcome> {
    let with = |terms| Recipe::from(Method::Taylor).with_terms(terms);
    let moved = |format, terms| -> Result<Interval> {
        Ok(formula::enclose_change((format, with(terms)?), (format, with(10)?), PRECISION).abs())
    };
    let for_all = |test: &dyn Fn(Format, u32) -> Result<bool>| {
        all(paper::formats(), |format| {
            all((5..=20).filter(|&terms| terms != 10), |terms| {
                test(format, terms)
            })
        })
    };
    let same_errors = for_all(&|format, terms| {
        below(
            &(error(format, with(terms)?) / &error(format, with(10)?)),
            "2",
        )
    })?;
    let same_mres = for_all(&|format, terms| below(&moved(format, terms)?, "0.05"))?;

    let (wide, narrow) = (Format::new(27, 5)?, Format::new(7, 1)?);
    let crossed = show(&error(narrow, with(5)?), 3)?;
    let computed = format!(
        "five terms take the Err% of {wide} from {} to {}, and of {narrow} to {crossed}",
        show(&error(wide, with(10)?), 2)?,
        show(&error(wide, with(5)?), 2)?
    );
    Ok(Outcome::or_conditional(same_errors, same_mres, computed)
        .note("Holds of the MRE, which moves by under 0.05%, or half a unit of a third digit, but not of Err%. Checked for 5 to 20 terms in all 28 rows.")
        .otherwise(Cause::WrongFigures, format!("Five Taylor terms keep the MRE but not the bound: {narrow} is then {crossed}% off")))
}
