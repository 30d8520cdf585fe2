"""The parts of the glue that are easier in Python. The native code calls them by name."""
import codecs
import ctypes
import functools
import os
import struct
import sys
import threading
import traceback
from collections.abc import Callable, Hashable
from typing import Any, NamedTuple

from .errors import error_of as error_of  # noqa: F401

# Windows, and the library, take the five bytes that Python leaves undefined for control characters.
_WINDOWS_1252 = {
    ord(bytes([byte]).decode("cp1252", "ignore") or chr(byte)): byte for byte in range(256)}

_kept: dict[Hashable, Any] = {}


class Cancelled(Exception):
    """Ends a call whose task has been cancelled."""


class _Thread(threading.local):
    cancelled: threading.Event | None = None


this_thread = _Thread()


def check_cancelled() -> None:
    if this_thread.cancelled is not None and this_thread.cancelled.is_set():
        raise Cancelled


def vendor_bytes(text: Any, is_name: int) -> bytes:
    if isinstance(text, str):
        data = codecs.charmap_encode(text, "strict", _WINDOWS_1252)[0]
    else:
        data = os.fsencode(text) if isinstance(text, os.PathLike) else bytes(memoryview(text))
    if is_name and b"\0" in data.rstrip(b"\0"):
        raise ValueError("a name or path cannot have a NUL character")
    return data


def _require_callable(callback: object) -> None:
    if not callable(callback):
        raise TypeError(f"a callback is a function or None, not {type(callback).__name__}")


def _identity(thing: object) -> Hashable:
    # A bound method is a new object each time, but equal to the last.
    return thing if isinstance(thing, Hashable) and callable(thing) else id(thing)


def bind(callback: Any, cookie: object) -> object:
    if callback is None:
        return None
    _require_callable(callback)
    return functools.partial(callback, cookie)


def bind_for_good(callback: Any, cookie: object) -> object:
    """The vendor's API never tells when it has dropped a callback."""
    return _kept.setdefault((_identity(callback), _identity(cookie)), bind(callback, cookie))


class FormatProgress(NamedTuple):
    """LSL32_FORMAT_PROGRESS_INFO."""
    DeviceName: bytes
    Total: int
    Completed: int
    Status: int


def _format_progress(address: int) -> tuple[FormatProgress]:
    name, *numbers = struct.unpack("=32sIII", ctypes.string_at(address, 44))
    return (FormatProgress(name.partition(b"\0")[0], *numbers),)


class Certificate(NamedTuple):
    """SSvrCertInfo."""
    szSubject: str
    szIssuer: str
    nNotBefore: int
    nNotAfter: int
    aFingerprint: bytes
    pDer: bytes


def _certificate(address: int, size: int) -> tuple[Certificate, int]:
    subject, issuer, start, end, fingerprint, der, der_size = struct.unpack_from(
        "512s512sqq32sPN", ctypes.string_at(address, size))
    subject, issuer = (name.partition(b"\0")[0].decode(errors="replace") for name in (subject, issuer))
    return Certificate(subject, issuer, start, end, fingerprint, ctypes.string_at(der, der_size)), size


def _sized(address: int, size: int) -> tuple[bytes, int]:
    return ctypes.string_at(address, size), size


# For each callback type: its C parameters, what Python gets for them, and the answer that says "stop".
_SIGNATURES: dict[str, tuple[list[Any], Callable[..., tuple[Any, ...]], int]] = {
    "CB_FUNCTYPE": ([ctypes.c_uint32], lambda value: (value,), 1),
    "CB_FORMAT_FUNCTYPE": ([ctypes.c_void_p], _format_progress, -1),
    "CB_CHKDSK_FUNCTYPE": ([ctypes.c_void_p, ctypes.c_uint32], _sized, -1),
    "SSL_VerifyServerCert_FUNCTYPE": ([ctypes.c_void_p, ctypes.c_uint32], _certificate, 0),
}


def thunk(type_name: str, callback: Any) -> object:
    _require_callable(callback)
    parameters, convert, stop = _SIGNATURES[type_name]

    def call(*arguments: Any) -> int:
        try:
            return int(callback(*convert(*arguments)) or 0)
        except BaseException:
            # ctypes would answer with whatever is in a register.
            traceback.print_exc(file=sys.stderr)
            return stop

    function = ctypes.CFUNCTYPE(ctypes.c_int32, *parameters)(call)
    # A connection asks this one again whenever it reconnects.
    if type_name.startswith("SSL_"):
        return _kept.setdefault((type_name, _identity(callback)), function)
    return function
