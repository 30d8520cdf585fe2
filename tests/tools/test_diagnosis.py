"""doctor, report and log."""
import json
import re
import shlex
import socket
from html.parser import HTMLParser

import pytest
from programs import ROOT, lasal, peer
from tool import BAD_FILE, FINDINGS, NO_LINK, NOT_FOUND, USAGE, error, output, parsed, started, write_tree

LOG = """24/02/28;23:59:00.000;PowerON,OS:09.03.080(Jan 5 2024,10:00:00),CP112,PLC-SerNbr.00000042
24/02/29;08:00:00.000;runStatus changed from WAIT(26) to RUN RAM(0)
24/02/29;13:32:00.692;Exception 0xC0000094, EIP=0x00001234
Err in Oven @ .\\Class\\Kühler.st
*I*0A:VARAN not-required-frame error DO:E80000BC
24/02/29:13:32:01.000;runStatus changed from 0 to 24
24/03/01;00:00:00.000;<script>alert(1)</script>\x1b[2J
"""


def entries(*arguments):
    return [json.loads(line) for line in output("log", *arguments, "--json").splitlines()]


def test_the_walk_through_in_the_docs(tmp_path):
    def steady(line):
        """Without times and checksums."""
        return re.sub(r"\d{4}-\d\d-\d\d [\d:.]+|[\d.]+ ms \(.*\)|\b[0-9A-F]{8}\b", "#", line).split()

    page = (ROOT / "docs" / "troubleshooting.md").read_text()
    steps = [step for block in re.findall(r"```console\n(.*?)```", page, re.S)
             for step in re.split(r"^\$ ", block, flags=re.M)[1:]]
    assert len(steps) >= 8
    with peer() as plc:
        for command, *shown in map(str.splitlines, steps):
            words = [word.replace("127.0.0.1", plc.target) for word in shlex.split(command, comments=True)]
            done = lasal(*words[1:], cwd=tmp_path)
            printed = (done.stdout + done.stderr).replace(plc.target, "127.0.0.1")
            assert list(map(steady, printed.splitlines())) == list(map(steady, shown)), command
            assert done.returncode == int((re.search(r"# exit code (\d+)", command) or "00")[1])


def test_doctor_on_a_stock_controller(stock, drive, tmp_path):
    write_tree(drive, {"autoexec.lsl": b"setenv SysMsgPath C:\\Logs\r\nSMBSVR USER ADD me hunter2 r C:\\\r\n",
                       "Logs/EVENT00.LOG": LOG.encode("cp1252")})
    found = parsed("doctor", stock, "--trace", tmp_path / "trace")
    assert found["verdict"] == "The application runs"
    assert found["controller"]["counterpart"] == "stock controller"
    assert "CP112" in found["controller"]["power_on"] and found["ports"]["online"]["round_trip_ms"] > 0
    assert [name for name, check in found["functions"].items() if not check["works"]] == ["files", "control"]
    assert "divided an integer by zero" in found["latest_errors"][0]["cause"]

    frames = [line.split() for line in (tmp_path / "trace").read_text().splitlines()[1:]]
    sent = [(channel, bytes.fromhex("".join(data))) for _, channel, way, *data in frames if way == ">"]
    online = [frame for channel, frame in sent if channel.startswith("online")]
    assert {frame[12] for frame in online} == {0x22, 0x23, 0x2E, 0x60, 0x6C}
    assert {frame[15] for frame in online if frame[12] == 0x6C} <= {32, 41, 64, 65}
    assert b"hunter2".hex() not in "".join("".join(frame[3:]) for frame in frames).lower()


def test_doctor_when_nothing_answers():
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        port = closed.getsockname()[1]
        done = output("doctor", f"127.0.0.1:{port};COMLINK_PORT={port}", exit=NO_LINK)
    assert "No controller answers" in done and "The host is there" in done and "COMLINK_PORT=" not in done


@pytest.mark.parametrize("state, level, word", [(8, "warning", "reset"), (75, "error", "battery"),
                                                (199, "error", "not documented")])
def test_doctor_explains_the_state(demo, state, level, word):
    output("exec", demo, f"FAULT cpu-state={state}", "--yes")
    found = parsed("doctor", demo, exit=FINDINGS)
    assert (found["cpu_state_number"], found["level"]) == (state, level) and word in found["cause"]
    assert found["remedy"] and not found["functions"]["variables"]["works"]


