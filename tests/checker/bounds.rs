//! Textbook bounds from outside the paper, written as one would on paper. `;` stands for a new line.

use wint::symbolic::Verdict;

use crate::identities::assert_proved;
use crate::refusals::together;

#[test]
fn powers_and_bernoulli() {
    assert_proved(&[
        "let x: real >= -1; let n: integer >= 0; (1 + x)^n >= 1 + n*x by induction n",
        "let x: real > -1; let n: integer >= 1; (1 + x)^n >= 1 + n*x by induction n",
        "let n: integer >= 0; let x: real >= -1; 1 + n*x <= (1 + x)^n by induction n",
        "let x: real > 0; let n: integer >= 2; (1 + x)^n > 1 + n*x by induction n",
        "let x: real >= 0, <= 1; let n: integer >= 0; (1 - x)^n >= 1 - n*x by induction n",
        "let n: integer >= 4; 2^n >= n^2 by induction n",
        "let n: integer >= 10; 2^n > n^3 by induction n",
        "let n: integer >= 0; 2^n > n by induction n",
        "let n: integer >= 0; 1/2^n <= 1/(n + 1) by induction n",
        "let n: integer >= 0; 2^n <= 3^n by algebra",
        "let n: integer >= 1; (1 + 1/n)^n < 3 by algebra",
        "let a: real > 0; let b: real > a; a^(1/3) < b^(1/3) by algebra",
        "let a: real; let b: real >= a; 2^a <= 2^b by algebra",
        "let x: real >= 0, <= 1; let n: integer >= 0; x^n <= 1 by algebra",
        "let x: real >= 0, <= 1; let n: integer >= 0; x^(n + 1) <= x^n by algebra",
    ]);
}

#[test]
fn harmonic_numbers() {
    assert_proved(&[
        "let n: integer >= 1; H(n) <= ln(n) + 1 by induction n",
        "let n: integer >= 0; H(n) >= ln(n + 1) by induction n",
        "let n: integer >= 0; H(2^n) >= 1 + n/2 by induction n",
        "let n: integer >= 1; H(2*n) - H(n) >= 1/2 by algebra",
        "let n: integer >= 1; H(2*n) - H(n) < 1 by algebra",
        "let n: integer >= 0; let m: integer >= n; H(n) <= H(m) by algebra",
        "let n: integer >= 0; H(n) <= n by algebra",
        "let n: integer >= 1; H(n) >= 1 by algebra",
        "let n: integer >= 1; 2*H(n) + 1 > 2*ln(n) by lemma harmonic_above_logarithm",
        "let n: integer >= 1; sum(k, 1, n, H(k)) > sum(k, 1, n, ln(k)) by lemma harmonic_above_logarithm",
    ]);
}

#[test]
fn sums() {
    assert_proved(&[
        "let n: integer >= 1; sum(k, 1, n, 1/k^2) <= 2 - 1/n by induction n;< 2 by algebra",
        "let n: integer >= 1; sum(k, 1, n, 1/k^3) <= 3/2 - 1/(2*n^2) by induction n",
        "let n: integer >= 1; sum(k, 1, n, 1/sqrt(k)) >= sqrt(n) by induction n",
        "let n: integer >= 1; sum(k, 1, n, 1/sqrt(k)) >= sqrt(n) by algebra",
        "let n: integer >= 1; sum(k, 1, n, 1/sqrt(k)) <= 2*sqrt(n) - 1 by induction n",
        "let n: integer >= 1; sum(k, 1, n, 1/sqrt(k)) > 2*(sqrt(n + 1) - 1) by induction n",
        "let n: integer >= 0; sum(k, 0, n, 1/2^k) = 2 - 1/2^n by induction n;< 2 by algebra",
        "let n: integer >= 1; sum(k, 2, n, 1/k^2) <= sum(k, 2, n, 1/(k*(k - 1))) by algebra;= 1 - 1/n by algebra",
        "let n: integer >= 1; sum(k, 1, n, 1/(k + 1)^2) < sum(k, 1, n, 1/(k*(k + 1))) by algebra",
        "let n: integer >= 0; sum(k, 1, n, 1/(k + 1/2)) <= H(n) by algebra",
        "let n: integer >= 0; sum(k, 1, n, ln(1 + 1/k)) <= H(n) by algebra",
        "let n: integer >= 0; sum(k, 1, n, k^2) <= n^3 by algebra",
        "let n: integer >= 1; sum(k, 1, n, ln(k)) >= n*ln(n) - n + 1 by induction n",
        "let n: integer >= 1; sum(i, 1, n, sum(j, 1, n, 1/(i + j))) <= sum(i, 1, n, sum(j, 1, n, 1/i)) by algebra",
        "let n: integer >= 1; sum(k, 1, n, k^2) > n^3/3 by lemma power_sum_2",
        "let n: integer >= 1; sum(k, 1, n, integral(t, k, k + 1, 1/t)) < H(n) by algebra",
    ]);
}

