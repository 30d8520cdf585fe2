"""A connection to a controller."""
import array
import operator
import os
import weakref
from collections.abc import Callable, Iterable, Mapping
from datetime import datetime
from typing import Any, NamedTuple, overload

from . import _native
from ._files import Files, to_datetime
from ._types import Buffer, LocalPath, Type, TypeTable, plain
from ._watch import Change, Closing, Inbox, Subscription, Watch
from .errors import LasalError, WrongTypeError, error_of

Names = str | Iterable[str]

# A controller does not tell a REAL from a DINT, and either guess would store a wrong number for the
# other. As the type for such servers this one, which takes no number, has the library refuse a float.
_NO_GUESS = "BYTES(4)"


class Info(NamedTuple):
    """What a controller tells about itself."""
    #: It is this SDK's runtime, so everything marked "Peer only" works.
    is_peer: bool
    #: A CS_* number, or -1 where only Comlink answers.
    cpu_state: int
    cpu_state_name: str
    #: 0x22F9 is 02.02.249; 0 while the application does not run.
    loader_version: int
    project_name: str
    project_checksum: int
    project_modules: int


class Variable(NamedTuple):
    """A server or a global."""
    type: Type
    #: In the current run of the application.
    address: int
    is_global: bool
    #: As far as the project or a peer tells.
    write_protected: bool


class CallResult(NamedTuple):
    """The answer of a NewInst method."""
    data: bytes
    #: The method has not finished; the same call again polls it.
    busy: bool


def _item(name: str, value: Any) -> tuple[str, str | None, Any]:
    simple = plain(value)
    return name, _NO_GUESS if isinstance(simple, float) else None, simple


def _word(number: int) -> int:
    if not -2**31 <= operator.index(number) < 2**32:
        raise error_of(_native.ERROR_SIGMA32_WRONGPARAMETER, f"the argument {number} does not fit 32 bits")
    return number & 0xFFFFFFFF


def _raise_first(outcomes: list[Any]) -> None:
    for outcome in outcomes:
        if isinstance(outcome, LasalError):
            raise outcome


