//! The repository's files, named from its root, and the paper's source, which is not among them.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

pub fn locate(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A file's text with Unix line ends.
#[track_caller]
pub fn read(path: &str) -> String {
    match fs::read_to_string(locate(path)) {
        Ok(text) => text.replace("\r\n", "\n"),
        Err(error) => panic!("{path}: {error}"),
    }
}

/// The files at any depth of a folder, in order, without hidden ones.
pub fn under(folder: &str) -> Vec<String> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(locate(folder)).unwrap().map(Result::unwrap) {
        let path = format!("{folder}/{}", entry.file_name().to_string_lossy());
        if entry.path().is_dir() {
            paths.extend(under(&path));
        } else if !path.contains("/.") {
            paths.push(path);
        }
    }
    paths.sort();
    paths
}

/// The path of the paper's LaTeX source, from `WINT_PAPER`. Without it a test can only return, and
/// this says so beside the test's result.
pub fn paper_source() -> Option<PathBuf> {
    let Some(path) = std::env::var_os("WINT_PAPER").filter(|path| !path.is_empty()) else {
        let thread = std::thread::current();
        let test = thread.name().unwrap_or("a test");
        // Written directly, since the harness hides what a passing test prints.
        let notice = format!("skipped {test}: set WINT_PAPER to the paper's source\n");
        std::io::stderr().write_all(notice.as_bytes()).unwrap();
        return None;
    };
    let path = locate("").join(path);
    assert!(path.is_file(), "WINT_PAPER: {} is no file", path.display());
    Some(path)
}
