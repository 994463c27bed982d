//! Judges the TeX of one equation against its true form.

use super::equality::Checker;
use super::glossary::{Glossary, Purpose};
use super::translate::{Side, translate};
use super::{Outcome, Verdict, formats, halves, refuse, series};
use crate::Result;
use crate::paper::symbols::{self, Entry};
use crate::paper::{Check, Equation, Form};
use crate::tex::{self, Chain, Expression, Formula, Relation};

/// The longest Taylor polynomial that is known for one.
const MOST_TERMS: u32 = 12;

/// The checker's work for an end of a field's range, which is as short as 2^m - 1.
const WORK_FOR_A_RANGE: u64 = 20_000;

/// # Errors
/// If it is neither proved nor refuted, with a clause that says why.
pub(super) fn judge(equation: &Equation, tex: &str, work: u64) -> Result<Outcome> {
    let formula = tex::parse(tex)?;
    let mut judge = Judge::new(equation.symbols, work);
    if formula.chain.relations.is_empty() {
        return refuse("it is no equation");
    }
    let chain = &formula.chain;
    let is_harmless = |condition| is_bound(condition) || is_range_of_field(condition);
    let outcome = match equation.form {
        Form::Fixed(check, parts) if judge.is_made_of(&formula, parts)? => return run(check),
        Form::Fixed(..) => return refuse("it is not proved to say what the paper's says"),
        _ if !formula.conditions.iter().all(is_harmless) => {
            return refuse("it has a condition or a second statement after it");
        }
        Form::RelativeError => halves::judge(chain, &judge.glossary, &mut judge.checker)?,
        Form::Value(name) => judge.value(chain, name, false)?,
        Form::Substitution(name) => judge.value(chain, name, true)?,
        Form::Taylor(terms) => judge.taylor(chain, terms)?,
        Form::Identity(parts) => judge.identity(chain, parts)?,
    };
    if !formula.conditions.is_empty() && outcome.verdict != Verdict::Confirmed {
        return refuse("it is not proved without its condition");
    }
    Ok(outcome)
}

fn run(check: Check) -> Result<Outcome> {
    match check {
        Check::Block => formats::block(),
        Check::Float => formats::float(),
        Check::Posit => formats::posit(),
        Check::Taylor => series::taylor(),
        Check::PowerSums => series::power_sums(),
        Check::Harmonic => series::harmonic(),
        Check::EulerMaclaurin => series::euler_maclaurin(),
    }
}

/// Such as N ≥ 1. What is proved without it holds with it.
fn is_bound(condition: &Chain) -> bool {
    let is_variable = |side: &Expression| {
        side.symbol()
            .is_some_and(|symbol| symbol.spelling.len() == 1)
    };
    matches!(
        (&condition.sides[..], &condition.relations[..]),
        ([variable, Expression::Number(_)], [Relation::Above | Relation::AtLeast]) if is_variable(variable)
    )
}

/// Such as 0 ≤ M < 2^m, which says only what the field can hold.
fn is_range_of_field(condition: &Chain) -> bool {
    let ([low, field, high], [Relation::AtMost, upper]) =
        (&condition.sides[..], &condition.relations[..])
    else {
        return false;
    };
    let end = match (field.symbol().map(|symbol| symbol.spelling.as_str()), upper) {
        (Some("M" | "m_{i}"), Relation::Below) => "2^m",
        (Some("M" | "m_{i}"), Relation::AtMost) => "2^m - 1",
        (Some("E" | "e_{j}"), Relation::Below) => "2^e",
        (Some("E" | "e_{j}"), Relation::AtMost) => "2^e - 1",
        _ => return false,
    };
    let mut format = Judge::new(&[symbols::FORMAT], WORK_FOR_A_RANGE);
    [(low, "0"), (high, end)].into_iter().all(|(side, truth)| {
        translate(side, &format.glossary).and_then(|side| format.proves(&side, truth)) == Ok(true)
    })
}

struct Judge {
    checker: Checker,
    glossary: Glossary<'static>,
}

