//! Constants, computed once for each precision and thread. No result is kept here.

use std::cell::RefCell;
use std::collections::BTreeMap;

use rug::float::Constant;

use crate::interval::{Interval, Precision};

/// Names a constant, or a list of them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    Ln2,
    Gamma,
    CreSumConstant,
    PrimeLogarithms,
    CreSumSeries,
    LastCreSeries,
    TriangleSumSeries,
    LogarithmSeries,
    BernoulliTerms,
    TaylorSegment { terms: u32 },
}

thread_local! {
    static TABLES: RefCell<BTreeMap<(Key, Precision), Vec<Interval>>> = RefCell::default();
}

/// Lends out a list, which `work` extends as far as it needs. `work` may use other lists.
pub(super) fn with_list<R>(
    key: Key,
    precision: Precision,
    work: impl FnOnce(&mut Vec<Interval>) -> R,
) -> R {
    let mut list = TABLES
        .with_borrow_mut(|tables| std::mem::take(tables.entry((key, precision)).or_default()));
    let result = work(&mut list);
    TABLES.with_borrow_mut(|tables| tables.insert((key, precision), list));
    result
}

pub(super) fn constant(
    key: Key,
    precision: Precision,
    compute: impl FnOnce() -> Interval,
) -> Interval {
    with_list(key, precision, |list| {
        if list.is_empty() {
            list.push(compute());
        }
        list[0].clone()
    })
}

pub(super) fn ln_2(precision: Precision) -> Interval {
    constant(Key::Ln2, precision, || {
        Interval::new(Constant::Log2, precision)
    })
}

/// The Euler–Mascheroni constant γ.
pub(super) fn gamma(precision: Precision) -> Interval {
    constant(Key::Gamma, precision, || {
        Interval::new(Constant::Euler, precision)
    })
}
