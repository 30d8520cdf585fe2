"""Changes of variables, by callback and by iteration."""
import collections
import contextlib
import threading
import weakref
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from . import _native
from .errors import ClosedError, LasalError

_MAX_WAITING = 10_000

_Self = TypeVar("_Self", bound="Closing")


class Closing:
    """Something that a `with` block closes."""

    def close(self) -> None:
        raise NotImplementedError

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


class Change(NamedTuple):
    """A variable's new value, or why it has none."""
    name: str
    #: None if there is an error.
    value: Any
    #: A LinkError while the link is down; an UnknownNameError if a new project lacks the name.
    error: LasalError | None = None


class Subscription(Closing):
    """Lasts, also across lost links and restarts, until it or its connection is closed."""

    def __init__(self, plc: int, handle: int) -> None:
        self._plc = plc
        self._handles = [handle]

    def close(self) -> None:
        """No callback starts afterwards. Closing twice is harmless."""
        with contextlib.suppress(IndexError, ClosedError):
            _native.lasal_unsubscribe(self._plc, self._handles.pop())


class Inbox:
    """Changes that wait for their reader. Once it is full it keeps only the newest of each name."""

    def __init__(self) -> None:
        self.changed = threading.Condition()
        self.closed = False
        self.skipped = 0
        #: Tells a reader that does not wait on `changed`.
        self.wake: Callable[[], object] = lambda: None
        self._waiting: collections.deque[Change] = collections.deque()
        self._newest: dict[str, Change] = {}

    def put(self, change: Change) -> None:
        with self.changed:
            if self._newest or len(self._waiting) >= _MAX_WAITING:
                self.skipped += change.name in self._newest
                self._newest[change.name] = change
            else:
                self._waiting.append(change)
            self.changed.notify()
        self.wake()

    def take(self) -> Change | None:
        with self.changed:
            if not self._waiting:
                self._waiting.extend(self._newest.values())
                self._newest.clear()
            return self._waiting.popleft() if self._waiting and not self.closed else None

    def close(self) -> None:
        with self.changed:
            self.closed = True
            self.changed.notify_all()
        self.wake()


class Watch(Closing):
    """An iterator over changes. It ends when it or its connection is closed, or when it is dropped."""

    def __init__(self, inbox: Inbox, subscription: Subscription, timeout: float | None) -> None:
        self._inbox = inbox
        self._timeout = timeout
        self._unsubscribe = weakref.finalize(self, subscription.close)
        self._unsubscribe.atexit = False

    @property
    def skipped(self) -> int:
        """How many changes gave way to a newer value because 10,000 were waiting to be read."""
        return self._inbox.skipped

    def close(self) -> None:
        """Ends the iteration, also in another thread."""
        self._inbox.close()
        self._unsubscribe()

    def __iter__(self) -> "Watch":
        return self

    def __next__(self) -> Change:
        inbox = self._inbox
        with inbox.changed:
            found = inbox.changed.wait_for(lambda: inbox.take() or inbox.closed, self._timeout)
        if isinstance(found, Change):
            return found
        if found:
            raise StopIteration
        raise TimeoutError(f"nothing changed for {self._timeout} s")
