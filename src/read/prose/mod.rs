//! Finds the paper's sentences in a user's file, and lists the numbers that belong to none of them.
//!
//! A sentence is found by its key words. If its fingerprint is the same too, only its named figures
//! can have changed, and they are taken. Otherwise it has been reworded.

mod markup;
mod math;
mod piece;
mod text;

use std::collections::HashMap;

use super::{Document, Reading};
use crate::error::quoted;
use crate::paper::{self, Figure, Origin, Prose, Sentence, Signature, Value, is_caption};
use crate::tex::canonical;
use piece::{Piece, Pieces};

/// How often one sentence is judged in a file. The numbers of further copies are listed.
const MOST_COPIES: usize = 4;

/// The most lines of running text whose numbers are listed one by one.
const MOST_LISTED: usize = 10_000;

pub(crate) fn read(reading: &mut Reading) -> Prose {
    find(paper::signatures(), reading)
}

fn find(signatures: &'static [Signature], reading: &mut Reading) -> Prose {
    let mut finder = Finder::new(signatures);
    for document in &reading.documents {
        let take = |pieces: &Pieces, is_heading| finder.take(pieces, is_heading, document);
        if let Some(at) = text::sentences(document, take) {
            let what = "no sentence is checked from here on: something is never closed, or macros print too much";
            finder
                .unclaimed
                .push((document.origin(at..at), what.into(), false));
        }
    }
    let unclaimed = std::mem::take(&mut finder.unclaimed);
    let prose = finder.finish(reading.documents.iter().any(has_the_parts_of_a_paper));
    for (origin, what, is_heading) in unclaimed {
        // The caption of a lone table only names it.
        if prose.is_whole_paper || !is_heading {
            reading.not_checked(&origin, &what, true);
        }
    }
    prose
}

fn has_the_parts_of_a_paper(document: &Document) -> bool {
    let parts = ["\\documentclass", "\\begin{abstract}", "\\section"];
    parts.iter().all(|part| document.text().contains(part))
}

struct Finder {
    signatures: &'static [Signature],
    /// The signatures that have a key word.
    by_key: HashMap<&'static str, Vec<usize>>,
    /// For each signature, the sentences with its very words.
    same: Vec<Vec<Sentence>>,
    /// For each signature, the other sentence that has the most of its key words, and how many.
    nearest: Vec<Option<(usize, Origin)>>,
    /// What is not checked, and whether it stands in a heading or a caption.
    unclaimed: Vec<(Origin, String, bool)>,
}

impl Finder {
    fn new(signatures: &'static [Signature]) -> Self {
        let mut by_key: HashMap<_, Vec<_>> = HashMap::new();
        for (index, signature) in signatures.iter().enumerate() {
            for &key in &signature.keys {
                by_key.entry(key).or_default().push(index);
            }
        }
        Self {
            signatures,
            by_key,
            same: vec![Vec::new(); signatures.len()],
            nearest: vec![None; signatures.len()],
            unclaimed: Vec::new(),
        }
    }

    fn take(&mut self, pieces: &Pieces, is_heading: bool, document: &Document) {
        let origin = document.origin(pieces[0].1.start..pieces[pieces.len() - 1].1.end);
        let candidates = self.candidates(pieces);
        let has_same_words = |&(index, keys): &(usize, usize)| {
            let signature = &self.signatures[index];
            keys == signature.keys.len() && fingerprint(pieces, signature) == signature.fingerprint
        };
        // The paper says some things twice in the same words, so those are filled in their order.
        let same = candidates.iter().copied().filter(has_same_words);
        match same.min_by_key(|&(index, _)| self.same[index].len()) {
            Some((index, _)) if self.same[index].len() < MOST_COPIES => {
                let signature = &self.signatures[index];
                self.same[index].push(Sentence {
                    id: signature.id,
                    figures: Some(figures(pieces, signature, document)),
                    origin: Some(origin),
                });
            }
            _ => {
                for (index, keys) in candidates {
                    if self.nearest[index]
                        .as_ref()
                        .is_none_or(|(most, _)| keys > *most)
                    {
                        self.nearest[index] = Some((keys, origin.clone()));
                    }
                }
                self.list_numbers(pieces, &origin, is_heading, document);
            }
        }
    }

