"""A controller's twin, programmed in Python."""
import array
import contextlib
import logging
import os
import struct
import threading
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

from . import _library, _native
from ._plc import Plc
from ._project import servers
from ._types import Buffer, Kind, LocalPath, Type, as_text, plain
from ._watch import Closing
from .errors import error_of

_Handler = TypeVar("_Handler", bound=Callable[..., Any])
_MAX_ERRORS = 100


class Refuse(Exception):
    """Raise it in a Write method to refuse the value, or in a NewInst method to end in an error."""


class Busy(Exception):
    """Raise it in a NewInst method that has not finished. The client's next call is then a poll."""


class MethodCall(NamedTuple):
    """A call of a NewInst method."""
    command: int
    arguments: tuple[int, ...]
    #: "new"; after Busy, "poll" or "kill".
    phase: str


def _log(level: int, message: str) -> None:
    logging.getLogger("lasal.peer").log(_library.LOG_LEVELS[level], "%s", message)


def _from_word(of_type: Type, word: int) -> Any:
    return of_type.from_bytes(struct.pack("<i", word))


def _to_word(of_type: Type, value: Any) -> int:
    if of_type.kind == Kind.REAL:
        data = struct.pack("<f", value)
    elif isinstance(value, int):
        value.to_bytes(of_type.size, "little", signed=of_type.signed)  # Raises if it does not fit.
        data = value.to_bytes(4, "little", signed=of_type.signed)
    elif isinstance(value, bytes) and len(value) == of_type.size:
        data = value.ljust(4, b"\0")
    else:
        raise TypeError(f"a method of this {of_type.name} server cannot give {value!r}")
    return int.from_bytes(data, "little", signed=True)


