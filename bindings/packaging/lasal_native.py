"""What the wheel and the NuGet package take from the source tree and from a CMake build."""
import re
import subprocess
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

#: A package's files by their paths in it.
Files = dict[str, bytes]


def version() -> str:
    return str(re.findall(r"project\(Lasal32 VERSION ([\d.]+)", (ROOT / "CMakeLists.txt").read_text())[0])


def libraries(build: Path, glue: str) -> Files:
    """What the components "runtime" and `glue` install, as one folder without links."""
    with tempfile.TemporaryDirectory() as prefix:
        for component in ("runtime", glue):
            subprocess.run(["cmake", "--install", build, "--prefix", prefix, "--component", component,
                            "--strip"], check=True, stdout=subprocess.DEVNULL)
        return {path.name: path.read_bytes() for path in Path(prefix).rglob("*")
                if path.is_file() and not path.is_symlink()}


def notices(*more: str) -> Files:
    """Our licence, and the notices of these Debian packages and of those inside all our libraries."""
    found = {path.name: path.read_bytes() for path in ROOT.glob("LICENSE*")}
    for package in ("libboost1.81-dev", "libfmt-dev", "libpugixml-dev", *more):
        if (path := Path("/usr/share/doc", package, "copyright")).exists():
            found[f"{package}.txt"] = path.read_bytes()
    return found


def under(folder: str, files: Files) -> Files:
    return {f"{folder}/{name}": content for name, content in files.items()}


def write_zip(path: Path, files: Files) -> None:
    """The same files give the same bytes."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
