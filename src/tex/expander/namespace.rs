//! The one place where a name gets its meaning. A group restores what it changed when it ends.

use std::cell::Cell;
use std::collections::HashMap;
use std::rc::Rc;

use smol_str::SmolStr;

use super::arguments::Parameter;
use super::input::Token;
use crate::tex::commands::{self, Command};
use crate::tex::siunitx::Numbers;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::tex) struct Name(u32);

#[derive(Clone, PartialEq)]
pub(super) enum Meaning {
    /// The document has not defined it, though a package may have.
    Undefined,
    /// As `Undefined`, but a package beside the document seems to define it.
    Foreign,
    Known(&'static Command),
    Macro(Rc<Macro>),
    /// The options of siunitx, which have a name of their own.
    Numbers(Numbers),
    /// The document has defined it, we cannot say how, and these tokens may be a part of it.
    Unknown(Rc<[Token]>),
}

#[derive(PartialEq)]
pub(super) struct Macro {
    pub parameters: Vec<Parameter>,
    pub body: Vec<Token>,
    pub maker: Maker,
    /// Whether its tokens keep the places of its definition, as those of a whole table should.
    pub keeps_places: bool,
}

/// Macros with the same text may still differ to `\ifx`, `\let` and `\edef`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Maker {
    Def,
    Long,
    Latex,
    /// It is protected, or works through an inner name.
    Indirect,
}

impl Meaning {
    pub fn unknown() -> Self {
        Self::Unknown(Rc::new([]))
    }

    /// An unknown meaning that may run the tokens of this one.
    pub fn doubted(&self) -> Self {
        Self::Unknown(self.tokens().into())
    }

    /// Whether the document has not defined it.
    pub fn is_undefined(&self) -> bool {
        matches!(self, Self::Undefined | Self::Foreign)
    }

    pub fn is_macro(&self) -> bool {
        matches!(self, Self::Macro(_))
    }

    pub fn is_known(&self) -> bool {
        matches!(self, Self::Known(_))
    }

    /// The tokens that a use of it may run.
    pub fn tokens(&self) -> &[Token] {
        match self {
            Self::Macro(own) => &own.body,
            Self::Unknown(tokens) => tokens,
            _ => &[],
        }
    }
}

/// What opened a group.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::tex) enum Scope {
    Brace,
    Environment(Name),
    /// A table, a display or the like. It ends with the group around it.
    Structure,
    Cell,
    Mathematics,
    /// Nothing within it can close what is outside.
    Barrier,
}

#[derive(Clone, PartialEq)]
struct Binding {
    meaning: Meaning,
    /// How many groups were open when it was made. That is none for a global one.
    level: usize,
}

struct Entry {
    spelling: SmolStr,
    binding: Binding,
    /// Whether it may change at any time, so that no later definition settles it.
    is_lost: bool,
    is_used: Cell<bool>,
}

#[derive(Default)]
pub(in crate::tex) struct Namespace {
    names: HashMap<SmolStr, Name>,
    entries: Vec<Entry>,
    /// The open groups, each with the length of `undo` at its start.
    scopes: Vec<(Scope, usize)>,
    /// How many groups are outside the outermost one of mathematics.
    mathematics: Option<usize>,
    undo: Vec<(Name, Binding)>,
    /// For each open trial, what its assignments replaced.
    trials: Vec<Vec<(Name, Binding)>>,
    /// How often one of the document's own definitions has been replaced.
    pub redefinitions: usize,
}

/// The meaning that a trial left a name with, and whether it did so globally.
pub(super) type Change = (Name, Meaning, bool);

impl Namespace {
    pub fn name(&mut self, spelling: &str) -> Name {
        self.find(spelling).unwrap_or_else(|| {
            let name = Name(self.entries.len() as u32);
            let meaning = commands::find(spelling).map_or(Meaning::Undefined, Meaning::Known);
            self.entries.push(Entry {
                spelling: spelling.into(),
                binding: Binding { meaning, level: 0 },
                is_lost: false,
                is_used: Cell::new(false),
            });
            self.names.insert(spelling.into(), name);
            name
        })
    }

    pub fn find(&self, spelling: &str) -> Option<Name> {
        self.names.get(spelling).copied()
    }

    pub fn all(&self) -> impl ExactSizeIterator<Item = Name> + use<> {
        (0..self.entries.len() as u32).map(Name)
    }

