//! `wint compare`: its figures against routes that share none of its code, and its command line.

use crate::common::{number as n, whole, wint};
use crate::second_route::{DIGITS, check_values, mean, rounded, row, values};
use num_traits::ToPrimitive;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use wint::compare::Distribution::{self, LogUniform, Uniform};
use wint::compare::{Inputs, Row, compare};
use wint::{BigInt, BigRational, Decimal, Format, Method, exact, formula};

fn table(bits: u32, distribution: Distribution, from: &BigRational, to: &BigRational) -> Vec<Row> {
    compare(bits, &Inputs::new(distribution, from, to).unwrap(), DIGITS).unwrap()
}

fn names(rows: &[Row], keep: impl Fn(&Row) -> bool) -> Vec<&str> {
    let kept = rows.iter().filter(|row| keep(row));
    kept.map(|row| row.name.as_str()).collect()
}

fn check_row(
    row: &Row,
    bits: u32,
    distribution: Distribution,
    from: &BigRational,
    to: &BigRational,
) {
    check_values(
        row,
        &values(row, bits, to),
        &whole(1),
        distribution,
        from,
        to,
    );
}

fn check_table(bits: u32, distribution: Distribution, from: &BigRational, to: &BigRational) {
    let rows = table(bits, distribution, from, to);
    let least = rows.iter().map(mean).min().unwrap();
    for row in &rows {
        check_row(row, bits, distribution, from, to);
        assert_eq!(row.best, mean(row) == least, "{}", row.name);
    }
}

#[test]
fn every_8_bit_row_agrees_with_the_exact_route() {
    check_table(8, Uniform, &n("0"), &n("255"));
    check_table(8, Uniform, &n("100/7"), &n("70000.5"));
    check_table(8, LogUniform, &n("1e-3"), &n("1000/3"));
    check_table(8, LogUniform, &n("2^-26"), &n("2^26"));
}

