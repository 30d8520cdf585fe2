import pytest
from controller_ftp import ftp_server
from ftp_rig import Rig, library
from programs import peer


@pytest.fixture
def rig(tmp_path, monkeypatch):
    """Its folder C:\\Data holds the file old.txt."""
    for name in ("LASAL_FTP_USER", "LASAL_FTP_PASSWORD"):
        monkeypatch.delenv(name, raising=False)
    drive = tmp_path / "C"
    (drive / "Data").mkdir(parents=True)
    (drive / "Data" / "old.txt").write_bytes(b"old")
    with peer("--profile", "stock", "--root", tmp_path) as controller, ftp_server(drive) as ftp:
        made = Rig(controller, drive, ftp)
        yield made
        for plc in made.opened:
            library.OcbClose(plc.block)
        assert controller.stop() == 0
