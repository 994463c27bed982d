//! Finds the tables of a document, with their captions and notes, in one pass over it.

use super::captions::Captions;
use super::cursor::{Cursor, Token, options};
use super::macros::Macros;
use super::plain::plain;
use super::siunitx::Numbers;
use super::specification::{Specification, only_styles};
use super::tabular::{Shared, Tabular};
use super::{DEEPEST, Document, is_among, too_deep};
use crate::Result;
use crate::read::hints::Hints;
use crate::read::table::{Source, Table};
use crate::read::{Reading, sections};

/// The tables, and the offset of each `&` between their cells.
pub(super) fn find<'a>(
    document: &'a Document,
    reading: &mut Reading,
) -> Result<(Vec<Table<'a>>, Vec<u32>)> {
    let mut finder = Finder {
        reading,
        shared: Shared {
            document,
            macros: Macros::default(),
            fields: Default::default(),
            numbers: Numbers::default(),
        },
        environments: Vec::new(),
        groups: Vec::new(),
        tabulars: Vec::new(),
        tables: Vec::new(),
        separators: Vec::new(),
        captions: Captions::default(),
        noted: 0,
        restyles_tblr: false,
    };
    let mut cursor = Cursor::new(document.text());
    while let (at, Some(token)) = cursor.next_of(b"&{}") {
        // Another environment within a cell keeps its own `&` and `\\`.
        if finder
            .environments
            .last()
            .is_some_and(|open| open.is_tabular)
            && let Some(tabular) = finder.tabulars.last_mut()
        {
            tabular.follow(token, at, &mut cursor, &mut finder.shared)?;
        }
        match token {
            Token::Command(name) => finder.command(name, at, &mut cursor)?,
            Token::Character('{') => finder.groups.push(finder.shared.numbers),
            Token::Character('}') => {
                finder.shared.numbers = finder.groups.pop().unwrap_or(finder.shared.numbers);
            }
            Token::Character(_) => {}
        }
    }
    finder.close(0, None, cursor.offset)?;
    finder.assign();
    Ok((finder.tables, finder.separators))
}

struct Finder<'a, 'b> {
    reading: &'b mut Reading,
    shared: Shared<'a>,
    /// The open environments, outermost first.
    environments: Vec<Environment<'a>>,
    /// The options of siunitx outside each open brace.
    groups: Vec<Numbers>,
    /// The environments that are tabulars.
    tabulars: Vec<Tabular<'a>>,
    tables: Vec<Table<'a>>,
    separators: Vec<u32>,
    captions: Captions,
    /// The text of the float up to this offset has been searched for hints.
    noted: usize,
    /// Whether `\SetTblrInner` may have added something to every cell.
    restyles_tblr: bool,
}

struct Environment<'a> {
    name: &'a str,
    is_tabular: bool,
    /// Whether it is the outermost one that keeps captions and their tables together.
    is_float: bool,
    has_caption: bool,
    /// The options of siunitx outside it.
    numbers: Numbers,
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
    matches!(environment, "longtable" | "xltabular" | "longtabu")
}

