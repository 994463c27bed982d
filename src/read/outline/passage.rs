//! One printed part of a user's document, in the form in which it is held against the paper's.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use crate::document::{Display, Span, Text};
use crate::paper::{Fingerprint, Genre, Signature};
use crate::read::prose::{Piece, Pieces};
use crate::read::table::{Field, Row, Table};

/// Words that make the figure after them a rough one.
const HEDGES: &str = r"about approximately roughly around \approx ∼ \sim";

/// The name of the one figure whose check knows what to do with such a word.
const BOUND: &str = "bound";

pub(in crate::read) struct Passage<'a> {
    pub genre: Genre,
    pub span: Span,
    pub paragraph: u32,
    pub words: u32,
    pub sketch: u128,
    /// For a sentence, its pieces and the text that they are cut from.
    pub pieces: Pieces,
    pub text: Option<&'a Text>,
    /// The names by which references know it.
    pub labels: &'a [String],
    /// For a caption, the index of the row or the drawing that it stands by.
    pub subject: Option<usize>,
    /// For a part of a caption, the name of its table.
    pub table: Option<&'a Arc<str>>,
}

/// The 32-bit FNV-1a hash of some texts. That of none is zero.
pub(super) fn hash<T: AsRef<str>>(texts: impl IntoIterator<Item = T>) -> u32 {
    const START: u32 = 0x811c_9dc5;
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let whole = |hash, text: T| text.as_ref().bytes().chain([0]).fold(hash, step);
    texts.into_iter().fold(START, whole) ^ START
}

fn sketch<T: AsRef<str>>(words: impl IntoIterator<Item = T>) -> u128 {
    words.into_iter().fold(0, |bits, word| {
        bits | (1 << ((hash([word]) >> 8) % u128::BITS))
    })
}

impl<'a> Passage<'a> {
    /// One that is known by all of its words.
    pub fn of_words<T: AsRef<str>>(genre: Genre, words: &[T], span: Span) -> Self {
        Self {
            genre,
            span,
            paragraph: 0,
            words: hash(words),
            sketch: sketch(words),
            pieces: Vec::new(),
            text: None,
            labels: &[],
            subject: None,
            table: None,
        }
    }

    /// `number` is that of the paper's equation which it is, in whatever form.
    pub fn of_equation(display: &'a Display, number: Option<u32>) -> Self {
        Self {
            words: number.unwrap_or(0),
            labels: &display.labels,
            ..Self::of_words::<&str>(Genre::Equation, &[], display.span)
        }
    }

    /// The cells that are judged, each known by its start and its column, are masked.
    pub fn of_row(table: &Table, row: &Row, judged: &HashSet<(u32, u32)>) -> Self {
        let word = |field: &Field| match judged.contains(&(field.place.start, field.column)) {
            true if field.text.starts_with('(') => "#()".into(),
            true => "#".into(),
            false => field.text.replace([' ', '{', '}'], ""),
        };
        let words = Vec::from_iter(row.fields.iter().map(word));
        // A cell that covers several rows stands in the line of the first.
        let (line, last) = (|place| table.origin(place).line(), row.place());
        let places = row.fields.iter().rev().map(|field| field.place);
        let own = places.take_while(|&place| line(place) >= line(last));
        Self::of_words(Genre::Row, &words, own.fold(last, |all, own| own.to(all)))
    }

    /// It is known by all of its source but the spaces.
    pub fn of_drawing(source: &Text) -> Self {
        const MOST_SKETCHED: usize = 1000;
        let is_separator = |each: char| each.is_whitespace() || ",;()".contains(each);
        let words = Vec::from_iter(source.as_str().split(is_separator).take(MOST_SKETCHED));
        Self {
            words: hash([source.as_str().replace(char::is_whitespace, "")]),
            ..Self::of_words(Genre::Drawing, &words, source.span())
        }
    }

