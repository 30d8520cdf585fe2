"""A LASAL project's files, without a controller."""
import functools
import os
from typing import NamedTuple

from . import _native
from ._types import LocalPath, Type, type_at


class Server(NamedTuple):
    """A server that a project exports."""
    name: str
    class_name: str
    type: Type
    write_protected: bool
    retentive: bool


def servers(project: LocalPath) -> list[Server]:
    """The servers of a project: its folder, .lcp, MaeExp.xml or MaeExp.txt."""
    handle = _native.lasal_project_open(os.fspath(project))
    try:
        type_of = functools.cache(type_at)
        found = (_native.lasal_project_server(handle, i) for i in range(_native.lasal_project_size(handle)))
        return [Server(name, class_name, type_of(address), bool(protected), bool(retentive))
                for name, class_name, address, protected, retentive in found]
    finally:
        _native.lasal_project_close(handle)
