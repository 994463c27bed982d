//! WINT.
