"""What the tests of the lasal tool share."""
import contextlib
import json
import os
import pty
import select
import subprocess
import time

from programs import BUILD, lasal

FAILED, USAGE, NO_LINK, PASSWORD, NOT_FOUND, REFUSED = range(1, 7)
UNSUPPORTED, NOT_RUNNING, BAD_FILE, CANCELLED, FINDINGS = range(7, 12)


def run(*arguments, exit=0, **options):
    done = lasal(*arguments, stdin=subprocess.DEVNULL, **options)
    assert done.returncode == exit, done.stdout + done.stderr
    return done


def output(*arguments, **options):
    return run(*arguments, **options).stdout


def parsed(*arguments, **options):
    return json.loads(output(*arguments, "--json", **options))


def error(exit, *arguments, **options):
    return run(*arguments, exit=exit, **options).stderr


def write_tree(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def read_tree(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class Session:
    """A running lasal, and the descriptor that leads to it."""

    def __init__(self, process, descriptor):
        self.process, self.descriptor = process, descriptor
        self.seen, self.matched = b"", 0

    def expect(self, text):
        """Waits for the text to follow what was expected last."""
        deadline = time.monotonic() + 30
        while (found := self.seen.find(text.encode(), self.matched)) < 0:
            assert select.select([self.descriptor], [], [], max(0, deadline - time.monotonic()))[0], self.seen
            more = os.read(self.descriptor, 65536)
            assert more and time.monotonic() < deadline, self.seen
            self.seen += more
        self.matched = found + len(text.encode())

    def type(self, line):
        os.write(self.descriptor, line.encode() + b"\n")

    def exit_code(self):
        return self.process.wait(30)


@contextlib.contextmanager
def started(*arguments, terminal=False, **variables):
    ours, theirs = pty.openpty() if terminal else os.pipe()
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables}
    with subprocess.Popen([BUILD / "bin" / "lasal", *map(str, arguments)], stdout=theirs, stderr=theirs,
                          stdin=theirs if terminal else subprocess.DEVNULL, env=environment) as process:
        try:
            yield Session(process, ours)
        finally:
            process.kill()
            os.close(ours)
            os.close(theirs)
