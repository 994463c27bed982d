//! Reads the lines of a derivation: `let`, `define` and the chain.

use std::collections::BTreeSet;

use super::token::{self, Class, Comment, Token};
use super::{
    Chain, Declaration, Definition, Expression, Link, Name, Position, Relation, SyntaxError,
    function,
};

const MAX_NAMES: usize = 32;
const MAX_DEFINITIONS: usize = 200;
const MAX_STEPS: usize = 1000;
/// The steps of one line share its comment, so a longer one is cut short.
const LONGEST_COMMENT: usize = 2000;
const KEYWORDS: [&str; 5] = ["let", "define", "by", "and", "lemma"];

pub(super) type Parsed<T> = Result<T, SyntaxError>;

pub(super) struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
    binders: usize,
    /// The variables in scope, innermost last.
    pub scope: Vec<Name>,
    pub definitions: Vec<Definition>,
    /// The functions that have been used, whose names can no longer be declared.
    pub called: BTreeSet<&'static str>,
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
        called: BTreeSet::new(),
        nesting: 0,
        size: 0,
        one_line: true,
    };
    parser.chain(&comments)
}

/// The comments on the lines after `after`, up to and including `last`.
fn comments_on<'a>(comments: &[Comment<'a>], after: usize, last: usize) -> Vec<&'a str> {
    let later = &comments[comments.partition_point(|c| c.line <= after)..];
    let chosen = later.iter().take_while(|c| c.line <= last);
    chosen.map(|c| c.text).filter(|t| !t.is_empty()).collect()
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

    /// The text of the token that is `offset` places from the next.
    pub fn ahead(&self, offset: isize) -> &'a str {
        let token = self
            .next
            .checked_add_signed(offset)
            .and_then(|index| self.tokens.get(index));
        token.map_or("", |token| token.text)
    }

    pub fn end_of_last(&self) -> Position {
        self.tokens[self.next.saturating_sub(1)].end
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

    pub fn word(&mut self, what: &str) -> Parsed<String> {
        let Token { class, text, .. } = self.peek();
        let reserved = function::named(text).is_some_and(|entry| entry.reserved);
        if class != Class::Word || reserved || KEYWORDS.contains(&text) {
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
        if self.called.contains(text) {
            return Err(self.error(format!("`{text}` has already been used as a function")));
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
            let way = links.iter().find_map(|link| link.relation.rises());
            let next = Relation::written(self.peek().text).and_then(Relation::rises);
            if way.zip(next).is_some_and(|(way, next)| way != next) {
                let error = self.error("this step points the other way from an earlier one");
                return Err(
                    error.advise("one chain points one way, so make it two derivations".to_owned())
                );
            }
            links.push(self.link(previous, comments)?);
        }
        Ok(Chain {
            title: heading.first().copied().unwrap_or_default().to_owned(),
            description: heading.get(1..).unwrap_or_default().join(" "),
            declarations: declarations.into(),
            definitions: std::mem::take(&mut self.definitions),
            start,
            links,
        })
    }

    fn declarations(&mut self) -> Parsed<Vec<Declaration>> {
        let names = self.new_names(&self.scope.clone())?;
        let usage = |error: SyntaxError| {
            let n = &names[0].text;
            error.advise(format!("write `let {n}: integer` or `let {n}: real`, then any bounds, as in `let {n}: integer >= 0`"))
        };
        if self.peek().text == "=" {
            let advice = format!("write `define {} = …` to name an expression", names[0].text);
            return Err(self.expected("`:`").advise(advice));
        }
        self.expect(":").map_err(usage)?;
        let integer = self.accept("integer");
        if !integer && !self.accept("real") {
            return Err(usage(self.expected("`integer` or `real`")));
        }
        let mut bounds = Vec::new();
        while !self.at_line_end() {
            let _separated = self.accept(",") || self.accept("and");
            let relation = Relation::written(self.peek().text).filter(|r| *r != Relation::Equal);
            let relation =
                relation.ok_or_else(|| usage(self.expected("`>`, `>=`, `<`, `<=` or `!=`")))?;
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
        let relation = Relation::written(self.peek().text).filter(|r| *r != Relation::Unequal);
        let relation = relation
            .ok_or_else(|| self.expected("`=`, `<`, `<=`, `>` or `>=`, and the next step"))?;
        self.advance();
        let expression = self.expression()?;
        if !self.accept("by") {
            let found = self.expected("`by` and a rule, such as `by algebra`");
            return Err(SyntaxError::new(
                position,
                format!("this step has no rule: {}", found.message),
            ));
        }
        let rule = self.rule([previous, &expression])?;
        let texts = comments_on(comments, after.min(position.line - 1), self.last_line());
        let mut rest = texts
            .iter()
            .flat_map(|text| " ".chars().chain(text.chars()))
            .skip(1);
        let mut comment = String::from_iter(rest.by_ref().take(LONGEST_COMMENT));
        comment.extend(rest.next().map(|_| '…'));
        Ok(Link {
            position,
            relation,
            expression,
            rule,
            comment,
        })
    }
}
