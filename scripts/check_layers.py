#!/usr/bin/env python3
"""Checks that includes run one way, and prints each one that does not.

A file may include only from its own folder and from the folders that LAYERS lists before it. Within a folder no chain
of includes may lead back to where it began; a header and the source of the same name count as one unit.
"""

import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

# From the bottom up. docs/architecture.md says what each folder is for.
LAYERS = """
    base
    linalg/kernel linalg
    engine engine/poly engine/univariate engine/hilbert engine/checkpoint engine/sparse engine/f4 engine/classic
    engine/quotient engine/routes engine/operations
    modular/lift modular/newton modular/proof modular/cluster
    algebra algebra/operations algebra/parameters algebra/fields algebra/roots algebra/solve algebra/optimize
    algebra/conditions algebra/decompose algebra/field_solving algebra/drawing
    io io/read io/write io/pictures
    library/include/staircase library library/c
    apps/staircase apps/staircase/commands apps/manual apps/msolve apps/mpi
""".split()

# The programs are thin: of the project's other rooms they see only these.
OPEN_TO_APPS = ("library/", "apps/", "base/", "modular/cluster/")

# Where the compiler looks for a header, after the folder of the file that includes it.
SEARCH_PATH = (".", "library/include", "apps/staircase")

INCLUDE = re.compile(r'^\s*#\s*include\s*["<]([^">]+)[">]', re.MULTILINE)


def includes(root: Path) -> Iterator[tuple[PurePosixPath, list[PurePosixPath]]]:
    """Each source file of the rooms, with the project's own files that it includes. Paths start at the root."""
    for room in sorted({layer.split("/")[0] for layer in LAYERS}):
        for file in sorted((root / room).rglob("*")):
            if file.suffix not in (".cpp", ".hpp", ".h"):
                continue
            headers = []
            for name in INCLUDE.findall(file.read_text(encoding="utf-8")):
                candidates = (folder / name for folder in (file.parent, *(root / place for place in SEARCH_PATH)))
                if found := next((path for path in candidates if path.is_file()), None):
                    headers.append(PurePosixPath(found.resolve().relative_to(root)))
            yield PurePosixPath(file.relative_to(root)), headers


def faults(root: Path) -> Iterator[str]:
    """A message for each include that breaks the rules, in the tree at `root`."""
    level = {PurePosixPath(layer): number for number, layer in enumerate(LAYERS)}
    needs: dict[PurePosixPath, set[PurePosixPath]] = {}
    for file, headers in includes(root.resolve()):
        if file.parent not in level:
            yield f"{file}: its folder is not among the layers in scripts/check_layers.py"
            continue
        unit = file.with_suffix("")
        for header in headers:
            if level.get(header.parent, len(LAYERS)) > level[file.parent]:
                yield f"{file}: the include of {header} runs upwards"
            elif file.parts[0] == "apps" and not str(header).startswith(OPEN_TO_APPS):
                yield f"{file}: the include of {header} goes round the library"
            elif header.with_suffix("") != unit:
                needs.setdefault(unit, set()).add(header.with_suffix(""))
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        yield "these includes close a circle: " + " -> ".join(str(unit) for unit in reversed(error.args[1]))


def main() -> int:
    messages = list(faults(Path(__file__).parent.parent))
    for message in messages:
        print(message, file=sys.stderr)
    return 1 if messages else 0


if __name__ == "__main__":
    sys.exit(main())
