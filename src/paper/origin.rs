//! Where something stands in a user's file.

use std::ops::Range;
use std::sync::Arc;

/// One of a user's files, decoded.
#[derive(Debug)]
pub(crate) struct SourceFile {
    pub name: Arc<str>,
    pub text: String,
    /// The offset at which each line starts.
    lines: Vec<u32>,
}

impl SourceFile {
    /// The text must be within [`FILE_BYTES`](crate::limits::FILE_BYTES) before it was decoded.
    pub fn new(name: &str, text: String) -> Arc<Self> {
        let after_breaks = text.match_indices('\n').map(|(at, _)| at as u32 + 1);
        Arc::new(Self {
            name: crate::printable(name).into(),
            lines: [0].into_iter().chain(after_breaks).collect(),
            text,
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
