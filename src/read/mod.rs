//! Reads the claims out of a reviewer's files.
//!
//! [`files`] opens them. A front end makes a document of LaTeX or of a PDF, and [`document`] hands
//! its parts to their readers. Its tables, and those that [`delimited`] and [`markdown`] find, go to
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
mod table;

use std::path::Path;

use crate::document::{Document, Gap, Sources};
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
    document::read(document, &mut reading);
    Ok((reading, opened))
}

enum Content {
    Document(Document),
    Sheet(Sources, char),
    Markdown(Sources),
}

fn read(given: Vec<File>, mut files: Files, mut reading: Reading) -> Result<Reading> {
    // A file that another includes must be read there, and only there.
    let roles = given
        .into_iter()
        .map(|file| (tex::standing(&file.source.text), file));
    let mut given = Vec::from_iter(roles);
    given.sort_by_key(|(standing, _)| *standing);
    let (mut contents, mut mains) = (Vec::new(), Vec::<&File>::new());
    for (standing, file) in &given {
        if !files.is_new(file)? {
            continue;
        }
        let is_main = *standing == tex::Standing::Main;
        let is_latex = file.has_ending(&["tex", "ltx"]);
        if is_main
            && mains
                .last()
                .is_none_or(|main| !main.shares_folder_with(file))
        {
            mains.push(file);
        }
        let is_left_over = file.is_found && is_latex && !is_main;
        if is_left_over && mains.iter().any(|main| main.shares_folder_with(file)) {
            let gap = Gap::of(
                file.source
                    .text
                    .contains(|each: char| each.is_ascii_digit()),
            );
            let what = "no document includes this file, so it is not read";
            reading.skip_file(&file.source.name, what, gap);
            continue;
        }
        match content(file, &mut files, &mut reading) {
            Ok(content) => contents.push(content),
            Err(error) => reading.refuse(&file.source.name, error, file.is_found)?,
        }
    }
    files.name_the_unread(&mut reading);
    // Only now is it known whether a place must name its file.
    reading.names_files |= files.has_included();
    for content in contents {
        let tables = match &content {
            Content::Document(_) => Vec::new(),
            Content::Markdown(file) => markdown::tables(file, &mut reading)?,
            Content::Sheet(file, mark) => vec![delimited::table(file, *mark, &mut reading)?],
        };
        for table in tables {
            sections::read(&table, &mut reading);
        }
        if let Content::Document(document) = content {
            document::read(document, &mut reading);
        }
    }
    Ok(reading)
}

/// The text decides what kind of file it is. Its name counts only where the text leaves that open.
fn content(file: &File, files: &mut Files, reading: &mut Reading) -> Result<Content> {
    let (source, text) = (Sources::of(&file.source), &file.source.text);
    if let Some(bytes) = &file.pdf {
        let opened = pdf::load(bytes, &mut reading.budget)?;
        return pdf::read(&file.source.name, &opened, &mut reading.budget).map(Content::Document);
    } else if text.trim().is_empty() {
        return Err(Error::Unreadable("the file is empty".into()));
    }
    let markup = ["\\begin", "\\documentclass"].map(|command| text.find(command));
    let markup = markup.into_iter().flatten().min();
    let has_tabular = ["\\documentclass", "\\begin{tab"]
        .iter()
        .any(|mark| text.contains(mark));
    let is_named_markdown = file.has_ending(&["md", "markdown"]);
    if markdown::has_table(text) && (is_named_markdown || !has_tabular) {
        return Ok(Content::Markdown(source));
    }
    if let Some(delimiter) = delimited::delimiter(&text[..markup.unwrap_or(text.len())]) {
        return Ok(Content::Sheet(source, delimiter));
    }
    if is_named_markdown && file.is_found {
        return Ok(Content::Markdown(source));
    }
    if markup.is_none() && !text.contains('\\') && !file.has_ending(&["tex", "ltx"]) {
        // It may yet be a sentence or a formula of the paper.
        let error = delimited::no_header(text);
        if file.is_found || reading.has_others || delimited::has_rows(text) {
            return Err(error);
        }
        reading.unrecognised = Some(error);
    }
    let mut around = files.around(file);
    let folder = around.as_mut().map(|around| around as &mut dyn tex::Folder);
    tex::typeset(&file.source, folder, &mut reading.budget).map(Content::Document)
}
