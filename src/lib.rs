//! A verification suite for the paper "WINT: A Novel Weighted Integer Representation with Improved
//! Error Characteristics" by Lee, Assad, Nemani and Khatri.
//!
//! WINT is the number format V = M·2^E. The paper derives its mean relative error (MRE) in four
//! ways and prints tables of it. Here each of its equations is implemented twice, by [`exact`] and
//! by [`formula`], and the tests assert that the two agree.
//!
//! ```
//! use wint::{Format, Method, Precision, exact, formula};
//!
//! let format = Format::new(4, 2)?;
//! let by_definition = exact::mre(format, Method::Integration)?.bracket(256)?;
//! let by_formula = formula::enclose_mre(format, Method::Integration, Precision::from_bits(128)?);
//! assert!(by_formula.contains(by_definition.lower()) && by_formula.contains(by_definition.upper()));
//! assert_eq!(by_formula.to_decimal(10).unwrap().to_string(), "3.064814297e-2");
//! # Ok::<(), wint::Error>(())
//! ```

pub mod audit;
pub mod compare;
pub mod direct;
pub mod exact;
pub mod format;
pub mod formula;
pub mod interval;
pub mod limits;
pub mod registry;
pub mod symbolic;

#[cfg(doctest)]
mod book;
mod document;
mod error;
mod lowest_terms;
mod method;
mod number;
mod paper;
mod pdf;
mod read;
mod tex;
mod text;
mod threads;

pub use error::{Error, Result};
pub use format::{Format, Overflow, Signing, Word};
pub use interval::{Decimal, Interval, Precision};
pub use method::{Method, Recipe};
pub use num_bigint::{BigInt, BigUint};
pub use num_rational::BigRational;
pub use number::parse_number;
pub use text::printable;
