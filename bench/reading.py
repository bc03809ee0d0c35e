#!/usr/bin/env python3
"""Times the reading of large systems: bench/reading.py PROGRAM [MEGABYTES...]"""

import itertools
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator

VARIABLES = [f"x{i}" for i in range(1, 13)]
PRIME = 1073741827


def terms(count: int) -> list[str]:
    """Random terms, so in no order."""
    generator = random.Random(1)
    return [f"{generator.randrange(1, PRIME)}" +
            "".join(f"*{name}^{generator.randrange(2, 10)}" for name in generator.sample(VARIABLES, 5))
            for _ in range(count)]


def pieces(terms_per_polynomial: int | None) -> Iterator[str]:
    """Without end. Each round multiplies the same terms by another power of t."""
    stock = terms(30_000)
    for power in itertools.count():
        for i, term in enumerate(stock):
            ends_polynomial = terms_per_polynomial is not None and i % terms_per_polynomial == 0
            yield term + f"*t^{power}" + (",\n" if ends_polynomial else "+")


def reading_seconds(program: str, megabytes: int, terms_per_polynomial: int | None) -> float:
    with tempfile.NamedTemporaryFile("w") as file:
        # The first polynomial is 1, which leaves little to do but read.
        size = file.write(f"{','.join(VARIABLES)},t\n{PRIME}\n1,\n")
        for piece in pieces(terms_per_polynomial):
            size += file.write(piece)
            if size >= megabytes * 10**6:
                break
        print("1", file=file, flush=True)
        log = subprocess.run([program, "gb", file.name, "-v"], capture_output=True, text=True, check=True).stderr
    return float(re.findall(r"reading +(\S+) s", log)[0])


def main() -> None:
    for megabytes in map(int, sys.argv[2:] or ["10", "100"]):
        for shape, terms_per_polynomial in ("one polynomial", None), ("three terms each", 3):
            print(f"{megabytes:4} MB  {shape:18}{reading_seconds(sys.argv[1], megabytes, terms_per_polynomial):6.2f} s")


if __name__ == "__main__":
    main()
