//! Tables as people write them: each is read rightly, or is named and not judged.

use crate::common::wint;
use crate::fixtures::*;
use wint::audit::{self, Kind, Report, Verdict};

/// With it, a file always has something to check.
const SOUND: &str = "\\begin{tabular}{ccc} $m$ & $e$ & Range \\\\ 8 & 0 & 255 \\end{tabular}\n";
const ROWS: &str = "$m$ & $e$ & IM & TA \\\\\n6 & 2 & 9.99e-3 & 8.17e-3 \\\\\n";

fn tabular(specification: &str, rows: &str) -> String {
    format!("\\begin{{tabular}}{{{specification}}}\n{rows}\n\\end{{tabular}}\n")
}

fn captioned(caption: &str, rows: &str) -> String {
    let table = tabular("cccc", rows);
    format!("\\begin{{table}}\\caption{{{caption}}}{table}\\end{{table}}")
}

#[track_caller]
fn assert_read(file: &str, expected: &str) -> Report {
    let audit = audit::file(file.as_bytes()).expect(file);
    assert_eq!(cells(&audit.report).join(" "), expected, "{file}");
    assert_eq!(audit.unreadable, None, "{file}");
    audit.report
}

/// Nothing in `source` is judged, and the report says so in these words.
#[track_caller]
fn assert_named(source: &str, words: &str) {
    let audit = audit::file(format!("{SOUND}{source}").as_bytes()).expect(source);
    let judged = audit
        .report
        .claims
        .iter()
        .filter(|claim| claim.kind == Kind::Cell && claim.verdict != Verdict::NotCheckable);
    assert_eq!(judged.count(), 1, "{source}");
    assert!(audit.incomplete.is_some(), "{source}");
    assert_has(&audit.report.skipped.join("\n"), words);
}

