"""Runs every command that a file in examples/ shows, and compares what it prints. examples/README.md has the form."""

import os
import re
import subprocess
import unittest
from pathlib import Path

from program import PATIENCE, PROGRAM, ROOT

RUN = re.compile(r"^# run: (.*)\n((?:# >.*\n)*)(?:# status: (\d+)\n)?", re.MULTILINE)
EXAMPLES = {file: file.read_text(encoding="utf-8") for file in sorted((ROOT / "examples").iterdir())
            if file.is_file() and file.suffix != ".md"}
RUNS = [run for text in EXAMPLES.values() for run in RUN.findall(text)]


class Examples(unittest.TestCase):
    def test_each_command_prints_what_its_example_shows(self) -> None:
        path = f"{Path(PROGRAM).parent}{os.pathsep}{os.environ['PATH']}"
        for command, shown, status in RUNS:
            with self.subTest(command):
                result = subprocess.run(["bash", "-o", "pipefail", "-c", command], capture_output=True, cwd=ROOT,
                                        encoding="utf-8", env=os.environ | {"PATH": path}, timeout=PATIENCE)
                self.assertEqual((result.returncode, result.stderr), (int(status or 0), ""))
                self.assertEqual(result.stdout.splitlines(), [line[len("# > "):] for line in shown.splitlines()])

    def test_each_file_is_used(self) -> None:
        for file in EXAMPLES:
            self.assertTrue(any(f"examples/{file.name}" in command for command, _, _ in RUNS), file.name)


if __name__ == "__main__":
    unittest.main()
