"""Statuses, --certify, verify and --max-degree."""

import json
import os
import pty
import random
import re
import subprocess
import unittest
from typing import Any

from program import PATIENCE, PROGRAM, ROOT, ProgramTest, run

FIELDS = ["0", "32003", str(2**61 - 1), str(2**127 - 1)]
SURFACES = "examples/three-surfaces.ms"
FORMS = "x*z - y^2, x^2*w - y*w^2 + z^3, x*y*z - w^3"


def elements(basis: str) -> list[str]:
    return [line.rstrip(",") for line in basis.splitlines()[2:] if not line.startswith("#")]


def degree(polynomial: str) -> int:
    return max(sum(int(power or 1) for power in re.findall(r"[a-z]\w*(?:\^(\d+))?", term))
               for term in re.split(r"[+-]", polynomial))


Monomial = tuple[int, ...]
Polynomial = dict[Monomial, int]


def closure_basis(generators: list[Polynomial], limit: int, p: int) -> list[Polynomial]:
    """The definition of a truncated grevlex basis in three variables, by linear algebra alone."""
    rows: dict[Monomial, Polynomial] = {}

    def minus(f: Polynomial, factor: int, g: Polynomial) -> Polynomial:
        return {m: c for m in f | g if (c := (f.get(m, 0) - factor * g.get(m, 0)) % p)}

    waiting = list(generators)
    while waiting:
        f = waiting.pop()
        for pivot, row in rows.items():
            f = minus(f, f.get(pivot, 0), row)
        if not f:
            continue
        lead = max(f, key=lambda m: (sum(m), -m[2], -m[1]))
        f = minus({}, -pow(f[lead], -1, p), f)
        rows = {pivot: minus(row, row.get(lead, 0), f) for pivot, row in rows.items()} | {lead: f}
        if sum(lead) < limit:
            waiting += [{tuple(e + (i == v) for i, e in enumerate(m)): c for m, c in f.items()} for v in range(3)]
    return [f for lead, f in rows.items() if sum(all(map(int.__le__, other, lead)) for other in rows) == 1]


def spelled(polynomials: list[Polynomial], p: int) -> str:
    lines = ["+".join(f"{c}*x^{m[0]}*y^{m[1]}*z^{m[2]}" for m, c in f.items()) for f in polynomials]
    return f"x,y,z\n{p}\n" + ",\n".join(lines)


class JsonTest(ProgramTest):
    def json(self, *arguments: str, text: str = "") -> Any:
        return json.loads(self.answer(*arguments, "--format", "json", text=text))


class StatusTest(JsonTest):
    def test_every_command_has_a_status_in_json(self) -> None:
        commands = re.findall(r"^  ([a-z-]+) ", self.answer("--help").split("Commands:")[1].split("\n\n")[0], re.M)
        self.assertIn("spoly", commands)
        for command in commands:
            example = self.answer(command, "--help").rstrip().splitlines()[-1]
            line = example.replace("staircase", PROGRAM, 1).replace(f" {command} ", f" {command} --format json ", 1)
            result = subprocess.run(line.split("|")[0], shell=True, capture_output=True, cwd=ROOT, timeout=PATIENCE)
            with self.subTest(example):
                self.assertIn(json.loads(result.stdout)["status"], ["proved", "probable"])

    def on_terminal(self, *arguments: str) -> tuple[str, str]:
        """The output, and what a terminal on standard error receives."""
        screen, terminal = pty.openpty()
        with open(screen, "rb", buffering=0) as reader, open(terminal, "wb", buffering=0) as writer:
            result = subprocess.run([PROGRAM, *arguments], stdout=subprocess.PIPE, stderr=writer, encoding="utf-8",
                                    cwd=ROOT, timeout=PATIENCE, check=True)
            writer.write(b"$")
            shown = b""
            while not shown.endswith(b"$"):
                shown += os.read(reader.fileno(), 4096)
        return result.stdout, shown[:-1].decode()

    def test_text_has_its_status_beside_it(self) -> None:
        basis = self.answer("gb", SURFACES)
        for options, status in [(["-t1"], "status: probable"), (["--certify"], "status: proved")]:
            output, shown = self.on_terminal("gb", SURFACES, *options)
            self.assertEqual(output, basis)
            self.assertIn(status, shown)
            self.assertIn(status, run("gb", SURFACES, "-v", *options).stderr)
        self.assertEqual(self.on_terminal("gb", SURFACES, "-q"), (basis, ""))


