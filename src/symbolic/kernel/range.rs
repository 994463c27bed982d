//! Sums and integrals: where they are defined, their linearity, and the end terms of a sum.

use std::rc::Rc;

use num_traits::ToPrimitive;

use super::context::Facts;
use super::{
    Checked, Condition, Context, Fraction, Kind, Obstacle, Signs, Total, attempt, require,
};
use crate::symbolic::search::{separate, standard_shift, steps_to};
use crate::symbolic::syntax::Operator;

/// A sum with a known number of terms, up to this many, is written out.
const MOST_TERMS_WRITTEN_OUT: i64 = 2000;

/// Evaluates the body of a sum or an integral, in a context, at a value of its variable.
pub(super) type Body<'a> = &'a dyn Fn(&Context, Fraction) -> Checked<Fraction>;

/// The number of terms of a sum, or the signed width of an integral.
pub(super) fn length(operator: Operator, from: &Fraction, to: &Fraction) -> Checked<Fraction> {
    to.minus(from)?
        .plus(&i64::from(operator == Operator::Sum).into())
}

impl Total {
    pub(super) fn length(&self) -> Checked<Fraction> {
        length(self.operator, &self.from, &self.to)
    }
}

impl Context {
    /// The context within a sum or an integral, and its variable. An integral may run backwards.
    pub fn inside(
        &self,
        operator: Operator,
        from: &Fraction,
        to: &Fraction,
    ) -> Checked<(Context, Fraction)> {
        self.between(operator, [from, to], true)
    }

    /// The same, with or without the `ends` of an integral. A sum always has its own.
    pub(super) fn between(
        &self,
        operator: Operator,
        [from, to]: [&Fraction; 2],
        ends: bool,
    ) -> Checked<(Context, Fraction)> {
        let integer = operator == Operator::Sum;
        let (table, above) = match (integer, ends) {
            (true, _) => (0, Signs::NONNEGATIVE),
            (false, true) => (1, Signs::NONNEGATIVE),
            (false, false) => (2, Signs::POSITIVE),
        };
        let ordered = |low: &Fraction, high: &Fraction| {
            vec![(low.clone(), above), (high.clone(), above.negated())]
        };
        let known = &self.known_here().inside[table];
        self.with(known.recall((from.clone(), to.clone()), |limits| {
            let bounds = if integer || self.proves(&to.minus(from)?, Signs::NONNEGATIVE)? {
                ordered(from, to)
            } else if self.proves(&to.minus(from)?, Signs::NONPOSITIVE)? {
                ordered(to, from)
            } else {
                Vec::new()
            };
            Ok(Rc::new(Facts {
                integer,
                bounds,
                between: Some(limits.clone()),
                ..Facts::default()
            }))
        })?)
    }

    /// A sum has integer limits, and ends at most one below its start. The body of a sum or an
    /// integral is defined over the whole range, ends included.
    pub(super) fn range(
        &self,
        operator: Operator,
        from: &Fraction,
        to: &Fraction,
        body: Body,
    ) -> Checked<Fraction> {
        let length = length(operator, from, to)?;
        if operator == Operator::Sum {
            let integers = self.is_integer(from)? && self.is_integer(to)?;
            require(integers, Condition::IntegerLimits)?;
            self.require(&length, Signs::NONNEGATIVE, Condition::OrderedLimits)?;
            if let Some(count @ ..=MOST_TERMS_WRITTEN_OUT) =
                length.as_integer().and_then(|n| n.to_i64())
                && (count <= 1 || !self.approach.whole)
            {
                let terms = (0..count).map(|k| body(self, from.plus(&k.into())?));
                return Fraction::sum(&terms.collect::<Checked<Vec<_>>>()?);
            }
        }
        let (inner, variable) = self.inside(operator, from, to)?;
        let total = Total {
            operator,
            level: self.next_level(),
            from: from.clone(),
            to: to.clone(),
            body: body(&inner, variable)?,
        };
        if self.approach.whole {
            return self.range_atom(operator, from, to, total.body);
        }
        let known = &self.known_here().ranges;
        known.recall(Kind::Range(total.clone()), |_| {
            self.in_pieces(&total, &length)
        })
    }

