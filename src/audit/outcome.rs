//! What the check of one equation or sentence returns, and how that becomes a claim.

use super::causes::Cause;
use super::{Claim, Kind, Report, Verdict};
use crate::Result;

pub(super) struct Outcome {
    pub verdict: Verdict,
    computed: String,
    pub note: String,
    cause: Option<(Cause, String)>,
}

impl Outcome {
    pub fn new(verdict: Verdict, computed: impl Into<String>) -> Self {
        Self {
            verdict,
            computed: computed.into(),
            note: String::new(),
            cause: None,
        }
    }

    /// Confirmed or refuted.
    pub fn of(holds: bool, computed: impl Into<String>) -> Self {
        Self::or_conditional(holds, false, computed)
    }

    /// Confirmed if it holds as stated, conditional if it holds under the condition, or refuted.
    pub fn or_conditional(
        as_stated: bool,
        under_condition: bool,
        computed: impl Into<String>,
    ) -> Self {
        let verdict = match (as_stated, under_condition) {
            (true, _) => Verdict::Confirmed,
            (false, true) => Verdict::Conditional,
            (false, false) => Verdict::Refuted,
        };
        Self::new(verdict, computed)
    }

    /// Adds a sentence to the note.
    pub fn note(mut self, sentence: impl AsRef<str>) -> Self {
        self.note = format!("{} {}", self.note, sentence.as_ref()).trim().into();
        self
    }

    /// The finding that it belongs to if it fails, with a title for it.
    pub fn otherwise(self, cause: Cause, title: impl Into<String>) -> Self {
        Self {
            cause: Some((cause, title.into())),
            ..self
        }
    }

    /// The finding that it belongs to if it fails, where another check gives the title.
    pub fn also(self, cause: Cause) -> Self {
        self.otherwise(cause, "")
    }
}

/// Adds the claim. A check that could not finish leaves it undecided.
pub(super) fn record(
    report: &mut Report,
    kind: Kind,
    [id, location, printed]: [&str; 3],
    outcome: Result<Outcome>,
) {
    let Outcome {
        verdict,
        computed,
        note,
        cause,
    } = outcome.unwrap_or_else(|error| {
        Outcome::new(Verdict::Undecided, "").note(format!("The check stopped: {error}."))
    });
    let (cause, title) =
        cause.unwrap_or_else(|| (Cause::Unexplained, format!("{location} does not hold")));
    let claim = Claim {
        id: id.into(),
        kind,
        location: location.into(),
        printed: printed.into(),
        computed,
        verdict,
        note,
        finding: None,
        file: None,
        line: None,
        tex: None,
        theorems: &[],
        excerpt: None,
    };
    report.record(claim, || cause.finding(title));
}
