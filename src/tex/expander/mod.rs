//! Goes through the tokens once, in TeX's order, and hands on those that print.
//!
//! It is not TeX, and loads no installed package. What it cannot follow, [`doubt`] turns into an
//! unknown in its place.

mod arguments;
mod conditions;
mod declarations;
mod definitions;
mod doubt;
mod files;
mod groups;
mod input;
mod macros;
mod namespace;
mod packages;
mod strangers;
mod verbatim;

use std::collections::HashSet;

use super::commands::{Action, Command, Role};
use crate::Error;
use crate::document::{Budget, Document, Gap, Span};
pub(super) use arguments::Arguments;
use conditions::Condition;
use doubt::Rest;
pub(crate) use files::{Folder, Opened};
pub(super) use input::{Kind, Token, start_of};
use input::{OpenFile, holds};
use namespace::{Meaning, Namespace};
pub(super) use namespace::{Name, Scope};

/// How deep braces, environments, conditionals and files may each be nested.
const DEEPEST: usize = 200;

/// The most arguments of a command, as in TeX.
const MOST_ARGUMENTS: usize = 9;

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

impl Item {
    pub fn role(&self) -> Option<Role> {
        match self {
            Self::Command(command, _) => Some(command.role),
            _ => None,
        }
    }
}

#[derive(Default)]
pub(super) struct Expander<'a> {
    pub document: Document,
    pub budget: Budget,
    pub names: Namespace,
    pub error: Option<Error>,
    /// How many braces have been without a partner.
    pub strays: usize,
    pub in_display: bool,
    /// Whether the current formula has had a `\text` or the like.
    pub has_text_in_formula: bool,
    folder: Option<&'a mut dyn Folder>,
    files: Vec<OpenFile>,
    /// The next token is the last.
    pending: Vec<Token>,
    /// Where the last argument ended.
    pub taken: Span,
    conditions: Vec<Condition>,
    /// For each list that is read on its own, how many conditionals are open outside it.
    entered: Vec<usize>,
    /// How many expansions wait for another.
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
    pub fn new(folder: Option<&'a mut dyn Folder>, budget: Budget) -> Self {
        Self {
            folder,
            budget,
            ..Self::default()
        }
    }

    /// Records something that is passed over.
    pub fn notice(&mut self, span: Span, what: impl Into<String>, gap: Gap) {
        self.document.notice(span, what, gap);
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
            Role::Act(action) => self.act(token, command, action, &arguments),
            Role::Print(_) | Role::Begin(_) => Some(Item::Command(command, arguments)),
            // Such as an `\else` that ends a number.
            Role::As(_) | Role::Expand(_) | Role::If(_) | Role::Choose(_) => None,
        };
        item.unwrap_or_else(|| Item::Unknown(self.spell(&[token]), true))
    }

    /// None if it cannot be followed.
    fn act(
        &mut self,
        token: Token,
        command: &Command,
        action: Action,
        arguments: &Arguments,
    ) -> Option<Item> {
        match action {
            Action::Begin => return self.begin(token, &arguments[0]),
            Action::OpenGroup => return Some(self.open_brace(token.span)),
            Action::CloseGroup => return Some(self.close_brace(token.span)),
            Action::Verb => return self.verb(command).map(Item::Verbatim),
            Action::Verbatim => return self.verbatim(token).map(Item::Listing),
            Action::End => self.end(token, &arguments[0])?,
            Action::EndStructure => self.close_structure(),
            Action::Ungrouped => self.ungrouped = self.ungrouped.or(Some(self.names.depth())),
            Action::Package => self.packages(token, command, arguments)?,
            Action::Patch => drop(self.unknown_command(token, token.name()?)),
            Action::StoreBox | Action::StoreBody => self.store(token, action)?,
            Action::Hook => self.add_to_hook(&arguments[0]),
            Action::Catcode => self.catcode(token)?,
            Action::Expl3 => self.expl3(token),
            Action::Address => drop(self.verb(command)?),
            Action::Comment => drop(self.verbatim(token)?),
            Action::WriteFile => {
                let name = self.text_of(&arguments[1]).unwrap_or_default();
                self.written.insert(name.trim_end_matches(".tex").into());
                self.verbatim(token)?;
            }
        }
        Some(Item::Nothing)
    }
}
