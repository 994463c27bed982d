//! The README's speed figures, taken from the page that `benches/run --write` measures.

use crate::files::page;

/// The paragraph after this line is generated.
const MARK: &str = "<!-- Generated from the measured page by tests/book/speed.rs. -->\n";

/// The README with its speed figures as they were last measured.
pub fn with_measured_figures(readme: &str) -> String {
    let (before, rest) = readme
        .split_once(MARK)
        .unwrap_or_else(|| panic!("the README's speed figures must follow the line {MARK}"));
    let (_, after) = rest.split_once("\n\n").expect("a blank line ends them");
    format!("{before}{MARK}{}\n\n{after}", headline())
}

fn headline() -> String {
    let text = format!(
        "At 100 digits, the exact MRE comes {} times faster than from Arb, as a mean over the \
         paper's formats. In binary64, the direct sum over 2^32 intervals takes {} on two threads, \
         {} times faster than NumPy on one.",
        measured("IM against Arb", "Ratio"),
        measured("wint, 2 threads", "Time"),
        measured("wint, 2 threads", "Ratio"),
    );
    textwrap::fill(&text, 110)
}

/// The cell under `column` in the first row that starts with `row`, without its ornaments.
fn measured(row: &str, column: &str) -> &'static str {
    let cells = |line: &'static str| line.split('|').map(str::trim);
    let mut tables = page("measured/benchmarks").split("\n\n");
    let cell = tables.find_map(|table| {
        let place = cells(table.lines().next()?).position(|heading| heading == column)?;
        let start = format!("| {row}");
        cells(table.lines().find(|line| line.starts_with(&start))?).nth(place)
    });
    cell.unwrap_or_else(|| panic!("the measured page has no {column} for {row}"))
        .trim_matches(['*', '×'])
}
