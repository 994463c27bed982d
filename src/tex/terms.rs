//! Cuts the mathematics of a sentence at its relations and commas.
//!
//! So `m = 4` has a number that a check can take, and `V = 7 \times 2^2 = 28` has a formula too.

use std::ops::Range;

use super::commands::{self, Print, Role};
use super::lexer::{Lexeme, lexemes};
use crate::number::leading;

/// A stretch of the mathematics, with its braces balanced.
pub(crate) struct Term {
    pub tex: String,
    pub bytes: Range<usize>,
    /// Whether it is a relation or a bracket that stands between the others.
    pub is_sign: bool,
}

pub(crate) fn terms(tex: &str) -> Vec<Term> {
    let mut terms = Vec::new();
    let mut add = |bytes: Range<usize>, [before, after]: [usize; 2], is_sign| {
        let text = tex[bytes.clone()].trim();
        let start = bytes.end - tex[bytes].trim_start().len();
        terms.push(Term {
            tex: [&"{".repeat(before), text, &"}".repeat(after)].concat(),
            bytes: start..start + text.len(),
            is_sign,
        });
    };
    // Braces that only style their text do not hold it together.
    let (mut depth, mut styles, mut takes_argument) = (0, 0, false);
    let (mut start, mut styles_at_start, mut number_end, mut has_limits) = (0, 0, 0, false);
    for (lexeme, bytes) in lexemes(tex).filter(|(lexeme, _)| *lexeme != Lexeme::Character(' ')) {
        if bytes.start >= number_end {
            number_end = bytes.start + leading(&tex[bytes.start..]).map_or(0, |(_, length)| length);
        }
        let role = match lexeme {
            Lexeme::Command(name) => commands::find(name).map(|command| command.role),
            Lexeme::Character(_) => None,
        };
        let is_script = matches!(lexeme, Lexeme::Character('^' | '_'));
        let is_argument = std::mem::replace(&mut takes_argument, is_script);
        // A sum with its limits is one sign.
        if has_limits && depth == 0 && !is_script && !is_argument {
            add(start..bytes.start, [0, 0], true);
            (start, has_limits) = (bytes.start, false);
        }
        let is_sign = match (lexeme, role) {
            _ if bytes.start < number_end => continue,
            (Lexeme::Character('{'), _) if depth == 0 && !is_argument => {
                styles += 1;
                continue;
            }
            (Lexeme::Character('{' | '(') | Lexeme::Command("left"), _) => {
                depth += 1;
                continue;
            }
            (Lexeme::Character('}' | ')') | Lexeme::Command("right"), _) if depth > 0 => {
                depth -= 1;
                takes_argument = lexeme == Lexeme::Character('}') && !has_limits;
                continue;
            }
            (Lexeme::Character('}'), _) => {
                styles -= usize::from(styles > 0);
                continue;
            }
            _ if depth > 0 => continue,
            (Lexeme::Command("sum"), _) => {
                add(start..bytes.start, [styles_at_start, styles], false);
                (start, styles_at_start, has_limits) = (bytes.start, styles, true);
                continue;
            }
            (Lexeme::Character(',') | Lexeme::Command("{" | "}"), _) => false,
            (Lexeme::Character('=' | '<' | '>' | '[' | ']' | ')' | '≤' | '≥' | '≈' | '∈'), _) => {
                true
            }
            (_, Some(Role::Print(Print::Sign(sign, _)))) if "≤≥≠≈∼∈…<>".contains(sign) => {
                true
            }
            (_, Some(Role::Print(Print::Formula | Print::Font))) => {
                takes_argument = is_argument || role == Some(Role::Print(Print::Formula));
                continue;
            }
            _ => continue,
        };
        add(start..bytes.start, [styles_at_start, styles], false);
        (start, styles_at_start) = (bytes.end, styles);
        if is_sign {
            add(bytes, [0, 0], true);
        }
    }
    add(start..tex.len(), [styles_at_start, styles], has_limits);
    terms
}
