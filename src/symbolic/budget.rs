//! Counts work, so that a calculation that explodes is refused in the same place on any machine.
//!
//! All prices are set here, and follow the sizes of the operands. The count belongs to the thread,
//! which keeps it out of every arithmetic signature.

use std::cell::Cell;

use num_bigint::BigInt;

use super::stack;

/// The most bits that a numerator or a denominator may have.
pub(crate) const MAX_BITS: u64 = 1 << 16;

thread_local! {
    static REMAINING: Cell<u64> = const { Cell::new(0) };
    /// What all allowances together may still grant.
    static CEILING: Cell<u64> = const { Cell::new(u64::MAX) };
}

/// The limit that a calculation ran into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Limit {
    #[error("the calculation exceeds the checker's limit on work; try smaller steps")]
    Work,
    #[error("a number would exceed the checker's limit of {MAX_BITS} bits")]
    Number,
    #[error("a power would exceed the checker's limit of degree 10000")]
    Degree,
    #[error("sums and integrals nest beyond the checker's limit of 64 variables at once")]
    Variables,
    #[error("the calculation nests too deeply for the memory at hand")]
    Stack,
}

/// Something that takes work to read, copy or compare.
pub(crate) trait Size {
    /// That work, and at least 1. One unit is about one operation on a small term.
    fn size(&self) -> usize;
}

impl Size for BigInt {
    fn size(&self) -> usize {
        1 + self.bits() as usize / 512
    }
}

/// A list whose items are small or shared.
impl<T> Size for [T] {
    fn size(&self) -> usize {
        1 + self.len() / 2
    }
}

impl<A: Size, B: Size> Size for (A, B) {
    fn size(&self) -> usize {
        self.0.size() + self.1.size()
    }
}

/// One node of a tree, or one turn of a loop.
pub(crate) struct Turn;

impl Size for Turn {
    fn size(&self) -> usize {
        1
    }
}

/// Pays for one pass over `operand`.
pub(crate) fn charge(operand: &(impl Size + ?Sized)) -> Result<(), Limit> {
    spend(operand.size() as u64)
}

/// Pays for taking each part of one operand with each part of the other.
pub(crate) fn charge_pairs(
    a: &(impl Size + ?Sized),
    b: &(impl Size + ?Sized),
) -> Result<(), Limit> {
    spend((a.size() as u64).saturating_mul(b.size() as u64))
}

/// Pays for a product or a quotient, and holds its operands to the limit.
pub(crate) fn charge_product(a: &BigInt, b: &BigInt) -> Result<(), Limit> {
    if a.bits().max(b.bits()) > MAX_BITS {
        return Err(Limit::Number);
    }
    charge_pairs(a, b)
}

/// Pays for a greatest common divisor, which takes a pass for each bit of the smaller number.
pub(crate) fn charge_gcd(small: &BigInt, large: &BigInt) -> Result<(), Limit> {
    charge_product(small, large)?;
    let words = small.bits() / 64;
    spend(words * (8 + words / 2))
}

fn spend(units: u64) -> Result<(), Limit> {
    let left = REMAINING.get().checked_sub(units);
    REMAINING.set(left.unwrap_or(0));
    left.ok_or(Limit::Work)?;
    stack::has_room().then_some(()).ok_or(Limit::Stack)
}

/// Runs a task that may fail, on at most `most` units, and never on the last quarter of the work.
pub(crate) fn at_most<T>(most: u64, task: impl FnOnce() -> T) -> T {
    let before = REMAINING.get();
    let kept = before.saturating_sub(most).max(before / 4);
    REMAINING.set(before - kept);
    let result = task();
    REMAINING.set(REMAINING.get() + kept);
    result
}

/// Work that several tasks draw on in turn.
pub(crate) struct Allowance(pub u64);

impl Allowance {
    /// Gives `task` an allowance of up to `most` of what is left.
    pub fn share<T>(&mut self, most: u64, task: impl FnOnce(&mut Allowance) -> T) -> T {
        let mut share = Allowance(self.0.min(most));
        self.0 -= share.0;
        let result = task(&mut share);
        self.0 += share.0;
        result
    }

    /// Runs `task`, which may spend up to `most` of what is left.
    pub fn run<T>(&mut self, most: u64, task: impl FnOnce() -> T) -> T {
        let granted = self.0.min(most).min(CEILING.get());
        let outer = REMAINING.replace(granted);
        let result = task();
        let spent = granted - REMAINING.replace(outer);
        self.0 -= spent;
        CEILING.set(CEILING.get().saturating_sub(spent));
        result
    }

    /// Runs `task`, whose own allowances all draw on this one.
    pub fn cover<T>(&mut self, task: impl FnOnce() -> T) -> T {
        let outer = CEILING.replace(self.0);
        let result = task();
        self.0 = CEILING.replace(outer);
        result
    }
}
