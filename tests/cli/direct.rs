//! How the direct sum runs, and `--direct` on the command line.

use serde_json::Value;
use std::sync::Mutex;
use wint::audit::{self, Report, Verdict};
use wint::parse_number;
use wint::{Error, Format, Method, direct};

use crate::common::wint;

#[test]
fn the_number_of_threads_changes_no_bit() {
    let with = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
        let sum = || direct::enclose_mre(Format::new(26, 2).unwrap(), Method::Integration);
        pool.build().unwrap().install(sum).unwrap().bounds()
    };
    assert_eq!([with(2), with(7)], [with(1), with(1)]);
}

#[test]
fn progress_counts_every_interval_once() {
    let heard = Mutex::new(Vec::new());
    let listen = |visited, total| heard.lock().unwrap().push((visited, total));
    direct::enclose_mre_with_progress(Format::new(25, 1).unwrap(), Method::Triangle, listen)
        .unwrap();
    assert_eq!(
        heard.into_inner().unwrap().iter().max(),
        Some(&(1 << 25, 1 << 25))
    );
}

#[test]
fn refusals_come_before_any_work() {
    let refusal = |m, method| {
        let format = Format::new(m, 0).unwrap();
        direct::enclose_mre_with_progress(format, method, |_, _| panic!("work began")).unwrap_err()
    };
    assert!(matches!(
        refusal(41, Method::Integration),
        Error::TooLarge(_)
    ));
    assert!(matches!(
        refusal(1024, Method::Triangle),
        Error::TooLarge(_)
    ));
    assert!(matches!(refusal(8, Method::Taylor), Error::Invalid(_)));
    assert!(matches!(refusal(8, Method::Harmonic), Error::Invalid(_)));
}

#[test]
fn the_audit_takes_a_second_witness_and_notices_an_altered_cell() {
    let mut report: Report = audit::paper();
    report
        .claims
        .retain(|claim| claim.location.starts_with("Table IV"));
    let count = report.claims.len();
    let cell = report
        .claims
        .iter_mut()
        .find(|claim| claim.id == "m9-e3.ta");
    cell.unwrap().printed = "7.07e-4".into();

    audit::confirm_directly(&mut report, |_, _| {});
    let check = report.direct.unwrap();
    assert_eq!(
        (check.confirmed, check.rows, report.claims.len()),
        (4, 5, count)
    );
    assert_eq!(
        report.claim("m9-e3.ta").unwrap().verdict,
        Verdict::Undecided
    );
    assert_eq!(
        report.claim("m9-e3.im").unwrap().note,
        "The direct sum over 2^9 intervals agrees."
    );
}

fn json(arguments: &str) -> Value {
    wint(&format!("{arguments} --format json")).json()
}

/// The run is long enough for a progress bar, which must stay out of a pipe.
#[test]
fn the_command_confirms_all_28_rows() {
    let report = json("audit --direct");
    assert_eq!(report["summary"]["direct"]["rows"], 28);
    assert_eq!(report["summary"]["direct"]["confirmed"], 28);
    assert_eq!(report["summary"]["undecided"], 0);
}

#[test]
fn the_command_prints_only_certified_digits() {
    let closed_form = |digits| json(&format!("mre -m 14 -e 2 --digits {digits}"))["mre"].clone();
    let number = |value: &Value| parse_number(value.as_str().unwrap()).unwrap();

    let default = json("mre -m 14 -e 2 --direct");
    let digits = default["mre"].as_str().unwrap().find('e').unwrap() - 1;
    assert!(digits >= 12 && default["warning"].is_null(), "{default}");
    assert_eq!(default["mre"], closed_form(digits));
    assert!(
        (number(&default["lower"])..number(&default["upper"])).contains(&number(&closed_form(40)))
    );

    let few = json("mre -m 14 -e 2 --direct --digits 5");
    assert_eq!(
        (&few["mre"], &few["warning"]),
        (&closed_form(5), &Value::Null)
    );

    let many = json("mre -m 14 -e 2 --direct --digits 100");
    assert_eq!(many["mre"], default["mre"]);
    assert!(many["warning"].as_str().unwrap().contains("not 100"));
}

#[test]
fn an_exact_tie_gets_one_more_digit() {
    let quarter = json("mre -m 1 -e 1 --method ta --as-printed --direct --digits 1");
    assert_eq!(quarter["mre"], "2.5e-1");
    assert!(quarter["warning"].is_string());
}

#[test]
fn the_command_refuses_in_one_line() {
    for (arguments, cause) in [
        ("mre -m 41 -e 0 --direct", "1 to 40"),
        ("mre -m 8 -e 0 --direct --method tsa", "im and ta only"),
        ("mre -m 8 -e 0 --direct --method ha", "im and ta only"),
    ] {
        let run = wint(arguments);
        assert_eq!((run.status, run.err.lines().count()), (2, 1));
        assert!(run.err.contains(cause) && run.out.is_empty(), "{}", run.err);
    }
}
