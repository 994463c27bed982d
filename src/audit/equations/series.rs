//! Equations 14 to 23: the series behind TSA and HA.

use num_rational::BigRational;
use num_traits::Pow;

use super::Outcome;
use crate::audit::quantities::*;
use crate::exact::Real;
use crate::{BigInt, Result, exact, formula};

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

pub(super) fn six_terms() -> Result<Outcome> {
    let printed = [6, -15, 20, -15, 6, -1].map(BigInt::from);
    let expanded = exact::taylor_coefficients(6)?;
    let listed: Vec<String> = expanded.iter().map(BigInt::to_string).collect();
    Ok(Outcome::of(
        expanded == printed && formula::taylor_coefficients(6)? == printed,
        format!("the coefficients are {}", listed.join(", ")),
    ))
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

pub(super) fn harmonic(number: u32) -> Result<Outcome> {
    let holds = all(1..=32, |n| {
        Ok(agree(
            &formula::harmonic(n.into(), PRECISION),
            &rational(&exact::harmonic(n)?),
        ))
    })?;
    Ok(match number {
        17 => Outcome::of(
            holds,
            "both routes give the same partial sums, up to 32 terms",
        )
        .note("A definition. The whole series diverges, and the paper uses only its partial sums."),
        _ => Outcome::of(holds, "it equals ψ(n + 1) + γ for n ≤ 32").note("A definition."),
    })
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

pub(super) fn odd_harmonic(number: u32) -> Result<Outcome> {
    let (one, two) = (ratio(1, 1), ratio(2, 1));
    let holds = all(1..=32u32, |n| {
        let (longer, shorter) = (exact::harmonic(2 * n + 1)?, exact::harmonic(n)?);
        let (odd, halves) = (exact::odd_reciprocals(n)?, exact::half_integer_sum(n)?);
        let closed = formula::half_integer_sum(n.into(), PRECISION).contains(&halves)
            && formula::odd_reciprocals(n.into(), PRECISION).contains(&odd);
        Ok(closed
            && match number {
                20 => halves == &two * odd,
                21 => longer == &one + odd + shorter / &two,
                22 => odd == longer - shorter / &two - &one,
                _ => halves == &two * longer - shorter - &two,
            })
    })?;
    Ok(Outcome::of(holds, "both sides are equal for N ≤ 32"))
}
