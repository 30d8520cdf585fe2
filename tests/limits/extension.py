"""The requests of docs/extension.md, sharing no code with the SDK."""
import struct

from wire import Online, online_frame, u32

READ_MEMORY = 2
OPEN, READ, BEGIN_UPLOAD, WRITE, COMMIT, CLOSE, FLUSH = range(10, 17)
RESET, COMMAND, BEGIN_PROJECT = 46, 47, 60
NO_SYNC = 2
WRITE_STRING, STRING_PIECE = 0xF4, 243


class Refused(Exception):
    pass


def request_frame(operation, arguments):
    return online_frame(1, 1, b"\xF0", struct.pack("<H", operation) + arguments)


class Peer(Online):
    def call(self, operation, arguments=b""):
        status, data = self.request(0xF0, struct.pack("<H", operation) + arguments)
        if status[0] != 0:
            raise Refused(data[8:-1].decode())
        return data

    def command(self, line):
        return self.call(COMMAND, line.encode() + b"\0").decode()

    def run(self, opcode, parameters):
        state, result = self.instruction(opcode, parameters)
        if state != 0:
            raise Refused(f"state {state}")
        return result

    def read_server(self, name):
        return struct.unpack("<I", self.run(8, b"\x01" + u32(self.address(name)) + b"\x08"))[0]

    def write_server(self, name, value):
        assert self.run(3, u32(self.address(name)) + b"\0" + u32(value) + b"\x08") == u32(value)

    def read_string(self, name):
        address, text = u32(self.address(name)), b""
        while piece := self.run(11, address + b"\x03\0\0" + u32(len(text)) + b"\x08"):
            text += piece
        return text

    def write_string(self, name, text):
        address = self.address(name)
        if len(text) <= 80:
            self.run(11, u32(address) + b"\x04\0\x13" + u32(len(text), 0) + text + b"\x08")
            return
        for offset in range(0, len(text), STRING_PIECE):
            self.run(WRITE_STRING, u32(address, len(text), offset) + text[offset:offset + STRING_PIECE])

    def open(self, path):
        """The handle and the size."""
        return struct.unpack("<II", self.call(OPEN, path + b"\0"))

    def read_file(self, path):
        handle, size = self.open(path)
        content = self.call(READ, u32(handle, 0, size))
        self.call(CLOSE, u32(handle))
        return content

    def begin_upload(self, path, size, kind=0):
        return struct.unpack("<I", self.call(BEGIN_UPLOAD, bytes([kind, 1]) + u32(size) + path + b"\0"))[0]

    def write_upload(self, handle, offset, block):
        self.call(WRITE, u32(handle, offset) + block)
