//! Removes the source that LaTeX would not typeset as tables.

use std::collections::HashMap;
use std::sync::Arc;

use super::cursor::{Cursor, Token};
use super::{DEEPEST, Document, Reading, too_deep};
use crate::Result;
use crate::paper::{Origin, SourceFile};

/// Environments whose content is not LaTeX, or not printed.
const VERBATIM: [&str; 8] = [
    "comment",
    "verbatim",
    "verbatim*",
    "Verbatim",
    "lstlisting",
    "minted",
    "filecontents",
    "filecontents*",
];

/// TeX's own conditionals, whose outcome we do not work out.
const CONDITIONALS: [&str; 13] = [
    "if",
    "ifx",
    "ifnum",
    "ifdim",
    "ifodd",
    "ifcase",
    "ifcat",
    "ifdefined",
    "ifcsname",
    "ifmmode",
    "ifhmode",
    "ifvmode",
    "ifpdf",
];

/// Drops comments, verbatim text, false branches and all after `\end{document}`.
pub(crate) fn live(file: &Arc<SourceFile>, reading: &mut Reading) -> Result<Document> {
    let mut live = Document::new(file);
    let mut cursor = Cursor::new(&file.text);
    let mut conditions = Conditions::default();
    let line = |offset: usize| {
        let (file, bytes) = (Arc::clone(file), offset as u32..offset as u32);
        Origin { file, bytes }.line()
    };
    loop {
        let start = cursor;
        let Some(token) = cursor.next() else { break };
        match token {
            Token::Character('%') => {
                cursor.advance(cursor.rest.find('\n').unwrap_or(cursor.rest.len()));
                join_lines(&mut cursor);
            }
            Token::Command(name) if conditions.follow(name, &mut cursor, line(start.offset))? => {
                join_lines(&mut cursor);
            }
            _ if conditions.hiding > 0 => {}
            Token::Command("end") if { cursor }.environment() == Some("document") => break,
            Token::Command(name)
                if skip_verbatim(name, &mut cursor, line(start.offset), reading) =>
            {
                if live.is_at_line_start() {
                    join_lines(&mut cursor);
                }
            }
            _ => live.copy(file, start.offset..cursor.offset),
        }
    }
    if let Some(branch) = conditions
        .open
        .iter()
        .find(|branch| branch.taken == Some(false))
    {
        let why = "a false conditional has no \\fi, so nothing after it is read";
        reading.unreadable(None, branch.line, why);
    }
    check_braces(&live, reading)?;
    Ok(live)
}

/// Takes the spaces that TeX skips after a comment or a command, but leaves a paragraph break.
fn join_lines(cursor: &mut Cursor) {
    let mut rest = cursor.rest.trim_start_matches([' ', '\t']);
    if let Some(next) = rest.strip_prefix('\n') {
        let next = next.trim_start_matches([' ', '\t']);
        if !next.starts_with('\n') {
            rest = next;
        }
    }
    cursor.advance(cursor.rest.len() - rest.len());
}

/// Takes the verbatim text that this command starts, if it starts any.
fn skip_verbatim(command: &str, cursor: &mut Cursor, line: u32, reading: &mut Reading) -> bool {
    let closing = match command {
        "verb" => {
            cursor.eat("*");
            let mark = cursor.rest.chars().next().unwrap_or('\n');
            let inside = cursor.rest.get(mark.len_utf8()..).unwrap_or("");
            let end = inside
                .find([mark, '\n'])
                .filter(|&end| inside[end..].starts_with(mark));
            cursor.advance(end.map_or(0, |end| end + 2 * mark.len_utf8()));
            return true;
        }
        // A percent sign in an address starts no comment.
        "url" | "href" => return cursor.between('{', '}').is_some(),
        "begin" => match { *cursor }.environment() {
            Some(name) if VERBATIM.contains(&name) => format!("\\end{{{name}}}"),
            _ => return false,
        },
        _ => return false,
    };
    let end = cursor
        .rest
        .find(&closing)
        .map(|start| start + closing.len());
    if end.is_none() {
        let why = format!("{closing} is missing, so nothing after this is read");
        reading.unreadable(None, line, &why);
    }
    cursor.advance(end.unwrap_or(cursor.rest.len()));
    true
}

/// The conditionals that are open, and the switches that `\newif` has made.
#[derive(Default)]
struct Conditions<'a> {
    open: Vec<Branch>,
    /// How many open branches are false.
    hiding: usize,
    switches: HashMap<&'a str, bool>,
}

struct Branch {
    line: u32,
    /// Unknown for a test that we do not work out, and then both branches are read.
    taken: Option<bool>,
}

impl<'a> Conditions<'a> {
    /// Acts on a command, and says whether that has used it up.
    fn follow(&mut self, name: &'a str, cursor: &mut Cursor<'a>, line: u32) -> Result<bool> {
        let switch = |command: Option<&'a str>| command?.strip_prefix("\\if");
        let taken = match name {
            "newif" => {
                self.switches
                    .extend(switch(cursor.argument()).map(|name| (name, false)));
                return Ok(true);
            }
            "let" if cursor.rest.trim_start().starts_with("\\if") => {
                let name = switch(cursor.argument());
                cursor.eat("=");
                let value = switch(cursor.argument()) == Some("true");
                self.switches.extend(name.map(|name| (name, value)));
                return Ok(true);
            }
            "else" | "fi" => {
                let Some(Branch { line, taken }) = self.open.pop() else {
                    return Ok(false);
                };
                self.hiding -= usize::from(taken == Some(false));
                if name == "else" {
                    self.enter(line, taken.map(|taken| !taken))?;
                }
                return Ok(taken.is_some());
            }
            "iftrue" => Some(true),
            "iffalse" => Some(false),
            "if" if cursor.eat("0\n") || cursor.eat("0 ") => Some(false),
            _ if CONDITIONALS.contains(&name) => None,
            _ => match name
                .strip_prefix("if")
                .and_then(|name| self.switches.get(name))
            {
                Some(&value) => Some(value),
                None if self.is_hidden_conditional(name, cursor) => None,
                None => return Ok(self.set(name)),
            },
        };
        self.enter(line, taken)?;
        Ok(taken.is_some())
    }

    /// A package's conditional has a `\fi` too, unlike `\iff` and `\ifthenelse{…}`.
    fn is_hidden_conditional(&self, name: &str, cursor: &Cursor) -> bool {
        self.hiding > 0 && name.starts_with("if") && name != "iff" && !cursor.rest.starts_with('{')
    }

    fn enter(&mut self, line: u32, taken: Option<bool>) -> Result<()> {
        if self.open.len() == DEEPEST {
            return Err(too_deep(line));
        }
        self.hiding += usize::from(taken == Some(false));
        self.open.push(Branch { line, taken });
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

/// Refuses deep nesting, and names the first brace that has no partner.
fn check_braces(document: &Document, reading: &mut Reading) -> Result<()> {
    let (mut cursor, mut open, mut stray) = (Cursor::new(document.text()), Vec::new(), None);
    while let Some(token) = cursor.next() {
        match token {
            Token::Character('{') if open.len() == DEEPEST => {
                return Err(too_deep(document.line(cursor.offset)));
            }
            Token::Character('{') => open.push(cursor.offset),
            Token::Character('}') if open.pop().is_none() => stray = stray.or(Some(cursor.offset)),
            _ => {}
        }
    }
    if let Some(offset) = stray.or(open.first().copied()) {
        reading.notice(None, document.line(offset), "a brace has no partner");
    }
    Ok(())
}
