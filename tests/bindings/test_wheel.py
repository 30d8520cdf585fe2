import shutil
import subprocess
import sys

import pytest
from programs import ROOT

INSTALL = ["-m", "pip", "install", "--quiet", "--no-index", "--no-cache-dir", "--disable-pip-version-check"]


def environment(folder, *options):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", *options, folder], check=True)
    return folder / "bin/python"


@pytest.fixture(scope="module")
def python(tmp_path_factory, package):
    """An environment with the wheel, and the system's pytest and mypy."""
    python = environment(tmp_path_factory.mktemp("venv"), "--system-site-packages")
    subprocess.run([python, *INSTALL, package("lasal-*.whl")], check=True)
    return python


@pytest.fixture
def install_clean(run, tmp_path):
    def install(source, **variables):
        python = environment(tmp_path / "clean")
        run(sys.executable, *INSTALL[:2], "--python", python, *INSTALL[2:], source, timeout=1800, **variables)
        assert "identical: True" in run(python, "samples/python/main_job.py")
        return python
    return install


def test_suite(python, run, tmp_path, declared, certificate):
    shutil.copytree(ROOT / "tests/bindings/python", tmp_path / "suite")
    run(python, "-X", "dev", "-m", "pytest", "-q", "--tb=short", "suite", "samples/python",
        LASAL_DECLARED=declared)


def test_samples_and_docs(python, run, tmp_path, examples):
    for sample in (tmp_path / "samples/python").glob("*.py"):
        run(python, sample)
    (tmp_path / "test_page.py").write_text(examples("python.md", "python"))
    assert "1 passed" in run(python, "-m", "pytest", "-q", "test_page.py")


def test_type_hints(python, run, tmp_path):
    (tmp_path / "wrong.py").write_text("import lasal\nasync def f(plc: lasal.aio.Plc) -> str:\n"
                                       "    return await plc.read_memory(1, 2)\n")
    found = run(python, "-m", "mypy", "--strict", "samples/python/main_job.py",
                "samples/python/many_machines.py", "wrong.py", status=1)
    assert 'got "bytes", expected "str"' in found and "Found 1 error" in found, found


def test_clean_environment_and_a_missing_library(install_clean, package, run, tmp_path):
    python = install_clean(package("lasal-*.whl"))
    maps = run(python, "-c", "import lasal; lasal.connect('LOOP:'); print(open('/proc/self/maps').read())")
    assert str(ROOT) not in maps
    (library,) = (tmp_path / "clean").rglob("libLasal32.so.1")
    library.write_bytes(b"damaged")
    message = run(python, "-c", "import lasal", status=1).splitlines()[-1]
    assert "It sought" in message and str(library) in message


def test_git_url(install_clean):
    # The other tests have the optimised libraries, which take much longer to build.
    install_clean(f"git+{ROOT.as_uri()}", CMAKE_ARGS="-GNinja -DCMAKE_CXX_FLAGS_RELEASE=-O0")
