//! Groups glyphs into lines, in the order in which they were drawn. That is the order of reading.
//!
//! All distances are in ems of the line's own font.

use std::ops::Range;
use std::sync::Arc;

use super::UNKNOWN;
use super::glyph::{Glyph, LEVEL};
use crate::document::{Area, SourceFile, Span};

/// A gap that parts two words. The thin space of TeX is a sixth, and its narrowest space a fifth.
const SPACE: f32 = 0.14;

/// A gap that parts two cells. A space is under a half, and columns are seldom nearer than 0.7.
const CELL_GAP: f32 = 0.58;

/// How many lines before it a line is checked against, for being drawn over one.
const MOST_OVERDRAWN: usize = 400;

/// The most distance between two lines of a caption or a note.
pub(super) const LEADING: f32 = 1.4;

/// The least distance between two lines, and the most from a line to its script.
const LEAST_LEADING: f32 = 0.5;
const HIGHEST_SCRIPT: f32 = 0.85;

/// A script is smaller than this share of its line, and the number of a line than this.
pub(super) const SCRIPT_SIZE: f32 = 0.9;
const NUMBER_SIZE: f32 = 0.85;

/// The least gap between a line and its number.
const NUMBER_GAP: f32 = 0.4;

/// How far a highlight reaches below the baseline, and above it.
const DEPTH: f32 = 0.22;
const HEIGHT: f32 = 0.82;

pub(super) struct Line {
    /// Never empty.
    pub glyphs: Vec<Glyph>,
    pub page: u32,
    /// Those of its largest glyph.
    pub y: f32,
    pub size: f32,
    /// With a space at each gap.
    pub text: String,
}

impl Line {
    fn takes(&self, glyph: &Glyph) -> bool {
        let (rise, size) = ((glyph.y - self.y).abs(), self.size.max(glyph.size));
        let is_script = self.size.min(glyph.size) <= SCRIPT_SIZE * size;
        let is_level = glyph.x >= self.last().x - size && rise <= 2.5 * LEVEL * size;
        // An operator that we do not know may stand anywhere.
        let may_be_operator = glyph.is_unknown() || self.is_unknown_so_far();
        glyph.page == self.page
            && rise < HIGHEST_SCRIPT * size
            && (is_level || is_script || may_be_operator)
    }

    fn push(&mut self, mut glyph: Glyph) {
        if !glyph.is_unknown() && (glyph.size > 1.1 * self.size || self.is_unknown_so_far()) {
            (self.y, self.size) = (glyph.y, glyph.size);
        }
        // Some fonts of symbols call their minus "two". No number changes its font midway.
        let last = self.last();
        let goes_on = glyph.is_level(last.y, last.size) && !has_gap(last, &glyph);
        if goes_on && last.is_digit() && glyph.is_digit() && last.font != glyph.font {
            glyph.text = UNKNOWN.into();
        }
        self.glyphs.push(glyph);
    }

    fn last(&self) -> &Glyph {
        &self.glyphs[self.glyphs.len() - 1]
    }

    /// A large operator, which stands off the baseline, may start a line.
    fn is_unknown_so_far(&self) -> bool {
        matches!(&self.glyphs[..], [only] if only.is_unknown())
    }

    pub fn left(&self) -> f32 {
        self.glyphs[0].x
    }

    pub fn right(&self) -> f32 {
        self.last().right()
    }

    pub fn words(&self) -> usize {
        self.text.split(' ').count()
    }

    pub fn ends_sentence(&self) -> bool {
        self.text.ends_with(['.', ':'])
    }

    /// To within 5%, which is half the step from one of LaTeX's sizes to the next.
    pub fn has_size(&self, size: f32) -> bool {
        (self.size / size - 1.0).abs() < 0.05
    }

    /// To within the fifth of an em by which a letter or a quotation mark may stand out.
    pub fn is_aligned_with(&self, other: &Self) -> bool {
        self.page == other.page && (self.left() - other.left()).abs() < 0.2 * other.size
    }

    pub fn is_below(&self, upper: &Self, most: f32) -> bool {
        let distance = (upper.y - self.y) / upper.size.max(self.size);
        upper.page == self.page && (LEAST_LEADING..most).contains(&distance)
    }

    pub fn span(&self) -> Span {
        span_of(&self.glyphs)
    }

