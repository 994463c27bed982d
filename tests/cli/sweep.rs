//! Every split of one width, and the choice of the best.

use crate::common::*;
use wint::{Method, formula};

#[test]
fn the_best_split_changes_at_9_19_and_260_bits() {
    for (bits, e) in [(1, 0), (8, 0), (9, 2), (18, 2), (19, 3), (259, 3), (260, 4)] {
        assert_eq!(
            formula::sweep(bits, None, 3).unwrap().best,
            format(bits - e, e)
        );
    }
}

#[test]
fn a_least_range_rules_splits_out() {
    let best = |bits, range| formula::sweep(bits, Some(&number(range)), 3).map(|sweep| sweep.best);
    assert_eq!(best(8, "255"), Ok(format(8, 0)));
    assert_eq!(best(8, "255.5"), Ok(format(6, 2)));
    assert_eq!(best(8, "-1"), Ok(format(8, 0)));
    assert_eq!(best(64, "1e400"), Ok(format(53, 11)));
    assert!(
        best(4, "129")
            .unwrap_err()
            .to_string()
            .ends_with("{1,3}, ends at 1.28e2")
    );
}

#[test]
fn a_row_has_the_figures_of_the_papers_table() {
    let rows = formula::sweep(12, None, 2).unwrap().rows;
    let shown = |figures: &[(Method, wint::Decimal)]| {
        figures
            .iter()
            .map(|(method, figure)| format!("{method} {figure}"))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        shown(&rows[2].mre),
        ["IM 5.9e-4", "TA 5.9e-4", "TSA 5.9e-4", "HA 5.9e-4"]
    );
    assert_eq!(
        shown(&rows[2].error_percent),
        ["TA 9.2e-2", "TSA 9.3e-2", "HA 9.2e-2"]
    );
    assert_eq!(
        [0, 2].map(|e| rows[e].change_percent.to_plain()),
        ["0", "-12"]
    );
    assert_eq!(
        (rows[2].range.to_string().as_str(), &rows[2].distinct_values),
        ("8.2e3", &2560.into())
    );
    assert_eq!(
        rows.iter().filter(|row| !row.cautions.is_empty()).count(),
        2
    );

    let only_first_interval = &formula::sweep(1, None, 2).unwrap().rows[0];
    assert_eq!(
        shown(&only_first_interval.error_percent)[..2],
        ["TA 0", "TSA 0"]
    );
    assert_ne!(shown(&only_first_interval.error_percent)[2], "HA 0");
}
