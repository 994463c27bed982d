//! Accepts the changes of a revision, and expands the macros that give a document its structure.
//!
//! Those are the ones that hide a row, an environment, a file or a deletion. After this, every
//! reader can take `&` and `\begin` at face value.

use std::collections::{HashMap, HashSet};

use super::census::is_mathematics;
use super::cursor::{Cursor, Token};
use super::inclusion::{Inclusion, file_of};
use super::macros::{Definition, Macros, Name};
use super::plain::plain;
use super::source::{Typesetter, unpaired_brace};
use super::{Document, is_among};
use crate::{Error, Result, limits};

/// How deep such macros may lie within each other.
const PASSES: usize = 8;

/// The marks of latexdiff, ulem, soul and changes, by what becomes of their arguments.
const MARKS: &str = "DIFaddbegin DIFaddend DIFdelbegin DIFdelend DIFmodbegin DIFmodend \
    DIFaddbeginFL DIFaddendFL DIFdelbeginFL DIFdelendFL";
const ADDITIONS: &str = "DIFadd DIFaddFL added replaced";
const DELETIONS: &str = "DIFdel DIFdelFL deleted sout xout st";

impl Typesetter<'_> {
    pub fn rewrite(&mut self) -> Result<()> {
        let mut met = HashSet::new();
        for pass in 0..=PASSES {
            unpaired_brace(&self.document)?;
            let empty = self.document.emptied();
            let old = std::mem::replace(&mut self.document, empty);
            if !self.pass(&old, pass == PASSES, &mut met)? {
                self.document = old;
                break;
            }
        }
        Ok(())
    }

    /// Writes the old document anew, if there is anything to change. `met` has the macros used.
    fn pass(&mut self, old: &Document, is_last: bool, met: &mut HashSet<String>) -> Result<bool> {
        let definitions = definitions(old.text());
        let structural = structural(&definitions);
        let (mut macros, mut cursor) = (Macros::default(), Cursor::new(old.text()));
        let (mut copied, mut stuck, mut used_names) = (0, HashMap::new(), HashSet::new());
        while let (start, Some(Token::Command(command))) = cursor.next_of(b"") {
            if macros.define(command, &mut cursor).is_some() {
                continue;
            }
            let mut ahead = cursor;
            let name = used(command, &mut ahead);
            let own = macros.get(name).filter(|_| !command.starts_with("DIF"));
            let mut inclusion = None;
            let parts = match own {
                Some(_) if !structural.contains(&name) => continue,
                Some(own) => {
                    used_names.insert(name);
                    let parts = match command {
                        _ if is_last => None,
                        "end" => Some(vec![own.ending]),
                        _ => macros.call(name, &mut ahead, limits::FILE_BYTES),
                    };
                    let has_row = |text: &str| text.contains('&');
                    let hides = |parts: &[&str]| {
                        has_row(cursor.until(ahead)) && !parts.iter().any(|part| has_row(part))
                    };
                    if parts.as_deref().is_some_and(hides) {
                        let what = format!("{} hides rows, which are not read", spelled(name));
                        self.reading
                            .not_checked(&old.origin(start..start), &what, true);
                    }
                    if parts.is_none() {
                        stuck.entry(name).or_insert(start);
                    }
                    parts
                }
                None if is_last => None,
                None if self.can_include() && Inclusion::is_started_by(command) => {
                    let spell = |name: &str| plain(name, &mut macros).text;
                    inclusion = Inclusion::take(command, &mut ahead, spell);
                    inclusion.as_ref().map(|_| Vec::new())
                }
                None => accepted(command, &mut ahead),
            };
            let Some(parts) = parts else { continue };
            self.document.append(old, &old.text()[copied..start]);
            for part in parts {
                self.document.append(old, part);
            }
            if let Some(inclusion) = inclusion {
                self.include(&inclusion, &old.origin(start..start))?;
            } else if ahead.offset == cursor.offset {
                ahead.join_lines();
            }
            let size = self.document.size() + ahead.rest.len();
            if size > 2 * limits::FILE_BYTES || macros.is_exhausted() {
                return Err(Error::TooLarge(format!(
                    "the document's macros expand to more than the limit of {} MiB",
                    limits::FILE_BYTES >> 20
                )));
            }
            (cursor, copied) = (ahead, ahead.offset);
        }
        met.extend(used_names.into_iter().map(spelled));
        if copied > 0 {
            self.document.append(old, &old.text()[copied..]);
            return Ok(true);
        }

        let mut stuck = Vec::from_iter(stuck);
        stuck.sort_by_key(|&(_, at)| at);
        for (name, at) in stuck {
            let name = spelled(name);
            let what = format!("{name} cannot be expanded, so what it prints is not read");
            self.reading.not_checked(&old.origin(at..at), &what, true);
        }
        for Definition { name, body, .. } in definitions {
            if has_table(body) && !met.contains(&spelled(name)) {
                let what = "a table within a definition is not read, since nothing uses it";
                self.reading
                    .not_checked(&old.origin(old.range_of(body)), what, true);
            }
        }
        Ok(false)
    }
}

