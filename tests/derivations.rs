//! The derivations of the paper.

use wint::symbolic::{Verdict, check_built_ins};

#[test]
fn every_derivation_is_proved() {
    for report in check_built_ins() {
        assert_eq!(report.verdict(), Verdict::Proved, "{report:#?}");
    }
}