def test_the_report_is_one_page_of_text_and_plots(demo, drive, tmp_path):
    class Page(HTMLParser):
        tags, text = [], ""

        def handle_starttag(self, tag, attributes):
            self.tags.append((tag, dict(attributes)))

        def handle_data(self, data):
            self.text += data

    write_tree(drive, {"AUTOEXEC.LSL": b"REM </pre><img src=x>\nMOUNT samba x E: -ume -phunter2\n",
                       "SYSMSG/EVENT00.BAK": LOG.encode("cp1252")})
    output("report", demo, "-o", tmp_path / "r.html", "--trend", "Machine.Cycles",
           "--trend", "Machine.Status", "--duration", "1", "--interval", "10")
    page = Page()
    page.feed((tmp_path / "r.html").read_text())
    for text in ("<script>alert(1)</script>", "</pre><img src=x>", "Kühler", "Producing", "MOUNT [hidden]"):
        assert text in page.text
    assert "hunter2" not in page.text
    assert not [tag for tag, more in page.tags if tag in ("script", "img", "link") or "href" in more]
    assert [more["d"].count("V") > 0 for _, more in page.tags if more.get("class") == "line"] == [True]

    error(NOT_FOUND, "report", demo, "-o", tmp_path / "r.html", "--trend", "No.Such")
    assert "Not recorded" in (tmp_path / "r.html").read_text()


@pytest.mark.parametrize("encoding, line_end", [("cp1252", "\r\n"), ("utf-8-sig", "\n"), ("utf-16", "\r")])
def test_a_saved_log_is_parsed_and_explained(tmp_path, encoding, line_end):
    (tmp_path / "saved.log").write_bytes(LOG.replace("\n", line_end).encode(encoding))
    found = entries(tmp_path / "saved.log")
    assert [entry["level"] for entry in found] == ["info", "info", "error", "warning", "error", "info"]
    assert found[2]["details"] == ["Err in Oven @ .\\Class\\Kühler.st"]
    assert (found[3]["time"], found[3]["stamped"]) == ("2024-02-29 13:32:00.692", False)
    assert "DIVIDE BY ZERO (24)" in found[4]["cause"]
    assert "\x1b" not in output("log", "--from", tmp_path / "saved.log", "--explain")


def test_the_lines_of_a_log_may_differ_in_their_encoding(tmp_path):
    (tmp_path / "saved.log").write_bytes(LOG.encode() + LOG.encode("cp1252"))
    assert output("log", tmp_path / "saved.log").count("Kühler") == 2


def test_log_filters(tmp_path):
    (tmp_path / "saved").write_text(LOG)
    everything = entries("--from", tmp_path / "saved")
    for options, wanted in {"--since 2024-02-29 --until 2024-02-29": [1, 2, 3, 4],
                            "--since 11h": [2, 3, 4, 5],
                            "--until 2024-02-29T08:00": [0, 1], "--grep KÜHLER": [2],
                            "--level warning --last 2": [3, 4]}.items():
        assert entries("--from", tmp_path / "saved", *options.split()) == [everything[i] for i in wanted]
    assert "no time" in error(USAGE, "log", "--from", tmp_path / "saved", "--since", "2023-02-29")
    assert "no event log" in error(BAD_FILE, "log", "--from", ROOT / "CMakeLists.txt")


def test_following_loses_and_repeats_nothing_across_a_rotation(stock, drive):
    def lines(*numbers):
        return "".join(f"24/01/01;00:00:00.000;entry {n}\r\n" for n in numbers).encode()

    assert "SET EVENTLOG ON" in error(NOT_FOUND, "log", stock, "--log-file", "C:/App/EVENT01.LOG")
    write_tree(drive / "App", {"EVENT01.BAK": lines(0), "EVENT01.LOG": lines(1)})
    current = drive / "App/EVENT01.LOG"
    with started("log", stock, "--log-file", "C:/App/EVENT01.LOG", "--follow") as log:
        log.expect("entry 1")
        with current.open("ab", buffering=0) as file:
            file.write(lines(2) + lines(3)[:25])
            log.expect("entry 2")
            file.write(lines(3)[25:])
        current.replace(drive / "App/EVENT01.BAK")
        current.write_bytes(lines(4, 5, 6, 7))
        log.expect("entry 7")
        assert re.findall(rb"entry (\d)", log.seen) == [b"%d" % n for n in range(8)]