#[test]
fn a_wrong_cell_is_found_in_each_kind_of_table() {
    let within = |name: &str, arguments: &str| {
        format!("\\begin{{{name}}}{arguments}\n{ROWS}\\end{{{name}}}")
    };
    let body = "6 & 2 & 9.99e-3 & 8.17e-3 \\\\";
    let boxed = |text| {
        format!("\\begin{{minipage}}[b]{{\\linewidth}}\\raggedright {text}\\strut\\end{{minipage}}")
    };
    for file in [
        within("tabu", "{cccc}"),
        within("longtabu", " to 0.9\\linewidth {X[2,l]|[2pt]X[c]cc}"),
        within("talltblr", "[caption={Six}]{colspec={Q[c]ccX}, hlines, row{1}={font=\\bfseries}}"),
        within("tblr", "{|l|c|r|Q[c,2cm]|}"),
        within("NiceTabular", "{cccc}[hvlines]"),
        within("tabular", "{@{}*{2}{>{$}c<{$}}!{\\vrule width 1pt}>{\\columncolor{red}}D{.}{.}{2}S@{}}"),
        format!("\\[{}\\]", within("array", "{cccc}")),
        format!("\\newcolumntype{{Y}}[1]{{>{{\\centering\\arraybackslash}}p{{#1}}}}{}", tabular("ccY{1cm}Y{2cm}", ROWS)),
        format!("\\newenvironment{{own}}[1]{{\\begin{{tabular}}{{#1}}}}{{\\end{{tabular}}}}{}", within("own", "{cccc}")),
        format!("\\def\\results{{{}}} \\results", tabular("cccc", ROWS)),
        format!(
            "\\def\\row#1#2{{\\pair & #1 & #2 \\\\}}\\def\\pair{{6 & 2}}{}",
            tabular("cccc", "m & e & IM & TA \\\\ \\row{9.99e-3}{8.17e-3}")
        ),
        format!("\\begin{{tblr}}{{cccc}} \\SetCell[r=2]{{c}} m & \\SetCell[r=2]{{c}} e & \\SetCell[c=2]{{c}} MRE & \\\\ & & IM & TA \\\\ {body} \\end{{tblr}}"),
        format!("\\begin{{tblr}}{{cell{{1}}{{3}}={{c=2}}{{c}}}} m & e & MRE & hidden \\\\ & & IM & TA \\\\ {body} \\end{{tblr}}"),
        format!("\\begin{{NiceTabular}}{{cccc}} \\Block{{2-1}}{{m}} & \\Block{{2-1}}{{e}} & \\Block{{1-2}}{{MRE}} \\\\ & & IM & TA \\\\ {body} \\end{{NiceTabular}}"),
        tabular("cccc", &format!("\\multirow{{2.5}}{{*}}{{m}} & \\multirow{{2.5}}{{*}}{{e}} & IM & TA \\\\ & & MRE & MRE \\\\ {body}")),
        tabular("cccc", &format!("m & e & IM & TA \\\\ $\\mathrm{{bit}}$ & (bits) & & \\\\ {body}")),
        tabular("cccc", &format!("\\multicolumn{{4}}{{c}}{{Results for 8 bits}} \\\\ {ROWS}")),
        tabular("ccc", "$\\{m,e\\}$ & IM & TA \\\\ $\\{6,2\\}$ & 9.99e-3 & 8.17e-3"),
        tabular("ccc", "$(e, m)$ & IM & TA \\\\ (2, 6) & 9.99e-3 & 8.17e-3"),
        tabular("ccc", "Format & IM & TA \\\\ WINT $\\{m=6, e=2\\}$ & 9.99e-3 & 8.17e-3"),
        tabular("ccccc", "m & e & Source & IM & TA \\\\ 6 & 2 & \\cite{2020A&A...1} & 9.99e-3 & 8.17e-3"),
        captioned("MRE of 8-bit formats, all below $10^{-2}$ and within 0.2\\%.", ROWS),
        captioned("Accuracy and cost at 16 times the range of a scaled integer.", ROWS),
        tabular("cccc", &format!("\\multicolumn{{4}}{{c}}{{\\tablename\\ \\thetable, continued}} \\\\ {ROWS}")),
        format!("\\def\\a{{9.99e-3}}\\def\\b{{1}}\\let\\b\\a{}", tabular("cccc", &ROWS.replace("9.99e-3", "\\b"))),
        // As pandoc and pandas write them.
        format!(
            "\\begin{{longtable}}[]{{@{{}}>{{\\raggedright\\arraybackslash}}p{{(\\columnwidth - 4\\tabcolsep) * \\real{{0.3}}}}lll@{{}}}}\n\
             \\toprule\\noalign{{}}\n{} \\\\\n\\midrule()\n\\endhead\n\\bottomrule\\noalign{{}}\n\\endlastfoot\n{body}\n\\end{{longtable}}",
            ["m", "e", "IM", "TA"].map(boxed).join(" & ")
        ),
        tabular("llrr", &format!("\\toprule & & im & ta \\\\ m & e & & \\\\ \\midrule {body} \\cline{{1-4}}")),
        // Sheets and Markdown.
        "\"{m,e}\";IM;TA\n{6,2};9.99e-3;8.17e-3".into(),
        ",,MRE,\nm,e,IM,TA\nbits,bits,,\n6,2,9.99e-3,8.17e-3".into(),
        "# Results\n\nm | e | IM | TA\n--|--|:-:|--:\n6 | 2 | ~~8e-3~~ **9.99e-3** | $8.17 \\times 10^{-3}$\n".into(),
        "<!--\n|m|e|IM|\n|-|-|-|\n|6|2|1|\n-->\n| m | e | `im` | ta |\n|---|---|---|---|\n| 6 | 2 | 9.99×10<sup>-3</sup> | 8.17e-3 |".into(),
    ] {
        let report = assert_read(&file, "m6-e2.im=9.99e-3 m6-e2.ta=8.17e-3");
        assert_eq!(ids_with(&report, Verdict::Refuted), ["m6-e2.im"], "{file}");
    }
}

