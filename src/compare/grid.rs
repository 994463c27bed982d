//! The values of a format from 0 up, as runs of even spacing, so that none has to be visited.

use rug::{Complete, Integer, Rational};

use super::decoded::low_bits;
use super::{FloatFormat, PositFormat};
use crate::Format;
use crate::interval::convert;

/// `count` intervals of width `step` from `start` on, in each of `octaves` octaves.
///
/// Each octave is the one before it, doubled. A run of several octaves fills them.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Run {
    pub start: Rational,
    pub step: Rational,
    pub count: Integer,
    pub octaves: u32,
}

impl Run {
    /// The last value.
    pub fn end(&self) -> Rational {
        self.value(&self.count) << (self.octaves - 1)
    }

    fn value(&self, index: &Integer) -> Rational {
        (&self.step * index).complete() + &self.start
    }

    /// How many steps `v` lies past the start.
    fn position(&self, v: &Rational) -> Rational {
        (v - &self.start).complete() / &self.step
    }

    /// The octave that holds `v`, or else the nearest one.
    fn octave_of(&self, v: &Rational) -> u32 {
        if self.octaves == 1 || *v < self.start {
            return 0;
        }
        let ratio = (v / &self.start).complete().floor();
        ratio.numer().significant_bits().min(self.octaves) - 1
    }

    fn take_octaves(&self, first: u32, octaves: u32) -> Self {
        Self {
            start: self.start.clone() << first,
            step: self.step.clone() << first,
            count: self.count.clone(),
            octaves,
        }
    }

    /// The intervals that lie wholly between `from` and `to`.
    fn within(&self, from: &Rational, to: &Rational) -> Vec<Self> {
        let (first, last) = (self.octave_of(from), self.octave_of(to));
        let trimmed = |octave| self.take_octaves(octave, 1).trimmed(from, to);
        let mut runs = Vec::from_iter(trimmed(first));
        if last > first + 1 {
            runs.push(self.take_octaves(first + 1, last - first - 1));
        }
        if last > first {
            runs.extend(trimmed(last));
        }
        runs
    }

    /// [`within`](Self::within), for a run of one octave.
    fn trimmed(mut self, from: &Rational, to: &Rational) -> Option<Self> {
        let end = self.end();
        if end <= *from || self.start >= *to {
            return None;
        }
        if end > *to {
            self.count = self.position(to).floor_ref().into();
        }
        if self.start < *from {
            let skipped: Integer = self.position(from).ceil_ref().into();
            self.start = self.value(&skipped);
            self.count -= skipped;
        }
        self.count.is_positive().then_some(self)
    }
}

/// Runs that follow one another from 0 with no gap.
#[derive(Clone, Debug)]
pub(super) struct Grid(Vec<Run>);

impl Grid {
    /// The values M·2^E with M < 2^`m` and E ≤ `largest_exponent`.
    pub fn weighted(m: u32, largest_exponent: u32) -> Self {
        let half = Integer::from(1) << (m - 1);
        Self::doubling(&1.into(), &half, largest_exponent, &(half.clone() - 1))
    }

    /// The values of a float.
    pub fn float(float: FloatFormat) -> Self {
        let (m, code) = (float.m, float.largest_code());
        let octaves = u32::try_from((code >> m) - 1).expect("a float has normal numbers");
        let step = convert::to_rational(&float.smallest());
        Self::doubling(
            &step,
            &(1u64 << m).into(),
            octaves,
            &low_bits(code, m).into(),
        )
    }

    /// `count` steps from 0, then `octaves` octaves of as many, and `rest` steps of one more.
    fn doubling(step: &Rational, count: &Integer, octaves: u32, rest: &Integer) -> Self {
        let run = |start: &Integer, count: &Integer, exponent: u32, octaves| Run {
            start: (step * start).complete() << exponent,
            step: step.clone() << exponent,
            count: count.clone(),
            octaves,
        };
        let mut runs = vec![
            run(&Integer::ZERO, count, 0, 1),
            run(count, count, 0, octaves),
            run(count, rest, octaves, 1),
        ];
        runs.retain(|run| run.count > 0 && run.octaves > 0);
        Self(runs)
    }

    /// The values of a WINT format, as far as inputs up to `to` can tell. The rest may be too
    /// large to build.
    pub fn wint(format: Format, to: &Rational) -> Self {
        let enough = Integer::from(to.ceil_ref()).significant_bits();
        Self::weighted(format.m(), format.largest_exponent().min(enough))
    }

    /// The values of a `bits`-bit integer, scaled so that the largest is `to`.
    pub fn stretched(bits: u32, to: &Rational) -> Self {
        let count: Integer = (Integer::from(1) << bits) - 1;
        Self(vec![Run {
            start: Rational::new(),
            step: (to / &count).complete(),
            count,
            octaves: 1,
        }])
    }

    /// The values of a posit. Their spacing never shrinks, so bisection finds where it grows.
    pub fn posit(posit: PositFormat) -> Self {
        let value = |code| {
            let value = posit.decode(code).ok().and_then(|code| code.finite());
            convert::to_rational(&value.expect("codes up to the largest are finite"))
        };
        let (mut runs, mut code) = (Vec::<Run>::new(), 0);
        let largest_code = posit.largest_code();
        while code < largest_code {
            let start = value(code);
            let step = value(code + 1) - &start;
            let (mut even, mut too_far) = (1, largest_code - code + 1);
            while even + 1 < too_far {
                let middle = even.midpoint(too_far);
                if value(code + middle) == step.clone() * middle + &start {
                    even = middle;
                } else {
                    too_far = middle;
                }
            }
            let run = Run {
                start,
                step,
                count: even.into(),
                octaves: 1,
            };
            match runs.last_mut() {
                Some(last) if last.take_octaves(last.octaves, 1) == run => last.octaves += 1,
                _ => runs.push(run),
            }
            code += even;
        }
        Self(runs)
    }

    pub fn smallest_positive(&self) -> &Rational {
        &self.0[0].step
    }

    pub fn largest(&self) -> Rational {
        self.0[self.0.len() - 1].end()
    }

    /// The last value up to `v`, and the next one if there is one.
    pub fn neighbours(&self, v: &Rational) -> (Rational, Option<Rational>) {
        let run = &self.0[self.0.partition_point(|run| run.start <= *v) - 1];
        let octave = run.take_octaves(run.octave_of(v), 1);
        if *v >= octave.end() {
            return (octave.end(), None);
        }
        let below = octave.value(&octave.position(v).floor_ref().into());
        (below.clone(), Some(below + octave.step))
    }

    /// The intervals that lie wholly between `from` and `to`, in increasing order.
    pub fn within(&self, from: &Rational, to: &Rational) -> Vec<Run> {
        self.0.iter().flat_map(|run| run.within(from, to)).collect()
    }
}
