//! The tree of a derivation, and the reader that builds it.

mod expression;
mod parser;
mod token;

use std::sync::Arc;

use num_rational::BigRational;

pub(crate) use parser::parse;

/// Why a text is not a derivation.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {}, column {}: {message}", position.line, position.column)]
pub(crate) struct SyntaxError {
    position: Position,
    message: String,
}

impl SyntaxError {
    fn new(position: Position, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { position, message }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    pub line: usize,
    pub column: usize,
}

impl Position {
    pub const START: Self = Self { line: 1, column: 1 };
}

/// A variable. Each `let`, index and parameter has its own `binder`, so that none is captured.
///
/// A name in a rule's hint has no binder: it means the innermost variable that is spelt so.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Name {
    pub text: String,
    pub binder: Option<usize>,
}

impl Name {
    pub fn refers_to(&self, variable: &Name) -> bool {
        self.text == variable.text && (self.binder.is_none() || self.binder == variable.binder)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Expression {
    node: Arc<Node>,
    pub position: Position,
    depth: usize,
    size: usize,
}

#[derive(Debug)]
pub(crate) enum Node {
    /// The exact value, and how it was written.
    Number(BigRational, String),
    Variable(Name),
    Terms(Vec<Operand>),
    Factors(Vec<Operand>),
    Power(Expression, Expression),
    Logarithm(Expression),
    Harmonic(Expression),
    Range(Range),
    /// A use of a `define`. The name and the arguments serve printing alone.
    Defined {
        name: String,
        arguments: Vec<Expression>,
        meaning: Expression,
    },
}

/// A term, which is subtracted if `inverse`, or a factor, which then divides.
#[derive(Clone, Debug)]
pub(crate) struct Operand {
    pub inverse: bool,
    pub value: Expression,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Operator {
    Sum,
    Integral,
}

#[derive(Debug)]
pub(crate) struct Range {
    pub operator: Operator,
    pub variable: Name,
    pub from: Expression,
    pub to: Expression,
    pub body: Expression,
}

impl Node {
    fn children(&self) -> Vec<&Expression> {
        match self {
            Node::Number(..) | Node::Variable(_) => Vec::new(),
            Node::Terms(operands) | Node::Factors(operands) => {
                operands.iter().map(|operand| &operand.value).collect()
            }
            Node::Power(base, exponent) => vec![base, exponent],
            Node::Logarithm(argument) | Node::Harmonic(argument) => vec![argument],
            Node::Range(range) => vec![&range.from, &range.to, &range.body],
            Node::Defined { meaning, .. } => vec![meaning],
        }
    }
}

impl Expression {
    pub fn new(node: Node, position: Position) -> Self {
        let mut parts = node.children();
        if let Node::Defined { arguments, .. } = &node {
            parts.extend(arguments);
        }
        Self {
            position,
            depth: 1 + parts.iter().map(|part| part.depth).max().unwrap_or(0),
            size: parts.iter().fold(1, |n, part| part.size.saturating_add(n)),
            node: Arc::new(node),
        }
    }

    pub fn node(&self) -> &Node {
        &self.node
    }

    pub fn children(&self) -> Vec<&Expression> {
        self.node.children()
    }

    /// The number of nodes, with definitions written out.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The expression behind any defined names.
    pub fn meaning(&self) -> &Expression {
        match self.node() {
            Node::Defined { meaning, .. } => meaning.meaning(),
            _ => self,
        }
    }

    pub fn mentions(&self, variable: &Name) -> bool {
        match self.node() {
            Node::Variable(name) => name.refers_to(variable),
            _ => self.children().iter().any(|part| part.mentions(variable)),
        }
    }

    fn substitute(&self, parameters: &[Name], values: &[Expression]) -> Expression {
        let inside = |part: &Expression| part.substitute(parameters, values);
        let each = |operands: &[Operand]| {
            let replace = |operand: &Operand| Operand {
                inverse: operand.inverse,
                value: inside(&operand.value),
            };
            operands.iter().map(replace).collect()
        };
        let node = match self.node() {
            Node::Number(..) => return self.clone(),
            Node::Variable(name) => {
                let index = parameters.iter().position(|parameter| parameter == name);
                return index.map_or(self, |index| &values[index]).clone();
            }
            Node::Terms(terms) => Node::Terms(each(terms)),
            Node::Factors(factors) => Node::Factors(each(factors)),
            Node::Power(base, exponent) => Node::Power(inside(base), inside(exponent)),
            Node::Logarithm(argument) => Node::Logarithm(inside(argument)),
            Node::Harmonic(argument) => Node::Harmonic(inside(argument)),
            Node::Range(range) => Node::Range(Range {
                operator: range.operator,
                variable: range.variable.clone(),
                from: inside(&range.from),
                to: inside(&range.to),
                body: inside(&range.body),
            }),
            Node::Defined {
                name,
                arguments,
                meaning,
            } => Node::Defined {
                name: name.clone(),
                arguments: arguments.iter().map(inside).collect(),
                meaning: inside(meaning),
            },
        };
        Expression::new(node, self.position)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Above,
    AtLeast,
    Below,
    AtMost,
    Unequal,
}

/// One variable of a `let`. Its bounds mention earlier variables only.
#[derive(Clone, Debug)]
pub(crate) struct Declaration {
    pub name: Name,
    pub integer: bool,
    pub bounds: Vec<(Relation, Expression)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub name: String,
    pub parameters: Vec<Name>,
    pub body: Expression,
}

/// A lemma's name, with the values that the author gives to some of its variables.
#[derive(Clone, Debug)]
pub(crate) struct Citation {
    pub name: String,
    pub values: Vec<(String, Expression)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Rule {
    Algebra,
    Induction(Name),
    Antiderivative(Expression),
    Reindex(Name, Expression),
    Lemmas(Vec<Citation>),
}

/// `= expression by rule`.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub position: Position,
    pub expression: Expression,
    pub rule: Rule,
    pub comment: String,
}

/// A whole file.
#[derive(Clone, Debug)]
pub(crate) struct Chain {
    pub title: String,
    pub description: String,
    pub declarations: Vec<Declaration>,
    pub definitions: Vec<Definition>,
    pub start: Expression,
    pub links: Vec<Link>,
}

impl Chain {
    pub fn end(&self) -> &Expression {
        self.links
            .last()
            .map_or(&self.start, |link| &link.expression)
    }
}
