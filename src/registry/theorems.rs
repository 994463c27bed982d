//! The final theorems of `proofs/coq/Statements.v`. `proofs/coq/check` fails if the two lists differ.

/// A theorem proved in Coq.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Theorem {
    /// Its name in `Statements.v`.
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
];
