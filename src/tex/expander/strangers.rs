//! What becomes of a command that is not known, and of all that it is handed.

use std::rc::Rc;

use super::definitions::only_name;
use super::namespace::Meaning;
use super::{Arguments, Expander, Item, Kind, Name, Token};
use crate::document::Gap;
use crate::error::quoted;
use crate::tex::commands::{Print, Role};
use crate::text::is_among;

/// The most tokens of its arguments that an unknown shows, or that are searched for a name.
const SHOWN: usize = 60;

/// The most arguments that an unknown command is taken to have, as in TeX.
const MOST_ARGUMENTS: usize = 9;

impl Expander<'_> {
    pub(super) fn unknown(&self, name: Name, arguments: &[Token], holds_number: bool) -> Item {
        let arguments = self.spell(&arguments[..arguments.len().min(SHOWN)]);
        Item::Unknown(
            ["\\", self.names.spelling(name), &arguments].concat(),
            holds_number,
        )
    }

    /// A command that is not known may do anything with the names and the groups that follow it.
    pub(super) fn unknown_command(&mut self, token: Token, name: Name) -> Item {
        let mut arguments = self.bare_names(name);
        let (mut typed, mut groups) = (Vec::new(), 0);
        while arguments.len() < MOST_ARGUMENTS {
            let Some(([open, close], argument)) = [['{', '}'], ['[', ']']]
                .into_iter()
                .find_map(|[open, close]| Some(([open, close], self.optional(open, close)?)))
            else {
                break;
            };
            typed.push(token.with(Kind::Character(open)));
            typed.extend(argument.iter().take(SHOWN));
            typed.push(token.with(Kind::Character(close)));
            groups += usize::from(open == '{');
            arguments.push(argument);
        }
        let is_foreign = matches!(
            self.names.meaning(name),
            Meaning::Undefined | Meaning::Foreign
        );
        if is_foreign
            && groups == 1
            && !self.is_test(name)
            && let Some(table) = arguments.pop_if(|last| self.is_structure(last))
        {
            // It is taken for a wrapper, as an environment that is not known is.
            self.put_back_group(&table, token.span);
            return self.unknown(name, &[], false);
        }
        let holds_number = self.leave_to(token, name, arguments);
        self.unknown(name, &typed, holds_number)
    }

    /// Takes the names that follow a command without braces, as in `\pgfmathsetmacro\x`.
    fn bare_names(&mut self, command: Name) -> Arguments {
        let takes_several = is_among("foreach read futurelet", self.names.spelling(command));
        let mut names = Vec::new();
        for _ in 0..if takes_several { SHOWN } else { 1 } {
            let Some(next) = self.peek().filter(|_| !self.is_in_mathematics()) else {
                break;
            };
            match next.name().map(|name| self.names.meaning(name)) {
                Some(Meaning::Macro(_) | Meaning::Undefined) => names.push(vec![next]),
                Some(Meaning::Unknown(_)) if takes_several => {}
                None if takes_several && !next.is('{') && !next.is('[') => {}
                _ => break,
            }
            self.raw();
        }
        names
    }

    /// Leaves in doubt all that a command may do with its arguments, and says whether it may print
    /// a number.
    pub(super) fn leave_to(&mut self, token: Token, name: Name, mut arguments: Arguments) -> bool {
        let end = self.taken;
        let own = match self.names.meaning(name) {
            Meaning::Unknown(tokens) => Some(Rc::clone(tokens)),
            _ => None,
        };
        let mut holds_number = own.is_some();
        if let Some(own) =
            own.filter(|own| !own.is_empty() && self.is_within_depth(token, name).is_some())
        {
            self.names.is_used(name).set(true);
            self.enter(&[]);
            self.substitute(token, &own, &Vec::new(), true);
            let body = Vec::from_iter(std::iter::from_fn(|| self.raw()));
            self.leave();
            self.try_all(vec![body, Vec::new()], token.span);
        }
        self.name_file(token, name, &arguments);
        let handed = if self.is_test(name) {
            Vec::new()
        } else {
            self.handed(name, &arguments)
        };
        arguments.push(Vec::new());
        let effects = self.try_all(arguments, token.span);
        handed.into_iter().for_each(|name| self.forget(name));
        holds_number |= effects.holds_number;
        // It may be a hook, which runs its arguments at any later time.
        for changed in effects.changed {
            if !self.is_test(name) {
                self.names
                    .lose(changed, self.names.meaning(changed).tokens().into());
            }
        }
        self.taken = end;
        holds_number
    }

    fn is_test(&self, name: Name) -> bool {
        let spelling = self.names.spelling(name).trim_start_matches('@');
        ["if", "If", "not", "processif"]
            .iter()
            .any(|start| spelling.starts_with(start))
    }

    /// Whether it has rows or an environment, with no definition before them.
    fn is_structure(&self, tokens: &[Token]) -> bool {
        let mut roles = tokens.iter().map(|&token| (token, self.known(token)));
        let first = roles.find_map(|(token, command)| match command {
            Some(command) if matches!(command.role, Role::Define(_)) => Some(false),
            _ => (token.is('&') || command.is_some_and(|own| own.name == "begin")).then_some(true),
        });
        first == Some(true)
    }

    /// The names that a command is handed: on their own, after an equals sign, or spelled out.
    fn handed(&mut self, command: Name, arguments: &Arguments) -> Vec<Name> {
        let spelling = self.names.spelling(command).to_lowercase();
        let (mut handed, mut spelled) = (Vec::new(), Vec::new());
        // Such as the `\draftTrue` of `\setboolean{draft}{True}`.
        let stem = ["true", "false"]
            .iter()
            .find_map(|value| spelling.strip_suffix(value));
        spelled.extend(
            stem.and_then(|stem| self.names.spelling(command).get(..stem.len()))
                .map(String::from),
        );
        for (at, argument) in arguments.iter().enumerate() {
            let values = argument
                .windows(2)
                .filter(|pair| pair[0].is('='))
                .filter_map(|pair| pair[1].name());
            handed.extend(
                values.filter(|&name| matches!(self.names.meaning(name), Meaning::Macro(_))),
            );
            handed.extend(
                only_name(argument).filter(|&name| match self.names.meaning(name) {
                    Meaning::Known(own) => {
                        let prints = matches!(
                            own.role,
                            Role::Print(Print::Sign(..) | Print::Name | Print::Formula)
                                | Role::As(_)
                        );
                        prints && at == 0 && !self.is_in_mathematics()
                    }
                    _ => true,
                }),
            );
            if at == 0 && argument.len() < SHOWN {
                spelled.extend(self.text_of(argument).filter(|text| !text.is_empty()));
            }
        }
        // By its own name, it defines the one that it is given.
        let defines = spelling.starts_with("cs")
            || spelling.contains("nviron") && !spelling.starts_with(['a', 'b']);
        for text in spelled {
            handed.extend(defines.then(|| self.names.name(&text)));
            let names = ["", "if"].map(|start| self.names.find(&[start, &text].concat()));
            handed.extend(names.into_iter().flatten().filter(
                |&name| match self.names.meaning(name) {
                    Meaning::Known(own) => {
                        is_among("iftrue iffalse", own.name)
                            && self.names.spelling(name) != own.name
                    }
                    meaning => matches!(meaning, Meaning::Macro(_)),
                },
            ));
        }
        handed
    }

    /// Takes what `lrbox` or `\setbox` puts by, which may be printed anywhere or nowhere.
    pub(super) fn store(&mut self, token: Token, is_environment: bool) -> Option<Item> {
        let mut group = None;
        for _ in 0..if is_environment { 0 } else { SHOWN } {
            group = self.optional('{', '}');
            let opens =
                |this: &Self, next| this.known(next).is_some_and(|own| own.name == "bgroup");
            if group.is_some() || self.peek().is_none_or(|next| opens(self, next)) {
                break;
            }
            self.raw();
        }
        let tokens = group.or_else(|| self.body())?;
        self.leave_in_doubt(token, vec![tokens, Vec::new()]);
        Some(Item::Nothing)
    }

    /// Names the file that an unknown command seems to bring in.
    fn name_file(&mut self, token: Token, name: Name, arguments: &[Vec<Token>]) {
        const STARTS: &str =
            "include input csv pgfplotstabletypeset DTLload CatchFile lstinput ExecuteMeta";
        const ENDINGS: &str = "tex csv tsv dat txt md";
        let Some(last) = arguments.last().filter(|last| last.len() < SHOWN) else {
            return;
        };
        let (command, file) = (self.names.spelling(name), self.spell(last));
        let has_the_name =
            STARTS.split(' ').any(|start| command.starts_with(start)) || command.ends_with("nput");
        if has_the_name
            || file
                .rsplit_once('.')
                .is_some_and(|(_, ending)| is_among(ENDINGS, ending))
        {
            let what = format!("\\{command} of {} is not followed", quoted(&file));
            self.document.notice(token.span, what, Gap::Numbers);
        }
    }
}
