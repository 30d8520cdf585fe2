"""The Windows build on a COM port, which Wine maps to a pseudo-terminal that leads to a Linux peer."""
import contextlib
import os
import random
import subprocess
from pathlib import Path

from binaries import WINE, run
from programs import ROOT, peer
from terminals import null_modem

TOOL = Path(os.environ["LASAL_WINDOWS_BUILD"]) / "bin" / "lasal.exe"


@contextlib.contextmanager
def com_port(device):
    # Wine makes its own links anew when it starts.
    run(WINE, "--start")
    cache = run("bash", "-c", "source scripts/common.sh; cache_folder", cwd=ROOT).strip()
    link = Path(cache) / "wine" / "dosdevices" / f"com{40 + os.getpid() % 59}"
    link.unlink(missing_ok=True)
    link.symlink_to(device)
    try:
        yield link.name.upper()
    finally:
        link.unlink()


def test_values_and_files_cross_a_damaging_line(tmp_path):
    dice = random.Random(1)
    content = dice.randbytes(30_000)
    (tmp_path / "sent").write_bytes(content)
    dropped = []

    def damage(data):
        if dice.random() > len(data) / 5000:
            return data
        dropped.append(data[0])
        return data[1:]

    with null_modem(damage) as (ours, theirs), peer("--serial", theirs), com_port(ours) as target:
        run(WINE, TOOL, "write", target, "objRL.ServerData=4711")
        assert "4711" in run(WINE, TOOL, "read", target, "objRL.ServerData")
        run(WINE, TOOL, "put", target, "sent", "C:\\A.bin", cwd=tmp_path)
        run(WINE, TOOL, "get", target, "C:\\A.bin", "back", cwd=tmp_path)
    assert (tmp_path / "back").read_bytes() == content
    assert dropped


def test_a_missing_port_is_reported():
    result = subprocess.run([WINE, TOOL, "info", "COM99"], capture_output=True, text=True, timeout=120)
    assert "Device Manager" in result.stderr
