//! Reads well-formed sources, and ignores their rules.

use std::cell::Cell;

use super::number::Number;

pub const RELATIONS: [&str; 5] = ["=", "<", "<=", ">", ">="];

#[derive(Clone)]
pub enum Tree {
    Number(Number),
    /// An operator, a function, or with no parts a variable.
    Call(String, Vec<Tree>),
}

impl Tree {
    pub fn name(&self) -> String {
        match self {
            Tree::Number(number) => panic!("{number:?} is not a name"),
            Tree::Call(name, _) => name.clone(),
        }
    }

    pub fn parts(&self) -> &[Tree] {
        match self {
            Tree::Number(_) => &[],
            Tree::Call(_, parts) => parts,
        }
    }
}

pub struct Variable {
    pub name: String,
    pub integer: bool,
    pub bounds: Vec<(String, Tree)>,
}

#[derive(Default)]
pub struct Claim {
    pub variables: Vec<Variable>,
    pub definitions: Vec<(Tree, Tree)>,
    pub chain: Vec<Tree>,
    /// What stands between each expression of the chain and the next.
    pub relations: Vec<String>,
    /// How many nodes have been evaluated, and the count at which evaluation gives up.
    pub work: Cell<usize>,
    pub most_work: Cell<usize>,
}

/// The tokens of `source`, without its comments, and with `;` after each line that closes its parentheses.
pub fn tokens(source: &str) -> Vec<String> {
    let in_word = |c: char| c.is_alphanumeric() || "_.".contains(c);
    let mut tokens = Vec::new();
    for line in source.split(['\n', ';']) {
        let mut rest = line.split('#').next().unwrap().trim();
        while !rest.is_empty() {
            let length = match rest.find(|c| !in_word(c)).unwrap_or(rest.len()) {
                0 if [">=", "<=", "!=", "->"]
                    .iter()
                    .any(|pair| rest.starts_with(pair)) =>
                {
                    2
                }
                length => length.max(1),
            };
            tokens.push(rest[..length].to_owned());
            rest = rest[length..].trim_start();
        }
        let count = |symbol| tokens.iter().filter(|token| *token == symbol).count();
        if count("(") == count(")") && tokens.last().is_some_and(|last| last != ";") {
            tokens.push(";".to_owned());
        }
    }
    tokens
}

/// The tokens that are left, last first.
struct Reader(Vec<String>);

impl Reader {
    fn take(&mut self, any: &[&str]) -> Option<String> {
        self.0.pop_if(|next| any.contains(&next.as_str()))
    }

    fn list(&mut self) -> Vec<Tree> {
        let mut items = vec![self.terms()];
        while self.take(&[","]).is_some() {
            items.push(self.terms());
        }
        items
    }

    fn chain(&mut self, operators: &[&str], operand: fn(&mut Self) -> Tree) -> Tree {
        let mut tree = operand(self);
        while let Some(operator) = self.take(operators) {
            tree = Tree::Call(operator, vec![tree, operand(self)]);
        }
        tree
    }

    fn terms(&mut self) -> Tree {
        self.chain(&["+", "-"], |reader| {
            reader.chain(&["*", "/"], Self::factor)
        })
    }

    fn factor(&mut self) -> Tree {
        if let Some(sign) = self.take(&["+", "-"]) {
            return Tree::Call(sign, vec![Tree::Number(0.into()), self.factor()]);
        }
        let token = self.0.pop().unwrap();
        let base = if token.starts_with(|c: char| c.is_ascii_digit()) {
            Tree::Number(Number::parse(&token))
        } else if token == "(" || self.take(&["("]).is_some() {
            let mut parts = self.list();
            self.take(&[")"]).unwrap();
            if token == "(" {
                parts.remove(0)
            } else {
                Tree::Call(token, parts)
            }
        } else {
            Tree::Call(token, Vec::new())
        };
        match self.take(&["^"]) {
            Some(operator) => Tree::Call(operator, vec![base, self.factor()]),
            None => base,
        }
    }
}

impl Claim {
    pub fn read(source: &str) -> Self {
        let mut reader = Reader(tokens(source).into_iter().rev().collect());
        let mut claim = Claim::default();
        while let Some(keyword) = reader.take(&["let", "define"]) {
            let heads = reader.list();
            reader.take(&[":", "="]).unwrap();
            if keyword == "define" {
                claim.definitions.push((heads[0].clone(), reader.terms()));
            } else {
                let integer = reader.take(&["integer", "real"]).unwrap() == "integer";
                let mut bounds = Vec::new();
                while let Some(relation) = reader.take(&[">", ">=", "<", "<=", "!="]) {
                    bounds.push((relation, reader.terms()));
                    reader.take(&[","]);
                }
                let variable = |head: &Tree| Variable {
                    name: head.name(),
                    integer,
                    bounds: bounds.clone(),
                };
                claim.variables.extend(heads.iter().map(variable));
            }
            reader.take(&[";"]).unwrap();
        }
        // A rule runs to the end of its line.
        let rest = reader.0.split(|token| token == ";");
        reader.0 = rest
            .flat_map(|line| line.rsplit(|token| token == "by").next().unwrap())
            .cloned()
            .collect();
        claim.chain.push(reader.terms());
        while let Some(relation) = reader.take(&RELATIONS) {
            claim.relations.push(relation);
            claim.chain.push(reader.terms());
        }
        assert!(reader.0.is_empty(), "{source}");
        claim
    }
}
