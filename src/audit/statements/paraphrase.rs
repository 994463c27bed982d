//! What a claim says, in our words and with the figures of its sentence.

use super::{Said, Statement};
use crate::paper::{self, Figure, Value};

#[derive(Default)]
pub(super) struct Paraphrase {
    pub text: String,
    /// The numbers among its figures.
    pub numbers: Vec<String>,
}

impl Paraphrase {
    /// With the figures of this place, or else of the first place in the paper that has them.
    pub fn of(statement: &Statement, said: &Said) -> Self {
        let (mut filled, mut rest) = (Self::default(), statement.says);
        while let Some((before, after)) = rest.split_once('<') {
            let (name, after) = after.split_once('>').expect("a test fills every name");
            let own = said.figures(name).ok().and_then(|mut all| all.pop());
            filled.text += before;
            match own.or_else(|| in_the_paper(statement, name)) {
                Some(figure) => filled.add(name, figure),
                None => filled.text += &format!("<{name}>"),
            }
            rest = after;
        }
        filled.text += rest;
        filled
    }

    fn add(&mut self, name: &str, figure: &Figure) {
        if name == "bound" && figure.is_rough {
            self.text += "about ";
        }
        self.text += &figure.value.to_string();
        if let Value::Number(number) = &figure.value {
            self.numbers.push(number.clone());
        }
    }
}

/// The figure at the first of the claim's places, or of their scopes, that has one of this name.
fn in_the_paper(statement: &Statement, name: &str) -> Option<&'static Figure> {
    for (id, prefix) in statement.places() {
        for id in std::iter::successors(Some(id), |id| paper::scope_of(id)) {
            let mut figures = paper::sentence(id)?.figures.iter().flatten();
            let found = figures.rfind(|each| each.name.strip_prefix(prefix) == Some(name));
            if found.is_some() {
                return found;
            }
        }
    }
    None
}
