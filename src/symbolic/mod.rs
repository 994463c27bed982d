//! The derivation checker.
