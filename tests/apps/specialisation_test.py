"""The promise of the assumptions: at every point where none vanishes, specialising commutes with the operation."""

import itertools
import json
import random
import re
import unittest
from typing import Any

from program import ProgramTest, run
from random_fields import Field, random_field, random_polynomial, random_system

LARGE_PRIMES = [2**61 - 1, 2**127 - 1]


def at_point(text: str, point: dict[str, int]) -> str:
    return re.sub(r"\b[ab]\b", lambda name: f"({point[name[0]]})", text)


class Specialisation(ProgramTest):
    def result(self, command: list[str], field: Field, variables: list[str], system: str) -> dict[str, Any]:
        result = run(*command, "-", "--vars", ",".join(variables), *field.flags(), "--format", "json", text=system)
        self.assertEqual(result.stderr, "")
        return dict(json.loads(result.stdout))

    def spelled(self, polynomials: list[str], field: Field, variables: list[str], order: str) -> list[str]:
        """As the program prints them: their remainders on division by zero."""
        flags = [flag for f in polynomials for flag in ("--poly", f)]
        return list(self.result(["divide", "--order", order, *flags], field, variables, "0")["remainders"])

    def check(self, rng: random.Random, field: Field, command: list[str], key: str, order: str) -> int:
        """Returns the number of points at which the promise applied. Small ones are the likeliest to be special."""
        variables = ["x", "y", "z"][:rng.randint(2, 3)]
        system = ", ".join(random_system(rng, field, variables))
        generic = self.result(command, field, variables, system)
        base = Field(field.characteristic, field.extension)
        values = range(field.characteristic) if 0 < field.characteristic < 10 else range(-3, 4)
        points = list(itertools.product(values, repeat=len(field.parameters)))
        applied = 0
        for coordinates in rng.sample(points, min(len(points), 5)):
            point = dict(zip(field.parameters, coordinates))
            assumed = [eval(at_point(f, point).replace("^", "**")) for f in generic["assumed_nonzero"]]
            if any((value % field.characteristic if field.characteristic else value) == 0 for value in assumed):
                continue
            applied += 1
            expected = generic[key]
            if key in ("basis", "remainders"):
                expected = self.spelled([at_point(f, point) for f in expected], base, generic["variables"], order)
            special = self.result([at_point(word, point) for word in command], base, variables, at_point(system, point))
            self.assertEqual(special[key], expected, (system, point))
        return applied

    def test_bases(self) -> None:
        applied = 0
        for seed in range(20):
            rng = random.Random(seed)
            field = random_field(rng, extension=seed % 5 == 0, parameters=True)
            order = rng.choice(["grevlex", "lex"])
            with self.subTest(seed=seed, field=field):
                applied += self.check(rng, field, ["gb", "--order", order], "basis", order)
        self.assertGreater(applied, 30)

    def test_other_operations(self) -> None:
        applied = 0
        for seed in range(100, 118):
            rng = random.Random(seed)
            field = random_field(rng, extension=False, parameters=True)
            f = random_polynomial(rng, field, ["x", "y"])
            command, key = [(["eliminate", "--drop", "x"], "basis"), (["reduce", "--poly", f], "remainders"),
                            (["divide", "--poly", f], "remainders"), (["member", "--poly", f], "members"),
                            (["member", "--radical", "--poly", f], "members"), (["info"], "hilbert_series")][seed % 6]
            with self.subTest(seed=seed, field=field):
                applied += self.check(rng, field, command, key, "grevlex")
        self.assertGreater(applied, 20)

    def test_reducing_modulo_a_large_prime_commutes_with_gb(self) -> None:
        for seed in range(6):
            rng = random.Random(seed)
            # Both primes are 3 modulo 4.
            rational = Field(0, "" if seed % 3 == 0 else "t^2+1", () if seed % 3 == 1 else ("a",))
            modular = Field(LARGE_PRIMES[seed % 2], rational.extension, rational.parameters)
            variables = ["x", "y"]
            order = rng.choice(["grevlex", "lex"])
            system = ", ".join(random_system(rng, rational, variables))
            with self.subTest(seed=seed):
                over_q, modulo_p = (self.result(["gb", "--order", order], field, variables, system)["basis"]
                                    for field in (rational, modular))
                self.assertEqual(self.spelled(over_q, modular, variables, order), modulo_p)

    def test_a_proof_gives_the_same_basis(self) -> None:
        for seed in range(300, 312):
            rng = random.Random(seed)
            field = random_field(rng, extension=seed % 3 != 0, parameters=seed % 3 != 1)
            system = ", ".join(random_system(rng, field, ["x", "y"]))
            with self.subTest(seed=seed, field=field):
                likely = self.result(["gb"], field, ["x", "y"], system)
                sure = self.result(["gb", "--certify"], field, ["x", "y"], system)
                self.assertEqual((likely["status"], sure["status"]), ("probable", "proved"))
                self.assertEqual(likely["basis"], sure["basis"])

    def test_a_basis_reads_back_as_itself(self) -> None:
        for seed in range(200, 212):
            rng = random.Random(seed)
            field = random_field(rng, extension=seed % 3 != 0, parameters=seed % 3 != 1)
            system = ", ".join(random_system(rng, field, ["x", "y"]))
            with self.subTest(seed=seed, field=field):
                basis = self.answer("gb", "-", "--vars", "x,y", *field.flags(), text=system)
                self.assertEqual(self.answer("gb", "-", text=basis), basis)
                self.assertEqual(self.answer("gb", "-", *field.flags(), text=basis), basis)
                again = self.answer("gb", "-", "--vars", "x,y", *field.flags(), "-t", "1", "--selection", "sugar",
                                    text=system)
                self.assertEqual(again, basis)


if __name__ == "__main__":
    unittest.main()
