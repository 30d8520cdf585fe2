"""USBCAN through the real libusb, on a USB bus that umockdev simulates."""
import contextlib
import subprocess
import time

import pytest

from binaries import run
from canusb import CanUsb
from programs import BUILD, lasal, low_descriptors_taken, peer
from terminals import terminal


@pytest.fixture
def bus():
    with terminal() as ends:
        yield ends


@pytest.fixture
def adapter(bus):
    with contextlib.closing(CanUsb(bus[0])) as plugged_in:
        yield plugged_in


def refusal(adapter, target="USBCAN"):
    result = lasal("info", target, env=adapter.environment())
    assert result.returncode != 0
    return result.stderr


def test_the_main_job_passes(bus, adapter, tmp_path):
    # umockdev takes over whatever is opened by a name in /dev.
    (tmp_path / "bus").symlink_to(bus[1])
    environment = dict(adapter.environment(), LASAL_TEST_USBCAN_BUS=str(tmp_path / "bus"))
    run(BUILD / "bin" / "test_conformance", "--gtest_filter=*/UsbCan", env=environment, timeout=250)
    assert adapter.frames > 1000
    assert adapter.vendor_requests[:2] == [(0, 0), (9, 1)], "reset, and the latency timer"
    assert adapter.commands[:5] == [b"C", b"V", b"S8", b"O", b"C"]


def test_unplugging_during_a_transfer_is_reported(bus, adapter, tmp_path):
    (tmp_path / "big").write_bytes(bytes(2_000_000))
    command = [BUILD / "bin" / "lasal", "put", "USBCAN:LW123", tmp_path / "big", "C:\\big"]
    environment = adapter.environment()
    with peer("--line", f"SLCAN:{bus[1]}"):
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=environment) as client:
            while adapter.frames < 200 and client.poll() is None:
                time.sleep(0.01)
            adapter.plugged_in = False
            assert "unplugged; plug it in again" in client.communicate(timeout=30)[1]
    assert client.returncode == 3


def test_descriptors_above_1024_work(bus, adapter):
    with peer("--line", f"SLCAN:{bus[1]}"), low_descriptors_taken() as taken:
        result = lasal("read", "USBCAN:LW123", "objRL.ServerData", env=adapter.environment(), pass_fds=taken)
    assert result.stdout == "objRL.ServerData = 0\n", result
    assert adapter.frames > 0


def test_a_busy_adapter_and_a_wrong_serial_number_are_reported(adapter):
    assert "serial number LW999" in refusal(adapter, "USBCAN:LW999")
    adapter.claimed_elsewhere = True
    assert "in use; close the program" in refusal(adapter)


def test_another_ftdi_device_is_left_alone(bus):
    with contextlib.closing(CanUsb(bus[0], name="FT232R USB UART")) as other:
        assert "BU106" in refusal(other)
        assert not other.vendor_requests and not other.commands


def test_the_library_does_not_need_libusb():
    needed = run("ldd", BUILD / "lib" / "libLasal32.so")
    assert "libc.so" in needed and "libusb" not in needed
