"""Measures wint against its peers, and prints the figures as Markdown. Start it by benches/run."""

import argparse
import csv
import json
import math
import os
import platform
import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from importlib.metadata import version
from pathlib import Path
from statistics import mean
from typing import Any

from flint import arb
from mpmath import libmp, mp, mpf

import peers
from timing import Wint, output_of, seconds_per_call, source_at

ROOT = Path(__file__).resolve().parent.parent
FIGURES = ROOT / "book/src/measured/benchmarks.md"

# Both sides take turns, so that a busy spell does not fall on one alone.
ROUNDS = 5

# The commit that the audit's time is held against.
BASELINE = "6e4df82"

VECTORS = {"avx512f": "AVX-512", "avx2": "AVX2"}
METHODS = ("im", "ta", "tsa", "ha")
PEERS: dict[str, tuple[str, Callable[[int, int], Any]]] = {
    "im": ("Arb, by log Barnes G", peers.arb_im),
    "ha": ("mpmath with gmpy2", peers.mpmath_ha),
    "tsa": ("mpmath with gmpy2", peers.mpmath_tsa),
}


def require(holds: bool, fault: str) -> None:
    if not holds:
        sys.exit(f"error: {fault}")


def agrees(answer: str, peer: Any) -> bool:
    """Whether a peer's number, or the whole of its ball, rounds to all the digits of `answer`."""
    half_unit = f"5e{int(answer.partition('e')[2]) - peers.DIGITS}"
    number = arb if isinstance(peer, arb) else mpf
    return bool(abs(peer - number(answer)) < number(half_unit))


def paper_formats() -> list[tuple[int, int]]:
    with (ROOT / "src/paper/results.csv").open(encoding="utf-8") as file:
        return [(int(row["m"]), int(row["e"])) for row in csv.DictReader(file)]


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, [":--", *["--:"] * (len(header) - 1)], *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def duration(seconds: float) -> str:
    unit, size = ("s", 1.0) if seconds >= 1 else ("ms", 1e-3) if seconds >= 1e-3 else ("µs", 1e-6)
    value = seconds / size
    return f"{value:.{0 if value >= 10 else 1}f} {unit}"


def times(ratio: float) -> str:
    return f"{ratio:.{0 if ratio >= 20 else 1}f}×"


def memory(peak_bytes: int) -> str:
    return f"≤ {math.ceil(peak_bytes / 1e6)} MB"


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def machine(wint: Wint) -> Iterator[str]:
    processor = platform.machine()
    if (listing := Path("/proc/cpuinfo")).exists():
        lines = listing.read_text(encoding="utf-8").splitlines()
        facts = {key.strip(): rest.strip() for key, _, rest in (x.partition(":") for x in lines)}
        if "model name" in facts:
            flags = facts.get("flags", "").split()
            names = (name for flag, name in VECTORS.items() if flag in flags)
            model = f"family {facts.get('cpu family')}, model {facts.get('model')}"
            processor = f"{facts['model name']} ({model}) with {next(names, 'no AVX2')}"
    packages = (f"{name} {version(name)}" for name in ("python-flint", "mpmath", "gmpy2", "numpy"))
    yield (
        f"Measured by `benches/run` on {cores()} cores of {processor}, under {platform.system()}, "
        f"{'with' if shutil.which('m4') else 'without'} `m4`. "
        f"Versions: {wint.process('--version', 1).output}, "
        f"Rust {output_of('rustc', '--version').split()[1]}, "
        f"Python {platform.python_version()}, {', '.join(packages)}."
    )


def closed_forms(wint: Wint) -> Iterator[str]:
    rows = []
    for method, (name, peer) in PEERS.items():
        ours = dict.fromkeys(paper_formats(), math.inf)
        theirs = ours.copy()
        for m, e in list(ours) * ROUNDS:
            seconds, answer = wint.call(method, m, e, peers.DIGITS)
            require(agrees(answer, peer(m, e)), f"{name} disagrees on {method} of {{{m},{e}}}")
            ours[m, e] = min(ours[m, e], seconds)
            theirs[m, e] = min(theirs[m, e], seconds_per_call(partial(peer, m, e)))
        ratios = {split: theirs[split] / ours[split] for split in ours}
        m, e = min(ratios, key=ratios.__getitem__)
        our_mean, their_mean = mean(ours.values()), mean(theirs.values())
        rows.append(
            [
                f"{method.upper()} against {name}",
                duration(our_mean),
                duration(their_mean),
                f"**{times(their_mean / our_mean)}**",
                f"{times(ratios[m, e])} at {{{m},{e}}}",
                f"{sum(ratio >= 20 for ratio in ratios.values())} of {len(ratios)}",
            ]
        )
    yield "### Closed forms"
    yield (
        f"The mean time of one call over the paper's formats. wint and Arb certify {peers.DIGITS} "
        f"digits, and mpmath works at {mp.dps}. The answers agree to all {peers.DIGITS}."
    )
    yield table(["Work", "wint", "Peer", "Ratio", "Lowest ratio", "Formats at 20× or more"], rows)


