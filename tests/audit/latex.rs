//! `wint audit FILE` on LaTeX source.

use crate::fixtures::*;
use proptest::prelude::*;
use wint::audit::{self, Kind, Report, Verdict};

const REVISED: &str = include_str!("fixtures/revised.tex");

fn tabular(rows: &str) -> String {
    format!("\\begin{{tabular}}{{ccc}}\n{rows}\n\\end{{tabular}}\n")
}

/// A table with a sound row on line 3, and this range of {12,4} on line 4.
fn with_range(cell: &str) -> String {
    tabular(&format!(
        "$m$ & $e$ & Range \\\\\n8 & 0 & 255.0 \\\\\n12 & 4 & {cell} \\\\"
    ))
}

#[test]
fn a_revision_is_read_cell_for_cell() {
    let report = read(REVISED);
    let expected = "\
        value.M0-E0=0 value.M1-E0=1 value.M2-E0=2 value.M3-E0=3 \
        value.M0-E5=0 value.M1-E5=32 value.M2-E5=64 value.M3-E5=96 \
        value.M0-E12=0 value.M1-E12=4096 value.M2-E12=8192 value.M3-E12=12288 \
        terms.m3-t1=6.7e-3 terms.m6-t1=2.3e-7 terms.m3-t2=3.6e-4 terms.m6-t2=1e-10 terms.m3-t12=5.7e-7 \
        m8-e2.ta_err=0.100 m8-e2.ta=2.20e-3 m8-e2.ta_time=0.5 m8-e2.im=2.20e-3 m8-e2.range=2.04e3 \
        m6-e4.ta_err=0.002 m6-e4.ta=5.44e-3 m6-e4.ta_time=0.25 m6-e4.im=0.00544 m6-e4.range=2064384 \
        m10-e0.ta_err=0.185 m10-e0.ta=2.36e-3 m10-e0.ta_time=1.5 m10-e0.im=2.37e-3 m10-e0.range=1023 \
        m12-e0.range=4095 m12-e0.ha=6.75e-4 m12-e4.range=134184960 m12-e4.ha=8.46e-5";
    assert_eq!(cells(&report).join(" "), expected);
    assert_eq!(report.count(Verdict::NotCheckable), 3);
    assert_eq!(report.count(Verdict::Confirmed), report.claims.len() - 3);
    for (id, location) in [
        ("value.M1-E5", "Table II, line 28, M = 1, E = 5"),
        ("terms.m6-t2", "Table III, line 41, m = 6, 2 terms"),
        ("m8-e2.im", "Table IV, line 66, {8,2}, IM MRE"),
        ("m12-e4.ha", "Table V, line 80, {12,4}, HA MRE"),
    ] {
        assert_eq!(report.claim(id).unwrap().location, location);
    }
    assert_eq!(
        report.skipped,
        [
            "Table I, line 16: the table that starts 'Symbol | Meaning' is not one of values, term counts or results",
            "Table III, line 42: the row has no value in 1 of its 2 columns",
            "line 83: the rows or files after \\end{document} are not typeset, or read"
        ]
    );
}

#[test]
fn an_altered_cell_of_each_kind_is_refuted() {
    for (right, wrong, id) in [
        ("(32)", "(33)", "value.M1-E5"),
        ("6.7e-3", "6.8e-3", "terms.m3-t1"),
        ("$10^{-10}$", "$10^{-11}$", "terms.m6-t2"),
        ("134{,}184{,}960", "134{,}184{,}961", "m12-e4.range"),
        ("{2.20}{-3}", "{2.21}{-3}", "m8-e2.im"),
        ("5.44E-03", "5.44E-04", "m6-e4.ta"),
        ("6.75 \\times", "6.76 \\times", "m12-e0.ha"),
        ("{0.100}", "{0.101}", "m8-e2.ta_err"),
    ] {
        let report = read(REVISED.replace(right, wrong));
        assert_eq!(ids_with(&report, Verdict::Refuted), [id]);
        assert_has(&report.claim(id).unwrap().note, "A second route agrees.");
    }
}

