//! Equation 3: the decoder of posits against independent implementations.
//!
//! Every value here fits an `f64` exactly, so the comparisons have no tolerance.

use softposit::{P8E0, P16E1, P32E2};
use wint::compare::PositFormat;
use wint::{BigInt, BigRational};

use crate::eq02_floats::{STRIDE, meaning};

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
