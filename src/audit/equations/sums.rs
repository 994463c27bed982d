//! Equations 9, 12 and 13 as the paper prints them, held against its own tables.

use super::Outcome;
use crate::audit::Report;
use crate::audit::causes::Cause;
use crate::audit::quantities::split;
use crate::paper::Quantity;
use crate::{Method, Recipe, Result, formula};

pub(super) const NUMBERS: [u32; 3] = [9, 12, 13];

/// Says why the equation is refuted. `standing` are the equations that are still as printed.
///
/// `report` has the claims of the tables, if there are any.
pub(super) fn explain(
    refuted: Outcome,
    number: u32,
    standing: &[u32],
    report: &Report,
) -> Result<Outcome> {
    let why = match number {
        9 => {
            "N values bound N − 1 intervals, as the text says, but the sum has N terms: the last lies beyond V_max."
        }
        12 => "It leaves out [0, 1], and adds an interval beyond V_max.",
        _ => {
            "It follows correctly from the printed equation 12, and so leaves out [0, 1] and adds an interval beyond V_max."
        }
    };
    let standing = Vec::from_iter(NUMBERS.into_iter().filter(|each| standing.contains(each)));
    let title = match &standing[..] {
        [only] => format!("Equation {only} disagrees"),
        [first @ .., last] => {
            let first = Vec::from_iter(first.iter().map(u32::to_string));
            format!("Equations {} and {last} disagree", first.join(", "))
        }
        [] => String::new(),
    };
    let computed = against_table(number, "it", report)?;
    // The last has the figure that the finding's command computes, unless only equation 9 stands.
    let last = standing.last().copied().unwrap_or(number);
    let leading = against_table(last, &format!("equation {last}"), report)?;
    let evidence = match number {
        13 if standing.contains(&12) => {
            "Equation 13 follows from it, and has the same faults.".into()
        }
        _ => format!("Equation {number}: {computed}. {why}"),
    };
    Ok(Outcome::of(false, &computed)
        .note(why)
        .note(format!("Evaluated from its TeX, {}.", refuted.computed))
        .evidence(evidence)
        .otherwise(
            Cause::PrintedSums,
            format!("{title} with the tables: {leading}"),
        ))
}

/// A row of table III in which the fault shows within the printed digits.
fn against_table(number: u32, subject: &str, report: &Report) -> Result<String> {
    let (format, method) = match number {
        9 => (split(8, 4)?, Method::Integration),
        _ => (split(8, 0)?, Method::Triangle),
    };
    let gives = formula::mre(format, Recipe::from(method).as_printed(), 3)?;
    let truly = match report.claim(&Quantity::Mre(format, method).id()) {
        Some(cell) if cell.location.starts_with("Table ") => {
            let table = cell.location.split(',').next().unwrap_or_default();
            format!("{} has {}", table.replacen('T', "t", 1), cell.printed)
        }
        _ => format!(
            "the MRE by {method} is {}",
            formula::mre(format, method, 3)?
        ),
    };
    Ok(format!(
        "for {format} {subject} gives {gives}, where {truly}"
    ))
}
