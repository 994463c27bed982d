//! Revisions of a figure or a table that lie on the edge of a verdict.

use super::*;
use crate::Method::{self, Harmonic, Integration, Taylor};
use crate::audit::Verdict::*;
use crate::paper::{Cell, Printed, Quantity};

/// The verdict of a claim, with figures changed as in `sentence name=value`, and these cells.
fn verdict(claim: &str, changes: &str, cells: &[Cell]) -> Verdict {
    let mut prose = paper::prose().clone();
    let mut id = "";
    for word in changes.split_whitespace() {
        let Some((name, value)) = word.split_once('=') else {
            id = word;
            continue;
        };
        let sentence = prose
            .sentences
            .iter_mut()
            .find(|each| each.id == id)
            .unwrap();
        for figure in sentence
            .figures
            .iter_mut()
            .flatten()
            .filter(|each| each.name == name)
        {
            figure.value = match value.parse::<f64>() {
                Ok(_) => Value::Number(value.into()),
                Err(_) => Value::Formula(value.into()),
            };
        }
    }
    let tables = Tables::of(cells, &prose);
    let text = Text {
        within: &[],
        prose: &prose,
        tables: &tables,
        equations: &[],
    };
    let statement = statements().find(|each| each.id == claim).unwrap();
    verdict::judge(statement, &text).unwrap().outcome.verdict
}

#[test]
fn a_figure_on_either_side_of_its_edge() {
    for (claim, changes, expected) in [
        ("two-bits-win", "abstract-two from=9", Confirmed),
        ("two-bits-win", "abstract-two from=8", Refuted),
        ("two-bits-win", "abstract-two e=1", Refuted),
        ("two-bits-win", "abstract-two e=0", Refuted),
        ("two-bits-win", "abstract-two e=32", Refuted),
        ("three-bits-saving-above", "abstract-two widest=64", Refuted),
        (
            "two-bits-saving-above",
            "abstract-two widest=64 most=41",
            Confirmed,
        ),
        ("widths-covered", "widths widest=64", Undecided),
        ("widths-covered", "widths widest=24", Refuted),
        ("table-widths", "caption-iii bits=12", Refuted),
        ("table-widths", "caption-iii bits=9", Refuted),
        (
            "table-widths",
            "caption-iii bits=12 caption-iv bits=8",
            Refuted,
        ),
        ("four-bits-range", "results-four over=2047", Confirmed),
        ("four-bits-range", "results-four over=2048", Refuted),
        ("four-bits-saving", "results-three from=29", Confirmed),
        ("four-bits-saving", "results-three from=28", Conditional),
        ("four-bits-saving", "results-four e=3", Refuted),
        ("recommendation", "recommendation most=2", Refuted),
        ("recommendation", "recommendation most=5", Refuted),
        (
            "accuracy-general",
            "contribution-methods bound=0.22",
            Confirmed,
        ),
        (
            "accuracy-general",
            "contribution-methods bound=0.21",
            Refuted,
        ),
        ("taylor-hundred-times", "taylor-time factor=400", Refuted),
        (
            "harmonic-seconds",
            "harmonic-time seconds=0.0006",
            Confirmed,
        ),
        (
            "harmonic-seconds",
            "harmonic-time seconds=0.00055",
            Confirmed,
        ),
        ("harmonic-seconds", "harmonic-time seconds=0.0007", Refuted),
        (
            "example-1",
            "example-1-again mantissa=7 exponent=2",
            Refuted,
        ),
        ("example-1", "example-1-again mantissa=13 value=26", Refuted),
        ("fewer-values", "duplicates patterns=2^{m+e+1}", Undecided),
        ("fewer-values", "wint-rows fewest=0", Refuted),
        ("more-exponent-more-range", "wint-rows fewest=0", Refuted),
        ("first-mantissa", "first-mantissa start=0", Confirmed),
        ("first-mantissa", "first-mantissa start=2", Refuted),
        (
            "distinct-values",
            "count count=2^{m+e-1}+2^{m-1}",
            Confirmed,
        ),
        ("distinct-values", "count count=2^{q}", Undecided),
        ("series-argument", "argument n=2^{m-1}-1", Confirmed),
        ("series-argument", "argument n=2^{m+1}", Refuted),
        ("stable-above-seven-terms", "stable terms=5", Confirmed),
        ("stable-above-seven-terms", "stable terms=4", Refuted),
        ("stable-above-seven-terms", "stable m=4", Refuted),
        ("best-terms-for-m4", "degrades worse=21", Confirmed),
        ("best-terms-for-m4", "degrades worse=19", Refuted),
        ("best-terms-for-m4", "degrades m=5", Refuted),
        ("best-terms-for-m4", "degrades m=16", Undecided),
        ("five-terms", "taylor-terms fewest=4", Refuted),
        ("power-sums", "power-sums highest=9", Confirmed),
        ("power-sums", "power-sums highest=4", Refuted),
    ] {
        assert_eq!(
            verdict(claim, changes, paper::cells()),
            expected,
            "{claim}: {changes}"
        );
    }
}