#[test]
fn no_row_and_no_file_vanishes() {
    let table = tabular("cccc", ROWS);
    for (source, words) in [
        (
            format!(
                "\\begin{{deluxetable}}{{cccc}}\\startdata\n{ROWS}\\enddata\\end{{deluxetable}}"
            ),
            "line 3: the rows in the environment 'deluxetable' are in no table",
        ),
        (
            format!("\\halign{{#&#\\cr {ROWS}}}"),
            "line 2: the rows that start here",
        ),
        (
            format!("\\[ x \n\n\\begin{{own}}{ROWS}\\end{{own}}"),
            "environment 'own'",
        ),
        (
            format!("\\end{{document}}\n{table}"),
            "after \\end{document}",
        ),
        (format!("\\endinput\n{table}"), "after \\endinput"),
        (
            format!("\\def\\hide#1{{}}\\hide{{{table}}}"),
            "'\\hide' hides rows",
        ),
        (
            "\\def\\again{\\again\\\\}\\again".into(),
            "'\\again' cannot be expanded",
        ),
        (
            "\\import{tables/}{six.tex}".into(),
            "\\import of 'six.tex' is not followed",
        ),
        ("\\input six".into(), "\\input of 'six'"),
        (
            "\\def\\get#1{\\input{t/#1}}\\get{six}".into(),
            "\\input of 't/six'",
        ),
        ("\\csvautotabular{six}".into(), "\\csvautotabular of 'six'"),
        ("\\showtable{six.csv}".into(), "\\showtable of 'six.csv'"),
    ] {
        assert_named(&source, words);
    }
    let aligned = "\\usepackage[sort&compress]{natbib} \\begin{align} a &= b \\end{align} $\\begin{bmatrix} a & b \\end{bmatrix}$ A\\&M";
    let skipped = read(format!("{SOUND}{aligned}")).skipped;
    assert!(!skipped.join("\n").contains("rows"), "{skipped:?}");
}

#[test]
fn a_column_is_not_judged_unless_all_above_it_is_understood() {
    let under = |upper: &str| {
        tabular(
            "cccc",
            &format!("{upper} \\\\ m & e & IM MRE & TA MRE \\\\ 6 & 2 & 8.18 & 8.17"),
        )
    };
    let named = |name: &str| tabular("ccc", &format!("m & e & {name} \\\\ 6 & 2 & 8.18"));
    let bare = "m & e & IM & TA \\\\ 6 & 2 & 8.18 & 8.17";
    let terms = "Terms & $m=4$ & $m=5$ \\\\ 1 & 0.0005 & 0.0005";
    let foreign = "is not one of";
    for (source, words) in [
        (under(r"& & \multicolumn{2}{c}{$\times 10^{-3}$}"), foreign),
        (under(r"& & $10^{-3}$ & 1e-3"), foreign),
        (
            under(r"& & Worst & Worst \\ & & \multicolumn{2}{c}{Method}"),
            foreign,
        ),
        (under(r"\multicolumn{4}{c}{Signed inputs}"), foreign),
        (under(r"In ppm"), "may be scaled"),
        (named(r"IM \\ & & ($\times 10^{-3}$)"), foreign),
        (named(r"IM \\ bits & bits & \%"), foreign),
        (named(r"IM \permil"), foreign),
        (named("IM (‰)"), foreign),
        (named("IM Error"), foreign),
        (named("Range (bits)"), foreign),
        (named("TA Err (s)"), foreign),
        (
            named(r"IM\footnote{In units of $10^{-3}$.}"),
            "may be scaled",
        ),
        (
            named(r"IM \\ \multicolumn{3}{l}{All values $\times 1000$}"),
            "may be scaled",
        ),
        (
            named(r"IM \\ 8 & 0 & -- \\ & & Signed"),
            "gets another name",
        ),
        (captioned(r"MRE ($\times 10^{-3}$)", bare), "may be scaled"),
        (
            captioned(r"MRE\footnotemark", bare) + r"\footnotetext{In units of $10^{-3}$.}",
            "may be scaled",
        ),
        (captioned(r"MRE in \%", bare), "may be in percent"),
        (
            captioned("Run time in seconds", bare),
            "may hold another measure",
        ),
        (
            captioned("Run time in seconds", terms),
            "may hold another measure",
        ),
        (
            tabular(
                "ccc",
                &format!("& \\multicolumn{{2}}{{c}}{{Time (s)}} \\\\ {terms}"),
            ),
            "'Time (s) m=4' is unknown",
        ),
        (
            tabular("cccc", r"m & e & Terms & HA \\ 4 & 2 & 1 & 9"),
            "other than ten terms",
        ),
        (
            tabular("lccc", r"& m & e & Range \\ FP8 & 3 & 4 & 448"),
            "the row's label",
        ),
        (
            tabular("cccc", r"m & e & IM & TA \\ 6 & 2 & \blank 8.17e-3"),
            "several cells",
        ),
        (
            tabular("lcccc", r"& m & e & IM & TA \\ Time & 6 & 2 & 1 & 2"),
            "the row's label",
        ),
        (
            tabular("cccc", r"m & e & IM & Scale \\ 6 & 2 & 8.18 & 1e-3"),
            "may be scaled",
        ),
        (
            named(r"HA \\ \multicolumn{3}{c}{With one term}"),
            "may change the rows below it",
        ),
        (
            format!("All are multiplied by 1000:\n{}", named("IM")),
            "may be scaled",
        ),
        // The specification prints something.
        (
            tabular(
                "ccr@{.}l",
                r"m & e & \multicolumn{2}{c}{TA Err\%} \\ 8 & 0 & 0 & 216",
            ),
            foreign,
        ),
        (
            tabular("ccr@{.}l", r"m & e & TA Err\% & \\ 8 & 0 & 0 & 216"),
            "specification",
        ),
        (tabular(r"cc*{2}{r<{\,\%}}", bare), "specification"),
        (tabular("ccYY", bare), "specification"),
        (
            tabular("ccS[drop-exponent]S[fixed-exponent=3]", bare),
            "specification",
        ),
        (
            format!("\\begin{{tblr}}{{column{{3-4}}={{appto={{e-3}}}}}}{bare}\\end{{tblr}}"),
            "specification",
        ),
        // Two numbers in one cell.
        (
            named("Range").replace("8.18", r"\textcolor{red}{505} 504"),
            "not a number",
        ),
        (
            named("Range").replace("8.18", r"\makecell{505\\504}"),
            "not a number",
        ),
    ] {
        assert_named(&source, words);
    }
}

