"""The connection for asyncio.

    async with lasal.aio.connect("LOOP:") as plc:
        await plc.write({"objRL.ServerData": 41})

Calls run on threads that belong to the connection, so a dead controller delays no other. Cancelling a task
ends its wait and resets the link; a write that was under way may or may not have happened.
"""
import asyncio
import contextlib
import functools
import threading
from collections.abc import Awaitable, Callable, Coroutine, Generator, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Concatenate, Generic, ParamSpec, TypeVar, overload

from . import _files, _hooks, _native, _plc, _watch
from ._types import LocalPath
from .errors import error_of

__all__ = ["Files", "Opening", "Plc", "Watch", "connect"]

_P = ParamSpec("_P")
_T = TypeVar("_T")
_Closable = TypeVar("_Closable", bound="_Closing")


async def _run(pool: ThreadPoolExecutor, work: Callable[[], _T]) -> _T:
    cancelled = threading.Event()

    def cancellable() -> _T:
        _hooks.this_thread.cancelled = cancelled
        _hooks.check_cancelled()
        return work()

    try:
        job = pool.submit(cancellable)
    except RuntimeError:
        raise error_of(_native.ERROR_SIGMA32_INV_OCB_NBR, "the connection has been closed") from None
    result = asyncio.wrap_future(job)
    try:
        return await asyncio.shield(result)
    except asyncio.CancelledError:
        cancelled.set()
        # Once the task has ended, nothing more may reach the controller or the caller's buffer.
        if not job.cancel():
            with contextlib.suppress(Exception):
                await result
        raise


def _awaitable(method: Callable[Concatenate[Any, _P], _T]) -> Callable[
        Concatenate[Any, _P], Coroutine[Any, Any, _T]]:
    @functools.wraps(method)
    async def call(self: Any, /, *arguments: _P.args, **options: _P.kwargs) -> _T:
        return await _run(self._pool, lambda: method(self.blocking, *arguments, **options))

    return call


def _on_loop(callback: Callable[..., object]) -> Callable[..., None]:
    loop = asyncio.get_running_loop()

    def forward(*arguments: Any) -> None:
        with contextlib.suppress(RuntimeError):  # The loop has been closed.
            loop.call_soon_threadsafe(callback, *arguments)

    return forward


class _Closing:
    async def close(self) -> None:
        raise NotImplementedError

    async def __aenter__(self: _Closable) -> _Closable:
        return self

    async def __aexit__(self, *exception: object) -> None:
        await self.close()


class Opening(Generic[_Closable]):
    """Gives what it opens to `await` or to `async with`."""

    def __init__(self, opener: Callable[[], Awaitable[_Closable]]) -> None:
        self._open = opener

    def __await__(self) -> Generator[Any, None, _Closable]:
        return self._open().__await__()

    async def __aenter__(self) -> _Closable:
        self._opened = await self
        return self._opened

    async def __aexit__(self, *exception: object) -> None:
        await self._opened.close()


class Watch(_Closing):
    """An asynchronous iterator over changes. It subscribes when it is entered or first asked."""

    def __init__(self, plc: "Plc", names: _plc.Names, interval: float) -> None:
        self._plc = plc
        self._subscribe = functools.partial(plc.blocking.watch, names, interval=interval)
        self._watch: _watch.Watch | None = None
        self._closed = False
        self._changed = asyncio.Event()
        self._starting = asyncio.Lock()

    async def _started(self) -> _watch.Inbox:
        async with self._starting:
            if self._watch is None:
                self._watch = await _run(self._plc._pool, self._subscribe)
                self._watch._inbox.wake = _on_loop(self._changed.set)
            return self._watch._inbox

    async def close(self) -> None:
        """Ends the iteration."""
        self._closed = True
        async with self._starting:
            if self._watch is not None:
                await asyncio.to_thread(self._watch.close)

    async def __aenter__(self) -> "Watch":
        await self._started()
        return self

    def __aiter__(self) -> "Watch":
        return self

    async def __anext__(self) -> _watch.Change:
        while not self._closed:
            inbox = await self._started()
            self._changed.clear()
            if change := inbox.take():
                return change
            if inbox.closed:
                break
            await self._changed.wait()
        raise StopAsyncIteration


