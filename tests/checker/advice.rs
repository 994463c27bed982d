//! What a newcomer is told. `;` stands for a new line.

use wint::symbolic::{Derivation, Verdict};

use crate::oracle::check;
use crate::refusals::{assert_says, failure};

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
        ("assume x > 0", "assume", "a bound in a `let`"),
        ("Suppose (x > y)", "Suppose", "a bound in a `let`"),
        ("given + 1 = 1", "given", "`let given: real`"),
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

/// `assert_sound` asks for some advice on every step that is not proved. These need their own.
#[test]
fn each_kind_of_refusal_says_what_to_try() {
    for (claim, advice) in [
        ("x/x = 1 by algebra", "add a bound"),
        ("H(n*(n + 1)/2) >= 0 by algebra", "an even one as `2*k`"),
        ("9^9^9 > 0 by algebra", "a variable for the large"),
        (
            "x^4 - 2*x^2*y^2 + y^4 + x^2*y^2 - 2*x*y + 1 >= 0 by algebra",
            "to squares",
        ),
        ("x = x by induction x", "`let n: integer >= 0`"),
        ("x = x by lemma nothing", "give its file too"),
        ("x = x by antiderivative x", "try `by algebra`"),
        (
            "integral(t, 0, 1, t) = 1/2 by antiderivative t^2",
            "correct the antiderivative",
        ),
        (
            "let m: integer <= n; m <= 2*n by induction n",
            "declare the other variable first",
        ),
    ] {
        let source = format!("let n: integer >= 0; let x, y: real; {claim}");
        let step = failure(&source, Verdict::NotProved);
        assert!(step.help().unwrap().contains(advice), "{claim}: {step:#?}");
    }
}

#[test]
fn a_failed_induction_names_its_case_and_shows_its_hypothesis() {
    let base = "let u: real > 0; let n: integer >= 1, <= 1/u; 1/(1 - n*u) > 0 by induction n";
    let step = failure(base, Verdict::NotProved);
    assert_says(
        &step,
        "the base case, at the least n, is not shown: cannot show that the divisor",
    );
    assert_says(&step, "the step is undefined at u = 1, n = 1");

    let weak = "let n: integer >= 1; sum(k, 1, n, 1/k^2) < 2 by induction n";
    let step = failure(weak, Verdict::NotProved);
    for words in [
        "the hypothesis is `(n^2*sum(i, 1, n, 1/i^2) - 2*n^2 - 1)/n^2 < 0`",
        "less `1` times that, is `1/n^2`",
        "claim more",
    ] {
        assert!(step.help().unwrap().contains(words), "{step:#?}");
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
