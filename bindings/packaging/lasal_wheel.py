"""The Python package's build backend. As a program it packs a finished build: lasal_wheel.py BUILD DIST."""
import base64
import hashlib
import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tomllib
from io import BytesIO
from pathlib import Path

from lasal_native import ROOT, Files, libraries, notices, under, version, write_zip

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
NAME = f"{PROJECT['name']}-{version()}"
NEEDS = "On Debian it needs: cmake g++ swig python3-dev, and the rest of scripts/packages/build*.txt."


def metadata() -> bytes:
    return (f"Metadata-Version: 2.1\nName: {PROJECT['name']}\nVersion: {version()}\n"
            f"Summary: {PROJECT['description']}\nRequires-Python: {PROJECT['requires-python']}\n"
            f"Description-Content-Type: text/markdown\n\n").encode() + (ROOT / "docs/python.md").read_bytes()


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def pack(build: Path, dist: Path) -> str:
    package = libraries(build, "python")
    if f"_native{sysconfig.get_config_var('EXT_SUFFIX')}" not in package:
        sys.exit(f"lasal: {build} has no glue for {sys.executable}. {NEEDS}")
    sources = sorted((ROOT / "bindings/python/lasal").iterdir())
    package |= {path.name: path.read_bytes() for path in sources if path.is_file()}

    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    tag = f"{python}-{python}{sys.abiflags}-{sysconfig.get_platform().replace('-', '_').replace('.', '_')}"
    entry_points = "".join(f"[{group}]\n" + "".join(f"{name} = {target}\n" for name, target in points.items())
                           for group, points in PROJECT["entry-points"].items())
    info: Files = {
        "METADATA": metadata(),
        "WHEEL": f"Wheel-Version: 1.0\nGenerator: lasal_wheel\nRoot-Is-Purelib: false\nTag: {tag}\n".encode(),
        "entry_points.txt": entry_points.encode(),
        **under("licenses", notices()),
    }
    files = under("lasal", package) | under(f"{NAME}.dist-info", info)
    record = f"{NAME}.dist-info/RECORD"
    files[record] = ("".join(record_line(*file) for file in files.items()) + f"{record},,\n").encode()
    write_zip(dist / f"{NAME}-{tag}.whl", files)
    return f"{NAME}-{tag}.whl"


def compile_libraries(build: Path) -> None:
    if missing := [program for program in ("cmake", "swig") if not shutil.which(program)]:
        sys.exit(f"lasal: building from source, but {' and '.join(missing)} cannot be found. {NEEDS}")
    environment = {"CMAKE_BUILD_PARALLEL_LEVEL": str(os.cpu_count() or 1), **os.environ}
    configure = ["-S", str(ROOT), "-B", str(build), "--fresh", "--no-warn-unused-cli",
                 "-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS_RELEASE=-O2", "-DLASAL_BUILD_TOOLS=OFF",
                 "-DLASAL_SELF_CONTAINED=ON", "-DCMAKE_UNITY_BUILD=ON",
                 f"-DPython3_EXECUTABLE={sys.executable}", *shlex.split(os.environ.get("CMAKE_ARGS", ""))]
    for arguments in configure, ["--build", str(build), "--target", "all", "lasal_python"]:
        if subprocess.run(["cmake", *arguments], env=environment).returncode != 0:
            sys.exit(f"lasal: the build failed, as shown above. {NEEDS}")


def build_wheel(wheel_directory: str, config_settings: object = None,
                metadata_directory: object = None) -> str:
    """The hook of PEP 517. CMAKE_ARGS in the environment adds arguments for CMake."""
    compile_libraries(ROOT / "build/wheel")
    return pack(ROOT / "build/wheel", Path(wheel_directory))


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The hook of PEP 517. It needs a git checkout."""
    names = subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True)
    with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as archive:
        for name in filter(None, names.split("\0")):
            archive.add(ROOT / name, f"{NAME}/{name}")
        entry = tarfile.TarInfo(f"{NAME}/PKG-INFO")
        entry.size = len(metadata())
        archive.addfile(entry, BytesIO(metadata()))
    return f"{NAME}.tar.gz"


if __name__ == "__main__":
    print(Path(sys.argv[2], pack(Path(sys.argv[1]), Path(sys.argv[2]))))
