//! A second route to a row of `wint compare`: every code decoded, and exact arithmetic throughout.

use num_traits::{Signed, Zero};
use wint::compare::Distribution::{self, Uniform};
use wint::compare::{FloatFormat, PositFormat, Row};
use wint::exact::Real;
use wint::{BigInt, BigRational, Decimal};

use crate::common::{number as n, whole};

pub const DIGITS: u32 = 30;

pub fn rounded(value: &BigRational) -> Decimal {
    Decimal::from_ratio(value, DIGITS).unwrap()
}

pub fn row<'a>(rows: &'a [Row], name: &str) -> &'a Row {
    rows.iter().find(|row| row.name == name).expect(name)
}

pub fn mean(row: &Row) -> BigRational {
    n(&row.mean_error.to_string())
}

/// The distinct finite values of a row's format, in order, from decoding every code.
pub fn values(row: &Row, bits: u32, to: &BigRational) -> Vec<BigRational> {
    let mut standard = FloatFormat::STANDARD.iter();
    let standard = standard.find(|float| float.to_string() == row.name);
    let decode = |code: u32| {
        if let Some(float) = standard {
            return float.decode(code).unwrap().finite();
        }
        if let Some((_, es)) = row.name.split_once("es=") {
            let posit = PositFormat::new(bits, es.parse().unwrap()).unwrap();
            return posit.decode(code).unwrap().finite();
        }
        let Some(m) = row.m else {
            return Some(to * whole(code) / whole((1 << bits) - 1));
        };
        let (mantissa, exponent) = (BigInt::from(code % (1 << m)), code >> m);
        Some(if row.name.starts_with("float") && exponent > 0 {
            whole((mantissa + (1 << m)) << (exponent - 1))
        } else {
            whole(mantissa << exponent)
        })
    };
    let mut values: Vec<_> = (0..1 << bits).filter_map(decode).collect();
    values.sort();
    values.dedup();
    values
}

/// The stretches (p, q, c) on which v rounds to c, and stays on one side of it.
fn stretches(
    values: &[BigRational],
    from: &BigRational,
    to: &BigRational,
) -> Vec<[BigRational; 3]> {
    let first = values.partition_point(|value| value <= from) - 1;
    let mut stretches = Vec::new();
    let mut add = |p: &BigRational, q: &BigRational, c: &BigRational| {
        if p.max(from) < q.min(to) {
            stretches.push([p.max(from), q.min(to), c].map(Clone::clone));
        }
    };
    for pair in values[first..].windows(2).take_while(|pair| pair[0] < *to) {
        let half = (&pair[0] + &pair[1]) / whole(2);
        add(&pair[0], &half, &pair[0]);
        add(&half, &pair[1], &pair[1]);
    }
    add(&values[values.len() - 1], to, &values[values.len() - 1]);
    stretches
}

/// The mean by antiderivatives on the exact route, which has no GMP, series or gamma function.
fn exact_mean(stretches: &[[BigRational; 3]], distribution: Distribution) -> Decimal {
    let ln = |v: &BigRational| Real::ln(v).unwrap();
    // Of (v − c)/v, times the weight.
    let antiderivative = |v: &BigRational, c: &BigRational| match distribution {
        Uniform if c.is_zero() => Real::from(v.clone()),
        Uniform => Real::from(v.clone()) - ln(v) * c,
        _ => ln(v) + Real::from(c / v),
    };
    let integral = |[p, q, c]: &[BigRational; 3]| {
        let (start, end) = if p >= c { (p, q) } else { (q, p) };
        antiderivative(end, c) - antiderivative(start, c)
    };
    let (from, to) = (&stretches[0][0], &stretches[stretches.len() - 1][1]);
    let weight = integral(&[from.clone(), to.clone(), whole(0)]);
    let total: Real = stretches.iter().map(integral).sum();
    let [total, weight] = [total, weight].map(|real| real.bracket(192).unwrap());
    let mean = rounded(&(total.lower() / weight.upper()));
    assert_eq!(mean, rounded(&(total.upper() / weight.lower())));
    mean
}

/// Asserts that `row` describes `values`, each multiplied by `scale`.
pub fn check_values(
    row: &Row,
    values: &[BigRational],
    scale: &BigRational,
    distribution: Distribution,
    from: &BigRational,
    to: &BigRational,
) {
    let case = format!("{} on {distribution:?} {from} to {to}", row.name);
    let values = Vec::from_iter(values.iter().map(|value| value * scale));
    let largest = &values[values.len() - 1];
    let smallest = values.iter().find(|value| value.is_positive()).unwrap();
    assert_eq!(row.distinct_values, values.len().into(), "{case}");
    assert_eq!(row.smallest, rounded(smallest), "{case}");
    assert_eq!(row.largest, rounded(largest), "{case}");
    assert_eq!(row.signed, values[0].is_negative(), "{case}");
    assert_eq!(row.saturates, to > largest, "{case}");

    let stretches = stretches(&values, from, to);
    let ends = stretches.iter().flat_map(|[p, q, c]| [(p, c), (q, c)]);
    let errors = ends.filter(|(v, _)| !v.is_zero());
    let worst = errors.map(|(v, c)| (v - c).abs() / v).max().unwrap();
    assert_eq!(row.worst_error, rounded(&worst), "{case}");
    assert_eq!(
        row.mean_error,
        exact_mean(&stretches, distribution),
        "{case}"
    );
}
