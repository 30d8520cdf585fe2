"""The file functions on a stock controller, whose drive C: an independent FTP server serves too."""
import calendar
import os
import random
import shutil
import socket
import subprocess

import pytest
from controller_ftp import PASSWORD, USER, ftp_server
from ftp_rig import (ABORTED, ACCESS_DENIED, CONNECT_FAILED, DENIED, EXISTS, FULL, INVALID_NAME, NO_DRIVE,
                     NO_FILE, NO_HANDLE, NO_PATH, READ_TIMEOUT, RESET, UNSUPPORTED, Failure)
from programs import BUILD, lasal, low_descriptors_taken, peer

CONTENT = random.Random(5).randbytes(300_000)


def fails(code, text, call, *arguments, **options):
    with pytest.raises(Failure, match=text) as caught:
        call(*arguments, **options)
    assert code == (caught.value.remote if code < 0 else caught.value.code)
    assert PASSWORD not in str(caught.value)


@pytest.mark.parametrize("style", ["slash", "backslash", "drive"])
@pytest.mark.parametrize("windows_list", [False, True])
def test_every_function_in_every_style(rig, style, windows_list):
    rig.ftp.style, rig.ftp.windows_list = style, windows_list
    plc = rig.connect()
    plc.make_folder("C:\\New\\Deep one", parents=True)
    plc.make_folder("C:\\New\\Deep one", parents=True)
    plc.put("c:/New/Deep one/-a 100%25;type=a #.bin", CONTENT)
    plc.put("C:\\New\\empty", b"")
    assert plc.rename("C:\\New\\Deep one\\-A 100%25;TYPE=A #.BIN", "C:\\New\\b.bin") == 0
    assert plc.rename("C:\\New\\b.bin", "B.bin") == 0
    assert (rig.drive / "New" / "B.bin").read_bytes() == CONTENT

    os.utime(rig.drive / "New" / "B.bin", (0, calendar.timegm((2021, 3, 5, 0, 0, 0))))
    assert plc.find("C:\\New\\*.BIN") == [("B.bin", 0x20, (41 << 9 | 3 << 5 | 5) << 16, len(CONTENT))]
    assert [entry[:2] for entry in plc.find("C:\\New\\*.*")] == [
        ("B.bin", 0x20), ("Deep one", 0x10), ("empty", 0x20)]
    assert plc.find("C:\\New\\Deep one\\*") == []
    assert plc.result("LslFindCloseH") == 0
    assert plc.result("LslFindCloseH") == NO_HANDLE

    assert [plc.delete("C:\\New\\b.bin"), plc.delete("C:\\New\\empty")] == [0, 0]
    assert [plc.delete("C:\\New\\Deep one", folder=True), plc.delete("C:\\New", folder=True)] == [0, 0]
    assert not (rig.drive / "New").exists()


def test_errors_and_callbacks_are_those_of_a_peer(rig, tmp_path):
    def remote_code(call, *arguments, **options):
        with pytest.raises(Failure) as caught:
            call(*arguments, **options)
        return caught.value.remote

    def outcomes(plc):
        reports = []
        plc.put("C:\\Data\\big", CONTENT, report=lambda *report: reports.append(report) or 0)
        return reports, [
            plc.delete("C:\\Data\\none"), plc.delete("C:\\None\\x"), plc.delete("C:\\Data"),
            plc.delete("Q:\\x"), plc.delete("C:\\Data", folder=True), plc.delete("C:\\None", folder=True),
            plc.delete("C:\\", folder=True), plc.rename("C:\\Data\\big", "OLD.TXT"),
            plc.rename("C:\\Data\\none", "x"), plc.find("C:\\None\\*"),
            remote_code(plc.put, "C:\\Data\\none", flags=0), remote_code(plc.put, "C:\\None\\x"),
            remote_code(plc.put, "C:\\Data"), remote_code(plc.make_folder, "C:\\Data"),
            remote_code(plc.make_folder, "C:\\None\\x"),
            remote_code(plc.make_folder, "C:\\Data\\big", parents=True)]

    shutil.copytree(rig.drive / "Data", tmp_path / "full" / "C" / "Data")
    with peer("--root", tmp_path / "full") as full:
        expected = outcomes(rig.connect(target=rig.target().replace(rig.controller.target, full.target)))
    assert rig.ftp.connections == 0, "a peer needs no FTP"
    assert expected[1] == [NO_FILE, NO_PATH, DENIED, NO_DRIVE, DENIED, NO_PATH, DENIED, EXISTS, NO_FILE,
                           NO_PATH, NO_FILE, NO_PATH, DENIED, EXISTS, NO_PATH, EXISTS]
    assert outcomes(rig.connect()) == expected


