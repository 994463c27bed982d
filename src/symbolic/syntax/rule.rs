//! Reads the rule of a step, with its hint.

use super::parser::{Parsed, Parser};
use super::token::Class;
use super::{Citation, Expression, Name, Node, Operator, Rule};

/// The variables of the chosen sums and integrals in `sides`, as a hint may name them.
fn bound_names(sides: [&Expression; 2], choose: &dyn Fn(&Expression, &Name) -> bool) -> Vec<Name> {
    let (mut names, mut waiting) = (Vec::new(), sides.to_vec());
    while let Some(part) = waiting.pop() {
        if let Node::Range(range) = part.node() {
            let name = range.variable.in_hint();
            if !names.contains(&name) && choose(part, &name) {
                names.push(name);
            }
        }
        waiting.extend(part.children());
    }
    names
}

impl Parser<'_> {
    /// The rule of a step between these two expressions.
    pub(super) fn rule(&mut self, sides: [&Expression; 2]) -> Parsed<Rule> {
        if self.accept("algebra") {
            Ok(Rule::Algebra)
        } else if self.accept("induction") {
            let _optional = self.scope.iter().all(|name| name.text != "on") && self.accept("on");
            let name = self.one_of(&self.scope.clone(), "a variable declared with `let`")?;
            Ok(Rule::Induction(name))
        } else if self.accept("antiderivative") {
            // Here a variable hides a definition only at or around an integral.
            let bound = bound_names(sides, &|range, name| {
                self.definitions.iter().all(|d| d.name != name.text)
                    || range.has_range(Operator::Integral)
            });
            let function = self.with_names(&bound, Self::expression)?;
            Ok(Rule::Antiderivative(function))
        } else if self.accept("reindex") {
            let bound = bound_names(sides, &|_, _| true);
            let index = self.one_of(&bound, "the index of a sum")?;
            self.expect("->")?;
            let image = self.with_names(&bound, Self::expression)?;
            Ok(Rule::Reindex(index, image))
        } else if self.accept("lemma") {
            let bound = bound_names(sides, &|_, _| true);
            let mut citations = vec![self.citation(&bound)?];
            while self.accept(",") {
                citations.push(self.citation(&bound)?);
            }
            Ok(Rule::Lemmas(citations))
        } else {
            Err(self.expected("`algebra`, `induction`, `antiderivative`, `reindex` or `lemma`"))
        }
    }

    fn one_of(&mut self, names: &[Name], what: &str) -> Parsed<Name> {
        let name = names.iter().find(|name| name.text == self.peek().text);
        let name = name.ok_or_else(|| self.expected(what))?;
        self.advance();
        Ok(name.clone())
    }

    fn citation(&mut self, bound: &[Name]) -> Parsed<Citation> {
        if self.peek().class != Class::Word {
            return Err(self.expected("the name of a lemma"));
        }
        let name = self.advance().text.to_owned();
        let mut values: Vec<(String, Expression)> = Vec::new();
        if self.accept("(") {
            while values.is_empty() || self.accept(",") {
                if values.iter().any(|(given, _)| given == self.peek().text) {
                    return Err(self.error(format!("`{}` already has a value", self.peek().text)));
                }
                let variable = self.word("a variable of the lemma")?;
                self.expect("=")?;
                values.push((variable, self.with_names(bound, Self::expression)?));
            }
            self.expect(")")?;
        }
        Ok(Citation { name, values })
    }
}
