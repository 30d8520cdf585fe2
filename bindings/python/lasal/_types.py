"""The controller's types, and Python's values for them."""
import enum
import functools
import numbers
import os
import struct
import threading
from collections.abc import Mapping
from typing import Any, NamedTuple

from . import _native
from .errors import error_of

LocalPath = str | os.PathLike[str]
#: Any object with the buffer protocol, for which Python 3.11 has no type.
Buffer = Any


class Kind(enum.IntEnum):
    """What sort of value a type has."""
    INTEGER = 1
    BOOL = 2
    REAL = 3
    ENUM = 4
    BITS = 5
    STRUCT = 6
    STRING = 7
    BYTES = 8


class Member(NamedTuple):
    """An enum's constant, a named bit or a structure's field."""
    name: str
    #: The constant, the bit's number from 0, or the field's offset.
    value: int
    #: Of a field.
    type: "Type | None"


class Type(NamedTuple):
    """The type of a variable."""
    name: str
    kind: Kind
    #: In bytes; of one character for a string.
    size: int
    signed: bool
    members: tuple[Member, ...] = ()

    @property
    def python_type(self) -> Any:
        """The class of its values; an IntEnum or IntFlag for an enum or a bit field."""
        return _class_of(self)

    def from_bytes(self, data: bytes) -> Any:
        """The value of these bytes of the controller's memory."""
        if len(data) < self.size:
            raise error_of(_native.ERROR_SIGMA32_LENGTH_WRONG,
                           f"{self.name} has {self.size} bytes, not {len(data)}")
        data = data[:self.size]
        if self.kind == Kind.STRUCT:
            return {name: field.from_bytes(data[offset:]) for name, offset, field in self.members if field}
        if self.kind == Kind.REAL:
            return struct.unpack("<f" if self.size == 4 else "<d", data)[0]
        if self.kind in (Kind.STRING, Kind.BYTES):
            return data
        return _number_as(self.python_type, int.from_bytes(data, "little", signed=self.signed))


@functools.cache
def _class_of(of: Type) -> Any:
    if of.kind not in (Kind.ENUM, Kind.BITS):
        return {Kind.BOOL: bool, Kind.REAL: float, Kind.STRUCT: dict, Kind.STRING: str,
                Kind.BYTES: bytes}.get(of.kind, int)
    members: dict[str, int] = {}
    for name, value, _ in of.members:
        # Python keeps such names for itself.
        reserved = name == "mro" or name.startswith("_") and name.endswith("_")
        members.setdefault(f"m{name}" if reserved else name, value if of.kind == Kind.ENUM else 1 << value)
    base: Any = enum.IntEnum if of.kind == Kind.ENUM else enum.IntFlag
    return base(of.name, members) if members else int


def _number_as(python_type: Any, number: int) -> Any:
    """A controller may hold a number for which its type has no name. That stays a number."""
    if python_type is bool and number not in (0, 1):
        return number
    try:
        return python_type(number)
    except ValueError:
        return number


def type_at(address: int) -> Type:
    """Copies a type of the library. Its connection or project must stay open meanwhile."""
    name, kind, size, signed, count = _native.lasal_type_get(address)
    members = (_native.lasal_type_member(address, index) for index in range(count))
    return Type(name, Kind(kind), size, bool(signed),
                tuple(Member(member, value, type_at(of) if of else None) for member, value, of in members))


class TypeTable:
    """The types of one connection, which the library frees when that is closed."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._open = True
        self._known: dict[int, tuple[Type, Any]] = {}

    def close(self) -> None:
        with self._lock:
            self._open = False

    def look_up(self, address: int) -> tuple[Type, Any]:
        """The type, and the class of its values."""
        if address not in self._known:
            with self._lock:
                if not self._open:
                    raise error_of(_native.ERROR_SIGMA32_INV_OCB_NBR, "the connection has been closed")
                found = type_at(address)
                self._known[address] = found, found.python_type
        return self._known[address]

    def complete(self, value: Any) -> Any:
        """The glue leaves enums, bit fields and structures as (type, content)."""
        if type(value) is not tuple:
            return value
        known, python_type = self.look_up(value[0])
        return known.from_bytes(value[1]) if python_type is dict else _number_as(python_type, value[1])


def plain(value: Any) -> int | float | str | bytes:
    """A value as the glue takes it."""
    if isinstance(value, (str, bytes)):
        return value
    if isinstance(value, (int, numbers.Integral)):
        if not -2**63 <= int(value) < 2**63:
            raise error_of(_native.ERROR_SIGMA32_WRONG_VAR_TYPE, "no type takes an integer beyond 64 bits")
        return int(value)
    if isinstance(value, (float, numbers.Real)):
        return float(value)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{name}={as_text(field)}" for name, field in value.items()) + "}"
    try:
        view = memoryview(value)
    except TypeError:
        view = None
    # A scalar such as ctypes.c_float has a buffer too, and its bits would pass for any type of its size.
    if view is None or view.ndim == 0 and not view.format.startswith("T"):
        raise TypeError(f"a value is a number, str, dict or buffer of bytes, not {type(value).__name__}")
    return view.tobytes()


def as_text(value: Any) -> str:
    """A value as the library parses it."""
    simple = plain(value)
    return simple.hex() if isinstance(simple, bytes) else str(simple)