    /// By linearity, in terms of simple sums or integrals.
    fn in_pieces(&self, total: &Total, length: &Fraction) -> Checked<Fraction> {
        let (operator, level, from, to) = (total.operator, total.level, &total.from, &total.to);
        let (inner, variable) = self.inside(operator, from, to)?;
        let mut unaccounted = total.body.clone();
        let mut terms = Vec::new();
        for (piece, multiple) in separate(&inner, &unaccounted, &variable)? {
            // The pieces are only a suggestion. Each must be defined in the range, each multiple
            // outside it, even where the range is empty, and together they must make up the body.
            unaccounted = unaccounted.minus(&piece.times(&multiple)?)?;
            let piece = inner.substitute(&piece, &[])?;
            let total = if length.is_zero() {
                continue;
            } else if piece.variables() >> level == 0 {
                self.substitute(&piece, &[])?.times(length)?
            } else if operator == Operator::Integral {
                self.range_atom(operator, from, to, piece)?
            } else if let Some(shift) = standard_shift(self, &piece, &variable)? {
                let shift = self.substitute(&shift, &[])?;
                // The new limits are shown to be integers, so the shift is one.
                self.range(
                    operator,
                    &from.plus(&shift)?,
                    &to.plus(&shift)?,
                    &|inner, index| inner.substitute(&piece, &[(level, index.minus(&shift)?)]),
                )?
            } else {
                self.sum_with_standard_limits(from.clone(), to.clone(), piece)?
            };
            terms.push(self.substitute(&multiple, &[])?.times(&total)?);
        }
        if !unaccounted.is_zero() {
            return Err(Obstacle::Pieces.into());
        }
        Fraction::sum(&terms)
    }

    /// For a range that is known to be defined.
    pub(super) fn range_atom(
        &self,
        operator: Operator,
        from: &Fraction,
        to: &Fraction,
        body: Fraction,
    ) -> Checked<Fraction> {
        if body.is_zero() {
            return Ok(body);
        }
        let (level, from, to) = (self.next_level(), from.expanded()?, to.expanded()?);
        self.atom(Kind::Range(Total {
            operator,
            level,
            from,
            to,
            body,
        }))
    }

    /// Moves the limits towards x + 1 and y, with no constant in x or y, so that sums which differ
    /// in a few end terms come to share an atom.
    fn sum_with_standard_limits(
        &self,
        mut from: Fraction,
        mut to: Fraction,
        body: Fraction,
    ) -> Checked<Fraction> {
        let (level, one) = (self.next_level(), Fraction::from(1));
        let term = |index: &Fraction| attempt(self.substitute(&body, &[(level, index.clone())]));
        let (from_steps, to_steps) = (steps_to(&from, 1)?, steps_to(&to, 0)?);
        let mut terms = Vec::new();
        // Widen the range first, as far as the body is defined.
        for (lower, steps) in [(true, -from_steps), (false, to_steps)] {
            for _ in 0..steps {
                let wider = if lower {
                    (from.minus(&one)?, to.clone())
                } else {
                    (from.clone(), to.plus(&one)?)
                };
                let (inner, _) = self.inside(Operator::Sum, &wider.0, &wider.1)?;
                let defined = attempt(inner.substitute(&body, &[]))?;
                let Some(added) = defined.and(term(if lower { &wider.0 } else { &wider.1 })?)
                else {
                    break;
                };
                terms.push(added.negated());
                (from, to) = wider;
            }
        }
        // Then narrow it, as long as it is not empty.
        for (lower, steps) in [(false, -to_steps), (true, from_steps)] {
            for _ in 0..steps {
                if !self.shows(&to.minus(&from)?, Signs::NONNEGATIVE)? {
                    break;
                }
                let Some(removed) = term(if lower { &from } else { &to })? else {
                    break;
                };
                terms.push(removed);
                (from, to) = if lower {
                    (from.plus(&one)?, to)
                } else {
                    (from, to.minus(&one)?)
                };
            }
        }
        terms.push(self.range_atom(Operator::Sum, &from, &to, body.clone())?);
        Fraction::sum(&terms)
    }
}