impl Judge {
    fn new(symbols: &[&[Entry<'static>]], work: u64) -> Self {
        Self {
            checker: Checker::within(work),
            glossary: Glossary::new(symbols),
        }
    }

    fn sides(&self, chain: &Chain) -> Result<Vec<Side>> {
        let translate = |side| translate(side, &self.glossary);
        chain.sides.iter().map(translate).collect()
    }

    fn proves(&mut self, side: &Side, truth: &str) -> Result<bool> {
        self.checker.proves(&self.glossary, [side, &truth.into()])
    }

    /// `parts` are sides, with the signs between them.
    fn is_made_of(&mut self, formula: &Formula, parts: &[&str]) -> Result<bool> {
        let (mut sides, mut signs) = (Vec::new(), Vec::new());
        for chain in [&formula.chain].into_iter().chain(&formula.conditions) {
            signs.extend((!sides.is_empty()).then_some(","));
            signs.extend(chain.relations.iter().map(|relation| relation.sign()));
            sides.extend(self.sides(chain)?);
        }
        let mut is_same = signs.iter().eq(parts.iter().skip(1).step_by(2));
        for (side, truth) in sides.iter().zip(parts.iter().step_by(2)) {
            is_same = is_same && self.proves(side, truth)?;
        }
        Ok(is_same)
    }

    fn value(&mut self, chain: &Chain, name: &str, is_exact: bool) -> Result<Outcome> {
        let is_it = |part: &Expression| self.glossary.name_of(part) == Some(name);
        let sides = self.sides(chain)?;
        if chain.count(is_it) != 1 {
            return refuse(format!("it does not give {name} in other terms"));
        }
        self.steps(&sides, &chain.relations, name, is_exact)
    }

    fn identity(&mut self, chain: &Chain, parts: &[&str]) -> Result<Outcome> {
        let sides = self.sides(chain)?;
        let outcome = self.steps(&sides, &chain.relations, "", false)?;
        let has = |part: &&str| sides.iter().any(|side| side.text.contains(part));
        let says_as_much =
            parts.iter().all(has) && sides.iter().any(|side| side.text != sides[0].text);
        if outcome.verdict == Verdict::Confirmed && !says_as_much {
            return refuse("it holds, but is another identity than the paper's");
        }
        Ok(outcome)
    }

    fn taylor(&mut self, chain: &Chain, terms: u32) -> Result<Outcome> {
        let polynomial = |terms: u32| format!("sum(n, 0, {terms} - 1, (-1)^n*(x - a)^n/a^(n + 1))");
        let mut sides = self.sides(chain)?;
        if !self.proves(&sides[0], "1/x")? {
            // Whatever it approximates, a Taylor polynomial is exact at its centre.
            let centre = [("x", "3"), ("a", "3")].map(|(name, value)| (name.into(), value.into()));
            let texts = [sides[0].text.as_str(), &sides[1].text];
            let found = self
                .checker
                .difference(&self.glossary, texts, Purpose::At(&centre))?;
            return match found {
                Some(difference) => Ok(Outcome::of(false, difference.describe(None))),
                None => refuse("its left side is not 1/x"),
            };
        }
        let is_approximation = chain.relations[0] == Relation::About;
        if is_approximation {
            sides[0] = polynomial(terms).as_str().into();
        }
        let outcome = self.steps(&sides, &chain.relations, &polynomial(terms), true)?;
        let holds = outcome.verdict == Verdict::Confirmed;
        if holds && !is_approximation {
            return refuse("it holds, but is not the paper's approximation");
        }
        let is_meant = |&other: &u32| self.proves(&sides[1], &polynomial(other)) == Ok(true);
        let mut others = (1..=MOST_TERMS).filter(|&other| other != terms);
        if !holds
            && is_approximation
            && let Some(other) = others.find(is_meant)
        {
            return refuse(format!(
                "it is the sum of {other} terms of the series, where the paper takes {terms}"
            ));
        }
        Ok(outcome)
    }

    /// Holds each side against the next. One that fails outweighs those that are undecided.
    ///
    /// `truth` is the side that is right by definition. `is_exact` holds a first ≈ to equality.
    fn steps(
        &mut self,
        sides: &[Side],
        relations: &[Relation],
        truth: &str,
        is_exact: bool,
    ) -> Result<Outcome> {
        let mut doubt = None;
        for (place, (pair, relation)) in sides.windows(2).zip(relations).enumerate() {
            if ![Relation::Equal, Relation::About].contains(relation) {
                return refuse("it is an inequality");
            }
            match self.checker.compare(&self.glossary, [&pair[0], &pair[1]]) {
                Ok(None) => {}
                Ok(Some(difference)) => {
                    let found =
                        difference.describe(pair.iter().position(|side| side.text == truth));
                    if *relation == Relation::Equal || (is_exact && place == 0) {
                        return Ok(Outcome::of(false, found));
                    }
                    doubt = Some(refuse(format!(
                        "it does not say how close its ≈ is, and {found}"
                    )));
                }
                Err(why) => doubt = doubt.or(Some(Err(why))),
            }
        }
        doubt.unwrap_or_else(|| Ok(Outcome::of(true, "")))
    }
}
