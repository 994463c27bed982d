//! The Rust half of the link to the Coq proofs. It needs no Coq: `proofs/coq/check` is the other half.

mod cells;
#[cfg(unix)]
mod check;
mod samples;

use wint::audit::{self, Kind, Verdict};
use wint::registry::THEOREMS;

use self::cells::cells_file;
use self::samples::{formula_samples_file, samples_file};
use crate::AUDIT;
use crate::files::{PAGES, assert_fresh, page, read};

fn conjunction(claims: impl Iterator<Item = String>) -> String {
    Vec::from_iter(claims).join(" ∧\n  ")
}

#[test]
fn what_coq_checks_is_the_papers_cells_and_the_librarys_answers() {
    assert_fresh(vec![
        ("proofs/coq/Cells.v".into(), cells_file()),
        ("proofs/coq/Samples.v".into(), samples_file()),
        ("proofs/coq/FormulaSamples.v".into(), formula_samples_file()),
    ]);
}

#[test]
fn every_checkable_cell_after_table_one_has_the_theorem_of_its_table() {
    let mut proved = 0;
    for cell in AUDIT.claims.iter().filter(|claim| claim.kind == Kind::Cell) {
        let table = cell.location.split([' ', ',']).nth(1).unwrap();
        if table == "I" || cell.verdict == Verdict::NotCheckable {
            assert!(cell.theorems.is_empty(), "{cell:?}");
        } else {
            assert!(
                cell.theorems[0].split('_').any(|word| word == table),
                "{cell:?}"
            );
            proved += 1;
        }
    }
    assert_eq!(proved, 56 + 224);
}

#[test]
fn a_cell_in_a_file_has_a_theorem_only_with_the_proved_digits() {
    for (row, expected) in [
        ("31,1,1.49e-9", &["table_VII"][..]),
        ("31,1,0.00000000149", &["table_VII"]),
        ("31,1,1.48e-9", &[]),
        // These are right too, but Coq was not asked.
        ("31,1,1.5e-9", &[]),
        ("31,1,1.492e-9", &[]),
        ("26,6,5.16e-9", &[]),
        // The paper's number, with one digit more.
        ("31,1,1.490e-9", &[]),
    ] {
        let audit = audit::file(format!("m,e,im\n{row}\n").as_bytes()).unwrap();
        assert_eq!(audit.report.claims[0].theorems, expected, "{row}");
    }
}

fn statements() -> String {
    read("proofs/coq/Statements.v") + &read("proofs/coq/Cells.v")
}

#[test]
fn the_registry_lists_the_claims_in_their_order() {
    let statements = statements();
    let claims: Vec<&str> = statements
        .lines()
        .filter_map(|line| line.strip_prefix("Definition ")?.split_once(" : Claim "))
        .map(|(name, _)| name)
        .collect();
    let registered: Vec<&str> = THEOREMS.iter().map(|theorem| theorem.name).collect();
    assert_eq!(registered, claims);
}

#[test]
fn every_theorem_has_an_anchor_and_a_place_in_the_book() {
    let statements = statements();
    for name in THEOREMS.iter().map(|theorem| theorem.name) {
        let anchored = statements
            .split_once(&format!("(* ANCHOR: {name} *)"))
            .and_then(|(_, rest)| rest.split_once(&format!("(* ANCHOR_END: {name} *)")))
            .is_some_and(|(inside, _)| inside.contains(&format!("Definition {name} :")));
        assert!(anchored, "{name} has no anchor around it");
        assert!(
            page("coq").contains(&format!("`{name}`")),
            "coq.md omits {name}"
        );
        let include = format!(".v:{name}}}");
        let is_shown = PAGES.iter().any(|(_, text)| text.contains(&include));
        assert!(is_shown, "no chapter includes {name}");
    }
}
