//! The worked examples of section III.

use super::{Outcome, Said, Statement, refuse};
use crate::audit::quantities::*;
use crate::error::within;
use crate::{BigInt, Format, Result, Word};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "running-example",
        location: "Section III-A",
        says: "{<m>,<e>} has <bits> bits",
        made_in: "running-example",
        check: |said| {
            let bits = said.format()?.bits();
            Ok(said.outcome(bits.to_string()))
        },
    },
    Statement {
        id: "example-1",
        location: "Section III-A, example 1",
        says: "In {<m>,<e>}, the word with M = <mantissa> and E = <exponent> is <value>",
        made_in: "example-1-value example-1-again example-1",
        check: example_1,
    },
    Statement {
        id: "example-2",
        location: "Section III-B, example 2",
        says: "{<m>,<e>} reaches <largest>, about <factor> times the <bits>-bit integer's <integer>",
        made_in: "example-2-integer example-2",
        check: example_2,
    },
    Statement {
        id: "example-m12-e4",
        location: "Section III-B",
        says: "{<m>,<e>} reaches <largest>, over <over> times the <bits>-bit integer",
        made_in: "example-wide",
        check: |said| {
            let format = said.format()?;
            let factor = range_factor(format.bits(), format.e())?;
            said.equals("largest", largest_value(format)?)?;
            said.equals("integer", largest_value(split(format.bits(), 0)?)?)?;
            said.less_than("over", &factor, 5)?;
            let factor = show(&factor, 5)?;
            Ok(said
                .outcome(format!("{}, {factor} times", show_range(format)?))
                .rests_on(ranges([format.bits()], format.e())))
        },
    },
];

/// The largest value, if it is short enough to stand in a sentence.
fn largest_value(format: Format) -> Result<BigInt> {
    if format.e() > 8 {
        return refuse(format!("{format} has too long a largest value"));
    }
    format.largest().value()
}

/// The word with the sentence's `mantissa` and `exponent`.
fn word(said: &Said) -> Result<Word> {
    let format = said.format()?;
    let (mantissa, exponent) = (said.whole("mantissa")?, said.whole("exponent")?);
    let (most, top) = (format.largest().mantissa(), format.largest_exponent());
    said.at_most("mantissa", most.clone())?;
    said.at_most("exponent", top)?;
    within("an exponent", exponent, 0..=255)?;
    let bits = (BigInt::from(exponent.min(top)) << format.m()) + most.min(mantissa.into());
    format.decode(bits.into_parts().1)
}

fn example_1(said: &Said) -> Result<Outcome> {
    let (word, mut holds) = (word(said)?, true);
    if said.has("value") {
        said.equals("value", word.value()?)?;
    }
    if said.has("value") && said.has("mantissa") {
        let first = self::word(&said.scope()?)?;
        holds = first != word && first.value()? == word.value()?;
    }
    Ok(Outcome::of(holds, format!("{word} = {}", word.value()?)).by(&[4], &[]))
}

fn example_2(said: &Said) -> Result<Outcome> {
    let format = said.format()?;
    let largest = largest_value(format)?;
    let integer = largest_value(split(said.whole("bits")?, 0)?)?;
    let factor = ratio(largest.clone(), integer.clone());
    if said.has("largest") {
        said.equals("mantissa", format.largest().mantissa())?;
        said.equals("exponent", format.largest_exponent())?;
        said.equals("largest", largest.clone())?;
    } else {
        said.equals("integer", integer.clone())?;
        said.equals_ratio("factor", &factor)?;
    }
    let computed = format!("{largest}/{integer} = {}", show(&rational(&factor), 4)?);
    Ok(said.outcome(computed).by(&[5], &["maximum"]))
}
