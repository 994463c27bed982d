//! Both front ends, held against pdflatex. `.ci/run tex` installs it and runs these tests.

mod documents;
mod settings;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

use documents::Generator;
use rayon::prelude::*;
use wint::audit::{self, Kind, Verdict};

#[track_caller]
fn run(folder: &Path, program: &str, arguments: &[&str]) -> String {
    let output = Command::new(program)
        .args(arguments)
        .current_dir(folder)
        .output();
    let output =
        output.unwrap_or_else(|error| panic!("{program}: {error}; `.ci/run tex` installs it"));
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    let error = text.lines().find(|line| line.starts_with('!'));
    let source = fs::read_to_string(folder.join("a.tex")).unwrap_or_default();
    assert!(
        output.status.success(),
        "{program}: {error:?}\n{source:.3000}"
    );
    text
}

/// Writes `a.pdf`.
fn typeset(folder: &Path, source: &str, passes: usize) -> Vec<u8> {
    fs::write(folder.join("a.tex"), source).unwrap();
    for _ in 0..passes {
        run(
            folder,
            "pdflatex",
            &["-interaction=nonstopmode", "-halt-on-error", "a.tex"],
        );
    }
    fs::read(folder.join("a.pdf")).unwrap()
}

fn numbers(text: &str) -> Vec<u32> {
    let words = text.split(|each: char| !each.is_ascii_digit());
    words.filter_map(|word| word.parse().ok()).collect()
}

/// The figure of each place, by its number.
type Figures = BTreeMap<u32, u32>;

/// What Poppler finds in `a.pdf`. The only numbers under 100 but for 0 are those of places.
fn printed(folder: &Path) -> Figures {
    let mut all = numbers(&run(folder, "pdftotext", &["-raw", "a.pdf", "-"]));
    all.retain(|&number| number > 0);
    assert!(
        all.chunks(2).all(|pair| pair[0] < 100 && pair[1] > 200),
        "{all:?}"
    );
    all.chunks(2).map(|pair| (pair[0], pair[1])).collect()
}

/// The figures that got a verdict. The sentences are none of the paper's, so those that are read
/// for certain are the ones whose figures are listed.
fn judged(file: &[u8]) -> Figures {
    let Ok(audit) = audit::file(file) else {
        return Figures::new();
    };
    let mut figures = Figures::new();
    for claim in audit
        .report
        .claims
        .iter()
        .filter(|claim| claim.verdict != Verdict::Undecided)
    {
        let pair = match claim.kind {
            Kind::Cell => vec![numbers(&claim.id)[0], numbers(&claim.printed)[0]],
            _ => numbers(claim.tex.as_deref().unwrap()),
        };
        figures.insert(pair[0], pair[1]);
    }
    for line in &audit.report.skipped {
        let listed = line
            .split_once("no claim checks")
            .and_then(|(_, rest)| rest.split_once(" in the sentence"));
        if let Some([place, figure]) = listed.map(|(listed, _)| numbers(listed)).as_deref() {
            figures.insert(*place, *figure);
        }
    }
    figures
}

#[test]
#[ignore = "needs pdflatex and pdftotext"]
fn no_verdict_is_on_a_figure_that_pdflatex_does_not_print() {
    let count = std::env::var("WINT_DOCUMENTS").map_or(500, |count| count.parse().unwrap());
    let totals = (0..count).into_par_iter().map(|seed| {
        let (folder, source) = (tempfile::tempdir().unwrap(), Generator::document(seed));
        let pdf = typeset(folder.path(), &source, 1);
        let (truth, routes) = (
            printed(folder.path()),
            [source.as_bytes(), &pdf].map(judged),
        );
        for (place, figure) in routes.iter().flatten() {
            assert_eq!(
                truth.get(place),
                Some(figure),
                "place {place} of document {seed}:\n{source}"
            );
        }
        let is_equation = |place: &&u32| source.contains(&format!("= {place} +"));
        let others = truth.keys().filter(|place| !is_equation(place)).count();
        let is_whole = usize::from(routes[0].len() == truth.len());
        [
            truth.len(),
            routes[0].len(),
            others,
            routes[1].len(),
            is_whole,
        ]
    });
    let add = |one: [usize; 5], other: [usize; 5]| std::array::from_fn(|at| one[at] + other[at]);
    let [all, from_source, others, from_pdf, whole] = totals.reduce(|| [0; 5], add);
    println!(
        "Of {all} figures in {count} documents, the source gave {from_source}, and all in {whole} documents."
    );
    println!("Of the {others} in cells and sentences, the PDF gave {from_pdf}.");
    assert!(100 * from_source >= 85 * all && 100 * whole >= 85 * count as usize);
    assert!(100 * from_pdf >= 85 * others);
}
