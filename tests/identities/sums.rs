//! What the tests of equations 17 to 23 share: the lengths N at which a sum is tried.

use proptest::test_runner::TestRunner;
use wint::{BigRational, Interval, Precision, Result};

use crate::common::{BITS, assert_encloses, precision, seeded};

/// The differences of logarithms lose a few bits, most at N = 1.
pub const KEPT_BITS: u32 = BITS - 8;

/// Tries every N up to 128, every N that a format with m ≤ 10 needs, and some longer sums.
pub fn for_each_length(check: impl Fn(u32)) {
    let needed = (8..=10).flat_map(|m| [(1 << m) - 2, (1 << m) - 1]);
    (0..=128).chain(needed).for_each(&check);
    let longer = TestRunner::new(seeded(16)).run(&(129u32..4000), |n| {
        check(n);
        Ok(())
    });
    longer.unwrap();
}

/// Asserts that a closed form encloses its sum tightly, from N = 1 on.
pub fn assert_routes_agree(
    closed_form: fn(u64, Precision) -> Interval,
    sum: fn(u32) -> Result<BigRational>,
) {
    for_each_length(|n| {
        if n > 0 {
            let closed = closed_form(n.into(), precision());
            assert_encloses(&closed, &sum(n).unwrap().into(), KEPT_BITS, n);
        }
    });
}
