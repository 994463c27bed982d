//! The trusted core: all the code on which the verdict "proved" rests, once a text is parsed.
//!
//! An expression is evaluated to a [`Fraction`] of polynomials in atoms. One invariant carries the
//! argument: *at every point that meets the facts of its [`Context`], a fraction is defined and
//! equals the expression that it came from*. Each operation that could be undefined shows its side
//! condition first, or refuses. So a difference that comes out as the zero fraction is zero, and one
//! whose factors are positive is positive. The converse is never used, as atoms need not be independent.
//!
//! The kernel asks `search` for suggestions, such as how to take a sum apart and which instance of a
//! lemma to use, and checks what it is given. Its only product is a [`Theorem`].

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
mod theorem;

pub(crate) use atom::{Atom, Kind, Total};
pub(crate) use context::Context;
pub(crate) use evaluate::Scope;
pub(crate) use fraction::Fraction;
pub(crate) use polynomial::Polynomial;
pub(crate) use rules::Lemma;
pub(crate) use sign::{Signed, Signs};
pub(crate) use theorem::{Statement, Theorem};

use super::refusal::{Checked, Condition, LeftOver, Obstacle, Refusal, attempt, optional};

fn require(shown: bool, condition: Condition) -> Checked<()> {
    shown
        .then_some(())
        .ok_or(Refusal::Condition(condition, None))
}
