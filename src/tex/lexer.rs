//! Cuts source text into commands and characters, as TeX does.
//!
//! A comment takes the end of its line with it, a command takes the spaces after it, and a blank
//! line is `\par`. `@` always counts as a letter, since only code that means it so has it in a name.

use std::ops::Range;

use crate::text::between;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lexeme<'a> {
    /// Without its backslash.
    Command(&'a str),
    /// Any run of white space is one space.
    Character(char),
}

impl<'a> Lexeme<'a> {
    pub fn name(self) -> Option<&'a str> {
        match self {
            Self::Command(name) => Some(name),
            Self::Character(_) => None,
        }
    }
}

/// A position in a text. It does not borrow the text, so it can stand beside its owner.
#[derive(Clone, Copy, Default)]
pub(super) struct Lexer {
    pub offset: usize,
    state: State,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    LineStart,
    AfterText,
    SkippingSpaces,
}

impl Lexer {
    /// The next lexeme of the text, and its bytes.
    pub fn next<'a>(&mut self, text: &'a str) -> Option<(Lexeme<'a>, Range<usize>)> {
        loop {
            let start = self.offset;
            let character = text.get(start..)?.chars().next()?;
            self.offset += character.len_utf8();
            let before = self.state;
            let lexeme = match character {
                '\\' => self.command(&text[self.offset..]),
                '%' => {
                    let end = text[start..].find('\n');
                    self.offset = end.map_or(text.len(), |end| start + end + 1);
                    self.state = State::LineStart;
                    continue;
                }
                '\n' => {
                    self.state = State::LineStart;
                    match before {
                        State::LineStart => Lexeme::Command("par"),
                        State::AfterText => Lexeme::Character(' '),
                        State::SkippingSpaces => continue,
                    }
                }
                ' ' | '\t' if before != State::AfterText => continue,
                ' ' | '\t' => {
                    self.state = State::SkippingSpaces;
                    Lexeme::Character(' ')
                }
                _ => {
                    self.state = State::AfterText;
                    Lexeme::Character(character)
                }
            };
            return Some((lexeme, start..self.offset));
        }
    }

    /// Passes over text that is not to be cut, such as that of `\verb`.
    pub fn skip(&mut self, bytes: usize) {
        self.offset += bytes;
        self.state = State::AfterText;
    }

    fn command<'a>(&mut self, rest: &'a str) -> Lexeme<'a> {
        let is_letter = |byte: &u8| byte.is_ascii_alphabetic() || *byte == b'@';
        let letters = rest.bytes().take_while(is_letter).count();
        let one = rest.chars().next().map_or(0, char::len_utf8);
        let name = &rest[..letters.max(one)];
        self.offset += name.len();
        self.state = match name {
            "\n" => State::LineStart,
            "@" => State::AfterText,
            _ if letters > 0 || name == " " => State::SkippingSpaces,
            _ => State::AfterText,
        };
        Lexeme::Command(if name.trim().is_empty() { " " } else { name })
    }
}

/// All the lexemes of a text.
pub(super) fn lexemes(text: &str) -> impl Iterator<Item = (Lexeme<'_>, Range<usize>)> {
    let mut lexer = Lexer {
        offset: 0,
        state: State::AfterText,
    };
    std::iter::from_fn(move || lexer.next(text))
}

/// The keys and values of a list such as `round-mode=figures, caption={A, B}`.
pub(super) fn options(list: &str) -> impl Iterator<Item = (&str, &str)> {
    let items = split_outside_brackets(list, ',').filter(|item| !item.trim().is_empty());
    items.map(|item| {
        let key = split_outside_brackets(item, '=').next().unwrap_or(item);
        let value = item.get(key.len() + 1..).unwrap_or("").trim();
        let inner = between(value, "{", "}");
        let is_one_group =
            |inner: &&str| inner.find('{') <= inner.find('}') && !inner.contains("}{");
        (key.trim(), inner.filter(is_one_group).unwrap_or(value))
    })
}

fn split_outside_brackets(text: &str, mark: char) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    text.split(move |character| {
        depth += i32::from("{[".contains(character)) - i32::from("}]".contains(character));
        character == mark && depth == 0
    })
}
