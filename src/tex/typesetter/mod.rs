//! Makes a [`Document`] of what the expander hands on.
//!
//! Each structure is read by a function of its own, until the group that it opened has ended.

mod blocks;
mod inline;
mod mathematics;
mod specification;
mod tabular;

use std::collections::HashSet;
use std::mem::{replace, take};
use std::sync::Arc;

use super::commands::{self, Float, Role};
use super::expander::{Expander, Folder, Item, Scope, Token, start_of};
use super::lexer::lexemes;
use crate::Result;
use crate::document::{Budget, Document, Gap, Kind, MOST_NOTICES, Notice, SourceFile, Span, Text};
use crate::error::quoted;
use crate::text::is_digit;
use tabular::Extent;

/// In a formula, this stands before a known command whose meaning here is not known.
pub(super) const UNSURE: &str = "\u{fffd}";

/// What the file prints, with all that it brings in from its folder.
pub(crate) fn typeset<'a>(
    main: &Arc<SourceFile>,
    folder: Option<&'a mut (dyn Folder + 'a)>,
    budget: &mut Budget,
) -> Result<Document> {
    let mut typesetter = Typesetter::new(main, Expander::new(folder, *budget));
    typesetter.set_all();
    typesetter.end_paragraph();
    let mut expander = typesetter.expander;
    expander.close_to(0, Span::of(main.text.len()..main.text.len()));
    expander.name_unused_tables();
    for Notice { span, what, gap } in typesetter.unknowns {
        expander.document.has_unknowns |= gap > Gap::Text;
        expander.notice(span, what, gap);
    }
    *budget = expander.budget;
    expander.error.map_or(Ok(expander.document), Err)
}

/// What some mathematics prints, as the text of a cell. It may use no macro of its own.
pub(crate) fn printed(tex: &str) -> String {
    let mut known = lexemes(tex).filter_map(|(lexeme, _)| commands::find(lexeme.name()?));
    if !known.all(|command| matches!(command.role, Role::Print(_))) {
        return tex.into();
    }
    let source = SourceFile::new("", tex.replace('%', r"\%").replace(r"\\%", r"\%"));
    let mut typesetter = Typesetter::new(&source, Expander::default());
    typesetter.is_plain = true;
    typesetter.set_all();
    match typesetter.expander.error {
        Some(_) => tex.into(),
        None => typesetter.text.as_str().trim_end().into(),
    }
}

#[derive(Default)]
struct Typesetter<'a> {
    expander: Expander<'a>,
    /// The paragraph, the cell or the row of a display that is being set.
    text: Text,
    /// Whether it is the plain text of a cell, in which mathematics is spelled as it prints.
    is_plain: bool,
    /// Whether a new line or colour has begun since the last thing printed. Digits on both sides of
    /// that are two numbers, such as an old one and its correction.
    is_parted: bool,
    is_coloured: bool,
    /// Whether the last thing printed was the name of a command.
    is_after_name: bool,
    /// How far the current cell reaches.
    extent: Extent,
    floats: Vec<Float>,
    open_tables: usize,
    table_captions: usize,
    /// The part that a label would name, and the labels of the current row of a display.
    target: Option<usize>,
    labels: Vec<String>,
    /// Whether the rows here, which are in no table, have been named.
    has_named_rows: bool,
    has_abstract: bool,
    has_begun: bool,
    has_bibliography: bool,
    /// Whether `\SetTblrInner` may have added something to every cell.
    restyles_tables: bool,
    /// Those of the preamble are dropped, since it prints nothing.
    unknowns: Vec<Notice>,
    named_commands: HashSet<String>,
}

impl<'a> Typesetter<'a> {
    fn new(main: &Arc<SourceFile>, mut expander: Expander<'a>) -> Self {
        expander.start_file(Arc::clone(main), None);
        Self {
            expander,
            ..Self::default()
        }
    }

    fn set_all(&mut self) {
        while let Some((item, span)) = self.expander.item() {
            self.set(item, span);
        }
    }

    /// Sets all that stands in the structure which starts here.
    fn set_structure(&mut self, span: Span) {
        let outside = self.expander.open(Scope::Structure, span);
        while self.expander.names.depth() > outside
            && let Some((item, span)) = self.expander.item()
        {
            self.set(item, span);
        }
    }