impl<'a> Finder<'a, '_> {
    fn command(&mut self, name: &str, at: usize, cursor: &mut Cursor<'a>) -> Result<()> {
        let mut ahead = *cursor;
        match name {
            "begin" => {
                if let Some(name) = cursor.environment() {
                    self.open(name, at, cursor)?;
                }
            }
            "end" => {
                let name = cursor.environment();
                let is_it = |open: &Environment| Some(open.name) == name;
                if let Some(depth) = self.environments.iter().rposition(is_it) {
                    self.close(depth, name, at)?;
                }
            }
            "caption" if !cursor.rest.starts_with('*') => {
                let mut inside_out = self.environments.iter_mut().rev();
                if let Some(owner) = inside_out.find(|open| captions_a_table(open.name).is_some())
                    && captions_a_table(owner.name) == Some(true)
                    && !(is_long(owner.name) && owner.has_caption)
                {
                    owner.has_caption = true;
                    self.caption(at, ahead);
                }
            }
            "captionof" if ahead.environment() == Some("table") => self.caption(at, ahead),
            "tablecaption" | "topcaption" | "bottomcaption" => self.caption(at, ahead),
            "footnote" | "tablefootnote" | "tabularnote" if !self.tabulars.is_empty() => {
                let hints = self.hints(ahead.argument().unwrap_or(""));
                for tabular in &mut self.tabulars {
                    tabular.hints = tabular.hints.and(hints);
                }
            }
            "section" | "subsection" if !self.in_float() => self.assign(),
            "sisetup" => {
                self.shared.numbers = self.shared.numbers.with(cursor.argument().unwrap_or(""));
            }
            "usepackage" => {
                if let (Some(list), Some("siunitx")) = (ahead.option(), ahead.argument()) {
                    self.shared.numbers = self.shared.numbers.with(list);
                }
            }
            "SetTblrInner" | "SetTblrDefault" => {
                ahead.skip_options();
                let list = ahead.argument().unwrap_or("");
                self.restyles_tblr |= !only_styles(list, &mut self.shared.macros);
            }
            _ if cursor.skip_key_of(name) => {}
            _ if self.shared.macros.define(name, cursor).is_some() => {
                self.note(at);
                self.noted = self.noted.max(cursor.offset);
            }
            _ => {}
        }
        Ok(())
    }

    fn in_float(&self) -> bool {
        self.environments.iter().any(|open| open.is_float)
    }

    fn assign(&mut self) {
        self.captions.assign(&mut self.tables, self.reading);
    }

    fn hints(&mut self, source: &str) -> Hints {
        Hints::of(&plain(source, &mut self.shared.macros).text)
    }

    /// Counts a caption whose text comes next.
    fn caption(&mut self, at: usize, mut ahead: Cursor) {
        self.note(at);
        ahead.skip_options();
        let hints = self.hints(ahead.argument().unwrap_or(""));
        let origin = self.shared.document.origin(at..at);
        self.captions.add(origin, hints, self.tables.len());
        self.noted = self.noted.max(ahead.offset);
    }

    /// Searches the text of a float that is neither a caption nor a table, up to this offset.
    fn note(&mut self, end: usize) {
        if self.in_float() && self.tabulars.is_empty() && self.noted < end {
            let hints = self.hints(&self.shared.document.text()[self.noted..end]);
            self.captions.note(hints);
        }
        self.noted = self.noted.max(end);
    }

    /// Whether the paragraph that ends here gives a scale. It is the caption of a table in the text.
    fn is_led_by_a_scale(&mut self, end: usize) -> bool {
        let before = self.shared.document.text().get(self.noted..end);
        let paragraph = before.and_then(|text| text.rsplit("\n\n").next());
        self.tabulars.is_empty() && paragraph.is_some_and(|text| self.hints(text).scale)
    }

    fn open(&mut self, name: &'a str, at: usize, cursor: &mut Cursor<'a>) -> Result<()> {
        let origin = || self.shared.document.origin(at..at);
        if self.environments.len() == DEEPEST {
            return Err(too_deep(&origin()));
        }
        let is_float = !self.in_float()
            && self.tabulars.is_empty()
            && (captions_a_table(name).is_some() || is_among("minipage threeparttable", name));
        if is_float {
            self.assign();
            self.noted = at;
        }
        let outer = { *cursor }.option().unwrap_or("");
        let Shared {
            macros, numbers, ..
        } = &mut self.shared;
        let specification = Specification::take(name, cursor, macros, *numbers);
        let is_tabular = specification.is_some();
        if let Some(mut specification) = specification {
            let scale = self.is_led_by_a_scale(at);
            self.note(at);
            if self.restyles_tblr && name.ends_with("tblr") {
                specification.lose_all();
            }
            let mut tabular = Tabular::new(at, specification, *cursor);
            tabular.hints.scale = scale;
            for (key, text) in options(outer) {
                let (hints, origin) = (self.hints(text), self.shared.document.origin(at..at));
                match key {
                    "caption" => self.captions.add(origin, hints, self.tables.len()),
                    "label" => {}
                    _ => tabular.hints = tabular.hints.and(hints),
                }
            }
            self.tabulars.push(tabular);
        }
        self.environments.push(Environment {
            name,
            is_tabular,
            is_float,
            has_caption: false,
            numbers: self.shared.numbers,
        });
        Ok(())
    }

    /// Closes all but `depth` environments, at the `\end` of `name` or at the end of the file.
    fn close(&mut self, depth: usize, name: Option<&str>, end: usize) -> Result<()> {
        while self.environments.len() > depth {
            let open = &self.environments[self.environments.len() - 1];
            let (own, is_float, numbers) = (open.name, open.is_float, open.numbers);
            if let Some(tabular) = self.tabulars.pop_if(|_| open.is_tabular) {
                self.finish(tabular, own, Some(own) == name, end)?;
                self.noted = end;
            }
            if is_float {
                self.note(end);
                self.assign();
            }
            self.shared.numbers = numbers;
            self.environments.pop();
        }
        Ok(())
    }

    fn finish(
        &mut self,
        mut tabular: Tabular,
        name: &str,
        is_closed: bool,
        end: usize,
    ) -> Result<()> {
        let document = self.shared.document;
        let origin = |at: usize| document.origin(at..at);
        // The last row of a file that was cut short may have lost digits.
        if is_closed {
            tabular.end_row(end, &mut self.shared)?;
        }
        let rows = tabular.rows(&mut self.shared)?;
        let width = rows.iter().map(|row| row.width).max().unwrap_or(0);
        let table = Table {
            name: None,
            start: tabular.start as u32,
            source: Source::Latex,
            text: document,
            hints: tabular.hints,
            altered: (0..width)
                .filter(|&column| tabular.specification.is_altered(column))
                .collect(),
            rows,
        };
        // Outside a float, an array is mathematics unless it has one of our headers.
        if name == "array" && !self.in_float() && !sections::has_header(&table) {
            return Ok(());
        }
        if !is_closed {
            let why = format!("\\begin{{{name}}} has no \\end");
            self.reading.unreadable(&origin(tabular.start), &why);
        }
        for &at in &tabular.unbalanced {
            let why = "the braces of a cell do not balance";
            self.reading.unreadable(&origin(at as usize), why);
        }
        // One column within another table only breaks a cell into lines.
        if self.tabulars.is_empty() || width > 1 {
            self.separators.append(&mut tabular.separators);
            self.tables.push(table);
        }
        Ok(())
    }
}
