//! Sentences about the words of a format and their values.

use std::collections::BTreeSet;

use num_rational::BigRational;
use num_traits::Signed;

use super::{Outcome, Said, Statement, refuse};
use crate::audit::quantities::*;
use crate::error::within;
use crate::exact::{self, Real};
use crate::{BigInt, Error, Format, Method, Result, Signing, formula};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "integer-values",
        location: "Section I",
        says: "K bits hold the integers from <least> to <largest>",
        made_in: "integer-values",
        check: |said| {
            said.equals("least", 0)?;
            said.is("largest", "2^K - 1")?;
            let holds = all(1..=8, |bits| has_the_integers(split(bits, 0)?))?;
            Ok(Outcome::of(holds, "so they do up to 8 bits"))
        },
    },
    Statement {
        id: "integer-range",
        location: "Section I",
        says: "The <bits>-bit integers end at <largest>",
        made_in: "integer-limit",
        check: |said| {
            let largest = split(said.whole("bits")?, 0)?.largest().value()?;
            said.equals("largest", largest.clone())?;
            Ok(said.outcome(largest.to_string()))
        },
    },
    Statement {
        id: "no-exponent-is-integer",
        location: "Section V-C",
        says: "With e = <baseline> the format is the integer, and WINT has e ≥ <fewest>",
        made_in: "wint-rows",
        check: |said| {
            let mut e = 0;
            while has_the_integers(split(6, e)?)? {
                e += 1;
            }
            said.equals("fewest", e)?;
            said.equals("baseline", i64::from(e) - 1)?;
            Ok(said.outcome(format!("6 bits hold the integers until e = {e}")))
        },
    },
    Statement {
        id: "word-value",
        location: "Sections I, IV-B and VI",
        says: "A word's value is <value>",
        made_in: "intro-value word-value conclusion-value",
        check: |said| {
            let is_indexed = said.id() == "word-value";
            said.is("value", if is_indexed { "m_i * 2^e_j" } else { "M * 2^E" })?;
            Ok(said.outcome("it is the value of equation 4").by(&[4], &[]))
        },
    },
    Statement {
        id: "every-word-is-a-number",
        location: "Section II-B",
        says: "Each of the <count> bit patterns is a whole number",
        made_in: "patterns whole-values",
        check: |said| {
            if said.has("count") {
                said.is("count", "2^(m + e)")?;
            }
            let holds = all(formats_up_to(4, 2), |format| {
                Ok(values(format, Signing::Unsigned)?
                    .into_iter()
                    .eq(exact::values(format)?))
            })?;
            Ok(Outcome::of(holds, "every word decodes to an integer")
                .note(SMALL)
                .by(&[4], &[]))
        },
    },
    Statement {
        id: "field-ranges",
        location: "Sections III-A and IV-B",
        says: "The mantissa runs from <least> to <largest_mantissa>, and the exponent to <largest_exponent>",
        made_in: "fields fields-again",
        check: |said| {
            said.equals("least", 0)?;
            said.is("largest_mantissa", "2^m - 1")?;
            said.is("largest_exponent", "2^e - 1")?;
            Ok(said.outcome("those are the values of m and of e bits"))
        },
    },
    Statement {
        id: "total-width",
        location: "Section III-A",
        says: "A word has <width> bits",
        made_in: "total-width",
        check: |said| {
            said.is("width", "m + e")?;
            Ok(said.outcome("that is the width of its two fields"))
        },
    },
    Statement {
        id: "signed-value",
        location: "Section III-A",
        says: "With <sign> more bit for the sign, the value is <value>",
        made_in: "signed-value",
        check: |said| {
            let signed = example()?.signed(Signing::SignBit);
            said.equals("sign", signed.bits() - example()?.bits())?;
            said.is("value", "(-1)^S * M * 2^E")?;
            Ok(said
                .outcome("it is the value of equation 4, with the sign")
                .by(&[4], &[]))
        },
    },
    Statement {
        id: "fewer-values",
        location: "Section III-A",
        says: "There are fewer than <patterns> distinct values",
        made_in: "duplicates",
        check: fewer_values,
    },
    Statement {
        id: "sign-bit",
        location: "Section III-A",
        says: "With a sign bit, the error is that of the unsigned format",
        made_in: "signed-error",
        check: |_| {
            let holds = all(formats_up_to(3, 2), |format| {
                Ok(signed_mre(format, Signing::SignBit)?
                    == exact::mre(format, Method::Integration)?)
            })?;
            Ok(Outcome::of(holds, "the MREs are exactly equal")
                .note("Enumerated for m ≤ 3 and e ≤ 2. The word is one bit wider."))
        },
    },
    Statement {
        id: "twos-complement-error",
        location: "Section III-A",
        says: "With a two's complement mantissa, the error is that of the unsigned format",
        made_in: "signed-error",
        check: twos_complement,
    },
    Statement {
        id: "more-exponent-more-range",
        location: "Section III-B",
        says: "At a fixed width, more exponent bits give more range",
        made_in: "trade-off",
        check: |said| {
            let holds = for_neighbours(said, |one, next| less(&range(one), &range(next)))?;
            let computed = "each bit moved to the exponent raises the largest value";
            Ok(Outcome::of(holds, computed)
                .note(NEIGHBOURS)
                .by(&[5], &["maximum"]))
        },
    },
    Statement {
        id: "more-mantissa-finer",
        location: "Section III-B",
        says: "At a fixed width, more mantissa bits give finer precision",
        made_in: "trade-off",
        check: |said| {
            let holds = for_neighbours(said, |one, next| Ok(last_step(one)? < last_step(next)?))?;
            let computed =
                "each bit moved to the mantissa narrows the top interval, relative to its end";
            Ok(Outcome::of(holds, computed).note(NEIGHBOURS))
        },
    },
];