class Peer(Closing):
    """A controller inside this process, which serves on free loopback ports.

    Give it variables and methods first. It starts with `start`, `connect` or the first use of `target` or
    `port`, and runs until it is closed. Its methods run one at a time, on threads of its own.
    """

    def __init__(self, project: LocalPath | None = None, *, demo: bool | None = None,
                 **options: LocalPath | int) -> None:
        """Makes a twin of a project, or else of the demo machine; with `demo=False` it begins empty.

        The options are those of lasal-peer, such as `profile="stock"`, `root=folder` or `max_connections=4`.
        """
        #: The first 100 exceptions that its methods raised.
        self.errors: list[BaseException] = []
        self._idle = threading.Condition()
        self._users = 0
        self._closing = False
        self._in_method = threading.local()
        self._starting = threading.RLock()
        self._started = False
        self._methods: list[object] = []
        self._project = project
        self._project_types: dict[str, Type] = {}
        bind = str(options.get("bind", "0.0.0.0"))
        self._host = {"0.0.0.0": "127.0.0.1", "::": "[::1]"}.get(bind, f"[{bind}]" if ":" in bind else bind)
        self._handle = _native.lasal_peer_create()
        _library.to_close.add(self.close)
        try:
            self._call(_native.lasal_peer_on_log, _log)
            options.setdefault("port", 0)
            for name, value in options.items():
                self._call(_native.lasal_peer_set_option, name.replace("_", "-"), str(value))
            if project is not None:
                self._call(_native.lasal_peer_load_project, os.fspath(project))
                self._project_types = {server.name.lower(): server.type for server in servers(project)}
            if demo or demo is None and project is None:
                self._call(_native.lasal_peer_load_demo)
        except BaseException:
            self.close()
            raise

    # Life cycle

    @contextlib.contextmanager
    def _in_use(self) -> Iterator[None]:
        with self._idle:
            self._users += 1
        try:
            yield
        finally:
            with self._idle:
                self._users -= 1
                self._idle.notify_all()

    def _call(self, function: Any, *arguments: Any) -> Any:
        with self._in_use():
            if not self._handle:
                raise error_of(_native.ERROR_SIGMA32_INV_OCB_NBR, "the peer has been closed")
            return function(self._handle, *arguments)

    def start(self) -> "Peer":
        """Boots the peer, unless it serves already."""
        with self._starting:
            if not self._started:
                self._call(_native.lasal_peer_start)
                self._started = True
        return self

    def close(self) -> None:
        """Stops the peer, and waits for a method that is running. Closing twice is harmless."""
        if getattr(self._in_method, "active", False):
            raise error_of(_native.ERROR_SIGMA32_INVALID_FUNCTION, "a peer's method cannot close the peer")
        with self._idle:
            self._closing = True
            self._idle.wait_for(lambda: self._users == 0)
            handle, self._handle = self._handle, 0
        _native.lasal_peer_destroy(handle)
        _library.to_close.discard(self.close)

    @property
    def closed(self) -> bool:
        """Whether it has been closed."""
        return not self._handle

    @property
    def port(self) -> int:
        """The Online port, with the Comlink ports behind it."""
        return self.query("port") or self.start().query("port")

    @property
    def target(self) -> str:
        """The connection string for a client, in this process or another."""
        return f"TCP:{self._host}:{self.port}"

    def connect(self) -> Plc:
        """A new connection to this peer, with the types of its project if it has one."""
        return Plc(self.target, self._project)

    def run(self) -> None:
        """Starts the application afresh, unless it runs."""
        self.start()._call(_native.lasal_peer_run)

    def reset(self) -> None:
        """Stops the application."""
        self.start()._call(_native.lasal_peer_reset)

    def inject(self, fault: str) -> None:
        """Makes the peer misbehave, as in "delay=200,after=3", "disconnect" or "restart,move"."""
        self.start()._call(_native.lasal_peer_inject, fault)

    def query(self, figure: str) -> int:
        """One of its figures, such as "violations", "faults", "requests", "connections" or "cpu-state"."""
        return int(self._call(_native.lasal_peer_query, figure))

    # Variables

    def add_object(self, name: str, class_name: str = "Object") -> None:
        """Adds an object, to which servers and clients can then be added."""
        self._call(_native.lasal_peer_add_object, name, class_name)

    def add_server(self, name: str, type: str = "DINT", value: Any = None, *, write_protected: bool = False,
                   retentive: bool = False) -> None:
        """Adds "Object.Server" with an elementary type of up to four bytes, or "STRING"."""
        flags = (write_protected * _native.LASAL_PEER_WRITE_PROTECTED
                 | retentive * _native.LASAL_PEER_RETENTIVE)
        self._call(_native.lasal_peer_add_server, name, type, flags)
        if value is not None:
            self[name] = value

    def add_client(self, name: str, server: str | None = None) -> None:
        """Adds "Object.Client", connected to a server."""
        self._call(_native.lasal_peer_add_client, name, server)

    def add_global(self, name: str, type: str = "DINT", value: Any = None) -> None:
        """Adds a global with an elementary type, or "BYTES(n)"."""
        self._call(_native.lasal_peer_add_global, name, type)
        if value is not None:
            self[name] = value

    def load_module(self, path: LocalPath) -> None:
        """Lets an application module, written in C, program the peer."""
        self._call(_native.lasal_peer_load_module, os.fspath(path))

    def _type_of(self, name: str) -> Type:
        kind, size, signed = self._call(_native.lasal_peer_describe, name)
        named = self._project_types.get(name.lower())
        # A project that was downloaded since may have another type for it.
        if named is not None and (named.kind, named.size) == (kind, size):
            return named
        return Type(Kind(kind).name, Kind.BYTES if kind == Kind.STRUCT else Kind(kind), size, bool(signed))

    def _fetch(self, function: Any, name: str) -> bytes:
        buffer = bytearray(256)
        while (size := self._call(function, name, buffer)) >= len(buffer):
            buffer = bytearray(size + 1)
        return bytes(buffer[:size])

    def __getitem__(self, name: str) -> Any:
        """A variable as the application sees it: no Read method runs."""
        of_type = self._type_of(name)
        if of_type.kind == Kind.STRING:
            return self._fetch(_native.lasal_peer_get_text, name).decode()
        return of_type.from_bytes(self._fetch(_native.lasal_peer_get_bytes, name))

    def __setitem__(self, name: str, value: Any) -> None:
        """Sets a variable, even a write-protected one. Before the start, this sets its initial value."""
        simple = plain(value)
        if isinstance(simple, bytes):
            self._call(_native.lasal_peer_set_bytes, name, simple)
        elif isinstance(simple, str) or self._type_of(name).kind not in (Kind.STRING, Kind.BYTES):
            self._call(_native.lasal_peer_set_text, name, as_text(simple))
        else:
            raise error_of(_native.ERROR_SIGMA32_WRONG_VAR_TYPE, f"{name} takes no number")

    __iter__ = None

    # Methods

    def _decorator(self, define: Any, *arguments: Any, adapter: Callable[..., Any],
                   unserved: Any = None) -> Callable[[_Handler], _Handler]:
        """`adapter` gets the handler and the C arguments. `unserved` is the answer while the peer closes."""
        def decorate(handler: _Handler) -> _Handler:
            def method(*native_arguments: Any) -> Any:
                with self._in_use():
                    if self._closing:
                        return unserved
                    self._in_method.active = True
                    try:
                        return adapter(handler, *native_arguments)
                    except BaseException as error:
                        if len(self.errors) < _MAX_ERRORS:
                            self.errors.append(error)
                        raise
                    finally:
                        self._in_method.active = False

            self._methods.append(method)
            self._call(define, *arguments, method)
            return handler

        return decorate

    def on_read(self, server: str) -> Callable[[_Handler], _Handler]:
        """Decorates a Read method, which gets the stored value and returns what the reader sees."""
        of_type = self._type_of(server)

        def read(handler: Callable[[Any], Any], word: int) -> int:
            return _to_word(of_type, handler(_from_word(of_type, word)))

        return self._decorator(_native.lasal_peer_on_read, server, adapter=read)

    def on_write(self, server: str) -> Callable[[_Handler], _Handler]:
        """Decorates a Write method, which gets the value before it is stored.

        It returns None to store it or another value to store instead, or raises Refuse.
        """
        of_type = self._type_of(server)

        def write(handler: Callable[[Any], Any], word: int) -> int | None:
            try:
                instead = handler(_from_word(of_type, word))
            except Refuse:
                return None
            return word if instead is None else _to_word(of_type, instead)

        return self._decorator(_native.lasal_peer_on_write, server, adapter=write)

    def on_command(self, server: str) -> Callable[[_Handler], _Handler]:
        """Decorates a NewInst method. It gets a MethodCall.

        It returns bytes or None, or raises Busy or Refuse.
        """
        failed = _native.LASAL_PEER_ERROR, b""

        def call(handler: Callable[[MethodCall], Any], phase: int, command: int, words: bytes) -> Any:
            try:
                result = handler(
                    MethodCall(command, tuple(array.array("i", words)), ("new", "poll", "kill")[phase]))
            except Busy:
                return _native.LASAL_PEER_BUSY, b""
            except Refuse:
                return failed
            return _native.LASAL_PEER_READY, b"" if result is None else memoryview(result).tobytes()

        return self._decorator(_native.lasal_peer_on_command, server, adapter=call, unserved=failed)

    def on_cycle(self, period: float) -> Callable[[_Handler], _Handler]:
        """Decorates work that runs every `period` seconds while the application runs."""
        return self._decorator(_native.lasal_peer_on_cycle, round(period * 1000), adapter=lambda work: work())

    def on_init(self, handler: _Handler) -> _Handler:
        """Decorates an Init method. It runs 12 times at each start, the last time with _FirstScan at 1."""
        return self._decorator(_native.lasal_peer_on_init, adapter=lambda work: work())(handler)

    def on_direct(self, handler: _Handler) -> _Handler:
        """Decorates what gets (client, command, data) from LslDirect clients on `direct_port`."""
        return self._decorator(_native.lasal_peer_on_direct, adapter=lambda on, *packet: on(*packet))(handler)

    def send_direct(self, command: int, data: Buffer, client: int = 0) -> None:
        """Sends a packet to one LslDirect client, or to all."""
        self._call(_native.lasal_peer_send_direct, client, command, memoryview(data))
