//! What the paper's symbols mean, in the derivation language.

/// One symbol.
#[derive(Clone, Copy)]
pub(super) struct Entry<'a> {
    /// Its name in the derivation language.
    pub name: &'a str,
    /// The ways to write it, as [canonical](crate::tex::canonical) TeX between spaces.
    pub spellings: &'a str,
    pub meaning: Meaning<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Meaning<'a> {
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

pub(super) const fn free<'a>(
    [name, spellings]: [&'a str; 2],
    domain: &'a str,
    example: &'a str,
) -> Entry<'a> {
    entry([name, spellings], Meaning::Free { domain, example })
}

pub(super) const fn is<'a>(names: [&'a str; 2], text: &'a str) -> Entry<'a> {
    entry(names, Meaning::Is(text))
}

pub(super) const fn known<'a>(names: [&'a str; 2], text: &'a str) -> Entry<'a> {
    entry(names, Meaning::Known(text))
}

pub(super) const fn sequence<'a>(name: &'a str, actual: &'a str, generic: &'a str) -> Entry<'a> {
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
pub(super) const FORMAT: &[Entry] = &[
    free(["m", "m"], "integer >= 1", "4"),
    free(["e", "e"], "integer >= 0", "2"),
    is(["K", "K"], "m + e"),
    is(["N", "N"], "2^(m - 1)*(2^e + 1)"),
    is(["V_max", "V_{max} V_{range}"], "(2^m - 1)*2^(2^e - 1)"),
];

/// An interval and the word at its start. The first interval, whose CRE is a limit, is left out.
pub(super) const INTERVAL: &[Entry] = &[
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

pub(super) const TAYLOR: &[Entry] = &[
    free(["x", "x"], "real > 0", "2"),
    free(["a", "a"], "real > 0", "3"),
];

/// The symbols that a formula may use, each after those that it mentions.
#[derive(Clone)]
pub(super) struct Glossary<'a>(Vec<Entry<'a>>);

/// What a question to the checker is for.
#[derive(Clone, Copy)]
pub(super) enum Purpose<'a> {
    Proof,
    Search,
    /// The variables have these values, or else their examples.
    At(&'a [(String, String)]),
}

fn mentions(text: &str, name: &str) -> bool {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
        .any(|word| word == name)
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
        let fits = |entry: &&Entry| {
            entry
                .spellings
                .split(' ')
                .any(|each| each == spelling.trim())
        };
        self.0.iter().find(fits).map(|entry| entry.name)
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
