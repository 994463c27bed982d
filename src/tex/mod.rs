//! Reads LaTeX.
//!
//! [`lexer`], [`expander`] and [`typesetter`] turn source text into a document, in that order, and
//! [`commands`] says what each known command does.
//!
//! The formulas of a document are still TeX. [`tokens`] drops all that only changes how one looks,
//! and [`parser`] makes a [`Formula`] of the rest. Neither knows what a symbol means.

mod breaks;
mod commands;
mod expander;
mod formula;
mod lexer;
mod parser;
mod siunitx;
mod terms;
mod tokens;
mod typesetter;

use breaks::starts_statement;
pub(crate) use expander::{Folder, Opened};
pub(crate) use formula::{
    Case, Chain, Expression, Formula, Function, Operand, Range, Relation, Symbol,
};
pub(crate) use parser::parse;
pub(crate) use terms::terms;
pub(crate) use tokens::LONGEST;
use tokens::Token;
pub(crate) use typesetter::{printed, typeset};

/// What a file is to a document. Each may include the later ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Standing {
    /// It begins the document, and has its class from a file that it includes before that.
    Frame,
    Main,
    /// It includes other files.
    Chapter,
    Part,
}

pub(crate) fn standing(text: &str) -> Standing {
    const LONGEST_CLASS: usize = 1000;
    let (mut standing, mut has_class) = (Standing::Part, false);
    for (lexeme, bytes) in lexer::lexemes(text) {
        let Some(command) = lexeme.name().and_then(commands::find) else {
            continue;
        };
        let rest = &text[bytes.end..];
        if command.name == "documentclass" {
            let class = rest.chars().take(LONGEST_CLASS);
            let class = String::from_iter(class.take_while(|&each| each != '}'));
            if !class.ends_with("{subfiles") && !class.ends_with("{standalone") {
                return Standing::Main;
            }
            has_class = true;
        } else if command.is_inclusion() {
            standing = Standing::Chapter;
        } else if command.name == "begin"
            && rest.starts_with("{document}")
            && standing == Standing::Chapter
            && !has_class
        {
            return Standing::Frame;
        }
    }
    standing
}

/// A text that two formulas share exactly when they are the same but for spacing, sizes, fonts,
/// braces and the sign of a product. One that cannot be read is the same only as itself.
pub(crate) fn canonical(tex: &str) -> String {
    tokens::read(tex).map_or_else(|_| format!("%{tex}"), |tokens| spelling(&tokens))
}

/// The canonical text before the first relation.
pub(crate) fn left_side(tex: &str) -> Option<String> {
    let tokens = tokens::read(tex).ok()?;
    Some(spelling(&tokens[..breaks::first_relation(&tokens)?]))
}

/// The canonical text of what a formula states, without the conditions that follow.
pub(crate) fn statement(tex: &str) -> Option<String> {
    let tokens = breaks::settle(&tokens::read(tex).ok()?);
    Some(spelling(breaks::without_conditions(&tokens)))
}

fn spelling(tokens: &[Token]) -> String {
    let tokens = Vec::from_iter(tokens.iter().copied().filter(|&token| token != tokens::GAP));
    let (mut text, mut divides) = (String::new(), false);
    for (at, &token) in tokens.iter().enumerate() {
        // After a slash the sign matters: a/b·c is not a/bc.
        divides |= token == "/";
        let neighbours = at.checked_sub(1).zip(tokens.get(at + 1));
        let is_implied = neighbours.is_some_and(|(before, after)| joins(tokens[before], after));
        if token == "*" && is_implied && !divides {
            continue;
        }
        text += token;
        if token.starts_with('\\') {
            text.push(' ');
        }
    }
    text
}

/// Whether two tokens side by side are a product.
fn joins(before: Token, after: Token) -> bool {
    let is_name = |token: Token| token.starts_with(char::is_alphanumeric);
    let ends = is_name(before) || [")", "]", "}", r"\}", r"\gamma"].contains(&before);
    let starts =
        is_name(after) || ["(", "[", r"\{", r"\frac", r"\sum", r"\int", r"\gamma"].contains(&after);
    ends && starts && !(tokens::is_digit(before) && tokens::is_digit(after))
}

#[cfg(test)]
mod tests {
    use super::canonical;

    #[test]
    fn looks_do_not_count() {
        for (one, other) in [
            (r"\tfrac12 \cdot x^2", r"\dfrac{1}{2}\,x^{2}."),
            (r"\text{RE}_{\max}", r"RE_\mathrm{max}"),
            (
                r"\ln\!\bigl(a\bigr)",
                r"\operatorname{ln} \left( {a} \right)",
            ),
            (r"\sum\limits^N_{i=1} i", r"\displaystyle\sum_{i=1}^{N} i"),
            (r"M \times 2^E", r"\small M\,2^E"),
            (r"0.5 \times 2^j", r"0.5\,2^j"),
            (r"65\,535", "65535"),
            (r"65{,}535", "65,535"),
            (r"{a \over b} \le c", r"\frac ab \leq \mathbf{c}"),
            (
                r"\begin{split} a &= b \\[2pt] &\quad + c \end{split}",
                "a=b+c",
            ),
        ] {
            assert_eq!(canonical(one), canonical(other), "{one}");
        }
    }

    #[test]
    fn meaning_does() {
        for (one, other) in [
            ("2^{m-1}", "2^m-1"),
            ("2^{10}", "2^10"),
            (r"2 \times 3", "23"),
            (r"a \times -b", "a-b"),
            (r"a/b \cdot c", "a/bc"),
            (r"16\times", "16"),
            ("[a, b)", "[a, b]"),
            (r"\frac{a}{bc}", r"\frac{ab}{c}"),
            (r"\gamma x", r"\gammax"),
            ("{a", "{b"),
        ] {
            assert_ne!(canonical(one), canonical(other), "{one}");
        }
    }
}
