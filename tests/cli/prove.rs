//! The contract of `wint prove`.

use std::fs::{self, File};
use std::process::Command;

use crate::common::{Run, command, wint};
use serde_json::{Value, json};

const TRUE: &str = "let n: integer >= 0\n  sum(i, 1, n, 2*i - 1)\n= n^2  by induction n\n";
const FALSE: &str = "let x: real\n  (x + 1)^2\n= x^2 + 1  by algebra\n";
const UNDEFINED: &str = "let x: real\nx/x = 1 by algebra\n";

/// Runs `wint prove` in a folder that holds `files`. The first is also the standard input.
pub fn prove(arguments: &str, files: &[(&str, &str)]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let output = command()
        .arg("prove")
        .args(arguments.split_whitespace())
        .current_dir(folder.path())
        .stdin(File::open(folder.path().join(files[0].0)).unwrap())
        .output()
        .unwrap();
    output.into()
}

#[test]
fn without_a_file_it_checks_every_built_in_derivation() {
    let run = wint("prove");
    assert_eq!((run.status, run.err.as_str()), (0, ""));
    let proved = run.out.lines().filter(|line| line.starts_with("proved "));
    assert_eq!(proved.count(), wint::symbolic::built_ins().len());

    let all = wint("prove --format json").json();
    assert_eq!(all["verdict"], "proved");
    assert_eq!(all["derivations"][0]["file"], Value::Null);
    assert_eq!(all["derivations"][0]["steps"][0]["verdict"], "proved");
}

#[test]
fn a_proof_exits_with_0() {
    for name in ["odd.deriv", "-"] {
        let run = prove(name, &[("odd.deriv", TRUE)]);
        assert_eq!((run.status, run.err.as_str()), (0, ""));
        assert!(run.out.ends_with("1 step in 1 derivation: 1 proved.\n"));
    }
}

#[test]
fn a_failure_exits_with_1_and_says_which_kind() {
    let run = prove("a.deriv", &[("a.deriv", FALSE)]);
    assert_eq!((run.status, run.err.as_str()), (1, ""));
    for part in ["a.deriv:3:1: refuted", "left over:      2*x", "at x = 1,"] {
        assert!(run.out.contains(part), "{}", run.out);
    }
    let run = prove("a.deriv", &[("a.deriv", UNDEFINED)]);
    assert_eq!(run.status, 1);
    assert!(run.out.contains("a.deriv:2:5: not proved"), "{}", run.out);
    assert!(!run.out.contains("refuted"), "{}", run.out);
}

#[test]
fn json_has_a_verdict_for_each_step_of_each_file() {
    let files = [("a.deriv", TRUE), ("b.deriv", FALSE), ("c.txt", UNDEFINED)];
    let run = prove("--format json a.deriv b.deriv c.txt", &files);
    assert_eq!((run.status, run.err.as_str()), (1, ""));
    let all: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(all["verdict"], "refuted");
    assert_eq!(all["derivations"][0]["verdict"], "proved");
    assert_eq!(all["derivations"][2]["verdict"], "not-proved");
    assert_eq!(
        all["derivations"][1],
        json!({
            "file": "b.deriv", "name": "b", "title": "", "verdict": "refuted", "lemmas": [],
            "steps": [{
                "line": 3, "column": 1, "rule": "algebra", "comment": "", "verdict": "refuted",
                "reason": "the two sides do not reduce to the same form",
                "left_over": "2*x",
                "counterexample": {"point": {"x": "1"}, "left": "4", "right": "2", "difference": "2"},
            }],
        })
    );
}

#[test]
fn files_cite_each_other_by_name_in_any_order() {
    let user = "let k: integer >= 0\nsum(j, 1, 3*k, 2*j - 1) = 9*k^2 by lemma odd-sum";
    let files = [("user.deriv", user), ("odd-sum.deriv", TRUE)];
    assert_eq!(prove("user.deriv odd-sum.deriv", &files).status, 0);
    assert_eq!(prove("odd-sum.deriv user.deriv", &files).status, 0);
    let alone = prove("user.deriv", &files);
    assert_eq!(alone.status, 1);
    assert!(alone.out.contains("lemma `odd-sum` is neither built in"));
}

