"""Compares a result file of Staircase with one of msolve or of another build, exactly.

Each comparison returns a few words about the common answer, or raises Mismatch.
"""

import filecmp
import json
import re
import sys
from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import zip_longest
from pathlib import Path

Interval = tuple[Fraction, Fraction]
Box = list[Interval]

# Sign, numerator, denominator, monomial.
TERM = re.compile(rb"(?=.)([+-]?)(\d*)/?(\d*)\*?([^+-]*)")
FIRST_POWER = re.compile(rb"\^1(?!\d)")
# The race asks for 20 significant digits.
WIDEST_RELATIVE_RADIUS = Fraction(1, 10**19)


class Mismatch(Exception):
    """The two results differ."""


def allow_long_numbers() -> None:
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)


def compare_bytes(ours: Path, theirs: Path) -> str:
    filecmp.clear_cache()
    if not filecmp.cmp(ours, theirs, shallow=False):
        raise Mismatch("the results are not the same bytes")
    return f"{ours.stat().st_size} bytes"


def compare_polynomials(ours: bytes, theirs: bytes, characteristic: int) -> bool:
    """Ours is monic, and theirs is a multiple of it."""
    our_terms, their_terms = TERM.findall(ours), TERM.findall(FIRST_POWER.sub(b"", theirs))
    if not their_terms or [term[3] for term in our_terms] != [term[3] for term in their_terms]:
        return False
    scale = int(their_terms[0][0] + (their_terms[0][1] or b"1"))
    for (sign, numerator, denominator, _), (their_sign, their_value, _, _) in zip(our_terms, their_terms):
        difference = (int(sign + (numerator or b"1")) * scale
                      - int(their_sign + (their_value or b"1")) * int(denominator or 1))
        if difference % characteristic if characteristic else difference:
            return False
    return scale != 0


def polynomials(lines: Iterable[bytes]) -> Iterator[bytes]:
    stripped = (line.strip(b"[]:, \n") for line in lines if not line.startswith(b"#"))
    return (line for line in stripped if line)


def compare_bases(ours: Path, theirs: Path) -> str:
    """Both list a reduced basis by increasing leading monomial. Only one polynomial of each is in memory at a time."""
    allow_long_numbers()
    count = 0
    with ours.open("rb") as our_lines, theirs.open("rb") as their_lines:
        our_lines.readline()
        characteristic = int(our_lines.readline())
        for count, (our, their) in enumerate(zip_longest(polynomials(our_lines), polynomials(their_lines)), 1):
            if our is None or their is None:
                raise Mismatch(f"one basis ends after {count - 1} polynomials")
            if not compare_polynomials(our, their, characteristic):
                raise Mismatch(f"polynomial {count}")
    return f"{count} polynomials"


def our_boxes(file: Path) -> list[Box]:
    def interval(coordinate: dict[str, str]) -> Interval:
        if "exact" in coordinate:
            return Fraction(coordinate["exact"]), Fraction(coordinate["exact"])
        centre, radius = Fraction(coordinate["re"]), Fraction(coordinate["radius"])
        if radius > WIDEST_RELATIVE_RADIUS * max(abs(centre), Fraction(1)):
            raise Mismatch(f"our radius {coordinate['radius']} is too wide")
        return centre - radius, centre + radius

    answer = json.loads(file.read_text())
    if answer["dimension"] > 0:
        raise Mismatch("we find infinitely many solutions")
    return [[interval(coordinate) for coordinate in solution["coordinates"]] for solution in answer["solutions"]]


def their_boxes(file: Path) -> list[Box]:
    def dyadic(text: str) -> Fraction:
        numerator, slash, exponent = text.partition(" / 2")
        return Fraction(int(numerator), 1 << int(exponent[1:] or bool(slash)))

    answer = json.loads(re.sub(r"-?\d+( / 2(\^\d+)?)?", r'"\g<0>"', file.read_text().rstrip(":\n")))
    if answer[0] == "1":
        raise Mismatch("msolve finds infinitely many solutions")
    return [] if answer[0] == "-1" else [[(dyadic(low), dyadic(high)) for low, high in box] for box in answer[1][1]]


def overlap(first: Box, second: Box) -> bool:
    return len(first) == len(second) and all(a[0] <= b[1] and b[0] <= a[1] for a, b in zip(first, second))


def compare_solutions(ours: Path, theirs: Path) -> str:
    """Each of our real solutions meets exactly one of msolve's boxes, and no two meet the same."""
    allow_long_numbers()
    solutions, boxes = our_boxes(ours), their_boxes(theirs)
    if len(solutions) != len(boxes):
        raise Mismatch(f"{len(solutions)} real solutions against {len(boxes)}")
    taken: set[int] = set()
    for number, solution in enumerate(solutions, 1):
        met = {index for index, box in enumerate(boxes) if overlap(solution, box)}
        if len(met) != 1 or met & taken:
            raise Mismatch(f"solution {number} has no box of its own")
        taken |= met
    return f"{len(solutions)} real"
