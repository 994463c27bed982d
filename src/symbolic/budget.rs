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
    static REMAINING: Cell<u64> = const { Cell::new(u64::MAX) };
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

/// The work that the task at hand may still do.
pub(crate) fn remaining() -> u64 {
    REMAINING.get()
}

/// Lends `task` up to `most` units of the remaining work, and takes back what it leaves.
pub(crate) fn at_most<T>(most: u64, task: impl FnOnce() -> T) -> T {
    let kept = remaining().saturating_sub(most);
    REMAINING.set(remaining() - kept);
    let result = task();
    REMAINING.set(remaining() + kept);
    result
}

/// The same for a task that may lead nowhere. It never gets the last quarter of the work.
pub(crate) fn sparingly<T>(most: u64, task: impl FnOnce() -> T) -> T {
    at_most(most.min(remaining() - remaining() / 4), task)
}

/// Work that several tasks draw on, with other work between them.
pub(crate) struct Allowance(pub u64);

impl Allowance {
    /// Runs `task`, which may spend up to `most` of what is left.
    pub fn run<T>(&mut self, most: u64, task: impl FnOnce() -> T) -> T {
        let before = remaining();
        let result = at_most(most.min(self.0), task);
        self.0 -= before - remaining();
        result
    }
}
