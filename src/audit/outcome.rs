//! What the check of one equation or sentence returns, and how that becomes a claim.

use super::causes::Cause;
use super::evidence::Evidence;
use super::{Claim, Command, Finding, Report, Subject, Verdict};
use crate::Result;
use crate::paper::Quantity;

#[derive(Clone)]
pub(super) struct Outcome {
    pub verdict: Verdict,
    pub computed: String,
    pub note: String,
    pub cause: Option<(Cause, String)>,
    pub evidence: Evidence,
    /// What it adds to the evidence of its finding.
    argument: String,
    /// The command of its finding.
    command: String,
    question: Option<String>,
    theorems: &'static [&'static str],
}

impl Outcome {
    pub fn new(verdict: Verdict, computed: impl Into<String>) -> Self {
        Self {
            verdict,
            computed: computed.into(),
            note: String::new(),
            cause: None,
            evidence: Evidence::default(),
            argument: String::new(),
            command: String::new(),
            question: None,
            theorems: &[],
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

    /// Adds a sentence to the note if the verdict is conditional.
    pub fn condition(self, sentence: impl AsRef<str>) -> Self {
        match self.verdict {
            Verdict::Conditional => self.note(sentence),
            _ => self,
        }
    }

    /// The finding that it belongs to if it fails, with a title for it.
    pub fn otherwise(self, cause: Cause, title: impl Into<String>) -> Self {
        Self {
            cause: Some((cause, title.into())),
            command: String::new(),
            ..self
        }
    }

    /// The finding that it belongs to if it fails, where another check gives the title.
    pub fn also(self, cause: Cause) -> Self {
        self.otherwise(cause, "")
    }

    /// What it adds to the evidence of its finding, for a reader who has only the paper.
    pub fn argues(self, argument: String) -> Self {
        Self { argument, ..self }
    }

    /// A command that recomputes one of its figures.
    pub fn run(mut self, command: Option<Command>) -> Self {
        self.evidence.commands.extend(command);
        self
    }

    /// A command that computes a figure of the title that [`Self::otherwise`] has just given.
    pub fn shown_by(mut self, command: &Option<Command>) -> Self {
        self.command = command.iter().map(|each| each.line.as_str()).collect();
        self
    }

    /// The quantities that it was computed from.
    pub fn rests_on(mut self, quantities: impl IntoIterator<Item = Quantity>) -> Self {
        self.evidence.quantities.extend(quantities);
        self
    }

    /// The equations that it speaks of, and the derivations that bear on it.
    pub fn by(mut self, equations: &'static [u32], derivations: &'static [&'static str]) -> Self {
        (self.evidence.equations, self.evidence.derivations) = (equations, derivations);
        self
    }

    /// What only the authors can answer.
    pub fn asks(self, question: String) -> Self {
        Self {
            question: Some(question),
            ..self
        }
    }

    /// The Coq theorems that bear on it.
    pub fn see(self, theorems: &'static [&'static str]) -> Self {
        Self { theorems, ..self }
    }

    /// A check that could not finish leaves its claim undecided.
    pub fn unless_stopped(outcome: Result<Self>) -> Self {
        outcome.unwrap_or_else(|error| {
            Self::new(Verdict::Undecided, "").note(format!("The check stopped: {error}."))
        })
    }
}

/// Adds the claim.
pub(super) fn record(
    report: &mut Report,
    subject: Subject,
    [id, location, printed]: [&str; 3],
    outcome: Result<Outcome>,
) {
    let outcome = Outcome::unless_stopped(outcome);
    report.questions.extend(outcome.question);
    let unexplained = || (Cause::Unexplained, format!("{location} does not hold"));
    let (cause, title) = outcome.cause.unwrap_or_else(unexplained);
    let claim = Claim {
        id: id.into(),
        kind: subject.kind(),
        subject,
        location: location.into(),
        printed: printed.into(),
        computed: outcome.computed,
        verdict: outcome.verdict,
        note: outcome.note,
        finding: None,
        file: None,
        line: None,
        page: None,
        tex: None,
        theorems: outcome.theorems,
        excerpt: None,
        evidence: Some(Box::new(outcome.evidence)),
    };
    report.record(claim, || Finding {
        evidence: outcome.argument,
        command: outcome.command,
        ..cause.finding(title)
    });
}
