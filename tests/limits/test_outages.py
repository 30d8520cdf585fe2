"""Subscriptions across two network namespaces, on both profiles. `./sdk outages` has the times."""
import json
import re
import subprocess
import time

import outages
import pytest
from outages import Scene, outage, value_of
from plant import CONTROLLER, PATIENCE, TOOL, Unavailable


def in_plants(*arguments):
    try:
        outages.in_plants(*arguments)
    except Unavailable as reason:
        pytest.skip(str(reason))


@pytest.mark.parametrize("cause", [cause for cause in outages.CAUSES if "far_cable" not in cause.__name__])
def test_a_loss_is_announced_and_subscriptions_come_back_with_current_values(cause):
    in_plants(lambda plant: outage(plant, cause))


def test_lost_packets_give_no_wrong_value():
    def work(plant):
        scene = Scene(plant)
        plant.drop(ip="numgen random mod 100 < 20")
        end = time.monotonic() + PATIENCE
        reading = plant.hmi.start(TOOL, "read", "--json", CONTROLLER, "Left.Count")
        while plant.dropped() < 15:
            assert time.monotonic() < end
            scene.write()
        plant.drop()
        output = reading.communicate(timeout=60)[0]
        if reading.returncode == 0:
            assert json.loads(output)[0]["value"] in [value_of("Left.Count", step) for step in scene.steps]
        else:
            assert reading.returncode == 3, "no connection, a lost link or a timeout"
        scene.finish()

    in_plants(work)


def test_connecting_does_not_wait_for_the_system_to_repeat_a_lost_attempt():
    """The system repeats after seconds. Here its repetitions are lost too, so only a new attempt gets in."""
    def work(plant):
        plant.start_peer()
        plant.drop(ip="")
        target = f"{CONTROLLER};CONNECT_TIMEOUT={PATIENCE}000"
        reading = plant.hmi.start(TOOL, "read", target, "Machine.Recipe")
        while not (first := re.search(r":(\d+) ", plant.hmi.run("ss", "-Htn", "state", "syn-sent"))):
            assert reading.poll() is None
        plant.drop(ip=f"tcp sport {first[1]}")
        try:
            assert reading.wait(PATIENCE / 2) == 0
        except subprocess.TimeoutExpired:
            pytest.fail("no new attempt came")

    in_plants(work, ["full"])


def refusal(plant, *arguments):
    process = subprocess.run(plant.hmi.command(TOOL, *arguments), capture_output=True, text=True,
                             timeout=PATIENCE)
    assert process.returncode == 3, process
    return process.stderr


def test_a_send_that_cannot_leave_ends_at_its_timeout(tmp_path):
    def work(plant):
        plant.start_peer()
        plant.hmi.tune("tcp_wmem", "4096 4096 4096")
        plant.drop(ip="meta length > 1000")
        (tmp_path / "big").write_bytes(bytes(1 << 20))
        target = f"{CONTROLLER};TCP_WR_TIMEOUT=1;TCP_RD_TIMEOUT=600"
        assert "takes no more data" in refusal(plant, "put", target, tmp_path / "big", "C:/big")
        assert plant.dropped() > 0 and not (plant.root / "C" / "big").exists()

    in_plants(work, ["full"])


def test_pings_that_nobody_answers_end_at_their_timeout():
    def work(plant):
        plant.start_peer()
        plant.drop(ip="meta l4proto icmp")
        target = f"{CONTROLLER};PING_AMOUNT=2;PING_TIMEOUT=200"
        assert "none of 2 pings" in refusal(plant, "read", target, "Machine.Recipe")
        assert plant.dropped() == 2

    in_plants(work, ["full"])
