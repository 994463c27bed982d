//! `wint compare --scale`: the search against one that tries every scale, and the figures against
//! the exact route.

use num_traits::{Signed, ToPrimitive};
use proptest::prelude::*;
use wint::compare::Distribution::{self, LogUniform, Uniform};
use wint::compare::{Inputs, Row, compare_scaled};
use wint::{BigRational, Decimal, Format, Method, formula};

use crate::common::{number as n, seeded, whole, wint};
use crate::second_route::{DIGITS, check_values, mean, rounded, row, values};

fn table(bits: u32, distribution: Distribution, from: &BigRational, to: &BigRational) -> Vec<Row> {
    compare_scaled(bits, &Inputs::new(distribution, from, to).unwrap(), DIGITS).unwrap()
}

fn float(value: &BigRational) -> f64 {
    value.to_f64().unwrap()
}

/// The mean error in `f64`, half interval by half interval.
fn rough_mean(values: &[f64], distribution: Distribution, from: f64, to: f64) -> f64 {
    let integral = |p: f64, q: f64, c: f64| match (p.max(from), q.min(to)) {
        (p, q) if p >= q => 0.0,
        (p, q) if distribution == LogUniform => ((q / p).ln() + c / q - c / p).abs(),
        (p, q) if c == 0.0 => q - p,
        (p, q) => (q - p - c * (q / p).ln()).abs(),
    };
    let halves = values.windows(2).map(|pair| {
        let half = pair[0].midpoint(pair[1]);
        integral(pair[0], half, pair[0]) + integral(half, pair[1], pair[1])
    });
    let largest = values[values.len() - 1];
    (halves.sum::<f64>() + integral(largest, to, largest)) / integral(from, to, 0.0)
}

fn check_table(bits: u32, distribution: Distribution, from: &BigRational, to: &BigRational) {
    // Each half interval errs by a few roundoffs of the weight of the inputs, and there are 512.
    const ROUNDING: f64 = 1e-12;
    for row in table(bits, distribution, from, to) {
        let case = format!("{} on {distribution:?} {from} to {to}", row.name);
        let values = values(&row, bits, to);
        let at_top = to / &values[values.len() - 1];

        let k = float(&(n(&row.largest.to_string()) / to)).log2().round();
        let scale = &at_top * whole(2).pow(k as i32);
        assert_eq!(row.scale, Some(rounded(&scale)), "{case}");
        check_values(&row, &values, &scale, distribution, from, to);

        // These powers reach past every format and range of this file, on both sides.
        let positive = Vec::from_iter(values.iter().filter(|v| !v.is_negative()).map(float));
        let [from, to] = [from, to].map(|end| float(&(end / &at_top)));
        let at = |k| rough_mean(&positive, distribution, from / k, to / k);
        let means = (-90..=140).map(|k| at(2f64.powi(k)));
        let least = means.reduce(f64::min).unwrap();
        let found = float(&mean(&row));
        assert!((found - least).abs() < ROUNDING, "{case}: {found}, {least}");
    }
}

#[test]
fn every_8_bit_row_has_the_best_of_all_scales() {
    check_table(8, Uniform, &n("0"), &n("1000"));
    check_table(8, LogUniform, &n("16"), &n("10000"));
    check_table(8, LogUniform, &n("2^-30"), &n("3*2^30"));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn small_widths_have_the_best_of_all_scales(
        bits in 2..=6u32,
        start in 0..20,
        length in 1..20,
        octaves in prop_oneof![0..4, 0..40],
        logarithmic: bool,
    ) {
        let distribution = if logarithmic && start > 0 { LogUniform } else { Uniform };
        let from = whole(start) / whole(2).pow(octaves);
        check_table(bits, distribution, &from, &whole(start + length));
    }
}

/// Equation 9 builds no value either, so it can vouch for the splits that are too long to build.
#[test]
fn on_uniform_inputs_from_0_every_split_has_the_papers_mre() {
    let rows = table(40, Uniform, &n("0"), &n("1/3"));
    let parts = |decimal: &Decimal| {
        let text = decimal.to_string();
        let (significand, power) = text.split_once('e').unwrap();
        (n(significand), power.parse::<i32>().unwrap())
    };
    for format in Format::splits(40).unwrap().skip(1) {
        let row = row(&rows, &format!("WINT {format}"));
        let mre = formula::mre(format, Method::Integration, DIGITS).unwrap();
        assert_eq!(row.mean_error, mre, "{format}");
        assert_eq!(row.scale.as_ref(), Some(&row.smallest), "{format}");

        // Two roundings to 30 digits leave 28 of their product.
        let maximum = formula::maximum(format, DIGITS).unwrap();
        let ((scale, down), (maximum, up)) = (parts(&row.smallest), parts(&maximum));
        let largest = scale * maximum * whole(10).pow(down + up);
        let leading = |value| Decimal::from_ratio(value, DIGITS - 2).unwrap();
        assert_eq!(leading(&largest), leading(&n("1/3")), "{format}");
    }
}

#[test]
fn of_scales_that_tie_the_smallest_is_taken() {
    // posit8 es=2 has three fraction bits from 1/16 to 16, so eight scales suit this octave alike.
    let rows = table(8, Uniform, &n("8"), &n("16"));
    assert_eq!(row(&rows, "posit8 es=2").scale, Some(rounded(&n("1"))));
}

#[test]
fn the_scale_is_shown_in_every_style_and_only_when_asked_for() {
    let arguments = "compare --bits 4 --to 120 --digits 2";
    for style in ["text", "markdown", "csv", "json"] {
        let [plain, scaled] =
            ["", "--scale"].map(|flag| wint(&format!("{arguments} --format {style} {flag}")).out);
        assert!(!plain.contains("scale"), "{plain}");
        assert!(scaled.contains("scale"), "{scaled}");
        if style != "json" {
            let line = scaled.lines().find(|line| line.contains("FP4 E2M1"));
            assert!(line.unwrap().contains("2.0e1"), "{scaled}");
        }
    }
    let report = wint(&format!("{arguments} --format json --scale")).json();
    let fp4 = report["rows"].as_array().unwrap().last().unwrap();
    assert_eq!([&fp4["name"], &fp4["scale"]], ["FP4 E2M1", "2.0e1"]);
}
