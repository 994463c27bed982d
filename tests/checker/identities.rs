//! True identities from outside the paper, written as one would on paper. `;` stands for a new line.

use crate::oracle::{assert_holds, check};
use wint::symbolic::Verdict;

pub fn assert_proved(identities: &[&str]) {
    for identity in identities {
        let report = check(identity);
        assert_eq!(report.verdict(), Verdict::Proved, "{identity}\n{report:#?}");
        assert_holds(identity);
    }
}

#[test]
fn the_two_standard_examples() {
    assert_proved(&[
        "# Odd reciprocals through harmonic numbers
let n: integer >= 0
  sum(i, 1, n, 1/(2*i + 1))
= H(2*n + 1) - H(n)/2 - 1            by induction n
",
        "# The rising half of an interval
let a: real > 0
let h: real > a
  integral(v, a, h, (v - a)/v)
= (h - a*ln(h)) - (a - a*ln(a))      by antiderivative v - a*ln(v)
= h - a - a*ln(h/a)                  by algebra
",
    ]);
}

#[test]
fn power_sums() {
    assert_proved(&[
        "let n: integer >= 1; sum(k, 1, n, 2*k - 1) = n^2 by induction n",
        "let n: integer >= 0; sum(k, 1, n, (2*k - 1)^2) = n*(4*n^2 - 1)/3 by induction n",
        "let n: integer >= 0; sum(k, 1, n, (2*k - 1)^3) = n^2*(2*n^2 - 1) by induction n",
        "let n: integer >= 0; sum(k, 1, n, k^10) = n^11/11 + n^10/2 + 5*n^9/6 - n^7 + n^5 - n^3/2 + 5*n/66 by induction n",
        "let n: integer >= 0; sum(k, 1, n, k*(k + 1)*(k + 2)) = n*(n + 1)*(n + 2)*(n + 3)/4 by induction n",
        "let n: integer >= 0; sum(k, 0, n, k*(n - k)) = (n^3 - n)/6 by lemma power_sum_1, power_sum_2",
        "let n: integer >= 0; sum(k, 0, n, k*(n - k)) = (n^3 - n)/6 by induction n",
        "let n: integer >= 0; sum(k, 1, n, k^3) = sum(k, 1, n, k)^2 by lemma power_sum_1, power_sum_3",
        "let n: integer >= 0; sum(k, 1, n, k^3) = sum(k, 1, n, k)^2 by induction n",
        "let n: integer >= 0; sum(k, 1, n, (-1)^k*k^2) = (-1)^n*n*(n + 1)/2 by induction n",
        "let n: integer >= 0; sum(k, 0, n, (-1)^k) = (1 + (-1)^n)/2 by induction n",
        "let a: integer; let b: integer >= a; sum(k, a, b, k) = (a + b)*(b - a + 1)/2 by induction b",
        "let a, d: real; let n: integer >= 0; sum(k, 0, n - 1, a + k*d) = n*(2*a + (n - 1)*d)/2 by induction n",
        "let n: integer >= 0; let a: real; sum(k, 1, n, a*k) = a*n*(n + 1)/2 by induction n",
        "let n: integer >= 1; sum(k, n, 2*n, k) = 3*n*(n + 1)/2 by induction n",
        "let n: integer >= 1; sum(k, n, 2*n, k) = 3*n*(n + 1)/2 by lemma power_sum_1",
        "let n: integer >= 0; sum(k, 1, n^2, k) = n^2*(n^2 + 1)/2 by lemma power_sum_1",
        "let n: integer >= 0; sum(i, 1, n, sum(j, 1, i, j)) = n*(n + 1)*(n + 2)/6 by lemma power_sum_1, power_sum_2",
        "let n: integer >= 0; sum(i, 1, n, sum(j, 1, i, j)) = n*(n + 1)*(n + 2)/6 by induction n",
        "let n: integer >= 0; sum(i, 1, n, sum(j, 1, i, 1)) = n*(n + 1)/2 by induction n",
        "let n: integer >= 0; sum(i, 1, n, sum(j, 1, n, i*j)) = (n*(n + 1)/2)^2 by lemma power_sum_1",
        "sum(k, 1, 100, k) = 5050 by algebra",
        "sum(k, 1, 1000000, k) = 500000500000 by lemma power_sum_1",
    ]);
}

