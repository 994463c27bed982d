"""Builds wint, and times it and its peers. Every time is the best of several."""

import json
import math
import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

# As in closed_form.rs.
BATCH_SECONDS = 1e-3
BATCHES = 15


@dataclass(frozen=True)
class Run:
    """One whole process."""

    seconds: float
    peak_bytes: int
    output: str


def output_of(*command: str, environment: dict[str, str] | None = None) -> str:
    return subprocess.run(
        command, check=True, stdout=subprocess.PIPE, encoding="utf-8", env=environment
    ).stdout


def source_at(commit: str) -> Path | None:
    """A commit's files, unpacked under target/, unless this checkout lacks its history."""
    folder = Path("target", f"benches-{commit}")
    if not (folder / "Cargo.toml").exists():
        archive = subprocess.run(["git", "archive", commit], capture_output=True, check=False)
        if archive.returncode:
            return None
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["tar", "-xf", "-", "-C", folder], input=archive.stdout, check=True)
    return folder


def seconds_per_call(call: Callable[[], object]) -> float:
    """Times a peer as closed_form.rs times wint."""

    def batch() -> float:
        start, calls = time.perf_counter(), 0
        while time.perf_counter() - start < BATCH_SECONDS:
            call()
            calls += 1
        return (time.perf_counter() - start) / calls

    call()
    return min(batch() for _ in range(BATCHES))


class Wint:
    """The release build of this checkout, or of just the command from another folder."""

    def __init__(self, source: Path | None = None) -> None:
        build = ["cargo", "build", "--release", "--bin", "wint"]
        if source:
            # Cargo still starts in this checkout, so both builds link the same GMP.
            build += [f"--manifest-path={source}/Cargo.toml", f"--target-dir={source}/target"]
        else:
            build += ["--bench", "closed_form"]
        messages = output_of(*build, "--message-format=json-render-diagnostics")
        self.programs: dict[str, str] = {
            message["target"]["name"]: message["executable"]
            for message in map(json.loads, messages.splitlines())
            if message.get("executable")
        }

    def call(self, method: str, m: int, e: int, digits: int) -> tuple[float, str]:
        """The seconds of one call of `formula::mre` with its constants known, and its answer."""
        arguments = map(str, (method, m, e, digits))
        seconds, answer = output_of(self.programs["closed_form"], *arguments).split()
        return float(seconds), answer

    def process(self, arguments: str, repeats: int, threads: int | None = None) -> Run:
        """The quickest run of a command, with the highest peak of any."""
        launch = (sys.executable, "-I", "-S", str(Path(__file__).with_name("launch.py")))
        # To rayon, zero threads means one for each core.
        environment = {**os.environ, "RAYON_NUM_THREADS": str(threads or 0)}
        seconds, peak, output = math.inf, 0, ""
        for _ in range(repeats):
            command = (*launch, self.programs["wint"], *arguments.split())
            *lines, last = output_of(*command, environment=environment).splitlines()
            seconds = min(seconds, float(last.split()[0]))
            peak, output = max(peak, int(last.split()[1])), "\n".join(lines)
        return Run(seconds, peak, output)
