//! Sentences that compare WINT with the integer of the same width.

use std::ops::RangeInclusive;

use super::{Outcome, Statement};
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::compare::{self, Distribution, Inputs};
use crate::{Format, Result};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "two-bits-win",
        location: "Abstract; Section VI",
        says: "From 12 bits on, two exponent bits give a lower MRE than the integer",
        check: || wins_from(12, 2, "two_exponent_bits_win"),
    },
    Statement {
        id: "three-bits-win",
        location: "Abstract; Section VI",
        says: "From 16 bits on, three exponent bits give a lower MRE than the integer",
        check: || wins_from(16, 3, "three_exponent_bits_win"),
    },
    Statement {
        id: "two-bits-range",
        location: "Abstract; Sections V-D and VI",
        says: "From 12 bits on, two exponent bits double the range",
        check: || range_grows(12, 2, "2.0"),
    },
    Statement {
        id: "three-bits-range",
        location: "Abstract; Sections V-D and VI",
        says: "From 16 bits on, three exponent bits give 16 times the range",
        check: || range_grows(16, 3, "16"),
    },
    Statement {
        id: "two-bits-saving",
        location: "Section V-D",
        says: "From 12 to 32 bits, two exponent bits lower the MRE by 12% to 33%",
        check: || {
            Ok(
                Outcome::of(saves(12..=32, 2, ["12", "33"])?, savings_at([12, 32], 2)?)
                    .note("Checked at each of those widths."),
            )
        },
    },
    Statement {
        id: "two-bits-saving-above",
        location: "Abstract; Section VI",
        says: "At 12 bits and above, two exponent bits lower the MRE by 12% to 33%",
        check: || saves_from(12, 2, ["12", "33"]),
    },
    Statement {
        id: "three-bits-saving-above",
        location: "Abstract; Sections V-D and VI",
        says: "At 16 bits and above, three exponent bits lower the MRE by 15% to 50%",
        check: || saves_from(16, 3, ["15", "50"]),
    },
    Statement {
        id: "better-than-integer",
        location: "Section I",
        says: "At the same width, WINT has more range and less error than the integer",
        check: better_than_integer,
    },
    Statement {
        id: "both-improve",
        location: "Sections I, III-B and V-D",
        says: "Many splits improve on the integer in range and in MRE at once",
        check: both_improve,
    },
    Statement {
        id: "example-m29-e3",
        location: "Sections I and V-D",
        says: "{29,3} has range 6.87e10 and MRE 7.24e-10, 50% below the 32-bit integer's",
        check: || row(29, 3, ["6.87e10", "7.24e-10", "50"]),
    },
    Statement {
        id: "example-m32-e0",
        location: "Sections I and V-D",
        says: "The 32-bit integer has range 4.29e9 and MRE 1.45e-9",
        check: || row(32, 0, ["4.29e9", "1.45e-9", "0"]),
    },
    Statement {
        id: "example-m10-e2",
        location: "Section V-D",
        says: "{10,2} has range 8.18e3 and MRE 5.92e-4, 12% below the 12-bit integer's",
        check: || row(10, 2, ["8.18e3", "5.92e-4", "12"]),
    },
    Statement {
        id: "example-m12-e0",
        location: "Section V-D",
        says: "The 12-bit integer has range 4.10e3 and MRE 6.76e-4",
        check: || row(12, 0, ["4.10e3", "6.76e-4", "0"]),
    },
    Statement {
        id: "example-m30-e2",
        location: "Section V-D",
        says: "{30,2} has range 8.59e9 and MRE 9.68e-10, 33% below the 32-bit integer's",
        check: || row(30, 2, ["8.59e9", "9.68e-10", "33"]),
    },
    Statement {
        id: "example-m28-e4",
        location: "Section V-D",
        says: "{28,4} has range 8.80e12 and MRE 1.29e-9, 11% below the 32-bit integer's",
        check: || row(28, 4, ["8.80e12", "1.29e-9", "11"]),
    },
    Statement {
        id: "four-bits-range",
        location: "Section V-D",
        says: "Four exponent bits give over 2000 times the range",
        check: four_bits_range,
    },
    Statement {
        id: "four-bits-saving",
        location: "Section V-D",
        says: "In the tables, four exponent bits save less error than three",
        check: || {
            let smaller = all(8..=32, |bits| less(&saving(bits, 4)?, &saving(bits, 3)?))?;
            let computed = format!(
                "at 32 bits, {}% against {}%",
                show(&saving(32, 4)?, 3)?,
                show(&saving(32, 3)?, 3)?
            );
            Ok(Outcome::of(smaller, computed).note("Checked from 8 to 32 bits."))
        },
    },
    Statement {
        id: "one-bit",
        location: "Section V-D",
        says: "One exponent bit leaves the range almost as it is, and raises the MRE a little",
        check: one_bit,
    },
    Statement {
        id: "recommendation",
        location: "Section V-D",
        says: "For more range and less error together, choose two or three exponent bits",
        check: recommendation,
    },
];

