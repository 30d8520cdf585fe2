"""Kills lasal-peer while clients write. LASAL_KILLS sets how often."""
import os
import random
import struct
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from extension import COMMIT, FLUSH, NO_SYNC, Peer
from programs import lasal, peer

KILLS = int(os.environ.get("LASAL_KILLS", 40 if "LASAL_SANITIZED" in os.environ else 200))


class Item:
    """Something that is written in numbered versions, each of which tells its number."""

    def __init__(self):
        self.acknowledged = self.begun = self.cut_short = self.kept_unacknowledged = 0

    def write_until_killed(self, client, has_written):
        try:
            while True:
                self.begun += 1
                self.write(client, self.begun)
                self.acknowledged = self.begun
                has_written.set()
        except ConnectionError:
            self.cut_short += 1
        finally:
            has_written.set()

    def check(self, client):
        found = self.read(client)
        assert found in (self.content(self.acknowledged), self.content(self.begun)), vars(self)
        if found != self.content(self.acknowledged):
            self.kept_unacknowledged += 1
            self.acknowledged = self.begun


class Number(Item):
    def content(self, version):
        return 1 + version

    def write(self, client, version):
        client.write_server(b"Machine.Recipe", self.content(version))

    def read(self, client):
        return client.read_server(b"Machine.Recipe")


class Text(Item):
    """Of one piece or of several, in turn."""

    def content(self, version):
        return b"%08d" % version * (5, 120, 70)[version % 3] if version else b""

    def write(self, client, version):
        client.write_string(b"StringR1.Data", self.content(version))

    def read(self, client):
        return client.read_string(b"StringR1.Data")


class File(Item):
    def __init__(self, root, name, flushed_later):
        super().__init__()
        self.path, self.flushed_later = b"C:\\Data\\" + name.encode(), flushed_later
        (root / "C" / "Data").mkdir(parents=True, exist_ok=True)
        (root / "C" / "Data" / name).write_bytes(self.content(0))

    def content(self, version):
        return struct.pack("<I", version) * (6000 + version % 7 * 1000)

    def write(self, client, version):
        content = self.content(version)
        handle = client.begin_upload(self.path, len(content))
        for offset in range(0, len(content), 16_000):
            client.write_upload(handle, offset, content[offset:offset + 16_000])
        client.call(COMMIT, struct.pack("<IB", handle, NO_SYNC if self.flushed_later else 0))
        if self.flushed_later:
            client.call(FLUSH)

    def read(self, client):
        return client.read_file(self.path)


def unfinished(folder):
    return list(folder.glob("*.lasal-part"))


def test_nothing_acknowledged_is_lost_and_nothing_is_half_written(tmp_path):
    items = [Number(), Text(), File(tmp_path, "synced", False), File(tmp_path, "flushed", True)]
    moments = random.Random(8)
    kills = in_store = in_upload = 0
    with ThreadPoolExecutor(len(items)) as pool:
        while True:
            with peer("--root", tmp_path) as running:
                assert not list(tmp_path.rglob("*.lasal-part"))
                clients = [Peer(running.port) for _ in items]
                for item, client in zip(items, clients):
                    item.check(client)
                # Where a kill lands is up to the machine, so a fast disk may need more of them.
                if kills >= KILLS and min(in_store, in_upload) > 0:
                    break
                assert kills < KILLS + 1000, "no kill hits a write"
                events = [threading.Event() for _ in items]
                writers = [pool.submit(item.write_until_killed, client, event)
                           for item, client, event in zip(items, clients, events)]
                events[kills % len(items)].wait()
                time.sleep(moments.uniform(0, 0.004))
                running.process.kill()
                assert running.process.wait() == -9
            kills += 1
            for writer in writers:
                writer.result()
            in_store += bool(unfinished(tmp_path))
            in_upload += bool(unfinished(tmp_path / "C" / "Data"))
    assert all(item.cut_short == kills and item.acknowledged > 0 for item in items)
    print(f"{kills} kills: {in_store} while the retentive file was being written, {in_upload} in an upload; "
          f"{sum(item.begun for item in items)} writes, of which "
          f"{sum(item.kept_unacknowledged for item in items)} were kept without having been acknowledged")


def test_the_library_writes_a_long_string_whole_or_not_at_all():
    """The link is cut in each reply in turn, until the last piece has arrived."""
    new, failures = "new " * 150, []
    with peer() as running:
        client = Peer(running.port)
        for passing in range(1, 50):
            if new in failures:
                break
            client.write_string(b"StringR1.Data", b"old")
            # The answer to this command is the first that passes.
            client.command(f"FAULT cut,after={passing}")
            failed = lasal("write", running.target, f"StringR1.Data={new}").returncode != 0
            client.command("FAULT clear")
            if failed:
                failures.append(client.read_string(b"StringR1.Data").decode())
    assert failures[-3:] == ["old", "old", new] and set(failures) == {"old", new}