class CertifyTest(JsonTest):
    def assert_certifies(self, *arguments: str, text: str) -> None:
        with self.subTest(arguments=arguments, text=text[:60]):
            probable = self.json(*arguments, text=text)
            self.assertEqual(probable["status"], "probable")
            self.assertEqual(self.json(*arguments, "--certify", text=text), probable | {"status": "proved"})

    def test_sparse_matrices_give_the_same_by_their_heads_as_row_by_row(self) -> None:
        for size, prime in [("8", "3"), *(("7", prime) for prime in FIELDS[1:])]:
            system = self.answer("generate", "noon", size, "--char", prime)
            self.assertEqual(self.answer("gb", "-", text=system), self.answer("gb", "-", "--certify", text=system))

    def test_bases(self) -> None:
        systems = [self.answer("generate", "katsura", "4"), self.answer("generate", "cyclic", "4"), FORMS,
                   "x*y - 1, x*y", "x - t^2, y - t^3 - t", "x,y\n0\n0"]
        for text in systems:
            for order in ["grevlex", "lex", "elim:1"]:
                self.assert_certifies("gb", "-", "--order", order, text=text)
        for field in FIELDS[1:]:
            self.assert_certifies("gb", "-", "--order", "lex", "--char", field, text=systems[0])

    def test_solutions(self) -> None:
        for text in [self.answer("generate", "cyclic", "5"), self.answer("generate", "katsura", "5"),
                     "x^2*(x^2 - 2)^3*(x - 5), (y - x)^2", "x^40 - 2, y - x^7", "x*y - 1, x*y", "x*y - z"]:
            for field in FIELDS[:3]:
                self.assert_certifies("solve", "-", "--char", field, text=text)

    def test_other_commands_over_q(self) -> None:
        text = "x^2 - y*z, y^2 - x, z^2*x - 1/2"
        for arguments in [["gb", "--leading"], ["gb", "--cofactors"], ["info"], ["eliminate", "--drop", "x"],
                          ["reduce", "--poly", "x^5 + y/3", "--order", "lex"],
                          ["reduce", "--poly", "x^3", "--cofactors"], ["member", "--poly", "y^3 - x*y"],
                          ["member", "--poly", "y^2 - x", "--radical"]]:
            self.assert_certifies(arguments[0], "-", *arguments[1:], text=text)
        self.assert_certifies("implicitize", "examples/circle.map", text="")
        for options, status in [(["--poly", "x"], 1), (["--poly", "x", "--radical"], 0),
                                (["--poly", "y", "--radical"], 1), (["--poly", "x", "--radical", "--cofactors"], 0)]:
            result = run("member", "-", *options, "--certify", "--format", "json", text="x^3, x*y")
            self.assertEqual((result.returncode, json.loads(result.stdout)["status"]), (status, "proved"))

    def test_what_cannot_be_proved_is_refused(self) -> None:
        pair = ["examples/plane.ms", "examples/line.ms"]
        for arguments in [["intersect", *pair], ["colon", *pair], ["saturate", *pair], ["quotient-ring", SURFACES],
                          ["syzygies", SURFACES], ["gb", SURFACES, "--max-degree", "1"]]:
            self.assert_fails(2, "no proof over Q", run(*arguments, "--certify"))
            self.assert_certifies(*arguments, "--char", "101", text="")


