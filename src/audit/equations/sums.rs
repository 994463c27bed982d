//! Equations 9, 12 and 13 as the paper prints them, held against its own tables.

use super::Outcome;
use super::reversal::Reversal;
use crate::audit::causes::Cause;
use crate::audit::{Claim, Command, Report};
use crate::paper::{Display, Fault, Prose, Quantity};
use crate::{Format, Method, Recipe, Result, formula};

/// The faulty sums that a text still has as the paper prints them.
pub(super) struct Sums<'a> {
    standing: Vec<(u32, Fault)>,
    /// It has the claims of the tables, if there are any.
    report: &'a Report,
    reversal: Option<Reversal>,
}

impl<'a> Sums<'a> {
    pub fn new(as_printed: &[&Display], report: &'a Report, prose: &Prose) -> Self {
        let faulty = as_printed
            .iter()
            .filter_map(|each| Some((each.number, each.equation().fault?)));
        let mut standing = Vec::from_iter(faulty);
        standing.sort_by_key(|(number, _)| *number);
        standing.dedup();
        // Its words say that the tables are right, which those of a revision may not be.
        let is_wrong_mre = |claim: &Claim| {
            claim.fails() && matches!(claim.subject.quantity(), Some(Quantity::Mre(..)))
        };
        let are_right = || !report.claims.iter().any(is_wrong_mre);
        let reversal = match standing.last() {
            Some((number, fault)) if fault.method == Method::Triangle && are_right() => {
                Reversal::find(*number, prose)
            }
            _ => None,
        };
        Self {
            reversal,
            standing,
            report,
        }
    }

    /// Says why one of them is refuted. The first to fail gives the finding its title.
    pub fn explain(&self, refuted: &Outcome, number: u32, fault: Fault) -> Result<Outcome> {
        let (computed, command) = self.against_table(fault, "it")?;
        let mut earlier = self.standing.iter().filter(|(other, _)| *other < number);
        let is_first = earlier.clone().next().is_none();
        let mut argument = match earlier.any(|(_, other)| other.method == fault.method) {
            true => format!("Equation {number} follows from it."),
            false => format!("Equation {number}: {computed}. {}", fault.why),
        };
        let mut outcome = Outcome::of(false, &computed)
            .note(fault.why)
            .note(format!("Evaluated from its TeX, {}.", refuted.computed))
            .rests_on([Quantity::Mre(row(fault)?, fault.method)])
            .run(command);
        let (cause, title, command) = match &self.reversal {
            Some(reversal) => {
                if is_first {
                    argument = format!("{} {argument}", reversal.evidence);
                }
                if fault.method == Method::Triangle {
                    outcome = outcome.rests_on(reversal.quantities.clone());
                    outcome.evidence.commands.extend(reversal.commands.clone());
                }
                let command = reversal.commands.first().cloned();
                (Cause::ReversedSavings, reversal.title.clone(), command)
            }
            None => {
                let &(last, fault) = self.standing.last().unwrap_or(&(number, fault));
                let (example, command) = self.against_table(fault, &format!("equation {last}"))?;
                let title = format!("{} with the tables: {example}", self.disagree());
                (Cause::PrintedSums, title, command)
            }
        };
        Ok(outcome
            .argues(argument)
            .otherwise(cause, title)
            .shown_by(&command))
    }

    fn disagree(&self) -> String {
        match &Vec::from_iter(self.standing.iter().map(|(each, _)| each.to_string()))[..] {
            [first @ .., last] if !first.is_empty() => {
                format!("Equations {} and {last} disagree", first.join(", "))
            }
            only => format!("Equation {} disagrees", only.concat()),
        }
    }

    fn against_table(&self, fault: Fault, subject: &str) -> Result<(String, Option<Command>)> {
        let (format, method) = (row(fault)?, fault.method);
        let recipe = Recipe::from(method).as_printed();
        let is_it =
            |claim: &&Claim| claim.subject.quantity() == Some(Quantity::Mre(format, method));
        let cell = self.report.claims.iter().find(is_it);
        let truly = match cell.and_then(|cell| Some((cell.subject.table()?, &cell.printed))) {
            Some((table, printed)) => format!("{} has {printed}", table.replacen('T', "t", 1)),
            None => format!(
                "the MRE by {method} is {}",
                formula::mre(format, method, 3)?
            ),
        };
        let gives = formula::mre(format, recipe, 3)?;
        let text = format!("for {format} {subject} gives {gives}, where {truly}");
        Ok((text, Command::mre(format, recipe, 3)))
    }
}

fn row(fault: Fault) -> Result<Format> {
    Format::new(fault.shows_in.0, fault.shows_in.1)
}
