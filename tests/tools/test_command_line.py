"""Help, completion, colour, passwords, and the commands that control the CPU."""
import json
import os
import re
import shlex
import subprocess

import pytest
from programs import BUILD, ROOT, SAMPLE_PROJECT, lasal, peer
from tool import (BAD_FILE, CANCELLED, NOT_RUNNING, PASSWORD, UNSUPPORTED, USAGE, error, output, parsed,
                  started)


def test_every_command_has_examples_that_parse_and_a_place_in_the_manuals():
    commands = output("--complete", "").split()
    assert len(commands) == 23
    manual, docs = output("manual"), (ROOT / "docs" / "tool.md").read_text()
    for command in commands:
        assert f".SS lasal {command}" in manual and f"lasal {command}" in docs
        examples = re.findall(r"^  lasal (.*?)(?: [|>].*)?$", output(command, "--help"), re.M)
        assert examples
        for example in examples:
            # The parser gets as far as the one word that is added, so nothing runs.
            assert error(USAGE, *shlex.split(example), "--surplus").count("not expected: --surplus;") == 1


@pytest.mark.parametrize("words, wanted", [
    ("lasal re", ["report", "read", "restore", "reset"]),
    ("lasal write plc --d", ["--decimal", "--dry-run"]),
    ("lasal log --level e", ["error"]),
    (f"lasal read plc -p '{SAMPLE_PROJECT}' 'Filler\\\\T'", ["Filler\\\\Total.Data"]),
    ("lasal put plc ''", []),
])
def test_bash_completes(words, wanted):
    script = output("completion", "bash") + (f"COMP_WORDS=({words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1));"
                                             ' _lasal; echo "${COMPREPLY[@]}"')
    done = subprocess.run(["bash", "-c", script], capture_output=True, text=True, timeout=60,
                          env={"PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"})
    assert done.stdout.split() == wanted


@pytest.mark.parametrize("arguments", [
    ["info", "LOOP:;PASSWORD=hunter2"], ["info", "LOOP:; ftp_password =hunter2"],
    ["info", "LOOP:;ROUTE_PWD=hunter2"], ["info", "LOOP:", "--password", "hunter2"],
    ["info", "LOOP:", "LOOP:;FTP_USER=hunter2"],
])
def test_passwords_and_options_are_never_taken_or_repeated(arguments):
    assert "hunter2" not in error(USAGE, *arguments)


def test_a_password_comes_from_a_file_the_environment_or_a_prompt(tmp_path):
    password = "Grün;=7"
    (tmp_path / "password").write_text(password + "\n")
    with peer("--password-file", tmp_path / "password") as plc:
        assert "--password-file" in error(PASSWORD, "info", plc.target)
        assert "another password" in output("doctor", plc.target, exit=PASSWORD, env={"LASAL_PASSWORD": "x"})
        output("info", plc.target, env={"LASAL_PASSWORD": password})
        output("doctor", plc.target, "--password-file", tmp_path / "password", "--trace", tmp_path / "trace")
        assert b"Gr\xc3".hex() not in (tmp_path / "trace").read_text().replace(" ", "").lower()
        with started("doctor", plc.target, terminal=True) as doctor:
            doctor.expect("Password for")
            doctor.type(password)
            doctor.expect("The application runs")
            assert doctor.exit_code() == 0 and password.encode() not in doctor.seen


def test_errors_go_to_standard_error_also_as_json(tmp_path):
    done = lasal("read", "LOOP:", "a.b", "--project", tmp_path, "--json")
    assert done.stdout == "" and json.loads(done.stderr)["exit"] == done.returncode == BAD_FILE


def test_colour_only_on_a_terminal(demo):
    assert "\x1b" not in output("doctor", demo)
    for no_color, coloured in (("", True), ("1", False)):
        with started("doctor", demo, terminal=True, NO_COLOR=no_color) as doctor:
            doctor.expect("Latest errors")
            assert (b"\x1b[32m" in doctor.seen) == coloured


def test_control_asks_unless_it_only_shows(demo):
    for command in (["reset"], ["run"], ["exec", "RESET"], ["exec", "DIR & RESET"], ["exec", "DIR > a.txt"]):
        assert "--yes" in error(CANCELLED, command[0], demo, *command[1:])
    assert "RUN RAM" in output("exec", demo, "status")
    assert parsed("reset", demo, "--yes")["cpu_state"] == "RESET"
    error(NOT_RUNNING, "read", demo, "Machine.Parts")
    assert parsed("run", demo, "--yes")["cpu_state"] == "RUN RAM"


def test_clock(demo):
    output("clock", demo, "--set", "2031-02-03T04:05")
    assert parsed("clock", demo)["controller"].startswith("2031-02-03 04:0")
    for wrong in ("03.02.2031", "2031-02-30T00:00", "2031-02-03T04:05-06"):
        error(USAGE, "clock", demo, "--set", wrong)


def test_a_stock_controller_is_not_controlled(stock):
    for command in (["reset"], ["run"], ["exec", "RESET"], ["clock"]):
        assert "stock controller" in error(UNSUPPORTED, command[0], stock, *command[1:])
