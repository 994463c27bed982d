//! Gives each printed number of a table its verdict.

use std::collections::HashMap;

use super::judge::{compare, judge, shown, shown_digits};
use super::witness::Witness;
use super::{Claim, Finding, Kind, Report, Verdict};
use crate::formula::{self, Gamma};
use crate::interval::{Decimal, Interval, Precision};
use crate::paper::{Cell, Printed, Quantity};
use crate::{BigInt, Recipe, Result};

/// Adds a claim for each cell. A quantity that is printed again gets `#2`, `#3`, … after its id.
pub(super) fn check(report: &mut Report, cells: impl IntoIterator<Item = Cell>) {
    let mut witness = Witness::default();
    let mut times_seen: HashMap<Quantity, u32> = HashMap::new();
    for cell in cells {
        let mut outcome = outcome(&cell.printed, cell.quantity);
        if outcome.verdict == Verdict::Refuted {
            second_opinion(&mut outcome, &cell, &mut witness);
        }
        let claim = Claim {
            id: match *times_seen
                .entry(cell.quantity)
                .and_modify(|count| *count += 1)
                .or_insert(1)
            {
                1 => cell.quantity.id(),
                count => format!("{}#{count}", cell.quantity.id()),
            },
            kind: Kind::Cell,
            location: format!("{}, {}", cell.place, cell.quantity.describe()),
            printed: cell.printed.to_string(),
            computed: outcome.computed.clone(),
            verdict: outcome.verdict,
            note: outcome.note,
            finding: None,
        };
        report.record(claim, || finding(&cell, outcome.verdict, &outcome.computed));
    }
}

struct Outcome {
    verdict: Verdict,
    computed: String,
    note: String,
}

impl Outcome {
    fn new(verdict: Verdict, computed: Result<impl ToString>) -> Self {
        let computed = computed.map(|value| value.to_string()).unwrap_or_default();
        let note = match verdict {
            Verdict::Refuted if computed.is_empty() => {
                "The value lies outside the printed digits.".into()
            }
            Verdict::Refuted => format!("The value is {computed}."),
            Verdict::Undecided => "The precision limit was reached.".into(),
            _ => String::new(),
        };
        Self {
            verdict,
            computed,
            note,
        }
    }

    fn of(printed: &Printed, enclose: impl Fn(Precision) -> Interval) -> Self {
        Self::new(judge(printed, 0, &enclose), shown(printed, &enclose))
    }

    /// For an integer, which is shown in full while it is short.
    fn of_integer(printed: &Printed, value: BigInt) -> Self {
        let short = value.bits() <= 64;
        let value = value.into();
        let verdict = judge(printed, 0, |precision| {
            Interval::from_ratio(&value, precision)
        });
        if short {
            Self::new(verdict, Ok(value))
        } else {
            Self::new(verdict, Decimal::from_ratio(&value, shown_digits(printed)))
        }
    }
}

fn outcome(printed: &Printed, quantity: Quantity) -> Outcome {
    match quantity {
        Quantity::Value { mantissa, exponent } => {
            Outcome::of_integer(printed, BigInt::from(mantissa) << exponent)
        }
        Quantity::Range(format) => {
            let largest = format.largest();
            let scale = formula::enclose_value(&largest, Precision::at_least(1)).1;
            let verdict = judge(printed, scale, |precision| {
                formula::enclose_value(&largest, precision).0
            });
            Outcome::new(verdict, formula::maximum(format, shown_digits(printed)))
        }
        Quantity::TermError { m, terms } => term_error(printed, m, terms),
        Quantity::Mre(format, method) => {
            let by =
                |recipe: Recipe| move |precision| formula::enclose_mre(format, recipe, precision);
            let mut outcome = Outcome::of(printed, by(method.into()));
            if outcome.verdict == Verdict::Refuted
                && judge(printed, 0, by(Recipe::from(method).as_printed())) == Verdict::Confirmed
            {
                outcome.note += " The cell matches equations 9, 12 and 13 as printed instead.";
            }
            outcome
        }
        Quantity::Error(format, method) => Outcome::of(printed, |precision| {
            formula::enclose_error(format, method, precision)
        }),
        Quantity::Time(..) => Outcome {
            verdict: Verdict::NotCheckable,
            computed: String::new(),
            note: "A time on the authors' machine.".into(),
        },
    }
}

/// Encloses a cell of table II.
pub(super) fn enclose_term_error(
    m: u32,
    terms: u32,
    gamma: Gamma,
) -> impl Fn(Precision) -> Interval {
    move |precision| {
        formula::harmonic_sum_error(m, terms, gamma, precision)
            .unwrap_or_else(|_| Interval::everything(precision))
    }
}

fn term_error(printed: &Printed, m: u32, terms: u32) -> Outcome {
    let mut outcome = Outcome::of(printed, enclose_term_error(m, terms, Gamma::True));
    let rounded = enclose_term_error(m, terms, Gamma::Binary64);
    if outcome.verdict == Verdict::Refuted && judge(printed, 0, &rounded) == Verdict::Confirmed {
        let value = shown(printed, &rounded)
            .map(|value| format!(", which gives {value}"))
            .unwrap_or_default();
        outcome.verdict = Verdict::Conditional;
        outcome.note = format!("Holds only with γ rounded to binary64{value}.");
    }
    outcome
}

/// Says so if an independent route refutes the cell too, and withholds the verdict if it does not
/// agree.
fn second_opinion(outcome: &mut Outcome, cell: &Cell, witness: &mut Witness) {
    match witness
        .enclose(cell.quantity)
        .and_then(|value| compare(&cell.printed, 0, &value))
    {
        Some(Verdict::Refuted) => outcome.note += " A second route agrees.",
        Some(_) => {
            outcome.verdict = Verdict::Undecided;
            outcome.note = "The two routes disagree, which is a fault in wint.".into();
        }
        None => {}
    }
}

fn finding(cell: &Cell, verdict: Verdict, computed: &str) -> Finding {
    let Cell {
        place,
        quantity,
        printed,
    } = cell;
    let mismatch = Finding {
        id: "wrong-cells",
        title: format!(
            "{place} prints {printed} for {}; the value is {computed}",
            quantity.describe()
        ),
        verdict,
        changes_conclusion: None,
        impact: "That depends on what is drawn from these cells.".into(),
        correction: "Print the recomputed values.".into(),
        command: match quantity {
            Quantity::Mre(format, method) => format!(
                "wint mre -m {} -e {} --method {}",
                format.m(),
                format.e(),
                method.key()
            ),
            _ => "wint audit --all".into(),
        },
    };
    match (quantity, verdict) {
        (Quantity::TermError { .. }, Verdict::Conditional) => Finding {
            id: "binary64-gamma",
            title: "The error floor near 1e-16% is γ rounded to binary64, not the series".into(),
            changes_conclusion: Some(false),
            impact: "Ten terms remain ample. With γ at full precision HA is more accurate than the table shows.".into(),
            correction: "Recompute the table with γ at the working precision, or say that γ had 53 bits.".into(),
            command: "wint audit --show binary64-gamma".into(),
            ..mismatch
        },
        (Quantity::TermError { .. }, _) => Finding {
            id: "wrong-term-cells",
            changes_conclusion: Some(false),
            impact: "The result tables use ten terms and are recomputed on their own.".into(),
            command: "wint audit --show wrong-term-cells".into(),
            ..mismatch
        },
        _ => mismatch,
    }
}