@pytest.mark.parametrize("overwrites", [True, False])
def test_a_file_is_replaced(rig, overwrites):
    rig.ftp.overwrites = overwrites
    rig.connect().put("C:\\Data\\OLD.TXT", CONTENT)
    assert rig.data() == {"old.txt": CONTENT}
    assert rig.ftp.verbs().count("RNTO") == (1 if overwrites else 3)
    assert not any("old.txt" in line.lower() for line in rig.ftp.lines if line.startswith(("STOR", "DELE")))


@pytest.mark.parametrize("at", [128 << 10, len(CONTENT)])
def test_an_abort_leaves_the_old_file(rig, at):
    seen = []

    def report(value, state):
        seen.append(value)
        return int(value == at and len(seen) > 2)

    fails(ABORTED, "aborted", rig.connect().put, "C:\\Data\\old.txt", CONTENT, report=report)
    assert rig.data() == {"old.txt": b"old"}


def on_nth(verb, number, action):
    seen = []

    def intercept(handler, other, argument):
        seen.extend([other] if other == verb else [])
        if other == verb and len(seen) == number:
            action(handler, argument)
            return True
    return intercept


def answer(reply):
    return lambda handler, argument: handler.respond(reply)


def hang_up(handler, argument):
    handler.close()


def rename_and_hang_up(handler, argument):
    os.rename(handler._rnfr, handler.fs.ftp2fs(argument))
    handler.close()


@pytest.mark.parametrize("verb, number, action, code", [
    ("STOR", 1, answer("552 Disk full."), FULL), ("SIZE", 1, answer("213 2"), FULL),
    ("STOR", 1, hang_up, RESET), ("RNTO", 1, hang_up, RESET),
    ("RNTO", 2, answer("550 No."), DENIED), ("RNTO", 2, rename_and_hang_up, RESET),
    ("RNTO", 3, answer("550 No."), DENIED), ("RNTO", 3, hang_up, RESET)])
def test_a_failure_at_any_step_leaves_the_old_file(rig, verb, number, action, code):
    rig.ftp.overwrites = False
    rig.ftp.intercept = on_nth(verb, number, action)
    fails(code, "FTP server", rig.connect().put, "C:\\Data\\old.txt")
    assert rig.data() == {"old.txt": b"old"}


def test_an_unanswered_command_is_not_repeated(rig):
    rig.ftp.intercept = on_nth("DELE", 1, hang_up)
    fails(RESET, "may or may not", rig.connect().delete, "C:\\Data\\old.txt")
    assert rig.ftp.verbs().count("DELE") == 1


def test_a_silent_server_times_out(rig):
    rig.ftp.intercept = on_nth("DELE", 1, lambda handler, argument: None)
    fails(READ_TIMEOUT, "FTP server", rig.connect(";TIMEOUT=1000").delete, "C:\\Data\\old.txt")
    assert "DELE" in rig.ftp.verbs()


def test_rights_are_respected(rig):
    fails(DENIED, "550", rig.connect(";FTP_USER=reader").put, "C:\\Data\\old.txt")
    (rig.drive / "Data" / "old.txt").chmod(0o444)
    fails(DENIED, "read-only", rig.connect().put, "C:\\Data\\old.txt")
    assert rig.data() == {"old.txt": b"old"}


def test_a_name_cannot_carry_a_verb(rig):
    plc = rig.connect()
    assert plc.delete("C:\\x\r\nDELE /Data/old.txt") == INVALID_NAME
    assert plc.rename("C:\\Data\\old.txt", "x\nDELE old.txt") == INVALID_NAME
    fails(0x20000005, "control character", rig.connect(";FTP_USER=a\r\nNOOP x").find, "C:\\*")
    assert rig.ftp.connections == 0
    plc.put("C:\\Data\\x%0D%0ADELE old.txt")
    assert rig.data() == {"old.txt": b"old", "x%0D%0ADELE old.txt": b"new"}


def test_credentials_from_the_environment_and_no_detours(rig, tmp_path):
    # The server listens on 127.0.0.1 alone, so following its word would fail.
    rig.ftp.pasv_address = "127.0.0.2"
    (tmp_path / "local").write_bytes(CONTENT)
    with socket.create_server(("127.0.0.1", 0)) as proxy:
        address = f"http://127.0.0.1:{proxy.getsockname()[1]}"
        environment = {"LASAL_FTP_USER": USER, "LASAL_FTP_PASSWORD": PASSWORD,
                       "ftp_proxy": address, "ALL_PROXY": address}
        done = lasal("put", f"{rig.controller.target};FTP_PORT={rig.ftp.port}", tmp_path / "local",
                     "C:\\Data\\x", env=environment)
    assert done.returncode == 0, done.stderr
    assert rig.data()["x"] == CONTENT