/// The paper's source is not in the project. Set `WINT_PAPER` to its path to check it here too.
#[test]
fn the_papers_tables_give_the_built_in_audit() {
    let verdicts = |report: Report| -> Vec<_> {
        let cells = report
            .claims
            .into_iter()
            .filter(|claim| claim.kind == Kind::Cell);
        cells
            .map(|cell| (cell.id, cell.printed, cell.computed, cell.verdict))
            .collect()
    };
    let typeset = |csv: &str, header: &dyn Fn(&str) -> String| {
        let (first, rows) = csv.split_once('\n').unwrap();
        let first = header(first);
        tabular(
            &format!("{first}\n{rows}")
                .replace(',', " & ")
                .replace('\n', " \\\\\n"),
        )
    };
    let source = [
        typeset(include_str!("../../src/paper/values.csv"), &|row| {
            row.replace(',', ",M=")
        }),
        typeset(include_str!("../../src/paper/terms.csv"), &|row| {
            row.replace(',', ",m=")
        }),
        typeset(include_str!("../../src/paper/results.csv"), &|row| {
            row.replace('_', " ")
        }),
    ];
    let built_in = verdicts(audit::paper());
    assert_eq!(built_in.len(), 456);
    assert_eq!(verdicts(read(source.concat())), built_in);
    if let Some(path) = crate::common::files::paper_source() {
        assert_eq!(verdicts(read(std::fs::read(path).unwrap())), built_in);
    }
}

#[test]
fn markup_leaves_the_printed_digits() {
    for (cell, printed) in [
        (r"$1.34 \times 10^{8}$", "1.34e8"),
        (r"\(1.34\cdot10^8\)", "1.34e8"),
        (r"1.34$\times$10\textsuperscript{8}", "1.34e8"),
        (r"1.34$\times$10$^{8}$$^{\dagger}$", "1.34e8"),
        (r"$1.34\mathrm{e}{+}08$", "1.34e8"),
        (r"{\bfseries\color{red} 1.34E8}\tnote{2}", "1.34e8"),
        (r"1.34e8\footnote{See \cite{x}, 2.}", "1.34e8"),
        (r"1.34e8$^{1}$", "1.34e8"),
        (r"\phantom{0}\num{1,34e8}", "1.34e8"),
        (
            r"\multicolumn{1}{|c|}{\makecell[r]{$1.34$\\$\times 10^{8}$}}",
            "1.34e8",
        ),
        (r"\replaced{1.34e8}{9e9}", "1.34e8"),
        (r"$\approx 10^{8}$", "1e8"),
        (r"134\,184\,960", "134184960"),
        (r"134~184~960*", "134184960"),
    ] {
        let report = read(with_range(cell));
        assert_eq!(
            cells(&report)[1],
            format!("m12-e4.range={printed}"),
            "{cell}"
        );
        assert_eq!(report.count(Verdict::Confirmed), 2, "{cell}");
    }
}

#[test]
fn what_could_be_misread_is_unreadable() {
    for cell in [
        r"$2^{27}$",
        r"2\textsuperscript{27}",
        r"$10^{k}$",
        r"$1.34 \times 10^-8$",
        r"$1.34 \times 10^18$",
        r"$\frac{1}{2}$",
        r"\unknown{1.34e8}",
        r"$1.34 \pm 0.01$",
        r"$< 10^{9}$",
        r"(5)",
        r"1.3 1.4",
        r"13{,}41{,}84",
        r"\multicolumn{2}{c}{1.34e8}",
        r"\multicolumn{99999999999}{c}{1.34e8}",
        r"\textbf{1.34e8",
        r"1.34e8}",
        r"1.34e8 & 5",
    ] {
        let (report, error) = read_in_part(&with_range(cell));
        assert_eq!(cells(&report), ["m8-e0.range=255.0"], "{cell}");
        assert_has(&error, "line 4: ");
    }
}

#[test]
fn headers_are_found_in_any_arrangement() {
    for (rows, expected) in [
        (r"m & e & TA Err\% \\ 8 & 0 & 0.216", "m8-e0.ta_err=0.216"),
        (
            r"& & \multicolumn{1}{c}{Err (\%)} \\ m & e & HA \\ 8 & 0 & 0.216",
            "m8-e0.ha_err=0.216",
        ),
        (
            r"m & e & TSA \\ & & Err\% \\ 8 & 0 & 0.216",
            "m8-e0.tsa_err=0.216",
        ),
        (
            r"\multicolumn{2}{c}{Format} & \\ m & e & $V_{\max}$ \\ 8 & 0 & 255",
            "m8-e0.range=255",
        ),
        (
            r"m & e & Range \\ & 0 & 255 \\ \multirow{-2}{*}{8} & 1 & 510",
            "m8-e0.range=255 m8-e1.range=510",
        ),
        (
            r"m & e & Range \\ 8 & \multirow[t]{2}*{0} & 255 \\ 9 & & 511",
            "m8-e0.range=255 m9-e0.range=511",
        ),
        (
            r"$m$ & 1 term & 2 terms \\ 3 & 6.7e-3 & 3.6e-4",
            "terms.m3-t1=6.7e-3 terms.m3-t2=3.6e-4",
        ),
        (
            r"& \multicolumn{2}{c}{$m$} \\ Terms & 3 & 6 \\ 1 & 6.7e-3 & 2.3e-7",
            "terms.m3-t1=6.7e-3 terms.m6-t1=2.3e-7",
        ),
        (
            r"\diagbox{$M$}{$E$} & 1 & 2 \\ 3 & 6 & 12",
            "value.M3-E1=6 value.M3-E2=12",
        ),
    ] {
        let report = read(tabular(rows));
        assert_eq!(cells(&report).join(" "), expected, "{rows}");
        assert_eq!(
            report.count(Verdict::Confirmed),
            report.claims.len(),
            "{rows}"
        );
        assert_eq!(report.skipped, [""; 0], "{rows}");
    }
}

