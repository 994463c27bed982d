//! Writes derivations and left-overs, as text and as LaTeX.

mod latex;
mod left_over;
mod text;

pub(crate) use latex::ToLatex;
pub(crate) use left_over::written;

use std::fmt::{self, Display, Write};

use super::syntax::{Expression, Node};

/// How tightly an expression holds together. A looser part needs parentheses in a tighter place.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Terms,
    Factors,
    Power,
    Whole,
}

fn binding(expression: &Expression) -> Binding {
    match expression.node() {
        Node::Terms(_) => Binding::Terms,
        Node::Factors(_) => Binding::Factors,
        Node::Power(..) => Binding::Power,
        _ => Binding::Whole,
    }
}

/// The first `length` characters of `text`, and `…` if it has more. The rest is never written.
pub(crate) fn shortened(text: &impl Display, length: usize) -> String {
    struct Cut(String, usize);
    impl Write for Cut {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            piece.chars().try_for_each(|character| {
                self.1 = self.1.checked_sub(1).ok_or(fmt::Error)?;
                self.0.write_char(character)
            })
        }
    }
    let mut cut = Cut(String::new(), length);
    match write!(cut, "{text}") {
        Ok(()) => cut.0,
        Err(_) => cut.0 + "…",
    }
}

fn joined<T>(items: &[T], write: impl Fn(&T) -> String) -> String {
    items.iter().map(write).collect::<Vec<_>>().join(", ")
}
