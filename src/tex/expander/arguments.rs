//! Takes the arguments of a command, unexpanded.

use super::input::{Kind, Token};
use super::{DEEPEST, Expander};
use crate::document::Span;

#[derive(Clone, PartialEq)]
pub(super) enum Parameter {
    Mandatory,
    /// In square brackets, with what stands for it if it is left out.
    Optional(Vec<Token>),
    /// It gives `\BooleanTrue` or `\BooleanFalse`.
    Star,
    /// All up to these tokens.
    Until(Vec<Token>),
    /// These tokens must come next, and are no argument.
    Literal(Vec<Token>),
}

/// The arguments of a known command. One that is left out is empty.
pub(in crate::tex) type Arguments = Vec<Vec<Token>>;

impl Expander<'_> {
    /// Takes what the letters of [`Command::arguments`](crate::tex::commands::Command) ask for.
    pub fn arguments(&mut self, letters: &str) -> Option<Arguments> {
        let mut take = |letter| match letter {
            b'm' => self.mandatory(),
            b'o' => Some(self.optional().unwrap_or_default()),
            // Only the rules of booktabs have one, and `(4)` may be the cell after a rule.
            b'p' => Some(self.trim_of_rule().unwrap_or_default()),
            b's' => Some(Vec::from_iter(self.take_if(|next| next.is('*')))),
            _ => Some(self.length()),
        };
        letters.bytes().map(&mut take).collect()
    }

    pub(super) fn parameters(&mut self, parameters: &[Parameter], span: Span) -> Option<Arguments> {
        let mut arguments = Vec::new();
        for parameter in parameters {
            arguments.push(match parameter {
                Parameter::Mandatory => self.mandatory()?,
                Parameter::Optional(default) => self.optional().unwrap_or_else(|| {
                    Vec::from_iter(default.iter().map(|&token| Token { span, ..token }))
                }),
                Parameter::Star => match self.take_if(|next| next.is('*')) {
                    Some(_) => self.tokens_of(r"\BooleanTrue", span),
                    None => self.tokens_of(r"\BooleanFalse", span),
                },
                Parameter::Until(delimiter) => without_braces(self.until(delimiter)?),
                Parameter::Literal(tokens) => {
                    for token in tokens {
                        self.raw().filter(|next| next == token)?;
                    }
                    continue;
                }
            });
        }
        Some(arguments)
    }

    /// Takes the next token that is no space, if it passes the test. If not, the space stays too.
    pub fn take_if(&mut self, test: impl Fn(&Token) -> bool) -> Option<Token> {
        let first = self.raw()?;
        let (space, next) = match first.is(' ') {
            true => (Some(first), self.raw()),
            false => (None, Some(first)),
        };
        match next {
            Some(next) if test(&next) => self.taken = next.span,
            _ => self.pending.extend(next.into_iter().chain(space)),
        }
        next.filter(test)
    }

    /// Takes the next token that is no space.
    pub(super) fn take(&mut self) -> Option<Token> {
        self.take_if(|_| true)
    }

    /// A group without its braces, if one comes next.
    pub fn group(&mut self) -> Option<Vec<Token>> {
        let first = self.take_if(|next| next.is('{'))?;
        self.rest_of(first, '}')
    }

    /// A group without its braces, or else one token.
    pub fn mandatory(&mut self) -> Option<Vec<Token>> {
        while self.eat(' ') {}
        let first = self.take_if(|next| !next.is('}') && !matches!(next.kind, Kind::End(_)))?;
        if first.is('{') {
            self.rest_of(first, '}')
        } else {
            Some(vec![first])
        }
    }

    /// What stands in square brackets, if they come next.
    pub fn optional(&mut self) -> Option<Vec<Token>> {
        let first = self.take_if(|next| next.is('['))?;
        self.rest_of(first, ']').map(without_braces)
    }

    fn rest_of(&mut self, first: Token, close: char) -> Option<Vec<Token>> {
        let inside = self.until(&[first.with(Kind::Character(close))]);
        if inside.is_none() {
            self.pending.push(first);
        }
        inside
    }

    /// All up to a delimiter outside braces, which is dropped. If none comes, nothing is taken.
    pub(super) fn until(&mut self, delimiter: &[Token]) -> Option<Vec<Token>> {
        let (mut tokens, mut depth) = (Vec::new(), 0);
        while let Some(token) = self.raw() {
            tokens.push(token);
            if !self.spend(delimiter.len(), token.span) {
                break;
            } else if depth == 0 && tokens.ends_with(delimiter) {
                self.taken = token.span;
                tokens.truncate(tokens.len() - delimiter.len());
                return Some(tokens);
            } else if token.is('{') && depth == DEEPEST {
                self.too_deep(token.span);
            } else if token.is('{') {
                depth += 1;
            } else if token.is('}') && depth == 0 {
                break;
            } else if token.is('}') {
                depth -= 1;
            }
        }
        self.put_back(&tokens);
        None
    }

    /// The body of the innermost environment. Its `\end` stays to be read.
    pub fn body(&mut self) -> Option<Vec<Token>> {
        let (name, span) = (self.environment()?.to_owned(), self.taken);
        let [begin, end] =
            ["begin", "end"].map(|mark| self.tokens_of(&format!("\\{mark}{{{name}}}"), span));
        let (mut tokens, mut depth) = (Vec::new(), 0);
        while let Some(token) = self.raw() {
            tokens.push(token);
            if !self.spend(1, span) {
                break;
            } else if tokens.ends_with(&begin) {
                depth += 1;
            } else if tokens.ends_with(&end) && depth > 0 {
                depth -= 1;
            } else if tokens.ends_with(&end) {
                let ending = tokens.split_off(tokens.len() - end.len());
                self.put_back(&ending);
                return Some(tokens);
            }
        }
        self.put_back(&tokens);
        None
    }

    fn trim_of_rule(&mut self) -> Option<Vec<Token>> {
        let first = self.take_if(|next| next.is('('))?;
        if self.next_is_any("lr)") {
            return self.rest_of(first, ')');
        }
        self.pending.push(first);
        None
    }

    /// Such as `=1.5pt`, `to .9\linewidth` or `width 1pt`. If none comes, nothing is taken.
    fn length(&mut self) -> Vec<Token> {
        const LONGEST: usize = 30;
        let (mut tokens, mut text) = (Vec::new(), String::new());
        while let Some(token) = self.raw() {
            tokens.push(token);
            let before_unit = match token.kind {
                Kind::Character(_) if tokens.len() >= LONGEST || token.is_any("{}&") => break,
                Kind::Character(' ') => continue,
                Kind::Character(character) => {
                    text.push(character);
                    UNITS.iter().find_map(|unit| text.strip_suffix(unit))
                }
                // Any name that the table lacks may be that of a length.
                Kind::Command(..) if self.known(token).is_none_or(|own| own.arguments == "l") => {
                    Some(text.as_str())
                }
                _ => break,
            };
            let is_numeric = |part: char| part.is_ascii_digit() || "=+-.".contains(part);
            let keyword = before_unit.map(|text| text.trim_end_matches(is_numeric));
            if let Some("" | "to" | "spread" | "width" | "height" | "depth") = keyword {
                return tokens;
            }
        }
        self.put_back(&tokens);
        Vec::new()
    }
}

const UNITS: [&str; 9] = ["pt", "em", "ex", "mm", "cm", "in", "bp", "sp", "mu"];

/// TeX drops the braces of an argument that is one group.
fn without_braces(mut tokens: Vec<Token>) -> Vec<Token> {
    let mut depth = 0;
    let closing = tokens.iter().position(|token| {
        depth += i32::from(token.is('{')) - i32::from(token.is('}'));
        depth == 0
    });
    if tokens.len() > 1 && closing == Some(tokens.len() - 1) {
        tokens.pop();
        tokens.remove(0);
    }
    tokens
}
