//! Other number formats: exact decoders for equations 1 to 3.

mod block;
mod decoded;
mod float;
mod posit;

pub use block::block_values;
pub use decoded::Decoded;
pub use float::FloatFormat;
pub use posit::PositFormat;
