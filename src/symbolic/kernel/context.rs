//! What is known of the variables in scope.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use num_traits::One;

use super::atom::{Level, Levels};
use super::{Atom, Checked, Condition, Fraction, Kind, Polynomial, Signed, Signs, require};
use crate::symbolic::budget::{Limit, Size, charge};
use crate::symbolic::search::Approach;

/// The facts about one variable. They mention only variables of lower levels.
#[derive(Default)]
pub(super) struct Facts {
    pub integer: bool,
    /// Values, each with the signs that the variable minus that value can have.
    pub bounds: Vec<Signed>,
    /// Two values that the variable lies between, ends included, in either order.
    pub between: Option<(Fraction, Fraction)>,
    pub known: Known,
}

/// Answers already found. Each is kept with the innermost variable that it can depend on.
#[derive(Default)]
pub(super) struct Known {
    /// By the quick methods, and by the thorough ones.
    pub signs: [Table<Polynomial, Signs>; 2],
    pub least: Table<Fraction, Option<i64>>,
    pub integers: Table<Fraction, bool>,
    pub powers: Table<(Fraction, Fraction), Fraction>,
    pub ranges: Table<Kind, Fraction>,
    /// The next variable, by its limits: for a sum, an integral, and an integral without its ends.
    pub inside: [Table<(Fraction, Fraction), Rc<Facts>>; 3],
}

pub(super) struct Table<K, V>(RefCell<BTreeMap<K, V>>);

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<K: Ord + Size, V: Clone> Table<K, V> {
    pub fn recall(&self, key: K, find: impl FnOnce(&K) -> Checked<V>) -> Checked<V> {
        charge(&key)?;
        if let Some(known) = self.0.borrow().get(&key) {
            return Ok(known.clone());
        }
        let found = find(&key)?;
        self.0.borrow_mut().insert(key, found.clone());
        Ok(found)
    }
}

#[derive(Clone, Default)]
pub(crate) struct Context {
    pub(super) facts: Rc<Vec<Rc<Facts>>>,
    atoms: Rc<Table<Kind, Fraction>>,
    constants: Rc<Known>,
    /// Whether signs are sought by the costly methods too.
    pub(super) thorough: bool,
    /// More facts, on declared variables. Answers that use them are kept, so they are never withdrawn.
    pub(super) assumed: Rc<[Signed]>,
    pub(super) approach: Approach,
}

impl Context {
    /// The level that the next variable will have.
    pub fn next_level(&self) -> Level {
        self.facts.len()
    }

    /// What is known about values in these variables.
    pub(super) fn known(&self, variables: Levels) -> &Known {
        let innermost = variables.checked_ilog2();
        innermost.map_or(&self.constants, |level| &self.facts[level as usize].known)
    }

    /// What is known that may depend on this very context.
    pub(super) fn known_here(&self) -> &Known {
        let innermost = self.facts.last();
        innermost.map_or(&self.constants, |facts| &facts.known)
    }

    pub(super) fn atom(&self, kind: Kind) -> Checked<Fraction> {
        let new = |kind: &Kind| Ok((&Atom::new(kind.clone())).into());
        self.atoms.recall(kind, new)
    }

    /// This context with one more variable, and that variable.
    pub(super) fn with(&self, facts: Rc<Facts>) -> Checked<(Context, Fraction)> {
        if self.next_level() == Levels::BITS as usize {
            return Err(Limit::Variables.into());
        }
        charge(&self.facts[..])?;
        let mut inner = self.clone();
        Rc::make_mut(&mut inner.facts).push(facts);
        Ok((inner, self.atom(Kind::Variable(self.next_level()))?))
    }

    /// The sum of `terms`, of which `search` may keep a note.
    pub(super) fn add(&self, terms: &[Fraction]) -> Checked<Fraction> {
        let total = Fraction::sum(terms)?;
        self.approach.note(&total, terms).map(|()| total)
    }

    /// Shows a side condition on the signs of `value`, or refuses.
    pub(super) fn require(&self, value: &Fraction, signs: Signs, name: Condition) -> Checked<()> {
        require(self.proves(value, signs)?, name)
    }

    pub fn divide(&self, dividend: &Fraction, divisor: &Fraction) -> Checked<Fraction> {
        self.require(divisor, Signs::NONZERO, Condition::NonzeroDivisor)?;
        dividend.over(divisor)
    }

    /// The greatest integer from -64 to 64 that `value` is shown never to fall below.
    pub(super) fn least(&self, value: &Fraction) -> Checked<Option<i64>> {
        let known = &self.known(value.variables()).least;
        known.recall(value.clone(), |value| {
            let quick = self.with_effort(false);
            let (mut shown, mut low, mut high) = (None, -64_i64, 64);
            while low <= high {
                let middle = (low + high).div_euclid(2);
                if quick.shows(&value.minus(&middle.into())?, Signs::NONNEGATIVE)? {
                    (shown, low) = (Some(middle), middle + 1);
                } else {
                    high = middle - 1;
                }
            }
            Ok(shown)
        })
    }

    /// Whether `value` is shown to be an integer everywhere: each of its terms is one.
    pub fn is_integer(&self, value: &Fraction) -> Checked<bool> {
        let known = &self.known(value.variables()).integers;
        known.recall(value.clone(), |value| self.has_integer_terms(value))
    }

    fn has_integer_terms(&self, value: &Fraction) -> Checked<bool> {
        for term in value.terms()? {
            let mut coefficient = Fraction::from(term.coefficient());
            for (factor, count) in term.factors() {
                let multiple = match factor.as_atom() {
                    Some(atom) if count > 0 => self.integer_multiple(atom)?,
                    _ => None,
                };
                let Some(multiple) = multiple else {
                    return Ok(false);
                };
                coefficient = coefficient.times(&multiple.power(count)?)?;
            }
            if !coefficient.coefficient().denom().is_one() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A number of which `atom` is an integer multiple. For 2^m with m ≥ 1, that is 2.
    fn integer_multiple(&self, atom: &Atom) -> Checked<Option<Fraction>> {
        Ok(match atom.kind() {
            Kind::Variable(level) => self.facts[*level].integer.then(|| 1.into()),
            Kind::Magnitude(argument) => self.is_integer(argument)?.then(|| 1.into()),
            Kind::Power(base, exponent)
                if self.is_integer(base)? && self.is_integer(exponent)? =>
            {
                match self.least(exponent)? {
                    _ if *base == (-1).into() => Some(1.into()),
                    Some(least) if base.as_integer().is_some() && !base.is_zero() => {
                        Some(base.power(least)?)
                    }
                    Some(0..) => Some(1.into()),
                    _ => None,
                }
            }
            _ => None,
        })
    }
}
