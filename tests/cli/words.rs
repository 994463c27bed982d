//! Words, their bits, and rounding to them, against a search of every word.

use std::collections::BTreeMap;

use crate::common::*;
use num_traits::Signed;
use proptest::prelude::*;
use wint::format::Layout;
use wint::{BigInt, BigUint, Error, Format, Overflow, Signing, Word, parse_number};

const SIGNINGS: [Signing; 3] = [Signing::Unsigned, Signing::SignBit, Signing::TwosComplement];

/// A word's value from the layout's description alone.
fn value_of(bits: u32, format: Format, signing: Signing) -> i64 {
    let (m, e) = (format.m(), format.e());
    let (field, exponent) = (i64::from(bits % (1 << m)), (bits >> m) % (1 << e));
    let mantissa = match signing {
        Signing::SignBit if bits >> (m + e) == 1 => -field,
        Signing::TwosComplement if field >= 1 << (m - 1) => field - (1 << m),
        _ => field,
    };
    mantissa << exponent
}

/// Each value with its first word, which has the smallest exponent.
fn canonical_words(format: Format, signing: Signing) -> (Layout, BTreeMap<i64, Word>) {
    let layout = format.signed(signing);
    let words = (0..1u32 << layout.bits()).rev().map(|bits| {
        (
            value_of(bits, format, signing),
            layout.decode(bits).unwrap(),
        )
    });
    let mut first = BTreeMap::new();
    words.for_each(|(value, word)| drop(first.insert(value, word)));
    (layout, first)
}

#[test]
fn every_word_decodes_and_keeps_its_bits() {
    for (format, signing) in
        formats(6, 4).flat_map(|format| SIGNINGS.map(|signing| (format, signing)))
    {
        let (layout, canonical) = canonical_words(format, signing);
        for bits in 0..1u32 << layout.bits() {
            let (word, value) = (
                layout.decode(bits).unwrap(),
                value_of(bits, format, signing),
            );
            assert_eq!(
                (word.value().unwrap(), word.to_bits()),
                (value.into(), bits.into()),
                "{layout:?}"
            );
            assert_eq!(word.canonical(), canonical[&value]);
        }
        assert_eq!(Some(&layout.smallest()), canonical.values().next());
        assert_eq!(Some(&layout.largest()), canonical.values().next_back());
        assert!(layout.decode(1u32 << layout.bits()).is_err());
    }
}

#[test]
fn encoding_picks_the_nearest_value_and_midpoints_grow() {
    for (format, signing) in
        formats(5, 3).flat_map(|format| SIGNINGS.map(|signing| (format, signing)))
    {
        let (layout, canonical) = canonical_words(format, signing);
        let values: Vec<i64> = canonical.keys().copied().collect();
        for ends in values.windows(2) {
            for thousandths in [0, 1, 333, 499, 500, 501, 999, 1000] {
                let x = whole(ends[0]) + ratio((ends[1] - ends[0]) * thousandths, 1000);
                let nearest = ends
                    .iter()
                    .min_by_key(|&&end| ((whole(end) - &x).abs(), -end.abs()))
                    .unwrap();
                assert_eq!(
                    layout.encode(&x, Overflow::Error).as_ref(),
                    Ok(&canonical[nearest]),
                    "{layout:?} at {x}"
                );
            }
        }
        for (end, step) in [(values[0], -1), (values[values.len() - 1], 1)] {
            let outside = whole(end) + ratio(step, 1_000_000);
            assert!(
                matches!(
                    layout.encode(&outside, Overflow::Error),
                    Err(Error::Overflow(_))
                ),
                "{layout:?} at {outside}"
            );
            assert_eq!(
                layout.encode(&outside, Overflow::Saturate).as_ref(),
                Ok(&canonical[&end])
            );
        }
    }
}

#[test]
fn canonical_words_sort_as_their_values() {
    for format in formats(6, 4) {
        assert!(
            format
                .words()
                .map(|word| word.to_bits())
                .is_sorted_by(|a, b| a < b),
            "{format}"
        );
        assert!(
            format.words().all(|word| word == word.canonical()),
            "{format}"
        );
    }
}

