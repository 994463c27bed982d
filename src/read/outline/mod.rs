//! Holds a document against the published paper, part by part.
//!
//! A sentence with the paper's words can differ only in its figures, and those are taken. Any other
//! difference from a whole paper is a change, and any other number in an excerpt is listed.

mod changes;
mod matching;
mod passage;
#[cfg(test)]
mod tests;

use std::collections::HashSet;
use std::ops::Range;
use std::sync::Arc;

use super::prose::{self, Piece, Room};
use super::{Gap, Reading};
use crate::document::{Block, Document, Origin, Role};
use crate::error::quoted;
use crate::paper::{self, Figure, Genre, Sentence, is_caption};
use matching::Match;
pub(super) use passage::Passage;

/// How often one sentence is judged in an audit. The numbers of further copies are listed.
const MOST_COPIES: usize = 4;

/// The sentences of a block, as far as there is room.
pub(super) fn passages_of<'a>(block: &'a Block, room: &mut Room) -> Vec<Passage<'a>> {
    let genre = match block.role {
        Role::Heading => Genre::Heading,
        Role::Paragraph | Role::Footnote => Genre::Sentence,
        Role::Caption(_) | Role::Note | Role::TableNote => Genre::Caption,
        Role::Lead => return Vec::new(),
    };
    let sentences = prose::sentences(&block.text, room).into_iter();
    let mut passages =
        Vec::from_iter(sentences.map(|pieces| Passage::of_sentence(genre, pieces, &block.text)));
    if let Role::Caption(name) = &block.role {
        passages
            .iter_mut()
            .for_each(|each| each.table = name.as_ref());
    }
    if let Some(first) = passages.first_mut() {
        first.labels = &block.labels;
    }
    passages
}

/// Whether these are the passages of a whole paper, from which something can be missing.
pub(super) fn is_whole_paper<'a>(
    document: &Document,
    passages: impl Iterator<Item = &'a Passage<'a>>,
) -> bool {
    let outline = paper::outline();
    let makes_claim = |each: &&Match| matches!(each, Match::Same(at) if outline[*at].id.is_some_and(|id| !is_caption(id)));
    let found = matching::exactly(passages, outline)
        .iter()
        .filter(makes_claim)
        .count();
    2 * found >= paper::signatures().len() || document.is_paper && found > 0
}

pub(super) fn read(
    document: &Document,
    passages: &[Passage],
    is_whole: bool,
    reading: &mut Reading,
) {
    let outline = paper::outline();
    let mut matches = matching::exactly(passages.iter(), outline);
    matching::pair_rewordings(passages, outline, &mut matches, is_whole);
    let mut comparison = Comparison {
        document,
        passages,
        references: matching::references(passages, &matches),
        settled: passages
            .iter()
            .zip(&matches)
            .filter(|(_, own)| own.index().is_some())
            .map(|(passage, _)| passage.paragraph)
            .collect(),
        matches,
        is_whole,
        unsettled: HashSet::new(),
    };
    if is_whole {
        reading.prose.is_pdf = document.is_pdf;
        comparison.list_changes(reading);
    }
    for at in 0..passages.len() {
        comparison.take(at, reading);
    }
}

struct Comparison<'a> {
    document: &'a Document,
    passages: &'a [Passage<'a>],
    matches: Vec<Match>,
    references: Vec<u32>,
    is_whole: bool,
    /// The paragraphs that have some of the paper's, and those that have a change.
    settled: HashSet<u32>,
    unsettled: HashSet<u32>,
}

