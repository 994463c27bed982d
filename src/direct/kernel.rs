//! The inner loop: the sum of 1/d^p over a block of odd numbers d = 2n + 1.
//!
//! One source is compiled for AVX-512, for AVX2 and for any processor. Rust neither fuses nor
//! reorders floating-point operations, so all give the same bits.

/// Sums that run side by side: one AVX-512 vector, or two of AVX2.
const LANES: usize = 8;

/// Reciprocals that are brought over one denominator, so that they share a division.
const SHARED: usize = 8;

/// Each lane adds its fractions in runs and then adds the runs, which keeps every sum short.
const RUN: usize = 16;
const RUNS: usize = 4;

/// The intervals in a block.
pub(super) const BLOCK: u64 = (LANES * SHARED * RUN * RUNS) as u64;

/// The most roundings between a reciprocal and its block's sum: those of [`eight`], then of the
/// three sums.
pub(super) const ROUNDINGS: usize = 17 + (RUN - 1) + (RUNS - 1) + (LANES - 1);

/// Σ 1/(2n + 1)^`POWER` over the block that starts at n = `first`, on the fastest path here.
pub(super) fn reciprocals<const POWER: u32>(first: u64) -> f64 {
    let fastest = vector_paths::<POWER>(first).next();
    fastest.unwrap_or_else(|| portable::<POWER>(first))
}

/// The sum by each vector path that this processor has, the widest first, and only when asked for.
#[cfg(target_arch = "x86_64")]
#[expect(
    unsafe_code,
    reason = "only unsafe code can choose instructions at run time"
)]
fn vector_paths<const POWER: u32>(first: u64) -> impl Iterator<Item = f64> {
    #[target_feature(enable = "avx512f")]
    fn avx512<const POWER: u32>(first: u64) -> f64 {
        portable::<POWER>(first)
    }
    #[target_feature(enable = "avx2")]
    fn avx2<const POWER: u32>(first: u64) -> f64 {
        portable::<POWER>(first)
    }
    type Path = unsafe fn(u64) -> f64;
    let paths: [(bool, Path); 2] = [
        (is_x86_feature_detected!("avx512f"), avx512::<POWER>),
        (is_x86_feature_detected!("avx2"), avx2::<POWER>),
    ];
    let present = paths.into_iter().filter(|&(is_present, _)| is_present);
    // SAFETY: a path asks only that the processor has its instructions, and only those are left.
    present.map(move |(_, path)| unsafe { path(first) })
}

#[cfg(not(target_arch = "x86_64"))]
fn vector_paths<const POWER: u32>(_: u64) -> impl Iterator<Item = f64> {
    std::iter::empty()
}

#[inline(always)]
fn portable<const POWER: u32>(first: u64) -> f64 {
    let start = (2 * first + 1) as f64;
    let mut odd: [f64; LANES] = std::array::from_fn(|lane| start + (2 * lane) as f64);
    let mut sums = [0.0; LANES];
    for _ in 0..RUNS {
        let mut run = [0.0; LANES];
        for _ in 0..RUN {
            for lane in 0..LANES {
                run[lane] += eight::<POWER>(odd[lane]);
                odd[lane] += (2 * LANES * SHARED) as f64;
            }
        }
        for lane in 0..LANES {
            sums[lane] += run[lane];
        }
    }
    sums.iter().sum()
}

/// A lane's next eight reciprocals, from `odd` on, with one division.
///
/// Two, four and eight of them carry 1, 4 and 9 roundings in the numerator, and 1, 3 and 7 in the
/// denominator. With the division that makes 17.
#[inline(always)]
fn eight<const POWER: u32>(odd: f64) -> f64 {
    let add = |(a, b): (f64, f64), (c, d): (f64, f64)| (a * d + c * b, b * d);
    let one = |k: usize| {
        let d = odd + (2 * LANES * k) as f64;
        (1.0, (1..POWER).fold(d, |power, _| power * d))
    };
    let two = |k| add(one(k), one(k + 1));
    let four = |k| add(two(k), two(k + 2));
    let (top, bottom) = add(four(0), four(4));
    top / bottom
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::interval::{Interval, Precision};
    use crate::limits;

    const LAST_BLOCK: u64 = (1 << limits::DIRECT_MANTISSA_BITS) - BLOCK;

    /// All paths give the same bits, and those lie within the bound of the true sum.
    fn check<const POWER: u32>(first: u64) {
        let sum = portable::<POWER>(first);
        for vector in vector_paths::<POWER>(first) {
            assert_eq!(vector.to_bits(), sum.to_bits(), "from {first}");
        }
        let number = |n: u64| Interval::new(n, Precision::at_least(128));
        let exact = (first..first + BLOCK).fold(number(0), |sum, n| {
            sum + &(number(1) / &number(2 * n + 1).abs_pow(POWER))
        });
        let error = (Interval::new(sum, exact.precision()) / &exact - 1).abs();
        let roundings = ROUNDINGS as u64 + u64::from(POWER - 1);
        assert!(
            error.is_at_most(&number(roundings).shifted(-53)),
            "from {first}: {error:?}"
        );
    }

    #[test]
    fn the_paths_agree_and_keep_the_bound_at_both_ends() {
        check::<1>(BLOCK);
        check::<1>(LAST_BLOCK);
        check::<3>(BLOCK);
        check::<3>(super::super::segment::EXCESS_END - BLOCK);
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 32,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn the_paths_agree_and_keep_the_bound(first in 1..=LAST_BLOCK, shift in 0..28) {
            check::<1>(first >> shift);
            check::<3>(first >> 16);
        }
    }
}
