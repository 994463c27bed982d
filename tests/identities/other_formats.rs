//! Equations 1 to 3: the decoders against independent implementations.
//!
//! Every value here fits an `f64` exactly, so the comparisons have no tolerance.

use float8::{F8E4M3, F8E5M2};
use half::{bf16, f16};
use softposit::{P8E0, P16E1, P32E2};
use wint::compare::{Decoded, FloatFormat, PositFormat, block_values};
use wint::{BigInt, BigRational, Format};

/// A prime stride, which visits about 65,000 of the 32-bit codes and varies all their fields.
const STRIDE: usize = 65_521;

fn meaning(value: f64) -> Decoded {
    match BigRational::from_float(value) {
        Some(value) => Decoded::Finite(value),
        None if value.is_nan() => Decoded::NotANumber,
        None => Decoded::Infinity {
            negative: value < 0.0,
        },
    }
}

fn check_float(format: FloatFormat, codes: impl Iterator<Item = u32>, peer: fn(u32) -> f64) {
    for code in codes {
        let decoded = format.decode(code).unwrap();
        assert_eq!(decoded, meaning(peer(code)), "{format}, {code:#x}");
    }
}

#[test]
fn fp8_agrees_with_float8_on_every_code() {
    check_float(FloatFormat::E4M3, 0..256, |code| {
        F8E4M3::from_bits(code as u8).to_f64()
    });
    check_float(FloatFormat::E5M2, 0..256, |code| {
        F8E5M2::from_bits(code as u8).to_f64()
    });
}

#[test]
fn sixteen_bit_floats_agree_with_half_on_every_code() {
    check_float(FloatFormat::BINARY16, 0..1 << 16, |code| {
        f16::from_bits(code as u16).to_f64()
    });
    check_float(FloatFormat::BFLOAT16, 0..1 << 16, |code| {
        bf16::from_bits(code as u16).to_f64()
    });
}

#[test]
fn binary32_agrees_with_the_processor() {
    let edges = (0..512u32).flat_map(|top| [0, 1, 0x7f_ffff].map(|mantissa| top << 23 | mantissa));
    let codes = (0..=u32::MAX).step_by(STRIDE).chain(edges);
    check_float(FloatFormat::BINARY32, codes, |code| {
        f32::from_bits(code).into()
    });
}

/// softposit has one type for each es. Zeros appended to a posit leave its value unchanged, so
/// each type also decodes every narrower posit.
fn softposit(bits: u32, es: u32, code: u32) -> f64 {
    match es {
        0 => P8E0::from_bits((code << (8 - bits)) as u8).to_f64(),
        1 => P16E1::from_bits((code << (16 - bits)) as u16).to_f64(),
        _ => P32E2::from_bits(code << (32 - bits)).to_f64(),
    }
}

fn check_posit(bits: u32, es: u32, codes: impl Iterator<Item = u32>) {
    let posit = PositFormat::new(bits, es).unwrap();
    for code in codes {
        let expected = meaning(softposit(bits, es, code));
        assert_eq!(posit.decode(code).unwrap(), expected, "{posit}, {code:#x}");
    }
}

#[test]
fn posits_agree_with_softposit_on_every_code_up_to_16_bits() {
    for (es, widest) in [(0, 8), (1, 16), (2, 16)] {
        for bits in 2..=widest {
            check_posit(bits, es, 0..1 << bits);
        }
    }
}

#[test]
fn posit32_agrees_with_softposit() {
    let edges = (0..32).flat_map(|place| [1 << place, !(1 << place), u32::MAX >> place]);
    check_posit(32, 2, (0..=u32::MAX).step_by(STRIDE).chain(edges));
}

/// Gustafson and Yonemoto's construction, which reads no fields. One more bit extends each end by
/// useed, and puts a mean between neighbours: the geometric one if they are over an octave apart.
#[test]
fn posits_of_any_es_agree_with_the_construction_by_means() {
    // Up to es = 5, the product of two values of 16 bits still fits an `f64`.
    for es in 0..=5 {
        let useed = 2f64.powi(1 << es);
        let mut positive = vec![1.0];
        for _ in 3..=16 {
            let mut finer = vec![positive[0] / useed, positive[0]];
            for pair in positive.windows(2) {
                let (a, b) = (pair[0], pair[1]);
                let mean = if b > 2.0 * a {
                    (a * b).sqrt()
                } else {
                    (a + b) / 2.0
                };
                finer.extend([mean, b]);
            }
            finer.push(positive[positive.len() - 1] * useed);
            positive = finer;
        }
        let posit = PositFormat::new(16, es).unwrap();
        assert_eq!(positive.len(), 0x7fff);
        for (code, value) in (1..).zip(positive) {
            assert_eq!(posit.decode(code).unwrap(), meaning(value), "{posit}");
            assert_eq!(posit.decode(0x1_0000 - code).unwrap(), meaning(-value));
        }
    }
}

#[test]
fn the_widest_posit_reaches_its_limit() {
    let largest = BigRational::from(BigInt::from(1) << (30 << 14));
    let posit = PositFormat::new(32, 14).unwrap();
    assert_eq!(posit.decode(1).unwrap().finite(), Some(largest.recip()));
    assert_eq!(posit.decode(0x7fff_ffff).unwrap().finite(), Some(largest));
}

#[test]
fn blocks_agree_with_the_processor_on_every_8_bit_mantissa_and_exponent() {
    let mantissas: Vec<i64> = (-128..128).collect();
    for exponent in -128..128i16 {
        let scale = f64::from_bits(((1023 + exponent) as u64) << 52);
        let expected: Vec<_> = mantissas
            .iter()
            .map(|&mantissa| BigRational::from_float(mantissa as f64 * scale).unwrap())
            .collect();
        assert_eq!(block_values(&mantissas, exponent), expected, "{exponent}");
    }
    let most_negative = BigRational::from(BigInt::from(-1));
    assert_eq!(block_values(&[i64::MIN], -63), [most_negative]);
}

#[test]
fn a_wint_word_is_a_block_of_one() {
    let format = Format::new(4, 2).unwrap();
    for code in 0..64u8 {
        let value = format.decode(code).unwrap().value().unwrap();
        let block = block_values(&[(code % 16).into()], (code / 16).into());
        assert_eq!(block, [value.into()]);
    }
}

#[test]
fn wide_codes_and_impossible_posits_are_refused() {
    let message = "the code 0x100 does not fit in 8 bits";
    let posit = PositFormat::new(8, 2).unwrap();
    assert_eq!(posit.decode(256).unwrap_err().to_string(), message);
    let error = FloatFormat::E4M3.decode(256).unwrap_err();
    assert_eq!(error.to_string(), message);
    for (bits, es) in [(0, 0), (1, 0), (33, 2), (16, 15)] {
        assert!(PositFormat::new(bits, es).is_err());
    }
}
