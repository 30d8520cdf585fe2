"""The exceptions of this package. Each has the vendor's code, and a sentence that names the cause."""
from typing import Any

import lasal._native as _native


class LasalError(Exception):
    """A failure of the library, the link or the controller."""

    def __init__(self, message: str, code: int, remote_code: int = 0) -> None:
        super().__init__(message)
        #: One of the vendor's ERROR_SIGMA32_*, which `lasal.lasal32` has.
        self.code = code
        #: The controller's own code, such as -9 for a file that is not found; 0 if it gave none.
        self.remote_code = remote_code

    @property
    def code_name(self) -> str:
        """The name of `code`, such as "ERROR_SIGMA32_READ_TIMEOUT"."""
        return _native.lasal_status_name(self.code)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.code, self.remote_code)


class LinkError(LasalError, ConnectionError):
    """The controller cannot be reached, or the link broke. The next call tries a new link."""


class LinkTimeoutError(LinkError, TimeoutError):
    """The controller did not answer in time. A write may or may not have happened."""


class AccessError(LasalError):
    """The password is wrong or missing, or another program holds the interface."""


class ClosedError(LasalError):
    """The connection or peer has been closed."""


class UnknownNameError(LasalError, LookupError):
    """There is no such variable or address in this run of the application."""


class ParameterError(LasalError, ValueError):
    """An argument is malformed or beyond a limit."""


class WrongTypeError(ParameterError):
    """The value does not fit the variable's type. Nothing was written."""


class RefusedError(LasalError):
    """The server is write-protected, or its Write method did not take the value."""


class NotReadyError(LasalError):
    """The application does not run, or a method ended in an error."""


class UnsupportedError(LasalError):
    """A stock controller cannot do that. Nothing was sent."""


class RemoteError(LasalError):
    """The controller answered with an error; see `remote_code`."""


class FileError(LasalError, OSError):
    """A file cannot be opened, read or written."""


class MissingFileError(FileError, FileNotFoundError):
    """A file or folder does not exist, here or on the controller."""


_CODES = {
    LinkError: "NOTOPEN WRITE_FAULT READ_FAULT CONN_RESET CONNECT_FAILED CONNECTION_ABORTED SOCKET_INVALID",
    LinkTimeoutError: "WRITE_TIMEOUT READ_TIMEOUT CPUSTATUS_TIMEOUT",
    AccessError: "ACCESSDENIED WRONG_ONLINE_PWD NO_PASSWORD_SET",
    ClosedError: "INV_OCB_NBR CONNCLOSED",
    UnknownNameError: "INVALID_ADDRESS",
    ParameterError: "WRONGPARAMETER LENGTH_TO_BIG",
    WrongTypeError: "WRONG_VAR_TYPE LENGTH_WRONG",
    RefusedError: "READONLY",
    NotReadyError: "NOT_READY INV_PRJ_STATE",
    UnsupportedError: "UNSUPPORTED_CMD NO_SUPPORT_BY_OS_VER NOTDEFINEDFORV24 WRONG_CONNECTION_TYPE",
    RemoteError: "REMOTE_ERROR",
    FileError: "FILE_OPEN FILE_READ FILE_WRITE FILE_CLOSE FILE_HANDLE FILE_SEEK FILE_TELL FILE_SETSIZE "
               "FILE_GETATTRIBUTE FILE_SETATTRIBUTE FILE_SETDATETIME",
    MissingFileError: "FILE_NOT_FOUND",
}
_CLASSES: dict[int, type[LasalError]] = {
    getattr(_native, f"ERROR_SIGMA32_{name}"): kind
    for kind, names in _CODES.items() for name in names.split()}

_REMOTE_FILE_NOT_FOUND = -9
_REMOTE_PATH_NOT_FOUND = -19


def error_of(code: int, message: str, remote_code: int = 0) -> LasalError:
    """The exception for one of the vendor's codes."""
    if remote_code in (_REMOTE_FILE_NOT_FOUND, _REMOTE_PATH_NOT_FOUND):
        return MissingFileError(message, code, remote_code)
    return _CLASSES.get(code, LasalError)(message, code, remote_code)
