"""The Windows build against a peer that runs on Linux."""
import os
import random
import subprocess
from pathlib import Path

import pytest
from binaries import WINE, run
from controller_ftp import PASSWORD, USER, ftp_server
from programs import lasal, peer

BIN = Path(os.environ["LASAL_WINDOWS_BUILD"]) / "bin"


def test_the_main_job_runs_against_a_linux_peer(tmp_path):
    with peer("--root", tmp_path) as linux:
        assert "the main job is done" in run(WINE, BIN / "sample_main_job.exe", linux.target)
        assert (tmp_path / "C" / "recipe.dat").stat().st_size == 300000
        assert linux.stop() == 0


@pytest.mark.parametrize("way_out", ["return", "ExitProcess", "FreeLibrary"])
def test_a_program_leaves_with_connections_open(way_out):
    with peer("--profile", "stock") as linux:
        assert "leaving" in run(WINE, BIN / "load_library.exe", linux.target, way_out)
        written = "8" if way_out == "FreeLibrary" else "7"
        assert written in lasal("read", linux.target, "objRL.ServerData").stdout
        assert linux.stop() == 0


@pytest.mark.parametrize("way_out", ["return", "FreeLibrary"])
def test_a_program_leaves_with_the_peer_module_running(way_out):
    assert "leaving" in run(WINE, BIN / "load_library.exe", "LOOP:", way_out)


def test_the_tool_takes_and_prints_unicode(tmp_path):
    (tmp_path / "Größe 工厂.txt").write_text("recipe")
    with peer("--root", tmp_path) as linux:
        run(WINE, BIN / "lasal.exe", "put", linux.target, "Größe 工厂.txt", "C:\\Größe.txt", cwd=tmp_path)
        assert (tmp_path / "C" / "Größe.txt").read_text() == "recipe"
        run(WINE, BIN / "lasal.exe", "write", linux.target, "StringTest.Data=Grüße")
        assert "Grüße" in run(WINE, BIN / "lasal.exe", "read", linux.target, "StringTest.Data")


def test_files_reach_a_stock_controller_through_ftp(tmp_path):
    content = random.Random(5).randbytes(300_000)
    (tmp_path / "local").write_bytes(content)
    drive = tmp_path / "C"
    drive.mkdir()
    (drive / "recipe.dat").write_bytes(b"old")
    login = {**os.environ, "LASAL_FTP_USER": USER, "LASAL_FTP_PASSWORD": PASSWORD}
    with peer("--profile", "stock", "--root", tmp_path) as stock, ftp_server(drive) as ftp:
        def tool(command, *arguments):
            target = f"{stock.target};FTP_PORT={ftp.port}"
            return run(WINE, BIN / "lasal.exe", command, target, *arguments, cwd=tmp_path, env=login)

        tool("put", "local", "C:\\recipe.dat", "--yes")
        assert (drive / "recipe.dat").read_bytes() == content
        assert "recipe.dat" in tool("ls", "C:\\")
        tool("get", "C:\\recipe.dat", "back")
        assert (tmp_path / "back").read_bytes() == content
        assert {"STOR", "RNTO", "LIST"} <= set(ftp.verbs())
        assert stock.stop() == 0


def test_usbcan_loads_libusb_and_misses_the_adapter():
    command = [WINE, BIN / "lasal.exe", "info", "USBCAN:ABSENT"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert done.returncode != 0
    assert "no Lawicel CANUSB with the serial number ABSENT is plugged in" in done.stderr
