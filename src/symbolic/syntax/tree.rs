//! The tree of an expression.

use std::sync::Arc;

use num_rational::BigRational;

use super::{Function, Position};
use crate::symbolic::budget::Size;

/// A variable. Each `let`, index and parameter has its own `binder`, so that none is captured.
///
/// A name in a rule's hint has no binder. It gets its value at each place where the rule is tried.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Name {
    pub text: String,
    pub binder: Option<usize>,
}

impl Name {
    pub fn in_hint(&self) -> Name {
        let text = self.text.clone();
        Name { text, binder: None }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Expression {
    node: Arc<Node>,
    pub position: Position,
    /// Just past its last character.
    pub end: Position,
    pub(super) depth: usize,
    pub(super) size: usize,
}

#[derive(Debug)]
pub(crate) enum Node {
    /// The exact value, and how it was written.
    Number(BigRational, String),
    Variable(Name),
    Terms(Vec<Operand>),
    Factors(Vec<Operand>),
    Power(Expression, Expression),
    Call(Function, Expression),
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

impl Operand {
    pub fn new(inverse: bool, value: Expression) -> Self {
        Self { inverse, value }
    }

    /// The value of a sum or a product that is no more than one operand as it stands.
    pub fn alone(operands: &[Self]) -> Option<Expression> {
        match operands {
            [only] if !only.inverse => Some(only.value.clone()),
            _ => None,
        }
    }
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
            Node::Call(_, argument) => vec![argument],
            Node::Range(range) => vec![&range.from, &range.to, &range.body],
            Node::Defined { meaning, .. } => vec![meaning],
        }
    }
}

/// The number of nodes, with definitions written out.
impl Size for Expression {
    fn size(&self) -> usize {
        self.size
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
            end: position,
            depth: 1 + parts.iter().map(|part| part.depth).max().unwrap_or(0),
            size: parts.iter().fold(1, |n, part| part.size.saturating_add(n)),
            node: Arc::new(node),
        }
    }

    pub fn node(&self) -> &Node {
        &self.node
    }

    /// Whether the two are one and the same part of a text.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.node, &other.node)
    }

    pub fn children(&self) -> Vec<&Expression> {
        self.node.children()
    }

    /// The expression behind any defined names.
    pub fn meaning(&self) -> &Expression {
        match self.node() {
            Node::Defined { meaning, .. } => meaning.meaning(),
            _ => self,
        }
    }

    pub fn mentions(&self, variable: &Name) -> bool {
        self.has(&|node| matches!(node, Node::Variable(name) if name == variable))
    }

    pub fn has_range(&self, operator: Operator) -> bool {
        self.has(&|node| matches!(node, Node::Range(range) if range.operator == operator))
    }

    /// Whether this expression, or any part of it, passes `test`.
    pub fn has(&self, test: &dyn Fn(&Node) -> bool) -> bool {
        test(self.node()) || self.children().iter().any(|part| part.has(test))
    }

    pub(super) fn substitute(&self, parameters: &[Name], values: &[Expression]) -> Expression {
        let inside = |part: &Expression| part.substitute(parameters, values);
        let each = |operands: &[Operand]| {
            let replace = |operand: &Operand| Operand::new(operand.inverse, inside(&operand.value));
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
            Node::Call(function, argument) => Node::Call(*function, inside(argument)),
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
        Expression {
            end: self.end,
            ..Expression::new(node, self.position)
        }
    }
}
