//! WINT.

pub mod symbolic;
