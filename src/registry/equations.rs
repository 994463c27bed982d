//! The paper's 23 equations.

/// One numbered equation of the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Equation {
    /// Its number, from 1 to 23. The audit's claim has the id `equation-N`.
    pub number: u32,
    /// What it is about.
    pub title: &'static str,
    /// The section of the paper in which it stands.
    pub section: &'static str,
    /// What it says as printed, in plain text.
    pub statement: &'static str,
    /// Paths within this crate: the exact route, then the formula. For the other formats there is
    /// one decoder, which the tests hold against independent code.
    pub implementations: &'static [&'static str],
    /// Files of `proofs/derivations`, without `.deriv`.
    pub derivations: &'static [&'static str],
    /// Names in [`THEOREMS`](super::THEOREMS).
    pub theorems: &'static [&'static str],
    /// The name of its chapter in `book/src`.
    pub chapter: &'static str,
    /// The equations that it builds on.
    pub uses: &'static [u32],
}

impl Equation {
    /// What it says as printed, in TeX. This is the text that the audit judges.
    ///
    /// ```
    /// assert_eq!(wint::registry::EQUATIONS[3].tex(), r"V = M \times 2^{E}");
    /// ```
    pub fn tex(&self) -> &'static str {
        crate::paper::EQUATIONS[self.number as usize - 1].tex
    }

    /// What to print instead, in TeX, if the formula itself is at fault.
    ///
    /// ```
    /// assert!(wint::registry::EQUATIONS[8].correction().unwrap().contains("^{N - 2}"));
    /// ```
    pub fn correction(&self) -> Option<&'static str> {
        crate::paper::EQUATIONS[self.number as usize - 1].correction
    }
}

