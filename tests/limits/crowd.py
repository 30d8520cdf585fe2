"""Many clients that misbehave, and what they cost a server."""
import os
import re
import resource
import select
import socket
import time
from pathlib import Path

PATIENCE = 60
MIB = 1 << 20
SANITIZED = "LASAL_SANITIZED" in os.environ

resource.setrlimit(resource.RLIMIT_NOFILE, (resource.getrlimit(resource.RLIMIT_NOFILE)[1],) * 2)


def narrow_socket(port):
    """A connection on which the system buffers little, so that a server soon feels that nobody reads."""
    connection = socket.socket()
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_MAXSEG, 1400)
    connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    connection.settimeout(PATIENCE)
    connection.connect(("127.0.0.1", port))
    return connection


def await_true(condition):
    end = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.02)


def is_readable(connection):
    poll = select.poll()
    poll.register(connection, select.POLLIN)
    return bool(poll.poll(0))


def assert_peak_memory(process, cap_mib, what):
    """The most that the process has had resident at any time."""
    if SANITIZED:
        return
    peak = int(re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) / 1024
    print(f"{what}: {peak:.0f} MiB at the peak, of {cap_mib:.0f}")
    assert peak < cap_mib
