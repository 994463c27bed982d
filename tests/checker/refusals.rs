//! What the checker must not accept, and what it says instead. `;` stands for a new line.

use crate::oracle::{assert_holds, assert_sound, check, examine};
use wint::symbolic::{Derivation, Report, Step, Verdict, check_together};

/// The first step that is not proved.
#[track_caller]
pub fn failure(source: &str, verdict: Verdict) -> Step {
    let report = check(source);
    assert_eq!(report.verdict(), verdict, "{source}\n{report:#?}");
    assert_sound(source, &report);
    let failed = report.steps().iter().find(|step| step.verdict() == verdict);
    failed.unwrap().clone()
}

#[track_caller]
pub fn assert_says(step: &Step, words: &str) {
    assert!(step.reason().unwrap().contains(words), "{step:#?}");
}

/// Each claim is false or undefined somewhere, by the second reading, and is not proved.
#[track_caller]
pub fn assert_traps(claims: &[&str]) {
    for claim in claims {
        assert!(examine(claim).is_err(), "{claim} holds");
        let report = check(claim);
        assert_ne!(report.verdict(), Verdict::Proved, "{claim}");
        assert_sound(claim, &report);
    }
}

pub fn point(step: &Step) -> String {
    let point = step.counterexample().unwrap().point().iter();
    Vec::from_iter(point.map(|(name, value)| format!("{name} = {value}"))).join(", ")
}

pub fn together(sources: &[(&str, &str)]) -> Vec<Report> {
    let parse = |(name, source): &(&str, &str)| Derivation::parse(name, &source.replace(';', "\n"));
    check_together(&Vec::from_iter(sources.iter().map(|s| parse(s).unwrap())))
}

#[test]
fn a_false_step_has_a_place_a_left_over_and_a_counterexample() {
    let source = "let x: real;(x + 1)^2;= (x + 1)*(x + 1) by algebra;  = x^2 + 1 by algebra;= 1 + x^2 by algebra";
    let verdicts = Vec::from_iter(check(source).steps().iter().map(Step::verdict));
    assert_eq!(
        verdicts,
        [Verdict::Proved, Verdict::Refuted, Verdict::Proved]
    );
    let step = failure(source, Verdict::Refuted);
    assert_eq!((step.line(), step.column()), (4, 3));
    assert_eq!(step.left_over(), Some("2*x"));
    assert_eq!(
        step.counterexample().unwrap().to_string(),
        "at x = 1, the left side is 4 and the right side is 2; they differ by 2"
    );
}

/// The enclosures of the two sides overlap here, as the book says: past 320 bits, and around an integral.
#[test]
fn a_gap_within_the_enclosures_is_shown_by_the_left_over() {
    for (side, gap) in [("ln(2)", "1/10^120"), ("integral(t, 0, 1, t^2)", "1/10^6")] {
        let step = failure(
            &format!("{side} + {gap} = {side} by algebra"),
            Verdict::Refuted,
        );
        let found = step.counterexample().unwrap();
        assert!(found.left().starts_with('[') && found.right().starts_with('['));
        // This rule fails before it has a left-over of the two sides.
        let blind = format!("{side} + {gap} = {side} by antiderivative 1");
        failure(&blind, Verdict::NotProved);
    }
}

#[test]
fn a_true_step_with_the_wrong_rule_is_not_called_false() {
    let source = "let n: integer >= 0; sum(i, 1, n, i) = n*(n + 1)/2 by algebra";
    assert_holds(source);
    let step = failure(source, Verdict::NotProved);
    assert!(step.left_over().unwrap().contains("sum(i, 1, n, i)"));
    assert!(step.counterexample().is_none());
}

#[test]
fn a_divisor_that_may_be_zero() {
    let step = failure("let x: real;x/x = 1 by algebra", Verdict::NotProved);
    assert_eq!(
        step.reason().unwrap(),
        "cannot show that the divisor `x` (line 2, column 3) is never zero; the step is undefined at x = 0"
    );
    assert_eq!(
        check("let x: real != 0; x/x = 1 by algebra").verdict(),
        Verdict::Proved
    );
}

#[test]
fn the_logarithm_of_a_product_whose_factors_may_be_negative() {
    for assumptions in ["let a: real; let b: real > 0", "let a, b: real < 0"] {
        let source = format!("{assumptions}; ln(a*b) = ln(a) + ln(b) by algebra");
        let step = failure(&source, Verdict::NotProved);
        assert_says(&step, "is positive; the step is undefined at a = ");
    }
}

