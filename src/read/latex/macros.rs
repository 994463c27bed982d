//! The document's own macros, such as `\newcommand{\sci}[2]{#1 \times 10^{#2}}`.

use std::collections::HashMap;

use super::cursor::Cursor;

/// The bytes that all the expansions of a file may add up to.
const EXPANDED_BYTES: usize = 16 << 20;

#[derive(Default)]
pub(crate) struct Macros<'a> {
    defined: HashMap<&'a str, Macro<'a>>,
    expanded: usize,
}

#[derive(Clone, Copy)]
struct Macro<'a> {
    arguments: usize,
    /// The default of a first argument that is optional.
    default: Option<&'a str>,
    body: &'a str,
}

impl<'a> Macros<'a> {
    /// Takes the definition that this command starts, if it starts one, and gives the body.
    pub fn define(&mut self, command: &str, cursor: &mut Cursor<'a>) -> Option<&'a str> {
        let is_environment = match command {
            "newcommand" | "renewcommand" | "providecommand" | "DeclareRobustCommand" | "def" => {
                false
            }
            "DeclareMathOperator" => false,
            "newenvironment" | "renewenvironment" => true,
            _ => return None,
        };
        cursor.eat("*");
        let name = cursor.argument()?.trim();
        let mut arguments = cursor
            .option()
            .map_or(Some(0), |count| count.trim().parse().ok())?;
        let default = cursor.option();
        while cursor.eat(&format!("#{}", arguments % 10 + 1)) {
            arguments += 1;
        }
        cursor.rest.trim_start().starts_with('{').then_some(())?;
        let body = cursor.argument()?;
        if is_environment {
            cursor.argument();
        } else if let Some(name) = name.strip_prefix('\\').filter(|_| arguments <= 9) {
            let definition = Macro {
                arguments,
                default,
                body,
            };
            self.defined.insert(name, definition);
        }
        Some(body)
    }

    /// Takes the arguments of a macro and gives its body with them, if that is within `room` bytes.
    pub fn expand(&mut self, name: &str, cursor: &mut Cursor, room: usize) -> Option<String> {
        let Macro {
            arguments,
            default,
            body,
        } = *self.defined.get(name)?;
        let room = room.min(EXPANDED_BYTES.saturating_sub(self.expanded));
        (body.len() < room).then_some(())?;
        let mut values = Vec::from_iter(default.map(|default| cursor.option().unwrap_or(default)));
        while values.len() < arguments {
            values.push(cursor.argument()?);
        }
        self.expanded += body.len() + 1;
        let mut parts = body.split('#');
        let mut text = parts.next()?.to_owned();
        for part in parts {
            let number = part.chars().next().and_then(|digit| digit.to_digit(10));
            match number.and_then(|number| values.get((number as usize).checked_sub(1)?)) {
                Some(value) => {
                    self.expanded += value.len();
                    text.extend([value, &part[1..]]);
                }
                None => text.extend(["#", part]),
            }
            (text.len() < room).then_some(())?;
        }
        Some(text)
    }
}
