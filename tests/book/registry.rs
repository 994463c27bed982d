//! Every name in the registry leads somewhere.

use wint::registry::{EQUATIONS, THEOREMS};

use crate::files::{read, under};

#[test]
fn there_are_23_equations_and_each_builds_on_earlier_ones() {
    assert!(EQUATIONS.iter().map(|equation| equation.number).eq(1..=23));
    for equation in EQUATIONS {
        assert!(
            equation
                .uses
                .iter()
                .all(|used| (1..equation.number).contains(used)),
            "{equation:?}"
        );
    }
}

#[test]
fn each_implementation_is_public_and_used_by_its_test() {
    for equation in EQUATIONS {
        let prefix = format!("tests/identities/eq{:02}_", equation.number);
        let files = under("tests/identities").into_iter();
        let tests: String = files
            .filter(|path| path.starts_with(&prefix))
            .map(|path| read(&path))
            .collect();
        let mut modules = Vec::new();
        for implementation in equation.implementations {
            let (module, name) = implementation.split_once("::").unwrap();
            let source = read(&format!("src/{module}/mod.rs"));
            let exports = source
                .split(';')
                .filter_map(|item| item.split_once("pub use "))
                .map(|(_, names)| names);
            let mut names = exports.flat_map(|names| {
                names
                    .split_once("::")
                    .unwrap()
                    .1
                    .split(|c: char| !c.is_alphanumeric() && c != '_')
            });
            assert!(
                names.any(|exported| exported == name),
                "{implementation} is not public"
            );
            assert!(
                tests.contains(name),
                "the tests of equation {} do not use {implementation}",
                equation.number
            );
            modules.push(module);
        }
        assert_eq!(
            modules,
            if equation.number <= 3 {
                &["compare"][..]
            } else {
                &["exact", "formula"]
            }
        );
    }
}

#[test]
fn the_claim_of_an_equation_has_its_theorems() {
    for equation in EQUATIONS {
        let claim = crate::AUDIT.claim(&format!("equation-{}", equation.number));
        assert_eq!(claim.unwrap().theorems, equation.theorems);
    }
}

#[test]
fn each_theorem_that_an_equation_or_a_claim_lists_exists() {
    let of_equations = EQUATIONS.iter().flat_map(|equation| equation.theorems);
    let of_claims = crate::AUDIT.claims.iter().flat_map(|claim| claim.theorems);
    for name in of_equations.chain(of_claims) {
        assert!(THEOREMS.iter().any(|each| each.name == *name), "{name}");
    }
}
