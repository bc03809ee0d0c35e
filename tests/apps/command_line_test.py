"""The contract that all commands share: options, exit statuses, and what happens to the output file."""

import json
import os
import re
import resource
import signal
import subprocess
import unittest

from program import PATIENCE, PROGRAM, ROOT, ProgramTest, run

SYSTEM = "x^2 + y^2 = 4\nx*y = 1\n"
BASIS = "x,y\n0\nx*y-1,\nx^2+y^2-4,\ny^3+x-4*y\n"
LEX_BASIS = "x,y\n0\ny^4-4*y^2+1,\nx+y^3-4*y\n"


class Commands(ProgramTest):
    def test_example_file(self) -> None:
        self.assertEqual(self.answer("gb", "examples/three-surfaces.ms", "--order", "lex"),
                         (ROOT / "tests/cases/three-surfaces.lex.expected").read_text())

    def test_commands_chain(self) -> None:
        self.assertEqual(self.answer("gb", "-", "--order=lex", text=self.answer("gb", "-", text=SYSTEM)), LEX_BASIS)
        self.assertEqual(self.answer("gb", "-", text=self.answer("generate", "cyclic", "3", "--char", "7")),
                         "x1,x2,x3\n7\nx1+x2+x3,\nx2^2+x2*x3+x3^2,\nx3^3-1\n")

    def test_settings_leave_the_bytes_alone(self) -> None:
        for settings in ["-t 1", "--threads 64", "--seed 0", "--certify", "--selection sugar", "--selection normal",
                         "-q -v", "--time-limit 1e3 --memory-limit 1.5TiB", "--format text", "-o -"]:
            with self.subTest(settings):
                self.assertEqual(self.answer("gb", "-", *settings.split(), text=SYSTEM), BASIS)
        self.assertEqual(self.answer("gb", "-", text=SYSTEM, STAIRCASE_ISA="portable"), BASIS)

    def test_variables_and_characteristic(self) -> None:
        self.assertEqual(self.answer("gb", "-", "--vars", "y, a[1,2]", "--char", "5", text="a[1,2] = 2y"),
                         "y,a[1,2]\n5\ny+2*a[1,2]\n")

    def test_leading(self) -> None:
        self.assertEqual(self.answer("gb", "-", "--leading", text=SYSTEM), "x,y\n0\nx*y,\nx^2,\ny^3\n")

    def test_json(self) -> None:
        self.assertEqual(json.loads(self.answer("gb", "-", "--format", "json", "--order", "lex", text="2λ=1, x=λ")),
                         {"variables": ["x", "λ"], "characteristic": "0", "order": "lex", "status": "probable",
                          "basis": ["λ-1/2", "x-1/2"]})
        zero = json.loads(self.answer("gb", "-", "--format", "json", "--certify", text="x\n7\n7*x"))
        self.assertEqual((zero["characteristic"], zero["status"], zero["basis"]), ("7", "proved", ["0"]))
        self.assertEqual(json.loads(self.answer("generate", "cyclic", "2", "--format", "json"))["generators"],
                         ["x1+x2", "x1*x2-1"])

    def test_verbose_goes_to_standard_error(self) -> None:
        result = run("gb", "-", "-v", text=SYSTEM)
        self.assertEqual(result.stdout, BASIS)
        for pattern in [r"degree +3 +pairs +\d+ +matrix +\d+ x \d+ +rank", "lift: ", "reading", "printing"]:
            self.assertRegex(result.stderr, pattern)

    def test_every_help_ends_with_an_example(self) -> None:
        overview = self.answer("--help")
        commands = re.findall(r"^  ([a-z-]+) ", overview.split("Commands:")[1].split("\n\n")[0], re.MULTILINE)
        self.assertLessEqual({"gb", "generate"}, set(commands))
        for command in commands:
            self.assertRegex(self.answer(command, "--help"), rf"Example:\n.*staircase {command} .*\n+$")
        self.assertRegex(self.answer("--version"), r"^staircase \d+\.\d+\.\d+\n$")

    def test_wrong_usage(self) -> None:
        for line, message in [
            ("", "is missing"), ("basis", "'basis' is not a command"), ("gb", "FILE"), ("gb - --fast", "--fast"),
            ("gb missing.ms", "missing.ms"), ("gb examples", "directory"), ("gb - -t 0", "--threads"),
            ("gb - --seed -1", "--seed"), ("gb - --order best", "grevlex"), ("gb - --order elim:2", "elim:2"),
            ("gb - --order lex --order grlex", "--order"), ("gb - --format xml", "json"), ("gb - --char 6", "prime"),
            ("gb - --selection any", "sugar"), ("gb - --time-limit nan", "seconds"), ("gb - --memory-limit 2X", "8G"),
            ("gb - --vars x,x", "twice"), ("gb - --vars x", "'y'"), ("generate katsuro 3", "katsura"),
            ("generate eco 0", "N must"), ("gb - --algorithm buchberger --selection normal", "--selection"),
        ]:
            with self.subTest(line):
                self.assert_fails(2, message, run(*line.split(), text=SYSTEM))
        self.assert_fails(2, "portable", run("gb", "-", text=SYSTEM, STAIRCASE_ISA="mmx"))


