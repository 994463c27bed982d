//! Sums and integrals: where they are defined, their linearity, and the end terms of a sum.

use num_traits::ToPrimitive;

use super::context::Facts;
use super::{Checked, Condition, Context, Fraction, Kind, Refusal, Signs, attempt, require};
use crate::symbolic::search::{separate, standard_shift};
use crate::symbolic::syntax::Operator;

/// A sum with a known number of terms, up to this many, is written out.
const MOST_TERMS_WRITTEN_OUT: i64 = 2000;
/// How far a limit is moved to reach its standard place.
const LONGEST_MOVE: i64 = 100;

/// Evaluates the body of a sum or an integral, in a context, at a value of its variable.
pub(super) type Body<'a> = &'a dyn Fn(&Context, Fraction) -> Checked<Fraction>;

/// How many steps up take `limit` to a value whose constant term is `target`, or 0 if that is far.
fn steps_to(limit: &Fraction, target: i64) -> Checked<i64> {
    let constant = limit
        .terms()?
        .iter()
        .find_map(Fraction::as_number)
        .unwrap_or_default();
    let steps = (-constant.to_integer() + target).to_i64();
    Ok(steps
        .filter(|steps| (-LONGEST_MOVE..=LONGEST_MOVE).contains(steps))
        .unwrap_or(0))
}

impl Context {
    /// The context within a sum or an integral, and its variable. An integral may run backwards.
    pub fn inside(
        &self,
        operator: Operator,
        from: &Fraction,
        to: &Fraction,
    ) -> Checked<(Context, Fraction)> {
        let integer = operator == Operator::Sum;
        let width = if integer {
            Signs::POSITIVE
        } else {
            self.signs(&to.minus(from)?)?
        };
        let ordered = |low: &Fraction, high: &Fraction| {
            vec![
                (low.clone(), Signs::NONNEGATIVE),
                (high.clone(), Signs::NONPOSITIVE),
            ]
        };
        let bounds = match width {
            _ if width.within(Signs::NONNEGATIVE) => ordered(from, to),
            _ if width.within(Signs::NONPOSITIVE) => ordered(to, from),
            _ => Vec::new(),
        };
        let between = Some((from.clone(), to.clone()));
        self.with(Facts {
            integer,
            bounds,
            between,
            ..Facts::default()
        })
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
        let mut length = to.minus(from)?;
        if operator == Operator::Sum {
            length = length.plus(&1.into())?;
            require(
                self.is_integer(from)? && self.is_integer(to)?,
                Condition::IntegerLimits,
            )?;
            require(
                self.shows(&length, Signs::NONNEGATIVE)?,
                Condition::OrderedLimits,
            )?;
            if let Some(count @ ..=MOST_TERMS_WRITTEN_OUT) =
                length.as_integer().and_then(|n| n.to_i64())
            {
                let terms = (0..count).map(|k| body(self, from.plus(&k.into())?));
                return Fraction::sum(&terms.collect::<Checked<Vec<_>>>()?);
            }
        }
        let level = self.next_level();
        let (inner, variable) = self.inside(operator, from, to)?;
        let mut unaccounted = body(&inner, variable.clone())?;
        let mut terms = Vec::new();
        for (piece, multiple) in separate(&inner, &unaccounted, &variable)? {
            // The pieces are only a suggestion. Each must be defined in the range, each multiple
            // outside it, even where the range is empty, and together they must make up the body.
            unaccounted = unaccounted.minus(&piece.times(&multiple)?)?;
            let piece = inner.substitute(&piece, &[])?;
            let total = if length.is_zero() {
                continue;
            } else if piece.variables() >> level == 0 {
                self.substitute(&piece, &[])?.times(&length)?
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
            return Err(Refusal::rule("cannot take a sum or an integral apart"));
        }
        Fraction::sum(&terms)
    }

    fn range_atom(
        &self,
        operator: Operator,
        from: &Fraction,
        to: &Fraction,
        body: Fraction,
    ) -> Checked<Fraction> {
        let (level, from, to) = (self.next_level(), from.expanded()?, to.expanded()?);
        self.atom(Kind::Range {
            operator,
            level,
            from,
            to,
            body,
        })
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