#[test]
fn other_tables_and_columns_are_named_and_not_judged() {
    for (rows, notice) in [
        (r"$e$ & $m=4$ & $m=5$ \\ 1 & 0.04 & 0.02", "is not one of"),
        (r"$M$ & $E$ & Bits set \\ 7 & 2 & 4", "is not one of"),
        (
            r"Method & IM & TA \\ Cost & $O(2^m)$ & $O(2^m)$",
            "is not one of",
        ),
        (
            r"& & \multicolumn{2}{c}{Speed-up} \\ m & e & TA & HA \\ 8 & 0 & 9 & 35",
            "is not one of",
        ),
        (
            r"m & e & IM ($\times 10^{-3}$) & TA MRE (\%) \\ 8 & 0 & 8.13 & 0.812",
            "is not one of",
        ),
        (
            r"m & e & Range & Area \\ 8 & 0 & 255 & 12",
            "the column 'Area' is unknown",
        ),
        (
            r"m & e & Range & \\ 8 & 0 & 255 & 12",
            "column 4 has no name",
        ),
        (
            r"m & e & Range \\ \multicolumn{3}{l}{8-bit formats} \\",
            "is text, not a row",
        ),
    ] {
        let report = read(with_range("1.34e8") + &tabular(rows));
        assert_eq!(
            report.count(Verdict::Confirmed),
            report.claims.len(),
            "{rows}"
        );
        assert_has(&report.skipped.join("\n"), notice);
    }
    for (source, notice) in [
        (
            r"\input{tables}",
            r"line 6: \input of 'tables' is not followed",
        ),
        (
            r"\begin{table}\caption{A}\includegraphics{a}\end{table}",
            "Table I, line 6: the caption has no tabular",
        ),
        (
            r"\def\results{\begin{tabular}{cc}a & b\end{tabular}}",
            "line 6: a table within a definition",
        ),
        (r"\emph{open", "line 6: a brace has no partner"),
    ] {
        assert_has(
            &read(with_range("1.34e8") + source).skipped.join("\n"),
            notice,
        );
    }
}

#[test]
fn only_what_latex_would_print_is_read() {
    let (shown, hidden) = (with_range("1.34e8"), with_range("9"));
    for source in [
        format!("\\iffalse \\ifx\\a\\b \\else \\fi $a \\iff b$ {hidden} \\else {shown} \\fi"),
        format!("\\iftrue {shown} \\else {hidden} \\fi"),
        format!("\\newif\\ifnew \\newtrue \\ifnew {shown} \\else {hidden} \\fi"),
        format!("\\let\\ifold\\iffalse \\ifold {hidden} \\fi {shown}"),
        format!("\\if0\n{hidden} \\fi % \\iffalse\n{shown}"),
        format!(
            "\\begin{{verbatim}}{hidden}{{\\end{{verbatim}} \\verb|%{{| \\url{{a%20b}} {shown}"
        ),
        format!("% m, e, range\n100\\% {shown}"),
        format!("\\begin{{tabular}}{{c}}\n{shown}\\end{{tabular}}"),
    ] {
        assert_eq!(
            cells(&read(&source)),
            ["m8-e0.range=255.0", "m12-e4.range=1.34e8"],
            "{source}"
        );
    }
}

#[test]
fn captions_number_the_tables_of_one_float() {
    let table = with_range("1.34e8");
    for (first, second) in [
        (
            format!("\\caption{{A}}{table}"),
            format!("\\captionof{{table}}{{B}}{table}"),
        ),
        (
            format!("{table}\\caption{{A}}\\caption*{{Note}}"),
            format!("{table}\\caption{{B}}"),
        ),
    ] {
        let report = read(format!(
            "\\begin{{table}}{first}{second}\\end{{table}}{table}"
        ));
        let places: Vec<_> = report
            .claims
            .iter()
            .map(|claim| claim.location.split(',').next().unwrap())
            .collect();
        assert_eq!(
            places,
            [
                "Table I", "Table I", "Table II", "Table II", "line 13", "line 14"
            ]
        );
    }
}

