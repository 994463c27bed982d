//! Gives names their meanings, by `\def`, `\let`, `\newif` and `\sisetup`.

use std::rc::Rc;

use super::arguments::Parameter;
use super::namespace::{Macro, Maker, Meaning};
use super::{Arguments, Expander, Item, Kind, Name, Token};
use crate::document::Gap;
use crate::tex::commands::{Definition, Role};
use crate::tex::siunitx::Numbers;
use crate::text::is_among;

/// The name under which the options of siunitx are kept. No document can spell it.
const NUMBERS: &str = "siunitx options ";

/// A body with more tokens than this keeps its own places.
const LONGEST_PHRASE: usize = 400;

/// Turns `#1` into a parameter, and `##` into `#`.
pub(super) fn body(tokens: Vec<Token>) -> Vec<Token> {
    let mut tokens = tokens.into_iter();
    let mut body = Vec::new();
    while let Some(token) = tokens.next() {
        let next = if token.is('#') { tokens.next() } else { None };
        body.push(match next.map(|next| next.kind) {
            Some(Kind::Character(digit @ '1'..='9')) => {
                token.with(Kind::Parameter(digit as u8 - b'1'))
            }
            _ => token,
        });
    }
    body
}

/// What `\global`, `\protected` and `\long` have said of the definition after them.
#[derive(Clone, Copy, Default)]
struct Prefixes {
    is_global: bool,
    is_protected: bool,
    is_long: bool,
}

