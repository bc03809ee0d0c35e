"""`solve`, checked in exact arithmetic against chosen points and against the equations themselves."""

import cmath
import itertools
import json
import random
import unittest
from dataclasses import dataclass
from decimal import Decimal, localcontext
from fractions import Fraction
from functools import reduce
from math import prod
from typing import Any

from program import ROOT, SANITIZED, ProgramTest, run

SEEDS = range(6)
Json = dict[str, Any]
Polynomial = dict[tuple[int, ...], int]


@dataclass(frozen=True)
class Ball:
    re: Fraction
    im: Fraction = Fraction(0)
    radius: Fraction = Fraction(0)

    def size(self) -> Fraction:
        return abs(self.re) + abs(self.im)

    def __add__(self, other: "Ball") -> "Ball":
        return Ball(self.re + other.re, self.im + other.im, self.radius + other.radius)

    def __mul__(self, other: "Ball") -> "Ball":
        return Ball(self.re * other.re - self.im * other.im, self.re * other.im + self.im * other.re,
                    self.size() * other.radius + other.size() * self.radius + self.radius * other.radius)

    def contains(self, re: Fraction = Fraction(0), im: Fraction = Fraction(0)) -> bool:
        return (self.re - re) ** 2 + (self.im - im) ** 2 <= self.radius ** 2


def ball(coordinate: Json) -> Ball:
    return Ball(*(Fraction(coordinate[key]) for key in ("re", "im", "radius")))


def evaluate(polynomial: Polynomial, point: list[Ball]) -> Ball:
    total = Ball(Fraction(0))
    for monomial, coefficient in polynomial.items():
        factors = [x for x, power in zip(point, monomial) for _ in range(power)]
        total += reduce(Ball.__mul__, factors, Ball(Fraction(coefficient)))
    return total


def spell(polynomial: Polynomial) -> str:
    return " + ".join(f"({coefficient})" + "".join(f"*{name}^{power}" for name, power in zip("xyz", monomial))
                      for monomial, coefficient in polynomial.items())


def random_polynomial(rng: random.Random, variables: int, degree: int) -> Polynomial:
    return {monomial: rng.randint(1, 99) * rng.choice([-1, 1])
            for monomial in itertools.product(range(degree + 1), repeat=variables) if sum(monomial) <= degree}


def square_root(value: Fraction, digits: int) -> str:
    """Correctly rounded, by another library."""
    with localcontext() as context:
        context.prec = 2 * digits + 200
        root = (Decimal(value.numerator) / value.denominator).sqrt()
        context.prec = digits
        return str(+root)


def exact_points(answer: Json) -> list[tuple[tuple[Fraction, ...], int]]:
    return [(tuple(Fraction(x["exact"]) for x in solution["coordinates"]), solution["multiplicity"])
            for solution in answer["solutions"]]


def column(answer: Json, variable: int, key: str) -> list[str | None]:
    return [solution["coordinates"][variable].get(key) for solution in answer["solutions"]]


class SolveTest(ProgramTest):
    def solve(self, system: str, *options: str) -> Json:
        """Also checks what holds for every answer."""
        answer: Json = json.loads(self.answer("solve", "-", "--format", "json", *options, text=system))
        if answer["dimension"] == 0 and answer["unlisted"] == 0:
            self.assertEqual(sum(solution["multiplicity"] for solution in answer["solutions"]), answer["degree"])
        if answer["characteristic"] != "0":
            return answer
        kinds = [solution["real"] for solution in answer["solutions"]]
        self.assertEqual(kinds, sorted(kinds, reverse=True))
        for solution in answer["solutions"]:
            self.assertEqual(solution["real"], all(x["im"] == "0" for x in solution["coordinates"]))
            for x in solution["coordinates"]:
                self.assertTrue("exact" not in x or ball(x).contains(Fraction(x["exact"])))
        return answer

    def solve_both_ways(self, system: str, *options: str) -> Json:
        answer = self.solve(system, *options)
        self.assertEqual(self.solve(system, "--real", *options)["solutions"],
                         [solution for solution in answer["solutions"] if solution["real"]])
        return answer

    def case(self, name: str) -> Json:
        return self.solve_both_ways((ROOT / f"tests/cases/{name}.lex.ms").read_text())