def direct_sum(wint: Wint) -> Iterator[str]:
    m, e = 32, 0
    command = f"mre -m {m} -e {e} --direct --format json"
    counts = sorted({*(2**power for power in range(cores().bit_length())), cores()})
    runs, peer_seconds = [], math.inf
    for _ in range(3):
        start = time.perf_counter()
        peer = peers.numpy_im(m, e)
        peer_seconds = min(peer_seconds, time.perf_counter() - start)
        runs += [(threads, wint.process(command, 2, threads)) for threads in counts]

    require(len({run.output for _, run in runs}) == 1, "the direct sum changes between runs")
    answer = json.loads(runs[0][1].output)
    lower, upper = Fraction(answer["lower"]), Fraction(answer["upper"])
    require(lower <= peer <= upper, "NumPy lies outside the direct enclosure")
    closed_form = Fraction(wint.call("im", m, e, peers.DIGITS)[1])
    require(lower <= closed_form <= upper, "the closed form lies outside the direct enclosure")

    def row(name: str, seconds: float, peak: str) -> list[str]:
        each = f"{seconds / 2**m * 1e9:.3f} ns"
        return [name, duration(seconds), each, f"**{times(peer_seconds / seconds)}**", peak]

    rows = [row("NumPy, 1 thread", peer_seconds, "")]
    for threads in counts:
        own = [run for count, run in runs if count == threads]
        name = f"wint, {threads} thread{'s' if threads > 1 else ''}"
        peak = memory(max(run.peak_bytes for run in own))
        rows.append(row(name, min(run.seconds for run in own), peak))
    yield "### The direct sum"
    yield (
        f"IM of {{{m},{e}}} over all $2^{{{m}}}$ intervals. Both sides work in binary64, where the "
        f"paper used 100 digits. wint's enclosure is {float(upper / lower - 1):.1e} wide in "
        "relative terms, and holds both NumPy's sum and the closed form."
    )
    yield table(["", "Time", "An interval", "Ratio", "Peak memory"], rows)


def audit(wint: Wint) -> Iterator[str]:
    yield "### The audit"
    if not (source := source_at(BASELINE)):
        yield f"Not measured: this checkout lacks commit {BASELINE}."
        return
    builds = {f"Commit {BASELINE}": Wint(source), "This version": wint}
    best = dict.fromkeys(builds, math.inf)
    for name in list(builds) * ROUNDS:
        best[name] = min(best[name], builds[name].process("audit", 3, threads=1).seconds)
    baseline = next(iter(best.values()))

    def row(name: str) -> list[object]:
        return [name, duration(best[name]), f"**{times(baseline / best[name])}**"]

    yield "`wint audit` on one thread, from start to exit."
    yield table(["", "Time", "Ratio"], map(row, builds))


def growth(wint: Wint) -> Iterator[str]:
    def grid(name: str, cases: dict[int, tuple[int, int]]) -> str:
        best = {(method, label): math.inf for method in METHODS for label in cases}
        for method, label in list(best) * ROUNDS:
            m, digits = cases[label]
            best[method, label] = min(best[method, label], wint.call(method, m, 3, digits)[0])
        rows = ([key.upper(), *(duration(best[key, label]) for label in cases)] for key in METHODS)
        return table([name, *map(str, cases)], rows)

    yield "### Growth"
    yield "One call at 100 digits, with e = 3:"
    yield grid("m", {2**power: (2**power, 100) for power in range(3, 11)})
    yield "One call for {29,3}:"
    yield grid("Digits", {digits: (29, digits) for digits in (100, 200, 500, 1000)})


def processes(wint: Wint) -> Iterator[str]:
    def row(arguments: str) -> list[str]:
        run = wint.process(arguments, ROUNDS)
        return [f"`wint {arguments}`", duration(run.seconds), memory(run.peak_bytes)]

    candidates = [
        f"mre -m {m} -e 32 --digits 100 --method {method}"
        for method in ("im", "ta", "tsa --terms 500", "ha --terms 500")
        for m in (1, 4, 7, 32, 256, 1024)
    ]
    slowest = max(candidates, key=lambda arguments: wint.process(arguments, ROUNDS).seconds)
    commands = ["audit", "audit --direct", "mre -m 31 -e 1 --digits 100", slowest]
    yield "### Whole processes"
    yield (
        f"From start to exit. The last is the slowest of {len(candidates)} commands at 100 digits "
        "that take each method, with the most terms, from m = 1 to 1024."
    )
    yield table(["Command", "Time", "Peak memory"], map(row, commands))


def main() -> None:
    parser = argparse.ArgumentParser(prog="benches/run", description="Times wint and its peers.")
    parser.add_argument("--write", action="store_true", help="also refresh the book's figures")
    write = parser.parse_args().write
    require(libmp.BACKEND == "gmpy", "mpmath is not using gmpy2, which would be unfair to it")

    wint, paragraphs = Wint(), []
    for section in (machine, closed_forms, direct_sum, audit, growth, processes):
        for paragraph in section(wint):
            print(paragraph, end="\n\n", flush=True)
            paragraphs.append(paragraph)
    if write:
        FIGURES.parent.mkdir(exist_ok=True)
        FIGURES.write_text("\n\n".join(paragraphs) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
