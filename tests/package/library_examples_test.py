"""Runs the programs of examples/library, built in the folder $EXAMPLES. Each ends with its output, in `// >` lines."""

import os
import re
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCES = {file.stem: file.read_text(encoding="utf-8") for file in (ROOT / "examples/library").glob("*.c*")}


class LibraryExamples(unittest.TestCase):
    def test_each_prints_what_it_shows(self) -> None:
        self.assertIn("basis", SOURCES)
        for name, source in SOURCES.items():
            with self.subTest(name):
                result = subprocess.run([Path(os.environ["EXAMPLES"], f"example_{name}")], capture_output=True,
                                        encoding="utf-8", timeout=300)
                self.assertEqual((result.returncode, result.stderr), (0, ""))
                self.assertEqual(result.stdout.splitlines(), re.findall(r"^// > (.*)", source, re.MULTILINE))

    def test_the_guide_quotes_them(self) -> None:
        compiled = {line.strip() for source in SOURCES.values() for line in source.splitlines()}
        guide = (ROOT / "docs/library.md").read_text(encoding="utf-8")
        quoted = {line.strip() for block in re.findall(r"^```(?:c|cpp)\n(.*?)^```", guide, re.MULTILINE | re.DOTALL)
                  for line in block.splitlines()}
        self.assertTrue(quoted)
        self.assertEqual(quoted - compiled, set())


if __name__ == "__main__":
    unittest.main()
