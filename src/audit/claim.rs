//! One thing that the paper says: what it is about, and its verdict.

use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use super::evidence::Evidence;
use super::excerpt::{Excerpt, first_words};
use crate::paper::{Origin, Quantity};

/// What a check found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// True. For a number: the true value is within half a unit of the last printed digit, where
    /// an exact tie may go either way.
    Confirmed,
    /// True only under a condition that its sentence leaves out. The note names it.
    Conditional,
    /// False. The note gives the right value or a counterexample.
    Refuted,
    /// Cannot be recomputed, such as a time on the authors' machine.
    NotCheckable,
    /// Neither confirmed nor refuted, as when a sentence is reworded. The note says why.
    Undecided,
}

impl Verdict {
    /// Every verdict.
    pub const ALL: &[Self] = &[
        Self::Confirmed,
        Self::Conditional,
        Self::Refuted,
        Self::NotCheckable,
        Self::Undecided,
    ];
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Confirmed => "confirmed",
            Self::Conditional => "conditional",
            Self::Refuted => "refuted",
            Self::NotCheckable => "not-checkable",
            Self::Undecided => "undecided",
        })
    }
}

/// What sort of thing a claim is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// A number in a table.
    Cell,
    /// A numbered equation.
    Equation,
    /// A sentence of the prose.
    Statement,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Cell => "cell",
            Self::Equation => "equation",
            Self::Statement => "statement",
        })
    }
}

/// What a claim is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// A number in a table.
    #[non_exhaustive]
    Cell {
        /// What it is a value of.
        quantity: Quantity,
        /// Such as `Table V`. A sheet has no name.
        table: Option<Arc<str>>,
    },
    /// The equation with this number.
    Equation(u32),
    /// A sentence.
    #[non_exhaustive]
    Statement {
        /// The numbers in its paraphrase, with their printed digits.
        numbers: Box<[String]>,
    },
}

impl Subject {
    /// What it is a value of, if it is a cell.
    pub fn quantity(&self) -> Option<Quantity> {
        match self {
            Self::Cell { quantity, .. } => Some(*quantity),
            _ => None,
        }
    }

    /// The name of its table, if it is a cell of a table that has one.
    pub fn table(&self) -> Option<&str> {
        match self {
            Self::Cell { table, .. } => table.as_deref(),
            _ => None,
        }
    }
}

/// One thing that the paper says, with its verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Claim {
    /// A stable name, such as `m8-e0.im` or `equation-13`.
    pub id: String,
    /// Cell, equation or statement.
    pub kind: Kind,
    /// The same in detail.
    #[serde(skip)]
    pub subject: Subject,
    /// Where it stands.
    pub location: String,
    /// A cell's printed digits, or a paraphrase.
    pub printed: String,
    /// What was found. A cell's value is correctly rounded to three more digits than are printed.
    pub computed: String,
    /// The verdict.
    pub verdict: Verdict,
    /// The evidence, the condition or the counterexample.
    pub note: String,
    /// The [`Finding`](super::Finding) that it belongs to, if it is refuted or conditional.
    pub finding: Option<&'static str>,
    /// The file that makes it. None for the built-in paper.
    pub file: Option<Arc<str>>,
    /// Its line in that file.
    pub line: Option<u32>,
    /// Its page, if the file is a PDF. Then it has no line.
    pub page: Option<u32>,
    /// An equation as it is printed, in TeX.
    pub tex: Option<Box<str>>,
    /// The [Coq theorems](crate::registry::THEOREMS) that bear on it. The audit does not run Coq.
    pub theorems: &'static [&'static str],
    /// Its source, if it stands in a file and does not hold as it stands.
    #[serde(skip)]
    pub excerpt: Option<Box<Excerpt>>,
    /// Most cells have none of their own, and there may be a million.
    #[serde(skip)]
    pub(super) evidence: Option<Box<Evidence>>,
}

impl Claim {
    /// One that is not yet judged, and stands in no file.
    pub(super) fn new(subject: Subject, id: String, location: String, printed: String) -> Self {
        Self {
            id,
            kind: match subject {
                Subject::Cell { .. } => Kind::Cell,
                Subject::Equation(_) => Kind::Equation,
                Subject::Statement { .. } => Kind::Statement,
            },
            subject,
            location,
            printed,
            computed: String::new(),
            verdict: Verdict::Undecided,
            note: String::new(),
            finding: None,
            file: None,
            line: None,
            page: None,
            tex: None,
            theorems: &[],
            excerpt: None,
            evidence: None,
        }
    }

    /// Says where it stands in a file.
    pub(super) fn locate(&mut self, origin: &Origin) {
        self.file = Some(Arc::clone(&origin.file.name));
        self.page = origin.page();
        self.line = self.page.is_none().then(|| origin.line());
    }

    /// The same, with what to write there if its verdict calls for that.
    pub(super) fn place(&mut self, origin: &Origin, advice: impl FnOnce() -> String) {
        self.locate(origin);
        if !matches!(self.verdict, Verdict::Confirmed | Verdict::NotCheckable) {
            self.excerpt = Some(Box::new(Excerpt::new(origin, advice())));
        }
    }

    /// Gives its excerpt the text to quote.
    pub(super) fn quote(&mut self, origin: &Origin) {
        const LONGEST: usize = 200;
        if let Some(excerpt) = &mut self.excerpt {
            excerpt.quotation = first_words(origin.text().split_whitespace(), LONGEST);
        }
    }

    /// The quantities that its check names, each with those that it is computed from.
    pub(super) fn rests_on(&self) -> impl Iterator<Item = Quantity> {
        let named = self.evidence.iter().flat_map(|each| &each.quantities);
        named.flat_map(|quantity| quantity.with_its_terms())
    }

    pub(super) fn fails(&self) -> bool {
        matches!(self.verdict, Verdict::Refuted | Verdict::Conditional)
    }
}
