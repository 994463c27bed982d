//! A difference from the published paper that no check can judge.

use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use super::{Genre, Origin};

/// What became of a part of the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// The published paper has nothing like it.
    New,
    /// It has other words, refers to something else, or stands elsewhere.
    Changed,
    /// The published paper has it, and this one does not.
    Gone,
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::New => "new",
            Self::Changed => "changed",
            Self::Gone => "gone",
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Change {
    pub status: Status,
    /// Whether it only cites other works, or has moved, and so bears on no claim.
    pub says_the_same: bool,
    /// Whether it only starts a stretch that stands elsewhere in the paper.
    pub is_moved: bool,
    pub genre: Genre,
    /// For a part that is gone, that of the part before it.
    pub origin: Origin,
    pub paragraph: u32,
    /// The paragraphs whose claims it may qualify.
    pub unsettles: Vec<u32>,
    /// The table whose caption it is.
    pub table: Option<Arc<str>>,
    /// The sentence or the equation of the paper that it was.
    pub sentence: Option<&'static str>,
    pub equation: Option<u32>,
}
