"""The live line, on a pseudo-terminal. A run lasts as long as the test holds back the end of its input."""

import fcntl
import os
import pty
import re
import select
import signal
import struct
import subprocess
import termios
import time
import unittest

from program import PATIENCE, PROGRAM, ProgramTest

ERASE = "\r\x1b[K"
LINE = r"\r([^\r\n\x1b]+)\x1b\[K"
BASIS = "x\r\n0\r\nx-1\r\n"
STATUS = "status: probable\r\n"


class Session:
    """`staircase gb -` with its output on a terminal of its own."""

    def __init__(self, *options: str, text: str = "x = 1", width: int = 100, term: str = "xterm",
                 script: str = 'exec "$@"') -> None:
        self.terminal, device = pty.openpty()
        fcntl.ioctl(device, termios.TIOCSWINSZ, struct.pack("4H", 24, width, 0, 0))
        self.process = subprocess.Popen(
            ["bash", "-c", script, "bash", PROGRAM, "gb", "-", *options], stdin=subprocess.PIPE, stdout=device,
            stderr=device, env=os.environ | {"TERM": term}, start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(device, termios.TIOCSCTTY, 0))
        os.close(device)
        assert self.process.stdin
        self.input = self.process.stdin
        self.input.write(text.encode())
        self.input.flush()
        self.seen = ""

    def read(self) -> bool:
        """Whether there was more."""
        if not select.select([self.terminal], [], [], PATIENCE)[0]:
            self.process.kill()
            raise TimeoutError(self.seen)
        try:
            self.seen += os.read(self.terminal, 1 << 16).decode()
        except OSError:
            return False
        return True

    def wait_for(self, pattern: str) -> None:
        deadline = time.monotonic() + PATIENCE
        while not re.search(pattern, self.seen):
            if not self.read() or time.monotonic() > deadline:
                self.process.kill()
                raise AssertionError(f"no {pattern} in {self.seen[-500:]!r}")

    def finish(self) -> str:
        self.input.close()
        while self.read():
            pass
        os.close(self.terminal)
        self.process.wait(PATIENCE)
        return self.seen


class LiveLine(ProgramTest):
    def test_it_ticks_fits_and_is_erased_before_all_else(self) -> None:
        sessions = [Session(), Session(width=12), Session(text="x = $"), Session("-v")]
        for session in sessions:
            session.wait_for(f"({LINE}){{3}}")
        plain, narrow, failing, verbose = (session.finish() for session in sessions)
        lines = re.findall(LINE, plain)
        self.assertRegex(lines[0], r"^[\d.:]+( s)?, [\d.]+[MG], reading$")
        self.assertGreater(len(set(lines)), 1)
        self.assertEqual(re.sub(LINE, "", plain), ERASE + BASIS + STATUS)
        self.assertEqual({len(line) for line in re.findall(LINE, narrow)}, {11})
        self.assertTrue(re.sub(LINE, "", failing).startswith(ERASE + "staircase: <stdin>:1:5: "), failing)
        self.assertTrue(re.sub(LINE, "", verbose).startswith(ERASE + "threads "), verbose)
        self.assertNotRegex(verbose, LINE + r"[^\r]")

    def test_it_shows_the_matrix_and_gives_way_to_ctrl_c(self) -> None:
        session = Session("-t", "1", text=self.answer("generate", "cyclic", "14", "--char", "65521"))
        session.input.close()
        session.wait_for(r", degree \d+, matrix \d+ x \d+\x1b")
        session.process.send_signal(signal.SIGINT)
        self.assertRegex(re.sub(LINE, "", session.finish()),
                         "^" + re.escape(ERASE) + r"staircase: interrupted\r\nprogress: [^\x1b]*\r\n$")
        self.assertEqual(session.process.returncode, 130)

    def test_where_it_is_absent(self) -> None:
        silent = {"-q": Session("-q"), "dumb": Session(term="dumb"), "pipe": Session(script='"$@" 2>&1 | cat'),
                  "background": Session(script='set -m; "$@" <&0 & wait $! 2>/dev/null')}
        # The command before it in a pipeline has the line until it prints.
        downstream = Session(text="")
        # One that starts later shows that the line is due.
        witness = Session()
        witness.wait_for(f"({LINE}){{3}}")
        witness.finish()
        for name, session in silent.items():
            with self.subTest(name):
                self.assertEqual(session.finish().removesuffix(STATUS), BASIS)
        downstream.process.send_signal(signal.SIGINT)
        self.assertTrue(downstream.finish().startswith("staircase: "))


if __name__ == "__main__":
    unittest.main()
