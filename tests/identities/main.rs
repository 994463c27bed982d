//! The paper as a checklist: one module for each equation, and one test for each derivation.
//!
//! `cargo test eq08` runs all the evidence for equation 8.

/// Makes a test of each built-in derivation, such as `eq08::derivation::rising_half`.
macro_rules! derivations {
    ($($equation:ident: $($name:ident),*;)*) => {$(
        mod $equation {
            mod derivation {
                $(#[test]
                fn $name() {
                    crate::checklist::assert_proved(stringify!($name));
                })*
            }
        }
    )*};
}

include!("../../src/symbolic/derivations.rs");

mod binary64;
mod checklist;
#[path = "../common/mod.rs"]
mod common;
mod methods;
mod sums;

mod eq01_block_floating_point;
mod eq02_floats;
mod eq03_posits;
mod eq04_values;
mod eq05_largest_value;
mod eq06_relative_error;
mod eq07_error_within_an_interval;
mod eq08_cre_closed_form;
mod eq09_mre;
mod eq09_mre_summed_directly;
mod eq10_triangle_area;
mod eq11_triangle_of_a_word;
mod eq12_double_sum;
mod eq13_geometric_sum;
mod eq14_taylor_series;
mod eq15_six_terms;
mod eq16_power_sums;
mod eq17_harmonic_series;
mod eq18_harmonic_numbers;
mod eq19_euler_maclaurin;
mod eq20_half_integers;
mod eq21_odd_and_even_terms;
mod eq22_odd_harmonic_sum;
mod eq23_mantissa_sum;
