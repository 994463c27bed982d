//! What LaTeX prints, where definitions, groups and tests decide that. `pdflatex` has the oracle.

use std::fs;

use wint::audit::{self, Kind, Report, Verdict};

use crate::fixtures::*;

fn cell(figure: &str) -> String {
    format!("\\begin{{tabular}}{{ccc}} $m$ & $e$ & Range \\\\ 8 & 0 & {figure} \\end{{tabular}}\n")
}

/// The figure as it is judged in a cell, in an equation and in a sentence, or `?`.
fn read_in_three_places(before: &str, figure: &str) -> [String; 3] {
    let places = format!(
        "{}\\[ V_{{\\max}} = {figure} \\label{{eq:wint_max}} \\]\nHerons caught {figure}{{}} fish.\n\n",
        cell(figure)
    );
    let body = if before.contains('…') {
        before.replace('…', &places)
    } else {
        [before, &places].concat()
    };
    let source =
        format!("{body}\\begin{{tabular}}{{ccc}} m & e & Range \\\\ 2 & 0 & 3 \\end{{tabular}}");
    let report = audit::file(source.as_bytes()).expect(&source).report;
    let judged = |id| {
        report
            .claim(id)
            .filter(|claim| claim.verdict != Verdict::Undecided)
    };
    let digits = |text: &str| text.replace(|each: char| !each.is_ascii_digit(), "");
    let listed = report.skipped.iter().find_map(|line| {
        line.split_once("no claim checks")?
            .1
            .split_once(" in the sentence 'Herons")
    });
    [
        judged("m8-e0.range").map(|claim| claim.printed.parse::<f64>().unwrap().to_string()),
        judged("equation-5").map(|claim| digits(claim.tex.as_deref().unwrap())),
        listed.map(|(figures, _)| digits(figures)),
    ]
    .map(|figure| figure.unwrap_or("?".into()))
}

#[test]
fn a_name_means_what_it_does_at_that_moment() {
    for before in [
        r"\newcommand{\v}{255}…\renewcommand{\v}{1}",
        r"\def\v{255}{\def\v{1}}\begingroup\def\v{2}\endgroup\begin{center}\def\v{3}\end{center}",
        r"\def\v{1}{\gdef\v{255}}",
        r"\def\v{255}$\def\v{1}$\begin{tabular}{c}\def\v{2}\end{tabular}",
        r"\def\w{255}\edef\v{\w}\def\w{1}",
        r"\def\w{255}\let\v\w\def\w{1}",
        r"\def\w{1}\edef\v{\noexpand\w}\def\w{255}",
        r"\def\v{255}\providecommand{\v}{1}\providecommand{\max}{1}",
        r"\def\v{1}\expandafter\def\csname v\endcsname{255}",
        r"\def\w#1/#2;{#2}\def\v{\w 1/255;}",
        r"\newcommand{\w}[2][25]{#1#2}\def\v{\w{5}}",
        r"\NewDocumentCommand{\w}{s o m}{\IfBooleanT{#1}{2}\IfValueTF{#2}{#2}{5}#3}\def\v{\w*{5}}",
        r"\def\v{1}\newenvironment{own}{\def\v{255}}{}\begin{own}…\end{own}",
        r"\newif\iffinal\def\v{\iffinal 255\else 1\fi}\finaltrue\def\never{\finalfalse}",
        r"\newboolean{a}\setboolean{a}{true}\ifthenelse{\boolean{a}}{\def\v{255}}{\def\v{1}}",
        r"\def\n{2}\ifnum\n>1 \def\v{255}\else\def\v{1}\fi",
        r"\ifcase 1 \def\v{1}\or\def\v{255}\else\def\v{2}\fi",
        r"\def\a{x}\def\b{x}\ifx\a\b\def\v{255}\else\def\v{1}\fi",
        r"\def\v{255}\ifdefined\v\else\def\v{1}\fi",
        r"\AtBeginDocument{\set}\def\v{1}\def\set{\def\v{255}}\begin{document}",
        r"\providecommand{\deleted}[1]{#1}\def\v{\deleted{255}}",
        r"\usepackage{changes}\providecommand{\deleted}[1]{#1}\def\v{\deleted{1}255}",
        r"\def\v{255}\ifdef{\v}{}{}\afterpage{\begin{center}\def\w{1}…\end{center}}",
        r"\def\v{255}\twocolumn[{…}]",
        r"\def\w{255}\expandafter\let\csname v\expandafter\endcsname\csname w\endcsname",
        "{\\catcode`\\%=12 \\gdef\\sign{x}}\\def\\v{255}",
        r"\unless\iffalse\def\v{255}\else\def\v{1}\fi",
        r"\def\w{}\ifcsname w\endcsname\def\v{255}\else\def\v{1}\fi",
        r"\ifodd-3 \ifx aa\ifnum1<2 \def\v{255}\fi\fi\fi",
        r"\def\w{}\ifx\w\undefined\def\v{1}\else\ifx\w\relax\def\v{2}\else\def\v{255}\fi\fi",
        r"\ifthenelse{2>1}{\def\v{255}}{\def\v{1}}",
        r"\NewDocumentCommand{\w}{s O{25} m}{\IfBooleanT{#1}{1}#2#3}\def\v{\w{5}}",
        r"\def\v{1}\NewDocumentEnvironment{own}{m}{\def\v{#1}}{}\begin{own}{255}…\end{own}",
        r"\def\w(#1){#1}\protected\long\def\v{\w(255)}",
        r"\def\v{255}\setbox0=\hbox{1}\href{a%b}{}",
        // Whichever branch is taken, the name means the same.
        r"\ifdefined\nothing\def\v{255}\else\def\v{255}\fi",
        r"\def\v{255}\ifdefined\nothing{\def\v{1}}\fi",
        r"\ifdefined\nothing\def\v{1}\fi\def\v{255}",
        r"\excludecomment{old}\def\v{255}\begin{old}\def\v{1}\end{old}",
    ] {
        assert_eq!(read_in_three_places(before, r"\v"), ["255"; 3], "{before}");
    }
}

