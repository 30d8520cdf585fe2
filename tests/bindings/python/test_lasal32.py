"""The layer with the vendor's names."""
import array
import gc
import hashlib
import os
import ssl
from ctypes import c_int32, c_uint8, c_uint32
from pathlib import Path

import pytest

from lasal import lasal32 as api


@pytest.fixture
def block(lasal_peer):
    number = api.OcbOpen()
    assert api.OnlineH(number, lasal_peer.target, 0, 0, 0, 0)
    yield number
    api.OcbClose(number)


def find(block, name):
    address = c_uint32()
    assert api.LslGetObjectH(block, name, address, c_uint32(), None), api.lasal_last_error()
    return address.value


def test_every_declared_name_is_there():
    assert [name for name in os.environ["LASAL_DECLARED"].split() if not hasattr(api, name)] == []
    assert (api.LSLOS_ERROR_GENERAL, api.LSL_PING_ERROR_TIMEOUT) == (0xA0008013, -1)
    assert "read method" in api.LslReadFromSvr.__doc__


def test_servers_strings_and_structures(lasal_peer, block):
    value, state, text, size = c_int32(), c_uint8(9), bytearray(20), c_uint32()
    assert api.LslWriteToSvrH(block, find(block, "objRL.ServerData"), 2**32 - 5)
    assert api.LslReadFromSvrH(block, find(block, "objRL.ServerData"), value) and value.value == -5
    assert api.LslWriteToSvrStrH(block, find(block, "StringTest.Data"), "ä€", -1)
    assert api.LslReadFromSvrStrH(block, find(block, "StringTest.Data"), text, len(text), size)
    assert text[:size.value] == b"\xe4\x80" and lasal_peer["StringTest.Data"] == "ä€"
    assert api.GetCpuStatusH(block, state) and state.value == api.CS_RUN_RAM
    header = api.PrjHeader()
    assert api.LslGetProjectInfoH(block, header) and header.PrjName == b"DemoMachine"
    assert api.LslExecNewInstrH(block, find(block, "Class01"), 1, array.array("I", [20, 22]), 2, text, 20, 1)
    assert text[:6] == b"\6\0\x2a\0\0\0"
    assert not api.LslGetObjectH(block, b"No.Such", size, value, None)
    assert api.LslGetLastError() == api.ERROR_SIGMA32_INVALID_ADDRESS


@pytest.mark.parametrize("call, error", [
    (lambda: api.GetData(bytearray(4), 0x401004, 5), ValueError),
    (lambda: api.GetData(b"1234", 0x401004, 4), TypeError),
    (lambda: api.SetData(b"1234", 0x401004, 2**16), OverflowError),
    (lambda: api.SendDataList(9, bytearray(8), None), ValueError),
    (lambda: api.LslReadFromSvr(1, c_uint8()), ValueError),
    (lambda: api.LslGetObject("objRL", c_uint32(), c_uint32(), bytearray(10)), ValueError),
    (lambda: api.LslExecNewInstr(1, 1, array.array("I", [1]), 2, None, 0, 0), ValueError),
    (lambda: api.FileLoad(bytearray(4), r"C:\a long name", 5, None, 0), ValueError),
    (lambda: api.FileLoad(bytearray(4), r"C:\a", 4, "no function", 0), TypeError),
    (lambda: api.LslWriteToSvrStr(1, "温", -1), UnicodeError),
])
def test_arguments_that_would_corrupt_memory_are_refused(call, error):
    with pytest.raises(error):
        call()


def test_transfer_callbacks(block, collector, capsys):
    content, fetched, info = bytes(range(250)) * 800, bytearray(200_000), api.LSL_FILE_INFO()
    flags = api.LSL_OPENFLAGS_CREATE | api.LSL_OPENFLAGS_WRONLY
    assert api.LslFileTransferToPlcBufH(block, content, len(content), r"C:\a.dat", flags, collector, "cookie")
    assert collector.until(lambda *call: call[2] == api.CBSTATE_FINISHED)[:2] == ("cookie", len(content))
    assert api.FileInfoH(block, info, r"C:\a.dat", 20) and info.lFileSize == len(content)
    assert api.FileLoadH(block, fetched, r"C:\a.dat", len(fetched), collector, 0) and fetched == content
    assert len(collector.calls.get_nowait()) == 1
    assert not api.FileLoadH(block, fetched, r"C:\a.dat", len(fetched), lambda left: 1 / 0, 0)
    assert api.LslGetLastError() == api.ERROR_SIGMA32_ABORTED_BY_USER
    assert "ZeroDivisionError" in capsys.readouterr().err


@pytest.mark.lasal_peer(tls_port=0, cert="cert.pem", key="key.pem")
@pytest.mark.parametrize("answer, trusted", [(True, True), (None, False), (lambda: 1, False)])
def test_the_certificate_callback_decides(lasal_peer, collector, answer, trusted):
    target = f"TCP:127.0.0.1:{lasal_peer.start().query('tls-port')}"
    assert api.OnlineSSL(target, 0, 0, 0, 0, None, True, lambda *call: collector(*call) or answer) == trusted
    api.Offline()
    shown, _ = collector.calls.get_nowait()
    der = ssl.PEM_cert_to_DER_cert(Path("cert.pem").read_text())
    assert (shown.szSubject, shown.pDer, shown.aFingerprint) == ("CN=plc7", der, hashlib.sha256(der).digest())


def test_a_refresh_list_keeps_its_callback(lasal_peer, collector):
    ident = api.LslRefreshListCreateExt(lasal_peer.target, 0, 0, 0, None,
                                        lambda *call: collector(*call), [7], 0)
    gc.collect()
    variable = api.SRLVarInfo()
    assert api.LslRefreshListGetVarInfo(ident, "objRL.ServerData", variable)
    variable.dwSize = 4
    assert api.LslRefreshListAdd(ident, variable, 3, 10, 0) and api.LslRefreshListStart(ident, 0)
    lasal_peer["objRL.ServerData"] = -8
    assert collector.until(lambda *call: call[3] == -8) == ([7], variable.dwAddr, 3, -8)
    assert api.LslRefreshListDestroy(ident) == 0
