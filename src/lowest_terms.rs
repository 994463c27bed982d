//! Fractions in lowest terms. The binary algorithm behind `BigRational::new` takes a pass over both
//! numbers for each bit, which is seconds on a long number even when the other is short.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// `top / bottom` in lowest terms, for a `bottom` other than zero.
pub(crate) fn reduced(top: BigInt, bottom: BigInt) -> BigRational {
    if bottom.is_negative() {
        return reduced(-top, -bottom);
    }
    let divisor = greatest_common_divisor(&top, &bottom);
    if divisor.is_one() {
        return BigRational::new_raw(top, bottom);
    }
    BigRational::new_raw(top / &divisor, bottom / divisor)
}

/// By Euclid's algorithm, with Lehmer's shortcut. It is never negative.
pub(crate) fn greatest_common_divisor(a: &BigInt, b: &BigInt) -> BigInt {
    let (a, b) = (a.magnitude(), b.magnitude());
    if let (Some(a), Some(b)) = (a.to_u64(), b.to_u64()) {
        return a.gcd(&b).into();
    }
    let (Some(twos_of_a), Some(twos_of_b)) = (a.trailing_zeros(), b.trailing_zeros()) else {
        return (a + b).into();
    };
    let (mut a, mut b) = (a >> twos_of_a, b >> twos_of_b);
    while !b.is_zero() && !b.is_one() {
        (a, b) = match (a.to_u64(), b.to_u64()) {
            (Some(a), Some(b)) => (a.gcd(&b).into(), BigUint::ZERO),
            _ if a < b => (b, a),
            _ => many_steps(&a, &b).unwrap_or_else(|| {
                let remainder = a % &b;
                (b, remainder)
            }),
        };
    }
    let odd_part = if b.is_one() { b } else { a };
    (odd_part << twos_of_a.min(twos_of_b)).into()
}

/// Takes Euclid's steps on the leading bits of a ≥ b, and then applies them all to the whole.
///
/// A step subtracts a multiple of one number from the other, so it keeps the common divisors
/// even where the leading bits mislead. It is `None` if b is too short for a first step.
fn many_steps(a: &BigUint, b: &BigUint) -> Option<(BigUint, BigUint)> {
    let cut_off = a.bits().saturating_sub(126);
    let (mut x, mut y) = ((a >> cut_off).to_u128()?, (b >> cut_off).to_u128()?);
    if y >> 64 == 0 {
        return None;
    }
    // Each of x and y is |i·a − j·b| for its pair (i, j), and these stay below 2^126/2^64.
    let (mut of_x, mut of_y) = ((1u64, 0u64), (0u64, 1u64));
    while y >> 64 != 0 {
        let quotient = (x / y) as u64;
        (x, y) = (y, x - y * u128::from(quotient));
        (of_x, of_y) = (
            of_y,
            (of_x.0 + quotient * of_y.0, of_x.1 + quotient * of_y.1),
        );
    }
    let combined = |(i, j): (u64, u64)| (BigInt::from(a * i) - BigInt::from(b * j)).into_parts().1;
    Some((combined(of_x), combined(of_y)))
}

#[cfg(test)]
mod tests {
    use num_bigint::Sign;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// Runs of zeros and of ones are where the leading bits mislead.
    fn integers() -> impl Strategy<Value = BigInt> {
        let digits =
            prop::collection::vec(prop_oneof![0..2u32, Just(u32::MAX), any::<u32>()], 0..12);
        (prop_oneof![Just(Sign::Plus), Just(Sign::Minus)], digits)
            .prop_map(|(sign, digits)| BigInt::new(sign, digits))
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 2000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn it_agrees_with_the_binary_algorithm(a in integers(), b in integers(), shared in integers()) {
            for (a, b) in [(&a * &shared, &b * &shared), (&a + &b, a.clone()), (a, b)] {
                prop_assert_eq!(greatest_common_divisor(&a, &b), a.gcd(&b));
                if !b.is_zero() {
                    let expected = BigRational::new(a.clone(), b.clone());
                    prop_assert_eq!(reduced(a, b).into_raw(), expected.into_raw());
                }
            }
        }
    }
}
