//! Ties each of the paper's equations to its code, its derivations, its theorems and its chapter.
//!
//! The audit and the book both read this, and a test fails on any name that leads nowhere.
//!
//! ```
//! let cre = &wint::registry::EQUATIONS[7];
//! assert_eq!((cre.number, cre.chapter), (8, "cre_closed_form"));
//! assert!(cre.theorems.contains(&"cre_closed_form"));
//! ```

mod theorems;

pub use crate::paper::Equation;
pub use theorems::{THEOREMS, Theorem};

/// Every equation, in order.
pub const EQUATIONS: &[Equation] = &crate::paper::EQUATIONS;
