//! Reads LaTeX. [`typeset`] makes one [`Document`] of its files, and [`tables`] finds its tables.

mod captions;
mod census;
mod commands;
mod conditions;
mod cursor;
mod document;
mod finder;
mod inclusion;
mod macros;
mod plain;
mod rewrite;
mod siunitx;
mod source;
mod specification;
mod tabular;

use super::Reading;
use super::table::Table;
use crate::paper::Origin;
use crate::text::is_among;
use crate::{Error, Result};
pub(crate) use cursor::{Cursor, Token};
pub(crate) use document::Document;
use inclusion::Inclusion;
pub(crate) use macros::Macros;
pub(super) use source::typeset;

/// How deep braces, environments, conditionals and files may each be nested.
const DEEPEST: usize = 200;

fn too_deep(origin: &Origin) -> Error {
    Error::TooLarge(format!(
        "line {}: the nesting is deeper than the limit of {DEEPEST}",
        origin.line()
    ))
}

/// Where the text first shows itself to be LaTeX.
pub(super) fn first_markup(text: &str) -> Option<usize> {
    let starts = ["\\begin", "\\documentclass"].map(|command| text.find(command));
    starts.into_iter().flatten().min()
}

/// What a file is to a document. Each may include the later ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Main,
    /// It includes other files.
    Chapter,
    Part,
}

pub(super) fn role(text: &str) -> Role {
    let (mut cursor, mut role) = (Cursor::new(text), Role::Part);
    while let (_, Some(token)) = cursor.next_of(b"%") {
        match token {
            Token::Character(_) => cursor.skip_to(b"\n"),
            Token::Command("documentclass") => {
                cursor.skip_options();
                if !matches!(cursor.environment(), Some("subfiles" | "standalone")) {
                    return Role::Main;
                }
            }
            Token::Command(name) if Inclusion::is_started_by(name) => role = Role::Chapter,
            Token::Command(_) => {}
        }
    }
    role
}

/// Whether an environment of this name holds the rows of a table.
pub(crate) fn is_tabular(environment: &str) -> bool {
    environment != "array" && specification::arguments(environment).is_some()
}

/// What a piece of LaTeX prints, with no macros of its own.
pub(super) fn printed(source: &str) -> String {
    plain::plain(source, &mut Macros::default()).text
}

/// The tables of a document. Every row outside them is named.
pub(super) fn tables<'a>(document: &'a Document, reading: &mut Reading) -> Result<Vec<Table<'a>>> {
    let (tables, separators) = finder::find(document, reading)?;
    census::check(document, separators, reading);
    Ok(tables)
}
