import gc
import queue
import sys
import time

import pytest


@pytest.fixture
def plc(lasal_peer):
    with lasal_peer.connect() as connection:
        yield connection


class Collector:
    """A callback that collects garbage, and hands its arguments to the test."""

    def __init__(self):
        self.calls = queue.Queue()

    def __call__(self, *arguments):
        gc.collect()
        self.calls.put(arguments)

    def until(self, condition):
        while not condition(*(arguments := self.calls.get(timeout=20))):
            pass
        return arguments


@pytest.fixture
def collector():
    return Collector()


@pytest.fixture
def unraisable(monkeypatch):
    """Replaces the hook when it is called, since pytest sets its own after the fixtures."""
    def install():
        seen = queue.Queue()
        monkeypatch.setattr(sys, "unraisablehook", lambda report: seen.put(report.exc_value))
        return seen
    return install


@pytest.fixture
def eventually():
    def wait(condition):
        deadline = time.monotonic() + 20
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.005)
    return wait
