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

use super::numeral::is_measurement;
use super::prose::{self, Room};
use super::{Gap, Reading};
use crate::document::{Block, Document, Origin, Role};
use crate::error::quoted;
use crate::paper::{self, Figure, Genre, Sentence, Signature, is_caption, outline};
use matching::Match;
pub(super) use passage::Passage;

/// How often one sentence is judged in an audit. The numbers of further copies are listed.
const MOST_COPIES: usize = 4;

/// The sentences of a block, as far as there is room.
pub(super) fn passages_of<'a>(block: &'a Block, room: &mut Room) -> Vec<Passage<'a>> {
    let (genre, table) = match &block.role {
        Role::Heading => (Genre::Heading, None),
        Role::Paragraph | Role::Footnote => (Genre::Sentence, None),
        Role::Caption(name) => (Genre::Caption, name.as_ref()),
        Role::Note | Role::TableNote => (Genre::Caption, None),
        Role::Lead | Role::Beside => return Vec::new(),
    };
    let mut labels = &block.labels[..];
    let passage = |pieces| Passage {
        table,
        labels: std::mem::take(&mut labels),
        ..Passage::of_sentence(genre, pieces, &block.text)
    };
    Vec::from_iter(prose::sentences(&block.text, room).into_iter().map(passage))
}

/// Whether these are the passages of a whole paper, from which something can be missing.
pub(super) fn is_whole_paper<'a>(
    document: &Document,
    passages: impl Iterator<Item = &'a Passage<'a>>,
) -> bool {
    let found = count_claims(passages);
    2 * found >= paper::signatures().len() || document.is_paper && found > 0
}

/// How many of them are sentences in which the paper makes a claim.
pub(super) fn count_claims<'a>(passages: impl Iterator<Item = &'a Passage<'a>>) -> usize {
    let matches = matching::exactly(passages).into_iter();
    let ids = matches.filter_map(|own| outline()[own.index()?].id);
    ids.filter(|id| !is_caption(id)).count()
}

pub(super) fn read(
    document: &Document,
    passages: &[Passage],
    is_whole: bool,
    reading: &mut Reading,
) {
    let mut matches = matching::exactly(passages.iter());
    matching::pair_rewordings(passages, &mut matches, is_whole);
    let known = (0..passages.len()).filter(|&at| matches[at].index().is_some());
    let mut comparison = Comparison {
        document,
        passages,
        references: matching::references(passages, &matches),
        settled: known.map(|at| passages[at].paragraph).collect(),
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
        self.document.origin(self.passages[at].span)
    }

    fn origin_within(&self, at: usize, bytes: &Range<usize>) -> Origin {
        let passage = &self.passages[at];
        let span = passage.text.map(|text| text.span_of(bytes.clone()));
        self.document.origin(span.unwrap_or(passage.span))
    }

    /// Takes the figures of a sentence of the paper, or else lists its numbers.
    fn take(&self, at: usize, reading: &mut Reading) {
        let (passage, is_pdf) = (&self.passages[at], self.document.is_pdf);
        let (index, has_same_words) = match self.matches[at] {
            Match::Same(index) => (Some(index), !self.refers_elsewhere(at, index)),
            Match::Copy(index) => (Some(index), true),
            // It may be the very sentence, which the PDF does not show us well enough.
            _ if self.is_whole && is_pdf && !self.surely_differs(at) => {
                let why = "is not the paper's, or could not be read for certain";
                let what = format!("the sentence {} {why}", self.opening(at));
                return reading.note(&self.origin(at), &what, Gap::Numbers);
            }
            other => (other.index(), false),
        };
        // The caption of a lone table only names it, and a PDF shows no equation to describe.
        let is_judged = |own: &&Signature| {
            (self.is_whole || !is_caption(own.id)) && !(is_pdf && own.describes.is_some())
        };
        let signature = index.and_then(|index| paper::signature(outline()[index].id?));
        let mut is_seen_to = has_same_words || self.is_whole && index.is_some();
        if let Some(signature) = signature.filter(is_judged) {
            let sentences = &mut reading.prose.sentences;
            if sentences
                .iter()
                .filter(|own| own.id == signature.id)
                .count()
                < MOST_COPIES
            {
                sentences.push(Sentence {
                    id: signature.id,
                    figures: has_same_words.then(|| self.figures(at, signature)),
                    origin: Some(self.origin(at)),
                    paragraph: passage.paragraph,
                    tables: self.tables_of(passage),
                    is_unsettled: self.unsettled.contains(&passage.paragraph),
                });
            } else {
                is_seen_to = false;
            }
        }
        // The whole numbers of a lone table's caption or heading only name its formats.
        let has_measurement =
            || prose::numbers(&passage.pieces).any(|(text, _)| is_measurement(text));
        if !is_seen_to && (self.is_whole || passage.genre == Genre::Sentence || has_measurement()) {
            self.list_numbers(at, reading);
        }
    }

    fn figures(&self, at: usize, signature: &Signature) -> Vec<Figure> {
        let passage = &self.passages[at];
        let figures = passage.figures(Some(signature));
        let named = figures.filter_map(|(own, is_rough, name)| {
            let (piece, bytes) = &passage.pieces[own];
            Some(Figure {
                name: name?,
                value: piece.figure()?.clone(),
                is_rough,
                origin: Some(self.origin_within(at, bytes)),
            })
        });
        named.collect()
    }

    /// The table of a caption, or those from the first that a sentence refers to up to the last.
    fn tables_of(&self, passage: &Passage) -> Vec<Arc<str>> {
        let is_cited = |own: &&Passage| passage.references().any(|to| own.labels.contains(to));
        let captions = Vec::from_iter(self.passages.iter().filter(|each| each.table.is_some()));
        let first = captions.iter().position(is_cited);
        let about = match first.zip(captions.iter().rposition(is_cited)) {
            Some((first, last)) if first < last => &captions[first..=last],
            _ => &[passage],
        };
        about.iter().filter_map(|own| own.table.cloned()).collect()
    }

    fn opening(&self, at: usize) -> String {
        quoted(&Vec::from_iter(self.origin(at).text().split_whitespace().take(20)).join(" "))
    }

    fn list_numbers(&self, at: usize, reading: &mut Reading) {
        let numbers = prose::numbers(&self.passages[at].pieces);
        let numbers = numbers.map(|(text, bytes)| (text, self.origin_within(at, bytes)));
        for line in Vec::from_iter(numbers).chunk_by(|one, next| one.1.line() == next.1.line()) {
            let texts = Vec::from_iter(line.iter().map(|(text, _)| quoted(text.trim()))).join(", ");
            let opening = self.opening(at);
            let what = format!("no claim checks {texts} in the sentence {opening}");
            reading.note(&line[0].1, &what, Gap::Numbers);
        }
    }
}
