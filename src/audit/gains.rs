//! What the paper does not say, and would be the better for.

use serde::Serialize;

use super::quantities::*;
use crate::paper::{self, Quantity};
use crate::{BigInt, Error, Format, Interval, Method, Result};

/// A suggestion to the authors, whose figures the audit computed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Gain {
    /// What it is, in a line.
    pub title: String,
    /// The evidence.
    pub text: String,
    /// What the text refers to, in TeX.
    pub formulas: Vec<String>,
}

pub(super) fn all() -> Vec<Gain> {
    [closed_form(), hidden_bit()]
        .into_iter()
        .flatten()
        .collect()
}

const MEAN: &str = r"\mathrm{MRE} = \frac{(W - 1)\,S(2h) + W\,S(2h - 1) - 2(W - 1)\,S(h)}{V_{\mathrm{range}}}, \qquad h = 2^{m-1}, \quad W = 2^{2^e - 1}";
const SUM: &str = r"S(n) = \frac{1}{4} \ln n + C + \frac{1}{192 n^2} + O(n^{-4})";

/// The limit of S(n) − ¼ ln n. At n = 2^64 − 1 the rest of [`SUM`] is below 2^−128.
fn constant() -> Result<Interval> {
    let format = Format::new(64, 0)?;
    let sum = exact_mre(format) * &range(format);
    Ok((sum - &range(format).ln().shifted(-2)).widened(-128))
}

/// [`MEAN`], with the three terms of [`SUM`].
fn in_closed_form(format: Format, constant: &Interval) -> Interval {
    let sum = |n: BigInt| whole(1) / &whole(&n * &n * 192) + &whole(n).ln().shifted(-2) + constant;
    let h = BigInt::from(1) << (format.m() - 1);
    let w = whole(1).shifted(format.largest_exponent().into());
    let octaves = (sum(&h * 2) - &sum(h.clone()).shifted(1)) * &(w.clone() - 1);
    (octaves + &(sum(h * 2 - 1) * &w)) / &range(format)
}

fn closed_form() -> Result<Gain> {
    let constant = constant()?;
    let (mut rows, mut fitting) = (0, 0);
    for format in paper::formats() {
        let cell = paper::printed(Quantity::Mre(format, Method::Integration));
        let cell = cell.ok_or(Error::Undecided)?.to_string();
        rows += 1;
        fitting += u32::from(rounds_to(&in_closed_form(format, &constant), &cell)?);
    }
    let text = format!(
        "Let S(n) be the sum of equation 8 over the intervals from [0, 1] to [n − 1, n]. The \
         Euler–Maclaurin formula applies to it as it does to the harmonic numbers, so the triangles \
         are not needed. With C = {} = 3 ln A − (ln 2)/12, for Glaisher's A, the formulas below reproduce \
         {fitting} of the {rows} IM cells in O(1) time, among them the one that took 40 hours.",
        show(&constant, 14)?
    );
    Ok(Gain {
        title: "The exact MRE has a closed form of the same kind as HA".into(),
        text,
        formulas: vec![MEAN.into(), SUM.into()],
    })
}

/// By how many percent a hidden bit lowers the MRE over WINT's own range. That far, an unsigned
/// float with subnormals has the values of the format with one more mantissa bit.
fn saved_by_a_hidden_bit(format: Format) -> Result<String> {
    let float = Format::new(format.m() + 1, format.e())?;
    let share = mre_over_range_of(float, format)? / &exact_mre(format);
    show(&(-(share - 1) * 100), 2)
}

fn hidden_bit() -> Result<Gain> {
    let (two, three) = (split(16, 2)?, split(16, 3)?);
    let text = format!(
        "WINT spends bit patterns on duplicates, as table I shows. An unsigned float with the same fields, \
         a hidden bit and subnormals holds every WINT value, and its values are integers too. Over \
         WINT's own range its MRE is {}% lower at {two}, and {}% lower at {three}. That is the price \
         of WINT's simpler decoding, and a reader would want to see it.",
        saved_by_a_hidden_bit(two)?,
        saved_by_a_hidden_bit(three)?
    );
    Ok(Gain {
        title: "A float with a hidden bit is the nearest rival, and is not measured".into(),
        text,
        formulas: Vec::new(),
    })
}
