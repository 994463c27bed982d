//! What the name of a column of results means.
//!
//! Every word, unit and sign of it must be understood, or else the column is unknown.

use crate::text::{between, is_digit, words};
use crate::{Format, Method, paper::Quantity};

/// No name is longer, in bytes.
pub(super) const LONGEST_NAME: usize = 200;

/// The signs that mean nothing in a name: brackets, joiners and the marks of footnotes.
const PUNCTUATION: &str = "()[]{}_-–—.,:;/#*†‡§↓↑'\"’";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Column {
    M,
    E,
    /// Both widths, as in `{6,2}`.
    Pair(Order),
    Range,
    DistinctValues,
    Change,
    Mre(Method),
    Error(Method),
    Time(Method),
    /// A flag or a warning of `wint sweep`.
    Remark,
    Unknown,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Order {
    MantissaFirst,
    ExponentFirst,
    /// The name is only "Format", so the cells must use the paper's braces.
    Unsaid,
}

/// A name taken apart.
#[derive(Default)]
pub(super) struct Name {
    /// Each once, in one spelling, and without those that add nothing.
    words: Vec<String>,
    pub percent: bool,
    seconds: bool,
    bits: bool,
    format: bool,
}

pub(super) fn has_only_punctuation(text: &str, others: &str) -> bool {
    text.chars().all(|sign| {
        sign.is_alphanumeric()
            || sign.is_whitespace()
            || PUNCTUATION.contains(sign)
            || others.contains(sign)
    })
}

impl Name {
    pub fn parse(text: &str) -> Option<Self> {
        (text.len() <= LONGEST_NAME && has_only_punctuation(text, "%")).then_some(())?;
        let text = text.to_lowercase().replace("mean relative error", "mre");
        let mut name = Self {
            percent: text.contains('%'),
            ..Self::default()
        };
        for word in words(&text) {
            let word = match word {
                "percent" | "pct" => &mut name.percent,
                "s" | "sec" | "secs" | "seconds" | "ms" | "µs" | "μs" | "ns" => &mut name.seconds,
                "bit" | "bits" | "width" => &mut name.bits,
                "format" | "configuration" | "config" | "wint" => &mut name.format,
                "method" | "methods" | "approximation" | "approximations" | "approx" | "series"
                | "results" | "in" | "of" => continue,
                _ => {
                    let synonym = SYNONYMS.iter().find(|(long, _)| *long == word);
                    let word = synonym.map_or(word, |(_, short)| short);
                    if !name.has(word) {
                        name.words.push(word.into());
                    }
                    continue;
                }
            };
            *word = true;
        }
        for (word, implied_by) in [("exact", "im"), ("accuracy", "mre"), ("accuracy", "err")] {
            if name.has(implied_by) {
                name.words.retain(|each| each != word);
            }
        }
        // The paper's exact method is IM.
        if name.words == ["exact", "mre"] {
            name.words[0] = "im".into();
        }
        Some(name)
    }

    pub fn has(&self, word: &str) -> bool {
        self.words.iter().any(|each| each == word)
    }

    /// Whether it is a method alone, which is taken for its MRE.
    pub fn is_bare(&self) -> bool {
        matches!(&self.words[..], [word] if METHODS.iter().any(|(key, _)| key == word))
    }

    /// Whether it is half a name that changes no number: a method, a measure or "Format".
    pub fn only_groups(&self) -> bool {
        let is_half = self.is_bare() || ["", "mre", "err", "time"].contains(&&*self.words.concat());
        is_half && !self.percent && !self.seconds
    }

    pub fn column(&self) -> Column {
        let key = self.words.concat();
        let of_method = |&(word, method): &(&str, Method)| match key
            .strip_prefix(word)
            .or(key.strip_suffix(word))?
        {
            "" if self.seconds => Some(Column::Time(method)),
            "" | "mre" => Some(Column::Mre(method)),
            "err" | "error" => Some(Column::Error(method)),
            "time" | "runtime" => Some(Column::Time(method)),
            _ => None,
        };
        let column = match key.as_str() {
            "m" => Column::M,
            "e" => Column::E,
            "me" if self.has("m") => Column::Pair(Order::MantissaFirst),
            "em" if self.has("m") => Column::Pair(Order::ExponentFirst),
            "" if self.format => Column::Pair(Order::Unsaid),
            "range" | "maxrange" | "maxvalue" | "vmax" | "rangevmax" | "maxrangev"
            | "maxrangevmax" => Column::Range,
            "distinctvalues" | "values" => Column::DistinctValues,
            "change" | "vsinteger" => Column::Change,
            "reachesminrange" | "best" | "warning" | "note" => Column::Remark,
            _ => METHODS
                .iter()
                .find_map(of_method)
                .unwrap_or(Column::Unknown),
        };
        let has_its_unit = (!self.percent || matches!(column, Column::Error(_) | Column::Change))
            && (!self.seconds || matches!(column, Column::Time(_)))
            && (!self.bits || column.labels_rows());
        if has_its_unit {
            column
        } else {
            Column::Unknown
        }
    }
}

const SYNONYMS: [(&str, &str); 8] = [
    ("mantissa", "m"),
    ("exponent", "e"),
    ("maximum", "max"),
    ("error", "err"),
    ("integration", "im"),
    ("triangle", "ta"),
    ("taylor", "tsa"),
    ("harmonic", "ha"),
];

const METHODS: [(&str, Method); 4] = [
    ("im", Method::Integration),
    ("ta", Method::Triangle),
    ("tsa", Method::Taylor),
    ("ha", Method::Harmonic),
];

impl Column {
    pub fn named(text: &str) -> Self {
        if text.starts_with(is_digit) {
            return Self::Unknown;
        }
        Name::parse(text).map_or(Self::Unknown, |name| name.column())
    }

    pub fn quantity(self, format: Format) -> Option<Quantity> {
        Some(match self {
            Self::Range => Quantity::Range(format),
            Self::DistinctValues => Quantity::DistinctValues(format),
            Self::Change => Quantity::Change(format),
            Self::Mre(method) => Quantity::Mre(format, method),
            Self::Error(method) => Quantity::Error(format, method),
            Self::Time(method) => Quantity::Time(format, method),
            Self::M | Self::E | Self::Pair(_) | Self::Remark | Self::Unknown => return None,
        })
    }

    pub fn labels_rows(self) -> bool {
        matches!(self, Self::M | Self::E | Self::Pair(_))
    }

    pub fn has_cells(self) -> bool {
        !self.labels_rows() && !matches!(self, Self::Remark | Self::Unknown)
    }
}

impl Order {
    /// The texts of m and e in `{6,2}`, `(6, 2)` or `m = 6, e = 2`.
    pub fn split(self, text: &str) -> Option<[&str; 2]> {
        let text = text.trim_start_matches("WINT").trim_start();
        let inside = |open, close| between(text, open, close);
        let inner = inside("{", "}").or(inside("(", ")")).or(inside("[", "]"));
        let (first, second) = inner.unwrap_or(text).split_once([',', ';', '/'])?;
        let [first, second] = [first, second].map(|part| {
            let (name, number) = part.split_once('=').unwrap_or(("", part));
            (name.trim(), number.trim())
        });
        let is_whole = |text: &str| !text.is_empty() && text.chars().all(is_digit);
        (is_whole(first.1) && is_whole(second.1)).then_some(())?;
        match (first.0, second.0, self) {
            ("m", "e", _) | ("", "", Self::MantissaFirst) => Some([first.1, second.1]),
            ("e", "m", _) | ("", "", Self::ExponentFirst) => Some([second.1, first.1]),
            ("", "", Self::Unsaid) if text.starts_with('{') => Some([first.1, second.1]),
            _ => None,
        }
    }
}