#[test]
fn geometric_sums() {
    assert_proved(&[
        "let n: integer >= 0; sum(k, 0, n, 3^k) = (3^(n + 1) - 1)/2 by induction n",
        "let n: integer >= 0; sum(k, 0, n, 10^k) = (10^(n + 1) - 1)/9 by induction n",
        "let n: integer >= 1; sum(k, 1, n, 1/2^k) = 1 - 2^-n by induction n",
        "let n: integer >= 0; sum(k, 0, n, (2/3)^k) = 3 - 2*(2/3)^n by induction n",
        "let n: integer >= 0; sum(k, 0, n, 0.1^k) = (1 - 0.1^(n + 1))/0.9 by induction n",
        "let n: integer >= 0; sum(k, 0, n, (-2)^k) = (1 - (-2)^(n + 1))/3 by induction n",
        "let n: integer >= 0; sum(k, 0, n - 1, 4^k) = (2^(2*n) - 1)/3 by induction n",
        "let n: integer >= 0; sum(k, 1, n, k*2^k) = (n - 1)*2^(n + 1) + 2 by induction n",
        "let n: integer >= 0; sum(k, 1, n, k/2^k) = 2 - (n + 2)/2^n by induction n",
        "let n: integer >= 0; sum(k, 0, n, 2^(n - k)) = 2^(n + 1) - 1 by induction n",
        "let r: real > 1; let n: integer >= 0; sum(k, 0, n, r^k) = (r^(n + 1) - 1)/(r - 1) by induction n",
        "let n: integer >= 0; let r: real > 0, < 1; sum(k, 0, n - 1, r^k) = (1 - r^n)/(1 - r) by induction n",
        "let x: real != 1; let n: integer >= 0; sum(k, 0, n, x^k) = (1 - x^(n + 1))/(1 - x) by induction n",
        "let x: real; let n: integer >= 0; (1 - x)*sum(k, 0, n, x^k) = 1 - x^(n + 1) by induction n",
        "let x: real; let n: integer >= 0; (1 - x)*sum(k, 0, n - 1, x^k) = 1 - x^n by induction n",
        "let x: real != 1; let n: integer >= 1; sum(k, 1, n, k*x^(k - 1)) = (1 - (n + 1)*x^n + n*x^(n + 1))/(1 - x)^2 by induction n",
        "let x: real != 1; let n: integer >= 0; sum(k, 1, n, k*x^k) = x*(1 - (n + 1)*x^n + n*x^(n + 1))/(1 - x)^2 by induction n",
        "let x: real < 0; let n: integer >= 0; sum(k, 0, n, x^k) = (1 - x^(n + 1))/(1 - x) by induction n",
        "let x: real; let n: integer >= 0; (1 + x^2)*sum(k, 0, n, (-1)^k*x^(2*k)) = 1 + (-1)^n*x^(2*n + 2) by induction n",
        "let a, b: real > 0; let n: integer >= 0; (a - b)*sum(k, 0, n, a^k*b^(n - k)) = a^(n + 1) - b^(n + 1) by induction n",
        "let n: integer >= 0; sum(i, 0, n, (-1/3)^i) = 3/4*(1 - (-1/3)^(n + 1)) by induction n",
        "let n: integer >= 0; sum(i, 0, n, i^2*2^i) = (n^2 - 2*n + 3)*2^(n + 1) - 6 by induction n",
        "let a: real; let r: real > 1; let m: integer >= 0; let n: integer >= m; sum(i, m, n, a*r^i) = a*(r^(n + 1) - r^m)/(r - 1) by induction n",
        "let b: integer >= 2; let n: integer >= 0; sum(i, 0, n - 1, (b - 1)*b^i) = b^n - 1 by induction n",
        "let e: integer >= 0; sum(j, 1, 2^e - 1, 2^(j - 2)) = 2^(2^e - 2) - 1/2 by lemma geometric_sum",
    ]);
}

