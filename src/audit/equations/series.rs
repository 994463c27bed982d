//! Equations 14, 16, 17 and 19, whose sums have no end. Each check takes a finite part.

use num_rational::BigRational;
use num_traits::Pow;

use super::Outcome;
use crate::audit::quantities::*;
use crate::exact::Real;
use crate::{Result, exact, formula};

pub(super) fn taylor() -> Result<Outcome> {
    let a = ratio(12, 1);
    let holds = all(8..16, |mantissa| {
        let x = ratio(2 * mantissa + 1, 2);
        all(0..=10, |terms| {
            Ok(exact::taylor_polynomial(&x, &a, terms)?
                == formula::taylor_polynomial(&x, &a, terms)?)
        })
    })?;
    Ok(
        Outcome::of(holds, "T terms miss 1/x by exactly (1 − x/a)^T/x")
            .note("That tends to zero exactly when |x − a| < a."),
    )
}

pub(super) fn power_sums() -> Result<Outcome> {
    let a = ratio(6, 1);
    let holds = all(1..=10u32, |n| {
        let by_points = (1..=n).map(|i| exact::taylor_polynomial(&ratio(2 * i + 1, 2), &a, 6));
        let by_powers = (0u32..)
            .zip(formula::taylor_coefficients(6)?)
            .map(|(p, c)| Ok(formula::power_sum(n.into(), p)? * c / Pow::pow(&a, p + 1)));
        Ok(by_points.sum::<Result<BigRational>>()? == by_powers.sum::<Result<BigRational>>()?)
    })?;
    Ok(Outcome::of(
        holds,
        "the power sums equal the sum of equation 15 over the points, for N ≤ 10",
    ))
}

pub(super) fn harmonic() -> Result<Outcome> {
    let holds = all(1..=32, |n| {
        let closed = formula::harmonic(n.into(), PRECISION);
        Ok(agree(&closed, &rational(&exact::harmonic(n)?)))
    })?;
    Ok(
        Outcome::of(holds, "its partial sums equal ψ(n + 1) + γ for n ≤ 32").note(
            "A definition. The whole series diverges, and the paper uses only its partial sums.",
        ),
    )
}

pub(super) fn euler_maclaurin() -> Result<Outcome> {
    let holds = all([3, 7, 15], |n: u32| {
        all([1, 5, 10], |terms| {
            let series = exact::euler_maclaurin(n, terms)?;
            let closed = formula::euler_maclaurin(n.into(), terms, PRECISION)?;
            let omitted = formula::euler_maclaurin_remainder(n.into(), terms)?;
            let fraction =
                real(&((Real::from(exact::harmonic(n)?) - series.clone()) * &omitted.recip()))?;
            Ok(agree(&closed, &real(&series)?) && between("0", &fraction, "1")?)
        })
    })?;
    Ok(Outcome::of(holds, "the error lies between zero and the first omitted term, for n = 3, 7 and 15")
        .note("It holds as an asymptotic series, which the paper says it is. The infinite sum as written diverges."))
}
