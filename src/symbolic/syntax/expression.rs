//! Reads expressions, by recursive descent.

use num_rational::BigRational;

use super::function::{self, Entry, Form};
use super::parser::{Parsed, Parser};
use super::token::{Class, Token};
use super::{Expression, Node, Operand, Operator, Position, Range, SyntaxError, advice};
use crate::symbolic::budget::Limit;
use crate::symbolic::stack;

const MAX_NESTING: usize = 200;
/// One level of nesting is at most a call around terms of factors of powers.
const MAX_DEPTH: usize = 4 * (MAX_NESTING + 1);
const MAX_SIZE: usize = 200_000;
const MAX_DIGITS: usize = 4000;

fn too_deep(position: Position) -> SyntaxError {
    SyntaxError::new(
        position,
        format!("nesting is limited to {MAX_NESTING} levels"),
    )
}

/// The exact value of `12`, `0.5` or `1e-60`.
fn decimal(text: &str) -> Option<BigRational> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let exponent: i32 = exponent.parse().ok()?;
    (digits.len().max(exponent.unsigned_abs() as usize) <= MAX_DIGITS).then_some(())?;
    crate::parse_number(text).ok()
}

impl Parser<'_> {
    fn build(&mut self, node: Node, position: Position) -> Parsed<Expression> {
        let mut expression = Expression::new(node, position);
        expression.end = self.end_of_last();
        self.size += match expression.node() {
            Node::Defined { .. } => expression.size.min(MAX_SIZE + 1),
            // A word holds 19 digits, and zeros that pad a number take room too.
            Node::Number(value, text) => {
                let words = (value.numer().bits() + value.denom().bits()) as usize / 64;
                1 + words.max(text.len() / 20)
            }
            _ => 1,
        };
        if expression.depth > MAX_DEPTH {
            return Err(too_deep(position));
        }
        if self.size > MAX_SIZE {
            let message = format!("written out in full, the derivation has over {MAX_SIZE} parts");
            return Err(SyntaxError::new(position, message));
        }
        Ok(expression)
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.nesting == MAX_NESTING {
            return Err(too_deep(self.peek().position));
        }
        if !stack::has_room() {
            return Err(self.error(Limit::Stack.to_string()));
        }
        self.nesting += 1;
        let result = read(self);
        self.nesting -= 1;
        result
    }

    fn in_parentheses<T>(&mut self, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.expect("(")?;
        let one_line = std::mem::replace(&mut self.one_line, false);
        let result = self.nested(read)?;
        self.one_line = one_line;
        self.expect(")")?;
        Ok(result)
    }

    fn infix(&mut self, symbol: &str) -> bool {
        !(self.one_line && self.at_line_end()) && self.accept(symbol)
    }

    /// Operands between the signs `plain` and `opposite`. The first is `inverse` or not as given.
    fn operands(
        &mut self,
        [plain, opposite]: [&str; 2],
        mut inverse: bool,
        read: impl Fn(&mut Self) -> Parsed<Expression>,
    ) -> Parsed<Vec<Operand>> {
        let mut operands = Vec::new();
        loop {
            operands.push(Operand::new(inverse, read(self)?));
            inverse = self.infix(opposite);
            if !inverse && !self.infix(plain) {
                return Ok(operands);
            }
        }
    }

    pub(super) fn expression(&mut self) -> Parsed<Expression> {
        let position = self.peek().position;
        let negated = !self.accept("+") && self.accept("-");
        let terms = self.operands(["+", "-"], negated, Self::term)?;
        Operand::alone(&terms).map_or_else(|| self.build(Node::Terms(terms), position), Ok)
    }

    fn term(&mut self) -> Parsed<Expression> {
        let position = self.peek().position;
        let factors = self.operands(["*", "/"], false, Self::factor)?;
        let next = self.peek();
        let operand = matches!(next.class, Class::Word | Class::Number) || next.text == "(";
        if operand && !self.at_line_end() && !["by", "and"].contains(&next.text) {
            return Err(self.expected("an operator (a product needs `*`)"));
        }
        Operand::alone(&factors).map_or_else(|| self.build(Node::Factors(factors), position), Ok)
    }

    fn factor(&mut self) -> Parsed<Expression> {
        let position = self.peek().position;
        if self.accept("-") {
            let negated = Operand::new(true, self.nested(Self::factor)?);
            return self.build(Node::Terms(vec![negated]), position);
        }
        let base = self.primary()?;
        if !self.infix("^") {
            return Ok(base);
        }
        let exponent = self.nested(Self::factor)?;
        self.build(Node::Power(base, exponent), position)
    }

    fn primary(&mut self) -> Parsed<Expression> {
        let token = self.peek();
        if token.text == "(" {
            return self.in_parentheses(Self::expression);
        }
        if ["let", "define"].contains(&token.text) {
            return Err(self.error(format!(
                "`{}` must begin a line before the chain",
                token.text
            )));
        }
        if !matches!(token.class, Class::Word | Class::Number) || token.text == "by" {
            return Err(self.expected("an expression"));
        }
        self.advance();
        let node = match token.class {
            Class::Word => self.named(token)?,
            _ => {
                let text = token.text.replace('−', "-");
                let limit = format!("a number may have at most {MAX_DIGITS} digits");
                let value = decimal(&text).ok_or(SyntaxError::new(token.position, limit))?;
                Node::Number(value, text)
            }
        };
        self.build(node, token.position)
    }

    fn call(&mut self, entry: &Entry) -> Parsed<Node> {
        if self.peek().text != "(" {
            return Err(self.expected("`(`").advise(entry.advice()));
        }
        self.called.insert(entry.name);
        self.in_parentheses(|parser| match entry.form {
            Form::Call(function) => {
                let argument = parser.expression()?;
                if parser.peek().text == "," {
                    let message = format!("`{}` takes one argument", entry.name);
                    return Err(parser.error(message).advise(entry.advice()));
                }
                Ok(Node::Call(function, argument))
            }
            Form::Range(operator) => parser.range(operator, entry),
        })
    }

    fn range(&mut self, operator: Operator, entry: &Entry) -> Parsed<Node> {
        let misplaced = |error: SyntaxError| error.advise(entry.advice());
        let variable = self.new_name().map_err(misplaced)?;
        self.expect(",").map_err(misplaced)?;
        // Other systems put the body first and the variable second.
        let swapped = self.ahead(1) == "," || (self.peek().text == "(" && self.ahead(2) == ",");
        let from = self
            .expression()
            .map_err(|error| if swapped { misplaced(error) } else { error })?;
        self.expect(",").map_err(misplaced)?;
        let to = self.expression()?;
        self.expect(",").map_err(misplaced)?;
        let body = self.with_names(std::slice::from_ref(&variable), Self::expression)?;
        Ok(Node::Range(Range {
            operator,
            variable,
            from,
            to,
            body,
        }))
    }

    fn unknown(&self, Token { text, position, .. }: Token) -> SyntaxError {
        let variables = self.scope.iter().map(|name| name.text.as_str());
        let known =
            Vec::from_iter(variables.chain(self.definitions.iter().map(|d| d.name.as_str())));
        if let Some(advice) = advice::on_assumption(text, self.ahead(0)) {
            return SyntaxError::new(position, format!("there is no `{text}`")).advise(advice);
        }
        if self.peek().text == "(" && !self.at_line_end() {
            let error = SyntaxError::new(position, format!("unknown function `{text}`"));
            return error.advise(advice::on_call(text));
        }
        let around = [self.ahead(-3), self.ahead(-2), self.ahead(0)];
        let error = SyntaxError::new(position, format!("`{text}` is not declared"));
        error.advise(advice::on_name(text, around, &known))
    }

    /// A variable, a definition or a function, in that order.
    fn named(&mut self, token: Token) -> Parsed<Node> {
        let text = token.text;
        let refuse = |message: String| Err(SyntaxError::new(token.position, message));
        if let Some(name) = self.scope.iter().rfind(|name| name.text == text) {
            return Ok(Node::Variable(name.clone()));
        }
        let Some(definition) = self.definitions.iter().find(|d| d.name == text).cloned() else {
            return match function::named(text) {
                Some(entry) => self.call(entry),
                None => Err(self.unknown(token)),
            };
        };
        let mut arguments = Vec::new();
        if !definition.parameters.is_empty() {
            self.in_parentheses(|parser| {
                while arguments.is_empty() || parser.accept(",") {
                    arguments.push(parser.expression()?);
                }
                Ok(())
            })?;
        }
        let (wanted, given) = (definition.parameters.len(), arguments.len());
        if wanted != given {
            return refuse(format!(
                "`{text}` is defined with {wanted} and used with {given} arguments"
            ));
        }
        let meaning = definition
            .body
            .substitute(&definition.parameters, &arguments);
        Ok(Node::Defined {
            name: definition.name,
            arguments,
            meaning,
        })
    }
}