    pub fn spelling(&self, name: Name) -> &str {
        &self.entries[name.0 as usize].spelling
    }

    pub(super) fn meaning(&self, name: Name) -> &Meaning {
        &self.entries[name.0 as usize].binding.meaning
    }

    pub(super) fn is_used(&self, name: Name) -> &Cell<bool> {
        &self.entries[name.0 as usize].is_used
    }

    pub(super) fn assign(&mut self, name: Name, meaning: Meaning, is_global: bool) {
        let level = if is_global { 0 } else { self.scopes.len() };
        let entry = &mut self.entries[name.0 as usize];
        if entry.is_lost {
            return;
        }
        let is_numbers = matches!(meaning, Meaning::Numbers(_));
        let old = std::mem::replace(&mut entry.binding, Binding { meaning, level });
        self.redefinitions += usize::from(is_numbers || old.meaning.is_macro());
        if let Some(trial) = self.trials.last_mut() {
            trial.push((name, old.clone()));
        }
        if level != 0 && level != old.level {
            self.undo.push((name, old));
        }
    }

    /// Makes a name unknown for good. A use of it may still run these tokens.
    pub(super) fn lose(&mut self, name: Name, tokens: Rc<[Token]>) {
        let entry = &mut self.entries[name.0 as usize];
        (entry.binding.meaning, entry.binding.level) = (Meaning::Unknown(tokens), 0);
        entry.is_lost = true;
    }

    pub fn scopes(&self) -> impl DoubleEndedIterator<Item = Scope> + ExactSizeIterator {
        self.scopes.iter().map(|&(scope, _)| scope)
    }

    pub(super) fn is_in_mathematics(&self) -> bool {
        self.mathematics.is_some()
    }

    pub fn depth(&self) -> usize {
        self.scopes.len()
    }

    /// Whether a brace is open within this many groups.
    pub fn has_brace_within(&self, depth: usize) -> bool {
        self.scopes().skip(depth).any(|open| open == Scope::Brace)
    }

    /// The innermost group that passes the test, and the number of groups outside it.
    pub(super) fn innermost(&self, test: impl Fn(Scope) -> bool) -> Option<(usize, Scope)> {
        self.scopes().enumerate().rfind(|&(_, scope)| test(scope))
    }

    pub(super) fn open(&mut self, scope: Scope) {
        if scope == Scope::Mathematics {
            self.mathematics.get_or_insert(self.scopes.len());
        }
        self.scopes.push((scope, self.undo.len()));
    }

    /// Ends all groups but this many.
    pub(super) fn close_to(&mut self, depth: usize) {
        let Some(&(_, kept)) = self.scopes.get(depth) else {
            return;
        };
        self.scopes.truncate(depth);
        self.mathematics.take_if(|outside| *outside >= depth);
        for (name, old) in self.undo.drain(kept..).rev() {
            let binding = &mut self.entries[name.0 as usize].binding;
            if binding.level != 0 {
                *binding = old;
            }
        }
    }

    /// The names whose meanings would be restored by the end of all groups but this many.
    pub(super) fn local_names(&self, depth: usize) -> Vec<Name> {
        let kept = self.scopes.get(depth).map_or(self.undo.len(), |own| own.1);
        self.undo[kept..].iter().map(|(name, _)| *name).collect()
    }

    /// From here on, assignments can be taken back. A barrier must have just been opened.
    pub(super) fn start_trial(&mut self) {
        self.trials.push(Vec::new());
    }

    /// Takes back all that the trial assigned, and says what that came to.
    pub(super) fn end_trial(&mut self) -> Vec<Change> {
        let mut replaced = self.trials.pop().unwrap_or_default();
        // The sort is stable, so what stays of each name is the binding from before the trial.
        replaced.sort_by_key(|(name, _)| *name);
        replaced.dedup_by_key(|(name, _)| *name);
        let kept = self.scopes.last().map_or(0, |&(_, kept)| kept);
        self.undo.truncate(kept);
        let mut changes = Vec::new();
        for (name, old) in replaced {
            let entry = &mut self.entries[name.0 as usize];
            if !entry.is_lost && entry.binding != old {
                let new = std::mem::replace(&mut entry.binding, old);
                changes.push((name, new.meaning, new.level == 0));
            }
        }
        changes
    }
}
