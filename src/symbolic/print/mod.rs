//! Writes derivations and left-overs, as text and as LaTeX.

mod latex;
mod left_over;
mod text;

pub(crate) use latex::ToLatex;
pub(crate) use left_over::written;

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

fn joined<T>(items: &[T], write: impl Fn(&T) -> String) -> String {
    items.iter().map(write).collect::<Vec<_>>().join(", ")
}
