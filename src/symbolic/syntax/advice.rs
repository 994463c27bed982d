//! What to write instead. Nothing here bears on what a text means.

use super::function::{self, Entry, FUNCTIONS};
use crate::text::is_among;

const NO_INFINITY: &str =
    "there are no infinite sums or integrals; state a bound for every finite limit";

impl Entry {
    pub(super) fn advice(&self) -> String {
        format!("write {}", self.usage)
    }
}

/// For a character that begins no token. `rest` is the text after it.
pub(super) fn on_character(character: char, rest: &str) -> Option<String> {
    let command: String = rest
        .chars()
        .take_while(char::is_ascii_alphabetic)
        .take(20)
        .collect();
    let meant = if character == '\\' {
        command
    } else {
        character.to_string()
    };
    if let Some(entry) = function::meant_by(&meant) {
        return Some(entry.advice());
    }
    let advice = match (character, meant.as_str()) {
        (_, "frac" | "dfrac" | "tfrac") => {
            "this is not LaTeX; write a fraction as `(a + b)/(c + d)`"
        }
        (_, "cdot" | "times") => "this is not LaTeX; write a product with `*`",
        (_, "le" | "leq" | "ge" | "geq") => "this is not LaTeX; write `<=` or `>=`",
        ('∞', _) | (_, "infty") => NO_INFINITY,
        ('\\' | '$', _) => "this is not LaTeX; write plain text, such as `ln(x)/(2*n)`",
        ('²' | '³' | '¹' | '⁰'..='ⁿ', _) => "write a power with `^`",
        ('[' | ']' | '{' | '}', _) => "group with `(` and `)`",
        ('!' | '∏' | 'Π', _) => "there are no factorials or products",
        ('≈', _) => "a step is exact; state a bound with `<` or `>`",
        ('\0', _) => "this is not a text file",
        _ => return None,
    };
    Some(advice.to_owned())
}

/// For a word that is not declared, if it looks like the start of an assumption.
pub(super) fn on_assumption(text: &str, next: &str) -> Option<String> {
    let words = "assume assuming suppose given where if for forall let";
    let begins = next.starts_with(|c: char| c.is_alphanumeric() || "(:".contains(c));
    let advice = "an assumption is a bound in a `let`, as in `let x: real > 0, < 1`; \
                  one on several variables is a bound on the last of them";
    (begins && is_among(words, &text.to_lowercase())).then(|| advice.to_owned())
}

/// For a name that is called, and is no function.
pub(super) fn on_call(text: &str) -> String {
    if let Some(entry) = function::meant_by(text) {
        return entry.advice();
    }
    let names = Vec::from_iter(FUNCTIONS.iter().map(|entry| format!("`{}`", entry.name)));
    format!(
        "there are {}, and those that you `define`",
        names.join(", ")
    )
}

/// For a name that is not declared, between the tokens `around`. `known` are the names that are.
pub(super) fn on_name(text: &str, around: [&str; 3], known: &[&str]) -> String {
    let declare = format!("add a line such as `let {text}: real` above");
    // H_n, Hn, ln2.
    for entry in FUNCTIONS {
        let Some(rest) = text.strip_prefix(entry.name) else {
            continue;
        };
        let argument = rest.trim_start_matches('_');
        if known.contains(&argument) || argument.parse::<u64>().is_ok() {
            return format!("write `{}({argument})`", entry.name);
        } else if rest.starts_with('_') {
            return entry.advice();
        }
    }
    if let Some(factors) = as_product(text, known) {
        return format!("a product needs `*`: write `{}`", factors.join("*"));
    }
    match (text, around) {
        ("e", ["ln", "(", ")"] | [_, _, "^"]) => {
            "the language has no Euler's number; state the claim with `ln` and without `e`"
                .to_owned()
        }
        ("pi" | "π" | "gamma" | "γ", _) => {
            format!("the language has no constant `{text}`, and a `let` would make it any number")
        }
        ("inf" | "infinity" | "oo", _) => NO_INFINITY.to_owned(),
        _ => match known.iter().find(|name| name.eq_ignore_ascii_case(text)) {
            Some(name) => format!("write `{name}`, or {declare}"),
            None => declare,
        },
    }
}

/// `text` as known names in a row, the longest first.
fn as_product<'a>(mut text: &str, known: &[&'a str]) -> Option<Vec<&'a str>> {
    let mut factors = Vec::new();
    while !text.is_empty() {
        let fitting = known.iter().filter(|name| text.starts_with(**name));
        let name = *fitting.max_by_key(|name| name.len())?;
        text = &text[name.len()..];
        factors.push(name);
    }
    Some(factors)
}
