"""Loads the native library, and ends its callbacks when the interpreter leaves."""
import atexit
import logging
import os
import platform
import sysconfig
from collections.abc import Callable

try:
    import lasal._native as _native
except ImportError as cause:
    _folder = os.path.dirname(__file__)
    _present = sorted(name for name in os.listdir(_folder) if ".so" in name)
    raise ImportError(
        f"lasal cannot load its native code: {cause}. It sought "
        f"_native{sysconfig.get_config_var('EXT_SUFFIX')}, libLasal32.so.1 and libLasalPeer.so.1 in "
        f"{_folder}, which has {', '.join(_present) or 'no libraries'}. Install a wheel that was built for "
        f"Python {platform.python_version()} on {platform.machine()}, or install from the source.") from cause

from . import _hooks

_native.set_hooks(_hooks)

__version__: str = _native.lasal_version()

LOG_LEVELS = {1: logging.ERROR, 2: logging.INFO, 3: logging.DEBUG}

#: What must be closed at exit. Connections are not among it: a later exit handler may still want to write.
to_close: set[Callable[[], None]] = set()


def _log(level: int, message: str) -> None:
    logging.getLogger("lasal").log(LOG_LEVELS[level], "%s", message)


def enable_logging(level: int | None = logging.INFO) -> None:
    """Passes the library's messages of at least this level to the logger "lasal". None ends that."""
    if level is None:
        _native.lasal_on_log(0, None)
    else:
        _native.lasal_on_log(sum(known >= level for known in LOG_LEVELS.values()), _log)


@atexit.register
def _leave() -> None:
    # Closing waits for callbacks, so one that is stuck would keep the process from ending.
    if _native.stop_callbacks():
        for close in list(to_close):
            close()
