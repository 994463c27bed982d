//! The document's own macros, such as `\newcommand{\sci}[2]{#1 \times 10^{#2}}`.

use std::collections::HashMap;

use super::cursor::Cursor;

/// The bytes that all the expansions of a file may add up to.
const EXPANDED_BYTES: usize = 16 << 20;

#[derive(Default)]
pub(crate) struct Macros<'a> {
    defined: HashMap<Name<'a>, Definition<'a>>,
    expanded: usize,
}

/// What a definition defines.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Name<'a> {
    Command(&'a str),
    Environment(&'a str),
    Column(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Definition<'a> {
    pub name: Name<'a>,
    arguments: usize,
    /// The default of a first argument that is optional.
    default: Option<&'a str>,
    pub body: &'a str,
    /// What an environment ends with.
    pub ending: &'a str,
}

impl<'a> Definition<'a> {
    /// Takes the definition that this command starts, if it starts one.
    pub fn take(command: &str, cursor: &mut Cursor<'a>) -> Option<Self> {
        let name: fn(&'a str) -> Name<'a> = match command {
            "newcommand"
            | "renewcommand"
            | "providecommand"
            | "DeclareRobustCommand"
            | "def"
            | "gdef"
            | "edef"
            | "xdef"
            | "DeclareMathOperator" => {
                |name| Name::Command(name.strip_prefix('\\').unwrap_or(name))
            }
            "newenvironment" | "renewenvironment" => Name::Environment,
            "newcolumntype" => Name::Column,
            _ => return None,
        };
        cursor.eat("*");
        let name = name(cursor.argument()?.trim());
        let mut arguments = cursor
            .option()
            .map_or(Some(0), |count| count.trim().parse().ok())
            .filter(|&count| count <= 9)?;
        let default = cursor.option();
        while cursor.eat(&format!("#{}", arguments + 1)) {
            arguments += 1;
        }
        cursor.rest.trim_start().starts_with('{').then_some(())?;
        let body = cursor.argument()?;
        let ending = matches!(name, Name::Environment(_)).then(|| cursor.argument());
        Some(Self {
            name,
            arguments,
            default,
            body,
            ending: ending.flatten().unwrap_or(""),
        })
    }

    /// Whether it takes an argument that it does not print, as `\newcommand{\hide}[1]{}` does.
    pub fn drops_an_argument(&self) -> bool {
        let mut required = usize::from(self.default.is_some()) + 1..=self.arguments;
        required.any(|number| !self.body.contains(&format!("#{number}")))
    }
}

impl<'a> Macros<'a> {
    /// Takes the definition that this command starts, if it starts one, and gives the body.
    pub fn define(&mut self, command: &str, cursor: &mut Cursor<'a>) -> Option<&'a str> {
        if command == "let" {
            let name = Name::Command(cursor.argument()?.strip_prefix('\\')?);
            cursor.eat("=");
            let other = cursor.argument()?.strip_prefix('\\');
            match other.and_then(|other| self.get(Name::Command(other))) {
                Some(definition) => self.defined.insert(name, definition),
                None => self.defined.remove(&name),
            };
            return Some("");
        }
        let definition = Definition::take(command, cursor)?;
        if command != "providecommand" || self.get(definition.name).is_none() {
            self.defined.insert(definition.name, definition);
        }
        Some(definition.body)
    }

    /// Whether the expansions have used up their bytes, or all but a cell's worth of them.
    pub(super) fn is_exhausted(&self) -> bool {
        self.expanded + crate::limits::NUMBER_LENGTH > EXPANDED_BYTES
    }

    pub(super) fn get<'b>(&self, name: Name<'b>) -> Option<Definition<'b>>
    where
        'a: 'b,
    {
        let defined: &HashMap<Name<'b>, Definition<'b>> = &self.defined;
        defined.get(&name).copied()
    }

    /// Takes the arguments of a macro and gives its body with them, if that is within `room` bytes.
    pub fn expand(&mut self, name: &str, cursor: &mut Cursor, room: usize) -> Option<String> {
        self.expand_any(Name::Command(name), cursor, room)
    }

    pub(super) fn expand_any(
        &mut self,
        name: Name,
        cursor: &mut Cursor,
        room: usize,
    ) -> Option<String> {
        let mut ahead = *cursor;
        let text = self.call(name, &mut ahead, room)?.concat();
        cursor.advance(cursor.rest.len() - ahead.rest.len());
        Some(text)
    }

    /// The same, as the stretches of the body and of the arguments that it is made of.
    pub(super) fn call<'b>(
        &mut self,
        name: Name<'b>,
        cursor: &mut Cursor<'b>,
        room: usize,
    ) -> Option<Vec<&'b str>>
    where
        'a: 'b,
    {
        let Definition {
            arguments,
            default,
            body,
            ..
        } = self.get(name)?;
        let room = room.min(EXPANDED_BYTES.saturating_sub(self.expanded));
        (body.len() < room).then_some(())?;
        let mut values = Vec::from_iter(default.map(|default| cursor.option().unwrap_or(default)));
        while values.len() < arguments {
            values.push(cursor.argument()?);
        }
        let (mut parts, mut copied) = (Vec::new(), 0);
        for (at, _) in body.match_indices('#') {
            let number = body.as_bytes().get(at + 1).copied().unwrap_or(0);
            if let Some(value) = values.get(usize::from(number.wrapping_sub(b'1'))) {
                parts.extend([&body[copied..at], value]);
                copied = at + 2;
            }
        }
        parts.push(&body[copied..]);
        let length: usize = parts.iter().map(|part| part.len()).sum();
        self.expanded += body.len() + 1 + length.min(room).saturating_sub(body.len());
        (length < room).then_some(parts)
    }
}
