//! Makes a [`Formula`] of tokens, by recursive descent. What can be read in two ways is refused.

mod ranges;

use super::breaks::{QUALIFIERS, relation, settle};
use super::tokens::{self, DEEPEST, Token, is_digit, unreadable};
use super::typesetter::UNSURE;
use super::{Chain, Expression, Formula, Function, Operand, Symbol, spelling};
use crate::Result;
use crate::error::quoted;
use crate::number::leading;
use crate::text::is_among;

/// Letters that spell one name even when they are not set as a word.
const WORDS: &str = "MRE CRE RE useed ln log exp min max";
const BRACKETS: [[Token; 2]; 3] = [["(", ")"], ["[", "]"], [r"\{", r"\}"]];
const MOST_SIDES: usize = 8;

/// # Errors
/// With the reason, as a clause that starts with "it".
pub(crate) fn parse(tex: &str) -> Result<Formula> {
    let tokens = settle(&tokens::read(tex)?);
    let mut parser = Parser {
        tex,
        all: &tokens,
        rest: &tokens,
        depth: 0,
        in_bars: false,
    };
    let chain = parser.chain()?;
    let mut conditions = Vec::new();
    while parser.eat(",") || is_among(QUALIFIERS, parser.peek()) {
        conditions.push(parser.condition()?);
    }
    if !parser.rest.is_empty() {
        return parser.unexpected();
    }
    Ok(Formula { chain, conditions })
}

#[derive(Clone, Copy)]
struct Parser<'a> {
    tex: &'a str,
    all: &'a [Token<'a>],
    rest: &'a [Token<'a>],
    depth: usize,
    /// Whether a bar would close a magnitude.
    in_bars: bool,
}

fn operand(inverse: bool, value: Expression) -> Operand {
    Operand { inverse, value }
}

/// A single operand stands for itself.
fn joined(mut operands: Vec<Operand>, join: fn(Vec<Operand>) -> Expression) -> Expression {
    let is_single = operands.len() == 1;
    match operands.pop_if(|only| is_single && !only.inverse) {
        Some(only) => only.value,
        None => join(operands),
    }
}

