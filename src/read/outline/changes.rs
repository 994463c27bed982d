//! Lists how a whole paper differs from the published one, where no check can judge that.

use std::collections::HashSet;

use super::Comparison;
use super::matching::{self, Match};
use crate::paper::{Change, Genre, Status, outline};
use crate::read::Reading;

impl Comparison<'_> {
    /// A PDF shows no labels, and an excerpt lacks what they name.
    pub(super) fn refers_elsewhere(&self, at: usize, index: usize) -> bool {
        self.is_whole && !self.document.is_pdf && self.references[at] != outline()[index].references
    }

    fn cites_others(&self, at: usize, index: usize) -> bool {
        self.passages[at].citations() != outline()[index].citations
    }

    /// Whether a passage of a PDF that is not the paper's surely has other words. It may only be
    /// that a formula was not read, or that a heading or a figure has strayed into the text.
    pub(super) fn surely_differs(&self, at: usize) -> bool {
        let (passage, origin) = (&self.passages[at], self.origin(at).with_its_marks());
        let is_sentence = |at: usize| self.passages.get(at).is_some_and(|own| own.text.is_some());
        let is_new = |at: usize| self.matches[at] == Match::New;
        let is_known_beside = |at: usize| {
            let paragraph = self.passages.get(at).map(|other| other.paragraph);
            paragraph == Some(passage.paragraph) && !is_new(at)
        };
        let starts_sentence = |at: usize| {
            self.passages[at].pieces[0].1.start == 0
                || self.origin(at).text().starts_with(char::is_uppercase)
        };
        let has_other_words = match self.matches[at] {
            Match::Reworded(index) => passage.long_words() != outline()[index].long_words,
            _ if !origin.text().starts_with(char::is_uppercase) => false,
            _ => is_known_beside(at.wrapping_sub(1)) || is_known_beside(at + 1),
        };
        // A sentence that was cut in two leaves a piece after it.
        let is_cut = is_sentence(at + 1) && is_new(at + 1) && !starts_sentence(at + 1);
        is_sentence(at)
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
        let is_missing = matching::missing(&self.matches);
        // What a PDF does not show us may be there all the same.
        let is_gone = |&index: &usize| is_missing[index] && !self.document.is_pdf;
        let gone_from = |first, at| {
            let gone = (first..is_missing.len()).take_while(is_gone);
            Vec::from_iter(gone.map(|index| self.change(Status::Gone, at, Some(index))))
        };
        let mut changes = gone_from(0, 0);
        for (at, index) in self.matches.iter().map(|own| own.index()).enumerate() {
            if let Some(status) = self.status(at, &moved) {
                changes.push(self.change(status, at, index));
            }
            if let Some(index) = index {
                changes.extend(gone_from(index + 1, at));
            }
        }
        self.unsettled = HashSet::from_iter(changes.iter().flat_map(|own| own.unsettles.clone()));
        reading.prose.changes.append(&mut changes);

        let rows = (0..self.passages.len()).filter(|&at| self.passages[at].genre == Genre::Row);
        let same = rows.filter(|&at| matches!(self.matches[at], Match::Same(_)));
        reading.forget_what_the_paper_has(same.map(|at| self.origin(at)));
    }

    /// `index` is that of the paper's part. For one that is gone, `at` is the passage before it.
    fn change(&self, status: Status, at: usize, index: Option<usize>) -> Change {
        let (part, passage) = (index.map(|index| &outline()[index]), &self.passages[at]);
        let genre = part.map_or(passage.genre, |part| part.genre);
        let number = part.map_or(passage.words, |part| part.words);
        // It has only moved, or cites other works.
        let same = match (status, self.matches[at]) {
            (Status::Changed, Match::Same(index)) if !self.refers_elsewhere(at, index) => {
                Some(index)
            }
            _ => None,
        };
        let paragraph = passage.paragraph;
        let unsettles = if same.is_some() || matches!(genre, Genre::Row | Genre::Drawing) {
            Vec::new()
        } else if status == Status::Gone {
            self.paragraphs_of(part.map(|part| part.paragraph))
        } else if self.settled.contains(&paragraph) {
            vec![paragraph]
        } else {
            // A paragraph that is all new may give the condition for one beside it.
            Vec::from_iter(paragraph.saturating_sub(1)..=paragraph + 1)
        };
        Change {
            status,
            says_the_same: same.is_some(),
            is_moved: same.is_some_and(|index| !self.cites_others(at, index)),
            genre,
            origin: self.origin(at).with_its_marks(),
            paragraph,
            unsettles,
            sentence: part.and_then(|part| part.id),
            equation: (genre == Genre::Equation && number > 0).then_some(number),
            table: passage.table.cloned(),
        }
    }

    /// The paragraphs that hold what is left of one of the paper's.
    fn paragraphs_of(&self, published: Option<u32>) -> Vec<u32> {
        let paragraph_of = |at: usize| Some(outline()[self.matches[at].index()?].paragraph);
        let left = (0..self.passages.len()).filter(|&at| paragraph_of(at) == published);
        left.map(|at| self.passages[at].paragraph).collect()
    }
}
