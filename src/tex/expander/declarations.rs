//! LaTeX's ways to define: `\newcommand`, `\NewDocumentCommand`, environments and hooks.

use std::rc::Rc;

use super::arguments::Parameter;
use super::definitions::only_name;
use super::namespace::{Macro, Maker, Meaning};
use super::{Arguments, Expander, Item, Kind, Name, Token};
use crate::tex::commands::Policy;

impl Expander<'_> {
    pub(super) fn latex_definition(
        &mut self,
        arguments: &Arguments,
        policy: Policy,
        is_environment: bool,
    ) -> Option<()> {
        let (is_starred, name) = (!arguments[0].is_empty(), &arguments[1]);
        let count = self
            .optional('[', ']')
            .map_or(Some(0), |count| self.text_of(&count)?.parse::<u8>().ok());
        let default = self.optional('[', ']');
        let is_indirect = default.is_some() || policy == Policy::Robust;
        let parameters = count.filter(|&count| count <= 9).map(|count| {
            let rest = std::iter::repeat(Parameter::Mandatory);
            let all = default.map(Parameter::Optional).into_iter().chain(rest);
            all.take(count.into()).collect()
        });
        let tokens = self.mandatory()?;
        let maker = if is_indirect {
            Maker::Indirect
        } else if is_starred {
            Maker::Def
        } else {
            Maker::Latex
        };
        let meaning = self.new_macro(parameters, tokens, maker);
        if is_environment {
            let ending = self.mandatory()?;
            return self.define_environment(name, meaning, ending, policy);
        }
        self.assign_by(policy, only_name(name)?, meaning);
        Some(())
    }

    /// The arguments are the name, the specification, the body and any ending.
    pub(super) fn document_definition(
        &mut self,
        token: Token,
        arguments: Arguments,
        policy: Policy,
    ) -> Option<()> {
        let mut arguments = arguments.into_iter();
        let (name, specification) = (arguments.next()?, arguments.next()?);
        self.enter(&specification);
        let parameters = self.specified(token);
        self.leave();
        let (tokens, ending) = (arguments.next()?, arguments.next());
        // Such an ending may use the arguments of its beginning.
        let is_plain = !ending.iter().flatten().any(|each| each.is('#'));
        let meaning = self.new_macro(parameters.filter(|_| is_plain), tokens, Maker::Indirect);
        match ending {
            Some(ending) => self.define_environment(&name, meaning, ending, policy)?,
            None => self.assign_by(policy, only_name(&name)?, meaning),
        }
        Some(())
    }

    /// Takes the plain kinds of argument of `\NewDocumentCommand`.
    fn specified(&mut self, token: Token) -> Option<Vec<Parameter>> {
        let mut parameters = Vec::new();
        while let Some(letter) = self.raw() {
            parameters.push(match letter.kind {
                Kind::Character(' ' | '+') => continue,
                Kind::Character('m') => Parameter::Mandatory,
                Kind::Character('s') => Parameter::Star,
                Kind::Character('o') => {
                    Parameter::Optional(self.tokens_of(r"\NoValue", token.span))
                }
                Kind::Character('O') => {
                    let is_plain = |default: &Vec<Token>| !default.iter().any(|each| each.is('#'));
                    Parameter::Optional(self.mandatory().filter(is_plain)?)
                }
                _ => return None,
            });
        }
        Some(parameters)
    }

    fn define_environment(
        &mut self,
        name: &[Token],
        meaning: Meaning,
        ending: Vec<Token>,
        policy: Policy,
    ) -> Option<()> {
        let spelling = self.text_of(name)?;
        let ending = self.new_macro(Some(Vec::new()), ending, Maker::Latex);
        for (spelling, meaning) in [(["end", &spelling].concat(), ending), (spelling, meaning)] {
            let name = self.names.name(&spelling);
            self.assign_by(policy, name, meaning);
        }
        Some(())
    }

    fn assign_by(&mut self, policy: Policy, name: Name, meaning: Meaning) {
        let meaning = match (policy, self.names.meaning(name)) {
            // LaTeX complains, and keeps what it had.
            (Policy::New, Meaning::Macro(_)) => Meaning::Unknown(meaning.tokens().into()),
            (Policy::Provide, Meaning::Undefined) => meaning,
            (Policy::Provide, Meaning::Known(own))
                if own.packages().is_some_and(|all| !self.has_loaded(all)) =>
            {
                meaning
            }
            (Policy::Provide, Meaning::Foreign) => Meaning::Unknown(meaning.tokens().into()),
            (Policy::Provide, _) => return,
            _ => meaning,
        };
        self.assign(name, meaning, false);
    }

    pub(super) fn add_to_hook(&mut self, tokens: &[Token]) -> Option<Item> {
        let name = self.names.name("@hook");
        let body = [self.names.meaning(name).tokens(), tokens].concat();
        self.spend(body.len(), self.taken);
        let meaning = match self.names.meaning(name) {
            Meaning::Unknown(_) => Meaning::Unknown(body.into()),
            _ => Meaning::Macro(Rc::new(Macro {
                parameters: Vec::new(),
                body,
                maker: Maker::Def,
                keeps_places: true,
            })),
        };
        self.names.assign(name, meaning, true);
        Some(Item::Nothing)
    }
}
