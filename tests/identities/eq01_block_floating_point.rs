//! Equation 1: a block of mantissas that share one exponent.
//!
//! Every value here fits an `f64` exactly, so the comparisons have no tolerance.

use wint::compare::block_values;
use wint::{BigInt, BigRational, Format};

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
