"""The Linux libraries' symbols, and the guard that ./sdk abi runs."""
import shutil
import subprocess
import sys

import pytest
from binaries import LIBRARIES, headers_of, listed_exports, run
from programs import BUILD, ROOT

GUARD = [sys.executable, ROOT / "scripts" / "abi.py"]


@pytest.mark.parametrize("lists", LIBRARIES)
def test_the_exports_are_the_listed_names_with_a_version(lists):
    library = BUILD / "lib" / f"lib{LIBRARIES[lists]}.so"
    node = LIBRARIES[lists].upper() + "_1"
    exported = set(run("nm", "--dynamic", "--defined-only", "--just-symbols", library).split())
    assert exported - {node} == {f"{name}@@{node}" for name in listed_exports(lists)}
    assert headers_of(library, "SONAME") == {library.name + ".1"}
    assert headers_of(library, "RUNPATH") == {"$ORIGIN:$ORIGIN/../lib"}


@pytest.fixture(scope="module")
def recorded_api(tmp_path_factory):
    api = tmp_path_factory.mktemp("api")
    for folder in ("include", "exports"):
        shutil.copytree(ROOT / "api" / folder, api / folder)
    run(*GUARD, api, "--update")
    return api


@pytest.mark.parametrize("file, old, new, named", [
    ("include/lasal/common.h", "void* user, int32_t level", "void* user, int64_t level", "lasal_log_fn"),
    ("include/lasal/common.h", "LASAL_LOG_INFO = 2", "LASAL_LOG_INFO = 5", "LASAL_LOG_INFO"),
    ("include/Lasal32/lsl_errors.h", "NOTOPEN 0x20000002", "NOTOPEN 0x20000102", "ERROR_SIGMA32_NOTOPEN"),
    ("include/Lasal32/lsl_types.h", "} SLslPingInfo;", "char added[64]; } SLslPingInfo;", "SLslPingInfo"),
    ("include/Lasal32/Lasal32.h", "IsOnline(void)", "IsOnline(int32_t block)", "IsOnline"),
    ("exports/lasal32-vendor.txt", "OcbClose\n", "", "OcbClose"),
    ("include/lasal/common.h", "DEBUG = 3 };", "DEBUG = 3, ADDED }; typedef int added;", None),
])
def test_the_guard_refuses_changes_and_allows_additions(recorded_api, tmp_path, file, old, new, named):
    shutil.copytree(recorded_api, tmp_path, dirs_exist_ok=True)
    text = (tmp_path / file).read_text()
    assert old in text
    (tmp_path / file).write_text(text.replace(old, new))

    verdict = subprocess.run([*GUARD, tmp_path], capture_output=True, text=True)
    assert verdict.returncode == (1 if named else 0), verdict.stdout + verdict.stderr
    assert (named or "compatible") in verdict.stdout