/// The paper's cells, with a method's time for each m.
fn timed(method: Method, seconds: fn(u32) -> u32) -> Vec<Cell> {
    let mut cells = paper::cells().to_vec();
    for cell in &mut cells {
        if let Quantity::Time(format, its) = cell.quantity
            && its == method
        {
            cell.printed = Printed::new(&seconds(format.m()).to_string()).unwrap();
        }
    }
    cells
}

#[test]
fn a_claim_about_time_follows_the_printed_times() {
    for (claim, cells, expected) in [
        ("exact-cost", timed(Integration, |m| m * m), Refuted),
        ("harmonic-constant-time", timed(Harmonic, |m| m), Undecided),
        ("taylor-constant-time", timed(Taylor, |_| 1), Confirmed),
        ("speed-up", timed(Integration, |_| 1), Confirmed),
        ("speed-up", timed(Taylor, |_| 200_000), Refuted),
        (
            "wide-baseline-infeasible",
            timed(Integration, |_| 1),
            Refuted,
        ),
    ] {
        assert_eq!(verdict(claim, "", &cells), expected, "{claim}");
    }
}

#[test]
fn the_conclusion_speaks_of_ha_alone() {
    let mut prose = paper::prose().clone();
    prose
        .sentences
        .retain(|sentence| sentence.id == "conclusion-accuracy");
    let tables = Tables::of(&timed(Taylor, |_| 200_000), &prose);
    let mut report = Report::default();
    check(&mut report, &prose, &tables, &[]);
    assert_eq!(report.claim("speed-up").unwrap().verdict, Confirmed);
}

#[test]
fn too_few_rows_or_too_many_decide_nothing() {
    let mut cells = paper::cells().to_vec();
    cells.retain(|cell| {
        cell.quantity
            .format()
            .is_some_and(|format| format.bits() == 8)
    });
    assert_eq!(verdict("exact-cost", "", &cells), Undecided);
    assert_eq!(verdict("table-of-values", "", &cells), Undecided);
    assert_eq!(verdict("table-widths", "", &cells), Undecided);
    assert_eq!(verdict("accuracy-small-loss", "", &[]), Undecided);

    let row = |m| Cell {
        quantity: Quantity::Range(crate::Format::new(m, 1).unwrap()),
        ..cells[0].clone()
    };
    let rows = Vec::from_iter((8..=208).map(row));
    assert_eq!(verdict("accuracy-small-loss", "", &rows[1..]), Confirmed);
    assert_eq!(verdict("accuracy-small-loss", "", &rows), Undecided);
}

#[test]
fn without_an_exponent_there_is_nothing_to_generalise() {
    let integer = crate::Format::new(4, 0).unwrap();
    assert_eq!(
        background::generalises_blocks(integer).unwrap().verdict,
        Refuted
    );
}