    /// The runs of glyphs that have no gap as wide as that between two cells.
    pub fn chunks(&self) -> impl Iterator<Item = &[Glyph]> {
        self.glyphs
            .chunk_by(|one, next| next.x - one.right() < CELL_GAP * self.size)
    }

    /// Takes out a small number that stands apart from the line, as the package lineno sets it.
    fn drop_its_number(&mut self) {
        let is_part = |own: &&Glyph| {
            own.is_digit() && own.size < NUMBER_SIZE * self.size && own.is_level(self.y, self.size)
        };
        let start = self.glyphs.iter().take_while(is_part).count();
        let end = self.glyphs.len() - self.glyphs.iter().rev().take_while(is_part).count();
        let left = self.glyphs[start].x - NUMBER_GAP * self.size;
        let right = self.glyphs[end - 1].right() + NUMBER_GAP * self.size;
        let is_apart = |glyph: &Glyph| glyph.right() < left || glyph.x > right;
        if self.glyphs[end..].iter().all(is_apart) {
            self.glyphs.truncate(end);
        }
        if self.glyphs[..start].iter().all(is_apart) {
            self.glyphs.drain(..start);
        }
    }
}

pub(super) fn span_of(glyphs: &[Glyph]) -> Span {
    let last = &glyphs[glyphs.len() - 1];
    Span::of(glyphs[0].offset as usize..last.offset as usize + last.text.len())
}

/// The items of a range, with this many more on each side as far as there are any.
pub(super) fn around<T>(items: &[T], range: Range<usize>, more: usize) -> &[T] {
    &items[range.start.saturating_sub(more)..items.len().min(range.end + more)]
}

pub(super) fn has_gap(one: &Glyph, next: &Glyph) -> bool {
    next.x - one.right() > SPACE * one.size.max(next.size)
}

pub(super) fn lines(glyphs: Vec<Glyph>) -> Vec<Line> {
    let mut lines = Vec::<Line>::new();
    for glyph in glyphs {
        match lines.last_mut().filter(|line| line.takes(&glyph)) {
            Some(line) => line.push(glyph),
            None => lines.push(Line {
                page: glyph.page,
                y: glyph.y,
                size: glyph.size,
                glyphs: vec![glyph],
                text: String::new(),
            }),
        }
    }
    lines.iter_mut().for_each(Line::drop_its_number);
    for count in 1..lines.len() {
        let (before, rest) = lines.split_at_mut(count);
        let earlier = before.iter_mut().rev().take(MOST_OVERDRAWN);
        for other in earlier.take_while(|other| other.page == rest[0].page) {
            doubt_what_is_overdrawn(other, &rest[0]);
        }
    }
    lines
}

/// What is drawn later within a line may be a part of it, or may hide a part. A watermark is larger.
fn doubt_what_is_overdrawn(line: &mut Line, later: &Line) {
    if (line.y - later.y).abs() < LEAST_LEADING * line.size && later.size < 2.0 * line.size {
        let index = |x| line.glyphs.partition_point(|glyph| glyph.right() < x);
        let (first, last) = (index(later.left()), index(later.right()));
        let under = line.glyphs.iter_mut().take(last + 1).skip(first);
        for glyph in under.take(MOST_OVERDRAWN) {
            if glyph.x < later.right() + SPACE * glyph.size {
                glyph.text = UNKNOWN.into();
            }
        }
    }
}

/// The text of all the lines, in which each glyph is given its offset.
pub(super) fn source(name: &str, lines: &mut [Line]) -> Arc<SourceFile> {
    let (mut text, mut areas) = (String::new(), Vec::new());
    for line in lines {
        let (start, mut was_raised) = (text.len(), false);
        for at in 0..line.glyphs.len() {
            if at > 0 && has_gap(&line.glyphs[at - 1], &line.glyphs[at]) {
                text.push(' ');
            }
            let glyph = &mut line.glyphs[at];
            let is_raised = glyph.y > line.y + 2.0 * LEVEL * line.size;
            if is_raised && !was_raised {
                text.push('^');
            }
            (was_raised, glyph.offset) = (is_raised, text.len() as u32);
            text += &glyph.text;
            let area = Area {
                page: glyph.page,
                left: glyph.x,
                bottom: line.y - DEPTH * line.size,
                right: glyph.right(),
                top: line.y + HEIGHT * line.size,
            };
            areas.push((glyph.offset, area));
        }
        line.text = text[start..].into();
        text.push('\n');
    }
    SourceFile::with_glyphs(name, text, areas)
}
