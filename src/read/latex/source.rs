//! Makes a [`Document`] of a file: drops what LaTeX would not typeset, and brings in other files.

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::Arc;

use super::conditions::Conditions;
use super::cursor::{Cursor, Token};
use super::inclusion::Inclusion;
use super::{DEEPEST, Document, is_among, too_deep};
use crate::Result;
use crate::error::quoted;
use crate::paper::{Origin, SourceFile};
use crate::read::Reading;
use crate::read::files::{File, Files, Refusal};

/// Environments whose content is not LaTeX, or not printed.
const VERBATIM: &str =
    "comment verbatim verbatim* Verbatim lstlisting minted filecontents filecontents*";

pub(in crate::read) fn typeset(
    main: &File,
    files: &mut Files,
    reading: &mut Reading,
) -> Result<Document> {
    let mut typesetter = Typesetter {
        document: Document::new(&main.source),
        reading,
        files,
        main,
        open: Vec::new(),
        conditions: Conditions::default(),
        excluded: HashSet::new(),
        tested: HashSet::new(),
    };
    typesetter.file(main, main.parent().into())?;
    typesetter.rewrite()?;
    if let Some(origin) = unpaired_brace(&typesetter.document)? {
        let what = "a brace has no partner";
        typesetter.reading.not_checked(&origin, what, false);
    }
    Ok(typesetter.document)
}

pub(super) struct Typesetter<'a> {
    pub document: Document,
    pub reading: &'a mut Reading,
    files: &'a mut Files,
    main: &'a File,
    /// The files that are being read, each with the folder in which its requests start.
    open: Vec<(PathBuf, String)>,
    conditions: Conditions,
    /// The environments that `\excludecomment` hides.
    excluded: HashSet<String>,
    /// The files that `\IfFileExists` asks about.
    tested: HashSet<String>,
}

