//! The contract of `wint mre`, `sweep`, `encode` and `decode`, and what all commands share.

use std::process::Stdio;

use crate::common::*;
use approx::assert_relative_eq;
use serde_json::{Value, json};

fn float(text: &Value) -> f64 {
    text.as_str().unwrap().parse().unwrap()
}

#[test]
fn mre_follows_its_options() {
    let mre = |options: &str| wint(&format!("mre --format json {options}")).json()["mre"].clone();
    assert_eq!(mre("-m 31 -e 1 --digits 5"), "1.4917e-9");
    assert_eq!(mre("-m 8 -e 0 --digits 3 --method TA"), "8.12e-3");
    assert_eq!(
        mre("-m 8 -e 0 --digits 3 --method ta --as-printed"),
        "5.40e-3"
    );
    assert_ne!(
        mre("-m 8 -e 0 --method tsa --terms 3"),
        mre("-m 8 -e 0 --method tsa")
    );
    // With so many exponents the MRE is ln 2 / 2^(m+1), up to a relative 2^−m. What is left is the
    // rounding to 15 digits.
    assert_relative_eq!(
        float(&mre("-m 1000 -e 32")),
        std::f64::consts::LN_2 * (-1001f64).exp2(),
        epsilon = 0.0,
        max_relative = 1e-14
    );
}

#[test]
fn a_diverging_method_is_flagged_beside_its_result() {
    let run = wint("mre -m 2 -e 2 --method ha --digits 4");
    assert!(
        run.out.starts_with("3.587e0 ")
            && run.out.contains("warning: HA is outside its useful range"),
        "{}",
        run.out
    );
    assert!(wint("mre -m 2 -e 2 --method ha --format json").json()["warning"].is_string());
    assert!(wint("mre -m 8 -e 2 --method ha --format json").json()["warning"].is_null());
}

#[test]
fn sweep_marks_the_best_split() {
    let best =
        |options: &str| wint(&format!("sweep --format json {options}")).json()["best"].clone();
    assert_eq!(best("--bits 1024"), json!({"m": 1020, "e": 4}));
    assert_eq!(best("--bits 8 --min-range 1e3"), json!({"m": 5, "e": 3}));
}

#[test]
fn a_sweep_has_the_rows_of_the_papers_table() {
    let sweep = wint("sweep --bits 12 --digits 3 --format json").json();
    assert_eq!(sweep["rows"].as_array().unwrap().len(), 12);
    let row = &sweep["rows"][2];
    for (field, value) in [
        ("range", "8.18e3"),
        ("distinct_values", "2560"),
        ("im", "5.92e-4"),
        ("ha", "5.92e-4"),
        ("ta_err", "9.24e-2"),
        ("change", "-1.24e1"),
    ] {
        assert_eq!(row[field], value, "{field}");
    }
    assert_eq!(sweep["rows"][0]["change"], "0");
    assert!(sweep["rows"][11]["warning"].is_string() && row["warning"].is_null());

    assert!(
        wint("sweep --bits 12 --format csv")
            .out
            .starts_with("m,e,range,distinct_values,im,ta,tsa,ha,ta_err,tsa_err,ha_err,change,")
    );
    assert!(
        wint("sweep --bits 12 --format markdown")
            .out
            .contains("| -12.41% | best |")
    );
    assert_eq!(
        wint("sweep --bits 12")
            .out
            .lines()
            .filter(|line| line.ends_with("best"))
            .count(),
        1
    );
}

