"""A counterpart lies about lengths, and every buffer that the library is given has guard bytes round it."""
import contextlib
import ctypes
import queue
import socket
import struct
import types
from concurrent.futures import ThreadPoolExecutor

import pytest
from crowd import MIB, await_true
from liar import LIES, Liar
from programs import BUILD, peer
from wire import Online, u32

GUARD = b"\xA5" * 512
PATIENCE = 20
FILE = b"C:\\Data\\file.txt"
SERVER, STRING, GLOBAL = 0, 1, 3
BUFFER_TOO_SMALL, ABORTED = 0x20000018, 0x20000026

library = ctypes.CDLL(str(BUILD / "lib" / "libLasal32.so"))


class Out:
    """A buffer for the library to fill."""

    def __init__(self, size, start=b""):
        self.whole = ctypes.create_string_buffer(GUARD + start.ljust(size, b"\0") + GUARD)
        self._as_parameter_ = ctypes.byref(self.whole, len(GUARD))

    def content(self):
        whole = self.whole.raw[:-1]
        assert whole.startswith(GUARD) and whole.endswith(GUARD), "the library wrote past a buffer"
        return whole[len(GUARD):-len(GUARD)]


def call(function, *arguments):
    """Whether it succeeded, after a look at the guards."""
    result = getattr(library, function)(*arguments)
    for argument in arguments:
        if isinstance(argument, Out):
            argument.content()
    return result == (0 if function.startswith("lasal_") else 1)


def instruction(opcode, parameters):
    return struct.pack("<HB", 3 + len(parameters), opcode) + parameters


def scattered(at):
    return 3, u32(at.memory, at.memory + 900, at.memory + 2), u32(4, 300, 1), Out(305)


# Each buffer is as small as the honest reply, or the function's contract, allows.
ON_ANY_CONTROLLER = {
    "memory": lambda at: call("GetData", Out(7), at.memory, 7),
    "much memory": lambda at: call("LslGetDataEx", Out(400), at.memory, 400),
    "list": lambda at: call("LslGetDataListEx", *scattered(at)),
    "special list": lambda at: call("LslGetDataListSpecial", *scattered(at)),
    "sent list": lambda at: (call("SendDataList", 8, struct.pack("<HIH", 1, at.memory, 5), None)
                             and call("GetDataList", Out(7))),
    "server": lambda at: call("LslReadFromSvr", at.server, Out(4)),
    "string": lambda at: call("LslReadFromSvrStr", at.string, Out(6), 6, Out(4)),
    "long string": lambda at: call("LslReadFromSvrStr", at.long_string, Out(301), 301, Out(4)),
    "method": lambda at: call("LslExecNewInstr", at.method, 1, u32(1, 2), 2, Out(6), 6, 1),
    "method with state": lambda at: call("LslExecNewInstrEx", at.method, 1, u32(1, 2), 2, Out(10), 10, 0, 1),
    "instruction": lambda at: call("ExecIpr", instruction(65, u32(at.memory, 2)), Out(8), 8),
    "object": lambda at: call("LslGetObject", b"Machine", Out(4), Out(4), Out(256)),
    "CPU state": lambda at: call("GetCpuStatus", Out(1)),
    "checksum": lambda at: call("GetChk", Out(4)),
    "project": lambda at: call("LslGetProjectInfo", Out(76)),
    "project with more": lambda at: call("LslGetProjectInfoEx", Out(76), 76, Out(4)),
    "file information": lambda at: call("FileInfo", Out(20), FILE, 20),
    "part of a file": lambda at: call("FileLoad", Out(9), FILE, 9, None, 3),
    "file": lambda at: call("LslFileTransferFromPlcBuf", FILE, Out(1300), 1300, Out(4), None, None),
    "list's server": lambda at: call("LslRefreshListGetData", at.list, u32(at.server, SERVER, 0), Out(4), 4),
    "list's string": lambda at: call("LslRefreshListGetData", at.list, u32(at.string, STRING, 0), Out(6), 6),
    "list's global": lambda at: call("LslRefreshListGetDataSize", at.list, u32(at.memory, GLOBAL, 9), Out(4),
                                     Out(9), 9),
    "list's name": lambda at: call("LslRefreshListGetVarInfo", at.list, b"StringTest.Data", Out(12)),
    "info by name": lambda at: call("lasal_get_info", at.plc, Out(248, u32(248))),
    "memory by name": lambda at: (call("lasal_describe", at.plc, b"g_BigBuf:DINT", None, Out(24))
                                  and call("lasal_read_memory", at.plc, at.memory, Out(300), 300)),
    "batch": lambda at: read_two(at),
}
ON_A_PEER = {
    "class name": lambda at: call("LslGetObjCls", at.server, Out(125)),
    "killed method": lambda at: call("LslExecKill", at.method, Out(4), 4, 1, 1),
    "listing": lambda at: (call("LslFindFirst", b"C:\\Data\\*", 0, 0, Out(4), Out(32), Out(9), 9)
                           and call("LslFindNext", Out(4), Out(32), Out(9), 9)),
    "drives": lambda at: call("LslGetDriveListShort", Out(12), 12, 0xFF, Out(4)),
    "controller": lambda at: call("LslGetPLCInfo", Out(50), 50),
    "memory areas": lambda at: call("LslGetMemInfo", Out(44), 44),
    "serial number": lambda at: call("LslSyssernumCommand", 1, None, 0, Out(20), 20),
    "clock": lambda at: call("LslReadDateTime", Out(16)),
}


def read_two(at):
    names, results = (ctypes.c_char_p * 4)(b"objRL.ServerData", None, b"Machine.Recipe", None), Out(2 * 64)
    succeeded = call("lasal_read_many", at.plc, names, 2, results)
    library.lasal_results_clear(results, 2)
    return succeeded


