import gc
import logging

import pytest

import lasal

pytest_plugins = ["pytester"]


@pytest.mark.lasal_peer(demo=False)
def test_methods_see_typed_values(lasal_peer, eventually):
    peer = lasal_peer
    peer.add_object("Maß")
    peer.add_server("Maß.Real", "REAL", 1.5)
    peer.add_server("Maß.Small", "INT")
    peer.add_server("Maß.Text", "STRING", "ü" * 300)
    peer.add_global("g_Cycles", "UDINT", 2**31)
    peer.on_read("Maß.Real")(lambda stored: gc.collect() * 0 + stored * 2)
    peer.on_write("Maß.Small")(lambda value: max(value, -10))
    starts = []
    peer.on_init(lambda: starts.append(peer["_FirstScan"]))

    @peer.on_cycle(0.001)
    def count():
        peer["g_Cycles"] += 1

    with peer.connect() as plc:
        plc["Maß.Small"] = -300
        assert plc.read(["Maß.Real:REAL", "Maß.Small", "Maß.Text"]) == [3.0, -10, "ü" * 300]
        assert [peer["Maß.Real"], peer["Maß.Small"], peer["Maß.Text"]] == [1.5, -10, "ü" * 300]
        eventually(lambda: plc["g_Cycles"] > 2**31 + 2)
    assert starts == [0] * 11 + [1]
    for name, value in ("Maß.Small", 40_000), ("Maß.Text", 1):
        with pytest.raises(lasal.WrongTypeError):
            peer[name] = value


def test_commands(lasal_peer):
    @lasal_peer.on_command("objRL.ServerCmd")
    def command(call):
        if call.command != 5:
            raise lasal.Refuse
        if call.phase == "new":
            raise lasal.Busy
        return repr(call.arguments).encode()

    with lasal_peer.connect() as plc:
        assert [plc.call("objRL.ServerCmd", 5, -1, 2) for _ in range(2)] == [(b"", True), (b"(-1, 2)", False)]
        with pytest.raises(lasal.NotReadyError):
            plc.call("objRL.ServerCmd", 6)


def test_a_method_that_raises_harms_nothing(unraisable):
    reports = unraisable()
    with lasal.Peer() as peer:
        peer.on_write("objRL.ServerData")(lambda value: 1 / 0)
        peer.on_read("Machine.Recipe")(lambda stored: peer.close())
        peer.on_read("Conveyor.Speed")(lambda stored: 2**40)
        with peer.connect() as plc:
            with pytest.raises(lasal.RefusedError):
                plc["objRL.ServerData"] = 1
            assert plc.read(["objRL.ServerData", "Machine.Recipe", "Conveyor.Speed"]) == [0, 1, 500]
    assert [type(error) for error in peer.errors] == [ZeroDivisionError, lasal.LasalError, OverflowError]
    assert reports.qsize() == 3
    with pytest.raises(lasal.ClosedError):
        peer["Machine.Recipe"]


def test_a_bad_option_is_named():
    with pytest.raises(lasal.ParameterError, match="no-such"):
        lasal.Peer(no_such=1)


def test_the_fixture_reports_what_a_method_raised(pytester):
    pytester.makepyfile("""
        def test_it(lasal_peer):
            lasal_peer.on_init(lambda: 1 / 0)
            lasal_peer.start()
    """)
    pytester.runpytest_subprocess().assert_outcomes(passed=1, errors=1)


def test_logging(lasal_peer, caplog):
    caplog.set_level(logging.DEBUG)
    lasal.enable_logging(logging.DEBUG)
    with lasal_peer.connect() as plc:
        plc["Machine.Recipe"]
    lasal.enable_logging(None)
    assert {"lasal", "lasal.peer"} <= {record.name for record in caplog.records}