#[test]
fn a_caption_that_names_another_error_leaves_the_mre_unjudged() {
    let rows = r"m & e & IM \\ 6 & 2 & 1.0";
    for caption in [
        "Maximum relative error",
        "RMS error",
        "RMSE",
        "Max. error",
        r"$RE_{\max}$",
        "Mean squared errors of the formats",
        "The 99th percentile error",
        "Error bounds",
        "MRE relative to the integer",
        "Ratio of the mean relative errors",
        "MRE as a fraction of the integer's",
        "Reduction in MRE",
    ] {
        assert_named(&captioned(caption, rows), "may hold another measure");
    }
    let with_its_measure = rows.replace("IM", "IM MRE");
    assert_named(
        &captioned("MRE ratio", &with_its_measure),
        "may hold another measure",
    );
    for caption in [
        "Relative error",
        "Errors of the methods",
        "Average relative error of 8-bit formats",
        "Mean relative error. Smaller errors are better.",
        "MRE. Note the MRE reduction.",
        "A representation with improved error characteristics",
        "Lowest error in bold",
        "I found one error",
    ] {
        assert_read(&captioned(caption, rows), "m6-e2.im=1.0");
    }
}

#[test]
fn right_numbers_about_something_else_are_not_refuted() {
    let rows = r"m & e & TSA \\ 13 & 3 & 8.19e-5";
    let values = r"& \multicolumn{2}{c}{Mantissa} \\ Exponent & 0 & 1 \\ 0 & 0 & 0.5";
    let labelled = |rows: &str| tabular("cccc", &format!(r"Format & m & e & Range \\ {rows}"));
    let variant = "may be of another format or of other inputs";
    for (source, words) in [
        (captioned("MRE on $[0, 65535]$", rows), variant),
        (captioned(r"MRE over $[1, V_{\max}]$", rows), variant),
        (captioned("MRE over a common range", rows), variant),
        (captioned("MRE for Gaussian inputs", rows), variant),
        (captioned("Signed formats", rows), variant),
        (captioned("MRE of the posits", rows), variant),
        (captioned("Values of FP4 (E2M1)", values), variant),
        (
            captioned("MRE with 2 Taylor terms", rows),
            "other than ten terms",
        ),
        (
            captioned(r"TSA error (\%)", r"Terms & $m=8$ \\ 2 & 3.7"),
            "another measure",
        ),
        (
            format!(r"\section{{RMS error}} Again. {}", tabular("ccc", rows)),
            "another measure",
        ),
        (labelled(r"Half & 10 & 5 & 65504"), "the row's label"),
        (
            labelled(r"FP8 & 2 & 5 & 57344 \\ & 3 & 4 & 448"),
            "the row's label",
        ),
        (
            tabular("cccc", r"& m & e & Range \\ E4M3 & 3 & 4 & 448"),
            "the row's label",
        ),
        (
            tabular("cccc", r"m & e & Metric & IM \\ 13 & 3 & Max & 1"),
            "the row's label",
        ),
    ] {
        assert_named(&source, words);
    }
    for caption in [
        "MRE of WINT, and of floats",
        "Unsigned, with ten terms",
        "In terms of MRE",
        r"MRE over $[0, V_{\max}]$",
        "Based on [3]",
    ] {
        assert_read(&captioned(caption, rows), "m13-e3.tsa=8.19e-5");
    }
    let mixed = labelled(r"FP8 & 3 & 4 & 448 \\ Weighted integer & 8 & 0 & 255 \\ & 4 & 0 & 15");
    assert_read(&mixed, "m8-e0.range=255 m4-e0.range=15");
    let halves = r"m & e & Range \\ 8 & 0 & 255 \\ Signed \\ 8 & 0 & 127";
    assert_read(&tabular("ccc", halves), "m8-e0.range=255");
    let markdown = "# RMS error\n\nAgain.\n\n| m | e | IM |\n|--|--|--|\n| 13 | 3 | 1 |\n";
    let error = audit::file(markdown.as_bytes()).unwrap_err();
    assert_has(&error.to_string(), "another measure");
}

