//! The tree of a derivation, and the reader that builds it.

mod advice;
mod expression;
mod function;
mod parser;
mod rule;
mod token;
mod tree;

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

pub(crate) use function::{Form, Function};
pub(crate) use parser::parse;
pub(crate) use token::LINE_ENDS;
pub(crate) use tree::{Expression, Name, Node, Operand, Operator, Range};

/// Why a text is not a derivation, and what to write instead.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SyntaxError {
    pub position: Position,
    pub message: String,
    pub help: Option<String>,
}

impl SyntaxError {
    fn new(position: Position, message: impl Into<String>) -> Self {
        Self {
            position,
            message: message.into(),
            help: None,
        }
    }

    fn advise(self, help: impl Into<Option<String>>) -> Self {
        let help = help.into();
        Self { help, ..self }
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Position { line, column, .. } = self.position;
        write!(f, "line {line}, column {column}: {}", self.message)?;
        self.help.iter().try_for_each(|help| write!(f, "; {help}"))
    }
}

#[derive(Clone, Copy, Debug, Eq)]
pub(crate) struct Position {
    pub line: usize,
    pub column: usize,
    /// The bytes of the text before it.
    pub offset: usize,
}

/// The offset depends on how a file was saved, and a report should not.
impl PartialEq for Position {
    fn eq(&self, other: &Self) -> bool {
        (self.line, self.column) == (other.line, other.column)
    }
}

impl Position {
    pub const START: Self = Self {
        line: 1,
        column: 1,
        offset: 0,
    };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    Above,
    AtLeast,
    Below,
    AtMost,
    Unequal,
}

impl Relation {
    const SYMBOLS: [(Relation, &str); 6] = [
        (Relation::Equal, "="),
        (Relation::Above, ">"),
        (Relation::AtLeast, ">="),
        (Relation::Below, "<"),
        (Relation::AtMost, "<="),
        (Relation::Unequal, "!="),
    ];

    fn written(symbol: &str) -> Option<Self> {
        Some(Self::SYMBOLS.iter().find(|(_, text)| *text == symbol)?.0)
    }

    pub fn symbol(self) -> &'static str {
        Self::SYMBOLS[self as usize].1
    }

    /// Whether it says that the left side is the smaller one, if it says either.
    fn rises(self) -> Option<bool> {
        match self {
            Relation::Below | Relation::AtMost => Some(true),
            Relation::Above | Relation::AtLeast => Some(false),
            Relation::Equal | Relation::Unequal => None,
        }
    }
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

impl Rule {
    pub fn citations(&self) -> &[Citation] {
        match self {
            Rule::Lemmas(citations) => citations,
            _ => &[],
        }
    }
}

/// `= expression by rule`, or the same with `<`, `<=`, `>` or `>=`.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    pub position: Position,
    pub relation: Relation,
    pub expression: Expression,
    pub rule: Rule,
    pub comment: String,
}

/// A whole file.
#[derive(Clone, Debug)]
pub(crate) struct Chain {
    pub title: String,
    pub description: String,
    pub declarations: Arc<[Declaration]>,
    pub definitions: Vec<Definition>,
    pub start: Expression,
    pub links: Vec<Link>,
}

impl Chain {
    /// The first and the last expression.
    pub fn ends(&self) -> [&Expression; 2] {
        let last = self.links.last().expect("a chain has a step");
        [&self.start, &last.expression]
    }

    /// The names of the lemmas that the steps cite, each once, in order of first use.
    pub fn lemmas(&self) -> impl Iterator<Item = &String> {
        let citations = self.links.iter().flat_map(|link| link.rule.citations());
        let (names, mut seen) = (citations.map(|citation| &citation.name), HashSet::new());
        names.filter(move |&name| seen.insert(name))
    }
}
