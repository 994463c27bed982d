//! Sentences about the values of a format.

use std::collections::BTreeSet;

use num_rational::BigRational;
use num_traits::Signed;

use super::{Outcome, Statement};
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::exact::{self, Real};
use crate::{BigInt, Error, Format, Interval, Result, Signing, formula};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "integer-range",
        location: "Sections I and V-C",
        says: "With e = 0 the values are the K-bit integers, which end at 65,535 for K = 16",
        check: || {
            let integers = all(1..=10, |m| {
                Ok(exact::values(Format::new(m, 0)?)?
                    .into_iter()
                    .eq((0..1u32 << m).map(BigInt::from)))
            })?;
            let largest = Format::new(16, 0)?.largest().value()?;
            Ok(Outcome::of(
                integers && largest == BigInt::from(65_535),
                largest.to_string(),
            )
            .note("Enumerated up to 10 bits."))
        },
    },
    Statement {
        id: "every-word-is-a-number",
        location: "Section II-B",
        says: "Each of the 2^(m+e) bit patterns is a whole number",
        check: || {
            let holds = all(small(), |format| {
                Ok(decoded(format, Signing::Unsigned)?
                    .into_iter()
                    .eq(exact::values(format)?))
            })?;
            Ok(Outcome::of(holds, "every word decodes to an integer").note(SMALL))
        },
    },
    Statement {
        id: "example-1",
        location: "Section III-A, example 1",
        says: "In {4,2}, 28 is both 7·2^2 and 14·2^1",
        check: || {
            let (one, other) = (
                example()?.decode(0b10_0111u8)?,
                example()?.decode(0b01_1110u8)?,
            );
            let holds = all([&one, &other], |word| Ok(word.value()? == BigInt::from(28)))?;
            Ok(Outcome::of(
                holds,
                format!("{one} = {}, {other} = {}", one.value()?, other.value()?),
            ))
        },
    },
    Statement {
        id: "fewer-values",
        location: "Section III-A",
        says: "There are fewer than 2^(m+e) distinct values",
        check: fewer_values,
    },
    Statement {
        id: "sign-bit",
        location: "Section III-A",
        says: "With a sign bit, the error is that of the unsigned format",
        check: || {
            let holds = all(formats_up_to(4, 2), |format| {
                Ok(signed_mre(format, Signing::SignBit)?
                    == exact::mre(format, crate::Method::Integration)?)
            })?;
            Ok(Outcome::of(holds, "the MREs are exactly equal")
                .note("Enumerated for m ≤ 4 and e ≤ 2. The word is one bit wider."))
        },
    },
    Statement {
        id: "twos-complement-error",
        location: "Section III-A",
        says: "With a two's complement mantissa, the error is that of the unsigned format",
        check: twos_complement,
    },
    Statement {
        id: "example-2",
        location: "Section III-B, example 2",
        says: "{4,2} reaches 120, about 1.9 times the 6-bit integer's 63",
        check: || {
            let (largest, integer, factor) = (
                exact::maximum(example()?)?,
                exact::maximum(split(6, 0)?)?,
                range_factor(6, 2)?,
            );
            let holds = largest == BigInt::from(120)
                && integer == BigInt::from(63)
                && rounds_to(&factor, "1.9")?;
            Ok(Outcome::of(
                holds,
                format!("{largest}/{integer} = {}", show(&factor, 4)?),
            ))
        },
    },
    Statement {
        id: "example-m12-e4",
        location: "Section III-B",
        says: "{12,4} reaches 134,184,960, over 2000 times the 16-bit integer",
        check: || {
            let (largest, factor) = (split(16, 4)?.largest().value()?, range_factor(16, 4)?);
            Ok(Outcome::of(
                largest == BigInt::from(134_184_960) && above(&factor, "2000")?,
                format!("{largest}, {} times", show(&factor, 5)?),
            ))
        },
    },
    Statement {
        id: "more-exponent-more-range",
        location: "Section III-B",
        says: "At a fixed width, more exponent bits give more range",
        check: more_range,
    },
    Statement {
        id: "more-mantissa-finer",
        location: "Section III-B",
        says: "More mantissa bits give finer precision",
        check: || {
            let holds = all(formats_up_to(63, 5), |format| {
                less(
                    &exact_mre(Format::new(format.m() + 1, format.e())?),
                    &exact_mre(format),
                )
            })?;
            Ok(Outcome::of(
                holds,
                "at a fixed e, each further mantissa bit lowers the MRE",
            )
            .note("Checked for m ≤ 64 and e ≤ 5."))
        },
    },
    Statement {
        id: "two-regions",
        location: "Section IV-B",
        says: "The mantissas below 2^(m−1) at the exponent 0, and the others at every exponent, give each value once",
        check: || {
            let holds = all(small(), |format| {
                Ok(format
                    .words()
                    .map(|word| word.value())
                    .collect::<Result<Vec<_>>>()?
                    == exact::values(format)?)
            })?;
            Ok(
                Outcome::of(holds, "the two regions equal the sorted set of values")
                    .note(SMALL)
                    .note("For all formats, see the Coq theorem regions_list_each_value_once."),
            )
        },
    },
    Statement {
        id: "distinct-values",
        location: "Section IV-B",
        says: "There are 2^(m−1)·(2^e + 1) distinct values",
        check: || {
            let holds = all(small(), |format| {
                Ok(exact::distinct_values(format)? == formula::distinct_values(format))
            })?;
            Ok(Outcome::of(
                holds,
                format!("{} for {{4,2}}", exact::distinct_values(example()?)?),
            )
            .note(SMALL)
            .note("For all formats, see the Coq theorem distinct_values."))
        },
    },
    Statement {
        id: "mantissa-terms",
        location: "Section IV-B",
        says: "The two mantissa sums have 2^m − 1 terms: over 16 million for m = 24",
        check: || {
            let terms = |m: u32| (1..1usize << (m - 1)).len() + (1usize << (m - 1)..1 << m).len();
            Ok(Outcome::of(
                (1..=24).all(|m| terms(m) == (1 << m) - 1) && terms(24) > 16_000_000,
                terms(24).to_string(),
            ))
        },
    },
];

