//! Claims, their verdicts, and the findings that group them by cause.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use serde::Serialize;

use super::causes::Cause;
use super::{Excerpt, Gain, Revision};
use crate::paper::Origin;

/// What a check found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// True. For a number: the true value is within half a unit of the last printed digit, where
    /// an exact tie may go either way.
    Confirmed,
    /// True only under a condition that its sentence leaves out. The note names it.
    Conditional,
    /// False. The note gives the right value or a counterexample.
    Refuted,
    /// Cannot be recomputed, such as a time on the authors' machine.
    NotCheckable,
    /// Neither confirmed nor refuted, as when a sentence is reworded. The note says why.
    Undecided,
}

impl Verdict {
    /// Every verdict.
    pub const ALL: &[Self] = &[
        Self::Confirmed,
        Self::Conditional,
        Self::Refuted,
        Self::NotCheckable,
        Self::Undecided,
    ];
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Confirmed => "confirmed",
            Self::Conditional => "conditional",
            Self::Refuted => "refuted",
            Self::NotCheckable => "not-checkable",
            Self::Undecided => "undecided",
        })
    }
}

/// What sort of thing a claim is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    /// A number in a table.
    Cell,
    /// A numbered equation.
    Equation,
    /// A sentence of the prose.
    Statement,
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Cell => "cell",
            Self::Equation => "equation",
            Self::Statement => "statement",
        })
    }
}

/// One thing that the paper says, with its verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Claim {
    /// A stable name, such as `m8-e0.im` or `equation-13`.
    pub id: String,
    /// Cell, equation or statement.
    pub kind: Kind,
    /// Where it stands.
    pub location: String,
    /// A cell's printed digits, or a paraphrase.
    pub printed: String,
    /// What was found. A cell's value is correctly rounded to three more digits than are printed.
    pub computed: String,
    /// The verdict.
    pub verdict: Verdict,
    /// The evidence, the condition or the counterexample.
    pub note: String,
    /// The [`Finding`] that it belongs to, if it is refuted or conditional.
    pub finding: Option<&'static str>,
    /// The file that makes it. None for the built-in paper.
    pub file: Option<Arc<str>>,
    /// Its line in that file.
    pub line: Option<u32>,
    /// An equation as it is printed, in TeX.
    pub tex: Option<Box<str>>,
    /// The [Coq theorems](crate::registry::THEOREMS) that bear on it. The audit does not run Coq.
    pub theorems: &'static [&'static str],
    /// Its source, if it stands in a file and does not hold as it stands.
    #[serde(skip)]
    pub excerpt: Option<Box<Excerpt>>,
}

impl Claim {
    /// Says where it stands in a file, and what to write there if its verdict calls for that.
    pub(super) fn place(&mut self, origin: &Origin, advice: impl FnOnce() -> String) {
        self.file = Some(Arc::clone(&origin.file.name));
        self.line = Some(origin.line());
        if !matches!(self.verdict, Verdict::Confirmed | Verdict::NotCheckable) {
            self.excerpt = Some(Box::new(Excerpt::new(origin, advice())));
        }
    }

    /// Gives its excerpt the text to quote.
    pub(super) fn quote(&mut self, origin: &Origin) {
        const LONGEST: usize = 200;
        if let Some(excerpt) = &mut self.excerpt {
            let mut words = Vec::from_iter(origin.text().split_whitespace().take(LONGEST + 1));
            words.iter_mut().skip(LONGEST).for_each(|word| *word = "…");
            excerpt.quotation = words.join(" ");
        }
    }

    pub(super) fn fails(&self) -> bool {
        matches!(self.verdict, Verdict::Refuted | Verdict::Conditional)
    }
}

/// How much a finding matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Severity {
    /// A reader would get a wrong number, or draw a wrong conclusion.
    Major,
    /// A change of wording puts it right.
    Minor,
}

/// Claims that fail for one cause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// A stable name.
    pub id: &'static str,
    /// What is wrong, in a line.
    pub title: String,
    /// The same as a short clause, without figures.
    pub gist: &'static str,
    /// Refuted if any of its claims is, and otherwise conditional.
    pub verdict: Verdict,
    /// Major or minor.
    pub severity: Severity,
    /// Whether a conclusion of the paper changes. Unknown for a reviewer's own cells.
    pub changes_conclusion: Option<bool>,
    /// What shows it, for someone who has only the paper. Empty where the title says it all.
    pub evidence: String,
    /// What it means for the paper's conclusions.
    pub impact: String,
    /// A suggested correction.
    pub correction: String,
    /// The corrected equations, in TeX.
    pub formulas: Vec<String>,
    /// A command that computes a figure of the title. Empty if none does.
    pub command: String,
    #[serde(skip)]
    pub(super) cause: Cause,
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
    pub direct: Option<super::DirectCheck>,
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

    /// How many claims have this verdict.
    pub fn count(&self, verdict: Verdict) -> usize {
        self.claims
            .iter()
            .filter(|claim| claim.verdict == verdict)
            .count()
    }

    /// For each kind of claim that is present, how many have each verdict.
    pub fn coverage(&self) -> BTreeMap<Kind, BTreeMap<Verdict, usize>> {
        let mut coverage = BTreeMap::new();
        for claim in &self.claims {
            let none = || {
                Verdict::ALL
                    .iter()
                    .map(|&verdict| (verdict, 0))
                    .collect::<BTreeMap<_, _>>()
            };
            *coverage
                .entry(claim.kind)
                .or_insert_with(none)
                .entry(claim.verdict)
                .or_default() += 1;
        }
        coverage
    }

    /// Adds a claim. If it fails, `explain` gives its finding, whose first title stands.
    pub(super) fn record(&mut self, mut claim: Claim, explain: impl FnOnce() -> Finding) {
        if claim.fails() {
            let finding = explain();
            claim.finding = Some(finding.id);
            match self
                .findings
                .iter_mut()
                .find(|known| known.id == finding.id)
            {
                Some(known) => {
                    known.verdict = known.verdict.max(claim.verdict);
                    if known.title.is_empty() {
                        known.title = finding.title;
                    }
                    if !finding.evidence.is_empty() {
                        let both = [known.evidence.as_str(), &finding.evidence].join(" ");
                        known.evidence = both.trim_start().into();
                    }
                }
                None => self.findings.push(Finding {
                    verdict: claim.verdict,
                    ..finding
                }),
            }
        }
        self.claims.push(claim);
    }

    /// Takes back the verdict of the claims with this id, and any finding that is then left empty.
    pub(super) fn withhold(&mut self, id: &str, why: &str) {
        for claim in self.claims.iter_mut().filter(|claim| claim.id == id) {
            (claim.verdict, claim.finding) = (Verdict::Undecided, None);
            (claim.computed, claim.note) = (String::new(), why.into());
            claim
                .excerpt
                .iter_mut()
                .for_each(|each| each.advice.clear());
        }
        let claims = &self.claims;
        self.findings.retain_mut(|finding| {
            let its = claims
                .iter()
                .filter(|claim| claim.finding == Some(finding.id));
            let worst = its.map(|claim| claim.verdict).max();
            worst.map(|worst| finding.verdict = worst).is_some()
        });
    }
}