/// Every equation, in order.
pub const EQUATIONS: &[Equation] = &[
    Equation {
        number: 1,
        title: "Block floating point",
        section: "II-A",
        statement: "V_i = M_i·2^E, with one exponent E for the block",
        implementations: &["compare::block_values"],
        derivations: &[],
        theorems: &[],
        chapter: "other_formats",
        uses: &[],
    },
    Equation {
        number: 2,
        title: "IEEE-style floats",
        section: "II-B",
        statement: "V = (−1)^S·(1.M)·2^(E − bias)",
        implementations: &["compare::FloatFormat"],
        derivations: &[],
        theorems: &[],
        chapter: "other_formats",
        uses: &[],
    },
    Equation {
        number: 3,
        title: "Posits",
        section: "II-B",
        statement: "V = (−1)^S·useed^k·2^E·(1 + F), with k the regime's run length",
        implementations: &["compare::PositFormat"],
        derivations: &[],
        theorems: &[],
        chapter: "other_formats",
        uses: &[],
    },
    Equation {
        number: 4,
        title: "The value of a word",
        section: "III-A",
        statement: "V = M·2^E",
        implementations: &["exact::value", "formula::value"],
        derivations: &["distinct_values"],
        theorems: &["regions_list_each_value_once", "distinct_values"],
        chapter: "distinct_values",
        uses: &[],
    },
    Equation {
        number: 5,
        title: "The largest value",
        section: "III-B",
        statement: "V_max = (2^m − 1)·2^(2^e − 1)",
        implementations: &["exact::maximum", "formula::maximum"],
        derivations: &["maximum"],
        theorems: &["largest_value"],
        chapter: "maximum",
        uses: &[4],
    },
    Equation {
        number: 6,
        title: "Relative error",
        section: "III-C",
        statement: "RE = |nearest − V|/V",
        implementations: &["exact::relative_error", "formula::relative_error"],
        derivations: &["nearer_end_below", "nearer_end_above"],
        theorems: &["midpoint_rule_is_nearest"],
        chapter: "cre_closed_form",
        uses: &[4],
    },
    Equation {
        number: 7,
        title: "The error within an interval",
        section: "IV-A",
        statement: "RE is (V − a)/V below the midpoint of [a, b], and (b − V)/V from it on",
        implementations: &["exact::relative_error", "formula::relative_error"],
        derivations: &["relative_error_peak", "relative_error_bound"],
        theorems: &[
            "midpoint_rule_is_nearest",
            "relative_error_peak",
            "first_interval_peak",
        ],
        chapter: "cre_closed_form",
        uses: &[6],
    },
    Equation {
        number: 8,
        title: "The CRE in closed form",
        section: "IV-A",
        statement: "CRE = b·ln(b/h) − a·ln(h/a) on [a, b] with midpoint h",
        implementations: &[
            "exact::cumulative_relative_error",
            "formula::cumulative_relative_error",
        ],
        derivations: &[
            "rising_half",
            "falling_half",
            "cre_closed_form",
            "first_interval",
            "cre_scaling",
        ],
        theorems: &["cre_closed_form", "first_interval"],
        chapter: "cre_closed_form",
        uses: &[7],
    },
    Equation {
        number: 9,
        title: "The MRE by integration",
        section: "IV-A",
        statement: "MRE = (CRE_0 + … + CRE_(N−1))/V_max for N distinct values",
        implementations: &["exact::mre", "formula::mre"],
        derivations: &["equation_9_corrected", "equation_9_difference", "cre_sum"],
        theorems: &[
            "mre_finite_sum",
            "one_exponent_bit_loses",
            "two_exponent_bits_win",
            "three_exponent_bits_win",
        ],
        chapter: "mre",
        uses: &[5, 8],
    },
    Equation {
        number: 10,
        title: "The triangle's area",
        section: "IV-B",
        statement: "CRE_TA = ½·(b − a)·RE_max",
        implementations: &["exact::triangle", "formula::triangle"],
        derivations: &["triangle_area"],
        theorems: &["triangle_below_cre"],
        chapter: "triangle",
        uses: &[7],
    },
    Equation {
        number: 11,
        title: "The triangle of a word",
        section: "IV-B",
        statement: "CRE_TA = 2^(E−2)/(M + ½)",
        implementations: &["exact::triangle", "formula::triangle"],
        derivations: &[
            "triangle",
            "triangle_shortfall",
            "triangle_below_cre",
            "triangle_within_two_percent",
        ],
        theorems: &["triangle_within_two_percent", "erratum_accuracy"],
        chapter: "triangle",
        uses: &[4, 10],
    },
    Equation {
        number: 12,
        title: "The MRE as a double sum",
        section: "IV-B",
        statement: "MRE = Σ Σ 2^(E−2)/(M + ½) / V_max, over every distinct nonzero word",
        implementations: &["exact::double_sum", "formula::rational_mre"],
        derivations: &["equation_12_corrected", "equation_12_difference"],
        theorems: &["double_sum_factors", "mre_finite_sum"],
        chapter: "geometric_sum",
        uses: &[9, 11],
    },
    Equation {
        number: 13,
        title: "The MRE with the exponents summed",
        section: "IV-B",
        statement: "MRE = (¼·Σ 1/(M + ½) + (2^(2^e−2) − ¼)·Σ 1/(M + ½))/V_max, over the lower and the upper mantissas",
        implementations: &["exact::geometric_sum", "formula::geometric_sum"],
        derivations: &[
            "geometric_sum",
            "double_sum_factors",
            "equation_13_corrected",
            "equation_13_difference",
        ],
        theorems: &["geometric_sum", "double_sum_factors", "erratum_equation_13"],
        chapter: "geometric_sum",
        uses: &[12],
    },
    Equation {
        number: 14,
        title: "The Taylor series of 1/x",
        section: "IV-C",
        statement: "1/x = Σ (−1)^n·(x − a)^n/a^(n+1) for |x − a| < a",
        implementations: &["exact::taylor_polynomial", "formula::taylor_polynomial"],
        derivations: &["taylor_remainder", "taylor_ratio", "taylor_segment_bound"],
        theorems: &["taylor_series"],
        chapter: "taylor",
        uses: &[],
    },
    Equation {
        number: 15,
        title: "Its first six terms",
        section: "IV-C",
        statement: "1/x ≈ 6/a − 15x/a² + 20x²/a³ − 15x³/a⁴ + 6x⁴/a⁵ − x⁵/a⁶",
        implementations: &["exact::taylor_coefficients", "formula::taylor_coefficients"],
        derivations: &["taylor_six_terms"],
        theorems: &[],
        chapter: "taylor",
        uses: &[14],
    },
    Equation {
        number: 16,
        title: "The series as power sums",
        section: "IV-C",
        statement: "Σ 1/(m_i + ½) ≈ (6/a)·Σ 1 − (15/a²)·Σ (m_i + ½) + …, each sum over i",
        implementations: &["exact::power_sum", "formula::power_sum"],
        derivations: &[
            "taylor_power_sums",
            "power_sum_1",
            "power_sum_2",
            "power_sum_3",
            "power_sum_4",
            "power_sum_5",
            "power_sum_6",
            "power_sum_7",
            "power_sum_8",
            "power_sum_9",
        ],
        theorems: &["tsa_close_to_ta"],
        chapter: "taylor",
        uses: &[13, 15],
    },
    Equation {
        number: 17,
        title: "The harmonic series",
        section: "IV-D",
        statement: "Σ 1/i = 1 + 1/2 + 1/3 + …",
        implementations: &["exact::harmonic", "formula::harmonic"],
        derivations: &["harmonic_above_logarithm", "harmonic_unbounded"],
        theorems: &[],
        chapter: "odd_harmonic",
        uses: &[],
    },
    Equation {
        number: 18,
        title: "Harmonic numbers",
        section: "IV-D",
        statement: "H(n) = 1 + 1/2 + … + 1/n",
        implementations: &["exact::harmonic", "formula::harmonic"],
        derivations: &["harmonic_number"],
        theorems: &[],
        chapter: "odd_harmonic",
        uses: &[17],
    },
    Equation {
        number: 19,
        title: "Euler–Maclaurin",
        section: "IV-D",
        statement: "H(n) ≈ ln n + γ + 1/(2n) − Σ B(2k)/(2k·n^2k)",
        implementations: &["exact::euler_maclaurin", "formula::euler_maclaurin"],
        derivations: &[
            "euler_maclaurin_step",
            "euler_maclaurin",
            "euler_maclaurin_bound",
        ],
        theorems: &[
            "euler_maclaurin",
            "harmonic_series",
            "ha_within_two_percent",
        ],
        chapter: "euler_maclaurin",
        uses: &[18],
    },
    Equation {
        number: 20,
        title: "Half-integers as odd numbers",
        section: "IV-D",
        statement: "Σ 1/(m_i + ½) = 2·Σ 1/(2m_i + 1), each sum over i",
        implementations: &["exact::half_integer_sum", "formula::odd_reciprocals"],
        derivations: &["odd_reciprocals"],
        theorems: &[],
        chapter: "odd_harmonic",
        uses: &[13],
    },
    Equation {
        number: 21,
        title: "Odd and even terms",
        section: "IV-D",
        statement: "H(2N + 1) = Σ 1/(2i + 1) + ½·H(N), from i = 0",
        implementations: &["exact::odd_reciprocals", "formula::harmonic"],
        derivations: &["odd_harmonic_split"],
        theorems: &["odd_harmonic_split"],
        chapter: "odd_harmonic",
        uses: &[18],
    },
    Equation {
        number: 22,
        title: "The sum of odd reciprocals",
        section: "IV-D",
        statement: "Σ 1/(2i + 1) = H(2N + 1) − ½·H(N) − 1, from i = 1",
        implementations: &["exact::odd_reciprocals", "formula::odd_reciprocals"],
        derivations: &["odd_harmonic_sum"],
        theorems: &["odd_harmonic_sum"],
        chapter: "odd_harmonic",
        uses: &[21],
    },
    Equation {
        number: 23,
        title: "The mantissa sum in harmonic numbers",
        section: "IV-D",
        statement: "Σ 1/(i + ½) = 2·H(2N + 1) − H(N) − 2",
        implementations: &["exact::half_integer_sum", "formula::half_integer_sum"],
        derivations: &["half_integer_harmonic"],
        theorems: &["half_integer_harmonic"],
        chapter: "odd_harmonic",
        uses: &[20, 22],
    },
];
