//! Groups glyphs into lines, in the order in which they were drawn. That is the order of reading.
//!
//! All distances are in ems of the line's own font.

use std::sync::Arc;

use super::UNKNOWN;
use super::glyphs::Glyph;
use crate::document::{Area, SourceFile, Span};

/// A gap that parts two words. The thin space of TeX is a sixth, and its narrowest space a fifth.
pub(super) const SPACE: f32 = 0.14;

/// A gap that parts two cells. A space is under a half, and columns are seldom nearer than 0.7.
const CELL_GAP: f32 = 0.58;

/// Two baselines that are nearer than this are one.
pub(super) const LEVEL: f32 = 0.08;

/// How many lines before it a line is checked against, for being drawn over one.
const MOST_OVERDRAWN: usize = 400;

/// The most distance between two lines of a caption or a note.
pub(super) const LEADING: f32 = 1.4;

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
        let is_same_size = self.size.min(glyph.size) > 0.9 * size;
        let is_back = glyph.x < self.glyphs[self.glyphs.len() - 1].x - size;
        // A script is smaller than its line, and an operator that we do not know may stand anywhere.
        let must_be_level = is_same_size && glyph.text != UNKNOWN && !self.is_unknown_so_far();
        let is_level = !is_back && rise <= 2.5 * LEVEL * size;
        glyph.page == self.page && rise < 0.85 * size && (is_level || !must_be_level)
    }

    /// A large operator, which stands off the baseline, may start a line.
    fn is_unknown_so_far(&self) -> bool {
        matches!(&self.glyphs[..], [only] if only.text == UNKNOWN)
    }

    pub fn left(&self) -> f32 {
        self.glyphs[0].x
    }

    pub fn right(&self) -> f32 {
        self.glyphs[self.glyphs.len() - 1].right()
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
        let is_part = |glyph: &&Glyph| {
            glyph.text.starts_with(char::is_numeric)
                && glyph.size < 0.85 * self.size
                && (glyph.y - self.y).abs() < LEVEL * self.size
        };
        let (first, last) = (
            self.glyphs.iter().take_while(is_part).count(),
            self.glyphs.iter().rev().take_while(is_part).count(),
        );
        let end = self.glyphs.len() - last;
        let (left, right) = (self.glyphs[first].x, self.glyphs[end - 1].right());
        let is_apart = |glyph: &Glyph| {
            glyph.right() < left - 0.4 * self.size || glyph.x > right + 0.4 * self.size
        };
        let [first, last] = [&self.glyphs[..first], &self.glyphs[end..]]
            .map(|own| own.len() * usize::from(own.iter().all(is_apart)));
        self.glyphs.truncate(self.glyphs.len() - last);
        self.glyphs.drain(..first);
    }
}

pub(super) fn span_of(glyphs: &[Glyph]) -> Span {
    let last = &glyphs[glyphs.len() - 1];
    Span::of(glyphs[0].offset as usize..last.offset as usize + last.text.len())
}

pub(super) fn is_below(upper: &Line, lower: &Line, most: f32) -> bool {
    upper.page == lower.page
        && (0.5..most).contains(&((upper.y - lower.y) / upper.size.max(lower.size)))
}

pub(super) fn has_gap(one: &Glyph, next: &Glyph) -> bool {
    next.x - one.right() > SPACE * one.size.max(next.size)
}

pub(super) fn lines(glyphs: Vec<Glyph>) -> Vec<Line> {
    let mut lines = Vec::<Line>::new();
    for mut glyph in glyphs {
        match lines.last_mut().filter(|line| line.takes(&glyph)) {
            Some(line) => {
                if glyph.text != UNKNOWN
                    && (glyph.size > 1.1 * line.size || line.is_unknown_so_far())
                {
                    (line.y, line.size) = (glyph.y, glyph.size);
                }
                // Some fonts of symbols call their minus "two". No number changes its font midway.
                let last = &line.glyphs[line.glyphs.len() - 1];
                let is_number = [last, &glyph]
                    .iter()
                    .all(|each| each.text.starts_with(char::is_numeric));
                if is_number
                    && last.font != glyph.font
                    && (last.y - glyph.y).abs() < LEVEL * last.size
                    && !has_gap(last, &glyph)
                {
                    glyph.text = UNKNOWN.into();
                }
                line.glyphs.push(glyph);
            }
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
    doubt_what_is_overdrawn(&mut lines);
    lines
}

/// What is drawn later within a line may be a part of it, or may hide a part.
fn doubt_what_is_overdrawn(lines: &mut [Line]) {
    for count in 1..lines.len() {
        let (before, [line, ..]) = lines.split_at_mut(count) else {
            continue;
        };
        let earlier = before
            .iter_mut()
            .rev()
            .take(MOST_OVERDRAWN)
            .take_while(|other| other.page == line.page);
        for other in earlier.filter(|other| {
            (other.y - line.y).abs() < 0.5 * other.size && line.size < 2.0 * other.size
        }) {
            let [left, right] = [line.left(), line.right()]
                .map(|x| other.glyphs.partition_point(|glyph| glyph.right() < x));
            let near = other
                .glyphs
                .iter_mut()
                .take(right + 1)
                .skip(left)
                .take(MOST_OVERDRAWN);
            for glyph in near.filter(|glyph| glyph.x < line.right() + SPACE * glyph.size) {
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
            text.extend((at > 0 && has_gap(&line.glyphs[at - 1], &line.glyphs[at])).then_some(' '));
            let glyph = &mut line.glyphs[at];
            let is_raised = glyph.y > line.y + 2.0 * LEVEL * line.size;
            text.extend((is_raised && !std::mem::replace(&mut was_raised, true)).then_some('^'));
            (was_raised, glyph.offset) = (is_raised, text.len() as u32);
            text += &glyph.text;
            let area = Area {
                page: glyph.page,
                left: glyph.x,
                bottom: line.y - 0.22 * line.size,
                right: glyph.right(),
                top: line.y + 0.82 * line.size,
            };
            areas.push((glyph.offset, area));
        }
        line.text = text[start..].into();
        text.push('\n');
    }
    SourceFile::with_glyphs(name, text, areas)
}