#[test]
fn polynomials() {
    assert_proved(&[
        "let x: real; x^4 - x + 1 > 0 by algebra",
        "let n: integer; n^2 >= n by algebra",
        "let n: integer <= 0; n*(2*n + 1) >= 0 by algebra",
        "let n: integer <= 0; n^2*(2*n + 1) <= 0 by algebra",
        "let n: integer; (2*n - 1)^2 >= 1 by algebra",
        "let n: integer; n^2 - 2 = (n^2 - 2)^2/(n^2 - 2) by algebra",
        "let a, b: real; a^2 + b^2 >= 2*a*b by algebra",
        "let a, b, c: real; a^2 + b^2 + c^2 >= a*b + b*c + c*a by algebra",
        "let a, b, c, d: real; (a*c + b*d)^2 <= (a^2 + b^2)*(c^2 + d^2) by algebra",
        "let a, b: real > 0; a/b + b/a >= 2 by algebra",
        "let a, b: real > 0; a^3 + b^3 >= a^2*b + a*b^2 by algebra",
        "let a, b: real; a^4 + b^4 >= a^3*b + a*b^3 by algebra",
        "let x: real > 0; x + 1/x >= 2 by algebra",
        "let x: real >= 0; x^3 - 3*x + 2 >= 0 by algebra",
        "let x: real >= 0, <= 1; x*(1 - x) <= 1/4 by algebra",
        "let x: real >= 0, <= 1; x^2*(1 - x) <= 4/27 by algebra",
        "let x: real; x^8 - x^5 + x^2 - x + 1 > 0 by algebra",
        "let x: real; 1/(x^4 - x + 1) > 0 by algebra",
    ]);
}

/// Multiplied out, the sum of these two squares shows no sign.
pub const SQUARES: &str = "let x, y: real; define p = x^2 - y^2; define q = x*y - 1";

#[test]
fn squares_as_they_are_written() {
    for claim in [
        "p^2 + q^2 >= 0",
        "0 >= -p^2 - q^2",
        "p*p + 3*q^4/2 + 1 > 0",
        "p^2 + q^2 + 2 >= 2",
        "(p^2 + q^2 + 2)/2 > 1/2",
        "p^2 + q^2 + x^2 + 1 >= 2*x",
        "p^2 + 2*q^2 + y >= q^2 + y",
        "-p^2 <= q^2",
        "p^2/(1 + x^2) + q^2 >= 0",
        "abs(x)*p^2 + 2^y*q^2 >= 0",
        "(1 + y^2)*(p^2 + q^2) >= 0",
        "1/(p^2 + q^2 + 1) <= 1",
        "ln(1 + p^2 + q^2)^2 >= 0",
        "sqrt(p^2 + q^2)^2 = p^2 + q^2",
        "abs(p^2 + q^2) = p^2 + q^2",
        "integral(t, 0, 1, (t^2 - y^2)^2 + (t*y - 1)^2) >= 0",
    ] {
        assert_proved(&[&format!("{SQUARES}; {claim} by algebra")]);
    }
    assert_proved(&[
        "let a, b, c: real >= 0; a^3 + b^3 + c^3 - 3*a*b*c;= (a + b + c)*((a - b)^2 + (b - c)^2 + (a - c)^2)/2 by algebra;>= 0 by algebra",
        "let x: real > 0; let y: real; x^4*y^2 + x^2*y^4 + 1 - 3*x^2*y^2;= (x^2*y^2*(x^2 + y^2 + 1)*(x^2 + y^2 - 2)^2 + (x^2 - y^2)^2)/(x^2 + y^2)^2 by algebra;>= 0 by algebra",
        "let a, b, c: real >= 0; a*(b - c)^2 + b*(c - a)^2 + c*(a - b)^2 >= 0 by algebra",
        "let y: real; let n: integer >= 0; sum(k, 1, n, (k^2 - y^2)^2 + (k*y - 1)^2 + 2) >= 2*n by algebra",
    ]);
}