impl Typesetter<'_> {
    fn file(&mut self, file: &File, folder: String) -> Result<()> {
        self.open.push((file.identity.clone(), folder));
        let source = &file.source;
        // TeX reads the end of an included file's last line as a space, never as a blank line.
        let text = source.text.strip_suffix('\n').unwrap_or(&source.text);
        let mut cursor = Cursor::new(text);
        let ending = loop {
            let start = cursor.offset;
            cursor.skip_to(b"\\%");
            self.keep(source, start, cursor);
            let start = cursor.offset;
            let origin = || source.origin(start..start);
            let name = match cursor.next() {
                None => break None,
                Some(Token::Command(name)) => name,
                Some(Token::Character(_)) => {
                    cursor.skip_to(b"\n");
                    cursor.join_lines();
                    continue;
                }
            };
            if self.conditions.follow(name, &mut cursor, origin)? {
                cursor.join_lines();
            } else if self.conditions.is_hiding() {
                continue;
            } else if let Some(ending) = self.ending(name, cursor) {
                break Some((ending, origin()));
            } else if self.skip_verbatim(name, &mut cursor, origin) {
                if self.document.is_at_line_start() {
                    cursor.join_lines();
                }
            } else if self.can_include()
                && let Some(inclusion) = Inclusion::take(name, &mut cursor, str::to_owned)
            {
                self.include(&inclusion, &origin())?;
            } else {
                self.keep(source, start, cursor);
            }
        };
        if let Some((ending, origin)) = ending
            && has_rows(cursor)
        {
            let what = format!("the rows or files after {ending} are not typeset, or read");
            self.reading.not_checked(&origin, &what, true);
        }
        if let Some(origin) = self.conditions.close_false_branch() {
            let why = "a false conditional has no \\fi, so nothing after it is read";
            self.reading.unreadable(&origin, why);
        }
        self.open.pop();
        Ok(())
    }

    fn keep(&mut self, source: &Arc<SourceFile>, start: usize, end: Cursor) {
        if start < end.offset && !self.conditions.is_hiding() {
            self.document.copy(source, start..end.offset);
        }
    }

    /// The command, if it ends the file. Takes note of those that bear on how the rest is read.
    fn ending(&mut self, command: &str, mut ahead: Cursor) -> Option<&'static str> {
        match command {
            "end" if ahead.environment() == Some("document") => return Some("\\end{document}"),
            "endinput" if self.document.is_at_line_start() => return Some("\\endinput"),
            "excludecomment" => self.excluded.extend(ahead.environment().map(str::to_owned)),
            "IfFileExists" => {
                let name = ahead.between('{', '}')?.trim().trim_end_matches(".tex");
                self.tested.insert(name.into());
            }
            _ => {}
        }
        None
    }

    /// Takes the verbatim text that this command starts, if it starts any.
    fn skip_verbatim(
        &mut self,
        command: &str,
        cursor: &mut Cursor,
        origin: impl FnOnce() -> Origin,
    ) -> bool {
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
                Some(name) if is_among(VERBATIM, name) || self.excluded.contains(name) => {
                    format!("\\end{{{name}}}")
                }
                _ => return false,
            },
            _ => return false,
        };
        let end = cursor.rest.find(&closing).map(|at| at + closing.len());
        if end.is_none() {
            let why = format!("{closing} is missing, so nothing after this is read");
            self.reading.unreadable(&origin(), &why);
        }
        cursor.advance(end.unwrap_or(cursor.rest.len()));
        true
    }

    /// Text that comes with no folder keeps its `\input`, which is then named.
    pub fn can_include(&self) -> bool {
        self.main.has_folder()
    }

    /// Appends the file that is asked for at `origin`, or says why not.
    pub fn include(&mut self, inclusion: &Inclusion, origin: &Origin) -> Result<()> {
        if self.open.len() == DEEPEST {
            return Err(too_deep(origin));
        }
        let Inclusion { folder, name, .. } = inclusion;
        let home = self.main.parent();
        let current = self.open.last().filter(|_| !inclusion.is_from_main);
        let current = current.map_or(home, |(_, folder)| folder);
        let asked = [folder.as_str(), name].concat();
        let found = self.files.include(self.main, [current, home], &asked)?;
        let why = match found {
            Ok((file, _)) if self.open.iter().any(|(open, _)| *open == file.identity) => {
                "includes itself, in a loop".into()
            }
            Ok((file, start)) => return self.file(&file, [start, folder].concat()),
            Err(Refusal::Missing)
                if inclusion.may_be_missing
                    || self.tested.contains(name.trim_end_matches(".tex")) =>
            {
                let what = format!("the optional file {} is missing", quoted(&asked));
                self.reading.not_checked(origin, &what, true);
                return Ok(());
            }
            Err(refusal) => refusal.to_string(),
        };
        let why = format!("the file {} {why}", quoted(&asked));
        self.reading.unreadable(origin, &why);
        Ok(())
    }
}

/// Whether the text has a row or brings in a file, outside its comments.
fn has_rows(mut cursor: Cursor) -> bool {
    while let Some(token) = cursor.next() {
        match token {
            Token::Character('%') => cursor.skip_to(b"\n"),
            Token::Character('&') => return true,
            Token::Command(name) if Inclusion::is_started_by(name) => return true,
            _ => {}
        }
    }
    false
}

/// The first brace that has no partner. Refuses deep nesting, which would make arguments slow.
pub(super) fn unpaired_brace(document: &Document) -> Result<Option<Origin>> {
    let (mut cursor, mut open, mut stray) = (Cursor::new(document.text()), Vec::new(), None);
    while let (at, Some(token)) = cursor.next_of(b"{}") {
        match token {
            Token::Character('{') if open.len() == DEEPEST => {
                return Err(too_deep(&document.origin(at..at)));
            }
            Token::Character('{') => open.push(at),
            Token::Character('}') if open.pop().is_none() => stray = stray.or(Some(at)),
            _ => {}
        }
    }
    let first = stray.or(open.first().copied());
    Ok(first.map(|at| document.origin(at..at)))
}
