//! The commands, run as a user runs them.

mod commands;
#[path = "../common/mod.rs"]
mod common;
mod compare;
mod prove;
