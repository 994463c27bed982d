//! Cuts the mathematics of a sentence at its relations and commas.
//!
//! So `m = 4` has a number that a check can take, and `V = 7 \times 2^2 = 28` has a formula too.

use std::mem::replace;
use std::ops::Range;

use super::commands::{self, Print, Role};
use super::lexer::Lexeme::{self, Character, Command};
use super::lexer::lexemes;
use crate::number::leading;

/// A stretch of the mathematics, with its braces balanced.
pub(crate) struct Term {
    pub tex: String,
    pub bytes: Range<usize>,
    /// Whether it is a relation, a bracket or a sum's sign, which stands between the others.
    pub is_sign: bool,
}

#[derive(Default)]
struct Cutter<'a> {
    tex: &'a str,
    terms: Vec<Term>,
    /// Where the current term starts.
    start: usize,
    /// How many brackets and arguments are open. Nothing within them is cut.
    depth: usize,
    /// How many braces are open that only style their text, now and at the start of the term.
    styles: usize,
    styles_at_start: usize,
    /// Whether the next lexeme starts an argument.
    takes_argument: bool,
    /// Whether the term is the sign of a sum with its limits.
    is_sum: bool,
}

pub(crate) fn terms(tex: &str) -> Vec<Term> {
    let mut cutter = Cutter {
        tex,
        ..Cutter::default()
    };
    let mut number_end = 0;
    for (lexeme, bytes) in lexemes(tex).filter(|(lexeme, _)| *lexeme != Character(' ')) {
        let is_script = matches!(lexeme, Character('^' | '_'));
        let is_argument = replace(&mut cutter.takes_argument, is_script);
        if cutter.is_sum && cutter.depth == 0 && !is_script && !is_argument {
            cutter.add_sign(bytes.start);
        }
        // A comma within a number parts nothing.
        if bytes.start >= number_end {
            match leading(&tex[bytes.start..]) {
                Some((_, length)) => number_end = bytes.start + length,
                None => cutter.follow(lexeme, bytes, is_argument),
            }
        }
    }
    cutter.add_term(tex.len(), cutter.is_sum);
    cutter.terms
}

impl Cutter<'_> {
    fn follow(&mut self, lexeme: Lexeme, bytes: Range<usize>, is_argument: bool) {
        let role = lexeme.name().and_then(commands::role);
        let is_relation =
            matches!(role, Some(Role::Print(Print::Sign(sign, _))) if "≤≥≠≈∼∈…<>".contains(sign));
        match lexeme {
            Character('{') if self.depth == 0 && !is_argument => self.styles += 1,
            Character('{' | '(') | Command("left") => self.depth += 1,
            Character('}' | ')') | Command("right") if self.depth > 0 => {
                self.depth -= 1;
                self.takes_argument = lexeme == Character('}') && !self.is_sum;
            }
            Character('}') => self.styles = self.styles.saturating_sub(1),
            _ if self.depth > 0 => {}
            Command("sum") => {
                self.add_term(bytes.start, false);
                self.is_sum = true;
            }
            Character(',') | Command("{" | "}") => {
                self.add_term(bytes.start, false);
                self.start = bytes.end;
            }
            _ if is_relation
                || matches!(lexeme, Character(sign) if "=<>[])≤≥≈∈".contains(sign)) =>
            {
                self.add_term(bytes.start, false);
                self.add_sign(bytes.end);
            }
            _ if role == Some(Role::Print(Print::Formula)) => self.takes_argument = true,
            _ if role == Some(Role::Print(Print::Font)) => self.takes_argument = is_argument,
            _ => {}
        }
    }

    /// Ends the term here, and gives it the braces of the styles that it stands in.
    fn add_term(&mut self, end: usize, is_sign: bool) {
        let before = "{".repeat(replace(&mut self.styles_at_start, self.styles));
        let bytes = self.take(end);
        let tex = [&before, &self.tex[bytes.clone()], &"}".repeat(self.styles)].concat();
        self.terms.push(Term {
            tex,
            bytes,
            is_sign,
        });
    }

    fn add_sign(&mut self, end: usize) {
        let (bytes, is_sign) = (self.take(end), true);
        let tex = self.tex[bytes.clone()].into();
        self.terms.push(Term {
            tex,
            bytes,
            is_sign,
        });
        self.is_sum = false;
    }

    /// The bytes from the start of the term to here, without the spaces around them.
    fn take(&mut self, end: usize) -> Range<usize> {
        let text = &self.tex[replace(&mut self.start, end)..end];
        let start = end - text.trim_start().len();
        start..start + text.trim().len()
    }
}
