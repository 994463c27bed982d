//! Running text, with the way back from each of its bytes to the user's file.

use std::ops::Range;

use super::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Words,
    /// In TeX, as that of a [`Display`](super::Display) is.
    Mathematics,
    /// The label of another part.
    Reference,
    /// The key of a cited work.
    Citation,
    /// Its text is what the author typed. What it prints is not known.
    Unknown,
}

#[derive(Default)]
pub(crate) struct Text {
    text: String,
    runs: Vec<Run>,
}

/// A stretch of one kind from one place.
struct Run {
    /// Where it starts in the text.
    start: u32,
    kind: Kind,
    span: Span,
    /// Whether it has a byte for each byte of its span. What a macro prints does not.
    is_literal: bool,
}

impl Text {
    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.runs.clear();
    }

    /// Appends, but never a space at the start or after another.
    pub fn push(&mut self, kind: Kind, text: &str, span: Span) {
        if text.is_empty() || text == " " && (self.is_empty() || self.text.ends_with(' ')) {
            return;
        }
        let is_literal = text.len() == span.len();
        let can_grow = |last: &&mut Run| last.kind == kind && flows(kind);
        match self.runs.last_mut().filter(can_grow) {
            Some(last) if last.is_literal && is_literal && last.span.end == span.start => {
                last.span.end = span.end;
            }
            Some(last) if last.span == span => last.is_literal = false,
            _ => self.runs.push(Run {
                start: self.text.len() as u32,
                kind,
                span,
                is_literal,
            }),
        }
        self.text.push_str(text);
    }

    /// The longest stretches of one kind. Each reference and each unknown stands alone.
    pub fn stretches(&self) -> impl Iterator<Item = (Kind, Range<usize>)> {
        let is_joined = |one: &Run, next: &Run| one.kind == next.kind && flows(one.kind);
        let mut taken = 0;
        self.runs.chunk_by(is_joined).map(move |runs| {
            taken += runs.len();
            let next = self.runs.get(taken);
            let end = next.map_or(self.text.len(), |next| next.start as usize);
            (runs[0].kind, runs[0].start as usize..end)
        })
    }

    /// Where some bytes of the text come from.
    pub fn span_of(&self, bytes: Range<usize>) -> Span {
        let byte = |offset: usize| {
            let is_begun = |run: &Run| run.start as usize <= offset;
            match self.runs[..self.runs.partition_point(is_begun)].last() {
                Some(run) if run.is_literal => {
                    let start = run.span.start as usize + offset - run.start as usize;
                    Span::of(start..start + 1)
                }
                run => run.map(|run| run.span).unwrap_or_default(),
            }
        };
        byte(bytes.start).to(byte(bytes.end.max(bytes.start + 1) - 1))
    }

    pub fn span(&self) -> Span {
        self.span_of(0..self.text.trim_end().len())
    }
}

fn flows(kind: Kind) -> bool {
    matches!(kind, Kind::Words | Kind::Mathematics)
}