#[test]
fn telescoping_sums() {
    assert_proved(&[
        "let n: integer >= 0; sum(k, 1, n, 1/(k*(k + 1))) = n/(n + 1) by induction n",
        "let n: integer >= 0; sum(k, 1, n, 1/(k^2 + k)) = 1 - 1/(n + 1) by induction n",
        "let n: integer >= 0; sum(k, 1, n, 1/(4*k^2 - 1)) = n/(2*n + 1) by induction n",
        "let n: integer >= 0; sum(k, 1, n, 1/((2*k - 1)*(2*k + 1))) = n/(2*n + 1) by induction n",
        "let n: integer >= 0; sum(k, 1, n, 1/(k*(k + 1)*(k + 2))) = 1/4 - 1/(2*(n + 1)*(n + 2)) by induction n",
        "let n: integer >= 2; sum(k, 2, n, 1/(k^2 - 1)) = 3/4 - (2*n + 1)/(2*n*(n + 1)) by induction n",
        "let n: integer >= 1; sum(k, 2, n, 1/(k*(k - 1))) = 1 - 1/n by induction n",
        "let n: integer >= 0; sum(k, 1, n, (2*k + 1)/(k^2*(k + 1)^2)) = 1 - 1/(n + 1)^2 by induction n",
        "let n: integer >= 0; sum(k, 1, n, k/(k^4 + k^2 + 1)) = n*(n + 1)/(2*(n^2 + n + 1)) by induction n",
        "let n: integer >= 0; sum(k, 1, n, (k + 1)^3 - k^3) = (n + 1)^3 - 1 by induction n",
        "let x: real > 0; let n: integer >= 0; sum(k, 0, n - 1, 1/((x + k)*(x + k + 1))) = 1/x - 1/(x + n) by induction n",
        "let n: integer >= 0; sum(k, 1, n, ln(1 + 1/k)) = ln(n + 1) by induction n",
        "let n: integer >= 1; sum(k, 2, n, ln(1 - 1/k^2)) = ln((n + 1)/(2*n)) by induction n",
        "let n: integer >= 0; sum(k, 1, n, 1/(k^0.5 + (k + 1)^0.5)) = (n + 1)^0.5 - 1 by induction n",
        "let n: integer >= 0; sum(k, 1, n, 2^k/((2^k - 1)*(2^(k + 1) - 1))) = 1 - 1/(2^(n + 1) - 1) by induction n",
        "let n: integer >= 0; sum(i, 1, n, 1/((3*i - 2)*(3*i + 1))) = n/(3*n + 1) by induction n",
        "let n: integer >= 0; sum(i, 1, n, (i + 2)/(i*(i + 1)*2^i)) = 1 - 1/((n + 1)*2^n) by induction n",
        "let n: integer >= 1; sum(i, 1, n, i*ln((i + 1)/i)) = n*ln(n + 1) - sum(i, 1, n, ln(i)) by induction n",
        "let n: integer >= 0; sum(i, 0, n, ln(2^i)) = n*(n + 1)/2*ln(2) by induction n",
    ]);
}

