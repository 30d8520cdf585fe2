"""Builds the main job in an empty folder against each package in dist/, as a user would, and runs it."""
import os
import shlex
import shutil
import subprocess
import zipfile

import pytest
from binaries import WINE, headers_of, run
from programs import ROOT, RunningPeer

VERSION = os.environ["LASAL_VERSION"]
DIST = ROOT / "dist"
DONE = "the main job is done"
FIND = f"find_package(Lasal32 {VERSION} REQUIRED)"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "samples" / "c" / "main_job.c", tmp_path)


def build_with_cmake(folder, lines, *options):
    (folder / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.25)
        project(Job C)
        {lines}
        add_executable(job main_job.c)
        target_link_libraries(job PRIVATE Lasal32::Lasal32)""")
    run("cmake", "-G", "Ninja", "-B", "build", *options)
    run("cmake", "--build", "build", timeout=3600)


def pkg_config(prefix):
    environment = {**os.environ, "PKG_CONFIG_LIBDIR": str(prefix / "lib" / "pkgconfig")}
    return shlex.split(run("pkg-config", "--cflags", "--libs", f"lasal32 = {VERSION}", env=environment))


def debian_packages():
    return sorted(DIST.glob(f"*_{VERSION}_*.deb"))


@pytest.fixture(scope="module", params=["debs", "tarball"])
def linux_prefix(request, tmp_path_factory):
    root = tmp_path_factory.mktemp("installed") / "Größe und Maß"
    if request.param == "debs":
        for package in debian_packages():
            run("dpkg-deb", "--extract", package, root)
        return root / "usr"
    shutil.unpack_archive(next(DIST.glob(f"lasal32-{VERSION}-linux-*.tar.gz")), root)
    return next(root.iterdir())


def test_linux_apt_can_install_the_debs():
    plan = run("apt-get", "install", "--simulate", "--reinstall", *debian_packages())
    assert all(f"Inst {name} " in plan for name in ("liblasal32-1", "liblasal32-dev", "lasal-tools"))


def test_linux_find_package(linux_prefix, tmp_path):
    build_with_cmake(tmp_path, FIND, f"-DCMAKE_PREFIX_PATH={linux_prefix}")
    assert DONE in run("build/job")


def test_linux_pkg_config_and_the_tools(linux_prefix, tmp_path):
    # pkg-config cannot quote umlauts.
    (tmp_path / "prefix").symlink_to(linux_prefix)
    run("cc", "main_job.c", *pkg_config(tmp_path / "prefix"), f"-Wl,-rpath,{linux_prefix}/lib", "-o", "job")
    command = [linux_prefix / "bin" / "lasal-peer", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            target = RunningPeer(process).target
            assert DONE in run("./job", target)
            assert "41" in run(linux_prefix / "bin" / "lasal", "read", target, "objRL.ServerData")
        finally:
            process.terminate()


def test_linux_carries_its_small_libraries_with_their_notices(linux_prefix):
    assert (linux_prefix / "lib" / "liblasal32.so").samefile(linux_prefix / "lib" / "libLasal32.so.1")
    for binary in [*linux_prefix.glob("lib/*.so*"), *linux_prefix.glob("bin/*")]:
        assert not [name for name in headers_of(binary, "NEEDED") if "fmt" in name or "pugi" in name], binary
        assert headers_of(binary, "RUNPATH") == {"$ORIGIN:$ORIGIN/../lib"}, binary
    assert {"libfmt-dev.txt", "libpugixml-dev.txt"} <= {path.name for path in linux_prefix.rglob("notices/*")}


def test_linux_fetch_content_from_a_git_url(tmp_path):
    commit = run("git", "-C", ROOT, "rev-parse", "HEAD").strip()
    build_with_cmake(tmp_path, f"""
        include(FetchContent)
        FetchContent_Declare(Lasal32 GIT_REPOSITORY "{ROOT.as_uri()}" GIT_TAG {commit})
        FetchContent_MakeAvailable(Lasal32)""")
    assert DONE in run("build/job")


@pytest.fixture(scope="module", params=["win32", "win64"])
def unzipped(request, tmp_path_factory):
    root = tmp_path_factory.mktemp("unzipped") / "Größe und Maß"
    shutil.unpack_archive(DIST / f"lasal32-{VERSION}-{request.param}.zip", root)
    return request.param, next(root.iterdir())


def run_beside_the_dlls(program, prefix):
    if os.environ.get("LASAL_CANNOT_RUN"):
        pytest.skip("it was built, but this kernel runs no 32-bit programs")
    return run(WINE, shutil.copy(program, prefix / "bin"))


def test_zip_with_find_package(unzipped, tmp_path):
    system, prefix = unzipped
    build_with_cmake(tmp_path, FIND, "--toolchain", ROOT / "packaging" / "toolchains" / f"{system}.cmake",
                     f"-DCMAKE_FIND_ROOT_PATH={prefix}")
    assert DONE in run_beside_the_dlls("build/job.exe", prefix)
    assert "objRL.ServerData" in run(WINE, prefix / "bin" / "lasal.exe", "read", "LOOP:", "objRL.ServerData")


def names_in(folder):
    return {path.name for path in folder.iterdir()}


def check_modules_and_notices(binaries, notices):
    modules = ("LasalPeer", "LasalFtp", "lasal-driver-usbcan", "libusb-1.0")
    assert {f"{module}.dll" for module in modules} <= names_in(binaries)
    libraries = ("curl", "fmtlib", "libusb-1.0", "openssl", "pugixml")
    assert {f"{library}.txt" for library in libraries} <= names_in(notices)
    assert "googletest.txt" not in names_in(notices)
    assert "LESSER GENERAL PUBLIC LICENSE" in (notices / "libusb-1.0-source" / "COPYING").read_text()
    assert list(notices.glob("libusb-1.0-source/*.orig.tar.*"))


def test_zip_has_the_modules_with_their_notices(unzipped):
    _, prefix = unzipped
    check_modules_and_notices(prefix / "bin", prefix / "notices")


@pytest.mark.parametrize("runtime", ["win-x86", "win-x64"], ids=["win32", "win64"])
def test_nuget_package_has_the_modules_with_their_notices(runtime, tmp_path):
    if "linux" not in os.environ["LASAL_SYSTEMS"]:
        pytest.skip("the NuGet package is made with the packages for Linux")
    with zipfile.ZipFile(DIST / f"Lasal.{VERSION}.nupkg") as archive:
        archive.extractall(tmp_path)
    check_modules_and_notices(tmp_path / "runtimes" / runtime / "native", tmp_path / "notices")


def test_zip_with_the_import_library_in_microsofts_format(unzipped):
    system, prefix = unzipped
    compiler = {"win32": "i686", "win64": "x86_64"}[system] + "-w64-mingw32-gcc-posix"
    run(compiler, "main_job.c", "-I", prefix / "include", prefix / "lib" / "Lasal32.lib", "-o", "job.exe")
    assert DONE in run_beside_the_dlls("job.exe", prefix)
    assert (prefix / "lib" / "Lasal32.def").read_text().startswith("LIBRARY Lasal32.dll\nEXPORTS\n")
