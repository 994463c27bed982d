//! What is known of the variables in scope.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use num_traits::One;

use super::atom::{Level, Levels};
use super::{Atom, Checked, Condition, Fraction, Kind, Polynomial, Signs, require};
use crate::symbolic::budget::{Limit, spend};

/// The facts about one variable. They mention only variables of lower levels.
#[derive(Default)]
pub(super) struct Facts {
    pub integer: bool,
    /// Values, each with the signs that the variable minus that value can have.
    pub bounds: Vec<(Fraction, Signs)>,
    /// Two values that the variable lies between, ends included, in either order.
    pub between: Option<(Fraction, Fraction)>,
    /// Signs already found, of polynomials whose innermost variable this is.
    pub known_signs: RefCell<BTreeMap<Polynomial, Signs>>,
    /// Likewise for [`Context::least`].
    pub known_least: RefCell<BTreeMap<Fraction, Option<i64>>>,
}

#[derive(Clone, Default)]
pub(crate) struct Context {
    pub(super) facts: Vec<Rc<Facts>>,
    atoms: Rc<RefCell<BTreeMap<Kind, Atom>>>,
}

impl Context {
    /// The level that the next variable will have.
    pub fn next_level(&self) -> Level {
        self.facts.len()
    }

    pub(super) fn atom(&self, kind: Kind) -> Checked<Fraction> {
        spend(8)?;
        let mut atoms = self.atoms.borrow_mut();
        let atom = atoms
            .entry(kind)
            .or_insert_with_key(|kind| Atom::new(kind.clone()));
        Ok(Fraction::from(&*atom))
    }

    /// This context with one more variable, and that variable.
    pub(super) fn with(&self, facts: Facts) -> Checked<(Context, Fraction)> {
        if self.next_level() == Levels::BITS as usize {
            return Err(Limit::Variables.into());
        }
        let mut inner = self.clone();
        inner.facts.push(Rc::new(facts));
        Ok((inner, self.atom(Kind::Variable(self.next_level()))?))
    }

    /// Whether `value` is shown to have one of these signs everywhere.
    pub fn shows(&self, value: &Fraction, signs: Signs) -> Checked<bool> {
        Ok(self.signs(value)?.within(signs))
    }

    pub fn divide(&self, dividend: &Fraction, divisor: &Fraction) -> Checked<Fraction> {
        require(
            self.shows(divisor, Signs::NONZERO)?,
            Condition::NonzeroDivisor,
        )?;
        dividend.over(divisor)
    }

    /// The greatest integer from -64 to 64 that `value` is shown never to fall below.
    pub(super) fn least(&self, value: &Fraction) -> Checked<Option<i64>> {
        spend(4)?;
        let innermost = value.variables().checked_ilog2();
        let known = innermost.map(|level| &self.facts[level as usize].known_least);
        if let Some(least) = known.and_then(|known| known.borrow().get(value).copied()) {
            return Ok(least);
        }
        let (mut shown, mut low, mut high) = (None, -64_i64, 64);
        while low <= high {
            let middle = (low + high).div_euclid(2);
            if self.shows(&value.minus(&middle.into())?, Signs::NONNEGATIVE)? {
                (shown, low) = (Some(middle), middle + 1);
            } else {
                high = middle - 1;
            }
        }
        if let Some(known) = known {
            known.borrow_mut().insert(value.clone(), shown);
        }
        Ok(shown)
    }

    /// Whether `value` is shown to be an integer everywhere: each of its terms is one.
    pub fn is_integer(&self, value: &Fraction) -> Checked<bool> {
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
