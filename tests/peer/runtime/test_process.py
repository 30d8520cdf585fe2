"""lasal-peer as a process: its arguments, and what survives when it is killed."""
import subprocess
import time

import pytest
from programs import BUILD, SAMPLE_PROJECT, lasal, peer


def test_a_retentive_value_that_was_acknowledged_survives_a_kill(tmp_path):
    for value in range(2, 6):
        with peer("--root", tmp_path) as running:
            assert str(value - 1) in lasal("read", running.target, "Machine.Recipe").stdout
            assert lasal("write", running.target, f"Machine.Recipe={value}").returncode == 0
            running.process.kill()
            assert running.process.wait() == -9


def test_modules_and_faults_come_from_the_command_line():
    module = BUILD / "lib" / "libsample_module.so"
    with peer("--project", SAMPLE_PROJECT, "--module", module, "--fault", "cpu-state=24,at=50") as running:
        end = time.monotonic() + 20
        while "DIVIDE BY ZERO" not in lasal("info", running.target).stdout:
            assert time.monotonic() < end
    with peer("--module", module) as running:
        assert lasal("read", running.target, "Tank.Level", "objRL.ServerData").returncode == 0


@pytest.mark.parametrize("arguments, message", [
    (["--profile", "stok"], "full or stock"),
    (["--project", "no/such/folder"], "no/such/folder"),
    (["--fault", "dorp"], "names no fault"),
    (["--module", __file__], "cannot load the module"),
])
def test_a_bad_argument_is_named(arguments, message):
    command = [BUILD / "bin" / "lasal-peer", "--port", "0", *arguments]
    run = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert run.returncode == 1 and message in run.stderr and "listening" not in run.stdout


def test_a_port_in_use_is_named():
    with peer() as first:
        command = [BUILD / "bin" / "lasal-peer", "--port", str(first.port)]
        run = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert run.returncode == 1 and f"port {first.port}" in run.stderr
