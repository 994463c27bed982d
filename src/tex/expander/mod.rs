//! Goes through the tokens once, in TeX's order, and hands on those that print.
//!
//! It is not TeX, and loads no installed package. What it cannot follow, [`doubt`] turns into an
//! unknown in its place.

mod arguments;
mod conditions;
mod definitions;
mod doubt;
mod files;
mod groups;
mod input;
mod namespace;
mod verbatim;

use std::collections::HashSet;

use super::commands::{Action, Command, Expansion, Role};
use crate::Error;
use crate::document::{Budget, Document, Gap, Span};
pub(super) use arguments::Arguments;
use conditions::Condition;
use doubt::Rest;
pub(crate) use files::{Folder, Request};
use input::OpenFile;
pub(super) use input::{Kind, Token};
use namespace::{Macro, Maker, Meaning, Namespace};
pub(super) use namespace::{Name, Scope};

/// How deep braces, environments, conditionals and files may each be nested.
const DEEPEST: usize = 200;

/// How deep macros may lie within each other. Past that, one is taken to call itself without end.
const DEEPEST_CALL: u8 = 100;

/// What is left of a token when all that expands or defines has done so.
pub(super) enum Item {
    Character(char),
    Open,
    Close,
    /// A command that prints, or starts a structure.
    Command(&'static Command, Arguments),
    /// Text that is printed as it stands.
    Verbatim(String),
    Listing(String),
    /// What the author typed, and whether it may print or hide a number.
    Unknown(String, bool),
    /// Something happened that prints nothing. A group may have ended.
    Nothing,
}

pub(super) struct Expander<'a> {
    pub document: Document,
    pub budget: &'a mut Budget,
    pub names: Namespace,
    pub error: Option<Error>,
    /// How many braces have been without a partner.
    pub strays: usize,
    pub in_display: bool,
    folder: Option<&'a mut dyn Folder>,
    files: Vec<OpenFile>,
    /// The next token is the last.
    pending: Vec<Token>,
    /// Where the last argument ended.
    pub taken: Span,
    conditions: Vec<Condition>,
    /// For each list that is read on its own, how many conditionals are open outside it.
    entered: Vec<usize>,
    /// How many `\expandafter` wait for their expansion.
    delays: usize,
    /// How many branches that may not be taken are being tried.
    doubts: usize,
    /// What one of them may have ended.
    rest_in_doubt: Option<Rest>,
    /// Set once it is not known which groups are open.
    has_lost_scopes: bool,
    /// The depth of the outermost environment that may be no group.
    ungrouped: Option<usize>,
    /// The files that the document writes itself.
    written: HashSet<String>,
    packages: HashSet<String>,
}

impl<'a> Expander<'a> {
    pub fn new(folder: Option<&'a mut dyn Folder>, budget: &'a mut Budget) -> Self {
        Self {
            document: Document::default(),
            budget,
            names: Namespace::default(),
            error: None,
            strays: 0,
            in_display: false,
            folder,
            files: Vec::new(),
            pending: Vec::new(),
            taken: Span::default(),
            conditions: Vec::new(),
            entered: Vec::new(),
            delays: 0,
            doubts: 0,
            rest_in_doubt: None,
            has_lost_scopes: false,
            ungrouped: None,
            written: HashSet::new(),
            packages: HashSet::new(),
        }
    }

    /// The next item, and where it stands with its arguments.
    pub fn item(&mut self) -> Option<(Item, Span)> {
        let token = self.expanded()?;
        self.taken = token.span;
        let item = match token.kind {
            Kind::Character('{') => self.open_brace(token.span),
            Kind::Character('}') => self.close_brace(token.span),
            Kind::Character(character) => return Some((Item::Character(character), token.span)),
            Kind::End(name) => self.close_environment(name, token.span),
            Kind::Unknown(name, holds_number) => self.unknown(name, &[], holds_number),
            Kind::Command(name, _) => match *self.names.meaning(name) {
                Meaning::Known(command) => match self.arguments(command.arguments) {
                    Some(arguments) => self.execute(token, command, arguments),
                    None => self.unknown(name, &[], true),
                },
                _ => self.unknown_command(token, name),
            },
            Kind::Parameter(_) | Kind::Stop => Item::Nothing,
        };
        Some((item, token.span.to(self.taken)))
    }

