"""Installs the packages in LASAL_PACKAGES outside the checkout, and runs everything against them."""
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from programs import BUILD, ROOT

# That suite runs inside the virtual environment.
collect_ignore = ["python"]


@pytest.fixture(scope="session")
def package():
    def find(pattern):
        (found,) = Path(os.environ.get("LASAL_PACKAGES", BUILD / "packages")).resolve().glob(pattern)
        return found
    return find


@pytest.fixture(scope="session")
def declared():
    """The functions and numeric constants of the vendor's headers."""
    text = "".join(header.read_text() for header in (ROOT / "api/include/Lasal32").glob("*.h"))
    functions = re.findall(r"^\w.* LASAL32_EXPORTS\s+(\w+)\(", text, re.M)
    assert len(functions) > 150
    return " ".join(functions + re.findall(r"^#define (\w+) \(?-?\d", text, re.M))


@pytest.fixture
def run(tmp_path):
    """Runs a command in a folder that has the samples, and no way to the checkout. It must succeed."""
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    clean = {name: value for name, value in os.environ.items()
             if not name.startswith(("PYTHON", "PYTEST", "LD_", "LASAL", "MONO"))}

    def run(*command, status=0, timeout=180, **variables):
        done = subprocess.run(command, cwd=tmp_path, env=clean | variables, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, text=True, timeout=timeout)
        assert done.returncode == status, done.stdout
        return done.stdout
    return run


@pytest.fixture
def certificate(run):
    """cert.pem and key.pem, for a peer that speaks TLS."""
    run("openssl", "req", "-x509", "-newkey", "ed25519", "-nodes", "-subj", "/CN=plc7", "-keyout", "key.pem",
        "-out", "cert.pem")


@pytest.fixture
def examples():
    def of(page, language):
        blocks = re.findall(rf"^```{language}\n(.*?)^```", (ROOT / "docs" / page).read_text(), re.M | re.S)
        assert blocks
        return "\n".join(blocks)
    return of
