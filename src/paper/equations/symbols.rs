//! What the paper's symbols mean, in the derivation language.

/// One symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entry<'a> {
    /// Its name in the derivation language.
    pub name: &'a str,
    /// The ways to write it, as [canonical](crate::tex::canonical) TeX between spaces.
    pub spellings: &'a str,
    pub meaning: Meaning<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning<'a> {
    /// A variable. The example is tried first, unless it is empty.
    Free { domain: &'a str, example: &'a str },
    /// An abbreviation.
    Is(&'a str),
    /// An abbreviation that a reader takes for a variable, so that a point names it.
    Known(&'a str),
    /// A function of its subscript k. A proof uses `generic`, whose terms are linearly independent
    /// as functions of t. So what is linear in them, and holds for every t, holds for any terms.
    Sequence { actual: &'a str, generic: &'a str },
}

pub(crate) const fn free<'a>(
    [name, spellings]: [&'a str; 2],
    domain: &'a str,
    example: &'a str,
) -> Entry<'a> {
    entry([name, spellings], Meaning::Free { domain, example })
}

pub(crate) const fn is<'a>(names: [&'a str; 2], text: &'a str) -> Entry<'a> {
    entry(names, Meaning::Is(text))
}

pub(crate) const fn known<'a>(names: [&'a str; 2], text: &'a str) -> Entry<'a> {
    entry(names, Meaning::Known(text))
}

const fn sequence<'a>(name: &'a str, actual: &'a str, generic: &'a str) -> Entry<'a> {
    entry([name, ""], Meaning::Sequence { actual, generic })
}

const fn entry<'a>([name, spellings]: [&'a str; 2], meaning: Meaning<'a>) -> Entry<'a> {
    Entry {
        name,
        spellings,
        meaning,
    }
}

/// The examples are the paper's own: the word 14 × 2¹ of {4,2}.
pub(crate) const FORMAT: &[Entry] = &[
    free(["m", "m"], "integer >= 1", "4"),
    free(["e", "e"], "integer >= 0", "2"),
    is(["K", "K"], "m + e"),
    is(["N", "N"], "2^(m - 1)*(2^e + 1)"),
    is(["V_max", "V_{max} V_{range}"], "(2^m - 1)*2^(2^e - 1)"),
];

/// An interval and the word at its start. The first interval, whose CRE is a limit, is left out.
pub(crate) const INTERVAL: &[Entry] = &[
    free(["M", "M"], "integer >= 1, <= 2^m - 1", "14"),
    free(["E", "E"], "integer >= 0, <= 2^e - 1", "1"),
    known(["m_i", "m_{i}"], "M"),
    known(["e_j", "e_{j}"], "E"),
    known(["V_k", "V_{k}"], "M*2^E"),
    known(["V_next", "V_{k+1}"], "(M + 1)*2^E"),
    // The step changes at the ends of an octave. 0^(x^2) is 1 at x = 0, and otherwise 0.
    known(["V_after", "V_{k+2}"], "(M + 2 + 0^((M + 1 - 2^m)^2))*2^E"),
    known(
        ["V_before", "V_{k-1}"],
        "(M - 1 + (1 - 0^E)*0^((2*M - 2^m)^2)/2)*2^E",
    ),
    is(["V_half", "V_{half}"], "(V_k + V_next)/2"),
    is(["RE_max", "RE_{max}"], "(V_half - V_k)/V_half"),
    is(
        ["CRE_k", "CRE_{k} CRE_{IM,k}"],
        "V_next*ln(V_next/V_half) - V_k*ln(V_half/V_k)",
    ),
    is(["CRE_TA", "CRE_{TA,k}"], "(V_next - V_k)*RE_max/2"),
];

pub(crate) const TAYLOR: &[Entry] = &[
    free(["x", "x"], "real > 0", "2"),
    free(["a", "a"], "real > 0", "3"),
];

pub(super) const WORD: &[Entry] = &[
    free(["M", "M m_{i}"], "integer >= 0, <= 2^m - 1", "7"),
    free(["E", "E e_{j}"], "integer >= 0, <= 2^e - 1", "2"),
    is(["V", "V"], "M*2^E"),
];

/// `value` is the k-th distinct value: the step doubles at k = 2^m, and after each 2^(m - 1) more.
/// `n_ln_n` is 0 at 0, which gives the first interval its limit, ln 2. Each term costs much, so the
/// example is small, and sums of one term keep the ends a and b from being found afresh at each use.
pub(super) const INTEGRATION: &[Entry] = &[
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
pub(super) const TRIANGLES: &[Entry] = &[is(
    ["MRE", "MRE MRE_{TA}"],
    "(ln(2) + sum(n, 1, 2^(m - 1) - 1, 1/(4*n + 2)) \
     + (2^(2^e) - 1)*sum(n, 2^(m - 1), 2^m - 1, 1/(4*n + 2)) \
     - 2^(2^e - 1)/(4*2^m - 2))/V_max",
)];

pub(super) const COUNTS: &[Entry] = &[
    free(["N", "N"], "integer >= 1", "3"),
    free(["n", "n"], "integer >= 1", "3"),
];

/// A sum to infinity is taken to any number of terms, and the dots stand for any rest.
pub(super) const ENDLESS: &[Entry] = &[
    free(["T", r"\infty"], "integer >= 1", "3"),
    free(["rest", r"\cdots"], "real", "1"),
    free(["gamma", r"\gamma"], "real", "1"),
    free(["t", ""], "real > 0", "2"),
    sequence("B", "t^k", "t^k"),
];

pub(super) const FIELDS: &[Entry] = &[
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
