#!/usr/bin/env python3
"""Times `gb` modulo a prime on one thread and on several, and prints a Markdown table of medians.

The runs are interleaved, so that a machine's slow spells reach both, and shuffled, so that its periodic work falls on
neither alone. As a control, as many one-thread processes run at once: what they get through is the most that the
machine can give. Every result is compared with the first.
"""

import argparse
import filecmp
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from race import Failure, program, system_name, write_system

WHOLE = "whole process"
PHASES = ["linear algebra", "symbolic preprocessing", "interreduction", "printing"]
Times = dict[str, float]


def run(staircase: Path, system: Path, threads: int, result: Path) -> Times:
    result.unlink(missing_ok=True)
    # The reader of a pipe would take a core from the run.
    with tempfile.TemporaryFile("w+") as log:
        start = time.perf_counter()
        process = subprocess.run([staircase, "gb", system, "-t", str(threads), "-v", "-o", result], stderr=log)
        seconds = time.perf_counter() - start
        log.seek(0)
        report = log.read()
    if process.returncode != 0:
        raise Failure(f"staircase ended with status {process.returncode}")
    phases = re.findall(r"^  (\S.*?) +([\d.]+) s$", report, re.MULTILINE)
    return {WHOLE: seconds, **{phase: float(value) for phase, value in phases}}


def run_at_once(options: argparse.Namespace, folder: Path, processes: int, threads: int) -> list[Times]:
    results = [folder / f"result-{i}" for i in range(processes)]
    with ThreadPoolExecutor(processes) as pool:
        times = list(pool.map(lambda result: run(options.staircase, folder / "system.ms", threads, result), results))
    filecmp.clear_cache()
    if not all(filecmp.cmp(folder / "expected", result, shallow=False) for result in results):
        raise Failure("the results differ")
    return times


def print_system(name: str, options: argparse.Namespace, folder: Path) -> None:
    write_system(name, options.prime, options, folder / "system.ms")
    run(options.staircase, folder / "system.ms", 1, folder / "expected")
    alone: list[Times] = []
    threaded: list[Times] = []
    crowded: list[Times] = []
    kinds = [(alone, 1, 1), (threaded, 1, options.threads), (crowded, options.threads, 1)]
    for _ in range(options.runs):
        random.shuffle(kinds)
        for runs, processes, threads in kinds:
            runs.extend(run_at_once(options, folder, processes, threads))

    def median(runs: list[Times], phase: str) -> float:
        return statistics.median(times.get(phase, 0) for times in runs)

    for phase in [WHOLE, *PHASES]:
        one, many = median(alone, phase), median(threaded, phase)
        print(f"| {name} | {phase} | {one:.3f} | {many:.3f} | {f'{one / many:.2f}' if many > 0 else ''} |")
    one, each = median(alone, WHOLE), median(crowded, WHOLE)
    print(f"| {name} | {options.threads} processes at once | {each:.3f} | | {options.threads * one / each:.2f} |",
          flush=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog="example: bench/scaling.py eco-13 --threads 8")
    parser.add_argument("names", type=system_name, nargs="*", default=["katsura-13", "cyclic-9"], metavar="FAMILY-N")
    parser.add_argument("--staircase", type=program, metavar="PATH", help="default: the one that ./run builds",
                        default=str(Path(__file__).resolve().parents[1] / "build/bin/staircase"))
    parser.add_argument("--threads", type=int, default=2, metavar="N", help="default: %(default)s")
    parser.add_argument("--runs", type=int, default=15, metavar="N", help="default: %(default)s")
    parser.add_argument("--prime", type=int, default=1073741827, metavar="P", help="default: %(default)s")
    parser.add_argument("--systems", type=Path, metavar="DIR", help="the folder with NAME.ms for other systems")
    options = parser.parse_args()
    if options.threads < 1 or options.runs < 1:
        parser.error("--threads and --runs must be positive")
    print(f"| system | part | 1 thread (s) | {options.threads} threads (s) | speed-up |\n|---|---|---:|---:|---:|")
    try:
        with tempfile.TemporaryDirectory() as folder:
            for name in options.names:
                print_system(name, options, Path(folder))
    except (Failure, OSError) as failure:
        print(f"scaling.py: {failure}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
