//! Makes a [`Document`] of what the expander hands on.
//!
//! Each structure is read by a function of its own, until the group that it opened has ended.

mod blocks;
mod inline;
mod mathematics;
mod specification;
mod tabular;

use std::collections::HashSet;
use std::sync::Arc;

use super::commands::{self, Role};
use super::expander::{Expander, Folder, Item, Scope, Token};
use super::lexer::{Lexeme, lexemes};
use crate::Result;
use crate::document::{Budget, Document, Gap, Kind, MOST_NOTICES, Notice, SourceFile, Span, Text};
use crate::error::quoted;
use blocks::Float;
use tabular::Extent;

/// In a formula, this stands before a known command whose meaning here is not known.
pub(super) const UNSURE: char = '\u{fffd}';

/// What the file prints, with all that it brings in from its folder.
pub(crate) fn typeset<'a>(
    main: &Arc<SourceFile>,
    folder: Option<&'a mut (dyn Folder + 'a)>,
    budget: &'a mut Budget,
) -> Result<Document> {
    let mut typesetter = Typesetter::new(main, Expander::new(folder, budget));
    typesetter.set_all();
    typesetter.end_paragraph();
    let Typesetter {
        mut expander,
        unknowns,
        ..
    } = typesetter;
    expander.close_to(0, Span::of(main.text.len()..main.text.len()));
    expander.name_unused_tables();
    for Notice { span, what, gap } in unknowns {
        expander.document.has_unknowns |= gap > Gap::Text;
        expander.document.notice(span, what, gap);
    }
    expander.error.map_or(Ok(expander.document), Err)
}

/// What some mathematics prints, as the text of a cell. It may use no macro of its own.
pub(crate) fn printed(tex: &str) -> String {
    let is_printing = |name| {
        matches!(
            commands::find(name).map(|own| own.role),
            None | Some(Role::Print(_))
        )
    };
    if lexemes(tex).any(|(lexeme, _)| matches!(lexeme, Lexeme::Command(name) if !is_printing(name)))
    {
        return tex.into();
    }
    let (source, mut budget) = (
        SourceFile::new("", tex.replace('%', r"\%").replace(r"\\%", r"\%")),
        Budget::default(),
    );
    let mut typesetter = Typesetter::new(&source, Expander::new(None, &mut budget));
    typesetter.is_plain = true;
    typesetter.set_all();
    match typesetter.expander.error {
        Some(_) => tex.into(),
        None => typesetter.text.as_str().trim_end().into(),
    }
}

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
            text: Text::default(),
            is_plain: false,
            is_parted: false,
            is_coloured: false,
            is_after_name: false,
            extent: Extent::ONE,
            floats: Vec::new(),
            open_tables: 0,
            table_captions: 0,
            target: None,
            labels: Vec::new(),
            has_named_rows: false,
            has_abstract: false,
            has_begun: false,
            has_bibliography: false,
            restyles_tables: false,
            unknowns: Vec::new(),
            named_commands: HashSet::new(),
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
        let span = tokens.first().map(|first| first.span).unwrap_or_default();
        let outer = (std::mem::take(&mut self.text), self.is_plain);
        self.is_plain = is_plain;
        let outside = self.expander.open(Scope::Barrier, span);
        self.expander.enter(tokens);
        read(self);
        self.expander.leave();
        self.expander.close_to(outside, span);
        self.is_plain = outer.1;
        std::mem::replace(&mut self.text, outer.0)
    }

    fn plain(&mut self, tokens: &[Token]) -> String {
        self.apart(tokens, true, Self::set_all)
            .as_str()
            .trim_end()
            .into()
    }

    fn is_formula(&self) -> bool {
        !self.is_plain && self.expander.is_in_mathematics()
    }

    fn print(&mut self, text: &str, span: Span) {
        let kind = if self.is_formula() {
            Kind::Mathematics
        } else {
            Kind::Words
        };
        if std::mem::take(&mut self.is_after_name) && text.starts_with(char::is_alphabetic) {
            self.text.push(kind, " ", span);
        }
        if self.is_parted && text != " " {
            self.is_parted = false;
            let is_digit = |each: char| each.is_ascii_digit();
            let before = self.text.as_str().strip_suffix(' ');
            if self.is_plain
                && text.starts_with(is_digit)
                && before.is_some_and(|all| all.ends_with(is_digit))
            {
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
        let name = match lexemes(typed).next() {
            Some((Lexeme::Command(name), _)) => name,
            _ => "",
        };
        let looks_known = name.is_empty() || commands::find(name).is_some();
        let mark = Some(UNSURE).filter(|_| looks_known && self.is_formula());
        self.text.push(
            Kind::Unknown,
            &String::from_iter(mark.into_iter().chain(typed.chars())),
            span,
        );
        self.text.push(Kind::Words, " ", span);
        let is_news = holds_number || !self.is_plain && !self.named_commands.contains(name);
        if is_news && self.unknowns.len() <= MOST_NOTICES {
            self.named_commands.insert(name.into());
            self.unknowns.push(Notice {
                span,
                what: format!(
                    "{} is not followed, so what it prints is not judged",
                    quoted(typed)
                ),
                gap: Gap::of(holds_number || self.unknowns.len() == MOST_NOTICES),
            });
        }
    }
}