class VerifyTest(JsonTest):
    def verdict(self, system: str, basis: str, *options: str) -> Any:
        (self.folder / "basis").write_text(basis)
        arguments = ["verify", "-", str(self.folder / "basis"), *options]
        text, result = run(*arguments, text=system), run(*arguments, "--format", "json", text=system)
        verdict = json.loads(result.stdout)
        self.assertEqual(verdict["status"], "proved")
        self.assertEqual((text.returncode, result.returncode, text.stdout.splitlines()[0]),
                         (0, 0, "yes") if verdict["verified"] else (1, 1, "no"))
        self.assertIn(verdict.get("witness", ""), text.stdout)
        return verdict

    def test_right_and_wrong_bases(self) -> None:
        for field in FIELDS:
            system = self.answer("generate", "cyclic", "5", "--char", field)
            for order in ["grevlex", "lex"]:
                with self.subTest(field=field, order=order):
                    self.check_variants(system, order)

    def check_variants(self, system: str, order: str) -> None:
        basis = elements(self.answer("gb", "-", "--order", order, text=system))

        def verdict(claim: list[str]) -> Any:
            return self.verdict(system, ",\n".join(claim), "--order", order)

        self.assertTrue(verdict(basis)["verified"])
        untidy = [f"-3*({g}) + {basis[0]}" for g in reversed(basis)] + ["0", f"x1*({basis[2]})", basis[1]]
        self.assertTrue(verdict(untidy)["verified"])

        changed = verdict([*basis[:3], basis[3] + "+2*x5", *basis[4:]])
        self.assertEqual((changed["failure"], changed["index"], changed["witness"]),
                         ("element_outside_ideal", 3, "2*x5"))
        larger = elements(self.answer("gb", "-", "--order", order, text=system + ",x5-1"))
        self.assertEqual(verdict(larger)["failure"], "element_outside_ideal")
        self.assertEqual(verdict(["1"])["witness"], "1")
        self.assertEqual(verdict(basis[:1])["failure"], "generator_outside_basis")
        for claim in [basis[:4] + basis[5:], elements(system)]:
            short = verdict(claim)
            self.assertEqual(short["failure"], "not_groebner")
            self.assertEqual(self.answer("member", "-", "--poly", short["witness"], text=system), "yes\n")

    def test_a_basis_that_holds_modulo_many_primes(self) -> None:
        verdict = self.verdict(f"x^2 + y, (1 + {2 * 3 * 32003 * 1073741827})*x^2 + y - x", "x, y")
        self.assertEqual(verdict["failure"], "element_outside_ideal")

    def test_the_order_is_part_of_the_claim(self) -> None:
        self.assertTrue(self.verdict("x - y^2, x*y - 1", "x - y^2, y^3 - 1", "--order", "lex")["verified"])
        self.assertEqual(self.verdict("x - y^2, x*y - 1", "x - y^2, y^3 - 1")["failure"], "not_groebner")

    def test_zero_and_unit_ideals(self) -> None:
        self.assertTrue(self.verdict("x,y\n0\n0", "0")["verified"])
        self.assertTrue(self.verdict("x, x + 1", "5, x")["verified"])
        self.assertEqual(self.verdict("x, x + 1", "x, x + 1")["witness"], "1")
        self.assertEqual(self.verdict("0, x", "0")["index"], 1)

    def test_another_header_is_an_error(self) -> None:
        for header, message in [("z,y,x\n0\n", "the variables differ"), ("x,y,z\n7\n", "the characteristics differ")]:
            self.assert_fails(2, message, run("verify", SURFACES, "-", text=header + "x"))
        self.assert_fails(2, "the variables differ", run("verify", SURFACES, "-", "--char", "0", text="z,y,x\n0\nx"))
        self.assert_fails(2, "characteristics differ",
                          run("verify", SURFACES, "-", "--vars", "x,y,z", text="x,y,z\n7\nx"))
        self.assert_fails(2, "'w'", run("verify", SURFACES, "-", text="x + w"))


