//! Questions that the audit puts to the checker, under one limit on work for them all.

use super::budget::Allowance;
use super::library::Library;
use super::stack::with_enough_stack;
use super::syntax::{self, Declaration, Expression, Relation};
use super::{Counterexample, Derivation, refute};
use crate::interval::convert::from_rational;
use crate::{BigRational, Error, Result};

/// Each question is a derivation. It is an error if that cannot be read.
pub(crate) struct Questions(Allowance);

impl Questions {
    pub fn within(work: u64) -> Self {
        Self(Allowance(work))
    }

    pub fn is_proved(&mut self, source: &str) -> Result<bool> {
        self.ask(source, Library::proves)
    }

    /// A point at which the two ends of the chain differ.
    pub fn counterexample(&mut self, source: &str) -> Result<Option<Counterexample>> {
        self.search(source, |declarations, sides, work| {
            refute::counterexample(declarations, sides, Relation::Equal, None, work)
        })
    }

    /// A point at which an end of the chain certainly has no value.
    pub fn undefined_at(&mut self, source: &str) -> Result<Option<Vec<(String, String)>>> {
        self.search(source, refute::undefined_at)
    }

    /// A lower and an upper bound on the start of the chain. They are equal if it is exact.
    pub fn value(&mut self, source: &str) -> Result<Option<[BigRational; 2]>> {
        let bounds = self.search(source, refute::value)?;
        Ok(bounds.map(|bounds| bounds.each_ref().map(from_rational)))
    }

    fn search<T: Send>(
        &mut self,
        source: &str,
        search: fn(&[Declaration], [&Expression; 2], &mut Allowance) -> T,
    ) -> Result<T> {
        self.ask(source, |Derivation { chain, .. }| {
            let sides = [&chain.start, chain.end()];
            search(&chain.declarations, sides, &mut Allowance(u64::MAX))
        })
    }

    fn ask<T: Send>(
        &mut self,
        source: &str,
        answer: impl Fn(&Derivation) -> T + Sync,
    ) -> Result<T> {
        if self.0.0 == 0 {
            return Err(Error::TooLarge("it is past the limit on work".into()));
        }
        let (answer, left) = with_enough_stack(|| {
            let chain = syntax::parse(source)
                .map_err(|error| Error::Unreadable(format!("the checker refuses it at {error}")))?;
            // Reading is work too.
            let size = chain.start.size() + chain.end().size();
            let mut work = Allowance(self.0.0.saturating_sub(size as u64));
            let derivation = Derivation::new("", source, chain);
            Ok((work.cover(|| answer(&derivation)), work))
        })?;
        self.0 = left;
        Ok(answer)
    }
}
