//! The displayed formulas that are not the paper's: those from a derivation, and those typed in.

use wint::symbolic::{Derivation, Verdict};

use crate::files::{PAGES, read, under};
use crate::markdown::{displayed, parts};

/// What stands on the line before a display that is typed in.
const MARK: &str = "<!-- typed: ";

pub fn all() -> String {
    let identities = under("book/derivations")
        .into_iter()
        .map(|path| identity(&path));
    parts(identities.chain([("typed".into(), typed())]))
}

/// The first and the last expression of a derivation, which must be proved.
fn identity(path: &str) -> (String, String) {
    let name = path
        .trim_start_matches("book/derivations/")
        .trim_end_matches(".deriv");
    let report = Derivation::parse(name, &read(path)).unwrap().check();
    assert_eq!(report.verdict(), Verdict::Proved, "{path}");
    let (start, end) = (
        report.start_latex(),
        report.steps().last().unwrap().expression_latex(),
    );
    let anchor = format!("displays.md:{name}}}");
    assert!(
        PAGES.iter().any(|(_, text)| text.contains(&anchor)),
        "no page shows {path}"
    );
    (name.into(), displayed(&format!("{start} = {end}")))
}

fn typed() -> String {
    let line = |(path, text): &(String, String)| {
        let marks = text
            .lines()
            .filter_map(|line| line.strip_prefix(MARK)?.strip_suffix(" -->"));
        let marks = Vec::from_iter(marks).join("; ");
        let title = text.lines().next()?.strip_prefix("# ")?;
        let page = path.strip_prefix("book/src/")?;
        (!marks.is_empty()).then(|| format!("- [{title}]({page}): {marks}.\n"))
    };
    PAGES.iter().filter_map(line).collect()
}

#[test]
fn a_display_that_is_typed_in_says_so() {
    for (path, text) in PAGES.iter().filter(|(path, _)| path.starts_with("book/")) {
        let mut prose = text.split('`').step_by(2);
        let is_marked = |before: &str| {
            before
                .trim_end()
                .lines()
                .last()
                .is_some_and(|line| line.starts_with(MARK))
        };
        let are_marked = |part: &str| {
            Vec::from_iter(part.split("$$"))
                .chunks_exact(2)
                .all(|pair| is_marked(pair[0]))
        };
        assert!(
            prose.all(are_marked),
            "{path}: derive each display in book/derivations, or put `{MARK}what it is -->` above it"
        );
    }
}
