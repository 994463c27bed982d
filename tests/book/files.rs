//! The written pages, and the check that a generated file is fresh.

use std::fs;
use std::sync::LazyLock;

pub use crate::common::files::{locate, read, under};

/// The one command that rewrites all that is generated.
pub const REFRESH: &str = "WINT_REFRESH=1 cargo test --test book";

/// The path and text of each written page, and of the README. They are read once, before any refresh.
pub static PAGES: LazyLock<Vec<(String, String)>> = LazyLock::new(|| {
    let is_page = |path: &String| path.ends_with(".md") && !path.contains("/generated/");
    let readme = Some("README.md".to_owned()).filter(|path| locate(path).exists());
    let paths = under("book/src").into_iter().filter(is_page).chain(readme);
    paths.map(|path| (path.clone(), read(&path))).collect()
});

pub fn page(name: &str) -> &'static str {
    let path = format!("book/src/{name}.md");
    let found = PAGES.iter().find(|(other, _)| *other == path);
    &found.unwrap_or_else(|| panic!("{path} is missing")).1
}

/// Fails unless each path holds its text. With `WINT_REFRESH` set, writes the text instead.
pub fn assert_fresh(expected: Vec<(String, String)>) {
    let mut stale = Vec::new();
    for (path, text) in expected {
        let exists = locate(&path).exists();
        let found = if exists { read(&path) } else { String::new() };
        if found == text {
            continue;
        }
        if std::env::var_os("WINT_REFRESH").is_some() {
            fs::write(locate(&path), text).unwrap();
            continue;
        }
        let pairs = found.lines().zip(text.lines());
        let same = pairs.take_while(|(old, new)| old == new).count();
        let [old, new] = [&found, &text].map(|text| text.lines().nth(same).unwrap_or_default());
        let line = same + 1;
        stale.push(format!(
            "{path}:{line}\n  is:        {old:.200}\n  should be: {new:.200}\n"
        ));
    }
    assert!(
        stale.is_empty(),
        "stale, so run `{REFRESH}`:\n{}",
        stale.concat()
    );
}