#[test]
fn the_16_bit_standard_formats_agree_with_the_exact_route_across_an_octave_boundary() {
    let (from, to) = (n("1000.1"), n("1100.7"));
    for distribution in [Uniform, LogUniform] {
        let rows = table(16, distribution, &from, &to);
        for name in ["binary16", "bfloat16", "posit16 es=1", "posit16 es=2"] {
            check_row(row(&rows, name), 16, distribution, &from, &to);
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 96,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    /// Ends in quarters fall on values, on midpoints, between them and past the largest value.
    #[test]
    fn small_widths_agree_with_the_exact_route_on_any_range(
        bits in 2..=6u32,
        start in prop_oneof![0..8, 0..200],
        length in prop_oneof![1..8, 1..2000],
        logarithmic: bool,
    ) {
        let distribution = if logarithmic && start > 0 { LogUniform } else { Uniform };
        check_table(bits, distribution, &(whole(start) / whole(4)), &(whole(start + length) / whole(4)));
    }
}

#[test]
fn on_its_own_range_a_format_has_the_papers_mre() {
    let splits = [
        (6, 2),
        (14, 2),
        (1, 15),
        (21, 3),
        (27, 5),
        (61, 3),
        (120, 8),
    ];
    for (m, e) in splits {
        let format = Format::new(m, e).unwrap();
        let to = whole(format.largest().value().unwrap());
        let rows = table(m + e, Uniform, &n("0"), &to);
        let mre = |format| formula::mre(format, Method::Integration, DIGITS).unwrap();
        let own = row(&rows, &format!("WINT {format}"));
        assert_eq!((&own.mean_error, own.saturates), (&mre(format), false));

        // Stretching leaves the MRE unchanged, so this is the comparison that the paper makes.
        let integer = Format::new(m + e, 0).unwrap();
        assert_eq!(row(&rows, "stretched integer").mean_error, mre(integer));
    }
}

#[test]
fn every_octave_has_the_same_log_uniform_error() {
    let one = table(32, LogUniform, &n("2^40"), &n("2^41"));
    let many = table(32, LogUniform, &n("3*2^30"), &n("3*2^120"));
    for name in ["binary32", "WINT {25,7}", "WINT {1,31}"] {
        assert_eq!(row(&one, name).mean_error, row(&many, name).mean_error);
    }
    // Both have 24 significant bits.
    let (float, wint) = (row(&many, "binary32"), row(&many, "WINT {24,8}"));
    assert_eq!(float.mean_error, wint.mean_error);
    assert_eq!(float.distinct_values, (255 * (1u64 << 24) - 1).into());
    let posit = row(&many, "posit32 es=2");
    assert_eq!(posit.distinct_values, u32::MAX.into());
}

#[test]
fn binary64_has_53_significant_bits_and_the_range_of_the_processor() {
    let rows = table(64, LogUniform, &n("3*2^60"), &n("3*2^1000"));
    let float = row(&rows, "binary64");
    assert_eq!(float.mean_error, row(&rows, "WINT {53,11}").mean_error);
    let ends = [f64::from_bits(1), f64::MAX].map(|end| BigRational::from_float(end).unwrap());
    assert_eq!(
        [&float.smallest, &float.largest],
        ends.each_ref().map(rounded).each_ref()
    );
    assert_eq!(float.distinct_values, (2 * f64::MAX.to_bits() + 1).into());
}

#[test]
fn each_standard_float_joins_the_comparison_of_its_width() {
    let signed = |bits| names(&table(bits, Uniform, &n("0"), &n("9")), |row| row.signed).join(", ");
    assert_eq!(
        [4, 5, 6, 64].map(signed),
        ["FP4 E2M1", "", "FP6 E2M3, FP6 E3M2", "binary64"]
    );
}

#[test]
fn no_split_beats_the_integer_on_the_integers_range() {
    let rows = table(16, Uniform, &n("0"), &n("65535"));
    assert_eq!(
        names(&rows, |row| row.best),
        ["integer", "stretched integer"]
    );
    let ratio = mean(row(&rows, "WINT {14,2}")) / mean(row(&rows, "integer"));
    assert_eq!(Decimal::from_ratio(&ratio, 3).unwrap().to_plain(), "1.20");
    assert_eq!(names(&rows, |row| row.best_wint), ["WINT {15,1}"]);
}

#[test]
fn a_float_with_the_same_fields_holds_every_wint_value() {
    let to = n("2^200");
    let rows = table(8, Uniform, &n("0"), &to);
    for format in Format::splits(8).unwrap().skip(2) {
        let float = values(row(&rows, &format!("float {format}")), 8, &to);
        assert_eq!(float.len(), 256);
        for value in exact::values(format).unwrap() {
            assert!(float.contains(&whole(value)), "{format}");
        }
    }
}

#[test]
fn the_floats_stop_at_the_first_that_reaches_the_range() {
    let floats = |to| {
        let rows = table(8, Uniform, &n("0"), &n(to));
        names(&rows, |row| row.name.starts_with("float")).join(" ")
    };
    assert_eq!(floats("508"), "float {6,2}");
    assert_eq!(floats("509"), "float {6,2} float {5,3}");
}

/// On [c/r, c·r] the logarithms cancel, and the mean is (r − 1)/(r + 1).
#[test]
fn an_exact_tie_goes_to_the_even_digit() {
    let cases = [
        ("65/63", 4, "1.562e-2"),
        ("67/61", 3, "4.69e-2"),
        ("20000000000000003/19999999999999997", 1, "2e-16"),
    ];
    for (ratio, digits, expected) in cases {
        let inputs = Inputs::new(Uniform, &(n("3") / n(ratio)), &(n("3") * n(ratio))).unwrap();
        let rows = compare(8, &inputs, digits).unwrap();
        assert_eq!(row(&rows, "integer").mean_error.to_string(), expected);
    }
}

#[test]
fn extreme_ranges_are_answered() {
    let rows = table(16, Uniform, &n("0"), &n("1e-1000"));
    assert_eq!(names(&rows, |row| row.best), ["stretched integer"]);
    assert_eq!(mean(row(&rows, "bfloat16")), n("1"));

    // Just above a value c the error is (v − c)/c, whose mean is half the width of the range.
    let rows = table(16, LogUniform, &n("1"), &(n("1") + n("2e-30")));
    let mean = mean(row(&rows, "binary16")).to_f64().unwrap();
    assert_eq!(mean, 1e-30);

    let huge = whole(BigInt::from(1) << (1 << 19));
    assert!(Inputs::new(Uniform, &n("0"), &huge).is_err());
}

fn printed(arguments: &str) -> String {
    let run = wint(&format!("compare {arguments}"));
    assert_eq!((run.status, run.err.as_str()), (0, ""));
    run.out
}

#[test]
fn json_names_its_inputs_and_its_rows() {
    let report: Value = serde_json::from_str(&printed("--bits 8 --format json")).unwrap();
    assert_eq!(
        ["input", "from", "to"].map(|key| &report[key]),
        ["uniform", "0", "255"]
    );
    let rows = report["rows"].as_array().unwrap();
    let mre = formula::mre(Format::new(8, 0).unwrap(), Method::Integration, 15).unwrap();
    let integer = json!({
        "name": "integer", "m": 8, "e": 0,
        "mean_error": mre.to_string(), "worst_error": "1.00000000000000e0",
        "smallest": "1.00000000000000e0", "largest": "2.55000000000000e2", "distinct_values": "256",
        "signed": false, "saturates": false, "best": true, "best_wint": false,
    });
    assert_eq!(rows[0], integer);
    let names: Vec<_> = rows.iter().filter_map(|row| row["name"].as_str()).collect();
    assert_eq!(
        names.join("; "),
        "integer; stretched integer; WINT {7,1}; WINT {6,2}; WINT {5,3}; WINT {4,4}; WINT {3,5}; \
         WINT {2,6}; WINT {1,7}; float {6,2}; FP8 E4M3; FP8 E5M2; posit8 es=0; posit8 es=2"
    );
}

#[test]
fn csv_holds_what_json_does() {
    let arguments = "--bits 8 --input log-uniform --from 1/8 --to 1e9 --format";
    let report: Value = serde_json::from_str(&printed(&format!("{arguments} json"))).unwrap();
    assert_eq!([&report["from"], &report["to"]], ["0.125", "1e9"]);
    let text = printed(&format!("{arguments} csv"));
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let header = reader.headers().unwrap().clone();
    let (records, rows) = (Vec::from_iter(reader.records()), &report["rows"]);
    assert_eq!(records.len(), rows.as_array().unwrap().len());
    for (index, record) in records.into_iter().enumerate() {
        for (key, field) in header.iter().zip(&record.unwrap()) {
            let value = rows[index].get(key).unwrap_or(&report[key]).to_string();
            assert_eq!(field, value.trim_matches('"').replace("null", ""), "{key}");
        }
    }
}

#[test]
fn a_reader_sees_the_inputs_and_the_marks() {
    for style in ["text", "markdown"] {
        let text = printed(&format!("--bits 8 --input log-uniform --format {style}"));
        assert!(text.contains("log-uniform inputs from 1 to 255"), "{text}");
        let posit = text.lines().find(|line| line.contains("posit8 es=0"));
        assert!(posit.unwrap().contains("sign bit, saturates"), "{text}");
        assert_eq!(posit.unwrap().starts_with('|'), style == "markdown");
    }
}

#[test]
fn unusable_arguments_are_refused_in_one_line() {
    for (arguments, cause) in [
        ("--bits 1", "from 2 to 128"),
        ("--bits 129", "from 2 to 128"),
        ("--bits 8 --digits 31", "from 1 to 30"),
        ("--bits 8 --input normal", "log-uniform"),
        ("--bits 8 --from 5 --to 5", "must end above its start"),
        ("--bits 8 --from 300", "from 300 to 255"),
        ("--bits 8 --to -2.5", "from 0 to -2.5"),
        ("--bits 8 --from -1", "0 or above"),
        ("--bits 8 --input log-uniform --from 0", "start above 0"),
        ("--bits 8 --input log-uniform --from -1", "start above 0"),
        ("--bits 8 --to NaN", "not a finite number"),
        ("--bits 8 --to inf", "not a finite number"),
        ("--bits 8 --to 1/0", "divides by zero"),
        ("--bits 8 --to 1e100001", "exponent"),
        (
            "--bits 8 --from 1 --to 1.0000000000000000000000000000001",
            "one part in 1e30",
        ),
    ] {
        let run = wint(&format!("compare {arguments}"));
        assert_eq!(run.status, 2, "{arguments}");
        assert_eq!(run.err.lines().count(), 1, "{}", run.err);
        assert!(run.err.contains(cause) && run.out.is_empty(), "{}", run.err);
    }
}