    fn execute(&mut self, token: Token, command: &'static Command, arguments: Arguments) -> Item {
        let item = match command.role {
            Role::Define(definition) => self.define(token, definition, arguments),
            Role::Act(Action::Begin) => self.begin(token, &arguments[0]),
            Role::Act(Action::End) => self.end(token, &arguments[0]),
            Role::Act(Action::EndStructure) => Some(self.close_structure()),
            Role::Act(Action::OpenGroup) => Some(self.open_brace(token.span)),
            Role::Act(Action::CloseGroup) => Some(self.close_brace(token.span)),
            Role::Act(Action::Ungrouped) => {
                self.ungrouped.get_or_insert(self.names.depth());
                Some(Item::Nothing)
            }
            Role::Act(Action::Package) => self.packages(token, command, &arguments),
            Role::Act(Action::Patch) => {
                self.unknown_command(token, token.name().expect("it is a command"));
                Some(Item::Nothing)
            }
            Role::Act(Action::Catcode) => self.catcode(token),
            Role::Act(Action::Expl3) => self.expl3(token),
            Role::Act(Action::Verb(prints)) => self.verb(command, prints),
            Role::Act(Action::Verbatim(prints)) => self.verbatim(token, prints),
            Role::Act(Action::WriteFile) => {
                let name = self.text_of(&arguments[1]).unwrap_or_default();
                self.written.insert(name.trim_end_matches(".tex").into());
                self.verbatim(token, false)
            }
            Role::Print(_) | Role::Begin(_) => Some(Item::Command(command, arguments)),
            // Such as an `\else` that ends a number.
            Role::As(_) | Role::Expand(_) | Role::If(_) | Role::Choose(_) => None,
        };
        item.unwrap_or_else(|| Item::Unknown(self.spell(&[token]), true))
    }

    /// The next token that does not expand.
    pub fn expanded(&mut self) -> Option<Token> {
        loop {
            let token = self.raw()?;
            if !self.expand(token) {
                return Some(token);
            }
        }
    }

    /// Replaces a token by what it expands to, and says whether it is one that does.
    pub fn expand(&mut self, token: Token) -> bool {
        let Kind::Command(name, _) = token.kind else {
            return false;
        };
        self.taken = token.span;
        let is_followed = match self.names.meaning(name).clone() {
            Meaning::Macro(own) => self.call(token, name, &own),
            Meaning::Known(command) => match command.role {
                Role::Expand(Expansion::Or | Expansion::Else | Expansion::Fi)
                    if self.conditions.last() == Some(&Condition::Evaluating) =>
                {
                    return false;
                }
                Role::As(_) | Role::Expand(_) | Role::If(_) | Role::Choose(_) => {
                    self.expand_known(token, command)
                }
                _ => return false,
            },
            _ if self.is_conditional(token) => self.unknown_conditional(token),
            _ => return false,
        };
        if is_followed.is_none() {
            self.put_back(&[token.with(Kind::Unknown(name, true))]);
        }
        true
    }

    fn expand_known(&mut self, token: Token, command: &'static Command) -> Option<()> {
        let arguments = self.arguments(command.arguments)?;
        match command.role {
            Role::As(tex) => {
                let body = definitions::body(self.tokens_of(tex, token.span));
                self.substitute(token, &body, &arguments, false);
            }
            Role::If(test) => self.conditional(token, test, false)?,
            Role::Choose(choice) => self.choose(token, choice, arguments),
            Role::Expand(Expansion::After) => {
                let (first, second) = (self.raw()?, self.raw()?);
                self.delays += 1;
                if self.delays > DEEPEST {
                    self.too_deep(token.span);
                } else if !self.expand(second) {
                    self.pending.push(second);
                }
                self.delays -= 1;
                self.put_back(&[first]);
            }
            Role::Expand(Expansion::Name) => {
                let name = self.spelled_name(token)?;
                self.put_back(&[token.with(Kind::Command(name, depth_of(token)))]);
            }
            Role::Expand(Expansion::Withhold) => self.put_back(&arguments[0]),
            Role::Expand(
                kind @ (Expansion::Unless | Expansion::Or | Expansion::Else | Expansion::Fi),
            ) => {
                self.branch(token, kind)?;
            }
            Role::Expand(kind) => self.input(token, kind, &arguments)?,
            _ => return None,
        }
        Some(())
    }