#[test]
fn harmonic_identities() {
    assert_proved(&[
        "let n: integer >= 0; sum(k, 1, n, H(k)) = (n + 1)*H(n) - n by induction n",
        "let n: integer >= 1; sum(k, 1, n - 1, H(k)) = n*H(n) - n by induction n",
        "let n: integer >= 0; sum(k, 1, n, k*H(k)) = n*(n + 1)/2*H(n + 1) - n*(n + 1)/4 by induction n",
        "let n: integer >= 0; sum(k, 1, n, H(k)^2) = (n + 1)*H(n)^2 - (2*n + 1)*H(n) + 2*n by induction n",
        "let n: integer >= 0; sum(k, 1, n, H(k)/k) = (H(n)^2 + sum(k, 1, n, 1/k^2))/2 by induction n",
        "let n: integer >= 0; sum(k, 1, n, H(k)/(k*(k + 1))) = sum(k, 1, n, 1/k^2) - H(n)/(n + 1) by induction n",
        "let n: integer >= 0; sum(k, 1, 2*n, (-1)^(k + 1)/k) = H(2*n) - H(n) by induction n",
        "let n: integer >= 0; sum(k, n + 1, 2*n, 1/k) = H(2*n) - H(n) by algebra",
        "let n: integer >= 0; sum(k, n + 1, 2*n, 1/k) = H(2*n) - H(n) by induction n",
        "let n: integer >= 0; sum(k, 1, n, 1/(n + k)) = H(2*n) - H(n) by reindex k -> k - n",
        "let n: integer >= 0; sum(k, 1, n, 1/(n + k)) = H(2*n) - H(n) by induction n",
        "let n: integer >= 0; sum(k, 1, n, 1/(n + 1 - k)) = H(n) by reindex k -> n + 1 - k",
        "let n: integer >= 0; sum(k, 1, n, 1/(2*k - 1)) = H(2*n) - H(n)/2 by induction n",
        "let n: integer >= 0; sum(k, 1, n, k/(k + 1)) = n + 1 - H(n + 1) by induction n",
        "let n: integer >= 0; sum(k, 0, n - 1, 1/(k + 1)) = H(n) by algebra",
        "let n: integer >= 0; sum(k, 0, n - 1, (k + 1)^2) = sum(k, 1, n, k^2) by reindex k -> k - 1",
        "let n: integer >= 0; H(n + 1) = H(n) + 1/(n + 1) by algebra",
        "let n: integer >= 1; H(n)/H(n) = 1 by algebra",
        "let m: integer >= 1; sum(i, 2^(m - 1), 2^m - 1, 1/(i + 0.5)) = 2*H(2^(m + 1) - 1) - H(2^m - 1) - 2*H(2^m - 1) + H(2^(m - 1) - 1) by lemma half_integer_harmonic",
        "H(4) = 25/12 by algebra",
        "let n: integer >= 0; sum(i, 1, n, 1/(2*i*(2*i - 1))) = H(2*n) - H(n) by induction n",
        "let n: integer >= 0; sum(i, 1, n, 1/(3*i - 1) + 1/(3*i - 2)) = H(3*n) - H(n)/3 by induction n",
        "let n: integer >= 0; sum(i, 1, n, i^2*H(i)) = n*(n + 1)*(2*n + 1)/6*H(n) - n*(n - 1)*(4*n + 1)/36 by induction n",
        "let n: integer >= 0; sum(i, 1, n, H(i)/(i + 1)) = (H(n + 1)^2 - sum(i, 1, n + 1, 1/i^2))/2 by induction n",
        "let n: integer >= 0; sum(i, 1, 2*n, (-1)^i*H(i)) = H(n)/2 by induction n",
        "let n: integer >= 0; sum(i, 1, n, H(2*i)) = (n + 1/2)*H(2*n) + H(n)/4 - n by induction n",
        "let n: integer >= 0; sum(k, 0, n - 1, H(2^(k + 1)) - H(2^k)) = H(2^n) - 1 by induction n",
        "let m: integer >= 0; let n: integer >= 0; sum(i, 1, n, 1/(i + m)) = H(n + m) - H(m) by induction n",
    ]);
}