#[test]
fn what_cannot_be_followed_is_judged_nowhere() {
    for before in [
        r"\def\v{255}\ifdefined\nothing\def\v{1}\fi",
        r"\def\v{255}\ifdim\hsize>1pt …\fi",
        r"\def\v{255}\iftoggle{old}{…}{}",
        r"\newif\ifa\ifpackage\atrue\fi\def\v{\ifa 255\else 1\fi}",
        r"\def\v{255}\pgfmathtruncatemacro{\v}{2^8}",
        r"\def\v{255}\pgfmathsetmacro\v{2^8}",
        r"\def\v{255}\csdef{v}{1}",
        r"\AtBeginEnvironment{center}{\def\v{1}}\def\v{255}",
        r"\csdef{v}{1}\providecommand{\v}{255}",
        r"\def\v{255}\pgfkeys{/a/.store in=\v}",
        r"\def\v{255}\read\file to\v",
        r"\def\v{255}\begin{tabular}{c}\noalign{\gdef\v{1}}\end{tabular}",
        r"\def\v{255}\NewEnviron{old}{}\begin{old}…\end{old}",
        r"\def\v{255}\begin{lrbox}{\box}…\end{lrbox}",
        r"\newboolean{a}\setboolean{a}{True}\def\v{\ifa 1\else 255\fi}",
        r"\ifpackage\def\set{\def\v{1}}\else\def\set{}\fi\def\v{255}\set",
        r"\edef\v{\the\hsize}",
        r"\def\v{255}\RenewDocumentCommand{\v}{t+}{1}",
        r"\def\v{255}\ExplSyntaxOn\cs_set:Npn \v {1}\ExplSyntaxOff",
        r"\def\v{255}\input{numbers}",
        r"\def\v{\v}",
        r"\def\v{255}\setbox0=\vbox{…}",
        r"\def\v{255}\ifthenelse{\isodd{\value{page}}}{\def\v{1}}{}",
        r"\newcommand{\w}[1][255]{#1}\let\v\w\renewcommand{\w}[1][1]{#1}",
        r"\def\v{255}\ExplSyntaxOn\cs_set:cpn {v} {1}\ExplSyntaxOff",
        r"\def\v{255}\begin{filecontents}{own.sty}\def\v{1}\end{filecontents}\usepackage{own}",
        r"\def\v{255}\begin{tikzpicture}\global\def\v{1}\end{tikzpicture}",
    ] {
        assert_eq!(read_in_three_places(before, r"\v"), ["?"; 3], "{before}");
    }
}

