//! Walks through a document, and gives each displayed statement with its macros written out.

use std::ops::Range;

use crate::read::{Cursor, Document, Macros, Token};
use crate::tex::{LONGEST, starts_statement};

/// Environments that hold one statement, however many rows it takes.
const SINGLE: &str = "equation displaymath multline dmath";
/// Environments in which a row may start a new statement.
const SEVERAL: &str = "align flalign gather eqnarray";
/// The same, with an argument before the first row.
const WITH_ARGUMENT: &str = "alignat xalignat xxalignat IEEEeqnarray empheq";

/// How deep macros may lie within each other.
const DEEPEST: u32 = 8;
/// What a row counts for beyond its length, so that a flood of empty ones has an end too.
const ROW_BYTES: usize = 50;

fn is_among(list: &str, environment: &str) -> bool {
    crate::text::is_among(list, environment.trim_end_matches('*'))
}

/// Whether an environment of this name holds displayed formulas.
pub(crate) fn is_displayed(environment: &str) -> bool {
    [SINGLE, SEVERAL, WITH_ARGUMENT]
        .iter()
        .any(|list| is_among(list, environment))
}

pub(super) struct Statement {
    /// On one line, and cut short just past the longest formula that is read.
    pub tex: String,
    pub labels: Vec<String>,
    pub range: Range<usize>,
}

pub(super) struct Displays {
    pub statements: Vec<Statement>,
    /// Where displays could not be read, and why.
    pub faults: Vec<(usize, &'static str)>,
}

/// What opens or closes a display: its environment, and `displaymath` for `\[` and `$$`.
enum Mark {
    Open(String),
    Close,
    Dollars,
}

/// `room` is the bytes of formulas that may still be read.
pub(super) fn displays(document: &Document, room: &mut usize) -> Displays {
    let text = document.text();
    let mut walker = Walker {
        text,
        macros: document.macros(),
        room,
        found: Displays {
            statements: Vec::new(),
            faults: Vec::new(),
        },
    };
    if let Some(at) = walker.walk() {
        let why = "from here on, the displayed formulas are too many to check";
        walker.found.faults.push((at, why));
    }
    walker.found
}

struct Walker<'a> {
    text: &'a str,
    macros: Macros<'a>,
    room: &'a mut usize,
    found: Displays,
}

