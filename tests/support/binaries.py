"""Looks into libraries and programs, and runs those for Windows."""
import re
import subprocess

from programs import ROOT

WINE = ROOT / "scripts" / "wine.sh"
# The libraries, by the name of their export lists.
LIBRARIES = {"lasal32": "Lasal32", "peer": "LasalPeer"}


def run(*command, **options):
    """The output of a command that must succeed."""
    options.setdefault("timeout", 120)
    done = subprocess.run([str(word) for word in command], capture_output=True, encoding="utf-8",
                          errors="replace", **options)
    assert done.returncode == 0, f"{command}: status {done.returncode}\n{done.stdout}\n{done.stderr}"
    return done.stdout


def listed_exports(lists):
    return {line.strip() for path in (ROOT / "api" / "exports").glob(f"{lists}-*.txt")
            for line in path.read_text().splitlines() if line[:1].isalpha()}


def headers_of(binary, field):
    """The values of a field such as NEEDED, SONAME or "DLL Name:"."""
    return set(re.findall(rf"^\s+{field}\s+(\S+)$", run("objdump", "-p", binary), re.MULTILINE))
