//! The quantities that polynomial arithmetic treats as unknowns.

use std::cmp::Ordering;
use std::rc::Rc;
use std::sync::atomic::{self, AtomicU64};

use super::Fraction;
use crate::symbolic::syntax::Operator;

/// Variables are numbered by level: the declared ones, then those of enclosing sums and integrals.
pub(crate) type Level = usize;

/// A set of levels, one bit for each.
pub(crate) type Levels = u64;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Variable(Level),
    /// ln |x|, where x is not zero. With the absolute value, its laws need no further conditions.
    Logarithm(Fraction),
    /// A base and an exponent.
    Power(Fraction, Fraction),
    /// A sum or an integral, over the variable at `level`.
    Range {
        operator: Operator,
        level: Level,
        from: Fraction,
        to: Fraction,
        body: Fraction,
    },
}

/// Atoms are ordered by their innermost variables, then by age, so each comes after its parts.
#[derive(Clone)]
pub(crate) struct Atom {
    variables: Levels,
    serial: u64,
    kind: Rc<Kind>,
}

impl Atom {
    /// An atom that is unequal to every other. [`super::Context::atom`] shares equal ones.
    pub(super) fn new(kind: Kind) -> Self {
        static SERIAL: AtomicU64 = AtomicU64::new(0);
        let variables = match &kind {
            Kind::Variable(level) => 1 << level,
            Kind::Logarithm(argument) => argument.variables(),
            Kind::Power(base, exponent) => base.variables() | exponent.variables(),
            Kind::Range {
                level,
                from,
                to,
                body,
                ..
            } => from.variables() | to.variables() | (body.variables() & !(1 << level)),
        };
        let serial = SERIAL.fetch_add(1, atomic::Ordering::Relaxed);
        Self {
            variables,
            serial,
            kind: Rc::new(kind),
        }
    }

    pub fn kind(&self) -> &Kind {
        &self.kind
    }

    /// The variables that occur free.
    pub fn variables(&self) -> Levels {
        self.variables
    }

    pub fn is_range(&self) -> bool {
        matches!(self.kind(), Kind::Range { .. })
    }
}

impl Ord for Atom {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.variables, self.serial).cmp(&(other.variables, other.serial))
    }
}

impl PartialOrd for Atom {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Atom {
    fn eq(&self, other: &Self) -> bool {
        self.serial == other.serial
    }
}

impl Eq for Atom {}
