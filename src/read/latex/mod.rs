//! Finds the tables of a LaTeX document, in one pass over its source.

mod captions;
mod cursor;
mod document;
mod macros;
mod plain;
mod source;
mod tabular;

use super::Reading;
use super::table::{Source, Table};
use crate::error::quoted;
use crate::{Error, Result};
use captions::Captions;
pub(crate) use cursor::{Cursor, Token};
pub(crate) use document::Document;
pub(crate) use macros::Macros;
use tabular::{Shared, Tabular};

/// How deep braces, environments and conditionals may each be nested.
const DEEPEST: usize = 200;

fn too_deep(line: u32) -> Error {
    Error::TooLarge(format!(
        "line {line}: the nesting is deeper than the limit of {DEEPEST}"
    ))
}

/// Where the text first shows itself to be LaTeX.
pub(super) fn first_markup(text: &str) -> Option<usize> {
    let starts = ["\\begin", "\\documentclass"].map(|command| text.find(command));
    starts.into_iter().flatten().min()
}

/// Whether an environment of this name holds the rows of a table.
pub(crate) fn is_tabular(environment: &str) -> bool {
    environment != "array" && tabular::arguments(environment).is_some()
}

pub(super) use source::live;

pub(super) fn tables(live: &Document, reading: &mut Reading) -> Result<Vec<Table>> {
    let mut document = Finder {
        reading,
        shared: Shared {
            document: live,
            macros: Macros::default(),
            fields: Default::default(),
        },
        environments: Vec::new(),
        tabulars: Vec::new(),
        tables: Vec::new(),
        captions: Captions::default(),
    };
    let mut cursor = Cursor::new(live.text());
    loop {
        let before = cursor;
        let Some(token) = cursor.next() else { break };
        if let Some(tabular) = document.tabulars.last_mut() {
            tabular.follow(token, before, &mut cursor, &mut document.shared)?;
        }
        if let Token::Command(name) = token {
            document.command(name, before, &mut cursor)?;
        }
    }
    document.close(0, None, cursor)?;
    document
        .captions
        .assign(&mut document.tables, document.reading);
    Ok(document.tables)
}

struct Finder<'a, 'b> {
    reading: &'b mut Reading,
    shared: Shared<'a>,
    /// The open environments, outermost first.
    environments: Vec<Environment<'a>>,
    /// Those of them that are tabulars.
    tabulars: Vec<Tabular<'a>>,
    tables: Vec<Table>,
    captions: Captions,
}

struct Environment<'a> {
    name: &'a str,
    is_tabular: bool,
    /// Whether it is the outermost one that keeps captions and their tables together.
    is_float: bool,
    has_caption: bool,
}

/// Whether a `\caption` in this environment is that of a table. Others leave it to an outer one.
fn captions_a_table(environment: &str) -> Option<bool> {
    match environment.trim_end_matches('*') {
        "table" | "sidewaystable" | "wraptable" | "margintable" => Some(true),
        "figure" | "sidewaysfigure" | "wrapfigure" | "subfigure" | "subtable" | "algorithm" => {
            Some(false)
        }
        name => is_long(name).then_some(true),
    }
}

/// Such a table has its caption inside, and again on each later page.
fn is_long(environment: &str) -> bool {
    matches!(environment, "longtable" | "xltabular")
}

impl<'a> Finder<'a, '_> {
    fn command(&mut self, name: &str, before: Cursor<'a>, cursor: &mut Cursor<'a>) -> Result<()> {
        let line = self.shared.document.line(before.offset);
        match name {
            "begin" => {
                if let Some(name) = cursor.environment() {
                    self.open(name, cursor)?;
                }
            }
            "end" => {
                let name = cursor.environment();
                if let Some(depth) = self
                    .environments
                    .iter()
                    .rposition(|open| Some(open.name) == name)
                {
                    self.close(depth, name, before)?;
                }
            }
            "caption" if !cursor.rest.starts_with('*') => {
                let mut inside_out = self.environments.iter_mut().rev();
                if let Some(owner) = inside_out.find(|open| captions_a_table(open.name).is_some())
                    && captions_a_table(owner.name) == Some(true)
                    && !(is_long(owner.name) && owner.has_caption)
                {
                    owner.has_caption = true;
                    self.captions.add(line, &self.tables);
                }
            }
            "captionof" if cursor.environment() == Some("table") => {
                self.captions.add(line, &self.tables)
            }
            "section" | "subsection" if !self.in_float() => {
                self.captions.assign(&mut self.tables, self.reading)
            }
            "input" | "include" | "subfile" => {
                let file = quoted({ *cursor }.between('{', '}').unwrap_or("…"));
                let what =
                    format!("\\{name} of {file} is not followed; audit that file on its own");
                self.reading.notice(None, line, &what);
            }
            _ => {
                let body = self.shared.macros.define(name, cursor).unwrap_or("");
                if body.contains("\\begin{tabular") && body.contains('&') {
                    self.reading
                        .notice(None, line, "a table within a definition is not read");
                }
            }
        }
        Ok(())
    }

    fn in_float(&self) -> bool {
        self.environments.iter().any(|open| open.is_float)
    }

    fn open(&mut self, name: &'a str, cursor: &mut Cursor<'a>) -> Result<()> {
        let line = self.shared.document.line(cursor.offset);
        if self.environments.len() == DEEPEST {
            return Err(too_deep(line));
        }
        let in_float = self.in_float();
        let is_float = !in_float && (captions_a_table(name).is_some() || name == "minipage");
        if is_float {
            self.captions.assign(&mut self.tables, self.reading);
        }
        // Outside a float, an array is mathematics.
        let tabular = (in_float || name != "array")
            .then(|| Tabular::begin(name, cursor, line))
            .flatten();
        self.environments.push(Environment {
            name,
            is_tabular: tabular.is_some(),
            is_float,
            has_caption: false,
        });
        self.tabulars.extend(tabular);
        Ok(())
    }

    /// Closes all but `depth` environments, at the `\end` of `name` or at the end of the file.
    fn close(&mut self, depth: usize, name: Option<&str>, end: Cursor<'a>) -> Result<()> {
        for environment in self.environments.split_off(depth).into_iter().rev() {
            if let Some(tabular) = self.tabulars.pop_if(|_| environment.is_tabular) {
                if Some(environment.name) != name {
                    let why = format!("\\begin{{{}}} has no \\end", environment.name);
                    self.reading.unreadable(None, tabular.line, &why);
                }
                self.finish(tabular, Some(environment.name) == name, end)?;
            }
            if environment.is_float {
                self.captions.assign(&mut self.tables, self.reading);
            }
        }
        Ok(())
    }

    fn finish(&mut self, mut tabular: Tabular<'a>, is_closed: bool, end: Cursor<'a>) -> Result<()> {
        // The last row of a file that was cut short may have lost digits.
        if is_closed {
            tabular.end_row(end, &mut self.shared)?;
        }
        for &line in &tabular.unbalanced {
            self.reading
                .unreadable(None, line, "the braces of a cell do not balance");
        }
        let line = tabular.line;
        let rows = tabular.into_rows(&mut self.shared)?;
        // One column within another table only breaks a cell into lines.
        if self.tabulars.is_empty() || rows.iter().any(|row| row.width > 1) {
            self.tables.push(Table {
                name: None,
                line,
                source: Source::Latex,
                rows,
            });
        }
        Ok(())
    }
}
