//! Cuts running text into sentences, and those into [`Piece`]s.

mod piece;

use std::ops::Range;

use super::numeral::simplified;
use crate::document::{Kind, Text};
use crate::number::leading;
use crate::tex::canonical;
pub(super) use piece::{Piece, Pieces, numbers};

/// A run of more pieces than this is cut, and so is no sentence of the paper.
const LONGEST_SENTENCE: usize = 400;

/// The most bytes within O(…).
const LONGEST_ORDER: usize = 60;

const ABBREVIATIONS: [&str; 11] = [
    "e.g", "i.e", " vs", " al", " cf", "Fig", "Eq", "Eqs", "Sec", "Tab", "approx",
];

/// Some commands print these before a reference, so they do not count.
const REFERENCE_WORDS: &str = "table tables tab figure figures fig figs section sections sec \
    subsection equation equations eq eqs";

/// How much of an audit's room for text has been used.
#[derive(Default)]
pub(super) struct Room(usize);

impl Room {
    /// The most pieces in one audit. The paper takes a twenty-fifth of that.
    const PIECES: usize = 600_000;

    /// What a part counts for beyond its pieces, so that there are at most 20,000.
    const PIECES_OF_A_PART: usize = 30;

    /// Counts a part with this many pieces, and says whether there was room for it.
    pub fn take(&mut self, pieces: usize) -> bool {
        self.0 += Self::PIECES_OF_A_PART + pieces;
        !self.is_used_up()
    }

    pub fn is_used_up(&self) -> bool {
        self.0 > Self::PIECES
    }
}

/// The sentences of a text, as far as there is room.
pub(super) fn sentences(text: &Text, room: &mut Room) -> Vec<Pieces> {
    let mut cutter = Cutter {
        text: text.as_str(),
        sentences: Vec::new(),
        pieces: Vec::new(),
        taken: 0,
        room,
    };
    for (kind, mut bytes) in text.stretches() {
        bytes.start = bytes.start.max(cutter.taken);
        let Some(own) = cutter.text.get(bytes.clone()) else {
            continue;
        };
        match kind {
            _ if cutter.room.is_used_up() => break,
            Kind::Words => cutter.words(bytes),
            Kind::Mathematics => cutter.mathematics(bytes),
            Kind::Reference => {
                cutter.pieces.pop_if(|(last, _)| last.is(REFERENCE_WORDS));
                cutter.add(Piece::Reference(own.into()), bytes);
            }
            Kind::Citation => cutter.add(Piece::Citation(own.into()), bytes),
            Kind::Unknown => cutter.add(Piece::Unknown(own.into()), bytes),
        }
    }
    cutter.end_sentence();
    cutter.sentences
}

struct Cutter<'a> {
    text: &'a str,
    sentences: Vec<Pieces>,
    pieces: Pieces,
    /// The text up to here has been read.
    taken: usize,
    room: &'a mut Room,
}

