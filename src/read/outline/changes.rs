//! Lists how a whole paper differs from the published one, where no check can judge that.

use super::Comparison;
use super::matching::{self, Match};
use crate::paper::{self, Change, Genre, Status};
use crate::read::Reading;

impl Comparison<'_> {
    /// A PDF shows no labels, and an excerpt lacks what they name.
    pub(super) fn refers_elsewhere(&self, at: usize, index: usize) -> bool {
        self.is_whole
            && !self.document.is_pdf
            && self.references[at] != paper::outline()[index].references
    }

    fn cites_others(&self, at: usize, index: usize) -> bool {
        self.passages[at].citations() != paper::outline()[index].citations
    }

    /// Whether a passage of a PDF that is not the paper's surely has other words. It may only be
    /// that a formula was not read, or that a heading or a figure has strayed into the text.
    pub(super) fn surely_differs(&self, at: usize) -> bool {
        let (passage, origin) = (&self.passages[at], self.origin(at).with_its_marks());
        let is_known = |other: usize| {
            let is_beside = self
                .passages
                .get(other)
                .is_some_and(|other| other.paragraph == passage.paragraph);
            is_beside && self.matches[other] != Match::New
        };
        let starts_sentence = |at: usize| {
            self.passages[at].pieces[0].1.start == 0
                || self.origin(at).text().starts_with(char::is_uppercase)
        };
        let has_other_words = match self.matches[at] {
            Match::Reworded(index) => passage.long_words() != paper::outline()[index].long_words,
            _ => {
                origin.text().starts_with(char::is_uppercase)
                    && (is_known(at.wrapping_sub(1)) || is_known(at + 1))
            }
        };
        // A sentence that was cut in two leaves a piece after it.
        let is_cut = self.matches.get(at + 1) == Some(&Match::New)
            && self.passages[at + 1].text.is_some()
            && !starts_sentence(at + 1);
        passage.text.is_some()
            && has_other_words
            && starts_sentence(at)
            && !is_cut
            && !passage.has_unknown()
            && origin.text().ends_with(['.', ':', '?', '!'])
            && origin.areas().all(|area| Some(area.page) == origin.page())
    }

    /// What became of a passage, if anything did. `moved` has those that start a moved stretch.
    fn status(&self, at: usize, moved: &[usize]) -> Option<Status> {
        match self.matches[at] {
            Match::Same(_) | Match::Copy(_) if self.document.is_pdf => None,
            _ if self.document.is_pdf && !self.surely_differs(at) => None,
            Match::Copy(_) | Match::New => Some(Status::New),
            Match::Reworded(_) => Some(Status::Changed),
            Match::Same(index) if self.refers_elsewhere(at, index) => Some(Status::Changed),
            Match::Same(index) if self.cites_others(at, index) => Some(Status::Changed),
            Match::Same(_) => moved.contains(&at).then_some(Status::Changed),
        }
    }

    pub(super) fn list_changes(&mut self, reading: &mut Reading) {
        let moved = matching::moved(self.passages, &self.matches);
        // What a PDF does not show us may be there all the same.
        let mut is_missing = vec![!self.document.is_pdf; paper::outline().len()];
        for index in self.matches.iter().filter_map(|each| each.index()) {
            is_missing[index] = false;
        }
        let mut changes = Vec::new();
        let mut list_missing = |from: usize, at: usize, changes: &mut Vec<_>| {
            let missing = (from..is_missing.len())
                .take_while(|&index| std::mem::take(&mut is_missing[index]));
            changes.extend(missing.map(|index| (Status::Gone, at, Some(index))));
        };
        list_missing(0, 0, &mut changes);
        for (at, own) in self.matches.iter().enumerate() {
            changes.extend(
                self.status(at, &moved)
                    .map(|status| (status, at, own.index())),
            );
            if let Some(index) = own.index() {
                list_missing(index + 1, at, &mut changes);
            }
        }
        for (status, at, index) in changes {
            let (part, passage) = (
                index.map(|index| &paper::outline()[index]),
                &self.passages[at],
            );
            let (genre, number) = part.map_or((passage.genre, passage.words), |part| {
                (part.genre, part.words)
            });
            let same = match (status, self.matches[at]) {
                (Status::Changed, Match::Same(index)) if !self.refers_elsewhere(at, index) => {
                    Some(index)
                }
                _ => None,
            };
            let unsettles = match (genre, status) {
                (Genre::Row | Genre::Drawing, _) => Vec::new(),
                _ if same.is_some() => Vec::new(),
                (_, Status::Gone) => self.paragraphs_of(part.map(|part| part.paragraph)),
                // A paragraph that is all new may give the condition for one beside it.
                _ if !self.settled.contains(&passage.paragraph) => {
                    Vec::from_iter(passage.paragraph.saturating_sub(1)..=passage.paragraph + 1)
                }
                _ => vec![passage.paragraph],
            };
            self.unsettled.extend(&unsettles);
            reading.prose.changes.push(Change {
                status,
                says_the_same: same.is_some(),
                is_moved: same.is_some_and(|index| !self.cites_others(at, index)),
                genre,
                origin: self.origin(at).with_its_marks(),
                paragraph: passage.paragraph,
                unsettles,
                sentence: part.and_then(|part| part.id),
                equation: (genre == Genre::Equation && number > 0).then_some(number),
                table: passage.table.cloned(),
            });
        }
        let is_same_row = |&at: &usize| {
            matches!(self.matches[at], Match::Same(_)) && self.passages[at].genre == Genre::Row
        };
        let rows = (0..self.passages.len())
            .filter(is_same_row)
            .map(|at| self.origin(at));
        reading.forget_what_the_paper_has(&Vec::from_iter(rows));
    }

    /// The paragraphs that hold what is left of one of the paper's.
    fn paragraphs_of(&self, published: Option<u32>) -> Vec<u32> {
        let is_of_it =
            |own: &Match| own.index().map(|index| paper::outline()[index].paragraph) == published;
        let left = self
            .passages
            .iter()
            .zip(&self.matches)
            .filter(|(_, own)| is_of_it(own));
        left.map(|(passage, _)| passage.paragraph).collect()
    }
}