impl Expander<'_> {
    /// None if the definition is not followed, and then it has lost all that it may have changed.
    pub(super) fn define(
        &mut self,
        token: Token,
        kind: Definition,
        arguments: Arguments,
    ) -> Option<Item> {
        let (mut kind, mut arguments, mut prefixes) = (kind, arguments, Prefixes::default());
        while matches!(
            kind,
            Definition::Global | Definition::Protected | Definition::Long
        ) {
            prefixes.is_global |= kind == Definition::Global;
            prefixes.is_long |= kind == Definition::Long;
            prefixes.is_protected |= kind == Definition::Protected;
            let next = std::iter::from_fn(|| self.expanded()).find(|next| !next.is(' '))?;
            match self
                .known(next)
                .map(|command| (command.role, command.arguments))
            {
                Some((Role::Define(next), letters)) => {
                    (kind, arguments) = (next, self.arguments(letters)?)
                }
                _ => {
                    self.pending.push(next);
                    return Some(Item::Nothing);
                }
            }
        }
        let is_followed = match kind {
            Definition::Def | Definition::Edef => self.def(kind == Definition::Edef, prefixes),
            Definition::Let => self.copy_meaning(prefixes.is_global),
            Definition::Switch => self.switch(token, &arguments[0]),
            Definition::Command(policy) | Definition::Environment(policy) => {
                self.latex_definition(&arguments, policy, kind == Definition::Environment(policy))
            }
            Definition::DocumentCommand(policy) | Definition::DocumentEnvironment(policy) => {
                self.document_definition(token, arguments, policy)
            }
            Definition::Numbers => {
                self.set_numbers(&arguments[0]);
                Some(())
            }
            Definition::Global | Definition::Protected | Definition::Long => None,
        };
        if is_followed.is_none() {
            self.forget_figures(token.span);
        }
        is_followed.map(|()| Item::Nothing)
    }

    fn def(&mut self, expands: bool, prefixes: Prefixes) -> Option<()> {
        let name = self.take_if(|_| true)?;
        let mut text = Vec::new();
        while !self.peek()?.is('{') {
            text.push(self.raw()?);
        }
        self.spend(text.len(), name.span);
        let mut tokens = self.mandatory()?;
        if expands {
            tokens = self.expand_all(&tokens);
        }
        let maker = if prefixes.is_protected {
            Maker::Indirect
        } else if prefixes.is_long {
            Maker::Long
        } else {
            Maker::Def
        };
        let meaning = self.new_macro(delimited(&text), tokens, maker);
        self.assign(name.name()?, meaning, prefixes.is_global);
        Some(())
    }

    fn copy_meaning(&mut self, is_global: bool) -> Option<()> {
        let name = self.take_if(|_| true)?;
        self.take_if(|next| next.is('='));
        let other = self.take_if(|_| true)?;
        let meaning = match other.name().map(|other| self.names.meaning(other)) {
            Some(Meaning::Macro(own)) if own.maker == Maker::Indirect => {
                Meaning::Unknown(own.body.as_slice().into())
            }
            Some(Meaning::Undefined | Meaning::Foreign) | None => Meaning::unknown(),
            Some(meaning) => meaning.clone(),
        };
        if let Meaning::Unknown(tokens) = &meaning {
            self.spend(tokens.len(), name.span);
        }
        self.assign(name.name()?, meaning, is_global);
        Some(())
    }

    fn switch(&mut self, token: Token, argument: &[Token]) -> Option<()> {
        let stem = self
            .names
            .spelling(only_name(argument)?)
            .strip_prefix("if")?;
        let setters = ["true", "false"].map(|value| ([stem, value].concat(), value));
        let mut tokens = Vec::new();
        for (setter, value) in setters {
            // A name that `\csname` made may be more than the lexer would take.
            tokens = self.tokens_of(&format!(r"\let\relax\if{value}"), token.span);
            tokens[1] = argument[0];
            let (setter, meaning) = (
                self.names.name(&setter),
                self.new_macro(Some(Vec::new()), tokens.clone(), Maker::Def),
            );
            self.assign(setter, meaning, false);
        }
        self.put_back(&tokens);
        Some(())
    }

    /// A macro whose parameters are not understood is unknown.
    pub(super) fn new_macro(
        &self,
        parameters: Option<Vec<Parameter>>,
        tokens: Vec<Token>,
        maker: Maker,
    ) -> Meaning {
        let body = body(tokens);
        let is_structure = |token: &Token| {
            let is_it = |name| is_among("begin par", self.names.spelling(name));
            token.is('&') || token.name().is_some_and(is_it)
        };
        match parameters {
            Some(parameters) => Meaning::Macro(Rc::new(Macro {
                keeps_places: body.len() > LONGEST_PHRASE || body.iter().any(is_structure),
                parameters,
                body,
                maker,
            })),
            None => Meaning::Unknown(body.into()),
        }
    }

    pub(super) fn assign(&mut self, name: Name, meaning: Meaning, is_global: bool) {
        let is_new = matches!(self.names.meaning(name), Meaning::Undefined);
        // However latexdiff shows its marks, it is the new text that is judged.
        if self.names.spelling(name).starts_with("DIF")
            && matches!(self.names.meaning(name), Meaning::Known(_))
        {
            return;
        }
        match self.has_lost_scopes && !is_new {
            true => self
                .names
                .assign(name, Meaning::Unknown(meaning.tokens().into()), true),
            false => self.names.assign(name, meaning, is_global),
        }
    }

    /// The options of siunitx that are in force.
    pub fn numbers(&self) -> Numbers {
        match self
            .names
            .find(NUMBERS)
            .map(|name| self.names.meaning(name))
        {
            Some(Meaning::Numbers(numbers)) => *numbers,
            Some(Meaning::Unknown(_)) => Numbers::unknown(),
            _ => Numbers::default(),
        }
    }

    pub(super) fn set_numbers(&mut self, options: &[Token]) {
        let options = self.expand_all(options);
        let numbers = self.numbers().with(&self.spell(&options));
        self.use_numbers(numbers);
    }

    pub fn use_numbers(&mut self, numbers: Numbers) {
        let name = self.names.name(NUMBERS);
        self.assign(name, Meaning::Numbers(numbers), false);
    }

    /// Names each table that stands in a macro which was never used.
    pub fn name_unused_tables(&mut self) {
        for name in self
            .names
            .all()
            .filter(|&name| !self.names.is_used(name).get())
        {
            let tokens = self.names.meaning(name).tokens();
            let begins = |token: &Token| {
                token
                    .name()
                    .is_some_and(|name| self.names.spelling(name) == "begin")
            };
            if tokens.iter().any(|token| token.is('&'))
                && tokens.iter().any(begins)
                && !self.spell(tokens).contains("matrix}")
            {
                let what = "a table within a definition is not read, since nothing uses it";
                self.document.notice(tokens[0].span, what, Gap::Numbers);
            }
        }
    }
}

pub(super) fn only_name(tokens: &[Token]) -> Option<Name> {
    let mut printing = tokens.iter().filter(|token| !token.is(' '));
    printing
        .next()?
        .name()
        .filter(|_| printing.next().is_none())
}

/// The parameters of a `\def`, from what stands between its name and its body.
fn delimited(text: &[Token]) -> Option<Vec<Parameter>> {
    let mut parts = text.split(|token| token.is('#'));
    let prefix = parts.next().filter(|prefix| !prefix.is_empty());
    let mut parameters = Vec::from_iter(prefix.map(|prefix| Parameter::Literal(prefix.into())));
    for (part, digit) in parts.zip('1'..) {
        parameters.push(match part {
            [number] if number.is(digit) => Parameter::Mandatory,
            [number, rest @ ..] if number.is(digit) => Parameter::Until(rest.into()),
            _ => return None,
        });
    }
    Some(parameters)
}
