#!/usr/bin/env python3
"""Compares staircase-msolve with msolve on seeded systems, with the flags that their clients use.

Bases and normal forms must be the same bytes. Parametrisations are substituted into the system, and must have equally
many points; real boxes must overlap in pairs. Prints a Markdown table, then each difference. The exit status is 1 if a
difference is not shown to be msolve's own fault.
"""

import argparse
import itertools
import random
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path

from msolve_formats import (Parametrization, Polynomial, System, Wrong, boxes, check_boxes, literal, overlap, require)

CHARACTERISTICS = [0, 1073741827, 0, 65521, 0, 2147483647, 0, 101]
PRECISION = 80
# Seconds; every system here takes a small fraction of one.
PATIENCE = 20
SAME, PEER_FAILS, PEER_WRONG, DIFFERENT = OUTCOMES = "agree", "msolve gives no answer", "msolve is wrong", "unexplained"


def product(f: Polynomial, g: Polynomial) -> Polynomial:
    result: Polynomial = defaultdict(int)
    for (a, c), (b, d) in itertools.product(f.items(), g.items()):
        result[tuple(i + j for i, j in zip(a, b))] += c * d
    return {exponents: c for exponents, c in result.items() if c}


def dense(draw: random.Random, count: int, degree: int) -> Polynomial:
    exponents = itertools.product(range(degree + 1), repeat=count)
    return {e: draw.choice([-1, 1]) * draw.randint(1, 20) for e in exponents if sum(e) <= degree}


def generic(draw: random.Random, count: int) -> list[Polynomial]:
    return [dense(draw, count, draw.randint(1, 3 if count < 3 else 2)) for _ in range(count)]


def not_radical(draw: random.Random, count: int) -> list[Polynomial]:
    lines = [dense(draw, count, 1) for _ in range(count)]
    return [product(product(lines[0], lines[0]), dense(draw, count, 1)),
            *(product(line, line) if draw.random() < 0.4 else line for line in lines[1:])]


def grid(draw: random.Random, count: int) -> list[Polynomial]:
    """No variable separates the solutions."""
    return [{tuple(k * (i == j) for j in range(count)): c for (k,), c in dense(draw, 1, 2).items()}
            for i in range(count)]


def sparse(draw: random.Random, count: int) -> list[Polynomial]:
    return [dict(draw.sample(sorted(dense(draw, count, 3 if count < 4 else 2).items()), 3)) for _ in range(count)]


def inconsistent(draw: random.Random, count: int) -> list[Polynomial]:
    return [*generic(draw, count), dense(draw, count, 2)]


def positive_dimensional(draw: random.Random, count: int) -> list[Polynomial]:
    factor = dense(draw, count, 1)
    return [product(factor, f) for f in generic(draw, count)[:2]] if count < 3 else generic(draw, count)[1:]


FAMILIES: list[Callable[[random.Random, int], list[Polynomial]]] = [
    generic, not_radical, grid, sparse, inconsistent, positive_dimensional, sparse]


def seeded_system(seed: int) -> System:
    draw = random.Random(seed)
    count = draw.choice([1, 2, 2, 3, 3, 4])
    return System(["x", "y", "z_1", "w2"][:count], CHARACTERISTICS[seed % len(CHARACTERISTICS)],
                  FAMILIES[seed % len(FAMILIES)](draw, count))


def calls(system: System) -> Iterator[tuple[str, list[str]]]:
    """The kind and the flags of each call that msolve supports on the system."""
    yield from [("`-g 1`", ["-g", "1"]), ("`-g 2`", ["-g", "2"])]
    # Asked to solve modulo this prime, msolve 0.10.1 can complain in an endless loop.
    if system.characteristic != 2**31 - 1:
        yield "`-P 2`", ["-P", "2"]
    for size in range(1, len(system.variables)):
        yield "`-g 2 -e K`", ["-g", "2", "-e", str(size)]
    if system.characteristic == 0:
        yield from [("`-P 1`", ["-P", "1"]), (f"`-p {PRECISION}`", ["-p", str(PRECISION)])]
    elif len(system.polynomials) > 1:
        yield "`-n 1`", ["--normal-form", "1"]
        if system.characteristic > 2**16:
            yield "`-S -g 2`", ["-S", "-g", "2"]


def output_of(program: Path, file: Path, flags: list[str]) -> str:
    """Empty if the program fails."""
    answer = file.with_suffix(".out")
    answer.unlink(missing_ok=True)
    command = [str(program), *flags, "-t", "1", "-v", "0", "--random-seed", "1", "-f", str(file), "-o", str(answer)]
    try:
        subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, timeout=PATIENCE,
                       check=True)
    except subprocess.SubprocessError:
        return ""
    return answer.read_text() if answer.exists() else ""