fn is_name(token: Token) -> bool {
    token.starts_with(char::is_alphabetic)
        || is_among(r"\infty \cdots", token)
        || tokens::is_letter(token)
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Token<'a> {
        self.rest.first().copied().unwrap_or_default()
    }

    fn take(&mut self, count: usize) -> &'a [Token<'a>] {
        let (taken, rest) = self.rest.split_at(count);
        self.rest = rest;
        taken
    }

    fn eat(&mut self, token: Token) -> bool {
        self.take(usize::from(self.peek() == token)).len() == 1
    }

    /// Takes the tokens that spell `text`, if they come next.
    fn eat_spelt(&mut self, text: &str) -> bool {
        let mut missing = Some(text);
        let last = self.rest.iter().position(|token| {
            missing = missing.and_then(|missing| missing.strip_prefix(token));
            missing.is_none_or(str::is_empty)
        });
        last.is_some_and(|last| missing.is_some() && !self.take(last + 1).is_empty())
    }

    fn expect(&mut self, token: Token) -> Result<()> {
        if self.eat(token) {
            Ok(())
        } else {
            self.unexpected()
        }
    }

    fn unexpected<T>(&self) -> Result<T> {
        unreadable(match self.peek() {
            "" | "}" => "it has a part that ends too soon".into(),
            token if token.starts_with(UNSURE) => {
                let name = quoted(self.rest.get(1).unwrap_or(&token));
                format!("it has {name}, whose meaning there is not known")
            }
            token => {
                let taken = &self.all[..self.all.len() - self.rest.len()];
                let count = taken.iter().filter(|&&each| each == token).count();
                let typed = quoted(tokens::as_typed(self.tex, token, count));
                format!("it has {typed} where that cannot be read")
            }
        })
    }

    fn chain(&mut self) -> Result<Chain> {
        let (mut sides, mut relations) = (vec![self.expression()?], Vec::new());
        while let Some(relation) = relation(self.peek()) {
            if sides.len() == MOST_SIDES {
                return unreadable(format!("it has more than the limit of {MOST_SIDES} sides"));
            }
            self.take(1);
            relations.push(relation);
            sides.push(self.expression()?);
        }
        Ok(Chain { sides, relations })
    }

    fn expression(&mut self) -> Result<Expression> {
        let mut terms = Vec::new();
        loop {
            let is_signed = self.eat("+");
            let inverse = self.eat("-");
            if !is_signed && !inverse && !terms.is_empty() {
                return Ok(joined(terms, Expression::Terms));
            }
            terms.push(operand(inverse, self.term()?));
        }
    }

    fn starts_factor(&self) -> bool {
        match self.peek() {
            "|" => !self.in_bars,
            // The d of an integral.
            "d" => false,
            token if is_among(QUALIFIERS, token) => false,
            token => {
                is_name(token)
                    || is_digit(token)
                    || is_among(r"( [ \{ \frac \sqrt \sum \int \cases", token)
            }
        }
    }

    fn term(&mut self) -> Result<Expression> {
        let mut factors = vec![operand(false, self.power()?)];
        loop {
            let inverse = self.eat("/");
            if !inverse && !self.eat("*") {
                if !self.starts_factor() {
                    return Ok(joined(factors, Expression::Factors));
                }
                if factors.last().is_some_and(|last| last.inverse) {
                    return unreadable("it needs brackets to show how much a slash divides by");
                }
            }
            factors.push(operand(inverse, self.power()?));
        }
    }

    fn power(&mut self) -> Result<Expression> {
        if self.depth == DEEPEST {
            return unreadable(format!("it is nested deeper than the limit of {DEEPEST}"));
        }
        self.depth += 1;
        let mut value = self.primary()?;
        if self.eat("^") {
            if matches!(value, Expression::Call(Function::Logarithm, _)) {
                return unreadable("it needs brackets to show what is raised to a power");
            }
            // H with an order in brackets is another function, and e as a base is Euler's number.
            let name = value.symbol().map_or("", |symbol| &symbol.name);
            if name == "e" || (name == "H" && self.rest.get(1) == Some(&"(")) {
                return unreadable(format!(
                    "it has a superscript on {name} that can be read in two ways"
                ));
            }
            value = Expression::Power(Box::new([value, self.braced()?]));
        }
        self.depth -= 1;
        Ok(value)
    }

    fn between(&mut self, [open, close]: [Token; 2]) -> Result<Expression> {
        self.expect(open)?;
        let outer = std::mem::replace(&mut self.in_bars, open == "|");
        let inside = self.expression()?;
        self.in_bars = outer;
        self.expect(close)?;
        Ok(inside)
    }

    fn braced(&mut self) -> Result<Expression> {
        self.between(["{", "}"])
    }

    fn brackets(&self) -> Option<[Token<'static>; 2]> {
        BRACKETS.into_iter().find(|[open, _]| *open == self.peek())
    }

    fn primary(&mut self) -> Result<Expression> {
        let call = |function, argument| Expression::Call(function, vec![argument]);
        if let Some(brackets) = self.brackets() {
            // As a term of its own, so that it is not taken for what it holds.
            return Ok(match self.between(brackets)? {
                inside @ Expression::Call(..) => Expression::Terms(vec![operand(false, inside)]),
                inside => inside,
            });
        }
        Ok(match self.peek() {
            "|" => call(Function::Magnitude, self.between(["|", "|"])?),
            token if is_digit(token) => self.number()?,
            _ if self.eat(r"\frac") => {
                let (above, below) = (self.braced()?, self.braced()?);
                Expression::Factors(vec![operand(false, above), operand(true, below)])
            }
            _ if self.eat(r"\sqrt") => call(Function::Root, self.braced()?),
            _ if self.eat(r"\sum") => self.sum()?,
            _ if self.eat(r"\int") => self.integral()?,
            _ if self.eat(r"\cases") => self.cases()?,
            _ if self.eat_spelt("ln") || self.eat_spelt("log_{e}") => {
                call(Function::Logarithm, self.logarithm_argument()?)
            }
            _ if self.eat_spelt("min") => self.pair(Function::Least)?,
            _ if self.eat_spelt("max") => self.pair(Function::Greatest)?,
            "H" if self.rest.get(1) == Some(&"(") => {
                self.take(1);
                call(Function::Harmonic, self.between(BRACKETS[0])?)
            }
            _ => Expression::Symbol(self.symbol()?),
        })
    }

    fn number(&mut self) -> Result<Expression> {
        // Each of these tokens is one byte.
        let is_part = |token: &&Token| is_digit(token) || [".", ","].contains(token);
        let typed = String::from_iter(self.rest.iter().take_while(is_part).copied());
        let (mut text, length) = leading(&typed).unwrap_or_default();
        self.take(length);
        match self.rest {
            // A significand such as 1.M.
            [".", next, ..] if is_name(next) => {
                text += &self.take(2).concat();
                return Ok(Expression::Symbol(Symbol {
                    name: text.clone(),
                    spelling: text,
                    subscript: None,
                }));
            }
            [r"\frac", "{", above, "}", "{", below, "}", ..]
                if is_digit(above) && is_digit(below) =>
            {
                return unreadable(
                    "it has a number before a fraction, which may be a sum or a product",
                );
            }
            _ => {}
        }
        Ok(Expression::Number(text))
    }

    fn symbol(&mut self) -> Result<Symbol> {
        let start = self.rest;
        if !WORDS.split(' ').any(|word| self.eat_spelt(word)) {
            if !is_name(self.peek()) {
                return self.unexpected();
            }
            self.take(1);
        }
        let taken = |parser: &Self| &start[..start.len() - parser.rest.len()];
        let name = taken(self).concat();
        let mut subscript = None;
        if self.eat("_") {
            subscript = { *self }.braced().ok().map(Box::new);
            let mut depth = 0;
            let end = self.rest.iter().position(|&token| {
                depth += i32::from(token == "{") - i32::from(token == "}");
                depth == 0
            });
            self.take(end.map_or(0, |end| end + 1));
        }
        let spelling = spelling(taken(self));
        // These only say what it depends on.
        let _ = (name == "RE" && self.eat_spelt("(V)"))
            || self.eat_spelt("(m,e)")
            || self.eat_spelt("(M,E)");
        if matches!(self.rest, ["(", only, ")", ..] if is_name(only)) {
            return unreadable(format!(
                "it has {} before a bracket, as a function or a factor",
                quoted(&spelling)
            ));
        }
        Ok(Symbol {
            name,
            spelling,
            subscript,
        })
    }

    fn logarithm_argument(&mut self) -> Result<Expression> {
        if let Some(brackets) = self.brackets() {
            return self.between(brackets);
        }
        let argument = self.power()?;
        if self.peek() == "/" || (self.starts_factor() && !is_among(r"ln \sum", self.peek())) {
            return unreadable("it needs brackets to show where a logarithm ends");
        }
        Ok(argument)
    }

    fn pair(&mut self, function: Function) -> Result<Expression> {
        let [open, close] = self.brackets().unwrap_or(BRACKETS[0]);
        let first = self.between([open, ","])?;
        let second = self.expression()?;
        self.expect(close)?;
        Ok(Expression::Call(function, vec![first, second]))
    }
}
