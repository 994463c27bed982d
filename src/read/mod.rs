//! Reads the claims out of a reviewer's files.
//!
//! [`files`] opens them, and a front end makes a document of each: that of LaTeX, that of PDF,
//! [`delimited`] or [`markdown`]. [`document`] hands its parts to their readers. Its tables go to
//! [`sections`], which makes cells of those whose headers it understands. Whatever is passed over
//! on the way is recorded in the [`Reading`].

mod axis;
mod captions;
mod columns;
mod delimited;
mod document;
mod equations;
mod files;
mod grid;
mod header;
mod headings;
mod hints;
mod markdown;
mod numeral;
mod outline;
mod prose;
mod reading;
mod results;
mod sections;
mod subject;
mod table;

use std::path::Path;

use crate::document::{Document, Gap};
use crate::tex::Standing::Main;
use crate::text::has_digit;
use crate::{Error, Result, pdf, tex};
use files::{File, Files};
pub(crate) use reading::Reading;

/// What a report calls a file that has no name.
const NAMELESS: &str = "<input>";

/// Reads a file or an archive that has no folder around it.
pub(crate) fn bytes(bytes: &[u8]) -> Result<Reading> {
    let (mut reading, mut files) = (Reading::default(), Files::default());
    let given = files.bytes(NAMELESS, bytes, &mut reading)?;
    read(given, files, reading)
}

/// Reads files, folders and archives.
pub(crate) fn paths(paths: &[&Path]) -> Result<Reading> {
    let (mut reading, mut files) = (Reading::default(), Files::default());
    (reading.has_others, reading.names_files) = (paths.len() > 1, paths.len() > 1);
    let mut given = Vec::new();
    for path in paths {
        given.extend(files.given(path, &mut reading)?);
    }
    read(given, files, reading)
}

/// Reads a PDF, and keeps it open for comments.
pub(crate) fn open_pdf(name: Option<&str>, bytes: &[u8]) -> Result<(Reading, pdf::File)> {
    crate::text::check_size(bytes)?;
    let mut reading = Reading::default();
    let opened = pdf::load(bytes, &mut reading.budget)?;
    let document = pdf::read(name.unwrap_or(NAMELESS), &opened, &mut reading.budget)?;
    document::read(&document, &mut reading);
    Ok((reading, opened))
}

fn read(given: Vec<File>, mut files: Files, mut reading: Reading) -> Result<Reading> {
    // A file that another includes must be read there, and only there.
    let given = given
        .iter()
        .map(|file| (tex::standing(&file.source.text), file));
    let mut given = Vec::from_iter(given);
    given.sort_by_cached_key(|(standing, file)| {
        (*standing, (*standing == Main).then(|| file.rank()))
    });
    let (mut documents, mut mains) = (Vec::new(), Vec::<&File>::new());
    for (standing, file) in given {
        if !files.is_new(file)? {
            continue;
        }
        let (name, text) = (&file.source.name, &file.source.text);
        let is_beside_main = || mains.iter().rev().any(|main| main.shares_folder_with(file));
        if standing <= Main {
            if !is_beside_main() {
                mains.push(file);
            }
        } else if file.is_found && file.is_latex() && is_beside_main() {
            let what = "no document includes this file, so it is not read";
            reading.skip_file(name, what, Gap::of(has_digit(text)));
            continue;
        }
        match document_of(file, &mut files, &mut reading) {
            Ok(document) => documents.push(document),
            Err(error) => reading.refuse(name, error, file.is_found)?,
        }
    }
    files.name_the_unread(&mut reading);
    // Only now is it known whether a place must name its file.
    reading.names_files |= files.has_included();
    document::put_the_paper_first(&mut documents);
    for document in documents {
        document::read(&document, &mut reading);
    }
    Ok(reading)
}

/// The text decides what kind of file it is. Its name counts only where the text leaves that open.
fn document_of(file: &File, files: &mut Files, reading: &mut Reading) -> Result<Document> {
    let (source, text, budget) = (&file.source, &file.source.text, &mut reading.budget);
    if let Some(bytes) = &file.pdf {
        return pdf::read(&source.name, &pdf::load(bytes, budget)?, budget);
    } else if text.trim().is_empty() {
        return Err(Error::Unreadable("the file is empty".into()));
    }
    let markup = ["\\begin", "\\documentclass"].map(|command| text.find(command));
    let markup = markup.into_iter().flatten().min();
    let has_tabular = text.contains("\\documentclass") || text.contains("\\begin{tab");
    let is_named_markdown = file.has_ending(&["md", "markdown"]);
    if markdown::has_table(text) && (is_named_markdown || !has_tabular) {
        return markdown::read(source, budget);
    } else if let Some(delimiter) = delimited::delimiter(&text[..markup.unwrap_or(text.len())]) {
        return delimited::read(source, delimiter, budget);
    } else if is_named_markdown && file.is_found {
        return markdown::read(source, budget);
    } else if !text.contains('\\') && !file.is_latex() {
        // It may yet be a sentence or a formula of the paper.
        let error = delimited::no_header(text);
        if file.is_found || reading.has_others || delimited::has_rows(text) {
            return Err(error);
        }
        reading.unrecognised = Some(error);
    }
    let mut around = files.around(file);
    let folder = around.as_mut().map(|around| around as &mut dyn tex::Folder);
    tex::typeset(source, folder, budget)
}
