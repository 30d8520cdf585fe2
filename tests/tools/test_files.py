"""The file commands, and backup, diff and restore."""
import contextlib
import json
import socket
import threading
import zlib

import pytest
from tool import (BAD_FILE, CANCELLED, FAILED, FINDINGS, NOT_FOUND, REFUSED, UNSUPPORTED, USAGE, error,
                  output, parsed, read_tree, started, write_tree)

TREE = {"a.txt": b"a", "Größe/empty": b"", "Größe/deep/b.bin": bytes(range(256)) * 700}


def test_a_tree_goes_there_and_back(demo, drive, tmp_path):
    write_tree(tmp_path / "out", TREE)
    assert "--recursive" in error(USAGE, "put", demo, tmp_path / "out", "C:/Data")
    output("put", demo, "-r", tmp_path / "out", "C:/Data")
    assert read_tree(drive / "Data") == TREE
    listed = parsed("ls", demo, "-r", "data")
    assert {file["path"]: file["bytes"] for file in listed if not file["folder"]} == {
        "C:\\data\\" + name.replace("/", "\\"): len(content) for name, content in TREE.items()}
    output("get", demo, "-r", "C:\\Data", tmp_path / "back")
    assert read_tree(tmp_path / "back") == TREE
    output("get", demo, "C:/Data/*.txt", tmp_path / "some")
    assert read_tree(tmp_path / "some") == {"a.txt": b"a"}


def test_mkdir_mv_and_rm(demo, drive):
    write_tree(drive / "Data", TREE)
    output("mkdir", demo, "C:/Data/x/y")
    output("mv", demo, "C:/Data/a.txt", "C:/Data/x/y")
    assert "exists" in error(FAILED, "mv", demo, "C:/Data/x/y/a.txt", "C:/Data/Größe/empty")
    assert (drive / "Data/x/y/a.txt").read_bytes() == b"a"
    error(USAGE, "rm", demo, "C:/Data", "--yes")
    error(USAGE, "rm", demo, "-r", "C:/", "--yes")
    error(NOT_FOUND, "rm", demo, "-r", "C:/Data", "C:/None", "--yes")
    assert len(read_tree(drive / "Data")) == 3
    output("rm", demo, "-r", "C:/Data", "--yes")
    assert not (drive / "Data").exists()


def test_a_name_in_brackets_is_one_name(demo, drive):
    write_tree(drive, dict.fromkeys(["[a,b]", "a", "b", "++"], b""))
    output("rm", demo, "--yes", "[a,b]", "++")
    assert [name for name in ("[a,b]", "a", "b", "++") if (drive / name).exists()] == ["a", "b"]


def test_what_destroys_data_asks_first(demo, drive, tmp_path):
    write_tree(drive, {"a.txt": b"old"})
    write_tree(tmp_path, {"a.txt": b"new"})
    assert "--yes" in error(CANCELLED, "put", demo, tmp_path / "a.txt", "C:/")
    assert "--yes" in error(CANCELLED, "rm", demo, "a.txt")
    for answer, exit, content in (("", CANCELLED, b"old"), ("y", 0, b"new")):
        with started("put", demo, tmp_path / "a.txt", "C:/", terminal=True) as put:
            put.expect("replace C:\\a.txt")
            put.type(answer)
            assert put.exit_code() == exit and (drive / "a.txt").read_bytes() == content
            put.expect("░" if exit == 0 else "cancelled")


def test_get_does_not_follow_a_link_out_of_its_folder(demo, drive, tmp_path):
    write_tree(drive / "Data", TREE)
    for name in ("copy", "elsewhere"):
        (tmp_path / name).mkdir()
    (tmp_path / "copy" / "Größe").symlink_to(tmp_path / "elsewhere")
    assert "link" in error(BAD_FILE, "get", demo, "-r", "C:/Data", tmp_path / "copy")
    assert read_tree(tmp_path / "elsewhere") == {}


def test_a_stock_controller_gives_files_and_says_what_it_cannot_do(stock, drive, tmp_path):
    write_tree(drive, {"a.txt": b"a"})
    output("get", stock, "a.txt", tmp_path)
    assert (tmp_path / "a.txt").read_bytes() == b"a"
    for command in (["ls"], ["mkdir", "x"], ["put", tmp_path / "a.txt", "b.txt"], ["backup", tmp_path / "b"]):
        assert "stock controller" in error(UNSUPPORTED, command[0], stock, *command[1:])
    output("backup", stock, tmp_path / "b", "--files", "a.txt", "--values", "Oven.Setpoint:REAL")
    output("write", stock, "Oven.Setpoint:REAL=1.5")
    write_tree(drive, {"a.txt": b"b"})
    error(UNSUPPORTED, "restore", stock, tmp_path / "b", "--yes")
    assert parsed("read", stock, "Oven.Setpoint:REAL")[0]["value"] == 1.5
    output("restore", stock, tmp_path / "b", "--yes", "--no-files")
    assert parsed("read", stock, "Oven.Setpoint:REAL")[0]["value"] == 180