#[test]
fn a_figure_beside_a_table_makes_the_audit_incomplete() {
    let rows = r"m & e & Range \\ 8 & 0 & 255";
    let markdown = |text| format!("| m | e | Range |\n|--|--|--|\n| 8 | 0 | 255 |\n\n{text}\n");
    for (source, is_complete) in [
        (captioned("8-bit formats, as in section 5.3", rows), true),
        (captioned("The MRE is 9.9e-5", rows), false),
        (
            tabular("ccc", &format!(r"{rows}\footnote{{TA gives 0.25.}}")),
            false,
        ),
        (markdown("The MRE of 8 bits."), true),
        (markdown("We used Python 3.11."), true),
        (markdown("The MRE is 9e-5."), false),
    ] {
        let audit = audit::file(source.as_bytes()).unwrap();
        assert_eq!(audit.incomplete.is_none(), is_complete, "{source}");
    }
}

#[test]
fn a_sheet_keeps_its_units() {
    let report = assert_read(
        ",,Err (%),,MRE (x1e-3),\nm,e,TA,HA,TA,HA\n6,2,0.110,0.110,8.17,8.17",
        "m6-e2.ta_err=0.110 m6-e2.ha_err=0.110",
    );
    assert_has(&report.skipped[1], "the column 'MRE (x1e-3) HA' is unknown");
    assert_read(
        "m,e,range,IM (s)\n6,2,504,0.0043",
        "m6-e2.range=504 m6-e2.im_time=0.0043",
    );
    assert_read(
        ",,MRE,\nm,e,IM,range\n6,2,0.008,504",
        "m6-e2.im=0.008 m6-e2.range=504",
    );
    assert_read(
        "m,e,im\n6,2,0.008\n\nTerms,m=4,m=5\n1,1.5e-4,5.3e-6\n\nE,M=1\n2,4",
        "m6-e2.im=0.008 terms.m4-t1=1.5e-4 terms.m5-t1=5.3e-6 value.M1-E2=4",
    );
    assert_read("Terms;m=4\n1;1,5e-4", "terms.m4-t1=1.5e-4");
    let misspelt = audit::file(b"m,e,im,TA MREs\n8,0,8.13e-3,9.99e-3").unwrap();
    assert_has(
        &misspelt.incomplete.unwrap().to_string(),
        "'TA MREs' is unknown",
    );
}

#[test]
fn siunitx_rounds_before_it_prints() {
    let figures = "round-mode=figures, round-precision=3";
    let setup = format!("\\sisetup{{{figures}}}");
    for (before, column, cell, printed) in [
        (setup.as_str(), "S", "0.008179937610963381", "8.18e-3"),
        (&setup, "S", "0.0099961", "1.00e-2"),
        (&setup, "S", "8.1e-3", "8.10e-3"),
        (&setup, "S[round-pad=false]", "8.1e-3", "8.1e-3"),
        (&setup, "S", "{0.0081799}", "0.0081799"),
        (&setup, "c", "\\multicolumn{1}{S}{0.0081799}", "8.18e-3"),
        (&setup, "c", "0.0081799", "0.0081799"),
        (&setup, "c", "\\num{8.1799e-3}", "8.18e-3"),
        (&format!("{{{setup}}}"), "S", "0.0081799", "0.0081799"),
        (
            &format!("\\usepackage[{figures}]{{siunitx}}"),
            "S",
            "0.0081799",
            "8.18e-3",
        ),
        ("", "S[round-mode=places]", "8.175e-3", "8.18e-3"),
        (
            "",
            "S[table-format=1.4, table-auto-round]",
            "0.0081799",
            "8.2e-3",
        ),
    ] {
        let table = tabular(
            &format!("cc{column}"),
            &format!("m & e & {{IM}} \\\\ 6 & 2 & {cell}"),
        );
        assert_read(&format!("{before}{table}"), &format!("m6-e2.im={printed}"));
    }
}

