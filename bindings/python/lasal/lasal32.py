"""The whole Lasal32 API under the vendor's names, for porting.

Functions take the parameters that Lasal32.h declares and return what it says; they raise nothing for a
failure of the controller. For a pointer, pass None or an object with the buffer protocol:

    address, mode = ctypes.c_uint32(), ctypes.c_uint32()
    if not lasal32.LslGetObject("objRL.ServerData", address, mode, None):
        print(lasal32.LslGetLastError(), lasal32.lasal_last_error())
"""
from typing import Any

from . import _native

_GLUE = ("lasal_", "LASAL_", "__", "Swig", "SWIG", "set_hooks", "stop_callbacks")

__all__ = [name for name in dir(_native) if name == "lasal_last_error" or not name.startswith(_GLUE)]
globals().update({name: getattr(_native, name) for name in __all__})


def __getattr__(name: str) -> Any:
    """Tells type checkers that the names come from the headers."""
    raise AttributeError(f"the Lasal32 API has no {name!r}")
