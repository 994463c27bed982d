//! LaTeX's ways to define: `\newcommand`, `\NewDocumentCommand`, environments and hooks.

use std::rc::Rc;

use super::arguments::Parameter;
use super::definitions::only_name;
use super::namespace::{Macro, Maker, Meaning};
use super::{Arguments, Expander, MOST_ARGUMENTS, Name, Token, holds};
use crate::tex::commands::{Command, Policy};

impl Expander<'_> {
    /// The arguments are a star and the name.
    pub(super) fn new_command(&mut self, arguments: &Arguments, policy: Policy) -> Option<()> {
        let meaning = self.latex_macro(&arguments[0], policy)?;
        self.assign_by(policy, only_name(&arguments[1])?, meaning);
        Some(())
    }

    pub(super) fn new_environment(&mut self, arguments: &Arguments, policy: Policy) -> Option<()> {
        let meaning = self.latex_macro(&arguments[0], policy)?;
        let ending = self.mandatory()?;
        self.define_environment(&arguments[1], meaning, ending, policy)
    }

    /// Takes the `[count][default]{body}` of `\newcommand`.
    fn latex_macro(&mut self, star: &[Token], policy: Policy) -> Option<Meaning> {
        let count = match self.optional() {
            Some(count) => self.text_of(&count).and_then(|text| text.parse().ok()),
            None => Some(0),
        };
        let default = self.optional();
        let maker = match star {
            _ if default.is_some() || policy == Policy::Robust => Maker::Indirect,
            [] => Maker::Latex,
            _ => Maker::Def,
        };
        let rest = std::iter::repeat(Parameter::Mandatory);
        let all = default.map(Parameter::Optional).into_iter().chain(rest);
        let count = count.filter(|&count| count <= MOST_ARGUMENTS);
        let body = self.mandatory()?;
        Some(self.new_macro(count.map(|count| all.take(count).collect()), body, maker))
    }

    /// The arguments are the name, the specification, the body and any ending.
    pub(super) fn document_definition(
        &mut self,
        arguments: Arguments,
        policy: Policy,
    ) -> Option<()> {
        let mut arguments = arguments.into_iter();
        let (name, specification) = (arguments.next()?, arguments.next()?);
        let (body, ending) = (arguments.next()?, arguments.next());
        self.enter(&specification);
        let parameters = self.specified();
        self.leave();
        // Such an ending may use the arguments of its beginning.
        let is_plain = !ending.as_ref().is_some_and(|ending| holds(ending, '#'));
        let meaning = self.new_macro(parameters.filter(|_| is_plain), body, Maker::Indirect);
        match ending {
            Some(ending) => self.define_environment(&name, meaning, ending, policy)?,
            None => self.assign_by(policy, only_name(&name)?, meaning),
        }
        Some(())
    }

    /// Takes the plain kinds of argument of `\NewDocumentCommand`.
    fn specified(&mut self) -> Option<Vec<Parameter>> {
        let mut parameters = Vec::new();
        while let Some(letter) = self.raw() {
            parameters.push(match letter.character()? {
                ' ' | '+' => continue,
                'm' => Parameter::Mandatory,
                's' => Parameter::Star,
                'o' => Parameter::Optional(self.tokens_of(r"\NoValue", letter.span)),
                'O' => Parameter::Optional(self.mandatory().filter(|own| !holds(own, '#'))?),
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
        let is_absent = |own: &Command| own.packages().is_some_and(|all| !self.has_loaded(all));
        let meaning = match (policy, self.names.meaning(name)) {
            // LaTeX complains, and keeps what it had.
            (Policy::New, Meaning::Macro(_)) => meaning.doubted(),
            (Policy::Provide, Meaning::Undefined) => meaning,
            (Policy::Provide, Meaning::Known(own)) if is_absent(own) => meaning,
            (Policy::Provide, Meaning::Foreign) => meaning.doubted(),
            (Policy::Provide, _) => return,
            _ => meaning,
        };
        self.assign(name, meaning, false);
    }

    pub(super) fn add_to_hook(&mut self, tokens: &[Token]) {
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
    }
}
