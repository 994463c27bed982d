//! The piece of a user's file that a claim is about.

use std::ops::Range;

use crate::document::{Area, Origin};
use crate::text::boundary;

/// The bytes kept on each side of the marked text, and of that text itself, however long a line is.
const CONTEXT: usize = 400;

/// Source text with the place of a claim marked in it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Excerpt {
    /// The file's own text, from the claim's line on. A long line is cut short at either end.
    pub source: String,
    /// The claim's bytes in `source`.
    pub marked: Range<usize>,
    /// The column at which the claim starts, in characters and counted from one.
    pub column: u32,
    /// What to write instead. Empty if that is not known.
    pub advice: String,
    /// The whole sentence or equation, on one line. Empty for a cell.
    pub quotation: String,
    /// In a PDF, the glyphs of each place at which the claim does not hold.
    pub(super) areas: Vec<Vec<Area>>,
}

impl Excerpt {
    pub(super) fn new(origin: &Origin, advice: String) -> Self {
        let (lines, marked) = origin.in_lines();
        let start = boundary(lines, marked.start.saturating_sub(CONTEXT));
        let marked_end = boundary(lines, marked.end.min(marked.start + 2 * CONTEXT));
        let end = boundary(lines, marked_end + CONTEXT);
        Self {
            source: lines[start..end].into(),
            marked: marked.start - start..marked_end - start,
            column: lines[..marked.start].chars().count() as u32 + 1,
            advice,
            quotation: String::new(),
            areas: Vec::from_iter(areas_of(origin)),
        }
    }
}

/// Where its glyphs stand, if the file is a PDF.
pub(super) fn areas_of(origin: &Origin) -> Option<Vec<Area>> {
    origin.page().map(|_| origin.areas().collect())
}

/// At most this many words, and `…` if there are more.
pub(super) fn first_words<'a>(words: impl Iterator<Item = &'a str>, most: usize) -> String {
    let mut words = Vec::from_iter(words.take(most + 1));
    words.iter_mut().skip(most).for_each(|word| *word = "…");
    words.join(" ")
}

/// How a note names a place, such as `paper.tex:7` or `page 2`.
pub(super) fn name_of(origin: &Origin) -> String {
    match origin.page() {
        Some(page) => format!("page {page}"),
        None => format!("{}:{}", origin.file.name, origin.line()),
    }
}
