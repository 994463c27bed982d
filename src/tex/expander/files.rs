//! Brings in the files that a document includes, and ends them.

use std::sync::Arc;

use super::doubt::Rest;
use super::input::OpenFile;
use super::namespace::Meaning;
use super::{Arguments, DEEPEST, Expander, Kind, Name, Token};
use crate::Result;
use crate::document::{Gap, SourceFile};
use crate::error::quoted;
use crate::tex::commands::{self, Command, Expansion};
use crate::tex::lexer::{Lexeme, Lexer, lexemes};

/// The files around a document.
pub(crate) trait Folder {
    /// `start` is the folder of the last import, which is tried before that of the main file.
    fn open(&mut self, name: &str, start: Option<&str>) -> Result<Opened>;

    fn has(&mut self, name: &str, start: Option<&str>) -> bool;
}

/// A file and the start under which it was found, or else why it is not read.
pub(crate) type Opened = std::result::Result<(Arc<SourceFile>, String), String>;

impl Expander<'_> {
    /// Makes the text of a file the next to be read.
    pub fn start_file(&mut self, source: Arc<SourceFile>, folder: Option<String>) {
        self.files.push(OpenFile {
            first: self.document.sources.add(&source),
            lexer: Lexer::default(),
            has_class: false,
            end: source.text.len(),
            floor: self.pending.len(),
            source,
            folder,
        });
    }

    pub(super) fn input(
        &mut self,
        token: Token,
        kind: Expansion,
        arguments: &Arguments,
    ) -> Option<()> {
        let typed = match arguments.last() {
            Some(last) => last.clone(),
            None => self.group().unwrap_or_else(|| self.bare_name()),
        };
        let Some(mut name) = self.text_of(&typed).filter(|_| self.folder.is_some()) else {
            let (command, name) = (self.spell(&[token]), quoted(&self.spell(&typed)));
            let mut what = format!("{command} of {name} is not followed");
            if self.folder.is_none() {
                what += "; give the document by its path";
            }
            return self.pass_over(token, what, Gap::Numbers);
        };
        name.retain(|character| character != '"');
        let mut folder = match kind {
            Expansion::Import | Expansion::Subimport => self.text_of(&arguments[1])?,
            Expansion::Subfile => {
                let end = name.rfind('/').map_or(0, |slash| slash + 1);
                name.drain(..end).collect()
            }
            Expansion::Include if !self.is_included(&name)? => return Some(()),
            _ => String::new(),
        };
        if !folder.is_empty() && !folder.ends_with('/') {
            folder.push('/');
        }
        name.insert_str(0, &folder);
        let start = self.current_folder().filter(|_| kind != Expansion::Import);
        match self.open_file(&name, start.as_deref(), token)? {
            Ok((file, start)) => {
                if kind == Expansion::Include {
                    self.put_back_tex(r"\par", token.span);
                }
                self.start_file(file, Some(start + &folder));
                Some(())
            }
            Err(why) => {
                let is_written = self.is_written(&name);
                self.document.has_unknowns |= is_written;
                let is_sure = self.doubts == 0 && !is_written;
                let gap = if is_sure {
                    Gap::Unreadable
                } else {
                    Gap::Numbers
                };
                self.pass_over(token, format!("the file {} {why}", quoted(&name)), gap)
            }
        }
    }

    pub(super) fn pass_over(&mut self, token: Token, what: String, gap: Gap) -> Option<()> {
        self.notice(token.span, what, gap);
        self.forget_figures(token.span);
        self.put_back(&[token.with(Kind::Unknown(token.name()?, false))]);
        Some(())
    }

    pub(super) fn open_file(
        &mut self,
        name: &str,
        start: Option<&str>,
        token: Token,
    ) -> Option<Opened> {
        if self.is_written(name) {
            let why = "is written by the document itself, and is not read";
            return Some(Err(why.into()));
        } else if self.files.len() == DEEPEST {
            self.too_deep(token.span);
            return None;
        }
        let found = self.folder.as_mut()?.open(name, start);
        let found = found.map_err(|error| self.fail(error)).ok()?;
        let mut open = self.files.iter().map(|open| &open.source.name);
        Some(match found {
            Ok((file, _)) if open.any(|name| *name == file.name) => {
                Err("includes itself, in a loop".into())
            }
            found => found,
        })
    }

    pub(super) fn is_written(&self, name: &str) -> bool {
        self.written.contains(name.trim_end_matches(".tex"))
    }

    fn current_folder(&self) -> Option<String> {
        self.files.last()?.folder.clone()
    }

    /// A package that is not beside the document may yet be installed.
    pub(super) fn exists(&mut self, name: &str) -> Option<bool> {
        /// A search on disk takes about as long as this many steps.
        const STEPS: usize = 1000;
        self.spend(STEPS, self.taken);
        let start = self.current_folder();
        let is_here = self.is_written(name) || self.folder.as_mut()?.has(name, start.as_deref());
        let is_own = name.ends_with(".tex") || !name.contains('.');
        (is_here || is_own).then_some(is_here)
    }

    /// Takes the name in `\input tables/six`.
    fn bare_name(&mut self) -> Vec<Token> {
        let mut name = Vec::new();
        while let Some(token) = self.expanded().filter(|token| !token.is(' ')) {
            if token.character().is_none() || token.is_any("{}&") {
                self.pending.push(token);
                break;
            }
            name.push(token);
        }
        name
    }

    /// Whether `\includeonly` lets this file in.
    fn is_included(&mut self, file: &str) -> Option<bool> {
        let name = self.names.name("@includeonly");
        let list = match self.names.meaning(name).clone() {
            Meaning::Undefined | Meaning::Foreign => return Some(true),
            Meaning::Macro(list) => self.text_of(&list.body)?,
            _ => return None,
        };
        let stem = |name: &str| name.trim().trim_end_matches(".tex").to_owned();
        Some(list.split(',').any(|each| stem(each) == stem(file)))
    }

    /// The file ends with its current line.
    pub(super) fn end_input(&mut self) {
        if self.doubts > 0 {
            self.rest_in_doubt = self.rest_in_doubt.max(Some(Rest::File));
        } else if let Some(file) = self.files.last() {
            let line = file.rest().split_inclusive('\n').next();
            self.cut_file(line.map_or(0, str::len), r"\endinput");
        }
    }

    /// That of a subfile ends only its own file.
    pub(super) fn end_document(&mut self, token: Token, name: Name) {
        let is_subfile =
            self.files.len() > 1 && self.files.last().is_some_and(|file| file.has_class);
        let depth = self.depth_of_environment(name);
        if self.doubts > 0 && depth.is_none() {
            self.rest_in_doubt = Some(Rest::Document);
            return;
        }
        self.cut_file(0, r"\end{document}");
        if let Some(depth) = depth {
            self.close_to(depth, token.span);
        }
        if !is_subfile && self.doubts == 0 {
            while self.raw().is_some() {}
        }
    }

    /// Leaves this many bytes of the current file, and names any rows or files after them.
    fn cut_file(&mut self, left: usize, ending: &str) {
        let Some(file) = self.files.last_mut() else {
            return;
        };
        let has_rows = lexemes(&file.rest()[left..]).any(|(lexeme, _)| match lexeme {
            Lexeme::Character(character) => character == '&',
            Lexeme::Command(name) => commands::find(name).is_some_and(Command::is_inclusion),
        });
        file.end = file.end.min(file.lexer.offset + left);
        if has_rows {
            let what = format!("the rows or files after {ending} are not typeset, or read");
            self.notice(self.taken, what, Gap::Numbers);
        }
    }
}