#[test]
fn encode_and_decode_give_strings() {
    let word = wint("encode -m 4 -e 2 57/2 --format json").json();
    for (field, value) in [
        ("mantissa", "14"),
        ("exponent", "1"),
        ("value", "28"),
        ("word", "30"),
        ("bits", "011110"),
    ] {
        assert_eq!(word[field], value, "{field}");
    }
    assert_eq!(float(&word["error"]), -0.5);
    // It is printed to 15 digits.
    assert_relative_eq!(
        float(&word["relative_error"]),
        1.0 / 57.0,
        max_relative = 1e-14
    );
    assert!(word.as_object().unwrap().values().all(Value::is_string));

    let word = wint("decode -m 4 -e 2 0b10_0111 --format json").json();
    assert_eq!(
        [&word["mantissa"], &word["value"], &word["canonical_word"]],
        ["7", "28", "30"]
    );
    assert_eq!(
        wint("encode -m 4 -e 2 0 --format json").json()["relative_error"],
        "0"
    );
    assert_eq!(
        wint("encode -m 4 -e 2 1e9 --saturate --format json").json()["value"],
        "120"
    );
    assert!(
        wint("encode -m 4 -e 2 --signed sign-bit -28")
            .out
            .contains("0b1_01_1110\n")
    );
    assert!(
        wint("encode -m 4 -e 0 --signed sign-bit -5")
            .out
            .contains("0b1_0101\n")
    );
    assert_eq!(
        wint("decode -m 4 -e 2 --signed twos-complement 63 --format json").json()["value"],
        "-8"
    );
    assert_eq!(
        wint("decode -m 4 -e 32 0xfffffffff --format json").json()["value_is"],
        "rounded"
    );
}

#[test]
fn bad_arguments_get_one_line_with_the_cause() {
    for (arguments, cause) in [
        ("mre -m 0 -e 2", "from 1 to 1024"),
        ("mre -m -4 -e 2", "from 1 to 1024"),
        ("mre -m NaN -e 2", "from 1 to 1024"),
        ("mre -m 99999999999999999999999 -e 2", "from 1 to 1024"),
        ("mre -m 4 -e 33", "from 0 to 32"),
        ("mre -m 4", "-e <E>"),
        ("mre -m 4 -e 2 --method simpson", "im, ta, tsa or ha"),
        ("mre -m 4 -e 2 --digits 1001", "from 1 to 1000"),
        ("mre -m 4 -e 2 --method ha --terms 501", "from 0 to 500"),
        ("mre -m 4 -e 2 --method tsa --terms 0", "from 1 to 500"),
        ("mre -m 4 -e 2 --terms 5", "tsa and ha only"),
        ("mre -m 4 -e 2 --format csv", "text, json"),
        ("sweep --bits 0", "from 1 to 1024"),
        ("sweep --bits 4 --min-range 1e9", "ends at 1.280e2"),
        ("sweep --bits 4 --min-range -1", "0 or more"),
        ("sweep --bits 4 --min-range inf", "not a finite number"),
        ("encode -m 4 -e 2 121", "0 to 120"),
        ("encode -m 4 -e 2 -1", "0 to 120"),
        ("encode -m 4 -e 2 NaN", "not a finite number"),
        ("encode -m 4 -e 2 1/0", "divides by zero"),
        ("encode -m 4 -e 2 1e999999999999", "from -100000 to 100000"),
        ("decode -m 4 -e 2 64", "has 6 bits"),
        ("decode -m 4 -e 2 -1", "from 0 to 2^6 - 1"),
        ("decode -m 4 -e 2 1.5", "whole number"),
        ("decode -m 4 -e 2 000101", "write 0b"),
        ("adit", "audit"),
    ] {
        let run = wint(arguments);
        assert_eq!(
            (run.status, run.out.as_str(), run.err.lines().count()),
            (2, "", 1),
            "{arguments}: {}",
            run.err
        );
        assert!(
            run.err.starts_with("error: ") && run.err.contains(cause),
            "{arguments}: {}",
            run.err
        );
    }
}

#[test]
fn every_help_has_an_example() {
    let help = wint("--help").out;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter_map(|line| line.split_whitespace().next())
        .filter(|&name| name != "help")
        .collect();
    assert!(
        commands.len() >= 5 && help.contains("\n  wint audit\n"),
        "{help}"
    );
    for command in commands {
        assert!(
            wint(&format!("{command} --help"))
                .out
                .contains(&format!("\n  wint {command}")),
            "{command}"
        );
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command()
        .args(["sweep", "--bits", "32", "--format", "json"])
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert_eq!(
        (output.status.code(), output.stderr.as_slice()),
        (Some(0), b"".as_slice())
    );
}
