"""The fixture `lasal_peer`. pytest finds it wherever this package is installed."""
from collections.abc import Iterator

import pytest

from ._peer import Peer


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "lasal_peer(project, **options): arguments for the test's Peer")


@pytest.fixture
def lasal_peer(request: pytest.FixtureRequest) -> Iterator[Peer]:
    """A `lasal.Peer` of the test's own, not yet started. The mark of the same name gives its arguments.

    The test errs if a method of the peer raised, or if a client sent a stock profile an unconfirmed byte.
    """
    mark = request.node.get_closest_marker("lasal_peer")
    with Peer(*mark.args, **mark.kwargs) if mark else Peer() as peer:
        yield peer
        violations = 0 if peer.closed else peer.query("violations")
    if peer.errors:
        raise peer.errors[0]
    if violations:
        pytest.fail(f"the peer counted {violations} violations of the stock protocol; its log has them")
