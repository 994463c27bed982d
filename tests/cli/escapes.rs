//! Control characters in a user's files come back escaped.

use std::fs;

use serde_json::Value;

use crate::common::{Run, command};
use crate::prove::prove;

/// Escape, delete, two C1 controls, and marks of direction.
const STEERING: &str = "\u{1b}\u{7f}\u{80}\u{9b}\u{61c}\u{200e}\u{200f}\u{202e}\u{2066}";
/// These end a line of a derivation, but not a name or a line of a sheet.
const SEPARATORS: &str = "\u{85}\u{2028}\u{2029}";

#[track_caller]
fn assert_harmless(run: &Run) {
    let all = format!("{}{}", run.out, run.err);
    let raw = |c| STEERING.contains(c) || SEPARATORS.contains(c);
    assert!(!all.contains(raw), "{all:?}");
}

#[test]
fn no_text_of_a_derivation_can_steer_the_terminal() {
    let text = format!("# {STEERING}\n1 = 2 by algebra # {STEERING}");
    let run = prove("a.deriv", &[("a.deriv", &text)]);
    assert_harmless(&run);
    assert!(
        run.out.contains(r"by algebra # \u{1b}\u{7f}"),
        "{}",
        run.out
    );

    let run = prove("--format json a.deriv", &[("a.deriv", &text)]);
    assert_harmless(&run);
    let all: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(all["derivations"][0]["title"], STEERING);

    for character in STEERING.chars() {
        let run = prove("a.deriv", &[("a.deriv", &format!("1 = {character}"))]);
        assert_eq!(run.status, 2);
        assert_harmless(&run);
    }
    assert_harmless(&prove(
        "a.deriv",
        &[("a.deriv", &format!("1 = 2 by algebra #{SEPARATORS}"))],
    ));
}

#[cfg(unix)]
#[test]
fn no_file_name_or_cell_can_steer_the_terminal() {
    let (folder, all) = (
        tempfile::tempdir().unwrap(),
        [STEERING, SEPARATORS].concat(),
    );
    let sheet = format!("note,m,e,im,remark\n{all},10,0,9e-3,{all}\n");
    for (verb, extension, text) in [
        ("prove", "deriv", "1 = 2 by algebra"),
        ("audit", "csv", &sheet),
    ] {
        let path = folder.path().join(format!("{all}.{extension}"));
        fs::write(&path, text).unwrap();
        for format in ["text", "json"] {
            let output = command()
                .arg(verb)
                .arg(&path)
                .args(["--format", format])
                .output();
            let run = Run::from(output.unwrap());
            assert!(run.out.contains("refuted"), "{}", run.err);
            assert_harmless(&run);
        }
    }
}

#[test]
fn the_mark_stays_under_its_text_after_an_escape() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.csv");
    fs::write(&path, "note,m,e,im\n\u{9b}\u{200f},10,0,9e-3\n").unwrap();
    let run = Run::from(command().arg("audit").arg(&path).output().unwrap());
    let snippet = "2 | \\u{9b}\\u{200f},10,0,9e-3\n  |                     ^^^^\n";
    assert!(run.out.contains(snippet), "{}", run.out);
}