impl Walker<'_> {
    /// Gives the place at which the room ran out, if it did.
    fn walk(&mut self) -> Option<usize> {
        const UNCLOSED: &str = "a display opens here and is never closed";
        let (mut cursor, mut open) = (Cursor::new(self.text), None::<(String, usize)>);
        let mut is_inline = false;
        while let Some(skipped) = cursor.rest.find(['\\', '$']) {
            cursor.advance(skipped);
            let before = cursor.offset;
            let Some(mark) = self.mark(&mut cursor, &mut is_inline, DEEPEST) else {
                continue;
            };
            match (mark, open.take()) {
                (Mark::Close | Mark::Dollars, Some((name, start))) => {
                    self.display(&name, start..before)
                }
                (Mark::Close, None) => continue,
                (Mark::Dollars, None) => open = Some(("displaymath".into(), cursor.offset)),
                (Mark::Open(name), unclosed) => {
                    self.found
                        .faults
                        .extend(unclosed.map(|(_, start)| (start, UNCLOSED)));
                    open = Some((name, cursor.offset));
                }
            }
            is_inline = false;
            *self.room = self.room.saturating_sub(ROW_BYTES);
            if *self.room == 0 {
                return Some(before);
            }
        }
        self.found
            .faults
            .extend(open.map(|(_, start)| (start, UNCLOSED)));
        None
    }

    /// Takes the next token, with what belongs to it.
    fn mark(&mut self, cursor: &mut Cursor, is_inline: &mut bool, depth: u32) -> Option<Mark> {
        match cursor.next()? {
            // Two dollars may also end one inline formula and start the next.
            Token::Character('$') if !*is_inline && cursor.rest.starts_with('$') => {
                cursor.advance(1);
                Some(Mark::Dollars)
            }
            Token::Character(mark) => {
                *is_inline ^= mark == '$';
                None
            }
            Token::Command("[") => Some(Mark::Open("displaymath".into())),
            Token::Command("]") => Some(Mark::Close),
            Token::Command("end") => is_displayed(cursor.environment()?).then_some(Mark::Close),
            Token::Command("begin") => {
                let name = cursor.environment().filter(|name| is_displayed(name))?;
                Some(Mark::Open(name.into()))
            }
            Token::Command(name) if Macros::default().define(name, cursor).is_some() => None,
            // An abbreviation such as \beq. One with arguments finds none here, and is not expanded.
            Token::Command(name) => {
                let body = self.macros.expand(name, &mut Cursor::new(""), ROW_BYTES)?;
                let mut body = Cursor::new(body.trim());
                let mark = self.mark(&mut body, &mut false, depth.checked_sub(1)?);
                mark.filter(|_| body.rest.is_empty())
            }
        }
    }

    fn display(&mut self, environment: &str, range: Range<usize>) {
        let mut cursor = Cursor::within(self.text, range.clone());
        if is_among("dmath empheq", environment) {
            cursor.skip_options();
        }
        if is_among(WITH_ARGUMENT, environment) {
            cursor.argument();
        }
        let (first, mut start, mut depth) = (self.found.statements.len(), cursor.offset, 0);
        while !is_among(SINGLE, environment) && *self.room > 0 {
            let end = cursor.offset;
            match cursor.next() {
                None => break,
                Some(Token::Character('{') | Token::Command("begin")) => depth += 1,
                Some(Token::Character('}') | Token::Command("end")) => depth -= 1,
                Some(Token::Command("\\")) if depth == 0 => {
                    self.row(start..end, first);
                    cursor.advance(usize::from(cursor.rest.starts_with('*')));
                    cursor.rest.starts_with('[').then(|| cursor.option());
                    start = cursor.offset;
                }
                Some(_) => {}
            }
        }
        self.row(start..range.end, first);
    }

    /// Adds a row to the display whose statements start at the index `first`.
    fn row(&mut self, range: Range<usize>, first: usize) {
        let source = &self.text[range.clone()];
        let start = range.start + source.len() - source.trim_start().len();
        let mut row = Statement {
            tex: String::new(),
            labels: Vec::new(),
            range: start..start,
        };
        self.write(Cursor::within(self.text, start..range.end), &mut row, 0);
        // One that was cut short must stay too long to be judged.
        if row.tex.len() <= LONGEST {
            row.tex.truncate(row.tex.trim_end().len());
        }
        let last = self.found.statements[first..].last_mut();
        let before = last.as_ref().map_or(0, |last| last.tex.len().min(LONGEST));
        *self.room = self.room.saturating_sub(ROW_BYTES + before + row.tex.len());
        match last {
            Some(last) if row.tex.is_empty() => last.labels.append(&mut row.labels),
            Some(last) if !starts_statement(&last.tex, &row.tex) => {
                if last.tex.len() <= LONGEST {
                    last.tex = format!(r"{} \\ {}", last.tex, row.tex);
                }
                last.labels.append(&mut row.labels);
                last.range.end = row.range.end;
            }
            _ => self.found.statements.push(row),
        }
    }

    /// Appends the source to the row, but for its labels, and with its macros written out.
    fn write(&mut self, mut cursor: Cursor, row: &mut Statement, depth: u32) {
        while let (before, Some(token)) = (cursor, cursor.next()) {
            match token {
                Token::Command("label") if row.labels.len() < DEEPEST as usize => {
                    row.labels.extend(cursor.environment().map(Into::into));
                    continue;
                }
                // The rest is not read, but may have the label.
                _ if row.tex.len() > LONGEST && depth > 0 => return,
                _ if row.tex.len() > LONGEST => {}
                Token::Character(space) if space.is_whitespace() => {
                    row.tex
                        .extend((!row.tex.is_empty() && !row.tex.ends_with(' ')).then_some(' '));
                    continue;
                }
                Token::Command(name) if depth < DEEPEST => {
                    // Arguments are sought nearby, so that a brace that is never closed costs little.
                    let near = (0..=LONGEST).rfind(|&end| cursor.rest.is_char_boundary(end));
                    let mut near = Cursor::new(&cursor.rest[..near.unwrap_or(0)]);
                    match self.macros.expand(name, &mut near, LONGEST) {
                        Some(body) => {
                            cursor.advance(near.offset);
                            self.write_body(body.trim(), row, depth + 1);
                        }
                        None => row.tex += before.until(cursor),
                    }
                }
                _ => row.tex += before.until(cursor),
            }
            if depth == 0 {
                row.range.end = cursor.offset;
            }
        }
    }

    /// Braces keep the body together, where it is the argument of a command such as `\frac`.
    fn write_body(&mut self, body: &str, row: &mut Statement, depth: u32) {
        let ends_in_command = body.trim_end_matches(char::is_alphabetic).ends_with('\\');
        let is_layout = [r"\begin", r"\end", r"\over"]
            .iter()
            .any(|command| body.contains(command));
        let is_script = row.tex.trim_end().ends_with(['^', '_']) || body.starts_with(['^', '_']);
        let [open, close] = if ends_in_command || is_layout || is_script {
            [" "; 2]
        } else {
            ["{", "}"]
        };
        row.tex += open;
        self.write(Cursor::new(body), row, depth);
        row.tex += close;
    }
}