#[test]
fn rearranged_sums() {
    assert_proved(&[
        "let a: integer; let b: integer >= a; let c: integer >= b; sum(i, a, b, 2^i) + sum(i, b + 1, c, 2^i) = sum(j, a, c, 2^j) by algebra",
        "let n: integer >= 0; sum(i, 1, n, 1/(i^2 + 1) + 3*i + 1/i) = sum(i, 1, n, 1/(i^2 + 1)) + 3*sum(i, 1, n, i) + H(n) by algebra",
        "let n: integer >= 0; sum(n, 1, n, n) = n*(n + 1)/2 by induction n",
        "let n: integer >= 1; let k: integer >= 1, <= n; sum(i, k, n, 1/i) = H(n) - H(k - 1) by algebra",
        "let n: integer >= 1; let k: integer >= 0, <= n; sum(i, 1, k, 1/((n + 1 - i)*(n + 2 - i))) = 1/(n + 1 - k) - 1/(n + 1) by induction k",
        "let n: integer >= 0; sum(i, 1, n, sum(j, i, n, 1/j)) = n by induction n",
        "let n: integer >= 0; sum(k, 1, n, 1/(k*(k + 1))) = n/(n + 1) by algebra",
        "let n: integer >= 0; sum(k, 1, n, ln((k + 1)/k)) = ln(n + 1) by algebra",
        "let i: integer >= 0; define f(x) = sum(i, 1, 3, i*x); sum(i, 1, 2, f(i)) + f(i) = 18 + 6*i by algebra",
    ]);
}

#[test]
fn integrals() {
    assert_proved(&[
        "let x: real > 0; integral(t, 1, x, 1/t) = ln(x) by antiderivative ln(t)",
        "let x: real > 0; integral(t, 1, x, ln(t)) = x*ln(x) - x + 1 by antiderivative t*ln(t) - t",
        "let x: real >= 1; integral(t, 1, x, t*ln(t)) = x^2*ln(x)/2 - x^2/4 + 1/4 by antiderivative t^2*ln(t)/2 - t^2/4",
        "let a, b: real > 0; integral(t, a, b, ln(t)/t) = (ln(b)^2 - ln(a)^2)/2 by antiderivative ln(t)^2/2",
        "let x: real > 1; integral(t, 1, x, ln(t)^2) = x*ln(x)^2 - 2*x*ln(x) + 2*x - 2 by antiderivative t*ln(t)^2 - 2*t*ln(t) + 2*t",
        "let x: real > 2; integral(t, 2, x, 1/(t*ln(t))) = ln(ln(x)) - ln(ln(2)) by antiderivative ln(ln(t))",
        "let x: real > -1; integral(t, 0, x, 1/(1 + t)) = ln(1 + x) by antiderivative ln(1 + t)",
        "let x: real; integral(t, 0, x, 2*t/(1 + t^2)) = ln(1 + x^2) by antiderivative ln(1 + t^2)",
        "let x: real > -1, < 1; integral(t, 0, x, 1/(1 - t^2)) = ln((1 + x)/(1 - x))/2 by antiderivative ln((1 + t)/(1 - t))/2",
        "integral(x, 0, 1, ln(1 + x)) = 2*ln(2) - 1 by antiderivative (1 + x)*ln(1 + x) - x",
        "integral(x, 1, 2, 1/(x*(x + 1))) = ln(4/3) by antiderivative ln(x/(x + 1))",
        "integral(x, 0, 1, (2*x + 1)/(x^2 + x + 1)) = ln(3) by antiderivative ln(x^2 + x + 1)",
        "integral(x, -2, -1, 1/x) = -ln(2) by antiderivative ln(-x)",
        "integral(x, 0, 1, 2^x) = 1/ln(2) by antiderivative 2^x/ln(2)",
        "integral(x, 0, 1, 1.5^x) = 0.5/ln(1.5) by antiderivative 1.5^x/ln(1.5)",
        "integral(x, 1, 4, x^(1/2)) = 14/3 by antiderivative 2/3*x^(3/2)",
        "integral(x, 0, 4, x^(1/2)) = 16/3 by antiderivative 2/3*x^(3/2)",
        "let n: integer >= 0; integral(x, 0, 1, x^n) = 1/(n + 1) by antiderivative x^(n + 1)/(n + 1)",
        "let n: integer >= 0; let b: real > 1; integral(x, 1, b, x^n*ln(x)) = b^(n + 1)*(ln(b)/(n + 1) - 1/(n + 1)^2) + 1/(n + 1)^2 by antiderivative x^(n + 1)*(ln(x)/(n + 1) - 1/(n + 1)^2)",
        "let p: real != -1; let b: real > 0; integral(x, 1, b, x^p) = (b^(p + 1) - 1)/(p + 1) by antiderivative x^(p + 1)/(p + 1)",
        "let a, b: real; integral(x, a, b, x^2) = (b^3 - a^3)/3 by antiderivative x^3/3",
        "let a, b: real > 0; integral(x, 0, 1, 1/(a*x + b)) = ln((a + b)/b)/a by antiderivative ln(a*x + b)/a",
        "let n: integer >= 0; sum(k, 1, n, integral(x, 0, 1, x^(k - 1))) = H(n) by antiderivative x^k/k",
        "let n: integer >= 0; integral(x, 0, 1, sum(k, 1, n, x^(k - 1))) = H(n) by antiderivative sum(k, 1, n, x^k/k)",
        "let n: integer >= 1; sum(k, 1, n - 1, integral(x, k, k + 1, 1/x)) = integral(x, 1, n, 1/x) by induction n",
        "let a, b, c: real > 0; integral(x, a, b, ln(x)) + integral(x, b, c, ln(x)) = -integral(y, c, a, ln(y)) by algebra",
        "let a: real > 0; let b: real > a; integral(v, a, b, ((v - a)/v)^2) = b - a^2/b - 2*a*ln(b/a) by antiderivative v - 2*a*ln(v) - a^2/v",
        "let a: real > 0; let b: real > a; integral(v, a, b, ln(v)/v^2) = (1 + ln(a))/a - (1 + ln(b))/b by antiderivative -(1 + ln(v))/v",
        "integral(t, 0, 1, 1/(t^2 - 5*t + 6)) = ln(4/3) by antiderivative ln((t - 3)/(t - 2))",
        "integral(t, 0, 1, 1/(1 + t^2)^(1/2)) = ln(1 + 2^(1/2)) by antiderivative ln(t + (1 + t^2)^(1/2))",
        "integral(t, 0, 1, 2^t/(1 + 2^t)) = ln(3/2)/ln(2) by antiderivative ln(1 + 2^t)/ln(2)",
        "let n: integer >= 0; let x: real > 1; integral(t, 1, x, ln(t)^n/t) = ln(x)^(n + 1)/(n + 1) by antiderivative ln(t)^(n + 1)/(n + 1)",
        "let a: real > 1; integral(t, a, a^2, 1/(t*ln(t))) = ln(2) by antiderivative ln(ln(t))",
        "let a: real > 0; let b: real > a; integral(t, 0, 1, 1/((t + a)*(t + b))) = ln(b*(1 + a)/(a*(1 + b)))/(b - a) by antiderivative ln((t + a)/(t + b))/(b - a)",
    ]);
}

