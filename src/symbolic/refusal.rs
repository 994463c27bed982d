//! Why the kernel did not accept something. Nothing here turns a refusal into a value.

use std::cell::{Cell, RefCell};

use super::budget::{Limit, at_most};
use super::kernel::{Fraction, Scope};
use super::syntax::Expression;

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
    pub scope: Scope,
}

/// Why the kernel did not accept something.
#[derive(Clone)]
pub(crate) enum Refusal {
    Limit(Limit),
    /// A side condition was not shown, for this part of the text if that is known.
    Condition(Condition, Option<Expression>),
    /// The left side minus the right side is exactly this, which is not seen to have the sign claimed.
    Difference(Box<LeftOver>),
    /// The rule does not apply, for this reason.
    Rule(String, Option<Box<LeftOver>>),
}

impl Refusal {
    pub fn rule(reason: impl Into<String>) -> Self {
        Refusal::Rule(reason.into(), None)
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
    at_most(work, method).ok()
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

/// Marks a left-over as that of one part of a proof, and not the difference of the two sides.
pub(crate) fn in_part(reason: &str) -> impl Fn(Refusal) -> Refusal {
    move |refusal| match refusal {
        Refusal::Difference(left_over) => Refusal::Rule(reason.to_owned(), Some(left_over)),
        other => other,
    }
}

/// Says which statement could not be used.
pub(crate) fn about(statement: &str) -> impl Fn(Refusal) -> Refusal {
    move |refusal| match refusal {
        Refusal::Rule(reason, _) => Refusal::rule(format!("{statement} does not apply: {reason}")),
        Refusal::Condition(..) => Refusal::rule(format!(
            "{statement} does not apply: cannot show that it is defined here"
        )),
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
