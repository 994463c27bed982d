//! The claims of `Statements.v` and `Cells.v`. `proofs/coq/check` fails if the two lists differ.

/// A theorem proved in Coq.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Theorem {
    /// Its name in `Statements.v` or `Cells.v`.
    pub name: &'static str,
    /// What it says, in a line.
    pub summary: &'static str,
}

const fn theorem(name: &'static str, summary: &'static str) -> Theorem {
    Theorem { name, summary }
}

/// Every final theorem. Naming one here does not run Coq.
pub const THEOREMS: &[Theorem] = &[
    theorem(
        "largest_value",
        "The largest value is (2^m − 1)·2^(2^e − 1).",
    ),
    theorem(
        "regions_list_each_value_once",
        "The two regions of table I list every value once, in increasing order.",
    ),
    theorem(
        "distinct_values",
        "There are 2^(m−1)·(2^e + 1) distinct values.",
    ),
    theorem(
        "midpoint_rule_is_nearest",
        "The midpoint rule of equation 7 picks a nearest value.",
    ),
    theorem(
        "relative_error_peak",
        "Between positive neighbours, the relative error peaks at the midpoint only.",
    ),
    theorem(
        "first_interval_peak",
        "On [0, 1] the relative error is 1 all the way to ½, and smaller after.",
    ),
    theorem(
        "cre_closed_form",
        "Equation 8 is the integral of the relative error between positive neighbours.",
    ),
    theorem(
        "first_interval",
        "The integral of the relative error over [0, 1] is ln 2.",
    ),
    theorem(
        "geometric_sum",
        "The exponent factors add up to 2^(2^e − 2) − ¼.",
    ),
    theorem("double_sum_factors", "Equations 12 and 13 are equal."),
    theorem("odd_harmonic_split", "Equation 21 holds for every N."),
    theorem("odd_harmonic_sum", "Equation 22 holds for every N."),
    theorem("half_integer_harmonic", "Equation 23 holds for every N."),
    theorem(
        "mre_finite_sum",
        "The integral over the whole range, and TA, are the finite sums that the library evaluates.",
    ),
    theorem(
        "triangle_below_cre",
        "Every triangle is smaller than the true CRE of its interval.",
    ),
    theorem(
        "triangle_within_two_percent",
        "For every format, TA is between 98% and 100% of IM.",
    ),
    theorem(
        "euler_maclaurin",
        "The Euler–Maclaurin formula holds, with its remainder, at every order.",
    ),
    theorem(
        "harmonic_series",
        "γ exists, and equation 19 misses by less than its first omitted term.",
    ),
    theorem(
        "cre_sum_exact",
        "The sum S(N) of the first N CREs has an exact form in hyperfactorials.",
    ),
    theorem(
        "cre_sum_series",
        "The series for S(N) misses by at most twice its first omitted term.",
    ),
    theorem(
        "last_interval_series",
        "The series for one CRE misses by at most four times its first omitted term.",
    ),
    theorem(
        "triangle_sum_series",
        "The series for the sum of triangles misses by at most twice its first omitted term.",
    ),
    theorem(
        "logarithm_series",
        "Up to u = ½, the series for −ln(1 − u) misses by at most twice its first omitted term.",
    ),
    theorem(
        "taylor_series",
        "Equation 14 converges, and T terms miss the share (1 − x/a)^T of 1/x.",
    ),
    theorem(
        "tsa_close_to_ta",
        "For every format, TSA with T terms is within 3^−T of TA, and with ten within 0.002%.",
    ),
    theorem(
        "ha_within_two_percent",
        "For every m ≥ 3, HA with ten terms is within 0.0001% of TA and 2% of IM.",
    ),
    theorem(
        "erratum_equation_13",
        "For {8,0}, equation 13 as printed is more than 30% below IM.",
    ),
    theorem(
        "erratum_accuracy",
        "For {8,0}, TA is more than 0.2% below IM.",
    ),
    theorem(
        "one_exponent_bit_loses",
        "One exponent bit gives a higher MRE than the integer at every width from 2.",
    ),
    theorem(
        "two_exponent_bits_win",
        "Two exponent bits give a lower MRE than the integer at every width from 9.",
    ),
    theorem(
        "three_exponent_bits_win",
        "Three exponent bits give a lower MRE than the integer at every width from 13.",
    ),
    theorem(
        "gamma_in_binary64",
        "The binary64 number nearest to γ is 5199096506725913/2^53.",
    ),
    theorem(
        "table_II",
        "The confirmed cells of table II have the right digits.",
    ),
    theorem(
        "table_II_in_binary64",
        "The conditional cells of table II are wrong with γ, and right with γ rounded to binary64.",
    ),
    theorem(
        "erratum_table_II",
        "The refuted cells of table II are wrong either way.",
    ),
    theorem(
        "table_III",
        "Every range, MRE and Err% of table III has the right digits.",
    ),
    theorem(
        "table_IV",
        "Every range, MRE and Err% of table IV has the right digits.",
    ),
    theorem(
        "table_V",
        "Every range, MRE and Err% of table V has the right digits.",
    ),
    theorem(
        "table_VI",
        "Every range, MRE and Err% of table VI has the right digits.",
    ),
    theorem(
        "table_VII",
        "Every range, MRE and Err% of table VII has the right digits.",
    ),
];
