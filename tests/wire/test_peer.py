"""lasal-peer, as a client sees it that knows only the published bytes."""
import struct
import zlib

import pytest
from programs import peer
from wire import (ANSWER, IAMALIVE, LOGOUT, MAXIDLETIME, NOP, Comlink, Online, captured_frames, comlink_frame,
                  online_frame, read_comlink_frame, read_online_frame, u32)


def write(client, address, value):
    return client.instruction(3, u32(address) + b"\0" + u32(value) + b"\x08")


@pytest.fixture
def stock():
    with peer("--profile", "stock") as running:
        yield running


@pytest.mark.parametrize("profile", ["full", "stock"])
@pytest.mark.parametrize("carrier", ["online", "comlink"])
def test_the_interpreter_answers_as_published(profile, carrier):
    with peer("--profile", profile) as running:
        client = Online(running.port) if carrier == "online" else Comlink(running.port + 1).log_in()
        assert client.instruction(41) == (0, b"\xF9\x22")
        assert client.instruction(0, b"No.Such\0") == (0, u32(0, 0, 8))
        server, string = client.address(b"OBJRL.serverdata"), client.address(b"StringTest.Data")
        listed = client.instruction(69, b"\x05objRL\x0aServerData\x01X\0")
        assert listed == (0, struct.pack("<IHIH", server, 2, 0, 8))
        assert write(client, server, 42) == (0, u32(42))
        assert client.instruction(8, b"\x01" + u32(server) + b"\x08") == (0, u32(42))
        assert write(client, client.address(b"Machine.Parts"), 1) == (0, u32(0x80000010))

        assert client.instruction(11, u32(string) + b"\x04\0\x13" + u32(4, 0) + b"\0\x01Hi\x08") == (0, b"")
        assert client.instruction(11, u32(string) + b"\x01\0\x08") == (0, u32(2) + b"Hi")
        assert client.instruction(11, u32(string) + b"\x03\0\0" + u32(1) + b"\x08") == (0, b"i")
        assert client.instruction(11, u32(string) + b"\0\0\x08")[1][:2] == b"\x01\x01"

        memory = client.instruction(64, b"g_BigBuf\0")[1]
        assert client.instruction(67, memory + b"\x03abc")[0] == 0
        assert client.instruction(65, memory + u32(4)) == (0, b"abc\0")
        assert running.stop() == 0


def test_captured_requests_get_replies_of_the_captured_shape(tmp_path):
    lines = captured_frames()
    exchanges = {request[12]: (request, reply) for request, reply in zip(lines[-4::-2], lines[-3::-2])}
    (tmp_path / "C" / "LSLWORK").mkdir(parents=True)
    (tmp_path / "C" / "LSLWORK" / "project.idx").write_bytes(exchanges[0x22][1][15:])
    with peer("--profile", "stock", "--root", tmp_path) as running:
        connection = Online(running.port).socket
        for command, compared in ((0x2E, 1), (0x22, 103), (0x23, 11)):
            request, reply = exchanges[command]
            for byte in request:
                connection.sendall(bytes([byte]))
            sequence, status, data = read_online_frame(connection, 3)
            assert online_frame(sequence, 3, status, data)[:15 + compared] == reply[:15 + compared]
        assert running.stop() == 0


def test_only_the_full_profile_signs_its_replies(stock):
    application = u32(0x10000, 0x10000)
    assert Online(stock.port).request(0x60, application)[1][12:] == b"DemoMachine\0" + u32(0, 0x10000)
    with peer() as full:
        assert Online(full.port).request(0x60, application)[1][32:42] == b"LSL-PEER\x01\0"


