//! Makes a [`Document`] of a PDF.
//!
//! [`painter`] says what is drawn where, and [`lines`] groups that as it was written. [`floats`] and
//! [`prose`] make the parts. Displayed equations are not read, and nothing in the file is run or
//! fetched.

mod annotate;
mod extent;
mod floats;
mod fonts;
mod formulas;
mod glyph;
mod lines;
mod load;
mod node;
mod painter;
mod prose;
mod tables;
mod text;

use crate::document::{Budget, Document, Gap};
use crate::{Error, Result};
pub(crate) use annotate::{Comment, annotate};
pub(crate) use load::load;
pub(crate) use lopdf::Document as File;

/// What stands for a glyph, or an arrangement of glyphs, that has no sure meaning.
const UNKNOWN: &str = "\\?";

/// What a line counts for against the budget. Each is held against those near it.
const STEPS_OF_A_LINE: usize = 64;

pub(crate) fn is_pdf(bytes: &[u8]) -> bool {
    let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
    bytes.trim_ascii_start().starts_with(b"%PDF-")
}

pub(crate) fn read(name: &str, file: &File, budget: &mut Budget) -> Result<Document> {
    let drawn = painter::draw(file, budget)?;
    if drawn.glyphs.is_empty() {
        return Err(Error::Unreadable(
            "the PDF has no text that can be read: it may be a scan; give the PDF that LaTeX made, or the source".into(),
        ));
    }
    let unknowns = drawn.glyphs.iter().filter(|glyph| glyph.is_unknown());
    if 2 * unknowns.count() > drawn.glyphs.len() {
        return Err(Error::Unreadable(
            "the PDF does not say what its glyphs mean, as with bitmap fonts; give the source, or set it in fonts such as lmodern".into(),
        ));
    }
    let mut lines = lines::lines(drawn.glyphs);
    load::spend(budget, STEPS_OF_A_LINE * lines.len())?;
    let mut document = Document::of(&lines::source(name, &mut lines));
    document.is_pdf = true;
    for (page, what) in drawn.omissions {
        let first = lines.partition_point(|line| line.page < page);
        let span = lines[first.min(lines.len() - 1)].span();
        document.notice(span, format!("{what}, which is not read"), Gap::Numbers);
    }
    let is_taken = floats::set(&lines, &drawn.turned, &mut document, budget)?;
    prose::set(&lines, &is_taken, &mut document);
    Ok(document)
}
