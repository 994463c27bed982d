//! The trusted core: all the code on which the verdict "proved" rests, once a text is parsed.
//!
//! An expression is evaluated to a [`Fraction`] of polynomials in atoms. One invariant carries the
//! argument: *at every point that meets the facts of its [`Context`], a fraction is defined and
//! equals the expression that it came from*. Each operation that could be undefined shows its side
//! condition first, or refuses. So a difference that comes out as the zero fraction is zero. The
//! converse is never used, as atoms need not be independent.
//!
//! The kernel asks `search` for suggestions on how to take a sum apart and which instance of a lemma
//! to use, and checks what it is given.

mod atom;
mod compare;
mod context;
mod derivative;
mod evaluate;
mod fraction;
mod polynomial;
mod power;
mod range;
mod rules;
mod sign;
mod substitute;

pub(crate) use atom::{Atom, Kind};
pub(crate) use context::Context;
pub(crate) use evaluate::Scope;
pub(crate) use fraction::Fraction;
pub(crate) use polynomial::Polynomial;
pub(crate) use rules::{Lemma, prove};
pub(crate) use sign::Signs;

use super::budget::Limit;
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
    /// The left side minus the right side is exactly this, which is not seen to be zero.
    Difference(Box<LeftOver>),
    /// The rule does not apply, for this reason.
    Rule(String, Option<Box<LeftOver>>),
}

impl Refusal {
    fn rule(reason: impl Into<String>) -> Self {
        Refusal::Rule(reason.into(), None)
    }
}

impl From<Limit> for Refusal {
    fn from(limit: Limit) -> Self {
        Refusal::Limit(limit)
    }
}

fn require(shown: bool, condition: Condition) -> Checked<()> {
    shown
        .then_some(())
        .ok_or(Refusal::Condition(condition, None))
}

/// For what is optional: a refusal becomes `None`, unless a limit was reached.
pub(crate) fn attempt<T>(result: Checked<T>) -> Checked<Option<T>> {
    match result {
        Err(Refusal::Limit(limit)) => Err(limit.into()),
        other => Ok(other.ok()),
    }
}
