//! Sentences about other number formats.

use std::collections::BTreeSet;

use num_rational::BigRational;

use super::{Outcome, Said, Statement, refuse};
use crate::audit::quantities::*;
use crate::compare::{self, PositFormat};
use crate::exact::Real;
use crate::{Format, Result, exact};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "float-width",
        location: "Section I",
        says: "A float with <sign> sign bit has <width> bits",
        made_in: "float-width",
        check: |said| {
            said.equals("sign", (-0f32).to_bits().count_ones())?;
            said.is("width", "1 + m + e")?;
            Ok(said.outcome("that is the width of its three fields"))
        },
    },
    Statement {
        id: "binary32-fields",
        location: "Section I",
        says: "FP<bits> has <e> exponent bits and <m> mantissa bits",
        made_in: "binary32",
        check: binary_fields,
    },
    Statement {
        id: "generalises-blocks",
        location: "Section II-A",
        says: "WINT generalises block floating point with integer mantissas",
        made_in: "blocks",
        check: |_| generalises_blocks(example()?),
    },
    Statement {
        id: "posit-tapers",
        location: "Section II-B",
        says: "A posit is most precise near <centre>, and less so far from it",
        made_in: "posit-taper",
        check: tapers,
    },
    Statement {
        id: "logarithmic-product",
        location: "Section II-C",
        says: "In a logarithmic system, products and quotients become sums and differences",
        made_in: "logarithms",
        check: |_| {
            let ln = |top: u32, bottom: u32| Real::ln(&ratio(top, bottom));
            let adds = |a, b| Ok(ln(a * b, 1)? == ln(a, 1)? + ln(b, 1)?);
            let subtracts = |a, b| Ok(ln(a, b)? == ln(a, 1)? - ln(b, 1)?);
            let holds = all(1..=12, |a| {
                Ok(all(1..=12, |b| adds(a, b))? && all(1..=12, |b| subtracts(a, b))?)
            })?;
            Ok(Outcome::of(holds, "exact for operands up to 12"))
        },
    },
    Statement {
        id: "residue-channels",
        location: "Section II-C",
        says: "Residues modulo coprime numbers identify a value, and each channel computes alone",
        made_in: "residues",
        check: |_| {
            const MODULI: [u32; 3] = [3, 5, 7];
            let residues = |value: u32| MODULI.map(|modulus| value % modulus);
            let distinct = (0..105).map(residues).collect::<BTreeSet<_>>().len();
            let alone = |a: u32, b: u32| {
                MODULI
                    .iter()
                    .all(|p| (a * b + a) % 105 % p == ((a % p) * (b % p) + a % p) % p)
            };
            let holds = distinct == 105 && (0..105).all(|a| (0..105).all(|b| alone(a, b)));
            let computed = format!("{distinct} distinct values for the moduli 3, 5 and 7");
            Ok(Outcome::of(holds, computed))
        },
    },
];

/// Every block of two with the format's fields is a pair of WINT values, and some such pair is no block.
pub(super) fn generalises_blocks(format: Format) -> Result<Outcome> {
    let values = Vec::from_iter(exact::values(format)?.into_iter().map(BigRational::from));
    let mantissas = Vec::from_iter(0..1 << format.m());
    let (mut blocks, mut are_all_wint) = (BTreeSet::new(), true);
    for exponent in 0..=format.largest_exponent() {
        let block = compare::block_values(&mantissas, exponent as i16);
        let place = |value| values.binary_search(value).ok();
        let places = Vec::from_iter(block.iter().filter_map(place));
        are_all_wint &= places.len() == block.len();
        for &one in &places {
            blocks.extend(places.iter().map(|&other| (one, other)));
        }
    }
    let (blocks, pairs) = (blocks.len(), values.len().pow(2));
    let computed = format!(
        "with the fields of {format}, a shared exponent holds {blocks} pairs of values, and WINT {pairs}"
    );
    Ok(Outcome::of(are_all_wint && blocks < pairs, computed)
        .note("Taking \"generalises\" as: it holds every block, and more. For unsigned mantissas and exponents.")
        .by(&[1, 4], &[]))
}

fn binary_fields(said: &Said) -> Result<Outcome> {
    // Infinity sets the exponent field and nothing else.
    let (name, infinity) = match said.whole("bits")? {
        32 => ("f32", u64::from(f32::INFINITY.to_bits())),
        64 => ("f64", f64::INFINITY.to_bits()),
        bits => return refuse(format!("Rust has no float of {bits} bits")),
    };
    let (exponent, mantissa) = (infinity.count_ones(), infinity.trailing_zeros());
    said.equals("e", exponent)?;
    said.equals("m", mantissa)?;
    Ok(said.outcome(format!("{name} has {exponent} and {mantissa}")))
}

fn tapers(said: &Said) -> Result<Outcome> {
    let posit = PositFormat::new(8, 0)?;
    let values = (1..=posit.largest_code()).map(|code| Ok(posit.decode(code)?.finite()));
    let values: Vec<BigRational> = values
        .filter_map(Result::transpose)
        .collect::<Result<_>>()?;
    let two_to = |power: i32| ratio(2, 1).pow(power);
    let under = |power: i32| {
        let end = two_to(power);
        values.partition_point(|value| *value < end)
    };
    let in_octave = |power: i32| under(power + 1) - under(power);
    let centre = (-5..=5).max_by_key(|&power| in_octave(power - 1) + in_octave(power));
    let centre = centre.unwrap_or(0);
    said.equals_ratio("centre", &two_to(centre))?;
    let holds = (0..5).all(|away| {
        in_octave(centre + away) > in_octave(centre + away + 1)
            && in_octave(centre - away - 1) > in_octave(centre - away - 2)
    });
    let (near, far) = (in_octave(0), in_octave(4));
    let computed = format!("{posit} has {near} values in [1, 2) and {far} in [16, 32)");
    Ok(Outcome::of(holds, computed).by(&[3], &[]))
}