#[test]
fn a_marked_revision_is_read_as_its_new_text() {
    let preamble = r"\providecommand{\DIFadd}[1]{{\protect\color{blue}\uwave{#1}}}
        \providecommand{\DIFdel}[1]{{\protect\color{red}\scriptsize #1}}
        \providecommand{\DIFdelFL}[1]{\DIFdel{#1}} \providecommand{\DIFaddbeginFL}{}
        \newcommand{\was}[2]{\sout{#1} #2}";
    for cell in [
        r"\DIFdelbeginFL \DIFdelFL{505 }\DIFdelendFL \DIFaddbeginFL \DIFaddFL{504 }\DIFaddendFL",
        r"50\DIFdel{5}\DIFadd{4}",
        r"\deleted[id=A]{505}\added{504}",
        r"\was{505}{504}",
    ] {
        let table = tabular("ccc", &format!("m & e & Range \\\\ 6 & 2 & {cell}"));
        assert_read(&format!("{preamble}{table}"), "m6-e2.range=504");
    }
}

#[test]
fn a_sweep_in_markdown_comes_back_confirmed() {
    for bits in [4, 8, 64] {
        let sweep = wint(&format!("sweep --bits {bits} --format markdown")).out;
        let audit = audit::file(sweep.as_bytes()).unwrap();
        assert_eq!(audit.incomplete, None);
        assert_eq!(audit.report.count(Verdict::Confirmed), 7 * bits.min(33));
        let with_more = format!("{sweep}\n<td>6</td><td>2</td><td>9.99</td>\n");
        assert!(
            audit::file(with_more.as_bytes())
                .unwrap()
                .incomplete
                .is_some()
        );
    }
}

#[test]
fn truncation_is_named_where_it_explains_the_cells() {
    let sheet = "m,e,im,ta\n8,0,8.13e-3,8.11e-3\n7,1,8.83e-3,8.81e-3\n";
    let report = read(sheet);
    assert_eq!(report.count(Verdict::Refuted), 3);
    assert_has(&report.claim("m7-e1.im").unwrap().note, "truncated");
    assert_has(&report.findings[0].title, "truncated");
    for other in ["8.82e-3", "8.85e-3", "-8.83e-3"] {
        let report = read(sheet.replace("8.83e-3", other));
        assert!(!report.claim("m7-e1.im").unwrap().note.contains("truncated"));
        assert!(!report.findings[0].title.contains("truncated"));
    }
    assert!(
        !read("m,e,range\n8,0,254").claims[0]
            .note
            .contains("truncated")
    );
}

#[test]
fn a_wrong_cell_is_marked_and_told_what_to_be() {
    let latex = |cell| tabular("ccc", &format!("m & e & IM \\\\ \\midrule\n6 & 2 & {cell}"));
    for (file, line, marked, advice) in [
        (
            latex(r"$9.99 \times 10^{-3}$"),
            3,
            r"9.99 \times 10^{-3}",
            r"write 8.18 \times 10^{-3}",
        ),
        (latex(r"\textbf{0.0099}"), 3, "0.0099", "write 0.0082"),
        (
            "m;e;im\n6;2; \"9,9E-03\"".into(),
            2,
            "9,9E-03",
            "write 8,2e-3",
        ),
        (
            "|m|e|range|\n|-|-|-|\n|6|2| 5 |".into(),
            3,
            "5",
            "write 504",
        ),
    ] {
        let claim = read(&file).claims.remove(0);
        let excerpt = claim.excerpt.unwrap();
        assert_eq!(claim.line, Some(line));
        assert_eq!(
            (&excerpt.source[excerpt.marked], &*excerpt.advice),
            (marked, advice)
        );
    }
}