    /// The signatures that have key words in a sentence, in their order, and how many each has.
    fn candidates(&self, pieces: &Pieces) -> Vec<(usize, usize)> {
        let mut hits = Vec::new();
        for (piece, _) in pieces {
            if let Piece::Word(word) = piece
                && let Some(indices) = self.by_key.get(word.as_str())
            {
                hits.extend(indices.iter().map(|&index| (index, word)));
            }
        }
        hits.sort_unstable();
        hits.dedup();
        let groups = hits.chunk_by(|one, next| one.0 == next.0);
        groups.map(|group| (group[0].0, group.len())).collect()
    }

    fn list_numbers(
        &mut self,
        pieces: &Pieces,
        sentence: &Origin,
        is_heading: bool,
        document: &Document,
    ) {
        let numbers = piece::numbers(pieces).map(|(text, at)| (text, document.origin(at.clone())));
        let numbers = Vec::from_iter(numbers);
        for line in numbers.chunk_by(|one, next| one.1.line() == next.1.line()) {
            let what = match self.unclaimed.len() {
                ..MOST_LISTED => format!(
                    "no claim checks {} in the sentence {}",
                    Vec::from_iter(line.iter().map(|(text, _)| quoted(text.trim()))).join(", "),
                    quoted(&opening(sentence.text()))
                ),
                MOST_LISTED => {
                    "from here on, numbers that no claim checks are too many to list".into()
                }
                _ => return,
            };
            self.unclaimed.push((line[0].1.clone(), what, is_heading));
        }
    }

    fn finish(self, looks_like_a_paper: bool) -> Prose {
        let found = self.signatures.iter().zip(&self.same);
        let found = found
            .filter(|(each, same)| !is_caption(each.id) && !same.is_empty())
            .count();
        let is_whole_paper = 2 * found >= self.signatures.len() || looks_like_a_paper && found > 0;
        let mut sentences = Vec::new();
        for ((signature, same), nearest) in self.signatures.iter().zip(self.same).zip(self.nearest)
        {
            let enough = enough_keys(signature, is_whole_paper);
            let reworded = nearest.filter(|(keys, _)| same.is_empty() && *keys >= enough);
            sentences.extend(same);
            sentences.extend(reworded.map(|(_, origin)| Sentence {
                id: signature.id,
                figures: None,
                origin: Some(origin),
            }));
        }
        sentences.retain(|sentence| is_whole_paper || !is_caption(sentence.id));
        Prose {
            sentences,
            is_whole_paper,
        }
    }
}

/// The key words by which a reworded sentence is known. Where it is expected, fewer are enough.
fn enough_keys(signature: &Signature, is_expected: bool) -> usize {
    let keys = signature.keys.len();
    let enough = if is_expected {
        (2 * keys).div_ceil(3)
    } else {
        keys - 1
    };
    enough.max(3)
}

/// The first words of a sentence, on one line.
fn opening(sentence: &str) -> String {
    Vec::from_iter(sentence.split_whitespace().take(20)).join(" ")
}

fn figures(pieces: &Pieces, signature: &Signature, document: &Document) -> Vec<Figure> {
    let values = pieces
        .iter()
        .filter_map(|(piece, at)| Some((piece.figure()?, at)));
    let named = values
        .zip(&signature.names)
        .filter_map(|((value, at), name)| {
            Some(Figure {
                name: (*name)?,
                value: value.clone(),
                origin: Some(document.origin(at.clone())),
            })
        });
    named.collect()
}

/// The 64-bit FNV-1a hash of the pieces, with the named figures masked.
fn fingerprint(pieces: &Pieces, signature: &Signature) -> u64 {
    let mut names = signature.names.iter();
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for (piece, _) in pieces {
        let is_masked = piece.figure().is_some() && names.next().is_some_and(Option::is_some);
        let text = match piece {
            _ if is_masked => "#",
            Piece::Word(text) => text,
            Piece::Figure(value) | Piece::Spelled(_, value) => match value {
                Value::Number(number) => number,
                Value::Formula(tex) => &canonical(tex),
            },
        };
        for byte in text.bytes().chain([0]) {
            hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }
    hash
}

#[cfg(test)]
mod tests;
