//! Follows `\iffalse`, `\newif` and their kin.

use std::collections::HashMap;

use super::cursor::Cursor;
use super::{DEEPEST, too_deep};
use crate::Result;
use crate::paper::Origin;

/// TeX's own conditionals, whose outcome we do not work out.
const CONDITIONALS: &str =
    "if ifx ifnum ifdim ifodd ifcase ifcat ifdefined ifcsname ifmmode ifhmode ifvmode ifpdf";

/// The conditionals that are open, and the switches that `\newif` has made.
#[derive(Default)]
pub(super) struct Conditions {
    open: Vec<Branch>,
    /// How many open branches are false.
    hiding: usize,
    switches: HashMap<String, bool>,
}

struct Branch {
    origin: Origin,
    /// Unknown for a test that we do not work out, and then both branches are read.
    taken: Option<bool>,
}

impl Conditions {
    pub fn is_hiding(&self) -> bool {
        self.hiding > 0
    }

    /// Closes the false branch that is still open at the end of a file, and says where it began.
    pub fn close_false_branch(&mut self) -> Option<Origin> {
        let is_false = |branch: &Branch| branch.taken == Some(false);
        let first = self.open.iter().position(is_false)?;
        self.hiding = 0;
        self.open.drain(first..).next().map(|branch| branch.origin)
    }

    /// Acts on a command, and says whether that has used it up.
    pub fn follow(
        &mut self,
        name: &str,
        cursor: &mut Cursor,
        origin: impl FnOnce() -> Origin,
    ) -> Result<bool> {
        let switch = |command: Option<&str>| Some(command?.strip_prefix("\\if")?.to_owned());
        let taken = match name {
            "newif" => {
                self.switches
                    .extend(switch(cursor.argument()).map(|name| (name, false)));
                return Ok(true);
            }
            "let" if cursor.rest.trim_start().starts_with("\\if") => {
                let name = switch(cursor.argument());
                cursor.eat("=");
                let value = cursor.argument() == Some("\\iftrue");
                self.switches.extend(name.map(|name| (name, value)));
                return Ok(true);
            }
            "else" | "fi" => {
                let Some(Branch { origin, taken }) = self.open.pop() else {
                    return Ok(false);
                };
                self.hiding -= usize::from(taken == Some(false));
                if name == "else" {
                    self.enter(origin, taken.map(|taken| !taken))?;
                }
                return Ok(taken.is_some());
            }
            _ if !name.starts_with("if") => return Ok(self.set(name)),
            "iftrue" => Some(true),
            "iffalse" => Some(false),
            "if" if cursor.eat("0\n") || cursor.eat("0 ") => Some(false),
            _ if super::is_among(CONDITIONALS, name) => None,
            _ => match self.switches.get(&name[2..]) {
                Some(&value) => Some(value),
                // A package's conditional has a `\fi` too, unlike `\iff` and `\ifthenelse{…}`.
                None if self.is_hiding() && name != "iff" && !cursor.rest.starts_with('{') => None,
                None => return Ok(self.set(name)),
            },
        };
        self.enter(origin(), taken)?;
        Ok(taken.is_some())
    }

    fn enter(&mut self, origin: Origin, taken: Option<bool>) -> Result<()> {
        if self.open.len() == DEEPEST {
            return Err(too_deep(&origin));
        }
        self.hiding += usize::from(taken == Some(false));
        self.open.push(Branch { origin, taken });
        Ok(())
    }

    /// Follows `\drafttrue` or `\draftfalse`.
    fn set(&mut self, command: &str) -> bool {
        for (suffix, value) in [("true", true), ("false", false)] {
            let switch = command
                .strip_suffix(suffix)
                .and_then(|name| self.switches.get_mut(name));
            if let Some(switch) = switch.filter(|_| self.hiding == 0) {
                *switch = value;
                return true;
            }
        }
        false
    }
}
