//! The ways in which the kernel is asked for a proof, and their order. Each starts afresh.

use std::rc::Rc;

use super::written::Written;
use super::{has_root, landmarks};
use crate::symbolic::budget::sparingly;
use crate::symbolic::kernel::{Fraction, Lemma, Signs, Statement, Theorem};
use crate::symbolic::refusal::{Checked, Part, Refusal, optional};
use crate::symbolic::syntax::{Function, Node, Rule};

/// The most that is spent on any approach but the usual one.
const WORK_ON_ANOTHER: u64 = 1_000_000;

#[derive(Clone, Default)]
pub(crate) struct Approach {
    /// Whether a sum or an integral stays one atom, and is not taken apart.
    pub whole: bool,
    /// Whether each instance of a lemma is tried alone, and by the quick methods only.
    pub brief: bool,
    /// The terms of each polynomial as it was written, if signs are sought from those too.
    pub written: Option<Rc<Written>>,
}

impl Approach {
    pub fn note(&self, total: &Fraction, terms: &[Fraction]) -> Checked<()> {
        let note = |written: &Rc<Written>| written.note(total, terms);
        self.written.as_ref().map_or(Ok(()), note)
    }
}

/// The terms as written come last, so they take no work from a step that is proved without them.
pub(crate) fn prove(claim: &Statement, rule: &Rule, lemmas: &[Lemma]) -> Checked<Theorem> {
    let is_range = |node: &Node| matches!(node, Node::Range(_) | Node::Call(Function::Harmonic, _));
    let has_ranges = claim.sides.iter().any(|side| side.has(&is_range));
    let is_bound = claim.signs != Signs::ZERO;
    let ask = |as_written: bool, brief| {
        let with_ranges = |whole| {
            let written = as_written.then(Rc::default);
            let how = Approach {
                whole,
                brief,
                written,
            };
            Theorem::prove(claim, rule, lemmas, how)
        };
        // Sums and integrals that are taken apart cancel best, and whole ones compare best.
        let whole = || has_ranges.then(|| optional(WORK_ON_ANOTHER, || with_ranges(true)))?;
        if is_bound || !matches!(rule, Rule::Algebra) {
            whole().map_or_else(|| with_ranges(false), Ok)
        } else {
            with_ranges(false).or_else(|refusal| whole().ok_or(refusal))
        }
    };
    // A lemma fits many absolute values in so many ways that their combinations would use up the work.
    if is_bound
        && !lemmas.is_empty()
        && magnitudes(claim)? > 2
        && let Some(theorem) = optional(WORK_ON_ANOTHER, || ask(true, true))
    {
        return Ok(theorem);
    }
    ask(false, false).or_else(|refusal| {
        if matches!(&refusal, Refusal::Difference(rest) if !is_bound && !has_root(&rest.value)) {
            return Err(refusal);
        }
        // The refusal to report is the one that got further.
        sparingly(WORK_ON_ANOTHER, || ask(true, false)).map_err(|second| {
            match (&refusal, &second) {
                (_, Refusal::Limit(_)) => refusal,
                (Refusal::Condition(..) | Refusal::Within(Part::Base, ..), _) => second,
                _ => refusal,
            }
        })
    })
}

fn magnitudes(claim: &Statement) -> Checked<usize> {
    let is_magnitude = |node: &Node| matches!(node, Node::Call(Function::Magnitude, _));
    let places = landmarks(&claim.sides.each_ref(), true)?;
    Ok(places.iter().filter(|part| part.has(&is_magnitude)).count())
}
