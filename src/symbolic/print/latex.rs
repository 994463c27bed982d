//! LaTeX for math mode, within what KaTeX supports.

use super::{Binding, binding, joined};
use crate::symbolic::syntax::{
    Declaration, Definition, Expression, Function, Node, Operand, Operator, Relation, Rule,
};

pub(crate) trait ToLatex {
    fn latex(&self) -> String;
}

/// `x`, `V_max` and `area` become x, V with a subscript, and an upright word. No two names look
/// alike, and `H_n` does not look like `H(n)`.
fn name(text: &str) -> String {
    let word = |text: &str| match text.chars().count() {
        0 | 1 if text != "_" => text.to_owned(),
        _ => format!(r"\mathrm{{{}}}", text.replace('_', r"\_")),
    };
    match text.split_once('_') {
        Some((stem, subscript)) if !subscript.is_empty() && stem != "H" => {
            format!("{{{}_{{{}}}}}", word(stem), word(subscript))
        }
        _ => word(text),
    }
}

fn parenthesised(latex: &str) -> String {
    format!(r"\left({latex}\right)")
}

fn placed(expression: &Expression, least: Binding) -> String {
    // 1e-6 is written as a product.
    let scientific =
        matches!(expression.node(), Node::Number(_, text) if text.contains(['e', 'E']));
    let open_ended = matches!(
        expression.node(),
        Node::Range(_) | Node::Call(Function::Logarithm | Function::Root, _)
    ) || scientific;
    if binding(expression) < least || (open_ended && least == Binding::Whole) {
        return parenthesised(&expression.latex());
    }
    expression.latex()
}

/// What stands between a factor and the `next`. A dot keeps 2·3 from reading as 23, 2·½ as a mixed
/// number, and h·(x) as a function.
fn times(after_defined: bool, next: &str) -> &'static str {
    let numeric =
        next.starts_with(|c: char| c.is_ascii_digit() || c == '.') || next.starts_with(r"\frac");
    if numeric || (after_defined && next.starts_with(r"\left")) {
        r" \cdot "
    } else {
        r"\,"
    }
}

/// Factors side by side.
fn product(factors: &[Operand]) -> String {
    let mut result = String::new();
    for (index, factor) in factors.iter().enumerate() {
        let latex = placed(&factor.value, Binding::Power);
        if let Some(before) = factors[..index].last() {
            result += times(matches!(before.value.node(), Node::Defined { .. }), &latex);
        }
        // A sum or an integral would take in the factors after it.
        result += &match factor.value.node() {
            Node::Range(_) if index + 1 < factors.len() => parenthesised(&latex),
            _ => latex,
        };
    }
    result
}

/// Each run of divisors goes below a bar, and the run of factors before it goes above.
fn quotients(operands: &[Operand]) -> String {
    let at_bar = |factors: &[Operand]| match factors {
        [only] => only.value.latex(),
        _ => product(factors),
    };
    let mut result = String::new();
    let mut runs = operands.chunk_by(|a, b| a.inverse == b.inverse);
    while let Some(above) = runs.next() {
        let latex = match runs.next() {
            Some(below) => format!(r"\frac{{{}}}{{{}}}", at_bar(above), at_bar(below)),
            None => product(above),
        };
        if !result.is_empty() {
            result += times(false, &latex);
        }
        result += &latex;
    }
    result
}

impl ToLatex for Expression {
    fn latex(&self) -> String {
        match self.node() {
            Node::Number(_, text) => match text.split_once(['e', 'E']) {
                Some((digits, exponent)) => format!(r"{digits} \cdot 10^{{{exponent}}}"),
                None => text.clone(),
            },
            Node::Variable(variable) => name(&variable.text),
            Node::Terms(terms) => {
                let write = |(index, term): (usize, &Operand)| {
                    let sign = match (index, term.inverse) {
                        (0, false) => "",
                        (0, true) => "- ",
                        (_, false) => " + ",
                        (_, true) => " - ",
                    };
                    format!("{sign}{}", placed(&term.value, Binding::Factors))
                };
                terms.iter().enumerate().map(write).collect()
            }
            Node::Factors(factors) => quotients(factors),
            Node::Power(base, exponent) => {
                format!("{}^{{{}}}", placed(base, Binding::Whole), exponent.latex())
            }
            Node::Call(function, argument) => {
                let argument = argument.latex();
                match function {
                    Function::Logarithm => format!(r"\ln{}", parenthesised(&argument)),
                    Function::Harmonic => format!("H_{{{argument}}}"),
                    Function::Magnitude => format!(r"\left\lvert {argument}\right\rvert"),
                    Function::Root => format!(r"\sqrt{{{argument}}}"),
                }
            }
            Node::Range(range) => {
                let (variable, body) = (
                    name(&range.variable.text),
                    placed(&range.body, Binding::Factors),
                );
                let (from, to) = (range.from.latex(), range.to.latex());
                match range.operator {
                    Operator::Sum => format!(r"\sum_{{{variable} = {from}}}^{{{to}}} {body}"),
                    Operator::Integral => {
                        format!(r"\int_{{{from}}}^{{{to}}} {body}\,\mathrm{{d}}{variable}")
                    }
                }
            }
            Node::Defined {
                name: text,
                arguments,
                ..
            } => call(text, &joined(arguments, Expression::latex)),
        }
    }
}

fn call(text: &str, arguments: &str) -> String {
    match arguments {
        "" => name(text),
        _ => format!("{}{{{}}}", name(text), parenthesised(arguments)),
    }
}

impl ToLatex for Relation {
    fn latex(&self) -> String {
        let symbol = match self {
            Relation::Equal => "=",
            Relation::Above => r"\gt",
            Relation::AtLeast => r"\ge",
            Relation::Below => r"\lt",
            Relation::AtMost => r"\le",
            Relation::Unequal => r"\ne",
        };
        symbol.to_owned()
    }
}

impl ToLatex for Declaration {
    fn latex(&self) -> String {
        let variable = name(&self.name.text);
        let mut latex = format!(
            r"{variable} \in \mathbb{{{}}}",
            if self.integer { 'Z' } else { 'R' }
        );
        for (relation, bound) in &self.bounds {
            latex += &format!(r",\ {variable} {} {}", relation.latex(), bound.latex());
        }
        latex
    }
}

impl ToLatex for Definition {
    fn latex(&self) -> String {
        let parameters = joined(&self.parameters, |parameter| name(&parameter.text));
        format!("{} := {}", call(&self.name, &parameters), self.body.latex())
    }
}

impl ToLatex for Rule {
    fn latex(&self) -> String {
        match self {
            Rule::Algebra => r"\text{algebra}".to_owned(),
            Rule::Induction(variable) => {
                format!(r"\text{{induction on }} {}", name(&variable.text))
            }
            Rule::Antiderivative(function) => {
                format!(r"\text{{antiderivative }} {}", function.latex())
            }
            Rule::Reindex(index, image) => format!(
                r"\text{{reindex }} {} \mapsto {}",
                name(&index.text),
                image.latex()
            ),
            Rule::Lemmas(citations) => {
                let lemmas = joined(citations, |citation| {
                    let values = joined(&citation.values, |(variable, value)| {
                        format!("{} = {}", name(variable), value.latex())
                    });
                    let values = if values.is_empty() {
                        values
                    } else {
                        parenthesised(&values)
                    };
                    format!(r"\texttt{{{}}}{values}", citation.name.replace('_', r"\_"))
                });
                format!(r"\text{{lemma }} {lemmas}")
            }
        }
    }
}
