//! The Euler–Maclaurin approximation of Hₙ (equation 19), and HA, the method built on it.

use num_rational::BigRational;
use rug::ops::Pow;
use rug::{Complete, Integer};

use super::constants::{Key, gamma, ln_2, with_list};
use super::odd_harmonic::from_harmonic;
use super::series::Series;
use super::{Sums, bernoulli, logarithms, triangle};
use crate::error::within;
use crate::interval::{Fixed, Interval, Precision, convert};
use crate::{Result, limits};

/// −ln(1 − u) = Σ u^k/k. For u ≤ ½ the remainder is below twice its first term.
pub(super) const LOGARITHM: Series = Series {
    key: Key::LogarithmSeries,
    coefficient: |k| (1.into(), k.into()),
};

/// Up to this power that series is slow, and 2^power − 1 is split into primes instead.
const LAST_FACTORED_POWER: u32 = 9;

/// The value taken for the Euler–Mascheroni constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Gamma {
    /// γ itself.
    True,
    /// γ rounded to binary64, which is what reproduces the paper's table II.
    Binary64,
}

/// Equation 19 cut to `terms` Bernoulli terms: ln n + γ + 1/(2n) − Σ B₂ₖ/(2k·n^2k).
///
/// This encloses the approximation, not Hₙ; [`euler_maclaurin_remainder`] bounds their distance.
///
/// # Errors
/// If n = 0, or with more than 500 terms.
///
/// ```
/// use wint::{Precision, formula};
///
/// let near_h4 = formula::euler_maclaurin(4, 2, Precision::from_bits(64)?)?;
/// assert_eq!(near_h4.to_decimal(7).unwrap().to_plain(), "2.083334"); // H₄ = 2.083333…
/// # Ok::<(), wint::Error>(())
/// ```
pub fn euler_maclaurin(n: u64, terms: u32, precision: Precision) -> Result<Interval> {
    check(n, terms)?;
    let rest = corrections(&n.into(), terms, precision) + &gamma(precision);
    Ok(Interval::new(n, precision).ln() + &rest.into())
}

/// The first term that [`euler_maclaurin`] omits. Hₙ minus the approximation lies strictly between
/// zero and it, because every even derivative of 1/x is positive.
///
/// # Errors
/// As [`euler_maclaurin`].
///
/// ```
/// assert_eq!(wint::formula::euler_maclaurin_remainder(4, 2)?.to_string(), "-1/1032192");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn euler_maclaurin_remainder(n: u64, terms: u32) -> Result<BigRational> {
    check(n, terms)?;
    let index = 2 * (terms + 1);
    Ok(convert::from_rational(
        &(-bernoulli::even(terms + 1) / index / Integer::from(n).pow(index)),
    ))
}

/// What table II prints: the error of HA, in percent, on Σ 1/(i + ½) over 1 ≤ i < 2^(m−1).
///
/// # Errors
/// Unless 2 ≤ m ≤ 1024, or with more than 500 terms.
///
/// ```
/// use wint::{Precision, formula::{Gamma, harmonic_sum_error}};
///
/// let error = harmonic_sum_error(4, 1, Gamma::True, Precision::from_bits(64)?)?;
/// assert_eq!(error.to_decimal(2).unwrap().to_string(), "1.5e-4");
/// # Ok::<(), wint::Error>(())
/// ```
pub fn harmonic_sum_error(
    m: u32,
    terms: u32,
    constant: Gamma,
    precision: Precision,
) -> Result<Interval> {
    within("m", m, 2..=*limits::MANTISSA_BITS.end())?;
    within("terms", terms, limits::TERMS)?;
    let gamma = match constant {
        Gamma::True => gamma(precision),
        Gamma::Binary64 => {
            let rounded = Interval::from(gamma(Precision::at_least(128))).to_f64();
            Fixed::constant(precision, |finer| Interval::new(rounded, finer))
        }
    };
    let harmonic = |power| below_power_of_two(power, terms, &gamma);
    let exact = triangle::sums(m, precision).lower * 4;
    let error = from_harmonic(harmonic(m), &harmonic(m - 1)) - &exact;
    Ok(Interval::from(error).abs() / &exact.into() * 100)
}

/// Both sums of equation 13 by equation 23, with equation 19 for each harmonic number.
pub(super) fn sums(m: u32, terms: u32, precision: Precision) -> Sums {
    let gamma = gamma(precision);
    let harmonic = |power| below_power_of_two(power, terms, &gamma);
    let middle = harmonic(m);
    let all = from_harmonic(harmonic(m + 1), &middle).halved(2);
    let lower = match m {
        // An empty sum, where equation 19 would take ln 0.
        1 => Fixed::whole(0, precision),
        _ => from_harmonic(middle, &harmonic(m - 1)).halved(2),
    };
    Sums {
        upper: all - &lower,
        lower,
        last: triangle::last(m, precision),
    }
}

/// Equation 19 at n = 2^`power` − 1.
fn below_power_of_two(power: u32, terms: u32, gamma: &Fixed) -> Fixed {
    let (n, precision) = ((Integer::from(1) << power) - 1, gamma.precision());
    corrections(&n, terms, precision) + &logarithm(power, precision) + gamma
}

/// ln(2^`power` − 1), which is power·ln 2 + ln(1 − 2^−power).
fn logarithm(power: u32, precision: Precision) -> Fixed {
    if power > LAST_FACTORED_POWER {
        return ln_2(precision) * i64::from(power) - &LOGARITHM.at(power, precision);
    }
    logarithms::of_numbers(&[(1, (1 << power) - 1)], precision)
}

/// 1/(2n) − Σ B₂ₖ/(2k·n^2k).
fn corrections(n: &Integer, terms: u32, precision: Precision) -> Fixed {
    let square = n.square_ref().complete();
    let bernoulli_sum = with_list(Key::BernoulliTerms, precision, |coefficients| {
        let known = coefficients.len() as u32;
        coefficients.extend(
            (known + 1..=terms).map(|k| Fixed::quotient(bernoulli::over_index(k), precision)),
        );
        // At a large n most terms are below one unit, and each would cost a long division.
        let shift = square.significant_bits() - 1;
        let matters = |&k: &u32| !coefficients[k as usize - 1].vanishes_after(k * shift);
        let kept = (1..=terms).rfind(matters).unwrap_or(0);
        let mut sum = Fixed::whole(0, precision);
        for coefficient in coefficients[..kept as usize].iter().rev() {
            sum += coefficient;
            sum.divide(&square);
        }
        sum.widened((terms - kept).into())
    });
    (Fixed::whole(1, precision) / n).halved(1) - &bernoulli_sum
}

fn check(n: u64, terms: u32) -> Result<()> {
    within("n", n, 1..=u64::MAX)?;
    within("terms", terms, limits::TERMS).map(drop)
}
