//! The audit of the paper: which claims hold.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use wint::audit::{self, Kind, Report, Verdict};

pub static REPORT: LazyLock<Report> = LazyLock::new(audit::paper);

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
        ["equation-9", "equation-12", "equation-13"]
    );
    assert_eq!(
        ids(Kind::Equation, Verdict::Conditional),
        ["equation-2", "equation-3"]
    );
    assert_eq!(ids(Kind::Equation, Verdict::Confirmed).len(), 18);
}

#[test]
fn every_statement_has_its_verdict() {
    assert_eq!(
        ids(Kind::Statement, Verdict::Refuted),
        ["taylor-constant-time"]
    );
    assert_eq!(
        ids(Kind::Statement, Verdict::Conditional),
        [
            "better-than-integer",
            "four-bits-saving",
            "comparable-rows",
            "accuracy-presented",
            "accuracy-general",
            "speed-up",
            "taylor-hundred-times",
            "first-mantissa",
            "terms-each",
            "mre-is-average-cre",
            "peak-at-midpoint",
            "concave-then-convex",
            "nearly-triangular",
            "single-point-diverges",
            "series-argument",
            "best-terms-for-m4",
        ]
    );
    assert_eq!(
        ids(Kind::Statement, Verdict::NotCheckable),
        ["wide-all-four-methods", "set-up", "no-closed-form"]
    );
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
        ("better-than-integer", "1.20 times"),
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
