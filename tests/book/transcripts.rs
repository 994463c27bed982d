//! Reruns the commands in the `console` fences of the book and the README.
//!
//! A line `$ wint ARGUMENTS` is run from the repository's root, and the lines up to the next `$`
//! must be what it writes. It may end in `| head -n COUNT`. There is no other shell syntax.

use rayon::prelude::*;

use crate::common::wint;
use crate::files::{self, PAGES};
use crate::speed;

/// One test writes the pages, so that a refresh cannot undo part of itself.
#[test]
fn transcripts_and_speed_figures_are_fresh() {
    let fresh = PAGES.par_iter().map(|(path, text)| {
        let mut text = rerun(text, run);
        if path == "README.md" {
            text = speed::with_measured_figures(&text);
        }
        (path.clone(), text)
    });
    files::assert_fresh(fresh.collect());
}

/// The page with the output of each command replaced by what `run` gives.
fn rerun(page: &str, run: impl Fn(&str) -> String) -> String {
    let (mut fresh, mut in_console, mut in_output) = (String::new(), false, false);
    for line in page.split_inclusive('\n') {
        if line.starts_with("```") {
            (in_console, in_output) = (line.trim_end() == "```console", false);
        }
        if in_console && line.starts_with("$ ") {
            let arguments = line.strip_prefix("$ wint ");
            in_output = arguments.is_some();
            fresh += line;
            fresh.extend(arguments.map(|arguments| run(arguments.trim())));
        } else if !in_output {
            fresh += line;
        }
    }
    fresh
}

/// What a terminal would show: the standard output, then the standard error.
pub fn run(line: &str) -> String {
    let (arguments, shown) = match line.split_once(" | head -n ") {
        Some((arguments, count)) => (arguments, count.parse().expect("head takes a count")),
        None => (line, usize::MAX),
    };
    assert!(
        !arguments.contains(['|', '<', '>', '"', '\'', '&', ';', '#']),
        "`wint {line}` needs a shell: put it in an `sh` fence"
    );
    let run = wint(arguments);
    assert!(run.status <= 2, "`wint {line}` crashed: {}", run.err);
    let lines = run.out.lines().take(shown).chain(run.err.lines());
    lines
        .map(|line| line.trim_end().to_owned() + "\n")
        .collect()
}

#[test]
fn only_the_output_of_wint_in_a_console_is_replaced() {
    let page = |output| {
        format!("```console\n$ wint a\n{output}$ ls\nkept\n```\n```sh\n$ wint b\nkept\n```\n")
    };
    assert_eq!(
        rerun(&page("old\n\nold\n"), |line| format!("ran {line}\n")),
        page("ran a\n")
    );
    assert_eq!(run("mre --help | head -n 2").lines().count(), 2);
}
