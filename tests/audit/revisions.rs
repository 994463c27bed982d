//! The paper's own source, and revisions of its sentences. These need `WINT_PAPER`.

use std::collections::BTreeMap;
use std::fs;

use crate::common::{Run, command, files};
use crate::paper::REPORT;
use wint::audit::{self, Report, Verdict};

pub fn source() -> Option<String> {
    Some(fs::read_to_string(files::paper_source()?).unwrap())
}

pub fn audited(source: &str) -> Report {
    audit::file(source.as_bytes()).unwrap().report
}

pub fn revised(source: &str, edits: &[(&str, &str)]) -> String {
    edits
        .iter()
        .fold(source.into(), |text: String, (old, new)| {
            assert!(text.contains(old), "{old}");
            text.replacen(old, new, 1)
        })
}

pub fn verdicts(report: &Report) -> BTreeMap<&str, Verdict> {
    report
        .claims
        .iter()
        .map(|claim| (claim.id.as_str(), claim.verdict))
        .collect()
}

#[test]
fn the_source_has_the_verdicts_of_the_built_in_paper_however_it_is_wrapped() {
    let Some(source) = source() else { return };
    for source in [source.replace(" the ", "\r\nthe "), source] {
        let report = audited(&source);
        assert_eq!(verdicts(&report), verdicts(&REPORT));
        assert!(report.claims.iter().all(|claim| claim.line.is_some()));
        let revision = report.revision.unwrap();
        assert!(
            revision.fixed.is_empty() && revision.broken.is_empty() && revision.to_read.is_empty()
        );
    }
}

#[test]
fn a_revision_is_told_what_it_fixed_and_broke_and_what_to_read() {
    let Some(source) = source() else { return };
    let edits = [
        (r"12--33\%", r"12--43\%"),
        ("134{,}184{,}960", "134{,}184{,}690"),
        ("(2^e + 1)$", "(2^e - 1)$"),
        ("slightly increasing", "slightly decreasing"),
        ("for 20 or more", "for 40 or more"),
        ("large $n = 2^m$", "large $n = 2^{m-1} - 1$"),
        (
            "Users seeking",
            r"At 20 bits the saving reaches 61\%. Users seeking",
        ),
    ];
    let report = audited(&revised(&source, &edits));
    let revision = report.revision.as_ref().unwrap();
    assert_eq!(revision.fixed, ["series-argument", "best-terms-for-m4"]);
    assert_eq!(
        revision.broken,
        ["two-bits-saving-above", "example-m12-e4", "distinct-values"]
    );
    assert_eq!(revision.to_read, ["four-bits-saving", "one-bit"]);
    assert!(revision.standing.contains(&"taylor-constant-time".into()));
    assert!(
        report
            .skipped
            .iter()
            .any(|each| each.contains("'20', '61'"))
    );

    let excerpt = report
        .claim("example-m12-e4")
        .unwrap()
        .excerpt
        .as_ref()
        .unwrap();
    assert_eq!(&excerpt.source[excerpt.marked.clone()], "134{,}184{,}690");
    assert_eq!(excerpt.advice, "write 134184960");
    let claim = report.claim("two-bits-saving-above").unwrap();
    assert!(claim.printed.ends_with("by 12% to 43%"), "{claim:?}");
    assert!(
        claim.note.ends_with(&format!(":{}.", claim.line.unwrap())),
        "{claim:?}"
    );
}

