//! The paper's equations, each by both routes.

#[path = "../common/mod.rs"]
mod common;
mod cre_closed_form;
mod direct;
mod distinct_values;
mod euler_maclaurin;
mod format;
mod geometric_sum;
mod maximum;
mod mre;
mod odd_harmonic;
mod other_formats;
mod sweep;
mod taylor;
mod triangle;
