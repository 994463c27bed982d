//! Inequalities that the checker must not accept. `;` stands for a new line.

use num_traits::Signed;
use proptest::prelude::*;
use wint::BigRational;
use wint::exact::Real;
use wint::symbolic::{Derivation, Verdict};

use crate::bounds::SQUARES;
use crate::common::{ratio, seeded, whole};
use crate::oracle::{RELATIONS, check, parse};
use crate::refusals::{assert_says, assert_traps, failure, point, together};

#[test]
fn strict_is_not_weak() {
    assert_traps(&[
        "let t: real; t*(6 - t) < 9 by algebra",
        "let x: real; x < x by algebra",
        "let x: real > 0; ln(x) < x - 1 by algebra",
        "let x: real; abs(x) > 0 by algebra",
        "let x: real >= 0; sqrt(x) > 0 by algebra",
        "let a, b: real >= 0; sqrt(a*b) < (a + b)/2 by algebra",
        "let a, b: real > 0; a^3 + b^3 > a^2*b + a*b^2 by algebra",
        "let x: real >= 0; x^3 - 3*x + 2 > 0 by algebra",
        "let n: integer; n^2 > n by algebra",
        "let n: integer >= 0; 2^n < 3^n by algebra",
        "let n: integer >= 0; n + 1 < 2^n by induction n",
        "let n: integer >= 1; H(n) < ln(n) + 1 by induction n",
        "let x: real >= 0; let n: integer >= 2; (1 + x)^n > 1 + n*x by induction n",
        "let x: real >= 0, <= 1; let n: integer >= 0; x^n < 1 by algebra",
        "let x: real >= 0, <= 1; let N: integer >= 1; abs((x/3)^N) < 3^(-N) by lemma taylor_ratio(q = x/3)",
        "let n: integer >= 1; let x: real >= 0; x*H(n) > x*ln(n) by lemma harmonic_above_logarithm",
    ]);
}

#[test]
fn a_factor_or_a_divisor_may_be_negative_or_zero() {
    assert_traps(&[
        "let c: real; 2*c <= 3*c by algebra",
        "let c: real >= 0; 2*c < 3*c by algebra",
        "let a: real != 0; let b: real > a, != 0; 1/b < 1/a by algebra",
        "let x: real; 1/x^2 > 0 by algebra",
        "let x: real; 1/(x^4 - x) <= 1/(x^4 - x) by algebra",
        "let x: real != 0; x + 1/x >= 2 by algebra",
        "let x: real; x^2 >= x by algebra",
        "let a: real; let b: real > a; a^2 < b^2 by algebra",
        "let a, b: real; a^3 + b^3 >= a^2*b + a*b^2 by algebra",
        "let a: real >= 0; let b, x: real; a*x^2 + b*x + 1 >= 0 by algebra",
        "let x: real >= -3; let n: integer >= 0; (2*x)^n >= 1 + n*(2*x - 1) by induction n",
        "let n: integer >= 0; (-2)^n >= 1 by induction n",
        "let c: real; let n: integer >= 1; c*H(n) >= c*ln(n) by lemma harmonic_above_logarithm",
        "let x: real > 0; ln(x)*(x - 3) >= 0 by algebra",
        "let x: real > 0; let n: integer >= 0; x^n <= x^(n + 1) by algebra",
    ]);
}

#[test]
fn a_square_as_written_may_be_zero_or_undefined() {
    for claim in [
        "p^2 + q^2 > 0",
        "p^2 + q^2 + 2 > 2",
        "0 > -p^2 - q^2",
        "p^2 - q^2 >= 0",
        "p^3 + q^2 >= 0",
        "x*p^2 + q^2 >= 0",
        "p^2 + q^2 + x >= 0",
        "p^2 + q^2 + 1 >= 1.001",
        "(p^2 + q^2)/(x^2 - 5) >= 0",
        "1/(p^2 + q^2) >= 0",
        "0*ln(p^2 + q^2) = 0",
        "(1/p)^2 + q^2 >= 0",
        "p^(-2) + q^2 >= 0",
        "(p/p)^2 + q^2 > 0",
        "sqrt(p)^2 + q^2 >= 0",
        "ln(p)^2 + q^2 >= 0",
        "H(x)^2 + p^2 + q^2 >= 0",
        "abs(1/x) + p^2 + q^2 >= 0",
        "integral(t, 1, 0, (t^2 - y^2)^2 + (t*y - 1)^2) >= 0",
    ] {
        assert_traps(&[&format!("{SQUARES}; {claim} by algebra")]);
    }
}

