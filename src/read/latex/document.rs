//! LaTeX as it is typeset, and the way back from it to the user's files.

use std::ops::Range;
use std::sync::Arc;

use super::cursor::{Cursor, Token};
use super::macros::Macros;
use crate::paper::{Origin, SourceFile};
use crate::read::table::Text;

/// A document without its comments, verbatim text, false branches and all after `\end{document}`.
///
/// The files that it includes stand in their places, the changes of a revision are accepted, and
/// macros that hold rows or environments are expanded.
///
/// A comment joins two lines as it does in TeX, so a blank line is always a paragraph break.
pub(crate) struct Document {
    text: String,
    /// In the order of the text, and never empty.
    pieces: Vec<Piece>,
}

/// A stretch of the text that is copied from one place.
struct Piece {
    /// Where it starts in the text.
    start: u32,
    origin: Origin,
}

impl Document {
    pub(super) fn new(file: &Arc<SourceFile>) -> Self {
        let origin = Origin {
            file: Arc::clone(file),
            bytes: 0..0,
        };
        Self {
            text: String::new(),
            pieces: vec![Piece { start: 0, origin }],
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where a range of the text stands. One that runs on into another file is cut short there.
    pub fn origin(&self, range: Range<usize>) -> Origin {
        let first = &self.pieces[self.index(range.start)];
        let last = &self.pieces[self.index(range.end.saturating_sub(1).max(range.start))];
        let follows = Arc::ptr_eq(&first.origin.file, &last.origin.file)
            && first.origin.bytes.start <= last.origin.bytes.start;
        let last = if follows { last } else { first };
        Origin {
            file: Arc::clone(&first.origin.file),
            bytes: first.in_file(range.start)..last.in_file(range.end.max(range.start)),
        }
    }

    /// The range of a slice of the text.
    pub(super) fn range_of(&self, part: &str) -> Range<usize> {
        let start = part.as_ptr().addr() - self.text.as_ptr().addr();
        start..start + part.len()
    }

    /// Its bytes, with a few more for each piece.
    pub(super) fn size(&self) -> usize {
        self.text.len() + 4 * self.pieces.len()
    }

    /// An empty document of the same main file.
    pub(super) fn emptied(&self) -> Self {
        Self::new(&self.pieces[0].origin.file)
    }

    /// Appends a slice of the text of another document.
    pub(super) fn append(&mut self, other: &Self, part: &str) {
        if part.is_empty() {
            return;
        }
        let Range { start, end } = other.range_of(part);
        for piece in &other.pieces[other.index(start)..=other.index(end - 1)] {
            let from = piece.in_file(start.max(piece.start as usize));
            self.copy(
                &piece.origin.file,
                from as usize..piece.in_file(end) as usize,
            );
        }
    }

    /// The piece that holds this offset.
    fn index(&self, offset: usize) -> usize {
        let starts_before = |piece: &Piece| piece.start as usize <= offset;
        self.pieces.partition_point(starts_before) - 1
    }

    /// The simple macros that it defines. The last definition of a name stands.
    pub fn macros(&self) -> Macros<'_> {
        let (mut macros, mut cursor) = (Macros::default(), Cursor::new(&self.text));
        while let (_, Some(Token::Command(name))) = cursor.next_of(b"") {
            macros.define(name, &mut cursor);
        }
        macros
    }

    /// Appends these bytes of a file.
    pub(super) fn copy(&mut self, file: &Arc<SourceFile>, bytes: Range<usize>) {
        let (text, bytes) = (
            &file.text[bytes.clone()],
            bytes.start as u32..bytes.end as u32,
        );
        let last = self.pieces.last_mut().expect("there is always a piece");
        if Arc::ptr_eq(&last.origin.file, file)
            && last.origin.bytes.end == bytes.start
            && self.text.len() == last.start as usize + last.origin.bytes.len()
        {
            last.origin.bytes.end = bytes.end;
        } else {
            // What was dropped has ended a command's name.
            if text.starts_with(|first: char| first.is_ascii_alphabetic()) && self.ends_in_name() {
                self.text.push(' ');
            }
            let file = Arc::clone(file);
            self.pieces.push(Piece {
                start: self.text.len() as u32,
                origin: Origin { file, bytes },
            });
        }
        self.text.push_str(text);
    }

    fn ends_in_name(&self) -> bool {
        const LONGEST_NAME: usize = 100;
        let end = self.text.bytes().rev().take(LONGEST_NAME);
        let letters = end.take_while(u8::is_ascii_alphabetic).count();
        letters > 0 && self.text[..self.text.len() - letters].ends_with('\\')
    }

    /// Whether the last line has nothing but spaces so far.
    pub(super) fn is_at_line_start(&self) -> bool {
        const DEEPEST_INDENT: usize = 200;
        let mut end = self.text.bytes().rev().take(DEEPEST_INDENT);
        end.find(|byte| !b" \t".contains(byte))
            .is_none_or(|byte| byte == b'\n')
    }
}

impl Text for Document {
    fn origin(&self, range: Range<usize>) -> Origin {
        self.origin(range)
    }
}

impl Piece {
    fn in_file(&self, offset: usize) -> u32 {
        let bytes = &self.origin.bytes;
        bytes.end.min(bytes.start + (offset as u32 - self.start))
    }
}
