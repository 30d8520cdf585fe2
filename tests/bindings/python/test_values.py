import array
import ctypes
import enum
import fractions
import gc
import pickle
import sys
from datetime import datetime

import pytest

import lasal
from lasal import lasal32

PROJECT = "samples/project"


@pytest.mark.parametrize("name, value", [
    ("objRL.ServerData", -2**31), ("objRL.ServerData:UDINT", 2**32 - 1), ("Machine.Running:BOOL", False),
    ("Oven.Setpoint:REAL", 21.5), ("StringTest.Data", "Grüße, 5 €"), ("StringTest.Data", ""),
    ("StringTest.Data:WSTRING", "温度"), ("g_StructVar2", bytes(range(12))),
])
def test_values_come_back_as_they_were_written(plc, name, value):
    plc[name] = value
    for read in plc[name], plc.read(name), plc.read([name])[0]:
        assert (read, type(read)) == (value, type(value))


def test_text_travels_as_windows_1252(plc):
    plc["StringTest.Data"] = "ä€"
    assert plc["StringTest.Data:RAW"] == b"\xe4\x80"
    plc["StringTest.Data"] = b"\x81\xdf"
    assert plc["StringTest.Data"] == "\x81ß"


@pytest.mark.lasal_peer(PROJECT, profile="stock")
def test_types_of_a_project(lasal_peer):
    lasal_peer["Io.Firmware"] = {"Major": 2, "Minor": 4, "Build": 300}
    lasal_peer["Belt.State"] = b"\x09\0\0\0"
    with lasal_peer.connect() as plc:
        plc.write({"Filler.Mode": "ByVolume", "Filler.AlarmMask": 0b1001})
        mode, mask, firmware, state = plc.read(
            ["Filler.Mode", "Filler.AlarmMask", "Io.Firmware", "Belt.State"])
        assert isinstance(mode, enum.IntEnum) and (mode.name, mode) == ("ByVolume", 1)
        assert isinstance(mask, enum.IntFlag) and mask == mask.DoorOpen | mask.MotorHot == 9
        assert firmware == {"Major": 2, "Minor": 4, "Build": 300}
        assert (state, type(state)) == (9, int)
        plc["Filler.Mode"] = type(mode).ByWeight
        assert lasal_peer["Filler.Mode"] is type(mode).ByWeight
        assert next(plc.watch("Filler.Mode", timeout=20)).value is type(mode).ByWeight
    assert "Filler.Volume" in [server.name for server in lasal.servers(PROJECT)]


@pytest.mark.lasal_peer(profile="stock")
def test_a_float_is_not_written_to_a_server_of_unknown_type(lasal_peer, plc):
    with pytest.raises(lasal.WrongTypeError, match="Oven.Setpoint:REAL"):
        plc["Oven.Setpoint"] = 200.0
    with pytest.raises(lasal.WrongTypeError, match="not known to be a REAL"):
        plc.write({"Oven.Setpoint": fractions.Fraction(200)})
    assert lasal_peer["Oven.Setpoint"] == 180
    plc["Oven.Setpoint:REAL"] = 200.0
    assert lasal_peer["Oven.Setpoint"] == 200
    with pytest.raises(lasal.UnsupportedError):
        plc.reset()


@pytest.mark.parametrize("value, error", [
    (2**31, lasal.WrongTypeError), (10**30, lasal.WrongTypeError), (1.5, lasal.WrongTypeError),
    ("many", lasal.WrongTypeError), (b"12345", lasal.WrongTypeError), (None, TypeError), ([1], TypeError),
    (ctypes.c_float(1), TypeError), ("\ud800", UnicodeError),
])
def test_a_value_that_does_not_fit_is_refused(lasal_peer, plc, value, error):
    with pytest.raises(error):
        plc["objRL.ServerData"] = value
    assert lasal_peer["objRL.ServerData"] == 0


