//! What is put before a person when a whole paper differs from the published one.
//! These need `WINT_PAPER`.

use std::fs;
use std::ops::Range;

use rayon::prelude::*;
use wint::audit::{Report, Revision, State, Status, Verdict};

use crate::common::{Run, command};
use crate::fixtures::assert_has;
use crate::paper::REPORT;
use crate::revisions::{audited, revised, source, verdicts};

fn revision(report: &Report) -> &Revision {
    report.revision.as_ref().unwrap()
}

#[test]
fn what_prints_the_same_is_no_change() {
    let Some(source) = source() else { return };
    let dressed = source
        .replace(" the ", " % a comment\nthe ")
        .replace("{eq:", "{formula:")
        .replace("{tab:", "{t:")
        .replace("{subsec:", "{")
        .replace(r"Equation~\ref", r"\cref")
        .replace(r"Figure~\ref", r"\autoref")
        .replace(" WINT ", r" \name\ ")
        .replace(r"12--33\%", r"\qtyrange{12}{\most}{\percent}")
        .replace(r"$2.4 \times 10^{8}$", r"2.4$\times$10\textsuperscript{8}")
        .replace(r"\textit{", r"\emph{")
        .replace(
            r"\begin{document}",
            r"\def\name{WINT}\def\most{33}\begin{document}",
        );
    for source in [source, dressed] {
        let audit = wint::audit::file(source.as_bytes()).unwrap();
        assert_eq!(
            (&audit.incomplete, &revision(&audit.report).changes),
            (&None, &vec![])
        );
        assert_eq!(verdicts(&audit.report), verdicts(&REPORT));
        let points = revision(&audit.report)
            .points
            .iter()
            .map(|point| (point.number, point.id, point.state));
        assert!(
            points.eq((1..).zip(&REPORT.findings).map(|(number, finding)| (
                number,
                finding.id,
                State::Open
            )))
        );
    }
}

#[test]
fn each_kind_of_change_is_shown_with_the_claims_that_it_bears_on() {
    let Some(source) = source() else { return };
    for (old, new, status, part, claim) in [
        (
            "is the nearest representable",
            "is the next lower representable",
            Status::Changed,
            "sentence",
            "equation-6",
        ),
        (
            "both lower MRE",
            r"both \verb|never| lower MRE",
            Status::Changed,
            "sentence",
            "two-bits-saving-above",
        ),
        (
            r"by Equation~\ref{eq:relative_error}",
            r"by Equation~\ref{eq:posit_format}",
            Status::Changed,
            "sentence",
            "",
        ),
        (
            r"\cite{bfp_citation}",
            r"\cite{mx_citation}",
            Status::Changed,
            "sentence",
            "",
        ),
        (
            r"\section{Conclusion}",
            r"We withdraw it. \section{Conclusion}",
            Status::New,
            "sentence",
            "",
        ),
        (
            r"\section{Conclusion}",
            r"\[ x = y \] \section{Conclusion}",
            Status::New,
            "equation",
            "",
        ),
        (
            r"\subsubsection{Selecting Number of Terms}",
            "",
            Status::Gone,
            "heading",
            "",
        ),
        (
            "in seconds",
            "in milliseconds",
            Status::Changed,
            "caption",
            "",
        ),
        (
            r"\textit{Int}",
            r"\textit{WINT}",
            Status::Changed,
            "row",
            "",
        ),
        ("0.0013", "0.0014", Status::Changed, "row", ""),
        (
            "(1.5,0.333) -- (2,0)",
            "(1.8,0.133) -- (2,0)",
            Status::Changed,
            "drawing",
            "",
        ),
    ] {
        let report = audited(&revised(&source, &[(old, new)]));
        let [change] = &revision(&report).changes[..] else {
            panic!("{new}: {:?}", revision(&report).changes);
        };
        assert_eq!((change.status, change.part), (status, part), "{new}");
        if !claim.is_empty() {
            assert!(change.claims.contains(&claim.into()), "{change:?}");
            assert_eq!(report.claim(claim).unwrap().verdict, Verdict::Undecided);
        }
        assert_eq!(change.is_definition, claim == "equation-6");
    }
}

#[test]
fn our_advice_counts_when_it_is_taken() {
    let Some(source) = source() else { return };
    let state = |source: &str, id| {
        let report = audited(source);
        assert_eq!(revision(&report).broken, [""; 0]);
        revision(&report)
            .points
            .iter()
            .find(|point| point.id == id)
            .unwrap()
            .state
    };
    let id = |claim| REPORT.claim(claim).unwrap().finding.unwrap();
    let about = source
        .replace(r"within 0.2\%", r"within about 0.2\%")
        .replace(r"within $0.2", r"within about $0.2");
    assert_eq!(state(&about, id("accuracy-presented")), State::Fixed);
    let precision = revised(
        &source,
        &[(
            "places of precision.",
            "places of precision. Only γ has fewer.",
        )],
    );
    assert_eq!(state(&precision, id("terms.m16-t1")), State::ToRead);
    let linear = audited(&source.replace("O(1)", "O($m$)"));
    assert_eq!(
        linear.claim("taylor-constant-time").unwrap().verdict,
        Verdict::Confirmed
    );
    assert_eq!(revision(&linear).changes, []);
    let condition = revised(
        &source,
        &[(
            "and better error characteristics.",
            "and better error characteristics. Inputs are uniform.",
        )],
    );
    assert_eq!(state(&condition, id("better-than-integer")), State::ToRead);

    // A further table without times hides no fault, and refutes nothing that is said of the others.
    let table = r"\begin{table}\caption{Wider.}\begin{tabular}{ccc} m & e & Exact MRE \\ 64 & 0 & 6.39e-19 \end{tabular}\end{table}";
    let wider = revised(&source, &[(r"\nocite", &[table, r"\nocite"].concat())]);
    assert_eq!(state(&wider, id("taylor-constant-time")), State::Open);
}

