//! Which module of `src` may import which.

use crate::common::files::{read, under};

/// The small modules at the top of `src`, which any other may use.
const BASICS: &str = "error format limits lowest_terms method number text threads";

/// Each module, and those that it may import besides. None may import one that stands below it.
const LAYERS: [(&str, &str); 13] = [
    ("format", ""),
    ("interval", ""),
    // The two routes are evidence for each other only while they share no arithmetic. Of
    // `interval`, the exact route takes only the type that counts bits.
    ("exact", "interval"),
    ("formula", "interval"),
    ("direct", "interval"),
    ("symbolic", "interval"),
    ("compare", "exact formula interval"),
    ("document", ""),
    ("tex", "document"),
    ("pdf", "document"),
    ("paper", "document interval symbolic tex"),
    ("read", "document paper pdf tex"),
    ("registry", "paper"),
];

/// The words of its code, without its comments and its tests.
fn code(path: &str) -> String {
    let text = read(path);
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    Vec::from_iter(lines.filter(|line| !line.trim_start().starts_with("//"))).join(" ")
}

/// The names that follow this root in a file: `a` of `crate::a::b`, and both of `crate::{a, c}`.
fn imports(path: &str, root: &str) -> Vec<String> {
    let name = |path: &str| {
        String::from_iter(
            path.trim()
                .chars()
                .take_while(|&each| each.is_alphanumeric() || each == '_'),
        )
    };
    let of = |rest: &str| match rest.strip_prefix('{') {
        Some(list) => Vec::from_iter(list.split(';').next().unwrap().split(',').map(name)),
        None => vec![name(rest)],
    };
    code(path).split(root).skip(1).flat_map(of).collect()
}

#[test]
fn a_module_imports_only_what_stands_above_it() {
    let modules = Vec::from_iter(LAYERS.iter().map(|(name, _)| *name).chain(["audit"]));
    for (module, allowed) in LAYERS {
        for path in under(&format!("src/{module}"))
            .iter()
            .filter(|path| path.ends_with(".rs") && !path.ends_with("tests.rs"))
        {
            for name in imports(path, "crate::") {
                let is_allowed = name == module
                    || [allowed, BASICS]
                        .iter()
                        .any(|list| list.split(' ').any(|each| each == name));
                assert!(
                    is_allowed || !modules.contains(&name.as_str()),
                    "{path} imports {name}"
                );
            }
        }
    }
}

#[test]
fn the_exact_route_takes_no_interval() {
    for path in under("src/exact") {
        assert!(!code(&path).contains("Interval"), "{path}");
    }
}

#[test]
fn the_parts_of_a_module_do_not_import_each_other_in_a_circle() {
    for (path, user) in [
        ("src/read/grid.rs", "sections"),
        ("src/read/results.rs", "sections"),
        ("src/audit/advice.rs", "cells"),
        ("src/symbolic/diagnose.rs", "report"),
        ("src/symbolic/refute/mod.rs", "report"),
        ("src/symbolic/refute/mod.rs", "diagnose"),
    ] {
        assert!(
            !imports(path, "super::").contains(&user.into()),
            "{path} imports {user}"
        );
    }
}
