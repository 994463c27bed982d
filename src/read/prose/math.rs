//! Mathematics within a sentence, as symbols, numbers and formulas.
//!
//! It is cut at its relations and commas, so `m = 4` has a number that a check can take, and
//! `V = 7 \times 2^2 = 28` has a formula and a number.

use std::ops::Range;

use super::piece::{Piece, numeral};
use crate::paper::Value;
use crate::read::{Cursor, Token};
use crate::tex::canonical;
use crate::text::is_among;

const RELATIONS: &str = "leq le geq ge neq ne approx sim in ldots dots cdots";

/// The pieces, each with its range in `tex`.
pub(super) fn pieces(tex: &str) -> Vec<(Piece, Range<usize>)> {
    let mut pieces = Vec::new();
    let (mut cursor, mut start, mut depth) = (Cursor::new(tex), 0, 0u32);
    let offset = |cursor: &Cursor| tex.len() - cursor.rest.len();
    loop {
        let at = offset(&cursor);
        if let Some((_, length)) = numeral(cursor.rest) {
            cursor.advance(length);
            continue;
        }
        let Some(token) = cursor.next() else { break };
        let is_word = match token {
            Token::Character('{' | '(') | Token::Command("left") => {
                depth += 1;
                continue;
            }
            Token::Character('}' | ')') | Token::Command("right") if depth > 0 => {
                depth -= 1;
                continue;
            }
            _ if depth > 0 => continue,
            Token::Character(',') | Token::Command("{" | "}") => false,
            Token::Character('=' | '<' | '>' | '[' | ']' | ')') => true,
            Token::Command("sum") => {
                while cursor.eat("_") || cursor.eat("^") {
                    cursor.argument();
                }
                true
            }
            Token::Command(name) if is_among(RELATIONS, name) => true,
            _ => continue,
        };
        term(tex, start..at, &mut pieces);
        start = offset(&cursor);
        if is_word {
            pieces.push((Piece::Word(canonical(&tex[at..start])), at..start));
        }
    }
    term(tex, start..tex.len(), &mut pieces);
    pieces
}

/// Adds what stands between two relations.
fn term(tex: &str, range: Range<usize>, pieces: &mut Vec<(Piece, Range<usize>)>) {
    let source = tex[range.clone()].trim();
    let start = range.end - tex[range].trim_start().len();
    let mut add = |piece| pieces.push((piece, start..start + source.len()));
    let text = canonical(source);
    if let Some(order) = text
        .strip_prefix("O(")
        .and_then(|rest| rest.strip_suffix(')'))
    {
        // As it would be read outside mathematics.
        add(Piece::word("O"));
        add(measure(order).map_or(Piece::Word(order.into()), |(number, _)| number));
    } else if let Some((number, unit)) = measure(&text) {
        add(number);
        unit.into_iter().for_each(add);
    } else if let Some(unit) = unit(&text) {
        add(unit);
    } else if has_operator(&text) {
        add(Piece::Figure(Value::Formula(source.into())));
    } else if !text.is_empty() {
        add(Piece::Word(text));
    }
}

/// A number, perhaps with a power of ten, and the `%` or `×` after it.
fn measure(text: &str) -> Option<(Piece, Option<Piece>)> {
    let (sign, text) = text.split_at(usize::from(text.starts_with('-')));
    let (mut number, length) = numeral(text)?;
    let mut rest = &text[length..];
    if let Some(power) = rest.strip_prefix("*10^{") {
        let (power, after) = power.split_once('}')?;
        number += &format!("e{}", power.parse::<i32>().ok()?);
        rest = after;
    }
    let unit = if rest.is_empty() {
        None
    } else {
        Some(unit(rest)?)
    };
    Some((Piece::Figure(Value::Number([sign, &number].concat())), unit))
}

fn unit(text: &str) -> Option<Piece> {
    match text.trim_end() {
        "*" => Some(Piece::Word("×".into())),
        "\\%" => Some(Piece::Word("%".into())),
        _ => None,
    }
}

/// Whether it is more than one symbol. What stands in a subscript is part of the name.
fn has_operator(text: &str) -> bool {
    let mut cursor = Cursor::new(text);
    while let Some(token) = cursor.next() {
        match token {
            Token::Character('_') => drop(cursor.argument()),
            Token::Character('^' | '+' | '-' | '*' | '/') | Token::Command("frac" | "int") => {
                return true;
            }
            _ => {}
        }
    }
    false
}
