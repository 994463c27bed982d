//! Generates the book's tables, figures and transcripts, the README's figures and the samples that
//! Coq checks, and fails on a stale one.
//!
//! To rewrite them: `WINT_REFRESH=1 cargo test --test book`.

mod cells;
mod chain;
#[path = "../common/mod.rs"]
mod common;
mod coq;
mod derivations;
mod displays;
mod equations;
mod explorer;
mod figures;
mod files;
mod findings;
mod limits;
mod markdown;
mod math;
mod pages;
mod plot;
mod registry;
mod speed;
mod tables;
mod transcripts;

use std::sync::LazyLock;

use rayon::prelude::*;
use wint::audit::{self, Report};

static AUDIT: LazyLock<Report> = LazyLock::new(audit::paper);

type Generator = fn() -> String;

/// Every file of `book/src/generated`.
const GENERATED: &[(&str, Generator)] = &[
    ("cells.md", cells::all),
    ("derivations.md", derivations::all),
    ("displays.md", displays::all),
    ("equations.md", equations::all),
    ("findings.md", findings::all),
    ("limits.md", limits::all),
    ("tables.md", tables::all),
    ("explorer-data.js", explorer::data),
    ("intervals.svg", figures::intervals),
    ("halves.svg", figures::halves),
    ("triangle.svg", figures::triangle),
    ("terms.svg", figures::terms),
    ("range.svg", figures::range),
    ("saving.svg", figures::saving),
];

#[test]
fn generated_files_are_fresh() {
    // Before the pool starts, since the audit may use the pool itself.
    LazyLock::force(&AUDIT);
    let expected = GENERATED
        .par_iter()
        .map(|(name, generate)| (format!("book/src/generated/{name}"), generate()));
    files::assert_fresh(expected.collect());
}

#[test]
fn no_generated_file_is_left_over() {
    for path in files::under("book/src/generated") {
        let name = path.rsplit('/').next().unwrap();
        assert!(
            GENERATED.iter().any(|(known, _)| *known == name),
            "nothing generates {path}: delete it"
        );
    }
}