class WorkedCases(SolveTest):
    def test_ellipse_and_circle(self) -> None:
        self.assertEqual(exact_points(self.case("ellipse-and-circle")),
                         [((Fraction(-3, 5), Fraction(4, 5)), 1), ((1, 0), 3)])

    def test_three_surfaces(self) -> None:
        answer = self.case("three-surfaces")
        self.assertEqual(column(answer, 0, "exact"), ["1/2", "1/2"])
        self.assertEqual(column(answer, 1, "re"), ["-0.648331477354788", "0.848331477354788"])
        self.assertEqual(column(answer, 2, "re"), ["-0.574165738677394", "0.174165738677394"])
        self.assertEqual(column(answer, 2, "exact"), [None, None])

    def test_budget_lagrange(self) -> None:
        self.assertEqual([solution["real"] for solution in self.case("budget-lagrange")["solutions"]],
                         [True] * 8 + [False] * 4)

    def test_known_counts(self) -> None:
        for family, size, count, real in [("cyclic", "5", 70, 10), ("katsura", "6", 32, 16), ("noon", "3", 21, 7)]:
            with self.subTest(family):
                solutions = self.solve_both_ways(self.answer("generate", family, size))["solutions"]
                self.assertEqual((len(solutions), sum(solution["real"] for solution in solutions)), (count, real))


