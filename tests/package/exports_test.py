"""The shared library $LIBRARY exports what the public headers declare, and nothing else."""

import os
import re
import subprocess
import unittest
from pathlib import Path

HEADERS = Path(__file__).resolve().parents[2] / "library/include/staircase"


def code_of(pattern: str) -> str:
    text = "".join(file.read_text(encoding="utf-8") for file in sorted(HEADERS.glob(pattern)))
    return re.sub(r"//[^\n]*|/\*.*?\*/", "", text, flags=re.DOTALL)


def exported() -> set[str]:
    listing = subprocess.run(["nm", "--dynamic", "--defined-only", "--demangle", os.environ["LIBRARY"]], check=True,
                             capture_output=True, encoding="utf-8").stdout
    # Type A is the name of the version itself.
    return {name.replace("[abi:cxx11]", "") for name in re.findall(r"^\w+ [^A] ([^@\n]*)", listing, re.MULTILINE)}


C_FUNCTIONS = set(re.findall(r"\b(staircase_\w+)\(", code_of("*.h")))
CLASSES = set(re.findall(r"(?:class|struct) STAIRCASE_API (\w+)", code_of("*.hpp")))
FUNCTIONS = set(re.findall(r"^STAIRCASE_API [^(]*?(\w+|operator\W+)\(", code_of("*.hpp"), re.MULTILINE))
SYMBOLS = exported()


def is_public(symbol: str) -> bool:
    if re.search(r"staircase::[a-z]\w*::|::Data\b", symbol):
        return False
    if found := re.fullmatch(r"(?:typeinfo|typeinfo name|vtable) for staircase::(\w+)", symbol):
        return found[1] in CLASSES
    if found := re.match(r"staircase::(\w+)::[^:(]+\(", symbol):
        return found[1] in CLASSES
    if found := re.match(r"staircase::([^:(]+)\(", symbol):
        return found[1] in FUNCTIONS
    return symbol in C_FUNCTIONS


class Exports(unittest.TestCase):
    def test_everything_exported_is_public(self) -> None:
        self.assertEqual(sorted(symbol for symbol in SYMBOLS if not is_public(symbol)), [])

    def test_every_public_function_is_exported(self) -> None:
        names = {symbol.removeprefix("staircase::").split("(")[0] for symbol in SYMBOLS}
        self.assertLessEqual({"staircase_solve", "solve"}, C_FUNCTIONS | FUNCTIONS)
        self.assertEqual((C_FUNCTIONS | FUNCTIONS) - names, set())

    def test_every_exception_can_be_caught(self) -> None:
        exceptions = re.findall(r"class STAIRCASE_API (\w+) : public", code_of("*.hpp"))
        self.assertIn("InputError", exceptions)
        self.assertEqual({f"typeinfo for staircase::{name}" for name in exceptions} - SYMBOLS, set())

    def test_the_headers_need_only_the_standard_library(self) -> None:
        included = set(re.findall(r'#include [<"](.*)[>"]', code_of("*")))
        own = {f"staircase/{file.name}" for file in HEADERS.iterdir()}
        self.assertEqual({name for name in included - own if "." in name}, {"stddef.h", "stdint.h"})

    def test_one_header_gives_everything(self) -> None:
        others = {file.name for file in HEADERS.glob("*.hpp")} - {"staircase.hpp", "export.hpp"}
        self.assertEqual(others - set(re.findall(r'"staircase/(.*)"', code_of("staircase.hpp"))), set())


if __name__ == "__main__":
    unittest.main()
