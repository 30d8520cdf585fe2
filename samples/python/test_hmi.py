"""Tests a small HMI against a twin of its machine. Usage: pytest test_hmi.py"""
import pytest

import lasal


def press_fill(target: str, litres: float) -> str:
    """The HMI: it returns what it shows the operator."""
    try:
        with lasal.connect(target) as plc:
            plc["Tank.Fill:REAL"] = litres
            return f"{plc['Tank.Level:REAL']:.1f} l"
    except lasal.RefusedError:
        return "Too much"
    except lasal.LinkError:
        return "No connection"


@pytest.fixture
def tank(lasal_peer: lasal.Peer) -> lasal.Peer:
    lasal_peer.add_object("Tank")
    lasal_peer.add_server("Tank.Level", "REAL", 10, write_protected=True)
    lasal_peer.add_server("Tank.Fill", "REAL")

    @lasal_peer.on_write("Tank.Fill")
    def fill(litres: float) -> None:
        if lasal_peer["Tank.Level"] + litres > 100:
            raise lasal.Refuse
        lasal_peer["Tank.Level"] += litres

    return lasal_peer


def test_shows_the_new_level(tank: lasal.Peer) -> None:
    assert press_fill(tank.target, 2.5) == "12.5 l"


def test_does_not_overfill(tank: lasal.Peer) -> None:
    assert press_fill(tank.target, 95) == "Too much"
    assert tank["Tank.Level"] == 10


def test_tells_of_a_dead_link(tank: lasal.Peer) -> None:
    tank.inject("cut,count=100")
    assert press_fill(tank.target, 1) == "No connection"