@pytest.fixture(scope="module", params=["full", "stock"])
def liar(request, tmp_path_factory):
    root = tmp_path_factory.mktemp("root")
    (root / "C" / "Data").mkdir(parents=True)
    for name in "file.txt", "more.txt":
        (root / "C" / "Data" / name).write_bytes(b"x" * 1300)
    with peer("--profile", request.param, "--root", root) as running, contextlib.ExitStack() as stack:
        liar, honest = Liar(stack, running.port), Online(running.port)
        liar.is_peer = request.param == "full"
        liar.at = types.SimpleNamespace(
            memory=struct.unpack("<I", honest.instruction(64, b"g_BigBuf\0")[1])[0],
            server=honest.address(b"objRL.ServerData"), method=honest.address(b"Class01.ClassSvr"),
            string=honest.address(b"StringTest.Data"), long_string=honest.address(b"StringR1.Data"))
        for offset in range(0, 300, 75):
            piece = u32(75, offset) + b"y" * 75
            assert honest.instruction(11, u32(liar.at.long_string) + b"\x04\0\x13" + piece + b"\x08")[0] == 0
        yield liar


@contextlib.contextmanager
def online(liar, kind, callback=None):
    """Opens the one handle that this kind of call needs."""
    liar.plan(None)
    target = f"{liar.target};SVRLIST;LINK_TIMEOUT=60000".encode()
    with contextlib.ExitStack() as stack:
        if kind.startswith("list's"):
            liar.at.list = library.LslRefreshListCreateExt(target, 0, 0, 0, None, callback, None, 0)
            assert liar.at.list != 0
            stack.callback(library.LslRefreshListDestroy, liar.at.list)
        elif kind.endswith("by name") or kind == "batch":
            liar.at.plc = ctypes.c_uint32()
            assert call("lasal_connect", target, None, ctypes.byref(liar.at.plc))
            stack.callback(library.lasal_close, liar.at.plc)
        else:
            assert call("Online", target, 0, 0, 0, 0)
            stack.callback(library.Offline)
        yield


def test_no_reply_makes_the_library_write_past_a_buffer(liar):
    lies = 0
    for kind, attempt in (ON_ANY_CONTROLLER | ON_A_PEER if liar.is_peer else ON_ANY_CONTROLLER).items():
        with online(liar, kind):
            # The second time, names are known.
            for _ in range(2):
                liar.plan(None)
                assert attempt(liar.at), f"{kind}, told the truth"
            replies = liar.replies
        refusals = 0
        for number in range(replies):
            untold = list(LIES)
            while untold:
                with online(liar, kind):
                    assert attempt(liar.at), f"{kind}, on a new connection"
                    survives = True
                    while untold and survives:
                        liar.plan(number, untold.pop())
                        refusals += not attempt(liar.at)
                        assert liar.lied, kind
                        lies += 1
                        liar.plan(None)
                        survives = attempt(liar.at)
        # Any bytes make a list of drive letters.
        assert refusals > 0 or kind == "drives", kind
    print(f"{lies} false replies")


@pytest.mark.parametrize("lie, survives", [
    (lambda body: body[:4] + b"\xFF\xFF" + u32(666), True),
    (lambda body: body[:4] + struct.pack("<H", 1001) + u32(666), True),
    (lambda body: u32(666) + body[4:6] + u32(666), True),
    (lambda body: body + b"A" * 400, True),
    (lambda body: body[:6] + b"\x9A\x02", False),
    (lambda body: body[:6] + u32(666) + b"A" * 70_000, False),
], ids=["cell beyond the lists", "next cell", "other address", "longer", "short", "beyond a frame"])
def test_a_false_refresh_update_reaches_no_callback(liar, lie, survives):
    values = queue.Queue()
    signature = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_uint32, ctypes.c_uint32, ctypes.c_int32)
    callback = signature(lambda user, address, number, value: values.put((number, value)))
    liar.lie_in_reports = lambda body: [lie(body), body[:6] + u32(42)]
    with online(liar, "list's", callback):
        assert call("LslRefreshListAdd", liar.at.list, u32(liar.at.server, SERVER, 0), 7, 10, 0)
        library.LslRefreshListStart(liar.at.list, 0)
        if survives:
            while (change := values.get(timeout=PATIENCE)) != (7, 42):
                assert change == (7, 0)
        else:
            await_true(lambda: not call("LslRefreshListIsOnline", liar.at.list))
    assert values.empty()


@pytest.mark.parametrize("stated, sent, result", [
    (16, 16, 0), (16, 500, 0), (17, 17, BUFFER_TOO_SMALL), (MIB, MIB, BUFFER_TOO_SMALL),
    (MIB + 1, 500, ABORTED), (2**32 - 1, 500, ABORTED), (16, 15, ABORTED)])
def test_no_direct_message_makes_the_library_write_past_a_buffer(stated, sent, result):
    def serve():
        with listener.accept()[0] as connection, contextlib.suppress(ConnectionError):
            connection.sendall(b"LSL-PEER\x01\0\0\0\0\0" + u32(stated, 5) + b"A" * sent)

    block = library.LslDirectCreateDOB()
    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor(1) as pool:
        listener.settimeout(PATIENCE)
        pool.submit(serve)
        port = listener.getsockname()[1]
        assert library.LslDirectOnline(block, b"TCP:127.0.0.1", port, None, None) == block
        command, size, buffer = Out(4), Out(4), Out(16)
        assert library.LslDirectReceive(block, command, size, buffer, 16, 0) == result
        library.LslDirectDestroyDOB(block)
    assert buffer.content() == (b"A" if result == 0 else b"\0") * 16
    assert command.content() + size.content() == (u32(0, 0) if result == ABORTED else u32(5, stated))
