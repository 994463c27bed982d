//! Turns a formula into tokens, in one spelling and without what only changes the look.
//!
//! Braces are left around the arguments of `^`, `_`, `\frac` and `\sqrt`, all of which get them,
//! and nowhere else. A subscript comes before a superscript.

use super::commands::{self, Print, Role};
use super::lexer::{Lexeme, lexemes};
use super::typesetter::UNSURE;
use crate::error::quoted;
use crate::text::{self, is_among};
use crate::{Error, Result};

/// A character, a command, or a word that is set as one name.
pub(super) type Token<'a> = &'a str;

/// A line break, a column break or a wide space, which may stand between two statements.
pub(super) const GAP: Token = r"\quad";

/// The most bytes of a formula.
pub(crate) const LONGEST: usize = 4000;
const LONGEST_TAG: usize = 10;
pub(super) const DEEPEST: usize = 40;

pub(super) fn is_digit(token: Token) -> bool {
    token.starts_with(text::is_digit)
}

pub(super) fn unreadable<T>(why: impl Into<String>) -> Result<T> {
    Err(Error::Unreadable(why.into()))
}

pub(super) fn read(tex: &str) -> Result<Vec<Token<'_>>> {
    if tex.len() > LONGEST {
        return unreadable(format!("it is longer than the limit of {LONGEST} bytes"));
    }
    let typed = lexemes(tex).map(|(lexeme, bytes)| (lexeme, bytes.start, &tex[bytes]));
    let typed = Vec::from_iter(typed);
    let mut reader = Reader {
        tex,
        rest: &typed,
        ..Reader::default()
    };
    reader.group(None)?;
    let mut tokens = reader.tokens;
    let is_punctuation = |last: &mut Token| [".", ",", ";", GAP].contains(last);
    while tokens.pop_if(is_punctuation).is_some() {}
    if let Some(gap) = tokens.iter().rposition(|&token| token == GAP) {
        let before = tokens[..gap].iter().rfind(|&&token| token != GAP);
        if is_tag(&tokens[gap + 1..]) && !before.is_some_and(|last| is_among("+ - * / =", last)) {
            tokens.truncate(gap);
            while tokens.pop_if(is_punctuation).is_some() {}
        }
    }
    Ok(tokens)
}

/// Such as the `(4)` or `(13a)` with which an author numbers an equation by hand.
fn is_tag(tokens: &[Token]) -> bool {
    matches!(tokens, ["(", first, rest @ .., ")"] | ["[", first, rest @ .., "]"] if is_digit(first)
        && rest.iter().all(|part| is_digit(part) || is_among(". a b c '", part)))
}

/// Whether it is a command for a letter, such as `\gamma`.
pub(super) fn is_letter(token: Token) -> bool {
    match token.strip_prefix('\\').and_then(commands::role) {
        Some(Role::Print(Print::Sign(sign, _))) => {
            !sign.is_ascii() && sign.starts_with(char::is_alphabetic)
        }
        _ => false,
    }
}

/// How the author typed a token, after `count` others like it.
pub(super) fn as_typed<'a>(tex: &'a str, token: Token<'a>, count: usize) -> &'a str {
    let gives_it = |typed: &&str| match token {
        r"\frac" => typed.ends_with("frac") || *typed == r"\over",
        r"\root" => *typed == r"\sqrt",
        r"\cases" => *typed == r"\begin",
        _ => read(&format!("{typed} x")).is_ok_and(|tokens| tokens == [token, "x"]),
    };
    let typed = lexemes(tex).map(|(_, bytes)| &tex[bytes]);
    typed.filter(gives_it).nth(count).unwrap_or(token)
}

#[derive(Default)]
struct Reader<'a, 'b> {
    tex: &'a str,
    /// The lexemes to come, each with its offset and its text.
    rest: &'b [(Lexeme<'a>, usize, &'a str)],
    tokens: Vec<Token<'a>>,
    depth: usize,
    /// In a font's argument, letters that touch are one word.
    in_font: bool,
    in_cases: bool,
}

