//! Says which part of the published paper each passage is, or is a rewording of.

use std::collections::HashMap;

use super::passage::{Passage, hash};
use crate::paper::{self, Fingerprint, Genre};
use crate::read::prose::Piece;

/// Two sketches of unrelated sentences share about a seventh of their bits, and seldom a third.
/// Less is enough where the part is expected, and more is needed where nothing else is known.
const ALIKE_IN_PLACE: f64 = 0.3;
const ALIKE_IN_A_PAPER: f64 = 0.5;
const ALIKE_IN_AN_EXCERPT: f64 = 0.65;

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
pub(super) fn exactly<'a>(
    passages: impl Iterator<Item = &'a Passage<'a>>,
    outline: &[Fingerprint],
) -> Vec<Match> {
    let mut by_words = HashMap::<_, Vec<_>>::new();
    for (index, part) in outline.iter().enumerate() {
        by_words.entry(part.words).or_default().push(index);
    }
    let (mut is_taken, mut expected) = (vec![false; outline.len()], 0usize);
    let find = |passage: &Passage| {
        let is_it = |&&index: &&usize| {
            let (part, genres) = (
                &outline[index],
                [Genre::Sentence, Genre::Heading, Genre::Caption],
            );
            (part.genre == passage.genre
                || genres.contains(&part.genre) && genres.contains(&passage.genre))
                && part.figures == passage.other_figures(part.id.and_then(paper::signature))
        };
        // The paper says some things twice, so the nearest that is still free is taken.
        let same = by_words
            .get(&passage.words)
            .into_iter()
            .flatten()
            .filter(is_it);
        let distance =
            |&&index: &&usize| (is_taken[index], index.abs_diff(expected), index < expected);
        match same.min_by_key(distance) {
            Some(&index) if std::mem::replace(&mut is_taken[index], true) => Match::Copy(index),
            Some(&index) => {
                expected = index + 1;
                Match::Same(index)
            }
            None => Match::New,
        }
    };
    passages.map(find).collect()
}

/// Pairs new passages with the missing parts that they are most like.
pub(super) fn pair_rewordings(
    passages: &[Passage],
    outline: &[Fingerprint],
    matches: &mut [Match],
    is_whole: bool,
) {
    let mut is_missing = vec![true; outline.len()];
    for index in matches.iter().filter_map(|each| each.index()) {
        is_missing[index] = false;
    }
    let (mut pairs, mut after_last) = (Vec::new(), 0);
    for (at, passage) in passages.iter().enumerate() {
        after_last = matches[at].index().map_or(after_last, |index| index + 1);
        if matches[at] != Match::New || passage.genre == Genre::Equation {
            continue;
        }
        let gap = is_missing[after_last..]
            .iter()
            .take_while(|&&is_missing| is_missing)
            .count();
        let is_alone = gap == 1
            && [at.wrapping_sub(1), at + 1]
                .iter()
                .all(|&other| matches.get(other) != Some(&Match::New));
        for (index, part) in outline.iter().enumerate() {
            let is_in_place = is_whole && (after_last..after_last + gap).contains(&index);
            let enough = match (is_in_place, is_whole) {
                (true, _) if is_alone => 0.0,
                (true, _) => ALIKE_IN_PLACE,
                (_, true) => ALIKE_IN_A_PAPER,
                _ => ALIKE_IN_AN_EXCERPT,
            };
            let likeness = passage.likeness(part);
            if is_missing[index] && part.genre == passage.genre && likeness >= enough {
                pairs.push((likeness + if is_in_place { 0.1 } else { 0.0 }, at, index));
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
    let labels = passages
        .iter()
        .enumerate()
        .flat_map(|(at, each)| each.labels.iter().map(move |label| (label, at)));
    let labelled = HashMap::<_, _>::from_iter(labels);
    let of = |passage: &Passage| {
        let targets = passage.pieces.iter().filter_map(|(piece, _)| match piece {
            Piece::Reference(label) => Some(labelled.get(label).copied()),
            _ => None,
        });
        let targets = targets.chain(passage.subject.map(Some));
        hash(targets.map(|at| format!("{:?}", at.and_then(|at| matches[at].index()))))
    };
    passages.iter().map(of).collect()
}

/// The passages of running text that start a stretch which has moved. The longest order stands.
pub(super) fn moved(passages: &[Passage], matches: &[Match]) -> Vec<usize> {
    let is_running = |at: &usize| {
        matches!(
            passages[*at].genre,
            Genre::Sentence | Genre::Heading | Genre::Equation
        )
    };
    let found = (0..passages.len())
        .filter(is_running)
        .filter_map(|at| Some((at, matches[at].index()?)));
    let found = Vec::from_iter(found);
    // For each, the length of the longest rising sequence that ends with it, and the one before it there.
    let mut longest = Vec::<(usize, Option<usize>)>::new();
    for (count, &(_, index)) in found.iter().enumerate() {
        let before = (0..count)
            .filter(|&other| found[other].1 < index)
            .max_by_key(|&other| longest[other].0);
        longest.push((1 + before.map_or(0, |other| longest[other].0), before));
    }
    let mut stays = vec![false; found.len()];
    let last = (0..found.len()).max_by_key(|&each| longest[each].0);
    std::iter::successors(last, |&each| longest[each].1).for_each(|each| stays[each] = true);
    let starts = |&each: &usize| {
        !stays[each] && (each == 0 || stays[each - 1] || found[each - 1].1 > found[each].1)
    };
    (0..found.len())
        .filter(starts)
        .map(|each| found[each].0)
        .collect()
}
