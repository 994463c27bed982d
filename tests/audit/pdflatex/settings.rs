//! The paper itself, set in other ways. These need `WINT_PAPER`.

use std::collections::BTreeMap;
use std::fs;

use rayon::prelude::*;
use wint::audit::{self, Kind, Report, State, Verdict};

use super::{run, typeset};
use crate::paper::REPORT;

const CLASS: &str = r"\documentclass[conference]{IEEEtran}";
const BEGIN: &str = r"\begin{document}";

/// A name, the class, and more for the preamble.
const SETTINGS: [[&str; 3]; 6] = [
    ["as it is", CLASS, ""],
    [
        "one column",
        r"\documentclass[conference,onecolumn]{IEEEtran}",
        "",
    ],
    [
        "Palatino",
        CLASS,
        r"\usepackage[T1]{fontenc}\usepackage{mathpazo}",
    ],
    ["Times in formulas", CLASS, r"\usepackage{mathptmx}"],
    [
        "line numbers",
        CLASS,
        r"\usepackage[switch]{lineno}\linenumbers",
    ],
    [
        "a watermark",
        CLASS,
        r"\usepackage{draftwatermark}\SetWatermarkText{Draft 2}",
    ],
];

/// Without the entries of BibTeX that are pasted after its text, which do not compile.
fn source() -> Option<String> {
    let source = fs::read_to_string(crate::common::files::paper_source()?).unwrap();
    Some(source[..source.find(r"\nocite").unwrap()].to_owned() + r"\end{document}")
}

fn decided(report: &Report, kind: Kind) -> BTreeMap<&str, Verdict> {
    let claims = report
        .claims
        .iter()
        .filter(|claim| claim.kind == kind && claim.verdict != Verdict::Undecided);
    claims
        .map(|claim| (claim.id.as_str(), claim.verdict))
        .collect()
}

#[track_caller]
fn assert_is_the_paper(name: &str, pdf: &[u8]) {
    let report = audit::file(pdf).expect(name).report;
    assert_eq!(
        decided(&report, Kind::Cell),
        decided(&REPORT, Kind::Cell),
        "{name}"
    );
    let sentences = decided(&report, Kind::Statement);
    println!("{name}: {} sentences", sentences.len());
    for (id, verdict) in sentences {
        assert_eq!(verdict, REPORT.claim(id).unwrap().verdict, "{name}: {id}");
    }
    let revision = report.revision.unwrap();
    assert_eq!(revision.changes, [], "{name}");
    assert!(
        revision
            .points
            .iter()
            .all(|point| point.state != State::Fixed),
        "{name}"
    );
}

#[test]
#[ignore = "needs pdflatex and Ghostscript"]
fn the_same_cells_come_from_any_setting() {
    let Some(source) = source() else { return };
    SETTINGS.par_iter().for_each(|&[name, class, more]| {
        let folder = tempfile::tempdir().unwrap();
        let source = source
            .replace(CLASS, class)
            .replace(BEGIN, &[more, BEGIN].concat());
        assert_is_the_paper(name, &typeset(folder.path(), &source, 2));
        run(
            folder.path(),
            "gs",
            &["-q", "-sDEVICE=pdfwrite", "-o", "b.pdf", "a.pdf"],
        );
        assert_is_the_paper(
            &format!("{name}, after Ghostscript"),
            &fs::read(folder.path().join("b.pdf")).unwrap(),
        );
    });
}

#[test]
#[ignore = "needs pdflatex"]
fn errors_in_a_digit_an_exponent_and_the_abstract_are_found() {
    let Some(mut source) = source() else { return };
    for (right, wrong) in [
        (r"$4.48 \times 10^{-5}$", r"$4.49 \times 10^{-5}$"),
        (r"$8.46 \times 10^{-5}$", r"$8.46 \times 10^{-6}$"),
        (r"12--33\%", r"12--43\%"),
        ("slightly increasing", "slightly decreasing"),
    ] {
        assert!(source.contains(right));
        source = source.replacen(right, wrong, 1);
    }
    let pdf = typeset(tempfile::tempdir().unwrap().path(), &source, 2);
    let revision = audit::file(&pdf).unwrap().report.revision.unwrap();
    assert_eq!(
        revision.broken,
        ["m12-e4.im", "m13-e3.im", "two-bits-saving-above"]
    );
    assert_eq!(
        Vec::from_iter(revision.changes.iter().map(|change| &change.claims)),
        [&["four-bits-saving", "one-bit"]]
    );
}
