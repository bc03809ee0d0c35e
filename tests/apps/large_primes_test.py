"""Primes above 2^31: every operation gives the image of its result over Q, which other tests vouch for."""

import json
import random
import re
import unittest
from fractions import Fraction

from program import ProgramTest, run

BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617
PRIMES = (2**31 + 11, 2**63 - 25, 2**64 - 2**32 + 1, 2**64 + 13, 2**255 - 19, BN254, 2**521 - 1)
TERM = re.compile(r"([+-]?)(\d+(?:/\d+)?)?\*?([^+\-,]*)")


def centred(value: Fraction | int, prime: int) -> int:
    return (value.numerator * pow(value.denominator, -1, prime) + prime // 2) % prime - prime // 2


def terms_of(system: str) -> list[list[tuple[Fraction, str]]]:
    return [[(Fraction(sign + (number or "1")), monomial) for sign, number, monomial in TERM.findall(line)
             if number or monomial] for line in system.splitlines()[2:] if not line.startswith("#")]


def random_system(chance: random.Random, count: int) -> str:
    def term() -> str:
        return "*".join([f"({chance.randint(-10**12, 10**12)})", *chance.choices("xyz", k=chance.randint(0, 3))])
    return "x,y,z\n0\n" + ",\n".join("+".join(term() for _ in range(3)) for _ in range(count))


class LargePrimesTest(ProgramTest):
    def assert_commutes(self, *arguments: str, text: str, primes: tuple[int, ...] = PRIMES, **environment: str) -> None:
        rational = terms_of(self.answer(*arguments, text=text))
        for prime in primes:
            with self.subTest(arguments=arguments, prime=prime, text=text):
                modular = self.answer(*arguments, "--char", str(prime), text=text, **environment)
                self.assertEqual(modular.splitlines()[1], str(prime))
                self.assertEqual(terms_of(modular), [[(centred(c, prime), m) for c, m in f] for f in rational])

    def test_bases_in_every_kind_of_order(self) -> None:
        chance = random.Random(1)
        for order in ("grevlex", "lex", "elim:1", "weights:3,1,2"):
            for count in (2, 3):
                self.assert_commutes("gb", "-", "--order", order, text=random_system(chance, count),
                                     primes=tuple(chance.sample(PRIMES, 3)))

    def test_dense_systems_with_the_fastest_and_the_portable_kernel(self) -> None:
        for family, size, order in (("katsura", "7", "grevlex"), ("cyclic", "5", "lex"), ("eco", "7", "lex")):
            system = self.answer("generate", family, size)
            self.assert_commutes("gb", "-", "--order", order, text=system)
            self.assert_commutes("gb", "-", "--order", order, text=system, primes=PRIMES[2:5], STAIRCASE_ISA="portable")

    def test_operations(self) -> None:
        chance = random.Random(2)
        other = self.folder / "other.ms"
        other.write_text("x,y,z\n0\nx*y-3*z, 7*x^2-y")
        for arguments in (("eliminate", "--drop", "x"), ("reduce", "--poly", "x^5*y^4-z^7/3"), ("spoly",),
                          ("intersect", str(other)), ("colon", str(other)), ("saturate", str(other))):
            self.assert_commutes(arguments[0], "-", *arguments[1:], text=random_system(chance, 2), primes=PRIMES[2:5])
        self.assert_commutes("gcd", "-", text="(3*x-7*y+1)*(x-y^2), (3*x-7*y+1)*(x+2)")
        self.assert_commutes("implicitize", "-", text="x = (5-t^2)/(3+t^2), y = 2*t/(3+t^2)")
        for command in ("points", "interpolate"):
            self.assert_commutes(command, "-", text="x,y,z\n1,2,3\n-4,1/3,5\n7,7,-1\n0,9,2/7\n")

    def test_chosen_points_come_back(self) -> None:
        chance = random.Random(3)
        for prime in PRIMES:
            a, b, c, d = (centred(chance.randrange(prime), prime) for _ in range(4))
            square = next(n for n in range(2, 99) if pow(n, prime // 2, prime) != 1)
            system = f"x,y\n{prime}\n(x-({a}))^2*(x-({b}))*(x^2-{square}), (y-({c}))*(y-({d}))"
            answer = json.loads(self.answer("solve", "-", "--format", "json", text=system))
            found = [(*(int(x["exact"]) for x in point["coordinates"]), point["multiplicity"])
                     for point in answer["solutions"]]
            self.assertEqual((answer["degree"], found), (10, sorted([(a, c, 2), (a, d, 2), (b, c, 1), (b, d, 1)])))

    def test_what_is_no_prime_field_is_refused(self) -> None:
        # A Fermat number, a strong pseudoprime to the first twelve prime bases, and a product of two large primes.
        for composite in (2**32 + 1, 318665857834031151167461, (2**127 - 1) * (2**255 - 19)):
            self.assert_fails(2, "is not a prime", run("gb", "-", "--char", str(composite), text="x-1"))
        self.assert_fails(2, "at most 576 bits", run("gb", "-", "--char", str(2**607 - 1), text="x-1"))
        self.assert_fails(2, "division by zero", run("gb", "-", "--char", str(BN254), text=f"x/{2 * BN254}-1"))


if __name__ == "__main__":
    unittest.main()
