//! Gives names their meanings, by `\def`, `\let`, `\newif` and `\sisetup`.

use std::rc::Rc;

use super::arguments::Parameter;
use super::namespace::{Macro, Maker, Meaning};
use super::{Arguments, Expander, Item, Kind, Name, Token, holds};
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
        body.push(match next.and_then(|next| next.character()) {
            Some(digit @ '1'..='9') => token.with(Kind::Parameter(digit as u8 - b'1')),
            _ => token,
        });
    }
    body
}

impl Expander<'_> {
    /// None if the definition is not followed, and then it has lost all that it may have changed.
    pub(super) fn define(
        &mut self,
        token: Token,
        mut kind: Definition,
        mut arguments: Arguments,
    ) -> Option<Item> {
        let (mut is_global, mut maker) = (false, Maker::Def);
        let is_followed = loop {
            match kind {
                Definition::Global => is_global = true,
                Definition::Protected => maker = Maker::Indirect,
                Definition::Long if maker == Maker::Def => maker = Maker::Long,
                Definition::Long => {}
                Definition::Def | Definition::Edef => break self.def(kind, maker, is_global),
                Definition::Let => break self.copy_meaning(is_global),
                Definition::Switch => break self.switch(token, &arguments[0]),
                Definition::Command(policy) => break self.new_command(&arguments, policy),
                Definition::Environment(policy) => break self.new_environment(&arguments, policy),
                Definition::Document(policy) => break self.document_definition(arguments, policy),
                Definition::Numbers => {
                    self.set_numbers(&arguments[0]);
                    break Some(());
                }
            }
            // That was a prefix, such as `\global`, and its definition follows.
            let next = std::iter::from_fn(|| self.expanded()).find(|next| !next.is(' '))?;
            let Some(Role::Define(own)) = self.role(next) else {
                self.pending.push(next);
                break Some(());
            };
            (kind, arguments) = (own, self.arguments(self.known(next)?.arguments)?);
        };
        if is_followed.is_none() {
            self.forget_figures(token.span);
        }
        is_followed.map(|()| Item::Nothing)
    }

    fn def(&mut self, kind: Definition, maker: Maker, is_global: bool) -> Option<()> {
        let name = self.take()?;
        let mut text = Vec::new();
        while !self.peek()?.is('{') {
            text.push(self.raw()?);
        }
        self.spend(text.len(), name.span);
        let mut tokens = self.mandatory()?;
        if kind == Definition::Edef {
            tokens = self.expand_all(&tokens);
        }
        let meaning = self.new_macro(delimited(&text), tokens, maker);
        self.assign(name.name()?, meaning, is_global);
        Some(())
    }

    fn copy_meaning(&mut self, is_global: bool) -> Option<()> {
        let name = self.take()?;
        self.take_if(|next| next.is('='));
        let other = self.take()?;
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

    /// Follows `\newif\ifdraft`, which also defines `\drafttrue` and `\draftfalse`, and runs the latter.
    fn switch(&mut self, token: Token, argument: &[Token]) -> Option<()> {
        let name = self.names.spelling(only_name(argument)?);
        let stem = name.strip_prefix("if")?.to_owned();
        for value in ["true", "false"] {
            // A name that `\csname` made may be more than the lexer would take.
            let mut tokens = self.tokens_of(&format!(r"\let\relax\if{value}"), token.span);
            tokens[1] = argument[0];
            if value == "false" {
                self.put_back(&tokens);
            }
            let setter = self.names.name(&[&stem, value].concat());
            let meaning = self.new_macro(Some(Vec::new()), tokens, Maker::Def);
            self.assign(setter, meaning, false);
        }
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
        let old = self.names.meaning(name);
        if old.is_known() && self.names.spelling(name).starts_with("DIF") {
            // However latexdiff shows its marks, it is the new text that is judged.
        } else if self.has_lost_scopes && *old != Meaning::Undefined {
            self.names.assign(name, meaning.doubted(), true);
        } else {
            self.names.assign(name, meaning, is_global);
        }
    }

    /// The options of siunitx that are in force.
    pub fn numbers(&self) -> Numbers {
        let name = self.names.find(NUMBERS);
        match name.map(|name| self.names.meaning(name)) {
            Some(Meaning::Numbers(numbers)) => *numbers,
            Some(Meaning::Unknown(_)) => Numbers::unknown(),
            _ => Numbers::default(),
        }
    }

    pub(super) fn set_numbers(&mut self, options: &[Token]) {
        let options = self.spell_expanded(options);
        self.use_numbers(self.numbers().with(&options));
    }

    pub fn use_numbers(&mut self, numbers: Numbers) {
        let name = self.names.name(NUMBERS);
        self.assign(name, Meaning::Numbers(numbers), false);
    }

    /// Names each table that stands in a macro which was never used.
    pub fn name_unused_tables(&mut self) {
        let begin = self.names.name("begin");
        for name in self.names.all() {
            let tokens = self.names.meaning(name).tokens();
            let is_unused_table = !self.names.is_used(name).get()
                && holds(tokens, '&')
                && tokens.iter().any(|token| token.name() == Some(begin))
                && !self.spell(tokens).contains("matrix}");
            if is_unused_table {
                let what = "a table within a definition is not read, since nothing uses it";
                self.notice(tokens[0].span, what, Gap::Numbers);
            }
        }
    }
}

/// The name of a command that stands alone among spaces.
pub(super) fn only_name(tokens: &[Token]) -> Option<Name> {
    let mut others = tokens.iter().filter(|token| !token.is(' '));
    others.next()?.name().filter(|_| others.next().is_none())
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
