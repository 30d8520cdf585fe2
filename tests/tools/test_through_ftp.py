"""The file commands on a stock controller that has an FTP server."""
import pytest
from programs import BUILD, ROOT
from tool import output, parsed, read_tree, write_tree

TREE = {"a.txt": b"a", "deep/b.bin": bytes(range(256)) * 20}


@pytest.fixture
def target(stock, drive, monkeypatch):
    pytest.importorskip("pyftpdlib")
    if not (BUILD / "lib" / "libLasalFtp.so").exists():
        pytest.skip("the FTP module is not built")
    monkeypatch.syspath_prepend(ROOT / "tests" / "ftp")
    from controller_ftp import PASSWORD, USER, ftp_server
    monkeypatch.setenv("LASAL_FTP_USER", USER)
    monkeypatch.setenv("LASAL_FTP_PASSWORD", PASSWORD)
    with ftp_server(drive) as server:
        yield f"{stock};FTP_PORT={server.port}"


def test_a_tree_is_sent_saved_deleted_and_restored(target, drive, tmp_path):
    assert parsed("doctor", target)["functions"]["files"]["works"]
    write_tree(tmp_path / "out", TREE)
    output("put", target, "-r", tmp_path / "out", "C:/Data")
    output("backup", target, tmp_path / "backup", "--no-values")
    output("mv", target, "C:/Data", "C:/Old")
    output("rm", target, "-r", "C:/Old", "--yes")
    assert not (drive / "Data").exists() and not (drive / "Old").exists()
    output("restore", target, tmp_path / "backup", "--yes")
    output("get", target, "-r", "C:/Data", tmp_path / "back")
    assert read_tree(tmp_path / "back") == TREE
