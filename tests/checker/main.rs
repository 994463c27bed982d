//! The derivation checker.

mod book;
#[path = "../common/mod.rs"]
mod common;
mod derivations;
mod identities;
mod input;
mod laws;
mod oracle;
mod refusals;