impl Comparison<'_> {
    fn origin(&self, at: usize) -> Origin {
        self.document.sources.origin(self.passages[at].span)
    }

    fn origin_within(&self, at: usize, bytes: &Range<usize>) -> Origin {
        let passage = &self.passages[at];
        let span = passage
            .text
            .map_or(passage.span, |text| text.span_of(bytes.clone()));
        self.document.sources.origin(span)
    }

    /// Takes the figures of a sentence of the paper, or else lists its numbers.
    fn take(&self, at: usize, reading: &mut Reading) {
        let passage = &self.passages[at];
        let (index, has_same_words) = match self.matches[at] {
            Match::Same(index) => (Some(index), !self.refers_elsewhere(at, index)),
            Match::Copy(index) => (Some(index), true),
            // It may be the very sentence, which the PDF does not show us well enough.
            _ if self.is_whole && self.document.is_pdf && !self.surely_differs(at) => {
                let what = format!(
                    "the sentence {} is not the paper's, or could not be read for certain",
                    self.opening(at)
                );
                return reading.record(None, &self.origin(at), &what, Gap::Numbers);
            }
            other => (other.index(), false),
        };
        let id = index.and_then(|index| paper::outline()[index].id);
        let signature = id
            .filter(|id| self.is_whole || !is_caption(id))
            .and_then(paper::signature)
            // What it says rests on an equation, which a PDF does not show us.
            .filter(|own| own.describes.is_none() || !self.document.is_pdf);
        let copies = reading
            .prose
            .sentences
            .iter()
            .filter(|each| Some(each.id) == id);
        let has_room = signature.is_none() || copies.count() < MOST_COPIES;
        if let Some(signature) = signature.filter(|_| has_room) {
            let figure = |(piece, is_rough, name): (usize, bool, Option<_>)| {
                let (piece, bytes): &(Piece, _) = &passage.pieces[piece];
                Some(Figure {
                    name: name?,
                    value: piece.figure()?.clone(),
                    is_rough,
                    origin: Some(self.origin_within(at, bytes)),
                })
            };
            reading.prose.sentences.push(Sentence {
                id: signature.id,
                figures: has_same_words.then(|| {
                    passage
                        .figures(Some(signature))
                        .filter_map(figure)
                        .collect()
                }),
                origin: Some(self.origin(at)),
                paragraph: passage.paragraph,
                tables: self.tables_of(passage),
                is_unsettled: self.unsettled.contains(&passage.paragraph),
            });
        }
        // The caption of a lone table only names it.
        let is_shown = self.is_whole && index.is_some();
        if !(has_room && (has_same_words || is_shown))
            && (self.is_whole || passage.genre == Genre::Sentence)
        {
            self.list_numbers(at, reading);
        }
    }

    /// The table of a caption, or those of a sentence that refers to several.
    fn tables_of(&self, passage: &Passage) -> Vec<Arc<str>> {
        let is_cited = |caption: &Passage| {
            let is_it = |(piece, _): &(Piece, _)| matches!(piece, Piece::Reference(label) if caption.labels.contains(label));
            passage.pieces.iter().any(is_it)
        };
        let captions = Vec::from_iter(self.passages.iter().filter(|each| each.table.is_some()));
        let range = captions
            .iter()
            .position(|each| is_cited(each))
            .zip(captions.iter().rposition(|each| is_cited(each)));
        match range.filter(|(first, last)| first < last) {
            Some((first, last)) => captions[first..=last]
                .iter()
                .filter_map(|each| each.table.cloned())
                .collect(),
            None => passage.table.into_iter().cloned().collect(),
        }
    }

    fn opening(&self, at: usize) -> String {
        quoted(&Vec::from_iter(self.origin(at).text().split_whitespace().take(20)).join(" "))
    }

    fn list_numbers(&self, at: usize, reading: &mut Reading) {
        let numbers = prose::numbers(&self.passages[at].pieces);
        let numbers = Vec::from_iter(
            numbers.map(|(text, bytes)| (quoted(text.trim()), self.origin_within(at, bytes))),
        );
        for line in numbers.chunk_by(|one, next| one.1.line() == next.1.line()) {
            let texts = Vec::from_iter(line.iter().map(|(text, _)| text.as_str())).join(", ");
            let what = format!(
                "no claim checks {texts} in the sentence {}",
                self.opening(at)
            );
            reading.record(None, &line[0].1, &what, Gap::Numbers);
        }
    }
}
