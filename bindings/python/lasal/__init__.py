"""Read, write and watch SIGMATEK LASAL controllers, and test against a twin of one.

    with lasal.connect("LOOP:") as plc:
        plc["objRL.ServerData"] = 41

`lasal.aio` has the same for asyncio, and `lasal.lasal32` the vendor's API under the vendor's names.
"""
# First, since it explains a native library that does not load.
from ._library import __version__, enable_logging
from . import aio
from ._files import FileInfo, Files
from ._peer import Busy, MethodCall, Peer, Refuse
from ._plc import CallResult, Info, Plc, Variable, connect
from ._project import Server, servers
from ._types import Kind, Member, Type
from ._watch import Change, Subscription, Watch
from .errors import (AccessError, ClosedError, FileError, LasalError, LinkError, LinkTimeoutError,
                     MissingFileError, NotReadyError, ParameterError, RefusedError, RemoteError,
                     UnknownNameError, UnsupportedError, WrongTypeError)

__all__ = [
    "AccessError", "Busy", "CallResult", "Change", "ClosedError", "FileError", "FileInfo", "Files", "Info",
    "Kind", "LasalError", "LinkError", "LinkTimeoutError", "Member", "MethodCall", "MissingFileError",
    "NotReadyError", "ParameterError", "Peer", "Plc", "Refuse", "RefusedError", "RemoteError", "Server",
    "Subscription", "Type", "UnknownNameError", "UnsupportedError", "Variable", "Watch", "WrongTypeError",
    "__version__", "aio", "connect", "enable_logging", "servers",
]