class MaxDegreeTest(JsonTest):
    def test_homogeneous_input_gives_the_low_part_of_the_basis(self) -> None:
        for field in FIELDS:
            for order in ["grevlex", "lex"]:
                options = ["gb", "-", "--char", field, "--order", order]
                whole = self.answer(*options, text=FORMS)
                top = max(map(degree, elements(whole)))
                self.assertGreater(top, 4)
                for limit in {3, 4, top - 1}:
                    part = self.answer(*options, "--max-degree", str(limit), text=FORMS)
                    self.assertEqual(elements(part), [g for g in elements(whole) if degree(g) <= limit])
                    self.assertRegex(part, f"\n# truncated at degree {limit}: .*\n$")
                self.assertEqual(self.answer(*options, "--max-degree", str(top), text=FORMS), whole)

    def test_the_label_goes_exactly_when_the_basis_is_whole(self) -> None:
        for field in FIELDS[:2]:
            system = self.answer("generate", "cyclic", "4", "--char", field) + ",x1^2*x3-x2+2"
            for order in ["grevlex", "lex", "weights:1,2,1,1"]:
                options = ["gb", "-", "--order", order]
                whole = self.answer(*options, text=system)
                for limit in ["0", "2", "4", "5", "30"]:
                    part = self.answer(*options, "--max-degree", limit, text=system)
                    self.assertEqual(part != whole, "# truncated" in part)
                    self.assertEqual(self.answer(*options, text=part), whole)
                self.assertEqual(part, whole)

    def test_the_bytes_depend_on_no_setting(self) -> None:
        for field in ["2", "32003"]:
            system = self.answer("generate", "cyclic", "6", "--char", field)
            arguments = ["gb", "-", "--max-degree", "7"]
            part = self.answer(*arguments, text=system)
            self.assertIn("# truncated", part)
            for settings in ["-t 1", "--seed 5", "--selection sugar", "--certify"]:
                self.assertEqual(self.answer(*arguments, *settings.split(), text=system), part)

    def test_inhomogeneous_input_meets_the_definition(self) -> None:
        draw = random.Random(1)
        truncated = 0
        for _ in range(40):
            p, limit = draw.choice([2, 3, 101]), draw.choice([3, 4, 5])
            monomials = [[draw.choices(range(4), k=3) for _ in range(3)] for _ in range(3)]
            generators: list[Polynomial] = [{tuple(map(m.count, range(3))): draw.randrange(1, p) for m in some}
                                            for some in monomials]
            part = self.answer("gb", "-", "--max-degree", str(limit), text=spelled(generators, p))
            # Modulo the zero ideal, reduce only respells.
            (self.folder / "expected").write_text(spelled(closure_basis(generators, limit, p), p))
            expected = self.answer("reduce", "-", "--polys", self.folder / "expected", text=f"x,y,z\n{p}\n0")
            self.assertCountEqual(elements(part), elements(expected))
            truncated += "# truncated" in part
        self.assertTrue(10 < truncated < 35, truncated)

    def test_a_fall_in_degree_is_followed(self) -> None:
        text = "x^2*y - 1, x*y^2 - x, z^9 - x"
        self.assertEqual(elements(self.answer("gb", "-", "--max-degree", "3", text=text)),
                         ["x*y^2-x", "x^2*y-1", "z^9-x"])
        self.assertEqual(elements(self.answer("gb", "-", "--max-degree", "4", text=text)), ["y^2-1", "x^2-y", "z^9-x"])

    def test_json_and_misuse(self) -> None:
        part = self.json("gb", "-", "--max-degree", "2", "--leading", text="x^2 - y, 2*y^5 - 4")
        self.assertEqual((part["truncated"], part["max_degree"], part["basis"]), (True, 2, ["x^2", "y^5"]))
        self.assertNotIn("truncated", self.json("gb", "-", "--max-degree", "2", text="x^2 - y, x^5 - x*y^2"))
        self.assert_fails(2, "--max-degree must be", run("gb", SURFACES, "--max-degree", "two"))
        for option in ["--steps", "--cofactors"]:
            self.assert_fails(2, "--max-degree", run("gb", SURFACES, "--max-degree", "2", option))


if __name__ == "__main__":
    unittest.main()
