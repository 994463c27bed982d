//! What a newcomer is told. `;` stands for a new line.

use wint::symbolic::{Derivation, Verdict};

use crate::oracle::check;
use crate::refusals::failure;

#[test]
fn a_slip_in_the_text_is_marked_and_gets_its_own_advice() {
    for (text, marked, advice) in [
        ("ln(e) = 1", "e", "no Euler's number"),
        ("e^x = 1", "e", "no Euler's number"),
        ("2^e = 1", "e", "`let e: real`"),
        ("pi > 3", "pi", "no constant `pi`"),
        ("H_n = 1", "H_n", "write `H(n)`"),
        ("H_{n} = 1", "H_", "write `H(n)`"),
        ("ln2 = 1", "ln2", "write `ln(2)`"),
        ("ln x = 1", "x", "write `ln(x)`"),
        ("log(x) = 1", "log", "write `ln(x)`"),
        ("ln(x, 2) = 1", ",", "another base"),
        ("Sqrt(x) = 1", "Sqrt", "write `sqrt(x)`"),
        ("sin(x) = 1", "sin", "`abs`, `sqrt`, `sum`"),
        ("xy = 1", "xy", "write `x*y`"),
        ("N = 1", "N", "write `n`, or add"),
        ("let m >= 0", ">", "`let m: integer >= 0`"),
        ("let m: natural", "natural", "`let m: integer`"),
        ("let h = x/2", "=", "`define h = …`"),
        (
            "sum(k^2, k, 1, n) = 1",
            "^",
            "the index, its first and last value, then the term",
        ),
        ("sum(1/k, k, 1, n) = 1", "1", "the index, its first"),
        ("sum(k, k, 1, n) = 1", "k", "the index, its first"),
        ("sum(k, (k, 1, n)) = 1", "k", "the index, its first"),
        ("sum(k = 1, n, k) = 1", "=", "the index, its first"),
        ("sum(k, 1, inf, k) = 1", "inf", "no infinite sums"),
        ("integral(t^2, t, 0, 1) = 1", "^", "then the integrand"),
        ("Σ k = 1", "Σ", "write `sum(k, 1, n, k^2)`"),
        ("∫ x = 1", "∫", "write `integral("),
        ("√x = 1", "√", "write `sqrt(x)`"),
        ("|x| = 1", "|", "write `abs(x)`"),
        (r"\frac{1}{2} = 1", r"\frac", "write a fraction as"),
        (r"\sum_k k = 1", r"\sum_k", "write `sum("),
        ("n! = 1", "!", "no factorials"),
    ] {
        let source = format!("let n: integer\nlet x, y: real\n{text} by algebra");
        let remark = Derivation::mistake(source.as_bytes()).expect(text);
        assert_eq!(
            (remark.line, &remark.source[remark.marked]),
            (3, marked),
            "{text}"
        );
        let help = remark.help.expect(text);
        assert!(help.contains(advice), "{text}: {help}");
        let error = Derivation::parse("test", &source).unwrap_err();
        assert!(error.to_string().ends_with(&help), "{error}");
    }
}

#[test]
fn a_step_that_fails_is_pointed_to_what_it_needs() {
    for (claim, advice) in [
        (
            "sum(k, 1, n, k) = n*(n + 1)/2",
            "`by induction n` proves this step",
        ),
        ("n < 2^n", "`by induction n` proves this step"),
        (
            "sum(k, 1, n, k*ln(n + 1 - k)^k) = sum(k, 1, n, (n + 1 - k)*ln(k)^(n + 1 - k))",
            "`by reindex` or `by lemma`",
        ),
        ("integral(t, 0, n, t) = n^2/2", "`by antiderivative F`"),
        ("n^2 > 0", "so try `>=`"),
        ("let e: real > 0; ln(e) = 1", "not Euler's number"),
    ] {
        let report = check(&format!("let n: integer >= 0; {claim} by algebra"));
        let help = report.steps()[0].help().expect(claim);
        assert!(help.contains(advice), "{claim}: {help}");
    }
}

#[test]
fn two_variables_never_print_alike() {
    let source = "let x: real; define c = x; integral(x, 0, 1, c) = 1/2 by antiderivative x^2/2";
    assert_eq!(
        failure(source, Verdict::Refuted).left_over(),
        Some("x' - x")
    );
    let report = check("let n: integer >= 0; let H_n: real; H_n - H(n) = 0 by algebra");
    assert_eq!(report.start_latex(), r"\mathrm{H\_n} - H_{n}");
}

#[test]
fn a_name_has_one_meaning_as_a_function() {
    let source = "define f(x) = abs(x)\ndefine abs(x) = x\nf(1) = abs(1) by algebra";
    let error = Derivation::parse("test", source).unwrap_err();
    assert!(
        error
            .to_string()
            .contains("already been used as a function")
    );
}
