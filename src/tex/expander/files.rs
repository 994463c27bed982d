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
    /// The file, and the start under which it was found, or else why it is not read.
    fn open(
        &mut self,
        request: &Request,
    ) -> Result<std::result::Result<(Arc<SourceFile>, String), String>>;

    fn has(&mut self, request: &Request) -> bool;
}

pub(crate) struct Request<'a> {
    pub name: &'a str,
    /// The folder of the last import, which is tried before that of the main file.
    pub start: Option<&'a str>,
}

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
            _ if kind == Expansion::EndInput => {
                self.end_input();
                return Some(());
            }
            Some(last) => last.clone(),
            None => self.optional('{', '}').unwrap_or_else(|| self.bare_name()),
        };
        let command = self.spell(&[token]);
        let Some(mut name) = self.text_of(&typed).filter(|_| self.folder.is_some()) else {
            let advice = if self.folder.is_none() {
                "; give the document by its path"
            } else {
                ""
            };
            let what = format!(
                "{command} of {} is not followed{advice}",
                quoted(&self.spell(&typed))
            );
            return self.pass_over(token, what, Gap::Numbers);
        };
        name.retain(|character| character != '"');
        let mut folder = match kind {
            Expansion::Import(_) => self.text_of(&arguments[1])?,
            Expansion::Subfile => name
                .drain(..name.rfind('/').map_or(0, |at| at + 1))
                .collect(),
            Expansion::Include if !self.is_included(&name)? => return Some(()),
            _ => String::new(),
        };
        folder.extend((!folder.is_empty() && !folder.ends_with('/')).then_some('/'));
        let name = [folder.as_str(), &name].concat();
        let start = if kind == Expansion::Import(true) {
            None
        } else {
            self.current_folder()
        };
        let why = match self.open_file(&name, start.as_deref(), token)? {
            Ok((file, start)) => {
                if kind == Expansion::Include {
                    self.put_back_tex(r"\par", token.span);
                }
                self.start_file(file, Some(start + &folder));
                return Some(());
            }
            Err(why) => why,
        };
        self.document.has_unknowns |= self.is_written(&name);
        let is_sure = self.doubts == 0 && !self.is_written(&name);
        let gap = if is_sure {
            Gap::Unreadable
        } else {
            Gap::Numbers
        };
        self.pass_over(token, format!("the file {} {why}", quoted(&name)), gap)
    }

    pub(super) fn pass_over(&mut self, token: Token, what: String, gap: Gap) -> Option<()> {
        self.document.notice(token.span, what, gap);
        self.forget_figures(token.span);
        self.put_back(&[token.with(Kind::Unknown(token.name()?, false))]);
        Some(())
    }

    pub(super) fn open_file(
        &mut self,
        name: &str,
        start: Option<&str>,
        token: Token,
    ) -> Option<std::result::Result<(Arc<SourceFile>, String), String>> {
        if self.is_written(name) {
            return Some(Err(
                "is written by the document itself, and is not read".into()
            ));
        } else if self.files.len() == DEEPEST {
            self.too_deep(token.span);
            return None;
        }
        let found = self.folder.as_mut()?.open(&Request { name, start });
        let found = found.map_err(|error| self.fail(error)).ok()?;
        let is_open =
            |file: &SourceFile| self.files.iter().any(|open| open.source.name == file.name);
        Some(match found {
            Ok((file, _)) if is_open(&file) => Err("includes itself, in a loop".into()),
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
        self.spend(1000, self.taken);
        let (start, is_written) = (self.current_folder(), self.is_written(name));
        let is_here = is_written
            || self.folder.as_mut()?.has(&Request {
                name,
                start: start.as_deref(),
            });
        let is_own = name.ends_with(".tex") || !name.contains('.');
        (is_here || is_own).then_some(is_here)
    }

    /// Takes the name in `\input tables/six`.
    fn bare_name(&mut self) -> Vec<Token> {
        let mut name = Vec::new();
        while let Some(token) = self.expanded().filter(|token| !token.is(' ')) {
            if !matches!(token.kind, Kind::Character(part) if !"{}&".contains(part)) {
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
    fn end_input(&mut self) {
        if self.doubts > 0 {
            self.rest_in_doubt = self.rest_in_doubt.max(Some(Rest::File));
        } else if let Some(file) = self.files.last_mut() {
            let line = file
                .rest()
                .find('\n')
                .map_or(file.rest().len(), |at| at + 1);
            self.cut_file(line, r"\endinput");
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
            self.document.notice(self.taken, what, Gap::Numbers);
        }
    }
}
