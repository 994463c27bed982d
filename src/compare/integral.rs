//! The integral of the relative error, weighted by 1 for uniform inputs and by 1/v for log-uniform.

use rug::{Complete, Rational};

use super::grid::Run;
use super::{Distribution, Inputs};
use crate::interval::{Interval, Precision, convert};
use crate::{Result, exact, formula, limits};

/// The number `rational` + `factor`·ln(`argument`).
pub(super) struct ClosedForm {
    rational: Rational,
    factor: Rational,
    argument: Rational,
}

impl ClosedForm {
    fn rational(rational: Rational) -> Self {
        Self {
            rational,
            factor: Rational::new(),
            argument: 1.into(),
        }
    }

    /// The integral of the weight alone, which turns an integral into a mean.
    pub fn weight(inputs: &Inputs) -> Self {
        Cell {
            from: inputs.from.clone(),
            to: inputs.to.clone(),
            value: Rational::new(),
        }
        .integral(inputs.distribution)
    }

    pub fn enclose(&self, precision: Precision) -> Interval {
        let enclose = |value: &Rational| Interval::new(value, precision);
        enclose(&self.argument).ln() * &enclose(&self.factor) + &enclose(&self.rational)
    }

    /// The number in a form in which equality is decidable, unless the argument is hard to factor.
    pub fn exactly(&self) -> Result<exact::Real> {
        let logarithm = exact::Real::ln(&convert::from_rational(&self.argument))?;
        Ok(logarithm * &convert::from_rational(&self.factor)
            + convert::from_rational(&self.rational).into())
    }
}

/// A stretch of inputs that all round to one value.
pub(super) struct Cell {
    pub from: Rational,
    pub to: Rational,
    pub value: Rational,
}

impl Cell {
    /// The integral of |v − c|/v over \[p, q\]. With t the point of \[p, q\] nearest to c, it is
    ///
    /// ```text
    /// uniform:      p + q − 2t + c·ln(t²/(pq))
    /// log-uniform:  c·(1/p + 1/q − 2/t) − ln(t²/(pq))
    /// ```
    pub fn integral(&self, distribution: Distribution) -> ClosedForm {
        let (p, q, c) = (&self.from, &self.to, &self.value);
        if p.is_zero() {
            // Inputs next to 0 round to it, and have the relative error 1.
            return ClosedForm::rational(q.clone());
        }
        let t = c.clamp(p, q);
        let (rational, factor) = match distribution {
            Distribution::Uniform => ((p - t).complete() + (q - t).complete(), c.clone()),
            Distribution::LogUniform => {
                let over = |v: &Rational| (c / v).complete();
                (over(p) - over(t) * 2 + over(q), Rational::from(-1))
            }
        };
        // A logarithm that counts for nothing would only be in the way of an exact answer.
        if factor.is_zero() {
            return ClosedForm::rational(rational);
        }
        ClosedForm {
            rational,
            factor,
            argument: (t / p).complete() * (t / q).complete(),
        }
    }

    /// The largest relative error, which is at an end.
    pub fn worst_error(&self) -> Rational {
        if self.value.is_zero() {
            return 1.into();
        }
        let error = |v: &Rational| ((&self.value / v).complete() - 1u8).abs();
        error(&self.from).max(error(&self.to))
    }
}

/// The integral over a whole run.
///
/// In units of the step, its intervals are \[x, x + 1\], \[x + 1, x + 2\] and so on. Those near 0
/// are added one by one, and the rest telescope.
pub(super) fn over_run(run: &Run, distribution: Distribution, precision: Precision) -> Interval {
    let mut x = (&run.start / &run.step).complete();
    let end = (&x + &run.count).complete();
    let mut sum = Interval::new(0, precision);
    // At N the series in `cre_sum` can give 9N bits, so from here on it has bits to spare.
    let far = precision.bits() / 4;
    while x < end && x < far {
        sum += &over_unit_interval(&x, distribution, precision);
        x += 1;
    }
    if x < end {
        let up_to = match distribution {
            Distribution::Uniform => cre_sum,
            Distribution::LogUniform => logarithm_sum,
        };
        sum += &(up_to(&end, precision) - &up_to(&x, precision));
    }
    match distribution {
        // An interval twice as wide is twice as likely, so the octaves make a geometric sum.
        Distribution::Uniform => {
            let scales = Interval::new(1, precision).shifted(run.octaves.into()) - 1;
            sum * &scales * &Interval::new(&run.step, precision)
        }
        Distribution::LogUniform => sum * i64::from(run.octaves),
    }
}

/// Equation 8 on \[x, x + 1\], or its log-uniform counterpart ln((x + ½)²/(x·(x + 1))).
fn over_unit_interval(x: &Rational, distribution: Distribution, precision: Precision) -> Interval {
    let next = x.clone() + 1u8;
    match distribution {
        Distribution::Uniform => {
            let (a, b) = (convert::from_rational(x), convert::from_rational(&next));
            formula::cumulative_relative_error(&a, &b, precision).expect("0 ≤ x < x + 1")
        }
        Distribution::LogUniform => {
            Interval::new(&((next * x * 4u8).recip() + 1u8), precision).ln()
        }
    }
}

/// The log-uniform integrals up to N, but for a constant: 2·ln Γ(N + ½) − 2·ln Γ(N) − ln N.
fn logarithm_sum(n: &Rational, precision: Precision) -> Interval {
    let n = Interval::new(n, precision);
    let middle = n.clone() + &Interval::new(0.5, precision);
    (middle.ln_gamma() - &n.clone().ln_gamma()) * 2 - &n.ln()
}

/// The CREs up to N, but for a constant: ¼·ln N − Σ (4 − 4^−k)·B(2k+2) / (2k·(2k+1)·(2k+2)·N^2k).
///
/// `formula::cre_sum` derives this series, and that it errs by less than twice its first omitted
/// term. There N is a power of two; here it is any whole number.
fn cre_sum(n: &Rational, precision: Precision) -> Interval {
    let n = Interval::new(n, precision);
    let term = |k: u32| {
        let bernoulli = formula::bernoulli(2 * k + 2).expect("k is within the limit on terms");
        let weight = Interval::new(1, precision).shifted(-2 * i64::from(k)) - 4;
        let divisor = n.clone().abs_pow(2 * k) * i64::from(2 * k * (2 * k + 1) * (2 * k + 2));
        Interval::from_ratio(&bernoulli, precision) * &weight / &divisor
    };
    let (mut sum, mut k) = (n.clone().ln().shifted(-2), 1);
    loop {
        let term = term(k);
        if term.size_exponent() < -i64::from(precision.bits()) || k == *limits::TERMS.end() {
            return sum.widened(term.size_exponent() + 1);
        }
        sum += &term;
        k += 1;
    }
}