def test_errors_have_the_vendors_code(plc):
    with pytest.raises(LookupError, match="No.Such") as raised:
        plc["No.Such"]
    copy = pickle.loads(pickle.dumps(raised.value))
    assert (type(copy), copy.code) == (lasal.UnknownNameError, 0x20000021)
    assert copy.code_name == "ERROR_SIGMA32_INVALID_ADDRESS"
    with pytest.raises(ValueError, match="NUL"):
        plc["objRL.ServerData\0x"]
    with pytest.raises(TypeError, match="str"):
        plc[5]
    plc.close()
    plc.close()
    with pytest.raises(lasal.ClosedError):
        plc.read(["objRL.ServerData"])


def test_a_batch_has_a_result_for_each_item(plc):
    refused, fine = plc.write({"Machine.Parts": 1, "objRL.ServerData": 5}, return_errors=True)
    assert (refused.code, fine) == (lasal32.ERROR_SIGMA32_READONLY, None)
    unknown, *values = plc.read(["No.Such"] + ["objRL.ServerData"] * 500, return_errors=True)
    assert isinstance(unknown, lasal.UnknownNameError) and values == [5] * 500
    assert plc.read([]) == []
    with pytest.raises(lasal.UnknownNameError):
        plc.read(name for name in ("objRL.ServerData", "No.Such"))


def test_memory_takes_any_buffer(plc):
    address = plc.describe("g_BigBuf").address
    sent, fetched = array.array("i", range(25_000)), (ctypes.c_int32 * 25_000)()
    plc.write_memory(address, sent)
    plc.read_into(address, fetched)
    assert list(fetched) == list(sent) and plc.read_memory(address + 4, 2) == b"\1\0"
    with pytest.raises(TypeError, match="bytearray"):
        plc.read_into(address, b"read-only")


def test_methods_and_control(plc):
    assert plc.call("Class01", 1, -1, 2**32 - 1, 44) == (b"\x2a\0\0\0", False)
    assert [plc.call("Class01", 0, 1).busy for _ in range(2)] == [True, False]
    with pytest.raises(lasal.ParameterError):
        plc.call("Class01", 1, 2**32)
    plc.set_clock(datetime(2031, 5, 6, 7, 8))
    assert plc.clock().date() == datetime(2031, 5, 6).date()
    plc.reset()
    assert plc.info()[:2] == (True, lasal32.CS_RESET)
    plc.run()
    plc.command(r"MD C:\MADE")
    assert plc.files.info(r"C:\MADE").is_folder


def test_files(plc, tmp_path, collector):
    content, local = bytes(range(256)) * 2000, tmp_path / "größe.dat"
    local.write_bytes(content)
    plc.files.make_folder(r"C:\A\B")
    plc.files.upload(local, r"C:\A\ü.dat", progress=collector)
    assert collector.until(lambda done, total: done == total) == (len(content),) * 2
    plc.files.rename(r"C:\A\ü.dat", r"C:\A\ö.dat")
    assert ("ö.dat", len(content)) in [entry[:2] for entry in plc.files.list(r"C:\A\*")]

    local.write_bytes(b"old")
    with pytest.raises(ZeroDivisionError):
        plc.files.download(r"C:\A\ö.dat", local, progress=lambda done, total: 1 / 0)
    assert local.read_bytes() == b"old" and plc.files.read(r"C:\A\ö.dat") == content
    plc.files.remove(r"C:\A\ö.dat")
    with pytest.raises(FileNotFoundError):
        plc.files.read(r"C:\A\ö.dat")


def test_calls_leak_no_objects(plc):
    def work():
        for _ in range(300):
            plc.write({"StringTest.Data": "some text", "No.Such": 1.5}, return_errors=True)
            plc.read(["StringTest.Data", "Oven.Setpoint", "No.Such"], return_errors=True)
            plc.describe("StringTest.Data"), plc["StringTest.Data"], plc.call("Class01", 1, 1000)
        gc.collect()
        return sys.getallocatedblocks()

    before = work()
    assert work() - before < 100