    /// Runs `read` on these tokens alone, in a group, and gives what it printed.
    fn apart(&mut self, tokens: &[Token], is_plain: bool, read: impl FnOnce(&mut Self)) -> Text {
        let outer = take(&mut self.text);
        let was_plain = replace(&mut self.is_plain, is_plain);
        let outside = self.expander.open(Scope::Barrier, start_of(tokens));
        self.expander.enter(tokens);
        read(self);
        self.expander.leave();
        self.expander.close_to(outside, start_of(tokens));
        self.is_plain = was_plain;
        replace(&mut self.text, outer)
    }

    /// What the tokens print, as the text of a cell.
    fn plain(&mut self, tokens: &[Token]) -> String {
        let text = self.apart(tokens, true, Self::set_all);
        text.as_str().trim_end().into()
    }

    fn is_formula(&self) -> bool {
        !self.is_plain && self.expander.is_in_mathematics()
    }

    /// Whether it is running text: no cell and no formula.
    fn is_prose(&self) -> bool {
        !self.is_plain && !self.expander.is_in_mathematics()
    }

    fn print(&mut self, text: &str, span: Span) {
        let kind = if self.is_formula() {
            Kind::Mathematics
        } else {
            Kind::Words
        };
        if take(&mut self.is_after_name) && text.starts_with(char::is_alphabetic) {
            self.text.push(kind, " ", span);
        }
        if text != " " && take(&mut self.is_parted) && self.is_plain {
            let before = self.text.as_str().strip_suffix(' ').unwrap_or("");
            if before.ends_with(is_digit) && text.starts_with(is_digit) {
                self.text.push(kind, "| ", span);
            }
        }
        self.text.push(kind, text, span);
    }

    fn set(&mut self, item: Item, span: Span) {
        match item {
            Item::Character('$') => self.dollar(span),
            Item::Character('^') if self.is_plain => self.caret(span),
            Item::Character('&') if !self.is_formula() => self.stray_row(span),
            Item::Character('~') if !self.is_formula() => self.print(" ", span),
            Item::Character('@') if self.has_bibliography && !self.is_plain => {
                self.bibliography_entry(span)
            }
            Item::Character(character) => self.print(character.encode_utf8(&mut [0; 4]), span),
            Item::Open if self.is_formula() => self.print("{", span),
            Item::Close if self.is_formula() => self.print("}", span),
            Item::Close => self.is_parted |= self.is_coloured,
            Item::Open | Item::Nothing => {}
            Item::Verbatim(text) if self.is_formula() => self.unknown(&text, true, span),
            Item::Verbatim(text) => self.print(&text, span),
            Item::Listing(text) => self.drawing(&text, span),
            Item::Unknown(typed, holds_number) => self.unknown(&typed, holds_number, span),
            Item::Command(command, arguments) => {
                let is_followed = match command.role {
                    Role::Print(print) => self.command(command, print, &arguments, span),
                    Role::Begin(structure) => self.structure(command, structure, &arguments, span),
                    _ => None,
                };
                if is_followed.is_none() {
                    self.unknown(&["\\", command.name].concat(), true, span);
                }
            }
        }
    }

    fn unknown(&mut self, typed: &str, holds_number: bool, span: Span) {
        let name = lexemes(typed).next().and_then(|(first, _)| first.name());
        let looks_known = name.is_none_or(|name| commands::find(name).is_some());
        let mark = if looks_known && self.is_formula() {
            UNSURE
        } else {
            ""
        };
        self.text.push(Kind::Unknown, &[mark, typed].concat(), span);
        self.text.push(Kind::Words, " ", span);
        let name = name.unwrap_or_default();
        let is_news = holds_number || !self.is_plain && !self.named_commands.contains(name);
        // All that a macro prints stands at its call, which is named once.
        let is_named = |last: &Notice| last.span == span && last.gap >= Gap::of(holds_number);
        if is_news
            && self.unknowns.len() <= MOST_NOTICES
            && !self.unknowns.last().is_some_and(is_named)
        {
            self.named_commands.insert(name.into());
            let typed = quoted(typed);
            self.unknowns.push(Notice {
                span,
                what: format!("{typed} is not followed, so what it prints is not judged"),
                // The last stands for all the rest.
                gap: Gap::of(holds_number || self.unknowns.len() == MOST_NOTICES),
            });
        }
    }
}
