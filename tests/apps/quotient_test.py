"""The commands info and quotient-ring."""

import json
import unittest
from fractions import Fraction
from typing import Any

from program import ProgramTest, run

CIRCLE_AND_LINE = "x^2 + y^2 = 1\nx = 2y\n"
Matrix = list[list[Fraction]]


def product(a: Matrix, b: Matrix) -> Matrix:
    return [[sum((x * y for x, y in zip(row, column)), Fraction()) for column in zip(*b)] for row in a]


class Info(ProgramTest):
    def facts(self, text: str) -> list[Any]:
        result = json.loads(self.answer("info", "-", "--format", "json", text=text))
        return [result[key] for key in
                ["dimension", "degree", "independent_variables", "hilbert_series", "hilbert_polynomial"]]

    def test_monomial_curve(self) -> None:
        result = json.loads(self.answer("info", "tests/cases/monomial-curve.grlex.ms", "--format", "json"))
        self.assertEqual((result["dimension"], result["degree"]), (1, 6))

    def test_text(self) -> None:
        self.assertEqual(self.answer("info", "-", text="a*c = b^2, b*d = c^2, a*d = b*c"),
                         "infinitely many solutions\n"
                         "dimension              2\n"
                         "degree                 3\n"
                         "independent variables  a, d\n"
                         "Hilbert series         (1+2*t)/(1-t)^2\n"
                         "Hilbert polynomial     3*s+1\n")

    def test_each_dimension(self) -> None:
        self.assertEqual(self.facts("x = 1, x = 2"), [-1, 0, [], "0", "0"])
        self.assertEqual(self.facts(CIRCLE_AND_LINE), [0, 2, [], "1+t", "0"])
        self.assertEqual(self.facts("x,y\n2\nx^2+y"), [1, 2, ["y"], "(1+t)/(1-t)", "2"])
        self.assertEqual(self.facts("x,y,z\n0\n0"), [3, 1, ["x", "y", "z"], "1/(1-t)^3", "1/2*s^2+3/2*s+1"])

    def test_huge_degree(self) -> None:
        self.assertEqual(self.facts("x^2000000000 = 1, y^2000000000 = x"),
                         [0, 4 * 10**18, [], "(1-2*t^2000000000+t^4000000000)/(1-t)^2", "0"])


class QuotientRing(ProgramTest):
    def test_text(self) -> None:
        self.assertEqual(self.answer("quotient-ring", "-", text=CIRCLE_AND_LINE),
                         "2 standard monomials: 1, y\n"
                         "\nmultiplication by x\n"
                         "         1  y\n"
                         "x * 1    0  2\n"
                         "x * y  2/5  0\n"
                         "\nmultiplication by y\n"
                         "         1  y\n"
                         "y * 1    0  1\n"
                         "y * y  1/5  0\n")

    def test_matrices_satisfy_the_equations(self) -> None:
        for order, monomials in [("grevlex", ["1", "y", "x", "y^2"]), ("lex", ["1", "y", "y^2", "y^3"])]:
            result = json.loads(self.answer("quotient-ring", "-", "--order", order, "--format", "json",
                                            text="x^2 = 3y, 2x*y = 1 + x + y^2"))
            self.assertEqual(result["standard_monomials"], monomials)
            x, y = ([[Fraction(entry) for entry in row] for row in matrix] for matrix in result["matrices"])
            self.assertEqual(product(x, y), product(y, x))
            self.assertEqual(product(x, x), [[3 * entry for entry in row] for row in y])

    def test_prime_field(self) -> None:
        result = json.loads(self.answer("quotient-ring", "-", "--char", "7", "--format", "json", text=CIRCLE_AND_LINE))
        self.assertEqual(result["matrices"], [[["0", "2"], ["-1", "0"]], [["0", "1"], ["3", "0"]]])

    def test_no_finite_basis(self) -> None:
        result = json.loads(self.answer("quotient-ring", "-", "--format", "json", text="x = 1, x = 2"))
        self.assertEqual((result["standard_monomials"], result["matrices"]), ([], [[]]))
        self.assert_fails(2, "infinitely many", run("quotient-ring", "-", text="x*y = 1"))
        self.assert_fails(3, "dimension 1000000000", run("quotient-ring", "-", text="x^1000000000 = 2"))


if __name__ == "__main__":
    unittest.main()