#[test]
fn a_new_meaning_of_a_known_command_counts() {
    let verdict = |before: &str| {
        let source = format!(r"{before}\[ V_{{\max}} = (2^m - 1) \cdot 2^{{2^e - 1}} \]");
        audit::file(source.as_bytes()).unwrap().report.claims[0].verdict
    };
    assert_eq!(verdict(r"\providecommand{\cdot}{+}"), Verdict::Confirmed);
    assert_eq!(verdict(r"\let\cdot\div"), Verdict::Refuted);
    assert_eq!(verdict(r"\let\cdot\oplus"), Verdict::Undecided);
    assert_eq!(verdict(r"\ifpackage\let\cdot\div\fi"), Verdict::Undecided);
}

#[test]
fn looks_and_rounding_work_alike_everywhere() {
    for figure in [
        r"\textbf{255}",
        r"\emph{\underline{255}}",
        r"{\bfseries 255}",
        r"\textcolor{red}{255}",
        r"{\color{red}25}5",
        r"\colorbox{yellow}{255}",
        r"\hl{255}",
        r"\mbox{255}",
        r"\makebox[r]{255}",
        r"\ensuremath{\mathbf{255}}",
        r"\phantom{9}255",
        r"\sout{9}255",
        r"\replaced{255}{9}",
        r"\DIFdel{9}\DIFadd{255}",
        r"\num{255}",
        r"\num[round-mode=figures, round-precision=3]{254.9}",
        r"\num[round-mode=places, round-precision=0]{255.4}",
    ] {
        let read = read_in_three_places("", figure);
        assert_eq!([&read[0], &read[2]], ["255"; 2], "{figure}");
        assert!(read[1].ends_with("255"), "{figure}: {read:?}");
    }
    assert_eq!(
        read_in_three_places(r"\sisetup{round-mode=figures}", r"\num{255}"),
        ["260"; 3]
    );
    assert_eq!(
        read_in_three_places(r"\sisetup{drop-exponent}", r"\num{255e3}"),
        ["?"; 3]
    );
}

#[test]
fn what_follows_a_possible_end_is_not_judged() {
    for end in [
        r"\ifdefined\short\end{document}\fi",
        r"\ifdefined\short\endinput\fi",
        r"\catcode`1=13 ",
    ] {
        let source = format!(r"\begin{{document}}{}{end}{}", cell("255"), cell("1"));
        let audit = audit::file(source.as_bytes()).unwrap();
        assert_eq!(cells(&audit.report), ["m8-e0.range=255"], "{end}");
        assert_has(&audit.report.skipped.concat(), "may not be typeset");
        assert!(audit.incomplete.is_some());
    }
}

#[test]
fn a_file_in_which_nothing_is_decided_has_its_report_and_has_not_passed() {
    let audit =
        audit::file(format!(r"\ifdefined\long@version{}\fi", cell("1")).as_bytes()).unwrap();
    assert_has(&audit.undecided.unwrap().to_string(), "nothing was decided");
    assert_has(
        &audit.report.skipped[0],
        r"line 1: '\ifdefined' is not followed",
    );
}

fn in_folder(files: &[(&str, &str)]) -> wint::Result<Report> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    Ok(audit::files(&[folder.path()])?.report)
}

#[test]
fn the_authors_package_is_read_and_a_public_one_costs_nothing() {
    let main = format!(
        r"\documentclass{{public}}\usepackage{{own}}\providecommand{{\v}}{{1}}{}",
        cell(r"\textbf{\v}")
    );
    let public = "% LPPL\n\\def\\textbf{\\@bold}\\catcode`\\%=12 \\def\\tabular{\\@tabular";
    let report = in_folder(&[
        ("main.tex", &main),
        ("own.sty", r"\def\v{255}"),
        ("public.cls", public),
    ]);
    assert_eq!(cells(&report.unwrap()), ["m8-e0.range=255"]);
}