const WIDEST: u32 = *crate::limits::MANTISSA_BITS.end();

fn wins_from(first: u32, e: u32, theorem: &str) -> Result<Outcome> {
    let mut from = WIDEST + 1;
    while from > e + 1 && above(&saving(from - 1, e)?, "0")? {
        from -= 1;
    }
    Ok(
        Outcome::of(from <= first, format!("lower at every width from {from}")).note(format!(
            "Checked up to {WIDEST} bits. For all widths, see the Coq theorem {theorem}."
        )),
    )
}

fn range_grows(first: u32, e: u32, factor: &str) -> Result<Outcome> {
    let holds = all(first..=WIDEST, |bits| {
        rounds_to(&range_factor(bits, e)?, factor)
    })?;
    let computed = format!(
        "{} times at {first} bits",
        show(&range_factor(first, e)?, 5)?
    );
    Ok(Outcome::of(holds, computed).note(format!(
        "Checked up to {WIDEST} bits, to two digits. The factor approaches its limit from below."
    )))
}

/// Whether the saving starts and ends as printed, and rises in between.
fn saves(widths: RangeInclusive<u32>, e: u32, [least, most]: [&str; 2]) -> Result<bool> {
    let (first, last) = widths.into_inner();
    Ok(rounds_to(&saving(first, e)?, least)?
        && rounds_to(&saving(last, e)?, most)?
        && all(first..last, |bits| {
            less(&saving(bits, e)?, &saving(bits + 1, e)?)
        })?)
}

fn savings_at<const N: usize>(widths: [u32; N], e: u32) -> Result<String> {
    let each = widths
        .iter()
        .map(|&bits| Ok(format!("{}% at {bits} bits", show(&saving(bits, e)?, 3)?)));
    Ok(each.collect::<Result<Vec<_>>>()?.join(", "))
}

fn saves_from(first: u32, e: u32, printed: [&str; 2]) -> Result<Outcome> {
    let title = format!(
        "The quoted savings hold up to 32 bits; at 64 they are larger, {}% and {}%",
        show(&saving(64, 2)?, 2)?,
        show(&saving(64, 3)?, 2)?
    );
    Ok(Outcome::or_conditional(saves(first..=WIDEST, e, printed)?, saves(first..=32, e, printed)?, savings_at([first, 32, 64], e)?)
        .note("Holds at each width up to 32, where the paper's experiments end. Beyond that the saving is larger.")
        .otherwise(Cause::WrongFigures, title))
}

fn improves_both(bits: u32, e: u32) -> Result<bool> {
    Ok(above(&saving(bits, e)?, "0")? && above(&range_factor(bits, e)?, "1")?)
}

