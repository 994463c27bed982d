//! Gives each printed number of a table its verdict.

use std::collections::HashMap;

use super::causes::Cause;
use super::enclosures::{self, Enclosures, Variant};
use super::evidence::Evidence;
use super::judge::{compare, judge, reachable, shown};
use super::quantities::plainly;
use super::witness::Witness;
use super::{Claim, Finding, Report, Subject, Verdict, advice};
use crate::interval::Precision;
use crate::paper::{Cell, Quantity};
use crate::threads;

/// The failing cells that get an excerpt. Nobody reads more, and each costs a pass over its line.
const MOST_EXCERPTS: usize = 1000;

/// Cells become claims this many at a time, and their memory is given back in between.
const BATCH: usize = 1 << 14;

/// Adds a claim for each cell. A quantity that is printed again gets `#2`, `#3`, … after its id.
pub(super) fn check(report: &mut Report, mut cells: Vec<Cell>) {
    let mut outcomes = outcomes(&cells);
    let are_all_cut = outcomes
        .iter()
        .all(|each| each.verdict != Verdict::Refuted || each.is_cut);
    report.claims.reserve_exact(cells.len());
    cells.reverse();
    outcomes.reverse();
    let mut excerpts = 0;
    while let Some((cell, outcome)) = cells.pop().zip(outcomes.pop()) {
        let verdict = outcome.verdict;
        let mut claim = outcome.into_claim(&cell);
        match &cell.origin {
            Some(origin) if excerpts < MOST_EXCERPTS => {
                claim.place(origin, || match verdict {
                    Verdict::Undecided => String::new(),
                    _ => advice::for_cell(&cell, origin.text()),
                });
                excerpts += usize::from(claim.excerpt.is_some());
            }
            Some(origin) => claim.locate(origin),
            None => {}
        }
        report.record(claim, |claim| finding(&cell, claim));
        if cells.len().is_multiple_of(BATCH) {
            cells.shrink_to_fit();
            outcomes.shrink_to_fit();
        }
    }
    if are_all_cut {
        blame_truncation(report);
    }
}

/// Says that every refuted cell is the right value with its later digits cut off.
fn blame_truncation(report: &mut Report) {
    let findings = report.findings.iter_mut();
    for finding in findings.filter(|finding| finding.verdict == Verdict::Refuted) {
        finding.title += ", truncated where it should be rounded";
        finding.correction = "Round the values to the nearest, and do not truncate them.".into();
    }
}

/// Judges the cells of one format together, so that they share its values and then drop them.
fn outcomes(cells: &[Cell]) -> Vec<CellOutcome> {
    let mut outcomes = vec![CellOutcome::unchecked(); cells.len()];
    let mut work: Vec<_> = cells.iter().zip(&mut outcomes).collect();
    work.sort_by_key(|(cell, _)| cell.quantity.format());
    let groups =
        work.chunk_by_mut(|(one, _), (next, _)| one.quantity.format() == next.quantity.format());
    threads::map(groups, |group| {
        let (enclosures, mut witness) = (Enclosures::default(), Witness::default());
        let mut times_seen: HashMap<Quantity, u32> = HashMap::new();
        for (cell, outcome) in group {
            **outcome = CellOutcome::of(cell, &enclosures);
            if outcome.verdict == Verdict::Refuted {
                second_opinion(outcome, cell, &mut witness);
            }
            // A copy has no spare room, which a million notes would add up.
            outcome.note = outcome.note.as_str().into();
            let count = times_seen.entry(cell.quantity).or_default();
            *count += 1;
            outcome.occurrence = *count;
        }
    });
    outcomes
}

/// What was found of one cell. It is far smaller than a claim, since all are held at once.
#[derive(Clone)]
struct CellOutcome {
    verdict: Verdict,
    computed: String,
    note: String,
    /// Whether the cell is the value with its later digits cut off.
    is_cut: bool,
    /// How often its quantity has been printed so far.
    occurrence: u32,
    /// A smaller count of terms that gives its digits.
    matching_terms: Option<u8>,
}

impl CellOutcome {
    fn of(cell: &Cell, enclosures: &Enclosures) -> Self {
        let (printed, quantity) = (&cell.printed, cell.quantity);
        if let Quantity::Time(..) = quantity {
            return Self {
                note: "A time on the authors' machine.".into(),
                ..Self::unchecked()
            };
        }
        let value = enclosures.of(quantity, Variant::Tables);
        let scale = enclosures::scale(quantity);
        let verdict = judge(printed, scale, &value);
        let rounded = || Some(shown(printed, &value).ok()?.shifted(scale).to_string());
        let computed = enclosures::short_integer(quantity).or_else(rounded);
        let computed = computed.unwrap_or_default();
        let note = match verdict {
            Verdict::Refuted if computed.is_empty() => {
                "The value lies outside the printed digits.".into()
            }
            Verdict::Refuted => format!("The value is {computed}."),
            Verdict::Undecided => "The precision limit was reached.".into(),
            _ if computed != "0" && printed.is_zero() => {
                "The value is not zero, but rounds to it at this number of decimals.".into()
            }
            _ => String::new(),
        };
        let mut outcome = Self {
            verdict,
            computed,
            note,
            ..Self::unchecked()
        };
        if verdict == Verdict::Refuted {
            outcome.explain(cell, enclosures);
        }
        if outcome.verdict == Verdict::Refuted && printed.may_be_cut_from(&outcome.computed) {
            let value = value(Precision::for_digits(printed.digits()));
            outcome.is_cut = printed.is_cut_from(reachable(printed, scale), &value);
            if outcome.is_cut {
                outcome.note += " The cell is that value truncated, not rounded.";
            }
        }
        outcome
    }

