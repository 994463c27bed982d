//! Equations 1 to 3: what the words of other formats mean.

use num_rational::BigRational;

use super::Outcome;
use crate::Result;
use crate::audit::causes::Cause;
use crate::audit::quantities::*;
use crate::compare::{self, FloatFormat, PositFormat};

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
        .note("It agrees with this machine's binary32 at four codes of each normal exponent, but not for zero and the subnormals.")
        .otherwise(Cause::OtherFormats, "Equation 2 omits zero and the subnormals"))
}

pub(super) fn posit() -> Result<Outcome> {
    // Only the positive codes, since the paper does not go into zero, NaR or negation.
    let posit = PositFormat::new(8, 2)?;
    let (count, mut wrong) = (posit.largest_code(), 0);
    for code in 1..=count {
        wrong += usize::from(posit.decode(code)?.finite() != Some(posit.decode_as_printed(code)?));
    }
    let one = posit.decode_as_printed(0x40)?;
    let computed = format!(
        "with k as the run length, {wrong} of the {count} positive codes of an 8-bit posit come out wrong"
    );
    // What defines the posits: they rise with their codes, from useed^−6 through 1 to useed^6.
    let values = (1..=count).map(|code| Ok(posit.decode(code)?.finite()));
    let values = values.collect::<Result<Vec<_>>>()?;
    let landmarks = [(1, -6), (0x40, 0), (count, 6)];
    let with_the_standards_k = values.is_sorted_by(|one, next| one < next)
        && landmarks
            .iter()
            .all(|&(code, power)| values[code as usize - 1] == Some(ratio(16, 1).pow(power)));
    Ok(Outcome::or_conditional(wrong == 0, with_the_standards_k, computed)
        .condition("The formula is the posit standard's, and holds with its k: r − 1 for a run of r ones, and −r for r zeros.")
        .note(format!("With k as the run length and es = 2, the code of 1 would be {one}."))
        .argues(format!("Equation 3 is the standard's, but with k as the run length it decodes the posit for 1 as {one}."))
        .otherwise(Cause::OtherFormats, "Equation 3's k is not the run length"))
}