#[test]
fn what_a_public_package_may_change_is_unknown() {
    for (preamble, package, figure) in [
        (r"\def\v{255}", r"\renewcommand\v{1}", r"\v"),
        (r"\newif\ifold", r"\oldtrue", r"\ifold 1\else 255\fi"),
        (r"\def\v{255}", r"\RequirePackage{inner}\def\x{}", r"\v"),
        ("", r"\sisetup{round-mode=figures}", r"\num{255}"),
        ("", r"\def\w{1}", r"\providecommand\w{255}\w"),
    ] {
        let main = format!(
            r"\documentclass{{article}}{preamble}\usepackage{{public}}{}{}",
            cell("255"),
            cell(figure)
        );
        let public = format!("% LPPL\n{package}");
        let files = [
            ("main.tex", &*main),
            ("public.sty", &public),
            ("inner.sty", "% LPPL\n\\def\\v{1}"),
        ];
        assert_eq!(
            cells(&in_folder(&files).unwrap()),
            ["m8-e0.range=255"],
            "{package}"
        );
    }
}

#[test]
fn the_preamble_of_a_subfile_is_not_run_and_its_end_ends_only_itself() {
    let document = |class: &str, preamble: &str, body: &str| {
        format!(r"\documentclass{class}{preamble}\begin{{document}}{body}\end{{document}}")
    };
    let main = document(
        "{article}",
        r"\def\v{255}",
        &format!(r"\subfile{{part}}{}", cell("256")),
    );
    let part = document("[main]{subfiles}", r"\def\v{1}", &cell(r"\v"));
    let report = in_folder(&[("main.tex", &main), ("part.tex", &part)]).unwrap();
    assert_eq!(cells(&report), ["m8-e0.range=255", "m8-e0.range#2=256"]);
}

#[test]
fn files_are_chosen_as_latex_would_choose_them() {
    let (new, old) = (cell("255"), cell("1"));
    for request in [
        r"\includeonly{t/new}\include{t/old}\include{t/new}",
        r"\IfFileExists{t/new.tex}{\input{t/new}}{\input{t/old}}",
        r"\InputIfFileExists{t/absent}{}{\input{t/new}}",
    ] {
        let main = format!(r"\documentclass{{article}}{request}");
        // The main file need not stand where it is compiled from.
        let report = in_folder(&[
            ("paper/main.tex", &main),
            ("t/new.tex", &new),
            ("t/old.tex", &old),
        ])
        .unwrap();
        assert_eq!(cells(&report), ["m8-e0.range=255"], "{request}");
        assert_eq!(report.claims[0].kind, Kind::Cell);
    }
}

#[test]
fn expansions_that_wait_for_each_other_end_at_a_limit() {
    for command in [r"\input", r"\csname", r"\expandafter\x", r"\ifnum"] {
        assert_has(&refusal(command.repeat(20_000)), "limit of 200");
    }
}

#[test]
fn a_macro_that_calls_itself_is_named_once() {
    let source = format!(r"{}\def\a{{\a\a\a}}\a", cell("255"));
    let skipped = audit::file(source.as_bytes()).unwrap().report.skipped;
    assert_eq!(skipped.len(), 2, "{skipped:?}");
    assert_has(&skipped[0], "calls macros more than 100 deep");
}

#[test]
fn exploding_macros_end_at_one_budget_for_all_the_files() {
    // Each takes about two fifths of the budget.
    let document = format!(
        r"\documentclass{{a}}\def\a{{{}}}\def\b{{{}}}\def\c{{{}}}\c{}",
        " ".to_owned() + &"{}".repeat(500),
        r"\a".repeat(130),
        r"\b".repeat(100),
        cell("255")
    );
    let files = ["a.tex", "b.tex", "c.tex"].map(|name| (name, document.as_str()));
    assert_eq!(in_folder(&files[..1]).unwrap().claims.len(), 1);
    let error = in_folder(&files).unwrap_err().to_string();
    assert_has(&error, "line 1: expanding the macros");
    assert_has(&error, "limit of 32 million steps");
}
