//! Tests on what the document itself defines. Any other test leaves its branches in doubt.

use std::cmp::Ordering;

use super::definitions::only_name;
use super::namespace::{Maker, Meaning};
use super::{Arguments, DEEPEST, Expander, Kind, Name, Scope, Token};
use crate::document::Gap;
use crate::tex::commands::{Choice, Command, Expansion, Role, Test};

/// An open conditional.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Condition {
    /// Its operands are being read, and an `\else` or a `\fi` ends them.
    Evaluating,
    Taken,
}

impl Expander<'_> {
    pub fn known(&self, token: Token) -> Option<&'static Command> {
        match self.names.meaning(token.name()?) {
            Meaning::Known(command) => Some(command),
            _ => None,
        }
    }

    pub fn role(&self, token: Token) -> Option<Role> {
        Some(self.known(token)?.role)
    }

    /// Whether a token has the meaning of this command of the table.
    pub(super) fn means(&self, token: Token, name: &str) -> bool {
        self.known(token).is_some_and(|own| own.name == name)
    }

    pub(super) fn is_in_test(&self) -> bool {
        self.conditions.last() == Some(&Condition::Evaluating)
    }

    /// Whether a token that has just been taken has a `\fi`. That of a package is known by its name.
    pub(super) fn is_conditional(&mut self, token: Token) -> bool {
        let Some(name) = token.name() else {
            return false;
        };
        let spelling = self.names.spelling(name);
        match self.names.meaning(name) {
            Meaning::Known(command) => matches!(command.role, Role::If(_)),
            Meaning::Macro(_) | Meaning::Numbers(_) => false,
            Meaning::Unknown(tokens) => spelling.starts_with("if") && tokens.is_empty(),
            // Those that take their branches in braces have none.
            _ if spelling.starts_with("ifdef") || spelling.starts_with("ifundef") => false,
            _ => spelling.starts_with("if") && !self.next_is_any("{"),
        }
    }

    pub(super) fn conditional(&mut self, token: Token, test: Test, is_negated: bool) -> Option<()> {
        let index = self.conditions.len();
        if index == DEEPEST {
            self.too_deep(token.span);
            return None;
        }
        self.conditions.push(Condition::Evaluating);
        // The branches count from zero, as those of `\ifcase` do.
        let branch = |holds: bool| if holds == is_negated { 1 } else { 0 };
        let chosen = match test {
            Test::Case => self.integer(),
            _ => self.test(token, test).map(branch),
        };
        // An operand may have opened conditionals of its own, which are still open.
        if index < self.conditions.len() {
            self.conditions.remove(index);
        }
        let Some(chosen) = chosen else {
            return self.unknown_conditional(token);
        };
        let mut passed = 0;
        while passed != chosen {
            match self.pass_branch(token, index, None) {
                Expansion::Or => passed += 1,
                Expansion::Else => break,
                _ => return Some(()),
            }
        }
        self.conditions.push(Condition::Taken);
        Some(())
    }

    pub(super) fn unknown_conditional(&mut self, token: Token) -> Option<()> {
        let (outside, mut branches, mut has_else) = (self.conditions.len(), Vec::new(), false);
        loop {
            let mut tokens = Vec::new();
            let ending = self.pass_branch(token, outside, Some(&mut tokens));
            branches.push(tokens);
            has_else |= ending == Expansion::Else;
            if ending == Expansion::Fi {
                break;
            }
        }
        if !has_else {
            branches.push(Vec::new());
        }
        self.leave_in_doubt(token, branches);
        Some(())
    }

    pub(super) fn unless(&mut self) -> Option<()> {
        let next = self.raw()?;
        match self.role(next) {
            Some(Role::If(test)) => self.conditional(next, test, true),
            _ => self.unknown_conditional(next),
        }
    }

    /// Follows `\or`, `\else` or `\fi`.
    pub(super) fn end_branch(&mut self, token: Token, mut ending: Expansion) -> Option<()> {
        if self.conditions.len() == self.entered.last().copied().unwrap_or(0) {
            // It belongs to a conditional that was not seen for one.
            return (ending != Expansion::Fi).then(|| self.unknown_conditional(token))?;
        }
        self.conditions.pop();
        let outside = self.conditions.len();
        while ending != Expansion::Fi {
            ending = self.pass_branch(token, outside, None);
        }
        Some(())
    }

    /// Passes over a branch unexpanded, and gives what ended it.
    fn pass_branch(
        &mut self,
        start: Token,
        outside: usize,
        mut kept: Option<&mut Vec<Token>>,
    ) -> Expansion {
        let mut depth = self.conditions.len().saturating_sub(outside);
        self.conditions.truncate(outside);
        let mut is_being_defined = false;
        while let Some(token) = self.raw() {
            let role = self.role(token);
            match role {
                Some(Role::Expand(end @ (Expansion::Or | Expansion::Else | Expansion::Fi))) => {
                    if depth == 0 {
                        return end;
                    }
                    depth -= usize::from(end == Expansion::Fi);
                }
                None if is_being_defined => {}
                _ => depth += usize::from(self.is_conditional(token)),
            }
            is_being_defined = matches!(role, Some(Role::Define(_)));
            if let Some(kept) = &mut kept
                && self.spend(1, start.span)
            {
                kept.push(token);
            }
        }
        if self.entered.is_empty() {
            let why = match kept {
                Some(_) => "a conditional has no \\fi, so nothing after it is judged",
                None => "a false conditional has no \\fi, so nothing after it is read",
            };
            self.notice(start.span, why, Gap::Unreadable);
        }
        Expansion::Fi
    }

    fn test(&mut self, token: Token, test: Test) -> Option<bool> {
        match test {
            Test::Always(outcome) => Some(outcome),
            Test::InFormula => Some(self.is_in_mathematics()),
            Test::MathMode => {
                let is_in_braces = matches!(self.innermost(), Some((_, Scope::Brace)));
                let may_be_text = is_in_braces && self.has_text_in_formula;
                Some(self.is_in_mathematics()).filter(|&is_in| !(is_in && may_be_text))
            }
            Test::Defined => self.raw().and_then(|next| self.is_defined(next.name()?)),
            Test::NameDefined => self
                .spelled_name(token)
                .and_then(|name| self.is_defined(name)),
            Test::SameMeaning => {
                let (one, other) = (self.raw()?, self.raw()?);
                match one.name().zip(other.name()) {
                    Some((one, other)) => self.have_one_meaning(one, other),
                    None => Some(one.character()? == other.character()?),
                }
            }
            Test::SameCharacter => Some(self.character()? == self.character()?),
            Test::Compare => self.comparison(),
            Test::Odd => Some(self.integer()? % 2 != 0),
            Test::Case | Test::NotFollowed => None,
        }
    }

    /// Takes the next token that does not expand, if it is a character.
    fn character(&mut self) -> Option<char> {
        let token = self.expanded()?;
        if token.character().is_none() {
            self.pending.push(token);
        }
        token.character()
    }

    /// Any name that the document has not defined may be a package's. `\relax` is both to some tests.
    fn is_defined(&self, name: Name) -> Option<bool> {
        match self.names.meaning(name) {
            Meaning::Macro(_) => Some(true),
            Meaning::Known(command) if matches!(command.name, "iftrue" | "iffalse") => Some(true),
            _ => None,
        }
    }

    fn have_one_meaning(&mut self, one: Name, other: Name) -> Option<bool> {
        self.spend(self.names.meaning(one).tokens().len(), self.taken);
        let is_never_defined =
            |name| self.names.spelling(name).trim_start_matches('@') == "undefined";
        match (self.names.meaning(one), self.names.meaning(other)) {
            _ if one == other => Some(true),
            (Meaning::Macro(one), Meaning::Macro(other)) => match one.maker {
                Maker::Indirect => None,
                _ if one.body != other.body || one.parameters != other.parameters => Some(false),
                maker => (maker == other.maker).then_some(true),
            },
            (Meaning::Known(one), Meaning::Known(other)) => (one == other).then_some(true),
            (Meaning::Macro(own), Meaning::Known(command))
            | (Meaning::Known(command), Meaning::Macro(own)) => match command.name {
                "empty" | "@empty" if own.body.is_empty() => {
                    (own.maker == Maker::Def).then_some(own.parameters.is_empty())
                }
                "empty" | "@empty" | "relax" => Some(false),
                _ => None,
            },
            (Meaning::Macro(_), Meaning::Undefined) if is_never_defined(other) => Some(false),
            (Meaning::Undefined, Meaning::Macro(_)) if is_never_defined(one) => Some(false),
            _ => None,
        }
    }

    fn comparison(&mut self) -> Option<bool> {
        let left = self.integer()?;
        let relation = match std::iter::from_fn(|| self.character()).find(|&next| next != ' ')? {
            '<' => Ordering::Less,
            '=' => Ordering::Equal,
            '>' => Ordering::Greater,
            _ => return None,
        };
        Some(left.cmp(&self.integer()?) == relation)
    }

    /// Takes a number in digits, and one space after it.
    fn integer(&mut self) -> Option<i64> {
        let mut text = String::new();
        while let Some(token) = self.expanded() {
            match token.character() {
                Some(' ') if text.is_empty() => {}
                Some(' ') => break,
                Some('-') if text.is_empty() => text.push('-'),
                Some(digit @ '0'..='9') => text.push(digit),
                other => {
                    self.pending.push(token);
                    // What is not known may go on with the digits.
                    let has_ended = other.is_some() || self.known(token).is_some();
                    return text.parse().ok().filter(|_| has_ended);
                }
            }
        }
        text.parse().ok()
    }

    /// The arguments are the test and its two branches.
    pub(super) fn choose(&mut self, token: Token, choice: Choice, mut arguments: Arguments) {
        let test = arguments.remove(0);
        let is_unknown = |token: &Token| matches!(token.kind, Kind::Unknown(..));
        let outcome = match choice {
            Choice::Is(_) if test.iter().any(is_unknown) => None,
            Choice::Is(name) => {
                Some(only_name(&test).is_some_and(|own| self.names.spelling(own) == name))
            }
            Choice::FileExists => self.text_of(&test).and_then(|name| self.exists(&name)),
            Choice::IfThen => {
                self.enter(&test);
                let outcome = self.if_then().filter(|_| self.take().is_none());
                self.leave();
                outcome
            }
        };
        match outcome {
            Some(true) => self.put_back(&arguments[0]),
            Some(false) => self.put_back(&arguments[1]),
            None => self.leave_in_doubt(token, arguments),
        }
    }

    /// Takes the test of `\ifthenelse`, if it is a single one.
    fn if_then(&mut self) -> Option<bool> {
        let first = self.take()?;
        let spelling = self.spell(&[first]);
        let mut text = || {
            let tokens = self.mandatory()?;
            self.text_with_spaces(&tokens)
        };
        match spelling.as_str() {
            r"\equal" => Some(text()? == text()?),
            r"\boolean" => {
                let switch = ["if", &text()?].concat();
                let switch = Kind::Command(self.names.name(&switch), 0);
                match self.role(first.with(switch))? {
                    Role::If(Test::Always(outcome)) => Some(outcome),
                    _ => None,
                }
            }
            _ => {
                self.pending.push(first);
                self.comparison()
            }
        }
    }
}
