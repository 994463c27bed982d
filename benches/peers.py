"""The same quantities as `wint mre`, by other libraries.

Each peer keeps its constants between calls, as wint does, and keeps no result. The peers return
numbers: unlike wint, they are not timed on rounding them to decimal.
"""

import math
from fractions import Fraction
from functools import cache
from typing import Any

import numpy as np
from flint import acb, arb, ctx
from mpmath import mp, mpf

DIGITS = 100
TERMS = 10

# mpmath has no error bounds, so it gets guard digits: TSA's alternating sums cancel about six.
mp.dps = DIGITS + 10

# The quickest size, by trial: blocks of 1 MiB stay in cache, and smaller ones pay more to Python.
BLOCK = 1 << 17


def mean(m: int, e: int, lower: Any, upper: Any, last: Any) -> Any:
    """The MRE from the errors of the lower mantissas, the upper ones and the last one.

    Top and bottom are divided by 2^E, for the largest exponent E.
    """
    return ((lower - upper) / 2 ** (2**e - 1) + 2 * upper - last) / (2**m - 1)


def arb_im(m: int, e: int) -> arb:
    """IM in ball arithmetic, through the logarithm of Barnes's G function."""
    # The sum cancels about 2m bits.
    ctx.prec = math.ceil(DIGITS * math.log2(10)) + 2 * m + 24
    ln_2: arb = arb.const_log2()

    def log_hyperfactorial(n: int) -> arb:
        return n * arb(n + 1).lgamma() - acb(n + 1).log_barnes_g().real

    logs = {power: log_hyperfactorial(2**power) for power in (m - 1, m, m + 1)}

    def below(power: int) -> arb:
        n = 1 << power
        return 4 * logs[power] - logs[power + 1] + n * (2 * n + 1 - power) * ln_2

    end = arb(2**m)
    last = end * (end / (end - 0.5)).log() - (end - 1) * ((end - 0.5) / (end - 1)).log()
    lower = below(m - 1)
    result: arb = mean(m, e, lower, below(m) - lower, last)
    return result


@cache
def bernoulli_terms() -> list[mpf]:
    """B(2k)/(2k), from the last term to the first."""
    return [mp.bernoulli(2 * k) / (2 * k) for k in range(TERMS, 0, -1)]


def mpmath_ha(m: int, e: int) -> mpf:
    """HA: equations 19 and 23, by Horner's rule, with each harmonic number taken once."""

    def harmonic(n: int) -> mpf:
        square = 1 / mpf(n * n)
        return mp.ln(n) + mp.euler + 1 / mpf(2 * n) - square * horner(bernoulli_terms(), square)

    short, middle, long = (harmonic(2**power - 1) for power in (m - 1, m, m + 1))
    lower = (2 * middle - short - 2) / 4
    upper = (2 * long - middle - 2) / 4 - lower
    return mean(m, e, lower + mp.ln2, upper, 1 / mpf(4 * 2**m - 2))


@cache
def power_sum_polynomials() -> list[tuple[list[int], int]]:
    """For each power p, the sum of (n + 1/2)^p over n < N, as a polynomial in N over a divisor."""
    polynomials = []
    for p in range(TERMS):
        coefficients = [
            math.comb(p + 1, i) * (Fraction(2, 2**i) - 1) * Fraction(*map(int, mp.bernfrac(i)))
            for i in range(p + 2)
        ]
        divisor = math.lcm(*(c.denominator for c in coefficients))
        polynomials.append(([int(c * divisor) for c in coefficients], divisor * (p + 1)))
    return polynomials


def mpmath_tsa(m: int, e: int) -> mpf:
    """TSA: equation 16 on each segment, with the power sums in closed form on integers."""

    def segment(first: int, end: int) -> mpf:
        terms = [
            mpf((-1) ** p * math.comb(TERMS, p + 1) * (horner(top, end) - horner(top, first)))
            / divisor
            for p, (top, divisor) in enumerate(power_sum_polynomials())
        ]
        reciprocal = 2 / mpf(3 * first)
        return reciprocal * horner(terms[::-1], reciprocal) / 4

    lower = mp.fsum(segment(2**k, 2 ** (k + 1)) for k in range(m - 1))
    last = 1 / mpf(4 * 2**m - 2)
    return mean(m, e, lower + mp.ln2, segment(2 ** (m - 1), 2**m - 1) + last, last)


def horner(coefficients: list[Any], x: Any) -> Any:
    """A polynomial, with its highest coefficient first."""
    total = coefficients[0]
    for coefficient in coefficients[1:]:
        total = total * x + coefficient
    return total


def numpy_im(m: int, e: int) -> float:
    """IM in binary64 over every interval: the series in x = 1/(2n + 1), in place, block by block.

    A block takes only the terms that binary64 can see, which is one from n = 2^24 on, as in wint.
    """
    evens = np.arange(0.0, 2 * BLOCK, 2.0)
    buffers = np.empty((3, BLOCK))

    def errors(first: int, count: int) -> float:
        x, square, series = buffers[:, :count]
        np.add(evens[:count], 2.0 * first + 1.0, out=x)
        np.divide(1.0, x, out=x)
        terms = math.ceil(24 / math.log2(2 * first + 1))
        if terms == 1:
            return float(x.sum()) / 2
        np.multiply(x, x, out=square)
        series.fill(1 / (2 * terms * (2 * terms - 1)))
        for k in range(terms - 1, 0, -1):
            series *= square
            series += 1 / (2 * k * (2 * k - 1))
        series *= x
        return float(series.sum())

    def segment(k: int) -> float:
        count = min(2**k, BLOCK)
        return math.fsum(errors(first, count) for first in range(2**k, 2 ** (k + 1), count))

    lower = math.log(2) + math.fsum(segment(k) for k in range(m - 1))
    return float(mean(m, e, lower, segment(m - 1), errors(2**m - 1, 1)))
