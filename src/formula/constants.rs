//! Constants, computed once for each precision and thread. No result is kept here.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use rug::float::Constant;

use crate::interval::{Columns, Fixed, Interval, Precision};

/// Names a constant, or a list of them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    Ln2,
    QuarterLn2,
    Gamma,
    CreSumConstant,
    Logarithms,
    Logarithm { prime: u32 },
    CreSumSeries,
    LastCreSeries,
    TriangleSumSeries,
    LogarithmSeries,
    BernoulliTerms,
    TaylorSegment { terms: u32 },
}

/// A thread forgets all its lists once they take more than this. One call needs a few MB at most.
const KEPT_BYTES: usize = 16 << 20;

#[derive(Default)]
struct Tables {
    lists: BTreeMap<(Key, Precision), Rc<RefCell<Vec<Fixed>>>>,
    bytes: usize,
}

thread_local! {
    static TABLES: RefCell<Tables> = RefCell::default();
}

/// Lends out a list, which `work` extends as far as it needs. `work` may use other lists.
pub(super) fn with_list<R>(
    key: Key,
    precision: Precision,
    work: impl FnOnce(&mut Vec<Fixed>) -> R,
) -> R {
    let shared =
        TABLES.with_borrow_mut(|tables| tables.lists.entry((key, precision)).or_default().clone());
    let mut list = shared.borrow_mut();
    let known = list.len();
    let result = work(&mut list);
    if list.len() > known {
        TABLES.with_borrow_mut(|tables| {
            tables.bytes += list[known..].iter().map(Fixed::bytes).sum::<usize>();
            if tables.bytes > KEPT_BYTES {
                *tables = Tables::default();
            }
        });
    }
    result
}

fn with_constant<R>(
    (key, precision): (Key, Precision),
    compute: impl FnOnce() -> Fixed,
    work: impl FnOnce(&Fixed) -> R,
) -> R {
    with_list(key, precision, |list| {
        if list.is_empty() {
            list.push(compute());
        }
        work(&list[0])
    })
}

fn from_mpfr(key: Key, constant: Constant, precision: Precision) -> Fixed {
    let compute = || Fixed::constant(precision, |finer| Interval::new(constant, finer));
    with_constant((key, precision), compute, Fixed::clone)
}

/// Adds a multiple of a constant to `sum`, without copying the constant.
pub(super) fn add_constant(
    sum: &mut Columns,
    multiple: i32,
    key: Key,
    compute: impl FnOnce() -> Fixed,
) {
    with_constant((key, sum.precision()), compute, |constant| {
        sum.add_multiple(multiple, constant);
    });
}

pub(super) fn ln_2(precision: Precision) -> Fixed {
    from_mpfr(Key::Ln2, Constant::Log2, precision)
}

/// The Euler–Mascheroni constant γ.
pub(super) fn gamma(precision: Precision) -> Fixed {
    from_mpfr(Key::Gamma, Constant::Euler, precision)
}

/// The least j at which an Euler–Maclaurin series in 1/N, N = 2^j, reaches this precision.
///
/// Its smallest term is near e^(−2πN), which is 9N bits. Asking for 6N leaves a margin.
pub(super) fn first_asymptotic_power(precision: Precision) -> u32 {
    precision.bits().div_ceil(6).next_power_of_two().ilog2()
}
