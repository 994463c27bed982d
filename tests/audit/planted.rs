//! One wrong cell is planted in a table, which is then dressed in markup, known and unknown.

use proptest::prelude::*;
use proptest::sample::select;
use wint::audit::{self, Verdict};

/// The cells of IM and TA, in thousandths.
const FORMATS: [(u32, u32, [&str; 2]); 3] = [
    (8, 0, ["8.13", "8.12"]),
    (7, 1, ["8.84", "8.82"]),
    (6, 2, ["8.18", "8.17"]),
];

const PREAMBLE: &str = r"\newcommand{\best}[1]{\textbf{#1}} \newcommand{\fit}[1]{\resizebox{9cm}{!}{#1}}
\newcommand{\row}[4]{#1 & #2 & #3 & #4 \\} \newenvironment{own}[1]{\begin{tabular}{#1}}{\end{tabular}}
\begin{tabular}{ccc} m & e & Range \\ 8 & 0 & 255 \end{tabular}
";

// In each list, `…` stands for what is wrapped, and the forms that must be read come first.
const ENVIRONMENTS: (usize, &[&str]) = (
    8,
    &[
        "tabular",
        "longtable",
        "tblr",
        "talltblr",
        "tabu",
        "NiceTabular",
        "xtabular",
        "own",
        "deluxetable",
        "mytable",
        "ruledtabular",
    ],
);
const WRAPPERS: (usize, &[&str]) = (
    7,
    &[
        "…",
        r"\begin{table}\caption{Results}…\end{table}",
        r"\begin{landscape}…\end{landscape}",
        r"\fit{…}",
        r"\strange{…}",
        r"\iftrue … \fi",
        r"\def\results{…}\results",
        r"\end{document}…",
        r"\NewDocumentCommand{\results}{}{…}",
        r"\newcommand{\unused}{…}",
    ],
);
const CELLS: (usize, &[&str]) = (
    5,
    &[
        "…",
        r"\best{…}",
        r"\num{…}",
        r"\DIFdel{1}\DIFadd{…}",
        r"{\color{red}…}",
        r"\odd{…}",
        r"\odd …",
    ],
);
const ROWS: (usize, &[&str]) = (
    3,
    &[
        r"<0> & <1> & <2> & <3> \\",
        r"\hline <0> & <1> & <2> & <3> \tabularnewline",
        r"\row{<0>}{<1>}{<2>}{<3>}",
        r"\entry{<0>}{<1>}{<2>}{<3>}",
        r"<0> & <1> \sep <2> & <3> \\",
    ],
);
/// A specification, a header, and the exponent that the cells need under them.
const HEADERS: (usize, &[[&str; 3]]) = (
    3,
    &[
        ["cccc", r"$m$ & $e$ & IM & TA \\", "e-3"],
        ["|l|l|r|r|", r"& & IM & TA \\ m & e & MRE & MRE \\", "e-3"],
        [
            "@{}*{4}{c}@{}",
            r"Mantissa & Exponent & IM MRE & TA \\ (bits) & (bits) & & \\",
            "e-3",
        ],
        ["cccc", r"m & e & IM & TA (approximate) \\", "e-3"],
        ["cccc", r"m & e & \IM & \TA \\", "e-3"],
        ["cccc", r"m & e & IM ($10^{-3}$) & TA ($10^{-3}$) \\", ""],
        [
            "cccc",
            r"& & \multicolumn{2}{c}{$\times 10^{-3}$} \\ m & e & IM & TA \\",
            "",
        ],
        [
            "cccc",
            r"m & e & IM & TA \\ & & \textperthousand & \textperthousand \\",
            "",
        ],
        ["cccc", r"m & e & IM & TA \\ & & \% & \% \\", "e-1"],
        [
            "cccc",
            r"\multicolumn{4}{c}{In thousandths} \\ m & e & IM & TA \\",
            "",
        ],
        [r"cc*{2}{c<{e-3}}", r"m & e & IM & TA \\", ""],
        ["ccZZ", r"m & e & IM & TA \\", ""],
    ],
);

/// A form, and whether it must be read. Most are, so that most documents have few unknown parts.
fn form<T: Copy + std::fmt::Debug>(
    (known, all): (usize, &'static [T]),
) -> impl Strategy<Value = (T, bool)> {
    prop_oneof![
        4 => select(&all[..known]).prop_map(|form| (form, true)),
        1 => select(&all[known..]).prop_map(|form| (form, false)),
    ]
}

proptest! {
    #![proptest_config(crate::common::seeded(crate::fixtures::fuzzed_cases()))]

    #[test]
    fn a_wrong_cell_is_refuted_or_named_and_a_right_one_is_never_refuted(
        environment in form(ENVIRONMENTS),
        wrapper in form(WRAPPERS),
        header in form(HEADERS),
        cell in form(CELLS),
        row in form(ROWS),
        (wrong_row, wrong_column) in (0..3usize, 0..2usize),
    ) {
        let is_known = environment.1 && wrapper.1 && header.1 && cell.1 && row.1;
        let (name, [specification, header_rows, exponent]) = (environment.0, header.0);
        let audit = |is_planted: bool| {
            let mut rows = format!("{header_rows}\n");
            for (index, (m, e, mut values)) in FORMATS.into_iter().enumerate() {
                let mut forms = [CELLS.1[0]; 2];
                let mut line = ROWS.1[0].to_owned();
                if index == wrong_row {
                    (forms[wrong_column], line) = (cell.0, row.0.into());
                    if is_planted {
                        values[wrong_column] = "9.99";
                    }
                }
                let [im, ta] = [0, 1].map(|at| forms[at].replace('…', &[values[at], exponent].concat()));
                for (at, text) in [m.to_string(), e.to_string(), im, ta].iter().enumerate() {
                    line = line.replace(&format!("<{at}>"), text);
                }
                rows += &(line + "\n");
            }
            let table = format!("\\begin{{{name}}}{{{specification}}}\n{rows}\\end{{{name}}}");
            let file = [PREAMBLE, &wrapper.0.replace('…', &table)].concat();
            audit::file(file.as_bytes()).unwrap()
        };

        let sound = audit(false);
        prop_assert_eq!(sound.report.count(Verdict::Refuted), 0);
        let planted = audit(true);
        let refuted = crate::fixtures::ids_with(&planted.report, Verdict::Refuted);
        let (m, e, _) = FORMATS[wrong_row];
        let id = format!("m{m}-e{e}.{}", ["im", "ta"][wrong_column]);
        if is_known {
            prop_assert_eq!(sound.report.count(Verdict::Confirmed), 7);
        }
        // The reader of sentences lists stray numbers too, and must not stand in for that of tables.
        let is_named = planted.report.skipped.iter().any(|line| !line.contains("no claim checks"));
        prop_assert!(
            refuted == [id] || !is_known && refuted.is_empty() && is_named && planted.incomplete.is_some(),
            "{:?}", planted.report.skipped
        );
    }
}
