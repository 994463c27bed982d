//! What the expander does when it does not know.
//!
//! Tokens that may or may not be run are tried, and all that they did is taken back. What they
//! would print becomes one unknown, and so does each name that they leave with different meanings.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::definitions::only_name;
use super::namespace::Meaning;
use super::{Expander, Item, Kind, Name, Scope, Token};
use crate::document::{Gap, Span};
use crate::error::quoted;
use crate::tex::commands::{Print, Role};
use crate::text::is_among;

/// The most tokens of its arguments that an unknown shows.
const SHOWN: usize = 60;

/// The most arguments that an unknown command is taken to have, as in TeX.
const MOST_ARGUMENTS: usize = 9;

/// What a branch may have ended, so that the rest of it may not be typeset.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rest {
    File,
    Document,
}

/// What some branches would do.
#[derive(Default)]
struct Effects {
    prints: bool,
    holds_number: bool,
    changed: Vec<Name>,
}

impl Expander<'_> {
    /// Just one of the branches of this test is taken, and it is not known which.
    pub(super) fn leave_in_doubt(&mut self, test: Token, branches: Vec<Vec<Token>>) {
        let effects = self.try_all(branches, test.span);
        if let Some(name) = test.name().filter(|_| effects.prints) {
            self.put_back(&[test.with(Kind::Unknown(name, effects.holds_number))]);
        }
    }

    pub(super) fn unknown(&self, name: Name, arguments: &[Token], holds_number: bool) -> Item {
        let arguments = self.spell(&arguments[..arguments.len().min(SHOWN)]);
        Item::Unknown(
            ["\\", self.names.spelling(name), &arguments].concat(),
            holds_number,
        )
    }

    /// A command that is not known may do anything with the groups and the name that follow it.
    pub(super) fn unknown_command(&mut self, token: Token, name: Name) -> Item {
        if let Some(next) = self.peek().and_then(|next| next.name())
            && matches!(
                self.names.meaning(next),
                Meaning::Macro(_) | Meaning::Undefined
            )
            && !self.is_in_mathematics()
        {
            let next = self.raw();
            return self.unknown_with(token, name, vec![Vec::from_iter(next)]);
        }
        self.unknown_with(token, name, Vec::new())
    }

    pub(super) fn unknown_with(
        &mut self,
        token: Token,
        name: Name,
        mut arguments: Vec<Vec<Token>>,
    ) -> Item {
        let mut typed = Vec::new();
        let mut groups = 0;
        for (open, close) in [('{', '}'), ('[', ']')]
            .into_iter()
            .cycle()
            .take(2 * MOST_ARGUMENTS)
        {
            if let Some(argument) = self.optional(open, close) {
                let [open, close] = [open, close].map(|mark| token.with(Kind::Character(mark)));
                typed.extend(
                    [open]
                        .iter()
                        .chain(argument.iter().take(SHOWN))
                        .chain([&close]),
                );
                groups += usize::from(open.is('{'));
                arguments.push(argument);
            } else if open == '[' && !self.peek().is_some_and(|next| next.is('{')) {
                break;
            }
        }
        let end = self.taken;
        let own = match self.names.meaning(name) {
            Meaning::Unknown(tokens) => Some(Rc::clone(tokens)),
            _ => None,
        };
        let is_test = self.names.spelling(name).to_lowercase().contains("if");
        if own.is_none()
            && !is_test
            && groups == 1
            && arguments.last().is_some_and(|only| self.is_structure(only))
        {
            // It is taken for a wrapper, as an environment that is not known is.
            let mut group = vec![token.with(Kind::Character('{'))];
            group.extend(arguments.pop().unwrap_or_default());
            group.push(token.with(Kind::Character('}')));
            self.put_back(&group);
            return self.unknown(name, &[], false);
        }
        let mut holds_number = own.is_some();
        if let Some(own) =
            own.filter(|own| !own.is_empty() && self.is_within_depth(token, name).is_some())
        {
            self.names.is_used(name).set(true);
            self.enter(&[]);
            self.substitute(token, &own, &Vec::new(), true);
            let body = Vec::from_iter(std::iter::from_fn(|| self.raw()));
            self.leave();
            self.try_all(vec![body, Vec::new()], token.span);
        }
        self.name_file(token, name, &arguments);
        if !arguments.is_empty() {
            let handed =
                Vec::from_iter(arguments.iter().flat_map(|argument| self.handed(argument)));
            arguments.push(Vec::new());
            let effects = self.try_all(arguments, token.span);
            handed.into_iter().for_each(|name| self.forget(name));
            holds_number |= effects.holds_number;
            // It may be a hook, which runs its arguments at any later time.
            for name in effects.changed.into_iter().filter(|_| !is_test) {
                self.names
                    .lose(name, self.names.meaning(name).tokens().into());
            }
        }
        self.taken = end;
        self.unknown(name, &typed, holds_number)
    }

    fn is_structure(&self, tokens: &[Token]) -> bool {
        let role = |token: &Token| self.known(*token).map(|command| command.role);
        let is_definition = |token: &Token| matches!(role(token), Some(Role::Define(_)));
        let begins = |token: &Token| {
            self.known(*token)
                .is_some_and(|command| command.name == "begin")
        };
        tokens.iter().any(|token| token.is('&') || begins(token))
            && !tokens.iter().any(is_definition)
    }

    /// The names that an argument hands over: a command on its own, or the letters of one.
    fn handed(&self, argument: &[Token]) -> Vec<Name> {
        if let Some(name) = only_name(argument) {
            let may_change = match self.names.meaning(name) {
                Meaning::Known(command) => {
                    !self.is_in_mathematics()
                        && matches!(
                            command.role,
                            Role::Print(Print::Sign(..) | Print::Name | Print::Formula)
                        )
                }
                _ => true,
            };
            return Vec::from_iter(may_change.then_some(name));
        }
        let letters = self.spell(&argument[..argument.len().min(SHOWN)]);
        let is_own = |name: &Name| match self.names.meaning(*name) {
            Meaning::Known(command) => is_among("iftrue iffalse", command.name),
            meaning => matches!(meaning, Meaning::Macro(_)),
        };
        let names = ["", "if"].map(|start| self.names.find(&[start, letters.trim()].concat()));
        let is_primitive = is_among("true false", letters.trim());
        names
            .into_iter()
            .flatten()
            .filter(|name| is_own(name) && !is_primitive)
            .collect()
    }

    /// Names the file that an unknown command seems to bring in.
    fn name_file(&mut self, token: Token, name: Name, arguments: &[Vec<Token>]) {
        const STARTS: &str =
            "include input csv pgfplotstabletypeset DTLload CatchFile lstinput ExecuteMeta";
        const ENDINGS: &str = "tex csv tsv dat txt md";
        let Some(last) = arguments.last().filter(|last| last.len() < SHOWN) else {
            return;
        };
        let (command, file) = (self.names.spelling(name), self.spell(last));
        let has_the_name =
            STARTS.split(' ').any(|start| command.starts_with(start)) || command.ends_with("nput");
        if has_the_name
            || file
                .rsplit_once('.')
                .is_some_and(|(_, ending)| is_among(ENDINGS, ending))
        {
            let what = format!("\\{command} of {} is not followed", quoted(&file));
            self.document.notice(token.span, what, Gap::Numbers);
        }
    }

    fn try_all(&mut self, branches: Vec<Vec<Token>>, span: Span) -> Effects {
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