#[test]
fn unreadable_input_exits_with_2_and_one_line() {
    let files = [
        ("good.deriv", TRUE),
        ("binary.deriv", "PK\u{3}\u{4}\0 and so on"),
    ];
    for (arguments, cause) in [
        ("missing.deriv", "cannot read missing.deriv"),
        (".", "cannot read ."),
        ("binary.deriv", "is not text"),
        ("--source nothing", "no built-in derivation is called"),
    ] {
        let run = prove(arguments, &files);
        assert_eq!((run.status, run.out.as_str()), (2, ""), "{arguments}");
        assert_eq!(run.err.lines().count(), 1, "{}", run.err);
        assert!(run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn a_mistake_is_shown_on_its_line_with_advice() {
    let typo = "let n: integer >= 1\r\n2 × H_n = 1 by algebra";
    let files = [
        ("good.deriv", TRUE),
        ("typo.deriv", typo),
        ("empty.deriv", ""),
    ];
    for arguments in ["good.deriv typo.deriv", "--format json typo.deriv"] {
        let run = prove(arguments, &files);
        assert_eq!((run.status, run.out.as_str()), (2, ""));
        for part in [
            "error: `H_n` is not declared\n",
            "typo.deriv:2:5\n",
            "2 | 2 × H_n = 1 by algebra\n  |     ^^^\n",
            "help: write `H(n)`",
        ] {
            assert!(run.err.contains(part), "{}", run.err);
        }
    }
    let run = prove("empty.deriv", &files);
    assert_eq!(run.status, 2);
    assert!(run.err.starts_with("error: the file holds no derivation"));
}

#[test]
fn a_failed_step_is_shown_on_its_line() {
    let run = prove(
        "a.deriv",
        &[(
            "a.deriv",
            "let x: real\n1/(x - 1) < 0 by algebra # \u{1b}[2J",
        )],
    );
    assert!(run.out.contains("|    ^^^^^\n"), "{}", run.out);
    assert!(!run.out.contains('\u{1b}'), "{:?}", run.out);
}

#[cfg(target_os = "linux")]
#[test]
fn it_works_where_no_thread_can_start() {
    let script = r#"ulimit -v 100000 && exec "$0" prove"#;
    let mut shell = Command::new("sh");
    let run = Run::from(
        shell
            .args(["-c", script, env!("CARGO_BIN_EXE_wint")])
            .output()
            .unwrap(),
    );
    assert_eq!((run.status, run.err.as_str()), (0, ""));
}

#[test]
fn the_source_of_a_built_in_derivation_can_be_checked_as_a_file() {
    let source = wint("prove --source cre_closed_form").out;
    assert_eq!(prove("mine.deriv", &[("mine.deriv", &source)]).status, 0);
    let altered = source.replace("b: real > a", "b: real > 0");
    assert_eq!(prove("mine.deriv", &[("mine.deriv", &altered)]).status, 1);
}

/// Each file is some megabytes, of which no step may repeat more than a little.
#[test]
fn what_many_steps_share_is_not_written_out_for_each() {
    let steps = String::from_iter((1..1000).map(|n| format!("= {n} by algebra ")));
    let zeros = vec!["0".repeat(4000); 500].join(" + ");
    for text in [
        format!("0{}{steps}", " ".repeat(2_000_000)),
        format!("0{}{steps}", "\n".repeat(2_000_000)),
        format!("0 {steps}#{}", "x".repeat(2_000_000)),
        format!("let x: real > 1/({zeros})\n0 {steps}"),
    ] {
        for format in ["text", "json"] {
            let run = prove(&format!("--format {format} a.deriv"), &[("a.deriv", &text)]);
            assert_eq!(run.status, 1);
            assert!(run.out.len() < 999 * 2500, "{}", run.out.len());
        }
    }
    // Each variable of a `let` gets a copy of its bounds.
    let padded = format!("let x, y: real > {zeros} + {zeros} + {zeros}\nx = x by algebra");
    let run = prove("a.deriv", &[("a.deriv", &padded)]);
    assert!(run.err.contains("over 200000 parts"), "{}", run.err);
}