#[test]
fn a_pole_within_a_range() {
    for source in [
        "integral(x, -1, 1, 1/x^2) = -2 by antiderivative -1/x",
        "integral(x, -1, 1, 1/x) = 0 by antiderivative ln(x^2)/2",
        "integral(x, 0, 2, 2*x/(x^2 - 2)^2) = -1 by antiderivative -1/(x^2 - 2)",
        "let a, b: real != 0; integral(x, a, b, 1/x^2) = 1/a - 1/b by antiderivative -1/x",
        "let n: integer >= 0; sum(i, 0, n, 1/(i - 5)) = sum(i, 0, n, 1/(i - 5)) by algebra",
        "let n: integer >= 60; sum(k, 1, n, 1/((k - 40)*(k - 41))) = -1/40 - 1/(n - 40) by induction n",
        "sum(i, -3, 3, 1/i) = 0 by algebra",
    ] {
        assert_says(&failure(source, Verdict::NotProved), "is never zero");
    }
}

#[test]
fn an_induction_whose_base_fails() {
    let source = "let n: integer >= 0; sum(i, 1, n, i) = (n + 1/2)^2/2 by induction n";
    let step = failure(source, Verdict::Refuted);
    assert_says(&step, "the base case");
    assert_eq!((step.left_over(), &*point(&step)), (Some("-1/8"), "n = 0"));
}

#[test]
fn an_induction_whose_step_fails() {
    let source = "let n: integer >= 0; sum(i, 1, n, i) = n^2 by induction n";
    let step = failure(source, Verdict::Refuted);
    assert_says(&step, "the induction step");
    assert_eq!(point(&step), "n = 2");
}

#[test]
fn an_error_of_1e_minus_60() {
    for claim in [
        "let n: integer >= 0; sum(i, 1, n, i) = n*(n + 1)/2 + 1e-60 by induction n",
        "let x: real > 0; ln(2*x) = ln(2) + ln(x) + 1e-60 by algebra",
        "ln(2) = ln(2 + 1e-60) by algebra",
        "ln(2) = 0.693147180559945309417232121458176568075500134360255254120680 by algebra",
        "integral(x, 1, 2, 1/x) = ln(2) + 1e-60 by antiderivative ln(x)",
        "ln(6) = ln(2) + ln(3) + 1e-600 by algebra",
    ] {
        assert_eq!(check(claim).verdict(), Verdict::Refuted, "{claim}");
    }
}

#[test]
fn an_identity_that_fails_only_from_30_on() {
    let vanishing = Vec::from_iter((0..30).map(|k| format!("(n - {k})"))).join("*");
    for rule in ["induction n", "lemma power_sum_1"] {
        let source =
            format!("let n: integer >= 0; sum(i, 1, n, i) = n*(n + 1)/2 + {vanishing} by {rule}");
        assert_eq!(point(&failure(&source, Verdict::Refuted)), "n = 30");
    }
}

#[test]
fn a_circular_lemma() {
    let claim = |rule: &str| format!("let x: real > 0; 2^ln(x) = x^ln(2) by {rule}");
    let alone = together(&[("a", &claim("lemma a"))]);
    assert_says(&alone[0].steps()[0], "lemma `a` is circular");
    let ring = together(&[
        ("a", &claim("lemma b")),
        ("b", &claim("lemma c")),
        ("c", &claim("lemma a")),
    ]);
    assert_says(&ring[2].steps()[0], "lemma `a` is circular");
    for report in alone.iter().chain(&ring) {
        assert_eq!(report.verdict(), Verdict::NotProved);
    }
}

#[test]
fn a_lemma_that_is_false_unknown_ambiguous_or_vacuous() {
    let user = ("user", "1 = 1 by lemma a");
    let (wrong, right) = (("a", "1 = 2 by algebra"), ("a", "1 = 1 by algebra"));
    let vacuous = ("a", "let x: real > 1, < 0; x = x by algebra");
    for (sources, words) in [
        (vec![user, wrong], "is refuted"),
        (vec![user], "is neither built in nor"),
        (vec![user, right, right], "is ambiguous"),
        (vec![user, vacuous], "is not proved"),
    ] {
        assert_says(&together(&sources)[0].steps()[0], words);
    }
}