const SMALL: &str = "Enumerated for m ≤ 4 and e ≤ 2.";

const NEIGHBOURS: &str = "Checked for 6 and 8 bits, among the splits that section V-C calls WINT.";

/// The values of all words.
fn values(format: Format, signing: Signing) -> Result<BTreeSet<BigInt>> {
    let layout = format.signed(signing);
    (0..1u32 << layout.bits())
        .map(|bits| layout.decode(bits)?.value())
        .collect()
}

fn has_the_integers(format: Format) -> Result<bool> {
    let integers = (0..1u32 << format.bits()).map(BigInt::from);
    Ok(values(format, Signing::Unsigned)?.into_iter().eq(integers))
}

/// Whether each split stands in a relation to the one with an exponent bit more.
fn for_neighbours(said: &Said, holds: impl Fn(Format, Format) -> Result<bool>) -> Result<bool> {
    let fewest = within("the fewest exponent bits", said.whole("fewest")?, 0..=4)?;
    all([6, 8], |bits| {
        all(fewest..5, |e| holds(split(bits, e)?, split(bits, e + 1)?))
    })
}

/// The distance between the two largest values, as a share of the larger.
fn last_step(format: Format) -> Result<BigRational> {
    let mut values = exact::values(format)?.into_iter().rev();
    let (top, next) = values.next().zip(values.next()).ok_or(Error::Undecided)?;
    Ok(ratio(&top - next, top))
}

fn fewer_values(said: &Said) -> Result<Outcome> {
    let fewest = said.whole("fewest")?;
    let formats = || formats_up_to(8, 4).filter(|format| format.e() >= fewest);
    let is_count_of_words = said.reads("patterns", "2^(m + e)")?;
    for format in formats() {
        let count = formula::distinct_values(format);
        let bound = match is_count_of_words {
            true => ratio(1 << format.bits(), 1),
            false => said.value("patterns", format)?,
        };
        if bound <= count.clone().into() {
            return Ok(Outcome::of(false, format!("{format} has {count}")));
        }
    }
    if !is_count_of_words || formats().next().is_none() {
        return refuse("it holds where it was tried, which is no proof");
    }
    let computed = format!("{{4,2}} has {} of 64", exact::distinct_values(example()?)?);
    Ok(said
        .outcome(computed)
        .note(format!(
            "Checked for m ≤ 8 and e from {fewest} to 4. Section V-C counts a lower e as the \
             integer."
        ))
        .by(&[4], &["distinct_values"]))
}

/// The mean relative error over the whole signed range, by the exact route.
fn signed_mre(format: Format, signing: Signing) -> Result<Real> {
    let values = Vec::from_iter(values(format, signing)?.into_iter().map(BigRational::from));
    let errors = values.windows(2).map(|ends| {
        let (one, other) = (ends[0].abs(), ends[1].abs());
        exact::cumulative_relative_error((&one).min(&other), (&one).max(&other))
    });
    Ok(errors.sum::<Result<Real>>()? * &(&values[values.len() - 1] - &values[0]).recip())
}

/// The sign gets a bit of its own, as it does in the check of a sign bit.
fn twos_complement(_: &Said) -> Result<Outcome> {
    let widened = |format: Format| Format::new(format.m() + 1, format.e());
    let holds = all(formats_up_to(4, 2), |format| {
        let mut signed = values(widened(format)?, Signing::TwosComplement)?;
        signed.pop_first();
        Ok(signed == values(format, Signing::SignBit)?)
    })?;
    let format = example()?;
    let signed = real(&signed_mre(widened(format)?, Signing::TwosComplement)?)?;
    let (signed, unsigned) = (show(&signed, 3)?, show(&exact_mre(format), 3)?);
    let computed = format!(
        "{format} has MRE {signed} with one more bit for the sign, and {unsigned} unsigned"
    );
    Ok(Outcome::of(holds, computed)
        .note("The values are those of a sign bit and one more at the negative end, which is all the difference. Without the extra bit, the sign costs a mantissa bit.")
        .note(SMALL))
}
