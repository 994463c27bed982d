//! What becomes of a command that is not known, and of all that it is handed.

use super::definitions::only_name;
use super::namespace::Meaning;
use super::{Arguments, Expander, Item, Kind, MOST_ARGUMENTS, Name, Token};
use crate::document::Gap;
use crate::error::quoted;
use crate::tex::commands::{Action, Print, Role};
use crate::text::{is_among, starts_with_any};

/// The most tokens of its arguments that an unknown shows, or that are searched for a name.
const SHOWN: usize = 60;

impl Expander<'_> {
    pub(super) fn unknown(&self, name: Name, arguments: &[Token], holds_number: bool) -> Item {
        let arguments = self.spell(&arguments[..arguments.len().min(SHOWN)]);
        let name = self.names.spelling(name);
        Item::Unknown(format!("\\{name}{arguments}"), holds_number)
    }

    /// A command that is not known may do anything with the names and the groups that follow it.
    pub(super) fn unknown_command(&mut self, token: Token, name: Name) -> Item {
        let mut arguments = self.bare_names(name);
        let (mut typed, mut groups) = (Vec::new(), 0);
        while arguments.len() < MOST_ARGUMENTS {
            let (open, argument, close) = if let Some(group) = self.group() {
                groups += 1;
                ('{', group, '}')
            } else if let Some(option) = self.optional() {
                ('[', option, ']')
            } else {
                break;
            };
            typed.push(token.with(Kind::Character(open)));
            typed.extend(argument.iter().take(SHOWN));
            typed.push(token.with(Kind::Character(close)));
            arguments.push(argument);
        }
        if self.names.meaning(name).is_undefined()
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
                None if takes_several && !next.is_any("{[") => {}
                _ => break,
            }
            self.raw();
        }
        names
    }

    /// Leaves in doubt all that a command may do with its arguments, and says whether it may print
    /// a number.
    pub(super) fn leave_to(&mut self, token: Token, name: Name, mut arguments: Arguments) -> bool {
        let (end, is_test) = (self.taken, self.is_test(name));
        let meaning = self.names.meaning(name).clone();
        if let Meaning::Unknown(own) = &meaning
            && !own.is_empty()
            && self.check_depth(token, name).is_some()
        {
            self.names.is_used(name).set(true);
            self.enter(&[]);
            self.substitute(token, own, &Vec::new(), true);
            let body = Vec::from_iter(std::iter::from_fn(|| self.raw()));
            self.leave();
            self.try_all(vec![body, Vec::new()], token.span);
        }
        self.name_file(token, name, &arguments);
        let mut handed = Vec::new();
        if !is_test {
            handed = self.handed(&arguments);
            handed.extend(self.spelled_out(name, &arguments));
        }
        arguments.push(Vec::new());
        let effects = self.try_all(arguments, token.span);
        handed.into_iter().for_each(|name| self.forget(name));
        // It may be a hook, which runs its arguments at any later time.
        for &changed in effects.changed.iter().filter(|_| !is_test) {
            let tokens = self.names.meaning(changed).tokens().into();
            self.names.lose(changed, tokens);
        }
        self.taken = end;
        effects.holds_number || matches!(meaning, Meaning::Unknown(_))
    }

    fn is_test(&self, name: Name) -> bool {
        let spelling = self.names.spelling(name).trim_start_matches('@');
        starts_with_any(spelling, "if If not processif")
    }

    /// Whether it has rows or an environment, with no definition before them.
    fn is_structure(&self, tokens: &[Token]) -> bool {
        let defines = |token: Token| matches!(self.role(token), Some(Role::Define(_)));
        let mut before = tokens.iter().take_while(|&&token| !defines(token));
        before.any(|&token| token.is('&') || self.means(token, "begin"))
    }

    /// The names that are a whole argument, or the value of an option.
    fn handed(&self, arguments: &Arguments) -> Vec<Name> {
        use Print::{Formula, Name, Sign};
        let mut handed = Vec::new();
        for (at, argument) in arguments.iter().enumerate() {
            let values = argument.windows(2).filter(|pair| pair[0].is('='));
            let values = values.filter_map(|pair| pair[1].name());
            handed.extend(values.filter(|&name| self.names.meaning(name).is_macro()));
            // A command of the table is changed only as the first argument, and only if it prints.
            let may_change = |role| {
                let prints = matches!(role, Role::Print(Sign(..) | Name | Formula) | Role::As(_));
                prints && at == 0 && !self.is_in_mathematics()
            };
            handed.extend(
                only_name(argument).filter(|&name| match self.names.meaning(name) {
                    Meaning::Known(own) => may_change(own.role),
                    _ => true,
                }),
            );
        }
        handed
    }

    /// The macros and switches that a command names in letters, as `\csdef{gain}` and `\draftTrue` do.
    fn spelled_out(&mut self, command: Name, arguments: &Arguments) -> Vec<Name> {
        let spelling = self.names.spelling(command).to_owned();
        let lower = spelling.to_ascii_lowercase();
        let stem = switch_set_by(&lower).map(|stem| spelling[..stem.len()].to_owned());
        let first = arguments.first().filter(|first| first.len() < SHOWN);
        let first = first.and_then(|first| self.text_of(first));
        // By its own name, it defines the one that it is given, unless it is a hook of an environment.
        let is_of_environments = lower.contains("nviron") && !lower.starts_with(['a', 'b']);
        let mut names = Vec::new();
        for text in stem
            .into_iter()
            .chain(first.filter(|text| !text.is_empty()))
        {
            if lower.starts_with("cs") || is_of_environments {
                names.push(self.names.name(&text));
            }
            let found = ["", "if"].map(|start| self.names.find(&[start, &text].concat()));
            names.extend(
                found
                    .into_iter()
                    .flatten()
                    .filter(|&name| self.is_own(name)),
            );
        }
        names
    }

    /// Whether it is a macro or a switch of the document.
    fn is_own(&self, name: Name) -> bool {
        match self.names.meaning(name) {
            Meaning::Known(own) => {
                is_among("iftrue iffalse", own.name) && self.names.spelling(name) != own.name
            }
            meaning => meaning.is_macro(),
        }
    }

    /// Takes what `lrbox` or `\setbox` puts by, which may be printed anywhere or nowhere.
    pub(super) fn store(&mut self, token: Token, action: Action) -> Option<()> {
        let group = (action == Action::StoreBox).then(|| self.group_of_box());
        let tokens = group.flatten().or_else(|| self.body())?;
        self.leave_in_doubt(token, vec![tokens, Vec::new()]);
        Some(())
    }

    /// Passes over the `0=\hbox` of `\setbox0=\hbox{…}`. None if the box starts with `\bgroup`.
    fn group_of_box(&mut self) -> Option<Vec<Token>> {
        for _ in 0..SHOWN {
            if let Some(group) = self.group() {
                return Some(group);
            }
            self.peek().filter(|&next| !self.means(next, "bgroup"))?;
            self.raw();
        }
        None
    }

    /// Names the file that an unknown command seems to bring in.
    fn name_file(&mut self, token: Token, name: Name, arguments: &[Vec<Token>]) {
        const STARTS: &str =
            "include input csv pgfplotstabletypeset DTLload CatchFile lstinput ExecuteMeta";
        let Some(last) = arguments.last().filter(|last| last.len() < SHOWN) else {
            return;
        };
        let (command, file) = (self.names.spelling(name), self.spell(last));
        let ending = file.rsplit_once('.').map_or("", |(_, ending)| ending);
        let has_the_name = starts_with_any(command, STARTS) || command.ends_with("nput");
        if has_the_name || is_among("tex csv tsv dat txt md", ending) {
            let what = format!("\\{command} of {} is not followed", quoted(&file));
            self.notice(token.span, what, Gap::Numbers);
        }
    }
}

/// The `draft` of `drafttrue` or `draftfalse`.
pub(super) fn switch_set_by(name: &str) -> Option<&str> {
    name.strip_suffix("true").or(name.strip_suffix("false"))
}