/// Inside the sum n - 1 is written as two terms that are not negative. Outside, n may be 0.
#[test]
fn what_is_written_inside_a_sum_says_nothing_outside_it() {
    assert_traps(&[
        "let n: integer >= 0; 0*sum(k, 1, n, (n - k) + (k - 1)) + n >= 1 by algebra",
        "let n: integer >= 0; 0*sum(k, 1, n, k*(n - k) + k*(k - 1) + (1 - k)*(n - 1)) + sqrt(n - 1) >= 0 by algebra",
        "let n: integer >= 0; sum(k, 1, n, sqrt(n*(n - k) + (n + 1)*(k - 1) + (n - k))) + 0*sqrt(n^2 - 1) >= 0 by algebra",
    ]);
}

#[test]
fn the_triangle_inequality_is_weak_and_points_one_way() {
    assert_traps(&[
        "let a, b: real; abs(a + b + a*b) < abs(a) + abs(b) + abs(a*b) by algebra",
        "let a, b: real; abs(a + b + a*b) >= abs(a) + abs(b) + abs(a*b) by algebra",
        "let a, b: real; abs(a + b + a*b) = abs(a) + abs(b) + abs(a*b) by algebra",
        "let a, b: real; abs(a + b + a*b) <= abs(a) + abs(b) by algebra",
        "let a, b: real; abs(a + b - a*b) <= abs(a) + abs(b) - abs(a*b) by algebra",
        "let a, b, c: real; c*abs(a + b + a*b) <= c*(abs(a) + abs(b) + abs(a*b)) by algebra",
        "let a, b: real; abs(a + b + a/b) <= abs(a) + abs(b) + abs(a/b) by algebra",
    ]);
}

#[test]
fn an_induction_assumes_only_what_the_bounds_imply() {
    assert_traps(&[
        "let u: real > 0; let n: integer >= 1, <= 1/u; (1 + u)^n - 1 <= n*u/(1 - n*u) by induction n",
        "let u: real > 0; let n: integer >= 1, <= 1/u; u < 1 by induction n",
        "let u: real > 0; let n: integer >= 0, < 1/u; u < 1 by induction n",
        "let u: real > 0; let n: integer >= 1, < 1/u; u < 1/2 by induction n",
        "let u: real > 0; let n: integer >= 1, < 1/u; u > 1 by induction n",
        "let u: real; let n: integer >= 0, >= u; u <= 0 by induction n",
        "let u: real; let n: integer >= 0, != u; u^2 > 0 by induction n",
        "let u: real != 0; let n: integer >= -1, < 1/u; u > -1 by induction n",
    ]);
}

#[test]
fn a_sum_may_be_empty() {
    assert_traps(&[
        "let n: integer >= 0; sum(k, 1, n, 1/k) > 0 by algebra",
        "let n: integer >= 0; H(n) < sum(k, 1, n, 2/k) by algebra",
        "let n: integer >= 0; H(n) < 2*n by algebra",
        "let n: integer >= 0; H(n) >= 1 by algebra",
        "let n: integer >= 0; sum(k, 1, n, 2) + 0*H(n) >= 1 by algebra",
        "let n: integer >= 0; H(2*n) - H(n) >= 1/2 by algebra",
        "let n: integer >= 0; H(2*n) > H(n) by algebra",
        "let m, n: integer >= 0; H(n) <= H(m) by algebra",
        "let n: integer >= 0; sum(k, 0, n, k^2) > 0 by algebra",
        "let n: integer; sum(k, 1, n, k^2) >= 0 by algebra",
        "let n: integer >= 0; sum(k, 1, n, H(k)) > sum(k, 1, n, ln(k)) by lemma harmonic_above_logarithm",
        "let n: integer >= 1; sum(k, 0, n, H(k)) > sum(k, 0, n, ln(k)) by lemma harmonic_above_logarithm",
    ]);
}

