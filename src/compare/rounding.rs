//! The error of rounding a range of inputs to the nearest value of one format.

use std::iter::successors;

use rug::{Complete, Rational};

use super::Inputs;
use super::grid::{Grid, Run};
use super::integral::{Cell, ClosedForm, over_run};
use crate::interval::{Decimal, Interval, Precision, refine};
use crate::{Format, Result, exact, parse_number};

/// Encloses the mean relative error of a WINT format on `inputs`, saturation included.
///
/// The enclosure loses about 2m bits of `precision`, and more on a very narrow range.
pub(crate) fn enclose_mean_error(
    format: Format,
    inputs: &Inputs,
    precision: Precision,
) -> Interval {
    Rounding::new(&Grid::wint(format, &inputs.to), inputs).enclose_mean(precision)
}

/// A range of inputs, cut into runs of whole intervals and what is left over at its two ends.
pub(super) struct Rounding<'a> {
    grid: &'a Grid,
    inputs: &'a Inputs,
    runs: Vec<Run>,
    ends: Vec<Cell>,
}

impl<'a> Rounding<'a> {
    pub fn new(grid: &'a Grid, inputs: &'a Inputs) -> Self {
        let (from, to) = (&inputs.from, &inputs.to);
        let runs = grid.within(from, to);
        let ends = match runs.first().zip(runs.last()) {
            Some((first, last)) => cells(grid, from, &first.start)
                .chain(cells(grid, &last.end(), to))
                .collect(),
            None => cells(grid, from, to).collect(),
        };
        Self {
            grid,
            inputs,
            runs,
            ends,
        }
    }

    /// The largest relative error. In a run it is at the first midpoint.
    pub fn worst_error(&self) -> Rational {
        let in_run = |run: &Run| &run.step / (run.start.clone() * 2u8 + &run.step);
        let in_ends = self.ends.iter().map(Cell::worst_error);
        let worst = self.runs.iter().map(in_run).chain(in_ends).max();
        worst.expect("a range is not empty")
    }

    /// The mean relative error, correctly rounded to each count of digits, with ties to even.
    pub fn mean_error(&self, digits: [u32; 2]) -> Result<[Decimal; 2]> {
        let first = Precision::for_digits(digits[0].max(digits[1]));
        refine(first, |precision| {
            let mean = self.enclose_mean(precision);
            let round = |digits| mean.to_decimal(digits).or_else(|| self.tie(&mean, digits));
            Some([round(digits[0])?, round(digits[1])?])
        })
    }

    fn enclose_mean(&self, precision: Precision) -> Interval {
        let distribution = self.inputs.distribution;
        let mut total = Interval::new(0, precision);
        for run in &self.runs {
            total += &over_run(run, distribution, precision);
        }
        for cell in &self.ends {
            total += &cell.integral(distribution).enclose(precision);
        }
        total / &ClosedForm::weight(self.inputs).enclose(precision)
    }

    /// Rounds a mean that lies exactly halfway between two decimals, which no enclosure can settle.
    ///
    /// The logarithms have to cancel for that, as they do on \[c/r, c·r\] around a value c. So the
    /// exact check is tried on a short range only.
    fn tie(&self, mean: &Interval, digits: u32) -> Option<Decimal> {
        const MOST_CELLS: usize = 64;
        let halfway = parse_number(&mean.to_decimal(digits + 1)?.to_string()).ok()?;
        let inputs = self.inputs;
        let mut cells = cells(self.grid, &inputs.from, &inputs.to);
        let total: Result<exact::Real> = (cells.by_ref().take(MOST_CELLS))
            .map(|cell| cell.integral(inputs.distribution).exactly())
            .sum();
        let weight = ClosedForm::weight(inputs).exactly().ok()?;
        if cells.next().is_some() || total.ok()? != weight * &halfway {
            return None;
        }
        Decimal::from_ratio(&halfway, digits).ok()
    }
}

/// Cuts the inputs between `from` and `to` at each midpoint between two values.
fn cells(grid: &Grid, from: &Rational, to: &Rational) -> impl Iterator<Item = Cell> {
    let midpoint = |a: &Rational, b: &Rational| (a + b).complete() / 2u8;
    let starting_at = move |from: &Rational| {
        if from >= to {
            return None;
        }
        let value = match grid.neighbours(from) {
            (below, Some(above)) if *from >= midpoint(&below, &above) => above,
            (below, _) => below,
        };
        let to = match grid.neighbours(&value).1 {
            Some(next) => midpoint(&value, &next).min(to.clone()),
            None => to.clone(),
        };
        let from = from.clone();
        Some(Cell { from, to, value })
    };
    successors(starting_at(from), move |cell| starting_at(&cell.to))
}
