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

/// Factors side by side. Alone above a bar, a factor needs no parentheses.
fn product(factors: &[Factor], above_bar: bool) -> String {
    let mut result = String::new();
    for (index, factor) in factors.iter().enumerate() {
        let (latex, reaches_right) = match factor {
            Factor::Plain(only) if above_bar && factors.len() == 1 => return only.latex(),
            Factor::Plain(factor) => (
                placed(factor, Binding::Power),
                matches!(factor.node(), Node::Range(_)),
            ),
            Factor::Quotient(latex) => (latex.clone(), false),
        };
        // A dot keeps 2·3 from reading as 23, 2·½ as a mixed number, and h·(x) as a function.
        let after_defined = index > 0
            && matches!(factors[index - 1], Factor::Plain(e) if matches!(e.node(), Node::Defined { .. }));
        let numeric = latex.starts_with(|c: char| c.is_ascii_digit() || c == '.')
            || latex.starts_with(r"\frac");
        result += match index {
            0 => "",
            _ if numeric || (after_defined && latex.starts_with(r"\left")) => r" \cdot ",
            _ => r"\,",
        };
        result += &if reaches_right && index + 1 < factors.len() {
            parenthesised(&latex)
        } else {
            latex
        };
    }
    result
}

enum Factor<'a> {
    Plain(&'a Expression),
    Quotient(String),
}

/// Each run of divisors goes below a bar, and the factors since the last bar go above it.
fn quotients(operands: &[Operand]) -> String {
    let mut factors = Vec::new();
    for run in operands.chunk_by(|a, b| a.inverse == b.inverse) {
        let plain: Vec<_> = run
            .iter()
            .map(|operand| Factor::Plain(&operand.value))
            .collect();
        if run[0].inverse {
            let start = factors
                .iter()
                .rposition(|f| matches!(f, Factor::Quotient(_)))
                .map_or(0, |k| k + 1);
            let above = product(&factors.split_off(start), true);
            factors.push(Factor::Quotient(format!(
                r"\frac{{{above}}}{{{}}}",
                product(&plain, true)
            )));
        } else {
            factors.extend(plain);
        }
    }
    product(&factors, false)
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
                    let sign = if term.inverse {
                        " - "
                    } else if index > 0 {
                        " + "
                    } else {
                        ""
                    };
                    format!("{sign}{}", placed(&term.value, Binding::Factors))
                };
                terms
                    .iter()
                    .enumerate()
                    .map(write)
                    .collect::<String>()
                    .trim_start()
                    .to_owned()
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
