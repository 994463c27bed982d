//! Ties each of the paper's equations to its code, its derivations, its theorems and its chapter.

mod theorems;

pub use theorems::{THEOREMS, Theorem};
