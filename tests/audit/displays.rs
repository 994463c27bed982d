//! How the equations are found among a file's displayed formulas.

use wint::audit::{Report, Verdict};
use wint::registry::EQUATIONS;

use crate::equations::{display, equations, report};
use crate::fixtures::assert_has;

fn verdicts(report: Report) -> Vec<String> {
    Vec::from_iter(
        equations(report)
            .iter()
            .map(|claim| format!("{} {}", claim.id, claim.verdict)),
    )
}

#[test]
fn any_kind_of_display_is_read() {
    const WRONG: &str = r"V_{\max} = 2^m";
    for (before, after) in [
        (r"\[", r"\]"),
        ("$x$$y$ $$", "$$"),
        (
            r"\begin{equation*}\begin{split}",
            r"\end{split}\end{equation*}",
        ),
        (
            r"\begin{subequations}\begin{gather}",
            r"\\ \end{gather}\end{subequations}",
        ),
        (r"\begin{alignat}{2} &", r"\end{alignat}"),
        (
            r"\begin{IEEEeqnarray}{rCl}",
            r"\IEEEnonumber\end{IEEEeqnarray}",
        ),
        (r"\begin{empheq}[box=\fbox]{align}", r"\end{empheq}"),
        (
            r"\newcommand{\be}{\begin{equation}}\def\ee{\end{equation}} \be ",
            r"\ee",
        ),
    ] {
        assert_eq!(
            verdicts(report(&[before, WRONG, after].concat())),
            ["equation-5 refuted"],
            "{before}"
        );
    }
}

#[test]
fn rows_are_joined_or_parted_by_their_sense() {
    let found = verdicts(report(
        r"\begin{align} V &= M \nonumber \\ &\quad \times 2^E \label{eq:wint_value} \\[2pt]
          V_{\max} &= (2^m - 1) 2^{2^e - 1} \\ &= 2^{m + 2^e - 1} \\ H_n &= \sum_{i=1}^n 1/i \end{align}",
    ));
    assert_eq!(
        found,
        [
            "equation-4 confirmed",
            "equation-5 refuted",
            "equation-18 confirmed"
        ]
    );
}

#[test]
fn macros_are_written_out() {
    let macros = r"\newcommand{\Vh}{V_{\text{half}}} \def\Vk{V_k} \newcommand{\lr}[2]{\ln\left(\frac{#1}{#2}\right)}
        \DeclareMathOperator{\CRE}{CRE} \newcommand{\again}{\again\again}";
    let verdict = |tex| verdicts(report(&[macros, &display(8, tex)].concat())).concat();
    assert_eq!(
        verdict(r"\CRE_k = V_{k+1} \lr{V_{k+1}}\Vh + \Vk \ln\frac\Vk\Vh"),
        "equation-8 confirmed"
    );
    assert_eq!(
        verdict(r"\CRE_k = V_{k+1} \lr{V_{k+1}}\Vh + \Vk \ln\frac\Vh\Vk"),
        "equation-8 refuted"
    );
    assert_eq!(verdict(r"\CRE_k = \again"), "equation-8 undecided");
}

#[test]
fn without_labels_an_equation_is_known_by_its_left_side() {
    let texts = EQUATIONS
        .iter()
        .rev()
        .map(|each| each.correction().unwrap_or(each.tex()));
    let found = equations(report(&String::from_iter(
        texts.map(|tex| format!("\\[{tex}\\]\n")),
    )));
    let expected = (1..=23).rev().map(|number| format!("equation-{number}"));
    assert!(found.into_iter().map(|claim| claim.id).eq(expected));
}

#[test]
fn a_condition_does_not_hide_which_equation_it_is() {
    for condition in [
        r", \quad 0 \le E < 2^e",
        r"\qquad 0 \le M < 2^m",
        r"\text{ for } 0 \le M < 2^m, \; 0 \le E < 2^e",
    ] {
        let found = verdicts(report(&format!(r"\[V = M \times 2^E {condition}\]")));
        assert_eq!(found, ["equation-4 confirmed"], "{condition}");
    }
}

#[test]
fn a_display_for_a_special_case_is_listed_and_not_refuted() {
    let right = format!(r"\[{}\]", EQUATIONS[4].tex());
    for (lead, formula) in [
        ("For example, with $m = 4$,", r"15 \times 2^3 = 120"),
        ("For the integer baseline,", "2^K - 1"),
        ("With a signed mantissa,", "(2^{m-1} - 1) 2^{2^e - 1}"),
    ] {
        let report = report(&format!(
            r"{lead} \[V_{{\max}} = {formula}\] For example, {right}"
        ));
        assert_has(&report.skipped.concat(), "an example or a variant");
        assert_eq!(verdicts(report), ["equation-5 confirmed"], "{lead}");
    }
    for lead in [
        "That was an example. In general,",
        "For instance, equation 5 reads",
    ] {
        let wrong = report(&format!(r"{lead} \[V_{{\max}} = 2^m\]"));
        assert_eq!(verdicts(wrong), ["equation-5 refuted"]);
    }
}

#[test]
fn a_display_that_is_too_long_is_said_to_be() {
    let source = format!(r"\[V_{{\max}} = 0{}\]", "+0".repeat(2000));
    let error = wint::audit::file(source.as_bytes()).unwrap_err();
    assert_has(&error.to_string(), "is longer than the limit of 4000 bytes");
}

#[test]
fn any_other_display_is_listed() {
    let report = report(&format!(
        "\\[ V = 2 I R \\]\n{}\\[ 1 = 2\n",
        display(18, EQUATIONS[17].tex())
    ));
    let listed = report.skipped.join("\n");
    assert!(
        listed.contains("line 2: the display 'V = 2 I R' is none of the paper's"),
        "{listed}"
    );
    assert!(
        listed.contains("line 7: a display opens here and is never closed"),
        "{listed}"
    );
    assert!(!listed.contains("not found"), "{listed}");
    assert_eq!(verdicts(report), ["equation-18 confirmed"]);
}

#[test]
fn a_flood_of_displays_is_cut_short_and_said_to_be() {
    let report = report(&display(4, EQUATIONS[3].tex()).repeat(5000));
    assert!(
        report
            .skipped
            .iter()
            .any(|each| each.contains("is past the limit of 92 equations"))
    );
    assert!(
        report
            .skipped
            .iter()
            .any(|each| each.contains("too many to check"))
    );
    assert_eq!(equations(report).len(), 92);
}

#[test]
fn an_equation_that_is_gone_from_the_whole_paper_is_listed() {
    let Some(path) = crate::common::files::paper_source() else {
        return;
    };
    let source = std::fs::read_to_string(path).unwrap();
    let start = source.rfind(r"\begin{equation}").unwrap();
    let (_, rest) = source[start..].split_once(r"\end{equation}").unwrap();
    let shorter = [&source[..start], rest].concat();
    let report = wint::audit::file(shorter.as_bytes()).unwrap().report;
    let is_it = |each: &String| each.contains("equation 23 is not found");
    assert!(report.skipped.iter().any(is_it), "{:?}", report.skipped);
    assert_eq!(equations(report).len(), 22);
}

#[test]
fn a_claim_keeps_its_display_as_valid_tex() {
    let tex = r"\small V = M \times\! 2^{\text{$E$}}";
    let report = report(&display(4, tex));
    assert_eq!(report.claims[0].tex.as_deref(), Some(tex));
    assert_eq!(report.claims[0].verdict, Verdict::Confirmed);
}
