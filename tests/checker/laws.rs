//! Laws that hold only under conditions, filled with random expressions under random assumptions.
//! Whatever the checker proves must hold at every point tried, and its counterexamples must be real.

use std::cell::Cell;

use crate::oracle::{RELATIONS, assert_sound, check, examine_among, parse};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;

/// For each law.
const CASES: u32 = 25;

fn assumptions() -> impl Strategy<Value = String> {
    let bounds = |choices: &'static [&'static str]| select(choices);
    (
        bounds(&[
            ">= 0",
            ">= 0",
            ">= 1",
            "> 1",
            ">= -1",
            "",
            "!= 0",
            ">= 0, <= 3",
        ]),
        bounds(&[">= 0", ">= 1", ">= n", ">= 0, <= n", "", "< 0"]),
        bounds(&[
            "> 0", "> 0", ">= 0", "> 1", "", "< 0", "!= 0", "> 0, < 1", "> n",
        ]),
        bounds(&["> 0", "> x", ">= x", "", "!= x", ">= -1, <= 1"]),
    )
        .prop_map(|(n, m, x, y)| {
            format!("let n: integer {n}; let m: integer {m}; let x: real {x}; let y: real {y}")
        })
}

/// Fills each capital letter of `shape` with the part at its place in the alphabet.
fn fill(shape: &str, parts: &[String]) -> String {
    let piece = |c: char| match "ABCFLMN".find(c) {
        Some(k) => format!("({})", parts[k]),
        None => c.to_string(),
    };
    shape.chars().map(piece).collect()
}

fn expression(leaves: &'static [&'static str]) -> impl Strategy<Value = String> {
    let shapes = &[
        "A + B",
        "A - B",
        "A*B",
        "A/B",
        "A^B",
        "A^2",
        "-A",
        "2^A",
        "ln(A)",
        "H(A)",
        "abs(A)",
        "sqrt(A)",
        "sum(j, 1, n, A/j)",
    ][..];
    select(leaves)
        .prop_map(String::from)
        .prop_recursive(2, 4, 2, move |inner| {
            (select(shapes), inner.clone(), inner).prop_map(|(shape, a, b)| fill(shape, &[a, b]))
        })
}

/// A, B and C are any expressions, F is one in t, and L, M and N are limits. `[e]` is F with e for t.
/// `?` is any relation.
fn claim(law: &'static str) -> impl Strategy<Value = String> {
    let any = || expression(&["n", "m", "x", "y", "0", "1", "2", "-1", "1/2", "n + 1"]);
    let function = expression(&["t", "t", "t + 1", "2*t - 1", "n - t", "n", "x", "2", "-1"]);
    let limit = || {
        let limits = [
            "0", "1", "2", "n", "n + 1", "n - 1", "2*n", "m", "n + m", "2^n", "n/2", "x",
        ];
        select(limits.to_vec()).prop_map(String::from)
    };
    let parts = (any(), any(), any(), function, limit(), limit(), limit());
    (assumptions(), parts, select(&RELATIONS[..])).prop_map(
        move |(assumptions, parts, relation)| {
            let parts: [String; 7] = parts.into();
            let claim = fill(law, &parts)
                .replace('?', relation)
                .replace('[', "f(")
                .replace(']', ")");
            format!("{assumptions}; define f(t) = {}; {claim}", parts[3])
        },
    )
}

