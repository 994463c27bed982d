//! `wint audit FILE` on CSV and TSV.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::common::{Run, format, wint};
use crate::fixtures::*;
use proptest::prelude::*;
use wint::audit::{Claim, Verdict};
use wint::formula;

const RESULTS: &str = include_str!("fixtures/results.csv");

/// Runs `wint audit -` on this file.
fn audit(file: &str, options: &[&str]) -> Run {
    let mut child = Command::new(env!("CARGO_BIN_EXE_wint"))
        .args(["audit", "-"])
        .args(options)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(file.as_bytes())
        .unwrap();
    child.wait_with_output().unwrap().into()
}

#[track_caller]
fn claim(column: &str, m: u32, e: u32, cell: &str) -> Claim {
    read(format!("m,e,{column}\n{m},{e},{cell}"))
        .claims
        .remove(0)
}

#[test]
fn every_way_of_saving_gives_the_same_cells() {
    let clean = read(RESULTS);
    assert_eq!(
        (clean.count(Verdict::Confirmed), clean.skipped.len()),
        (32, 0)
    );
    let (header, rows) = RESULTS.split_once('\n').unwrap();
    let german = RESULTS.replace(',', ";").replace('.', ",");
    let quoted = |text: &str, delimiter| text.replace(delimiter, "\",\"").replace('\n', "\"\n\"");
    let texts = [
        format!("\u{feff}{}", RESULTS.replace('\n', "\r\n")),
        RESULTS.replace('\n', "\r"),
        RESULTS.replace(',', "\t"),
        RESULTS.replace(',', " ,\u{a0}"),
        RESULTS.replace('\n', ",,,\n,,\n\n"),
        RESULTS.to_uppercase().replace("E-", "E-0"),
        RESULTS.replace('-', "−"),
        RESULTS.replace("e-3", " × 10⁻³").replace("e-6", "*10^-6"),
        RESULTS
            .replace("0.185", "0.185%")
            .replace("\n8,2,", "\n8.0,2.00E+00,"),
        RESULTS
            .replace("1023", "\"1,023\"")
            .replace("2064384", "2 064 384"),
        format!("Results, 2nd run\n\n{RESULTS}# the end\n"),
        format!(
            "{header}\n{}",
            rows.replacen('\n', &format!("\n{header}\n"), 2)
        ),
        format!("M,E,Max Range,IM MRE,TA,TSA,HA Method,TA Err%,TSA error (%),\"HA\nErr%\"\n{rows}"),
        format!(",,,MRE,,,,Err%,,\nm,e,range,IM,TA,TSA,HA,TA,TSA,HA\n{rows}"),
        format!("\"{}\"", quoted(RESULTS, ',')),
        format!("\"{}\"", quoted(&german, ';')),
        format!("sep=;\n{german}"),
        german
            .replace("1023", "1.023")
            .replace("2064384", "2.064.384"),
        german.replace(';', "\t"),
    ];
    for text in texts {
        assert_eq!(cells(&read(&text)), cells(&clean), "{text}");
    }
    let utf16: Vec<u8> = format!("\u{feff}{german}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert_eq!(read(utf16), clean);
}

#[test]
fn a_sweep_comes_back_confirmed() {
    for (bits, digits) in [
        (1, 1),
        (2, 2),
        (3, 1000),
        (12, 3),
        (13, 1),
        (40, 15),
        (1024, 4),
    ] {
        let sweep = wint(&format!(
            "sweep --bits {bits} --digits {digits} --format csv"
        ))
        .out;
        let report = audit(&sweep, &["--strict", "--format", "json"]).json();
        let cells = 10 * bits.min(33);
        assert_eq!(report["summary"]["claims"], cells);
        assert_eq!(
            report["summary"]["confirmed"], cells,
            "{bits} bits, {digits} digits"
        );
        assert_eq!(
            report["skipped"][1],
            "line 1: the column 'best' has no numbers to check"
        );
    }
}

#[test]
fn an_altered_cell_of_each_column_is_refuted() {
    let sweep = wint("sweep --bits 10 --digits 3 --format csv").out;
    let lines: Vec<Vec<&str>> = sweep
        .lines()
        .map(|line| line.split(',').collect())
        .collect();
    for column in 2..12 {
        // One unit in the last digit, which is the least that can be wrong.
        let right = lines[3][column];
        let last = right.find('e').unwrap_or(right.len()) - 1;
        let digit = right[last..=last].parse::<u8>().unwrap() ^ 1;
        let wrong = format!("{}{digit}{}", &right[..last], &right[last + 1..]);
        let mut altered = lines.clone();
        altered[3][column] = &wrong;
        let report = read(
            altered
                .iter()
                .map(|line| line.join(",") + "\n")
                .collect::<String>(),
        );
        let id = format!("m8-e2.{}", lines[0][column]);
        assert_eq!(ids_with(&report, Verdict::Refuted), [&id]);
        let claim = report.claim(&id).unwrap();
        assert!(claim.location.starts_with("line 4, {8,2}, "));
        assert_has(&claim.note, &format!("The value is {}.", claim.computed));
        // The second route bounds the two series too loosely for the third digit of their Err%.
        if !["tsa_err", "ha_err"].contains(&lines[0][column]) {
            assert_has(&claim.note, "A second route agrees.");
        }
    }
}

#[test]
fn a_finding_names_the_first_wrong_cell_and_counts_the_others() {
    let title = "line 2 prints 9e-3 for {8,0}, TA MRE; the value is 8.115e-3";
    let one = read("m,e,ta\n8,0,9e-3").findings.remove(0);
    assert_eq!(one.title, title);
    assert_eq!(one.command, "wint mre -m 8 -e 0 --method ta --digits 4");
    let two = read("m,e,ta\n8,0,9e-3\n7,1,1").findings.remove(0);
    assert_eq!(two.title, format!("{title} (2 cells are wrong)"));
}

#[test]
fn a_short_count_is_shown_in_full() {
    assert_eq!(
        claim("distinct_values", 31, 1, "3e9").computed,
        "3221225472"
    );
    assert_eq!(
        claim("distinct_values", 100, 0, "1e30").computed,
        "1.268e30"
    );
}

#[test]
fn a_grouping_mark_is_never_taken_for_a_decimal_one() {
    for (file, printed) in [
        ("m,e,range\n12,0,\"4,095\"", "4095"),
        ("m;e;range\n12;0;4.095", "4095"),
        ("m;e;range;im\n12;0;4,095;0.001", "4095"),
        ("m;e;range;im\n12;0;4,095;0,001", "4.095"),
        ("m;e;range\n12;0;4.095,0", "4095.0"),
        ("m;e;range\n12;0;4'095", "4095"),
        ("m,e,ta_err\n2,1,1.234", "1.234"),
        ("m;e;ta_err\n2;1;1,234", "1.234"),
        ("m,e,im\n8,0,0.813%", "0.813e-2"),
    ] {
        assert_eq!(read(file).claims[0].printed, printed, "{file}");
    }
    for file in [
        "m;e;range\n12;0;4,095",
        "m;e;ta_err\n2;1;1.234",
        "m\te\tta_err\n2\t1\t1,234",
        "m\te\trange\n12\t0\t4.095",
    ] {
        assert_has(&refusal(file), "is ambiguous");
    }
    let (_, error) = read_in_part("m;e;range;im;ta\n12;0;4.095;0,001;0.001");
    assert_has(
        &error,
        "line 2: in the column 'range', '4.095' is ambiguous",
    );
}

#[test]
fn what_cannot_be_read_is_named_and_the_rest_is_audited() {
    for (row, cause) in [
        ("8,0,oops", "in the column 'im', 'oops' is not a number"),
        ("8,0,NaN", "'NaN' is not a number"),
        ("8,0,#DIV/0!", "is not a number"),
        ("8,0,1.2.3", "is not a number"),
        ("8,0,\"8.13e-3", "is not a number"),
        ("8,0,1e99999999999999999999", "has too large an exponent"),
        (
            &format!("8,0,0.{}", "1".repeat(1001)),
            "at most 1000 digits",
        ),
        (
            "8,0,8,13E-03",
            "4 cells under a header of 3 (a number with a comma needs quotes)",
        ),
        (
            "8.5,0,1",
            "m must be a whole number from 1 to 1024, not '8.5'",
        ),
        ("1025,0,1", "not '1025'"),
        ("8,-1,1", "e must be a whole number from 0 to 32, not '-1'"),
        ("8,,1", "e is missing"),
        ("8;0;1", "not '8;0;1'"),
        ("8,0,\u{1b}[2J", r"'\u{1b}[2J'"),
    ] {
        let (report, error) = read_in_part(&format!("m,e,im\n\n{row}\n4,2,0.0306\n"));
        assert_eq!(cells(&report), ["m4-e2.im=0.0306"], "{row}");
        assert_has(&error, "1 part of the file cannot be read: line 3: ");
        assert_has(&report.skipped[0], cause);
    }
    for (file, cause) in [
        (
            "m,e,im,note\n4,2,0.0306,\"a\n8,0,9,b\n8,1,9,c\"",
            "line 2: a quote that opens here takes in the rows",
        ),
        (
            "8,0,9\nm,e,im\n4,2,0.0306",
            "line 1: the row '8 | 0 | 9' has numbers but no header",
        ),
        (
            "m,e,im,m\n4,2,0.0306,4\n4,2,0.0306,5",
            "line 3: the columns named m disagree",
        ),
        (
            "m,e,change\n8,0,0\n1024,1,0",
            "line 3: in the column 'change', the integer",
        ),
    ] {
        assert_has(&read_in_part(file).1, cause);
    }
}

#[test]
fn what_needs_no_check_is_named_too() {
    let report =
        read("Run 2\nm,e,im,area,IM,,ta,im_time\n4,2,0.0306,1,0.04,x,-,2 h\n8,0,0.008\nDone");
    assert_eq!(
        cells(&report),
        ["m4-e2.im=0.0306", "m4-e2.im#2=0.04", "m8-e0.im=0.008"]
    );
    assert_eq!(
        report.skipped,
        [
            "line 1: 'Run 2' is above the header",
            "line 2: the column 'area' is unknown, and is not checked",
            "line 2: the column 'IM' repeats an earlier one; both are read",
            "line 3: column 6 has no name, and is not checked",
            "line 3: in the column 'im_time', '2 h' is not a number",
            "line 3: the column 'ta' has no value here and in 1 later row",
            "line 4: the column 'IM' has no value",
            "line 4: the column 'im_time' has no value",
            "line 5: 'Done' is text, not a row",
        ]
    );
}

#[test]
fn a_later_header_changes_the_columns() {
    let report = read("m,e,im\n4,2,0.0306\ne,m,range\n2,4,120");
    assert_eq!(cells(&report), ["m4-e2.im=0.0306", "m4-e2.range=120"]);
}

#[test]
fn a_file_with_nothing_to_check_is_refused() {
    for (file, cause) in [
        (&b" \n"[..], "the file is empty"),
        (b"m,e,im\n", "nothing to check"),
        (
            b"m,e,area\n4,2,1",
            "nothing to check: line 1: the column 'area' is unknown",
        ),
        (b"m,e,im_time\n4,2,1", "only times"),
        (
            b"m,e,im\n4,2,x\n4,2,y",
            "nothing to check: 2 parts of the file cannot be read; the first: line 2",
        ),
        (b"m,im\n4,0.03", "line 1: the header has no column e"),
        (b"4,2,0.03", "neither a LaTeX table nor a header"),
        (b"%PDF-1.5\nm,e,im\n4,2,0.03", "a PDF"),
        (b"PK\x03\x04\x14\0", ".xlsx"),
    ] {
        assert_has(&refusal(file), cause);
    }
}

#[test]
fn extreme_cells_get_their_verdicts() {
    use Verdict::{Confirmed, Refuted, Undecided};
    for (column, m, e, cell, verdict) in [
        // 255 is a tie at two digits.
        ("range", 8, 0, "2.5e2", Confirmed),
        ("range", 8, 0, "2.6e2", Confirmed),
        ("range", 8, 0, "2.7e2", Refuted),
        ("range", 1, 32, "1.55e1292913986", Confirmed),
        ("range", 1, 32, "1.55e1292913987", Refuted),
        ("range", 1024, 32, "1", Refuted),
        ("range", 1024, 32, "1e2000000000", Refuted),
        ("range", 8, 0, "1e2000000000", Refuted),
        ("im", 8, 0, "-1e2000000000", Refuted),
        ("im", 8, 0, "1e-2000000000", Refuted),
        ("im", 8, 0, "-8.13e-3", Refuted),
        ("im", 8, 0, "0.000", Refuted),
        ("ta_err", 1, 0, "0.000", Confirmed),
        ("ta_err", 1, 0, "1e-200000000", Refuted),
        // Below MPFR's smallest number, so it cannot be told from the true zero.
        ("ta_err", 1, 0, "1e-2000000000", Undecided),
        ("ha_err", 1024, 32, "1e-600", Refuted),
        ("change", 8, 0, "-0.0", Confirmed),
        ("tsa", 1024, 32, &format!("0.{}", "3".repeat(1000)), Refuted),
    ] {
        assert_eq!(
            claim(column, m, e, cell).verdict,
            verdict,
            "{column} of {m},{e}: {cell}"
        );
    }
    let zero = claim("im", 8, 0, "0.0");
    assert_eq!(zero.verdict, Confirmed);
    assert_has(&zero.note, "not zero");
    assert_has(&claim("ta", 8, 0, "5.40e-3").note, "as printed");
    assert!(!claim("ta", 8, 0, "5.41e-3").note.contains("as printed"));
    assert_has(&claim("ta_err", 1, 0, "1e-2000000000").note, "precision");
    assert_eq!(claim("ta_err", 1, 0, "0.000").note, "");
    assert_eq!(claim("im", 8, 0, "8.13e-3").note, "");
}

#[test]
fn a_range_is_shown_as_the_exact_route_rounds_it() {
    // At four digits 16,383·2^15 is no tie, while 65,535 and 1,048,575 round at a 5.
    for (m, e) in [(14, 4), (16, 0), (20, 0), (1024, 10), (7, 17), (9, 20)] {
        let exactly = formula::maximum(format(m, e), 4).unwrap();
        assert_eq!(claim("range", m, e, "1").computed, exactly.to_string());
    }
}

#[test]
fn the_status_tells_a_script_what_happened() {
    let wrong = RESULTS.replace("2.37e-3", "2.38e-3");
    assert_eq!(audit(RESULTS, &["--strict"]).status, 0);
    assert_eq!(audit(&wrong, &[]).status, 0);
    assert_eq!(audit(&wrong, &["--strict"]).status, 1);
    assert_eq!(audit("m,e,im\n", &[]).status, 2);

    let run = audit(
        &wrong.replace("2040", "?").replace("0.0998", "??"),
        &["--strict"],
    );
    assert_eq!(run.status, 2);
    assert_has(&run.out, "line 2, {10,0}, IM MRE");
    assert_has(&run.out, "'??' is not a number");
    assert_eq!(
        run.err,
        "error: 2 parts of the file cannot be read; the first: line 3: in the column 'range', '?' is not a number\n"
    );

    assert_eq!(
        wint("audit tests/audit/fixtures/results.csv --strict").status,
        0
    );
    assert_has(
        &wint("audit tests/audit/fixtures/absent.csv").err,
        "cannot read tests/audit/fixtures/absent.csv",
    );
    assert_eq!(
        wint("audit tests/audit/fixtures/results.csv --direct").status,
        2
    );
}

const PIECES: &[&str] = &[
    "",
    ",",
    ";",
    "\t",
    "\n",
    "\"",
    "\"\"",
    "'",
    " ",
    ".",
    "e",
    "-",
    "−",
    "%",
    "^",
    "×10⁻",
    "²",
    "é",
    "0",
    "1",
    "32",
    "1024",
    "e1999999999",
    "m,e,",
    "sep=",
    "=",
    "\\begin",
    "# ",
    "change",
    "|\n|-|\n|",
    "<!--",
    "terms,m=",
    "\u{feff}",
];

proptest! {
    #![proptest_config(crate::common::seeded(fuzzed_cases()))]

    #[test]
    fn a_damaged_sheet_gets_an_answer(file in mutated(RESULTS, PIECES)) {
        assert_answered(&file);
    }
}