#[test]
fn algebra_in_one_step() {
    assert_proved(&[
        "let x, y: real; (x + y)^3 = x^3 + 3*x^2*y + 3*x*y^2 + y^3 by algebra",
        "let a, b, c, d: real; (a^2 + b^2)*(c^2 + d^2) = (a*c - b*d)^2 + (a*d + b*c)^2 by algebra",
        "let x: real; (x^4 - 1)/(x^2 + 1) = x^2 - 1 by algebra",
        "let x: real; (x^3 - 1)/(x^2 + x + 1) = x - 1 by algebra",
        "let x: real > 1; (x^2 - 1)/(x - 1) = x + 1 by algebra",
        "let x: real != 1, != -1; 2/(x^2 - 1) = 1/(x - 1) - 1/(x + 1) by algebra",
        "let a: real; let b: real != a; (a^2 - b^2)/(a - b) = a + b by algebra",
        "let n: integer; (4*n^2 - 1)/(2*n - 1) = 2*n + 1 by algebra",
        "let a, b: real > 0; ln(a*b) = ln(a) + ln(b) by algebra",
        "let a, b: real < 0; ln(a*b) = ln(-a) + ln(-b) by algebra",
        "let x: real > 1; ln(x^2 - 1) = ln(x - 1) + ln(x + 1) by algebra",
        "let x: real > 0; ln(x^2 + 2*x + 1) = 2*ln(x + 1) by algebra",
        "let x: real > 0; let y: real; ln(x^y) = y*ln(x) by algebra",
        "let n: integer; ln(2^n)/ln(2) = n by algebra",
        "ln(1000000) = 6*ln(2) + 6*ln(5) by algebra",
        "ln(1000003*1000033) = ln(1000003) + ln(1000033) by algebra",
        "let x, y: real; 2^(x + y) = 2^x*2^y by algebra",
        "let x: real; 6^x = 2^x*3^x by algebra",
        "let x: real > 0; let a, b: real; (x^a)^b = x^(a*b) by algebra",
        "let x: real > 0; (x^2)^(1/2) = x by algebra",
        "let x: real; let m, n: integer >= 0; x^(m + n) = x^m*x^n by algebra",
        "let n: integer; ((-1)^n)^2 = 1 by algebra",
        "((1 + 5^0.5)/2)^2 = (1 + 5^0.5)/2 + 1 by algebra",
        "let e: integer >= 0; 2^(2^(e + 1)) = (2^(2^e))^2 by algebra",
        "let n: integer >= 1; 0^n = 0 by algebra",
        "0.1 + 0.2 = 0.3 by algebra",
    ]);
}