@pytest.fixture
def backup(bottling, drive, tmp_path):
    """Made before some files and values changed."""
    write_tree(drive / "Data", TREE)
    output("backup", *bottling, tmp_path / "backup")
    assert output("diff", *bottling, tmp_path / "backup") == "no differences\n"
    write_tree(drive / "Data", {"a.txt": b"b", "new.txt": b"new"})
    (drive / "Data/Größe/empty").unlink()
    output("write", *bottling, "Filler.Mode=ByTime", "Filler.Volume=0.1", "Message.Data=Grüße")
    return tmp_path / "backup"


def test_diff_and_restore(bottling, drive, backup):
    found = {item["name"]: (item["backup"], item["controller"])
             for item in parsed("diff", *bottling, backup, exit=FINDINGS)}
    assert found == {
        "C:\\Data\\a.txt": ("1 byte", "1 byte of other content"), "C:\\Data\\new.txt": (None, "3 bytes"),
        "C:\\Data\\Größe\\empty": ("0 bytes", None), "Filler.Mode": ("ByVolume", "ByTime"),
        "Filler.Volume": ("0.75", "0.1"), "Message.Data": ("Ready", "Grüße")}
    error(CANCELLED, "restore", *bottling, backup)
    assert "would restore 2 files and 3 values" in output("restore", *bottling, backup, "--dry-run")
    assert "restored 2 files and 3 values" in output("restore", *bottling, backup, "--yes")
    assert read_tree(drive / "Data") == {**TREE, "new.txt": b"new"}
    assert len(parsed("diff", *bottling, backup, exit=FINDINGS)) == 1
    assert "new folder" in error(USAGE, "backup", *bottling, backup)


def edit_manifest(backup, change, sign=True):
    manifest = json.loads((backup / "manifest.json").read_text())
    change(manifest)
    (backup / "manifest.json").write_text(json.dumps(manifest))
    if sign:
        (backup / "manifest.crc32").write_text(f"{zlib.crc32((backup / 'manifest.json').read_bytes()):08X}")


@pytest.mark.parametrize("damage, exit, cause", [
    (lambda b: (b / "files/C/Data/a.txt").write_bytes(b"x"), BAD_FILE, "checksum"),
    (lambda b: (b / "files/C/Data/Größe/deep/b.bin").unlink(), BAD_FILE, "missing"),
    (lambda b: edit_manifest(b, lambda m: m["values"].pop(), sign=False), BAD_FILE, "checksum"),
    (lambda b: edit_manifest(b, lambda m: m.update(version=2)), BAD_FILE, "lasal-backup 2"),
    (lambda b: edit_manifest(b, lambda m: m["files"][1].update(path="C:\\..\\..\\x")), BAD_FILE, "lead out"),
    (lambda b: edit_manifest(b, lambda m: m["files"][1].update(path="C:\\a/../../x")), BAD_FILE, "lead out"),
    (lambda b: edit_manifest(b, lambda m: m.update(project_checksum="0")), REFUSED, "--force"),
    (lambda b: edit_manifest(b, lambda m: m["values"][0].update(value="x")), REFUSED, "nothing was written"),
])
def test_restore_checks_everything_before_it_writes(bottling, drive, backup, damage, exit, cause):
    damage(backup)
    assert cause in error(exit, "restore", *bottling, backup, "--yes")
    assert (drive / "Data/a.txt").read_bytes() == b"b"
    assert output("read", *bottling, "Filler.Mode") == "Filler.Mode = ByTime\n"


@contextlib.contextmanager
def renaming(target, old, new):
    """Passes one connection on to a peer, and changes a name in its replies."""
    def forward(listener):
        with listener.accept()[0] as client, socket.create_connection(("127.0.0.1", port)) as plc:
            while request := client.recv(65536):
                plc.sendall(request)
                client.sendall(plc.recv(65536).replace(old, new))

    port = int(target.rsplit(":", 1)[1])
    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=forward, args=[listener], daemon=True).start()
        yield f"127.0.0.1:{listener.getsockname()[1]}"


@pytest.mark.parametrize("name, exit", [(b"../x.txt", FAILED), (b"..\\x.txt", FAILED),
                                        (b"nul.text", BAD_FILE)])
def test_a_name_from_the_controller_cannot_leave_the_folder(demo, drive, tmp_path, name, exit):
    write_tree(drive, {"Data/ordinary": b"x"})
    with renaming(demo, b"ordinary", name) as target:
        assert name.decode() in error(exit, "get", target, "-r", "C:/Data", tmp_path / "out" / "copy")
    assert not (tmp_path / "out").exists()


def test_a_restore_that_fails_on_the_way_says_so(bottling, drive, backup):
    output("exec", bottling[0], "FAULT disk-full", "--yes")
    assert "incomplete" in error(FAILED, "restore", *bottling, backup, "--yes")
    assert (drive / "Data/a.txt").read_bytes() == b"b"
