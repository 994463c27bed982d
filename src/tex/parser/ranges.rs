//! What holds over a range: sums, integrals, and cases with their conditions.

use super::{Parser, QUALIFIERS, operand};
use crate::Result;
use crate::tex::tokens::{Token, unreadable};
use crate::tex::{Case, Chain, Expression, Range, Relation};
use crate::text::is_among;

impl Parser<'_> {
    /// Its body is the product that follows.
    pub(super) fn sum(&mut self) -> Result<Expression> {
        if !self.eat_spelt("_{") {
            return unreadable("it has a sum without limits");
        }
        let Chain { sides, relations } = self.chain()?;
        self.expect("}")?;
        let mut sides = sides.into_iter();
        // The nearest whole number that a strict bound lets in.
        let inward = |bound, relation, inverse| match relation {
            Relation::AtMost => Some(bound),
            Relation::Below => Some(Expression::Terms(vec![
                operand(false, bound),
                operand(inverse, Expression::Number("1".into())),
            ])),
            _ => None,
        };
        let limits = match (sides.next(), sides.next(), sides.next(), &relations[..]) {
            (Some(Expression::Symbol(variable)), Some(from), None, [Relation::Equal]) => {
                self.expect("^")?;
                Some((variable, (from, self.braced()?)))
            }
            (Some(from), Some(Expression::Symbol(variable)), Some(to), &[lower, upper]) => {
                Some(variable).zip(inward(from, lower, false).zip(inward(to, upper, true)))
            }
            _ => None,
        };
        let Some((variable, (from, to))) = limits else {
            return unreadable("it has a sum whose limits cannot be read");
        };
        let body = self.term()?;
        Ok(Expression::Sum(Box::new(Range {
            variable,
            from,
            to,
            body,
        })))
    }

    pub(super) fn integral(&mut self) -> Result<Expression> {
        self.expect("_")?;
        let from = self.braced()?;
        self.expect("^")?;
        let (to, body) = (self.braced()?, self.expression()?);
        self.expect("d")?;
        let variable = self.symbol()?;
        Ok(Expression::Integral(Box::new(Range {
            variable,
            from,
            to,
            body,
        })))
    }

    pub(super) fn cases(&mut self) -> Result<Expression> {
        let mut cases = Vec::new();
        while cases.is_empty() || self.eat(r"\\") {
            let value = self.expression()?;
            self.eat(",");
            self.expect("&")?;
            let is_rest = self.eat("otherwise") || self.eat("else");
            let condition = (!is_rest).then(|| self.condition()).transpose()?;
            let _ = self.eat(",") || self.eat(".") || self.eat(";");
            cases.push(Case { value, condition });
        }
        self.expect(r"\end")?;
        Ok(Expression::Cases(cases))
    }

    pub(super) fn condition(&mut self) -> Result<Chain> {
        while is_among(QUALIFIERS, self.peek()) {
            self.take(1);
        }
        let mut row = self.rest.iter().take_while(|&&token| token != r"\\");
        if !row.any(|&token| token == r"\in") {
            return self.chain();
        }
        // V ∈ [a, b) is a ≤ V < b.
        let member = self.expression()?;
        self.expect(r"\in")?;
        let lower = self.end_of_interval("[", "(")?;
        let from = self.expression()?;
        self.expect(",")?;
        let to = self.expression()?;
        let upper = self.end_of_interval("]", ")")?;
        Ok(Chain {
            sides: vec![from, member, to],
            relations: vec![lower, upper],
        })
    }

    fn end_of_interval(&mut self, closed: Token, open: Token) -> Result<Relation> {
        if self.eat(closed) {
            return Ok(Relation::AtMost);
        }
        self.expect(open).map(|()| Relation::Below)
    }
}