#[test]
fn a_given_derivation_cannot_stand_in_for_the_lemma_of_a_built_in_one() {
    let reports = together(&[
        ("geometric_sum", "1 = 2 by algebra"),
        ("user", "1 = 1 by lemma maximum"),
    ]);
    assert_eq!(reports[1].verdict(), Verdict::Proved);
}

#[test]
fn contradictory_assumptions_prove_nothing() {
    for assumptions in [
        "let x: real > 1, < 0",
        "let x: integer > 0, < 1",
        "let a: real > 0; let x: real > a, < -a",
    ] {
        for claim in ["x = x + 1", "x = x"] {
            let source = format!("{assumptions}; {claim} by algebra");
            assert_says(&failure(&source, Verdict::NotProved), "contradict");
        }
    }
}

#[test]
fn zero_to_the_power_zero_is_one_throughout() {
    for truth in [
        "0^0 = 1 by algebra",
        "let x: real; x^0 = 1 by algebra",
        "let n: integer >= 0; sum(k, 0, n, 0^k) = 1 by induction n",
    ] {
        assert_eq!(check(truth).verdict(), Verdict::Proved, "{truth}");
    }
    assert_traps(&[
        "let n: integer >= 0; 0^n = 0 by algebra",
        "let n: integer >= 0; 0^n = 1 by algebra",
        "let x: real; let n: integer >= 0; x^n = x*x^(n - 1) by algebra",
        "let x: real >= 0; let n: integer >= 0; x^n/x^n = 1 by algebra",
        "let x: real; let m, n: integer >= 0; x^(m - n)*x^n = x^m by algebra",
        "let x, y: real >= 0; x^y = x*x^(y - 1) by algebra",
        "let x: real >= 0; x^-1*x = 1 by algebra",
        "let x: real >= 0; let n: integer <= 0; x^-n/x^-n = 1 by algebra",
        "let n: integer >= 0; ln(0^n) = 0 by algebra",
    ]);
}

#[test]
fn laws_of_powers_need_a_positive_base_or_an_integer_exponent() {
    assert_traps(&[
        "let x: real; (x^2)^(1/2) = x by algebra",
        "let x: real < 0; (x^2)^(1/2) = x by algebra",
        "let x: real != 0; (x^2)^(3/2) = x^3 by algebra",
        "let x: real; (x^(1/2))^2 = x by algebra",
        "let a, b: real < 0; (a*b)^(1/2) = a^(1/2)*b^(1/2) by algebra",
        "let n: integer; ((-1)^(2*n))^(1/2) = (-1)^n by algebra",
        "let n: integer; ((-1)^(n/2))^2 = (-1)^n by algebra",
        "let x: real; (-1)^(2*x) = 1 by algebra",
        "let n: integer >= 0; (-1)^(2^n) = 1 by algebra",
        "let n: integer; (-1)^(2^n) = (-1)^(2^n) by algebra",
        "let n: integer; (-2)^n = -2^n by algebra",
        "(-8)^(1/3) = -2 by algebra",
        "let n: integer >= 0; 2^2^n = 4^n by algebra",
        "let x: real != 0; ln(x^2) = 2*ln(x) by algebra",
        "let n: integer; ln((-2)^n) = n*ln(2) by algebra",
    ]);
}

#[test]
fn what_cancels_must_still_be_defined() {
    assert_traps(&[
        "let x: real; 1/x - 1/x = 0 by algebra",
        "let x: real; 0/x = 0 by algebra",
        "let x: real; 1/(1/x) = x by algebra",
        "let x: real; (1/x)^0 = 1 by algebra",
        "let x: real; 1^ln(x) = 1 by algebra",
        "let x: real; 0*ln(x) = 0 by algebra",
        "let x: real; (x^2 - 1)/(x - 1) = x + 1 by algebra",
        "let x: real > 0; ln(x)/ln(x) = 1 by algebra",
        "let n: integer >= 0; H(n)/H(n) = 1 by algebra",
        "let n: integer >= 0; (2^n - 1)/(2^n - 1) = 1 by algebra",
        "let n: integer; (2*n - 4)/(2*n - 4) = 1 by algebra",
        "let x: real; (2*x - 1)/(2*x - 1) = 1 by algebra",
        "let n: integer; (2*2^n - 1)/(2*2^n - 1) = 1 by algebra",
        "let n: integer; 1/(1 + (-1)^n) = 1/(1 + (-1)^n) by algebra",
        "0/(H(2) - 3/2) = 0 by algebra",
        "integral(x, 0, 1, x/x) = 1 by antiderivative x",
        "let x: real; define f(y) = y/y; f(x) = 1 by algebra",
    ]);
}

