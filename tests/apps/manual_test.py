"""The man page and the completion script, in the folder $MANUAL, agree with the program's own help."""

import os
import re
import shlex
import subprocess
import unittest
from pathlib import Path

from program import PATIENCE, ROOT, ProgramTest, run

MANUAL = Path(os.environ["MANUAL"])
COMMANDS = re.findall(r"^  ([a-z][\w-]*) ", run("--help").stdout.split("Commands:")[1].split("\n\n")[0], re.MULTILINE)
HELP = {command: run(command, "--help").stdout for command in COMMANDS}


def flags_of(command: str) -> set[str]:
    return set(re.findall(r"^ +(?:-\w, ?)?(--[\w-]+)", HELP[command], re.MULTILINE))


def completions(line: str) -> list[str]:
    """What the script offers at the end of the line. Words are split at spaces alone."""
    words = ["staircase", *line.split(" ")]
    script = f"""set -u; source "$0"; COMP_WORDS=({shlex.join(words)}); COMP_CWORD={len(words) - 1}; COMPREPLY=()
                 _staircase staircase {shlex.join(words[:-3:-1])}; printf '%s\\n' "${{COMPREPLY[@]}}" """
    result = subprocess.run(["bash", "-c", script, MANUAL / "staircase.bash"], capture_output=True, encoding="utf-8",
                            cwd=ROOT, check=True, timeout=PATIENCE)
    return sorted((result.stdout + result.stderr).split())


class ManPage(unittest.TestCase):
    def test_it_has_every_command_with_its_flags_and_example(self) -> None:
        plain_and_wide = ["groff", "-Kutf8", "-man", "-ww", "-Tutf8", "-P-cbou", "-rLL=300n"]
        result = subprocess.run([*plain_and_wide, MANUAL / "staircase.1"], capture_output=True, encoding="utf-8",
                                check=True, timeout=PATIENCE)
        self.assertEqual(result.stderr, "")
        commands, shared = result.stdout.split("\nOPTIONS\n")
        sections = {section.split()[0]: section for section in commands.split("\n   staircase ")[1:]}
        self.assertIn("gb", COMMANDS)
        self.assertEqual(list(sections), COMMANDS)
        for command, section in sections.items():
            self.assertLessEqual(flags_of(command) - {"--help"}, set(re.findall(r"--[\w-]+", section + shared)))
            self.assertIn(HELP[command].split("Example:")[1].strip(), section)


class Completion(ProgramTest):
    def test_commands_and_flags(self) -> None:
        self.assertEqual(completions(""), sorted(COMMANDS))
        self.assertEqual(completions("--v"), ["--version"])
        self.assertEqual(completions("nonsense -"), [])
        for command in COMMANDS:
            self.assertEqual(completions(f"{command} -"), sorted(flags_of(command)))

    def test_values_and_files(self) -> None:
        self.assertEqual(completions("gb --order gr"), ["grevlex", "grlex"])
        self.assertEqual(completions("gb --order = l"), ["lex"])
        self.assertEqual(completions("gb --threads "), [])
        self.assertEqual(completions("generate --char 7 k"), ["katsura"])
        self.assertEqual(completions("generate katsura "), [])
        for line in ("gb", "gb -q -t 2", "gb --order = elim : 2", "gb x.ms -o", "intersect a.ms b.ms c.ms"):
            self.assertEqual(completions(f"{line} examples/three-"), ["examples/three-surfaces.ms"], line)

    def test_the_program_takes_each_value_offered(self) -> None:
        for flag in ("--order", "--format", "--algorithm", "--selection"):
            values = [value for value in completions(f"gb {flag} ") if not value.endswith(":")]
            self.assertGreater(len(values), 1, flag)
            for value in values:
                self.answer("gb", "-", flag, value, text="x*y - 1")
        for family in completions("generate "):
            self.answer("generate", family, "3")


if __name__ == "__main__":
    unittest.main()
