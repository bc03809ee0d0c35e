"""The command optimize."""

import json
import math
import random
import unittest
from typing import Any

from program import ProgramTest, run


class Optimize(ProgramTest):
    def result(self, constraints: str, *options: str) -> Any:
        return json.loads(self.answer("optimize", "-", "--format", "json", *options, text=constraints))

    def rows(self, constraints: str, *options: str) -> list[str]:
        """Each point as its value and coordinates, after a star if it is among the best."""
        result = self.result(constraints, *options)
        self.assertTrue(result["finite"])
        return ["*" * point["best"] + " ".join(x.get("exact", x["re"]) for x in [point["value"], *point["coordinates"]])
                for point in result["points"]]

    def test_the_nearest_points_of_a_parabola(self) -> None:
        self.assertEqual(self.rows("y = x^2", "--minimize", "x^2+(y-1)^2", "--digits", "20"),
                         ["*3/4 -0.70710678118654752440 1/2", "*3/4 0.70710678118654752440 1/2", "1 0 0"])

    def test_the_published_optimum_of_the_budget_is_only_critical(self) -> None:
        arguments = ("10x^2+20y^2+30z^2 = 300", "--maximize", "4x^2+3x*y^2+5y*z")
        points = self.result(*arguments)["points"]
        self.assertEqual([point["best"] for point in points], [True] * 2 + [False] * 6)
        for point, sign in zip(points, (-1, 1)):
            for x, expected in zip([point["value"], *point["coordinates"]],
                                   (150.5357931367, 4.1105096774, sign * 2.5270257694, sign * 0.3326618473)):
                self.assertAlmostEqual(float(x["re"]), expected, places=9)
        self.assertIn("120 5.4772 0 0", self.rows(*arguments, "--digits", "5"))

    def test_singular_points_count(self) -> None:
        self.assertEqual(self.rows("y^2 = x^3", "--minimize", "x"), ["*0 0 0"])
        self.assertEqual(self.rows("x^2+y^2", "--maximize", "x+1"), ["*1 0 0"])
        # The handle of Whitney's umbrella is a line of singular points.
        self.assertEqual(self.rows("x^2 = z*y^2", "--minimize", "x^2+y^2+(z+1)^2")[0], "*0 0 0 -1")

    def test_the_way_that_constraints_are_written_does_not_matter(self) -> None:
        circle, plane = "(x^2+y^2-25)", "(z-x)"
        for constraints in ("{0}, {1}", "{0}, {1}, 0, {0}+x*{1}, 2{1}", "{0}^2, {1}", "{0}^3, {1}^2",
                            "{0}^2+{1}^2, {0}*{1}", "{0}^2, {0}*{1}, {1}^2", "x*{0}, (x-1)*{0}, {1}"):
            with self.subTest(constraints):
                self.assertEqual(self.rows(constraints.format(circle, plane), "--maximize", "x+4y+2z"),
                                 ["*25 3 4 3", "-25 -3 -4 -3"])

    def test_components_of_every_dimension_count(self) -> None:
        distance = ("--vars", "x,y,z", "--minimize", "(x-1)^2+(y-1)^2+(z-5)^2")
        self.assertEqual(self.rows("x*z, y*z", *distance), ["*2 0 0 5", "25 1 1 0", "27 0 0 0"])
        # On this double line the Jacobian has the rank that it has on the plane.
        self.assertEqual(self.rows("z*(z-4), z*x^2", *distance), ["*2 0 1 4", "25 1 1 0"])
        self.assertEqual(self.rows("z*(z-4), z*x, z*(y-3)", *distance), ["*6 0 3 4", "25 1 1 0"])
        self.assertEqual(self.rows("x^2 = 1, y = 2", "--maximize", "x*y"), ["*2 1 2", "-2 -1 2"])

    def test_values_are_ranked_beyond_the_digits_shown(self) -> None:
        near = ("x^2 = 2, y^2 = 1", "--digits", "3", "--maximize")
        self.assertEqual(self.rows(*near, "x-y/10^60")[:2], ["*1.41 1.41 -1", "1.41 1.41 1"])
        self.assertEqual(self.rows(*near, "x+y/10^60")[:2], ["*1.41 1.41 1", "1.41 1.41 -1"])
        self.assertEqual(self.rows(*near, "x")[:2], ["*1.41 1.41 -1", "*1.41 1.41 1"])
        self.assertEqual(self.rows("x*(x^2-2)", "--digits", "2", "--maximize", "1.25+x/10^40"),
                         ["*1.3 1.4", "5/4 0", "1.2 -1.4"])

    def test_no_sample_of_a_circle_beats_the_best(self) -> None:
        draw = random.Random(3)
        for _ in range(5):
            terms = [(draw.randint(1, 9), i, j) for i in range(4) for j in range(4 - i)]
            objective = "+".join(f"{c}*x^{i}*y^{j}" for c, i, j in terms)
            points = self.result("x^2+y^2=1", "--minimize", objective)["points"]
            values = [float(point["value"]["re"]) for point in points]
            samples = [sum(c * math.cos(t / 1000) ** i * math.sin(t / 1000) ** j for c, i, j in terms)
                       for t in range(6284)]
            self.assertEqual(values, sorted(values))
            self.assertAlmostEqual(values[0], min(samples), places=4)
            self.assertAlmostEqual(values[-1], max(samples), places=4)

    def test_without_constraints(self) -> None:
        printed = self.answer("optimize", "--minimize", "x^3-3x+y^2")
        self.assertIn("2 real critical points; the least value is -2, at 1 point", printed)
        self.assertIn("the global minimum only if one is attained", printed)
        self.assertEqual(self.answer("optimize", "-", "--minimize", "x^3-3x+y^2", text="x,y\n0\n0"), printed)

    def test_no_critical_point_and_infinitely_many(self) -> None:
        for constraints in ("x*y = 1", "x^2+y^2 = -1", "x, x-1"):
            self.assertEqual(self.answer("optimize", "-", "--maximize", "x", text=constraints),
                             "no real critical point, so no maximum is attained\n")
        self.assertIn("infinitely many critical points", self.answer("optimize", "--minimize", "(x-y)^2"))
        self.assertEqual(self.result("x^2+y^2 = 1", "--minimize", "x^2+y^2"),
                         {"variables": ["x", "y"], "goal": "minimize", "finite": False, "status": "probable",
                          "points": []})

    def test_bad_requests(self) -> None:
        for message, options in {"needs characteristic 0": ("--minimize", "x", "--char", "7"),
                                 "either --maximize F or": (),
                                 "give either": ("--minimize", "x", "--maximize", "x"),
                                 "<objective>:1:3: ": ("--minimize", "x+z"),
                                 "is an equation": ("--minimize", "x = y"),
                                 "several objectives": ("--minimize", "x+1, y")}.items():
            self.assert_fails(2, message, run("optimize", "-", *options, text="x*y = 1"))


if __name__ == "__main__":
    unittest.main()
