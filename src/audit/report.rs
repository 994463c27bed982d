//! The claims of an audit, and the findings that group them by cause.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Claim, Finding, Gain, Kind, Revision, Verdict};

/// What [`confirm_directly`](super::confirm_directly) found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct DirectCheck {
    /// The rows of tables III to VII that were summed.
    pub rows: usize,
    /// Those whose IM and TA cells both routes confirm.
    pub confirmed: usize,
}

/// The result of an audit.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The main results that were confirmed, a sentence each. Empty unless the text is a whole paper.
    pub highlights: Vec<String>,
    /// Every claim.
    pub claims: Vec<Claim>,
    /// The findings, most important first.
    pub findings: Vec<Finding>,
    /// What only the authors can answer.
    pub questions: Vec<String>,
    /// What the authors could add. Empty for a file.
    pub gains: Vec<Gain>,
    /// How a whole paper in a file differs from the built-in one.
    pub revision: Option<Revision>,
    /// What a reader passed over in a file, each with its line. Empty for the built-in paper.
    pub skipped: Vec<String>,
    /// What the direct sum found, if it was [asked](super::confirm_directly).
    pub direct: Option<DirectCheck>,
}

impl Report {
    /// The claim with this id.
    pub fn claim(&self, id: &str) -> Option<&Claim> {
        self.claims.iter().find(|claim| claim.id == id)
    }

    /// The claims of a finding.
    pub fn claims_of<'a>(&'a self, finding: &'a Finding) -> impl Iterator<Item = &'a Claim> {
        self.claims
            .iter()
            .filter(|claim| claim.finding == Some(finding.id))
    }

    /// The finding of a claim that fails.
    pub fn finding_of(&self, claim: &Claim) -> Option<&Finding> {
        let id = claim.finding?;
        self.findings.iter().find(|finding| finding.id == id)
    }

    /// What to do about a claim: the advice of its excerpt, or else the correction of its finding.
    pub fn advice<'a>(&'a self, claim: &'a Claim) -> &'a str {
        match (&claim.excerpt, self.finding_of(claim)) {
            (Some(excerpt), _) if !excerpt.advice.is_empty() => &excerpt.advice,
            (_, Some(finding)) => &finding.correction,
            _ => "",
        }
    }

    /// How many claims have this verdict.
    pub fn count(&self, verdict: Verdict) -> usize {
        self.claims
            .iter()
            .filter(|claim| claim.verdict == verdict)
            .count()
    }

    /// For each kind of claim that is present, how many have each verdict.
    pub fn coverage(&self) -> BTreeMap<Kind, BTreeMap<Verdict, usize>> {
        let none = || Verdict::ALL.iter().map(|&verdict| (verdict, 0)).collect();
        let mut coverage = BTreeMap::<_, BTreeMap<_, _>>::new();
        for claim in &self.claims {
            let counts = coverage.entry(claim.kind).or_insert_with(none);
            *counts.entry(claim.verdict).or_default() += 1;
        }
        coverage
    }

    /// Adds a claim. If it fails, `explain` gives its finding.
    pub(super) fn record(&mut self, mut claim: Claim, explain: impl FnOnce(&Claim) -> Finding) {
        if claim.fails() {
            let mut finding = explain(&claim);
            finding.verdict = claim.verdict;
            claim.finding = Some(finding.id);
            match self.findings.iter_mut().find(|each| each.id == finding.id) {
                Some(known) => known.absorb(finding),
                None => self.findings.push(finding),
            }
        }
        self.claims.push(claim);
    }
}
