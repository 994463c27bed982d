//! What the expander does when it does not know.
//!
//! Tokens that may or may not be run are tried, and all that they did is taken back. What they
//! would print becomes one unknown, and so does each name that they leave with different meanings.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::namespace::Meaning;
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
            let depth = self.open(Scope::Barrier, span);
            self.names.start_trial();
            self.enter(&branch);
            drop(branch);
            self.doubts += 1;
            while let Some((item, _)) = self.item() {
                self.note(item, &mut effects);
            }
            self.doubts -= 1;
            self.leave();
            let is_balanced = self.names.depth() == depth + 1;
            self.names.close_to(depth + 1);
            for (name, meaning, is_global) in self.names.end_trial() {
                results.entry(name).or_default().push((meaning, is_global));
            }
            self.names.close_to(depth);
            self.has_lost_scopes |= !is_balanced;
        }
        for (name, mut results) in results {
            if results.len() < count {
                results.push((self.names.meaning(name).clone(), false));
            }
            let is_global = results.iter().any(|(_, is_global)| *is_global);
            let meaning = if results.iter().all(|result| *result == results[0]) {
                results[0].0.clone()
            } else {
                Meaning::Unknown(
                    results
                        .iter()
                        .flat_map(|(each, _)| each.tokens())
                        .copied()
                        .collect(),
                )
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

    fn note(&mut self, item: Item, effects: &mut Effects) {
        let (prints, holds_number) = match item {
            Item::Nothing | Item::Open | Item::Close | Item::Character(' ') => (false, false),
            Item::Character(character) => (true, character.is_numeric() || character == '&'),
            Item::Unknown(_, holds_number) => (true, holds_number),
            Item::Verbatim(_) | Item::Listing(_) => (true, false),
            Item::Command(command, arguments) => match command.role {
                Role::Print(Print::Nothing | Print::Space | Print::Colour | Print::Label) => {
                    (false, false)
                }
                role => {
                    // Their text would be run too.
                    let has_text = matches!(
                        role,
                        Role::Print(
                            Print::Heading
                                | Print::Caption
                                | Print::Footnote
                                | Print::Merge(_)
                                | Print::Formula
                        )
                    );
                    self.put_back(
                        arguments
                            .last()
                            .filter(|_| has_text)
                            .map_or(&[], Vec::as_slice),
                    );
                    (
                        true,
                        matches!(role, Role::Print(Print::Number) | Role::Begin(_)),
                    )
                }
            },
        };
        effects.prints |= prints;
        effects.holds_number |= holds_number;
    }

    /// Leaves in doubt all that follows a possible end of the file or of the document.
    pub(super) fn doubt_the_rest(&mut self, span: Span) {
        let Some(rest) = self.rest_in_doubt.take() else {
            return;
        };
        let mut tokens = Vec::new();
        while let Some(token) = if rest == Rest::File {
            self.raw_in_file()
        } else {
            self.raw()
        } {
            tokens.extend(self.spend(1, span).then_some(token));
        }
        let effects = self.try_all(vec![tokens, Vec::new()], span);
        if effects.prints {
            let what = "what follows may not be typeset as it stands, so it is not judged";
            self.document
                .notice(span, what, Gap::of(effects.holds_number));
        }
    }

    /// Makes a name unknown from here on, whichever group ends.
    pub(super) fn forget(&mut self, name: Name) {
        let tokens: Rc<[Token]> = self.names.meaning(name).tokens().into();
        self.spend(tokens.len(), self.taken);
        self.names.assign(name, Meaning::Unknown(tokens), true);
    }

    pub(super) fn forget_local_names(&mut self, depth: usize) {
        for name in self.names.local_names(depth) {
            self.forget(name);
        }
    }

    /// A branch has closed a group that it did not open.
    pub(super) fn lose_scopes(&mut self) {
        self.has_lost_scopes = true;
    }

    /// Something that was not read may have changed any macro that holds a figure.
    pub(super) fn forget_figures(&mut self, span: Span) {
        for name in self.names.all() {
            let (steps, holds_figure) = match self.names.meaning(name) {
                Meaning::Macro(own) if own.parameters.is_empty() => {
                    let is_digit = |token: &Token| matches!(token.kind, Kind::Character('0'..='9'));
                    (own.body.len(), own.body.iter().any(is_digit))
                }
                _ => (0, false),
            };
            if self.spend(1 + steps, span) && holds_figure {
                self.forget(name);
            }
        }
    }

    /// Whether a command may stand for a length.
    pub(super) fn is_length(&self, name: Name) -> bool {
        match self.names.meaning(name) {
            Meaning::Known(command) => command.arguments == "l",
            _ => true,
        }
    }
}