#[test]
fn a_sum_may_be_empty_but_not_reversed() {
    let empty = "let n: integer; sum(i, n + 1, n, 1/(i - n)) = 0 by algebra";
    assert_eq!(check(empty).verdict(), Verdict::Proved);
    assert_traps(&[
        "sum(i, 3, 1, i) = 0 by algebra",
        "sum(i, 3, 1, i) = -2 by algebra",
        "let n: integer; sum(i, 1, n, 1) = n by algebra",
        "let n: integer; H(n) = H(n) by algebra",
        "let n: integer >= 0; H(n) = H(n - 1) + 1/n by algebra",
        "let n: integer >= 0; sum(i, 1, n, i^2) = 1 + sum(i, 2, n, i^2) by algebra",
        "let n: integer >= 0; sum(i, 1, n, 1/n) = 1 by algebra",
        "let m, n: integer >= 0; sum(i, 1, m, 2^i) + sum(i, m + 1, n, 2^i) = sum(i, 1, n, 2^i) by algebra",
        // Within the sum, n ≥ i ≥ 1. That must not be remembered outside it.
        "let n: integer >= 0; sum(i, 1, n, ln(n - i + 1)) + n/n = sum(i, 1, n, ln(n - i + 1)) + 1 by algebra",
    ]);
}

#[test]
fn the_limits_of_a_sum_are_integers() {
    assert_traps(&[
        "sum(i, 1/2, 5/2, 1) = 3 by algebra",
        "let x: real >= 0; sum(i, x, x + 2, 1) = 3 by algebra",
        "let n: integer >= 0; sum(i, 1, n/2, 1) = n/2 by algebra",
        "let m: integer >= 0; sum(i, 1, 2^(m - 1), 1) = 2^(m - 1) by algebra",
        "let n: integer >= 0; H(n/2) = H(n/2) by algebra",
        "let n: integer >= 0; sum(i, 1, n, 2^i) = sum(i, 1/2, n - 1/2, 2^(i + 1/2)) by reindex i -> i + 1/2",
        "let n: integer >= 0; sum(i, 1, 2*n, i) = sum(i, 1, n, 2*i) by reindex i -> 2*i",
        "let n: integer >= 0; sum(i, 1, n, i) = sum(i, -n, -1, 2*i) by reindex i -> 2*i",
        "let n: integer >= 0; sum(i, 0, n, i) = sum(i, 0, n, i^2) by reindex i -> i^2",
    ]);
}

#[test]
fn no_variable_is_captured() {
    assert_traps(&[
        "let i: integer; sum(i, 1, 3, i) = 3*i by algebra",
        "let n: integer >= 0; sum(n, 1, n, n) = n*n by algebra",
        "let i: integer; define f(x) = sum(i, 1, 3, i*x); f(i) = 14 by algebra",
        "let k: integer; define c = k; sum(k, 1, 3, c) = 6 by algebra",
        "let n: integer >= 0; sum(i, 1, n, sum(j, 1, n, i*j)) = sum(i, 1, n, sum(j, 1, n, j*j)) by algebra",
        "let n: integer >= 0; sum(i, 1, n, sum(j, 1, i, 1/j)) = n*H(n) by algebra",
        "let n: integer >= 0; sum(i, 1, n, H(n)*i) = sum(i, 1, n, H(i)*i) by algebra",
        "let n: integer >= 0; sum(i, 1, n, sum(j, 1, n, 1/(i + j^2))) = sum(i, 1, n, sum(j, 1, n, 1/(j + j^2))) by algebra",
        "let x: real; integral(x, 0, x, x) = x^2 by antiderivative x*x",
        "let x: real; define c = x; integral(x, 0, 1, c) = 1/2 by antiderivative x^2/2",
        "let x: real; define c = x; integral(x, 0, 1, x) = x/2 by antiderivative c*x/2",
    ]);
}