const SMALL: &str = "Enumerated for m ≤ 6 and e ≤ 3.";

fn small() -> impl Iterator<Item = Format> {
    formats_up_to(6, 3)
}

/// The values of all words.
fn decoded(format: Format, signing: Signing) -> Result<BTreeSet<BigInt>> {
    let layout = format.signed(signing);
    (0..1u32 << layout.bits())
        .map(|bits| layout.decode(bits)?.value())
        .collect()
}

/// The mean relative error over the whole signed range, by the exact route.
fn signed_mre(format: Format, signing: Signing) -> Result<Real> {
    let values: Vec<BigRational> = decoded(format, signing)?
        .into_iter()
        .map(Into::into)
        .collect();
    let errors = values.windows(2).map(|ends| {
        let (one, other) = (ends[0].abs(), ends[1].abs());
        exact::cumulative_relative_error((&one).min(&other), (&one).max(&other))
    });
    Ok(errors.sum::<Result<Real>>()? * &(&values[values.len() - 1] - &values[0]).recip())
}

fn fewer_values() -> Result<Outcome> {
    let fewer =
        |format: Format| formula::distinct_values(format) < BigInt::from(1) << format.bits();
    let from = |e| {
        formats_up_to(64, 32)
            .filter(|format| format.e() >= e)
            .all(fewer)
    };
    let count = exact::distinct_values(split(6, 0)?)?;
    Ok(
        Outcome::or_conditional(from(0), from(1), format!("{{6,0}} has all {count}"))
            .note("Holds for e ≥ 1. Checked for m ≤ 64 and e ≤ 32.")
            .otherwise(
                Cause::WrongFigures,
                "Two remarks, on duplicate values and on range, need e ≥ 1",
            ),
    )
}

fn twos_complement() -> Result<Outcome> {
    let (format, magnitude) = (example()?, Format::new(3, 2)?);
    let signed = real(&signed_mre(format, Signing::TwosComplement)?)?;
    // The second route: both halves of the magnitudes' format, and one more interval below zero.
    let (top, bottom) = (
        magnitude.largest().value()?,
        -format.signed(Signing::TwosComplement).smallest().value()?,
    );
    let extra =
        formula::cumulative_relative_error(&top.clone().into(), &bottom.clone().into(), PRECISION)?;
    let by_formula = (exact_mre(magnitude) * &whole(&top * 2) + &extra) / &whole(&top + &bottom);
    if !agree(&signed, &by_formula) {
        return Err(Error::Undecided);
    }
    let shown = |value: &Interval| show(value, 3);
    let (mre, same_fields) = (shown(&signed)?, shown(&exact_mre(format))?);
    let computed = format!(
        "{format} has MRE {mre} signed and {same_fields} unsigned; unsigned {magnitude} has {}",
        shown(&exact_mre(magnitude))?
    );
    Ok(Outcome::of(agree(&signed, &exact_mre(format)) || agree(&signed, &exact_mre(magnitude)), computed)
        .note(format!("The sign takes a mantissa bit, and the range, -{bottom} to {top}, is lopsided. Both routes agree."))
        .otherwise(Cause::WrongFigures, format!("A two's complement mantissa changes the error: {mre} against {same_fields} for {format}")))
}

fn more_range() -> Result<Outcome> {
    let largest = |bits, e| split(bits, e)?.largest().value();
    let from = |first: u32| {
        all(2..=64u32, |bits| {
            all(first..(bits - 1).min(12), |e| {
                Ok(largest(bits, e + 1)? > largest(bits, e)?)
            })
        })
    };
    Ok(Outcome::or_conditional(
        from(0)?,
        from(1)?,
        format!(
            "{{6,0}} reaches {}, and {{5,1}} only {}",
            largest(6, 0)?,
            largest(6, 1)?
        ),
    )
    .note("Holds from e = 1 on. Checked up to 64 bits and e = 12.")
    .also(Cause::WrongFigures))
}
