//! The checklist is whole: the tests that this binary lists are held against the registry.

use std::collections::BTreeSet;
use std::process::Command;

use wint::registry::EQUATIONS;
use wint::symbolic::{Derivation, Verdict, built_ins};

/// Checks a built-in derivation step by step, with the lemmas that it cites.
pub fn assert_proved(name: &str) {
    let found = built_ins().find(|(other, _)| *other == name);
    let (_, source) = found.unwrap_or_else(|| panic!("{name} is not built in"));
    let report = Derivation::parse(name, source).unwrap().check();
    assert_eq!(report.verdict(), Verdict::Proved, "{report:#?}");
}

/// Each test of an equation, as the equation's number and the path below its module.
fn tests() -> BTreeSet<(u32, String)> {
    let mut this_binary = Command::new(std::env::current_exe().unwrap());
    let listing = this_binary.arg("--list").output().unwrap().stdout;
    let listing = String::from_utf8(listing).unwrap();
    let paths = listing
        .lines()
        .filter_map(|line| line.strip_suffix(": test"));
    let numbered = |path: &str| {
        let (module, test) = path.split_once("::")?;
        let number = module.strip_prefix("eq")?.get(..2)?.parse().ok()?;
        Some((number, test.to_owned()))
    };
    paths
        .filter(|path| !path.starts_with("checklist::"))
        .map(|path| numbered(path).unwrap_or_else(|| panic!("{path} names no equation")))
        .collect()
}

#[test]
fn each_of_the_23_equations_has_a_test_that_computes_it() {
    let computing = tests()
        .into_iter()
        .filter(|(_, test)| !test.starts_with("derivation::"));
    let tested = BTreeSet::from_iter(computing.map(|(number, _)| number));
    assert_eq!(tested, BTreeSet::from_iter(1..=23));
}

#[test]
fn each_derivation_is_a_test_beneath_its_equation() {
    let tests = tests();
    for equation in EQUATIONS {
        for name in equation.derivations {
            assert!(
                tests.contains(&(equation.number, format!("derivation::{name}"))),
                "the rows of src/symbolic/derivations.rs are out of order at {name}"
            );
        }
    }
}
