//! Heuristics. A fault here can lose a proof but cannot make one: the kernel checks each suggestion.

mod instances;
mod separate;

pub(crate) use instances::instances;
pub(crate) use separate::{separate, standard_shift};
