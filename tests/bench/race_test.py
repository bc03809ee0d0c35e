"""The race's comparisons accept equal results and notice every kind of difference, and a race reports them."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Callable
from pathlib import Path

from race_results import Mismatch, compare_bases, compare_bytes, compare_solutions

PROGRAM = Path(os.environ["STAIRCASE"]).resolve()
RACE = Path(__file__).resolve().parents[2] / "bench/race.py"


def compare(comparison: Callable[[Path, Path], str], ours: str, theirs: str) -> str:
    with tempfile.TemporaryDirectory() as folder:
        files = Path(folder, "ours"), Path(folder, "theirs")
        for file, text in zip(files, (ours, theirs)):
            file.write_text(text)
        return comparison(*files)


def solutions(*centres: str, radius: str = "1e-20") -> str:
    points = [{"coordinates": [{"re": centre, "radius": radius}, {"exact": "-3"}]} for centre in centres]
    return json.dumps({"dimension": 0, "solutions": points})


class Comparisons(unittest.TestCase):
    def test_rational_bases(self) -> None:
        ours = "x1,x2\n0\nx2^11-1/6*x2+3/2,\nx1-x2\n"
        theirs = "#data\n[6*x2^11-x2+9, \nx1-x2]:\n"
        self.assertEqual(compare(compare_bases, ours, theirs), "2 polynomials")
        for old, new in [("+9", "+8"), ("+9", "-9"), ("+9", ""), ("^11", "^1"), (", \nx1-x2", ""), ("]", ",\nx1]")]:
            with self.subTest(old=old, new=new), self.assertRaises(Mismatch):
                compare(compare_bases, ours, theirs.replace(old, new))

    def test_modular_bases(self) -> None:
        ours = "x,y\n7\nx*y^10-y-3\n"
        self.assertEqual(compare(compare_bases, ours, "[1*x^1*y^10+6*y^1+4]:\n"), "1 polynomials")
        with self.assertRaises(Mismatch):
            compare(compare_bases, ours, "[1*x^1*y^10+6*y^1+3]:\n")

    def test_solutions(self) -> None:
        theirs = "[0, [1,\n[[[1 / 2^2, 3 / 2^3], [-3, -3]], [[-1, -1 / 2], [-7 / 2^1, -2]]]\n]]:\n"
        self.assertEqual(compare(compare_solutions, solutions("-0.7", "0.3"), theirs), "2 real")
        self.assertEqual(compare(compare_solutions, solutions(), "[-1]:\n"), "0 real")
        for wrong in [solutions("0.3"), solutions("-0.7", "0.4"), solutions("0.3", "0.31"),
                      solutions("-0.7", "0.3", radius="1e-5")]:
            with self.subTest(wrong), self.assertRaises(Mismatch):
                compare(compare_solutions, wrong, theirs)

    def test_bytes(self) -> None:
        self.assertEqual(compare(compare_bytes, "x-1\n", "x-1\n"), "4 bytes")
        for wrong in ["x-2\n", "x-1", ""]:
            with self.subTest(wrong), self.assertRaises(Mismatch):
                compare(compare_bytes, "x-1\n", wrong)


class AgainstABaseline(unittest.TestCase):
    def setUp(self) -> None:
        temporary = tempfile.TemporaryDirectory()
        self.addCleanup(temporary.cleanup)
        self.folder = Path(temporary.name)
        (self.folder / "Circle_1.ms").write_text("x,y\n0\nx^2+y^2-4,\nx*y-1\n")
        # A file wins over the family that its name suggests.
        (self.folder / "lines-2.ms").write_text("x,y\n0\nx-1,\ny-2\n")

    def wrapper(self, name: str, extra_flags: str = "") -> Path:
        """The program, behind a script that notes each call in the file `calls`."""
        script = self.folder / name
        script.write_text(f'#!/bin/sh\necho {name} >> "{self.folder}/calls"\nexec "{PROGRAM}" "$@" {extra_flags}\n')
        script.chmod(0o755)
        return script

    def race(self, *arguments: str | Path) -> tuple[int, dict[str, list[str]]]:
        """The exit status, and the table's rows by their first cell."""
        result = subprocess.run([sys.executable, "-B", RACE, "--staircase", self.wrapper("ours"), *arguments],
                                capture_output=True, text=True, timeout=300)
        rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in result.stdout.splitlines()[4:]]
        return result.returncode, {row[0]: row[1:] for row in rows}

    def test_a_public_suite_is_the_files_of_its_folder(self) -> None:
        for suite in ["public-prime", "public-rational", "public-solve"]:
            with self.subTest(suite):
                status, rows = self.race(suite, "--baseline", PROGRAM, "--systems", self.folder)
                self.assertEqual((status, list(rows)), (0, ["Circle_1", "lines-2", "geometric mean"]))
                first, second, mean = (float(row[3]) for row in rows.values())
                self.assertTrue(min(first, second) <= mean <= max(first, second))
                self.assertEqual(self.race(suite, "--baseline", PROGRAM), (2, {}))

    def test_the_programs_take_turns(self) -> None:
        status, _ = self.race("public-prime", "--baseline", self.wrapper("theirs"), "--systems", self.folder,
                              "--only", "lines", "--runs", "3")
        calls = (self.folder / "calls").read_text().split()
        self.assertEqual((status, calls), (0, ["ours", "theirs", "theirs", "ours", "ours", "theirs"]))

    def test_another_result_gets_no_time(self) -> None:
        status, rows = self.race("rational", "--baseline", self.wrapper("theirs", "--leading"), "--system", "cyclic-3")
        self.assertEqual(status, 1)
        self.assertEqual(rows, {"cyclic-3": ["DIFFERENT: the results are not the same bytes", *[""] * 5]})


if __name__ == "__main__":
    unittest.main()
