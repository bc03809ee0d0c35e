"""The race's comparisons accept equal results and notice every kind of difference."""

import json
import tempfile
import unittest
from collections.abc import Callable
from pathlib import Path

from race_results import Mismatch, compare_bases, compare_solutions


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
        theirs = "[0, [1,\n[[[1 / 2^2, 3 / 2^3], [-3, -3]], [[-1, -1 / 2^1], [-7 / 2^1, -2]]]\n]]:\n"
        self.assertEqual(compare(compare_solutions, solutions("-0.7", "0.3"), theirs), "2 real")
        self.assertEqual(compare(compare_solutions, solutions(), "[-1]:\n"), "0 real")
        for wrong in [solutions("0.3"), solutions("-0.7", "0.4"), solutions("0.3", "0.31"),
                      solutions("-0.7", "0.3", radius="1e-5")]:
            with self.subTest(wrong), self.assertRaises(Mismatch):
                compare(compare_solutions, wrong, theirs)


if __name__ == "__main__":
    unittest.main()
