"""Stands between the library and a peer, and falsifies one reply."""
import contextlib
import re
import socket
import threading

from wire import UPDCELL, comlink_frame, online_frame, read_comlink_frame, read_online_frame

HOST = "127.0.0.77"


def stating(offset, size, more, fill):
    """The number at that place grows; with `fill`, as many bytes more do follow."""
    def lie(body):
        claim = (int.from_bytes(body[offset:offset + size], "little") + more) % 256**size
        return body[:offset] + claim.to_bytes(size, "little") + body[offset + size:] + b"A" * fill

    return lie


def longer_texts(more):
    """Each text that ends with a NUL."""
    return lambda body: re.sub(rb"[ -~]{3}\0", lambda end: b"A" * more + end[0], body)


# Lengths and counts lie in the first bytes of every reply.
LIES = [
    lambda body: body + b"A",
    lambda body: body + b"A" * 300,
    lambda body: body + b"A" * 70_000,
    lambda body: body[:-1],
    lambda body: body[:len(body) // 2],
    lambda body: body.rstrip(b"\0") + b"A" * 300,
    longer_texts(100),
    longer_texts(300),
    *(stating(offset, size, more, fill) for offset, size in ((0, 4), (4, 2), (4, 4), (6, 4), (16, 4))
      for more, fill in ((1, 1), (200, 200), (200, 0), (-1, 0))),
    stating(4, 2, 60_000, 60_000),
    lambda body: b"\xFF" * len(body),
    lambda body: body[:4] + b"\xFF" * len(body[4:]),
    lambda body: body[:6] + b"\xFF" * len(body[6:]),
]


class Liar:
    """Serves the peer's three ports on another loopback address."""

    def __init__(self, stack, port):
        self.port, self.target = port, f"TCP:{HOST}:{port}"
        self.plan(None)
        self.lie_in_reports = lambda body: [body]
        for channel in range(3):
            listener = stack.enter_context(socket.create_server((HOST, port + channel)))
            stack.callback(listener.shutdown, socket.SHUT_RDWR)
            threading.Thread(target=self.accept, args=[listener, channel], daemon=True).start()

    def plan(self, number, lie=None):
        """Counts replies from now on, and falsifies the one of that number."""
        self.replies, self.number, self.lie, self.lied = 0, number, lie, False

    def falsify(self, body):
        self.replies += 1
        if self.replies - 1 != self.number:
            return body
        self.lied = True
        return self.lie(body)

    def accept(self, listener, channel):
        with contextlib.suppress(OSError):
            while True:
                client = listener.accept()[0]
                peer = socket.create_connection(("127.0.0.1", self.port + channel))
                for end in client, peer:
                    end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                reply = self.online_reply, self.command_reply, self.refresh_frames
                for arguments in (client, peer, self.request), (peer, client, reply[channel]):
                    threading.Thread(target=self.pump, args=arguments, daemon=True).start()

    @staticmethod
    def pump(source, sink, take):
        with contextlib.suppress(OSError):
            while data := take(source):
                sink.sendall(data)
        with contextlib.suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)

    @staticmethod
    def request(client):
        return client.recv(65536)

    def online_reply(self, peer):
        sequence, status, data = read_online_frame(peer, 3)
        return online_frame(sequence, 3, status, self.falsify(data))

    def command_reply(self, peer):
        word, body = read_comlink_frame(peer)
        return comlink_frame(word, self.falsify(body))

    def refresh_frames(self, peer):
        word, body = read_comlink_frame(peer)
        bodies = self.lie_in_reports(body) if word == UPDCELL else [body]
        return b"".join(comlink_frame(word, each) for each in bodies)
