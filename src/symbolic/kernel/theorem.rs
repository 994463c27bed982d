//! What the kernel has proved. No other code can make one of these, or alter it.

use std::sync::Arc;

use super::{Checked, Lemma, Signs, rules};
use crate::symbolic::search::Approach;
use crate::symbolic::syntax::{Chain, Declaration, Expression, Rule};

/// Wherever the declarations hold, both sides are defined, and left minus right has one of `signs`.
#[derive(Clone)]
pub(crate) struct Statement {
    pub declarations: Arc<[Declaration]>,
    pub sides: [Expression; 2],
    pub signs: Signs,
}

impl Statement {
    /// What the step at `index` claims.
    pub fn of_step(chain: &Chain, index: usize) -> Self {
        let (link, before) = (&chain.links[index], chain.links[..index].last());
        let left = before.map_or(&chain.start, |before| &before.expression);
        Self {
            declarations: chain.declarations.clone(),
            sides: [left.clone(), link.expression.clone()],
            signs: Signs::of(link.relation),
        }
    }
}

/// A statement that is true.
#[derive(Clone)]
pub(crate) struct Theorem(Statement);

impl Theorem {
    /// A lemma is a theorem already, so no proof can rest on what is unproved, or on itself.
    pub fn prove(claim: &Statement, rule: &Rule, lemmas: &[Lemma], how: Approach) -> Checked<Self> {
        rules::prove(claim, rule, lemmas, how).map(|()| Self(claim.clone()))
    }

    /// By transitivity, if `next` has the same variables and begins where this one ends.
    pub fn then(&self, next: &Self) -> Option<Self> {
        let (first, second) = (&self.0, &next.0);
        let joined = Arc::ptr_eq(&first.declarations, &second.declarations)
            && first.sides[1].is(&second.sides[0]);
        joined.then(|| {
            Self(Statement {
                declarations: first.declarations.clone(),
                sides: [first.sides[0].clone(), second.sides[1].clone()],
                signs: first.signs.plus(second.signs),
            })
        })
    }

    pub fn statement(&self) -> &Statement {
        &self.0
    }

    /// Whether this is a proof of `claim`.
    pub fn proves(&self, claim: &Statement) -> bool {
        Arc::ptr_eq(&self.0.declarations, &claim.declarations)
            && self.0.sides.iter().zip(&claim.sides).all(|(a, b)| a.is(b))
            && self.0.signs.within(claim.signs)
    }
}