#[test]
fn the_triangle_inequality() {
    assert_proved(&[
        "let u: real > 0, < 1; let a, b: real >= -u, <= u; abs(a + b + a*b) <= abs(a) + abs(b) + abs(a)*abs(b) by algebra;<= 2*u + u^2 by algebra",
        "let u: real > 0; let a, b, c: real >= -u, <= u; abs((1 + a)*(1 + b)*(1 + c) - 1) <= (1 + abs(a))*(1 + abs(b))*(1 + abs(c)) - 1 by algebra",
        "let a, b, c, d: real; abs(a - d) <= abs(a - b) + abs(b - c) + abs(c - d) by algebra",
        "let a, b, c: real; abs(a + b + b*c) >= abs(a) - abs(b) - abs(b*c) by algebra",
        "let a, b, c, x: real; abs(a*x^3 - b*x + c) <= abs(a)*abs(x)^3 + abs(b*x) + abs(c) by algebra",
        "let a, b, c, x: real; abs(x*(a - 1) + a*(b + c) + x*c) <= abs(x)*abs(a - 1) + abs(a)*abs(b + c) + abs(x*c) by algebra",
        "let a, b, c: real; abs(a + b + a*b*c)/(1 + c^2) <= (abs(a) + abs(b) + abs(a*b*c))/(1 + c^2) by algebra",
    ]);
    let lemma = "let a, b: real; abs(a + b) <= abs(a) + abs(b) by algebra";
    for steps in [
        "abs(a + b + c) <= abs(a + b) + abs(c) by lemma two;<= abs(a) + abs(b) + abs(c) by lemma two",
        "abs(a + b + c) <= abs(a) + abs(b) + abs(c) by lemma two",
        "abs(a - d) <= abs(a - b) + abs(b - d) by lemma two;<= abs(a - b) + abs(b - c) + abs(c - d) by lemma two",
        "abs(a + b + c + d) <= abs(a + b) + abs(c + d) by lemma two;<= abs(a) + abs(b) + abs(c) + abs(d) by lemma two",
    ] {
        let reports = together(&[
            ("two", lemma),
            ("more", &format!("let a, b, c, d: real; {steps}")),
        ]);
        assert_eq!(reports[1].verdict(), Verdict::Proved, "{steps}");
    }
}

#[test]
fn an_induction_keeps_the_upper_bounds_of_its_variable() {
    assert_proved(&[
        "let u: real > 0; let n: integer >= 1, < 1/u; (1 + u)^n - 1 <= n*u/(1 - n*u) by induction n",
        "let u: real > 0; let n: integer >= 1, <= 1/(2*u); (1 + u)^n <= 1/(1 - n*u) by induction n",
        "let u: real > 0; let n: integer >= 1, < 1/u^2; (1 + u^2)^n <= 1/(1 - n*u^2) by induction n",
        "let u: real > 0; let n: integer >= 1, < 1/u; (1 - u)^n >= 1 - n*u by induction n",
        "let m: integer; let n: integer >= 1, <= m; sum(k, 1, n, k/m) = n*(n + 1)/(2*m) by induction n",
    ]);
}

#[test]
fn roots() {
    assert_proved(&[
        "let a, b: real >= 0; sqrt(a*b) <= (a + b)/2 by algebra",
        "let a, b: real > 0; 2/(1/a + 1/b) <= sqrt(a*b) by algebra;<= (a + b)/2 by algebra;<= sqrt((a^2 + b^2)/2) by algebra",
        "let a, b: real >= 0; sqrt(a + b) <= sqrt(a) + sqrt(b) by algebra",
        "let x: real; sqrt(x^4 - x + 1)^2 = x^4 - x + 1 by algebra",
        "let x: real; abs(x)/(1 + x^2) <= 1/2 by algebra",
        "let x: real >= -1; sqrt(1 + x) <= 1 + x/2 by algebra",
        "let x: real >= 0; sqrt(1 + x) >= 1 + x/2 - x^2/8 by algebra",
        "let n: integer >= 1; sqrt(n + 1) - sqrt(n) < 1/(2*sqrt(n)) by algebra",
        "let n: integer >= 0; sqrt(n + 1) - sqrt(n) = 1/(sqrt(n + 1) + sqrt(n)) by algebra",
        "let x: real > 0; sqrt(x^2 + 6*x + 9) = x + 3 by algebra",
    ]);
}

