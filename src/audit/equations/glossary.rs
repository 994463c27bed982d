//! Declares the symbols of a formula to the checker.

use crate::paper::symbols::{Entry, Meaning};
use crate::tex::Expression;

/// The symbols that a formula may use, each after those that it mentions.
#[derive(Clone)]
pub(super) struct Glossary<'a>(Vec<Entry<'a>>);

/// The names of variables, each with its value.
pub(super) type Point = [(String, String)];

/// What a question to the checker is for.
#[derive(Clone, Copy)]
pub(super) enum Purpose<'a> {
    Proof,
    Search,
    /// The variables have these values, or else their examples.
    At(&'a Point),
}

/// Whether the name stands in the text as a whole word.
fn mentions(text: &str, name: &str) -> bool {
    let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    // The first test is far quicker, and most names fail it.
    text.contains(name) && words.any(|word| word == name)
}

impl<'a> Glossary<'a> {
    pub fn new(parts: &[&[Entry<'a>]]) -> Self {
        Self(Vec::new()).with(&parts.concat())
    }

    /// With more entries. One that has the name of an old one takes its place.
    pub fn with(mut self, entries: &[Entry<'a>]) -> Self {
        for &entry in entries {
            match self.0.iter_mut().find(|old| old.name == entry.name) {
                Some(old) => *old = entry,
                None => self.0.push(entry),
            }
        }
        self
    }

    /// The name of the symbol that is spelt so.
    pub fn name(&self, spelling: &str) -> Option<&'a str> {
        let spelling = spelling.trim();
        let fits = |entry: &&Entry| entry.spellings.split(' ').any(|each| each == spelling);
        self.0.iter().find(fits).map(|entry| entry.name)
    }

    /// The name of the symbol that an expression is, if it is one.
    pub fn name_of(&self, expression: &Expression) -> Option<&'a str> {
        self.name(&expression.symbol()?.spelling)
    }

    pub fn is_sequence(&self, name: &str) -> bool {
        let fits =
            |entry: &Entry| entry.name == name && matches!(entry.meaning, Meaning::Sequence { .. });
        self.0.iter().any(fits)
    }

    /// A derivation of one step, with the declarations that it needs, and without its rule.
    pub fn step(&self, [left, right]: [&str; 2], purpose: Purpose) -> String {
        let mut text = format!("{left} = {right}");
        for Entry { name, meaning, .. } in self.0.iter().rev() {
            if !mentions(&text, name) {
                continue;
            }
            let given = match purpose {
                Purpose::At(point) => point.iter().find(|(other, _)| other == name),
                _ => None,
            };
            let line = match (*meaning, purpose, given) {
                (_, _, Some((_, value))) => format!("define {name} = {value}"),
                (Meaning::Free { example, .. }, Purpose::At(_), _) if !example.is_empty() => {
                    format!("define {name} = {example}")
                }
                (Meaning::Free { domain, .. }, ..) => format!("let {name}: {domain}"),
                (Meaning::Is(text) | Meaning::Known(text), ..) => format!("define {name} = {text}"),
                (Meaning::Sequence { generic: term, .. }, Purpose::Proof, _)
                | (Meaning::Sequence { actual: term, .. }, ..) => {
                    format!("define {name}(k) = {term}")
                }
            };
            text = format!("{line}\n{text}");
        }
        text
    }

    /// The symbols whose values fix those of the sides, each with its name for a reader.
    pub fn variables(&self, sides: [&str; 2]) -> Vec<(&'a str, &'a str)> {
        let (mut text, mut variables) = (sides.join(" "), Vec::new());
        for entry in self.0.iter().rev() {
            match entry.meaning {
                _ if !mentions(&text, entry.name) => {}
                Meaning::Is(more) | Meaning::Sequence { actual: more, .. } => {
                    text = format!("{text} {more}")
                }
                _ if entry.spellings.contains(['+', '-']) => {
                    variables.insert(0, (entry.name, entry.spellings))
                }
                _ => variables.insert(0, (entry.name, entry.name)),
            }
        }
        variables
    }
}
