//! Integer bounds on the constants that a [`Real`](super::Real) is made of. No result is kept here.

use std::cell::RefCell;
use std::collections::BTreeMap;

use num_bigint::BigInt;

use super::gamma;
use super::logarithm::Logarithms;

/// A thread keeps the bounds up to so many places and primes, which is a few MB in all.
const KEPT_PLACES: u64 = 1024;
const KEPT_PRIMES: usize = 1024;

/// Lower and upper bounds, all in the units of `logarithms`.
pub(super) struct Constants {
    pub logarithms: Logarithms,
    gamma: Option<(BigInt, BigInt)>,
}

impl Constants {
    /// Lends out bounds to at least `places` places. They depend on that number alone, and not on
    /// what the thread has been asked before.
    pub fn with<R>(places: u64, work: impl FnOnce(&mut Self) -> R) -> R {
        thread_local! {
            static KEPT: RefCell<BTreeMap<u64, Constants>> = RefCell::default();
        }
        let places = places.next_multiple_of(64);
        let kept = KEPT.with_borrow_mut(|kept| kept.remove(&places));
        let mut constants = kept.unwrap_or_else(|| Self {
            logarithms: Logarithms::new(places),
            gamma: None,
        });
        let result = work(&mut constants);
        if places <= KEPT_PLACES && constants.logarithms.primes() <= KEPT_PRIMES {
            KEPT.with_borrow_mut(|kept| kept.insert(places, constants));
        }
        result
    }

    pub fn gamma(&mut self) -> (BigInt, BigInt) {
        let compute = || gamma::bounds(&mut self.logarithms);
        self.gamma.get_or_insert_with(compute).clone()
    }
}
