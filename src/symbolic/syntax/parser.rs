//! Reads the lines of a derivation: `let`, `define` and the chain with its rules.

use super::token::{self, Class, Comment, Token};
use super::{
    Chain, Citation, Declaration, Definition, Expression, Link, Name, Node, Relation, Rule,
    SyntaxError,
};

const MAX_NAMES: usize = 32;
const MAX_DEFINITIONS: usize = 200;
const MAX_STEPS: usize = 1000;
const RESERVED: [&str; 9] = [
    "let", "define", "by", "and", "lemma", "ln", "H", "sum", "integral",
];

pub(super) type Parsed<T> = Result<T, SyntaxError>;

pub(super) struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
    binders: usize,
    /// The variables in scope, innermost last.
    pub scope: Vec<Name>,
    pub definitions: Vec<Definition>,
    pub nesting: usize,
    /// The size of all that has been read, with definitions written out.
    pub size: usize,
    /// Whether the end of a line ends the expression, as it does in `let` and `define`.
    pub one_line: bool,
}

pub(crate) fn parse(source: &str) -> Parsed<Chain> {
    let (tokens, comments) = token::scan(source)?;
    let mut parser = Parser {
        tokens,
        next: 0,
        binders: 0,
        scope: Vec::new(),
        definitions: Vec::new(),
        nesting: 0,
        size: 0,
        one_line: true,
    };
    parser.chain(&comments)
}

/// The comments on the lines after `after`, up to and including `last`.
fn comments_on<'a>(comments: &[Comment<'a>], after: usize, last: usize) -> Vec<&'a str> {
    let chosen = comments.iter().filter(|c| after < c.line && c.line <= last);
    chosen.map(|c| c.text).filter(|t| !t.is_empty()).collect()
}

/// Adds the variables of the sums and integrals in `expression`, as a hint may name them.
fn add_bound_names(expression: &Expression, names: &mut Vec<Name>) {
    if let Node::Range(range) = expression.node() {
        let text = range.variable.text.clone();
        let name = Name { text, binder: None };
        if !names.contains(&name) {
            names.push(name);
        }
    }
    for child in expression.children() {
        add_bound_names(child, names);
    }
}