fn better_than_integer() -> Result<Outcome> {
    let (wint, integer) = (split(16, 2)?, split(16, 0)?);
    let inputs = Inputs::new(
        Distribution::Uniform,
        &ratio(0, 1),
        &integer.largest().value()?.into(),
    )?;
    let on_same_inputs =
        compare::enclose_mean_error(wint, &inputs, PRECISION) / &exact_mre(integer);
    let factor = show(&on_same_inputs, 3)?;
    let on_own_ranges = all(9..=WIDEST, |bits| improves_both(bits, 2))?;
    let computed =
        format!("on [0, 65535], {wint} has {factor} times the error of the 16-bit integer");
    Ok(Outcome::or_conditional(on_own_ranges && below(&on_same_inputs, "1")?, on_own_ranges, computed)
        .note(format!(
            "Holds when each format is averaged over its own range and the split suits the width: \
             checked for e = 2 from 9 to {WIDEST} bits. On the integer's range, WINT's values are a \
             subset of the integer's."
        ))
        .otherwise(Cause::OwnRange, format!("WINT wins on its own range; on the integer's, {wint} has {factor} times the error")))
}

fn both_improve() -> Result<Outcome> {
    let rows: Vec<Format> = crate::paper::formats()
        .filter(|format| format.e() > 0)
        .collect();
    let mut better = 0;
    for format in &rows {
        better += usize::from(improves_both(format.bits(), format.e())?);
    }
    Ok(Outcome::of(
        better > 1,
        format!("{better} of the {} WINT rows do", rows.len()),
    ))
}

fn row(m: u32, e: u32, [printed_range, printed_mre, printed_saving]: [&str; 3]) -> Result<Outcome> {
    let format = Format::new(m, e)?;
    let (mre, saving) = (exact_mre(format), saving(m + e, e)?);
    let holds = rounds_to(&range(format)?, printed_range)?
        && rounds_to(&mre, printed_mre)?
        && rounds_to(&saving, printed_saving)?;
    let lower = if e == 0 {
        String::new()
    } else {
        format!(", {}% lower", show(&saving, 4)?)
    };
    Ok(Outcome::of(
        holds,
        format!(
            "range {}, MRE {}{lower}",
            format.largest().value()?,
            show(&mre, 5)?
        ),
    ))
}

fn four_bits_range() -> Result<Outcome> {
    let from = |first| {
        all(first..=WIDEST, |bits| {
            above(&range_factor(bits, 4)?, "2000")
        })
    };
    let narrow = show(&range_factor(8, 4)?, 5)?;
    Ok(Outcome::or_conditional(from(8)?, from(10)?, format!("{narrow} times at 8 bits"))
        .note(format!("Holds from 10 bits on, checked up to {WIDEST}. Table III's own row {{4,4}} falls short."))
        .otherwise(Cause::WrongFigures, format!("At 8 bits no split beats the integer, and e = 4 gives {narrow} times the range")))
}

fn one_bit() -> Result<Outcome> {
    let holds = all(8..=WIDEST, |bits| {
        Ok(between("-10", &saving(bits, 1)?, "0")? && rounds_to(&range_factor(bits, 1)?, "1.00")?)
    })?;
    let computed = format!(
        "the MRE is {}% higher at 8 bits and {}% at 32",
        show(&-saving(8, 1)?, 2)?,
        show(&-saving(32, 1)?, 2)?
    );
    Ok(Outcome::of(holds, computed).note(format!(
        "Checked from 8 to {WIDEST} bits, taking \"a little\" as under 10%. For all widths, see the Coq theorem one_exponent_bit_loses."
    )))
}

fn recommendation() -> Result<Outcome> {
    let best =
        |bits: u32| smallest(0..bits.min(8), |e| Ok(exact_mre(split(bits, e)?))).map(|(e, _)| e);
    let suits = |bits| Ok((2..=3).contains(&best(bits)?));
    let mut runs: Vec<(u32, u32)> = Vec::new();
    for bits in 8..=300 {
        let e = best(bits)?;
        if runs.last().is_none_or(|run| run.0 != e) {
            runs.push((e, bits));
        }
    }
    let runs: Vec<String> = runs
        .iter()
        .map(|(e, bits)| format!("{e} from {bits} bits"))
        .collect();
    Ok(Outcome::or_conditional(all(8..=32, suits)?, all(9..=32, suits)?, format!("the best e is {}", runs.join(", ")))
        .note("Holds from 9 bits on in the paper's range of widths. Checked up to 300 bits, for e up to 7.")
        .also(Cause::WrongFigures))
}
