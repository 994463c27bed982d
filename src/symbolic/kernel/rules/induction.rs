//! Induction on a declared integer n.

use super::{Obstacle, Part, conclude, difference};
use crate::symbolic::kernel::{Checked, Fraction, Refusal, Scope, Signs, Statement, attempt};
use crate::symbolic::syntax::{Declaration, Name};

/// How many times in a row what the step of an equation leaves over is itself tried by induction.
const NESTED_INDUCTIONS: i64 = 3;

/// The quantity that is claimed to have certain signs, given values for the declared variables.
type Claim<'a> = &'a dyn Fn(&Scope) -> Checked<Fraction>;

pub(super) fn prove(empty: &Scope, claim: &Statement, variable: &Name) -> Checked<()> {
    let declarations = &claim.declarations;
    let unfit = || Refusal::from(Obstacle::Induction(variable.text.clone()));
    let index = declarations
        .iter()
        .position(|d| d.name == *variable && d.integer)
        .ok_or_else(unfit)?;
    let mut earlier = empty.assume(&declarations[..index])?;
    let bounds = earlier.bounds(&declarations[index])?;
    let (least, _) = bounds
        .iter()
        .find(|(_, signs)| *signs == Signs::NONNEGATIVE)
        .ok_or_else(unfit)?;
    if !earlier.context.is_integer(least)? {
        return Err(unfit());
    }
    // The least n is below whatever n is below. So the base case keeps these bounds too.
    let upper = bounds.iter().filter(|b| b.1.within(Signs::NONPOSITIVE));
    let room = upper.map(|(bound, signs)| Ok((least.minus(bound)?, *signs)));
    earlier.context.assumed = room.collect::<Checked<_>>()?;
    let induction = Induction {
        declarations,
        index,
        earlier,
        signs: claim.signs,
    };
    let nests = claim.signs == Signs::ZERO && !empty.context.approach.whole;
    let nested = if nests { NESTED_INDUCTIONS } else { 0 };
    induction.starting_at(least, &|scope| difference(scope, claim), nested)
}

struct Induction<'a> {
    declarations: &'a [Declaration],
    /// The place of n among them.
    index: usize,
    /// The scope of those before n.
    earlier: Scope,
    signs: Signs,
}

impl Induction<'_> {
    /// Shows that `claim` has the signs wherever the assumptions hold and n is `start` or more.
    fn starting_at(&self, start: &Fraction, claim: Claim, nested: i64) -> Checked<()> {
        let declaration = &self.declarations[self.index];
        let later = &self.declarations[self.index + 1..];
        let (earlier, n) = (&self.earlier, &declaration.name.text);

        let base = earlier.bind(&earlier.context, &declaration.name, start.clone());
        base.assume(later)
            .and_then(|base| conclude(&base, (claim(&base)?, self.signs), &[]))
            .map_err(Part::Base.of(n))?;

        // The hypothesis may be used only if all the assumptions, later ones too, hold at n - 1.
        let next = start.plus(&1.into())?;
        let mut bounds = earlier.bounds(declaration)?;
        bounds.insert(0, (next.clone(), Signs::NONNEGATIVE));
        let step = earlier.declare(declaration, bounds)?.assume(later)?;
        let goal = claim(&step)?;
        let mut values = values_of(&step);
        values[self.index] = values[self.index].minus(&1.into())?;
        let before = Scope::instantiate(&step.context, self.declarations, &values)
            .map_err(Part::Hypothesis.of(n))?;
        let outcome = conclude(&step, (goal, self.signs), &[(claim(&before)?, self.signs)]);

        if let Err(Refusal::Difference(left_over)) = &outcome
            && nested > 0
        {
            let rest = |scope: &Scope| {
                let replacements: Vec<_> = values_of(scope).into_iter().enumerate().collect();
                scope.context.substitute(&left_over.value, &replacements)
            };
            if attempt(self.starting_at(&next, &rest, nested - 1))?.is_some() {
                return Ok(());
            }
        }
        outcome.map_err(Part::Step.of(n))
    }
}

fn values_of(scope: &Scope) -> Vec<Fraction> {
    scope.values.iter().map(|bound| bound.1.clone()).collect()
}
