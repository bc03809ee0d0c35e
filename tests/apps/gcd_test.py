"""The command gcd."""

import json
import random
import unittest

from program import ProgramTest, run


class Gcd(ProgramTest):
    def gcd(self, text: str, *options: str) -> str:
        return self.answer("gcd", "-", *options, text=text).splitlines()[2]

    def test_known_divisors(self) -> None:
        self.assertEqual(self.gcd("x^3-3*x+2, x^4-1, x^6-1"), "x-1")
        self.assertEqual(self.gcd("x/2+y/3, 0, (3*x+2*y)^2"), "x+2/3*y")
        self.assertEqual(self.gcd("x, y"), "1")
        self.assertEqual(self.gcd("x-x, 0"), "0")
        self.assertEqual(self.gcd("x^2+1, x+1"), "1")
        self.assertEqual(self.gcd("x^2+1, x+1", "--char", "2"), "x+1")

    def test_the_order_chooses_the_monic_term(self) -> None:
        self.assertEqual(self.gcd("2*x+4*y^2"), "y^2+1/2*x")
        self.assertEqual(json.loads(self.answer("gcd", "-", "--order", "lex", "--format", "json", text="2*x+4*y^2")),
                         {"variables": ["x", "y"], "characteristic": "0", "order": "lex", "status": "proved",
                          "basis": ["x+2*y^2"]})

    def test_a_planted_factor_is_found(self) -> None:
        draw = random.Random(1)

        def polynomial() -> str:
            return "+".join(f"({draw.randint(-10**12, 10**12)}/11)*x^{draw.randrange(4)}*y^{draw.randrange(4)}"
                            f"*z^{draw.randrange(4)}" for _ in range(6))

        for characteristic in ("0", "2", "7", "2147483647"):
            factor, other = polynomial(), polynomial()
            header = f"x,y,z\n{characteristic}\n"
            self.assertEqual(self.answer("gcd", "-", text=f"{header}({factor})*({other}), ({factor})*(x*({other})+1)"),
                             self.answer("gb", "-", text=header + factor))

    def test_a_huge_degree_is_refused(self) -> None:
        self.assert_fails(3, "exponents up to", run("gcd", "-", text="x^2000000000+x+1, x^3-1"))


if __name__ == "__main__":
    unittest.main()
