"""Each file function that goes through FTP, with the link cut at every byte of its exchange."""
import collections
import itertools
import os
import re
import shutil
import time

import pytest
from cable import Cable
from ftp_rig import CONNECT_FAILED, RESET, Failure

# The sanitizers are after other faults, and have little time.
STRIDE = 13 if os.environ.get("LASAL_SANITIZED") else 1
SPARE = re.compile(r"[0-9A-F]{8}\.(TMP|OLD)")
# None stands for a folder.
BEFORE = {"old.txt": b"old", "Sub": None}

# The call, its result, and what the folder holds after it.
OPERATIONS = {
    "find": (lambda plc: names_and_sizes(plc), {"old.txt": 3, "Sub": 0}, BEFORE),
    "create": (lambda plc: plc.put("C:\\Data\\x"), None, BEFORE | {"x": b"new"}),
    "replace": (lambda plc: plc.put("C:\\Data\\old.txt"), None, BEFORE | {"old.txt": b"new"}),
    "replace_in_steps": (lambda plc: plc.put("C:\\Data\\old.txt"), None, BEFORE | {"old.txt": b"new"}),
    "rename": (lambda plc: plc.rename("C:\\Data\\old.txt", "x"), 0, {"x": b"old", "Sub": None}),
    "delete": (lambda plc: plc.delete("C:\\Data\\old.txt"), 0, {"Sub": None}),
    "make_folder": (lambda plc: plc.make_folder("C:\\Data\\x"), None, BEFORE | {"x": None}),
    "delete_folder": (lambda plc: plc.delete("C:\\Data\\Sub", folder=True), 0, {"old.txt": b"old"}),
}


def names_and_sizes(plc):
    return {entry[0]: entry[-1] for entry in plc.find("C:\\Data\\*")}


def next_listing(plc, cable):
    """It may be the first call to notice that the Online link has gone too."""
    try:
        return names_and_sizes(plc)
    except Failure as failure:
        assert cable.was_cut and failure.code == RESET, failure
    return names_and_sizes(plc)


def lay_out(folder):
    shutil.rmtree(folder)
    (folder / "Sub").mkdir(parents=True)
    (folder / "old.txt").write_bytes(b"old")


def settled(rig):
    """What the folder holds, once the server has carried out all that reached it."""
    deadline = time.monotonic() + 60
    while not rig.ftp.is_idle():
        assert time.monotonic() < deadline, "a connection is left open"
        time.sleep(0.0002)
    folder = rig.drive / "Data"
    return {path.name: None if path.is_dir() else path.read_bytes() for path in folder.iterdir()}


def most_repeats(lines):
    """A rename is two lines."""
    changes = [(before, line) if line.startswith("RNTO") else line
               for before, line in zip(lines, lines[1:]) if re.match("STOR|DELE|MKD|RMD|RNTO", line)]
    return max(collections.Counter(changes).values(), default=0)


def check_cut(rig, cable, plc, name, count):
    call, expected, after = OPERATIONS[name]
    lay_out(rig.drive / "Data")
    rig.ftp.lines.clear()
    cable.cut_after(count, resets_one=count % 2 == 1)
    failure = None
    try:
        assert call(plc) == expected
    except Failure as caught:
        failure = caught
    everything = settled(rig)
    cable.mend()

    found = {name: content for name, content in everything.items() if not SPARE.fullmatch(name)}
    if failure:
        # The server takes a reset for the end of an upload, whose size then gives it away.
        assert cable.was_cut and (failure.code in (RESET, CONNECT_FAILED) or "was cut" in str(failure))
        assert found in (BEFORE, after)
    else:
        assert found == after
    # A server that does not overwrite refuses the first rename.
    assert most_repeats(rig.ftp.lines) <= (1 if rig.ftp.overwrites else 2), rig.ftp.lines
    assert next_listing(plc, cable) == {name: len(content or b"") for name, content in everything.items()}
    settled(rig)


@pytest.mark.parametrize("name", OPERATIONS)
def test_a_cut_at_every_byte_gives_the_right_result_or_an_error_and_repeats_nothing(rig, name):
    rig.ftp.overwrites = name != "replace_in_steps"
    with Cable() as cable:
        target = rig.target(f";RECONNECT;LINK_TIMEOUT=600000;FTP_PORT={cable.front(rig.ftp.port)}")
        front = f"TCP:127.0.0.1:{cable.front(rig.controller.port)}"
        plc = rig.connect(target=target.replace(rig.controller.target, front))
        for count in itertools.count(0, STRIDE):
            check_cut(rig, cable, plc, name, count)
            if not cable.was_cut:
                break
    assert count > 400, "a login and a listing take more bytes"
    print(count // STRIDE, "cuts")
