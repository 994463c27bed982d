//! The quantities that polynomial arithmetic treats as unknowns.

use std::cmp::Ordering;
use std::rc::Rc;
use std::sync::atomic::{self, AtomicU64};

use super::Fraction;
use crate::symbolic::budget::Size;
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
    /// |x|.
    Magnitude(Fraction),
    /// A base and an exponent.
    Power(Fraction, Fraction),
    Range(Total),
}

/// A sum or an integral, over the variable at `level`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Total {
    pub operator: Operator,
    pub level: Level,
    pub from: Fraction,
    pub to: Fraction,
    pub body: Fraction,
}

impl Size for Kind {
    fn size(&self) -> usize {
        match self {
            Kind::Variable(_) => 1,
            Kind::Logarithm(argument) | Kind::Magnitude(argument) => argument.size(),
            Kind::Power(base, exponent) => base.size() + exponent.size(),
            Kind::Range(total) => total.from.size() + total.to.size() + total.body.size(),
        }
    }
}

/// Atoms are ordered by their innermost variables, then by age, so each comes after its parts.
#[derive(Clone)]
pub(crate) struct Atom(Rc<((Levels, u64), Kind)>);

impl Atom {
    /// An atom that is unequal to every other. [`super::Context::atom`] shares equal ones.
    pub(super) fn new(kind: Kind) -> Self {
        static SERIAL: AtomicU64 = AtomicU64::new(0);
        let variables = match &kind {
            Kind::Variable(level) => 1 << level,
            Kind::Logarithm(argument) | Kind::Magnitude(argument) => argument.variables(),
            Kind::Power(base, exponent) => base.variables() | exponent.variables(),
            Kind::Range(total) => {
                let inside = total.body.variables() & !(1 << total.level);
                total.from.variables() | total.to.variables() | inside
            }
        };
        let serial = SERIAL.fetch_add(1, atomic::Ordering::Relaxed);
        Self(Rc::new(((variables, serial), kind)))
    }

    pub fn kind(&self) -> &Kind {
        &self.0.1
    }

    /// The variables that occur free.
    pub fn variables(&self) -> Levels {
        self.0.0.0
    }

    pub fn as_range(&self) -> Option<&Total> {
        match self.kind() {
            Kind::Range(total) => Some(total),
            _ => None,
        }
    }

    pub fn is_range(&self) -> bool {
        self.as_range().is_some()
    }
}

impl Ord for Atom {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.0.cmp(&other.0.0)
    }
}

impl PartialOrd for Atom {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Atom {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Atom {}
