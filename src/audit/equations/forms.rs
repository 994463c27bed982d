//! The true form of each equation, and the symbols in which it may be written.

use super::glossary::{Entry, FORMAT, Glossary, INTERVAL, TAYLOR, free, is, sequence};
use super::{Outcome, formats, series};
use crate::Result;

/// How an equation is judged.
pub(super) enum Form {
    /// It gives the glossary's quantity of this name.
    Value(&'static str),
    /// The same, though it is printed with ≈, and so that sign does not excuse a difference.
    Substitution(&'static str),
    /// It gives the relative error, in one formula or by cases.
    RelativeError,
    /// It is the Taylor polynomial of 1/x with this many terms.
    Taylor(u32),
    /// It holds for all N, and has each of these.
    Identity(&'static [&'static str]),
    /// The checker cannot decide it. If its sides and relations are these, `check` does.
    Fixed {
        parts: &'static [&'static str],
        check: fn() -> Result<Outcome>,
    },
}

const WORD: &[Entry] = &[
    free(["M", "M m_{i}"], "integer >= 0, <= 2^m - 1", "7"),
    free(["E", "E e_{j}"], "integer >= 0, <= 2^e - 1", "2"),
    is(["V", "V"], "M*2^E"),
];

/// `value` is the k-th distinct value: the step doubles at k = 2^m, and after each 2^(m - 1) more.
/// `n_ln_n` is 0 at 0, which gives the first interval its limit, ln 2. Each term costs much, so the
/// example is small, and sums of one term keep the ends a and b from being found afresh at each use.
const INTEGRATION: &[Entry] = &[
    free(["m", "m"], "integer >= 1", "3"),
    free(["e", "e"], "integer >= 0", "1"),
    free(["t", ""], "real > 0", ""),
    sequence("excess", "(k + abs(k))/2", "0"),
    sequence(
        "value",
        "k + sum(j, 1, 2^e - 1, 2^(j - 1)*excess(k - (j + 1)*2^(m - 1)))",
        "0",
    ),
    sequence("n_ln_n", "k*ln(k + 0^k)", "0"),
    sequence(
        "CRE",
        "sum(a, value(k), value(k), sum(b, value(k + 1), value(k + 1), \
         n_ln_n(a) + n_ln_n(b) - 2*n_ln_n((a + b)/2)))",
        "ln(2)*t/(t + k)",
    ),
    is(["MRE", "MRE MRE_{IM}"], "sum(k, 0, N - 2, CRE(k))/V_max"),
];

/// The MRE in the tables' column TA: the end of the derivation `equation_12_corrected`, by the range.
const TRIANGLES: &[Entry] = &[is(
    ["MRE", "MRE MRE_{TA}"],
    "(ln(2) + sum(n, 1, 2^(m - 1) - 1, 1/(4*n + 2)) \
     + (2^(2^e) - 1)*sum(n, 2^(m - 1), 2^m - 1, 1/(4*n + 2)) \
     - 2^(2^e - 1)/(4*2^m - 2))/V_max",
)];

const COUNTS: &[Entry] = &[
    free(["N", "N"], "integer >= 1", "3"),
    free(["n", "n"], "integer >= 1", "3"),
];

/// A sum to infinity is taken to any number of terms, and the dots stand for any rest.
const ENDLESS: &[Entry] = &[
    free(["T", r"\infty"], "integer >= 1", "3"),
    free(["rest", r"\cdots"], "real", "1"),
    free(["gamma", r"\gamma"], "real", "1"),
    free(["t", ""], "real > 0", "2"),
    sequence("B", "t^k", "t^k"),
];

const FIELDS: &[Entry] = &[
    free(["V", "V"], "real", "1"),
    free(["V_i", "V_{i}"], "real", "1"),
    free(["M_i", "M_{i}"], "real", "3"),
    free(["E_shared", "E_{shared}"], "integer", "2"),
    free(["S", "S"], "integer >= 0", "1"),
    free(["significand", "1.M"], "real > 0", "3/2"),
    free(["E", "E"], "integer", "3"),
    free(["E_0", "E_{0}"], "integer", "1"),
    free(["useed", "useed"], "real > 0", "16"),
    free(["k", "k"], "integer", "2"),
    free(["F", "F"], "real", "1/2"),
];

/// The form and the glossary of an equation from 1 to 23.
pub(super) fn form(number: u32) -> (Form, Glossary<'static>) {
    let fixed = |parts, check| Form::Fixed { parts, check };
    let form = match number {
        1 => fixed(&["V_i", "=", "M_i*2^E_shared"], formats::block),
        2 => fixed(
            &["V", "=", "(-1)^S*significand*2^(E - E_0)"],
            formats::float,
        ),
        3 => fixed(&["V", "=", "(-1)^S*useed^k*2^E*(1 + F)"], formats::posit),
        4 => Form::Value("V"),
        5 => Form::Value("V_max"),
        6 | 7 => Form::RelativeError,
        8 => Form::Value("CRE_k"),
        9 | 12 | 13 => Form::Value("MRE"),
        10 => Form::Value("CRE_TA"),
        11 => Form::Substitution("CRE_TA"),
        14 => fixed(
            &[
                "1/x",
                "=",
                "sum(n, 0, T, (-1)^n*(x - a)^n/a^(n + 1))",
                ",",
                "abs(x - a)",
                "<",
                "a",
            ],
            series::taylor,
        ),
        15 => Form::Taylor(6),
        16 => fixed(
            &[
                "sum(i, 1, N, 1/(i + 0.5))",
                "≈",
                "6/a*N - 15/a^2*sum(i, 1, N, i + 0.5) + rest",
            ],
            series::power_sums,
        ),
        17 => fixed(&["H(T)", "=", "H(4) + rest"], series::harmonic),
        19 => fixed(
            &[
                "H(n)",
                "≈",
                "ln(n) + gamma + 1/(2*n) - sum(k, 1, T, B(2*k)/(2*k*n^(2*k)))",
            ],
            series::euler_maclaurin,
        ),
        20 => Form::Identity(&["sum("]),
        _ => Form::Identity(&["sum(", "H("]),
    };
    let symbols: &[&[Entry]] = match number {
        1..=3 => &[FIELDS],
        4 => &[FORMAT, WORD],
        5 => &[FORMAT],
        6..=8 | 10 | 11 => &[FORMAT, INTERVAL],
        9 => &[FORMAT, INTEGRATION],
        12 | 13 => &[FORMAT, TRIANGLES],
        15 => &[TAYLOR],
        14 | 16 | 17 | 19 => &[TAYLOR, COUNTS, ENDLESS],
        _ => &[COUNTS],
    };
    (form, Glossary::new(symbols))
}