#[test]
fn a_lemma_applies_only_within_its_assumptions() {
    assert_traps(&[
        "let n: integer; sum(i, 1, n, i) = n*(n + 1)/2 by lemma power_sum_1",
        "let x: real >= 0; sum(i, 1, x, i) = x*(x + 1)/2 by lemma power_sum_1(n = x)",
        "let a: real; let h: real > a; integral(v, a, h, (v - a)/v) = h - a - a*ln(h/a) by lemma rising_half",
        "let n: integer >= 0; sum(i, 1, n, i^2) = n*(n + 1)/2 by lemma power_sum_1",
    ]);
    // Both sides of this lemma are defined everywhere, so its assumption alone stands in the way.
    let lemma = ("root", "let x: real > 0; (x^2)^(1/2) = x by algebra");
    let parity = (
        "parity",
        "let n: integer; ((-1)^(2*n) + 1)/2 = 1 by algebra",
    );
    for (claim, verdict) in [
        (
            "let y: real > 3; (y^2)^(1/2) = y by lemma root(x = y)",
            Verdict::Proved,
        ),
        (
            "let y: real; (y^2)^(1/2) = y by lemma root(x = y)",
            Verdict::Refuted,
        ),
        (
            "let x: real < 0; (x^2)^(1/2) = x by lemma root",
            Verdict::Refuted,
        ),
        ("1 = 0 by lemma root(x = -1)", Verdict::Refuted),
        ("1 = 0 by lemma root(x = 1/0)", Verdict::Refuted),
    ] {
        let reports = together(&[("user", claim), lemma]);
        assert_eq!(reports[0].verdict(), verdict, "{claim}");
    }
    let half = together(&[("user", "1 = 0 by lemma parity(n = 1/2)"), parity]);
    assert_says(&half[0].steps()[0], "its assumption `n: integer`");
}

#[test]
fn a_lemma_is_not_divided_by_what_may_be_zero() {
    let reports = together(&[
        ("product", "let n: integer >= 0; n*0^n = 0 by induction n"),
        ("user", "let n: integer >= 0; 0^n = 0 by lemma product"),
    ]);
    assert_eq!(reports[0].verdict(), Verdict::Proved);
    assert_eq!(point(&reports[1].steps()[0]), "n = 0");
}

#[test]
fn induction_needs_an_integer_with_a_least_value() {
    for assumptions in [
        "let n: real >= 0",
        "let n: integer",
        "let n: integer <= 0",
        "let a: real; let n: integer >= a",
    ] {
        let source = format!("{assumptions}; n = n by induction n");
        assert_says(&failure(&source, Verdict::NotProved), "induction needs `n`");
    }
}

#[test]
fn the_induction_hypothesis_holds_only_where_the_assumptions_do() {
    assert_traps(&[
        "let x: real >= 0; (-1)^(2*x) = 1 by induction x",
        "let n: integer; 0^(n^2) = 1 by induction n",
        "let n: integer <= 0; 0^(n^2) = 1 by induction n",
        "let n: integer >= 0; n*(n - 1)*(n - 2)*(n - 3)*(n - 4) = 0 by induction n",
        "let n: integer >= 0; (-1)^n = 1 by induction n",
        // Each of these is true at the base only because the later variable is pinned there.
        "let n: integer >= 0; let k: integer >= 0, <= n; k = 0 by induction n",
        "let n: integer >= 0; let x: real >= 0, <= n; (x^2)^(1/2) = -x by induction n",
        // Here there is no base at all: k has no value at n = 0.
        "let n: integer >= 0; let k: integer >= 1, <= n; k = 7 by induction n",
    ]);
}

#[test]
fn an_antiderivative_is_smooth_over_the_whole_range() {
    assert_traps(&[
        "integral(x, -1, 1, 1) = 0 by antiderivative (x^2)^(1/2)",
        "integral(x, -1, 1, 0) = 2 by antiderivative (x^2)^(1/2)/x",
        "integral(x, 0, 1, 0) = -1 by antiderivative 0^x",
        "integral(x, 1, 2, 0) = 1/2 by antiderivative H(x)",
        "integral(x, 1, 3, 0) = 2 by antiderivative sum(i, 1, x, 1)",
        "integral(x, 1, 2, 0) = 1 by antiderivative integral(t, 0, x, 1)",
        "integral(x, 1, 2, x^x) = 3 by antiderivative x^x",
        "let n: integer; integral(x, 1, 2, x^n) = (2^(n + 1) - 1)/(n + 1) by antiderivative x^(n + 1)/(n + 1)",
        "let a, b: real; integral(x, a, b, 1) = ((b - a)^2)^(1/2) by antiderivative x",
        "integral(x, 0, 1, x) + integral(x, 0, 1, x^2) = 1 by antiderivative x^2/2",
    ]);
}
