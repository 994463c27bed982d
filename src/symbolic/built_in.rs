//! The derivations in `proofs/derivations`, compiled into the library.

macro_rules! embed {
    ($($name:literal,)*) => {
        &[$(($name, include_str!(concat!("../../proofs/derivations/", $name, ".deriv")))),*]
    };
}

const SOURCES: &[(&str, &str)] = embed![
    "rising_half",
    "falling_half",
    "cre_closed_form",
    "first_interval",
    "cre_scaling",
    "relative_error_peak",
    "triangle_area",
    "triangle",
    "geometric_sum",
    "double_sum_factors",
    "distinct_values",
    "maximum",
    "taylor_six_terms",
    "taylor_remainder",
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
