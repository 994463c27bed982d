//! Claims that fail for one cause, as a point of the report.

use serde::Serialize;

use super::claim::Verdict;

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
    /// The place of its cause in the order of importance.
    #[serde(skip)]
    pub(super) rank: usize,
}

impl Finding {
    /// Adds what another of its claims has found. The first title stands.
    pub(super) fn absorb(&mut self, other: Self) {
        self.verdict = self.verdict.max(other.verdict);
        if self.title.is_empty() {
            (self.title, self.command) = (other.title, other.command);
        }
        if !self.evidence.is_empty() && !other.evidence.is_empty() {
            self.evidence.push(' ');
        }
        self.evidence += &other.evidence;
        for formula in other.formulas {
            if !self.formulas.contains(&formula) {
                self.formulas.push(formula);
            }
        }
    }
}
