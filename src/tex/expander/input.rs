//! The tokens that are still to come: those that a macro has put back, and those of the open files.

use std::sync::Arc;

use super::namespace::Name;
use super::{DEEPEST, Expander};
use crate::Error;
use crate::document::{SourceFile, Span};
use crate::tex::lexer::{Lexeme, Lexer, lexemes};

/// The most tokens that may wait to be read. Each takes 16 bytes.
const MOST_PENDING: usize = 8_000_000;

/// Two are equal wherever they come from.
#[derive(Clone, Copy, Debug)]
pub(in crate::tex) struct Token {
    pub kind: Kind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tex) enum Kind {
    /// With the number of macros within which it arose.
    Command(Name, u8),
    Character(char),
    /// In the body of a macro, the argument with this index.
    Parameter(u8),
    /// What this command printed, which is not known, and whether that may hold a number.
    Unknown(Name, bool),
    /// The end of the group of this environment.
    End(Name),
    /// The end of a list that is read on its own.
    Stop,
}

impl PartialEq for Token {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind || self.name().is_some() && self.name() == other.name()
    }
}

impl Token {
    pub fn name(&self) -> Option<Name> {
        match self.kind {
            Kind::Command(name, _) => Some(name),
            _ => None,
        }
    }

    /// The number of macros within which it arose.
    pub(super) fn depth(&self) -> u8 {
        match self.kind {
            Kind::Command(_, depth) => depth,
            _ => 0,
        }
    }

    pub fn is(&self, character: char) -> bool {
        self.kind == Kind::Character(character)
    }

    pub fn character(&self) -> Option<char> {
        match self.kind {
            Kind::Character(character) => Some(character),
            _ => None,
        }
    }

    /// Whether it is one of these characters.
    pub fn is_any(&self, characters: &str) -> bool {
        self.character().is_some_and(|own| characters.contains(own))
    }

    pub(super) fn with(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }
}

pub(super) fn holds(tokens: &[Token], character: char) -> bool {
    tokens.iter().any(|token| token.is(character))
}

pub(in crate::tex) fn start_of(tokens: &[Token]) -> Span {
    tokens.first().map(|first| first.span).unwrap_or_default()
}

pub(super) struct OpenFile {
    pub source: Arc<SourceFile>,
    /// The number of its first byte among the document's sources.
    pub first: u32,
    pub lexer: Lexer,
    pub has_class: bool,
    /// Where reading stops. `\endinput` moves it up.
    pub end: usize,
    /// How many pending tokens come after the file.
    pub floor: usize,
    /// The folder in which its own requests start, with its slash, if not that of the main file.
    pub folder: Option<String>,
}

impl OpenFile {
    pub fn rest(&self) -> &str {
        let text = &self.source.text;
        text.get(self.lexer.offset..self.end).unwrap_or("")
    }
}

