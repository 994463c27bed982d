//! Heuristics. A fault here can lose a proof but cannot make one: the kernel checks each suggestion.

mod approach;
mod bounds;
mod choices;
mod instances;
mod separate;
mod written;

pub(crate) use approach::{Approach, prove};
pub(crate) use bounds::{cancelling, divisors, multiples, one_logarithm};
pub(crate) use choices::{has_root, is_root, pivot, steps_to};
pub(crate) use instances::{instances, landmarks};
pub(crate) use separate::{separate, standard_shift};
