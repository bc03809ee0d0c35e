"""Reads msolve's solution formats as its clients do, and checks what they mean in exact arithmetic."""

import ast
import itertools
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

# Coefficients by their exponents.
Polynomial = dict[tuple[int, ...], int]
# Coefficients from the constant term up; residues in positive characteristic.
Univariate = list[int]
Interval = tuple[Fraction, Fraction]
Box = list[Interval]


class Wrong(Exception):
    pass


def require(condition: bool, complaint: str) -> None:
    if not condition:
        raise Wrong(complaint)


@dataclass(frozen=True)
class System:
    variables: Sequence[str]
    characteristic: int
    polynomials: Sequence[Polynomial]

    def text(self) -> str:
        def term(exponents: tuple[int, ...], coefficient: int) -> str:
            return "*".join([f"{coefficient:+}", *(f"{x}^{k}" for x, k in zip(self.variables, exponents) if k)])

        lines = ["".join(itertools.starmap(term, f.items())).lstrip("+") or "0" for f in self.polynomials]
        return f"{','.join(self.variables)}\n{self.characteristic}\n" + ",\n".join(lines) + "\n"


def literal(output: str) -> Any:
    """All but the final colon and newline, with `A / 2^K` as a fraction."""
    require(output.endswith(":\n"), "the end is not a colon and a newline")
    try:
        return ast.literal_eval(re.sub(r"(-?\d+) / 2(?:\^(\d+))?", lambda m: f"({m[1]}, {m[2] or 1})", output[:-2]))
    except (SyntaxError, ValueError) as error:
        raise Wrong("not a Python literal") from error


def boxes(real: Any) -> list[Box]:
    def end(number: int | tuple[int, int]) -> Fraction:
        return Fraction(number) if isinstance(number, int) else Fraction(number[0], 2**number[1])

    require(len(real) == 2 and real[0] == 1, "the list of boxes is malformed")
    return [[(end(low), end(high)) for low, high in box] for box in real[1]]


def overlap(a: Box, b: Box) -> bool:
    return all(low <= other_high and other_low <= high for (low, high), (other_low, other_high) in zip(a, b))


def times(a: Interval, b: Interval) -> Interval:
    products = [x * y for x in a for y in b]
    return min(products), max(products)


def check_boxes(system: System, found: Sequence[Box], bits: int) -> None:
    """They are narrow and disjoint, and interval arithmetic finds zero among each polynomial's values on each."""
    require(not any(itertools.starmap(overlap, itertools.combinations(found, 2))), "two boxes overlap")
    for box in found:
        require(len(box) == len(system.variables), "a box lacks a variable")
        for low, high in box:
            require(0 <= (high - low) * 2**bits <= min(Fraction(1), abs(low), abs(high)), "a box is too wide")
        for f in system.polynomials:
            terms = []
            for exponents, coefficient in f.items():
                terms.append((Fraction(coefficient), Fraction(coefficient)))
                for interval, power in zip(box, exponents):
                    for _ in range(power):
                        terms[-1] = times(terms[-1], interval)
            require(sum(low for low, _ in terms) <= 0 <= sum(high for _, high in terms), "a box holds no solution")


@dataclass(frozen=True)
class Univariates:
    """Arithmetic in Z[T], or in GF(p)[T]."""
    characteristic: int

    def trimmed(self, f: Sequence[int]) -> Univariate:
        result = [c % self.characteristic for c in f] if self.characteristic else list(f)
        while result and result[-1] == 0:
            result.pop()
        return result

    def add(self, f: Univariate, g: Univariate) -> Univariate:
        return self.trimmed([a + b for a, b in itertools.zip_longest(f, g, fillvalue=0)])

    def multiply(self, f: Univariate, g: Univariate) -> Univariate:
        product = [0] * (len(f) + len(g))
        for (i, a), (j, b) in itertools.product(enumerate(f), enumerate(g)):
            product[i + j] += a * b
        return self.trimmed(product)

    def remainder(self, f: Univariate, divisor: Univariate) -> Univariate:
        """Up to a constant factor."""
        while len(f) >= len(divisor):
            f = self.add([divisor[-1] * c for c in f], [0] * (len(f) - len(divisor)) + [-f[-1] * c for c in divisor])
        content = math.gcd(*f)
        return [c // content for c in f]

    def coprime(self, f: Univariate, g: Univariate) -> bool:
        while g:
            f, g = g, self.remainder(f, g)
        return len(f) == 1


@dataclass(frozen=True)
class Parametrization:
    """Each variable is its numerator over the common denominator, at a root of the eliminant."""
    degree: int
    eliminant: Univariate
    numerators: list[Univariate]
    denominator: Univariate
    form: list[int]
    names: list[str]

    @staticmethod
    def read(data: Any) -> "Parametrization":
        characteristic, count, degree, names, form, (one, (eliminant, slope, others)) = data
        ring = Univariates(characteristic)
        require(one == 1 and count == len(names) == len(form) == len(others) + 1, "the lengths disagree")
        require(all(len(other) == (1 if characteristic else 2) for other in others), "a coordinate is malformed")

        def polynomial(pair: Any) -> Univariate:
            require(len(pair[1]) == pair[0] + 1 or pair == [-1, [0]], "a polynomial has the wrong degree")
            return ring.trimmed(pair[1])

        divisors = [1 if characteristic else other[1] for other in others]
        common = math.lcm(*divisors)
        denominator = ring.multiply([common], polynomial(slope))
        numerators = [ring.multiply([-common // c], polynomial(other[0])) for other, c in zip(others, divisors)]
        numerators.append(ring.multiply([0, 1], denominator))
        return Parametrization(degree, polynomial(eliminant), numerators, denominator, form, names)

    def check(self, system: System) -> None:
        """The roots of the eliminant give different solutions of the system."""
        ring = Univariates(system.characteristic)
        count = len(system.variables)
        require(sorted(self.names[:count]) == sorted(system.variables), "the variables differ")
        slope = ring.trimmed([k * c for k, c in enumerate(self.eliminant)][1:])
        require(ring.coprime(self.eliminant, slope), "the eliminant is not squarefree")
        require(ring.coprime(self.eliminant, self.denominator), "the denominator vanishes")
        values = [self.numerators[self.names.index(name)] for name in system.variables]
        require(all(self.satisfies(ring, f, values) for f in system.polynomials), "the points are not solutions")
        if len(self.names) == count:
            require(self.form == [0] * (count - 1) + [1], "the form is not the last variable")
            return
        form = {tuple(int(i == j) for j in range(count + 1)): c for i, c in enumerate(self.form)}
        require(self.form[-1] != 0 and self.satisfies(ring, form, self.numerators), "the form is wrong")

    def satisfies(self, ring: Univariates, f: Polynomial, values: Sequence[Univariate]) -> bool:
        degree = max((sum(exponents) for exponents in f), default=0)
        total: Univariate = []
        for exponents, coefficient in f.items():
            term = [coefficient]
            for factor, power in zip([*values, self.denominator], [*exponents, degree - sum(exponents)]):
                for _ in range(power):
                    term = ring.multiply(term, factor)
            total = ring.add(total, term)
        return not ring.remainder(total, self.eliminant)
