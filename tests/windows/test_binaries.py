"""What the Windows build exports and imports. Nothing is run."""
import os
import re
from pathlib import Path

import pytest
from binaries import LIBRARIES, headers_of, listed_exports, run

BIN = Path(os.environ["LASAL_WINDOWS_BUILD"]) / "bin"
SYSTEM_DLLS = {"advapi32", "bcrypt", "crypt32", "iphlpapi", "kernel32", "msvcrt", "mswsock", "ole32",
               "setupapi", "shell32", "user32", "winmm", "ws2_32"}


@pytest.mark.parametrize("lists", LIBRARIES)
def test_the_exports_are_the_listed_plain_names(lists):
    table = run("objdump", "-p", BIN / f"{LIBRARIES[lists]}.dll").split("[Ordinal/Name Pointer] Table")[1]
    assert set(re.findall(r"\] (\S+)", table.split("\n\n")[0])) == listed_exports(lists)


def test_only_system_dlls_are_needed():
    for binary in [*BIN.glob("*.dll"), *BIN.glob("lasal*.exe")]:
        needed = {name.lower().removesuffix(".dll") for name in headers_of(binary, "DLL Name:")}
        ours = set() if binary.stem in LIBRARIES.values() else {"lasal32", "lasalpeer"}
        if binary.stem == "lasal-driver-usbcan":
            ours = {"libusb-1.0"}
        assert "kernel32" in needed
        assert needed <= SYSTEM_DLLS | ours, binary
