//! The tree of a formula.

/// A statement, and the conditions that follow it after commas or wide spaces.
#[derive(Debug)]
pub(crate) struct Formula {
    pub chain: Chain,
    pub conditions: Vec<Chain>,
}

/// Expressions, with a relation between each and the next.
#[derive(Debug)]
pub(crate) struct Chain {
    pub sides: Vec<Expression>,
    pub relations: Vec<Relation>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Equal,
    About,
    Below,
    AtMost,
    Above,
    AtLeast,
}

impl Relation {
    pub fn sign(self) -> &'static str {
        ["=", "≈", "<", "<=", ">", ">="][self as usize]
    }

    /// The same relation, read from right to left.
    pub fn reversed(self) -> Self {
        match self {
            Self::Below => Self::Above,
            Self::AtMost => Self::AtLeast,
            Self::Above => Self::Below,
            Self::AtLeast => Self::AtMost,
            symmetric => symmetric,
        }
    }
}

#[derive(Debug)]
pub(crate) enum Expression {
    /// A decimal.
    Number(String),
    Symbol(Symbol),
    Terms(Vec<Operand>),
    Factors(Vec<Operand>),
    Power(Box<[Expression; 2]>),
    Call(Function, Vec<Expression>),
    Sum(Box<Range>),
    Integral(Box<Range>),
    Cases(Vec<Case>),
}

/// A letter or a word, with its subscript. The dots and the sign of infinity are symbols too.
#[derive(Debug)]
pub(crate) struct Symbol {
    pub name: String,
    /// The [canonical](super::canonical) text of the whole.
    pub spelling: String,
    /// Set if the subscript can be read as an expression.
    pub subscript: Option<Box<Expression>>,
}

/// A term, which is subtracted if `inverse`, or a factor, which then divides.
#[derive(Debug)]
pub(crate) struct Operand {
    pub inverse: bool,
    pub value: Expression,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Logarithm,
    Magnitude,
    Root,
    Harmonic,
    Least,
    Greatest,
}

#[derive(Debug)]
pub(crate) struct Range {
    pub variable: Symbol,
    pub from: Expression,
    pub to: Expression,
    pub body: Expression,
}

/// A row of a definition by cases. The row "otherwise" has no condition.
#[derive(Debug)]
pub(crate) struct Case {
    pub value: Expression,
    pub condition: Option<Chain>,
}

impl Expression {
    /// How many of its parts pass the test, itself included and subscripts left out.
    pub fn count(&self, test: &impl Fn(&Self) -> bool) -> usize {
        let parts: Vec<&Self> = match self {
            Self::Number(_) | Self::Symbol(_) => Vec::new(),
            Self::Terms(operands) | Self::Factors(operands) => {
                operands.iter().map(|operand| &operand.value).collect()
            }
            Self::Power(parts) => parts.iter().collect(),
            Self::Call(_, arguments) => arguments.iter().collect(),
            Self::Sum(range) | Self::Integral(range) => vec![&range.from, &range.to, &range.body],
            Self::Cases(cases) => cases.iter().map(|case| &case.value).collect(),
        };
        usize::from(test(self)) + parts.iter().map(|part| part.count(test)).sum::<usize>()
    }

    /// Whether one of its symbols passes the test, within a subscript or not.
    pub fn mentions(&self, test: &impl Fn(&Symbol) -> bool) -> bool {
        let passes = |part: &Self| {
            part.symbol().is_some_and(|symbol| {
                test(symbol) || symbol.subscript.iter().any(|inner| inner.mentions(test))
            })
        };
        self.count(&passes) > 0
    }

    pub fn symbol(&self) -> Option<&Symbol> {
        match self {
            Self::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }
}

impl Chain {
    /// As [`Expression::count`], over all sides.
    pub fn count(&self, test: impl Fn(&Expression) -> bool) -> usize {
        self.sides.iter().map(|side| side.count(&test)).sum()
    }
}
