//! What the expander does when it does not know.
//!
//! Tokens that may or may not be run are tried, and all that they did is taken back. What they
//! would print becomes one unknown, and so does each name that they leave with different meanings.

use std::collections::BTreeMap;

use super::namespace::{Change, Meaning};
use super::{Expander, Item, Kind, Name, Scope, Token};
use crate::document::{Gap, Span};
use crate::tex::commands::{Print, Role};

/// What a branch may have ended, so that the rest of it may not be typeset.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rest {
    File,
    Document,
}

/// What some branches would do.
#[derive(Default)]
pub(super) struct Effects {
    prints: bool,
    pub holds_number: bool,
    pub changed: Vec<Name>,
}

impl Expander<'_> {
    /// Just one of the branches of this test is taken, and it is not known which.
    pub(super) fn leave_in_doubt(&mut self, test: Token, branches: Vec<Vec<Token>>) {
        let effects = self.try_all(branches, test.span);
        if let Some(name) = test.name().filter(|_| effects.prints) {
            self.put_back(&[test.with(Kind::Unknown(name, effects.holds_number))]);
        }
    }

    pub(super) fn try_all(&mut self, branches: Vec<Vec<Token>>, span: Span) -> Effects {
        let (mut effects, count) = (Effects::default(), branches.len());
        let mut results = BTreeMap::<Name, Vec<(Meaning, bool)>>::new();
        for branch in branches.into_iter().filter(|branch| !branch.is_empty()) {
            for (name, meaning, is_global) in self.try_one(branch, span, &mut effects) {
                results.entry(name).or_default().push((meaning, is_global));
            }
        }
        for (name, mut results) in results {
            if results.len() < count {
                // Some branch left it as it was.
                results.push((self.names.meaning(name).clone(), false));
            }
            let is_global = results.iter().any(|(_, is_global)| *is_global);
            let meaning = if results.iter().all(|result| *result == results[0]) {
                results[0].0.clone()
            } else {
                let tokens = results.iter().flat_map(|(meaning, _)| meaning.tokens());
                Meaning::Unknown(tokens.copied().collect())
            };
            self.spend(meaning.tokens().len(), span);
            self.names.assign(name, meaning, is_global);
            effects.changed.push(name);
        }
        if self.doubts == 0 {
            if self.has_lost_scopes {
                self.spend(self.names.local_names(0).len(), span);
                self.forget_local_names(0);
            }
            self.doubt_the_rest(span);
        }
        effects
    }

    /// Runs a branch, takes its assignments back, and says what they were.
    fn try_one(&mut self, branch: Vec<Token>, span: Span, effects: &mut Effects) -> Vec<Change> {
        let depth = self.open(Scope::Barrier, span);
        self.names.start_trial();
        self.enter(&branch);
        drop(branch);
        self.doubts += 1;
        while let Some((item, _)) = self.item() {
            self.note(item, effects);
        }
        self.doubts -= 1;
        self.leave();
        self.has_lost_scopes |= self.names.depth() != depth + 1;
        self.names.close_to(depth + 1);
        let changes = self.names.end_trial();
        self.names.close_to(depth);
        changes
    }

    fn note(&mut self, item: Item, effects: &mut Effects) {
        use Print::*;
        effects.holds_number |= match item {
            Item::Nothing | Item::Open | Item::Close | Item::Character(' ') => return,
            Item::Character(character) => character.is_numeric() || character == '&',
            Item::Unknown(_, holds_number) => holds_number,
            Item::Verbatim(_) | Item::Listing(_) => false,
            Item::Command(command, mut arguments) => match command.role {
                Role::Print(Nothing | Fitting | Space | Colour | Label) => return,
                Role::Print(Heading | Caption | Footnote | Merge(_) | Formula) => {
                    // Their text would be run too.
                    self.put_back(&arguments.pop().unwrap_or_default());
                    false
                }
                role => matches!(role, Role::Print(Number) | Role::Begin(_)),
            },
        };
        effects.prints = true;
    }

    /// Leaves in doubt all that follows a possible end of the file or of the document.
    pub(super) fn doubt_the_rest(&mut self, span: Span) {
        let next = match self.rest_in_doubt.take() {
            Some(Rest::File) => Self::raw_in_file,
            Some(Rest::Document) => Self::raw,
            None => return,
        };
        let mut tokens = Vec::new();
        while let Some(token) = next(self).filter(|_| self.spend(1, span)) {
            tokens.push(token);
        }
        let effects = self.try_all(vec![tokens, Vec::new()], span);
        if effects.prints {
            let what = "what follows may not be typeset as it stands, so it is not judged";
            self.notice(span, what, Gap::of(effects.holds_number));
        }
    }

    /// Makes a name unknown from here on, whichever group ends.
    pub(super) fn forget(&mut self, name: Name) {
        let meaning = self.names.meaning(name).doubted();
        self.spend(meaning.tokens().len(), self.taken);
        self.names.assign(name, meaning, true);
    }

    pub(super) fn forget_local_names(&mut self, depth: usize) {
        for name in self.names.local_names(depth) {
            self.forget(name);
        }
    }

    /// Something that was not read may have changed any macro that holds a figure.
    pub(super) fn forget_figures(&mut self, span: Span) {
        for name in self.names.all() {
            let body = match self.names.meaning(name) {
                Meaning::Macro(own) if own.parameters.is_empty() => &own.body[..],
                _ => &[],
            };
            let holds_figure = body.iter().any(|token| token.is_any("0123456789"));
            if self.spend(1 + body.len(), span) && holds_figure {
                self.forget(name);
            }
        }
    }
}
