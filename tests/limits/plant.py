"""An HMI and a controller in network namespaces of their own, joined by a cable and by nothing else."""
import json
import os
import secrets
import shutil
import struct
import subprocess
import tempfile
import threading
import time
import zlib
from pathlib import Path

from binaries import run
from programs import BUILD, RunningPeer

PATIENCE = 30
# Addresses that are reserved for examples, and that exist in these two namespaces only.
HMI, CONTROLLER = "203.0.113.1", "203.0.113.2"
TOOL, PEER = BUILD / "bin" / "lasal", BUILD / "bin" / "lasal-peer"
IP, NFT = (shutil.which(name, path=os.environ.get("PATH", "") + ":/usr/sbin:/sbin") for name in ("ip", "nft"))


class Unavailable(Exception):
    """This machine or user cannot make a plant."""


class Host:
    # Where its programs write their errors; None for our own.
    log = None

    def __init__(self, stack):
        self.name, self.stack = f"lasal-test-{secrets.token_hex(6)}", stack
        run(IP, "netns", "add", self.name)
        stack.callback(run, IP, "netns", "delete", self.name)

    def command(self, *words):
        return [IP, "netns", "exec", self.name, *map(str, words)]

    def run(self, *words, **options):
        return run(*self.command(*words), **options)

    def ip(self, line):
        run(IP, "-n", self.name, *line.split())

    def tune(self, setting, value):
        """Changes a setting of its own network stack."""
        self.run("tee", f"/proc/sys/net/ipv4/{setting}", input=value)

    def start(self, *words):
        process = subprocess.Popen(self.command(*words), stdout=subprocess.PIPE, stderr=self.log, text=True)
        self.stack.enter_context(process)
        self.stack.callback(process.kill)
        return process

    def drop(self, **which):
        """Drops what comes from the cable and meets the condition for its family, ip or arp, and no more."""
        rules = "".join(f"table {family} cable {{ chain input {{ type filter hook input priority 0; "
                        f"iifname cable {condition} counter drop; }}; }}\n"
                        for family, condition in which.items())
        self.run(NFT, "-f", "-", input="flush ruleset\n" + rules)

    def dropped(self):
        items = json.loads(self.run(NFT, "-j", "list", "ruleset"))["nftables"]
        return sum(step["counter"]["packets"] for item in items
                   for step in item.get("rule", {}).get("expr", []) if "counter" in step)


class Watch:
    """What `lasal watch` reports. A name has a value, or the name of an error."""

    def __init__(self, process):
        self.latest, self.history, self.changed_at = {}, [], 0
        self.changed = threading.Condition()
        self.reader = threading.Thread(target=self.read, args=[process.stdout])
        self.reader.start()

    def read(self, lines):
        for change in map(json.loads, lines):
            name = change["name"].split(":")[0]
            value = change["code"] if "error" in change else change["value"]
            with self.changed:
                self.latest[name], self.changed_at = value, time.monotonic()
                self.history.append((name, value))
                self.changed.notify_all()

    def wait_for(self, expected):
        """Returns when the names came to show that."""
        with self.changed:
            assert self.changed.wait_for(lambda: self.latest == expected, PATIENCE), (self.latest, expected)
            return self.changed_at


class Plant:
    """All of it ends with the ExitStack."""

    def __init__(self, stack, profile):
        self.stack, self.profile, self.peer = stack, profile, None
        self.root = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        if not IP or not NFT:
            raise Unavailable("it needs iproute2 and nftables")
        try:
            self.hmi, self.controller = Host(stack), Host(stack)
            self.hmi.ip(f"link add cable type veth peer name cable netns {self.controller.name}")
            self.drop(ip="numgen random mod 2 0", arp="")
        except AssertionError as error:
            raise Unavailable(f"it needs network namespaces with veth and nftables: {error}") from None
        self.drop()
        for host, address in (self.hmi, HMI), (self.controller, CONTROLLER):
            host.ip(f"address add {address}/30 dev cable")
            host.ip("link set cable up")
            host.ip("link set lo up")

    def drop(self, **which):
        self.hmi.drop(**which)
        self.controller.drop(**which)

    def dropped(self):
        return self.hmi.dropped() + self.controller.dropped()

    def save_project(self, export):
        """Puts an image with this MaeExp.xml where the peer loads its project from."""
        rest = b"Plant\0" + struct.pack("<II", 1, len(export)) + export
        folder = self.root / "C" / "LSLWORK"
        folder.mkdir(parents=True, exist_ok=True)
        head = b"LSL-PROJ" + struct.pack("<III", 1, len(rest), zlib.crc32(rest))
        (folder / "PROJECT.IMG").write_bytes(head + rest)

    def start_peer(self):
        arguments = "--bind", "0.0.0.0", "--profile", self.profile, "--root", self.root
        self.peer = RunningPeer(self.controller.start(PEER, *arguments))

    def kill_peer(self):
        self.peer.process.kill()
        self.peer.process.wait()

    def watch(self, *names):
        process = self.hmi.start(TOOL, "watch", "--json", "--interval", 10, CONTROLLER, *names)
        watch = Watch(process)
        self.stack.callback(watch.reader.join)
        self.stack.callback(process.kill)
        return watch

    def on_controller(self, command, *arguments):
        """The tool beside the controller, where no fault of the cable reaches it."""
        return self.controller.run(TOOL, command, "--json", "127.0.0.1", *arguments)
