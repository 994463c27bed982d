//! `proofs/coq/check` accounts for every claim before it starts Coq, so this needs no Coq.

use std::fs;
use std::process::Command;

use crate::common::Run;
use crate::common::files::locate;

/// Runs a copy of the check, with `addition` at the end of `file`, and a Coq whose build fails.
fn check_with(file: &str, addition: &str) -> Run {
    let root = tempfile::tempdir().unwrap();
    for folder in ["proofs/coq", "src/registry"] {
        let copy = root.path().join(folder);
        fs::create_dir_all(&copy).unwrap();
        for entry in fs::read_dir(locate(folder)).unwrap().map(Result::unwrap) {
            if entry.path().is_file() {
                fs::copy(entry.path(), copy.join(entry.file_name())).unwrap();
            }
        }
    }
    let changed = root.path().join("proofs/coq").join(file);
    fs::write(&changed, fs::read_to_string(&changed).unwrap() + addition).unwrap();
    let tools = root.path().join("tools");
    let stand_ins = "coqc() { :; }; coqtop() { :; }; coq_makefile() { :; }; make() { false; }";
    fs::write(&tools, stand_ins).unwrap();
    let mut bash = Command::new("bash");
    bash.arg(root.path().join("proofs/coq/check"))
        .env("BASH_ENV", tools);
    bash.output().unwrap().into()
}

#[test]
fn a_claim_without_a_proof_fails_however_it_is_written() {
    assert_eq!(
        check_with("Statements.v", "").err,
        "error: Coq rejected a proof\n"
    );
    let plain = "Definition x : Claim := False.\n";
    assert_eq!(
        check_with("Cells.v", plain).err,
        "error: stated but not proved: x\n"
    );
    for (file, claim) in [
        ("Statements.v", "Definition x: Claim := False.\n"),
        ("Statements.v", "Definition x : Claim\n  := False.\n"),
        ("Statements.v", "Definition x (n : nat) : Claim := False.\n"),
        ("Statements.v", "Definition δ : Claim := False.\n"),
        ("Statements.v", "Definition x := (False : Claim).\n"),
        ("Cells.v", "  Definition x : Claim := False.\n"),
        (
            "Cells.v",
            "Definition y : Claim := True. Definition x : Claim := False.\n",
        ),
        ("Errata.v", plain),
    ] {
        let run = check_with(file, claim);
        assert_eq!(run.status, 1, "{claim}");
        assert!(
            run.err.contains(file) && run.err.contains("a claim must begin"),
            "{claim}{}",
            run.err
        );
    }
}
