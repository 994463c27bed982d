//! Sentences about other number formats.

use std::collections::BTreeSet;

use num_rational::BigRational;
use num_traits::One;

use super::{Outcome, Statement};
use crate::audit::quantities::*;
use crate::compare::{self, PositFormat};
use crate::exact::Real;
use crate::{Overflow, Result};

pub(super) const STATEMENTS: &[Statement] = &[
    Statement {
        id: "binary32-fields",
        location: "Section I",
        says: "FP32 has 8 exponent bits and 23 mantissa bits",
        check: || {
            // Infinity sets the exponent field and nothing else.
            let infinity = f32::INFINITY.to_bits();
            let (exponent, mantissa) = (infinity.count_ones(), infinity.trailing_zeros());
            Ok(Outcome::of(
                (exponent, mantissa) == (8, 23),
                format!("f32 has {exponent} and {mantissa}"),
            ))
        },
    },
    Statement {
        id: "generalises-blocks",
        location: "Section II-A",
        says: "WINT generalises block floating point with integer mantissas",
        check: || {
            let mantissas: Vec<i64> = (0..16).collect();
            let values = (0..4).flat_map(|exponent| compare::block_values(&mantissas, exponent));
            let holds = all(values, |value| {
                Ok(value == example()?.encode(&value, Overflow::Error)?.value()?.into())
            })?;
            Ok(Outcome::of(
                holds,
                "every such block value with the fields of {4,2} is a WINT value",
            )
            .note("For unsigned mantissas and exponents."))
        },
    },
    Statement {
        id: "posit-tapers",
        location: "Section II-B",
        says: "A posit is most precise near 1, and less so far from it",
        check: tapers,
    },
    Statement {
        id: "logarithmic-product",
        location: "Section II-C",
        says: "In a logarithmic system, products and quotients become sums and differences",
        check: || {
            let ln = |top: u32, bottom: u32| Real::ln(&ratio(top, bottom));
            let holds =
                all(1..=12, |a| {
                    all(1..=12, |b| {
                        Ok(ln(a * b, 1)? == ln(a, 1)? + ln(b, 1)?
                            && ln(a, b)? == ln(a, 1)? - ln(b, 1)?)
                    })
                })?;
            Ok(Outcome::of(holds, "exact for operands up to 12"))
        },
    },
    Statement {
        id: "residue-channels",
        location: "Section II-C",
        says: "Residues modulo coprime numbers identify a value, and each channel computes alone",
        check: || {
            const MODULI: [u32; 3] = [3, 5, 7];
            let residues = |value: u32| MODULI.map(|modulus| value % modulus);
            let distinct = (0..105).map(residues).collect::<BTreeSet<_>>().len();
            let alone = |a: u32, b: u32| {
                MODULI
                    .iter()
                    .all(|p| (a * b + a) % 105 % p == ((a % p) * (b % p) + a % p) % p)
            };
            let holds = distinct == 105 && (0..105).all(|a| (0..105).all(|b| alone(a, b)));
            Ok(Outcome::of(
                holds,
                format!("{distinct} distinct values for the moduli 3, 5 and 7"),
            ))
        },
    },
];

fn tapers() -> Result<Outcome> {
    let posit = PositFormat::new(8, 0)?;
    let values = (1..=posit.largest_code()).map(|code| Ok(posit.decode(code)?.finite()));
    let values: Vec<BigRational> = values
        .filter_map(Result::transpose)
        .collect::<Result<_>>()?;
    let in_octave = |power: i32| {
        let start = ratio(2, 1).pow(power);
        values
            .iter()
            .filter(|&value| *value >= start && (value / &start).to_integer().is_one())
            .count()
    };
    let holds = (0..5).all(|power| {
        in_octave(power) > in_octave(power + 1) && in_octave(-1 - power) > in_octave(-2 - power)
    });
    Ok(Outcome::of(
        holds,
        format!(
            "{posit} has {} values in [1, 2) and {} in [16, 32)",
            in_octave(0),
            in_octave(4)
        ),
    ))
}
