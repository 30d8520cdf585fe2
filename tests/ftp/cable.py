"""Carries the Online link and both kinds of FTP connection, and can cut them after any byte."""
import re
import select
import socket
import struct
import threading

PASSIVE_PORT = re.compile(rb"(227 .*,)(\d+),(\d+)\)")


class Cable:
    """One thread moves all bytes, so they have one order."""

    def __init__(self):
        self.was_cut = False
        self._left = None
        self._resets_one = False
        self._listeners = {}
        self._partners = {}
        self._lock = threading.RLock()
        self._wake, self._waker = socket.socketpair()
        self._thread = threading.Thread(target=self._run)

    def __enter__(self):
        self._thread.start()
        return self

    def __exit__(self, *exception):
        self._waker.close()
        self._thread.join()
        for end in self._wake, *self._listeners, *self._partners:
            end.close()

    def front(self, port, once=False):
        """Gives a port that leads to this one."""
        listener = socket.create_server(("127.0.0.1", 0))
        with self._lock:
            self._listeners[listener] = port, once
        self._waker.send(b".")
        return listener.getsockname()[1]

    def cut_after(self, count, resets_one):
        """Either resets the connection that carries the next byte, as a firewall does, or closes all."""
        with self._lock:
            self._left, self._resets_one, self.was_cut = count, resets_one, False

    def mend(self):
        with self._lock:
            self._left = None

    def _run(self):
        while True:
            with self._lock:
                # The oldest first, so the reply that calls a listing complete mostly overtakes it.
                ends = [*self._partners, *self._listeners, self._wake]
            ready = select.select(ends, [], [])[0][0]
            with self._lock:
                if ready in self._listeners:
                    self._accept(ready)
                elif ready in self._partners:
                    self._carry(ready)
                elif not self._wake.recv(100):
                    return

    def _accept(self, listener):
        port, once = self._listeners[listener]
        near = listener.accept()[0]
        if once:
            del self._listeners[listener]
            listener.close()
        try:
            far = socket.create_connection(("127.0.0.1", port))
        except ConnectionError:
            return near.close()
        for end in near, far:
            end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._partners.update({near: far, far: near})

    def _front_passive_port(self, reply):
        port = self.front(int(reply[2]) * 256 + int(reply[3]), once=True)
        return reply[1] + b"%03d,%03d)" % divmod(port, 256)

    def _carry(self, end):
        try:
            data = PASSIVE_PORT.sub(self._front_passive_port, end.recv(65536))
            self._partners[end].sendall(data[:self._left])
        except ConnectionError:
            return self._close(end, reset=True)
        if not data:
            self._close(end)
        elif self._left is not None:
            self._left -= len(data)
            if self._left < 0:
                self._cut(end)

    def _cut(self, end):
        self._left, self.was_cut = None, True
        if self._resets_one:
            self._close(end, reset=True)
        while self._partners and not self._resets_one:
            self._close(next(iter(self._partners)))
        for listener in [listener for listener, (_, once) in self._listeners.items() if once]:
            del self._listeners[listener]
            listener.close()

    def _close(self, end, reset=False):
        for one in end, self._partners[end]:
            del self._partners[one]
            one.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", reset, 0))
            one.close()