#[test]
fn floats_are_taken_at_their_exact_value() {
    let encode = |value, overflow| {
        format(4, 2)
            .encode_f64(value, overflow)
            .map(|word| word.to_string())
    };
    assert_eq!(
        encode(0.5f64.next_down(), Overflow::Error).unwrap(),
        "0*2^0"
    );
    assert_eq!(encode(0.5, Overflow::Error).unwrap(), "1*2^0");
    assert_eq!(encode(-0.0, Overflow::Error).unwrap(), "0*2^0");
    assert_eq!(encode(f64::INFINITY, Overflow::Saturate).unwrap(), "15*2^3");
    assert_eq!(
        encode(f64::NEG_INFINITY, Overflow::Saturate).unwrap(),
        "0*2^0"
    );
    assert!(matches!(
        encode(f64::INFINITY, Overflow::Error),
        Err(Error::Overflow(_))
    ));
    assert!(matches!(
        encode(f64::NAN, Overflow::Saturate),
        Err(Error::Invalid(_))
    ));
    assert_eq!(
        format(53, 10)
            .encode_f64(f64::MAX, Overflow::Error)
            .unwrap()
            .to_string(),
        "9007199254740991*2^971"
    );
}

#[test]
fn an_overflow_names_the_range_in_one_short_line() {
    let message = |m, e, signing| {
        format(m, e)
            .signed(signing)
            .encode(&number("-1e400"), Overflow::Error)
            .unwrap_err()
            .to_string()
    };
    assert!(message(4, 2, Signing::SignBit).ends_with("-120 to 120"));
    assert!(message(1024, 32, Signing::Unsigned).ends_with("0 to (2^1024 - 1)*2^4294967295"));
    assert!(message(200, 2, Signing::TwosComplement).ends_with("-2^202 to (2^199 - 1)*2^3"));
}

#[test]
fn widths_outside_the_limits_are_refused() {
    for (m, e) in [(0, 0), (1025, 0), (1, 33), (u32::MAX, u32::MAX)] {
        assert!(
            matches!(Format::new(m, e), Err(Error::Invalid(_))),
            "{m}, {e}"
        );
    }
    assert!(Format::splits(0).is_err() && Format::splits(1025).is_err());
    assert_eq!(Format::splits(1024).unwrap().last(), Some(format(992, 32)));
    assert!(matches!(
        format(1024, 32).largest().value(),
        Err(Error::TooLarge(_))
    ));
}

#[test]
fn numbers_are_read_exactly() {
    for text in [
        "28", "+28.", " 2.8e1 ", "280E-1", ".28e+2", "56/2", "56 / 2", "0x1C", "0b1_1100", "0o34",
        "7*2^2", "7 × 2^2", "56*2^-1",
    ] {
        assert_eq!(parse_number(text), Ok(whole(28)), "{text}");
    }
    assert_eq!(parse_number("−0.1"), Ok(ratio(-1, 10)));
    assert_eq!(parse_number("2^10"), Ok(whole(1024)));
    assert_eq!(parse_number("1e100000").unwrap().numer().bits(), 332_193);
    for text in [
        "", "-", ".", "e5", "1e", "--1", "NaN", "inf", "1/0", "1/-2", "1.5/2", "1,5", "0x", "12^3",
        "1 2", "١", "1e1.5",
    ] {
        assert!(
            matches!(parse_number(text), Err(Error::Invalid(_))),
            "{text}"
        );
    }
    for text in [
        "1e100001",
        "1e-100001",
        "2^99999999999999999999999",
        &"9".repeat(10_001),
    ] {
        assert!(
            matches!(parse_number(text), Err(Error::TooLarge(_))),
            "{text}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_word_survives_a_round_trip(m in 1u32..=1024, e in 0u32..=32, signing in prop::sample::select(&SIGNINGS), bytes: [u8; 32], exponent in 0u32..2000) {
        let format = format(m, e);
        let mantissa = BigUint::from_bytes_le(&bytes.repeat(4)) % (BigUint::from(1u8) << m);
        let word = format.signed(signing).decode((BigUint::from(exponent.min(format.largest_exponent())) << m) + mantissa).unwrap();
        let value: BigInt = word.value().unwrap();
        prop_assert_eq!(format.signed(signing).encode(&whole(value), Overflow::Error), Ok(word.canonical()));
    }

    #[test]
    fn no_text_makes_the_parser_panic(text in "[-+0-9eExb_./*^ −×é]{0,9}") {
        if let Err(error) = parse_number(&text) {
            prop_assert_eq!(error.to_string().lines().count(), 1);
        }
    }
}
