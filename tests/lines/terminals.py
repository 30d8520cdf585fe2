"""Pseudo-terminals for the tests of serial lines."""
import contextlib
import os
import select
import tempfile
import threading
import tty


@contextlib.contextmanager
def terminal():
    """A pseudo-terminal's master, and the name of its device: a link that ends with it, as in cable.hpp."""
    master, slave = os.openpty()
    tty.setraw(slave)
    os.set_blocking(master, False)
    try:
        with tempfile.TemporaryDirectory() as folder:
            link = os.path.join(folder, "tty")
            os.symlink(os.ttyname(slave), link)
            yield master, link
    finally:
        os.close(slave)
        os.close(master)


def put(master, data):
    """As on a real line, the bytes are lost if nobody reads them."""
    while data and select.select([], [master], [], 0.1)[1]:
        data = data[os.write(master, data):]


@contextlib.contextmanager
def repeating(step):
    """Calls `step` again and again, on a thread."""
    stop = threading.Event()

    def run():
        while not stop.is_set():
            step()

    thread = threading.Thread(target=run)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


@contextlib.contextmanager
def null_modem(damage=bytes):
    """The names of two serial ports with a cable between them."""
    with terminal() as (one, first), terminal() as (other, second):
        def carry():
            for source in select.select([one, other], [], [], 0.02)[0]:
                put(other if source == one else one, damage(os.read(source, 4096)))

        with repeating(carry):
            yield first, second
