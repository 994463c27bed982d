//! Opens and closes groups: braces, environments, and those that the typesetter asks for.

use std::mem::discriminant;

use super::namespace::Meaning;
use super::{DEEPEST, Expander, Item, Kind, Name, Scope, Token};
use crate::document::{Gap, Span};
use crate::tex::commands::{self, Role};

impl Expander<'_> {
    /// Gives the number of groups outside it.
    pub fn open(&mut self, scope: Scope, span: Span) -> usize {
        let depth = self.names.depth();
        let is_alike = |open: &Scope| discriminant(open) == discriminant(&scope);
        if depth >= DEEPEST && self.names.scopes().filter(is_alike).count() >= DEEPEST {
            self.too_deep(span);
        }
        self.names.open(scope);
        depth
    }

    /// Ends all groups but this many. A brace among them has no partner.
    pub fn close_to(&mut self, depth: usize, span: Span) {
        if self.names.has_brace_within(depth) {
            self.stray(span);
        }
        self.restore(depth);
    }

    fn restore(&mut self, depth: usize) {
        if let Some(within) = self.ungrouped.take_if(|within| *within > depth) {
            self.forget_local_names(within - 1);
        }
        self.names.close_to(depth);
    }

    fn stray(&mut self, span: Span) {
        if self.doubts > 0 {
            self.has_lost_scopes = true;
            return;
        }
        if self.strays == 0 {
            self.notice(span, "a brace has no partner", Gap::Text);
        }
        self.strays += 1;
    }

    /// The innermost group that is no structure, and the number of groups outside it.
    pub fn innermost(&self) -> Option<(usize, Scope)> {
        self.names.innermost(|scope| scope != Scope::Structure)
    }

    /// The name of the innermost environment.
    pub fn environment(&self) -> Option<&str> {
        self.names.scopes().rev().find_map(|scope| match scope {
            Scope::Environment(name) => Some(self.names.spelling(name)),
            _ => None,
        })
    }

    pub fn is_in_mathematics(&self) -> bool {
        self.in_display || self.names.is_in_mathematics()
    }

    pub(super) fn open_brace(&mut self, span: Span) -> Item {
        self.open(Scope::Brace, span);
        Item::Open
    }

    pub(super) fn close_brace(&mut self, span: Span) -> Item {
        match self.innermost() {
            Some((depth, Scope::Brace)) => self.restore(depth),
            _ => self.stray(span),
        }
        Item::Close
    }

    pub(super) fn begin(&mut self, token: Token, name: &[Token]) -> Option<Item> {
        let spelling = self.text_of(name)?;
        let (name, span) = (self.names.name(&spelling), token.span.to(self.taken));
        self.open(Scope::Environment(name), span);
        let command = Token {
            kind: Kind::Command(name, token.depth()),
            span,
        };
        Some(match self.names.meaning(name) {
            Meaning::Undefined | Meaning::Foreign => {
                Item::Command(commands::find("@foreign")?, Vec::new())
            }
            Meaning::Unknown(_) => {
                let body = self.body().unwrap_or_default();
                self.leave_to(command, name, vec![body]);
                Item::Unknown(format!("\\begin{{{spelling}}}"), true)
            }
            _ => {
                self.put_back(&[command]);
                Item::Nothing
            }
        })
    }

    pub(super) fn end(&mut self, token: Token, name: &[Token]) -> Option<()> {
        let spelling = self.text_of(name)?;
        let name = self.names.name(&spelling);
        if spelling == "document" {
            self.end_document(token, name);
        } else if self.depth_of_environment(name).is_some() {
            self.put_back(&[token.with(Kind::End(name))]);
            let ending = self.names.name(&["end", &spelling].concat());
            let has_ending = match self.names.meaning(ending) {
                Meaning::Known(command) => matches!(command.role, Role::Act(_)),
                meaning => !meaning.is_undefined(),
            };
            if has_ending {
                self.put_back(&[token.with(Kind::Command(ending, token.depth()))]);
            }
        } else if self.doubts > 0 {
            self.has_lost_scopes = true;
        }
        Some(())
    }

    pub(super) fn close_environment(&mut self, name: Name, span: Span) -> Item {
        if let Some(depth) = self.depth_of_environment(name) {
            self.close_to(depth, span);
        }
        Item::Nothing
    }

    pub(super) fn close_structure(&mut self) {
        if let Some((depth, Scope::Structure)) = self.names.innermost(|open| open != Scope::Cell) {
            self.restore(depth);
        }
    }

    pub(super) fn depth_of_environment(&self, name: Name) -> Option<usize> {
        let is_it_or_barrier = |open| open == Scope::Environment(name) || open == Scope::Barrier;
        let (depth, scope) = self.names.innermost(is_it_or_barrier)?;
        (scope != Scope::Barrier).then_some(depth)
    }
}
