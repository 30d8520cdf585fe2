"""The published protocols once more, sharing no code with the SDK, to talk to each of its ends."""
import socket
import struct

from programs import reference_data

ASK, ANSWER = 0x40000000, 0xC0000000
BEFIPR, TXUPD, SSREFR, UPDCELL, SESSINFO, NOP, MAXIDLETIME, IAMALIVE, _, LOGOUT = range(10)


def captured_frames():
    """Requests and replies in turn."""
    lines = reference_data("captures/online-1954.txt").read_text().splitlines()
    return [bytes.fromhex(line[2:]) for line in lines]


def u32(*values):
    return struct.pack(f"<{len(values)}I", *values)


def receive(connection, count):
    data = b""
    while len(data) < count:
        piece = connection.recv(count - len(data))
        if not piece:
            raise ConnectionError("closed")
        data += piece
    return data


def online_frame(sequence, flags, head, payload):
    header = struct.pack("<HHHI", 1, sequence, flags, len(payload))
    return header + struct.pack("<H", ~sum(struct.unpack("<5H", header)) & 0xFFFF) + head + payload


def read_online_frame(connection, flags):
    """The sequence number, the command or status bytes, and the payload."""
    header = receive(connection, 12)
    _, sequence, _, length, _ = struct.unpack("<HHHIH", header)
    head, payload = receive(connection, flags), receive(connection, length)
    assert online_frame(sequence, flags, head, payload)[:12] == header
    return sequence, head, payload


def comlink_frame(word, body=b""):
    return struct.pack("<IHHI", 4 + len(body), 0, 0xFACE, word) + body


def read_comlink_frame(connection):
    length, _, magic, word = struct.unpack("<IHHI", receive(connection, 12))
    assert magic == 0xFACE
    return word, receive(connection, length - 4)


class Client:
    def __init__(self, port):
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=20)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def is_dropped(self):
        try:
            while self.socket.recv(4096):
                pass
        except ConnectionError:
            pass
        return True

    def address(self, name):
        state, result = self.instruction(0, name + b"\0")
        return struct.unpack_from("<I", result)[0]


def split_result(body):
    state = struct.unpack_from("<I", body)[0]
    length = struct.unpack_from("<H", body, 4)[0] if len(body) > 4 else 0xFFFF
    return state, b"" if length == 0xFFFF else body[6:4 + length]


class Online(Client):
    sequence = 0

    def request(self, command, parameters=b""):
        self.sequence += 1
        self.socket.sendall(online_frame(self.sequence, 1, bytes([command]), parameters))
        sequence, status, data = read_online_frame(self.socket, 3)
        assert sequence == self.sequence
        return status, data

    def instruction(self, opcode, parameters=b""):
        head = struct.pack("<HB", 3 + len(parameters), opcode)
        return split_result(self.request(0x6C, head + parameters)[1])


class Comlink(Client):
    def send(self, word, body=b""):
        self.socket.sendall(comlink_frame(word, body))

    def ask(self, code, body=b""):
        self.send(ASK | code, body)
        while True:
            word, answer = read_comlink_frame(self.socket)
            if word == ANSWER | code:
                return answer

    def log_in(self, instance=1, session=1, application=0):
        body = u32(0x100, instance, session) + struct.pack("<HHI", 15000, 1000, application)
        self.welcome = self.ask(SESSINFO, body)
        return self

    def instruction(self, opcode, parameters=b""):
        head = u32(3) + struct.pack("<HB", 2 + len(parameters), opcode)
        return split_result(self.ask(BEFIPR, head + parameters))

    def define(self, number, address, rate=10):
        self.send(TXUPD, struct.pack("<H", number) + u32(address, 0x10000000 | rate, 0x80000001, 0, 0))

    def start(self, count, dynamic):
        self.send(SSREFR, struct.pack("<HH", count, dynamic))

    def report(self):
        """Address, cell number and value."""
        word, body = read_comlink_frame(self.socket)
        assert word == UPDCELL
        return struct.unpack("<IHi", body)
