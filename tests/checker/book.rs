//! The book's pages on the checker say what it does.

use std::fs;
use std::path::Path;

use wint::symbolic::Derivation;

const CHECKER: &str = include_str!("../../book/src/checker.md");
const LANGUAGE: &str = include_str!("../../book/src/derivation-language.md");

#[test]
fn each_example_gets_the_verdict_in_its_title() {
    for page in [CHECKER, LANGUAGE] {
        let fences = page
            .split("```")
            .filter_map(|part| part.strip_prefix("text"));
        let examples = Vec::from_iter(fences.filter(|text| text.contains(" by ")));
        assert!(!examples.is_empty());
        for example in examples {
            let report = Derivation::parse("example", example).unwrap().check();
            let (claimed, _) = report.title().split_once(':').expect(example);
            let verdict = report.verdict().to_string();
            assert_eq!(claimed.to_lowercase(), verdict, "{report:#?}");
        }
    }
}

fn lines_before_tests(path: &Path) -> usize {
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        return entries
            .map(|entry| lines_before_tests(&entry.unwrap().path()))
            .sum();
    }
    let source = fs::read_to_string(path).unwrap();
    let code = source.lines().take_while(|line| *line != "#[cfg(test)]");
    code.count()
}

#[test]
fn the_kernel_can_be_read_in_a_sitting() {
    let kernel = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/symbolic/kernel");
    let lines = lines_before_tests(&kernel);
    assert!(lines <= 3500, "the kernel has {lines} lines");
}
