//! Counts work, so that a calculation that explodes is refused in the same place on any machine.
//!
//! The count belongs to the thread, which keeps it out of every arithmetic signature.

use std::cell::Cell;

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
}

/// Uses up `units` of work. One unit is about one operation on a small term.
pub(crate) fn spend(units: usize) -> Result<(), Limit> {
    let left = REMAINING.get().checked_sub(units as u64);
    REMAINING.set(left.unwrap_or(0));
    left.map(drop).ok_or(Limit::Work)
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