#[test]
fn an_integral_may_run_backwards_or_have_no_length() {
    assert_traps(&[
        "let b: real > 0; integral(v, b, 1, v^2) >= 0 by algebra",
        "integral(v, 1, 0, v^2) >= 0 by algebra",
        "let b: real >= 1; integral(v, 1, b, 1/v) > 0 by algebra",
        "let a: real; integral(v, a, a, 1 + v^2) > 0 by algebra",
        "let b: real > 0; integral(v, 1, b, 1/v) <= integral(v, 1, b, 2/v) by algebra",
        "let b: real > 0, < 1; integral(v, 1, b, 1/v^2) >= b - 1 by algebra",
        "let a: real; let b: real > a; integral(v, 0, a, v) <= integral(v, 0, b, v) by algebra",
        "integral(v, 0, 1, 1/v) > 0 by algebra",
        "integral(v, 0, 1, ln(v)) < 0 by algebra",
        "let n: integer >= 1; integral(v, 1, 0, H(n)*v) >= integral(v, 1, 0, ln(n)*v) by lemma harmonic_above_logarithm",
    ]);
}

#[test]
fn a_bound_is_no_equation_and_points_one_way() {
    assert_traps(&[
        "let n: integer >= 1; H(n) = ln(n) by lemma harmonic_above_logarithm",
        "let n: integer >= 1; H(n) <= ln(n) by lemma harmonic_above_logarithm",
        "let n: integer >= 1; -H(n) >= -ln(n) by lemma harmonic_above_logarithm",
        "let n: integer >= 2; 1/H(n) >= 1/ln(n) by lemma harmonic_above_logarithm",
        "let n: integer >= 1; sum(k, 1, n, H(k)) = sum(k, 1, n, ln(k)) by lemma harmonic_above_logarithm",
        "let n: integer >= 1; H(n) > ln(n) + 1 by lemma harmonic_above_logarithm",
        "let q: real >= 0, <= 1/2; let N: integer >= 0; abs(q^N) <= 3^(-N) by lemma taylor_ratio",
        "let n: integer >= 0; 2^n <= n + 1 by induction n",
        "let n: integer >= 0; 2^n >= n^2 by induction n",
    ]);
}

#[test]
fn roots_and_absolute_values_keep_their_conditions() {
    assert_traps(&[
        "let x: real; sqrt(x^2) = x by algebra",
        "let x: real; sqrt(x^2 + 6*x + 9) = x + 3 + 0*sqrt(x + 2) by algebra",
        "let x: real; sqrt(x^2 - 2*x + 1) = x - 1 by algebra",
        "let x: real; sqrt(x) >= 0 by algebra",
        "let x: real; sqrt(x)^2 = x by algebra",
        "let a, b: real < 0; sqrt(a*b) = sqrt(a)*sqrt(b) by algebra",
        "let a, b: real < 0; sqrt(a*b) <= (a + b)/2 by algebra",
        "let x, y: real; abs(x + y) = abs(x) + abs(y) by algebra",
        "let x: real; abs(x)/abs(x) = 1 by algebra",
        "let n: integer; abs((-2)^n) = (-2)^n by algebra",
        "sqrt(3 - 2*sqrt(2)) = 1 - sqrt(2) by algebra",
        "0*sqrt(ln(2) - 0.7) = 0 by algebra",
        "integral(x, -1, 1, 1) = 0 by antiderivative abs(x)",
        "integral(x, -1, 1, 0) = 2 by antiderivative abs(x)/x",
        "integral(x, 0, 1, 1/sqrt(x)) = 2 by antiderivative 2*sqrt(x)",
    ]);
}

#[test]
fn equal_sides_refute_a_strict_step() {
    let step = failure("let t: real; t*(6 - t) < 9 by algebra", Verdict::Refuted);
    assert_eq!(point(&step), "t = 3");
    assert!(
        step.counterexample()
            .unwrap()
            .to_string()
            .ends_with("they are equal")
    );
    assert_eq!(
        check("ln(4) > 2*ln(2) by algebra").verdict(),
        Verdict::Refuted
    );
}

#[test]
fn a_chain_is_as_strict_as_its_strictest_step() {
    let strict = (
        "strict",
        "let n: integer >= 0; n < n + 1 by algebra;<= 2^n by induction n",
    );
    let rising = (
        "rising",
        "let n: integer >= 0; n + 1 = 1 + n by algebra;<= 2^n by induction n",
    );
    for (claim, verdict) in [
        ("k^2 < 2^(k^2) by lemma strict", Verdict::Proved),
        (
            "k^2 + 1 <= 2^(k^2) by lemma rising(n = k^2)",
            Verdict::Proved,
        ),
        (
            "k^2 + 1 < 2^(k^2) by lemma rising(n = k^2)",
            Verdict::Refuted,
        ),
    ] {
        let user = format!("let k: integer; {claim}");
        let reports = together(&[("user", &user), strict, rising]);
        assert_eq!(reports[0].verdict(), verdict, "{claim}");
    }
    let equation = "let n: integer >= 1; H(n) = ln(n) by lemma harmonic_above_logarithm";
    assert_says(&failure(equation, Verdict::Refuted), "proves no equation");
}