class OutputFile(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.file = self.folder / "basis.ms"
        self.file.write_text("old")

    def assert_untouched(self) -> None:
        self.assertEqual(list(self.folder.iterdir()), [self.file])
        self.assertEqual(self.file.read_text(), "old")

    def test_replacing_keeps_permissions_and_links(self) -> None:
        self.file.chmod(0o660)
        link, dangling = self.folder / "link", self.folder / "dangling"
        link.symlink_to("basis.ms")
        dangling.symlink_to("new.ms")
        for path in link, dangling:
            self.assertEqual(self.answer("gb", "-", "-o", path, text=SYSTEM), "")
            self.assertEqual((path.is_symlink(), path.read_text()), (True, BASIS))
        self.assertEqual(self.file.stat().st_mode & 0o777, 0o660)
        self.assertEqual(len(list(self.folder.iterdir())), 4)

    def test_the_input_may_be_the_output(self) -> None:
        self.file.write_text(SYSTEM)
        self.answer("gb", self.file, "-o", self.file)
        self.assertEqual(self.file.read_text(), BASIS)

    def test_open_descriptors_are_written_in_place(self) -> None:
        self.assertEqual(self.answer("gb", "-", "-o", "/dev/stdout", text=SYSTEM), BASIS)
        with self.file.open("a") as log:
            subprocess.run([PROGRAM, "gb", "-", "-o", "/dev/stdout"], input=SYSTEM, text=True, stdout=log, check=True)
        self.assertEqual(self.file.read_text(), "old" + BASIS)

    def test_bad_input(self) -> None:
        self.assert_fails(2, "<stdin>:2:3: ", run("gb", "-", "-o", self.file, text="x = 1\ny $ 2"))
        self.assert_fails(3, "digits", run("gb", "-", "-o", self.file, text="x = 9^(9^(9^9))"))
        self.assert_untouched()

    def test_an_unwritable_path_fails_before_the_input_is_read(self) -> None:
        for path in self.folder / "missing/basis.ms", self.folder, self.file / "below":
            self.assert_fails(4, "cannot write", run("gb", "-", "-o", path, text="$"))
        self.assert_untouched()

    def test_no_room(self) -> None:
        self.assert_fails(4, "No space left", run("gb", "-", "-o", "/dev/full", text=SYSTEM))
        self.assert_fails(4, "too large", subprocess.run(
            [PROGRAM, "generate", "quadrics", "20", "-o", self.file], capture_output=True, text=True,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))))
        self.assert_untouched()

    def test_limits(self) -> None:
        endless = self.answer("generate", "cyclic", "14", "--char", "65521")
        self.assert_fails(3, "time limit", run("gb", "-", "-o", self.file, "--time-limit", "0.05", text=endless))
        self.assert_fails(3, "memory limit", run("gb", "-", "-o", self.file, "--memory-limit", "20M", text=endless))
        self.assert_untouched()

    def test_interrupt(self) -> None:
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        with subprocess.Popen([PROGRAM, "gb", pipe, "-o", self.file], stderr=subprocess.DEVNULL) as process:
            # Opening returns once the program reads its input.
            with pipe.open("w"):
                process.send_signal(signal.SIGINT)
                self.assertEqual(process.wait(PATIENCE), 130)
        pipe.unlink()
        self.assert_untouched()


if __name__ == "__main__":
    unittest.main()