def test_each_obstacle_is_named(rig):
    plain = rig.controller.target
    fails(UNSUPPORTED, "LASAL_FTP_USER.*;FTP_USER", rig.connect(target=plain).put, "C:\\x")
    fails(UNSUPPORTED, "forwarded.*FTP_PORT", rig.connect(target=f"{plain};FTP_USER=a").put, "C:\\x")
    in_process = rig.connect(target=f"LOOP:;PROFILE=stock;FTP_USER=a;FTP_PORT={rig.ftp.port}")
    fails(UNSUPPORTED, "not a TCP", in_process.find, "*")
    assert rig.ftp.connections == 0
    fails(ACCESS_DENIED, "refused the login", rig.connect(";FTP_PASSWORD=wrong").put, "C:\\x")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        plc = rig.connect(f";FTP_PORT={closed.getsockname()[1]}")
        fails(CONNECT_FAILED, "FTPSVR START", plc.put, "C:\\x")


def test_no_clear_text_beside_tls(rig, tmp_path):
    certificate, key = tmp_path / "plc.pem", tmp_path / "plc.key"
    command = "openssl req -x509 -newkey ed25519 -nodes -subj /CN=plc -addext subjectAltName=IP:127.0.0.1"
    subprocess.run(command.split() + ["-out", certificate, "-keyout", key], check=True, capture_output=True)
    with peer("--profile", "stock", "--root", tmp_path, "--tls-port", 0, "--cert", certificate, "--key", key,
              "--tls-only") as secured:
        target = rig.target(f";CA_FILE={certificate}").replace(rig.controller.target, secured.target)
        fails(UNSUPPORTED, "FTP_CLEARTEXT", rig.connect(target=target).put, "C:\\Data\\old.txt")
        assert rig.ftp.connections == 0
        rig.connect(target=target + ";FTP_CLEARTEXT").put("C:\\Data\\old.txt")
    assert rig.data() == {"old.txt": b"new"}


def test_no_ftp_to_a_gateway(rig, tmp_path):
    (tmp_path / "gate" / "C").mkdir(parents=True)
    (tmp_path / "gate" / "C" / "ROUTES").write_text(f"station1 2 ip 127.0.0.1:{rig.controller.port}\n")
    (tmp_path / "gate" / "C" / "AUTOEXEC.LSL").write_text("SET STATION 1\nSET ROUTINGTABLE C:\\ROUTES\n")
    with peer("--root", tmp_path / "gate") as gateway:
        plc = rig.connect(target=rig.target(";ROUTE=2").replace(rig.controller.target, gateway.target))
        fails(UNSUPPORTED, "with ROUTE", plc.put, "C:\\x")
    assert rig.ftp.connections == 0


def test_a_server_with_another_root_is_noticed(rig):
    with ftp_server(rig.drive / "Data") as other:
        plc = rig.connect(f";FTP_PORT={other.port}")
        for call, path in ((plc.put, "C:\\x"), (plc.delete, "C:\\old.txt"), (plc.make_folder, "C:\\y"),
                           (plc.find, "*")):
            fails(UNSUPPORTED, "FTP_ROOT", call, path)
        assert rig.data() == {"old.txt": b"old"}

        plc = rig.connect(f";FTP_PORT={other.port};FTP_ROOT=C:\\Data")
        plc.put("C:\\Data\\x")
        fails(DENIED, "outside", plc.put, "C:\\x")
        rig.connect(f";FTP_PORT={other.port};FTP_CHECK=0").put("C:\\y")
    assert rig.data() == {"old.txt": b"old", "x": b"new", "y": b"new"}


def test_over_comlink(rig):
    rig.connect(";VIA=COMLINK").put("C:\\Data\\old.txt")
    assert rig.data() == {"old.txt": b"new"}


def test_the_library_loads_without_the_module(rig, tmp_path):
    core = BUILD / "lib" / "libLasal32.so.1"
    assert "curl" not in subprocess.check_output(["ldd", core], text=True)
    shutil.copy(core, tmp_path)
    target = f"{rig.controller.target};FTP_PORT={rig.ftp.port};FTP_USER={USER}"
    done = lasal("put", target, __file__, "C:\\x", env={"LD_LIBRARY_PATH": str(tmp_path)})
    assert done.returncode != 0
    assert f"{tmp_path}/libLasalFtp.so does not exist" in done.stderr


def test_descriptors_above_1024_work(rig):
    with low_descriptors_taken():
        plc = rig.connect()
        plc.put("C:\\Data\\old.txt", CONTENT)
        assert [entry[-1] for entry in plc.find("C:\\Data\\*")] == [len(CONTENT)]
    assert rig.data() == {"old.txt": CONTENT}
