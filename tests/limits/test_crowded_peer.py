"""lasal-peer beyond the limits of docs/peer.md, and with clients that stall or never read."""
import contextlib
import functools
import itertools
import os
import re
import resource
import shutil
import struct
from pathlib import Path

import pytest
from binaries import run
from crowd import MIB, SANITIZED, assert_peak_memory, await_true, is_readable, narrow_socket
from extension import (BEGIN_PROJECT, CLOSE, READ, READ_MEMORY, RESET, WRITE_STRING, Peer, Refused,
                       request_frame)
from programs import peer
from wire import ASK, NOP, TXUPD, Comlink, comlink_frame, online_frame, receive, u32

CONTENT = bytes(range(256)) * 4096
LARGEST_FRAME = MIB + 1024
COMMANDS, REFRESH = 1, 2


def header(length):
    """Of an Online request."""
    start = struct.pack("<HHHI", 1, 1, 1, length)
    return start + struct.pack("<H", ~sum(struct.unpack("<5H", start)) & 0xFFFF)


def whole_file(handle):
    return request_frame(READ, u32(handle, 0, MIB))


@functools.cache
def definitions(address, cells, rate):
    body = u32(address, rate, 0, 0, 0)
    return b"".join(comlink_frame(TXUPD, struct.pack("<H", number) + body) for number in range(cells))


class Crowd:
    """A peer, a bystander, and ways to misbehave."""

    def __init__(self, stack, root, *arguments):
        (root / "C").mkdir()
        (root / "C" / "big").write_bytes(CONTENT)
        self.stack, self.sessions = stack, itertools.count()
        self.peer = stack.enter_context(peer("--root", root, "--idle-timeout", 0, *arguments))
        self.bystander = self.online()
        self.memory = self.bystander.run(64, b"g_BigBuf\0")
        self.own_sockets = self.sockets()

    def join(self, kind, port):
        client = kind.__new__(kind)
        client.socket = self.stack.enter_context(narrow_socket(port))
        return client

    def online(self):
        return self.join(Peer, self.peer.port)

    def comlink(self, channel):
        return self.join(Comlink, self.peer.port + channel).log_in(session=next(self.sessions))

    def direct(self):
        client = self.join(Peer, int(re.search(r"direct (\d+)", self.peer.listening)[1]))
        assert receive(client.socket, 14).startswith(b"LSL-PEER")
        return client

    def sockets(self):
        count = 0
        for descriptor in Path(f"/proc/{self.peer.process.pid}/fd").iterdir():
            with contextlib.suppress(FileNotFoundError):
                count += os.readlink(descriptor).startswith("socket:")
        return count

    def await_at_most(self, clients):
        """Beside the bystander. A client that never reads cannot see for itself that it was dropped."""
        await_true(lambda: self.sockets() - self.own_sockets <= clients)

    def assert_serving(self):
        """With a retentive value, which needs both the application and the disk."""
        value = self.bystander.read_server(b"Machine.Recipe") + 1
        self.bystander.write_server(b"Machine.Recipe", value)
        assert self.bystander.read_server(b"Machine.Recipe") == value

    def never_read_reports(self, cells):
        """Of a value that changes every 10 ms."""
        client = self.comlink(REFRESH)
        client.socket.sendall(definitions(self.bystander.address(b"Machine.Cycles"), cells, 10))
        client.start(1000, dynamic=0)
        client.start(15000, dynamic=1)
        await_true(lambda: is_readable(client.socket))

    def never_read_echoes(self):
        with contextlib.suppress(ConnectionError):
            self.direct().socket.sendall((u32(MIB, 0) + CONTENT) * 3)

    def never_read(self, request):
        """`request` makes its frame from the handle of a large file."""
        client = self.online()
        client.socket.sendall(request(client.open(b"C:\\big")[0]))
        return client.socket

    def stall_in_an_upload(self):
        client = self.online()
        client.write_upload(client.begin_upload(b"C:\\big", 2 * MIB), 0, b"begun")
        client.socket.sendall(header(MIB) + b"\xF0\x0D\0")
        return client.socket


@pytest.fixture
def crowded(tmp_path):
    with contextlib.ExitStack() as stack:
        yield functools.partial(Crowd, stack, tmp_path)


