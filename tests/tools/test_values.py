"""list, read, write and watch."""
import csv
import json
import re
import signal

import pytest
from programs import SAMPLE_PROJECT
from tool import NOT_FOUND, REFUSED, USAGE, error, output, parsed, run, started


def test_list_filters_and_gives_only_the_units_that_the_project_has():
    listed = output("list", "--project", SAMPLE_PROJECT, "--writable", "belt.*t*", "alarm")
    assert listed.splitlines() == [
        "Belt.SetSpeed\tDINT\twritable", "Belt.Pitch\tDINT\twritable\t100000 = 1 m",
        "Belt.RampTime\tUDINT\twritable\t1000 = 1 s", "Belt.Offset\tINT\twritable",
        "Filler.AlarmMask\tAlarmBits\twritable"]
    assert parsed("list", "--project", SAMPLE_PROJECT, "Belt.State")[0]["write_protected"]
    assert "cannot be asked" in error(USAGE, "list")


def test_values_are_written_and_read_by_their_names(bottling):
    output("write", *bottling, "Filler.Mode=ByWeight", "Filler.AlarmMask=DoorOpen|MotorHot", "Belt.Offset=-3")
    assert output("read", *bottling, "Filler.M*", "Filler.AlarmMask", "Belt.Offset").splitlines() == [
        "Filler.Mode = ByWeight", "Filler.AlarmMask = DoorOpen|MotorHot", "Belt.Offset = -3"]
    assert parsed("read", *bottling, "Filler.Volume")[0]["value"] == 0.75


@pytest.mark.parametrize("item, exit, cause", [
    ("Belt.Offset=40000", REFUSED, "40000"),
    ("Belt.ActSpeed=1", REFUSED, "write-protected"),
    ("Belt.Ofset=1", NOT_FOUND, "Did you mean Belt.Offset?"),
    ("Belt.Offset", USAGE, "NAME=VALUE"),
])
def test_one_bad_value_keeps_all_from_being_written(bottling, item, exit, cause):
    assert cause in error(exit, "write", *bottling, "Belt.SetSpeed=7", item)
    assert output("read", *bottling, "Belt.SetSpeed") == "Belt.SetSpeed = 1200\n"


def test_a_refusal_stops_the_writes_after_it(demo):
    done = run("write", demo, "Machine.Recipe=5", "Conveyor.Speed=9999", "objRL.ServerData=5", exit=REFUSED)
    assert done.stdout == "Machine.Recipe = 5\n" and "1 of 3" in done.stderr
    assert parsed("read", demo, "objRL.ServerData")[0]["value"] == 0


@pytest.mark.parametrize("command", ["read", "watch"])
def test_an_unknown_name_gets_a_suggestion(bottling, command):
    assert "Did you mean Filler.Volume?" in error(NOT_FOUND, command, *bottling, "Filer.Volum")


def test_text_from_the_controller_stays_text(demo):
    text = '=SUM(A1);@x,"y"\x1b[2J\n\x9d'
    output("write", demo, "StringTest.Data=" + text, "objRL.ServerData=-5")
    assert output("read", demo, "StringTest.Data").endswith('"y"\\x1B[2J\\x0A\\x9D\n')
    assert parsed("read", demo, "StringTest.Data")[0]["value"] == text
    rows = list(csv.DictReader(output("watch", demo, "StringTest.Data", "objRL.ServerData", "--count=2")
                               .splitlines()))
    assert {row["name"]: row["value"] for row in rows} == {
        "StringTest.Data": "'=SUM(A1);'@x,\"y\"\\x1B[2J\\x0A\\x9D", "objRL.ServerData": "-5"}
    assert re.fullmatch(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z", rows[0]["time"])


def test_watch_prints_json_lines_and_ends_by_itself(stock):
    output("watch", stock, "Conveyor.Speed", "--duration", "0.05")
    assert json.loads(output("watch", stock, "Conveyor.Speed", "--json", "--count=1"))["value"] == 500


def test_the_live_table_shows_trends_and_the_link(demo):
    with started("watch", demo, "Machine.Cycles", terminal=True) as watch:
        for text in ("link up", "Machine.Cycles", "█"):
            watch.expect(text)
        output("reset", demo, "--yes")
        watch.expect("LINK DOWN")
        output("run", demo, "--yes")
        watch.expect("link up")
        watch.process.send_signal(signal.SIGINT)
        watch.expect("\x1b[?1049l")
        assert watch.exit_code() == 0