class Files:
    """The methods of `lasal.Files`, to be awaited."""

    def __init__(self, plc: "Plc") -> None:
        self.blocking = plc.blocking.files
        self._pool = plc._pool

    info = _awaitable(_files.Files.info)
    read = _awaitable(_files.Files.read)
    write = _awaitable(_files.Files.write)
    list = _awaitable(_files.Files.list)
    remove = _awaitable(_files.Files.remove)
    rename = _awaitable(_files.Files.rename)
    make_folder = _awaitable(_files.Files.make_folder)

    async def download(self, remote: str, local: LocalPath, progress: _files.Progress | None = None) -> None:
        """Copies a file from the controller. `progress` runs on the event loop."""
        report = progress and _on_loop(progress)
        await _run(self._pool, lambda: self.blocking.download(remote, local, report))

    async def upload(self, local: LocalPath, remote: str, progress: _files.Progress | None = None) -> None:
        """Copies a file to the controller. `progress` runs on the event loop."""
        report = progress and _on_loop(progress)
        await _run(self._pool, lambda: self.blocking.upload(local, remote, report))


class Plc(_Closing):
    """The methods of `lasal.Plc`, to be awaited."""

    def __init__(self, blocking: _plc.Plc, pool: ThreadPoolExecutor) -> None:
        #: The same connection, for threads.
        self.blocking = blocking
        self._pool = pool
        #: The controller's drives.
        self.files = Files(self)

    write = _awaitable(_plc.Plc.write)
    describe = _awaitable(_plc.Plc.describe)
    call = _awaitable(_plc.Plc.call)
    read_memory = _awaitable(_plc.Plc.read_memory)
    read_into = _awaitable(_plc.Plc.read_into)
    write_memory = _awaitable(_plc.Plc.write_memory)
    info = _awaitable(_plc.Plc.info)
    run = _awaitable(_plc.Plc.run)
    reset = _awaitable(_plc.Plc.reset)
    command = _awaitable(_plc.Plc.command)
    clock = _awaitable(_plc.Plc.clock)
    set_clock = _awaitable(_plc.Plc.set_clock)

    @overload
    async def read(self, names: str) -> Any: ...

    @overload
    async def read(self, names: Iterable[str], *, return_errors: bool = False) -> list[Any]: ...

    async def read(self, names: _plc.Names, *, return_errors: bool = False) -> Any:
        """Reads one variable, or any number of them as a list; see `lasal.Plc.read`."""
        return await _run(self._pool, lambda: self.blocking.read(names, return_errors=return_errors))

    def watch(self, names: _plc.Names, *, interval: float = 0.1) -> Watch:
        """For `async for`: each current value, and then the changes."""
        return Watch(self, names, interval)

    async def on_link(self, callback: Callable[[bool, str | None], object] | None) -> None:
        """Calls back on the event loop, now and at each change, with whether the link is up and why not."""
        report = callback and _on_loop(callback)
        await _run(self._pool, lambda: self.blocking.on_link(report))

    async def close(self) -> None:
        """Ends the connection, its calls in progress and its watches."""
        self._pool.shutdown(wait=False)
        await asyncio.shield(asyncio.to_thread(self.blocking.close))


def connect(target: str, project: LocalPath | None = None) -> Opening[Plc]:
    """Connects as `lasal.connect` does. Use it with `await` or `async with`."""
    async def open_plc() -> Plc:
        pool = ThreadPoolExecutor(4, "lasal")
        return Plc(await _run(pool, lambda: _plc.connect(target, project)), pool)

    return Opening(open_plc)