    fn call(&mut self, token: Token, name: Name, own: &Macro) -> Option<()> {
        self.names.is_used(name).set(true);
        self.is_within_depth(token, name)?;
        let arguments = self.parameters(&own.parameters, token.span)?;
        let is_dropped =
            |index: usize| !own.body.contains(&token.with(Kind::Parameter(index as u8)));
        let has_rows = |argument: &[Token]| argument.iter().any(|each| each.is('&'));
        if (0..arguments.len()).any(|index| has_rows(&arguments[index]) && is_dropped(index)) {
            let what = format!("{} hides rows, which are not read", self.quoted(name));
            self.document.notice(token.span, what, Gap::Numbers);
        }
        self.substitute(token, &own.body, &arguments, own.keeps_places);
        Some(())
    }

    fn is_within_depth(&mut self, token: Token, name: Name) -> Option<()> {
        if depth_of(token) >= DEEPEST_CALL {
            let what = format!(
                "{} cannot be expanded, since it calls macros more than {DEEPEST_CALL} deep",
                self.quoted(name)
            );
            self.document.notice(token.span, what, Gap::Numbers);
            self.names.lose(name, [].into());
            return None;
        }
        Some(())
    }

    /// Puts back the body of a macro. What it prints of its own stands at its call.
    fn substitute(
        &mut self,
        call: Token,
        body: &[Token],
        arguments: &Arguments,
        keeps_places: bool,
    ) {
        let (place, depth) = (call.span.to(self.taken), depth_of(call).saturating_add(1));
        self.spend(1, place);
        for token in body.iter().rev() {
            let span = if keeps_places { token.span } else { place };
            let kind = match token.kind {
                Kind::Parameter(index) => {
                    self.spend(1, place);
                    self.put_back(arguments.get(usize::from(index)).map_or(&[], Vec::as_slice));
                    continue;
                }
                Kind::Command(name, _) => Kind::Command(name, depth),
                kind => kind,
            };
            self.put_back(&[Token { kind, span }]);
        }
    }

    /// Expands all that can be, as `\edef` does. A command that is not known becomes an unknown.
    pub fn expand_all(&mut self, tokens: &[Token]) -> Vec<Token> {
        let mut expanded = Vec::new();
        self.enter(tokens);
        while let Some(token) = self.raw() {
            let Some(name) = token.name() else {
                expanded.push(token);
                continue;
            };
            let unknown = token.with(Kind::Unknown(name, true));
            match self.names.meaning(name) {
                Meaning::Known(command) if command.role == Role::Expand(Expansion::Withhold) => {
                    expanded.extend(self.mandatory().unwrap_or_default());
                }
                Meaning::Macro(own) if own.maker == Maker::Indirect => expanded.push(unknown),
                Meaning::Known(_) | Meaning::Macro(_) => {
                    expanded.extend((!self.expand(token)).then_some(token));
                }
                _ => expanded.extend((!self.expand(token)).then_some(unknown)),
            }
        }
        self.leave();
        expanded
    }

    /// The characters to which the tokens expand, if they expand to nothing else.
    pub fn text_of(&mut self, tokens: &[Token]) -> Option<String> {
        let character = |token: Token| match token.kind {
            Kind::Character(character) => Some(character),
            _ => None,
        };
        let text: String = if tokens.iter().all(|token| token.name().is_none()) {
            tokens
                .iter()
                .copied()
                .map(character)
                .collect::<Option<_>>()?
        } else {
            self.expand_all(tokens)
                .into_iter()
                .map(character)
                .collect::<Option<_>>()?
        };
        Some(text.trim().into())
    }

    /// Takes all up to `\endcsname`.
    fn spelled_name(&mut self, token: Token) -> Option<Name> {
        let ending = self.tokens_of(r"\endcsname", token.span);
        let tokens = self.until(&ending)?;
        let spelling = self.text_of(&tokens)?;
        self.spend(16, token.span);
        Some(self.names.name(&spelling))
    }

    fn quoted(&self, name: Name) -> String {
        crate::error::quoted(&["\\", self.names.spelling(name)].concat())
    }
}

fn depth_of(token: Token) -> u8 {
    match token.kind {
        Kind::Command(_, depth) => depth,
        _ => 0,
    }
}