@pytest.fixture(scope="module", autouse=True)
def left_unread(tmp_path_factory):
    """The peer gives these clients 15 s, which pass while the other tests run."""
    with contextlib.ExitStack() as stack:
        crowd = Crowd(stack, tmp_path_factory.mktemp("unread"), "--direct-port", 0)
        crowd.never_read_reports(16000)
        crowd.never_read(whole_file)
        crowd.never_read_echoes()
        yield crowd


def test_a_frame_that_is_too_large_is_refused_at_its_header(crowded):
    crowd = crowded("--direct-port", 0)
    assert crowd.bystander.request(0x2E, bytes(LARGEST_FRAME)) == (bytes(3), b"\0")
    assert crowd.comlink(REFRESH).ask(NOP, bytes(512)) == b""
    direct = crowd.direct().socket
    direct.sendall(u32(MIB, 7) + CONTENT)
    assert receive(direct, 8 + MIB) == u32(MIB, 7) + CONTENT
    for client, start in ((crowd.online(), header(LARGEST_FRAME + 1)), (crowd.online(), header(2**32 - 1)),
                          (crowd.comlink(COMMANDS), comlink_frame(ASK | NOP, bytes(513))[:8]),
                          (crowd.comlink(REFRESH), comlink_frame(ASK | NOP, bytes(513))[:8]),
                          (crowd.direct(), u32(MIB + 1, 7))):
        client.socket.sendall(start)
        assert client.is_dropped()
    for operation, arguments in ((READ, u32(crowd.bystander.open(b"C:\\big")[0], 0, MIB + 1)),
                                 (READ_MEMORY, (crowd.memory + u32(65536)) * 16 + crowd.memory + u32(1))):
        with pytest.raises(Refused, match="at most 1048576 bytes"):
            crowd.bystander.call(operation, arguments)
    crowd.assert_serving()


@pytest.mark.parametrize("profile", ["full", "stock"])
def test_each_kind_of_connection_has_its_own_limit(crowded, profile):
    crowd = crowded("--max-connections", 2, "--profile", profile)
    crowd.online().request(0x2E)
    clients = [crowd.comlink(channel) for channel in (COMMANDS, COMMANDS, REFRESH, REFRESH)]
    for channel in range(3):
        assert crowd.join(Peer, crowd.peer.port + channel).is_dropped()
    crowd.assert_serving()
    clients[-1].socket.close()
    crowd.await_at_most(4)
    assert crowd.comlink(REFRESH).ask(NOP) == b""


def test_clients_cannot_take_the_descriptors_that_retentive_values_need(crowded):
    crowd = crowded()
    resource.prlimit(crowd.peer.process.pid, resource.RLIMIT_NOFILE, (128, 128))
    with pytest.raises(ConnectionError):
        for _ in range(128):
            crowd.online().request(0x2E)
    with pytest.raises(Refused, match="too many files"):
        for _ in range(32):
            crowd.bystander.open(b"C:\\big")
    crowd.assert_serving()


@pytest.mark.skipif(not shutil.which("ss"), reason="it needs iproute2")
def test_the_system_is_told_to_notice_a_client_that_vanishes(crowded):
    crowd = crowded()
    crowd.comlink(COMMANDS)
    own_end = f"127.0.0.1:{crowd.peer.port + COMMANDS}"
    await_true(lambda: "keepalive" in run("ss", "-Htno", "state", "established", "src", own_end))


def test_transfers_are_limited_but_one_is_left_for_each_connection(crowded):
    crowd = crowded()
    clients = [crowd.online() for _ in range(9)]
    for client in clients[:8]:
        handles = [client.open(b"C:\\big")[0] for _ in range(32)]
        with pytest.raises(Refused, match="at most 32 transfers"):
            client.open(b"C:\\big")
    for _ in range(1 + 256 - 8 * 31):
        clients[8].begin_upload(b"C:\\new", 1)
    with pytest.raises(Refused, match="too many files"):
        clients[8].open(b"C:\\big")
    assert crowd.bystander.read_file(b"C:\\big") == CONTENT
    clients[7].call(CLOSE, u32(handles[-1]))
    clients[8].open(b"C:\\big")


def test_all_refresh_lists_together_hold_a_million_cells(crowded):
    def define(client, *numbers):
        for number in numbers:
            client.define(number, 0)
        assert client.ask(NOP) == b""

    crowd = crowded()
    clients = [crowd.comlink(REFRESH) for _ in range(63)]
    for client in clients[:62]:
        define(client, 999, 15999)
    define(clients[62], 999, 7999)
    with pytest.raises(ConnectionError):
        define(clients[62], 8000)
    crowd.await_at_most(62)
    define(crowd.comlink(REFRESH), 999, 7999)
    define(clients[0], 5)


