"""Limits on the input, on time and on memory: each ends a run with its status and a message, never with a crash."""

import os
import resource
import signal
import subprocess
import sys
import unittest

from program import PATIENCE, PROGRAM, SANITIZED, ProgramTest, run

SUM = "(a+b+c+d+e+f+g+h)"
MEBIBYTE = 1 << 20
# Runs its arguments. A child's peak starts at the size of its parent, so the parent must be a fresh and small one.
PRINT_PEAK_KILOBYTES = """import resource, subprocess, sys
status = subprocess.call(sys.argv[1:])
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)"""


def run_within(megabytes: float, *arguments: str, text: str = "") -> subprocess.CompletedProcess[str]:
    """As under `ulimit -v`."""
    limit = resource.RLIM_INFINITY if SANITIZED else int(megabytes * MEBIBYTE)
    return subprocess.run([PROGRAM, *arguments], input=text, capture_output=True, encoding="utf-8", timeout=PATIENCE,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (limit, limit)))


def names(count: int, separator: str) -> str:
    return separator.join(f"x{i}" for i in range(count))


class Input(ProgramTest):
    def assert_refused(self, message: str, *arguments: str, text: str) -> None:
        with self.subTest(f"{' '.join(arguments)[:60]} < {text[:40]}"):
            self.assert_fails(3, message, run_within(1000, *arguments, text=text))

    def test_systems(self) -> None:
        for message, text in [
            ("nested", "(" * 10**6), ("digits", "x - " + "7" * (10**7 + 1)), ("digits", "x\n0\nx - 9^(9^9)"),
            ("digits", "x*10^6000000*10^6000000"), ("too many variables", names(10**6, ",") + "\n0\nx1"),
            ("too many terms", names(10_000, ",") + "\n0\n" + "+x1" * 10**5),
            ("too large", "(x+1)^1000000"), ("too large", "3^9000000/7^5000000*x"),
            ("too large", "x + 1/3^3000000 + 1/7^2000000"), ("too large", "x + 9^5000000" + "+1" * 10**5),
        ] + [("too large", text) for text in ["(x+1)" * 10**5, f"{SUM}^6,\n" * 10**4] if not SANITIZED]:
            self.assert_refused(message, "gb", "-", text=text)

    def test_options(self) -> None:
        self.assert_refused("too large", "reduce", "-", "--poly", SUM + "^5000", text=SUM)
        self.assert_refused("nested", "optimize", "-", "--maximize", "(" * 10**5, text="x")
        self.assert_refused("variables", "gb", "-", "--vars", names(10_001, ","), text="x1")
        self.assert_refused("variables", "gb", "-", "--order", "blocks:" + ",".join(["lex(9999)"] * 9999), text="x")
        self.assert_refused("rows and columns", "gb", "-", "--order", "matrix:" + ";".join("1" * 257), text="x")

    def test_tables(self) -> None:
        for message, text in [("too many columns", "1," * 10**6), ("exponent", "x\n1e999999999"),
                              ("digits", "x\n" + "7" * (10**7 + 1)), ("digits", "x\n" + "1e5000\n" * 10**5)]:
            self.assert_refused(message, "points", "-", text=text)

    def test_a_table_in_a_block_of_markdown(self) -> None:
        self.assertIn("x,y\n0\ny-2,\nx-1\n", self.answer("points", "-", text="```csv\nx,y\n1,2\n```\n"))