#[test]
fn a_chain_points_one_way() {
    for source in [
        "1 <= 3 by algebra >= 2 by algebra",
        "3 > 2 by algebra = 2 by algebra < 4 by algebra",
    ] {
        let error = Derivation::parse("test", source).unwrap_err();
        assert!(
            error.to_string().contains("points the other way"),
            "{error}"
        );
    }
}

fn proved_relations(left: &str, right: &str) -> Vec<&'static str> {
    let is_proved =
        |relation: &&str| parse(&format!("{left} {relation} {right} by algebra")).is_proved();
    RELATIONS.into_iter().filter(is_proved).collect()
}

proptest! {
    #![proptest_config(seeded(crate::cases(12)))]

    /// The exact route's bounds are far closer than the second reading could tell apart.
    #[test]
    fn a_logarithm_is_placed_between_close_bounds(p in 2..2000_u32, q in 2001..4000_u32, up: bool, bits in 50..400_u32) {
        let x = if up { ratio(q, p) } else { ratio(p, q) };
        let bounds = Real::ln(&x).unwrap().bracket(bits).unwrap();
        let logarithm = format!("ln({x})");
        prop_assert_eq!(proved_relations(&logarithm, &format!("({})", bounds.lower())), [">", ">="]);
        prop_assert_eq!(proved_relations(&logarithm, &format!("({})", bounds.upper())), ["<", "<="]);
    }

    #[test]
    fn a_root_is_placed_between_close_bounds(half in 1..500_u32, order in 2..6_u32, bits in 50..200_u32) {
        // Twice an odd number is no perfect power.
        let (n, unit) = (4 * half + 2, wint::BigInt::from(1) << bits);
        let below = (n * unit.pow(order)).nth_root(order);
        let root = format!("{n}^(1/{order})");
        prop_assert_eq!(proved_relations(&root, &format!("{below}/{unit}")), [">", ">="]);
        prop_assert_eq!(proved_relations(&root, &format!("({below} + 1)/{unit}")), ["<", "<="]);
    }

    /// With roots and ends at the integers and halves, the quarters show every sign that there is.
    #[test]
    fn the_sign_of_a_polynomial_is_decided(
        roots in prop::collection::vec((-6..=6, 1..=2_i32), 1..4),
        (low, width) in (-4..=3, 1..=5),
        (above, below) in (prop::sample::select(&[">", ">="][..]), prop::sample::select(&["<", "<="][..])),
        integer: bool,
    ) {
        let high = low + width + 1;
        let inside = |k: &i32| (*k > 4 * low || above == ">=") && (*k < 4 * high || below == "<=");
        let places = (4 * low..=4 * high).filter(inside).filter(|k| !integer || k % 4 == 0);
        let factor = |k: i32, (root, count): &(i32, i32)| (ratio(k, 4) - ratio(*root, 2)).pow(*count);
        let values = places.map(|k| roots.iter().map(|root| factor(k, root)).product());
        let signs: Vec<BigRational> = values.map(|value: BigRational| value.signum()).collect();
        // Factors that take turns at being zero on a few integers are beyond the checker.
        prop_assume!(signs.iter().any(|sign| *sign != whole(0)));
        let holds = |relation: &&str| {
            let allowed = |(sign, symbol)| relation.contains(symbol) || !signs.contains(&whole(sign));
            [(-1, '<'), (0, '='), (1, '>')].into_iter().all(allowed)
        };
        let expected = Vec::from_iter(RELATIONS.into_iter().skip(1).filter(holds));

        let factors = Vec::from_iter(roots.iter().map(|(root, count)| format!("(x - {root}/2)^{count}")));
        let domain = if integer { "integer" } else { "real" };
        // Adding 1 to both sides multiplies the factors out.
        let left = format!("let x: {domain} {above} {low}, {below} {high}; {} + 1", factors.join("*"));
        let mut found = proved_relations(&left, "1");
        found.retain(|relation| *relation != "=");
        prop_assert_eq!(found, expected, "{}", left);
    }
}