/// Whether the body of a definition has rows within an environment that is not mathematics.
fn has_table(body: &str) -> bool {
    let mut names = body
        .split("\\begin")
        .skip(1)
        .filter_map(|rest| Cursor::new(rest).environment());
    body.contains('&') && names.any(|name| !is_mathematics(name))
}

/// Takes the arguments of a mark of revision, and gives the text that stays.
fn accepted<'a>(command: &str, cursor: &mut Cursor<'a>) -> Option<Vec<&'a str>> {
    if command.starts_with("DIF") && is_among(MARKS, command) {
        return Some(Vec::new());
    }
    let is_added = is_among(ADDITIONS, command);
    (is_added || is_among(DELETIONS, command)).then_some(())?;
    cursor.skip_options();
    cursor.rest.trim_start().starts_with('{').then_some(())?;
    let text = cursor.argument()?;
    if command == "replaced" {
        cursor.argument()?;
    }
    Some(Vec::from_iter(is_added.then_some(text)))
}

/// The name that a command uses. For `\begin` and `\end` that is the environment's, which is taken.
fn used<'a>(command: &'a str, cursor: &mut Cursor<'a>) -> Name<'a> {
    let environment = matches!(command, "begin" | "end").then(|| cursor.environment());
    environment
        .flatten()
        .map_or(Name::Command(command), Name::Environment)
}

fn spelled(name: Name) -> String {
    crate::error::quoted(&match name {
        Name::Command(name) => ["\\", name].concat(),
        Name::Environment(name) | Name::Column(name) => name.into(),
    })
}

fn definitions(text: &str) -> Vec<Definition<'_>> {
    let (mut cursor, mut definitions) = (Cursor::new(text), Vec::new());
    while let (_, Some(Token::Command(command))) = cursor.next_of(b"") {
        definitions.extend(Definition::take(command, &mut cursor));
    }
    definitions
}

/// The names whose definitions have structure in them, or use a name that does.
fn structural<'a>(definitions: &[Definition<'a>]) -> HashSet<Name<'a>> {
    const STRUCTURE: &str = "\\ tabularnewline cr begin end caption captionof sisetup";
    let (mut users, mut found) = (HashMap::<_, Vec<_>>::new(), Vec::new());
    for definition in definitions {
        let mut has_structure =
            matches!(definition.name, Name::Command(_)) && definition.drops_an_argument();
        for text in [definition.body, definition.ending] {
            let mut cursor = Cursor::new(text);
            while let (_, Some(token)) = cursor.next_of(b"&") {
                let Token::Command(command) = token else {
                    has_structure = true;
                    continue;
                };
                let lists = [STRUCTURE, MARKS, ADDITIONS, DELETIONS];
                has_structure |= lists.iter().any(|list| is_among(list, command))
                    || file_of(command, cursor).is_some();
                let users = users.entry(Name::Command(command)).or_default();
                users.push(definition.name);
            }
        }
        found.extend(has_structure.then_some(definition.name));
    }
    let mut structural = HashSet::new();
    while let Some(name) = found.pop() {
        // The readers know these by name, however a document dresses them.
        let is_known = matches!(name, Name::Environment(name)
            if super::is_tabular(name) || is_among("abstract document table figure equation", name));
        if !is_known && structural.insert(name) {
            found.extend(users.remove(&name).unwrap_or_default());
        }
    }
    structural
}