#[test]
fn the_corrections_that_the_report_suggests_are_confirmed() {
    let Some(mut source) = source() else { return };
    for claim in REPORT
        .claims
        .iter()
        .filter(|claim| claim.id.starts_with("terms."))
    {
        if claim.verdict == Verdict::Confirmed {
            continue;
        }
        // The cells of a row come in order, so the first that is left is this one.
        let in_tex = |number: &str| format!("${}}}$", number.replace('e', r" \times 10^{"));
        let line = REPORT_OF_SOURCE.claim(&claim.id).unwrap().line.unwrap() as usize;
        let mut lines = Vec::from_iter(source.lines().map(String::from));
        lines[line - 1] = revised(
            &lines[line - 1],
            &[(&in_tex(&claim.printed), &in_tex(&claim.computed))],
        );
        source = lines.join("\n");
    }
    let mended = r"+ \ln 2 - \frac{2^{2^e-3}}{2^m - 0.5}";
    let edits = [
        (r"\sum_{k=0}^{N-1}", r"\sum_{k=0}^{N-2}".into()),
        (r"\Bigg]", format!(r"{mended} \Bigg]")),
        (r"\sum_{j=0}^{2^e-1}", r"\Big( \sum_{j=0}^{2^e-1}".into()),
        (
            r"\label{eq:mre_double_sum}",
            format!(r"{mended} \Big) \label{{eq:mre_double_sum}}"),
        ),
    ];
    let edits = Vec::from_iter(
        edits
            .iter()
            .map(|(old, new): &(_, String)| (*old, new.as_str())),
    );
    let report = audited(&revised(&source, &edits));
    let gone = ["printed-sums", "wrong-term-cells", "binary64-gamma"];
    let expected = REPORT
        .findings
        .iter()
        .map(|finding| finding.id)
        .filter(|id| !gone.contains(id));
    assert!(
        report
            .findings
            .iter()
            .map(|finding| finding.id)
            .eq(expected),
        "{:?}",
        report.findings
    );
    assert_eq!(report.revision.as_ref().unwrap().fixed.len(), 41 + 3 + 2);
    assert_eq!(report.count(Verdict::Undecided), 0);
}

static REPORT_OF_SOURCE: std::sync::LazyLock<Report> =
    std::sync::LazyLock::new(|| audited(&source().unwrap()));

#[test]
fn a_reversal_needs_the_abstracts_thresholds_and_right_tables() {
    let Some(source) = source() else { return };
    for edit in [
        ("widths of 12 and above", "widths of 13 and above"),
        ("4.48", "4.58"),
    ] {
        let findings = audited(&revised(&source, &[edit])).findings;
        let sums = findings.iter().find(|each| each.id == "printed-sums");
        assert!(
            sums.unwrap()
                .title
                .starts_with("Equations 9, 12 and 13 disagree")
        );
    }
}

#[test]
fn swapped_captions_are_refuted() {
    let Some(source) = source() else { return };
    let [eight, twelve] = ["comparison for 8-bit", "comparison for 12-bit"];
    let report = audited(&revised(&source, &[(twelve, eight), (eight, twelve)]));
    let claim = report.claim("table-widths").unwrap();
    assert_eq!(claim.verdict, Verdict::Refuted);
    assert_eq!(claim.excerpt.as_ref().unwrap().advice, "write 8");
}

#[test]
fn what_is_gone_from_a_paper_is_listed_and_an_excerpt_lacks_nothing() {
    let Some(source) = source() else { return };
    let line_with = |text| source.lines().find(|line| line.contains(text)).unwrap();
    let example = line_with("134{,}184{,}960");
    let report = audited(&revised(
        &source,
        &[(example, ""), ("is the run-length of", "is got from")],
    ));
    assert_eq!(report.claim("example-m12-e4"), None);
    assert!(
        report
            .skipped
            .iter()
            .any(|each| each.contains("example-m12-e4"))
    );
    assert_eq!(
        report.claim("equation-3").unwrap().verdict,
        Verdict::Undecided
    );

    let excerpt = audited(example);
    assert_eq!(
        verdicts(&excerpt),
        [("example-m12-e4", Verdict::Confirmed)].into()
    );
    assert_eq!((excerpt.skipped.len(), excerpt.revision), (0, None));
}