    fn unchecked() -> Self {
        Self {
            verdict: Verdict::NotCheckable,
            computed: String::new(),
            note: String::new(),
            is_cut: false,
            occurrence: 1,
            matching_terms: None,
        }
    }

    fn into_claim(self, cell: &Cell) -> Claim {
        let (quantity, table) = (cell.quantity, cell.table.clone());
        // Unlike `format!`, `concat` leaves no spare room, which a million claims would add up.
        let id = match self.occurrence {
            1 => quantity.id(),
            count => [&quantity.id(), "#", &count.to_string()].concat(),
        };
        let location = [&cell.place, ", ", &quantity.describe()].concat();
        let subject = Subject::Cell { quantity, table };
        let evidence = self.matching_terms.map(|terms| Evidence {
            matching_terms: Some(terms.into()),
            ..Evidence::default()
        });
        Claim {
            computed: self.computed,
            verdict: self.verdict,
            note: self.note,
            theorems: super::proved_cells::theorems(cell, self.verdict),
            evidence: evidence.map(Box::new),
            ..Claim::new(subject, id, location, cell.printed.to_string())
        }
    }

    /// Says so if another reading of the paper gives the printed digits.
    fn explain(&mut self, cell: &Cell, enclosures: &Enclosures) {
        let printed = &cell.printed;
        let other = enclosures.of(cell.quantity, Variant::Alternative);
        let matches = || judge(printed, 0, &other) == Verdict::Confirmed;
        match cell.quantity {
            Quantity::Mre(..) if matches() => {
                self.note += " The cell matches equations 9, 12 and 13 as printed instead.";
            }
            Quantity::TermError { .. } if matches() => {
                let value = shown(printed, &other)
                    .map(|value| format!(", which gives {value}"))
                    .unwrap_or_default();
                self.verdict = Verdict::Conditional;
                self.note = format!("Holds only with γ rounded to binary64{value}.");
            }
            // A cap on the terms would show as the value at a round count. Few are tried, for speed.
            Quantity::TermError { m, terms } if terms <= 100 => {
                let gives_it = |&terms: &u32| {
                    let value = enclosures.of(Quantity::TermError { m, terms }, Variant::Tables);
                    judge(printed, 0, &value) == Verdict::Confirmed
                };
                if let Some(fewer) = (10..terms).step_by(10).rfind(gives_it) {
                    self.note += &format!(" The cell matches {fewer} terms instead.");
                    self.matching_terms = fewer.try_into().ok();
                }
            }
            _ => {}
        }
    }
}

/// Says so if an independent route refutes the cell too, and withholds the verdict if it does not
/// agree.
fn second_opinion(outcome: &mut CellOutcome, cell: &Cell, witness: &mut Witness) {
    let value = witness.enclose(cell.quantity);
    match value.and_then(|value| compare(&cell.printed, 0, &value)) {
        Some(Verdict::Refuted) => outcome.note += " A second route agrees.",
        Some(_) => {
            outcome.verdict = Verdict::Undecided;
            outcome.note = "The two routes disagree, which is a fault in wint.".into();
        }
        None => {}
    }
}

fn finding(cell: &Cell, claim: &Claim) -> Finding {
    const FLOOR: &str = "Table II's error floor near 1e-16% comes from γ in double precision, \
                         not from the series";
    let (place, quantity) = (&cell.place, cell.quantity.describe());
    let mismatch = |value: &str, unit| {
        let printed = &cell.printed;
        format!("{place} prints {printed}{unit} for {quantity}; the value is {value}{unit}")
    };
    let is_of_terms = matches!(cell.quantity, Quantity::TermError { .. });
    match claim.computed.as_str() {
        value if !is_of_terms => Cause::WrongCells.finding(mismatch(value, "")),
        _ if claim.verdict == Verdict::Conditional => Cause::Binary64Gamma.finding(FLOOR.into()),
        "" => Cause::WrongTermCells.finding(mismatch("", "")),
        value => Cause::WrongTermCells.finding(mismatch(&plainly(value), "%")),
    }
}