impl<'a> Reader<'a, '_> {
    fn peek(&mut self) -> Option<Token<'a>> {
        while let [(Lexeme::Character(' '), ..), rest @ ..] = self.rest {
            self.rest = rest;
        }
        self.rest.first().map(|&(.., text)| text)
    }

    fn eat(&mut self, text: &str) -> bool {
        self.peek() == Some(text) && self.next().is_some()
    }

    fn next(&mut self) -> Option<Token<'a>> {
        let first = self.peek()?;
        let letters = self.count(|next| self.in_font && next.is_ascii_alphabetic());
        let start = self.rest[0].1;
        self.rest = &self.rest[letters.max(1)..];
        Some(&self.tex[start..start + letters.max(first.len())])
    }

    /// How many of the next lexemes are characters that pass the test.
    fn count(&self, test: impl Fn(char) -> bool) -> usize {
        let passes = |(lexeme, ..): &&(Lexeme, _, _)| matches!(*lexeme, Lexeme::Character(next) if test(next));
        self.rest.iter().take_while(passes).count()
    }

    /// Reads up to `closer`, or to the end of the text.
    fn group(&mut self, closer: Option<&str>) -> Result<()> {
        let (start, mut is_fraction) = (self.tokens.len(), false);
        loop {
            match self.next() {
                token if token == closer => break,
                None | Some("}") => return unreadable("its braces or environments do not balance"),
                Some(r"\over") if !is_fraction => {
                    self.tokens.splice(start..start, [r"\frac", "{"]);
                    self.tokens.extend(["}", "{"]);
                    is_fraction = true;
                }
                Some(token) => self.nested(token)?,
            }
        }
        self.tokens.extend(is_fraction.then_some("}"));
        Ok(())
    }

    fn argument(&mut self) -> Result<()> {
        match self.next() {
            None | Some("}") => unreadable("an argument is missing"),
            Some(token) => self.nested(token),
        }
    }

    fn braced_argument(&mut self) -> Result<()> {
        self.tokens.push("{");
        self.argument()?;
        self.tokens.push("}");
        Ok(())
    }

    /// Takes an argument that is no part of the formula, and gives its tokens.
    fn other_argument(&mut self) -> Result<Vec<Token<'a>>> {
        let count = self.tokens.len();
        self.argument()?;
        Ok(self.tokens.split_off(count))
    }

    /// Takes a length or a position in square brackets, if one follows at once.
    fn skip_option(&mut self) {
        let option = self.rest.iter().map(|&(.., text)| text);
        let option = Vec::from_iter(option.take(12).take_while(|&text| text != "]"));
        if let ["[", inside @ ..] = &option[..] {
            let inside = inside.concat();
            let unit = inside.trim_start_matches(|c: char| c.is_ascii_digit() || "-. ".contains(c));
            if is_among(r"pt mm cm em ex in \jot t b c", unit) {
                self.rest = self.rest.get(option.len() + 1..).unwrap_or_default();
            }
        }
    }

    fn nested(&mut self, token: Token<'a>) -> Result<()> {
        if self.depth == DEEPEST {
            return unreadable(format!("it is nested deeper than the limit of {DEEPEST}"));
        }
        self.depth += 1;
        self.item(token)?;
        self.depth -= 1;
        Ok(())
    }

    fn item(&mut self, token: Token<'a>) -> Result<()> {
        let command = match token.strip_prefix('\\') {
            Some(name) => commands::find(name),
            None if token.is_ascii() => None,
            None => commands::printing(token),
        };
        match (token, command.map(|command| command.role)) {
            ("{", _) => self.group(Some("}"))?,
            (r"\begin", _) => self.environment()?,
            (r"\sqrt", _) if self.peek() == Some("[") => self.tokens.push(r"\root"),
            ("_" | "^" | r"\sqrt", _) => {
                let start = self.tokens.len();
                self.tokens.push(token);
                self.braced_argument()?;
                let length = self.tokens.len() - start;
                if token == "^" && self.eat("_") {
                    self.nested("_")?;
                    self.tokens[start..].rotate_left(length);
                }
            }
            (_, Some(Role::Print(Print::Formula))) => self.construction(token)?,
            (r"\\" | "&", _) => {
                if token != "&" {
                    self.skip_option();
                }
                self.tokens.push(if self.in_cases { token } else { GAP });
            }
            (_, Some(Role::Print(Print::Gap))) => {
                self.tokens.extend((!self.in_cases).then_some(GAP))
            }
            (":", _) if self.peek() == Some("=") => {}
            ("~", _) | (_, Some(Role::Print(Print::Space))) => self.space(),
            ("$", _) => {}
            (_, Some(Role::Print(Print::Nothing | Print::Fitting)))
                if command.is_some_and(|own| own.arguments.is_empty()) => {}
            (_, Some(Role::Print(Print::Size))) => drop(self.eat(".")),
            (_, Some(Role::Print(Print::Font))) => {
                let outer = std::mem::replace(&mut self.in_font, true);
                self.eat("*");
                self.argument()?;
                self.in_font = outer;
            }
            (_, Some(Role::Print(Print::Name))) => self.tokens.push(&token[1..]),
            (_, Some(Role::Print(Print::Sign(_, Some(spelling))))) => self.tokens.push(spelling),
            _ if token.starts_with(UNSURE) => {
                let name = self.next();
                self.tokens.extend([token].into_iter().chain(name));
            }
            _ => self.tokens.push(token),
        }
        Ok(())
    }

    /// Reads a fraction, a brace, a sum or the like.
    fn construction(&mut self, token: Token<'a>) -> Result<()> {
        match token {
            _ if token.ends_with("frac") => {
                self.tokens.push(r"\frac");
                self.braced_argument()?;
                self.braced_argument()?;
            }
            r"\stackrel" | r"\overset" => {
                let above = self.other_argument()?.concat();
                if !matches!(above.trim_end_matches('.'), "def" | r"\Delta") {
                    return unreadable(format!("it has {}, which qualifies a sign", quoted(token)));
                }
                self.argument()?;
            }
            r"\underbrace" | r"\overbrace" => {
                self.argument()?;
                // A word only names the part. Anything else says something of it.
                let is_word =
                    |each: &Token| each.len() > 1 && each.chars().all(char::is_alphabetic);
                if self.eat(if token == r"\overbrace" { "^" } else { "_" })
                    && !self.other_argument()?.iter().all(is_word)
                {
                    let brace = quoted(token);
                    return unreadable(format!("what its {brace} says of a part is not checked"));
                }
            }
            _ => self.tokens.push(token),
        }
        Ok(())
    }

    /// Between digits, a space sets off the thousands or else stands for a product. Near the end,
    /// it may set off a number that the author has typed.
    fn space(&mut self) {
        if matches!(self.peek(), Some("(" | r"\text")) && self.rest.len() < LONGEST_TAG {
            self.tokens.push(GAP);
        }
        let digits = self.count(text::is_digit);
        if self.tokens.last().is_some_and(|last| is_digit(last)) && digits != 0 && digits != 3 {
            self.tokens.push("*");
        }
    }

    fn environment(&mut self) -> Result<()> {
        let name = self.other_argument()?.concat();
        self.skip_option();
        if is_among("array alignedat", &name) {
            self.other_argument()?;
        }
        let is_cases =
            name.contains("cases") || self.tokens.pop_if(|last| *last == r"\{").is_some();
        let outer = std::mem::replace(&mut self.in_cases, is_cases);
        self.tokens.extend(is_cases.then_some(r"\cases"));
        self.group(Some(r"\end"))?;
        self.other_argument()?;
        if is_cases {
            self.tokens.pop_if(|last| *last == r"\\");
            self.tokens.push(r"\end");
        }
        self.in_cases = outer;
        Ok(())
    }
}
