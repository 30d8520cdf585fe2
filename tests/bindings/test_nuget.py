import shutil
import zipfile

import pytest
from programs import ROOT, peer

PAGE = """using System; using System.Collections.Generic; using System.Threading;
using Lasal; using Lasal.Vendor;
static class Page {{
    static void Main() => Run().GetAwaiter().GetResult();
    static async System.Threading.Tasks.Task Run() {{
{}
    }}
}}"""


@pytest.fixture
def native(package, tmp_path):
    """Lays the package out as a build does for a program, and gives the folder of its libraries for Linux."""
    with zipfile.ZipFile(package("Lasal.*.nupkg")) as archive:
        archive.extractall(tmp_path)
    shutil.move(tmp_path / "lib/netstandard2.0/Lasal.dll", tmp_path)
    (folder,) = tmp_path.glob("runtimes/linux-*/native")
    return folder


@pytest.fixture
def build(native, run):
    return lambda name, *files: run("mcs", "-codepage:utf8", "-debug", "-r:Lasal.dll", f"-out:{name}", *files)


def test_suite(build, run, declared, certificate):
    build("Suite.exe", *(ROOT / "tests/bindings/csharp").glob("*.cs"))
    # The status is the suite's own, so a crash on the way out with subscriptions open shows.
    assert "all passed" in run("mono", "--debug", "Suite.exe", status=3, LASAL_DECLARED=declared)


def test_sample_and_docs(build, run, tmp_path, examples):
    build("MainJob.exe", "samples/csharp/MainJob.cs")
    assert "identical: True" in run("mono", "MainJob.exe")
    (tmp_path / "Page.cs").write_text(PAGE.format(examples("csharp.md", "csharp")))
    build("Page.exe", "Page.cs")
    assert "ByWeight is 2" in run("mono", "Page.exe")
    documentation = (tmp_path / "lib/netstandard2.0/Lasal.xml").read_text()
    assert "M:Lasal.Plc.Read``1" in documentation
    assert "M:Lasal.Vendor.Lasal32.LslReadFromSvrH" in documentation


def test_a_program_with_its_own_imports(native, run, examples):
    assert examples("csharp.md", "xml") == (ROOT / "samples/csharp/OwnImports.exe.config").read_text()
    run("mcs", "-codepage:utf8", "samples/csharp/OwnImports.cs")
    with peer("--profile", "stock") as stock:
        output = run("mono", "samples/csharp/OwnImports.exe", stock.target, LD_LIBRARY_PATH=str(native))
        assert "a refresh list" in output and stock.stop() == 0


def test_a_missing_library_is_explained(native, build, run):
    build("MainJob.exe", "samples/csharp/MainJob.cs")
    (native / "libLasal32.so.1").write_bytes(b"damaged")
    assert str(native / "libLasal32.so.1") in run("mono", "MainJob.exe", status=1)
    shutil.rmtree(native)
    assert f"It sought {native}/libLasalNet.so" in run("mono", "MainJob.exe", status=1)
