"""SLCAN and ISO-TP against other people's implementations: those of python-can and Scapy."""
import contextlib
import random
import struct
import zlib

import pytest
from scapy.config import conf

from programs import lasal, peer
from terminals import null_modem, repeating

conf.contribs["CANSocket"] = {"use-python-can": True}
conf.contribs["ISOTP"] = {"use-can-isotp-kernel-module": False}
isotp = pytest.importorskip("scapy.contrib.isotp")
cansocket = pytest.importorskip("scapy.contrib.cansocket_python_can")

BASE = 0x1F5A5000
PC, PLC = 2, 31
TO_PEER = BASE | PLC << 5 | PC
TO_CLIENT = BASE | 0x400 | PC << 5 | PLC
# Slow enough for Python to keep up.
OPTIONS = f";BITRATE=50000;STATION={PLC}"
# Python passes each message on only when it has all of it, and slowly on a busy machine.
PATIENT = ";CONNECT_TIMEOUT=20000;LINE_TIMEOUT=20000;TIMEOUT=45000"


@contextlib.contextmanager
def scapy_station(device, sends, receives, **flow_control):
    with cansocket.PythonCANSocket(bustype="slcan", channel=device, bitrate=50000, sleep_after_open=0) as bus:
        with isotp.ISOTPSoftSocket(bus, tx_id=sends, rx_id=receives, **flow_control) as station:
            yield station


def next_message(station, timeout):
    return bytes(station.recv().data) if station.select([station], timeout) else None


def with_crc(content):
    return content + struct.pack("<I", zlib.crc32(content))


def test_the_peer_answers_the_documented_handshake():
    with null_modem() as (ours, theirs), peer("--line", f"SLCAN:{ours}{OPTIONS}"):
        with scapy_station(theirs, TO_PEER, TO_CLIENT) as client:
            client.send(b"\0")
            identity = next_message(client, 20)
            ticket, = struct.unpack_from("<I", identity, 5)
            assert identity == with_crc(struct.pack("<BIIB", 0x81, 0, ticket, 1) + b"LASALPEER")
            client.send(with_crc(struct.pack("<BIIB", 0x02, 77, ticket, 1)))
            assert next_message(client, 20)[:5] == struct.pack("<BI", 0x81, 77)


@pytest.mark.parametrize("scapys, ours", [
    ({}, ""), ({"bs": 16, "stmin": 1, "padding": True}, ";ISOTP_BS=20;ISOTP_STMIN=1")
], ids=["free", "in blocks"])
def test_a_file_travels_through_scapy(tmp_path, scapys, ours):
    """Client and peer are on two buses, so that each of them sends to Scapy and receives from it."""
    content = random.Random(1).randbytes(2500)
    (tmp_path / "sent").write_bytes(content)
    sizes = {"up": [], "down": []}
    with contextlib.ExitStack() as stack:
        client_port, client_bus = stack.enter_context(null_modem())
        peer_port, peer_bus = stack.enter_context(null_modem())
        stack.enter_context(peer("--line", f"SLCAN:{peer_port}{OPTIONS}{ours}"))
        as_peer = stack.enter_context(scapy_station(client_bus, TO_CLIENT, TO_PEER, **scapys))
        as_client = stack.enter_context(scapy_station(peer_bus, TO_PEER, TO_CLIENT, **scapys))

        def forward():
            for direction, source, sink in (("up", as_peer, as_client), ("down", as_client, as_peer)):
                if message := next_message(source, 0.005):
                    sizes[direction].append(len(message))
                    sink.send(message)

        stack.enter_context(repeating(forward))
        target = f"SLCAN:{client_port}{OPTIONS}{ours};PC_STATION={PC}{PATIENT}"
        for command in (("put", target, tmp_path / "sent", "C:\\A.bin"),
                        ("get", target, "C:\\A.bin", tmp_path / "back")):
            result = lasal(*command)
            assert result.returncode == 0, result.stderr
    assert (tmp_path / "back").read_bytes() == content
    assert min(max(sizes["up"]), max(sizes["down"])) > 16 * 7, "the sequence numbers have wrapped round"
