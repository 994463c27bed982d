//! Each operation against exact rationals, on numbers so short that every rounding matters.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use rug::Rational;

use super::*;

const PRECISION: Precision = Precision::at_least(64);

fn fixed(units: i64, error: u64) -> Fixed {
    Fixed {
        units: units.into(),
        error,
        precision: PRECISION,
    }
}

/// Of either sign and up to four limbs, with the limbs that carry most.
fn long_fixed() -> impl Strategy<Value = Fixed> {
    let limbs = prop::collection::vec(prop_oneof![Just(0), Just(u64::MAX), any::<u64>()], 0..5);
    (limbs, prop_oneof![Just(-1), Just(1)], 0..9u64).prop_map(|(limbs, sign, error)| Fixed {
        units: Integer::from_digits(&limbs, rug::integer::Order::Lsf) * sign,
        ..fixed(0, error)
    })
}

/// The two ends, in units.
fn ends(x: &Fixed) -> [Rational; 2] {
    [x.units.clone() - x.error, x.units.clone() + x.error].map(Rational::from)
}

/// Each operation is linear, so it is enough that its result holds the images of the ends.
fn assert_holds(result: &Fixed, images: impl IntoIterator<Item = Rational>) {
    let [least, most] = ends(result);
    for image in images {
        assert!(
            least <= image && image <= most,
            "{image} is outside {result:?}"
        );
    }
}

#[test]
fn a_term_vanishes_only_once_it_is_below_a_unit() {
    for (units, error) in [(0, 0), (1, 0), (-5, 3), (7, 7), (2, 900), (i64::MAX, 1)] {
        let (x, size) = (fixed(units, error), units.unsigned_abs() + error);
        let first = (0..70).find(|&shift| x.vanishes_after(shift)).unwrap();
        // Below one unit, and not more than two shifts later than it had to be.
        assert_eq!(u128::from(size) >> first, 0, "{x:?}");
        assert!(first <= size.max(1).ilog2() + 3, "{x:?}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_operation_keeps_the_truth_inside(
        (a, a_error, b, b_error) in (-999..999i64, 0..9u64, -999..999i64, 0..9u64),
        n in prop_oneof![-9..0i64, 1..9i64],
        shift in prop_oneof![0..12u32, 60..70u32],
    ) {
        let (x, y) = (fixed(a, a_error), fixed(b, b_error));
        for q in ends(&y) {
            assert_holds(&(x.clone() + &y), ends(&x).map(|p| p + &q));
            assert_holds(&(x.clone() - &y), ends(&x).map(|p| p - &q));
        }
        assert_holds(&(x.clone() * n), ends(&x).map(|p| p * n));
        assert_holds(&(x.clone() / &n.into()), ends(&x).map(|p| p / n));
        assert_holds(&x.clone().halved(shift), ends(&x).map(|p| p >> shift));
        assert_holds(&Fixed::quotient((a.into(), n.into()), PRECISION), [Rational::from((a, n)) << 64]);
        if x.vanishes_after(shift) {
            assert_holds(&fixed(0, 1), ends(&x).map(|p| p >> shift));
        }
    }

    #[test]
    fn columns_keep_the_truth_inside(
        terms in prop::collection::vec((long_fixed(), any::<i32>(), 0..300u32, any::<bool>()), 0..4),
    ) {
        let (mut sum, mut extremes) = (Columns::new(PRECISION), [Rational::new(), Rational::new()]);
        for (x, factor, shift, is_halved) in &terms {
            let mut images = if *is_halved {
                sum.add_halved(x, *shift);
                ends(x).map(|p| p >> *shift)
            } else {
                sum.add_multiple(*factor, x);
                ends(x).map(|p| p * *factor)
            };
            images.sort();
            extremes.iter_mut().zip(images).for_each(|(end, image)| *end += image);
        }
        let total = sum.total();
        // A halving adds at most two units on each side.
        prop_assert!(2 * total.error <= extremes[1].clone() - &extremes[0] + 4 * terms.len());
        assert_holds(&total, extremes);
    }

    #[test]
    fn a_division_by_all_ones_keeps_the_truth_inside(
        (units, error) in (-999..999i64, 0..99u64),
        power in prop_oneof![1..6u32, 60..70u32],
    ) {
        let x = fixed(units, error);
        let [least, most] = ends(&x).map(|end| (end >> 64u32) / ((Integer::from(1) << power) - 1u32));
        let Interval { lower, upper } = x.over_all_ones(power);
        prop_assert!(lower <= least && upper >= most);
    }

    #[test]
    fn conversions_round_outward(top in -999..999i64, bottom in 1..99i64, error in 0..9u64) {
        let value = Rational::from((top, bottom));
        let x = Fixed::constant(PRECISION, |finer| Interval::new(&value, finer));
        assert_holds(&x, [value << 64]);
        assert!(x.error <= 1);

        let x = x + &fixed(0, error);
        let [least, most] = ends(&x).map(|end| end >> 64u32);
        let Interval { lower, upper } = x.into();
        assert!(lower <= least && upper >= most);
    }
}
