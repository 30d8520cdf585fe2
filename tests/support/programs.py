"""Runs the SDK's programs for the tests."""
import contextlib
import os
import re
import resource
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("LASAL_BUILD", ROOT / "build" / "release"))
SAMPLE_PROJECT = ROOT / "samples" / "project"


def reference_data(name):
    """Real projects and a real capture, which are not part of this repository."""
    path = ROOT.parent / "shared" / "data" / name
    if not path.exists():
        pytest.skip(f"{path} is absent")
    return path


def lasal(*arguments, **options):
    command = [BUILD / "bin" / "lasal", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=60, **options)


@contextlib.contextmanager
def low_descriptors_taken():
    """Yields the descriptors that leave none free below 1100, for a child's `pass_fds`."""
    limits = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 <= limits[1] < 2000:
        pytest.skip("this user may not have so many descriptors")
    with contextlib.ExitStack() as stack:
        resource.setrlimit(resource.RLIMIT_NOFILE, (2000, limits[1]))
        stack.callback(resource.setrlimit, resource.RLIMIT_NOFILE, limits)
        highest = 0
        while highest < 1100:
            highest = os.open(os.devnull, os.O_RDONLY)
            stack.callback(os.close, highest)
        yield range(3, highest + 1)


class RunningPeer:
    def __init__(self, process):
        self.process = process
        self.listening = process.stdout.readline()
        assert self.listening.startswith("listening"), self.listening
        self.port = int(re.search(r":(\d+)", self.listening)[1])
        self.target = f"TCP:127.0.0.1:{self.port}"

    def stop(self):
        """Ends the peer in order, and returns its count of violations."""
        self.process.terminate()
        return int(re.search(r"violations: (\d+)", self.process.communicate(timeout=30)[0])[1])


@contextlib.contextmanager
def peer(*arguments):
    """lasal-peer on free loopback ports."""
    command = [BUILD / "bin" / "lasal-peer", "--port", "0", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield RunningPeer(process)
        finally:
            process.terminate()