#[test]
fn the_terminal_is_brief_and_a_second_paper_is_not_merged() {
    let Some(source) = source() else { return };
    let folder = tempfile::tempdir().unwrap();
    let reworded = revised(
        &source,
        &[(r"both lower MRE by 12--33\%", r"a lower MRE, by 12--83\%")],
    );
    for (name, text) in [("old.tex", &source), ("new.tex", &reworded)] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let run = |arguments: &str| {
        Run::from(
            command()
                .current_dir(&folder)
                .arg("audit")
                .args(arguments.split(' '))
                .output()
                .unwrap(),
        )
    };
    let old = run("old.tex --complete");
    assert!(
        old.status == 0 && old.out.lines().count() <= 100,
        "{}",
        old.out
    );
    let new = run("new.tex --complete");
    assert_eq!(new.status, 2);
    for part in ["new.tex:47: changed sentence", "12--83", "33.3% at 32 bits"] {
        assert_has(&new.out, part);
    }
    assert_has(
        &run("new.tex --format markdown").out,
        "## Changes for a person to read",
    );
    let both = run("old.tex new.tex --format json");
    assert_has(&both.err, "warning: new.tex: this is a second whole paper");
    assert_eq!(
        serde_json::from_str::<serde_json::Value>(&both.out).unwrap()["claims"]
            .as_array()
            .unwrap()
            .len(),
        REPORT.claims.len()
    );
}

/// The sentences, captions and table headings of the source, found without the program's help.
fn parts(source: &str) -> Vec<Range<usize>> {
    let (mut parts, mut start, mut is_skipped) = (Vec::new(), 0, true);
    for line in source.split_inclusive('\n') {
        let is = |marks: &[&str]| marks.iter().any(|mark| line.trim_start().starts_with(mark));
        is_skipped |= is(&[r"\begin{tikz", r"\begin{equation", r"\nocite"]);
        let text = match line.trim_start() {
            _ if is_skipped => "",
            own if is(&[r"\caption{", r"\section", r"\subs"]) => {
                &own[own.find('{').unwrap() + 1..own.rfind('}').unwrap()]
            }
            own if is(&[r"\captionof"]) => {
                &own[own.find("}{").unwrap() + 2..own.rfind('}').unwrap()]
            }
            own if is(&["\\"]) && !is(&[r"\item", r"\textbf", r"\#"])
                || own.contains(r"\times 10^") && own.contains('&') =>
            {
                ""
            }
            own => own.trim_start_matches(r"\item"),
        };
        let mut offset = start + line.find(text).unwrap();
        for part in text
            .split_inclusive(". ")
            .flat_map(|part| part.split_inclusive('&'))
        {
            let words = part.trim_end_matches(['&', '\\', ' ', '\n']);
            let is_whole = words.matches('{').count() == words.matches('}').count();
            parts.extend(
                (is_whole && word(words).is_some()).then_some(offset..offset + words.len()),
            );
            offset += part.len();
        }
        is_skipped &= !is(&[r"\end{tikz", r"\end{equation", r"\begin{abstract"]);
        start += line.len();
    }
    parts
}

/// Where its last word of three letters starts.
fn word(text: &str) -> Option<usize> {
    let mut starts = (0..text.len())
        .filter(|&at| at == 0 || text.as_bytes()[at - 1] == b' ' || text[..at].ends_with("c|}{"));
    let is_word = |&at: &usize| {
        text.as_bytes()[at..]
            .iter()
            .take_while(|byte| byte.is_ascii_alphabetic())
            .count()
            >= 3
    };
    starts.rfind(is_word)
}

#[test]
#[ignore = "audits the paper some 800 times; `.ci/run tex` runs it"]
fn every_part_that_is_reworded_or_deleted_is_seen() {
    let Some(source) = source() else { return };
    let parts = parts(&source);
    println!("{} parts", parts.len());
    assert!(parts.len() > 350);
    let unseen = parts.par_iter().flat_map_iter(|part| {
        let at = part.start + word(&source[part.clone()]).unwrap();
        let edits = [
            [&source[..at], "un", &source[at..]].concat(),
            [&source[..part.start], &source[part.end..]].concat(),
        ];
        let is_unseen = |edited: &String| revision(&audited(edited)).changes.is_empty();
        edits
            .into_iter()
            .filter(is_unseen)
            .map(|_| &source[part.clone()])
    });
    assert_eq!(unseen.collect::<Vec<_>>(), [""; 0]);
}
