//! Expands: replaces a macro by its body, and follows the primitives that steer that.

use super::namespace::{Macro, Maker, Meaning};
use super::{Arguments, DEEPEST, Expander, Kind, Name, Token, definitions, holds};
use crate::document::Gap;
use crate::tex::commands::Expansion::{self, Else, Fi, Or};
use crate::tex::commands::{Command, Role};

/// How deep macros may lie within each other. Past that, one is taken to call itself without end.
const DEEPEST_CALL: u8 = 100;

/// What a name that is spelled out counts for against the budget, which thereby bounds their memory.
const STEPS_OF_A_NAME: usize = 16;

impl Expander<'_> {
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
        let Some(name) = token.name() else {
            return false;
        };
        if self.delays == 2 * DEEPEST {
            self.too_deep(token.span);
            return true;
        }
        self.delays += 1;
        let expands = self.expand_command(token, name);
        self.delays -= 1;
        expands
    }

    fn expand_command(&mut self, token: Token, name: Name) -> bool {
        self.taken = token.span;
        let is_followed = match self.names.meaning(name).clone() {
            Meaning::Macro(own) => self.call(token, name, &own),
            Meaning::Known(command) => match command.role {
                Role::Expand(Or | Else | Fi) if self.is_in_test() => return false,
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
                if !self.expand(second) {
                    self.pending.push(second);
                }
                self.put_back(&[first]);
            }
            Role::Expand(Expansion::Name) => {
                let name = self.spelled_name(token)?;
                self.put_back(&[token.with(Kind::Command(name, token.depth()))]);
            }
            Role::Expand(Expansion::Withhold) => self.put_back(&arguments[0]),
            Role::Expand(Expansion::Unless) => self.unless()?,
            Role::Expand(end @ (Or | Else | Fi)) => self.end_branch(token, end)?,
            Role::Expand(Expansion::EndInput) => self.end_input(),
            Role::Expand(kind) => self.input(token, kind, &arguments)?,
            _ => return None,
        }
        Some(())
    }

    fn call(&mut self, token: Token, name: Name, own: &Macro) -> Option<()> {
        self.names.is_used(name).set(true);
        self.check_depth(token, name)?;
        let arguments = self.parameters(&own.parameters, token.span)?;
        let is_used = |index| own.body.contains(&token.with(Kind::Parameter(index as u8)));
        if (0..arguments.len()).any(|index| holds(&arguments[index], '&') && !is_used(index)) {
            let what = format!("{} hides rows, which are not read", self.quoted(name));
            self.notice(token.span, what, Gap::Numbers);
        }
        self.substitute(token, &own.body, &arguments, own.keeps_places);
        Some(())
    }

    /// None if the macro seems to call itself without end. It is then unknown for good.
    pub(super) fn check_depth(&mut self, token: Token, name: Name) -> Option<()> {
        if token.depth() >= DEEPEST_CALL {
            let what = format!(
                "{} cannot be expanded, since it calls macros more than {DEEPEST_CALL} deep",
                self.quoted(name)
            );
            self.notice(token.span, what, Gap::Numbers);
            self.names.lose(name, [].into());
            return None;
        }
        Some(())
    }

    /// Puts back the body of a macro. What it prints of its own stands at its call.
    pub(super) fn substitute(
        &mut self,
        call: Token,
        body: &[Token],
        arguments: &Arguments,
        keeps_places: bool,
    ) {
        let (place, depth) = (call.span.to(self.taken), call.depth().saturating_add(1));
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
            match self.names.meaning(name).clone() {
                Meaning::Known(command) if command.role == Role::Expand(Expansion::Withhold) => {
                    expanded.extend(self.mandatory().unwrap_or_default());
                }
                Meaning::Macro(own) if own.maker == Maker::Indirect => expanded.push(unknown),
                _ if self.expand(token) => {}
                Meaning::Known(_) => expanded.push(token),
                _ => expanded.push(unknown),
            }
        }
        self.leave();
        expanded
    }

    /// The tokens as TeX source, with their macros expanded.
    pub fn spell_expanded(&mut self, tokens: &[Token]) -> String {
        let tokens = self.expand_all(tokens);
        self.spell(&tokens)
    }

    /// The characters to which the tokens expand, if they expand to nothing else.
    pub fn text_of(&mut self, tokens: &[Token]) -> Option<String> {
        Some(self.text_with_spaces(tokens)?.trim().into())
    }

    pub(super) fn text_with_spaces(&mut self, tokens: &[Token]) -> Option<String> {
        let tokens = self.expand_all(tokens);
        tokens.iter().map(Token::character).collect()
    }

    /// Takes all up to `\endcsname`.
    pub(super) fn spelled_name(&mut self, token: Token) -> Option<Name> {
        let (mut spelling, mut is_known) = (String::new(), true);
        loop {
            let next = self.expanded()?;
            match next.character() {
                Some(character) => spelling.push(character),
                None if self.means(next, "endcsname") => break,
                None => is_known = false,
            }
        }
        is_known.then(|| {
            self.spend(STEPS_OF_A_NAME, token.span);
            self.names.name(&spelling)
        })
    }

    fn quoted(&self, name: Name) -> String {
        crate::error::quoted(&["\\", self.names.spelling(name)].concat())
    }
}
