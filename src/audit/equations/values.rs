//! Equations 1 to 5: what the words of a format mean.

use num_rational::BigRational;

use super::Outcome;
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::compare::{self, FloatFormat, PositFormat};
use crate::{Result, exact, formula, parse_number};

pub(super) fn block() -> Result<Outcome> {
    let mantissas: Vec<i64> = (-128..128).collect();
    let holds = (-8..=8).all(|exponent: i16| {
        let in_binary64 = mantissas
            .iter()
            .map(|&mantissa| BigRational::from_float(mantissa as f64 * f64::from(exponent).exp2()));
        compare::block_values(&mantissas, exponent)
            .into_iter()
            .map(Some)
            .eq(in_binary64)
    });
    Ok(
        Outcome::of(holds, "the decoder agrees with binary64 arithmetic")
            .note("A definition. Checked for 8-bit mantissas and 17 exponents."),
    )
}

pub(super) fn float() -> Result<Outcome> {
    // The machine's own f32 is the reference, at every exponent field that holds numbers.
    let codes = || {
        (0..255u32)
            .flat_map(|exponent| [0, 1, 0x40_0000, 0x807f_ffff].map(|rest| exponent << 23 | rest))
    };
    let fits = |code| {
        Ok(Some(FloatFormat::BINARY32.decode_as_printed(code)?)
            == BigRational::from_float(f32::from_bits(code)))
    };
    let normal = codes().filter(|&code| f32::from_bits(code).is_normal());
    let zero = show(&rational(&FloatFormat::BINARY32.decode_as_printed(0)?), 2)?;
    Ok(Outcome::or_conditional(all(codes(), fits)?, all(normal, fits)?, format!("it would give {zero} for the binary32 code of zero"))
        .note("Holds for normal numbers. Zero and the subnormals have no hidden 1. Checked against f32 at every exponent.")
        .also(Cause::OtherFormats))
}

pub(super) fn posit() -> Result<Outcome> {
    let posit = PositFormat::new(8, 2)?;
    let mut wrong = 0;
    for code in 0..256 {
        wrong += usize::from(posit.decode(code)?.finite() != Some(posit.decode_as_printed(code)?));
    }
    let one = posit.decode_as_printed(0x40)?;
    Ok(Outcome::of(wrong == 0, format!("{wrong} of the 256 codes of an 8-bit posit come out wrong"))
        .note(format!("The formula is right, but k is not the run length: with es = 2, the code of 1 would be {one}."))
        .note("The decoder is tested against the softposit crate.")
        .otherwise(Cause::OtherFormats, "Equation 3's k is not the run length, and equation 2 omits zero and subnormals"))
}

pub(super) fn word() -> Result<Outcome> {
    let holds = all(0..64u32, |bits| {
        let by_formula = formula::value(&example()?.decode(bits)?, 3)?;
        Ok(parse_number(&by_formula.to_string())?
            == exact::value((bits % 16).into(), bits / 16)?.into())
    })?;
    Ok(Outcome::of(holds, "both routes agree on all 64 words of {4,2}").note("A definition."))
}

pub(super) fn maximum() -> Result<Outcome> {
    let holds = all(formats_up_to(6, 4), |format| {
        Ok(parse_number(&formula::maximum(format, 10)?.to_string())?
            == exact::maximum(format)?.into())
    })?;
    Ok(Outcome::of(
        holds,
        "it is the largest enumerated value for m ≤ 6 and e ≤ 4",
    ))
}
