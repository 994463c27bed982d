//! The number of threads changes the time, and nothing else.

use std::process::Command;

use crate::common::{Run, command};

fn on_threads(count: &str, command: &mut Command) -> serde_json::Value {
    Run::from(command.env("RAYON_NUM_THREADS", count).output().unwrap()).json()
}

#[test]
fn the_audit_is_the_same_on_any_number_of_threads() {
    // As text, so that the order of the fields counts too.
    let audit =
        |count| on_threads(count, command().args(["audit", "--format", "json"])).to_string();
    let alone = audit("1");
    for count in ["2", "7"] {
        assert!(audit(count) == alone, "{count} threads change the audit");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn threads_that_have_no_room_leave_the_work_to_one() {
    // Enough intervals to be shared out.
    let arguments = ["mre", "-m", "24", "-e", "2", "--direct", "--format", "json"];
    let mut confined = Command::new("sh");
    confined
        .args(["-c", "ulimit -v 100000 && exec \"$@\"", "sh"])
        .arg(command().get_program());
    assert_eq!(
        on_threads("64", confined.args(arguments)),
        on_threads("1", command().args(arguments))
    );
}
