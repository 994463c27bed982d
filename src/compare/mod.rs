//! Other number formats: exact decoders for equations 1 to 3, and a comparison with WINT.
//!
//! The paper averages each format's error over that format's own range. [`compare`] gives every
//! format the same [`Inputs`] instead. Each input goes to the nearest finite value, so an input
//! past the largest value saturates, and that counts as error. Nothing is sampled.
//! [`compare_scaled`] first gives each format its best scale.
//!
//! ```
//! use wint::compare::{Distribution, Inputs, compare};
//! use wint::parse_number as n;
//!
//! let inputs = Inputs::new(Distribution::LogUniform, &n("4096")?, &n("1e8")?)?;
//! let rows = compare(16, &inputs, 4)?;
//! let best = rows.iter().find(|row| row.best).unwrap();
//! assert_eq!(best.name, "float {12,4}");
//! # Ok::<(), wint::Error>(())
//! ```

mod block;
mod candidate;
mod decoded;
mod float;
mod grid;
mod inputs;
mod integral;
mod posit;
mod rounding;
mod rows;
mod scale;
mod standard;

pub use block::block_values;
pub use decoded::Decoded;
pub use float::FloatFormat;
pub use inputs::{Distribution, Inputs};
pub use posit::PositFormat;
pub(crate) use rounding::enclose_mean_error;
pub use rows::{Row, compare, compare_scaled};