#[test]
fn logarithms() {
    assert_proved(&[
        "let x: real > 0; ln(x) <= x - 1 by algebra",
        "let x: real > 0; ln(x) >= 1 - 1/x by algebra",
        "let x: real > 0; ln(1 + x) < x by algebra",
        "let x: real >= 0; x - x^2/2 <= ln(1 + x) by algebra;<= x - x^2/2 + x^3/3 by algebra",
        "let x: real > 0; ln(x) < sqrt(x) by algebra",
        "let x: real > 0; x*ln(x) >= x - 1 by algebra",
        "let a: real > 0; let b: real > a; ln(a) < ln(b) by algebra",
        "let a, b: real > 0; (ln(a) + ln(b))/2 <= ln((a + b)/2) by algebra",
    ]);
}

#[test]
fn absolute_values() {
    assert_proved(&[
        "let x: real; abs(x) >= x by algebra",
        "let x: real; abs(x)^2 = x^2 by algebra",
        "let x: real; sqrt(x^2) = abs(x) by algebra",
        "let x: real; sqrt(x^2 - 2*x + 1) = abs(1 - x) by algebra",
        "let x: real < 0; sqrt(x^2) = -x by algebra",
        "let x, y: real; abs(x*y) = abs(x)*abs(y) by algebra",
        "let x, y: real; abs(x^2 - y^2) = abs(x - y)*abs(x + y) by algebra",
        "let x, y: real; abs(x + y) <= abs(x) + abs(y) by algebra",
        "let x, y: real; abs(abs(x) - abs(y)) <= abs(x - y) by algebra",
        "let x: real; abs(x - 1) + abs(x + 1) >= 2 by algebra",
        "let x: real != 0; ln(abs(x)) = ln(x^2)/2 by algebra",
        "let n: integer; abs((-1)^n) = 1 by algebra",
        "let n: integer; (-1)^n <= 1 by algebra",
        "let n: integer >= 1; abs(sum(k, 1, n, (-1)^k/k)) <= H(n) by induction n",
        "let n: integer >= 1; abs(sum(k, 1, n, (-1)^k/k)) <= H(n) by algebra",
    ]);
}

#[test]
fn constants() {
    assert_proved(&[
        "ln(2) < 0.7 by algebra",
        "0.6931471805599453094172321214581765680755 < ln(2) by algebra;< 0.6931471805599453094172321214581765680756 by algebra",
        "sqrt(2) + sqrt(3) > 3.146 by algebra",
        "sqrt(3 + 2*sqrt(2)) = 1 + sqrt(2) by algebra",
        "sqrt(8) = 2*sqrt(2) by algebra",
        "2^(1/3) < 1.26 by algebra",
        "2^sqrt(2) > 2.665 by algebra",
        "ln(ln(3)) > 0 by algebra",
        "ln(3)/ln(2) > 19/12 by algebra",
        "H(100) < ln(100) + 0.583 by algebra",
        "let x: real > sqrt(2); x^2 > 2 by algebra",
        "1/(1 - ln(2)) = 2/(2 - ln(4)) by algebra",
    ]);
}

#[test]
fn integrals() {
    assert_proved(&[
        "let b: real > 1; ln(b);= integral(v, 1, b, 1/v) by antiderivative ln(v);<= integral(v, 1, b, 1) by algebra;= b - 1 by antiderivative v",
        "integral(x, 0, 1, 1/(1 + x^2)) < 1 by algebra",
        "integral(x, 0, 1, x^3) < integral(x, 0, 1, x^2) by algebra",
        "let b: real > 0, <= 1; integral(v, 1, b, v^2) <= 0 by algebra",
        "let n: integer >= 0; integral(x, 0, 1, x^n/(1 + x)) <= integral(x, 0, 1, x^n) by algebra;= 1/(n + 1) by antiderivative x^(n + 1)/(n + 1)",
        "integral(x, 1, 2, 1/x) < 0.7 by antiderivative ln(x)",
        "integral(x, 1, 4, 1/sqrt(x)) = 2 by antiderivative 2*sqrt(x)",
        "integral(x, 1, 4, sqrt(x)) = 14/3 by antiderivative 2/3*x*sqrt(x)",
        "integral(x, 0, 1, sqrt(x)) = 2/3 by antiderivative 2/3*x^(3/2)",
        "integral(x, 0, 1, x/sqrt(1 + x^2)) = sqrt(2) - 1 by antiderivative sqrt(1 + x^2)",
        "integral(x, 0, 1, 1/sqrt(1 + x^2)) = ln(1 + sqrt(2)) by antiderivative ln(x + sqrt(1 + x^2))",
        "integral(x, -2, -1, 1/x) = -ln(2) by antiderivative ln(abs(x))",
    ]);
}
