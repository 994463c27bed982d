//! Tells a break between two statements from a break within one.

use super::Relation;
use super::tokens::{self, GAP, Token};
use crate::text::is_among;

/// The words that may start a condition.
pub(super) const QUALIFIERS: &str = r"if for when where with and all forall \forall";

pub(super) fn relation(token: Token) -> Option<Relation> {
    Some(match token {
        "=" => Relation::Equal,
        r"\approx" => Relation::About,
        "<" => Relation::Below,
        r"\leq" => Relation::AtMost,
        ">" => Relation::Above,
        r"\geq" => Relation::AtLeast,
        _ => return None,
    })
}

/// Whether `row` starts a statement of its own, on the line after `before`.
pub(crate) fn starts_statement(before: &str, row: &str) -> bool {
    match (tokens::read(before), tokens::read(row)) {
        (Ok(before), Ok(mut row)) => {
            row.retain(|&token| token != GAP);
            parts(&before, &row)
        }
        // Were it cut off, the rest might be judged without it.
        _ => false,
    }
}

/// Drops the gaps within a statement, and makes a comma of one that ends a statement.
pub(super) fn settle<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut settled: Vec<Token> = Vec::new();
    for (at, &token) in tokens.iter().enumerate() {
        let after = &tokens[at + 1..];
        let is_digit = |token: Option<&Token>| token.is_some_and(|token| tokens::is_digit(token));
        match token {
            // Some repeat a sign at the start of the next line.
            _ if is_repeated(token, &tokens[..at]) => {}
            GAP if after.first() == Some(&GAP) || settled.last() == Some(&",") => {}
            GAP if parts(&settled, after) => settled.push(","),
            GAP if is_digit(settled.last()) && is_digit(after.first()) => settled.push("*"),
            GAP => {}
            _ => settled.push(token),
        }
    }
    settled
}

fn is_repeated(token: Token, before: &[Token]) -> bool {
    (relation(token).is_some() || is_among("+ *", token))
        && before.last() == Some(&GAP)
        && before.iter().rfind(|&&each| each != GAP) == Some(&token)
}

fn parts(before: &[Token], after: &[Token]) -> bool {
    let joins = |token: &Token| is_among("+ - * /", token) || relation(token).is_some();
    let is_open = before
        .last()
        .is_none_or(|last| joins(last) || is_among(r"( [ \{ {", last));
    !is_open
        && !after.first().is_none_or(joins)
        && first_relation(before).is_some()
        && first_relation(after).is_some()
}

/// The place of the first relation outside all braces, unlike that under a sum.
pub(super) fn first_relation(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    tokens.iter().position(|&token| {
        depth += i32::from(token == "{") - i32::from(token == "}");
        depth == 0 && relation(token).is_some()
    })
}

/// The tokens before any condition, which starts with a word or a comma outside all brackets.
pub(super) fn without_conditions<'a, 'b>(tokens: &'b [Token<'a>]) -> &'b [Token<'a>] {
    let mut depth = 0;
    let end = tokens.iter().position(|&token| {
        depth += i32::from(is_among(r"( [ { \{ \cases", token));
        depth -= i32::from(is_among(r") ] } \} \end", token));
        depth == 0 && (token == "," || is_among(QUALIFIERS, token))
    });
    &tokens[..end.unwrap_or(tokens.len())]
}
