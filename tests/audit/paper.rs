//! The audit of the paper: which claims hold, and how the command reports them.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use crate::common::*;
use wint::audit::{self, Kind, Report, Verdict};

static REPORT: LazyLock<Report> = LazyLock::new(audit::paper);

fn ids(kind: Kind, verdict: Verdict) -> Vec<&'static str> {
    let claims = REPORT
        .claims
        .iter()
        .filter(|claim| claim.kind == kind && claim.verdict == verdict);
    claims.map(|claim| claim.id.as_str()).collect()
}

#[test]
fn only_table_ii_has_cells_that_fail() {
    let count = |table: &str, verdict| {
        let cells = REPORT
            .claims
            .iter()
            .filter(|claim| claim.kind == Kind::Cell && claim.verdict == verdict);
        cells
            .filter(|claim| claim.location.starts_with(&format!("Table {table},")))
            .count()
    };
    let counts = |table| {
        Verdict::ALL
            .iter()
            .map(|&verdict| count(table, verdict))
            .collect::<Vec<_>>()
    };
    assert_eq!(counts("I"), [64, 0, 0, 0, 0]);
    assert_eq!(REPORT.claim("value.M5-E1").unwrap().computed, "10");
    assert_eq!(counts("II"), [15, 39, 2, 0, 0]);
    for (table, rows) in [("III", 5), ("IV", 5), ("V", 6), ("VI", 6), ("VII", 6)] {
        assert_eq!(
            counts(table),
            [8 * rows, 0, 0, 4 * rows, 0],
            "table {table}"
        );
    }
    assert_eq!(
        ids(Kind::Cell, Verdict::Refuted),
        ["terms.m4-t60", "terms.m4-t80"]
    );
    for id in ids(Kind::Cell, Verdict::Refuted) {
        let note = &REPORT.claim(id).unwrap().note;
        assert!(note.ends_with("matches 50 terms instead. A second route agrees."));
    }
}

#[test]
fn every_equation_has_its_verdict() {
    assert_eq!(
        ids(Kind::Equation, Verdict::Refuted),
        ["equation-3", "equation-9", "equation-12", "equation-13"]
    );
    assert_eq!(ids(Kind::Equation, Verdict::Conditional), ["equation-2"]);
    assert_eq!(ids(Kind::Equation, Verdict::Confirmed).len(), 18);
    let note = &REPORT.claim("equation-8").unwrap().note;
    assert!(
        note.contains("Derivations checked in this run: rising_half")
            && note.contains("Coq theorems, not run here: cre_closed_form"),
        "{note}"
    );
}

#[test]
fn every_statement_has_its_verdict() {
    assert_eq!(
        ids(Kind::Statement, Verdict::Refuted),
        [
            "accuracy-general",
            "taylor-constant-time",
            "twos-complement-error",
            "mre-is-average-cre",
            "single-point-diverges"
        ]
    );
    assert_eq!(
        ids(Kind::Statement, Verdict::Conditional),
        [
            "two-bits-saving-above",
            "three-bits-saving-above",
            "better-than-integer",
            "four-bits-range",
            "recommendation",
            "accuracy-presented",
            "accuracy-small-loss",
            "speed-up",
            "taylor-hundred-times",
            "wide-all-four-methods",
            "fewer-values",
            "more-exponent-more-range",
            "peak-at-midpoint",
            "concave-then-convex",
            "nearly-triangular",
            "five-terms",
            "stable-above-seven-terms",
            "best-terms-for-m4",
        ]
    );
    assert_eq!(
        ids(Kind::Statement, Verdict::NotCheckable),
        ["set-up", "no-closed-form"]
    );
    assert_eq!(ids(Kind::Statement, Verdict::Confirmed).len(), 46);
    assert_eq!(REPORT.count(Verdict::Undecided), 0);
}

#[test]
fn the_coverage_counts_each_kind_of_claim() {
    let coverage = REPORT.coverage();
    let kinds: Vec<_> = coverage.keys().map(Kind::to_string).collect();
    assert_eq!(kinds, ["cell", "equation", "statement"]);
    for (kind, counts) in coverage {
        for &verdict in Verdict::ALL {
            assert_eq!(counts[&verdict], ids(kind, verdict).len());
        }
    }
}

#[test]
fn the_evidence_has_the_right_figures() {
    for (id, figure) in [
        ("terms.m4-t60", "3.0737e1"),
        ("terms.m4-t80", "3.1867e21"),
        ("equation-13", "5.40e-3"),
        ("accuracy-presented", "0.216%"),
        ("accuracy-general", "1.9025%"),
        ("better-than-integer", "1.20 times"),
        ("four-bits-range", "1927.5"),
        (
            "recommendation",
            "2 from 9 bits, 3 from 19 bits, 4 from 260 bits",
        ),
        ("taylor-hundred-times", "26 to 166"),
        ("best-terms-for-m4", "22 terms"),
    ] {
        let computed = &REPORT.claim(id).unwrap().computed;
        assert!(computed.contains(figure), "{id}: {computed}");
    }
}

#[test]
fn ids_are_unique_and_every_failure_is_explained() {
    assert_eq!(
        REPORT
            .claims
            .iter()
            .map(|claim| &claim.id)
            .collect::<BTreeSet<_>>()
            .len(),
        REPORT.claims.len()
    );
    for claim in &REPORT.claims {
        let fails = matches!(claim.verdict, Verdict::Refuted | Verdict::Conditional);
        assert_eq!(claim.finding.is_some(), fails, "{claim:?}");
        assert!(!fails || !claim.note.is_empty(), "{claim:?}");
    }
    for finding in &REPORT.findings {
        assert!(
            !finding.title.is_empty() && finding.changes_conclusion.is_some(),
            "{finding:?}"
        );
        assert_eq!(
            REPORT.claims_of(finding).map(|claim| claim.verdict).max(),
            Some(finding.verdict),
            "{finding:?}"
        );
        assert_eq!(
            REPORT.claim(finding.id),
            None,
            "a claim shares the id of {finding:?}"
        );
    }
}

#[test]
fn the_command_of_every_finding_works() {
    for finding in &REPORT.findings {
        let arguments = finding.command.strip_prefix("wint ").unwrap();
        // Each of these is a whole audit; what can go wrong with one is its id.
        if let Some(id) = arguments.strip_prefix("audit --show ") {
            assert_eq!(id, finding.id);
        } else {
            assert_eq!(wint(arguments).status, 0, "{arguments}");
        }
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

    let markdown = wint("audit --format markdown").out;
    assert_eq!(
        markdown.matches("**Suggested correction.**").count(),
        REPORT.findings.len()
    );
    assert_eq!(
        markdown.matches("| refuted |").count(),
        REPORT.count(Verdict::Refuted) + 1
    );
}

#[test]
fn one_finding_or_claim_can_be_shown() {
    assert!(wint("audit --show 1").out.contains("[equation-13]"));
    assert!(wint("audit --show equation-9").out.contains("k = N − 2"));
    assert_eq!(wint("audit --show nothing").status, 2);
}
