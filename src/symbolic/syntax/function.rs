//! The functions of the language. This table drives the parser, the printer and the messages.

use super::Operator;

/// A function of one argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Logarithm,
    Harmonic,
    Magnitude,
    Root,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    Call(Function),
    Range(Operator),
}

pub(crate) struct Entry {
    pub name: &'static str,
    pub form: Form,
    /// Whether no file may declare the name. A new function must leave it free.
    pub reserved: bool,
    /// How to write it, as the end of a sentence that begins with "write".
    pub usage: &'static str,
    /// What people write for it elsewhere, in lower case.
    pub mistaken: &'static [&'static str],
}

pub(crate) const FUNCTIONS: &[Entry] = &[
    Entry {
        name: "ln",
        form: Form::Call(Function::Logarithm),
        reserved: true,
        usage: "`ln(x)` for the natural logarithm, and `ln(x)/ln(2)` for another base",
        mistaken: &["log", "log2", "log10", "log_2", "log_10", "lg"],
    },
    Entry {
        name: "H",
        form: Form::Call(Function::Harmonic),
        reserved: true,
        usage: "`H(n)` for a harmonic number",
        mistaken: &["harmonic", "harmonicnumber"],
    },
    Entry {
        name: "abs",
        form: Form::Call(Function::Magnitude),
        reserved: false,
        usage: "`abs(x)` for an absolute value",
        mistaken: &["|", "∣", "fabs", "lvert", "vert"],
    },
    Entry {
        name: "sqrt",
        form: Form::Call(Function::Root),
        reserved: false,
        usage: "`sqrt(x)` for a square root, and `x^(1/3)` for another root",
        mistaken: &["√", "∛", "root", "cbrt"],
    },
    Entry {
        name: "sum",
        form: Form::Range(Operator::Sum),
        reserved: true,
        usage: "`sum(k, 1, n, k^2)`: the index, its first and last value, then the term",
        mistaken: &["σ", "∑", "summation", "sigma"],
    },
    Entry {
        name: "integral",
        form: Form::Range(Operator::Integral),
        reserved: true,
        usage: "`integral(x, 0, 1, x^2)`: the variable, the two limits, then the integrand",
        mistaken: &["∫", "int", "integrate"],
    },
];

impl Form {
    pub fn name(self) -> &'static str {
        let entry = FUNCTIONS.iter().find(|entry| entry.form == self);
        entry.expect("each function has an entry").name
    }
}

pub(super) fn named(text: &str) -> Option<&'static Entry> {
    FUNCTIONS.iter().find(|entry| entry.name == text)
}

/// The function that someone who writes `text` probably means.
pub(super) fn meant_by(text: &str) -> Option<&'static Entry> {
    let lower = text.to_lowercase();
    let fits = |entry: &&Entry| entry.name == lower || entry.mistaken.contains(&lower.as_str());
    named(text).or(FUNCTIONS.iter().find(fits))
}