#[test]
fn a_wrong_figure_is_marked_in_its_line_and_quoted_in_the_report() {
    let Some(source) = source() else { return };
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("paper.tex"),
        revised(&source, &[("65,535.", "65,536.")]),
    )
    .unwrap();
    let run = |format| {
        let mut command = command();
        command
            .current_dir(&folder)
            .args(["audit", "paper.tex", "--format", format]);
        Run::from(command.output().unwrap()).out
    };
    let (number, line) = (1..)
        .zip(source.lines())
        .find(|(_, line)| line.contains("65,535."))
        .unwrap();
    let place = format!("paper.tex:{number}:{}", line.find("65,535.").unwrap() + 1);
    let text = run("text");
    for part in [
        &place,
        "refuted[integer-range]",
        " ^^^^^^\n",
        "help: write 65535",
        "Broken: integer-range.",
    ] {
        assert!(text.contains(part), "{part}: {text}");
    }
    let markdown = run("markdown");
    let quoted = markdown
        .lines()
        .find(|line| line.starts_with(&format!("> {place}: ")));
    assert!(quoted.unwrap().contains("65,536"), "{markdown}");
}

/// The numbers of the running text and the equations, each as its range in the source.
fn numbers(source: &str) -> Vec<std::ops::Range<usize>> {
    let mut masked = source.as_bytes().to_vec();
    let mut mask = |opening: &str, closing: &str| {
        for (start, _) in source.match_indices(opening) {
            let end = source[start..]
                .find(closing)
                .map_or(source.len(), |at| start + at);
            masked[start..end].fill(b' ');
        }
    };
    mask(r"\documentclass", r"\begin{abstract}");
    mask(r"\bibliographystyle", r"\end{document}");
    mask(r"\begin{tikzpicture}", r"\end{tikzpicture}");
    mask(r"\begin{tabular}", r"\end{tabular}");
    mask("\\\\[", "]");
    for name in ["label", "ref", "cite", "vspace", "resizebox"] {
        mask(&format!("\\{name}{{"), "}");
    }
    for opening in [r"\renewcommand", r"\setlength", "\n%", " %"] {
        for (start, _) in source.match_indices(opening) {
            let end = source[start + 1..]
                .find('\n')
                .map_or(source.len(), |at| start + 1 + at);
            masked[start..end].fill(b' ');
        }
    }
    let mut numbers = Vec::new();
    let mut at = 0;
    while at < masked.len() {
        let is_inside = |at: usize| masked.get(at).is_some_and(u8::is_ascii_digit);
        let length = (at..)
            .take_while(|&next| {
                is_inside(next) || next > at && masked[next] == b'.' && is_inside(next + 1)
            })
            .count();
        numbers.extend((length > 0).then_some(at..at + length));
        at += length.max(1);
    }
    numbers
}

#[test]
#[ignore = "audits the paper some 500 times: `.ci/run tex` runs it"]
fn no_changed_number_leaves_the_report_as_it_was() {
    let Some(source) = source() else { return };
    let before = audited(&source);
    let mut counts = BTreeMap::<_, u32>::new();
    for range in numbers(&source) {
        // Three units of its last digit are more than its rounding.
        let last = range.end - 1;
        let digit = (source.as_bytes()[last] - b'0' + 3) % 10;
        let after = audited(&format!(
            "{}{digit}{}",
            &source[..last],
            &source[range.end..]
        ));
        let revision = after.revision.as_ref().unwrap();
        let place = format!(
            "{} in line {}",
            &source[range.clone()],
            source[..range.end].lines().count()
        );
        let is_listed = !revision.changes.is_empty() || after.skipped != before.skipped;
        assert!(is_listed || after.claims != before.claims, "{place}");
        let result = match () {
            _ if !revision.broken.is_empty() => "fails a claim",
            _ if verdicts(&after) != verdicts(&before) => "leaves a claim undecided",
            _ if is_listed => "is listed",
            _ => "keeps its verdict, with a note",
        };
        *counts.entry(result).or_default() += 1;
    }
    println!("{counts:#?}");
}