fn assert_laws(laws: &[&'static str]) {
    let cases = crate::cases(CASES);
    let values = prop::collection::vec((-12..=12, select(&[1, 1, 2, 3, 7][..])), 3);
    let mut runner = TestRunner::new(crate::common::seeded(cases));
    let (confirmed, refused) = (Cell::new(0), Cell::new(0));
    for law in laws {
        let mut runner = TestRunner::new_with_rng(runner.config().clone(), runner.new_rng());
        let outcome = runner.run(&(claim(law), &values), |(source, values)| {
            if parse(&source).is_proved() {
                let values = values.iter().map(|(p, q)| format!("{p}/{q}"));
                let points = examine_among(&source, &Vec::from_iter(values));
                let points = points.map_err(TestCaseError::fail)?;
                confirmed.set(confirmed.get() + usize::from(points > 0));
            } else {
                // The search for a counterexample is the slow part, so only a share is explained.
                if refused.replace(refused.get() + 1) % 8 == 0 {
                    assert_sound(&source, &check(&source));
                }
            }
            Ok(())
        });
        outcome.unwrap_or_else(|failure| panic!("{failure}"));
    }
    let (confirmed, refused) = (confirmed.get(), refused.get());
    println!("{confirmed} proved and confirmed, {refused} refused");
    assert!(
        confirmed.min(refused) * 20 > confirmed + refused,
        "the claims are too one-sided to test anything"
    );
}

#[test]
fn fractions_and_signs() {
    assert_laws(&[
        "A*B/B = A by algebra",
        "1/A + 1/B = (A + B)/(A*B) by algebra",
        "(A^2 - B^2)/(A - B) = A + B by algebra",
        "0/(A^2 + A*B + C) = 0 by algebra",
        "0*ln(A - B) = 0 by algebra",
        "0*H(A*B) = 0 by algebra",
    ]);
}

#[test]
fn powers_and_logarithms() {
    assert_laws(&[
        "A^(B + C) = A^B*A^C by algebra",
        "A^(L - M)*A^M = A^L by algebra",
        "(A*B)^C = A^C*B^C by algebra",
        "(A^B)^C = A^(B*C) by algebra",
        "(A^2)^(1/2) = A by algebra",
        "(-1)^(2*A) = 1 by algebra",
        "0^A = 0 by algebra",
        "ln(A*B) = ln(A) + ln(B) by algebra",
        "ln(A^B) = B*ln(A) by algebra",
    ]);
}

#[test]
fn sums() {
    assert_laws(&[
        "sum(i, L, M, A) = (M - L + 1)*A by algebra",
        "sum(i, 1, L, [i]) = sum(i, 1, L - 1, [i]) + [L] by algebra",
        "sum(i, 1, L, [i]) + sum(i, L + 1, M, [i]) = sum(i, 1, M, [i]) by algebra",
        "sum(i, 1, L, [i + 1] - [i]) = [L + 1] - [1] by algebra",
        "sum(i, 1, L, [i]) = sum(i, 1 - M, L - M, [i + M]) by reindex i -> i + M",
        "sum(i, 0, L, [i]) = sum(i, 0, L, [L - i]) by reindex i -> L - i",
        "sum(i, 1, L, sum(k, 1, i, [k])) = sum(i, 1, L, sum(k, 1, i, [i])) by algebra",
    ]);
}

#[test]
fn inductions_and_lemmas() {
    assert_laws(&[
        "sum(i, 1, n, [i] - [i - 1]) = [n] - [0] by induction n",
        "sum(i, 1, m, [i] - [i - 1]) = [m] - [0] by induction m",
        "(1 - A)*sum(i, 0, n, A^i) = 1 - A^(n + 1) by induction n",
        "sum(i, 1, n, [i]) = n*[n] by induction n",
        "A = B by induction n",
        "sum(i, L, M, A*i) = A*(L + M)*(M - L + 1)/2 by lemma power_sum_1",
        "sum(i, 0, L, 2^i*A) = (2^(L + 1) - 1)*A by lemma geometric_sum",
    ]);
}

#[test]
fn integrals() {
    assert_laws(&[
        "integral(v, A, B, 1/v^2) = 1/A - 1/B by antiderivative -1/v",
        "integral(v, 1, A, v^B) = (A^(B + 1) - 1)/(B + 1) by antiderivative v^(B + 1)/(B + 1)",
        "integral(v, L, M, 1/(v + A)) = ln((M + A)/(L + A)) by antiderivative ln(v + A)",
        "integral(v, L, M, 0) = [M] - [L] by antiderivative [v]",
        "integral(v, L, M, [v]) + integral(v, M, N, [v]) = integral(v, L, N, [v]) by algebra",
    ]);
}

#[test]
fn inequalities() {
    assert_laws(&[
        "A ? B by algebra",
        "A*C ? B*C by algebra",
        "1/L ? 1/M by algebra",
        "L^2 + M^2 ? 2*L*M by algebra",
        "L^4 - M*L + N ? 0 by algebra",
        "L*(L - 1)*(L - M) ? 0 by algebra",
        "L^A ? M^A by algebra",
        "A^L ? A^M by algebra",
        "ln(A) ? A - 1 by algebra",
        "ln(L + 1) - ln(M) ? 1/N by algebra",
    ]);
}

#[test]
fn roots_and_absolute_values() {
    assert_laws(&[
        "abs(A + B) ? abs(A) + abs(B) by algebra",
        "abs(A - L) ? A - L by algebra",
        "abs(A^L) ? A^L by algebra",
        "sqrt(A^2 + 2*A*L + L^2) ? A + L by algebra",
        "sqrt(L*M) ? (L + M)/2 by algebra",
        "A*sqrt(L) ? M by algebra",
        "(-1)^L*A ? abs(A) by algebra",
        "integral(v, L, M, 1) ? abs(M - A) - abs(L - A) by antiderivative abs(v - A)",
    ]);
}

#[test]
fn signs_as_written() {
    assert_laws(&[
        "(x^2 - y^2 + A)^2 + (x*y - L)^2 ? 0 by algebra",
        "A*(x^2 - y^2)^2 + L*(x*y - 1)^2 + M ? N by algebra",
        "0/((x^2 - y^2)^2 + (x*y - L)^2 + M) = 0 by algebra",
        "sum(i, L, M, (i^2 - y^2)^2 + (i*y - 1)^2 + [i]) ? N by algebra",
        "L*abs(y + A + y*(y - M)) ? L*(abs(y) + abs(A) + abs(y)*abs(y - M)) by algebra",
        "let k: integer >= 1, < A; (L - 1)*(A - 1) ? 0 by induction k",
        "let k: integer >= 0, <= A; k*L ? A*L by induction k",
    ]);
}

#[test]
fn bounds_on_sums_and_integrals() {
    assert_laws(&[
        "sum(i, L, M, [i]) ? 0 by algebra",
        "sum(i, 1, L, [i]) ? sum(i, 1, L, [i] + A) by algebra",
        "sum(i, 1, L, [i]) ? sum(i, 1, M, [i]) by algebra",
        "sum(i, 1, L, [i]) ? L*[L] by algebra",
        "A*H(L) ? A*H(M) by algebra",
        "integral(v, L, M, [v]^2) ? 0 by algebra",
        "integral(v, L, M, [v]) ? integral(v, L, N, [v]) by algebra",
        "integral(v, L, M, [v]) ? (M - L)*[M] by algebra",
    ]);
}

#[test]
fn bounds_by_induction_and_by_lemma() {
    assert_laws(&[
        "(1 + A)^n ? 1 + n*A by induction n",
        "A^n ? L by induction n",
        "sum(i, 1, n, [i]) ? L by induction n",
        "[n] ? [0] by induction n",
        "A*H(L) ? A*ln(L) by lemma harmonic_above_logarithm",
        "abs(A^L) ? 3^(-L) by lemma taylor_ratio(q = A)",
        "sum(i, L, M, H(i)) ? sum(i, L, M, ln(i)) by lemma harmonic_above_logarithm",
    ]);
}
