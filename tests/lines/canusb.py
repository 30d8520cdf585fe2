"""A Lawicel CANUSB on umockdev's USB bus: answers the usbfs requests that the real libusb makes."""
import errno
import importlib
import os
import select
import struct
import time

import gi

from terminals import put

gi.require_version("UMockdev", "1.0")
UMockdev = importlib.import_module("gi.repository.UMockdev")

NODE = "/dev/bus/usb/001/002"
# struct usbdevfs_urb up to its buffer_length, and the offsets of its fields.
URB = struct.Struct("BBiIPi")
URB_STATUS, URB_BUFFER, URB_ACTUAL = 4, struct.calcsize("BBiI0P"), URB.size
URB_SIZE = struct.calcsize("BBiIPiiiiiIP")
POINTER = struct.calcsize("P")
# The low byte of each USBDEVFS_ request.
SUBMIT, DISCARD, REAP, CAPABILITIES, DISCONNECT_CLAIM = 10, 11, 13, 26, 27
STATUS_BYTES = b"\x31\x60"


def descriptors(product):
    device = struct.pack("<BBHBBBBHHHBBBB", 18, 1, 0x200, 0, 0, 0, 8, 0x0403, product, 0x600, 1, 2, 3, 1)
    endpoints = b"".join(struct.pack("<BBBBHB", 7, 5, address, 2, 64, 0) for address in (0x81, 0x02))
    return device + struct.pack("<BBHBBBBB", 9, 2, 32, 1, 1, 0, 0x80, 45) + \
        bytes([9, 4, 0, 0, 2, 255, 255, 255, 2]) + endpoints


class CanUsb:
    """Its CAN side is `bus`, the master of a pseudo-terminal on which another station speaks SLCAN."""

    def __init__(self, bus, name="CANUSB", product=0x6001):
        self.bus = bus
        self.strings = {1: "LAWICEL", 2: name, 3: "LW123"}
        self.plugged_in = True
        self.claimed_elsewhere = False
        self.vendor_requests = []
        self.commands = []
        self.frames = 0
        self.line = b""
        self.from_bus = b""
        self.to_host = b""
        self.reading = None
        self.done = []
        self.testbed = UMockdev.Testbed.new()
        self.testbed.add_from_string(
            f"P: /devices/usb1/1-1\nN: {NODE[5:]}\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\n"
            f"E: DEVNAME={NODE}\nE: BUSNUM=001\nE: DEVNUM=002\nA: busnum=1\\n\nA: devnum=2\\n\n"
            f"A: speed=12\\n\nA: bConfigurationValue=1\\n\n"
            f"H: descriptors={descriptors(product).hex().upper()}\n")
        self.handler = UMockdev.IoctlBase()
        self.handler.connect("handle-ioctl", self.handle)
        self.testbed.attach_ioctl(NODE, self.handler)

    def environment(self):
        """For a program that is to see this bus in place of the machine's."""
        root = self.testbed.get_root_dir()
        return dict(os.environ, LD_PRELOAD="libumockdev-preload.so.0", UMOCKDEV_DIR=root)

    def close(self):
        self.testbed.detach_ioctl(NODE)
        del self.testbed

    def handle(self, _, client):
        request, error = client.get_request() & 0xFF, 0
        if request == REAP:
            error = self.reap(client.get_arg())
        elif not self.plugged_in:
            error = errno.ENODEV
        elif request == SUBMIT:
            self.submit(client.get_arg().resolve(0, URB_SIZE))
        elif request == DISCARD:
            error = self.end_reading(-errno.ENOENT)
        elif request == CAPABILITIES:
            client.get_arg().resolve(0, 4).update(0, struct.pack("I", 0x0F))
        elif request == DISCONNECT_CLAIM and self.claimed_elsewhere:
            error = errno.EBUSY
        client.complete(-1 if error else 0, error)
        return True

    def finish(self, urb, count, status=0):
        urb.update(URB_STATUS, struct.pack("i", status))
        urb.update(URB_ACTUAL, struct.pack("i", count))
        self.done.append(urb)

    def submit(self, urb):
        _, endpoint, _, _, _, size = URB.unpack_from(bytes(urb.retrieve()))
        buffer = urb.resolve(URB_BUFFER, size)
        if endpoint == 0x81:
            self.reading = urb, buffer, size, time.monotonic()
        elif endpoint == 0x02:
            self.take(bytes(buffer.retrieve()))
            self.finish(urb, size)
        else:
            self.finish(urb, self.control(buffer))

    def control(self, buffer):
        kind, request, value, _, size = struct.unpack_from("<BBHHH", bytes(buffer.retrieve()))
        if kind == 0x40:
            self.vendor_requests.append((request, value))
            return 0
        text = self.strings[value & 0xFF].encode("utf-16-le") if value & 0xFF else b"\x09\x04"
        descriptor = (bytes([len(text) + 2, 3]) + text)[:size]
        buffer.update(8, descriptor)
        return len(descriptor)

    def take(self, data):
        *lines, self.line = (self.line + data).split(b"\r")
        frames = [line + b"\r" for line in lines if line.startswith(b"T")]
        self.frames += len(frames)
        put(self.bus, b"".join(frames))
        self.commands += [line for line in lines if line and not line.startswith(b"T")]
        self.to_host += b"".join({b"T": b"Z\r", b"V": b"V1011\r"}.get(line[:1], b"\r") for line in lines)

    def end_reading(self, status, count=0):
        if not self.reading:
            return errno.EINVAL
        self.finish(self.reading[0], count, status)
        self.reading = None
        return 0

    def answer_reading(self):
        if select.select([self.bus], [], [], 0 if self.to_host else 0.0005)[0]:
            *lines, self.from_bus = (self.from_bus + os.read(self.bus, 4096)).split(b"\r")
            self.to_host += b"".join(line + b"\r" for line in lines if line.startswith(b"T"))
        _, buffer, size, since = self.reading
        if self.to_host or time.monotonic() - since > 0.004:
            data, self.to_host = self.to_host[:size // 64 * 62], self.to_host[size // 64 * 62:]
            packets = b"".join(STATUS_BYTES + data[at:at + 62] for at in range(0, len(data) or 1, 62))
            buffer.update(0, packets)
            self.end_reading(0, len(packets))

    def reap(self, argument):
        if not self.plugged_in:
            self.end_reading(-errno.ESHUTDOWN)
        elif self.reading and not self.done:
            self.answer_reading()
        if not self.done:
            return errno.EAGAIN if self.plugged_in else errno.ENODEV
        argument.resolve(0, POINTER).set_ptr(0, self.done.pop(0))
        return 0
