//! What the check of one equation or sentence returns, and how that becomes a claim.

use super::causes::Cause;
use super::evidence::Evidence;
use super::{Claim, Command, Finding, Verdict};
use crate::paper::Quantity;
use crate::{Error, Result};

#[derive(Clone)]
pub(super) struct Outcome {
    pub verdict: Verdict,
    pub computed: String,
    pub note: String,
    pub cause: Option<(Cause, String)>,
    pub evidence: Evidence,
    /// What only the authors can answer.
    pub question: Option<String>,
    /// What it adds to the evidence of its finding.
    argument: String,
    /// The command of its finding.
    command: String,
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

    /// For a person to read. The note says why.
    pub fn undecided(note: impl AsRef<str>) -> Self {
        Self::new(Verdict::Undecided, "").note(note)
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

    /// The Coq theorems that bear on it.
    pub fn see(self, theorems: &'static [&'static str]) -> Self {
        Self { theorems, ..self }
    }

    /// A check that could not finish leaves its claim undecided.
    pub fn unless_stopped(outcome: Result<Self>) -> Self {
        outcome.unwrap_or_else(|error| Self::undecided(format!("The check stopped: {error}.")))
    }

    /// Gives the claim its verdict. The finding is the one that it belongs to if it fails.
    pub fn settle(self, claim: Claim) -> (Claim, Finding) {
        let unexplained = || {
            (
                Cause::Unexplained,
                format!("{} does not hold", claim.location),
            )
        };
        let (cause, title) = self.cause.unwrap_or_else(unexplained);
        let finding = Finding {
            evidence: self.argument,
            command: self.command,
            ..cause.finding(title)
        };
        let claim = Claim {
            computed: self.computed,
            verdict: self.verdict,
            note: self.note,
            theorems: self.theorems,
            evidence: Some(Box::new(self.evidence)),
            ..claim
        };
        (claim, finding)
    }
}

/// Stops a check that can neither confirm nor refute its claim, with a clause that says why.
pub(super) fn refuse<T>(why: impl Into<String>) -> Result<T> {
    Err(Error::Unreadable(why.into()))
}