class Plc(Closing):
    r"""A connection to a controller. Threads may share it, and a lost link is renewed by the next call.

    A name is "Object.Server", r"Object\Embedded.Server" or "global". It may end in a type, as in
    "Oven.Setpoint:REAL"; without a project, a server is otherwise a DINT.
    """

    def __init__(self, target: str, project: LocalPath | None = None) -> None:
        self._label = target.partition(";")[0] if isinstance(target, str) else ""
        self._types = TypeTable()
        self._inboxes: weakref.WeakSet[Inbox] = weakref.WeakSet()
        #: The connection's number in the C interface.
        self.handle = _native.lasal_connect(target, None if project is None else os.fspath(project))
        self._disconnect = weakref.finalize(self, _native.lasal_close, self.handle)
        self._disconnect.atexit = False

    def close(self) -> None:
        """Ends the connection, its calls in progress and its subscriptions. Closing twice is harmless."""
        self._types.close()
        self._disconnect()
        for inbox in list(self._inboxes):
            inbox.close()

    def __repr__(self) -> str:
        return f"<lasal.Plc {self._label}{'' if self._disconnect.alive else ', closed'}>"

    # Variables

    def __getitem__(self, name: str) -> Any:
        """Reads a variable."""
        value = _native.lasal_read(self.handle, name, None)
        return value if type(value) is not tuple else self._types.complete(value)

    def __setitem__(self, name: str, value: Any) -> None:
        """Writes a variable, once. After a timeout or a lost link it may or may not have happened."""
        try:
            _native.lasal_write(self.handle, *_item(name, value))
        except WrongTypeError as error:
            raise self._explained(name, value, error) from None

    def _explained(self, name: str, value: Any, error: Any) -> Any:
        if isinstance(error, WrongTypeError) and _item(name, value)[1] and _NO_GUESS in str(error):
            return error_of(error.code, f"{name} is not known to be a REAL, so a float was not written; "
                                        f"give the project, or write \"{name}:REAL\" or \"{name}:DINT\"")
        return error

    # Without this, `in` and `for` would try the names 0, 1, 2...
    __iter__ = None

    @overload
    def read(self, names: str) -> Any: ...

    @overload
    def read(self, names: Iterable[str], *, return_errors: bool = False) -> list[Any]: ...

    def read(self, names: Names, *, return_errors: bool = False) -> Any:
        """Reads one variable, or any number of them in few requests as a list.

        The first failure is raised. With `return_errors`, each takes its value's place in the list instead.
        """
        if isinstance(names, str):
            return self[names]
        outcomes = _native.lasal_read_many(self.handle, tuple((name, None) for name in names))
        if not return_errors:
            _raise_first(outcomes)
        return [self._types.complete(outcome) for outcome in outcomes]

    def write(self, values: Mapping[str, Any], *, return_errors: bool = False) -> list[LasalError | None]:
        """Writes variables in order. One that is refused stops no other; a lost link stops all that follow.

        The first failure is raised at the end. With `return_errors`, the list has an error or None for each.
        """
        items = tuple(_item(name, value) for name, value in values.items())
        outcomes = [self._explained(name, value, outcome) for (name, _, value), outcome
                    in zip(items, _native.lasal_write_many(self.handle, items))]
        if not return_errors:
            _raise_first(outcomes)
        return outcomes

    def describe(self, name: str) -> Variable:
        """The type and address of a variable."""
        of_type, address, is_global, protected = _native.lasal_describe(self.handle, name, None)
        return Variable(self._types.look_up(of_type)[0], address, bool(is_global), bool(protected))

    def call(self, name: str, command: int, *arguments: int) -> CallResult:
        """Calls the NewInst method of a server or an object once, with up to 61 arguments of 32 bits."""
        data, busy = _native.lasal_call(self.handle, name, command, array.array("I", map(_word, arguments)))
        return CallResult(data, bool(busy))

    # Memory

    def read_memory(self, address: int, size: int) -> bytes:
        """Reads memory. After a restart this fails until `describe` has given the address anew."""
        buffer = bytearray(size)
        self.read_into(address, buffer)
        return bytes(buffer)

    def read_into(self, address: int, buffer: Buffer) -> None:
        """Fills a buffer, such as a bytearray or a NumPy array, from memory."""
        _native.lasal_read_memory(self.handle, address, memoryview(buffer))

    def write_memory(self, address: int, data: Buffer) -> None:
        """Writes the bytes of a buffer to memory."""
        _native.lasal_write_memory(self.handle, address, memoryview(data))

    # Changes

    def subscribe(self, names: Names, callback: Callable[[Change], object], *,
                  interval: float = 0.1) -> Subscription:
        """Calls back with each current value, and then with each change, on a thread of the library.

        The controller samples every `interval` seconds, from 0.01 to 16.383. An exception of the callback
        goes to `sys.unraisablehook`. The connection is not collected while it has a subscription.
        """
        if not callable(callback):
            raise TypeError(f"a callback is a function, not {type(callback).__name__}")
        listed = (names,) if isinstance(names, str) else tuple(names)

        def forward(index: int, outcome: Any) -> None:
            try:
                failed = isinstance(outcome, LasalError)
                change = Change(listed[index], None if failed else self._types.complete(outcome),
                                outcome if failed else None)
            except LasalError:
                return  # Another thread is closing the connection.
            callback(change)

        milliseconds = min(max(round(interval * 1000), 0), 2**32 - 1)
        items = tuple((name, None) for name in listed)
        return Subscription(self.handle, _native.lasal_subscribe(self.handle, items, milliseconds, forward))

    def watch(self, names: Names, *, interval: float = 0.1, timeout: float | None = None) -> Watch:
        """Iterates over each current value, and then over the changes.

        With a `timeout`, the iterator raises TimeoutError when nothing has changed for so many seconds.
        """
        inbox = Inbox()
        self._inboxes.add(inbox)
        return Watch(inbox, self.subscribe(names, inbox.put, interval=interval), timeout)

    def on_link(self, callback: Callable[[bool, str | None], object] | None) -> None:
        """Calls back, now and at each change, with whether the link is up and why not. None ends that."""
        if callback is None:
            _native.lasal_on_link(self.handle, None)
            return
        if not callable(callback):
            raise TypeError(f"a callback is a function or None, not {type(callback).__name__}")
        report = callback
        # The default argument keeps the connection from being collected.
        _native.lasal_on_link(self.handle, lambda up, reason, plc=self: report(up, reason))

    @property
    def skipped(self) -> int:
        """How many changes gave way to a newer value because the callbacks fell behind."""
        return _native.lasal_get_skipped(self.handle)

    # The controller

    @property
    def files(self) -> Files:
        """The controller's drives."""
        return Files(self)

    def info(self) -> Info:
        """The CPU's state and the project."""
        capabilities, *rest = _native.lasal_get_info(self.handle)
        return Info(bool(capabilities & _native.LASAL_CAN_EXTENSION), *rest)

    def run(self) -> None:
        """Starts the application. Peer only."""
        _native.lasal_run(self.handle)

    def reset(self) -> None:
        """Stops the application. Peer only."""
        _native.lasal_reset(self.handle)

    def command(self, line: str) -> str:
        """Runs a line of the controller's command line, and returns what it prints. Peer only."""
        return _native.lasal_command(self.handle, line)

    def clock(self) -> datetime:
        """The controller's time, which has no time zone. Peer only."""
        return to_datetime(_native.lasal_get_clock(self.handle))

    def set_clock(self, time: datetime) -> None:
        """Sets the controller's clock to the fields of `time`, whatever its zone. Peer only."""
        _native.lasal_set_clock(self.handle, (*time.timetuple()[:6], time.microsecond // 1000))


def connect(target: str, project: LocalPath | None = None) -> Plc:
    """Connects to a host or a connection string; "LOOP:" is a demo machine inside this process.

    `project` is where the types are read from: a project's folder, .lcp, MaeExp.xml or MaeExp.txt.
    """
    return Plc(target, project)