impl Cutter<'_> {
    fn end_sentence(&mut self) {
        if !self.pieces.is_empty() && self.room.take(self.pieces.len()) {
            self.sentences.push(std::mem::take(&mut self.pieces));
        }
    }

    fn add(&mut self, mut piece: Piece, mut bytes: Range<usize>) {
        // A number and its power of ten are one, wherever the mathematics starts.
        if let Some(exponent) = piece.digits().and_then(|power| power.strip_prefix("1e"))
            && let [.., (factor, first), (times, _)] = &self.pieces[..]
            && let Some(factor) = factor.digits().filter(|own| !own.contains('e'))
            && times.is("×")
        {
            (piece, bytes.start) = (Piece::number(format!("{factor}e{exponent}")), first.start);
            self.pieces.truncate(self.pieces.len() - 2);
        }
        self.pieces.push((piece, bytes));
        if self.pieces.len() == LONGEST_SENTENCE {
            self.end_sentence();
        }
    }

    fn words(&mut self, bytes: Range<usize>) {
        self.taken = bytes.start;
        while self.taken < bytes.end && !self.room.is_used_up() {
            let start = self.taken;
            let (before, rest) = (&self.text[..start], &self.text[start..bytes.end]);
            let (piece, length) = if let Some((number, length)) = number(before, rest) {
                (Some(Piece::number(number)), length)
            } else if let Some(order) = order(&self.text[start..]) {
                self.add(Piece::word("O"), start..start + 1);
                self.taken += 2 + order.len() + 1;
                self.add(Piece::order(order), start + 2..start + 2 + order.len());
                continue;
            } else if rest.starts_with(char::is_alphabetic) {
                let length = word(rest);
                (Some(Piece::word(&rest[..length].replace('-', ""))), length)
            } else {
                let length = rest.chars().next().map_or(1, char::len_utf8);
                let (mark, after) = rest.split_at(length);
                // As in a significand 1.M, whose letter is mathematics.
                let after = if before.ends_with(char::is_numeric) && after.is_empty() {
                    &self.text[start + length..]
                } else {
                    after
                };
                if ".?!".contains(mark) && ends_sentence(before, after) {
                    self.end_sentence();
                }
                (sign(mark), length)
            };
            self.taken += length;
            if let Some(piece) = piece {
                self.add(piece, start..self.taken);
            }
        }
    }

    fn mathematics(&mut self, mut bytes: Range<usize>) {
        // As in 10$^{8}$.
        let is_base = |(last, own): &mut (Piece, Range<usize>)| {
            last.figure().is_some() && own.end == bytes.start
        };
        if self.text[bytes.clone()].starts_with('^')
            && let Some((_, base)) = self.pieces.pop_if(is_base)
        {
            bytes.start = base.start;
        }
        let tex = &self.text[bytes.clone()];
        if tex.len() > crate::tex::LONGEST {
            return self.add(Piece::Unknown("a long formula".into()), bytes);
        }
        for (piece, own) in piece::of_mathematics(tex) {
            self.add(piece, bytes.start + own.start..bytes.start + own.end);
        }
        let is_followed = self.text[bytes.end..].starts_with(char::is_alphanumeric);
        if tex.trim_end().ends_with('.') && !tex.trim_end().ends_with("right.") && !is_followed {
            self.end_sentence();
        }
    }
}

/// The number that starts here. A hyphen is its sign only if nothing is joined to it from the left.
fn number(before: &str, text: &str) -> Option<(String, usize)> {
    let is_joined = !before.is_empty() && !before.ends_with([' ', '(', '{']);
    let is_raised = |each: char| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".contains(each);
    if let Some(rest) = text.strip_prefix("10")
        && rest.starts_with(is_raised)
    {
        let raised = rest.split(|each| !is_raised(each)).next()?;
        let exponent: i32 = simplified(raised).strip_prefix('^')?.parse().ok()?;
        Some((format!("1e{exponent}"), "10".len() + raised.len()))
    } else if let Some(rest) = text.strip_prefix(['-', '−']).filter(|_| !is_joined) {
        let (number, length) = leading(rest)?;
        Some((format!("-{number}"), text.len() - rest.len() + length))
    } else {
        leading(text).filter(|_| !(is_joined && text.starts_with('.')))
    }
}

/// The length of the word that starts here. A hyphen within it does not count, since in a PDF one at
/// the end of a line may be the author's or TeX's.
fn word(text: &str) -> usize {
    let letters = |text: &str| text.len() - text.trim_start_matches(char::is_alphabetic).len();
    let mut length = letters(text);
    while length > 1
        && let Some(more @ 1..) = text[length..].strip_prefix('-').map(letters)
    {
        length += 1 + more;
    }
    length
}

/// What stands between the brackets, if the text starts with O(…).
fn order(text: &str) -> Option<&str> {
    let (inside, mut depth) = (text.strip_prefix("O(")?, 1);
    let mut characters = inside.char_indices().take(LONGEST_ORDER);
    let (end, _) = characters.find(|&(_, each)| {
        depth += i32::from(each == '(') - i32::from(each == ')');
        depth == 0
    })?;
    Some(&inside[..end])
}

/// A mark that says something, as punctuation does not.
fn sign(mark: &str) -> Option<Piece> {
    if "<>=≈≤≥±+/∼≠∈".contains(mark) {
        return Some(Piece::Word(canonical(mark)));
    }
    ("×%".contains(mark) || mark.starts_with(char::is_numeric)).then(|| Piece::Word(mark.into()))
}

fn ends_sentence(before: &str, after: &str) -> bool {
    !after.starts_with(|next: char| next.is_alphanumeric() || next == ',')
        && !ABBREVIATIONS.iter().any(|short| before.ends_with(short))
}