#[test]
fn end_terms_move_where_a_sum_may_be_empty() {
    assert_proved(&[
        "let a: integer <= 1; sum(k, 0, 1 - a, k) = sum(k, 1, 1 - a, k) by algebra",
        "let n: integer >= -1; sum(k, 0, n + 1, 2^k) = 1 + sum(k, 1, n + 1, 2^k) by algebra",
    ]);
}

#[test]
fn a_definition_does_not_capture_a_name_in_a_hint() {
    assert_proved(&[
        "define G(x) = sum(t, 1, 2, x); integral(t, 0, 1, 2) = 2 by antiderivative G(t)",
        "let k: real; define S(y) = sum(k, 1, 2, y); S(integral(t, 0, 1, k)) = 2*k by antiderivative k*t",
        "define I(y) = integral(t, 0, 1, y); sum(k, 1, 3, I(k)) = 6 by antiderivative k*t",
        "define c = 2; define S = sum(c, 1, 2, c); S + integral(t, 0, 1, c) = 5 by antiderivative c*t",
        "let n: integer >= 0; define R(x) = sum(i, 1, 1, n + 1 - x); sum(i, 1, n, 1/(n + 1 - i)) = H(n) by reindex i -> R(i)",
    ]);
}

#[test]
fn a_file_may_give_its_own_meaning_to_a_later_function() {
    assert_proved(&[
        "let x: real; define abs(y) = 2*y; abs(x) = x + x by algebra",
        "let sqrt, abs: real; sqrt*abs = abs*sqrt by algebra",
        "sum(abs, 1, 3, abs) = abs(-6) by algebra",
    ]);
}

#[test]
fn a_truth_beyond_the_checker_is_never_called_false() {
    for identity in [
        "let n: integer; (-1)^(n*(n + 1)) = 1 by algebra",
        "let x: real > 0; 2^ln(x) = x^ln(2) by algebra",
        "let a, b: real; let n: integer >= 0; (a - b)*sum(k, 0, n, a^k*b^(n - k)) = a^(n + 1) - b^(n + 1) by induction n",
        "let n: integer >= 0; sum(i, 1, n*(n + 1)/2, 1) = n*(n + 1)/2 by algebra",
        "let n: integer >= 0; sum(k, 1, n, 1/(k*(n + 1 - k))) = 2*H(n)/(n + 1) by algebra",
    ] {
        assert_holds(identity);
        assert_eq!(check(identity).verdict(), Verdict::NotProved, "{identity}");
    }
}
