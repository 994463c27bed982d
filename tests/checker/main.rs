//! The derivation checker.

mod advice;
mod book;
mod bounds;
#[path = "../common/mod.rs"]
mod common;
mod derivations;
mod identities;
mod input;
mod laws;
mod oracle;
mod refusals;
mod traps_in_bounds;

/// How many cases a search tries. `WINT_LAW_CASES` asks for a longer one.
fn cases(usual: u32) -> u32 {
    std::env::var("WINT_LAW_CASES").map_or(usual, |cases| cases.parse().unwrap())
}
