//! Sentences about how close the three approximations come to the exact MRE.

use super::{Outcome, Statement};
use crate::Method::{Harmonic, Integration, Taylor, Triangle};
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::paper::{self, Quantity};
use crate::{Error, Format, Interval, Method, Result, exact};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "accuracy-presented",
        location: "Abstract; Section VI",
        says: "TSA and HA are within 0.2% of the exact MRE for the configurations presented",
        check: presented,
    },
    Statement {
        id: "accuracy-general",
        location: "Section I",
        says: "TSA and HA are within 0.2% of the exact MRE, with no limit on the configuration",
        check: general,
    },
    Statement {
        id: "accuracy-small-loss",
        location: "Section IV",
        says: "TSA and HA lose little accuracy",
        check: small_loss,
    },
    Statement {
        id: "triangle-equals-harmonic",
        location: "Section V-C",
        says: "TA and HA have the same error percentages",
        check: || {
            let (format, gap) = largest(paper::formats(), |format| {
                Ok((error(format, Harmonic) - &error(format, Triangle)).abs())
            })?;
            Ok(Outcome::of(
                all(paper::formats(), |format| prints_alike(format, Harmonic))?,
                format!(
                    "they differ by at most {} points, at {format}",
                    show(&gap, 2)?
                ),
            )
            .note("Equal to the printed digits in all 28 rows."))
        },
    },
    Statement {
        id: "taylor-less-accurate",
        location: "Sections IV-C and V-C",
        says: "TSA errs slightly more than HA, and matches it where m is nearly the whole width",
        check: taylor_less_accurate,
    },
    Statement {
        id: "accuracy-wide",
        location: "Section V-C",
        says: "The pattern of accuracy carries over to 48, 64 and 128 bits",
        check: wide,
    },
];

fn worst_error(format: Format) -> Result<Interval> {
    largest([Taylor, Harmonic], |method| Ok(error(format, method))).map(|(_, error)| error)
}

fn presented() -> Result<Outcome> {
    let wint_rows = || paper::formats().filter(|format| format.e() > 0);
    let within = |format| below(&worst_error(format)?, "0.2");
    let (format, worst) = largest(paper::formats(), worst_error)?;
    let worst = show(&worst, 3)?;
    let computed = format!(
        "{worst}% at {format}; at most {}% in the rows with e ≥ 1",
        show(&largest(wint_rows(), worst_error)?.1, 4)?
    );
    let title = format!(
        "\"Within 0.2%\" fits only the tables' WINT rows: {format} is {worst}% off, and {{1,7}} {}%",
        show(&error(Format::new(1, 7)?, Taylor), 2)?
    );
    Ok(Outcome::or_conditional(all(paper::formats(), within)?, all(wint_rows(), within)?, computed)
        .note("Holds if the integer rows do not count as configurations. See the Coq theorem erratum_accuracy.")
        .otherwise(Cause::AccuracyBound, title))
}

fn general() -> Result<Outcome> {
    let (format, worst) = largest(formats_up_to(16, 8), |format| Ok(error(format, Taylor)))?;
    let by_definition =
        -(real(&exact::mre(format, Taylor)?)? / &real(&exact::mre(format, Integration)?)? - 1)
            * 100;
    if !agree(&worst, &by_definition) {
        return Err(Error::Undecided);
    }
    Ok(Outcome::of(below(&worst, "0.2")?, format!("TSA is {}% off at {format}", show(&worst, 5)?))
        .note(
            "The worst case for m ≤ 16 and e ≤ 8; the exact route agrees. The gap is the triangle's own, \
             which the Coq theorem triangle_within_two_percent bounds for every format.",
        )
        .also(Cause::AccuracyBound))
}

fn small_loss() -> Result<Outcome> {
    let from = |m| {
        all(
            formats_up_to(64, 5).filter(|format| format.m() >= m),
            |format| below(&worst_error(format)?, "2"),
        )
    };
    let format = Format::new(2, 2)?;
    let (harmonic, exact) = (
        show(&mre(format, Harmonic), 4)?,
        show(&exact_mre(format), 3)?,
    );
    Ok(Outcome::or_conditional(
        from(1)?,
        from(3)?,
        format!("for {format}, HA gives {harmonic} and IM {exact}"),
    )
    .note("Holds for m ≥ 3, taking \"little\" as under 2%. Checked for m ≤ 64 and e ≤ 5.")
    .otherwise(
        Cause::HarmonicDivergence,
        format!("HA with ten terms diverges for m ≤ 2: {format} gives {harmonic} against {exact}"),
    ))
}

/// Whether a method's Err% rounds to what the paper prints for TA.
fn prints_alike(format: Format, method: Method) -> Result<bool> {
    let printed = paper::printed(Quantity::Error(format, Triangle)).ok_or(Error::Undecided)?;
    rounds_to(&error(format, method), &printed.to_string())
}

fn excess(format: Format) -> Result<Interval> {
    Ok(error(format, Taylor) - &error(format, Harmonic))
}

fn taylor_less_accurate() -> Result<Outcome> {
    let holds = all(paper::formats(), |format| {
        Ok(between("0", &excess(format)?, "0.001")?
            && (format.e() > 1 || prints_alike(format, Taylor)?))
    })?;
    Ok(Outcome::of(holds, format!("TSA errs more in every row, by at most {} points", show(&largest(paper::formats(), excess)?.1, 2)?))
        .note("The excess hardly depends on m. It shows in the printed digits where e is large, because TA's own error is then small."))
}

fn wide() -> Result<Outcome> {
    let mut formats = Vec::new();
    for bits in [48, 64, 128] {
        formats.extend(Format::splits(bits)?.take(6));
    }
    let holds = all(formats.iter().copied(), |format| {
        let alike = agree(&mre(format, Harmonic), &mre(format, Triangle));
        Ok(alike
            && between("0", &excess(format)?, "0.001")?
            && below(&worst_error(format)?, "0.2")?)
    })?;
    let (format, worst) = largest(formats, worst_error)?;
    Ok(Outcome::of(holds, format!("at most {}%, at {format}", show(&worst, 2)?))
        .note("For e ≤ 5, against the exact closed form: HA equals TA, TSA errs slightly more, and all are within 0.2%."))
}
