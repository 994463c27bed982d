//! How the command reports the audit of the paper.

use std::collections::BTreeSet;

use crate::common::*;
use crate::paper::REPORT;
use wint::audit::{self, Severity, Verdict};

/// The numbers in a text that are long enough to be a result.
fn figures(text: &str) -> BTreeSet<&str> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && !".-".contains(c));
    let words = words.map(|word| word.trim_end_matches('.'));
    words
        .filter(|word| word.contains('.') && word.parse::<f64>().is_ok())
        .collect()
}

#[test]
fn the_command_of_a_finding_computes_a_figure_of_its_title() {
    let with_command = REPORT
        .findings
        .iter()
        .filter(|finding| !finding.command.is_empty());
    assert!(with_command.clone().count() >= 3);
    for finding in with_command {
        let arguments = finding.command.strip_prefix("wint ").unwrap();
        assert!(
            !arguments.starts_with("audit"),
            "{arguments} only repeats the finding"
        );
        let run = wint(arguments);
        assert_eq!(run.status, 0, "{arguments}");
        let shared = figures(&finding.title)
            .intersection(&figures(&run.out))
            .count();
        assert!(shared > 0, "{}\n{}", finding.title, run.out);
    }
}

#[test]
fn the_summary_fits_a_screen_and_starts_with_what_holds() {
    let run = wint("audit --strict");
    assert_eq!((run.status, run.err.as_str()), (1, ""));
    assert!(
        run.out.starts_with("What holds\n  - 288 of the 288 "),
        "{}",
        run.out
    );
    assert!(
        run.out.lines().count() <= 32 && run.out.lines().all(|line| line.chars().count() <= 100),
        "{}",
        run.out
    );
}

#[test]
fn json_has_every_claim_with_the_contract_fields() {
    let json = wint("audit --format json").json();
    let claims = json["claims"].as_array().unwrap();
    assert_eq!(
        (claims.len(), &json["summary"]["refuted"]),
        (REPORT.claims.len(), &REPORT.count(Verdict::Refuted).into())
    );
    for field in [
        "id", "kind", "location", "printed", "computed", "verdict", "note",
    ] {
        assert!(
            claims.iter().all(|claim| claim[field].is_string()),
            "{field}"
        );
    }
    assert_eq!(
        claims
            .iter()
            .find(|claim| claim["id"] == "m7-e1.ta_err")
            .unwrap()["printed"],
        "0.200"
    );
}

#[test]
fn the_other_formats_show_every_claim_that_they_should() {
    let csv = wint("audit --format csv").out;
    assert_eq!(
        csv::Reader::from_reader(csv.as_bytes())
            .records()
            .map(Result::unwrap)
            .count(),
        REPORT.claims.len()
    );

    let all = wint("audit --all").out;
    assert!(
        REPORT
            .claims
            .iter()
            .all(|claim| all.contains(&format!("[{}]", claim.id)))
    );

    let ledger = wint("audit --format markdown --all").out;
    let (_, ledger) = ledger.split_once("## Ledger").unwrap();
    for &verdict in Verdict::ALL {
        assert_eq!(
            ledger.matches(&format!("| {verdict} |")).count(),
            REPORT.count(verdict)
        );
    }
}

#[test]
fn the_referees_report_is_short_and_in_order() {
    let report = wint("audit --format markdown").out;
    let words = report.split_whitespace().count();
    assert!(words <= 1800, "{words} words");
    let headings = Vec::from_iter(report.lines().filter_map(|line| line.strip_prefix("## ")));
    let expected = [
        "Summary",
        "Major points",
        "Minor points",
        "Questions",
        "What the paper could gain",
        "Method and coverage",
    ];
    assert_eq!(headings, expected);

    assert!(REPORT.findings.is_sorted_by_key(|finding| finding.severity));
    let major = REPORT
        .findings
        .iter()
        .filter(|finding| finding.severity == Severity::Major);
    assert!(major.clone().count() <= 6);
    assert!(major.clone().all(|finding| !finding.evidence.is_empty()));
    for label in [
        "**Evidence.**",
        "**Consequence.**",
        "**Suggested correction.**",
    ] {
        assert_eq!(
            report.matches(label).count(),
            major.clone().count(),
            "{label}"
        );
    }
    assert!(
        !report.to_lowercase().contains("route"),
        "a reader of the paper knows of no routes"
    );
}

#[test]
fn the_gains_have_the_right_figures() {
    let [closed_form, hidden_bit] = &REPORT.gains[..] else {
        panic!("{:?}", REPORT.gains)
    };
    assert!(
        closed_form.text.contains("C = 0.68850116605469 "),
        "{closed_form:?}"
    );
    assert!(
        closed_form.text.contains("28 of the 28 IM cells"),
        "{closed_form:?}"
    );
    assert!(
        hidden_bit
            .text
            .contains("22% lower at {14,2}, and 47% lower at {13,3}")
    );
}

#[test]
fn one_finding_or_claim_can_be_shown() {
    assert!(wint("audit --show 1").out.contains("[equation-13]"));
    assert!(wint("audit --show equation-9").out.contains("k = N − 2"));
    assert!(
        wint("audit --show wide-savings")
            .out
            .starts_with("Withdrawn.")
    );
    assert_eq!(wint("audit --show nothing").status, 2);
}

#[test]
fn every_released_id_still_answers() {
    for id in files::read("tests/audit/fixtures/released-ids.txt").split_whitespace() {
        let is_present =
            REPORT.findings.iter().any(|finding| finding.id == id) || REPORT.claim(id).is_some();
        let is_withdrawn =
            audit::absent_finding(id).is_some_and(|why| why.starts_with("Withdrawn"));
        assert_ne!(is_present, is_withdrawn, "{id}");
    }
}
