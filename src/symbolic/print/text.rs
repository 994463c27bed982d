//! The language's own notation. What is written here reads back as the same thing.

use std::fmt::{Display, Formatter, Result};

use super::{Binding, binding, joined};
use crate::symbolic::syntax::{Citation, Declaration, Expression, Form, Node, Rule};

/// An expression in a place that needs at least this binding.
struct Placed<'a>(&'a Expression, Binding);

impl Display for Placed<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        if binding(self.0) < self.1 {
            write!(f, "({})", self.0)
        } else {
            self.0.fmt(f)
        }
    }
}

impl Display for Expression {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self.node() {
            Node::Number(_, text) => f.write_str(text),
            Node::Variable(name) => f.write_str(&name.text),
            Node::Terms(terms) => terms.iter().enumerate().try_for_each(|(index, term)| {
                let sign = match (index, term.inverse) {
                    (0, false) => "",
                    (0, true) => "-",
                    (_, false) => " + ",
                    (_, true) => " - ",
                };
                write!(f, "{sign}{}", Placed(&term.value, Binding::Factors))
            }),
            Node::Factors(factors) => factors.iter().enumerate().try_for_each(|(index, factor)| {
                let operator = match (index, factor.inverse) {
                    (0, _) => "",
                    (_, false) => "*",
                    (_, true) => "/",
                };
                write!(f, "{operator}{}", Placed(&factor.value, Binding::Power))
            }),
            Node::Power(base, exponent) => {
                write!(
                    f,
                    "{}^{}",
                    Placed(base, Binding::Whole),
                    Placed(exponent, Binding::Whole)
                )
            }
            Node::Call(function, argument) => {
                write!(f, "{}({argument})", Form::Call(*function).name())
            }
            Node::Range(range) => {
                let operator = Form::Range(range.operator).name();
                let (variable, from, to, body) =
                    (&range.variable.text, &range.from, &range.to, &range.body);
                write!(f, "{operator}({variable}, {from}, {to}, {body})")
            }
            Node::Defined {
                name, arguments, ..
            } => {
                f.write_str(name)?;
                for (index, argument) in arguments.iter().enumerate() {
                    write!(f, "{}{argument}", if index == 0 { "(" } else { ", " })?;
                }
                f.write_str(if arguments.is_empty() { "" } else { ")" })
            }
        }
    }
}

impl Display for Declaration {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let domain = if self.integer { "integer" } else { "real" };
        write!(f, "{}: {domain}", self.name.text)?;
        for (index, (relation, bound)) in self.bounds.iter().enumerate() {
            let comma = if index == 0 { "" } else { "," };
            write!(f, "{comma} {} {bound}", relation.symbol())?;
        }
        Ok(())
    }
}

impl Display for Citation {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match joined(&self.values, |(name, value)| format!("{name} = {value}")).as_str() {
            "" => f.write_str(&self.name),
            values => write!(f, "{}({values})", self.name),
        }
    }
}

impl Display for Rule {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Rule::Algebra => f.write_str("algebra"),
            Rule::Induction(variable) => write!(f, "induction {}", variable.text),
            Rule::Antiderivative(function) => write!(f, "antiderivative {function}"),
            Rule::Reindex(index, image) => write!(f, "reindex {} -> {image}", index.text),
            Rule::Lemmas(citations) => {
                write!(f, "lemma {}", joined(citations, Citation::to_string))
            }
        }
    }
}
