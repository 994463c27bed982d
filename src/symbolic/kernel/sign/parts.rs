//! Signs from the terms that were written, which multiplying out would hide.

use super::Signs;
use crate::symbolic::kernel::{Checked, Context, Fraction, Kind, Polynomial};
use crate::symbolic::search::cancelling;

impl Context {
    pub(super) fn by_parts(&self, factor: &Polynomial) -> Checked<Signs> {
        let Some(written) = &self.approach.written else {
            return Ok(Signs::ANY);
        };
        // Suggested parts, and what they leave of `whole`. Each must be defined. The answer is kept
        // for `factor` wherever it occurs, so it may not rest on the facts of any other variable.
        let split = |whole: &Fraction, parts: Vec<Fraction>| {
            let own = |part: &&Fraction| part.variables() & !factor.variables() == 0;
            let defined = |part| self.substitute(part, &[]);
            let mut parts: Vec<_> = parts
                .iter()
                .filter(own)
                .map(defined)
                .collect::<Checked<_>>()?;
            parts.push(whole.minus(&Fraction::sum(&parts)?)?);
            Checked::Ok(parts)
        };
        let (value, mut signs) = (Fraction::from_polynomial(factor)?, Signs::ANY);
        for parts in written.summands(self, factor)? {
            let add = |sum: Signs, part| Checked::Ok(sum.plus(self.signs(part)?));
            signs = signs.and(split(&value, parts)?.iter().try_fold(Signs::ZERO, add)?);
        }
        for atom in factor.atoms().iter().rev() {
            let mut facts = self.assumed.to_vec();
            if let Kind::Magnitude(x) = atom.kind() {
                // |a + b + …| - |a| - |b| - … is never positive.
                for parts in written.groupings(x, atom, factor)? {
                    let take = |gap: Fraction, part| gap.minus(&self.magnitude(part)?);
                    let gap = split(x, parts)?.iter().try_fold(atom.into(), take)?;
                    facts.push((gap, Signs::NONPOSITIVE));
                }
            }
            for (fact, known) in &facts {
                if signs == Signs::ANY
                    && let Some(multiple) = cancelling(&value, fact, atom)?
                {
                    let multiple = self.substitute(&multiple, &[])?;
                    let taken = self.with_effort(false).signs(&multiple)?.times(*known);
                    signs = taken.plus(self.signs(&value.minus(&multiple.times(fact)?)?)?);
                }
            }
        }
        Ok(signs)
    }
}
