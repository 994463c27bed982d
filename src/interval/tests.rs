//! Each operation against exact rationals, at a precision low enough that every rounding matters.

use std::ops::Mul;

use num_traits::{Pow, Signed};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::{Error, parse_number};

const PRECISION: Precision = Precision::at_least(64);

fn number(text: &str) -> BigRational {
    parse_number(text).unwrap()
}

fn span(lower: &str, upper: &str) -> Interval {
    Interval::from_ratio(&number(lower), PRECISION)
        .hull(&Interval::from_ratio(&number(upper), PRECISION))
}

fn ends(interval: &Interval) -> [BigRational; 2] {
    interval.bounds().unwrap().into()
}

fn intervals() -> impl Strategy<Value = Interval> {
    let point = || {
        (-40i32..40, 1i32..12).prop_map(|(top, bottom)| {
            Interval::from_ratio(&BigRational::new(top.into(), bottom.into()), PRECISION)
        })
    };
    prop_oneof![
        point(),
        (point(), point()).prop_map(|(one, other)| one.hull(&other))
    ]
}

/// Asserts that `result` is the tightest interval around the `exact` values.
fn assert_tightest(result: &Interval, exact: impl IntoIterator<Item = BigRational>) {
    let enclosures = exact
        .into_iter()
        .map(|value| Interval::from_ratio(&value, PRECISION));
    assert_eq!(
        ends(result),
        ends(&enclosures.reduce(|all, next| all.hull(&next)).unwrap())
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn arithmetic_rounds_outward_and_no_further(x in intervals(), y in intervals(), k in -5i64..5) {
        let corners = |operation: fn(&BigRational, &BigRational) -> BigRational| {
            ends(&x).iter().flat_map(|a| ends(&y).map(|b| operation(a, &b))).collect::<Vec<_>>()
        };
        assert_tightest(&(x.clone() + &y), corners(|a, b| a + b));
        assert_tightest(&(x.clone() - &y), corners(|a, b| a - b));
        assert_tightest(&(x.clone() * &y), corners(|a, b| a * b));
        if y.contains(&number("0")) {
            prop_assert!((x.clone() / &y).bounds().is_none());
        } else {
            assert_tightest(&(x.clone() / &y), corners(|a, b| a / b));
        }
        let whole = BigRational::from_integer(k.into());
        assert_tightest(&(x.clone() + k), ends(&x).map(|a| a + &whole));
        assert_tightest(&(x.clone() - k), ends(&x).map(|a| a - &whole));
        assert_tightest(&(x.clone() * k), ends(&x).map(|a| a * &whole));
        assert_tightest(&x.clone().shifted(k), ends(&x).map(|a| a * Pow::pow(number("2"), k)));
        let zero = x.contains(&number("0")).then(|| number("0"));
        assert_tightest(&x.clone().abs_pow(3), ends(&x).map(|a| Pow::pow(a.abs(), 3)).into_iter().chain(zero));
    }

    #[test]
    fn a_decimal_is_the_nearest_with_its_digits(top in -99_999i64..99_999, bottom in 1i64..2000, power in -30i32..30, digits in 1u32..8) {
        prop_assume!(top != 0);
        let value = BigRational::new(top.into(), bottom.into()) * Pow::pow(number("10"), power);
        let decimal = Decimal::from_ratio(&value, digits).unwrap();
        let text = decimal.to_string();
        let (significand, exponent) = text.split_once('e').unwrap();
        prop_assert_eq!(significand.chars().filter(char::is_ascii_digit).count(), digits as usize);
        let unit = Pow::pow(number("10"), exponent.parse::<i32>().unwrap() + 1 - digits as i32);
        prop_assert!((number(&text) - &value).abs() * number("2") <= unit);
        prop_assert_eq!(number(&decimal.to_plain()), number(&text));
        let (lower, upper) = Interval::from_ratio(&value, PRECISION).to_decimal_bounds(digits).unwrap();
        prop_assert!(number(&lower.to_string()) <= value && value <= number(&upper.to_string()));
        if let Some(certified) = Interval::from_ratio(&value, PRECISION).to_decimal(digits) {
            prop_assert_eq!(certified, decimal);
        }
    }
}

#[test]
fn scaling_gives_the_digits_that_mpfr_gives_or_none() {
    // Sixteenths hold ties and powers of ten, and a nudge puts an end just to either side of them.
    let nudged = |sixteenths: i32, nudge: i32| {
        (Float::with_val(64, sixteenths) + (Float::with_val(64, nudge) >> 50u32)) >> 4u32
    };
    let mut answered = 0;
    for (sixteenths, digits) in (-180..1700).flat_map(|n| (1..5).map(move |digits| (n, digits))) {
        for nudges in [[-1, -1], [-1, 0], [-1, 1], [0, 0], [0, 1], [1, 1]] {
            let ends = nudges.map(|nudge| nudged(sixteenths, nudge));
            if let Some(quick) = Decimal::by_scaling(&ends[0], &ends[1], digits) {
                let by_mpfr = ends.map(|end| Decimal::from_float(&end, digits, Round::Nearest));
                assert_eq!(by_mpfr, [Some(quick.clone()), Some(quick)]);
                answered += 1;
            }
        }
    }
    assert!(answered > 20_000, "{answered}");
}

#[test]
fn decimals_at_the_edges() {
    for (value, digits, scientific, plain) in [
        ("0", 3, "0", "0"),
        ("0.1", 2, "1.0e-1", "0.10"),
        ("0.001", 1, "1e-3", "0.001"),
        ("0.0001", 1, "1e-4", "1e-4"),
        ("9.995", 3, "1.00e1", "10.0"),
        ("9.985", 3, "9.98e0", "9.98"),
        ("-3.5", 1, "-4e0", "-4"),
        ("1200", 2, "1.2e3", "1.2e3"),
    ] {
        let decimal = Decimal::from_ratio(&number(value), digits).unwrap();
        assert_eq!(
            (decimal.to_string().as_str(), decimal.to_plain().as_str()),
            (scientific, plain)
        );
    }
    assert_eq!(span("1", "2").to_decimal(1), None);
    assert_eq!(span("1", "1").to_decimal(0), None);
}

#[test]
fn functions_enclose_their_values() {
    let wide = span("2", "3");
    assert_eq!(
        wide.clone()
            .ln()
            .to_decimal_bounds(4)
            .map(|(a, b)| [a.to_plain(), b.to_plain()])
            .unwrap(),
        ["0.6931", "1.099"]
    );
    let back = wide.ln().exp();
    assert!(
        back.contains(&number("2"))
            && back.contains(&number("3"))
            && !back.contains(&number("3.000001"))
    );
    assert!(span("0", "1").ln().bounds().is_none() && span("0", "1").digamma().bounds().is_none());
    assert!((span("0", "1").ln() * &span("0", "0")).bounds().is_none());
    assert!((span("0", "0") * &span("0", "1").ln()).bounds().is_none());
    assert!(
        Interval::quotient(&1.into(), &0.into(), PRECISION)
            .bounds()
            .is_none()
    );
    assert_eq!(span("1", "2").to_f64(), 1.5);
}

#[test]
fn an_unbounded_operand_gives_the_whole_line() {
    let everything = || Interval::everything(PRECISION);
    let is_everything =
        |result: Interval| result.lower == f64::NEG_INFINITY && result.upper == f64::INFINITY;
    let unbounded_above = || span("1", "1").shifted(1 << 32);
    for bounded in [span("0", "0"), span("-2", "-1"), span("0", "1")] {
        for unbounded in [everything(), unbounded_above(), -unbounded_above()] {
            assert!(is_everything(bounded.clone() * &unbounded));
            assert!(is_everything(bounded.clone() / &unbounded));
            assert!(is_everything(unbounded * &bounded));
        }
    }
    assert!(is_everything(span("0", "1") / &span("0", "1")));
    assert_eq!(ends(&Mul::mul(everything(), 0)), ends(&span("0", "0")));
    assert_eq!(everything().size_exponent(), i64::from(i32::MAX));
}

#[test]
fn ln_gamma_is_bounded_only_where_it_increases() {
    // ln Γ is zero at both 1 and 2, and dips between them.
    assert!(span("1", "2").ln_gamma().bounds().is_none());
    assert_eq!(ends(&span("2", "3").ln_gamma()), ends(&span("1", "2").ln()));
}

#[test]
fn a_shift_past_the_exponent_range_stays_true() {
    let zero = span("0", "0");
    let tiny = span("3", "3").shifted(-(1 << 32));
    assert!(zero.is_at_most(&tiny) && !tiny.is_at_most(&zero));
    assert!(!span("0", "3").shifted(-(1 << 32)).is_at_most(&zero));
    assert!(!span("3", "3").shifted(1 << 32).is_accurate_to(1));
    let twice_half_the_range = span("3", "3").shifted(1 << 29).shifted(1 << 29);
    assert!(twice_half_the_range.lower.is_finite());
    assert_eq!(
        ends(&span("3", "5").shifted(1 << 25).shifted(-(1 << 25))),
        ends(&span("3", "5"))
    );
    assert_eq!(
        ends(&span("1", "1").widened(-2)),
        ends(&span("0.75", "1.25"))
    );
}

#[test]
fn comparisons_answer_only_when_certain() {
    assert_eq!(
        span("1", "2").compare(&span("3", "4")),
        Some(Ordering::Less)
    );
    assert_eq!(
        span("3", "4").compare(&span("1", "2")),
        Some(Ordering::Greater)
    );
    assert_eq!(
        span("2", "2").compare(&span("2", "2")),
        Some(Ordering::Equal)
    );
    assert_eq!(span("1", "2").compare(&span("2", "3")), None);
    assert_eq!(span("2", "3").compare(&span("1", "2")), None);
    assert!(span("4", "5").is_accurate_to(2) && span("-5", "-4").is_accurate_to(2));
    assert!(!span("3", "4").is_accurate_to(2) && !span("-4", "-3").is_accurate_to(2));
    assert!(!span("1", "2").contains(&number("0.99")) && !span("1", "2").contains(&number("2.01")));
    assert_eq!(span("-9", "0").size_exponent(), 4);
}

#[test]
fn refinement_doubles_up_to_the_limit() {
    let mut asked = Vec::new();
    let never = refine(Precision::at_least(1500), |precision| -> Option<()> {
        asked.push(precision.bits());
        None
    });
    assert_eq!(
        (never, asked),
        (Err(Error::Undecided), vec![1536, 3072, 6144, 8192])
    );
    assert_eq!(Precision::for_digits(100).bits(), 384);
    assert!(Precision::from_bits(0).is_err() && Precision::from_bits(8193).is_err());
}
