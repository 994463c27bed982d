//! Questions that the audit puts to the checker, under one limit on work for them all.

use super::budget::{Size, at_most, remaining};
use super::stack::with_enough_stack;
use super::syntax::Relation;
use super::{Counterexample, Derivation, library, refute};
use crate::interval::convert::from_rational;
use crate::{BigRational, Error, Result};

/// Each question is a derivation. It is an error if that cannot be read.
pub(crate) struct Questions {
    work_left: u64,
}

impl Questions {
    pub fn within(work: u64) -> Self {
        Self { work_left: work }
    }

    pub fn is_proved(&mut self, source: &str) -> Result<bool> {
        self.ask(source, library::proves)
    }

    /// A point at which the two ends of the chain differ.
    pub fn counterexample(&mut self, source: &str) -> Result<Option<Counterexample>> {
        self.ask(source, |Derivation { chain, .. }| {
            refute::counterexample(&chain.declarations, chain.ends(), Relation::Equal, None)
        })
    }

    /// A point at which an end of the chain certainly has no value.
    pub fn undefined_at(&mut self, source: &str) -> Result<Option<Vec<(String, String)>>> {
        self.ask(source, |Derivation { chain, .. }| {
            refute::undefined_at(&chain.declarations, chain.ends())
        })
    }

    /// A lower and an upper bound on the start of the chain. They are equal if it is exact.
    pub fn value(&mut self, source: &str) -> Result<Option<[BigRational; 2]>> {
        let bounds = self.ask(source, |Derivation { chain, .. }| {
            refute::value(&chain.declarations, &chain.start)
        })?;
        Ok(bounds.map(|bounds| bounds.each_ref().map(from_rational)))
    }

    fn ask<T: Send>(
        &mut self,
        source: &str,
        answer: impl Fn(&Derivation) -> T + Sync,
    ) -> Result<T> {
        if self.work_left == 0 {
            return Err(Error::TooLarge("it is past the limit on work".into()));
        }
        let (answer, left) = with_enough_stack(|| {
            let derivation = Derivation::read("", source)
                .map_err(|error| Error::Unreadable(format!("the checker refuses it at {error}")))?;
            // Reading is work too.
            let size: usize = derivation.chain.ends().map(Size::size).iter().sum();
            let work = self.work_left.saturating_sub(size as u64);
            Ok(at_most(work, || (answer(&derivation), remaining())))
        })?;
        self.work_left = left;
        Ok(answer)
    }
}
