"""The Wireshark dissector, through tshark."""
import os
import random
import re
import shutil
import struct
import subprocess
from urllib.parse import unquote_to_bytes

import pytest
from programs import ROOT, reference_data
from tool import NOT_FOUND, error, output

DISSECTOR = ROOT / "tools" / "wireshark" / "lasal.lua"


def dissect(tmp_path, segments, *fields):
    """Each segment is (client's port, server's port, > or <, bytes). Gives the fields of each packet."""
    if not shutil.which("tshark"):
        pytest.skip("tshark is not installed")
    capture = bytearray(struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 101))
    sent, host = {}, bytes([127, 0, 0, 1])
    for number, (client, server, way, data) in enumerate(segments):
        ports = (client, server) if way == ">" else (server, client)
        counts = sent.get(ports, 1), sent.get(ports[::-1], 1)
        tcp = struct.pack(">HHIIBBHI", *ports, *counts, 0x50, 0x18, 65535, 0)
        sent[ports] = sent.get(ports, 1) + len(data)
        packet = struct.pack(">BBHIBBH", 0x45, 0, 40 + len(data), 0, 64, 6, 0) + host + host + tcp + data
        capture += struct.pack("<IIII", number, 0, len(packet), len(packet)) + packet
    (tmp_path / "frames.pcap").write_bytes(capture)
    names = ["_ws.lua.error", "_ws.malformed", "_ws.col.Info", *fields]
    done = subprocess.run(["tshark", "-n", "-2", "-r", "frames.pcap", "-X", f"lua_script:{DISSECTOR}",
                           "-Y", "lasal", "-T", "fields", *(f"-e{name}" for name in names)],
                          capture_output=True, text=True, timeout=120, check=True, cwd=tmp_path)
    rows = [line.split("\t") for line in done.stdout.split("\n")[:-1]]
    assert "Lua" not in done.stderr and rows, done.stderr
    assert not [row for row in rows if row[:2] != ["", ""]]
    return [row[2:] for row in rows]


def test_the_frames_of_a_real_controller_whole_and_in_pieces(tmp_path):
    lines = reference_data("captures/online-1954.txt").read_text().splitlines()
    frames = [(line[0], bytes.fromhex(line[2:])) for line in lines]
    whole = [(50000, 1954, way, data) for way, data in frames]
    pieces = [(50001, 1954, way, data[at:at + 7]) for way, data in frames for at in range(0, len(data), 7)]
    rows = dissect(tmp_path, whole + pieces, "lasal.sequence", "lasal.request_in")
    assert len(rows) == 36 and [row[:2] for row in rows[:18]] == [row[:2] for row in rows[18:]]
    assert rows[0][:2] == ["Request Command 0x7212CF80 1", "1992"]
    assert rows[1] == ["Response Command READY", "1992", "1"]
    assert [row[0] for row in rows[11:15]] == [
        "Response ProjectInfo Elmo_EtherCAT_Test", "Request FileInfo C:\\lslwork\\project.idx",
        "Response FileInfo 103", "Request FileLoad C:\\lslwork\\project.idx"]


def test_our_own_traffic_on_any_port(demo, tmp_path):
    segments = []
    (tmp_path / "file").write_bytes(bytes(5000))
    for number, (command, *rest) in enumerate((["write", "objRL.ServerData=-77"], ["doctor"], ["get", "none"],
                                               ["watch", "objRL.ServerData", "--count=1"], ["mkdir", "Größe"],
                                               ["put", tmp_path / "file", "a.bin"])):
        trace = tmp_path / f"trace{number}"
        if command == "get":
            error(NOT_FOUND, command, f"{demo};TRACE={trace}", *rest, tmp_path)
        else:
            output(command, f"{demo};TRACE={trace}", *rest)
        for stream, way, data in re.findall(r"^\S+ \w+\.(\d+) ([<>]) (.*)", trace.read_text(), re.M):
            segments.append((50000 + 100 * number + int(stream), 40999, way, bytes.fromhex(data)))
    segments.append((50000, 1954, ">", b"this is not a frame"))
    shown = "\n".join(row[0] for row in dissect(tmp_path, segments))
    for wanted in (r"Response ProjectInfo .*\(peer\)", r"Request GetObject objRL.ServerData",
                   r"Request Write 0x\w{8} -77", r"Response CpuStatus 0", r"Question SessionInfo",
                   r"Answer GetVersion READY \d+ \(peer\)", r"DefineCell \d+ 0x\w{8}", r"Report \d+ -77",
                   r"Request Extension BeginUpload C:\\a.bin", r"MakeFolder C:\\Größe",
                   r"Response FileInfo refused: .*none"):
        assert re.search(wanted, shown), shown
    assert shown.count("No valid header") == 1


def stored_pieces(target):
    """The requests or the replies among a fuzz target's inputs."""
    lines = [line for kind in ("seeds", "corpus")
             for line in (ROOT / "tests" / "fuzz" / kind / f"{target}.txt").read_text().splitlines()]
    pieces = (piece for line in lines if line[:1] != "#" for piece in unquote_to_bytes(line[1:]).split(b"~~"))
    return [piece[:400] for piece in pieces if piece]


def mutated(piece, dice):
    piece = bytearray(piece)
    for _ in range(dice.randrange(3)):
        at = dice.randrange(len(piece) + 1)
        piece[at:at + dice.choice([0, 1, 1, 4, 400])] = dice.randbytes(dice.randrange(3))
    return bytes(piece)


def online_frame(direction, sequence, content):
    """`direction` also counts the bytes of the command or the status."""
    content = content.ljust(direction, b"\0")
    head = struct.pack("<HHHI", 1, sequence, direction, len(content) - direction)
    return head + struct.pack("<H", ~sum(struct.unpack("<5H", head)) & 0xFFFF) + content


def comlink_frame(message, role, body):
    return struct.pack("<IHHHH", 4 + len(body), 0, 0xFACE, message, role << 14) + body


@pytest.mark.parametrize("seed", range(int(os.environ.get("LASAL_DISSECTOR_ROUNDS", 1))))
def test_mutated_frames_raise_no_error(seed, tmp_path):
    dice, requests, replies = random.Random(seed), stored_pieces("peer"), stored_pieces("client")
    segments = []
    for number in range(2000):
        request, reply = mutated(dice.choice(requests), dice), mutated(dice.choice(replies), dice)
        if number % 2 == 0:
            with_status = reply[:1] + bytes(2) + reply[1:]
            frames = online_frame(1, number, request), online_frame(3, number, with_status)
        else:
            message, role = dice.choice([0, 0, dice.randrange(11)]), dice.randrange(3)
            frames = comlink_frame(message, role, request[1:]), comlink_frame(message, 3, reply[1:])
        segments += [(50000 + number % 20, 1954 + number % 2, way, frame) for way, frame in zip("><", frames)]
    rows = dissect(tmp_path, segments)
    assert len(rows) == len(segments) and not [row for row in rows if "No valid header" in row[0]]


def test_it_knows_every_operation_of_the_extension():
    header = (ROOT / "lib" / "protocol" / "extension.hpp").read_text()
    operations = re.search(r"enum class Op .*?\};", header, re.S)[0]
    for name, number in re.findall(r"(\w+) = (\d+)", operations):
        assert f'[{number}] = "{name}"' in DISSECTOR.read_text()
