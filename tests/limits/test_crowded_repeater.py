"""lasal-repeater with clients and controllers that stall or never read. tests/repeater has its refusals."""
import contextlib
import socket
import struct

import pytest
from crowd import MIB, SANITIZED, assert_peak_memory, narrow_socket
from test_program import BUSY, CONTROLLER_BUSY, GREETING, PING, PONG, REGISTER, Line, Programs, refusal

EMPTY_MIB, KIB_A_CONNECTION = 16, 80


@pytest.fixture
def programs(tmp_path):
    with contextlib.ExitStack() as stack:
        yield Programs(tmp_path, stack)


def narrowed(repeater):
    """From now on the system buffers little for the lines that the test dials."""
    def dial():
        line = Line(repeater.stack.enter_context(narrow_socket(repeater.port)))
        assert line.read(10) == GREETING
        return line

    repeater.dial = dial
    return repeater


def assert_relays(client, answer):
    client.socket.sendall(b"there")
    assert answer.read(5) == b"there"
    answer.socket.sendall(b"back")
    assert client.read(4) == b"back"


def test_streams_that_nobody_reads_stay_under_the_memory_cap_and_hold_up_no_other(programs):
    repeater = narrowed(programs.serve())
    controller = repeater.controller(1)
    bystander = repeater.stream(controller, 1)
    ends = [line.socket for _ in range(127) for line in repeater.stream(controller, 1)]
    assert repeater.call(1).receive() == refusal(CONTROLLER_BUSY)
    block, sent = bytes(MIB), 0
    for end in ends:
        end.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 1 << 16)
        end.setblocking(False)
    # Until a whole round finds every stream full.
    while True:
        before = sent
        for end in ends:
            with contextlib.suppress(BlockingIOError):
                sent += end.send(block)
        assert_relays(*bystander)
        assert sent < 8 * MIB * len(ends), "the repeater reads on without end"
        if sent == before:
            break
    assert sent > len(ends) * 64 * 1024
    assert_relays(*repeater.stream(repeater.controller(2), 2))
    assert_peak_memory(repeater.process, EMPTY_MIB + len(ends) * KIB_A_CONNECTION / 1024, "128 full streams")


def test_a_crowd_that_stalls_in_the_handshake_keeps_no_other_address_out(programs):
    repeater = programs.serve("--handshake-time", 600_000)
    hosts = 2 if SANITIZED else 8
    for host in range(hosts):
        source = f"127.0.0.{host + 2}"
        for _ in range(256):
            repeater.dial(source=source).socket.sendall(struct.pack("BB", REGISTER, 255) + bytes(254))
        repeater.dial(GREETING[:-1] + bytes([BUSY]), source=source)
    assert_relays(*repeater.stream(repeater.controller(1), 1))
    assert_peak_memory(repeater.process, EMPTY_MIB + hosts * 256 * 4 / 1024, f"{hosts * 256} handshakes")


@pytest.mark.skipif(SANITIZED, reason="so many messages take half a minute there")
def test_a_controller_that_takes_no_messages_is_dropped(programs):
    repeater = narrowed(programs.serve())
    deaf, other = repeater.controller(1), repeater.controller(2)
    with pytest.raises(ConnectionError):
        for _ in range(1000):
            deaf.socket.sendall(bytes([PING, 0]) * 32768)
    other.send(PING)
    other.expect(PONG)
    assert_peak_memory(repeater.process, EMPTY_MIB, "a deaf controller")