    /// Its words have `#` for a figure, `§` for a reference, and `–` within a range.
    pub fn of_sentence(genre: Genre, pieces: Pieces, text: &'a Text) -> Self {
        let piece = |at: usize| pieces.get(at).map(|(piece, _)| piece);
        let is_figure = |at: usize| piece(at).and_then(Piece::figure).is_some();
        let is = |at: usize, words| piece(at).is_some_and(|piece| piece.is(words));
        let mut words = Vec::<String>::new();
        for (at, (piece, bytes)) in pieces.iter().enumerate() {
            // "12% to 33%" is "12–33%".
            let joins = |at: usize| is(at, "to") && is_figure(at + 1);
            let is_in_range = at > 0 && joins(at) && (is_figure(at - 1) || is(at - 1, "%"))
                || is(at, "%") && (joins(at + 1) || is_figure(at + 1) && is(at + 2, "%"));
            match piece {
                Piece::Citation(_) => {}
                _ if is_in_range || is(at, HEDGES) && is_figure(at + 1) => {}
                Piece::Reference(_) => words.push("§".into()),
                _ if is_figure(at) => {
                    if words.last().is_some_and(|last| last == "#")
                        && let Some(from) = (at.saturating_sub(3)..at).rfind(|&at| is_figure(at))
                        && let Some(between) = text.as_str().get(pieces[from].1.end..bytes.start)
                        && (between.contains(['-', '–']) || between.contains("to"))
                    {
                        words.push("–".into());
                    }
                    words.push("#".into());
                }
                _ => words.push(piece.spelling()),
            }
        }
        let bytes = pieces[0].1.start..pieces[pieces.len() - 1].1.end;
        Self {
            text: Some(text),
            pieces,
            ..Self::of_words(genre, &words, text.span_of(bytes))
        }
    }

    pub fn each_piece(&self) -> impl Iterator<Item = &Piece> {
        self.pieces.iter().map(|(piece, _)| piece)
    }

    /// The labels that it refers to.
    pub fn references(&self) -> impl Iterator<Item = &String> {
        self.each_piece().filter_map(|piece| match piece {
            Piece::Reference(label) => Some(label),
            _ => None,
        })
    }

    /// The index of each figure among the pieces, whether it is hedged, and its name if it has one.
    pub fn figures(
        &self,
        signature: Option<&Signature>,
    ) -> impl Iterator<Item = (usize, bool, Option<&'static str>)> {
        let mut names = signature.into_iter().flat_map(|own| &own.names).copied();
        let indices = (0..self.pieces.len()).filter(|&at| self.pieces[at].0.figure().is_some());
        let is_hedged = |at: usize| at > 0 && self.pieces[at - 1].0.is(HEDGES);
        indices.map(move |at| (at, is_hedged(at), names.next().flatten()))
    }

    /// A hash of all about its figures that no check would see.
    pub fn other_figures(&self, signature: Option<&Signature>) -> u32 {
        hash(self.figures(signature).map(|(at, is_hedged, name)| {
            let hedge = if is_hedged { "~" } else { "" };
            match name {
                Some(BOUND) => String::new(),
                Some(_) => hedge.into(),
                None => [hedge, &self.pieces[at].0.spelling()].concat(),
            }
        }))
    }

    /// A hash of its words of four letters and more, which no formula has a part in.
    pub fn long_words(&self) -> u32 {
        let is_long = |word: &str| word.len() > 3 && word.chars().all(char::is_alphabetic);
        hash(self.each_piece().filter_map(|piece| match piece {
            Piece::Word(word) if is_long(word) => Some(word),
            _ => None,
        }))
    }

    pub fn citations(&self) -> u32 {
        let keys = self.each_piece().filter_map(|piece| match piece {
            Piece::Citation(key) => Some(key),
            _ => None,
        });
        hash(BTreeSet::from_iter(keys))
    }

    /// The share of their words that it has in common with a part of the paper, roughly.
    pub fn likeness(&self, other: &Fingerprint) -> f64 {
        let [both, either] = [self.sketch & other.sketch, self.sketch | other.sketch];
        f64::from(both.count_ones()) / f64::from(either.count_ones().max(1))
    }

    pub fn has_unknown(&self) -> bool {
        self.each_piece()
            .any(|own| matches!(own, Piece::Unknown(_)))
    }
}
