//! The figures of the paper's sentences, and what is needed to find each sentence again.
//!
//! None of the sentences is here. The top of `sentences.txt` gives its columns.

use std::fmt;
use std::sync::{Arc, LazyLock};

use super::{Change, Origin};
use crate::tex::canonical;

/// The sentences that define the format and its error. Every verdict assumes them as published.
pub(crate) const DEFINITIONS: [&str; 8] = [
    "two-fields",
    "representation-error",
    "true-value",
    "cumulative-error",
    "mean",
    "continuous",
    "mean-again",
    "intervals",
];

/// A number or a formula within a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Value {
    /// A plain decimal with its printed digits.
    Number(String),
    /// In TeX.
    Formula(String),
}

impl Value {
    pub fn tex(&self) -> &str {
        let (Self::Number(tex) | Self::Formula(tex)) = self;
        tex
    }

    /// Whether the two differ at most in their looks.
    pub fn is_like(&self, other: &Self) -> bool {
        self == other || canonical(self.tex()) == canonical(other.tex())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => f.write_str(number),
            Self::Formula(tex) => write!(f, "${tex}$"),
        }
    }
}

/// A value, under the name by which checks ask for it.
#[derive(Clone, Debug)]
pub(crate) struct Figure {
    pub name: &'static str,
    pub value: Value,
    /// Whether a word such as "about" stands before it.
    pub is_rough: bool,
    pub origin: Option<Origin>,
}

/// One of the paper's sentences, as the paper or a file has it.
#[derive(Clone, Debug)]
pub(crate) struct Sentence {
    pub id: &'static str,
    /// None if a file has it in other words.
    pub figures: Option<Vec<Figure>>,
    pub origin: Option<Origin>,
    /// The number of its paragraph in a file, and whether that has a change.
    pub paragraph: u32,
    pub is_unsettled: bool,
    /// The names of the tables that it is about. None if it is about all.
    pub tables: Vec<Arc<str>>,
}

impl Sentence {
    /// Each of its figures that is not the paper's, with the one that is.
    pub fn changed_figures(&self) -> impl Iterator<Item = (&Figure, &Figure)> {
        let published = sentence(self.id).and_then(|each| each.figures.as_ref());
        let own = self.figures.iter().flatten();
        let pairs = own.zip(published.into_iter().flatten());
        pairs
            .filter(|(own, published)| own.origin.is_some() && !own.value.is_like(&published.value))
    }
}

/// Those of the paper's sentences that a text has.
#[derive(Clone, Debug, Default)]
pub(crate) struct Prose {
    pub sentences: Vec<Sentence>,
    /// Whether the text is a whole paper, from which something can be missing.
    pub is_whole_paper: bool,
    /// Whether it comes from a PDF, which may have sentences that could not be read.
    pub is_pdf: bool,
    pub changes: Vec<Change>,
}

impl Prose {
    /// The places that have this sentence.
    pub fn places(&self, id: &str) -> impl Iterator<Item = &Sentence> {
        self.sentences.iter().filter(move |each| each.id == id)
    }

    pub fn has(&self, id: &str) -> bool {
        self.places(id).next().is_some()
    }
}

/// What a sentence is known by.
pub(crate) struct Signature {
    pub id: &'static str,
    /// The sentence that gives its scope, and any figure that it lacks.
    within: Option<&'static str>,
    /// The number of the equation whose form it describes.
    pub describes: Option<u32>,
    /// The number of the table whose caption it is.
    table: Option<&'static str>,
    /// Words by which the test that writes the outline finds it.
    #[cfg(test)]
    pub keys: Vec<&'static str>,
    /// The name of each figure in turn. One without a name counts among the words.
    pub names: Vec<Option<&'static str>>,
    /// Those that have one, as the paper prints them.
    figures: Vec<Figure>,
}

static SIGNATURES: LazyLock<Vec<Signature>> = LazyLock::new(|| {
    let rows = include_str!("sentences.txt").lines();
    rows.filter(|row| !row.is_empty() && !row.starts_with('#'))
        .map(|row| {
            Signature::parse(row).unwrap_or_else(|| panic!("sentences.txt has the row {row}"))
        })
        .collect()
});

impl Signature {
    /// Reads a row of `sentences.txt`.
    fn parse(row: &'static str) -> Option<Signature> {
        let mut columns = row.splitn(3, '|').map(str::trim);
        let ids = Vec::from_iter(columns.next()?.split(' '));
        let after = |word| Some(ids.windows(2).find(|pair| pair[0] == word)?[1]);
        let _keys = columns.next()?;
        let figures = columns.next()?.split_terminator(';').map(str::trim);
        let figures = figures.map(|figure| figure.split_once('='));
        Some(Signature {
            id: ids[0],
            within: after("in"),
            describes: after("of").map(str::parse).transpose().ok()?,
            table: after("on"),
            #[cfg(test)]
            keys: _keys.split(' ').collect(),
            names: figures.clone().map(|figure| Some(figure?.0)).collect(),
            figures: figures.flatten().map(published).collect(),
        })
    }

    fn sentence(&self) -> Sentence {
        let table = self.table.map(|number| format!("Table {number}").into());
        Sentence {
            id: self.id,
            figures: Some(self.figures.clone()),
            origin: None,
            paragraph: 0,
            is_unsettled: false,
            tables: Vec::from_iter(table),
        }
    }
}

fn published((name, text): (&'static str, &str)) -> Figure {
    Figure {
        name,
        value: match text.strip_prefix('$') {
            Some(tex) => Value::Formula(tex.trim_end_matches('$').into()),
            None => Value::Number(text.into()),
        },
        is_rough: false,
        origin: None,
    }
}

/// In the paper's order.
pub(crate) fn signatures() -> &'static [Signature] {
    &SIGNATURES
}

pub(crate) fn signature(id: &str) -> Option<&'static Signature> {
    SIGNATURES.iter().find(|each| each.id == id)
}

/// The sentences with the figures that the paper prints.
pub(crate) fn prose() -> &'static Prose {
    static PROSE: LazyLock<Prose> = LazyLock::new(|| Prose {
        sentences: SIGNATURES.iter().map(Signature::sentence).collect(),
        is_whole_paper: true,
        ..Prose::default()
    });
    &PROSE
}

pub(crate) fn sentence(id: &str) -> Option<&'static Sentence> {
    prose().places(id).next()
}

/// Whether this is the id of a table's caption.
pub(crate) fn is_caption(id: &str) -> bool {
    signature(id).is_some_and(|own| own.table.is_some())
}

/// The id of the sentence that gives this one its scope.
pub(crate) fn scope_of(id: &str) -> Option<&'static str> {
    signature(id)?.within
}