def test_every_unconfirmed_byte_is_a_violation(stock):
    client = Online(stock.port)
    memory = client.instruction(64, b"g_BigBuf\0")[1]
    offences = [
        lambda: client.request(0x03),
        lambda: client.request(0xF0, b"\x01\0"),
        lambda: client.request(0x2E, b"\0"),
        lambda: client.request(0x22, u32(0x1195, 1201, 5) + b"C:\\a\0" + u32(0)),
        lambda: client.instruction(1, u32(0)),
        lambda: client.instruction(0xF0, memory),
        lambda: client.instruction(65, memory + u32(251)),
        lambda: client.instruction(67, memory + b"\x81" + bytes(129)),
        lambda: client.instruction(8, b"\x01" + u32(12345) + b"\x08"),
        lambda: client.instruction(71, u32(0) + b"\x08"),
        lambda: Comlink(stock.port + 1).log_in().ask(77),
    ]
    for offence in offences:
        offence()
    assert stock.stop() == len(offences)


@pytest.mark.parametrize("frame", [
    comlink_frame(NOP)[:6] + b"\xCE\xFB" + u32(NOP), comlink_frame(NOP, bytes(513)),
    comlink_frame(ANSWER | NOP), comlink_frame(1, struct.pack("<H", 16000) + bytes(20)),
], ids=["magic", "size", "response", "cell"])
def test_comlink_hangs_up_where_a_controller_does(stock, frame):
    client = Comlink(stock.port + 2).log_in()
    client.socket.sendall(frame)
    assert client.is_dropped()
    assert stock.stop() == 1


def test_a_login_evicts_by_the_published_rules(stock):
    first = Comlink(stock.port + 2).log_in(instance=1, session=1)
    other_session = Comlink(stock.port + 2).log_in(instance=1, session=2)
    other_program = Comlink(stock.port + 2).log_in(instance=2, application=7)
    assert first.ask(NOP) == b""

    same = Comlink(stock.port + 2).log_in(instance=1, session=1)
    assert first.is_dropped() and other_session.ask(NOP) == b""

    Comlink(stock.port + 1).log_in(instance=3)
    assert same.is_dropped() and other_session.is_dropped() and other_program.ask(NOP) == b""


def test_the_stock_profile_takes_33_connections_of_a_kind(stock):
    clients = [Comlink(stock.port + 1).log_in(session=number) for number in range(33)]
    assert Comlink(stock.port + 1).is_dropped()
    assert all(client.instruction(41)[0] == 0 for client in clients)


def test_cells_report_changes_and_survive_a_broken_socket(stock):
    commands, refresh = Comlink(stock.port + 1).log_in(), Comlink(stock.port + 2).log_in()
    assert refresh.welcome[12:] == struct.pack("<HH", 15000, 1000)
    server = commands.address(b"objRL.ServerData")
    memory = struct.unpack("<I", commands.instruction(64, b"g_BigBuf\0")[1])[0]
    commands.instruction(67, u32(memory) + b"\x08abcdefgh")
    refresh.define(1000, server)
    refresh.define(1001, memory, 0x40020000 | 10)
    refresh.define(1002, memory, 0x40080000 | 10)
    refresh.start(3, dynamic=1)
    assert [refresh.report()[2] & 0xFFFFFFFF for _ in range(3)] == [0, 0x6261, zlib.crc32(b"abcdefgh")]

    write(commands, server, 0)
    assert refresh.report() == (server, 1000, 0), "a write is reported even if it changes nothing"

    refresh.socket.close()
    refresh = Comlink(stock.port + 2).log_in()
    write(commands, server, 9)
    assert refresh.report() == (server, 1000, 9)

    refresh.send(MAXIDLETIME, u32(20))
    assert read_comlink_frame(refresh.socket) == (IAMALIVE, b"")
    refresh.send(LOGOUT)
    assert refresh.is_dropped()
    assert stock.stop() == 0


def test_both_lists_hold_their_capacity(stock):
    refresh = Comlink(stock.port + 2).log_in()
    server = Online(stock.port).address(b"objRL.ServerData")
    for number in range(16000):
        refresh.define(number, server, 1000)
    refresh.start(1000, dynamic=0)
    refresh.start(15000, dynamic=1)
    assert sorted(refresh.report()[1] for _ in range(16000)) == list(range(16000))
    assert stock.stop() == 0


def test_a_silent_online_connection_is_dropped():
    with peer("--idle-timeout", 50) as running:
        assert Online(running.port).is_dropped()
