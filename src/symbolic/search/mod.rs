//! Heuristics. A fault here can lose a proof but cannot make one: the kernel checks each suggestion.

mod bounds;
mod choices;
mod instances;
mod separate;

pub(crate) use bounds::{divisors, multiples, one_logarithm, whole_first};
pub(crate) use choices::{has_root, is_root, pivot, steps_to};
pub(crate) use instances::{instances, landmarks};
pub(crate) use separate::{separate, standard_shift};
