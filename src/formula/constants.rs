//! Constants, computed once for each precision and thread. No result is kept here.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::LazyLock;

use rug::float::Constant;

use crate::interval::{Fixed, Interval, Precision};
use crate::limits;

/// Names a constant, or a list of them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    Ln2,
    Gamma,
    CreSumConstant,
    Logarithms,
    CreSumSeries,
    LastCreSeries,
    TriangleSumSeries,
    LogarithmSeries,
    BernoulliTerms,
    TaylorSegment { terms: u32 },
}

type List = Rc<RefCell<Vec<Fixed>>>;

thread_local! {
    static TABLES: RefCell<BTreeMap<(Key, Precision), List>> = RefCell::default();
}

/// Lends out a list, which `work` extends as far as it needs. `work` may use other lists.
pub(super) fn with_list<R>(
    key: Key,
    precision: Precision,
    work: impl FnOnce(&mut Vec<Fixed>) -> R,
) -> R {
    let list = TABLES.with_borrow_mut(|tables| tables.entry((key, precision)).or_default().clone());
    work(&mut list.borrow_mut())
}

pub(super) fn constant(key: Key, precision: Precision, compute: impl FnOnce() -> Fixed) -> Fixed {
    with_list(key, precision, |list| {
        if list.is_empty() {
            list.push(compute());
        }
        list[0].clone()
    })
}

pub(super) fn ln_2(precision: Precision) -> Fixed {
    constant(Key::Ln2, precision, || {
        Fixed::constant(precision, |finer| Interval::new(Constant::Log2, finer))
    })
}

/// The Euler–Mascheroni constant γ.
pub(super) fn gamma(precision: Precision) -> Fixed {
    constant(Key::Gamma, precision, || {
        Fixed::constant(precision, |finer| Interval::new(Constant::Euler, finer))
    })
}

/// The primes whose logarithms are kept: those up to 2N, for the largest N that is too small for
/// an asymptotic series at some precision.
static PRIMES: LazyLock<Vec<u32>> = LazyLock::new(|| {
    let finest = Precision::at_least(*limits::PRECISION_BITS.end());
    (2..=2u32 << first_asymptotic_power(finest))
        .filter(|&p| (2..=p.isqrt()).all(|divisor| p % divisor != 0))
        .collect()
});

/// Σ multiple(p)·ln p over the primes p ≤ `end`, for an end within [`PRIMES`].
pub(super) fn prime_logarithms(
    end: u32,
    multiple: impl Fn(u32) -> i64,
    precision: Precision,
) -> Fixed {
    with_list(Key::Logarithms, precision, |logarithms| {
        let mut sum = Fixed::whole(0, precision);
        for (index, &p) in PRIMES.iter().take_while(|&&p| p <= end).enumerate() {
            if logarithms.len() == index {
                logarithms.push(Fixed::constant(precision, |finer| {
                    Interval::new(p, finer).ln()
                }));
            }
            match multiple(p) {
                0 => {}
                multiple => sum.add_multiple(multiple, &logarithms[index]),
            }
        }
        sum
    })
}

/// The least j at which an Euler–Maclaurin series in 1/N, N = 2^j, reaches this precision.
///
/// Its smallest term is near e^(−2πN), which is 9N bits. Asking for 6N leaves a margin.
pub(super) fn first_asymptotic_power(precision: Precision) -> u32 {
    precision.bits().div_ceil(6).next_power_of_two().ilog2()
}
