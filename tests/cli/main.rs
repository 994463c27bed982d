//! The commands, run as a user runs them, and the library calls behind them.

mod commands;
#[path = "../common/mod.rs"]
mod common;
mod compare;
mod direct;
mod escapes;
mod mre;
mod prove;
mod refusals;
mod scale;
mod second_route;
mod sweep;
mod threads;
mod words;
