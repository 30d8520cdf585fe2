import pytest
from programs import SAMPLE_PROJECT, peer

pytest.register_assert_rewrite("tool")


@pytest.fixture
def drive(tmp_path):
    """Drive C: of the peers below."""
    (tmp_path / "root" / "C").mkdir(parents=True)
    return tmp_path / "root" / "C"


@pytest.fixture
def demo(drive):
    with peer("--root", drive.parent) as running:
        yield running.target


@pytest.fixture
def bottling(drive):
    """The target and the project, as arguments."""
    with peer("--root", drive.parent, "--project", SAMPLE_PROJECT) as running:
        yield running.target, "--project", SAMPLE_PROJECT


@pytest.fixture
def stock(drive):
    with peer("--root", drive.parent, "--profile", "stock") as running:
        yield running.target
        assert running.stop() == 0
