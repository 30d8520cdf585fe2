"""Failures that users of other PLC libraries have reported, and that take whole processes to make happen."""
import contextlib
import glob
import os
import signal
import subprocess
import threading
import time

import pytest

from programs import BUILD, low_descriptors_taken, peer

PATIENT = ";TIMEOUT=600000;LINK_TIMEOUT=600000"
DAY = 86400


def host_command(target, mode):
    return [BUILD / "bin" / "reliability_host", BUILD / "lib" / "libLasal32.so", target, mode]


class Host:
    """host.c while it stays."""

    def __init__(self, process):
        self.process = process
        self.losses = []

    def next_line(self, start):
        for line in self.process.stdout:
            if line.startswith("lost"):
                self.losses.append(line)
            if line.startswith(start):
                return line[len(start):].strip()
        pytest.fail(f"no line began with {start}")

    def begin_read(self):
        print(file=self.process.stdin, flush=True)
        self.next_line("reading")

    def is_served(self):
        """Whether a read works and changes come from now on, with no loss so far."""
        self.begin_read()
        status = self.next_line("read ")
        for _ in range(10):
            self.next_line("change")
        return status == "ERROR_SIGMA32_NO" and not self.losses


@contextlib.contextmanager
def host(target):
    with subprocess.Popen(host_command(target, "stay"), stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          text=True) as process:
        watchdog = threading.Timer(60, process.kill)
        watchdog.start()
        try:
            yield Host(process)
        finally:
            watchdog.cancel()
            process.kill()


@pytest.mark.parametrize("mode", ["return", "exit-in-callback", "unload"])
@pytest.mark.parametrize("in_process", [False, True])
def test_a_program_leaves_or_unloads_with_connections_open(mode, in_process):
    with peer() as controller:
        run = subprocess.run(host_command(("LOOP:" if in_process else controller.target) + PATIENT, mode),
                             capture_output=True, text=True, timeout=60)
    assert (run.returncode, run.stderr) == (0, "")
    assert run.stdout.count("change") >= 3


@pytest.mark.parametrize("profile", ["full", "stock"])
def test_a_second_process_leaves_the_first_connected(profile):
    with peer("--profile", profile) as controller, host(controller.target + PATIENT) as first:
        assert first.is_served()
        with host(controller.target + PATIENT) as second:
            assert second.is_served() and first.is_served()
        assert first.is_served()


def test_a_process_that_names_the_same_applid_evicts_the_first_which_is_told():
    with peer("--profile", "stock") as controller:
        target = controller.target + PATIENT + ";ApplID=110;RECONNECT=0"
        with host(target) as first:
            assert first.is_served()
            with host(target) as second:
                assert controller.target in first.next_line("lost")
                assert second.is_served()


@pytest.fixture
def set_clock(tmp_path, monkeypatch):
    """Moves the wall clock of the processes that the test starts."""
    libraries = glob.glob("/usr/lib/*/faketime/libfaketimeMT.so.1")
    if not libraries or os.environ.get("LASAL_SANITIZED"):
        pytest.skip("it needs libfaketime, which the sanitizers do not bear")

    def move(seconds):
        (tmp_path / "next").write_text(f"{seconds:+}\n")
        (tmp_path / "next").replace(tmp_path / "clock")

    move(0)
    for name, value in {"LD_PRELOAD": libraries[0], "FAKETIME_TIMESTAMP_FILE": tmp_path / "clock",
                        "FAKETIME_NO_CACHE": 1, "FAKETIME_DONT_FAKE_MONOTONIC": 1}.items():
        monkeypatch.setenv(name, str(value))
    return move


def test_jumps_of_the_wall_clock_stop_no_refresh_and_end_no_link(set_clock):
    with peer() as controller, host(controller.target + PATIENT) as program:
        for jump in (-DAY, DAY, -2 * DAY):
            assert program.is_served()
            set_clock(jump)
            while abs(int(program.next_line("change")) - time.time() - jump) > DAY / 2:
                continue
        assert program.is_served()


def test_timeouts_end_although_the_wall_clock_is_set_back(set_clock):
    with peer() as controller, host(controller.target + ";TIMEOUT=2000;LINK_TIMEOUT=2000") as program:
        program.begin_read()
        program.next_line("read ")
        controller.process.send_signal(signal.SIGSTOP)
        try:
            os.waitpid(controller.process.pid, os.WUNTRACED)
            program.begin_read()
            # So that the wait has begun. If it has not, the test only proves less.
            time.sleep(0.1)
            set_clock(-DAY)
            assert program.next_line("read ") == "ERROR_SIGMA32_READ_TIMEOUT"
            assert "silent" in (program.losses[0] if program.losses else program.next_line("lost"))
        finally:
            controller.process.send_signal(signal.SIGCONT)
        assert int(program.next_line("change")) < time.time() - DAY / 2


def test_descriptors_above_1024_work_on_every_transport():
    with low_descriptors_taken() as taken:
        command = [BUILD / "bin" / "test_conformance", "--gtest_filter=*RefreshListsReportChanges*"]
        run = subprocess.run(command, capture_output=True, text=True, timeout=300, pass_fds=taken)
    assert run.returncode == 0, run.stdout + run.stderr
    for way in ("Stock", "Tls", "Serial", "Modem", "Slcan", "SocketCanPair", "SampleDriver", "TwoHops"):
        assert f"RefreshListsReportChanges/{way} (" in run.stdout
