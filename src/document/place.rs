//! Where something stands in a user's file.

use std::ops::Range;
use std::sync::Arc;

use crate::text::boundary;

/// One of a user's files, decoded.
#[derive(Debug)]
pub(crate) struct SourceFile {
    pub name: Arc<str>,
    pub text: String,
    /// The offset at which each line starts.
    lines: Vec<u32>,
    /// For the text of a PDF, where each glyph stands, in the order of the text.
    glyphs: Vec<(u32, Area)>,
}

/// A rectangle on a page of a PDF, in points from its lower left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Area {
    /// Counted from one.
    pub page: u32,
    pub left: f32,
    pub bottom: f32,
    pub right: f32,
    pub top: f32,
}

/// Its lengths are never NaN.
impl Eq for Area {}

impl SourceFile {
    /// The text must be within [`FILE_BYTES`](crate::limits::FILE_BYTES) before it was decoded.
    pub fn new(name: &str, text: String) -> Arc<Self> {
        Self::with_glyphs(name, text, Vec::new())
    }

    /// Each glyph comes with its offset in the text.
    pub fn with_glyphs(name: &str, text: String, glyphs: Vec<(u32, Area)>) -> Arc<Self> {
        let after_breaks = text.match_indices('\n').map(|(at, _)| at as u32 + 1);
        Arc::new(Self {
            name: crate::printable(name).into(),
            lines: [0].into_iter().chain(after_breaks).collect(),
            text,
            glyphs,
        })
    }

    pub fn origin(self: &Arc<Self>, bytes: Range<usize>) -> Origin {
        Origin {
            file: Arc::clone(self),
            bytes: bytes.start as u32..bytes.end as u32,
        }
    }
}

/// A stretch of a user's file.
#[derive(Clone, Debug)]
pub(crate) struct Origin {
    pub file: Arc<SourceFile>,
    /// In bytes of the file's text.
    pub bytes: Range<u32>,
}

impl Origin {
    /// The line on which it starts, counted from one.
    pub fn line(&self) -> u32 {
        let lines = &self.file.lines;
        lines.partition_point(|&start| start <= self.bytes.start) as u32
    }

    pub fn is_in_line_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.file, &other.file) && self.line() == other.line()
    }

    /// Where its glyphs stand, if the file is a PDF.
    pub fn areas(&self) -> impl Iterator<Item = Area> {
        let glyphs = &self.file.glyphs;
        let first = glyphs.partition_point(|(offset, _)| *offset <= self.bytes.start);
        let own = glyphs[first.saturating_sub(1)..].iter();
        own.take_while(|(offset, _)| *offset < self.bytes.end.max(self.bytes.start + 1))
            .map(|(_, area)| *area)
    }

    pub fn page(&self) -> Option<u32> {
        Some(self.areas().next()?.page)
    }

    /// The stretch with the brackets, dollars and stops that touch it, which print no word.
    pub fn with_its_marks(mut self) -> Self {
        let before = &self.file.text[..self.bytes.start as usize];
        let after = &self.file.text[self.bytes.end as usize..];
        let has_open_brace = self.text().matches('{').count() > self.text().matches('}').count();
        let is_mark = |mark| "$).:?!\"'".contains(mark) || mark == '}' && has_open_brace;
        self.bytes.start = before.trim_end_matches(['$', '(', '`']).len() as u32;
        self.bytes.end += (after.len() - after.trim_start_matches(is_mark).len()) as u32;
        self
    }

    /// The stretch itself.
    pub fn text(&self) -> &str {
        &self.file.text[self.bytes.start as usize..self.bytes.end as usize]
    }

    /// The whole lines that hold it, and where it stands in them.
    pub fn in_lines(&self) -> (&str, Range<usize>) {
        let (text, lines) = (&self.file.text, &self.file.lines);
        let start = lines[self.line() as usize - 1] as usize;
        let next = lines.partition_point(|&start| start <= self.bytes.end);
        let end = lines.get(next).map_or(text.len(), |&at| at as usize - 1);
        let within = self.bytes.start as usize - start..self.bytes.end as usize - start;
        (&text[start..end], within)
    }
}

/// A stretch of the [`Sources`] of a document. It is smaller than an [`Origin`], and is copied.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn of(bytes: Range<usize>) -> Self {
        Self {
            start: bytes.start as u32,
            end: bytes.end as u32,
        }
    }

    pub fn len(self) -> usize {
        (self.end - self.start) as usize
    }

    /// From this one to the other, unless that is far off, as the text of a macro may be.
    pub fn to(self, other: Self) -> Self {
        const FARTHEST: u32 = 10_000;
        if other.end < self.start || other.start > self.end + FARTHEST {
            return self;
        }
        Self {
            start: self.start.min(other.start),
            end: self.end.max(other.end),
        }
    }
}

/// The files of a document, with their bytes numbered as if they stood in a row.
#[derive(Default)]
pub(crate) struct Sources {
    /// Each with the number of its first byte.
    files: Vec<(u32, Arc<SourceFile>)>,
}

impl Sources {
    pub fn main(&self) -> &Arc<SourceFile> {
        &self.files[0].1
    }

    /// Gives the number of its first byte.
    pub fn add(&mut self, file: &Arc<SourceFile>) -> u32 {
        let after = |(start, last): &(u32, Arc<SourceFile>)| start + last.text.len() as u32 + 1;
        let start = self.files.last().map_or(0, after);
        self.files.push((start, Arc::clone(file)));
        start
    }

    fn file_at(&self, offset: u32) -> &(u32, Arc<SourceFile>) {
        &self.files[self.files.partition_point(|(first, _)| *first <= offset) - 1]
    }

    pub fn byte_at(&self, offset: u32) -> Option<u8> {
        let (first, file) = self.file_at(offset);
        file.text.as_bytes().get((offset - first) as usize).copied()
    }

    /// A span that runs on into another file is cut short there.
    pub fn origin(&self, span: Span) -> Origin {
        let (first, file) = self.file_at(span.start);
        let within = |offset: u32| boundary(&file.text, (offset - first) as usize);
        file.origin(within(span.start)..within(span.end))
    }
}
