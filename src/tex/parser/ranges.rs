//! What holds over a range: sums, integrals, and cases with their conditions.

use super::Parser;
use crate::Result;
use crate::tex::tokens::{Token, unreadable};
use crate::tex::{Case, Chain, Expression, Range, Relation};

impl Parser<'_> {
    /// Its body is the product that follows.
    pub(super) fn sum(&mut self) -> Result<Expression> {
        if !self.eat_spelt("_{") {
            return unreadable("it has a sum without limits");
        }
        let variable = self.symbol()?;
        let from = self.between(["=", "}"])?;
        self.expect("^")?;
        let (to, body) = (self.braced()?, self.term()?);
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
        let _ = ["if", "for", "when"].iter().any(|word| self.eat(word));
        if !self
            .rest
            .iter()
            .take_while(|&&token| token != r"\\")
            .any(|&token| token == r"\in")
        {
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
