//! Why the kernel did not accept something. Nothing here turns a refusal into a value.

use std::cell::{Cell, RefCell};

use super::budget::{Limit, sparingly};
use super::kernel::{Fraction, Scope, Signed};
use super::syntax::{Declaration, Expression};

pub(crate) type Checked<T> = Result<T, Refusal>;

/// A side condition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Condition {
    NonzeroDivisor,
    PositiveArgument,
    DefinedPower,
    IntegerLimits,
    OrderedLimits,
}

/// A fraction, with what is needed to write it down.
#[derive(Clone)]
pub(crate) struct LeftOver {
    pub value: Fraction,
    /// The bounds that did not settle its sign, from the hypothesis or from lemmas.
    pub bounds: Vec<Signed>,
    pub scope: Scope,
}

impl LeftOver {
    pub fn of(value: Fraction, bounds: Vec<Signed>, scope: &Scope) -> Refusal {
        let scope = scope.clone();
        Refusal::Difference(Box::new(Self {
            value,
            bounds,
            scope,
        }))
    }
}

/// Why a rule does not apply. `explain` has the words for each.
#[derive(Clone)]
pub(crate) enum Obstacle {
    Assumption(Declaration),
    Digits,
    Escape,
    Index(String),
    Induction(String),
    Inequality(String),
    InnerIntegral,
    Name(String),
    NoIntegral,
    Pieces,
    /// A lemma, and the variable that it lacks.
    Variable(String, String),
    /// Found before the kernel is asked: the reason, and what to try.
    Other(String, &'static str),
}

/// A part of a proof. What it leaves over is not the difference of the two sides.
#[derive(Clone, Copy)]
pub(crate) enum Part {
    Base,
    Step,
    Hypothesis,
    Lemma,
    Derivative,
}

impl Part {
    /// Places a refusal in this part, for the variable or the lemma of that `name`.
    pub fn of(self, name: &str) -> impl Fn(Refusal) -> Refusal {
        move |refusal| match refusal {
            Refusal::Limit(_) => refusal,
            _ => Refusal::Within(self, name.to_owned(), Box::new(refusal)),
        }
    }
}

/// Why the kernel did not accept something.
#[derive(Clone)]
pub(crate) enum Refusal {
    Limit(Limit),
    /// A side condition was not shown, for this part of the text if that is known.
    Condition(Condition, Option<Expression>),
    /// The left side minus the right side is exactly this, which is not seen to have the sign claimed.
    Difference(Box<LeftOver>),
    Rule(Obstacle),
    Within(Part, String, Box<Refusal>),
}

impl Refusal {
    /// The refusal itself, or the one inside it if that is about the step's own text.
    pub fn cause(&self) -> &Refusal {
        match self {
            Refusal::Within(Part::Base | Part::Step | Part::Derivative, _, cause) => cause,
            _ => self,
        }
    }
}

impl From<Obstacle> for Refusal {
    fn from(obstacle: Obstacle) -> Self {
        Refusal::Rule(obstacle)
    }
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Refusal::Limit(limit)
    }
}

/// For what is optional: a refusal becomes `None`, unless a limit was reached.
pub(crate) fn attempt<T>(result: Checked<T>) -> Checked<Option<T>> {
    match result {
        Err(Refusal::Limit(limit)) => Err(limit.into()),
        other => Ok(other.ok()),
    }
}

/// For a method that may lead nowhere: it gets at most `work`, and any refusal becomes `None`.
pub(crate) fn optional<T>(work: u64, method: impl FnOnce() -> Checked<T>) -> Option<T> {
    sparingly(work, method).ok()
}

/// Ties a side condition to the innermost expression that needs it.
pub(crate) fn blame(expression: &Expression) -> impl Fn(Refusal) -> Refusal {
    move |refusal| match refusal {
        Refusal::Condition(condition, None) => {
            Refusal::Condition(condition, Some(expression.clone()))
        }
        other => other,
    }
}

/// Whether a rule has applied anywhere, and why it first failed to.
#[derive(Default)]
pub(crate) struct Record {
    pub used: Cell<bool>,
    pub failure: RefCell<Option<Refusal>>,
}

impl Record {
    pub fn attempt<T>(&self, result: Checked<T>) -> Checked<Option<T>> {
        match &result {
            Ok(_) => self.used.set(true),
            Err(failure) => {
                self.failure.borrow_mut().get_or_insert(failure.clone());
            }
        }
        attempt(result)
    }
}
