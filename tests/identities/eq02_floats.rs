//! Equation 2: the decoder of floats against independent implementations.
//!
//! Every value here fits an `f64` exactly, so the comparisons have no tolerance.

use float8::{F8E4M3, F8E5M2};
use half::{bf16, f16};
use wint::BigRational;
use wint::compare::{Decoded, FloatFormat};

/// A prime stride, which visits about 65,000 of the 32-bit codes and varies all their fields.
pub const STRIDE: usize = 65_521;

pub fn meaning(value: f64) -> Decoded {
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

/// A code with its fields moved into a binary16, which has the bias 15 and reserves none of them.
fn through_binary16<const E: u32, const M: u32>(code: u32) -> f64 {
    let (sign, fields) = (code >> (E + M), code % (1 << (E + M)));
    let bias = (1 << (E - 1)) - 1;
    f16::from_bits((sign << 15 | fields << (10 - M)) as u16).to_f64() * f64::from(1 << (15 - bias))
}

#[test]
fn fp4_and_fp6_agree_with_half_on_every_code() {
    check_float(FloatFormat::E2M1, 0..16, through_binary16::<2, 1>);
    check_float(FloatFormat::E2M3, 0..64, through_binary16::<2, 3>);
    check_float(FloatFormat::E3M2, 0..64, through_binary16::<3, 2>);
    let last = [
        (FloatFormat::E2M1, 7),
        (FloatFormat::E2M3, 31),
        (FloatFormat::E3M2, 31),
    ];
    assert_eq!(
        last.map(|(format, code)| format.decode(code).unwrap()),
        [6.0, 7.5, 28.0].map(meaning)
    );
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

#[test]
fn binary64_agrees_with_the_processor_at_every_exponent() {
    for top in 0..4096u64 {
        for code in [0, 1, 0x9_e377_9b97_f4a7, (1 << 52) - 1].map(|mantissa| top << 52 | mantissa) {
            let decoded = FloatFormat::BINARY64.decode_u64(code).unwrap();
            assert_eq!(decoded, meaning(f64::from_bits(code)), "{code:#x}");
        }
    }
}
