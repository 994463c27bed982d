//! The error of rounding a range of inputs to the nearest value of one format.

use std::iter::successors;

use num_rational::BigRational;
use rug::{Complete, Rational};

use super::Inputs;
use super::grid::{Grid, Run};
use super::integral::{Cell, ClosedForm, over_run};
use crate::interval::{Decimal, Interval, Precision, certify, refine};
use crate::{Format, Result, exact, limits, parse_number};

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

/// Means are ranked by this many digits.
const RANKED_DIGITS: u32 = *limits::COMPARED_DIGITS.end();

/// A range of inputs, cut into runs of whole intervals and what is left over at its two ends.
pub(super) struct Rounding<'a> {
    grid: &'a Grid,
    inputs: &'a Inputs,
    runs: Vec<Run>,
    ends: Vec<Cell>,
    /// If the grid stands in for another, their means differ by at most 2 to this power.
    doubt: Option<i64>,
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
            doubt: None,
        }
    }

    /// Allows for a mean that differs from this grid's by up to 2^`exponent`.
    pub fn within(self, exponent: i64) -> Self {
        let doubt = Some(exponent);
        Self { doubt, ..self }
    }

    /// The largest relative error. In a run it is at the first midpoint.
    pub fn worst_error(&self) -> Rational {
        let in_run = |run: &Run| &run.step / (run.start.clone() * 2u8 + &run.step);
        let in_ends = self.ends.iter().map(Cell::worst_error);
        let worst = self.runs.iter().map(in_run).chain(in_ends).max();
        worst.expect("a range is not empty")
    }

    /// The mean relative error, correctly rounded, with ties to even.
    pub fn mean_error(&self, digits: u32) -> Result<Decimal> {
        refine(Precision::for_digits(RANKED_DIGITS), |precision| {
            let mean = self.enclose_mean(precision);
            mean.to_decimal(digits).or_else(|| self.tie(&mean, digits))
        })
    }

    /// The mean relative error, as it is ranked.
    pub fn rank(&self) -> Result<BigRational> {
        parse_number(&self.mean_error(RANKED_DIGITS)?.to_string())
    }

    /// What the inputs past the largest value add to the [`rank`](Self::rank). There must be some.
    pub fn rank_of_saturation(&self) -> Result<BigRational> {
        let value = self.grid.largest();
        let beyond = Cell {
            from: value.clone().max(self.inputs.from.clone()),
            to: self.inputs.to.clone(),
            value,
        };
        let integral = beyond.integral(self.inputs.distribution);
        let weight = ClosedForm::weight(self.inputs);
        let share = certify(RANKED_DIGITS, |precision| {
            integral.enclose(precision) / &weight.enclose(precision)
        });
        parse_number(&share?.to_string())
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
        let mean = total / &ClosedForm::weight(self.inputs).enclose(precision);
        match self.doubt {
            Some(exponent) => mean.widened(exponent),
            None => mean,
        }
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
