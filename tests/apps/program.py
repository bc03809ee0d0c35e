"""Runs the program under test, whose path is in $STAIRCASE."""

import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = os.environ["STAIRCASE"]
ROOT = Path(__file__).resolve().parents[2]
# Only a hang takes this long.
PATIENCE = 300
# The sanitizers reserve terabytes of addresses.
SANITIZED = b"__asan_init" in open(PROGRAM, "rb").read() or b"__tsan_init" in open(PROGRAM, "rb").read()


def run(*arguments: str | Path, text: str = "", **environment: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run([PROGRAM, *arguments], input=text, capture_output=True, encoding="utf-8", cwd=ROOT,
                          env=os.environ | environment, timeout=PATIENCE)


def python_with_sympy() -> str:
    """The distribution's SymPy serves only the distribution's Python, which need not be the one that runs this."""
    folders = [*os.get_exec_path(), "/usr/bin"]
    probe = "import importlib.util, sys; sys.exit(not importlib.util.find_spec('sympy'))"
    for python in [Path(sys.executable), *(Path(folder, "python3") for folder in folders)]:
        if python.exists() and subprocess.run([python, "-c", probe]).returncode == 0:
            return str(python)
    raise RuntimeError("no python3 has SymPy; ./check installs it")


class ProgramTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def answer(self, *arguments: str | Path, text: str = "", **environment: str) -> str:
        """The output of a run that succeeds in silence, apart from the note that follows any infinite solution set."""
        result = run(*arguments, text=text, **environment)
        self.assertEqual((result.returncode, re.sub("note: --components .*\n", "", result.stderr)), (0, ""))
        return result.stdout

    def assert_fails(self, status: int, message: str, result: subprocess.CompletedProcess[str]) -> None:
        self.assertEqual((result.returncode, result.stdout), (status, ""), result.stderr)
        self.assertIn(message, result.stderr)
