"""libLasal32, against a controller that is scripted from the published bytes."""
import contextlib
import ctypes
import socket
import struct
import threading

import pytest
from programs import BUILD
from wire import captured_frames, online_frame, read_online_frame, u32

FINE = b"\0\0\0"
NO_PROJECT = (FINE, u32(0, 0, 0) + b"\0" + u32(0, 0))
READ_FAULT, REMOTE_ERROR, UNSUPPORTED_CMD, WRONG_LENGTH = 0x20000009, 0x2000000E, 0x2000000F, 0x2000001D

library = ctypes.CDLL(str(BUILD / "lib" / "libLasal32.so"))


@contextlib.contextmanager
def controller(*replies):
    """Goes online with a controller that gives these replies, a byte at a time. Yields its requests."""
    requests = []

    def serve(listener):
        connection = listener.accept()[0]
        with connection, contextlib.suppress(ConnectionError):
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            for reply in (*replies, (b"???", b"")):
                sequence, command, parameters = read_online_frame(connection, 1)
                requests.append(command + parameters)
                for byte in reply(sequence) if callable(reply) else online_frame(sequence, 3, *reply):
                    connection.sendall(bytes([byte]))

    with socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=serve, args=[listener], daemon=True)
        thread.start()
        try:
            assert library.Online(f"TCP:127.0.0.1:{listener.getsockname()[1]}".encode(), 0, 0, 0, 0) == 1
            yield requests
        finally:
            library.Offline()
            thread.join(20)


def read_server():
    """The value, or the error code."""
    value = ctypes.c_uint32()
    succeeded = library.LslReadFromSvr(0x7212CF80, ctypes.byref(value))
    return value.value if succeeded else library.LslGetLastError()


def result(data):
    return u32(0) + struct.pack("<H", 2 + len(data)) + data


def test_the_library_sends_what_the_vendors_did_and_reads_the_real_replies():
    lines = captured_frames()
    captured = [(request[12:], (reply[12:15], reply[15:])) for request, reply in zip(lines[::2], lines[1::2])]
    script = [captured[index] for index in (5, 0, 2, 6, 7, 8)]
    with controller(*(reply for _, reply in script)) as requests:
        text, state, content, info = (ctypes.create_string_buffer(size) for size in (16, 1, 103, 20))
        assert library.LslReadFromSvrStr(0x7212CF80, text, 16, None) == 1 and text.value == b"1.8"
        assert library.GetCpuStatus(state) == 1 and state.raw == b"\0"
        assert library.FileLoad(content, b"C:\\lslwork\\project.idx", 103, None, 0) == 1
        assert content.raw.startswith(b'MODULAR "')
        assert library.FileInfo(info, b"C:\\LSLSYS\\hwoutput.conf", 20) == 1 and info.raw == captured[8][1][1]
        assert library.SetCommand(3) == 0 and library.LslGetLastError() == UNSUPPORTED_CMD
    assert requests == [request for request, _ in script]


def test_a_project_named_like_the_signature_makes_no_peer():
    with controller((FINE, u32(0, 0, 0) + b"LSL-PEER\x01\x01\x01\x01\x01\x01\0" + u32(0, 0))) as requests:
        assert library.SetCommand(3) == 0 and library.LslGetLastError() == UNSUPPORTED_CMD
    assert len(requests) == 1


def test_status_bytes_are_success_only_if_the_cpu_status_has_the_same():
    from_rom = b"\0\0\x01"
    status = (from_rom, b"\x01")
    accepted, refused = (from_rom, result(u32(42))), (b"\x15\0\x01", result(u32(43)))
    with controller(NO_PROJECT, accepted, status, refused, status):
        assert read_server() == 42
        assert read_server() == REMOTE_ERROR


def test_a_write_across_a_change_of_state_is_not_said_to_have_failed_for_certain():
    library.lasal_last_error.restype = ctypes.c_char_p
    with controller(NO_PROJECT, (b"\0\0\x01", result(u32(7))), (FINE, b"\0")):
        assert library.LslWriteToSvr(0x1000, 7) == 0
        assert b"may have been carried out" in library.lasal_last_error()


@pytest.mark.parametrize("reply, code", [
    (lambda sequence: online_frame(sequence + 1, 3, FINE, result(u32(42))), READ_FAULT),
    (lambda sequence: b"HTTP/1.1 400 Bad Request\r\n", READ_FAULT),
    ((FINE, result(b"\x2A")), WRONG_LENGTH),
], ids=["another request's", "another protocol's", "too short"])
def test_a_reply_that_does_not_fit_is_no_value(reply, code):
    with controller(NO_PROJECT, reply):
        assert read_server() == code


def test_a_controller_that_sends_too_much_cannot_overrun_a_buffer():
    buffer = ctypes.create_string_buffer(b"." * 32, 32)
    info = (FINE, b"a" * 8 + b"b" * 3 + b"\0" + u32(0, 4))
    with controller(NO_PROJECT, (FINE, result(b"x" * 200)), info, (FINE, b"y" * 200)):
        assert library.GetData(buffer, 0x1000, 4) == 1
        assert library.FileLoad(buffer, b"C:\\a", 4, None, 0) == 0
    assert buffer.raw == b"xxxx" + b"." * 28


@pytest.mark.parametrize("wanted, reads", [
    ([(0x1100, 4), (0x1000, 4), (0x10F6, 4), (0x1010, 2)], [(0x1000, 250), (0x1100, 4)]),
    ([(0x1000, 4), (0x10F8, 4)], [(0x1000, 4), (0x10F8, 4)]),
    ([(0x1000, 4), (0x1004, 250), (0x1008, 4)], [(0x1000, 12), (0x1004, 250)]),
    ([(0x1000, 500)], [(0x1000, 248), (0x10F8, 248), (0x11F0, 4)]),
], ids=["neighbours", "a word at the edge", "overlapping", "an array"])
def test_a_list_takes_the_fewest_reads_that_stay_inside_it_and_cut_no_number(wanted, reads):
    def memory(spans):
        return bytes(at % 251 for address, size in spans for at in range(address, address + size))

    buffer = ctypes.create_string_buffer(len(memory(wanted)))
    addresses, sizes = (u32(*column) for column in zip(*wanted))
    with controller(NO_PROJECT, *((FINE, result(memory([read]))) for read in reads)) as requests:
        assert library.LslGetDataListEx(len(wanted), addresses, sizes, buffer) == 1
    assert [struct.unpack("<II", request[-8:]) for request in requests[1:]] == reads
    assert buffer.raw == memory(wanted)
