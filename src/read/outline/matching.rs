//! Says which part of the published paper each passage is, or is a rewording of.

use std::collections::HashMap;

use super::passage::{Passage, hash};
use crate::paper::{Genre, outline, signature};

/// Two sketches of unrelated sentences share about a seventh of their bits, and seldom a third.
/// Less is enough where the part is expected, and more is needed where nothing else is known.
const ALIKE_IN_PLACE: f64 = 0.3;
const ALIKE_IN_A_PAPER: f64 = 0.5;
const ALIKE_IN_AN_EXCERPT: f64 = 0.65;

/// Of two parts that a passage is about as like, the one that is expected wins.
const BONUS_IN_PLACE: f64 = 0.1;

/// The index in the paper's outline of what a passage is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Match {
    Same(usize),
    /// The same words once more.
    Copy(usize),
    Reworded(usize),
    New,
}

impl Match {
    pub fn index(self) -> Option<usize> {
        match self {
            Self::Same(index) | Self::Reworded(index) => Some(index),
            Self::Copy(_) | Self::New => None,
        }
    }
}

/// Finds the passages that have the very words of a part of the paper.
pub(super) fn exactly<'a>(passages: impl Iterator<Item = &'a Passage<'a>>) -> Vec<Match> {
    let mut by_words = HashMap::<_, Vec<_>>::new();
    for (index, part) in outline().iter().enumerate() {
        by_words.entry(part.words).or_default().push(index);
    }
    let is_text = |genre| matches!(genre, Genre::Sentence | Genre::Heading | Genre::Caption);
    let (mut is_taken, mut expected) = (vec![false; outline().len()], 0usize);
    let find = |passage: &Passage| {
        let is_it = |&index: &usize| {
            let part = &outline()[index];
            (part.genre == passage.genre || is_text(part.genre) && is_text(passage.genre))
                && part.figures == passage.other_figures(part.id.and_then(signature))
        };
        let same = by_words.get(&passage.words).into_iter().flatten().copied();
        // The paper says some things twice, so the nearest that is still free is taken.
        let rank = |&index: &usize| (is_taken[index], index.abs_diff(expected), index < expected);
        match same.filter(is_it).min_by_key(rank) {
            Some(index) if is_taken[index] => Match::Copy(index),
            Some(index) => {
                (is_taken[index], expected) = (true, index + 1);
                Match::Same(index)
            }
            None => Match::New,
        }
    };
    passages.map(find).collect()
}

/// For each part of the paper, whether no passage is it.
pub(super) fn missing(matches: &[Match]) -> Vec<bool> {
    let mut is_missing = vec![true; outline().len()];
    for index in matches.iter().filter_map(|each| each.index()) {
        is_missing[index] = false;
    }
    is_missing
}

/// Pairs new passages with the missing parts that they are most like.
pub(super) fn pair_rewordings(passages: &[Passage], matches: &mut [Match], is_whole: bool) {
    let mut is_missing = missing(matches);
    let is_new = |at: usize| matches.get(at) == Some(&Match::New);
    let (mut pairs, mut next) = (Vec::new(), 0);
    for (at, passage) in passages.iter().enumerate() {
        next = matches[at].index().map_or(next, |index| index + 1);
        if !is_new(at) || passage.genre == Genre::Equation {
            continue;
        }
        // The parts that are missing just here.
        let gap = next..next + is_missing[next..].iter().take_while(|&&own| own).count();
        let is_alone = gap.len() == 1 && !is_new(at.wrapping_sub(1)) && !is_new(at + 1);
        for (index, part) in outline().iter().enumerate() {
            if !is_missing[index] || part.genre != passage.genre {
                continue;
            }
            let (enough, bonus) = match gap.contains(&index) {
                _ if !is_whole => (ALIKE_IN_AN_EXCERPT, 0.0),
                true if is_alone => (0.0, BONUS_IN_PLACE),
                true => (ALIKE_IN_PLACE, BONUS_IN_PLACE),
                false => (ALIKE_IN_A_PAPER, 0.0),
            };
            let likeness = passage.likeness(part);
            if likeness >= enough {
                pairs.push((likeness + bonus, at, index));
            }
        }
    }
    pairs.sort_by(|one, other| other.0.total_cmp(&one.0));
    for (_, at, index) in pairs {
        if matches[at] == Match::New && std::mem::take(&mut is_missing[index]) {
            matches[at] = Match::Reworded(index);
        }
    }
}

/// For each passage, a hash of the parts of the paper that it refers to, whatever their labels.
pub(super) fn references(passages: &[Passage], matches: &[Match]) -> Vec<u32> {
    let mut labelled = HashMap::new();
    for (passage, own) in passages.iter().zip(matches) {
        labelled.extend(passage.labels.iter().map(|label| (label, own.index())));
    }
    let of = |passage: &Passage| {
        let targets = passage.references().map(|label| *labelled.get(label)?);
        let subject = passage.subject.map(|at| matches[at].index());
        hash(targets.chain(subject).map(|index| format!("{index:?}")))
    };
    passages.iter().map(of).collect()
}

/// The passages of running text that start a stretch which has moved.
pub(super) fn moved(passages: &[Passage], matches: &[Match]) -> Vec<usize> {
    let is_running = |genre| matches!(genre, Genre::Sentence | Genre::Heading | Genre::Equation);
    let running = (0..passages.len()).filter(|&at| is_running(passages[at].genre));
    let found = running.filter_map(|at| Some((at, matches[at].index()?)));
    let (places, indices): (Vec<_>, Vec<_>) = found.unzip();
    let stays = longest_rise(&indices);
    let starts = |&own: &usize| {
        !stays[own] && (own == 0 || stays[own - 1] || indices[own - 1] > indices[own])
    };
    Vec::from_iter((0..places.len()).filter(starts).map(|own| places[own]))
}

/// For each number, whether it is in the longest rising sequence.
fn longest_rise(numbers: &[usize]) -> Vec<bool> {
    // The length of the longest that ends with each, and the one before it there.
    let (mut lengths, mut before) = (Vec::<usize>::new(), Vec::new());
    for (at, &number) in numbers.iter().enumerate() {
        let smaller = (0..at).filter(|&other| numbers[other] < number);
        before.push(smaller.max_by_key(|&other| lengths[other]));
        lengths.push(1 + before[at].map_or(0, |other| lengths[other]));
    }
    let mut is_in = vec![false; numbers.len()];
    let last = (0..numbers.len()).max_by_key(|&at| lengths[at]);
    std::iter::successors(last, |&at| before[at]).for_each(|at| is_in[at] = true);
    is_in
}
