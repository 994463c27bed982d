//! A glyph on a page.

use smol_str::SmolStr;

use super::UNKNOWN;

/// Two baselines that are nearer than this many ems are one.
pub(super) const LEVEL: f32 = 0.08;

/// One that stands upright. Its lengths are in points, and y is that of its baseline.
#[derive(Clone, Debug)]
pub(super) struct Glyph {
    pub text: SmolStr,
    pub page: u32,
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub size: f32,
    /// The same for all glyphs of one font.
    pub font: usize,
    pub is_mathematical: bool,
    /// Where it stands in the text that is made of all the lines.
    pub offset: u32,
}

impl Glyph {
    pub fn right(&self) -> f32 {
        self.x + self.width
    }

    pub fn is_digit(&self) -> bool {
        self.text.starts_with(char::is_numeric)
    }

    pub fn is_letter(&self) -> bool {
        self.text.starts_with(char::is_alphabetic)
    }

    pub fn is_unknown(&self) -> bool {
        self.text == UNKNOWN
    }

    /// Whether it stands on the baseline of a line of this size.
    pub fn is_level(&self, y: f32, size: f32) -> bool {
        (self.y - y).abs() < LEVEL * size
    }
}