impl<'a> Parser<'a> {
    pub fn peek(&self) -> Token<'a> {
        self.tokens[self.next]
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.next = (self.next + 1).min(self.tokens.len() - 1);
        token
    }

    fn last_line(&self) -> usize {
        let last = self.next.checked_sub(1);
        last.map_or(0, |index| self.tokens[index].position.line)
    }

    pub fn at_line_end(&self) -> bool {
        self.peek().class == Class::End || self.peek().position.line > self.last_line()
    }

    pub fn accept(&mut self, text: &str) -> bool {
        let found = self.peek().text == text;
        if found {
            self.advance();
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.accept(text) {
            return Ok(());
        }
        Err(self.expected(&format!("`{text}`")))
    }

    pub fn expected(&self, what: &str) -> SyntaxError {
        let found = match self.peek().class {
            Class::End => "the end of the file".to_owned(),
            Class::Number => "a number".to_owned(),
            _ => format!("`{}`", self.peek().text),
        };
        self.error(format!("expected {what}, found {found}"))
    }

    pub fn error(&self, message: impl Into<String>) -> SyntaxError {
        SyntaxError::new(self.peek().position, message)
    }

    fn word(&mut self, what: &str) -> Parsed<String> {
        if self.peek().class != Class::Word || RESERVED.contains(&self.peek().text) {
            return Err(self.expected(what));
        }
        Ok(self.advance().text.to_owned())
    }

    pub fn new_name(&mut self) -> Parsed<Name> {
        self.binders += 1;
        let (text, binder) = (self.word("a name")?, Some(self.binders));
        Ok(Name { text, binder })
    }

    /// Names between commas, none of which is among `taken` or is a defined name.
    fn new_names(&mut self, taken: &[Name]) -> Parsed<Vec<Name>> {
        let mut names = Vec::new();
        loop {
            self.require_unused(taken.iter().chain(&names))?;
            if taken.len() + names.len() >= MAX_NAMES {
                return Err(self.error(format!("at most {MAX_NAMES} variables may be declared")));
            }
            names.push(self.new_name()?);
            if !self.accept(",") {
                return Ok(names);
            }
        }
    }

    fn require_unused<'n>(&self, mut taken: impl Iterator<Item = &'n Name>) -> Parsed<()> {
        let text = self.peek().text;
        if taken.any(|name| name.text == text) || self.definitions.iter().any(|d| d.name == text) {
            return Err(self.error(format!("`{text}` is already declared")));
        }
        Ok(())
    }

    fn chain(&mut self, comments: &[Comment]) -> Parsed<Chain> {
        if self.peek().class == Class::End {
            return Err(self.error("the file holds no derivation"));
        }
        let heading = comments_on(comments, 0, self.peek().position.line - 1);
        let mut declarations = Vec::new();
        loop {
            if self.accept("let") {
                declarations.extend(self.declarations()?);
            } else if self.accept("define") {
                self.definition()?;
            } else {
                break;
            }
            if !self.at_line_end() {
                return Err(self.expected("the end of the line"));
            }
        }
        self.one_line = false;
        let start = self.expression()?;
        let mut links: Vec<Link> = Vec::new();
        while links.is_empty() || self.peek().class != Class::End {
            if links.len() == MAX_STEPS {
                return Err(self.error(format!("a derivation may have at most {MAX_STEPS} steps")));
            }
            let previous = links.last().map_or(&start, |link| &link.expression);
            links.push(self.link(previous, comments)?);
        }
        Ok(Chain {
            title: heading.first().copied().unwrap_or_default().to_owned(),
            description: heading.get(1..).unwrap_or_default().join(" "),
            declarations,
            definitions: std::mem::take(&mut self.definitions),
            start,
            links,
        })
    }

    fn declarations(&mut self) -> Parsed<Vec<Declaration>> {
        let names = self.new_names(&self.scope.clone())?;
        self.expect(":")?;
        let integer = self.accept("integer");
        if !integer && !self.accept("real") {
            return Err(self.expected("`integer` or `real`"));
        }
        let mut bounds = Vec::new();
        while !self.at_line_end() {
            let _separated = self.accept(",") || self.accept("and");
            let relation = match self.peek().text {
                ">" => Relation::Above,
                ">=" => Relation::AtLeast,
                "<" => Relation::Below,
                "<=" => Relation::AtMost,
                "!=" => Relation::Unequal,
                _ => return Err(self.expected("`>`, `>=`, `<`, `<=` or `!=`")),
            };
            if bounds.len() == MAX_NAMES {
                return Err(self.error(format!("a variable may have at most {MAX_NAMES} bounds")));
            }
            self.advance();
            bounds.push((relation, self.expression()?));
        }
        self.scope.extend(names.iter().cloned());
        let declare = |name| Declaration {
            name,
            integer,
            bounds: bounds.clone(),
        };
        Ok(names.into_iter().map(declare).collect())
    }

    fn definition(&mut self) -> Parsed<()> {
        if self.definitions.len() == MAX_DEFINITIONS {
            return Err(self.error(format!("at most {MAX_DEFINITIONS} names may be defined")));
        }
        self.require_unused(self.scope.iter())?;
        let name = self.word("a name")?;
        let mut parameters = Vec::new();
        if self.accept("(") {
            parameters = self.new_names(&[])?;
            self.expect(")")?;
        }
        self.expect("=")?;
        let body = self.with_names(&parameters, Self::expression)?;
        self.definitions.push(Definition {
            name,
            parameters,
            body,
        });
        Ok(())
    }

    pub fn with_names<T>(&mut self, names: &[Name], read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.len();
        self.scope.extend_from_slice(names);
        let result = read(self);
        self.scope.truncate(outer);
        result
    }

    fn link(&mut self, previous: &Expression, comments: &[Comment]) -> Parsed<Link> {
        let (position, after) = (self.peek().position, self.last_line());
        if !self.accept("=") {
            return Err(self.expected("`=` and the next step"));
        }
        let expression = self.expression()?;
        if !self.accept("by") {
            let found = self.expected("`by` and a rule, such as `by algebra`");
            return Err(SyntaxError::new(
                position,
                format!("this step has no rule: {}", found.message),
            ));
        }
        let mut bound = Vec::new();
        add_bound_names(previous, &mut bound);
        add_bound_names(&expression, &mut bound);
        let rule = self.rule(&bound)?;
        let comment =
            comments_on(comments, after.min(position.line - 1), self.last_line()).join(" ");
        Ok(Link {
            position,
            expression,
            rule,
            comment,
        })
    }

    fn rule(&mut self, bound: &[Name]) -> Parsed<Rule> {
        if self.accept("algebra") {
            Ok(Rule::Algebra)
        } else if self.accept("induction") {
            let _optional = self.scope.iter().all(|name| name.text != "on") && self.accept("on");
            let name = self.one_of(&self.scope.clone(), "a variable declared with `let`")?;
            Ok(Rule::Induction(name))
        } else if self.accept("antiderivative") {
            Ok(Rule::Antiderivative(
                self.with_names(bound, Self::expression)?,
            ))
        } else if self.accept("reindex") {
            let index = self.one_of(bound, "the index of a sum")?;
            self.expect("->")?;
            Ok(Rule::Reindex(
                index,
                self.with_names(bound, Self::expression)?,
            ))
        } else if self.accept("lemma") {
            let mut citations = vec![self.citation(bound)?];
            while self.accept(",") {
                citations.push(self.citation(bound)?);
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
