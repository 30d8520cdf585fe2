"""Callbacks, threads, cancellation and the end of the interpreter."""
import asyncio
import gc
import os
import signal
import subprocess
import sys
import threading
import weakref

import pytest

import lasal

NAME = "objRL.ServerData"


def test_a_subscription_outlasts_collection_exceptions_and_restarts(lasal_peer, collector, unraisable):
    reports = unraisable()

    def callback(change):
        collector(change)
        raise KeyError(change.value)

    lasal_peer.connect().subscribe(NAME, callback, interval=0.01)
    gc.collect()
    assert reports.get(timeout=20).args == (0,)
    lasal_peer[NAME] = 1
    collector.until(lambda change: change == (NAME, 1, None))
    lasal_peer.inject("restart,move")
    assert collector.until(lambda change: change.error)[0].value is None
    collector.until(lambda change: change.value == 0)


def test_a_callback_may_use_and_close_its_connection(plc, collector):
    def callback(change):
        collector(plc["StringTest.Data"], plc.close())

    plc.subscribe(NAME, callback)
    assert collector.calls.get(timeout=20) == ("Hello", None)


@pytest.mark.parametrize("ending", ["close", "failure", "bad argument", "connection"])
def test_a_callback_is_dropped_when_the_library_is_done_with_it(plc, eventually, ending):
    def callback(change):
        gc.collect()

    alive = weakref.ref(callback)
    if ending in ("failure", "bad argument"):
        with pytest.raises((lasal.UnknownNameError, TypeError)):
            plc.subscribe([NAME, "No.Such" if ending == "failure" else 5], callback)
        del callback
    else:
        subscription = plc.subscribe(NAME, callback)
        del callback
        assert alive() is not None
        (subscription if ending == "close" else plc).close()
        subscription.close()
    eventually(lambda: gc.collect() is None or alive() is None)


def test_a_dropped_connection_is_closed(lasal_peer, eventually):
    for _ in lasal_peer.connect().watch(NAME):
        assert lasal_peer.query("connections") > 0
        break
    eventually(lambda: gc.collect() is None or lasal_peer.query("connections") == 0)


def test_link_events(lasal_peer, plc, collector):
    plc.on_link(collector)
    assert collector.calls.get(timeout=20) == (True, None)
    lasal_peer.close()
    assert collector.until(lambda up, reason: not up)[1]


def test_a_watch_times_out_and_ends_with_its_connection(plc):
    with pytest.raises(TimeoutError):
        list(plc.watch(NAME, timeout=0.05))
    changes = plc.watch(NAME)
    next(changes)
    threading.Timer(0.05, plc.close).start()
    assert list(changes) == []


def test_a_slow_reader_gets_the_newest_values():
    inbox = lasal._watch.Inbox()
    for value in range(10_005):
        inbox.put(lasal.Change("a", value))
    assert [change.value for change in iter(inbox.take, None)] == [*range(10_000), 10_004]
    assert inbox.skipped == 4


@pytest.fixture
def stalled(lasal_peer):
    """Reads of NAME wait until `release` is set. The method needs the GIL while its caller waits."""
    reached, release = threading.Event(), threading.Event()
    lasal_peer.on_read(NAME)(lambda stored: (reached.set(), release.wait(20), 7)[2])
    yield reached, release
    release.set()


@pytest.fixture
def interruptible():
    """A shell starts its background jobs with SIGINT ignored, and Python leaves it so."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def test_ctrl_c_ends_a_wait(stalled, plc, interruptible):
    reached, release = stalled
    threading.Thread(target=lambda: reached.wait(20) and os.kill(os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt) as raised:
        plc[NAME]
    assert reached.is_set() and raised.value.__context__ is None
    release.set()
    assert plc[NAME] == 7


def test_cancelling_a_task_ends_its_wait(stalled, lasal_peer):
    reached, release = stalled

    async def main():
        async with lasal.aio.connect(lasal_peer.target + ";TCP_RD_TIMEOUT=600") as plc:
            task = asyncio.create_task(plc.read(NAME))
            assert await asyncio.to_thread(reached.wait, 20)
            task.cancel()
            await asyncio.wait([task], timeout=10)
            assert task.cancelled()
            release.set()
            assert await plc.read([NAME]) == [7]

    asyncio.run(main())


def test_asyncio(lasal_peer, tmp_path):
    async def main():
        plc = await lasal.aio.connect(lasal_peer.target)
        assert await asyncio.gather(*(plc.read("Machine.Recipe") for _ in range(50))) == [1] * 50
        threads = set()
        await plc.files.write(r"C:\a", b"abc")
        await plc.files.download(r"C:\a", tmp_path / "a", lambda *_: threads.add(threading.current_thread()))
        assert threads == {threading.current_thread()} and (tmp_path / "a").read_bytes() == b"abc"
        values = []
        async for change in plc.watch(NAME, interval=0.01):
            values.append(change.value)
            await (plc.write({NAME: change.value + 1}) if change.value < 2 else plc.close())
        assert values == [0, 1, 2]
        with pytest.raises(lasal.ClosedError):
            await plc.info()

    asyncio.run(asyncio.wait_for(main(), 60))


LEAVING = """
import atexit, gc, sys, threading, time
atexit.register(lambda: print(late["Machine.Recipe"]))
import lasal
from lasal import lasal32
late = lasal.connect("LOOP:")
peer = lasal.Peer()
called = threading.Event()
def work(*_):
    called.set()
    gc.collect()
    while sys.argv[1] == "stuck":
        time.sleep(0.001)
peer.on_cycle(0.001)(work if sys.argv[1] == "busy" else gc.collect)
plc = peer.connect()
plc.subscribe("Machine.Cycles", work, interval=0.01)
plc.on_link(work)
changes = late.watch("Machine.Cycles", interval=0.01)
info = lasal32.SRLVarInfo()
ident = lasal32.LslRefreshListCreateExt("LOOP:", 0, 0, 0, None, work, None, 0)
assert lasal32.LslRefreshListGetVarInfo(ident, "Machine.Cycles", info)
assert lasal32.LslRefreshListAdd(ident, info, 1, 10, 0) and lasal32.LslRefreshListStart(ident, 0)
def poll():
    while True:
        late.read(["Machine.Status"] * 3)
threading.Thread(target=poll, daemon=True).start()
called.wait()
sys.exit(3)
"""


@pytest.mark.parametrize("callbacks", ["busy", "stuck"])
def test_leaving_with_everything_open(callbacks):
    run = subprocess.run([sys.executable, "-c", LEAVING, callbacks], capture_output=True, text=True,
                         timeout=60)
    assert (run.returncode, run.stdout, run.stderr) == (3, "1\n", "")
