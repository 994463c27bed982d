//! What a paper prints, in reading order, each part with its place.
//!
//! A front end makes a [`Document`] of LaTeX, a PDF, Markdown or a sheet. The readers of tables,
//! equations and sentences see only that. What a front end could not work out stands in its place
//! as an unknown.

mod budget;
mod place;
mod table;
mod text;

use std::sync::Arc;

pub(crate) use budget::Budget;
pub(crate) use place::{Area, Origin, SourceFile, Sources, Span};
pub(crate) use table::{Field, MOST_COLUMNS, Row, Table, is_exponent, table_name};
pub(crate) use text::{Kind, Text};

/// The most notices of one audit that are listed one by one.
pub(crate) const MOST_NOTICES: usize = 10_000;

#[derive(Default)]
pub(crate) struct Document {
    pub sources: Sources,
    pub parts: Vec<Part>,
    /// What the front end passed over.
    pub notices: Vec<Notice>,
    /// Whether it has an abstract and sections, and so is no excerpt.
    pub is_paper: bool,
    /// Whether an unknown may hide a number.
    pub has_unknowns: bool,
    /// A PDF shows no labels and no equations that can be read.
    pub is_pdf: bool,
    /// For a sheet, what parts its fields.
    pub delimiter: Option<char>,
}

pub(crate) enum Part {
    Block(Block),
    Display(Display),
    Table(Table),
    /// A drawing, a listing or a bibliography. It is not read, but a change in it shows.
    Drawing(Text),
    /// The start or the end of a float. A caption belongs to a table between the same two edges.
    Edge,
}

pub(crate) struct Block {
    pub role: Role,
    pub text: Text,
    /// The names by which references know it.
    pub labels: Vec<String>,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Role {
    Heading,
    /// A paragraph, or what stands of one between two displays.
    Paragraph,
    Footnote,
    /// With the name of its table, such as `Table III`, if it is a table's.
    Caption(Option<Arc<str>>),
    /// Other text within a float.
    Note,
    /// A footnote within the table that comes next.
    TableNote,
    /// The text before the table that comes next, repeated here from its own paragraph.
    Lead,
    /// A paragraph of Markdown just above or below a table. Only its bearing on that is read.
    Beside,
}

/// One displayed statement, however many rows it takes.
pub(crate) struct Display {
    /// With the document's own macros expanded, and without its labels and comments.
    pub tex: String,
    pub labels: Vec<String>,
    pub span: Span,
}

pub(crate) struct Notice {
    pub span: Span,
    pub what: String,
    pub gap: Gap,
}

/// How much it matters that something was passed over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gap {
    /// Such as a title.
    Text,
    /// A number was left unjudged, as in a table of another kind.
    Numbers,
    /// It should have been checked.
    Unreadable,
}

impl Gap {
    pub fn of(holds_number: bool) -> Self {
        match holds_number {
            true => Self::Numbers,
            false => Self::Text,
        }
    }
}

impl Block {
    pub fn new(role: Role, text: Text) -> Self {
        let labels = Vec::new();
        Self { role, text, labels }
    }
}

impl Document {
    /// One without parts as yet.
    pub fn of(file: &Arc<SourceFile>) -> Self {
        let mut document = Self::default();
        document.sources.add(file);
        document
    }

    pub fn origin(&self, span: Span) -> Origin {
        self.sources.origin(span)
    }

    /// Records something that was passed over. Past the limit, the last stands for all the rest.
    pub fn notice(&mut self, span: Span, what: impl Into<String>, gap: Gap) {
        match self.notices.get_mut(MOST_NOTICES) {
            Some(last) => last.gap = last.gap.max(gap),
            None => self.notices.push(Notice {
                span,
                what: what.into(),
                gap,
            }),
        }
    }
}