#[test]
fn broken_source_is_named_and_the_rest_is_audited() {
    for (broken, cause) in [
        (
            tabular(r"m & Range \\ 8 & 255"),
            "line 7: the header has no column e",
        ),
        (
            tabular(r"m & e & Range \\ 0 & 0 & 0"),
            "line 7: m must be a whole number from 1 to 1024, not '0'",
        ),
        (tabular(r"m & e & Range \\ & 0 & 1"), "line 7: m is missing"),
        (
            tabular(r"Terms & m=4 \\ 501 & 1"),
            "the term count must be a whole number from 0 to 500",
        ),
        (
            tabular(r"Terms & m=1 \\ 5 & 1"),
            "m must be a whole number from 2 to 1024",
        ),
        (
            r"\begin{tabular}{ccc} m & e & Range \\ 8 & 0 & 25".into(),
            r"line 6: \begin{tabular} has no \end",
        ),
        (
            r"\iffalse".into(),
            r"line 6: a false conditional has no \fi",
        ),
        (
            r"\begin{comment}".into(),
            r"line 6: \end{comment} is missing",
        ),
        (
            format!("\\def\\a{{\\a\\a}}{}", tabular(r"m & e & IM \\ 8 & 0 & \a")),
            "is not a number",
        ),
    ] {
        let (report, error) = read_in_part(&(with_range("1.34e8") + &broken));
        assert_eq!(report.claims.len(), 2, "{broken}");
        assert_has(&error, cause);
    }
}

#[test]
fn nesting_is_read_to_its_limit_and_refused_past_it() {
    let nested = |depth| {
        with_range(&format!(
            "{}1.34e8{}",
            "\\textbf{".repeat(depth),
            "}".repeat(depth)
        ))
    };
    assert_eq!(read(nested(200)).count(Verdict::Confirmed), 2);
    assert_eq!(
        refusal(nested(201)),
        "line 4: the nesting is deeper than the limit of 200"
    );
    for opening in ["{", "\\begin{tabular}{c}", "\\iftrue "] {
        assert_has(
            &refusal(format!("\\begin{{document}}{}", opening.repeat(10_000))),
            "limit of 200",
        );
    }
    assert_has(&refusal(tabular(&"&".repeat(1000))), "at most 1000 columns");
    assert_has(
        &refusal(tabular(&format!(
            "Terms & m=4 {}",
            "\\\\ 1 & 1".repeat(1001)
        ))),
        "at most 1000 cells",
    );
}

#[test]
fn a_document_with_nothing_to_check_is_an_error() {
    assert_has(
        &refusal("\\documentclass{article}"),
        "nothing to check: the file has no table",
    );
    assert_has(
        &refusal(tabular(r"a & b \\ 1 & 2")),
        "nothing to check: line 1: the table that starts 'a | b'",
    );
    assert_has(
        &refusal(tabular(r"m & e & IM Time \\ 8 & 0 & 1")),
        "only times",
    );
}

const PIECES: &[&str] = &[
    "",
    "{",
    "}",
    "&",
    "\\\\",
    "\\",
    "$",
    "%",
    "^",
    "[",
    "]",
    "#1",
    "#",
    "\n",
    "é",
    "−",
    "0",
    "9",
    "1024",
    "-",
    ",",
    "=",
    "\\multirow{-9}{*}",
    "\\multicolumn{3}{c}",
    "\\begin{tabular}",
    "\\end{tabular}",
    "\\end{table}",
    "\\caption",
    "\\iffalse",
    "\\else",
    "\\fi",
    "\\verb",
    "\\def\\best",
    "\\sci",
    "\\newcommand",
    "\\num",
    "\\let\\if",
    "\\let",
    "\\DIFdel",
    "\\DIFadd{",
    "\\def\\best#1{&#1}",
    "\\input",
    "\\SetCell[r=2,c=2]",
    "\\begin{tblr}",
    "\\sisetup{round-mode=figures}",
    "@{é}",
    "\n|-|\n",
];

proptest! {
    #![proptest_config(crate::common::seeded(fuzzed_cases()))]

    #[test]
    fn a_damaged_document_gets_an_answer(file in mutated(REVISED, PIECES)) {
        assert_answered(&file);
    }
}