def test_modules_on_their_way_share_64_mib(crowded):
    crowd = crowded()
    first, second = crowd.bystander, crowd.online()
    first.call(RESET)
    first.call(BEGIN_PROJECT, b"New\0")
    handle = first.begin_upload(b"", 64 * MIB, kind=1)
    with pytest.raises(Refused, match="64 MiB"):
        second.begin_upload(b"", 1, kind=1)
    first.call(CLOSE, u32(handle))
    second.begin_upload(b"", 1, kind=1)


def test_long_strings_on_their_way_are_limited_and_unseen(crowded):
    crowd = crowded()
    address = crowd.bystander.address(b"StringTest.Data")
    assert crowd.bystander.instruction(WRITE_STRING, u32(address, MIB + 1, 0) + b"x")[0] == 1
    clients = [crowd.online() for _ in range(17)]
    states = [client.instruction(WRITE_STRING, u32(address, MIB, 0) + b"x")[0] for client in clients]
    assert states == [0] * 16 + [1]
    for size, offset, piece in (3, 2, b"x"), (4, 1, b"x"), (3, 1, b"xyz"):
        crowd.bystander.run(WRITE_STRING, u32(address, 3, 0) + b"x")
        assert crowd.bystander.instruction(WRITE_STRING, u32(address, size, offset) + piece)[0] == 1
    assert crowd.bystander.read_string(b"StringTest.Data") == b"Hello"
    crowd.bystander.write_string(b"StringTest.Data", b"y" * 16384)
    assert clients[0].read_string(b"StringTest.Data") == b"y" * 16384


def test_a_full_house_of_stalled_clients_stays_under_the_memory_cap_and_keeps_nobody_out(crowded):
    # A sanitizer makes threads too slow for all of them.
    places, full_lists = (280, 2) if SANITIZED else (1024, 62)
    if resource.getrlimit(resource.RLIMIT_NOFILE)[1] < 6 * places:
        pytest.skip("this user may not open so many files")
    crowd = crowded("--direct-port", 0)
    for _ in range(40):
        crowd.never_read_echoes()
    # Each has left over 2 MiB unread, and 32 MiB may wait.
    crowd.await_at_most(16)
    for _ in range(places - 16):
        crowd.direct().socket.sendall(u32(100))
    for _ in range(full_lists):
        crowd.never_read_reports(16000)
    for _ in range(places - full_lists - 1):
        crowd.comlink(REFRESH).socket.sendall(comlink_frame(NOP)[:9])
    for _ in range(places):
        crowd.comlink(COMMANDS).socket.sendall(comlink_frame(NOP)[:9])
    crowd.assert_serving()

    uploads = [crowd.stall_in_an_upload() for _ in range(places // 4)]
    crowd.assert_serving()
    # So many frames of just over 1 MiB fit in 64 MiB; the others are dropped.
    await_true(lambda: sum(not is_readable(upload) for upload in uploads) <= 63)
    requests = (whole_file, lambda _: request_frame(READ_MEMORY, (crowd.memory + u32(65536)) * 16),
                lambda _: online_frame(1, 1, b"\x22", u32(0, MIB, 7) + b"C:\\big\0" + u32(0)))
    readers = [crowd.never_read(request) for request in requests for _ in range(places // 4 - 1)]
    crowd.assert_serving()
    watcher = crowd.comlink(REFRESH)
    watcher.define(0, crowd.bystander.address(b"objRL.ServerData"))
    watcher.start(1, dynamic=0)
    assert watcher.report()[1:] == (0, 0)

    # Each gets the start of its reply or a refusal. From then on, those that hold the memory give way.
    await_true(lambda: all(map(is_readable, readers)))

    def reads_the_whole_file():
        try:
            assert crowd.bystander.call(READ, u32(handle, 0, MIB)) == CONTENT
            return True
        except Refused as refusal:
            assert "are in use" in str(refusal)

    handle = crowd.bystander.open(b"C:\\big")[0]
    await_true(reads_the_whole_file)
    assert_peak_memory(crowd.peer.process, 512, f"peer with {4 * places} connections")


def test_a_client_that_takes_nothing_is_dropped(left_unread):
    left_unread.await_at_most(0)
    left_unread.assert_serving()