def compare_solutions(system: System, flags: list[str], ours: str, theirs: str,
                      lacks_solutions: bool) -> tuple[str, str]:
    """Raises Wrong if ours is wrong, or if neither is shown to be."""
    mine, other = literal(ours), literal(theirs)
    if mine[0] != 0 or other[0] != 0:
        require(mine == other, "the dimensions differ")
        return SAME, ""
    require(len(mine) == len(other), "the parts differ")
    if flags[0] == "-P":
        first, second = Parametrization.read(mine[1]), Parametrization.read(other[1])
        first.check(system)
        try:
            second.check(system)
        except Wrong as fault:
            return PEER_WRONG, str(fault)
        if len(second.eliminant) < len(first.eliminant):
            return PEER_WRONG, f"it has {len(second.eliminant) - 1} of {len(first.eliminant) - 1} solutions"
        require((first.degree, len(first.eliminant)) == (second.degree, len(second.eliminant)), "the degrees differ")
    if flags != ["-P", "2"]:
        found, expected = boxes(mine[-1]), boxes(other[-1])
        check_boxes(system, found, PRECISION)
        if flags[0] == "-P":
            # Beside a parametrisation, msolve's boxes follow its sequence of the variables.
            expected = [[box[second.names.index(name)] for name in system.variables] for box in expected]
        matches = sorted([i for i, box in enumerate(expected) if overlap(box, own)] for own in found)
        if lacks_solutions and [match for match in matches if match] == [[i] for i in range(len(expected))]:
            return (SAME, "") if len(found) == len(expected) else (PEER_WRONG, "a solution that it lacks is real")
        require(matches == [[i] for i in range(len(expected))], "the boxes do not match in pairs")
    return SAME, ""


def saturation_by_elimination(peer: Path, file: Path, system: System) -> list[str]:
    """What msolve itself finds by eliminating t from the other polynomials and t*f - 1."""
    *others, last = ({(0, *exponents): c for exponents, c in f.items()} for f in system.polynomials)
    inverse = {(1, *exponents[1:]): c for exponents, c in last.items()} | {(0,) * (len(system.variables) + 1): -1}
    file.write_text(System(["t", *system.variables], system.characteristic, [*others, inverse]).text())
    return [line for line in listed(output_of(peer, file, ["-g", "2", "-e", "1"])) if "t" not in line]


def listed(basis: str) -> list[str]:
    return basis.partition("[")[2].removesuffix("]:\n").split(",\n")


def compare(system: System, flags: list[str], ours: str, theirs: str, lacks_solutions: bool) -> tuple[str, str]:
    """`lacks_solutions`: whether msolve's parametrisation of the system has been shown to be wrong."""
    if not ours:
        return DIFFERENT, "we give no answer"
    if not theirs:
        return PEER_FAILS, ""
    if flags[0] not in ("-P", "-p"):
        return (SAME, "") if ours == theirs else (DIFFERENT, "the bytes differ")
    try:
        return compare_solutions(system, flags, ours, theirs, lacks_solutions)
    except Wrong as fault:
        return DIFFERENT, str(fault)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", type=Path, help="the msolve program")
    parser.add_argument("--ours", type=Path, default=Path(__file__).parents[1] / "build/bin/staircase-msolve")
    parser.add_argument("--systems", type=int, default=336)
    parser.add_argument("--first", type=int, default=0, metavar="SEED")
    parser.add_argument("--show", type=int, metavar="SEED", help="only print that system")
    arguments = parser.parse_args()
    if arguments.show is not None:
        print(seeded_system(arguments.show).text(), end="")
        return 0

    tally: dict[str, Counter[str]] = defaultdict(Counter)
    differences = []
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "system.ms")
        for seed in range(arguments.first, arguments.first + arguments.systems):
            system = seeded_system(seed)
            file.write_text(system.text())
            lacks_solutions = False
            for kind, flags in calls(system):
                ours, theirs = (output_of(program, file, flags) for program in (arguments.ours, arguments.peer))
                outcome, detail = compare(system, flags, ours, theirs, lacks_solutions)
                lacks_solutions |= flags[0] == "-P" and outcome == PEER_WRONG
                if outcome == DIFFERENT and "-S" in flags and ours:
                    if listed(ours) == saturation_by_elimination(arguments.peer, Path(folder, "t.ms"), system):
                        outcome, detail = PEER_WRONG, "its own elimination gives our basis"
                tally[kind][outcome] += 1
                if outcome != SAME:
                    differences.append(f"seed {seed}, characteristic {system.characteristic}, {' '.join(flags)}: "
                                       f"{outcome}{detail and ': '}{detail}")
    print(f"| flags | {' | '.join(OUTCOMES)} |\n|---|{'--:|' * len(OUTCOMES)}")
    for kind, counts in sorted(tally.items()):
        print(f"| {kind} | {' | '.join(str(counts[outcome]) for outcome in OUTCOMES)} |")
    print("", *differences, sep="\n")
    return int(any(counts[DIFFERENT] for counts in tally.values()))


if __name__ == "__main__":
    sys.exit(main())
