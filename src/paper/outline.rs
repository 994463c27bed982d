//! A fingerprint of each part that the paper prints. None of its words can be had from them.
//!
//! `outline.txt` is written by a test, and its top says how.

use std::fmt;
use std::sync::LazyLock;

/// What kind of part it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Genre {
    Sentence,
    Heading,
    /// A sentence of a caption or of a note.
    Caption,
    Equation,
    Row,
    Drawing,
}

const GENRES: [Genre; 6] = [
    Genre::Sentence,
    Genre::Heading,
    Genre::Caption,
    Genre::Equation,
    Genre::Row,
    Genre::Drawing,
];

impl Genre {
    pub fn name(self) -> &'static str {
        [
            "sentence", "heading", "caption", "equation", "row", "drawing",
        ][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fingerprint {
    pub genre: Genre,
    /// A hash of its words, with its figures masked. For an equation, its number.
    pub words: u32,
    /// A hash of the figures that no check takes.
    pub figures: u32,
    /// A hash of its longer words alone, which a PDF shows even where it hides a formula.
    pub long_words: u32,
    /// A hash of the parts that it refers to, and one of the works that it cites.
    pub references: u32,
    pub citations: u32,
    /// A bit for each of its words. Parts with many bits in common are alike.
    pub sketch: u128,
    /// The number of its paragraph, or its table.
    pub paragraph: u32,
    /// The id of its row in `sentences.txt`, if it has one.
    pub id: Option<&'static str>,
}

impl Fingerprint {
    fn parse(row: &'static str) -> Option<Self> {
        let mut columns = row.split_whitespace();
        let genre = columns.next()?;
        let mut hash = || u32::from_str_radix(columns.next()?, 16).ok();
        Some(Self {
            genre: GENRES.into_iter().find(|each| each.name() == genre)?,
            words: hash()?,
            figures: hash()?,
            long_words: hash()?,
            references: hash()?,
            citations: hash()?,
            sketch: u128::from_str_radix(columns.next()?, 16).ok()?,
            paragraph: columns.next()?.parse().ok()?,
            id: columns.next(),
        })
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:8}", self.genre.name())?;
        for hash in [
            self.words,
            self.figures,
            self.long_words,
            self.references,
            self.citations,
        ] {
            write!(f, " {hash:08x}")?;
        }
        write!(f, " {:032x} {}", self.sketch, self.paragraph)?;
        self.id.map_or(Ok(()), |id| write!(f, " {id}"))
    }
}

/// In the paper's order.
pub(crate) fn outline() -> &'static [Fingerprint] {
    static OUTLINE: LazyLock<Vec<Fingerprint>> = LazyLock::new(|| {
        let rows = include_str!("outline.txt")
            .lines()
            .filter(|row| !row.starts_with('#'));
        rows.map(|row| {
            Fingerprint::parse(row).unwrap_or_else(|| panic!("outline.txt has the row {row}"))
        })
        .collect()
    });
    &OUTLINE
}
