//! The search for a format's best scale.
//!
//! A scale puts the format's largest value at `to`·2^k. Dividing the inputs by it leaves every
//! relative error as it was, so the grid stays, and the inputs move. The book's chapter on the
//! comparison has the reasons why no k that is passed over can be better.

use rug::Rational;

use super::candidate::Candidate;
use super::grid::Grid;
use super::rounding::Rounding;
use super::{Distribution, Inputs};
use crate::interval::{Decimal, Interval, certify, convert};
use crate::{Format, Result, formula, limits};

/// A format's values and the inputs, in one unit.
pub(super) struct Placement {
    pub grid: Grid,
    pub inputs: Inputs,
    /// The size of that unit, in the inputs as they were given.
    pub unit: Rational,
    /// The grid is the format's, less this many octaves at its low end, and divided by 2 for each.
    pub omitted_octaves: u32,
}

impl Placement {
    /// The format as it is.
    pub fn unscaled(candidate: Candidate, inputs: &Inputs) -> Self {
        Self {
            grid: candidate.grid(&inputs.to),
            inputs: inputs.clone(),
            unit: 1.into(),
            omitted_octaves: 0,
        }
    }

    /// The format at the scale with the least mean error. Of those that tie, it is the smallest.
    pub fn best(candidate: Candidate, inputs: &Inputs) -> Result<Self> {
        // Inputs that start above 0 cannot tell how many octaves lie below them. Those that start
        // at 0 hardly can, and `rounding` allows for it.
        let enough = if inputs.from.is_zero() {
            *limits::PRECISION_BITS.end()
        } else {
            octaves_above(&inputs.to, &inputs.from).unsigned_abs()
        };
        let (grid, omitted_octaves) = candidate.top_of_grid(&inputs.to, enough);
        let (smallest, largest) = (grid.smallest_positive().clone(), grid.largest());
        let unit = &inputs.to / largest.clone();
        let at_top = inputs.divided_by(&unit);
        let place = |k: i32| Self {
            grid: grid.clone(),
            inputs: at_top.divided_by(&(Rational::from(1) << k)),
            unit: unit.clone() << k,
            omitted_octaves,
        };

        // Room above the inputs helps only a posit, and not once they all round to 0.
        let tapers = matches!(candidate, Candidate::Posit(_));
        let mut k = if tapers {
            octaves_above(&largest, &smallest) + 1
        } else {
            0
        };
        let logarithmic = inputs.distribution == Distribution::LogUniform;
        if logarithmic {
            // While the lowest octave of the inputs rounds to 0, a smaller scale is no worse.
            k = k.min(octaves_above(&at_top.from, &smallest) + 2);
        }

        let mut best = place(k);
        let mut least = best.rounding().rank()?;
        loop {
            k -= 1;
            let next = place(k);
            if k < 0 && next.rounding().rank_of_saturation()? > least {
                return Ok(best);
            }
            let mean = next.rounding().rank()?;
            if mean <= least {
                (best, least) = (next, mean);
            } else if logarithmic && !tapers {
                // Here a mean that has risen with a step never falls again.
                return Ok(best);
            }
        }
    }

    pub fn rounding(&self) -> Rounding<'_> {
        let rounding = Rounding::new(&self.grid, &self.inputs);
        if self.omitted_octaves > 0 && self.inputs.from.is_zero() {
            // The omitted octaves matter to less than this share of the inputs.
            return rounding.within(-i64::from(*limits::PRECISION_BITS.end()));
        }
        rounding
    }

    /// `value` times the scale, correctly rounded.
    pub fn scaled(&self, value: &Rational, digits: u32) -> Result<Decimal> {
        let value = value.clone() * &self.unit;
        if self.omitted_octaves <= 2 * limits::BUILT_EXPONENT {
            let value = value >> self.omitted_octaves;
            return Decimal::from_ratio(&convert::from_rational(&value), digits);
        }
        // Too small to build, and so too long to be a tie. The divisor is the word 1·2^octaves.
        let divisor = Format::new(1, 32)?.decode(u64::from(self.omitted_octaves) << 1 | 1)?;
        let mut power_of_ten = 0;
        let leading = certify(digits, |precision| {
            let (leading, power) = formula::enclose_value(&divisor, precision);
            power_of_ten = power;
            Interval::new(&value, precision) / &leading
        })?;
        Ok(leading.shifted(-power_of_ten))
    }
}

/// A whole number above log₂(`high`/`low`), by less than 2.
fn octaves_above(high: &Rational, low: &Rational) -> i32 {
    let (top, bottom) = (high.clone() / low).into_numer_denom();
    top.significant_bits().cast_signed() - bottom.significant_bits().cast_signed() + 1
}