class HardPlaces(SolveTest):
    def test_enclosures_satisfy_random_systems(self) -> None:
        for seed in SEEDS:
            rng = random.Random(seed)
            degrees = [[9], [3, 4], [2, 2, 3]][seed % 3]
            system = [random_polynomial(rng, len(degrees), degree) for degree in degrees]
            text = [spell(f) for f in system]
            # Consequences of the equations change nothing.
            text += [f"({text[0]})*(x+{k}) + {text[-1]}" for k in range(seed // 3 * 3)]
            digits = rng.randint(6, 40)
            answer = self.solve_both_ways(",".join(text), "--digits", str(digits))
            points = {tuple(map(ball, solution["coordinates"])) for solution in answer["solutions"]}
            self.assertEqual(len(points), prod(degrees))
            for point in points:
                self.assertTrue(all(evaluate(f, list(point)).contains() for f in system))
                self.assertTrue(all(x.radius <= x.size() / 10 ** (digits - 1) for x in point))

    def test_chosen_points_come_back(self) -> None:
        """The product of the points' ideals, with some of them squared."""
        for seed in SEEDS:
            rng = random.Random(seed)
            height = 10 ** (1 + 8 * seed)
            values = [Fraction(0), Fraction(1, 2), Fraction(1, 2) + Fraction(1, 10 ** 60)]
            values += [Fraction(rng.randint(-height, height), rng.randint(1, height)) for _ in range(2)]
            points = {(rng.choice(values), rng.choice(values)): rng.choice([1, 1, 2]) for _ in range(4)}
            ideals = [[f"(x - ({x}))^{power}", f"(y - ({y}))"] for (x, y), power in points.items()]
            system = ",".join("*".join(choice) for choice in itertools.product(*ideals))
            self.assertEqual(exact_points(self.solve_both_ways(system)), sorted(points.items()))

    def test_grids_that_no_variable_separates(self) -> None:
        for seed in SEEDS:
            rng = random.Random(seed)
            axes = [{Fraction(rng.randint(-4, 4), rng.choice([1, 2, 3])): rng.choice([1, 1, 1, 2]) for _ in range(3)}
                    for _ in "xyz"]
            system = ",".join("*".join(f"({name} - ({value}))^{power}" for value, power in axis.items())
                              for name, axis in zip("xyz", axes))
            grid = [(point, prod(axis[x] for axis, x in zip(axes, point))) for point in itertools.product(*axes)]
            self.assertEqual(exact_points(self.solve(system)), sorted(grid))

    @unittest.skipIf(SANITIZED, "the sanitizers have a heap of their own")
    def test_takes_the_lift_that_fits_the_limit(self) -> None:
        """Newton's method suits this system, but would take nearly 60 MB."""
        system = self.answer("generate", "eco", "11")
        command = ["solve", "-", "--real", "--parametrization", "-t", "1"]
        limited = self.answer(*command, "--memory-limit", "50M", text=system)
        self.assertEqual(limited, self.answer(*command, text=system))

    def test_close_huge_and_tiny_roots(self) -> None:
        for seed in SEEDS:
            rng = random.Random(seed)
            base = Fraction(4 * rng.randint(0, 99) + 2)
            squares = [base / 10 ** 800, base, base + Fraction(1, 10 ** 60), base * 10 ** rng.choice([40, 900])]
            answer = self.solve_both_ways("*".join(f"(x^2 - {square})" for square in squares), "--digits", "70")
            self.assertEqual([ball(solution["coordinates"][0]).re for solution in answer["solutions"][4:]],
                             [Fraction(square_root(square, 70)) for square in squares])

    def test_roots_barely_off_the_real_line(self) -> None:
        answer = self.solve_both_ways("(x - 1)^2 + 1e-120")
        self.assertEqual(column(answer, 0, "im"), ["-1.00000000000000e-60", "1.00000000000000e-60"])
        self.assertEqual(column(answer, 0, "re"), ["1.00000000000000"] * 2)

    def test_a_thousand_digits(self) -> None:
        answer = self.solve("x^2 = 2, y^2 = -3", "--digits", "1000")
        self.assertEqual(column(answer, 0, "re")[-1], square_root(Fraction(2), 1000))
        self.assertEqual(column(answer, 1, "im")[-1], square_root(Fraction(3), 1000))

    def test_rational_coordinates_beside_irrational_ones(self) -> None:
        for seed in SEEDS:
            rng = random.Random(seed)
            value = Fraction(rng.randrange(10 ** (20 * seed)), 1 + rng.randrange(10 ** (20 * seed)))
            # x is the value where y^2 = -2, and irrational but within 10^-80 of it where y^2 = 3.
            answer = self.solve_both_ways(f"(y^2 + 2)*(y^2 - 3), x = {value} + 1e-90*y*(y^2 + 2)")
            self.assertEqual(column(answer, 0, "exact"), [None, None, str(value), str(value)])

    def test_only_true_zeros_are_printed_as_zero(self) -> None:
        answer = self.solve("x^2 = 2, y^2 = -1, z = x + 1e-70*y, w = y + 1e-70*x", "--vars", "x,y,z,w", "--digits", "3")
        self.assertEqual([(x["re"], x["im"]) for x in answer["solutions"][-1]["coordinates"]],
                         [("1.41", "0"), ("0", "1.00"), ("1.41", "1.00e-70"), ("1.41e-70", "1.00")])

    def test_parts_that_are_ties(self) -> None:
        answer = self.solve("(x - 0.25)^2 + 0.35^2", "--digits", "1")
        self.assertEqual(answer["solutions"][1]["coordinates"], [{"re": "0.3", "im": "0.4", "radius": "0.1"}])

    def test_roots_of_unity(self) -> None:
        found = [complex(float(x.re), float(x.im)) for solution in self.solve_both_ways("x^60 = 1")["solutions"]
                 for x in map(ball, solution["coordinates"])]
        for k in range(60):
            self.assertEqual(sum(abs(z - cmath.rect(1, k * cmath.tau / 60)) < 1e-14 for z in found), 1)

    def test_multiple_irrational_roots(self) -> None:
        answer = self.solve_both_ways("(x^2 - 2)^3 * (x^2 + 1)^2 * (x^2 - 3) * x^4, y = x^2")
        self.assertEqual([solution["multiplicity"] for solution in answer["solutions"]], [1, 3, 4, 3, 1, 2, 2])
        self.assertEqual(column(answer, 1, "exact"), ["3", "2", "0", "2", "3", "-1", "-1"])

    def test_many_linear_equations(self) -> None:
        rng = random.Random(0)
        point = [Fraction(rng.randint(-99, 99), rng.randint(1, 99)) for _ in range(40)]
        rows = [[rng.randint(-9, 9) for _ in point] for _ in range(45)]
        system = ",".join("+".join(f"({a})*x{k}" for k, a in enumerate(row))
                          + f" = {sum(a * x for a, x in zip(row, point))}" for row in rows)
        self.assertEqual(exact_points(self.solve(system)), [(tuple(point), 1)])

    def test_tiny_fields_against_every_point(self) -> None:
        for seed, prime in itertools.product(SEEDS, [2, 3, 7]):
            rng = random.Random(seed)
            system = [random_polynomial(rng, 2, 2) | {(3, 0): 1}, random_polynomial(rng, 2, 2) | {(0, 3): 1}]
            residues = range(-((prime - 1) // 2), prime // 2 + 1)
            zeros = [point for point in itertools.product(residues, repeat=2)
                     if all(evaluate(f, [Ball(Fraction(x)) for x in point]).re % prime == 0 for f in system)]
            answer = self.solve(",".join(map(spell, system)), "--char", str(prime))
            self.assertEqual(([point for point, _ in exact_points(answer)], answer["degree"]), (zeros, 9))

    def test_parametrization_gives_the_points(self) -> None:
        answer = self.solve("x*(2x - 1)^2, (y - 3)*(3y + 1)", "--parametrization")
        parametrization = answer["parametrization"]

        def at(coefficients: list[Any], t: Fraction) -> Fraction:
            return sum((int(coefficient) * t ** k for k, coefficient in enumerate(coefficients)), Fraction(0))

        slope = [k * int(coefficient) for k, coefficient in enumerate(parametrization["eliminant"])][1:]
        factors = {factor["multiplicity"]: factor["polynomial"] for factor in parametrization["factors"]}
        self.assertEqual(len(slope), 4)
        for point, multiplicity in exact_points(answer):
            t = sum((int(weight) * x for weight, x in zip(parametrization["form"], point)), Fraction(0))
            self.assertEqual((at(parametrization["eliminant"], t), at(factors[multiplicity], t)), (0, 0))
            self.assertEqual(tuple(at(x["numerator"], t) / int(x["denominator"]) / at(slope, t)
                                   for x in parametrization["coordinates"]), point)


class Output(SolveTest):
    def text(self, system: str, *options: str) -> list[str]:
        return self.answer("solve", "-", *options, text=system).splitlines()

    def test_table(self) -> None:
        self.assertEqual(self.text("(2λ + 1)^2 * (λ^2 + 2), y = λ + 1", "--vars", "λ,y", "--digits", "3"), [
            "3 solutions, 1 real (4 counted with multiplicity)",
            "",
            "#  real  multiplicity   λ       y",
            "1  yes   2             -1/2     1/2",
            "2  no    1             -1.41i   1.00 - 1.41i",
            "3  no    1              1.41i   1.00 + 1.41i"])

    def test_plain_answers(self) -> None:
        self.assertEqual(self.text("x = 1, x = 2"), ["no solution"])
        self.assertEqual(self.text("x^2 + 1", "--real"), ["2 solutions, 0 real"])
        self.assertEqual(self.text("x^2 = y^3"), ["infinitely many solutions: dimension 1, degree 3, free variable x"])
        self.assertEqual(self.text("x^3 = 1", "--char", "2"),
                         ["1 solution in GF(2), 2 more in extensions", "", "#   x", "1   1"])
        self.assertEqual([self.solve(system)["dimension"] for system in ["x = 1, x = 2", "x*y*z"]], [-1, 2])

    def test_solutions_that_look_alike_are_pointed_out(self) -> None:
        self.assertIn("more digits", self.text("(x - 1)^2 = 2e-120")[-1])

    def test_parametrization(self) -> None:
        self.assertEqual(self.text("T^2 = -2, 3x = T + 1", "--vars", "x,T", "--real", "--parametrization")[2:], [
            "one solution for each root of w:", "T_ = T", "w(T_) = T_^2+2", "x = (2*T_-4) / (3*w'(T_))",
            "T = (-4) / w'(T_)"])

    def test_settings_leave_the_bytes_alone(self) -> None:
        system = self.answer("generate", "cyclic", "5")
        outputs = {self.answer("solve", "-", "--parametrization", "-t", threads, "--seed", seed, text=system)
                   for threads, seed in [("1", "1"), ("2", "2"), ("4", "3")]}
        outputs.add(self.answer("solve", "-", "--parametrization", text=system, STAIRCASE_ISA="portable"))
        self.assertEqual(len(outputs), 1)

    def test_bad_options(self) -> None:
        self.assert_fails(2, "--digits", run("solve", "-", "--digits", "0", text="x = 1"))
        self.assert_fails(3, "digits", run("solve", "-", "--digits", "1000001", text="x = 1"))
        self.assert_fails(2, "characteristic 0", run("solve", "-", "--real", "--char", "7", text="x = 1"))


if __name__ == "__main__":
    unittest.main()
