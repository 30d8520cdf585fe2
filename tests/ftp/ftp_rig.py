"""The library's file functions, called on a stock controller with an FTP server."""
import ctypes
import struct
from urllib.parse import quote

from controller_ftp import PASSWORD, USER
from programs import BUILD

ACCESS_DENIED, RESET, ABORTED, REMOTE, UNSUPPORTED, CONNECT_FAILED, READ_TIMEOUT = (
    0x20000000 + code for code in (0x01, 0x0C, 0x0D, 0x0E, 0x0F, 0x11, 0x07))
INVALID_NAME, NO_DRIVE, NO_MORE, NO_FILE, NO_HANDLE = -3, -4, -6, -9, -10
DENIED, NO_PATH, FULL, EXISTS = -16, -19, -22, -36
CREATE = 4

library = ctypes.CDLL(str(BUILD / "lib" / "libLasal32.so"))
library.lasal_last_error.restype = ctypes.c_char_p
Callback = ctypes.CFUNCTYPE(ctypes.c_uint32, ctypes.c_void_p, ctypes.c_uint32, ctypes.c_uint32)


class Failure(Exception):
    def __init__(self):
        super().__init__(library.lasal_last_error().decode())
        self.code = library.LslGetLastError()
        self.remote = library.lasal_last_remote_code()


class Plc:
    def __init__(self, target):
        self.block = library.OcbOpen()
        self.call("OnlineH", target, 0, 0, 0, 0)

    def call(self, function, *arguments):
        arguments = [a.encode("cp1252") if isinstance(a, str) else a for a in arguments]
        if getattr(library, function)(self.block, *arguments) & 0xFF == 0:
            raise Failure()

    def result(self, function, *arguments, behind=()):
        result = ctypes.c_int32(99)
        self.call(function, *arguments, ctypes.byref(result), *behind)
        return result.value

    def put(self, path, content=b"new", flags=CREATE, report=lambda value, state: 0):
        callback = Callback(lambda user, value, state: report(value, state))
        self.call("LslFileTransferToPlcBufH", content, len(content), path, flags, callback, None)

    def delete(self, path, folder=False):
        return self.result("LslFileDeleteH", path, int(folder))

    def rename(self, old, new):
        return self.result("LslRenameFileDirH", old, new, 0)

    def make_folder(self, path, parents=False):
        self.call("LslFileTransferMakeDirH", path, int(parents))

    def find(self, pattern):
        """Name, attributes, DOS time and size of each match; or the error."""
        info, name = ctypes.create_string_buffer(32), ctypes.create_string_buffer(260)
        found = []
        result = self.result("LslFindFirstH", pattern, 0, 0, behind=(info, name, 260))
        while result == 0:
            found.append((name.value.decode("cp1252"), *struct.unpack("<11xB10xI2xI", info.raw)))
            result = self.result("LslFindNextH", behind=(info, name, 260))
        return found if result == NO_MORE else result


class Rig:
    def __init__(self, controller, drive, ftp):
        self.controller, self.drive, self.ftp = controller, drive, ftp
        self.opened = []

    def target(self, options=""):
        login = f";FTP_USER={USER};FTP_PASSWORD={quote(PASSWORD)}"
        return f"{self.controller.target};FTP_PORT={self.ftp.port}{login}{options}"

    def connect(self, options="", target=None):
        self.opened.append(Plc(target or self.target(options)))
        return self.opened[-1]

    def data(self):
        return {path.name: path.read_bytes() for path in (self.drive / "Data").iterdir()}