class Runs(ProgramTest):
    def test_a_limit_says_how_far_the_run_came(self) -> None:
        endless = self.answer("generate", "cyclic", "14", "--char", "65521")
        with subprocess.Popen([PROGRAM, "gb", "-", "-v"], stdin=subprocess.PIPE, stderr=subprocess.PIPE,
                              text=True) as process:
            assert process.stdin and process.stderr
            with process.stdin:
                process.stdin.write(endless)
            next(line for line in process.stderr if line.startswith("degree   5"))
            process.send_signal(signal.SIGINT)
            self.assertRegex(process.stderr.read(), r"staircase: interrupted\n"
                             r"progress: [\d.:]+( s)?, [\d.]+[MG], [a-z ]+, degree \d+, matrix \d+ x \d+\n$")
            self.assertEqual(process.wait(PATIENCE), 130)
        for limit in "--time-limit=0.05", "--memory-limit=20M":
            self.assert_fails(3, "was reached\nprogress: ", run("gb", "-", limit, text=endless))

    @unittest.skipIf(SANITIZED, "the sanitizers have a heap of their own")
    def test_a_heap_that_fills_its_blocks_stays_small(self) -> None:
        system = self.answer("generate", "katsura", "11", "--char", "65521")
        arguments = ["gb", "-", "--threads=2", "--memory-limit=150M"]
        self.assertEqual(self.answer(*arguments, text=system, MALLOC_PERTURB_="1"),
                         self.answer(*arguments, text=system))

    @unittest.skipIf(SANITIZED, "the sanitizers have a heap of their own")
    def test_large_blocks_never_take_the_process_past_the_limit(self) -> None:
        system = self.folder / "system.ms"
        system.write_text("x,y\n32003\nx^200-1, y^200-2\n")
        for megabytes in 40, 60, 80, 100, 100, 100, 120:
            arguments = [PROGRAM, "solve", str(system), "--parametrization", f"--memory-limit={megabytes}M"]
            with self.subTest(megabytes):
                result = subprocess.run([sys.executable, "-c", PRINT_PEAK_KILOBYTES, *arguments], capture_output=True,
                                        text=True, timeout=PATIENCE)
                self.assertIn(f"the memory limit of {megabytes}M was reached", result.stderr)
                self.assertEqual(result.returncode, 3)
                self.assertLess(int(result.stdout) / 1024, 1.1 * megabytes)

    @unittest.skipIf(SANITIZED, "the sanitizers must be the first library to load")
    def test_a_result_is_on_the_disk_before_it_replaces_a_file(self) -> None:
        old = self.folder / "result"
        old.write_text("old")
        # This is over 4 MB, from which a new file is not waited for.
        arguments = ["generate", "quadrics", "100", "-o", str(old)]
        self.assert_fails(4, "Input/output error", run(*arguments, LD_PRELOAD=os.environ["FILE_PROBE"], FAIL_FSYNC="1"))
        self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["old"])
        self.assertEqual(run(*arguments, LD_PRELOAD=os.environ["FILE_PROBE"]).stderr, "fsync\nrename\n")
        self.assertGreater(old.stat().st_size, 4 * MEBIBYTE)
        small = run("generate", "cyclic", "3", "-o", str(self.folder / "new"), LD_PRELOAD=os.environ["FILE_PROBE"])
        self.assertEqual(small.stderr, "fsync\nrename\n")

    def test_a_full_disk_behind_standard_output(self) -> None:
        with open("/dev/full", "w") as full:
            result = subprocess.run([PROGRAM, "generate", "cyclic", "3"], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(result.returncode, 4)
        self.assertIn(b"No space left", result.stderr)

    def test_a_non_blocking_pipe_gets_the_whole_result(self) -> None:
        reader, writer = os.pipe()
        os.set_blocking(writer, False)
        with subprocess.Popen([PROGRAM, "generate", "quadrics", "60"], stdout=writer), open(reader) as result:
            os.close(writer)
            self.assertEqual(result.read(), self.answer("generate", "quadrics", "60"))


@unittest.skipIf(SANITIZED, "the sanitizers need unlimited addresses")
class FailedAllocation(ProgramTest):
    def least_to_start(self) -> int:
        """Below this the loader fails, before the program has a say."""
        return next(size for size in range(16, 1024, 2) if run_within(size, "--version").returncode == 0)

    def test_every_size_gives_the_answer_or_status_3(self) -> None:
        least = self.least_to_start()
        system = self.answer("generate", "katsura", "5")
        for arguments in ["gb", "-", "--order", "lex"], ["solve", "-"]:
            expected = self.answer(*arguments, text=system)
            statuses = set()
            for extra in [*range(0, 40, 2), 4000]:
                with self.subTest(f"{arguments[0]} in {least + extra} MB"):
                    result = run_within(least + extra, *arguments, text=system)
                    statuses.add(result.returncode)
                    if result.returncode == 0:
                        self.assertEqual(result.stdout, expected)
                    else:
                        self.assert_fails(3, "staircase: out of memory", result)
            self.assertEqual(statuses, {0, 3})

    def test_in_each_library(self) -> None:
        size = self.least_to_start() + 40
        old = self.folder / "result"
        old.write_text("old")
        for library, arguments, text in [
            ("the engine", "member - --radical --poly x", "x^2000000000"),
            ("GMP", "divide - --poly x^100000", "x - 3^1000"),
            ("FLINT", "gcd -", "x^3000000*y + x + 1, x^2000000*y + y + 2"),
        ]:
            with self.subTest(library):
                result = run_within(size, *arguments.split(), "-t", "1", "-o", str(old), text=text)
                self.assert_fails(3, "staircase: out of memory\nprogress: ", result)
                self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["old"])


if __name__ == "__main__":
    unittest.main()
