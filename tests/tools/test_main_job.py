"""The seven plain commands, on the demo machine and on a real project."""
import json
import subprocess

import pytest
from programs import BUILD, SAMPLE_PROJECT, lasal, peer, reference_data
from tool import output


def test_a_real_project_on_the_stock_profile():
    with peer("--project", reference_data("projects/pick-and-place"), "--profile", "stock") as plc:
        assert output("read", plc.target, "_LMCAxis_lineair_X.VMax").split()[-1] == "50000000"

        command = [BUILD / "bin" / "lasal", "watch", plc.target, "_DriveAxis1.SetPos", "--json", "--count=2"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as watch:
            try:
                assert json.loads(watch.stdout.readline())["value"] == 0
                output("write", plc.target, "_DriveAxis1.SetPos=1234")
                assert json.loads(watch.communicate(timeout=30)[0])["value"] == 1234
            finally:
                watch.kill()

        refused = lasal("write", plc.target, "_DriveAxis1.ActPos=1")
        assert refused.returncode != 0 and "write-protected" in refused.stderr
        assert plc.stop() == 0


def test_both_exports_list_the_same_servers():
    project = reference_data("projects/pick-and-place")
    xml, text = ([line.split()[0] for line in output("list", "--project", export).splitlines()]
                 for export in (next(project.rglob("MaeExp.xml")), next(project.rglob("MaeExp.txt"))))
    assert len(xml) == 1048 and xml == text


def test_list_gives_the_same_names_as_text_and_as_json():
    names = [line.split()[0] for line in output("list", "--project", SAMPLE_PROJECT).splitlines()]
    servers = json.loads(output("list", "--project", SAMPLE_PROJECT, "--json"))
    assert names and names == [server["name"] for server in servers]


@pytest.mark.parametrize("profile, counterpart", [("full", "peer"), ("stock", "stock")])
def test_info_write_and_read(profile, counterpart):
    with peer("--profile", profile) as plc:
        assert json.loads(output("info", plc.target, "--json"))["counterpart"] == counterpart
        output("write", plc.target, "objRL.ServerData=16#FF", "StringTest.Data:STRING=Grüße")
        assert output("read", plc.target, "objRL.ServerData", "StringTest.Data:STRING").splitlines() == [
            "objRL.ServerData = 255", "StringTest.Data:STRING = Grüße"]
        assert plc.stop() == 0


def test_a_file_comes_back_identical(tmp_path):
    content = bytes(range(256)) * 1000
    (tmp_path / "out.bin").write_bytes(content)
    with peer() as plc:
        output("put", plc.target, tmp_path / "out.bin", "C:\\data.bin")
        output("get", plc.target, "C:\\data.bin", tmp_path / "back.bin")
    assert (tmp_path / "back.bin").read_bytes() == content