impl Expander<'_> {
    /// The next token as it stands. There is none past a stop, or after an error.
    pub fn raw(&mut self) -> Option<Token> {
        loop {
            if let Some(token) = self.raw_in_file() {
                return Some(token);
            }
            let floor = self.files.last()?.floor;
            if self.pending.len() > floor {
                return None;
            }
            self.files.pop();
        }
    }

    /// As [`raw`](Self::raw), but not past the end of the current file.
    pub(super) fn raw_in_file(&mut self) -> Option<Token> {
        let floor = self.files.last().map_or(0, |file| file.floor);
        if self.pending.len() > floor {
            return self.pending.pop_if(|token| token.kind != Kind::Stop);
        }
        let file = self.files.last_mut()?;
        let (lexeme, bytes) = file.lexer.next(&file.source.text[..file.end])?;
        let first = file.first as usize;
        let span = Span::of(first + bytes.start..first + bytes.end);
        let kind = match lexeme {
            Lexeme::Character(character) => Kind::Character(character),
            Lexeme::Command(name) => Kind::Command(self.names.name(name), 0),
        };
        Some(Token { kind, span })
    }

    pub fn peek(&mut self) -> Option<Token> {
        let token = self.raw()?;
        self.pending.push(token);
        Some(token)
    }

    /// Takes the next token if it is this character.
    pub fn eat(&mut self, character: char) -> bool {
        self.peek().is_some_and(|next| next.is(character)) && self.pending.pop().is_some()
    }

    pub fn next_is_any(&mut self, characters: &str) -> bool {
        self.peek().is_some_and(|next| next.is_any(characters))
    }

    /// Makes these the next tokens.
    pub fn put_back(&mut self, tokens: &[Token]) {
        let Some(first) = tokens.first() else { return };
        let fits = self.pending.len() + tokens.len() <= MOST_PENDING;
        if self.spend(if fits { tokens.len() } else { usize::MAX }, first.span) {
            self.pending.extend(tokens.iter().rev());
        }
    }

    /// Makes these the next tokens, in braces.
    pub fn put_back_group(&mut self, tokens: &[Token], span: Span) {
        let brace = |character| Token {
            kind: Kind::Character(character),
            span,
        };
        self.put_back(&[brace('}')]);
        self.put_back(tokens);
        self.put_back(&[brace('{')]);
    }

    /// Makes the tokens of some TeX the next ones.
    pub fn put_back_tex(&mut self, tex: &str, span: Span) {
        let tokens = self.tokens_of(tex, span);
        self.put_back(&tokens);
    }

    pub fn tokens_of(&mut self, tex: &str, span: Span) -> Vec<Token> {
        let kinds = lexemes(tex).map(|(lexeme, _)| match lexeme {
            Lexeme::Character(character) => Kind::Character(character),
            Lexeme::Command(name) => Kind::Command(self.names.name(name), 0),
        });
        kinds.map(|kind| Token { kind, span }).collect()
    }

    /// Makes these the only tokens, until [`leave`](Self::leave).
    pub fn enter(&mut self, tokens: &[Token]) {
        let (kind, span) = (Kind::Stop, start_of(tokens));
        self.pending.push(Token { kind, span });
        self.put_back(tokens);
        self.entered.push(self.conditions.len());
        if self.entered.len() > DEEPEST {
            self.too_deep(span);
        }
    }

    /// Drops what is left of the tokens that were entered.
    pub fn leave(&mut self) {
        while self.raw().is_some() {}
        self.pending.pop();
        self.conditions.truncate(self.entered.pop().unwrap_or(0));
    }

    /// The tokens as TeX source.
    pub fn spell(&self, tokens: &[Token]) -> String {
        let (mut text, mut is_after_name) = (String::new(), false);
        for token in tokens {
            match token.kind {
                Kind::Command(name, _) | Kind::Unknown(name, _) => {
                    text.extend(["\\", self.names.spelling(name)]);
                }
                Kind::Character(character) => {
                    if is_after_name && character.is_alphabetic() {
                        text.push(' ');
                    }
                    text.push(character);
                }
                Kind::Parameter(_) | Kind::End(_) | Kind::Stop => {}
            }
            is_after_name = token.character().is_none();
        }
        text
    }

    /// Counts work against the budget of the audit, and says whether reading may go on.
    pub fn spend(&mut self, steps: usize, span: Span) -> bool {
        let doing = || {
            let line = self.document.origin(span).line();
            format!("line {line}: expanding the macros and their arguments")
        };
        if self.error.is_none()
            && let Err(error) = self.budget.add_steps(steps, doing)
        {
            self.fail(error);
        }
        self.error.is_none()
    }

    /// The same for a field of a table.
    pub fn count_field(&mut self, text: &str) -> bool {
        if let Err(error) = self.budget.add_field(text) {
            self.fail(error);
        }
        self.error.is_none()
    }

    pub(super) fn too_deep(&mut self, span: Span) {
        self.refuse(
            span,
            &format!("the nesting is deeper than the limit of {DEEPEST}"),
        );
    }

    /// Ends all input, since it passes a limit here.
    pub fn refuse(&mut self, span: Span, why: &str) {
        let line = self.document.origin(span).line();
        self.fail(Error::TooLarge(format!("line {line}: {why}")));
    }

    /// Ends all input. The first error is the one that is reported.
    pub(super) fn fail(&mut self, error: Error) {
        self.error.get_or_insert(error);
        self.pending.clear();
        self.files.clear();
    }
}
