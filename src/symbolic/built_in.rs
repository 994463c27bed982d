//! The derivations in `proofs/derivations`, compiled into the library.

macro_rules! embed {
    ($($name:literal,)*) => {
        &[$(($name, include_str!(concat!("../../proofs/derivations/", $name, ".deriv")))),*]
    };
}

const SOURCES: &[(&str, &str)] = embed![
    "nearer_end_below",
    "nearer_end_above",
    "relative_error_bound",
    "rising_half",
    "falling_half",
    "cre_closed_form",
    "first_interval",
    "cre_scaling",
    "cre_sum",
    "relative_error_peak",
    "triangle_area",
    "triangle",
    "triangle_shortfall",
    "triangle_below_cre",
    "triangle_within_two_percent",
    "geometric_sum",
    "double_sum_factors",
    "distinct_values",
    "maximum",
    "taylor_six_terms",
    "taylor_remainder",
    "taylor_ratio",
    "taylor_segment_bound",
    "power_sum_1",
    "power_sum_2",
    "power_sum_3",
    "power_sum_4",
    "power_sum_5",
    "power_sum_6",
    "power_sum_7",
    "power_sum_8",
    "power_sum_9",
    "taylor_power_sums",
    "harmonic_number",
    "harmonic_above_logarithm",
    "harmonic_unbounded",
    "euler_maclaurin_step",
    "euler_maclaurin",
    "euler_maclaurin_bound",
    "odd_reciprocals",
    "odd_harmonic_split",
    "odd_harmonic_sum",
    "half_integer_harmonic",
    "equation_9_corrected",
    "equation_9_difference",
    "equation_12_corrected",
    "equation_12_difference",
    "equation_13_corrected",
    "equation_13_difference",
];

/// The name and source of each derivation of the paper. A lemma comes before those that cite it.
///
/// ```
/// let (_, source) = wint::symbolic::built_ins().find(|(name, _)| *name == "maximum").unwrap();
/// assert!(source.contains("(2^m - 1)*2^(2^e - 1)"));
/// ```
pub fn built_ins() -> impl ExactSizeIterator<Item = (&'static str, &'static str)> {
    SOURCES.iter().copied()
}
