//! The final theorems of `proofs/coq/Statements.v`. `proofs/coq/check` fails if the two lists differ.

/// A theorem proved in Coq.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Theorem {
    /// Its name in `Statements.v`.
    pub name: &'static str,
    /// What it says, in a line.
    pub summary: &'static str,
}

const fn theorem(name: &'static str, summary: &'static str) -> Theorem {
    Theorem { name, summary }
}

/// Every final theorem. Naming one here does not run Coq.
pub const THEOREMS: &[Theorem] = &[theorem(
    "largest_value",
    "The largest value is (2^m − 1)·2^(2^e − 1).",
)];
